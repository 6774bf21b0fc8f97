export const loginStrings = {
  /** The frame may hold a sign-in page, a payment step or the browser's error page, and the host cannot tell which. */
  lost: 'If the page does not appear, you may need to sign in.',
  dismiss: 'Dismiss',
};
