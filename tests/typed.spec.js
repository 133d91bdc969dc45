// The page draws each kind of answer as the command line gives it. That all typed texts get the right
// answer from the worker is a native test, in web/worker/tests.

import { readFileSync } from "node:fs";
import { join } from "node:path";

import { command, expect, ROOT, test, WORDS } from "./support/fixtures.js";
import { fontsLoaded } from "./support/measure.js";

const shown = ({ message }) => message.replaceAll("`", "");

/** One typed text for each shape that an answer has, with that answer. */
function sample() {
  const texts = readFileSync(join(ROOT, "tests/typed.jsonl"), "utf8").trimEnd().split("\n").map((line) => JSON.parse(line).text);
  const shape = ({ verdict, instance, reading, warnings, diagnostics }) =>
    String([verdict, instance > 0, reading?.variables.length > 0, reading?.constants.length > 0, reading?.operators?.length > 0, warnings?.length, diagnostics?.length]);
  const answers = texts.map((text) => ({ text, ...command(["solve"], text) }));
  return [...new Map(answers.map((answer) => [shape(answer), answer])).values()];
}

test("the page agrees with the command line on each shape of answer", async ({ app, page }) => {
  const answers = sample();
  expect(answers.length).toBeGreaterThan(12);
  await app.open();
  for (const { text, verdict, instance, reading, warnings, diagnostics } of answers) {
    await test.step(text, async () => {
      await app.editor.fill(text);
      await expect(page.locator(".verdict")).toHaveAttribute("aria-busy", "false");
      if (diagnostics) {
        await expect(page.locator(".notices .error")).toContainText(diagnostics.map(shown));
        return;
      }
      await expect(app.verdict).toHaveText(WORDS[verdict]);
      // A problem without rules has only instance 0, and does not name it.
      await expect(page.getByRole("button", { name: /^Jump to instance [1-9]/ })).toHaveText(instance ? [`Jump to instance ${instance}`] : []);
      await expect(app.status.locator(".reading code")).toHaveText(reading ? [...reading.variables, ...reading.constants, ...reading.operators ?? []] : []);
      await expect(app.status.locator(".warning")).toHaveText(warnings.slice(0, 3).map((warning) => `Warning: ${shown(warning)}.`));
    });
  }
});

test("a click on a name switches it between variable and constant, and can be undone", async ({ app, page }) => {
  const text = "pair([c],c) = pair(d,e)";
  const name = (name) => page.locator(".as-read").getByRole("button", { name, exact: true });
  await app.open(text);
  await expect(app.status).toContainText("the failure rests on that");

  await name("d").click();
  await expect(app.status).toContainText("d is a variable");
  await name("e").click();
  await expect(app.editor).toHold(`variables d, e\n${text}`);
  await expect(app.verdict).toHaveText("Unifiable");

  await name("d").click();
  await expect(app.editor).toHold(`variables e\n${text}`);
  await expect(app.verdict).toHaveText("Not unifiable");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(app.verdict).toHaveText("Unifiable");
});

test("no name can be switched in an exercise, or in a text that has errors", async ({ app, page, site }) => {
  const names = page.locator(".as-read").getByRole("button");
  await app.open("f(x) = f(a)");
  await expect(names).toHaveText(["x", "a"]);
  await app.editor.fill("f(x = f(a)");
  await expect(names).toHaveCount(0);

  await page.goto(`${site.url}#problem=${encodeURIComponent("g(x) = g(a)")}&exercise=verdict`);
  await expect(page.locator(".as-read")).toContainText("g(x)");
  await expect(names).toHaveCount(0);
});

test("operators and types stand as they were written, in formulas, trees and steps", async ({ app, page }) => {
  await app.open("(a -> b) -> [a] ~ (Int -> Maybe c) -> d");
  await expect(app.rows).toHaveText(["(a → b) → [a] ≟ (Int → Maybe c) → d"]);
  await expect(app.view.locator("svg text").filter({ hasText: /^Maybe$/ })).toHaveCount(1);
  await page.keyboard.press("ArrowRight");
  await expect(app.caption).toContainText("Both sides are built with →");
  await expect(app.rows).toHaveText(["a → b ≟ Int → Maybe c", "[a] ≟ d"]);
});

test("at no width does the full stop after a formula start a line", async ({ app, page }) => {
  await app.open("f(x, g(y)) = f(g(a), x)");
  await fontsLoaded(page);
  const widthsWithLoneStop = await app.status.locator(".reason").evaluate((reason) => {
    const texts = document.createTreeWalker(reason, NodeFilter.SHOW_TEXT, (text) => (text.data === "." ? NodeFilter.FILTER_ACCEPT : NodeFilter.FILTER_SKIP));
    const stop = new Range();
    stop.selectNode(texts.lastChild());
    return Array.from({ length: 300 }, (_, at) => 100 + at).filter((width) => {
      reason.style.width = `${width}px`;
      return stop.getBoundingClientRect().left <= reason.getBoundingClientRect().left;
    });
  });
  expect(widthsWithLoneStop).toEqual([]);
});
