// The ways in which other blocks become this one.
import React, { type ClipboardEvent, type ComponentType } from 'react';
import { BLOCK_NAME } from './embed.js';
import { readPaste, splitCode } from './paste.js';
import { type Block, createBlock, getBlockContent, pasteHandler, site, useRegistry } from './wordpress.js';

const isHtml = (piece: unknown): piece is string => typeof piece === 'string';

/** A Custom HTML block has its markup in an attribute only before WordPress 7.1. */
function fromHtml(block: Block): Block[] {
  const pieces = splitCode(getBlockContent(block), site.attributes);
  // Text, scripts and other markup would be lost.
  return pieces.some(isHtml) ? [] : pieces.map((embed) => createBlock(BLOCK_NAME, embed as object));
}

function fromEmbed({ attributes: { url, caption, align } }: Block): Block[] {
  const embed = readPaste(String(url ?? ''), site.attributes);
  if (typeof embed === 'string') return [];
  const content = String(caption ?? '');
  const width = align === 'wide' || align === 'full' ? { align } : {};
  const paragraphs = content ? [createBlock('core/paragraph', { content })] : [];
  return [createBlock(BLOCK_NAME, { ...embed, ...width }), ...paragraphs];
}

/** `transform` would get only the attributes. */
const offer = (name: string, convert: (block: Block) => Block[]): object => ({
  type: 'block',
  blocks: [name],
  isMatch: (_: unknown, block: Block) => convert(block).length > 0,
  __experimentalConvert: convert,
});

export const transforms = { from: [offer('core/html', fromHtml), offer('core/embed', fromEmbed)] };

/** Nothing for a text that only mentions a tag, or for copied blocks. */
function fromPaste(text: string): Block[] {
  if (!/^\s*<[a-z]/i.test(text) || text.includes('<!-- wp:')) return [];
  const pieces = splitCode(text, site.attributes);
  if (pieces.every(isHtml)) return [];
  return pieces.flatMap((piece) =>
    isHtml(piece) ? pasteHandler({ HTML: piece, mode: 'BLOCKS' }) : createBlock(BLOCK_NAME, piece),
  );
}

interface ListedBlock extends Block {
  clientId: string;
  wrapperProps?: object;
}

/** Takes a code that is pasted into an empty paragraph. WordPress removes its iframes before any transform sees them. */
export const withCodePaste = (Listed: ComponentType<ListedBlock>) =>
  function CodePaste(props: ListedBlock) {
    const registry = useRegistry();
    const { name, attributes, clientId, wrapperProps } = props;
    if (name !== 'core/paragraph' || String(attributes.content ?? '')) return <Listed {...props} />;

    function onPasteCapture(event: ClipboardEvent<HTMLElement>): void {
      const editor = registry.select('core/block-editor');
      // React also brings events here from the block's sidebar and popovers.
      if (!event.currentTarget.contains(event.target as Node)) return;
      if (!editor.canInsertBlockType(BLOCK_NAME, editor.getBlockRootClientId(clientId))) return;
      const blocks = fromPaste(event.clipboardData.getData('text/plain'));
      if (!blocks.length) return;
      event.preventDefault();
      event.stopPropagation();
      registry.dispatch('core/block-editor').replaceBlocks(clientId, blocks);
    }
    return <Listed {...props} wrapperProps={{ ...wrapperProps, onPasteCapture }} />;
  };
