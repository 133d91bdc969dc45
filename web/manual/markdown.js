// Markdown as GitHub shows it, except that problems are live and links lead to pages of the site.

import MarkdownIt from "markdown-it";
import anchor from "markdown-it-anchor";

/** How a problem is shown, unless its first line has options of its own. */
const DEFAULT_OPTIONS = '# show="editor verdict"\n';

export const markdown = new MarkdownIt({ html: true }).use(anchor, { slugify, tabIndex: false });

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
  return href.replace(/^[\w-]+\.md/, pageName).replace(/^\.\.\/.*\/(types\.d\.ts)$/, "$1.txt");
}

/**
 * The anchor that GitHub gives a heading, so that one link serves both.
 * @param {string} heading
 */
function slugify(heading) {
  return heading.toLowerCase().replace(/[^\p{L}\p{N} -]/gu, "").replaceAll(" ", "-");
}
