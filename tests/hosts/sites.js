// Builds real sites from the very snippets of the manual.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import MarkdownIt from "markdown-it";

import { ROOT } from "../support/fixtures.js";

const MANUAL = new MarkdownIt().parse(readFileSync(join(ROOT, "docs/embedding.md"), "utf8"), {});

/** The first code block under `heading`. */
export function snippet(heading) {
  const start = MANUAL.findIndex((token) => token.type === "inline" && token.content === heading);
  return MANUAL.slice(start).find((token) => token.type === "fence").content;
}

const fenced = (text) => `\`\`\`schunif\n${text}\n\`\`\``;
const FILLER = "Some words, to make the page long.\n\n".repeat(4);

export const NOTES = `## Fenced

${snippet("A fenced block")}
## Whole

${fenced("f(X[4],L_0) =?= f(f(Y[3],Y[3]),f(Y[0],f(Y[1],Y[0])))\nL <== f(f(X[1],f(Z[0],f(X[1],f(X[0],f(Z[1],X[0]))))),L_1)")}

## Element

${snippet("The element")}
## Bare

${snippet("The element").replace(/<\/?div>/g, "")}
## Exercise

${fenced("# exercise=verdict\nX[2] =?= L_0\nL <== f(X[0],L_1)")}

## Target

${FILLER}The end of the notes.

<div style="height:700px"></div>
`;

/** Each takes an empty folder's tools, and leaves a site in `site/`. */
const GENERATORS = {
  mkdocs({ write, run }) {
    const scheme = (name, next) => `    - {scheme: ${name}, toggle: {icon: material/brightness-4, name: Switch to ${next}}}\n`;
    const theme = `theme:\n  name: material\n  font: false\n  features: [navigation.instant, navigation.footer, content.code.copy]\n  palette:\n`;
    write("mkdocs.yml", `site_name: Notes\nsite_url: SITE\n${theme}${scheme("default", "dark")}${scheme("slate", "light")}${snippet("MkDocs")}`);
    write("docs/index.md", `# Notes\n\n${NOTES}`);
    write("docs/next.md", `# Next\n\n${fenced("a = b")}\n`);
    run("mkdocs build --strict --quiet");
  },
  sphinx({ write, run }) {
    write("conf.py", `project = "Notes"\nhtml_theme = "furo"\n${snippet("Sphinx")}`);
    write("index.md", `# Notes\n\n${NOTES}`);
    run("sphinx-build -W -q . site");
  },
  pandoc: (tools) => pandoc(tools, "notes.html"),
  reveal: (tools) => pandoc(tools, "slides.html"),
  hugo({ write, run }) {
    write("config.toml", 'baseURL = "/"\ndisableKinds = ["taxonomy", "term"]\n[markup.goldmark.renderer]\nunsafe = true\n');
    write("layouts/index.html", `<!doctype html><meta charset="utf-8"><meta name="color-scheme" content="light dark">${snippet("Hugo")}{{ .Content }}`);
    write("content/_index.md", `---\ntitle: Notes\n---\n${NOTES}`);
    run("hugo --quiet --destination site");
  },
};

function pandoc({ write, run, folder }, page) {
  write("notes.md", `---\npagetitle: Notes\nrevealjs-url: reveal\nslideNumber: true\n---\n\n${NOTES}`);
  write("build.sh", snippet("pandoc"));
  run(`sh -e build.sh && mkdir site && cp ${page} site/index.html`);
  symlinkSync(join(import.meta.dirname, "node_modules/reveal.js"), join(folder, "site/reveal"));
}

export const HOSTS = Object.keys(GENERATORS);

/** Builds the notes in `folder`, to be served at `url` and with schunif's files at `files`. */
export function build(name, folder, url, files) {
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text.replaceAll("https://example.org/schunif/", files).replace("SITE", url));
  };
  GENERATORS[name]({ write, folder, run: (command) => execFileSync("sh", ["-c", command], { cwd: folder }) });
}
