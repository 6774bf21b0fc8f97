/** Unlike the text "null", this tells the origin of one sandboxed document from that of another. */
interface ExactOrigin {
  isSameOrigin(other: ExactOrigin): boolean;
}

declare const Origin: { from(event: MessageEvent): ExactOrigin } | undefined;

/**
 * Returns a function that takes each window message of one frame, and says whether another sandboxed document sent
 * the one before. It does not depend on timing, as other signs do. A browser without `Origin` never knows.
 */
export function watchSender(): (event: MessageEvent) => boolean {
  let last: ExactOrigin | undefined;
  return (event) => {
    if (event.origin !== 'null' || !event.isTrusted || typeof Origin === 'undefined') return false;
    const before = last;
    last = Origin.from(event);
    return !!before && !before.isSameOrigin(last);
  };
}
