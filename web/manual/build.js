// Turns each page of docs/ into a page of the site, with its problems live: `node web/manual/build.js SITE BINDINGS`.

import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { sketcher } from "../sketch/module.js";
import { layout } from "./layout.js";
import { linkedFiles, markdown, pageName } from "./markdown.js";

const [site = "", bindings = ""] = process.argv.slice(2);
const folder = join(site, "manual");
const { sketchProblem } = await sketcher(bindings);
const read = (/** @type {string} */ file) => readFileSync(join("docs", file), "utf8");

/** The manual's first page lists the others, and so gives the menu its order. */
const menu = [...read("README.md").matchAll(/^- \[(.+?)\]\((.+?)\)/gm)].map(([, title = "", file = ""]) => ({
  title,
  href: pageName(file),
}));

mkdirSync(folder, { recursive: true });
for (const file of ["manual.css", "problems.css", "reader.js", "course.js"]) {
  cpSync(join("web/manual", file), join(folder, file));
}
for (const file of readdirSync("docs")) {
  if (file.endsWith(".md")) {
    const source = read(file);
    const page = { href: pageName(file), title: source.match(/^# (.*)/)?.[1] ?? file };
    writeFileSync(join(folder, page.href), layout(page, menu, markdown.render(source, { sketchProblem, hasIndex: file === "glossary.md" })));
  } else {
    cpSync(join("docs", file), join(folder, file), { recursive: true });
  }
}
for (const [file, name] of linkedFiles) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  // The byte order mark tells a browser that it is UTF-8, whatever the server says.
  writeFileSync(join(folder, name), `\ufeff${readFileSync(file, "utf8")}`);
}
