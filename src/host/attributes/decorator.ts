import type { ReactiveElement } from 'lit';
import { warnOnce } from '../warn.js';
import type { Parser } from './parsers.js';

/** Not a WeakMap: behind a script URL with `?ver=`, chunks import a second copy of this module. */
const VALUES = Symbol.for('frame-embed');

/** The properties that the author has set. One that is at its default is undefined here. */
export const authored = <T extends object>(element: T): Partial<T> =>
  ((element as Record<symbol, Partial<T>>)[VALUES] ??= {});

/**
 * A reactive property with an attribute. Unlike Lit's converters, `parse` also sees values that a framework
 * sets on the property. The field's initializer is the default, and without one that is null.
 */
export const attribute =
  (parse: Parser, name?: string) =>
  (prototype: ReactiveElement, key: string): void => {
    const attribute = name ?? key.replace(/[A-Z]/g, '-$&').toLowerCase();
    let initial: unknown = null;
    (prototype.constructor as typeof ReactiveElement).createProperty(key, { attribute, noAccessor: true });
    Object.defineProperty(prototype, key, {
      configurable: true,
      get(this: Record<string, unknown>) {
        return authored(this)[key] ?? initial;
      },
      set(this: ReactiveElement & Record<string, unknown>, value: unknown) {
        // A value that comes before the record has begun is the field's initializer.
        if (!(VALUES in this)) {
          initial = value;
          return;
        }
        const own = authored<Record<string, unknown>>(this);
        const [ownBefore, before] = [own[key], this[key]];
        const complain = (problem: string) => warnOnce(this, `"${attribute}" ${problem}.`);
        own[key] = value == null ? undefined : parse(value, complain);
        // Templates write an empty attribute for "not set".
        if (own[key] === undefined && value != null && value !== '') {
          complain('is not valid, so its default is used');
        }
        if (own[key] === ownBefore) return;
        this.requestUpdate(key, before);
        // Setting the default value changes nothing for Lit, but beats a service's default.
        this.requestUpdate();
      },
    });
  };
