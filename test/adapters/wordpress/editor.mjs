import assert from 'node:assert/strict';
import { it } from 'node:test';
import { editorScript } from '../../../scripts/lib/wordpress-zip.mjs';
import { requestsTo } from '../../support/node.mjs';
import { ELEMENT_HEIGHT, SERVICE_HOST, canvasOf, field, insertBlock, paste, publish } from './support.mjs';

export function editorTests(wp) {
  it("a code pasted into an empty paragraph becomes the block, and fits a visitor's phone", async () => {
    const src = wp.world.serve('<body style="background:#def">A video');
    const code = `<iframe src="${src}" width="560" height="315" allow="camera"></iframe><p>Our tour</p>`;
    const page = await wp.open('author', '/wp-admin/post-new.php');
    const canvas = await canvasOf(page);
    await canvas.locator('.block-editor-default-block-appender__content').click();
    const paragraph = await canvas.waitForSelector('[data-type="core/paragraph"].is-selected');
    await paragraph.evaluate((target, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      target.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, code);
    await canvas.waitForSelector('.frame-embed-preview ::-p-text(Left out: allow)');
    await canvas.waitForSelector('[data-type="core/paragraph"]::-p-text(Our tour)');
    await canvas.waitForFunction(`${ELEMENT_HEIGHT} === 315`);

    await canvas.locator('.frame-embed-preview__cover').click();
    await (await page.$('.interface-pinned-items button[aria-label=Settings]:not(.is-pressed)'))?.click();
    const allow = await page.waitForSelector('.block-editor-block-inspector input[value=camera]');
    await allow.click({ count: 3 });
    await page.keyboard.press('Backspace');
    await canvas.waitForSelector('.frame-embed-preview .components-notice', { hidden: true });
    await page.keyboard.type('usb');
    assert.deepEqual(await allow.evaluate((input) => [input.isConnected, input.value]), [true, 'usb']);

    const post = await wp.onPhone(`/?p=${await publish(page)}`);
    await post.waitForSelector('frame-embed:state(loaded)');
    const { width, height } = await (await post.$('frame-embed > iframe')).boundingBox();
    assert.ok(width > 300 && Math.abs(width / height - 560 / 315) < 0.01, `${width} by ${height}`);
    assert.equal(await post.evaluate(() => document.documentElement.scrollWidth), 390);
  });

  it('a page that refuses framing gets a warning, and with the switch a link', async () => {
    const src = wp.world.serve({ body: 'Private', headers: { 'x-frame-options': 'DENY' } });
    const page = await wp.open('author', '/wp-admin/post-new.php');
    const canvas = await insertBlock(page);
    await paste(canvas, src);
    await canvas.waitForSelector('.components-notice ::-p-text(does not allow your site)');
    await (await field(page, 'Show a link if')).click();
    await canvas.waitForSelector('.components-notice ::-p-text(turn on)', { hidden: true });

    const post = await wp.open('visitor', `/?p=${await publish(page)}`);
    await post.waitForSelector('frame-embed:state(error)');
    await post.waitForSelector(`frame-embed > a[href="${src}"]`, { visible: true });
  });

  it('a transform loses nothing, or is not offered', async () => {
    const page = await wp.open('administrator', '/wp-admin/post-new.php');
    await canvasOf(page);
    const transformed = (name, attributes, markupElsewhere) =>
      page.evaluate(
        (name, attributes, markupElsewhere) => {
          const { createBlock, getBlockType, parse, switchToBlockType } = window.wp.blocks;
          const type = getBlockType(name);
          const { save } = type;
          // Stands in for WordPress 7.1, where the block's markup is in no attribute.
          if (markupElsewhere) type.save = () => window.wp.element.RawHTML({ children: markupElsewhere });
          const source = attributes.content
            ? parse(`<!-- wp:html -->${attributes.content}<!-- /wp:html -->`)
            : createBlock(name, attributes);
          const blocks = switchToBlockType(source, 'frame-embed/embed');
          type.save = save;
          return blocks?.map(({ attributes }) => attributes.src ?? String(attributes.content)) ?? null;
        },
        name,
        attributes,
        markupElsewhere,
      );
    const [a, b] = ['https://forms.example/a', 'https://forms.example/b'];
    const two = `<iframe src="${a}"></iframe>\n<iframe src="${b}"></iframe>`;
    assert.deepEqual(await transformed('core/html', { content: two }), [a, b]);
    assert.deepEqual(await transformed('core/html', {}, two), [a, b]);
    for (const more of ['Opening hours', '<img src="data:,">', '<script>start()</script>']) {
      assert.equal(await transformed('core/html', { content: more + two }), null, more);
    }
    assert.deepEqual(await transformed('core/embed', { url: a, caption: 'A <b>tour</b>' }), [
      a,
      'A <b>tour</b>',
    ]);
  });

  // This frame stands in for the canvas of later versions of WordPress.
  it("a service's preview has a referrer, also from a blob: frame", async () => {
    const src = wp.sizedPage(210).replace('127.0.0.1', SERVICE_HOST);
    const page = await wp.open('administrator', '/wp-admin/post-new.php');
    await canvasOf(page);
    await page.addScriptTag({ content: editorScript('preview.tsx', { globalName: 'previews' }) });
    const frame = await page.evaluateHandle(async (src) => {
      const canvas = document.createElement('iframe');
      canvas.style = 'position:fixed;top:0;z-index:1000000;width:600px;height:600px';
      canvas.src = URL.createObjectURL(new Blob(['<!doctype html><div></div>'], { type: 'text/html' }));
      await new Promise((resolve) => (document.body.appendChild(canvas).onload = resolve));
      const { createElement, render } = window.wp.element;
      const preview = createElement(window.previews.Preview, { embed: { src, title: '', options: {} } });
      render(preview, canvas.contentDocument.querySelector('div'));
      return canvas;
    }, src);
    await page.waitForFunction(
      (canvas) => canvas.contentDocument.querySelector('iframe')?.clientHeight === 210,
      { polling: 100 },
      frame,
    );
    assert.equal(requestsTo(src)[0].headers.referer, `${wp.site.url}/`);
  });
}
