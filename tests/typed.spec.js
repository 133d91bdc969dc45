// Texts as people type them get the same answer from the page as from the command line.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { command, expect, ROOT, test } from "./support/fixtures.js";

const WORDS = { unifiable: "Unifiable", "not-unifiable": "Not unifiable", undecided: "Undecided" };
const CASES_PER_TEST = 60;

// The second file is not part of this repository.
const texts = ["tests/typed.jsonl", "../shared/problems/typed.jsonl"]
  .map((file) => join(ROOT, file))
  .filter(existsSync)
  .flatMap((file) => readFileSync(file, "utf8").trimEnd().split("\n"))
  .map((line) => JSON.parse(line).text);

const shown = ({ message }) => message.replaceAll("`", "");

for (let start = 0; start < texts.length; start += CASES_PER_TEST) {
  test(`the page agrees with the command line, from typed text ${start + 1} on`, async ({ app, page }) => {
    await app.open();
    for (const text of texts.slice(start, start + CASES_PER_TEST)) {
      await test.step(text, async () => {
        const { verdict, instance, reading, warnings, diagnostics } = command(["solve"], text);
        await app.editor.fill(text);
        await expect(page.locator(".result")).toHaveAttribute("aria-busy", "false");
        if (diagnostics) {
          await expect(page.locator(".marks .error")).toContainText(diagnostics.map(shown));
          return;
        }
        await expect(app.verdict).toHaveText(WORDS[verdict]);
        await expect(app.button(`Jump to instance ${instance}`)).toHaveCount(instance === undefined ? 0 : 1);
        await expect(app.status.locator(".reading code")).toHaveText(reading ? [...reading.variables, ...reading.constants] : []);
        await expect(app.status.locator(".warning")).toHaveText(warnings.slice(0, 3).map((warning) => `Warning: ${shown(warning)}.`));
      });
    }
  });
}
