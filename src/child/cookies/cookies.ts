import { arrivalOf } from '../../page/watch-visit.js';
import type { Link } from '../link.js';
import { askForAccess } from './button.js';
import { followsReload, methodOf, reload, type Arrival } from './reload.js';

/** Milliseconds that a host gets to say how this document was requested. */
const TIME_TO_TELL = 1500;

const succeeds = (attempt: Promise<unknown>): Promise<boolean> =>
  attempt.then(
    () => true,
    () => false,
  );

/** Over plain HTTP `hasStorageAccess()` is always false, but a page on the host's own site keeps its cookies. */
function keepsCookies(): boolean {
  const probe = 'frame-embed-probe=1';
  const cookie = isSecureContext ? `${probe}; SameSite=None; Secure` : probe;
  try {
    document.cookie = cookie;
    const isKept = document.cookie.includes(probe);
    document.cookie = `${cookie}; Max-Age=0`;
    return isKept;
  } catch {
    return false;
  }
}

async function hasCookies(): Promise<boolean> {
  // Chromium before 119 has no way to ask for them either.
  return isSecureContext && document.hasStorageAccess ? document.hasStorageAccess() : keepsCookies();
}

async function wasGranted(): Promise<boolean> {
  // Without a grant, the request could put the browser's question to a user who has clicked on something else.
  const permission = await navigator.permissions.query({ name: 'storage-access' }).catch(() => undefined);
  return permission?.state === 'granted' && succeeds(document.requestStorageAccess());
}

const answersGet = (): Promise<boolean> =>
  fetch(location.href, { method: 'HEAD' }).then(
    ({ ok }) => ok,
    () => false,
  );

async function obtainCookies(link: Link, telling: Promise<Arrival['told']>): Promise<void> {
  const mayFollowReload = followsReload();
  if (await hasCookies()) return;
  let told: Arrival['told'];
  const hearing = telling.then((answer) => (told = answer));
  await Promise.race([hearing, new Promise((resolve) => setTimeout(resolve, TIME_TO_TELL))]);
  // A stranger must not get the user to unlock the page's session inside its own site.
  if (link.distrustsHost) await hearing;

  const referrer = document.referrer && new URL(document.referrer).origin;
  // A host whose script is late may have its say before the user presses the button.
  const method = () => methodOf({ ...arrivalOf(window), referrer, hostOrigin: link.hostOrigin, told });
  if (await wasGranted()) {
    // A frame's first document has found the note of another frame, or of a reload that was cut short.
    const wasReloaded = mayFollowReload && !told?.first;
    if (method() === 'POST' || wasReloaded) return;
    if (method() === 'GET') return reload();
  }
  link.sendOnceOpen({ type: 'cookies', blocked: true });
  // A button could gain nothing here, so the host's link is the way on.
  if (!isSecureContext || !document.requestStorageAccess) return;
  await askForAccess();
  if (method() === 'GET' || (!method() && (await answersGet()))) reload();
  else link.sendOnceOpen({ type: 'cookies', blocked: false });
}

/** Returns the function that takes the `cookies` option. Until that is `required`, nothing here runs. */
export function serveCookies(link: Link): (option: unknown) => void {
  const telling = new Promise<Arrival['told']>((resolve) => link.on('method', resolve));
  let obtaining: Promise<void> | undefined;
  return (option) => {
    if (option === undefined) return;
    if (String(option).trim().toLowerCase() === 'required') obtaining ??= obtainCookies(link, telling);
    else console.warn('frame-embed: The cookies option is ignored. Its one value is "required".');
  };
}
