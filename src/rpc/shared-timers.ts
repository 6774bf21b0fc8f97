import { startTimer } from '../timer.js';
import type { Schedule } from './bounded.js';

interface Group {
  due: Set<() => void>;
  timer?: number;
}

/** Calls made together with the same timeout share a timer. One each would take a third of a burst's time. */
export function shareTimers(): Schedule {
  const gathering = new Map<number, Group>();

  // This runs after the calls have been sent, so they do not wait for it.
  function start() {
    for (const [ms, group] of gathering) {
      if (group.due.size) group.timer = startTimer(() => group.due.forEach((expire) => expire()), ms);
    }
    gathering.clear();
  }

  return (expire, ms) => {
    if (!gathering.size) void Promise.resolve().then(start);
    const group = gathering.get(ms) ?? { due: new Set() };
    gathering.set(ms, group);
    group.due.add(expire);
    return () => {
      group.due.delete(expire);
      if (!group.due.size) clearTimeout(group.timer);
    };
  };
}
