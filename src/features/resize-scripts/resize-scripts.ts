import type { CompanionContext, Contribution } from '../../host/loading/context.js';
import { applyOptions } from './apply-options.js';
import { converse } from './converse.js';
import { needsAnswer, readSize } from './dialects.js';
import { serveRequests } from './requests.js';

/** Reads the sizes that other resize scripts report, answers those scripts, and applies `resize-options`. */
export default function serveResizeScripts(load: CompanionContext): Contribution {
  const { options, contribution } = applyOptions(load);
  let reportedBy: Document | null | undefined;
  load.on('message', ({ data, origin }) => {
    const size = readSize(data, origin);
    if (!size) return needsAnswer(data);
    reportedBy = load.frame!.contentDocument;
    load.reportSize(size, origin);
    return true;
  });
  converse(load, options);
  serveRequests(load, options);
  return { ...contribution, sizesItself: (page) => page === reportedBy };
}
