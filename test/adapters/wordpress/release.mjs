// release.json is what the plugin of release 0.1.0 stored and showed. make-fixture.mjs writes it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, it } from 'node:test';
import { NO_PREVIEWS, canvasOf } from './support.mjs';

const { settings, posts } = JSON.parse(readFileSync(new URL('release.json', import.meta.url), 'utf8'));

export function releaseTests(wp) {
  after(() => wp.site.run(`return delete_option('frame_embed');`));

  it('its settings', async () => {
    await wp.site.run(`return update_option('frame_embed', $input);`, settings);
    const page = await wp.open('administrator', '/wp-admin/options-general.php?page=frame-embed');
    const values = await page.$$eval('[name^="frame_embed["]', (fields) => fields.map(({ value }) => value));
    assert.deepEqual(values, ['none', 'video', 'forms.example\nyoutu.be']);
  });

  for (const { role, content, restricted, shown } of posts) {
    it(`an ${role}'s post`, async () => {
      // Straight into the database, as an update finds it.
      const id = await wp.site.run(
        `global $wpdb;
        $id = wp_insert_post(['post_title' => 'Stored', 'post_status' => 'publish', 'post_author' => get_user_by('login', $input['role'])->ID]);
        $wpdb->update($wpdb->posts, ['post_content' => $input['content']], ['ID' => $id]);
        if ($input['restricted']) update_post_meta($id, '_frame_embed_restricted', $input['restricted']);
        return $id;`,
        { role, content, restricted },
      );
      // An author's service has since lost its features, as the changelog says.
      const limited = (embed) =>
        restricted && /youtu/.test(embed.src) ? { ...embed, allow: 'fullscreen' } : embed;
      assert.deepEqual(await wp.embedsInPost(id), shown.map(limited));

      // Previews would request the stored addresses.
      await wp.besidePlugin(NO_PREVIEWS, async () => {
        const page = await wp.open(role, `/wp-admin/post.php?action=edit&post=${id}`);
        const canvas = await canvasOf(page);
        await canvas.waitForSelector('.frame-embed-preview');
        const blocks = await page.evaluate(() =>
          window.wp.data
            .select('core/block-editor')
            .getBlocks()
            .map(({ name, isValid }) => [name, isValid]),
        );
        const names = [...Array(6).fill('frame-embed/embed'), 'core/shortcode', 'core/shortcode'];
        assert.deepEqual(
          blocks,
          names.map((name) => [name, true]),
        );
        assert.equal(await canvas.$('.block-editor-warning'), null);
        await page.goto('about:blank');
      });
    });
  }
}
