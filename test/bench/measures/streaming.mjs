// HTML that arrives in parts, beside setting `srcdoc` on an iframe for each.
import { setTimeout as delay } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../../scripts/lib/browsers.mjs';
import { countersOf } from '../lab.mjs';
import { pluck, printSamples, quantile } from '../report.mjs';

const SCRIPT = '<script type="module" src="/dist/frame-embed.js"></script>';
const OURS = `${SCRIPT}<frame-embed id="embed" streaming width="800"></frame-embed>`;
const IFRAME = '<iframe id="embed" sandbox="allow-scripts" width="800" height="780"></iframe>';
/** Milliseconds between parts. */
const PACE = 5;

function article(length) {
  const section = (index) =>
    `<h2>Section ${index}</h2><p>${'The quick <b>brown</b> fox jumps over the lazy dog. '.repeat(8)}<ul><li>One<li>Two</ul>`;
  let html = '<!doctype html>';
  for (let index = 0; html.length < length; index++) html += section(index);
  return `${html.slice(0, length)}><script>parent.postMessage('end', '*')</script>`;
}

async function sendParts(html, parts, pace) {
  const embed = document.getElementById('embed');
  const ended = new Promise((resolve) =>
    addEventListener('message', ({ data }) => data === 'end' && resolve()),
  );
  const size = Math.ceil(html.length / parts);
  let sent = '';
  for (let at = 0; at < html.length; at += size) {
    sent += html.slice(at, at + size);
    embed.srcdoc = sent;
    await new Promise((resolve) => setTimeout(resolve, pace));
  }
  embed.streaming = false;
  await ended;
}

/** With both pages in one process, one counter has the time of both. */
async function mainThread(lab) {
  const browser = await puppeteer.launch(chromiumOptions(['--disable-site-isolation-trials']));
  const contestants = {
    'frame-embed, 200 KB in 2,000 parts': [OURS, 200_000, 2000],
    'iframe, the same': [IFRAME, 200_000, 2000],
    'frame-embed, 20 KB in 200 parts': [OURS, 20_000, 200],
    'frame-embed, 200 KB in 200 parts': [OURS, 200_000, 200],
  };
  const samples = await lab.interleave(contestants, async ([host, length, parts]) => {
    const page = await browser.newPage();
    await page.setViewport({ width: 1280, height: 800 });
    await page.goto(lab.serve(lab.HOST, `<!doctype html><link rel="icon" href="data:,">${host}`));
    const counters = await countersOf(page.mainFrame());
    const before = await counters();
    await page.evaluate(sendParts, article(length), parts, PACE);
    // Measuring that is put off counts too.
    await delay(400);
    const time = ((await counters()).TaskDuration - before.TaskDuration) * 1000;
    await page.close();
    return time;
  });
  await browser.close();
  printSamples(`Main thread of host and frame, with a part every ${PACE} ms (ms)`, samples);
}

/** In each of its animation frames, the page notes how long ago the parts that are new in it were set. */
async function timeParts(start) {
  const embed = document.getElementById('embed');
  const watch = () => {
    const delays = [];
    const marks = document.getElementsByTagName('time');
    const look = () => {
      while (delays.length < marks.length)
        delays.push(performance.timeOrigin + performance.now() - marks[delays.length].dateTime);
      requestAnimationFrame(look);
    };
    look();
    window.frameEmbed.connect({ methods: { delays: () => delays } });
  };
  embed.srcdoc = `<script>(${watch})()</script>${start}`;
  await embed.call('delays');
  await new Promise((resolve) => setTimeout(resolve, 500));
  for (let part = 0; part < 60; part++) {
    embed.srcdoc += `<p><time datetime="${performance.timeOrigin + performance.now()}">More words</time>`;
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
  return embed.call('delays');
}

async function latency(lab) {
  const samples = await lab.interleave({ 'after 2 KB': 2000, 'after 200 KB': 200_000 }, (length) =>
    lab.withPage(OURS, (page) => page.evaluate(timeParts, article(length))),
  );
  for (const [name, share] of [
    ['median', 0.5],
    ['95th percentile', 0.95],
  ]) {
    const title = `From setting a part to the animation frame that has it, ${name} (ms)`;
    printSamples(
      title,
      pluck(samples, (delays) => quantile(delays, share)),
    );
  }
}

export default async function streaming(lab) {
  await mainThread(lab);
  await latency(lab);
}
