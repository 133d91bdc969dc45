// Opening, saving and exporting.

import { command, example, expect, MARKUP, test } from "./support/fixtures.js";

const drop = (page, bytes) =>
  page.evaluate((content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(content)], "dropped.su"));
    document.querySelector("textarea").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, [...bytes]);

test("a file opens and saves unchanged", async ({ app, page }) => {
  await app.open();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), app.button("Open").click()]);
  await chooser.setFiles({ name: "p.su", mimeType: "text/plain", buffer: Buffer.from(MARKUP) });
  await expect(app.editor).toHaveValue(MARKUP);
  expect(await app.download("Save")).toBe(MARKUP);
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
    await expect(app.editor).toHaveValue(/café/);
  }
  await drop(page, Buffer.from("café = a", "latin1"));
  await expect(app.alert).toContainText("dropped.su was not opened: line 1, column 4: byte 0xE9 is not UTF-8");
  await expect(app.editor).toHaveValue(/X\[4\]/);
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
  expect(await sections("This instance as LaTeX")).toEqual(["Problem", "Instance 3"]);
  expect(await sections("Whole run as LaTeX")).toHaveLength(10);
});

test("a drawing exports as well-formed SVG", async ({ app, page }) => {
  for (const view of ["picture", "failure"]) {
    await app.open(example("late-clash"), `&view=${view}`);
    const root = await page.evaluate(
      (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("parsererror") ?? svg.slice(0, 4),
      await app.download("Download SVG"),
    );
    expect(root).toBe("<svg");
  }
});
