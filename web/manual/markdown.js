// Markdown as GitHub shows it, except that problems are live and links lead to pages of the site.

import MarkdownIt from "markdown-it";
import anchor from "markdown-it-anchor";

/** How a problem is shown, unless its first line has options of its own. */
const DEFAULT_OPTIONS = '# show="editor verdict"\n';

export const markdown = new MarkdownIt({ html: true }).use(anchor, { slugify, tabIndex: false });

/** The files outside docs/ that the pages link to, each with its name on the site. @type {Map<string, string>} */
export const linkedFiles = new Map();

markdown.core.ruler.push("site", ({ tokens }) => {
  for (const token of tokens.flatMap((block) => [block, ...(block.children ?? [])])) {
    if (token.type === "fence" && token.info === "su") {
      token.info = "schunif";
      token.content = (/^# \w+=/.test(token.content) ? "" : DEFAULT_OPTIONS) + token.content;
    } else if (token.type === "link_open") {
      token.attrSet("href", onSite(String(token.attrGet("href"))));
    }
  }
});

// A wide table scrolls by itself, and the keyboard must be able to reach it for that.
markdown.renderer.rules.table_open = () => '<div class="table" tabindex="0"><table>';
markdown.renderer.rules.table_close = () => "</table></div>";

/**
 * The name on the site of a page of docs/.
 * @param {string} file
 */
export function pageName(file) {
  return file.replace("README", "index").replace(/\.md$/, ".html");
}

/** @param {string} href */
function onSite(href) {
  if (!href.startsWith("../")) {
    return href.replace(/^[\w-]+\.md/, pageName);
  }
  const file = href.slice("../".length);
  // A browser shows a .txt file, where it would only save one of a kind that it does not know.
  const name = `files/${file}.txt`;
  linkedFiles.set(file, name);
  return name;
}

/**
 * The anchor that GitHub gives a heading, so that one link serves both.
 * @param {string} heading
 */
function slugify(heading) {
  return heading.toLowerCase().replace(/[^\p{L}\p{N} -]/gu, "").replaceAll(" ", "-");
}
