// In Chromium: the size of the page, the speed of the wasm, and the delay from keystroke to verdict.

import { gzipSync } from "node:zlib";

import { SITE, withSite } from "./site.js";
import { EXAMPLES, median, SUITE } from "./suite.js";

/** @typedef {import("@playwright/test").Page} Page */

await withSite(async (browser) => {
  const page = await browser.newPage();
  await size(page);
  await wasm(page);
  await keystrokes(page);
});

/** @param {Page} page */
async function size(page) {
  /** @type {Promise<Buffer>[]} */
  const bodies = [];
  page.on("response", (response) => void (response.url().startsWith(SITE) && bodies.push(response.body())));
  await page.goto(SITE);
  await page.getByText("Unifiable", { exact: true }).waitFor();
  page.removeAllListeners("response");
  const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  console.log(`The page loads ${bodies.length} files, ${(bytes / 1000).toFixed(0)} KB gzipped.`);
}

/** @param {Page} page */
async function wasm(page) {
  for (const name of ["solve", "trace"]) {
    const samples = await page.evaluate(
      async ({ url, name, suite }) => {
        const call = (await import(url))[name];
        return Array.from({ length: 41 }, () => {
          const start = performance.now();
          suite.forEach(({ text }) => call(text));
          return performance.now() - start;
        });
      },
      { url: `${SITE}npm/index.js`, name, suite: SUITE },
    );
    console.log(`${name} on ${SUITE.length} problems in wasm: ${median(samples).toFixed(1)} ms`);
  }
}

/**
 * Types `text` in one go, and resolves to the milliseconds until its verdict is in the page.
 * @param {Page} page
 * @param {string} text
 */
function type(page, text) {
  return page.evaluate(async (value) => {
    const area = /** @type {HTMLTextAreaElement} */ (document.querySelector("textarea"));
    const result = /** @type {Element} */ (document.querySelector(".result"));
    const start = performance.now();
    area.value = value;
    area.dispatchEvent(new Event("input"));
    await new Promise((resolve) => {
      const watcher = new MutationObserver(() => {
        if (result.ariaBusy === "false" && /nifiable|Undecided/.test(result.querySelector(".word")?.textContent ?? "")) {
          resolve(watcher.disconnect());
        }
      });
      watcher.observe(result, { subtree: true, childList: true, attributes: true });
    });
    return performance.now() - start;
  }, text);
}

/** @param {Page} page */
async function keystrokes(page) {
  const rows = [];
  for (const { name, text } of EXAMPLES) {
    const samples = [];
    for (let round = 0; round < 5; round++) {
      // Each text is a new problem, so that no answer comes from a cache.
      samples.push(await type(page, `${text}c${round} = c${round}`));
      await page.waitForTimeout(100);
    }
    rows.push({ name, "median ms": Math.round(median(samples)), "worst ms": Math.round(Math.max(...samples)) });
  }
  console.table(rows);
}
