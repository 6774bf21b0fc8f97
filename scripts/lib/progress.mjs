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

/** Starts a line about something that a test had to put up with, such as a repeated click. */
export const NOTE = '↻';

export const describeNote = (file, text) => `${nameOf(file)} › ${text}`;

/** Returns the function that prints a line for each test file as it ends. `started` is a `performance.now()`. */
export function progressReporter(engine, fileCount) {
  let finished = 0;
  return (file, { passed, failures: { length: failed } }, started) => {
    const seconds = ((performance.now() - started) / 1000).toFixed(1);
    finished++;
    const name = nameOf(file);
    const score = `${passed} of ${passed + failed}`;
    print(`${failed ? '✖' : '✔'} ${engine} ${finished}/${fileCount} ${name}: ${score} in ${seconds} s`);
  };
}
