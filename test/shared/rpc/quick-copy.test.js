import fc from 'fast-check';
import { isLargerThan } from '../../../src/host/messaging/message-size.ts';
import { quickCopy as copyEntry } from '../../../src/shared/rpc/quick-copy.ts';
import { expect } from '../../support/browser.js';

/** The copy of an entry's value. */
function quickCopy(value) {
  const copy = copyEntry(['return', 1, value]);
  return copy && { value: copy.value[2], size: copy.size };
}

const define = (object, [key, value]) =>
  Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
const shared = { used: 'twice' };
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
const { anything } = fc.letrec((tie) => {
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

/** All that tells two values apart, with the order of keys, holes, and which objects are the same one. */
function outline(value, seen = []) {
  if (Object(value) !== value) return `${typeof value} ${Object.is(value, -0) ? '-0' : String(value)}`;
  if (seen.includes(value)) return seen.indexOf(value);
  seen.push(value);
  return [
    Object.prototype.toString.call(value),
    [Object.prototype, Array.prototype].indexOf(Object.getPrototypeOf(value)),
    Reflect.ownKeys(value).map((name) => [name, outline(value[name], seen)]),
  ];
}

/** Checks values that are copied. Those that are declined go to `structuredClone`, and do not count as a run. */
function holdsForCopies(check) {
  const property = fc.property(fc.array(anything, { minLength: 1, maxLength: 2 }), (value) => {
    const copy = quickCopy(value);
    fc.pre(!!copy);
    check(copy, value);
  });
  fc.assert(property, { seed: 13, numRuns: 3000 });
}

describe('a quick copy', () => {
  it('is what structuredClone gives, and shares no object with the original', () => {
    holdsForCopies((copy, value) => {
      expect(outline([value, copy.value])).to.deep.equal(outline([value, structuredClone(value)]));
    });
  });

  it('is so for any value at all, or is declined', () => {
    const kinds = {
      withMap: true,
      withDate: true,
      withBigInt: true,
      withSparseArray: true,
      withNullPrototype: true,
    };
    const property = fc.property(fc.anything(kinds), (value) => {
      const copy = quickCopy(value);
      if (copy) expect(copy.value).to.deep.equal(structuredClone(value));
    });
    fc.assert(property, { seed: 13 });
  });

  it('has a finite size only if JSON keeps it, and the host never counts more', () => {
    holdsForCopies(({ value, size }) => {
      fc.pre(size < Infinity);
      const text = JSON.stringify(value);
      expect(outline(JSON.parse(text))).to.deep.equal(outline(value));
      expect(value.some((part) => isLargerThan(part, Math.min(size, text.length * 8)))).to.equal(false);
    });
  });

  it('is made of everyday values, and not of long lists', () => {
    const value = [{ id: 1.5, name: 'a', tags: ['b', { on: true }], owner: null }, []];
    expect(quickCopy(value).value).to.deep.equal(value);
    expect(quickCopy(value).size).to.be.below(200);
    expect(quickCopy(undefined)).to.deep.equal({ value: undefined, size: Infinity });
    expect(quickCopy([Array(1000).fill(1)])).to.equal(false);
  });

  it('copies plain data all the way down', () => {
    const value = { list: [{ id: 1 }] };
    const copy = quickCopy([value]);
    value.list[0].id = 2;
    expect(copy.value).to.deep.equal([{ list: [{ id: 1 }] }]);
  });

  it('leaves a value that it declines as it was', () => {
    const value = [{ at: new Date(5) }];
    const entry = ['return', 1, value];
    expect([copyEntry(entry), entry[2] === value, value]).to.deep.equal([false, true, [{ at: new Date(5) }]]);
  });

  it('takes nothing from a page that has added to every object', () => {
    Object.prototype.added = ['to all'];
    try {
      expect(Object.keys(quickCopy({ own: 1 }).value)).to.deep.equal(['own']);
    } finally {
      delete Object.prototype.added;
    }
  });

  it('keeps a key named __proto__ as a key', () => {
    const { value } = quickCopy(JSON.parse('{"__proto__":{"admin":true}}'));
    expect([JSON.stringify(value), value.admin]).to.deep.equal(['{"__proto__":{"admin":true}}', undefined]);
  });

  it('declines shared references, functions and symbols', () => {
    expect([[shared, shared], { run() {} }, [Symbol()]].filter(quickCopy)).to.deep.equal([]);
  });

  it('reads a getter once', () => {
    let reads = 0;
    const counter = Object.defineProperty({}, 'count', { enumerable: true, get: () => ++reads });
    expect([...quickCopy([counter]).value, reads]).to.deep.equal([{ count: 1 }, 1]);
  });
});
