import fc from 'fast-check';
import { inspect } from '../../../src/shared/rpc/inspect.ts';
import { copyPlain } from '../../../src/shared/rpc/snapshot.ts';
import { attach, create, expect } from '../../support/browser.js';
import { anything, nest, shared } from './values.js';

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

describe('the size of a value', () => {
  const bytes = new ArrayBuffer(2000);
  const text = 'x'.repeat(2000);
  const large = {
    string: text,
    key: { [text]: 1 },
    'boxed string': Object(text),
    buffer: bytes,
    'small view of a large buffer': new Uint8Array(bytes, 0, 1),
    blob: new Blob([bytes]),
    file: new File([bytes], 'a'),
    'map key': new Map([[text, 1]]),
    'map value': new Map([[1, bytes]]),
    set: new Set([text]),
    error: new Error(text),
    'big integer': 1n << 16_000n,
    'regular expression': new RegExp(text),
    'image data': new ImageData(25, 20),
    'property of an array': Object.assign([], { text }),
    'property in the place of a hole': Object.assign(Array(1), { text }),
    'property named like a number': Object.assign([], { ['0'.repeat(2000)]: 1 }),
    'name of an exception': new DOMException('', text),
    'many numbers': Array(250).fill(0),
    'many empty strings': Array(2000).fill(''),
    'sparse array': Object.assign([], { length: 2 ** 32 - 1 }),
  };
  for (const [kind, value] of Object.entries(large)) {
    it(`counts a ${kind}`, () => expect(inspect({ value }, 1000).exceeds).to.equal('size'));
  }

  it('counts a shared object once, and survives cycles', () => {
    const cycle = { bytes, again: bytes };
    cycle.self = cycle;
    expect(inspect(cycle, 2100).exceeds).to.equal(undefined);
  });

  it('stops at the limit', () => {
    const trap = {
      text,
      get later() {
        throw new Error('Read past the limit');
      },
    };
    expect(inspect(trap, 1000).exceeds).to.equal('size');
  });

  it('is never passed by hiding a payload in any value', () => {
    const kinds = {
      withMap: true,
      withSet: true,
      withBigInt: true,
      withTypedArray: true,
      withBoxedValues: true,
    };
    const holds = (value) => inspect([value, bytes], 1999).exceeds === 'size' && !inspect(value, 1e7).exceeds;
    fc.assert(fc.property(fc.anything(kinds), holds), { seed: 13 });
  });
});

describe('the depth of a value', () => {
  class Link {
    constructor(next) {
      this.next = next;
    }
  }
  const wrappers = {
    arrays: (inner) => [inner],
    objects: (inner) => ({ inner }),
    instances: (inner) => new Link(inner),
    'keys of maps': (inner) => new Map([[inner, 1]]),
    sets: (inner) => new Set([inner]),
    'causes of errors': (cause) => new Error('', { cause }),
    'objects that are shared': (inner) => [inner, inner],
  };
  for (const [kind, wrap] of Object.entries(wrappers)) {
    it(`may be 1,000 levels of ${kind}`, () => {
      const found = [1000, 1001, 5000].map((levels) => inspect(nest(levels, wrap)).exceeds);
      expect(found).to.deep.equal([undefined, 'depth', 'depth']);
    });
  }

  it('counts a map from another window', () => {
    const { Map } = attach(create('iframe')).contentWindow;
    expect(inspect(new Map([[1, nest(1000)]])).exceeds).to.equal('depth');
  });

  it('is that of the path which a clone takes', () => {
    const nodes = Array.from({ length: 3000 }, () => ({}));
    nodes.forEach((node, index) => (node.previous = nodes[index - 1]));
    expect([inspect(nodes).exceeds, inspect(nodes.toReversed()).exceeds]).to.deep.equal([undefined, 'depth']);
  });
});

describe('the copy of a plain value', () => {
  it('is what structuredClone gives, and shares no object with the original', () => {
    const property = fc.property(fc.array(anything, { minLength: 1, maxLength: 2 }), (value) => {
      fc.pre(inspect(value).isPlain);
      expect(outline([value, copyPlain(value)])).to.deep.equal(outline([value, structuredClone(value)]));
    });
    fc.assert(property, { seed: 13, numRuns: 3000 });
  });

  it('is made of everyday values, and not of shared references, functions and symbols', () => {
    const everyday = [{ id: 1.5, name: 'a', tags: ['b', { on: true }], owner: null }, []];
    const values = [everyday, [shared, shared], { run() {} }, [Symbol()]];
    expect(values.map((value) => inspect(value).isPlain)).to.deep.equal([true, false, false, false]);
  });

  it('takes nothing from a page that has added to every object', () => {
    Object.prototype.added = 'to all';
    try {
      expect(Object.keys(copyPlain({ own: 1 }))).to.deep.equal(['own']);
    } finally {
      delete Object.prototype.added;
    }
  });

  it('keeps a key named __proto__ as a key', () => {
    const value = copyPlain(JSON.parse('{"__proto__":{"admin":true}}'));
    expect([JSON.stringify(value), value.admin]).to.deep.equal(['{"__proto__":{"admin":true}}', undefined]);
  });
});
