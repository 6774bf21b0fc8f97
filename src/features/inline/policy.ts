// What the browser is told to enforce for `scripts` and `network`.
import type { Settings } from '../../host/attributes/settings.js';

export type Limits = Pick<Settings, 'scripts' | 'network'>;

const LOCAL = 'data: blob:';
/** No script of the HTML's own runs, so only the user's click can open a tab. */
const WITHOUT_SCRIPTS = ['allow-popups', 'allow-popups-to-escape-sandbox'];
/** None of these leads to a request, or to a window without the policy. A form still fires `submit`. */
const WITH_SCRIPTS = [
  'allow-scripts',
  'allow-forms',
  'allow-modals',
  'allow-pointer-lock',
  'allow-orientation-lock',
];

/** The author's `sandbox` can take away from it, and never add. */
export function sandboxFor({ scripts }: Limits, authored: string | null): string[] {
  const asked = authored?.split(/\s+/);
  if (scripts === 'none') {
    const opensTabs = asked?.includes('allow-popups') ?? true;
    // For the child script. The policy lets no other run.
    return ['allow-scripts', ...(opensTabs ? WITHOUT_SCRIPTS : [])];
  }
  return asked ? WITH_SCRIPTS.filter((token) => asked.includes(token)) : ['allow-scripts', 'allow-forms'];
}

/** A policy names no query, and `;` or `,` would end a directive. */
function sourceFor(address: string): string {
  const { protocol, host, pathname } = new URL(address);
  return host ? `${protocol}//${host}${pathname.replace(/[;,]/g, encodeURIComponent)}` : protocol;
}

/** The Content-Security-Policy for these limits. It lets the script at `childScript` run, if that is given. */
export function policyFor({ scripts, network }: Limits, childScript?: string): string {
  const scriptSources = scripts === 'all' ? [`'unsafe-inline' 'unsafe-eval' ${LOCAL}`] : [];
  if (childScript) scriptSources.push(sourceFor(childScript));
  const directives = [
    `script-src ${scriptSources.join(' ') || "'none'"}`,
    // A page from a server would not inherit the policy.
    "frame-src 'none'",
    "object-src 'none'",
    "form-action 'none'",
  ];
  if (network !== 'all') {
    directives.push(`default-src ${LOCAL}`, `style-src 'unsafe-inline' ${LOCAL}`);
    // In WebKit, a shared worker from a data: address does not inherit the policy.
    directives.push('worker-src blob:');
  }
  if (network === 'images') directives.push(`img-src * ${LOCAL}`);
  return directives.join('; ');
}

export const isNonce = (text: string): boolean => /^[\w+/-]+={0,2}$/.test(text);

/** A script must pass each of these. The nonce keeps HTML without scripts from running ours, with attributes of its choice. */
export function fencePolicies(limits: Limits, childScript: string, nonce: string): string[] {
  const policy = policyFor(limits, childScript);
  return limits.scripts === 'none' ? [policy, `script-src 'nonce-${nonce}'`] : [policy];
}
