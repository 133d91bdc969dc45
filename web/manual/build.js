// A step of Trunk: turns each page of docs/ into a page of the site, with its problems live.

import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { layout } from "./layout.js";
import { markdown, pageName } from "./markdown.js";

const folder = join(process.env.TRUNK_STAGING_DIR ?? "dist", "manual");
const read = (/** @type {string} */ file) => readFileSync(join("docs", file), "utf8");

/** The manual's first page lists the others, and so gives the menu its order. */
const menu = [...read("README.md").matchAll(/^- \[(.+?)\]\((.+?)\)/gm)].map(([, title = "", file = ""]) => ({
  title,
  href: pageName(file),
}));

mkdirSync(folder, { recursive: true });
cpSync("web/manual/manual.css", join(folder, "manual.css"));
cpSync("web/api/package/types.d.ts", join(folder, "types.d.ts.txt"));
for (const file of readdirSync("docs")) {
  if (file.endsWith(".md")) {
    const source = read(file);
    const page = { href: pageName(file), title: source.match(/^# (.*)/)?.[1] ?? file };
    writeFileSync(join(folder, page.href), layout(page, menu, markdown.render(source)));
  } else {
    cpSync(join("docs", file), join(folder, file), { recursive: true });
  }
}
