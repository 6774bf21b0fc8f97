// Releases 4e8bfdb and 7238e34 both stored these values. Add to them; never change one.
import {
  afterTest,
  expect,
  nextEvent,
  part,
  requestsTo,
  serve,
  serveChild,
  until,
} from '../support/element.js';
import { hostWith } from '../support/host-page.js';
import { RELEASE } from './release.js';

describe('stored consent', () => {
  const KEY = 'frame-embed-consent';
  const STORED = '{"version":1,"granted":["video","karten & pläne"]}';
  beforeEach(() => afterTest(() => localStorage.clear()));

  it('is what the release writes', async () => {
    const { view } = await hostWith('', { scriptOrigin: RELEASE });
    const { consent } = await view.eval(`import('${RELEASE}/dist/frame-embed.js')`);
    for (const group of ['Video', 'Karten & Pläne', 'ads']) consent.grant(group);
    consent.revoke('ads');
    expect({ ...localStorage }).to.eql({ [KEY]: STORED });
  });

  it('keeps what was granted, and asks for the rest', async () => {
    localStorage.setItem(KEY, STORED);
    const { embed } = await hostWith('');
    for (const group of ['video', 'Karten & Pläne']) {
      await nextEvent(embed({ src: await serve('Allowed'), consent: group }), 'load');
    }
    const src = await serve('Revoked');
    const revoked = embed({ src, consent: 'ads' });
    await until(() => part(revoked, 'activate'));
    expect(await requestsTo(src)).to.eql([]);
  });
});

/** The host's query string, by the path that the frame was at. FOLDER stands for that of the served page. */
const LINKS = {
  'two.html': '?page=FOLDER/two.html',
  'a b/ü.html?q=1%262&tag=x+y&tag=z#part/3':
    '?page=FOLDER/a%2520b/%25C3%25BC.html%3Fq%3D1%25262%26tag%3Dx%2By%26tag%3Dz%23part/3',
};

for (const [path, link] of Object.entries(LINKS)) {
  describe(`a sync-url link to ${path}`, () => {
    let src;
    let search;
    before(async () => {
      src = await serveChild(
        `{ go: (path) => history.replaceState(null, '', path), where: () => location.href }`,
      );
      search = link.replace('FOLDER/', new URL('.', src).pathname);
    });

    it('is what the release writes', async () => {
      const { view, embed } = await hostWith('', { scriptOrigin: RELEASE });
      await embed({ src, syncUrl: 'page' }).call('go', [path]);
      expect(await until(() => view.location.search)).to.equal(search);
    });

    it('opens that page', async () => {
      const { view, embed } = await hostWith('');
      view.history.replaceState(null, '', search);
      expect(await embed({ src, syncUrl: 'page' }).call('where')).to.equal(new URL(path, src).href);
    });
  });
}
