// In Chromium: the size of the page, the speed of the wasm, and the delay from keystroke to verdict.

import { gzipSync } from "node:zlib";

import { settle, SITE, withSite } from "./site.js";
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
 * Types one letter, and resolves to the milliseconds until the new verdict is in the page.
 * @param {Page} page
 */
async function typeLetter(page) {
  const timer = await page.evaluateHandle(() => {
    const banner = /** @type {Element} */ (document.querySelector(".verdict"));
    /** @type {Promise<number>} */
    const elapsed = new Promise((resolve) => {
      const wait = (/** @type {Event} */ { timeStamp }) => {
        const watcher = new MutationObserver(() => {
          if (banner.ariaBusy === "false" && /nifiable|Undecided/.test(banner.querySelector(".word")?.textContent ?? "")) {
            watcher.disconnect();
            resolve(performance.now() - timeStamp);
          }
        });
        watcher.observe(banner, { subtree: true, childList: true, attributes: true });
      };
      addEventListener("keydown", wait, { once: true, capture: true });
    });
    return { elapsed };
  });
  await page.keyboard.press("c");
  return timer.evaluate(({ elapsed }) => elapsed);
}

/** @param {Page} page */
async function keystrokes(page) {
  const rows = [];
  for (const { name, text } of EXAMPLES) {
    // Each letter renames a constant, so that no answer comes from a cache.
    await page.getByRole("textbox", { name: "Problem" }).fill(`${text}${text.includes("[") ? "Q[0]" : "w"} = c`);
    const samples = [];
    for (let round = 0; round < 5; round++) {
      await settle(page);
      samples.push(await typeLetter(page));
    }
    rows.push({ name, "median ms": Math.round(median(samples)), "worst ms": Math.round(Math.max(...samples)) });
  }
  console.table(rows);
}
