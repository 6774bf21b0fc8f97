// Drives WordPress's screens as its users do, and its PHP from the command line.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { startWordPress } from '../../../scripts/lib/wordpress/site.mjs';
import { useChromium } from '../../support/node.mjs';

export const ELEMENT_HEIGHT = 'document.querySelector("frame-embed")?.offsetHeight';

/** PHP that keeps the editor from showing any embed. */
export const NO_PREVIEWS = `add_filter('rest_endpoints', fn($all) => array_diff_key($all, ['/frame-embed/v1/preview' => 1]));`;

export const SERVICE_HOST = 'youtube.localhost';

/** Call inside a `describe`. The result has the browser's `world` and the `site` once its tests start. */
export function useWordPress() {
  // The plugin knows a service by its name, so a stand-in for one needs such a name.
  const world = useChromium([
    `--host-resolver-rules=MAP ${SERVICE_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1`,
  ]);
  const sessions = new Map();
  let plugins = 0;
  let parser;
  const wp = {
    world,

    /** Opens a page of the site, logged in with this role or as a `visitor`. Each role keeps one tab. */
    async open(role, path) {
      if (!sessions.has(role)) sessions.set(role, await logIn(role));
      const page = sessions.get(role);
      page.requests = [];
      await page.goto(new URL(path, wp.site.url).href);
      return page;
    },

    /** Opens a page of the site as a visitor with an emulated phone, in a tab of its own. */
    async onPhone(path, { scripts = true } = {}) {
      const page = await world.newPage();
      await page.setViewport({ width: 390, height: 844, isMobile: true, hasTouch: true });
      await page.setJavaScriptEnabled(scripts);
      await page.goto(new URL(path, wp.site.url).href);
      return page;
    },

    /** Saves a post as this role, through the filters of a real save. Resolves with its id. */
    save: (role, post) =>
      wp.site.run(
        `wp_set_current_user(get_user_by('login', $input['role'])->ID);
        $post = wp_slash($input['post']);
        return isset($post['ID']) ? wp_update_post($post) : wp_insert_post($post + ['post_status' => 'publish']);`,
        { role, post },
      ),

    /** Saves each content as a post of this role, and resolves with the HTML that a visitor gets of each. */
    renderHtml: (role, contents) =>
      wp.site.run(
        `return array_map(function ($content) use ($input) {
          wp_set_current_user(get_user_by('login', $input['role'])->ID);
          $GLOBALS['post'] = get_post(wp_insert_post(wp_slash(['post_content' => $content])));
          wp_set_current_user(0);
          return apply_filters('the_content', $GLOBALS['post']->post_content);
        }, $input['contents']);`,
        { role, contents },
      ),

    render: async (role, contents) => wp.embedsOf(await wp.renderHtml(role, contents)),

    /**
     * For each piece of HTML, as the browser parses it: the embed's attributes, else a link's address, else null.
     * Those of a wrapped iframe count as the element's, unless they only spell out its defaults.
     */
    async embedsOf(pieces) {
      // The browser's first tab outlasts each test, and a new one is slow to open.
      parser ??= (await world.browser.pages())[0];
      return parser.evaluate(
        (all) =>
          all.map((html) => {
            const parsed = new DOMParser().parseFromString(html, 'text/html');
            const element = parsed.querySelector('frame-embed');
            if (!element) return parsed.querySelector('a')?.getAttribute('href') ?? null;
            const pairs = ({ attributes }) => [...attributes].map(({ name, value }) => [name, value]);
            const frame = element.querySelector('iframe');
            if (!frame) return Object.fromEntries(pairs(element));
            const defaults = { width: '100%', height: '400', loading: 'eager', title: 'Embedded content' };
            const ofFrame = pairs(frame).filter(([name]) => name !== 'style' && name !== 'class');
            return Object.fromEntries(
              [...pairs(element), ...ofFrame]
                .filter(([name, value]) => defaults[name] !== value)
                .map(([name, value]) => [name.replace('data-src', 'src'), value]),
            );
          }),
        pieces,
      );
    },

    /** The same for each embed of a published post. */
    async embedsInPost(id) {
      const html = await (await fetch(`${wp.site.url}/?p=${id}`)).text();
      return wp.embedsOf(html.split(/(?=<div [^>]*wp-block-frame-embed-embed)/).slice(1));
    },

    /** Runs a check while another plugin, made of this PHP, is active. */
    async besidePlugin(php, check) {
      // A new name each time, since PHP caches a file by its name and the second of its last change.
      const file = join(wp.site.folder, `wp-content/mu-plugins/other-${plugins++}.php`);
      writeFileSync(file, `<?php ${php}`);
      await check().finally(() => rmSync(file));
    },

    /** A page of another site with the child script, this many pixels tall. */
    sizedPage: (height) =>
      world.serve(`<!doctype html><title>Form</title><script src="/dist/child.js"></script>
        <body style="margin:0"><div style="height:${height}px;background:#def">A form</div>`),

    /** Every address that any tab has asked for. */
    requested: [],
  };

  async function logIn(role) {
    const page = await (await world.browser.createBrowserContext()).newPage();
    page.setDefaultTimeout(Number(process.env.TEST_TIMEOUT ?? 60_000));
    page.requests = [];
    page.on('request', (request) => [page.requests, wp.requested].forEach((all) => all.push(request.url())));
    page.on('dialog', (dialog) => dialog.accept());
    await page.setViewport({ width: 1280, height: 900 });
    if (role === 'visitor') return page;

    // The form moves the focus on a timer, which would cut typing short.
    await page.goto(`${wp.site.url}/wp-login.php?redirect_to=/wp-admin/profile.php`);
    await page.$eval('#user_login', (input, name) => (input.value = name), role);
    await page.$eval('#user_pass', (input, password) => (input.value = password), wp.site.password);
    await follow(page, '#wp-submit');
    return page;
  }

  before(async () => {
    wp.site = await startWordPress();
    await wp.site.run(
      `foreach (get_users() as $user) {
        update_user_meta($user->ID, 'wp_persisted_preferences', ['core/edit-post' => ['welcomeGuide' => false]]);
      }`,
    );
  });
  after(() => wp.site?.stop());
  return wp;
}

/** Clicks what leads to another page. */
export const follow = (page, selector) =>
  Promise.all([page.waitForNavigation(), page.locator(selector).click()]);

/** Where the editor draws the post: from WordPress 6.3 on, that is a frame. */
export async function canvasOf(page) {
  const found = await page.waitForSelector('iframe[name=editor-canvas], .is-root-container');
  const canvas = (await found.contentFrame()) ?? page.mainFrame();
  await canvas.waitForSelector('.is-root-container');
  return canvas;
}

/** Adds the block from the inserter. */
export async function insertBlock(page) {
  const canvas = await canvasOf(page);
  await page.locator('button[class*=__inserter-toggle]').click();
  await page.locator('.block-editor-inserter__search input').fill('Frame Embed');
  await page.locator('.editor-block-list-item-frame-embed-embed').click();
  await page.locator('button[class*=__inserter-toggle]').click();
  await canvas.waitForSelector('.frame-embed-source');
  await (await page.$('.interface-pinned-items button[aria-label=Settings]:not(.is-pressed)'))?.click();
  return canvas;
}

/** The markup of a block, as the editor saves it. */
export const block = (attributes) => `<!-- wp:frame-embed/embed ${JSON.stringify(attributes)} -->
<p class="wp-block-frame-embed-embed"><a href="${attributes.src}">${attributes.src}</a></p>
<!-- /wp:frame-embed/embed -->`;

/** Publishes the post, and resolves with its id. */
export async function publish(page) {
  await page.locator('.editor-post-publish-panel__toggle[aria-disabled=false]').click();
  await page.locator('.editor-post-publish-panel .editor-post-publish-button[aria-disabled=false]').click();
  await page.waitForSelector('.post-publish-panel__postpublish');
  return page.evaluate(`wp.data.select('core/editor').getCurrentPostId()`);
}

/** Gives the block's form a link or a code. */
export async function paste(canvas, text) {
  await canvas.locator('.frame-embed-source input').click({ count: 3 });
  await canvas.page().keyboard.sendCharacter(text);
  await canvas.locator('.frame-embed-source [type=submit]').click();
}

/** The control in the block's sidebar that has this label. */
export async function field(page, label) {
  const found = await page.waitForSelector(`.block-editor-block-inspector label::-p-text(${label})`);
  return page.locator(`[id="${await found.evaluate(({ htmlFor }) => htmlFor)}"]`);
}

export const fillIn = async (page, label, text) => (await field(page, label)).fill(text);
