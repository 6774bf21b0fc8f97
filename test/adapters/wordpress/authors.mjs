import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { root } from '../../../scripts/lib/project.mjs';
import { assertRendered } from './shortcodes.mjs';
import { ELEMENT_HEIGHT, block, canvasOf } from './support.mjs';

const src = 'https://forms.example/a';
const SAME_ORIGIN = 'allow-scripts allow-same-origin';
const NO_SCRIPTS = 'allow-same-origin allow-forms allow-popups';
const MARKS_THE_HOST = '&lt;script&gt;top.ran = true&lt;/script&gt;';

const withCamera = `[frame_embed src="${src}" allow="camera"]`;

export function authorTests(wp) {
  const published = async (id) =>
    (await wp.embedsOf([await (await fetch(`${wp.site.url}/?p=${id}`)).text()]))[0];

  it("a contributor's hostile post runs no script, for its reviewer or for visitors", async () => {
    const uploads = join(wp.site.folder, 'wp-content/uploads');
    mkdirSync(uploads, { recursive: true });
    writeFileSync(join(uploads, 'page.html'), '<script>top.ran = true</script>An upload');
    const harmless = wp.sizedPage(100);
    const content = [
      block({
        src: harmless,
        options: { srcdoc: MARKS_THE_HOST, sandbox: SAME_ORIGIN, onload: 'top.ran = true' },
      }),
      `[frame_embed src="${harmless}" srcdoc="${MARKS_THE_HOST}" sandbox="${SAME_ORIGIN}"]`,
      `[frame_embed src="${harmless}" title='" onload="top.ran = true']`,
      `[frame_embed src="/wp-content/uploads/page.html" sandbox="${SAME_ORIGIN}"]`,
      `[frame_embed src="javascript:top.ran = true"]`,
      `<frame-embed srcdoc="${MARKS_THE_HOST}" sandbox="${SAME_ORIGIN}"></frame-embed>`,
    ].join('\n\n');

    const editor = await wp.open('contributor', '/wp-admin/post-new.php');
    await canvasOf(editor);
    const id = await editor.evaluate(
      async (post) => {
        const { editPost, savePost } = window.wp.data.dispatch('core/editor');
        editPost(post);
        await savePost();
        return window.wp.data.select('core/editor').getCurrentPostId();
      },
      { content, title: 'For review', status: 'pending' },
    );

    async function assertHarmless(frame, count) {
      await frame.waitForFunction(
        `[...document.querySelectorAll('frame-embed')].filter((el) => el.status === 'loaded').length === ${count}`,
      );
      assert.equal(await frame.evaluate('top.ran'), undefined);
      assert.equal(
        await frame.$(':is(frame-embed, frame-embed > iframe):is([srcdoc], [onload]), a[href^=javascript]'),
        null,
      );
    }
    await assertHarmless(
      await canvasOf(await wp.open('administrator', `/wp-admin/post.php?action=edit&post=${id}`)),
      1,
    );
    await assertHarmless(await wp.open('administrator', `/?p=${id}&preview=true`), 4);
    await wp.save('administrator', { ID: id, post_status: 'publish', post_author: 1 });
    await assertHarmless(await wp.open('visitor', `/?p=${id}`), 4);
  });

  it('they get the attributes that the manual calls safe, and no other', async () => {
    const listed = /These are safe:([^.]+)\./.exec(readFileSync(join(root, 'docs/cms.md'), 'utf8'))[1];
    const all = await wp.site.run(`return array_merge(FrameEmbed\\ATTRIBUTES, FrameEmbed\\HTML_ATTRIBUTES);`);
    const options = Object.fromEntries(all.map((name) => [name, src]));
    const shortcode = `[frame_embed ${all.map((name) => `${name}="${src}"`).join(' ')}]`;
    for (const embed of await wp.render('contributor', [shortcode, block({ options })])) {
      assert.deepEqual(Object.keys(embed).sort(), listed.match(/(?<=`)[\w-]+(?=`)/g).sort());
    }
  });

  it('their addresses and sandboxes are checked', () => {
    const { url } = wp.site;
    const refused = [
      'data:text/html,x',
      'blob:https://forms.example/1',
      'JavaScript&colon;alert(1)',
      'java&#9;script:alert(1)',
      'https://user@forms.example/',
      'https://forms.example\\@localhost/',
      'http://%6cocalhost/',
      'http://0x7f.1/',
    ];
    return assertRendered(wp, 'contributor', [
      ...refused.map((address) => [`[frame_embed src="${address}"]`, null]),
      [`[frame_embed src="${src}?from={href}"]`, { src: `${src}?from=%7Bhref%7D` }],
      [
        `[frame_embed src="${src}" sandbox="allow-forms ALLOW-top-navigation"]`,
        { src, sandbox: 'allow-forms' },
      ],
      [`[frame_embed src="${src}" sandbox="&#8195;allow-top-navigation"]`, { src, sandbox: '' }],
      ...['/a%2Esvg/b.pdf', '/a.svg%2Fb.pdf', '/a.svg\\b.pdf', '/a.svg#b.pdf'].map((path) => [
        `[frame_embed src="${path}"]`,
        { src: url + path, sandbox: NO_SCRIPTS },
      ]),
      ['[frame_embed src="/about"]', { src: `${url}/about`, sandbox: NO_SCRIPTS }],
      ['[frame_embed src="/a.svg/b.pdf"]', { src: `${url}/a.svg/b.pdf`, sandbox: NO_SCRIPTS }],
      ['[frame_embed src="/a.svg?b.pdf"]', { src: `${url}/a.svg?b.pdf`, sandbox: NO_SCRIPTS }],
      [`[frame_embed src="${wp.pdf}#page=2"]`, { src: `${wp.pdf}#page=2` }],
      [`[advanced_iframe src="${src}" iframe_hide_elements="p" style="position:fixed"]`, { src }],
      [block({ src: [src], title: {}, options: 'x' }), null],
      [block({ src, options: { 'title="" onload': 'x', height: [1] } }), { src }],
    ]);
  });

  it('they are told what has no effect, and why', async () => {
    const notes = (role, blocks) =>
      wp.site.run(
        `wp_set_current_user(get_user_by('login', $input['role'])->ID);
        update_option('frame_embed', ['banner' => 'none', 'group' => 'video']);
        $request = new WP_REST_Request();
        $request['post'] = wp_insert_post(['post_title' => 'Draft']);
        $notes = array_map(function ($block) use ($request) {
          $request['block'] = $block;
          return implode(' ', FrameEmbed\\preview($request)['notes']);
        }, $input['blocks']);
        delete_option('frame_embed');
        return $notes;`,
        { role, blocks },
      );
    const rows = [
      [{ src, options: { allow: 'camera', name: 'a' } }, /Left out: allow, name\./],
      [{ src, options: { consent: 'off' } }, /“off” is ignored.*“video”/],
      [
        { src, options: { sandbox: 'allow-scripts allow-top-navigation' } },
        /sandbox: allow-top-navigation\./,
      ],
      [{ src, options: { referrerpolicy: 'unsafe-url' } }, /referrer policy is ignored/],
      [{ src: `${src}?from={href}` }, /Placeholders .* not filled in/],
      [{ src: '/about' }, /scripts off/],
    ];
    const blocks = rows.map(([written]) => written);
    const told = await notes('author', [...blocks, { src, options: { consent: 'video', sandbox: '' } }]);
    assert.equal(told.pop(), '');
    told.forEach((note, index) => assert.match(note, RegExp(`${rows[index][1].source}.*unfiltered HTML`)));
    const toldEditor = await notes('editor', blocks);
    assert.match(toldEditor.pop(), /The preview shows .* scripts off.* They run for visitors/);
    assert.equal(toldEditor.join(''), '');
  });

  it("they lend a service no feature, and tell it nothing of the visitor's address", async () => {
    const form = 'https://acme.typeform.com/to/aB3';
    const forwarded = 'https://www.google.com/url?q=https://youtu.be/abc';
    await assertRendered(wp, 'author', [
      [`[frame_embed src="${form}" allow="camera"]`, { src: form, allow: 'fullscreen' }],
      [block({ src: forwarded }), { src: forwarded, allow: 'fullscreen' }],
      [`[frame_embed src="${src}" referrerpolicy="Unsafe-URL"]`, { src }],
      [`[frame_embed src="${src}" referrerpolicy="no-referrer-when-downgrade"]`, { src }],
      [`[frame_embed src="${src}" referrerpolicy="no-referrer"]`, { src, referrerpolicy: 'no-referrer' }],
    ]);
    await assertRendered(wp, 'editor', [[`[frame_embed src="${form}"]`, { src: form }]]);
    const previewed = await wp.site.run(
      `$request = new WP_REST_Request();
      $request['block'] = $input;
      return FrameEmbed\\preview($request)['attributes'];`,
      { src: form },
    );
    assert.deepEqual(previewed, { src: form, allow: 'fullscreen', verify: '' });
  });

  it("they gain nothing by editing a trusted author's post", async () => {
    const ID = await wp.save('administrator', { post_content: withCamera });
    await wp.save('author', { ID, post_title: 'Only the title changes' });
    assert.deepEqual(await published(ID), { src, allow: 'camera' });
    await wp.save('author', { ID, post_content: `[frame_embed src="${src}" allow="microphone"]` });
    await wp.save('administrator', { ID, post_title: 'Saved again' });
    assert.deepEqual(await published(ID), { src });
  });

  it("they gain nothing when their content shows inside a trusted author's post", async () => {
    const ref = await wp.save('author', { post_type: 'wp_block', post_content: withCamera });
    const id = await wp.save('administrator', { post_content: `<!-- wp:block {"ref":${ref}} /-->` });
    assert.deepEqual(await published(id), { src });
  });

  it("their pattern runs no script while a trusted author's editor shows it", async () => {
    const options = { srcdoc: MARKS_THE_HOST, sandbox: SAME_ORIGIN, 'frame-css': 'p {}', allow: 'camera' };
    const post_content = block({ src: '/wp-content/uploads/page.html', options });
    const ref = await wp.save('author', { post_type: 'wp_block', post_content });
    const id = await wp.save('administrator', { post_content: `<!-- wp:block {"ref":${ref}} /-->` });
    const canvas = await canvasOf(
      await wp.open('administrator', `/wp-admin/post.php?action=edit&post=${id}`),
    );
    const element = await canvas.waitForSelector('frame-embed:state(loaded)');
    assert.equal(await canvas.evaluate('top.ran'), undefined);
    assert.deepEqual(await element.evaluate((el) => el.getAttributeNames().sort()), [
      'sandbox',
      'src',
      'verify',
    ]);
  });

  it("their block, copied into a trusted author's post, cannot act as the site", () => {
    const options = { srcdoc: MARKS_THE_HOST, style: 'position:fixed', 'forward-params': '*', zoom: '0.5' };
    return assertRendered(wp, 'administrator', [[block({ src, options }), { src, zoom: '0.5' }]]);
  });

  it('they gain nothing from text that only a later save turns into a shortcode', async () => {
    const ID = await wp.save('contributor', { post_content: withCamera.replace('[', '&#91;') });
    await wp.save('administrator', { ID, post_content: withCamera, post_author: 1 });
    assert.deepEqual(await published(ID), { src });
  });

  it('a page of the site is sized with its scripts off', async () => {
    const page = '<!doctype html><body style="margin:0"><div style="height:612px"></div>';
    writeFileSync(join(wp.site.folder, 'wp-content/uploads/tall.html'), page);
    const id = await wp.save('author', { post_content: '[frame_embed src="/wp-content/uploads/tall.html"]' });
    await (await wp.open('visitor', `/?p=${id}`)).waitForFunction(`${ELEMENT_HEIGHT} === 612`);
  });

  it('the preview is not open to visitors', async () => {
    const response = await fetch(`${wp.site.url}/?rest_route=/frame-embed/v1/preview`, {
      method: 'POST',
      body: new URLSearchParams({ 'block[src]': src }),
    });
    assert.equal(response.status, 401);
  });
}
