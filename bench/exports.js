// In Chromium: the time and the memory of the heaviest exports, those of Halving at instance 100,000.

import { readFileSync, statSync } from "node:fs";

import { SITE, withSite } from "./site.js";
import { EXAMPLES } from "./suite.js";

const HALVING = EXAMPLES.find(({ name }) => name.includes("halving"))?.text ?? "";

/**
 * The most memory that any page's process has had, in MB.
 * @param {import("@playwright/test").Browser} browser
 */
async function peak(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const statuses = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => readFileSync(`/proc/${id}/status`, "utf8"));
  return Math.round(Math.max(...statuses.map((status) => Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1000)));
}

/** @type {object[]} */
const rows = [];
for (const name of ["Whole run as LaTeX", "Whole run as JSON", "This instance as LaTeX"]) {
  await withSite(async (browser) => {
    const page = await browser.newPage();
    await page.goto(`${SITE}#problem=${encodeURIComponent(HALVING)}&instance=100000`);
    await page.getByText("Unifiable", { exact: true }).waitFor();
    await page.getByRole("button", { name: "Export" }).click();
    const start = performance.now();
    const [download] = await Promise.all([page.waitForEvent("download", { timeout: 300_000 }), page.getByRole("button", { name }).click()]);
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    rows.push({ name, seconds, "file, KB": Math.round(statSync(await download.path()).size / 1000), "peak, MB": await peak(browser) });
  });
}
console.table(rows);
