/** Each of a banner's groups, as the banner spells it, and whether it is allowed. */
export type Choices = Record<string, boolean>;

/** What led to a change: "Reject all", the saving of single choices, or the banner's own start. */
export type Cause = 'reject' | 'save' | 'start';

/** Selectors of a banner's buttons. Most banners have no event for a "Reject all" that changes nothing. */
export interface Buttons {
  reject: string;
  save: string;
}

/** One vendor's banner. Until it has loaded, any of these functions may throw. */
export interface Vendor {
  /** The global that it needs, for the message that says that it is missing. */
  needs: string;
  /** Undefined until the banner has loaded. `asked` is for a banner that cannot list its groups. */
  read(asked: string[]): Choices | undefined;
  /** For a banner that answers from memory: the visitor's answer in its storage, which other tabs write too. */
  readStored?(): Choices | undefined;
  /** Its storage is erased to withdraw, and never just to show the dialog again. */
  erasesToWithdraw?: boolean;
  /** Whether its choices are the visitor's own, and not defaults. */
  isAnswered(): boolean;
  /** Whether "Reject all" leaves this group allowed. */
  isEssential(group: string): boolean;
  /** Changes one choice and leaves the others as `current` has them, or else opens the banner's preferences. */
  write(group: string, allowed: boolean, current: Choices): void;
  buttons?: Buttons;
  /** Called once the banner has handled a press of one of its `buttons`. */
  afterPress?(): void;
  /** Events on the window or the document after which the choices may differ. */
  events?: string[];
  /** For what `events` and `buttons` cannot tell. Called once it has loaded. */
  watch?(listener: (cause?: Cause) => void): void;
}

export const choicesOf = (groups: string[], isAllowed: (group: string) => unknown): Choices =>
  Object.fromEntries(groups.map((group) => [group, isAllowed(group) === true]));

/** Undefined if the banner's global is not there yet, it has no configuration, or storage is blocked. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** A cookie's decoded value, or empty text. */
export function cookie(name: string): string {
  const entry = document.cookie.split('; ').find((one) => one.startsWith(`${name}=`));
  return decodeURIComponent(entry?.slice(name.length + 1) ?? '');
}

/** Reads `name:value,name:value`, which is how the hosted banners store their choices. */
export const pairsOf = (text: string): Record<string, string> =>
  Object.fromEntries(text.split(',').map((pair) => pair.split(':')));
