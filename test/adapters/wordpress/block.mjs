import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { makePdf } from '../../features/pdf/documents.mjs';
import { clickWhenShown } from '../../support/node.mjs';
import { ELEMENT_HEIGHT, canvasOf, fillIn, insertBlock, paste, publish } from './support.mjs';

export function blockTests(wp) {
  it('previews a pasted link, and shows visitors a sized frame', async () => {
    const src = `${wp.sizedPage(730)}?a=1&b=2`;
    const title = 'Q&A <for> "you" [gallery]';
    const page = await wp.open('administrator', '/wp-admin/post-new.php');
    const canvas = await insertBlock(page);
    await paste(canvas, 'our sign-up form');
    await canvas.waitForSelector('.frame-embed-source ::-p-text(not a web address)');
    await paste(canvas, src);
    await canvas.waitForFunction(`${ELEMENT_HEIGHT} === 730`);
    await fillIn(page, 'Title', title);
    await fillIn(page, 'Greatest height', '500');
    await canvas.waitForFunction(`${ELEMENT_HEIGHT} === 500`);
    await fillIn(page, 'Greatest height', '900');
    wp.published = { id: await publish(page), src, title };

    const post = await wp.open('visitor', `/?p=${wp.published.id}`);
    await post.waitForFunction(`${ELEMENT_HEIGHT} === 730`);
    const shown = await post.$eval('frame-embed', (el) => [
      el.firstChild.src,
      el.title,
      el.maxHeight,
      el.textContent,
    ]);
    assert.deepEqual(shown, [src, title, '900px', title]);
  });

  it('takes an old iframe code from an author, and is still valid after WordPress has filtered it', async () => {
    const src = `${wp.sizedPage(310)}?a=1&b=2`;
    const page = await wp.open('author', '/wp-admin/post-new.php');
    const canvas = await insertBlock(page);
    const code = `<iframe src=”${src.replace('&', '&amp;')}” title="Tom &amp; <Jo>" width="480" allow="camera" allowfullscreen></iframe>`;
    await paste(canvas, code);
    await canvas.waitForFunction(`${ELEMENT_HEIGHT} === 310`);
    const id = await publish(page);

    await wp.open('author', `/wp-admin/post.php?action=edit&post=${id}`);
    await (await canvasOf(page)).waitForFunction(`${ELEMENT_HEIGHT} === 310`);
    const [embed] = await wp.embedsOf([await (await fetch(`${wp.site.url}/?p=${id}`)).text()]);
    assert.deepEqual(embed, { src, title: 'Tom & <Jo>', width: '480', allowfullscreen: '' });
  });

  it('makes a button that opens a dialog, from its sidebar', async () => {
    const page = await wp.open('author', '/wp-admin/post-new.php');
    const canvas = await insertBlock(page);
    const src = wp.sizedPage(250);
    await paste(canvas, src);
    await fillIn(page, 'Title', 'Book');
    await fillIn(page, 'Privacy policy', 'https://forms.example/privacy');
    await fillIn(page, 'own dialogs and bars', 'frame');
    await fillIn(page, 'Show', 'dialog');
    await canvas.waitForSelector('frame-embed >>> [part~=trigger]', { visible: true });

    const post = await wp.open('visitor', `/?p=${await publish(page)}`);
    const [embed] = await wp.embedsOf([await post.content()]);
    const chosen = { mode: 'dialog', viewport: 'frame', 'privacy-url': 'https://forms.example/privacy' };
    assert.deepEqual(embed, { src, title: 'Book', ...chosen });
    await clickWhenShown(post, 'frame-embed >>> [part~=trigger]');
    await post.waitForSelector('frame-embed[open]:state(loaded)');
  });

  it("keeps the author's choices on Replace, and drops what came with the old code", async () => {
    const chosen = { consent: 'forms', 'privacy-url': 'https://forms.example/privacy', mode: 'dialog' };
    const options = { ...chosen, width: '480', height: '200', sandbox: 'allow-forms', allow: 'camera' };
    const page = await wp.open('administrator', '/wp-admin/post-new.php');
    const canvas = await canvasOf(page);
    await page.evaluate(
      (attributes) =>
        window.wp.data
          .dispatch('core/block-editor')
          .insertBlocks(window.wp.blocks.createBlock('frame-embed/embed', attributes)),
      { src: wp.sizedPage(100), title: 'Book', options },
    );
    await canvas.locator('.frame-embed-preview').click();
    await page.locator('.block-editor-block-toolbar button::-p-text(Replace)').click();
    const src = wp.sizedPage(200);
    await paste(canvas, `<iframe src="${src}" height="300"></iframe>`);
    await canvas.waitForSelector(`frame-embed[src="${src}"]`);
    const stored = await page.evaluate(`wp.data.select('core/block-editor').getSelectedBlock().attributes`);
    assert.deepEqual(stored, { src, title: 'Book', options: { ...chosen, height: '300' } });
  });

  it('picks a PDF from the media library', async () => {
    const file = join(wp.site.folder, '../Annual report.pdf');
    writeFileSync(file, await makePdf({ pages: 2 }));
    const src = await wp.site.run(
      `return wp_get_attachment_url(media_handle_sideload(['name' => basename($input), 'tmp_name' => $input]));`,
      file,
    );
    const page = await wp.open('administrator', '/wp-admin/post-new.php');
    const canvas = await insertBlock(page);
    await canvas.locator('button::-p-text(Choose a PDF)').click();
    await page.locator('#menu-item-browse').click();
    await page.locator('.media-modal li.attachment').click();
    await page.locator('.media-modal .media-button-select').click();
    const element = await canvas.waitForSelector('frame-embed[src]');
    assert.equal(await element.evaluate((el) => el.getAttribute('src')), src);
    wp.pdf = src;
  });
}
