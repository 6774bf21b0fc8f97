import type { Settings } from '../../host/attributes/settings.js';
import type { StepContext } from '../../host/loading/context.js';
import { mayBePdf } from '../../host/loading/plan.js';
import { withDefaults, type FrameRequest } from '../../host/loading/request.js';
import { ModeController } from './controller.js';
import { mustUnload } from './media.js';
import { UNSIZED_HEIGHT } from './sizes.js';

export type { ModeController };

export const controlModes = (host: Settings, currentLoad: () => StepContext): ModeController =>
  new ModeController(host, currentLoad);

/** A finger fires the first as it lands. The closed element is only as large as its button. */
const SIGNS_OF_INTENT = ['pointerover', 'focusin'];

/** Holds a load back until its dialog is open, or `preload` lets it go ahead. */
export function waitUntilOpen(given: FrameRequest, load: StepContext): FrameRequest | Promise<FrameRequest> {
  const { host, signal } = load;
  const request = withDefaults(given, { height: UNSIZED_HEIGHT });
  let hasIntent = host.matches(':hover, :focus-within');

  function preloads(): boolean {
    const isDue = host.preload === 'eager' || (host.preload === 'intent' && hasIntent);
    // A player might be heard out of sight, and a PDF viewer lays itself out only once.
    return isDue && !mustUnload(load) && !mayBePdf(load);
  }

  function mayLoad(): boolean {
    // The viewport is in the page once the dialog has been rendered. Moving it later would reload the frame.
    if (!load.viewport.isConnected || !(host.open || preloads())) return false;
    // A closed dialog never comes near the viewport.
    if (!host.open && host.loading === 'lazy') load.remember({ activated: true });
    return true;
  }

  if (mayLoad()) return request;
  return new Promise((resolve) => {
    const review = (): unknown => mayLoad() && resolve(request);
    const noteIntent = (): void => {
      hasIntent = true;
      review();
    };
    for (const type of SIGNS_OF_INTENT) host.addEventListener(type, noteIntent, { once: true, signal });
    load.on('update', review);
    load.onEnd(() => resolve(request));
  });
}
