import { consent } from '../../host/consent/store.js';
import { hasFocus, passFocusOn } from '../../host/failure/focus.js';
import type { StepContext } from '../../host/loading/context.js';
import { whenNearViewport } from '../../host/loading/near-viewport.js';
import type { FrameRequest } from '../../host/loading/request.js';
import { adoptStyles } from '../../host/view/adopt-styles.js';
import { allowOnce, endOnWithdrawal, enforce, groupOf, isPermitted } from './permission.js';
import { canGrant, lookAgain, onConsentNews, whenRecordIsKnown } from './record.js';
import { styles } from './styles.js';
import { type Answer, promptView } from './view.js';

/** Shows the prompt until the load has its click and its consent, or has ended. */
function ask(load: StepContext, group: string | undefined): Promise<void> | undefined {
  const { host } = load;
  const lacksConsent = (): boolean => group !== undefined && !isPermitted(load, group);
  const lacksClick = (): boolean => host.loading === 'click' && !load.memory.activated;
  let held = lacksConsent() || lacksClick();
  if (!held) return undefined;

  return new Promise((resolve) => {
    const unsubscribe = group === undefined ? undefined : onConsentNews(redraw);

    function redraw(): void {
      review();
      load.changed();
      // Whoever called `grant()` finds the prompt as it now is.
      host['performUpdate']();
    }

    function accept(answer: Answer): void {
      // The play button was drawn under a grant that another tab has since withdrawn.
      if (answer === 'play' && lacksConsent()) return redraw();
      load.remember({ activated: true, play: true });
      passFocusOn(load);
      if (answer === 'once') allowOnce(load, group!);
      if (answer === 'always') consent.grant(group!);
      review();
    }

    function review(): void {
      if (!held || lacksConsent() || lacksClick()) return;
      if (hasFocus(host)) passFocusOn(load);
      load.prompt();
      release();
    }

    function release(): void {
      held = false;
      unsubscribe?.();
      resolve();
    }

    load.on('update', review);
    load.on('activate', review);
    load.onEnd(release);
    adoptStyles(host, styles);
    load.prompt(() => promptView(load, lacksConsent(), accept, group !== undefined && canGrant(group)));
  });
}

/** Does a lazy frame's waiting here, so that consent is the last thing to be checked before its request. */
async function waitUntilNear(load: StepContext): Promise<void> {
  await whenNearViewport(load.request, load);
  if (load.memory.activated) return;
  // This load need not wait a second time. The next one is lazy again.
  load.remember({ activated: true });
  load.on('frame', () => load.remember({ activated: false }));
}

/** Holds a load behind a prompt until it has its click and its consent, and ends it when consent is withdrawn. */
export default async function waitForVisitor(
  request: FrameRequest,
  load: StepContext,
): Promise<FrameRequest> {
  const group = groupOf(load);
  if (group !== undefined) await whenRecordIsKnown(group, load.signal);
  if (!load.signal.aborted) await ask(load, group);
  if (group === undefined || load.signal.aborted) return request;

  endOnWithdrawal(load, group);
  if (load.host.loading === 'lazy' && !load.memory.activated) await waitUntilNear(load);
  lookAgain();
  enforce(load, group);
  return request;
}
