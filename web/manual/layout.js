// What surrounds each page of the manual.

import { markdown } from "./markdown.js";

/** @typedef {{ title: string, href: string }} Page */

const { escapeHtml } = markdown.utils;

/**
 * @param {Page} page
 * @param {Page[]} menu
 * @param {string} body
 */
export function layout(page, menu, body) {
  const item = (/** @type {Page} */ { title, href }) =>
    `<li><a href="${href}"${href === page.href ? ' aria-current="page"' : ""}>${escapeHtml(title)}</a></li>`;
  // A narrow screen has the menu folded, and a wide one has it open.
  const list = `<ul>${menu.map(item).join("")}</ul>`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(page.title)} · schunif</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="manual.css">
<link rel="stylesheet" href="problems.css">
<script src="reader.js"></script>
${body.includes('class="levels"') ? '<script src="course.js" defer></script>\n' : ""}<script src="../embed.js" defer></script>
</head>
<body>
<header>
<a class="name" href="../">schunif</a>
<a href="tutorial.html">Learn</a>
<a href="index.html">Manual</a>
<a class="back" href="../">Playground</a>
</header>
<nav aria-label="Manual">
<details><summary>Pages of the manual</summary>${list}</details>
${list}
</nav>
<main>
${body}</main>
</body>
</html>
`;
}
