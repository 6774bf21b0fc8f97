/** A sentence for each reason. A timeout has `slow`, and `failed` is for when nothing more is known. */
export const failureStrings = {
  invalidAddress: 'This content could not be shown, because its address is not valid.',
  blocked: 'This content is not allowed to appear inside this page.',
  notFound: 'This content was not found. It may have been moved or removed.',
  denied: 'You may need to sign in to see this content.',
  linkExpired: 'The link may have expired. Reload this web page.',
  serverError: 'The site answered with an error.',
  unreachable: 'The site could not be reached. Check your connection.',
  cookiesBlocked: 'This content needs cookies, which your browser blocks here.',
};
