const warned = new WeakMap<object, Set<string>>();

/** A framed page can invent causes without end, by moving from origin to origin. */
const MOST_WARNINGS = 50;

/** Logs a message once per element. Keep URL queries out of it: they can hold secrets. */
export function warnOnce(element: object, message: string): void {
  const seen = warned.get(element) ?? new Set();
  if (seen.has(message) || seen.size >= MOST_WARNINGS) return;
  warned.set(element, seen.add(message));
  console.warn(`frame-embed: ${message}`);
}
