// npm test -- [--browsers chromium,firefox,webkit|all] [--grep TEXT] [--whole] [--logs] [PATH...]
// Firefox and WebKit run a sample of each large matrix, unless --whole or --grep is given.
// TEST_TIMEOUT sets each test's limit in milliseconds.
// *.test.js runs in each browser; *.test.mjs runs once, in Node, and may drive Chromium from outside,
// so it runs only when Chromium is among the browsers.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join, relative, resolve, sep } from 'node:path';
import { run as runNodeTests } from 'node:test';
import { spec } from 'node:test/reporters';
import { parseArgs } from 'node:util';
import { engineNames, ensureBrowser } from './lib/browsers.mjs';
import { describeFailure, progressReporter } from './lib/progress.mjs';
import { ensureBuilt, ensureInstalled, filesIn, root } from './lib/project.mjs';

const { values: options, positionals: paths } = parseArgs({
  allowPositionals: true,
  options: {
    browsers: { type: 'string', default: 'chromium' },
    grep: { type: 'string' },
    whole: { type: 'boolean' },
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
  let counts = { passed: 0, skipped: 0, failures: [] };
  runner.on('message', (reported) => (counts = reported));
  const [code] = await once(runner, 'close');
  // The runner also exits with 1 for the tests that --grep leaves out.
  const crashed = code !== 0 && !(options.grep && counts.passed);
  if (crashed && !counts.failures.length) counts.failures.push(`The runner ended with code ${code}.`);
  return counts;
}

async function inNode() {
  const totals = { passed: 0, skipped: 0, failures: [] };
  const reportProgress = progressReporter('node', nodeFiles.length);
  for (const file of nodeFiles) {
    const counts = await runNodeFile(file);
    reportProgress(file, counts);
    totals.passed += counts.passed;
    totals.skipped += counts.skipped;
    totals.failures.push(...counts.failures);
  }
  return totals;
}

async function runNodeFile(file) {
  const counts = { passed: 0, skipped: 0, failures: [] };
  const events = runNodeTests({
    files: [join(root, file)],
    testNamePatterns: options.grep,
    timeout: 300_000,
  });
  events.on(
    'test:pass',
    ({ details, skip }) => details.type !== 'suite' && counts[skip ? 'skipped' : 'passed']++,
  );
  events.on('test:fail', ({ name, details: { error } }) => {
    if (error.failureType === 'subtestsFailed') return;
    counts.failures.push(describeFailure(file, [name], error.cause?.message ? error.cause : error));
  });
  let report = '';
  for await (const text of events.compose(new spec())) report += text;
  if (counts.failures.length || options.logs) process.stdout.write(report);
  return counts;
}

try {
  const unknown = engines.find((engine) => !engineNames.includes(engine));
  if (unknown) throw new Error(`Unknown browser "${unknown}". Choose from ${engineNames.join(', ')} or all.`);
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

const results = {};
if (browserFiles.length) for (const engine of engines) results[engine] = await inBrowser(engine);
if (nodeFiles.length) results.node = await inNode();

const table = {};
for (const [engine, { passed, skipped, failures }] of Object.entries(results)) {
  for (const failure of failures) console.log(`✖ ${engine} ${failure}`);
  table[engine] = { passed, failed: failures.length, skipped };
}
console.table(table);
const total = (key) => Object.values(table).reduce((sum, counts) => sum + counts[key], 0);
console.log(`${total('passed')} passed, ${total('failed')} failed`);
process.exitCode = total('failed') || !total('passed') ? 1 : 0;
