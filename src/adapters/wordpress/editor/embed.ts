export const BLOCK_NAME = 'frame-embed/embed';

/** What a post stores for one block. */
export interface Embed {
  src: string;
  /** As HTML: WordPress filters the stored values of most authors, and would take a plain `<` for a tag. */
  title: string;
  /** The element's other attributes, by name. */
  options: Record<string, string>;
}

/** Brackets too, or the link that outlasts the plugin would hold a shortcode. WordPress keeps this spelling of them. */
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '[': '&#091;',
  ']': '&#093;',
};

export const asHtml = (text: string): string => text.replace(/[&<>[\]]/g, (character) => ESCAPES[character]!);

/** How the author wants the block to ask and to show, whatever it holds. The other options were for the old content. */
const LASTING_OPTIONS = [
  'consent',
  'privacy-url',
  'loading',
  'mode',
  'expandable',
  'verify',
  'viewport',
  'resize',
  'max-height',
];

/** The block with other content. The author's own choices win over what a pasted code brings. */
export function replaceContent(embed: Embed, chosen: Partial<Embed>): Embed {
  const isSameLink = chosen.src === embed.src.replaceAll('&amp;', '&') && !chosen.options;
  const kept = Object.entries(embed.options).filter(
    ([name]) => !embed.src || isSameLink || LASTING_OPTIONS.includes(name),
  );
  return {
    src: chosen.src ?? embed.src,
    title: embed.title || (chosen.title ?? ''),
    options: { ...chosen.options, ...Object.fromEntries(kept) },
  };
}
