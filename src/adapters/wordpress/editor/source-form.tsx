import React, { type ChangeEvent, type ReactElement, type SyntheticEvent } from 'react';
import { type Embed, asHtml } from './embed.js';
import { type PasteProblem, readPaste } from './paste.js';
import { Button, MediaUpload, MediaUploadCheck, Notice, Placeholder } from './wordpress.js';
import { __, decodeEntities, site } from './wordpress.js';

const PROBLEMS: Record<PasteProblem, string> = {
  'no-frame': __(
    'This code has no iframe with an address. Paste the link to the page instead.',
    'frame-embed',
  ),
  'several-frames': __(
    'This code has several iframes. Paste it into an empty paragraph to get a block for each.',
    'frame-embed',
  ),
  'not-an-address': __('That is not a web address. Copy it from the browser’s address bar.', 'frame-embed'),
  password: __('The address holds a user name or password, which every visitor could read.', 'frame-embed'),
};

interface SourceFormProps {
  src: string;
  onChoose(embed: Partial<Embed>): void;
}

/** Asks what to embed. */
export function SourceForm({ src, onChoose }: SourceFormProps): ReactElement {
  const [text, setText] = React.useState(decodeEntities(src));
  const [problem, setProblem] = React.useState<PasteProblem>();

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    const result = readPaste(text, site.attributes);
    if (typeof result === 'string') setProblem(result);
    else onChoose(result);
  }

  const choosePdf = (file: { url: string; title: string }): void =>
    onChoose({ src: file.url, title: asHtml(decodeEntities(file.title)) });

  return (
    <Placeholder
      label={__('Frame Embed', 'frame-embed')}
      instructions={__('Paste the link to a page, a video or a PDF, or an iframe code.', 'frame-embed')}
    >
      <form className="frame-embed-source" onSubmit={submit}>
        <input
          type="text"
          className="components-placeholder__input"
          aria-label={__('Link or iframe code', 'frame-embed')}
          placeholder="https://…"
          value={text}
          onChange={(event: ChangeEvent<HTMLInputElement>) => setText(event.target.value)}
        />
        <Button variant="primary" type="submit">
          {__('Embed', 'frame-embed')}
        </Button>
        <MediaUploadCheck>
          <MediaUpload
            title={__('Choose a PDF', 'frame-embed')}
            allowedTypes={['application/pdf']}
            onSelect={choosePdf}
            render={({ open }: { open(): void }) => (
              <Button variant="secondary" onClick={open}>
                {__('Choose a PDF', 'frame-embed')}
              </Button>
            )}
          />
        </MediaUploadCheck>
        {problem && (
          <Notice status="error" isDismissible={false}>
            {PROBLEMS[problem]}
          </Notice>
        )}
      </form>
    </Placeholder>
  );
}
