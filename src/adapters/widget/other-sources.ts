// The widget's build takes this in place of host/other-sources.ts.
import type { Step } from '../../host/loading/context.js';
import type * as Whole from '../../host/other-sources.js';

export const prepareInlineHtml: Step = () => ({
  reason: 'unsupported',
  message: 'This tag cannot show inline HTML. Use <frame-embed> for that.',
});
export const displayInlineHtml: typeof Whole.displayInlineHtml = () => ({});
export const takesHtml: typeof Whole.takesHtml = () => false;

/** An iframe among the children is fallback content, like any other. */
export class Wrapper implements Pick<Whole.Wrapper, keyof Whole.Wrapper> {
  readonly hasChildFrame = false;
  read(): undefined {}
  catchUp(): void {}
  present(): void {}
  letGo(): void {}
  stopWatching(): void {}
}

// Only a frame with such a source is given to these.
export const inlineDocument = undefined;
export const catchUp = undefined;
export const FrameLayout = undefined;
