// The types that follow from the definition of a vendor's tag, for the tag and for its page.

/** Gives `Object` or `Array` a type of your own: `user: Object as Typed<User>`. */
export type Typed<T> = (ObjectConstructor | ArrayConstructor) & { readonly typed?: T };

export type PropType =
  StringConstructor | NumberConstructor | BooleanConstructor | ObjectConstructor | ArrayConstructor;

export type PropDefinitions = Readonly<Record<string, PropType | { type: PropType; default: unknown }>>;

/** Names, or names with the type of each `detail`. */
export type EventDefinitions = readonly string[] | Readonly<Record<string, PropType>>;

type ValueOf<Type> = 'typed' extends keyof Type
  ? NonNullable<Type['typed']>
  : Type extends StringConstructor
    ? string
    : Type extends NumberConstructor
      ? number
      : Type extends BooleanConstructor
        ? boolean
        : Type extends ArrayConstructor
          ? unknown[]
          : Record<string, unknown>;

export type PropValues<Props> = {
  -readonly [Name in keyof Props]: Props[Name] extends { type: infer Type }
    ? ValueOf<Type>
    : Props[Name] extends BooleanConstructor
      ? boolean
      : ValueOf<Props[Name]> | undefined;
};

export type EventDetails<Events> = Events extends readonly string[]
  ? Record<Events[number], unknown>
  : { [Name in keyof Events]: ValueOf<Events[Name]> };

/** What the page needs to know of a tag. The class that `defineEmbed` returns is one. */
export interface EmbedTypes {
  /** For the compiler only. */
  readonly types?: { props: object; events: object };
}

export type PropsOf<Embed extends EmbedTypes> = NonNullable<Embed['types']>['props'];
export type EventsOf<Embed extends EmbedTypes> = NonNullable<Embed['types']>['events'];

/** A tag of which nothing is known. */
export interface UnknownEmbed {
  readonly types?: { props: Record<string, unknown>; events: Record<string, unknown> };
}
