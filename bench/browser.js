// In Chromium: the speed of the wasm, and the delay from keystroke to verdict.

import { settle, SITE, withSite } from "./site.js";
import { EXAMPLES, median, SUITE } from "./suite.js";

/** @typedef {import("@playwright/test").Page} Page */

await withSite(async (browser) => {
  const page = await browser.newPage();
  await page.goto(SITE);
  await wasm(page);
  await keystrokes(page);
});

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
 * Types one letter, and resolves to the milliseconds until the page says that it searches or has answered, and until it has the new verdict.
 * @param {Page} page
 */
async function typeLetter(page) {
  const timer = await page.evaluateHandle(() => {
    const banner = /** @type {Element} */ (document.querySelector(".verdict"));
    /** @type {Promise<{ first: number, verdict: number }>} */
    const elapsed = new Promise((resolve) => {
      const wait = (/** @type {Event} */ { timeStamp }) => {
        let first = Infinity;
        // The word beside the old verdict shows when its animation ends.
        banner.addEventListener("animationend", () => (first = Math.min(first, performance.now() - timeStamp)), { once: true });
        const watcher = new MutationObserver(() => {
          const [time, word] = [performance.now() - timeStamp, banner.querySelector(".word")?.textContent ?? ""];
          const isFresh = banner.ariaBusy === "false";
          first = isFresh || word === "Searching…" ? Math.min(first, time) : first;
          if (isFresh && /nifiable|Undecided/.test(word)) {
            watcher.disconnect();
            resolve({ first, verdict: time });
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
    const [firsts, verdicts] = [samples.map(({ first }) => Math.round(first)), samples.map(({ verdict }) => Math.round(verdict))];
    rows.push({ name, "verdict or searching…, ms": median(firsts), "verdict, ms": median(verdicts), "worst, ms": Math.max(...verdicts) });
  }
  console.table(rows);
}
