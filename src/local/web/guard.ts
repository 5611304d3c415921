import type { IncomingHttpHeaders } from 'node:http';

/** The page runs its own script and style, talks to its own server, and cannot turn a string into markup. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
];

export const SECURITY_HEADERS = new Map([
  ['content-security-policy', POLICY.join('; ')],
  ['cross-origin-opener-policy', 'same-origin'],
  ['cross-origin-resource-policy', 'same-origin'],
  ['referrer-policy', 'no-referrer'],
  ['x-content-type-options', 'nosniff'],
]);

// Any port is allowed, so that an SSH tunnel works: it is the name that DNS rebinding cannot forge.
const LOOPBACK = /^(127\.0\.0\.1|localhost|\[::1\])(:\d{1,5})?$/i;

/** Why a request is refused, or null. There is no sign-in, so this is all that keeps other websites from the reviews. */
export function whyRefused(headers: IncomingHttpHeaders, isApi: boolean): string | null {
  const { host = '', origin, 'sec-fetch-site': site } = headers;
  if (!LOOPBACK.test(host)) return 'The Host header must name this machine: 127.0.0.1 or localhost.';
  if (origin !== undefined && origin !== `http://${host.toLowerCase()}`) return 'The Origin header names another site.';
  // A link in an alert may open the page from anywhere, but only the page may call the API.
  if (isApi && (site === 'cross-site' || site === 'same-site')) return 'Another site may not call this API.';
  return null;
}
