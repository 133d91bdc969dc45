// The LaTeX exports, compiled.

import { Board } from "../support/board.js";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";

import { example, expect, printed, test } from "../support/fixtures.js";

const deep = (leaf) => `${"s(".repeat(80)}${leaf}${")".repeat(80)}`;
const PROBLEMS = {
  appendix: example("appendix"),
  "mutual rules": example("mutual-rules"),
  "odd names": "?- f('a_b %$&#{}~^\\\\', X, [H|T]) = f(Y, größe, [a, b]).",
  operators: "(x + 1) · ¬y :: -z ∘ a = (2 + u) · ¬(v / 3 × b) :: w",
  types: "'a list -> (α * int) → [b] = 'c -> 'd -> [Maybe Int]",
  "deep terms": `L_0 =?= ${deep("X[0]")}\nL <== ${deep("L_1")}`,
};

function compile(info) {
  const log = execFileSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "export.tex"], { cwd: info.outputPath(), encoding: "utf8" });
  expect(log).toContain("Output written on export.pdf");
  expect(log).not.toContain("Overfull");
}

test("a worked solution in Markdown goes through pandoc to LaTeX", async ({ app }, info) => {
  await app.open(example("growing-store"));
  await app.button("Export").click();
  const input = await app.download("Solution as Markdown");
  const body = execFileSync("pandoc", ["--to=latex", "--fail-if-warnings"], { input, encoding: "utf8" });
  // pandoc's own template needs packages that a small TeX lacks, such as booktabs for these rules.
  const preamble = String.raw`\documentclass{article}\usepackage{array,calc,hyperref,longtable}
\newcommand{\toprule}{\hline}\newcommand{\midrule}{\hline}\newcommand{\bottomrule}{\hline}
\newcommand{\tightlist}{}\newcounter{none}`;
  writeFileSync(info.outputPath("export.tex"), `${preamble}\\begin{document}\n${body}\\end{document}\n`);
  compile(info);
});

const LISTS = {
  "a generated sheet": printed(["generate", "--kind", "schematic", "--level", "2"]),
  "odd headings": "# 50% of $x_1 & \\input{x} ~^\n\n# Größe #1 {\nx = a\n---\n# \\end{document}\nfor a in 0..1, b in 1..23 # }\nX[9a] = L_0\nL <== f(X[0],L_b)",
};

for (const [name, text] of Object.entries(LISTS)) {
  test(`${name}: the sheet, its solutions and its verdicts compile, and stay within the page`, async ({ app }, info) => {
    await app.open(text);
    await app.button("Export").click();
    for (const file of ["Sheet", "Solutions", "Verdicts"]) {
      writeFileSync(info.outputPath("export.tex"), await app.download(`${file} as LaTeX`));
      compile(info);
    }
  });
}

for (const [name, text] of Object.entries(PROBLEMS)) {
  test(`${name}: each export compiles, and stays within the page`, async ({ app }, info) => {
    await app.open(text, "&instance=1");
    await app.button("Export").click();
    const buttons = await app.scope.getByRole("dialog").getByRole("button", { name: /LaTeX/ }).all();
    expect(buttons.length).toBeGreaterThan(1);
    for (const button of buttons) {
      writeFileSync(info.outputPath("export.tex"), await app.download(await button.innerText()));
      compile(info);
    }
  });

  test(`${name}: the views, copied as LaTeX, compile in a document of one's own`, async ({ app, context, page }, info) => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await app.open(text, "&instance=1");
    const views = [];
    await app.tour(async () => {
      await app.button("Copy as LaTeX").click();
      await expect(page.getByText("Copied.")).toBeVisible();
      views.push(await page.evaluate(() => navigator.clipboard.readText()));
    }, { except: "Try" });
    writeFileSync(info.outputPath("export.tex"), `\\documentclass{article}\\begin{document}\n${views.join("\n")}\\end{document}\n`);
    compile(info);
  });
}

test("what a student hands in compiles in a document of their own", async ({ app, context, page }, info) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const handed = [];
  for (const [name, view] of [["occurs-check", "derive"], ["two-lists", "unfold"], ["store-repeats", "store&instance=3"]]) {
    await app.open(example(name), `&view=${view}`);
    await app.button("Show me").waitFor();
    while (await app.button("Show me").count()) {
      await new Board(page).play("Show me");
    }
    await app.button("Copy as LaTeX").click();
    await expect(page.getByText("Copied.")).toBeVisible();
    handed.push(await page.evaluate(() => navigator.clipboard.readText()));
  }
  writeFileSync(info.outputPath("export.tex"), `\\documentclass{article}\\begin{document}\n${handed.join("\n")}\\end{document}\n`);
  compile(info);
});
