// The longest task on the page's own thread while a heavy problem is used in every way.
//
// An argument picks the problems whose names match it.

import { settle, SITE, withSite } from "./site.js";
import { EXAMPLES, HEAVY } from "./suite.js";
import { longestTask } from "./trace.js";

/** @typedef {import("@playwright/test").Page} Page */

const only = new RegExp(process.argv[2] ?? "");
const heaviest = EXAMPLES.filter(({ name }) => /growing-store|halving|collatz/.test(name));
const problems = [...heaviest, ...Object.entries(HEAVY).map(([name, text]) => ({ name, text }))];

/** What a user does, in turn. @type {Record<string, (page: Page) => Promise<void>>} */
const USES = {
  async open(page) {
    await page.evaluate("drop()");
    await settle(page);
  },
  async views(page) {
    for (const instance of ["1", "40"]) {
      await page.locator(".transport input").fill(instance, { timeout: 500 }).catch(() => {});
      for (const tab of [3, 2, 1]) {
        await click(page, `[role=tab]:nth-of-type(${tab})`);
        for (const view of [3, 2, 1]) {
          await click(page, `.bar .choice button:nth-of-type(${view})`);
          await click(page, ".view .topic > button.link");
        }
      }
    }
  },
  async type(page) {
    await page.evaluate("document.querySelector('.editor').shadowRoot.querySelector('.cm-content').focus()");
    await page.keyboard.type("a=a;", { delay: 100 });
    await settle(page);
  },
  async share(page) {
    await click(page, "header .primary");
    await settle(page);
  },
  async back(page) {
    await page.evaluate("window.link = document.querySelector('dialog input').value");
    await click(page, "dialog button");
    await page.evaluate("location.hash = 'problem=b=b'");
    await settle(page);
    await page.goBack();
    await settle(page);
  },
  async link(page) {
    await page.evaluate("location.hash = 'problem=c=c'");
    await settle(page);
    await page.evaluate("location.href = window.link");
    await settle(page);
  },
};

await withSite(async (browser) => {
  const rows = [];
  for (const { name, text } of problems.filter(({ name }) => only.test(name))) {
    const page = await browser.newPage();
    await page.goto(SITE);
    await settle(page);
    await page.evaluate((content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], "problem.su"));
      Object.assign(window, { drop: () => dispatchEvent(new DragEvent("drop", { dataTransfer })) });
    }, text);
    /** @type {Record<string, string | number>} */
    const row = { name, KB: Math.ceil(text.length / 1000) };
    for (const [use, act] of Object.entries(USES)) {
      row[use] = await longestTask(browser, page, act);
    }
    rows.push(row);
    console.error(`measured ${name}`);
    await page.close();
  }
  console.log("The longest task in ms, and in brackets the longest by the clock on the wall:");
  console.table(rows);
});

/** Clicks from inside the page, so that no task is spent on finding the element. @param {Page} page @param {string} selector */
async function click(page, selector) {
  await page.evaluate((found) => /** @type {HTMLElement | null} */ (document.querySelector(found))?.click(), selector);
  await page.waitForTimeout(200);
}
