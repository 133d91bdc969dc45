// The npm package, packed and installed outside the checkout.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { command, commandOnList, EXAMPLES, example, expect, ROOT, test } from "./support/fixtures.js";
import { snippet } from "./support/manual.js";
import { unpacked } from "./support/release.js";

test.describe.configure({ mode: "default" });

let project, remove;
const env = { ...process.env, FORCE_COLOR: "0" };
const run = (program, ...args) => execFileSync(program, args, { cwd: project, env, encoding: "utf8", maxBuffer: 1 << 28 });
const node = (code) => run(process.execPath, "--input-type=module", "--eval", code);
const IMPORT = 'import { certificate, check, explain, solve, trace, unifier } from "schunif";';

function expectToPrintItsComments(code) {
  expect(node(code).trimEnd().split("\n")).toEqual([...code.matchAll(/; \/\/ (.*)/g)].map((match) => match[1]));
}

test.beforeAll(() => {
  ({ folder: project, remove } = unpacked(snippet("JavaScript", { page: "docs/reference.md" })));
});

test.afterAll(() => remove());

test("in Node it returns what the command line prints, and the types describe all of it", () => {
  const texts = [...EXAMPLES.map(({ text }) => text), "f(x,y) = f(a,x)", "g(X) = g(Y,Z)", "f(X[0],Y) = f(a,b)"];
  const answers = JSON.parse(node(`${IMPORT} console.log(JSON.stringify(${JSON.stringify(texts)}.map((text) =>
    [solve(text), trace(text, { through: 3 }), unifier(text), solve(text, { budget: 500 }), explain(text, { format: "latex", notation: "t/x", fragment: true })])))`));
  const calls = [["solve"], ["trace", "--through", "3"], ["unifier"], ["solve", "--budget", "500"], ["explain", "--format", "latex", "--notation", "t/x", "--fragment"]];
  expect(answers).toEqual(texts.map((text) => calls.map((args) => command(args, text))));

  // A literal with a key too many or too few does not type-check.
  writeFileSync(join(project, "use.ts"), `import "schunif/embed";
    import { solve, type Explanation, type Solution, type Trace, type Unifier } from "schunif";
    export const all: [Solution, Trace, Unifier, Solution, Explanation][] = ${JSON.stringify(answers)};
    const answer = solve("a = b");
    export const least: number = answer.verdict === "not-unifiable" ? answer.instance : 0;`);
  expect(run(join(ROOT, "node_modules/.bin/tsc"), "--strict", "--noEmit", "--noUncheckedSideEffectImports", "--module", "nodenext", "use.ts")).toBe("");
});

test("a list gives its problems, and what the command line prints for each", () => {
  const text = "# One\nx = a\n---\nf(\n---\nfor a in 1..2, b in 2..2\nX[a] = L_0; L <== f(X[0],L_b)";
  const [entries, answers, alone] = JSON.parse(node(`import { problems, solve, solveAll } from "schunif"; const text = ${JSON.stringify(text)};
    console.log(JSON.stringify([problems(text), solveAll(text), solve(problems(text)[3].text)]))`));
  expect(answers).toEqual(commandOnList(["solve"], text));
  expect(entries[3]).toMatchObject({ number: 4, label: "Problem 3", parameters: { a: 2, b: 2 } });
  expect([alone.instance, entries[1].diagnostics[0].line]).toEqual([2, 4]);
  writeFileSync(join(project, "list.ts"), `import type { problems, solveAll } from "schunif";
    export const all: [ReturnType<typeof problems>, ReturnType<typeof solveAll>] = ${JSON.stringify([entries, answers])};`);
  expect(run(join(ROOT, "node_modules/.bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "list.ts")).toBe("");
});

test("a certificate is that of the command line, and proves the verdict of its own problem only", () => {
  const [unifiable, failing, open] = ["appendix", "late-clash", "collatz-5n"].map(example);
  const answer = (code) => JSON.parse(node(`${IMPORT} const [a, b, c] = ${JSON.stringify([unifiable, failing, open])};
    try { console.log(JSON.stringify(${code})) } catch (e) { console.log(JSON.stringify([e.name, e.message])) }`));
  expect(answer("certificate(a)")).toEqual(command(["certificate"], unifiable));
  expect(answer("certificate(c, { budget: 500 })")).toBeNull();
  expect(answer("check(a, certificate(a))")).toEqual({ verdict: "unifiable", reading: null, warnings: [] });
  expect(answer("check(b, JSON.stringify(certificate(b)))")).toMatchObject({ verdict: "not-unifiable", instance: 14 });
  expect(answer("check(a, certificate(b))")).toEqual(["CertificateError", expect.stringContaining("refused at step")]);
  expect(answer("check(a, null)")).toEqual(["CertificateError", expect.stringContaining("expected a certificate")]);
});

test("bad input throws an error that names the cause", () => {
  const thrown = (call) => JSON.parse(node(`${IMPORT} try { ${call} } catch (e) { console.log(JSON.stringify([e.name, e.message, e.diagnostics, e.omitted])) }`));
  expect(thrown('solve("f(a = b")')).toMatchObject(["ProblemError", expect.stringContaining("never closed"), [{ line: 1, column: 2 }], 0]);
  expect(thrown('solve(");".repeat(130))')[3]).toBe(30);
  expect(thrown('explain("a = a", { format: "pdf" })').slice(0, 2)).toEqual(["RangeError", "format must be one of text, markdown, latex, html, not pdf"]);
  expect(thrown('explain("a = a", { notation: "arrow" })').slice(0, 2)).toEqual(["RangeError", "notation must be one of assign, mapsto, equals, t/x, x/t, not arrow"]);
  expect(thrown("trace(7)")[0]).toBe("TypeError");
  expect(thrown('unifier("a = a", { budget: -1 })')[1]).toContain("budget must be a whole number");
});

test("the examples in the docs print what they say", () => {
  for (const page of ["web/api/package/README.md", "docs/reference.md"]) {
    expectToPrintItsComments(readFileSync(join(ROOT, page), "utf8").match(/```js\n(.*?)```/s)[1]);
  }
});

for (const [release, file] of [["first", "program.js"], ["second", "program-2.js"]]) {
  test(`a program written against the ${release} release still type-checks and runs`, () => {
    const code = readFileSync(join(ROOT, "tests/released", file), "utf8");
    writeFileSync(join(project, file), code);
    expect(run(join(ROOT, "node_modules/.bin/tsc"), "--strict", "--noEmit", "--checkJs", "--module", "nodenext", file)).toBe("");
    expectToPrintItsComments(code);
  });
}

test("it runs in the browser without a bundler", async ({ page, host }) => {
  const site = await host({ root: project, pages: { "/": "<!doctype html>" }, wasmType: "application/octet-stream" });
  await page.goto(site.url);
  const answer = await page.evaluate(async (text) => (await import("/node_modules/schunif/index.js")).solve(text), example("appendix"));
  expect(answer).toEqual(command(["solve"], example("appendix")));
});
