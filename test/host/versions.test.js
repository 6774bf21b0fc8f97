import { RELEASE } from '../compatibility/release.js';
import { SAME, attach, captureWarnings, create, expect, nextEvent, serve } from '../support/browser.js';

const { version } = await (await fetch('/package.json')).json();

/** What our script logs on a page that has run this one. */
async function warningsAfter(first) {
  const src = await serve(`<!doctype html><script type="module" src="${first}"></script><body>`, SAME);
  const frame = attach(create('iframe', { src }));
  await nextEvent(frame, 'load');
  const { document: page, console: log } = frame.contentWindow;
  const warnings = captureWarnings(log);
  const script = Object.assign(page.createElement('script'), { type: 'module', src: '/dist/frame-embed.js' });
  await nextEvent(page.body.appendChild(script), 'load');
  return warnings;
}

describe('a second script on the page', () => {
  it('names both versions when an older release came first', async () => {
    const warnings = await warningsAfter(`${RELEASE}/dist/frame-embed.js`);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('Version 0.1.0').and.to.contain(`version ${version} is not used`);
  });

  it('says nothing when it is the same version', async () => {
    expect(await warningsAfter('/dist/frame-embed.js?ver=1')).to.eql([]);
  });
});
