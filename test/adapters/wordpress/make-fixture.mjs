// node test/adapters/wordpress/make-fixture.mjs ZIP
// Has an earlier release's plugin store posts and settings through its own screens, and writes them to release.json.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { NO_PREVIEWS, canvasOf, follow, useWordPress } from './support.mjs';

const src = 'https://forms.example/a?b=1&c=2';
const BLOCKS = [
  { src },
  { src, title: 'Q&amp;A &lt;for&gt; "you" &#091;gallery&#093;', align: 'wide', className: 'mine' },
  {
    src,
    options: { width: '480', height: '200', allow: 'camera', allowfullscreen: '', sandbox: 'allow-forms' },
  },
  { src, options: { mode: 'dialog', consent: 'maps' }, style: { spacing: { margin: { top: '8px' } } } },
  { src: 'https://youtu.be/abc', options: { loading: 'click', 'aspect-ratio': '4:3' } },
  { src: 'https://unlisted.example/' },
];
const SHORTCODES = [
  `[frame_embed src="${src}" title="Sign-up form" max-height="900" allowfullscreen]`,
  `[advanced_iframe src="${src}" height="600" iframe_hide_elements="#a ## b"]`,
];

describe('the earlier release', () => {
  const wp = useWordPress();
  it('stores its content', async () => {
    await wp.site.run(
      `WP_Filesystem(); unzip_file($input, WP_PLUGIN_DIR); return activate_plugin('frame-embed/frame-embed.php');`,
      resolve(process.argv[2]),
    );
    // Previews would request these addresses.
    writeFileSync(join(wp.site.folder, 'wp-content/mu-plugins/no-previews.php'), `<?php ${NO_PREVIEWS}`);
    const form = await wp.open('administrator', '/wp-admin/options-general.php?page=frame-embed');
    await form.type('#frame-embed-group', 'video');
    await form.type('#frame-embed-hosts', 'forms.example youtu.be');
    await follow(form, '#submit');

    const posts = [];
    for (const role of ['administrator', 'author']) {
      const page = await wp.open(role, '/wp-admin/post-new.php');
      await canvasOf(page);
      const id = await page.evaluate(
        async (blocks, shortcodes) => {
          const { createBlock, serialize } = window.wp.blocks;
          const { editPost, savePost } = window.wp.data.dispatch('core/editor');
          const content = serialize([
            ...blocks.map((attributes) => createBlock('frame-embed/embed', attributes)),
            ...shortcodes.map((text) => createBlock('core/shortcode', { text })),
          ]);
          editPost({ content, title: 'Stored', status: 'publish' });
          await savePost();
          return window.wp.data.select('core/editor').getCurrentPostId();
        },
        BLOCKS,
        SHORTCODES,
      );
      const stored = await wp.site.run(
        `return ['content' => get_post($input)->post_content, 'restricted' => get_post_meta($input, '_frame_embed_restricted', true)];`,
        id,
      );
      posts.push({ role, ...stored, shown: await wp.embedsInPost(id) });
    }
    const settings = await wp.site.run(`return get_option('frame_embed');`);
    writeFileSync(new URL('release.json', import.meta.url), JSON.stringify({ settings, posts }));
  });
});
