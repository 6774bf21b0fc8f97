/** The most that a sized embed may download, in gzipped bytes. They are alarms: if plain code does not fit, raise one. */
export const CEILINGS = { 'frame-embed.js': 53_000, 'child.js': 25_000, 'widget.js': 72_000 };
