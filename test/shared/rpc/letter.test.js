import fc from 'fast-check';
import { isLargerThan } from '../../../src/host/messaging/message-size.ts';
import { writeLetter } from '../../../src/shared/rpc/letter.ts';
import { expect } from '../../support/browser.js';
import { anything, shared } from './values.js';

/** Nothing for a value that is left to `structuredClone`, whether or not that takes it. */
function jsonFor(value) {
  try {
    return writeLetter(['return', 1, value]).json;
  } catch (error) {
    if (error.name !== 'DataCloneError') throw error;
  }
}
const readBack = (json) => JSON.parse(json)[2];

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

/** Checks values that go as JSON. Those that are declined go to `structuredClone`, and do not count as a run. */
function holdsForJson(check) {
  const property = fc.property(fc.array(anything, { minLength: 1, maxLength: 2 }), (value) => {
    const json = jsonFor(value);
    fc.pre(!!json);
    check(json, value);
  });
  fc.assert(property, { seed: 13, numRuns: 3000 });
}

describe('the JSON of an entry', () => {
  it('reads back as what structuredClone gives', () => {
    holdsForJson((json, value) => {
      expect(outline(readBack(json))).to.deep.equal(outline(structuredClone(value)));
    });
  });

  it('does so for any value at all, or is declined', () => {
    const kinds = {
      withMap: true,
      withDate: true,
      withBigInt: true,
      withSparseArray: true,
      withNullPrototype: true,
    };
    const property = fc.property(fc.anything(kinds), (value) => {
      const json = jsonFor(value);
      if (json) expect(readBack(json)).to.deep.equal(structuredClone(value));
    });
    fc.assert(property, { seed: 13 });
  });

  it('has a character for every 8 bytes that the host counts', () => {
    holdsForJson((json, value) => {
      expect(isLargerThan(value, JSON.stringify(readBack(json)).length * 8)).to.equal(false);
    });
  });

  it('is made of everyday values and of no result, and not of long lists or texts', () => {
    const value = [{ id: 1.5, name: 'a', tags: ['b', { on: true }], owner: null }, []];
    expect(readBack(jsonFor(value))).to.deep.equal(value);
    expect(writeLetter(['return', 1]).json).to.equal('["return",1]');
    expect([[Array(1000).fill(1)], 'x'.repeat(5000)].filter(jsonFor)).to.deep.equal([]);
  });

  it('takes nothing from a page that has added to every object', () => {
    Object.prototype.added = 'to all';
    try {
      expect(jsonFor({ own: 1 })).to.equal('["return",1,{"own":1}]');
    } finally {
      delete Object.prototype.added;
    }
  });

  it('keeps a key named __proto__ as a key', () => {
    const value = readBack(jsonFor(JSON.parse('{"__proto__":{"admin":true}}')));
    expect([JSON.stringify(value), value.admin]).to.deep.equal(['{"__proto__":{"admin":true}}', undefined]);
  });

  it('is declined for undefined, shared references, functions and symbols', () => {
    expect([undefined, [shared, shared], { run() {} }, [Symbol()]].filter(jsonFor)).to.deep.equal([]);
  });
});

describe('a letter', () => {
  it('keeps a value as it was, all the way down, as JSON or as a clone', () => {
    const item = { id: 1 };
    const plain = writeLetter(['return', 1, { list: [item] }]);
    const dated = writeLetter(['return', 1, { list: [item], at: new Date(5) }]);
    item.id = 2;
    expect(readBack(plain.json)).to.deep.equal({ list: [{ id: 1 }] });
    expect([dated.json, dated.value[2]]).to.deep.equal([undefined, { list: [{ id: 1 }], at: new Date(5) }]);
  });
});
