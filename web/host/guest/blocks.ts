// Turns each code block in the language `schunif` into a <schunif-problem>.

import { lines } from "./text";

export const OPTIONS = ["readonly", "instance", "view", "compare", "theme", "show", "exercise"];

/** Where the generators note a block's language: on the code, on the `<pre>` or on a box around it. */
const BLOCK = ".language-schunif, .highlight-schunif, pre.schunif, pre > code.schunif";
/** What they wrap a block in. */
const WRAPPER = "pre, div.highlight, div.sourceCode";
const OPTION = /([a-z]{4,})(?:=(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?/g;

/** Also takes in the blocks that come later, as in a site that changes pages without loading them. */
export function enlivenBlocks(): void {
  const enlivenAll = () => document.querySelectorAll(BLOCK).forEach(enliven);
  enlivenAll();
  new MutationObserver(enlivenAll).observe(document.documentElement, { childList: true, subtree: true });
}

function enliven(block: Element): void {
  const pre = block.closest("pre") ?? [...block.querySelectorAll("pre")].at(-1);
  if (!pre?.isConnected || block.closest("schunif-problem, [contenteditable]")) {
    return;
  }
  const source = lines(pre).replace(/\n$/, "");
  const [firstLine = "", ...rest] = source.split("\n");
  const options = optionsIn(firstLine);
  const element = document.createElement("schunif-problem");
  for (const [name, value] of options ?? []) {
    element.setAttribute(OPTIONS.includes(name) ? name : "data-unknown", OPTIONS.includes(name) ? value : name);
  }
  element.appendChild(document.createElement("pre")).textContent = options ? rest.join("\n") : source;

  let outermost = block;
  while (outermost.parentElement?.matches(WRAPPER)) {
    outermost = outermost.parentElement;
  }
  if (outermost.id) {
    element.id = outermost.id;
  }
  outermost.replaceWith(element);
}

/** The options on `line`, if it is a comment that holds nothing else. */
function optionsIn(line: string): [string, string][] | undefined {
  const comment = /^\s*(?:#+|%+|\/\/)\s*(?:schunif:?\s)?(.*)/.exec(line)?.[1] ?? "";
  const options = [...comment.matchAll(OPTION)].map(([, name = "", ...values]) => ({
    name,
    value: values.find((value) => value !== undefined),
  }));
  const isProse = /[^\s,;]/.test(comment.replace(OPTION, ""));
  const hasValue = options.some(({ name, value }) => value !== undefined && OPTIONS.includes(name));
  const areAllOptions = options.every(({ name, value }) => value !== undefined || name === "readonly");
  if (options.length === 0 || isProse || !(hasValue || areAllOptions)) {
    return undefined;
  }
  return options.map(({ name, value }) => [name, value?.replace(/[,;]$/, "") ?? ""]);
}
