// Runs the code of the README and the manual as it is printed. The groups share one browser.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { printed, untaken } from './blocks.mjs';
import { useLocalServer } from './folder.mjs';
import { frameworkExamples } from './frameworks.mjs';
import { guideExamples } from './guides.mjs';
import { integrationExamples } from './integrations.mjs';
import { ltiExample } from './lti.mjs';
import { markupExamples } from './markup.mjs';
import { scriptExamples } from './scripts.mjs';
import { useWeb } from './web.mjs';
import { widgetExamples } from './widget.mjs';

describe("the manual's examples", () => {
  const local = useLocalServer();
  const open = useWeb(local.rules);
  describe('that open the guides', () => guideExamples(open, local));
  describe('of markup', () => markupExamples(open));
  describe('with a script', () => scriptExamples(open));
  describe('for vendors, against stand-ins', () => integrationExamples(open));
  describe('for LTI', () => ltiExample(open));
  describe('for a vendor, from the tarball', () => widgetExamples(open, local));
  describe('for frameworks', () => frameworkExamples(open));

  it('are all run here, but for three', () => {
    // test/demo/snippet.test.js runs the first, and next.test.mjs the others.
    printed('cms', 'DOMPurify');
    printed('frameworks', 'function Page');
    printed('frameworks', 'function DefineFrameEmbed');
    assert.deepEqual(untaken(), []);
  });
});
