import { FrameEmbed } from '../../element.js';
import type { EventDefinitions, PropDefinitions, PropType, PropValues } from '../../shared/embed-types.js';
import { readProp, type Prop } from './props.js';

export interface EmbedDefinition<Props = PropDefinitions, Events = EventDefinitions> {
  /** The page to show. A function is asked again when a prop changes, and the page loads again only if its result does. */
  src: string | URL | ((props: Readonly<PropValues<Props>>) => string | URL | undefined);
  /** Names the frame, and labels the button of a dialog, unless the tag has a `title`. */
  title?: string;
  /** Each is a property and a dashed attribute of the tag, and reaches the page as `host.props`. */
  props?: Props;
  /** The events that the page may `emit`. */
  events?: Events;
  /** The default of the `theme` attribute. */
  theme?: string | readonly string[];
}

/** A definition that has been checked. */
export interface Embed extends Omit<EmbedDefinition, 'props' | 'events'> {
  props: Prop[];
  events: string[];
}

const FIELDS = ['src', 'title', 'props', 'events', 'theme'];
const TYPES: unknown[] = [String, Number, Boolean, Object, Array];

/** Names that the prototype does not show: Lit's fields, and what HTML and React keep for themselves. */
const RESERVED = [
  'renderRoot',
  'renderOptions',
  'hasUpdated',
  'isUpdatePending',
  'class',
  'is',
  'key',
  'ref',
];

/** What the element fires, and what reaches it from its own buttons. */
const OWN_EVENTS = [
  ...['loadstart', 'load', 'error', 'message', 'violation', 'scripterror', 'resize', 'toggle', 'pagechange'],
  ...['connect', 'disconnect', 'navigatestart', 'navigate', 'titlechange'],
  ...['keydown', 'keyup', 'click', 'focus', 'blur', 'focusin', 'focusout'],
];

type Refuse = (field: string, problem: string) => never;

function checkProp(name: string, given: PropDefinitions[string], refuse: Refuse): Prop {
  const field = `props.${name}`;
  const attribute = name.replace(/[A-Z]/g, '-$&').toLowerCase();
  if (!/^[a-z][a-zA-Z\d]*$/.test(name)) refuse(field, 'must be a name in camel case, such as partySize');
  const isTaken = name in FrameEmbed.prototype || FrameEmbed.observedAttributes.includes(attribute);
  if (isTaken || RESERVED.includes(name))
    refuse(field, "clashes with the element's own; choose another name");

  const { type, default: fallback } = (typeof given === 'object' && given) || {
    type: given as PropType,
    default: undefined,
  };
  if (!TYPES.includes(type)) refuse(field, 'must be String, Number, Boolean, Object or Array');
  const prop = { name, attribute, type };
  if (fallback === undefined) return { ...prop, initial: type === Boolean ? false : undefined };
  return {
    ...prop,
    initial: readProp(prop, fallback) ?? refuse(`${field}.default`, `must be of the type ${type.name}`),
  };
}

function checkEvents(events: EventDefinitions, refuse: Refuse): string[] {
  if (typeof events !== 'object' || !events) refuse('events', 'must be a list of names');
  const names: string[] = Array.isArray(events) ? events : Object.keys(events);
  for (const name of names) {
    if (typeof name !== 'string' || !name) refuse('events', 'must be a list of names');
    if (OWN_EVENTS.includes(name))
      refuse(`events.${name}`, "clashes with the element's own; choose another name");
  }
  return names;
}

/** Throws a `TypeError` that names the field at fault. */
export function checkDefinition(tag: string, definition: EmbedDefinition): Embed {
  const refuse: Refuse = (field, problem) => {
    throw new TypeError(`defineEmbed('${String(tag)}'): ${field} ${problem}.`);
  };
  if (!/^[a-z][a-z\d._]*-[a-z\d._-]*$/.test(tag))
    refuse('tag', 'must be in lower case and have a dash, such as acme-booking');
  if (tag === 'frame-embed') refuse('tag', "clashes with the element's own; choose another name");

  const { src, title = '', props = {}, events = [], theme = [] } = definition ?? {};
  const stray = Object.keys(definition ?? {}).find((field) => !FIELDS.includes(field));
  if (stray) refuse(stray, `is not one of ${FIELDS.join(', ')}`);
  if (!src || !(typeof src === 'string' || typeof src === 'function' || src instanceof URL))
    refuse('src', 'must be a URL, or a function that returns one');
  if (typeof title !== 'string') refuse('title', 'must be a string');
  if ([theme].flat().some((name) => typeof name !== 'string'))
    refuse('theme', 'must be a list of CSS properties');
  if (typeof props !== 'object' || !props || Array.isArray(props))
    refuse('props', 'must be an object, such as { seats: Number }');

  return {
    src,
    title,
    theme,
    props: Object.entries(props).map(([name, given]) => checkProp(name, given, refuse)),
    events: checkEvents(events, refuse),
  };
}
