import type { Load } from '../lifecycle/load.js';
import { isLargerThan } from '../messaging/message-size.js';
import { reportViolation, type Messenger } from '../messaging/trust.js';
import { createEndpoint, type Endpoint } from './endpoint.js';

/** The host's side of calls, with `max-message-size` held in both directions. */
export function createHostEndpoint(host: Messenger, getLoad: () => Load): Endpoint {
  return createEndpoint(
    () => host.methods,
    (value, incoming) => {
      if (!isLargerThan(value, host.maxMessageSize)) return undefined;
      if (incoming) reportViolation(host, 'size', getLoad().child?.origin ?? '');
      return `The data is larger than the host's max-message-size of ${host.maxMessageSize} bytes.`;
    },
  );
}
