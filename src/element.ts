export { FrameEmbed } from './host/frame-embed.js';
export { FrameEmbedError, type FrameEmbedErrorCode } from './shared/errors.js';
export {
  FrameErrorEvent,
  FrameNavigateEvent,
  FrameResizeEvent,
  FrameScriptErrorEvent,
  FrameTitleChangeEvent,
  FrameViolationEvent,
} from './host/events.js';
export type {
  FrameEmbedEventMap,
  FrameErrorReason,
  FrameFailure,
  FramePageChangeEvent,
  FrameViolationReason,
} from './host/events.js';
export type { Length } from './host/attributes/settings.js';
export type { FrameStatus } from './host/loading/status.js';
export type { RequestOptions } from './host/messaging/controller.js';
export type { Match, MessageData } from './host/messaging/trust.js';
export type { WaitOptions } from './shared/rpc/bounded.js';
export type { CallOptions, Methods, Remote, TransferOptions } from './shared/rpc/types.js';
export type { FrameEmbedPdf } from './host/pdf.js';
export type { FrameEmbedStrings } from './host/strings.js';
