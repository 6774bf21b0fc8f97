// An element that is upgraded as its tag is defined may have been in the page for any length of time.

let isDefining = false;

export function noteDefinition(): void {
  isDefining = true;
  queueMicrotask(() => (isDefining = false));
}

export const isBeingDefined = (): boolean => isDefining;
