/** The element that a fragment such as `#terms` names. */
export function findAnchor(doc: Document, hash?: string): Element | undefined {
  // No fragment is not the same as `name=""`.
  if (!hash) return undefined;
  let name = hash.slice(1);
  try {
    name = decodeURIComponent(name);
  } catch {
    // A stray % stands for itself.
  }
  return doc.getElementById(name) ?? doc.getElementsByName(name)[0];
}
