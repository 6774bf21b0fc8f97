/** Whether the default slot holds more than sources and the strays that an editor leaves. */
export const hasContent = (parent: Element, except?: Element): boolean =>
  [...parent.childNodes].some((node) =>
    node instanceof Element
      ? !node.slot &&
        node !== except &&
        (node.matches('p') ? hasContent(node) : !node.matches('br,source,template,script,style'))
      : node instanceof Text && node.data.trim(),
  );
