// "Load once" stores nothing, so no grant ends when the visitor takes it back. Each withdrawal is noted here instead.
import { pageState } from './banner.js';

const STORAGE_KEY = 'frame-embed-withdrawals';

/** Stands for "Reject all". */
export const EVERY_GROUP = '*';

const onThisPage = (): Map<string, number> => (pageState().withdrawals ??= new Map());

function inAnyTab(): Map<string, number> {
  try {
    return new Map(JSON.parse(localStorage.getItem(STORAGE_KEY)!));
  } catch {
    return new Map();
  }
}

/** A number that grows each time the group is withdrawn, in any tab. */
export function lastWithdrawal(group: string): number {
  const times = [onThisPage(), inAnyTab()].flatMap((notes) => [notes.get(group), notes.get(EVERY_GROUP)]);
  return Math.max(0, ...times.filter((time): time is number => Number.isFinite(time)));
}

/** For a withdrawal that this page has only learned of. Told to others this late, it would undo their newer choices. */
export function noteWithdrawal(group: string): void {
  // A clock may be coarse, or set back.
  onThisPage().set(group, Math.max(Date.now(), lastWithdrawal(group) + 1));
}

/** For a withdrawal that is made here and now. It is stored, because a page in the back/forward cache hears no message. */
export function shareWithdrawal(group: string): void {
  noteWithdrawal(group);
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify([...inAnyTab().set(group, lastWithdrawal(group))]));
  } catch {
    // Where storage is blocked, this page alone knows.
  }
}
