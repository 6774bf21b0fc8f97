/** Fills in the `{names}` of a string. A value may come from the document, so it is never read as a pattern. */
export const fill = (text: string, values: Record<string, string | number>): string =>
  text.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
