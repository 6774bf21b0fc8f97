import React, { type ReactElement } from 'react';
import type { Embed } from './embed.js';
import type { StageReport } from './stage.js';
import { Notice, Spinner, __, apiFetch, select, site, sprintf } from './wordpress.js';

/** The server's word on what visitors will get. */
interface Plan {
  attributes: Record<string, string> | null;
  link: string | null;
  notes: string[];
  needsReferrer?: boolean;
}

const TYPING_PAUSE_MS = 250;

function usePlan({ src, title, options }: Embed): Plan | undefined {
  const [plan, setPlan] = React.useState<Plan>();
  React.useEffect(() => {
    const request = new AbortController();
    const { signal } = request;
    async function ask(): Promise<void> {
      // A template's id is no number, and the widget editor has none.
      const post = Number(select('core/editor')?.getCurrentPostId()) || 0;
      const data = { block: { src, title, options }, post };
      try {
        setPlan(await apiFetch<Plan>({ path: '/frame-embed/v1/preview', method: 'POST', data, signal }));
      } catch (error) {
        if (signal.aborted) return;
        /* translators: %s: an error message. */
        const note = sprintf(__('There is no preview: %s', 'frame-embed'), (error as Error).message);
        setPlan({ attributes: null, link: null, notes: [note] });
      }
    }
    const timer = setTimeout(ask, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [src, title, options]);
  return plan;
}

/** The editor may draw the post in a frame, which has its own custom elements. */
function defineElementIn(page: Document): void {
  if (page.getElementById('frame-embed-js')) return;
  const script = { id: 'frame-embed-js', type: 'module', src: site.moduleUrl };
  page.head.append(Object.assign(page.createElement('script'), script));
}

interface ShownProps {
  attributes: Record<string, string>;
  onFailure(reason: string | undefined): void;
}

function InCanvas({ attributes, onFailure, children }: React.PropsWithChildren<ShownProps>): ReactElement {
  const ref = React.useRef<HTMLElementTagNameMap['frame-embed']>(null);
  React.useEffect(() => {
    const element = ref.current!;
    defineElementIn(element.ownerDocument);
    const report = (): void => onFailure(element.error?.reason);
    const events = ['loadstart', 'load', 'error'];
    for (const name of events) element.addEventListener(name, report);
    return () => events.forEach((name) => element.removeEventListener(name, report));
  }, [onFailure]);
  return React.createElement('frame-embed', { ...attributes, ref }, children);
}

/** The element in a page of the site, which stage.ts fills. */
function OnStage({ attributes, onFailure }: ShownProps): ReactElement {
  const [height, setHeight] = React.useState<number>();
  function fill({ currentTarget }: React.SyntheticEvent<HTMLIFrameElement>): void {
    const { port1, port2 } = new MessageChannel();
    onFailure(undefined);
    port1.onmessage = ({ data }: MessageEvent<StageReport>) =>
      data.failure ? onFailure(data.failure) : setHeight(data.height);
    currentTarget.contentWindow!.postMessage(attributes, location.origin, [port2]);
  }
  return (
    <iframe
      key={JSON.stringify(attributes)}
      className="frame-embed-preview__stage"
      title={__('Preview', 'frame-embed')}
      src={site.stageUrl}
      allow="fullscreen *"
      style={{ height }}
      onLoad={fill}
    />
  );
}

/** For the failures that a visitor's browser hides unless it checks. */
function failureNote(reason: string | undefined, isChecked: boolean): string[] {
  const causes: Record<string, string> = {
    blocked: __(
      'This page does not allow your site to embed it. Ask its owner for an embed code.',
      'frame-embed',
    ),
    http: __('The server answers this address with an error.', 'frame-embed'),
    unreachable: __('The server of this address cannot be reached.', 'frame-embed'),
  };
  const cause = reason && causes[reason];
  const remedy = __('For visitors to get a link, turn on “Show a link if the page refuses”.', 'frame-embed');
  return cause ? [isChecked ? cause : `${cause} ${remedy}`] : [];
}

/** The real element, with the attributes that the published page will have. */
export function Preview({ embed, isSelected }: { embed: Embed; isSelected: boolean }): ReactElement {
  const plan = usePlan(embed);
  const [box, setBox] = React.useState<HTMLDivElement | null>(null);
  const [failure, setFailure] = React.useState<string>();

  const link = plan?.link && (
    <a href={plan.link} target="_blank" rel="noreferrer">
      {plan.link}
    </a>
  );
  const Shown = plan?.needsReferrer && box?.ownerDocument.URL.startsWith('blob:') ? OnStage : InCanvas;
  const failures = plan?.attributes ? failureNote(failure, 'verify' in embed.options) : [];
  return (
    <div className="frame-embed-preview" ref={setBox}>
      {!plan && <Spinner />}
      {[...failures, ...(plan?.notes ?? [])].map((note) => (
        <Notice key={note} status="warning" isDismissible={false}>
          {note}
        </Notice>
      ))}
      {plan?.attributes ? (
        <Shown attributes={plan.attributes} onFailure={setFailure}>
          {link}
        </Shown>
      ) : (
        link
      )}
      {!isSelected && <div className="frame-embed-preview__cover" />}
    </div>
  );
}
