// In Chromium, as on a slow phone: how long a first visit waits, with nothing in the cache.

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";

import { withBrowser } from "./site.js";
import { EXAMPLES, median } from "./suite.js";

const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const SLOWDOWN = 4;
const ROUNDS = 5;
/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".wasm": "application/wasm" };

/**
 * Serves the built site. Its `sent` has each file that has been asked for, compressed.
 * @param {string} encoding
 * @param {(file: Buffer) => Buffer} compress
 */
async function serve(encoding, compress) {
  /** @type {Map<string, Buffer>} */
  const sent = new Map();
  const server = createServer(({ url = "" }, response) => {
    const file = url === "/" ? "/index.html" : url;
    sent.set(file, sent.get(file) ?? compress(readFileSync(join("dist", file))));
    response.writeHead(200, { "Content-Type": TYPES[extname(file)], "Content-Encoding": encoding }).end(sent.get(file));
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return { sent, url: `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/` };
}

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
 * The median over some visits to `url` of what `watch` notes.
 * @param {import("@playwright/test").Browser} browser
 * @param {string} url
 * @param {Record<string, string>} selectors
 */
async function visit(browser, url, selectors) {
  /** @type {Record<string, number>[]} */
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const page = await browser.newPage({ viewport: { width: 375, height: 667 } });
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Network.enable");
    await devtools.send("Network.emulateNetworkConditions", NETWORK);
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
    await page.addInitScript(watch, selectors);
    await page.goto(url, { waitUntil: "commit" });
    await page.waitForFunction(() => document.fonts.size > 0, null, { polling: 500, timeout: 60_000 });
    await page.waitForTimeout(2000);
    rounds.push(await page.evaluate(() => Reflect.get(globalThis, "noted")));
    await page.close();
  }
  return Object.fromEntries(Object.keys(rounds[0] ?? {}).map((name) => [name, Number(median(rounds.map((it) => it[name] ?? NaN)).toFixed(name === "shift" ? 3 : 0))]));
}

await withBrowser(async (browser) => {
  const [gzip, brotli] = [await serve("gzip", gzipSync), await serve("br", brotliCompressSync)];
  const link = `#problem=${encodeURIComponent(EXAMPLES.find(({ name }) => name.includes("running"))?.text ?? "")}`;
  const live = { "live verdict, ms": ".verdict .word", "editor, ms": ".editor:not(:has(pre))" };
  const [sketched, linked] = [{ "first verdict, ms": ".early-verdict" }, { "progress bar, ms": "progress[value]", ...live }];
  console.table({
    "the opening": await visit(browser, gzip.url, { ...sketched, ...live }),
    "a link": await visit(browser, gzip.url + link, linked),
    "a link, with Brotli": await visit(browser, brotli.url + link, linked),
  });
  const size = (/** @type {Buffer | undefined} */ body) => Math.round((body?.length ?? NaN) / 1000);
  console.table([...gzip.sent].map(([file, body]) => ({ file, "gzip, KB": size(body), "Brotli, KB": size(brotli.sent.get(file)) })));
  console.table({ "the tutorial": await visit(browser, `${gzip.url}manual/tutorial.html`, { "first level, ms": "schunif-problem:not([data-sketched])" }) });
});
