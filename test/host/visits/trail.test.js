import { methodOf } from '../../../src/child/cookies/reload.ts';
import { Trail } from '../../../src/host/visits/trail.ts';
import { expect } from '../../support/browser.js';

describe('the trail of an app', () => {
  /** Each step is where a form was posted to, if anywhere, and the page that came. */
  function lastMethod(...steps) {
    const trail = new Trail();
    const methods = steps.map(([action, url, how]) => {
      trail.post(action);
      return trail.arrive({ url, redirected: how === 'redirect', again: how === 'again' });
    });
    return methods.at(-1);
  }
  const link = (url, how) => [undefined, url, how];

  for (const [what, steps, expected] of [
    ['the first page', [link('/a')], undefined],
    ['a link', [link('/a'), link('/b')], 'GET'],
    ['a form', [link('/a'), ['/save#top', '/save']], 'POST'],
    ['a form that redirects to its own address', [link('/a'), ['/b', '/b', 'redirect']], 'GET'],
    ['a form that redirects by way of another site', [link('/a'), ['/sign-in', '/b']], 'GET'],
    ['a link to where a form has been', [['/b', '/b'], link('/b')], 'GET'],
    ['Back to an answer', [['/save', '/save'], link('/b'), link('/save', 'again')], 'POST'],
    ['Back to a page that posted to itself', [link('/a'), ['/a', '/a'], link('/a', 'again')], 'GET'],
  ])
    it(`takes ${what} for ${expected ?? 'unknown'}`, () => expect(lastMethod(...steps)).to.equal(expected));
});

describe("a page's own method", () => {
  const hostOrigin = 'https://portal.example';
  for (const [what, arrival, expected] of [
    ["the host's request", { referrer: hostOrigin, told: {} }, 'GET'],
    ["the host's form", { referrer: hostOrigin, told: { method: 'POST' } }, 'POST'],
    ['the request of a host that tells nothing', { referrer: hostOrigin }, undefined],
    ['a link in the app', { referrer: location.origin, told: { method: 'GET' } }, 'GET'],
    ['what a page of the app without the script led to', { referrer: location.origin, told: {} }, 'POST'],
    ['what another site led to', { referrer: 'https://pay.example', told: { method: 'GET' } }, 'POST'],
    ['the redirect after that', { referrer: 'https://pay.example', redirected: true }, 'GET'],
  ])
    it(`is ${expected ?? 'unknown'} for ${what}`, () =>
      expect(methodOf({ hostOrigin, ...arrival })).to.equal(expected));
});
