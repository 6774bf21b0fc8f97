import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { root } from '../../../scripts/lib/project.mjs';
import { printed } from '../../docs/blocks.mjs';
import { ELEMENT_HEIGHT } from './support.mjs';

const src = 'https://forms.example/a';

/** Each row is a post's content, and what a visitor gets of it. */
export async function assertRendered(wp, role, rows) {
  const embeds = await wp.render(
    role,
    rows.map(([content]) => content),
  );
  rows.forEach(([content, expected], index) => assert.deepEqual(embeds[index], expected, content));
}

export function shortcodeTests(wp) {
  it('load the module once, beside its chunks, the child script and PDF.js', async () => {
    const id = await wp.save('administrator', {
      post_content: `[frame_embed srcdoc="&lt;body style='margin:0'&gt;&lt;div style='height:222px'&gt;"]
        [frame_embed src="${wp.pdf}" pdf-viewer="pdfjs"]`,
    });
    const page = await wp.open('visitor', `/?p=${id}`);
    await page.waitForFunction(`${ELEMENT_HEIGHT} === 222`);
    await page.waitForFunction(`document.querySelectorAll('frame-embed')[1].status === 'loaded'`);
    assert.ok(page.requests.some((url) => url.includes('/pdfjs/')));
    const modules = page.requests.filter((url) => url.includes('/frame-embed.js'));
    assert.equal(modules.length, 1);
    assert.match(modules[0], /\/element\/\w{8}\/frame-embed\.js$/);
  });

  it('have a tag in a Custom HTML block for company', async () => {
    const post_content = `<!-- wp:html --><frame-embed src="${wp.sizedPage(123)}"></frame-embed><!-- /wp:html -->`;
    const page = await wp.open('visitor', `/?p=${await wp.save('administrator', { post_content })}`);
    await page.waitForFunction(`${ELEMENT_HEIGHT} === 123`);
  });

  it('take every attribute of the element', async () => {
    const manifest = JSON.parse(readFileSync(join(root, 'custom-elements.json'), 'utf8'));
    const { attributes } = manifest.modules[0].declarations.find(({ tagName }) => tagName);
    const all = Object.fromEntries(
      attributes.map(({ name, type }) => [name, type?.text === 'boolean' ? '' : src]),
    );
    const written = Object.entries(all).map(([name, value]) => `${name}="${value}"`);
    await assertRendered(wp, 'editor', [[`[frame_embed ${written.join(' ')}]`, all]]);
  });

  it('read what people and editors write', () =>
    assertRendered(wp, 'editor', [
      [
        printed('wordpress', '[frame_embed'),
        { src: 'https://youtu.be/aqz-KE-bpKQ', title: 'Big Buck Bunny', loading: 'click' },
      ],
      [
        `[frame_embed src="${src}" max-height="900" allowfullscreen]`,
        { src, 'max-height': '900', allowfullscreen: '' },
      ],
      [
        `[frame_embed src=”${src}” title=“Sign up now” height=”480″]`,
        { src, title: 'Sign up now', height: '480' },
      ],
      [`[frame_embed\nsrc="${src}"\nheight=300\nallow="camera"\n]`, { src, height: '300', allow: 'camera' }],
      [`[frame_embed src="<a href="${src}">${src}</a>"]`, { src }],
      [`[frame_embed ${src}?x=1]`, { src: `${src}?x=1` }],
      [
        `[frame_embed SRC='${src}?a=1&amp;b=2&copy=3' Aspect_Ratio=16:9]`,
        { src: `${src}?a=1&b=2&copy=3`, 'aspect-ratio': '16:9' },
      ],
      [
        `[frame_embed src=" forms.example/a\u200b"\u00a0verify allowfullscreen="false" /]`,
        { src, verify: '' },
      ],
      [`[frame_embed src="/about/{lang}" sandbox=""]`, { src: `${wp.site.url}/about/{lang}`, sandbox: '' }],
      [
        `[frame_embed src="${src}" title="My Wordpress" hide=".ad"]`,
        { src, title: 'My WordPress', hide: '.ad' },
      ],
      [
        `[frame_embed src="${src}" onload="alert(1)" title='"&gt;&lt;b&gt;x&#91;']`,
        { src, title: '"><b>x[' },
      ],
      [`[[frame_embed src="${src}"]]`, null],
      ['[frame_embed]', null],
    ]));

  it('tell the author, and no visitor, what was left out', async () => {
    const id = await wp.save('author', {
      post_content: `[frame_embed src="/" loading="click" heigth="9" allow="camera"]`,
    });
    const note = async (role) =>
      (await wp.open(role, `/?p=${id}`)).$eval('.entry-content', (el) => el.textContent);
    assert.match(await note('author'), /no such option: heigth\. Left out: allow\./);
    assert.doesNotMatch(await note('visitor'), /Left out/);
  });

  it('render [advanced_iframe]', async () => {
    const old = (options) => `[advanced_iframe securitykey="abc" src="${src}" ${options}]`;
    await assertRendered(wp, 'editor', [
      [
        old('width="90%" height="600" frameborder="0" onload="x()" sandbox=""'),
        { src, width: '90%', height: '600' },
      ],
      [
        old('iframe_hide_elements="#a ## b" onload_show_element_only="#main"'),
        { src, hide: '#a > b', show: '#main' },
      ],
      [
        old('iframe_content_id="h1|p" iframe_content_styles="color:red|margin:0"'),
        { src, 'frame-css': 'h1 { color:red } p { margin:0 }' },
      ],
      [
        old('url_forward_parameter="id,ainame|name" enable_lazy_load="true"'),
        { src, 'forward-params': 'id,ainame:name', loading: 'lazy' },
      ],
      [
        old('url_forward_parameter="ALL" allowfullscreen="false" iframe_zoom="0.5"'),
        { src, 'forward-params': '*', zoom: '0.5' },
      ],
      [
        old(
          'show_part_of_iframe="true" show_part_of_iframe_y="20" show_part_of_iframe_width="300" show_part_of_iframe_height="200"',
        ),
        { src, crop: '0 20 300 200' },
      ],
      [old('iframe_height_ratio="0.5" height="600"'), { src, 'aspect-ratio': '1/0.5' }],
    ]);
    await wp.site.run(`return update_option('advancediFrameAdminOptions', $input);`, { src, height: '600' });
    await assertRendered(wp, 'editor', [
      ['[advanced_iframe]', { src, height: '600' }],
      [old('use_shortcode_attributes_only="true"'), { src }],
    ]);
    await wp.site.run(`return delete_option('advancediFrameAdminOptions');`);
  });

  it("read Advanced iFrame's other spellings, and its block", async () => {
    const { url } = wp.site;
    const camera = { src, allow: 'camera' };
    await assertRendered(wp, 'editor', [
      [`[advanced-iframe src="${src}" allow="camera"]`, camera],
      [`[advanced_iframe src="/old" allow="camera"]${src}[/advanced_iframe]`, camera],
      [`[advanced_iframe]${src}?a=1&b=2[/advanced_iframe]`, { src: `${src}?a=1&b=2` }],
      [`[advanced_iframe src="${src}" iframe_height_ratio="16:9"]`, { src, 'aspect-ratio': '16/9' }],
      [
        `[advanced_iframe src="${src}" iframe_height_ratio="0,75" iframe_zoom="0,5"]`,
        { src, 'aspect-ratio': '1/0.75', zoom: '0.5' },
      ],
      ['[advanced_iframe src="files/map.html"]', { src: `${url}/files/map.html` }],
      ['[advanced_iframe src="{site}/a?p={port}"]', { src: `${url}/a?p=${new URL(url).port}` }],
      [
        `[advanced_iframe src="${src}?id={query-id}&u={userid}&n={username,a guest}"]`,
        { src: `${src}?id={query.id}&u=&n=a%20guest` },
      ],
      [
        `<!-- wp:ai/ai-block ${JSON.stringify({ src, height: '200', additional: 'allow="camera"' })} /-->`,
        { ...camera, height: '200' },
      ],
    ]);
    const id = await wp.save('author', {
      post_content: `[advanced_iframe src="${src}?u={userid}" enable_lazy_load="true" enable_lazy_load_manual="true"]`,
    });
    const note = await (
      await wp.open('author', `/?p=${id}`)
    ).$eval('.frame-embed-note', (el) => el.textContent);
    assert.match(note, /not supported: \{userid\}/);
  });

  it('leave [advanced_iframe] to a plugin that has it', () =>
    wp.besidePlugin(
      `add_action('init', fn() => add_shortcode('advanced_iframe', fn() => '<a href="theirs"></a>'));`,
      () => assertRendered(wp, 'editor', [[`[advanced_iframe src="${src}"]`, 'theirs']]),
    ));

  it("give the element the site's translations", () =>
    wp.besidePlugin(
      `add_filter('gettext_frame-embed', fn($text) => $text === 'Load once' ? 'Einmal laden' : $text);`,
      () =>
        assertRendered(wp, 'author', [
          [`[frame_embed src="${src}"]`, { src, strings: '{"loadOnce":"Einmal laden"}' }],
        ]),
    ));
}
