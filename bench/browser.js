// In Chromium: the speed of the wasm, the delay from keystroke to verdict, long tasks, and size.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { gzipSync } from "node:zlib";

import { chromium } from "@playwright/test";

import { EXAMPLES, FAMILIES, median, SUITE } from "./suite.js";

const PORT = 8391;
const SITE = `http://127.0.0.1:${PORT}/`;

const server = spawn(process.execPath, ["scripts/serve.js", String(PORT)]);
await once(server.stdout, "data");
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "" });
const page = await browser.newPage();
try {
  await size();
  await wasm();
  await keystrokes();
  await longTasks();
} finally {
  await browser.close();
  server.kill();
}

async function size() {
  /** @type {Promise<Buffer>[]} */
  const bodies = [];
  page.on("response", (response) => void (response.url().startsWith(SITE) && bodies.push(response.body())));
  await page.goto(SITE);
  await page.getByText("Unifiable", { exact: true }).waitFor();
  page.removeAllListeners("response");
  const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  console.log(`The page loads ${bodies.length} files, ${(bytes / 1000).toFixed(0)} KB gzipped.`);
}

async function wasm() {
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

/** Types `text` in one go, and resolves to the milliseconds until its verdict is in the page. @param {string} text */
function type(text) {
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

async function keystrokes() {
  const rows = [];
  for (const { name, text } of EXAMPLES) {
    const samples = [];
    for (let round = 0; round < 5; round++) {
      // Each text is a new problem, so that no answer comes from a cache.
      samples.push(await type(`${text}c${round} = c${round}`));
      await page.waitForTimeout(100);
    }
    rows.push({ name, "median ms": Math.round(median(samples)), "worst ms": Math.round(Math.max(...samples)) });
  }
  console.table(rows);
}

/** Opens each problem as a file, and visits every view at a few instances. */
async function longTasks() {
  const heavy = [
    ...EXAMPLES.slice(-4),
    { name: "doubling", text: "L_0 = X[0]; L_0 = f(Y[0],R_0); L <== f(L_1,L_1); R <== R_1" },
    ...Object.entries(FAMILIES).flatMap(([name, family]) =>
      [900, 30_000].map((n) => ({ name: `${name}, ${Math.round(family(n).length / 1000)} KB`, text: family(n) })),
    ),
  ];
  const rows = [];
  for (const { name, text } of heavy) {
    await page.goto("about:blank");
    await page.goto(`${SITE}#problem=a=a`);
    await page.getByText("Unifiable", { exact: true }).waitFor();
    const tasks = await page.evaluateHandle(() => {
      /** @type {number[]} */
      const durations = [];
      new PerformanceObserver((list) => durations.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
      return durations;
    });
    const longest = async () => {
      await page.waitForTimeout(700);
      return (await tasks.evaluate((durations) => Math.max(0, ...durations.splice(0)))) || "under 50";
    };
    await page.evaluate((content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], "problem.su"));
      setTimeout(() => dispatchEvent(new DragEvent("drop", { dataTransfer })), 200);
    }, text);
    await tasks.evaluate((durations) => durations.splice(0));
    const opening = await longest();
    for (const instance of ["1", "40"]) {
      await page.locator(".transport input").fill(instance);
      for (let tab = 8; tab >= 0; tab--) {
        await page.locator(".tabs button").nth(tab).click();
        await page.waitForTimeout(120);
      }
    }
    rows.push({ name, "longest task on opening, ms": opening, "in the views, ms": await longest() });
  }
  console.table(rows);
}
