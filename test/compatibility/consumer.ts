// A program that follows the release's manual. It is compiled, never run. Add to it; to change a line is to break someone.
import {
  FrameEmbed,
  FrameEmbedError,
  FrameErrorEvent,
  FrameNavigateEvent,
  FrameResizeEvent,
  FrameViolationEvent,
  consent,
} from 'frame-embed';
import type {
  CallOptions,
  ConsentAdapter,
  ConsentBannerName,
  FrameEmbedErrorCode,
  FrameEmbedEventMap,
  FrameEmbedPdf,
  FrameEmbedStrings,
  FrameErrorReason,
  FrameFailure,
  FramePageChangeEvent,
  FrameStatus,
  FrameViolationReason,
  Length,
  Match,
  MessageData,
  Methods,
  Remote,
  RequestOptions,
  TransferOptions,
  WaitOptions,
} from 'frame-embed';
import { FrameEmbedError as ChildError, connect, resize } from 'frame-embed/child';
import type { ConnectOptions, HostConnection, Viewport } from 'frame-embed/child';
import { buildCsp, type Csp, type CspEmbed, type CspOptions } from 'frame-embed/csp';
import { FrameEmbed as Unregistered } from 'frame-embed/element';
import { FrameEmbed as ReactEmbed, FramePortal, useFrame } from 'frame-embed/react';
import type { FrameContents, FrameEmbedProps, FramePortalProps } from 'frame-embed/react';
import { createElement } from 'react';

declare function use<T>(...values: T[]): void;

interface Calculator {
  add(a: number, b: number): number;
}

const embed: FrameEmbed = document.createElement('frame-embed');
customElements.define('my-embed', class extends Unregistered {});

// Properties
embed.src = '/report?lang={lang}';
embed.srcdoc = '<p>Hello</p>';
embed.sandbox = 'allow-scripts';
embed.allow = 'autoplay';
embed.allowFullscreen = true;
embed.referrerPolicy = 'no-referrer';
embed.name = 'report';
embed.credentialless = true;
embed.scrolling = 'no';
embed.loading = 'click';
embed.mode = 'drawer';
embed.open = true;
embed.expandable = true;
embed.width = '100%' satisfies Length;
embed.height = 300;
embed.resize = 'both';
embed.minHeight = 100;
embed.maxHeight = '80vh';
embed.minWidth = '10em';
embed.maxWidth = null;
embed.viewport = 'frame';
embed.aspectRatio = '16/9';
embed.resizeProtocol = 'iframe-resizer';
embed.resizeOptions = { tolerance: 2 };
embed.timeout = 0;
embed.verify = true;
embed.allowedOrigins = ['https://*.example.com'];
embed.maxMessageSize = 1000;
embed.type = 'application/pdf';
embed.pdfViewer = 'pdfjs';
embed.pdfHeaders = { Authorization: 'Bearer token' };
embed.provider = 'mastodon';
embed.poster = '/poster.png';
embed.consent = 'video';
embed.privacyUrl = '/privacy';
embed.params = { id: 1, tags: ['a', 'b'] };
embed.forwardParams = 'utm_*';
embed.syncUrl = 'page';
embed.zoom = 'fit';
embed.contentWidth = 1280;
embed.crop = '0 0 600 250';
embed.show = 'main';
embed.hide = '.advert';
embed.frameCss = 'body { margin: 0 }';
embed.linkTarget = '_blank';
embed.strings = { retry: 'Once more' } satisfies Partial<FrameEmbedStrings>;
embed.readyWhen = (data: MessageData) => data.event === 'Ready';
embed.methods = { add: (a: number, b: number) => a + b } satisfies Methods;
use<FrameStatus>(embed.status, 'idle', 'waiting', 'loading', 'loaded', 'error');
use<FrameFailure | null>(embed.error);
use<Window | null>(embed.contentWindow);
use<Document | null>(embed.contentDocument);
// @ts-expect-error: not one of the keywords, so the types above are not `any`
embed.loading = 'soon';

// Methods
const { signal } = new AbortController();
const isPong: Match = (data) => data.type === 'pong';
embed.focus({ preventScroll: true });
embed.reload();
embed.activate();
embed.postMessage('ping', { transfer: [new ArrayBuffer(8)] } satisfies TransferOptions);
await embed.waitFor(isPong, { timeout: 500, signal } satisfies WaitOptions);
await embed.request('ping', { match: isPong, retry: 100 } satisfies RequestOptions);
use<() => void>(embed.respond(isPong, () => 'thanks'));
use<number>(await embed.call<number>('add', [1, 2], { timeout: 500, signal } satisfies CallOptions));
const calculator: Remote<Calculator> = embed.remote<Calculator>();
await calculator.add(1, 2).catch((error: unknown) => {
  if (error instanceof FrameEmbedError)
    use<FrameEmbedErrorCode>(error.code, 'timeout', 'disconnected', 'no-method', 'too-large');
});

// Events
use<keyof FrameEmbedEventMap>('loadstart', 'load', 'connect', 'toggle', 'pagechange');
use<typeof Event | object>(FrameErrorEvent, FrameNavigateEvent, FrameResizeEvent, FrameViolationEvent);
embed.addEventListener('error', ({ reason, message, httpStatus }) => {
  use<FrameErrorReason>(reason, 'invalid-url', 'blocked', 'http', 'unreachable', 'timeout', 'unsupported');
  use<string>(message);
  use<number | undefined>(httpStatus);
});
embed.addEventListener('violation', ({ reason, origin }) => {
  use<FrameViolationReason>(reason, 'origin', 'size');
  use<string>(origin);
});
embed.addEventListener('message', (event) => use<MessageEvent>(event));
embed.addEventListener('resize', ({ width, height }) => use<number>(width, height));
embed.addEventListener('navigate', ({ url }) => use<string>(url));
embed.addEventListener('toggle', ({ oldState, newState }) => use<string>(oldState, newState));
embed.addEventListener('pagechange', (event) => use<FramePageChangeEvent>(event));

// PDFs
const pdf: FrameEmbedPdf | null = embed.pdf;
if (pdf) {
  pdf.page = pdf.pageCount;
  pdf.zoom = 'page-width';
  use<number>(pdf.zoom, await pdf.find('total'));
  await pdf.print();
  await pdf.download();
}

// Consent
consent.grant('video');
consent.revoke('video');
use<boolean>(consent.has('video'));
use<() => void>(consent.subscribe((group: string, granted: boolean) => use<unknown>(group, granted)));
consent.use('klaro' satisfies ConsentBannerName);
consent.use({ has: (group) => group === 'video', request() {}, subscribe() {} } satisfies ConsentAdapter);

// The framed page
const options: ConnectOptions = { allowedOrigins: 'https://example.com', methods: { hello: () => 'hi' } };
const host: HostConnection = connect(options);
use<number>(await host.call<number>('add', [1, 2]), await host.remote<Calculator>().add(1, 2));
host.postMessage({ type: 'done' });
host.scrollTo(0);
use<() => void>(
  host.onViewport(({ top, left, width, height }: Viewport) => use<number>(top, left, width, height)),
);
host.close();
resize();
use<typeof FrameEmbedError>(ChildError);

// Content-Security-Policy
const video: CspEmbed = { src: 'https://youtu.be/abc', poster: '/poster.png', verify: true };
const policy: Csp = buildCsp({
  preset: 'production',
  embeds: ['https://example.com', video, { srcdoc: true }],
  frameAncestors: ['self'],
  directives: { 'img-src': ['data:'] },
  nonce: 'abc',
  scriptUrl: 'https://cdn.example/frame-embed.js',
  trustedTypes: true,
  reportOnly: false,
  reportUri: '/reports',
} satisfies CspOptions);
use<string>(policy.header.name, policy.header.value, policy.metaTag(), ...policy.warnings('meta'));
policy.apply(document);

// React
createElement(ReactEmbed, {
  src: '/a',
  onResize: (event) => use<number>(event.height),
} satisfies FrameEmbedProps);
createElement(FramePortal, { mirrorStyles: true } satisfies FramePortalProps);
use<FrameContents>(useFrame());
