import { describe, expect, importSource, it } from '../../support/source.mjs';

const { isLoopback } = await importSource('src/host/urls/mixed-content.ts');

describe('mixed content', () => {
  it('is let through on loopback only', () => {
    const hosts = ['a.example', '127.0.0.1:8', 'app.localhost', '127.0.0.1.example'];
    expect(hosts.map((host) => isLoopback(new URL(`http://${host}/`)))).to.deep.equal([
      false,
      true,
      true,
      false,
    ]);
  });
});
