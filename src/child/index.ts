import type { EmbedTypes, UnknownEmbed } from '../shared/embed-types.js';
import { page, type ConnectOptions, type HostConnection } from './page.js';

export { FrameEmbedError, type FrameEmbedErrorCode } from '../shared/errors.js';
export type { Viewport } from '../shared/protocol.js';
export type { CallOptions, Methods, Remote } from '../shared/rpc/types.js';
export type { ConnectOptions, HostConnection };

/** Names the hosts that this page trusts, and the methods that they may call. `Embed` is the class of a vendor's tag. */
export const connect = page.connect as <Embed extends EmbedTypes = UnknownEmbed>(
  options?: ConnectOptions,
) => HostConnection<Embed>;

/** Measures the page now. */
export const resize: () => void = page.resize;
