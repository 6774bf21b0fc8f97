// The entry of the block's editor script. Its name, attributes and supports are in block.json.
import React, { type ReactElement } from 'react';
import { BLOCK_NAME, type Embed, replaceContent } from './embed.js';
import { Preview } from './preview.js';
import { Sidebar } from './sidebar.js';
import { SourceForm } from './source-form.js';
import { transforms, withCodePaste } from './transforms.js';
import { BlockControls, ToolbarButton, ToolbarGroup, __ } from './wordpress.js';
import { addFilter, registerBlockType, useBlockProps } from './wordpress.js';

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
      <Sidebar key={embed.src} embed={embed} onChange={setAttributes} />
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

registerBlockType(BLOCK_NAME, { edit: Edit, save, transforms });
addFilter('editor.BlockListBlock', BLOCK_NAME, withCodePaste);
