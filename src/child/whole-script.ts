// The entry of dist/whole-child.js: the child script, and what only inline HTML needs. The host writes its tag.
import './script.js';
import { delegateNewTabs } from './inline/new-tabs.js';
import { vouchForDocument } from './inline/own-document.js';
import { page } from './page.js';

const tag = globalThis.document?.currentScript;
const { key, host, opensTabs, followsLink } = tag?.dataset ?? {};
if (key && host) {
  // The markup's own CSS could read the key and the nonce from the tag.
  tag!.remove();
  if (page.link) vouchForDocument(page.link, key, host);
  if (opensTabs) delegateNewTabs();
}
if (followsLink) document.links[0]?.click();
