/** The WordPress plugin gets a copy, so it has to mean the same to PHP. */
export const SERVICE_NAMES =
  /(^|\.)(youtu(be(-nocookie)?)?|vimeo|loom|wistia|spotify|soundcloud|apple|twitch|tiktok|goo(gle)?|gle|dropbox|openstreetmap|osm|figma|canva|miro|airtable|codepen|codesandbox|stackblitz|jsfiddle|calendly|typeform|tally|office|microsoft|datawrapper|flourish|flo\.uri|x|twitter|bsky|redd(it)?|instagram|facebook|fb|linkedin|pin(terest)?)(\.|$)/;

/** Whether the table of services is worth fetching for this URL. It errs towards yes: the table matches whole host names. */
export const mayBeService = (url: URL): boolean => SERVICE_NAMES.test(url.hostname);
