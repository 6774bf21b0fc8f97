import { FrameEmbed } from '../../element.js';
import { query } from '../../host/attributes/parsers.js';

const fitsInMarkup = (value: unknown) => value === null || !['object', 'function'].includes(typeof value);

/** The props as the attributes of a server-rendered tag. @lit/react leaves out those that are properties. */
export function serverAttributes({ children, style, className, ...props }: Record<string, unknown>): object {
  const attributes: Record<string, unknown> = { children, style, class: className };
  // An iframe with `data-src` may load before hydration, and must not do so without them.
  const params = props.params && query(props.params, () => {});
  for (const [key, value] of Object.entries({ ...props, params })) {
    const { attribute = key } = FrameEmbed.getPropertyOptions(key);
    if (!attribute || !fitsInMarkup(value)) continue;
    // React 18 would write "false", which turns a boolean attribute on.
    const isFlag = typeof value === 'boolean' && (FrameEmbed.elementProperties.has(key) || key === 'hidden');
    attributes[attribute as string] = isFlag ? (value ? '' : undefined) : value;
  }
  // Handlers and objects arrive with hydration. A page that loaded sooner would run without them.
  if (!Object.values(props).every(fitsInMarkup)) attributes.src = attributes.srcdoc = undefined;
  return attributes;
}

// Lit collects a class's properties when a registry first asks for these, and a server has none.
void FrameEmbed.observedAttributes;
