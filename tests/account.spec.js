// The page, the command and each kind of file tell one story.

import { command, example, EXAMPLES, expect, test } from "./support/fixtures.js";

const FORMATS = { text: "text", markdown: "Markdown", latex: "LaTeX", html: "HTML" };
/** The views whose content is part of a worked solution, and the parts of them that are not. */
const TOLD = ["The repeat", "Checked proof", "What was tried", "The failure", "All instances", "Why", "Solution"];
const INTERACTIVE = ".topic:has(.stepper), .preparation";

/** What all notations have in common. */
const gist = (text) => text.replace(/[^\p{L}\p{N}(),]/gu, "");
const withoutLatex = (text) => text.replaceAll("\\mu", "μ").replace(/\\[a-z]+/gi, "");
const withoutHtml = (text) => text.replace(/<[^>]*>|&#?\w+;/g, "");
const PLAIN = { text: String, markdown: withoutLatex, latex: withoutLatex, html: withoutHtml };

/** The sentences and formulas that are on show in `scope`, unless they are abridged. */
const said = (scope, selector) =>
  scope.locator(selector).evaluateAll(
    (all, skipped) => all.filter((it) => !it.closest(skipped) && !it.textContent.includes("…")).map((it) => it.textContent),
    INTERACTIVE,
  );

/** The captions of a plain problem's steps, or else the stores of the first instances. */
async function watched(app) {
  const lines = [];
  if (await app.instance.isVisible()) {
    for (const instance of ["0", "1"]) {
      await app.instance.fill(instance);
      await app.settled();
      lines.push(...(await said(app.store, ".rows li")));
    }
    return lines;
  }
  for (const marker of await app.scope.getByRole("group", { name: "Steps" }).getByRole("button").all()) {
    await marker.click();
    await expect(marker).toHaveAttribute("aria-current", "step");
    lines.push(await app.caption.textContent());
  }
  return lines;
}

const TWO_REASONS = { name: "two reasons", text: "f(x,a) = f(g(x),b)" };

for (const { name, text } of [...EXAMPLES, TWO_REASONS]) {
  test(`${name}: each format says what the page says`, async ({ app }) => {
    await app.open(text);
    const lines = await said(app.status, ".word, .reason, .second-reason, .disagreement, .reading");
    lines.push(...(await said(app.topic("As read"), ".formulas li")), ...(await watched(app)));
    const hasRules = await app.instance.isVisible();
    await app.tour(async (view) => {
      // Where a problem with rules has no unifier, Solution shows one instance.
      if (TOLD.includes(view) && !(hasRules && view === "Solution")) {
        await app.settled();
        lines.push(...(await said(app.view, ".lead, .sentences li, .formulas li, .comparison td .math, .pairs li")));
      }
    });
    expect(lines.length).toBeGreaterThan(6);

    await app.button("Export").click();
    for (const [format, label] of Object.entries(FORMATS)) {
      const { document } = command(["explain", "--format", format], text);
      expect(await app.download(`Solution as ${label}`), format).toBe(document);
      const told = gist(PLAIN[format](document));
      expect(lines.filter((line) => !told.includes(gist(line))), format).toEqual([]);
    }
  });
}

test("where the steps meet another reason than the verdict, both say so", async ({ app }) => {
  await app.open(TWO_REASONS.text, "&step=last");
  await expect(app.status).toContainText(/a would have to equal b.*second reason.*x/);
  await expect(app.caption).toContainText(/^Occurs check.*second reason.*a would have to equal b/);
});

test("each view is copied as LaTeX, or else saved", async ({ app, context, page }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const headings = [];
  await app.open(example("running-example"), "&instance=2");
  await app.tour(async () => {
    await app.button("Copy as LaTeX").click();
    await expect(page.getByText("Copied.")).toBeVisible();
    const latex = await page.evaluate(() => navigator.clipboard.readText());
    expect(latex).not.toContain("\\documentclass");
    headings.push(latex.match(/\\section\*\{(.*)\}/)[1]);
  }, { except: "Try" });
  expect(headings).toEqual(["Stores", "Instance 2, rule by rule", "Store 2", "The repeat", "Checked proof", "Solution", "One instance"]);

  await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error("refused"))));
  expect(await app.download("Copy as LaTeX")).toContain("Its most general unifier");
  await expect(page.getByText("saved as view.tex")).toBeVisible();
});
