// Runs browser test files in one engine: node run-engine.mjs ENGINE FILE...
import { writeSync } from 'node:fs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter, startTestRunner } from '@web/test-runner';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { describeFailure, describeNote, progressReporter } from '../../scripts/lib/progress.mjs';
import { root } from '../../scripts/lib/project.mjs';
import { commandsPlugin } from './commands.mjs';
import { freePort, launchers } from './launchers.mjs';
import { startOrigins } from './server.mjs';

const [engine, ...files] = process.argv.slice(2);
// Otherwise each framed page fetches and compiles our scripts anew. The browser's profile ends with the run.
const origins = await startOrigins({ distHeaders: { 'cache-control': 'max-age=3600' } });

/** The runner would listen on every interface. */
const loopbackOnly = {
  name: 'loopback-only',
  serverStart({ server }) {
    const listen = server.listen.bind(server);
    server.listen = (options, ready) => listen({ ...options, host: '127.0.0.1' }, ready);
  },
};

/** The built files and the framed pages reach the browser untouched by the runner's transforms. */
function sameOriginFixtures(context, next) {
  if (!/^\/(t|dist|demo|test\/fixtures)\//.test(context.path)) return next();
  context.respond = false;
  // Koa starts from 404, which the runner would report as a missing file.
  context.status = 200;
  return origins.handle(context.req, context.res);
}

function testsIn(suite, outer = []) {
  if (!suite) return [];
  const titles = suite.name ? [...outer, suite.name] : outer;
  return [
    ...suite.tests.map((test) => ({ ...test, titles: [...titles, test.name] })),
    ...suite.suites.flatMap((inner) => testsIn(inner, titles)),
  ];
}

function count(sessions) {
  const counts = { passed: 0, skipped: 0 };
  const failures = [];
  for (const { testFile, testResults, errors, passed } of sessions) {
    const failedBefore = failures.length;
    for (const test of testsIn(testResults)) {
      // A test that --grep leaves out has no result.
      if (process.env.TEST_GREP && !test.passed && !test.error) continue;
      if (test.skipped || test.passed) counts[test.skipped ? 'skipped' : 'passed']++;
      else failures.push(describeFailure(testFile, test.titles, test.error));
    }
    // A file that crashed or timed out has no failed test to show for it.
    const broke = process.env.TEST_GREP ? errors.length : !passed;
    if (broke && failures.length === failedBefore) failures.push(describeFailure(testFile, [], errors[0]));
  }
  return { ...counts, failures };
}

const reportProgress = progressReporter(engine, files.length);
// Files run one after another. The first one's time includes starting the browser.
let fileStarted = performance.now();

const notes = [];
const notesPlugin = {
  name: 'notes',
  executeCommand({ command, payload, session }) {
    if (command === 'note') return notes.push(describeNote(session.testFile, payload));
  },
};

/** Tells of each file as it ends, and hands the totals to scripts/test.mjs. */
const tally = {
  reportTestFileResults({ testFile, sessionsForTestFile }) {
    reportProgress(testFile, count(sessionsForTestFile), fileStarted);
    fileStarted = performance.now();
  },
  onTestRunFinished: ({ sessions }) => process.send?.({ ...count(sessions), notes }),
};

// The runner stops at such an error, and its own report of it can be lost with its buffered console.
process.on('uncaughtExceptionMonitor', (error) => writeSync(2, `${engine}: ${error.stack ?? error}\n`));

await startTestRunner({
  readCliArgs: false,
  readFileConfig: false,
  config: {
    rootDir: root,
    files,
    port: await freePort(),
    nodeResolve: { exportConditions: ['browser', 'production'] },
    preserveSymlinks: true,
    browsers: [await launchers[engine]()],
    // Background tabs get no animation frames or focus.
    concurrency: 1,
    browserStartTimeout: 120_000,
    testsStartTimeout: 120_000,
    testsFinishTimeout: 600_000,
    testFramework: {
      config: { timeout: Number(process.env.TEST_TIMEOUT ?? 20_000), grep: process.env.TEST_GREP },
    },
    middleware: [sameOriginFixtures],
    plugins: [
      loopbackOnly,
      esbuildPlugin({ ts: true, target: 'es2022', tsconfig: `${root}tsconfig.json` }),
      sendKeysPlugin(),
      sendMousePlugin(),
      commandsPlugin,
      notesPlugin,
    ],
    browserLogs: Boolean(process.env.TEST_LOGS),
    reporters: [defaultReporter({ reportTestProgress: false }), tally],
  },
});
