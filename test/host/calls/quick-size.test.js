import fc from 'fast-check';
import { isSurelyWithin } from '../../../src/host/calls/quick-size.ts';
import { isLargerThan } from '../../../src/host/messaging/message-size.ts';
import { anything } from '../../shared/rpc/values.js';
import { expect } from '../../support/browser.js';

describe('the quick answer on a size', () => {
  it('is never yes where the full count is over the limit', () => {
    const property = fc.property(fc.array(anything, { maxLength: 2 }), (value) => {
      const limits = Array.from({ length: 300 }, (_, limit) => limit);
      const least = limits.find((limit) => isSurelyWithin(value, limit));
      fc.pre(least !== undefined);
      expect(isLargerThan(value, least)).to.equal(false);
    });
    fc.assert(property, { seed: 13, numRuns: 1000 });
  });

  it('is yes for everyday values', () => {
    const values = [undefined, 1, '', [{ id: 1.5, name: 'a', tags: ['b', { on: true }], owner: null }]];
    expect(values.filter((value) => !isSurelyWithin(value, Infinity))).to.deep.equal([]);
  });

  it('is no, and soon, for what is deep, endless or hidden', () => {
    const nest = (wrap, levels = 1e5) => Array(levels).fill().reduce(wrap, 1);
    const cycle = {};
    cycle.self = cycle;
    const big = 'x'.repeat(2e6);
    const values = [
      ...[
        nest((inner) => [inner]),
        nest((inner) => ({ a: inner, b: inner })),
        nest((inner) => Array(100).fill(inner), 10),
        cycle,
        Array(2 ** 32 - 1),
      ],
      ...[
        Object.assign([], { big }),
        Object.assign(Array(1), { big }),
        { [big]: 1 },
        new Set([big]),
        9n ** 9999n,
      ],
    ];
    expect(values.map((value) => isSurelyWithin(value, Infinity))).not.to.include(true);
  });
});
