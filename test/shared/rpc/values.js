// Values of every kind, with the oddities that a copy or a count can miss.
import fc from 'fast-check';

const define = (object, [key, value]) =>
  Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
export const shared = { used: 'twice' };
const cycle = [];
cycle.push(cycle);

const key = fc.constantFrom(
  'a',
  'b',
  '',
  '0',
  '1',
  '01',
  '-0',
  'toJSON',
  '__proto__',
  'constructor',
  'a long name',
);
const odd = fc.constantFrom(
  ...[undefined, NaN, -0, Infinity, 10n, '\ud800', Symbol(), () => {}, shared, shared, cycle, Array(1)],
  ...[new Date(5), /a/, new Map([[1, 2]]), new Uint8Array(2), Object('a'), Object.create(Array.prototype)],
);
export const { anything } = fc.letrec((tie) => {
  const properties = fc.array(fc.tuple(key, tie('anything')), { maxLength: 2 });
  const list = fc.array(tie('anything'), { maxLength: 3 });
  return {
    anything: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.constantFrom(null, true, false), fc.double(), fc.string(), odd),
      list,
      properties.map((all) => all.reduce(define, {})),
      fc.tuple(fc.nat(2), properties).map(([length, all]) => all.reduce(define, Array(length))),
    ),
  };
});

/** A value that is so many levels deep. */
export const nest = (levels, wrap = (inner) => [inner]) => Array(levels).fill().reduce(wrap, 1);
