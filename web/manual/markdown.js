// Markdown as GitHub shows it, except that problems are live and links lead to pages of the site.

import MarkdownIt from "markdown-it";
import anchor from "markdown-it-anchor";

import { liveProblem } from "./problems.js";

export const markdown = new MarkdownIt({ html: true }).use(anchor, { slugify, tabIndex: false });

/** The files outside docs/ that the pages link to, each with its name on the site. @type {Map<string, string>} */
export const linkedFiles = new Map();

markdown.core.ruler.push("site", ({ tokens }) => {
  for (const token of tokens.flatMap((block) => [block, ...(block.children ?? [])])) {
    if (token.type === "link_open") {
      token.attrSet("href", onSite(String(token.attrGet("href"))));
    }
  }
});

// On a phone the cells of a row stand under one another, so each is given the heading of its column.
markdown.core.ruler.push("columns", ({ tokens }) => {
  /** @type {string[]} */
  let headings = [];
  let column = 0;
  for (const [at, token] of tokens.entries()) {
    if (token.type === "table_open") {
      headings = [];
    } else if (token.type === "tr_open") {
      column = 0;
    } else if (token.type === "th_open") {
      headings.push(words(tokens[at + 1]));
    } else if (token.type === "td_open") {
      token.attrSet("data-heading", headings[column++] ?? "");
    }
  }
});

// The entries of the glossary are grouped by topic, so an index in the order of the alphabet goes before them.
markdown.core.ruler.push("index", ({ tokens, env, Token }) => {
  if (env.hasIndex) {
    const entries = tokens.flatMap((token, at) => (token.type === "heading_open" && token.tag === "h3" ? [words(tokens[at + 1])] : []));
    const link = (/** @type {string} */ entry) => `<li><a href="#${slugify(entry)}">${escapeHtml(entry)}</a></li>`;
    const index = new Token("html_block", "", 0);
    index.content = `<nav class="index" aria-label="Index"><ul>${entries.sort(new Intl.Collator("en").compare).map(link).join("")}</ul></nav>\n`;
    tokens.splice(tokens.findIndex((token) => token.tag === "h2"), 0, index);
  }
});

const { escapeHtml } = markdown.utils;
const { rules } = markdown.renderer;
const codeBlock = rules.fence;

/** @type {import("markdown-it").RendererRule} */
rules.fence = (tokens, at, options, env, renderer) => {
  const { info, content } = tokens[at] ?? { info: "", content: "" };
  if (info === "su") {
    return liveProblem(content, /** @type {(fragment: string) => string} */ (env?.sketchProblem), escapeHtml);
  }
  const html = codeBlock?.(tokens, at, options, env, renderer) ?? "";
  // The lines of a diagram must not break, so its type is sized by the longest.
  const columns = Math.max(...content.split("\n").map((line) => line.length));
  return /[─│└]/.test(content) ? `<div class="diagram" style="--columns:${columns}">${html}</div>\n` : html;
};

// A wide table scrolls by itself, and the keyboard must be able to reach it for that.
rules.table_open = () => '<div class="table" tabindex="0"><table>';
rules.table_close = () => "</table></div>";

/**
 * The text of a heading or a cell, without its markup.
 * @param {import("markdown-it").Token | undefined} inline
 */
function words(inline) {
  return inline?.children?.map((child) => child.content).join("") ?? "";
}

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
