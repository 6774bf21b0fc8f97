import type { Size } from '../../shared/size.js';
import type { LoadFacts } from '../loading/context.js';
import type { Load } from '../loading/load.js';
import { guardLoops, warnOfLoop } from './loop-guard/loop-guard.js';
import { watchNativeSize } from './native.js';
import { ECHO_TIME, pageOptions, nextLength, type Accept } from './next-size.js';

/** So many reports in quick succession call for the loop guard. */
const QUICK_REPORTS = 6;

/** Gathers a load's size reports, whichever way they arrive, and passes on those that count. */
export function takeReports(load: Load, accept: Accept): void {
  const guarded = guardQuickRuns(load, accept);

  load.on('size', (report) => {
    const { width, height }: Size = load.contributed.filterSize?.(report) ?? report.size;
    if (report.size.loop) warnOfLoop(load);
    guarded({ width: nextLength(width), height: nextLength(height) });
  });
  load.on('child', (message) => message.type === 'size' && load.reportSize(message, load.child!.origin));
  // That takes styles on the iframe itself, from before its page loads.
  load.on('frame', (frame) => load.request.source.wrapped || watchNativeSize(load, frame));
  instructChild(load);
}

function guardQuickRuns(load: LoadFacts, accept: Accept): Accept {
  let guarded: Accept | undefined;
  let run: Size[] = [];
  let reportedAt = 0;
  return (size) => {
    if (guarded) return guarded(size);
    if (performance.now() - reportedAt > ECHO_TIME) run = [];
    reportedAt = performance.now();
    run.push(size);
    accept(size);
    if (run.length === QUICK_REPORTS) guarded = guardLoops(load, run, accept);
  };
}

/** Tells each child script how to measure, and again when that changes. */
function instructChild(load: LoadFacts): void {
  let told = '';
  const tell = (): void => {
    if (!load.child) return;
    const options = pageOptions(load);
    const latest = JSON.stringify(options);
    if (latest !== told) load.child.send({ type: 'measure', ...options });
    told = latest;
  };
  load.on('update', tell);
  load.on('child', ({ type }) => {
    if (type !== 'hello') return;
    told = '';
    tell();
  });
}
