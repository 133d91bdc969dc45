// The page draws each kind of answer as the command line gives it. That all typed texts get the right
// answer from the worker is a native test, in web/worker/tests.

import { readFileSync } from "node:fs";
import { join } from "node:path";

import { command, expect, ROOT, test, WORDS } from "./support/fixtures.js";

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
