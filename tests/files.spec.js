// Opening, saving and exporting.

import { command, example, expect, MARKUP, test } from "./support/fixtures.js";
import { allowReplies } from "./support/worker.js";

const drop = (page, bytes) =>
  page.evaluate((content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(content)], "dropped.su"));
    const editor = document.querySelector(".editor").shadowRoot.querySelector("[role=textbox]");
    editor.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true, composed: true }));
  }, [...bytes]);

test("a file opens, and saves unchanged under its name", async ({ app, page }) => {
  await app.open();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), app.button("Open").click()]);
  await chooser.setFiles({ name: "p.su", mimeType: "text/plain", buffer: Buffer.from(MARKUP) });
  await expect(app.editor).toHold(MARKUP);
  const saved = page.waitForEvent("download");
  expect(await app.download("Save")).toBe(MARKUP);
  expect((await saved).suggestedFilename()).toBe("p.su");
});

test("a dropped file reads alike however it was saved", async ({ app, page }) => {
  await app.open();
  const saved = [
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
    (text) => Buffer.from(text, "utf16le").swap16(),
    (text) => Buffer.from(text.replaceAll("\n", "\r").replaceAll(" ", "\u00a0"), "latin1"),
    (text) => Buffer.from(text.replaceAll(" ", "\u200b\t").replaceAll("\n", ";\n").trimEnd()),
  ];
  for (const [at, save] of saved.entries()) {
    await drop(page, save(`# café\nX[${at}] =?= L_0\nL <== f(X[0],L_1)\n`));
    await expect(app.status).toContainText(`Instance ${at + 1} forces X${at} to contain itself.`);
    await expect(app.editor).toHold(/café/);
  }
  await drop(page, Buffer.from("café = a", "latin1"));
  await expect(app.alert).toContainText("dropped.su was not opened: line 1, column 4: byte 0xE9 is not UTF-8");
  await expect(app.editor).toHold(/X\[4\]/);
});

test("the run exports as the command line's JSON", async ({ app }) => {
  await app.open(example("appendix"), "&instance=15");
  await app.button("Export").click();
  expect(JSON.parse(await app.download("Whole run as JSON"))).toEqual(command(["trace", "--through", "15"], example("appendix")));
});

test("the problem, an instance and the run export as LaTeX, without the comments", async ({ app }) => {
  await app.open(`# \\input{secret} %\n${example("running-example")}`, "&instance=3");
  await app.button("Export").click();
  const sections = async (name) => {
    const latex = await app.download(name);
    expect(latex).toMatch(/^\\documentclass.*L_\{0\} \\stackrel\{\?\}\{=\} h\(.*\\end\{document\}\n$/s);
    expect(latex).not.toMatch(/secret|[^\n -~]/);
    return [...latex.matchAll(/\\section\*\{(.*)\}/g)].map((match) => match[1]);
  };
  expect(await sections("Problem as LaTeX")).toEqual(["Problem"]);
  expect(await sections("This instance as LaTeX")).toEqual(["Problem", "Verdict", "Instance 3"]);
  expect((await sections("Whole run as LaTeX")).slice(3)).toEqual([
    ...["The repeat", "Checked proof", "Solution"],
    ...Array.from({ length: 8 }, (_, instance) => `Instance ${instance}`),
  ]);
});

test("a long export shows its progress, can be stopped, and says where it is cut", async ({ app, page }) => {
  const saved = [];
  page.on("download", (download) => saved.push(download.suggestedFilename()));
  await app.open(example("halving"), "&instance=200");
  await expect(app.caption).toContainText("instance 200");
  await app.button("Export").click();
  await allowReplies(page, 2);
  await app.button("Whole run as LaTeX").click();
  await expect(page.getByRole("dialog")).toContainText(/\d+ instances written/);
  await app.button("Stop the export").click();
  await expect(page.getByRole("dialog")).toBeFocused();
  await allowReplies(page, Infinity);
  await expect(page.getByRole("progressbar", { name: "Export" })).toHaveCount(0);

  await app.download("Problem as LaTeX");
  const latex = await app.download("Whole run as LaTeX");
  await expect(app.alert).toContainText(/The file ends at instance \d+\. A whole run holds at most/);
  expect(latex).toContain(await app.alert.textContent());
  expect(saved).toEqual(["problem.tex", "run.tex"]);
});

test("where there is no figure, there is no button to save it", async ({ app }) => {
  await app.open(example("running-example"), "&instance=2000");
  await expect(app.view).toContainText("too large to draw");
  await expect(app.button("Download trees")).toHaveCount(0);
  await expect(app.button("Download timeline")).toBeVisible();
});

test("every figure downloads as SVG and as PNG", async ({ app, page }) => {
  for (const [problem, view, name, words] of [
    ["running-example", "run", "trees", "left to solve"],
    ["running-example", "run", "timeline", "μ"],
    ["running-example", "mu", "mu", "Store 7"],
    ["running-example", "picture", "store", "h"],
    ["late-clash", "failure", "failure", "≠"],
  ]) {
    await app.open(example(problem), `&view=${view}`);
    const svg = await app.download(`Download ${name} as SVG`);
    const drawn = await page.evaluate((source) => {
      const root = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
      return { errors: root.querySelectorAll("parsererror").length, text: root.textContent, width: root.width.baseVal.value };
    }, svg);
    expect(svg, name).toContain("@font-face{font-family:schunif-math");
    expect(drawn, name).toMatchObject({ errors: 0, text: expect.stringContaining(words) });
    const png = await app.download(`Download ${name} as PNG`, null);
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)], name).toEqual(["PNG", 3 * drawn.width]);
  }
});

test("the first PNG of a page has its fonts, like any later one", async ({ app }) => {
  await app.open();
  const first = await app.download("Download trees as PNG", null);
  await app.download("Download trees as PNG", null);
  expect(first.equals(await app.download("Download trees as PNG", null))).toBe(true);
});

test("the page gives its version, and how to cite the paper", async ({ app, page }) => {
  await app.open();
  await expect(page.getByRole("contentinfo")).toContainText(/schunif \d+\.\d+\.\d+/);
  await app.button("How to cite").click();
  await expect(page.getByRole("dialog")).toContainText(/Cerna.*2306\.09152/s);
});

test("the Coq proof is the command line's, and its library is fetched only on request", async ({ app, site }) => {
  await app.open(example("running-example"));
  await app.button("Export").click();
  expect(site.requests).not.toContain("/coq.json");
  expect(await app.download("Coq proof")).toBe(command(["certificate", "--coq"], example("running-example")).coq);

  await app.open(example("collatz-5n"));
  await app.button("Coq proof").click();
  await expect(app.alert).toContainText("undecided, so there is no Coq proof");
});
