/** What the default slot holds, less sources and the strays and paragraphs that an editor leaves. */
export const contentOf = (parent: Element, except?: Element): Node[] =>
  [...parent.childNodes].flatMap((node) => {
    if (!(node instanceof Element)) return node instanceof Text && node.data.trim() ? [node] : [];
    if (node.slot || node === except || node.matches('br,source,template,script,style')) return [];
    return node.matches('p') ? contentOf(node) : [node];
  });
