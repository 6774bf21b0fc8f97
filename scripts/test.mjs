// npm test -- [--browsers chromium,firefox,webkit|all] [--grep TEXT] [--whole] [--jobs N] [--logs] [PATH...]
// Firefox and WebKit run a sample of each large matrix, unless --whole or --grep is given.
// A job is one engine's files in turn, or one *.test.mjs. --jobs says how many run at once.
// TEST_TIMEOUT sets each test's limit in milliseconds.
// *.test.js runs in each browser; *.test.mjs runs once, in Node, and may drive Chromium from outside,
// so it runs only when Chromium is among the browsers.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join, relative, resolve, sep } from 'node:path';
import { run as runNodeTests } from 'node:test';
import { spec } from 'node:test/reporters';
import { parseArgs } from 'node:util';
import { engineNames, ensureBrowser } from './lib/browsers.mjs';
import { NOTE, describeFailure, describeNote, progressReporter } from './lib/progress.mjs';
import { ensureBuilt, ensureInstalled, filesIn, root } from './lib/project.mjs';

const { values: options, positionals: paths } = parseArgs({
  allowPositionals: true,
  options: {
    browsers: { type: 'string', default: 'chromium' },
    grep: { type: 'string' },
    whole: { type: 'boolean' },
    jobs: { type: 'string', default: '1' },
    logs: { type: 'boolean' },
  },
});
const engines = options.browsers === 'all' ? engineNames : options.browsers.split(',');
// As a shell completes them: ./test/host/, or a path from the folder that npm was run in.
const prefixes = paths.map((path) =>
  relative(root, resolve(process.env.INIT_CWD ?? root, path)).replaceAll(sep, '/'),
);
const files = filesIn('test');
const isFolder = (prefix) => files.some((file) => file.startsWith(`${prefix}/`));
const isUnder = (file) => (prefix) => file.startsWith(isFolder(prefix) ? `${prefix}/` : prefix);
const chosen = files.filter((file) => !paths.length || prefixes.some(isUnder(file)));
const browserFiles = chosen.filter((file) => file.endsWith('.test.js'));
const chosenForNode = chosen.filter((file) => file.endsWith('.test.mjs'));
const nodeFiles = engines.includes('chromium') ? chosenForNode : [];

const noCounts = () => ({ passed: 0, skipped: 0, failures: [], notes: [] });

async function inBrowser(engine) {
  const env = {
    ...process.env,
    TEST_GREP: options.grep ?? '',
    TEST_LOGS: options.logs ? '1' : '',
    TEST_WHOLE: options.whole || options.grep ? '1' : '',
  };
  const runner = fork(join(root, 'test/support/run-engine.mjs'), [engine, ...browserFiles], {
    cwd: root,
    env,
  });
  let counts = noCounts();
  runner.on('message', (reported) => (counts = reported));
  const [code] = await once(runner, 'close');
  // The runner also exits with 1 for the tests that --grep leaves out.
  const crashed = code !== 0 && !(options.grep && counts.passed);
  if (crashed && !counts.failures.length) counts.failures.push(`The runner ended with code ${code}.`);
  return counts;
}

const reportNodeProgress = progressReporter('node', nodeFiles.length);

async function inNode(file) {
  const started = performance.now();
  const counts = noCounts();
  const events = runNodeTests({
    files: [join(root, file)],
    testNamePatterns: options.grep,
    timeout: 600_000,
  });
  events.on(
    'test:pass',
    ({ details, skip }) => details.type !== 'suite' && counts[skip ? 'skipped' : 'passed']++,
  );
  events.on('test:fail', ({ name, details: { error } }) => {
    if (error.failureType === 'subtestsFailed') return;
    counts.failures.push(describeFailure(file, [name], error.cause?.message ? error.cause : error));
  });
  events.on('test:stdout', ({ message }) => {
    for (const line of message.split('\n')) {
      if (line.startsWith(NOTE)) counts.notes.push(describeNote(file, line.slice(NOTE.length).trim()));
    }
  });
  let report = '';
  for await (const text of events.compose(new spec())) report += text;
  if (counts.failures.length || options.logs) process.stdout.write(report);
  reportNodeProgress(file, counts, started);
  return counts;
}

try {
  const unknown = engines.find((engine) => !engineNames.includes(engine));
  if (unknown) throw new Error(`Unknown browser "${unknown}". Choose from ${engineNames.join(', ')} or all.`);
  if (!/^[1-9]\d*$/.test(options.jobs)) throw new Error(`--jobs must be 1 or more, not "${options.jobs}".`);
  if (chosenForNode.length > nodeFiles.length) {
    console.log(
      `Leaving out ${chosenForNode.length} *.test.mjs, which run only with --browsers chromium or all.`,
    );
  }
  if (!browserFiles.length && !nodeFiles.length)
    throw new Error(`No test files to run in ${paths.join(', ')}.`);
  ensureInstalled();
  engines.forEach(ensureBrowser);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
ensureBuilt();

// Each job has its own browser, with its own focus and pointer, and its own servers. The long ones start first.
const jobs = [
  ...(browserFiles.length ? engines : []).map((engine) => ({ engine, run: () => inBrowser(engine) })),
  ...nodeFiles.map((file) => ({ engine: 'node', run: () => inNode(file) })),
];
const waiting = [...jobs];
const isEngineToFinish = ({ engine, counts }) => engine !== 'node' && !counts;
async function work(lane) {
  // An engine waits for frames and timers half of the time, but a Node file keeps a core busy.
  const hasRoom = () => lane < availableParallelism() || jobs.some(isEngineToFinish);
  while (waiting.length && hasRoom()) {
    const job = waiting.shift();
    job.counts = await job.run();
  }
}
await Promise.all(jobs.slice(0, Number(options.jobs)).map((_, lane) => work(lane)));

for (const { engine, counts } of jobs)
  for (const note of counts.notes) console.log(`${NOTE} ${engine} ${note}`);
const table = {};
for (const { engine, counts } of jobs) {
  for (const failure of counts.failures) console.log(`✖ ${engine} ${failure}`);
  const row = (table[engine] ??= { passed: 0, failed: 0, skipped: 0 });
  row.passed += counts.passed;
  row.failed += counts.failures.length;
  row.skipped += counts.skipped;
}
console.table(table);
const total = (key) => Object.values(table).reduce((sum, counts) => sum + counts[key], 0);
console.log(`${total('passed')} passed, ${total('failed')} failed`);
process.exitCode = total('failed') || !total('passed') ? 1 : 0;
