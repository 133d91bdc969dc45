// The built site, served and open in Chromium.

import { spawn } from "node:child_process";
import { once } from "node:events";

import { chromium } from "@playwright/test";

const PORT = 8391;
export const SITE = `http://127.0.0.1:${PORT}/`;

/** @typedef {(browser: import("@playwright/test").Browser) => Promise<void>} Work */

/** @param {Work} work */
export async function withBrowser(work) {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "" });
  await work(browser).finally(() => browser.close());
}

/** @param {Work} work */
export async function withSite(work) {
  const server = spawn(process.execPath, ["scripts/serve.js", "dist", String(PORT)]);
  try {
    await once(server.stdout, "data");
    await withBrowser(work);
  } finally {
    server.kill();
  }
}

/**
 * Waits until the text has an answer, and the address has caught up.
 * @param {import("@playwright/test").Page} page
 */
export async function settle(page) {
  await page.waitForTimeout(300);
  const answered = () => document.querySelector(".verdict[aria-busy=false] .word")?.textContent?.endsWith("…") === false;
  await page.waitForFunction(answered, null, { polling: 100 });
  await page.waitForTimeout(500);
}
