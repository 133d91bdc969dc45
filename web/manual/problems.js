// A problem of the manual, as an element that holds a sketch of itself until it is live.

/** How a problem is shown, unless its first line has options of its own. */
const DEFAULT_OPTIONS = '# show="editor verdict"\n';

/**
 * @param {string} block The text of a code block.
 * @param {(fragment: string) => string} sketch
 * @param {(text: string) => string} escapeHtml
 */
export function liveProblem(block, sketch, escapeHtml) {
  const [first = "", ...lines] = ((/^# \w+=/.test(block) ? "" : DEFAULT_OPTIONS) + block).trimEnd().split("\n");
  const options = [...first.matchAll(/(\w+)=(?:"(.*?)"|(\S+))/g)].map(([, name, quoted, bare]) => [name, quoted ?? bare ?? ""]);
  const text = lines.join("\n");
  const fragment = [["problem", text], ...options].map(([name, value = ""]) => `${name}=${encodeURIComponent(value)}`).join("&");
  const attributes = options.map(([name, value = ""]) => ` ${name}="${escapeHtml(value)}"`).join("");
  return `<schunif-problem${attributes} data-sketched><pre hidden>${escapeHtml(text)}</pre><div slot="sketch">
${sketch(fragment)}</div></schunif-problem>\n`;
}
