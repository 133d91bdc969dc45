// A thousand small problems: the time in the terminal, and how the page bears them.

import { spawnSync } from "node:child_process";

import { settle, SITE, withSite } from "./site.js";
import { median } from "./suite.js";
import { longestTask } from "./trace.js";

/** @param {string[]} args @param {string} [input] */
const schunif = (args, input) => spawnSync("target/release/schunif", args, { input, encoding: "utf8", maxBuffer: 1 << 28 }).stdout;
const generated = (/** @type {string} */ kind) => schunif(["generate", "--kind", kind, "--level", "2", "--count", "1000", "--seed", "1"]);

const LISTS = {
  "a grid of 40 by 25": "for a in 0..39, b in 1..25\nX[a] = L_0\nL <== f(X[0],L_b)",
  "generated, plain": generated("plain"),
  "generated, schematic": generated("schematic"),
};

/** @param {string} text */
function inTerminal(text) {
  const start = performance.now();
  const answers = schunif(["solve", "--json", "-"], text).trimEnd().split("\n").length;
  if (answers !== 1000) {
    throw new Error(`there are ${answers} answers`);
  }
  return performance.now() - start;
}

await withSite(async (browser) => {
  const rows = [];
  for (const [name, text] of Object.entries(LISTS)) {
    const page = await browser.newPage();
    await page.goto(SITE);
    await settle(page);
    const filled = () => page.waitForFunction("document.querySelector('.list [aria-busy=false]')", null, { polling: 50 });
    let filling = 0;
    const open = await longestTask(browser, page, async () => {
      const start = performance.now();
      await page.evaluate((hash) => (location.hash = hash), `problem=${encodeURIComponent(text)}`);
      await filled();
      filling = performance.now() - start;
    });
    const choose = await longestTask(browser, page, async () => {
      await page.evaluate("document.querySelectorAll('.tile')[500].click()");
      await page.waitForTimeout(500);
    });
    const type = await longestTask(browser, page, async () => {
      await page.evaluate("document.querySelector('.editor').shadowRoot.querySelector('.cm-content').focus()");
      await page.keyboard.type("   ", { delay: 100 });
      await filled();
    });
    const terminal = median(Array.from({ length: 5 }, () => inTerminal(text)));
    rows.push({ name, "terminal, ms": Math.round(terminal), "page, ms": Math.round(filling), open, choose, type });
    await page.close();
  }
  console.log("The time for all verdicts, and the page's longest task in ms (in brackets by the clock on the wall):");
  console.table(rows);
});
