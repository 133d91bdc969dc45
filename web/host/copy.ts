// A formula is copied so that it reads back. Left to itself, a browser copies Y₀ as Y0, which is another name.

import { lines } from "./guest/text";

/** What stands on a line of its own, beside paragraphs. */
const LINES = "li, label, tr, h2, h3, summary";

/** Rewrites what is copied from `root`, if that has an index in it. Returns what stops this. */
export function copyIndices(root: HTMLElement): () => void {
  const page = root.ownerDocument;
  const copy = (event: ClipboardEvent) => {
    const copied = page.createElement("div");
    copied.append(selectionIn(root)?.cloneContents() ?? "");
    const indices = copied.querySelectorAll("sub");
    if (indices.length > 0 && event.clipboardData) {
      indices.forEach((index) => index.replaceWith(/^\d+$/.test(index.textContent) ? `_${index.textContent}` : `_{${index.textContent}}`));
      copied.querySelectorAll("svg, select, textarea, .unseen, details:not([open]) > :not(summary)").forEach((it) => it.remove());
      copied.querySelectorAll("td, th").forEach((cell) => cell.append("\t"));
      copied.querySelectorAll(LINES).forEach((line) => line.append(page.createElement("p")));
      event.clipboardData.setData("text/plain", lines(copied).trim());
      event.preventDefault();
    }
  };
  page.addEventListener("copy", copy);
  return () => page.removeEventListener("copy", copy);
}

/** What is selected, if it lies in `root`. Browsers have three ways to tell that of a shadow tree. */
function selectionIn(root: HTMLElement): Range | undefined {
  const tree = root.getRootNode() as ShadowRoot & { getSelection?(): Selection | null };
  const selection = tree.getSelection?.() ?? root.ownerDocument.getSelection();
  const composed = tree.host && !tree.getSelection ? selection?.getComposedRanges?.({ shadowRoots: [tree] })[0] : undefined;
  const ends = composed ?? (selection?.rangeCount ? selection.getRangeAt(0) : undefined);
  if (!ends || !root.contains(ends.startContainer) || !root.contains(ends.endContainer)) {
    return undefined;
  }
  const range = root.ownerDocument.createRange();
  range.setStart(ends.startContainer, ends.startOffset);
  range.setEnd(ends.endContainer, ends.endOffset);
  return range;
}
