// `home` is the URL that the frame loads when the host's address holds no path for it.
import { isFixedIn, nameOf, pairsOf, toPair, withPairs } from '../../host/urls/query.js';

/** The parameters that belong to the inner page, rather than to the author. */
function ownPairs(url: URL, home: URL): string[] {
  const isFixed = isFixedIn(home);
  return pairsOf(url).filter((pair) => !isFixed(nameOf(pair)));
}

const folderOf = ({ pathname }: URL): string => pathname.slice(0, pathname.lastIndexOf('/') + 1);

/**
 * The page that a visitor's `path` names. Nothing, unless it is a plain path. The author's parameters and password
 * go only to pages in the folder of `home`, since strangers may have a page elsewhere on its origin.
 */
export function followPath(home: URL, path: string): URL | undefined {
  const [pathname = ''] = path.split(/[?#]/);
  // A URL parser drops tabs and line breaks and reads `\` as `/`; some servers decode `%2f` before they resolve `..`.
  const plain =
    /^\/(?!\/)[^\\\p{Cc}]*$/u.test(pathname) &&
    !/(\/|%2f|%5c)(\.|%2e){1,2} *($|[/;]|%2f|%5c)/i.test(pathname);
  if (!plain || !/^https?:$/.test(home.protocol)) return undefined;
  const url = new URL(path, home.origin);
  if (!url.pathname.startsWith(folderOf(home))) return withPairs(url, ownPairs(url, home));
  return withPairs(new URL(path, home), [...pairsOf(home), ...ownPairs(url, home)]);
}

/**
 * What the host's address should hold for `url`: null at home, and undefined on another origin.
 * The author's parameters, which may hold a token, stay out of it.
 */
export function pathOf(url: URL, home: URL): string | null | undefined {
  if (url.origin !== home.origin) return undefined;
  const [path, homePath] = [url, home].map(
    (page) => page.pathname + withPairs(page, ownPairs(page, home)).search + page.hash,
  );
  return path === homePath ? null : path;
}

/** The host's address with one parameter set, or removed for null. The others keep their place and spelling. */
export function withHostParam(address: URL, name: string, path: string | null): URL {
  const pairs = pairsOf(address);
  const place = pairs.findIndex((pair) => nameOf(pair) === name);
  const others = pairs.filter((pair) => nameOf(pair) !== name);
  if (path !== null)
    others.splice(place < 0 ? others.length : place, 0, toPair(name, path).replaceAll('%2F', '/'));
  return withPairs(address, others);
}
