// The entry of the block's editor script. Its name, attributes and supports are in block.json.
import React, { type ReactElement } from 'react';
import { type Embed, replaceContent } from './embed.js';
import { readPaste } from './paste.js';
import { Preview } from './preview.js';
import { Sidebar } from './sidebar.js';
import { SourceForm } from './source-form.js';
import { BlockControls, ToolbarButton, ToolbarGroup, __, createBlock } from './wordpress.js';
import { registerBlockType, site, useBlockProps } from './wordpress.js';

const NAME = 'frame-embed/embed';

interface EditProps {
  attributes: Embed;
  isSelected: boolean;
  setAttributes(changes: Partial<Embed>): void;
}

function Edit({ attributes: embed, isSelected, setAttributes }: EditProps): ReactElement {
  const [isReplacing, setReplacing] = React.useState(false);
  const wrapper = React.useRef<HTMLDivElement>(null);

  function choose(chosen: Partial<Embed>): void {
    setAttributes(replaceContent(embed, chosen));
    setReplacing(false);
    // The form is about to go, and would take the keyboard's place in the post with it.
    wrapper.current?.focus();
  }

  return (
    <div {...useBlockProps({ ref: wrapper })}>
      {embed.src && (
        <BlockControls>
          <ToolbarGroup>
            <ToolbarButton isPressed={isReplacing} onClick={() => setReplacing(!isReplacing)}>
              {__('Replace', 'frame-embed')}
            </ToolbarButton>
          </ToolbarGroup>
        </BlockControls>
      )}
      <Sidebar embed={embed} onChange={setAttributes} />
      {isReplacing || !embed.src ? (
        <SourceForm src={embed.src} onChoose={choose} />
      ) : (
        <Preview embed={embed} isSelected={isSelected} />
      )}
    </div>
  );
}

/** All that is left if the plugin is removed. */
function save({ attributes: { src, title } }: { attributes: Embed }): ReactElement | null {
  if (!src) return null;
  return (
    <p {...useBlockProps.save()}>
      <a href={src}>{title || src}</a>
    </p>
  );
}

/** Offers to turn another block into this one, when the text in one of its attributes can be embedded. */
function transformFrom(block: string, attribute: string): object {
  const read = (attributes: Record<string, string>) =>
    readPaste(attributes[attribute] ?? '', site.attributes);
  return {
    type: 'block',
    blocks: [block],
    isMatch: (attributes: Record<string, string>) => typeof read(attributes) !== 'string',
    transform: (attributes: Record<string, string>) => createBlock(NAME, read(attributes) as Partial<Embed>),
  };
}

registerBlockType(NAME, {
  edit: Edit,
  save,
  transforms: { from: [transformFrom('core/html', 'content'), transformFrom('core/embed', 'url')] },
});
