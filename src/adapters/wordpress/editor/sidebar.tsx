import React, { type ReactElement } from 'react';
import { type Embed, asHtml } from './embed.js';
import { InspectorControls, PanelBody, SelectControl, TextControl, ToggleControl } from './wordpress.js';
import { __, decodeEntities, site, sprintf } from './wordpress.js';

/** A control for one of the element's attributes: a list if it has choices, a switch if it is a flag, else text. */
interface Field {
  name: string;
  label: string;
  help?: string;
  placeholder?: string;
  /** Each value with its label. The empty value is the default. */
  choices?: Record<string, string>;
  isFlag?: boolean;
  disabled?: boolean;
}

const SIZE_FIELDS: Field[] = [
  {
    name: 'resize',
    label: __('Sizing', 'frame-embed'),
    choices: { '': __('Follow the page’s height', 'frame-embed'), none: __('Fixed', 'frame-embed') },
    help: __('A page of another site has to report its height. See Settings > Frame Embed.', 'frame-embed'),
  },
  {
    name: 'height',
    label: __('Height', 'frame-embed'),
    help: __('In pixels or with a unit. It holds until the page reports its own.', 'frame-embed'),
  },
  { name: 'max-height', label: __('Greatest height', 'frame-embed') },
  { name: 'width', label: __('Width', 'frame-embed'), placeholder: '100%' },
  {
    name: 'aspect-ratio',
    label: __('Aspect ratio', 'frame-embed'),
    help: __('Such as 16:9. Links to videos get theirs by themselves.', 'frame-embed'),
  },
  {
    name: 'viewport',
    label: __('The page’s own dialogs and bars', 'frame-embed'),
    choices: { '': __('Follow the reader', 'frame-embed'), frame: __('Stay in place', 'frame-embed') },
  },
];

function consentHelp(): string {
  if (!site.defaultGroup)
    return __('Visitors must allow this group first. Empty loads it unasked.', 'frame-embed');
  if (!site.trusted) return __('The site’s settings choose the group.', 'frame-embed');
  return sprintf(
    __('Visitors must allow this group first. Enter “%s” to load it unasked.', 'frame-embed'),
    'off',
  );
}

const LOADING_FIELDS: Field[] = [
  {
    name: 'loading',
    label: __('Load', 'frame-embed'),
    choices: {
      '': __('With the page', 'frame-embed'),
      lazy: __('When scrolled to', 'frame-embed'),
      'after-load': __('After the rest of the page', 'frame-embed'),
      click: __('On a click', 'frame-embed'),
    },
  },
  {
    name: 'consent',
    label: __('Consent group', 'frame-embed'),
    placeholder: site.defaultGroup,
    help: consentHelp(),
    disabled: !!site.defaultGroup && !site.trusted,
  },
  {
    name: 'privacy-url',
    label: __('Privacy policy', 'frame-embed'),
    placeholder: 'https://…',
    help: __('The consent prompt links to it. Well-known services need none.', 'frame-embed'),
  },
  {
    name: 'mode',
    label: __('Show', 'frame-embed'),
    choices: {
      '': __('In the post', 'frame-embed'),
      dialog: __('In a dialog, from a button', 'frame-embed'),
      drawer: __('In a drawer, from a button', 'frame-embed'),
    },
  },
  { name: 'expandable', label: __('Add a button to expand it', 'frame-embed'), isFlag: true },
  { name: 'allowfullscreen', label: __('Allow full screen', 'frame-embed'), isFlag: true },
  {
    name: 'verify',
    label: __('Show a link if the page refuses', 'frame-embed'),
    help: __(
      'Checks for a page that is gone or may not be embedded. It costs a second request.',
      'frame-embed',
    ),
    isFlag: true,
  },
];

const hasControl = (option: string): boolean =>
  [...LOADING_FIELDS, ...SIZE_FIELDS].some(({ name }) => name === option);

interface SidebarProps {
  embed: Embed;
  onChange(changes: Partial<Embed>): void;
}

export function Sidebar({ embed, onChange }: SidebarProps): ReactElement {
  function setOption(name: string, value: string | undefined): void {
    const options = { ...embed.options };
    if (value === undefined) delete options[name];
    else options[name] = value;
    onChange({ options });
  }

  function control({ name, choices, isFlag, ...words }: Field): ReactElement {
    const value = embed.options[name];
    if (isFlag) {
      const toggle = (on: boolean): void => setOption(name, on ? '' : undefined);
      return <ToggleControl key={name} {...words} checked={value !== undefined} onChange={toggle} />;
    }
    const input = {
      ...words,
      value: value ?? '',
      onChange: (text: string) => setOption(name, text || undefined),
    };
    if (!choices) return <TextControl key={name} {...input} />;
    const options = Object.entries(choices).map(([choice, label]) => ({ value: choice, label }));
    return <SelectControl key={name} {...input} options={options} />;
  }

  // A field that has been emptied is no longer among the options, and the author may be about to fill it again.
  const { current: others } = React.useRef(new Map<string, Field>());
  for (const [name, value] of Object.entries(embed.options)) {
    if (!hasControl(name) && !others.has(name)) others.set(name, { name, label: name, isFlag: value === '' });
  }

  return (
    <InspectorControls>
      <PanelBody title={__('Settings', 'frame-embed')}>
        <TextControl
          label={__('Title', 'frame-embed')}
          help={__('Names the content for screen readers, and in the link to it.', 'frame-embed')}
          value={decodeEntities(embed.title)}
          onChange={(title: string) => onChange({ title: asHtml(title) })}
        />
        {LOADING_FIELDS.map(control)}
      </PanelBody>
      <PanelBody title={__('Size', 'frame-embed')}>{SIZE_FIELDS.map(control)}</PanelBody>
      {others.size > 0 && (
        <PanelBody title={__('From the pasted code', 'frame-embed')}>
          {[...others.values()].map(control)}
        </PanelBody>
      )}
    </InspectorControls>
  );
}
