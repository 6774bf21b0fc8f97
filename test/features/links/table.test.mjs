import fc from 'fast-check';
import { describe, expect, importSource, it } from '../../support/source.mjs';
import { around, cases, shortLinks } from './cases.js';

const { adviceFor } = await importSource('src/features/links/advice.ts');
const { addressOf, findEmbed } = await importSource('src/features/links/find-embed.ts');
const { mayBeService } = await importSource('src/features/links/hosts.ts');
const { services } = await importSource('src/features/links/table.ts');

const find = (link, provider = 'auto', changes = {}) =>
  findEmbed(new URL(link), provider, { ...around, ...changes });
const links = Object.values(cases).flatMap(([, ...rows]) => rows.map(([link]) => new URL(`https://${link}`)));

describe('the table of services', () => {
  for (const [name, [usualShape, ...rows]] of Object.entries(cases)) {
    it(`embeds ${name}`, () => {
      for (const [link, embedUrl, shape = usualShape] of rows) {
        const embed = find(`https://${link}`);
        expect([embed?.name, embed?.url.href, embed?.shape], link).to.eql([
          name,
          `https://${embedUrl ?? link}`,
          shape,
        ]);
        expect(embed.allow).to.match(/fullscreen$/);
        expect(find(embed.url).url.href, 'an embed URL stays').to.equal(embed.url.href);
      }
    });
  }

  it('has a case for every route, and the host test passes them all', () => {
    const patterns = services.flatMap(({ routes }) => routes.map(([pattern]) => pattern));
    expect(patterns.filter((pattern) => !links.some((link) => pattern.test(addressOf(link))))).to.eql([]);
    expect(links.filter((link) => !mayBeService(link))).to.eql([]);
    expect(mayBeService(new URL('https://forms.example/x.com/'))).to.equal(false);
  });

  it('embeds an http link over https', () => {
    for (const link of links) {
      expect(find(link.href.replace('https:', 'http:')).url.href).to.equal(find(link).url.href);
    }
  });

  it('knows the privacy policy of every service', () => {
    for (const link of links) expect(find(link).privacy, link.href).to.match(/^https:\/\/.*privacy/i);
  });

  it('gives no service a device or a sensor', () => {
    const features = links.flatMap((link) => find(link, 'auto', { play: true }).allow.split('; '));
    expect([...new Set(features)].sort()).to.eql([
      'autoplay',
      'clipboard-write',
      'encrypted-media',
      'fullscreen',
      'picture-in-picture',
      'web-share',
    ]);
  });

  it('names the host only to the services that refuse to play otherwise', () => {
    const namesOf = (test) => [
      ...new Set(
        links
          .map((link) => find(link))
          .filter(test)
          .map(({ name }) => name),
      ),
    ];
    expect(namesOf(({ needsReferrer }) => needsReferrer)).to.eql(['YouTube']);
    expect(namesOf(({ url }) => around.hostnames.some((name) => url.href.includes(name)))).to.eql(['Twitch']);
  });

  it('gives Vimeo what its own embed code does', () => {
    expect(find('https://vimeo.com/123').allow).to.equal(
      'autoplay; clipboard-write; encrypted-media; picture-in-picture; web-share; fullscreen',
    );
  });

  it('lets SoundCloud start, and play protected tracks', () => {
    expect(find('https://soundcloud.com/band/song').allow).to.equal('autoplay; encrypted-media; fullscreen');
  });

  it('asks for the full link in place of a short one', () => {
    for (const link of shortLinks.map((address) => new URL(`https://${address}`))) {
      expect([mayBeService(link), find(link)], link.href).to.eql([true, undefined]);
      expect(adviceFor(link, false).message).to.include('paste the full link');
    }
  });

  it('says why there is nothing to embed, where that is certain', () => {
    const advice = (link) => adviceFor(new URL(`https://${link}`), !!find(`https://${link}`))?.message;
    expect(advice('youtube.com/playlist?list=WL')).to.include('public playlist');
    expect(advice('www.dropbox.com/scl/fo/a1/h?rlkey=k&dl=0')).to.include('Dropbox folder');
    expect(advice('www.openstreetmap.org/node/1')).to.include('no position');
    expect(advice('www.dropbox.com/s/a1/all.zip?dl=1')).to.equal(undefined);
    expect(advice('youtube.com/playlist?list=PL1')).to.equal(undefined);
  });

  it('matches whole host names', () => {
    for (const { host, pathname, search, hash } of links) {
      for (const other of [
        `${host}.evil.example`,
        `${host}:8443`,
        `${host}@evil.example`,
        `evil.example/${host}`,
      ]) {
        expect(find(`https://${other}${pathname}${search}${hash}`), other).to.equal(undefined);
      }
    }
    expect(find('https://notyoutube.com/watch?v=abc')).to.equal(undefined);
  });

  it('leaves alone a link that names nothing to embed', () => {
    const pages = [
      'youtube.com/watch',
      'youtube.com/watch?v=../x',
      'twitch.tv/directory',
      'google.com/maps',
      'openstreetmap.org/',
      'google.com/maps/dir/',
      'google.com/url?q=https://forms.example/',
      'calendar.google.com/calendar/u/0?cid=%%',
      'drive.google.com/uc?export=download&id=1a',
      'facebook.com/watch',
    ];
    for (const link of pages) expect(find(`https://${link}`), link).to.equal(undefined);
    expect(find('https://youtu.be/abc', 'none')).to.equal(undefined);
  });

  it('takes a Mastodon path only when told to', () => {
    const link = 'https://social.example/@someone/1099';
    expect(find(link)).to.equal(undefined);
    const { url, resizeProtocol } = find(link, 'mastodon');
    expect([url.href, resizeProtocol]).to.eql([`${link}/embed`, 'mastodon']);
    for (const same of [
      url,
      'https://social.example/users/someone/statuses/1099',
      'https://social.example/deck/@someone/1099',
    ]) {
      expect(find(same, 'mastodon').url.href).to.equal(url.href);
    }
  });

  it('plays a video after a click, unless its embed URL says not to', () => {
    const play = (link) => find(`https://${link}`, 'auto', { play: true });
    expect(play('youtu.be/abc').url.search).to.equal('?autoplay=1');
    expect(play('www.youtube.com/embed/abc?autoplay=0').url.search).to.equal('?autoplay=0');
    expect(play('twitch.tv/speedruns').url.searchParams.getAll('autoplay')).to.eql(['true']);
    expect(play('twitch.tv/speedruns').allow).to.equal('autoplay; fullscreen');
    expect(play('tally.so/r/wA1').url.search).to.equal('?dynamicHeight=1');
  });

  it('has a poster for a YouTube video, but not for a playlist', () => {
    expect(find('https://youtu.be/abc').poster).to.equal('https://i.ytimg.com/vi/abc/hqdefault.jpg');
    expect(find('https://youtube.com/playlist?list=PL1').poster).to.equal(undefined);
  });

  it('never throws, and never leaves the services, whatever is added to a link', () => {
    const origins = new Set(links.flatMap((link) => [link.origin, find(link).url.origin]));
    const piece = fc.oneof(
      fc.string(),
      fc.constantFrom('/', '//evil.example', '@', '\\', '..', '%', '?v=', '#map=', '$1'),
    );
    const property = fc.property(
      fc.constantFrom(...links),
      fc.nat(60),
      fc.array(piece),
      (link, at, pieces) => {
        const rest = link.href.slice(link.origin.length + 1);
        const embed = find(`${link.origin}/${rest.slice(0, at)}${pieces.join('')}${rest.slice(at)}`);
        return !embed || origins.has(embed.url.origin);
      },
    );
    fc.assert(property, { seed: 6, numRuns: 2000 });
  });
});
