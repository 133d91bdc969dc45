// The text of a problem, as pages and their generators write it.

/** The text of a `<pre>` exactly, or else the element's own without the page's indentation. */
export function problemText(element: Element): string {
  const pre = element.querySelector("pre");
  if (pre) {
    return lines(pre);
  }
  const kept = lines(element).replace(/^\s*\n/, "").trimEnd().split("\n");
  const indents = kept.filter((line) => line.trim()).map((line) => line.search(/\S/));
  const indent = indents.reduce((least, each) => Math.min(least, each), Infinity);
  return kept.map((line) => line.slice(indent)).join("\n");
}

/** Rich-text editors turn line breaks into elements, and highlighters add buttons and line numbers. */
export function lines(node: Node): string {
  if (node.nodeType !== Node.ELEMENT_NODE) {
    return node.nodeType === Node.TEXT_NODE ? (node as Text).data : "";
  }
  const element = node as Element;
  if (element.matches("button, .linenos, .ln")) {
    return "";
  }
  return [...node.childNodes].map(lines).join("") + (element.matches("br, p, div") ? "\n" : "");
}

/**
 * Markdown puts paragraphs around tags that it does not know, and a `<pre>` cannot be in a paragraph.
 * So the element may end before its `<pre>`, or never end and swallow the rest of the page.
 */
export function mendParagraphs(element: Element): void {
  const pre = element.querySelector(":scope > pre");
  const next = element.closest("p")?.nextElementSibling;
  if (pre?.nextElementSibling?.matches("p:empty")) {
    // That paragraph held the end tag.
    const nodes = [...element.childNodes];
    element.after(...nodes.slice(nodes.indexOf(pre) + 1));
  } else if (!element.textContent.trim() && next?.matches("pre")) {
    element.append(next);
  }
}
