// The built zip on a real WordPress. The groups share one site and run in order, from installing to deleting.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../../scripts/lib/project.mjs';
import { UPLOAD_LIMIT, ZIP } from '../../../scripts/lib/wordpress-zip.mjs';
import { whatIsMissing } from '../../../scripts/lib/wordpress/site.mjs';
import { authorTests } from './authors.mjs';
import { blockTests } from './block.mjs';
import { consentTests } from './consent.mjs';
import { editorTests } from './editor.mjs';
import { pageTests } from './pages.mjs';
import { releaseTests } from './release.mjs';
import { settingsTests } from './settings.mjs';
import { shortcodeTests } from './shortcodes.mjs';
import { SERVICE_HOST, follow, useWordPress } from './support.mjs';

const missing = whatIsMissing();
if (missing && process.env.REQUIRE_WORDPRESS) throw new Error(missing);

describe('the WordPress plugin', { skip: missing }, () => {
  const wp = useWordPress();

  it("installs from its zip, under PHP's default upload limit", async () => {
    assert.equal(await wp.site.run('return wp_max_upload_size();'), UPLOAD_LIMIT);
    const page = await wp.open('administrator', '/wp-admin/plugin-install.php?tab=upload');
    await (await page.$('#pluginzip')).uploadFile(join(root, ZIP));
    await follow(page, '#install-plugin-submit');
    await follow(page, 'a::-p-text(Activate Plugin)');
    await page.waitForSelector('tr.active[data-plugin="frame-embed/frame-embed.php"]');
  });

  it('loads nothing on a page without an embed', async () => {
    const page = await wp.open('visitor', '/?p=1');
    assert.match(await page.content(), /Hello world/);
    assert.doesNotMatch(await page.content(), /frame-embed/);
  });

  describe('has a block that', () => blockTests(wp));
  describe('in the editor', () => editorTests(wp));
  describe('on a page', () => pageTests(wp));
  describe('opens what release 0.1.0 stored:', () => releaseTests(wp));
  describe('has shortcodes that', () => shortcodeTests(wp));
  describe('restricts authors without unfiltered_html:', () => authorTests(wp));
  describe('holds third parties back:', () => consentTests(wp));
  describe('has settings that', () => settingsTests(wp));

  it('leaves a plain link and none of its own data when it is deleted', async () => {
    const stored = () =>
      wp.site.run(`global $wpdb; return [
        (bool) $wpdb->get_var("SELECT 1 FROM $wpdb->options WHERE option_name LIKE 'frame_embed%'"),
        (bool) $wpdb->get_var("SELECT 1 FROM $wpdb->postmeta WHERE meta_key LIKE '%frame_embed%'")];`);
    assert.deepEqual(await stored(), [true, true]);

    const page = await wp.open('administrator', '/wp-admin/plugins.php');
    await follow(page, '#deactivate-frame-embed');
    await page.locator('#delete-frame-embed').click();
    await page.waitForSelector('#frame-embed-deleted');
    assert.deepEqual(await stored(), [false, false]);
    assert.equal(existsSync(join(wp.site.folder, 'wp-content/plugins/frame-embed')), false);

    const post = await wp.open('visitor', `/?p=${wp.published.id}`);
    const links = await post.$$eval('.entry-content a', (all) => all.map((a) => [a.href, a.textContent]));
    // WordPress curls the quotes of any text.
    assert.deepEqual(links, [[wp.published.src, wp.published.title.replace(/"(.*)"/, '“$1”')]]);
    assert.equal(await post.$('frame-embed'), null);
  });

  it('has contacted no other server, and made PHP complain of nothing', () => {
    assert.ok(wp.requested.length > 100);
    const ours = ['localhost', '127.0.0.1', SERVICE_HOST];
    const elsewhere = wp.requested.filter(
      (url) => /^https?:/.test(url) && !ours.includes(new URL(url).hostname),
    );
    assert.deepEqual(elsewhere, []);
    assert.deepEqual(wp.site.log().match(/.*plugins\/frame-embed.*|.*frame-embed.*incorrectly.*/g), null);
  });
});
