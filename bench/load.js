// In Chromium, as on a slow phone: how long a first visit waits, with nothing in the cache.

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

import { withBrowser } from "./site.js";
import { EXAMPLES, median } from "./suite.js";

const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const SLOWDOWN = 4;
const ROUNDS = 5;
/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".wasm": "application/wasm" };

/** Each file that has been asked for, gzipped. @type {Map<string, Buffer>} */
const sent = new Map();
const server = createServer(({ url = "" }, response) => {
  const file = url === "/" ? "/index.html" : url;
  sent.set(file, sent.get(file) ?? gzipSync(readFileSync(join("dist", file))));
  response.writeHead(200, { "Content-Type": TYPES[extname(file)], "Content-Encoding": "gzip" }).end(sent.get(file));
}).listen(0, "127.0.0.1");
await once(server, "listening");
const site = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/`;

/**
 * Notes the time of the first frame after each of `selectors` has come into sight, and how far the layout shifts.
 * @param {Record<string, string>} selectors
 */
function watch(selectors) {
  /** @type {Record<string, number>} */
  const noted = { shift: 0 };
  Object.assign(globalThis, { noted });
  const look = () => {
    for (const [name, selector] of Object.entries(selectors)) {
      if (document.querySelector(selector)?.checkVisibility()) {
        setTimeout(() => (noted[name] ??= performance.now()));
      }
    }
    requestAnimationFrame(look);
  };
  look();
  const add = (/** @type {PerformanceEntry} */ shift) => (noted.shift += Reflect.get(shift, "value"));
  new PerformanceObserver((shifts) => shifts.getEntries().forEach(add)).observe({ type: "layout-shift" });
}

/**
 * The median over some visits to `path` of what `watch` notes.
 * @param {import("@playwright/test").Browser} browser
 * @param {string} path
 * @param {Record<string, string>} selectors
 */
async function visit(browser, path, selectors) {
  /** @type {Record<string, number>[]} */
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const page = await browser.newPage({ viewport: { width: 375, height: 667 } });
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Network.enable");
    await devtools.send("Network.emulateNetworkConditions", NETWORK);
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
    await page.addInitScript(watch, selectors);
    await page.goto(site + path, { waitUntil: "commit" });
    await page.waitForFunction(() => document.fonts.size > 0, null, { polling: 500, timeout: 60_000 });
    await page.waitForTimeout(2000);
    rounds.push(await page.evaluate(() => Reflect.get(globalThis, "noted")));
    await page.close();
  }
  return Object.fromEntries(Object.keys(rounds[0] ?? {}).map((name) => [name, Number(median(rounds.map((it) => it[name] ?? NaN)).toFixed(name === "shift" ? 3 : 0))]));
}

await withBrowser(async (browser) => {
  const live = { "live verdict, ms": ".verdict .word", "editor, ms": ".editor:not(:has(pre))" };
  const running = EXAMPLES.find(({ name }) => name.includes("running"))?.text ?? "";
  console.table({
    "the opening": await visit(browser, "", { "first verdict, ms": ".early-verdict", ...live }),
    "a link": await visit(browser, `#problem=${encodeURIComponent(running)}`, { "progress bar, ms": "progress[value]", ...live }),
  });
  console.table([...sent].map(([file, body]) => ({ file, "KB gzipped": Math.round(body.length / 1000) })));
  console.table({ "the tutorial": await visit(browser, "manual/tutorial.html", { "first verdict, ms": ".early-verdict" }) });
});
server.close();
