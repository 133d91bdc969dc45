// The npm package, in bundlers that are given no configuration.

import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

import webpack from "webpack";

import { DIST, expect, test as base } from "../support/fixtures.js";

const MAIN = `import { solve } from "schunif";
document.body.textContent = solve("X[6] =?= L_0; L <== f(X[0],L_2)").summary;`;
const ANSWER = "Instance 4 forces `X[6]` to contain itself.";

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  root: async ({}, use, info) => {
    const root = info.outputPath();
    const npm = (...args) => execFileSync("npm", args, { cwd: root, encoding: "utf8" });
    mkdirSync(join(root, "src"));
    writeFileSync(join(root, "package.json"), '{"type":"module"}');
    writeFileSync(join(root, "src/index.js"), MAIN);
    writeFileSync(join(root, "index.html"), '<!doctype html><script type="module" src="/src/index.js"></script>');
    npm("install", "--offline", "--no-audit", `./${JSON.parse(npm("pack", "--json", join(DIST, "npm")))[0].filename}`);
    await use(root);
  },
});

for (const name of ["vite6", "vite7", "vite"]) {
  test(`${name} builds it and serves it`, async ({ page, host, root }) => {
    const vite = await import(name);
    const options = { root, configFile: false, logLevel: "error" };
    await vite.build(options);
    await page.goto((await host({ root: join(root, "dist") })).url);
    await expect(page.locator("body")).toHaveText(ANSWER);

    const server = await vite.createServer({ ...options, server: { host: "127.0.0.1", port: 5300 + 10 * test.info().parallelIndex } });
    try {
      await page.goto((await server.listen()).resolvedUrls.local[0]);
      await expect(page.locator("body")).toHaveText(ANSWER);
    } finally {
      await server.close();
    }
  });
}

test("webpack builds it", async ({ page, host, root }) => {
  const stats = await promisify(webpack)({ context: root, mode: "production", output: { path: join(root, "dist") } });
  expect(stats.toJson().errors).toEqual([]);
  const site = await host({ root: join(root, "dist"), pages: { "/": '<!doctype html><script type="module" src="main.js"></script>' } });
  await page.goto(site.url);
  await expect(page.locator("body")).toHaveText(ANSWER);
});
