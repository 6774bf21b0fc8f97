import { relative, resolve } from 'node:path';
import { root } from './project.mjs';

/** The browser runner wraps `console` in cursor movements, which a terminal needs and a log does not. */
const print = (line) => (process.stdout.isTTY ? console.log(line) : process.stdout.write(`${line}\n`));

const nameOf = (file) => relative(root, resolve(root, file));

/** A failure in a line or three, for the list that ends a run. A log is often cut to its end. */
export function describeFailure(file, titles, { message = '', stack = '' } = {}) {
  const reason = message.split('\n')[0].slice(0, 400);
  const place = stack.split('\n').find((line) => /\.test\.m?js/.test(line));
  return [[nameOf(file), ...titles].join(' › '), reason, place?.trim()].filter(Boolean).join('\n    ');
}

/**
 * Returns the function that prints a line for each test file as it ends. Files run one after another,
 * so a file's time is that since the last line. The first includes starting the browser.
 */
export function progressReporter(engine, fileCount) {
  let finished = 0;
  let lastEnd = performance.now();
  return (file, { passed, failures: { length: failed } }) => {
    const seconds = ((performance.now() - lastEnd) / 1000).toFixed(1);
    lastEnd = performance.now();
    finished++;
    const name = nameOf(file);
    const score = `${passed} of ${passed + failed}`;
    print(`${failed ? '✖' : '✔'} ${engine} ${finished}/${fileCount} ${name}: ${score} in ${seconds} s`);
  };
}
