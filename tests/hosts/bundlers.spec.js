// The npm package, in bundlers that are given no configuration.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

import webpack from "webpack";

import { embed } from "../support/course.js";
import { expect, test as base } from "../support/fixtures.js";
import { snippet } from "../support/manual.js";
import { INSTALL, unpack } from "../support/release.js";

const MAIN = `${snippet("From the npm package", { language: "js" })}import { solve } from "schunif";
document.querySelector("h1").textContent = solve("X[6] =?= L_0; L <== f(X[0],L_2)").summary;`;
const pageWith = (script) => `<!doctype html><script type="module" src="${script}"></script><h1></h1>
<pre><code class="language-schunif">L_0 =?= f(Y[0],Y[0]); L &lt;== f(f(X[0],X[0]),L_1)</code></pre>`;

const test = base.extend({
  unpack,
  root: async ({ unpack }, use) => {
    const root = unpack(INSTALL);
    mkdirSync(join(root, "src"));
    writeFileSync(join(root, "src/index.js"), MAIN);
    writeFileSync(join(root, "index.html"), pageWith("/src/index.js"));
    await use(root);
  },
});

/** The API answers, and the block is live, with a worker and without links to a site that is not there. */
async function expectToWork(page, url) {
  await page.goto(url);
  await expect(page.locator("h1")).toHaveText("Instance 4 forces `X[6]` to contain itself.");
  await expect(embed(page).status).toContainText(/^Unifiable.*after 4 unfoldings/s);
  await expect(page.getByRole("link")).toHaveCount(0);
  expect(page.workers()).toHaveLength(1);
}

for (const name of ["vite6", "vite7", "vite"]) {
  test(`${name} builds it and serves it`, async ({ page, host, root }) => {
    const vite = await import(name);
    const options = { root, configFile: false, logLevel: "error" };
    await vite.build(options);
    await expectToWork(page, (await host({ root: join(root, "dist") })).url);

    const server = await vite.createServer({ ...options, server: { host: "127.0.0.1", port: 5300 + 10 * test.info().parallelIndex } });
    try {
      await expectToWork(page, (await server.listen()).resolvedUrls.local[0]);
    } finally {
      await server.close();
    }
  });
}

test("webpack builds it", async ({ page, host, root }) => {
  const stats = await promisify(webpack)({ context: root, mode: "production", output: { path: join(root, "dist") } });
  expect(stats.toJson().errors).toEqual([]);
  await expectToWork(page, (await host({ root: join(root, "dist"), pages: { "/": pageWith("main.js") } })).url);
});
