const code = (text) => (text ? `\`${text}\`` : '');

function table(headings, rows) {
  const line = (cells) => `| ${cells.map((cell = '') => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}

const described = (heading, items) =>
  table(
    [heading, 'Meaning'],
    items.map(({ name, description }) => [code(name) || '(default)', description]),
  );

function signature({ name, parameters = [], return: result }) {
  const list = parameters.map(({ name, optional, type }) => `${name}${optional ? '?' : ''}: ${type.text}`);
  return `${name}(${list.join(', ')}): ${result.type.text}`;
}

/** docs/api.md, from the custom-elements manifest. */
export function apiReference({ modules: [{ declarations }] }) {
  const element = declarations.find(({ tagName }) => tagName);
  const { attributes, members, events, slots, cssParts, cssProperties, cssStates } = element;
  const fieldsOf = (type) =>
    declarations
      .find(({ name }) => name === type.text)
      ?.members.map(({ name }) => code(name))
      .join(', ');

  const attributeRows = attributes.map(({ name, fieldName = name, type, default: initial, description }) => [
    code(name),
    code(fieldName),
    code(type?.text.replace(/ \| null$/, '')),
    ['null', "''", 'false'].includes(initial) ? '' : code(initial),
    description,
  ]);
  const propertyRows = members
    .filter(({ kind, attribute }) => kind === 'field' && !attribute)
    .map(({ name, readonly, type, description }) => [
      code(name) + (readonly ? ' (read-only)' : ''),
      code(type.text),
      description,
    ]);
  const methodRows = members
    .filter(({ kind }) => kind === 'method')
    .map((method) => [code(signature(method)), method.description]);
  const eventRows = events.map(({ name, type, description }) => [
    code(name),
    code(type.text),
    fieldsOf(type),
    description,
  ]);

  return `<!-- Written by \`npm run manifest\` from the JSDoc in src/. -->

# API reference

\`<${element.tagName}>\`: ${element.description} The package's other entries are listed in [Install](install.md#with-a-bundler).

## Attributes

Values are trimmed, and keywords ignore case. A \`Length\` is \`600\`, \`600px\` or any CSS length. An invalid value gives the
default and one console warning. Properties are not reflected to attributes, and \`null\` restores their default.

${table(['Attribute', 'Property', 'Type', 'Default', 'Meaning'], attributeRows)}

## Other properties

${table(['Property', 'Type', 'Meaning'], propertyRows)}

## Methods

${table(['Method', 'What it does'], methodRows)}

## Events

None of them bubbles.

${table(['Event', 'Class', 'Fields', 'When'], eventRows)}

## Slots

${described('Slot', slots)}

## Styling

${described('`::part()`', cssParts)}

${described('Custom property', cssProperties)}

${described('`:state()`', cssStates)}
`;
}
