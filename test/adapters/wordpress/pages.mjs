// What visitors get. The optimisers are stand-ins, which use the hooks of the real ones.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { clickWhenShown, requestsTo } from '../../support/node.mjs';
import { ELEMENT_HEIGHT, block } from './support.mjs';

const src = 'https://forms.example/a';
const embed = (address, more = '') => `[frame_embed src="${address}" ${more}]`;

/** The width and height of each of these elements. */
const sizesOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map(({ offsetWidth, offsetHeight }) => [offsetWidth, offsetHeight]));

const allLoaded = (page) =>
  page.waitForFunction(() => !document.querySelector('frame-embed:not(:state(loaded))'));

export function pageTests(wp) {
  it('an embed is a real iframe, unless it needs something before its request', async () => {
    const player = 'https://www.youtube.com/embed/abc';
    const rows = [
      [embed(src), 'src'],
      [block({ src, options: { loading: 'lazy', 'aspect-ratio': '16x9' } }), 'src'],
      [embed(player, 'width=560 height=315 allowfullscreen'), 'src'],
      [embed(src, 'consent=maps'), 'data-src'],
      ...['loading=click', 'loading=after-load', 'mode=dialog', 'params="a=1"', 'hide=p', 'height=50%'].map(
        (more) => [embed(src, more), undefined],
      ),
      ...[player, 'https://youtu.be/abc', `${src}.pdf#page=2`, `${src}?l={lang}`].map((address) => [
        embed(address),
        undefined,
      ]),
      [embed(src, 'width="1px;position:fixed"'), undefined],
      [embed(src, 'aspect-ratio="1;position:fixed"'), undefined],
    ];
    const pages = await wp.renderHtml(
      'editor',
      rows.map(([content]) => content),
    );
    rows.forEach(([content, attribute], index) => {
      assert.equal(/<iframe[^>]*? ((?:data-)?src)=/.exec(pages[index])?.[1], attribute, content);
      assert.equal(/<frame-embed[^>]* src=/.test(pages[index]), !attribute, content);
    });
    assert.match(pages[0], /<iframe[^>]* loading="eager"/);
    assert.match(pages[2], /<iframe[^>]* referrerpolicy="strict-origin-when-cross-origin"/);
  });

  it("an author's limits are on the iframe itself", async () => {
    const written = embed('/about', 'sandbox="allow-scripts allow-forms" allow=camera');
    const [frame] = /<iframe[^>]*>/.exec((await wp.renderHtml('author', [written]))[0]);
    assert.match(frame, / sandbox="allow-forms"/);
    assert.doesNotMatch(frame, /camera/);
  });

  it('it has its size and shape on a phone without our script, and keeps them with it', async () => {
    const plain = wp.world.serve('A page');
    const post_content = ['width=600 height=450', 'aspect-ratio=16x9', 'width=200 height=100', '']
      .map((more) => embed(plain, more))
      .join('\n\n');
    const id = await wp.save('author', { post_content });
    const bare = await wp.onPhone(`/?p=${id}`, { scripts: false });
    assert.equal(requestsTo(plain).length, 4);
    const [[column]] = await sizesOf(bare, '.wp-block-frame-embed-embed');
    const expected = [
      [column, Math.round(column * 0.75)],
      [column, Math.round((column * 9) / 16)],
      [200, 100],
      [column, 400],
    ];
    const page = await wp.onPhone(`/?p=${id}`);
    await allLoaded(page);
    for (const one of [bare, page]) {
      const sizes = await sizesOf(one, 'frame-embed > iframe');
      const isOff = sizes.flat().some((side, index) => Math.abs(side - expected.flat()[index]) > 1);
      assert.ok(!isOff, `${sizes} for ${expected}`);
    }
    const [[, before], [, after]] = [
      ...(await sizesOf(bare, '.entry-content')),
      ...(await sizesOf(page, '.entry-content')),
    ];
    assert.ok(Math.abs(before - after) <= 2, `The post went from ${before} to ${after} px.`);
  });

  it('one that is not an iframe yet fits too, and a page may still report its height', async () => {
    const sizes = 'width=600 height=300';
    const post_content = `${embed(wp.world.serve('A page'), `${sizes} params="a=1"`)}\n\n${embed(wp.sizedPage(900), sizes)}`;
    const page = await wp.onPhone(`/?p=${await wp.save('editor', { post_content })}`);
    await page.waitForFunction(`document.querySelectorAll('frame-embed')[1].offsetHeight === 900`);
    const [[width, height]] = await sizesOf(page, 'frame-embed');
    assert.ok(Math.abs(width / 2 - height) <= 1, `${width} by ${height}`);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
  });

  it("a consent prompt is whole in a video's shape on a phone", async () => {
    const post_content = embed(wp.world.serve('A video'), 'width=560 height=315 consent=video');
    const page = await wp.onPhone(`/?p=${await wp.save('editor', { post_content })}`);
    const prompt = await page.waitForFunction(() =>
      document.querySelector('frame-embed').shadowRoot?.querySelector('[part~=placeholder]:has(button)'),
    );
    assert.equal(await prompt.evaluate((panel) => panel.scrollHeight - panel.clientHeight), 0);
    await clickWhenShown(page, 'frame-embed >>> [part~=activate]');
    await allLoaded(page);
    const [[width, height]] = await sizesOf(page, 'frame-embed > iframe');
    assert.ok(Math.abs((width * 315) / 560 - height) <= 1, `${width} by ${height}`);
  });

  it('it takes its share of a Row, and the width of a Stack', async () => {
    const one = block({ src: wp.sizedPage(100) });
    const group = (
      layout,
      inner,
    ) => `<!-- wp:group ${JSON.stringify({ layout: { type: 'flex', ...layout } })} -->
      <div class="wp-block-group">${inner}</div><!-- /wp:group -->`;
    const post_content = group({ flexWrap: 'nowrap' }, one + one) + group({ orientation: 'vertical' }, one);
    const page = await wp.open('visitor', `/?p=${await wp.save('author', { post_content })}`);
    await allLoaded(page);
    const widths = (await sizesOf(page, 'frame-embed')).map(([width]) => width);
    const [column, gap] = await page.$eval('.entry-content .wp-block-group', (row) => [
      row.offsetWidth,
      parseFloat(getComputedStyle(row).columnGap),
    ]);
    assert.deepEqual(widths, [(column - gap) / 2, (column - gap) / 2, column].map(Math.round));
  });

  it('a minifier that moves the script breaks nothing', () =>
    wp.besidePlugin(
      `add_filter('script_loader_src', fn($src, $handle) => $handle === 'frame-embed' ? content_url('cache/a.min.js') : $src, 10, 2);`,
      async () => {
        const post_content = embed(wp.sizedPage(200), 'zoom=0.5');
        const page = await wp.open('visitor', `/?p=${await wp.save('editor', { post_content })}`);
        await page.waitForFunction(`${ELEMENT_HEIGHT} === 100`);
      },
    ));

  it('optimisers are asked to leave the script alone, each in its own way', async () => {
    const id = await wp.save('author', { post_content: embed(src) });
    const html = await (await fetch(`${wp.site.url}/?p=${id}`)).text();
    const [tag] = /<script[^>]*frame-embed\.js[^>]*>/.exec(html);
    assert.match(tag, / data-no-optimize="1" data-noptimize="1" data-cfasync="false".* src=/);
    const lists = (...hooks) =>
      wp.site.run(`return array_map(fn($hook) => apply_filters($hook, ['theirs']), $input);`, hooks);
    for (const list of await lists(
      'sgo_js_minify_exclude',
      'sgo_javascript_combine_exclude',
      'sgo_js_async_exclude',
    )) {
      assert.deepEqual(list, ['theirs', 'frame-embed']);
    }
    for (const [theirs, pattern] of await lists('rocket_exclude_js', 'rocket_delay_js_exclusions')) {
      assert.equal(theirs, 'theirs');
      assert.match(tag, RegExp(pattern));
    }
  });
}
