// What holds now, from a banner's memory and its storage. Another tab changes only the storage.
import { type Cause, type Choices, type Vendor, attempt, choicesOf } from './vendor.js';

export interface Standing {
  choices: Choices;
  /** The choices are the visitor's own, and not defaults. */
  isAnswered: boolean;
  /** Something is allowed that the visitor could refuse. */
  allowsAny: boolean;
}

/** Whether going from one standing to the next refuses everything, and so also what was loaded once. */
export function isRejection(before: Standing, now: Standing, cause?: Cause): boolean {
  if (now.allowsAny || cause === 'start') return false;
  // Switching off the last group that was on says nothing about the others.
  if (before.allowsAny) return cause !== 'save';
  return now.isAnswered && !before.isAnswered;
}

/** Returns a function that gives the banner's standing, which is undefined until it has loaded. */
export function trackStanding(vendor: Vendor, asked: Set<string>): () => Standing | undefined {
  let memory: Choices | undefined;
  let stored: Choices | undefined;
  /** A yes in here that the memory lacks is one that the banner has seen and set aside, as when it asks anew. */
  let storedWithMemory: Choices | undefined;
  let essential: string[] = [];

  function update(inMemory: Choices): void {
    const inStorage = attempt(() => vendor.readStored?.());
    const groups = Object.keys(inMemory);
    essential = groups.filter((group) => vendor.isEssential(group));
    if (JSON.stringify(inMemory) !== JSON.stringify(memory)) {
      memory = inMemory;
      stored = inStorage;
      storedWithMemory = inStorage;
    } else if (inStorage) {
      stored = inStorage;
    } else if (stored && vendor.erasesToWithdraw) {
      stored = choicesOf(groups, () => false);
    }
  }

  function isAllowed(group: string): boolean {
    const inStorage = stored?.[group];
    if (inStorage === undefined || essential.includes(group)) return memory![group]!;
    return inStorage && (memory![group] || !storedWithMemory?.[group]);
  }

  return () => {
    // A banner that is being set up again, as for another language, has withdrawn nothing.
    const inMemory = attempt(() => vendor.read([...asked]));
    if (inMemory) update(inMemory);
    if (!memory) return undefined;
    const groups = Object.keys(memory);
    const choices = choicesOf(groups, isAllowed);
    return {
      choices,
      isAnswered: !!stored || !!attempt(() => vendor.isAnswered()),
      allowsAny: groups.some((group) => choices[group] && !essential.includes(group)),
    };
  };
}
