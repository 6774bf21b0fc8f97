import type { LoadFacts } from '../../loading/context.js';
import type { Accept } from '../next-size.js';
import { warnOnce } from '../../warn.js';
import type { Size } from '../../../shared/size.js';
import { DeferredGrowth } from './deferred-growth.js';
import { SideGuard } from './side-guard.js';

export const warnOfLoop = ({ host }: LoadFacts): void =>
  warnOnce(host, 'Stopped a feedback loop: the page follows its frame (100vh, 100% or innerHeight).');

/** Stands between the reports and the frame, to end feedback loops. `history` has been accepted already. */
export function guardLoops(load: LoadFacts, history: Size[], accept: Accept): Accept {
  const growth = new DeferredGrowth(load);
  const guards = (['width', 'height'] as const).map((side) => {
    let stretch: Animation | undefined;
    const guard = new SideGuard({
      onLoop: () => warnOfLoop(load),
      apply(length, trial) {
        if (load.signal.aborted) return;
        // A test for a loop needs the frame to move.
        if (trial || stretch) growth.catchUp();
        else if (side === 'height') growth.expect(length);
        accept({ [side]: length }, trial);
      },
      // Many other scripts report no less than the frame's size, and would keep what it was stretched by.
      canStretch: () => !!load.contributed.fit?.().ours,
      stretch(pixels) {
        stretch?.cancel();
        // The percentage keeps a negative length from being clamped before it is added.
        const length = `calc(0% + ${pixels}px)`;
        const keyframes = { [side]: [length, length] };
        const timing = { composite: 'add', fill: 'both' } as const;
        stretch = pixels ? load.styledFrame?.animate(keyframes, timing) : undefined;
      },
    });
    for (const size of history) guard.take(size[side], true);
    load.on('document', () => guard.forgive());
    load.on('unsized', () => guard.forget());
    load.onEnd(() => guard.stop());
    return (size: Size) => guard.take(size[side]);
  });
  return (size) => {
    for (const guard of guards) guard(size);
    // A report with neither side asks for the box to be laid out again.
    if ((size.width ?? size.height) === undefined) accept(size);
  };
}
