// The main paths in the two other browser engines.

import { writeFileSync } from "node:fs";

import { DIST, example, expect, test } from "../support/fixtures.js";
import { firefox, webkit } from "./drivers.js";

/** Runs in the browser: acts on the element at `selector` that reads `label`, in the first embed or else the page. */
function act(action, selector, label) {
  const scope = document.querySelector("schunif-problem")?.shadowRoot ?? document;
  const roots = [scope, scope.querySelector(".editor")?.shadowRoot].filter(Boolean);
  const element = roots.flatMap((root) => [...root.querySelectorAll(selector)]).find((each) => !label || each.textContent.trim() === label);
  return action === "read" ? (element?.textContent ?? "") : element[action]();
}

for (const launch of [firefox, webkit]) {
  test(`${launch.name}: a link, Play, typing, a fenced block and an exercise`, async ({ host }, info) => {
    const block = (text) => `<!doctype html><meta charset="utf-8"><body style="background:#111;color:#eee">
      <script src="embed.js" defer></script><pre><code class="language-schunif">${text}</code></pre>`;
    const pages = { "/block.html": block("f(x) = f(a)"), "/exercise.html": block("# exercise=unifier\nf(x) = f(a)") };
    const site = await host({ root: DIST, pages });
    const browser = await launch();
    const shows = (selector, text) => expect.poll(() => browser.run(act, "read", selector, ""), { timeout: 60_000 }).toContain(text);
    const shoot = async (name) => writeFileSync(info.outputPath(`${name}.png`), await browser.screenshot());
    try {
      await browser.go(`${site.url}#problem=${encodeURIComponent(example("appendix"))}`);
      await shows(".word", "Unifiable");
      await browser.run(act, "click", "button", "Play");
      await shows(".store", "L1");
      await browser.run(act, "click", "button", "Pause");
      await expect.poll(() => browser.run(() => document.getAnimations().filter(({ playState }) => playState === "running").length)).toBe(0);
      await shoot("playground");

      await browser.go(`${site.url}block.html`);
      await shows(".word", "Unifiable");
      await shows(".cm-content", "f(x) = f(a)");
      await browser.run(act, "focus", ".cm-content", "");
      await browser.type("x = b;");
      await shows(".reason", "b would have to equal a");
      await shows('[data-theme="dark"]', "Not unifiable");
      await shoot("block");

      await browser.go(`${site.url}exercise.html`);
      await shows(".exercise", "Check");
      await browser.run(act, "focus", ".exercise textarea", "");
      await browser.type("x = a");
      await browser.run(act, "click", "button", "Check");
      await shows(".exercise", "Right");
    } finally {
      await browser.close();
    }
  });
}
