import type { Link } from '../link.js';
import type { Sizing } from '../sizing.js';
import { announceArrival } from './arrival.js';
import { serveFence } from './fenced.js';
import { delegateNewTabs } from './new-tabs.js';
import { vouchForDocument } from './own-document.js';
import { keepPlace } from './place.js';
import { outlastRewrites } from './rewrites.js';
import { reportScriptErrors } from './script-errors.js';
import { storeInMemory } from './storage.js';
import { openDocument, parseStream } from './stream.js';

/** Gives inline HTML what its host has asked for. */
export function serveInlineHtml(link: Link, sizing: Sizing, told: DOMStringMap): void {
  vouchForDocument(link, told.key!, told.host!);
  reportScriptErrors(link);
  const returnToPlace = keepPlace(link, sizing);
  if (told.stores) storeInMemory();
  if (told.opensTabs) delegateNewTabs(told.key!);
  if (told.fenced) serveFence(link, told.fenced === 'text');
  outlastRewrites(sizing.restart);

  const settle = (): Promise<void> => {
    sizing.resize();
    return returnToPlace();
  };
  if (told.streams) link.greetAfter(serveStream(link, sizing, settle));
  else announceArrival(link, settle);
}

async function serveStream(link: Link, sizing: Sizing, settle: () => Promise<void>): Promise<void> {
  const hasContent = parseStream(link, await openDocument(), sizing);
  announceArrival(link, settle, hasContent);
}
