import type { PropType } from '../../shared/embed-types.js';

export interface Prop {
  readonly name: string;
  readonly attribute: string;
  readonly type: PropType;
  readonly initial: unknown;
}

const isRecord = (value: unknown): boolean => typeof value === 'object' && !!value && !Array.isArray(value);

/** A copy that can cross to the page. A framework's reactive proxy can only do so as JSON. */
export function sendable(value: unknown): unknown {
  if (typeof value !== 'object') return value;
  try {
    return structuredClone(value);
  } catch {
    return JSON.parse(JSON.stringify(value));
  }
}

function readData(given: unknown, isRight: (value: unknown) => boolean): unknown {
  try {
    const value: unknown = typeof given === 'string' ? JSON.parse(given) : given;
    sendable(value);
    return isRight(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function readBoolean(given: unknown, attribute: string): boolean | undefined {
  // React 18 and many templates write "false".
  const word = String(given).trim().toLowerCase();
  if (word === 'false') return false;
  return ['', 'true', attribute].includes(word) || undefined;
}

/** Reads an attribute's text or a property's value. Returns undefined for one that is not of the prop's type. */
export function readProp({ type, attribute }: Omit<Prop, 'initial'>, given: unknown): unknown {
  const isPlain = typeof given === 'string' || typeof given === 'number';
  switch (type) {
    case String:
      return isPlain ? String(given) : undefined;
    case Number:
      return isPlain && String(given).trim() && Number.isFinite(Number(given)) ? Number(given) : undefined;
    case Boolean:
      return readBoolean(given, attribute);
    default:
      return readData(given, type === Array ? Array.isArray : isRecord);
  }
}
