// Texts as people type them get the same answer from the page as from the command line.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { command, expect, ROOT, test, WORDS } from "./support/fixtures.js";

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
        await expect(page.locator(".verdict")).toHaveAttribute("aria-busy", "false");
        if (diagnostics) {
          await expect(page.locator(".notices .error")).toContainText(diagnostics.map(shown));
          return;
        }
        await expect(app.verdict).toHaveText(WORDS[verdict]);
        // A problem without rules has only instance 0, and does not name it.
        await expect(page.getByRole("button", { name: /^Jump to instance [1-9]/ })).toHaveText(instance ? [`Jump to instance ${instance}`] : []);
        await expect(app.status.locator(".reading code")).toHaveText(reading ? [...reading.variables, ...reading.constants] : []);
        await expect(app.status.locator(".warning")).toHaveText(warnings.slice(0, 3).map((warning) => `Warning: ${shown(warning)}.`));
      });
    }
  });
}
