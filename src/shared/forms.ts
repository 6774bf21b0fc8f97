export interface SentForm {
  /** Where it is posted to. Absent if it is sent by GET. */
  action?: string;
  target: string;
  /** It had a `submit` event. Otherwise it may be `form.submit()`, or a script that only reads the form's data. */
  isCertain: boolean;
}

export const FORM_EVENTS = ['submit', 'formdata'];

/** Returns the listener for a window's `FORM_EVENTS`. It reports each form that is sent. */
export function listenForForms(report: (form: SentForm) => void): (event: Event) => void {
  let submission: SubmitEvent | undefined;
  return (event) => {
    if (event.type === 'submit') submission = event as SubmitEvent;
    // A listener that reads the form's data is about to send it by itself.
    if (event.type === 'submit' || submission?.eventPhase) return;
    const form = event.target as HTMLFormElement;
    const isCertain = submission?.target === form && !submission.defaultPrevented;
    const button = isCertain ? submission!.submitter : null;
    submission = undefined;
    // A field named "action" hides the form's own property.
    const read = (name: string): string =>
      button?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? '';
    const link = form.ownerDocument.createElement('a');
    link.href = read('action') || form.ownerDocument.URL;
    const isPost = read('method').toLowerCase() === 'post';
    report({ action: isPost ? link.href : undefined, target: read('target'), isCertain });
  };
}
