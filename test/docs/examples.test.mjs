// Runs the code of the README and the manual as it is printed. The groups share one browser.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { printed, untaken } from './blocks.mjs';
import { frameworkExamples } from './frameworks.mjs';
import { integrationExamples } from './integrations.mjs';
import { loginExamples } from './login.mjs';
import { markupExamples } from './markup.mjs';
import { scriptExamples } from './scripts.mjs';
import { useWeb } from './web.mjs';
import { widgetExamples } from './widget.mjs';

describe("the manual's examples", () => {
  const open = useWeb();
  describe('of markup', () => markupExamples(open));
  describe('with a script', () => scriptExamples(open));
  describe('for vendors, against stand-ins', () => integrationExamples(open));
  describe('for an app behind a login', () => loginExamples(open));
  describe('for a vendor, from the tarball', () => widgetExamples(open));
  describe('for frameworks', () => frameworkExamples(open));

  it('are all run here, but for four', () => {
    // test/demo/snippet.test.js runs the first, and next.test.mjs the next two. The last takes Angular.
    printed('cms', 'DOMPurify');
    printed('frameworks', 'function Page');
    printed('frameworks', 'function DefineFrameEmbed');
    printed('frameworks', '@angular/core');
    assert.deepEqual(untaken(), []);
  });
});
