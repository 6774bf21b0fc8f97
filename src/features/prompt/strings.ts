export const promptStrings = {
  /** The button of `loading="click"`. */
  load: 'Load {title}',
  /** The same, for a video. */
  play: 'Play {title}',
  consentNotice: 'This content comes from {provider}, which will see your IP address and may set cookies.',
  /** `{provider}` for inline HTML, whose requests are unknown. */
  otherSite: 'another site',
  privacyPolicy: 'Privacy policy',
  loadOnce: 'Load once',
  /** A group's name is the author's and is not translated, so other languages quote it. */
  alwaysAllow: 'Always allow {group}',
};
