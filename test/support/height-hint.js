/**
 * Part of the warning about a cross-origin page that reports no size. It comes three seconds after `load`, so whether
 * a test sees it depends on the machine. A test that counts warnings gives such a page a `height`, or leaves this out.
 */
export const HEIGHT_HINT = 'has not reported its height';
