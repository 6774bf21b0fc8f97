// The entry of dist/whole-child.js: the child script, and what only inline HTML needs. The host writes its tag.
import { isInlineHtml, told } from './inline/setup.js';
import './script.js';
import { serveInlineHtml } from './inline/serve.js';
import { page } from './page.js';

if (isInlineHtml && page.link) serveInlineHtml(page.link, page.sizing!, told);
if (told.followsLink) document.links[0]?.click();
