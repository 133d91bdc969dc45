// The manual on the site.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { violations } from "./support/axe.js";
import { DIST, expect, ROOT, test } from "./support/fixtures.js";
import { fontsLoaded } from "./support/measure.js";

const MANUAL = join(DIST, "manual");
const read = (name) => readFileSync(join(MANUAL, name), "utf8");

test("every link of the manual leads to a file and a heading that exist", () => {
  const pages = readdirSync(MANUAL).filter((name) => name.endsWith(".html"));
  const links = pages.flatMap((name) => [...read(name).matchAll(/<a [^>]*href="(?!https:)([^"#]*)#?([^"]*)"/g)].map(([, file, id]) => [file || name, id]));
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter(([file, id]) => !existsSync(join(MANUAL, file)) || (id && !read(file).includes(`id="${id}"`)))).toEqual([]);
});

test("every term that the page links has its entry", () => {
  const source = readFileSync(join(ROOT, "web/render/src/glossary.rs"), "utf8");
  const entries = [...source.matchAll(/\(".+", "(.+)"\),/g)].map(([, entry]) => entry);
  expect(entries).toContain("mu");
  expect(entries.filter((entry) => !read("glossary.html").includes(`id="${entry}"`))).toEqual([]);
});

test("a term of art opens its entry beside the page", async ({ app, page }) => {
  await app.open();
  const [glossary] = await Promise.all([page.context().waitForEvent("page"), app.status.getByRole("link", { name: "unfoldings" }).click()]);
  await expect(glossary.getByRole("heading", { name: "Unfolding", exact: true })).toBeInViewport();
});

for (const colorScheme of ["light", "dark"]) {
  test(`the first link is the tutorial, whose problems are live and pass axe in the ${colorScheme} theme`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await app.open();
    await page.getByRole("link").first().click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Tutorial");
    await expect(page.getByRole("group", { name: "Exercise" })).toHaveCount(16);
    await expect(page.locator("[slot=sketch], .trouble")).toHaveCount(0);
    expect(await violations(page)).toEqual([]);
  });
}

test("without scripts, each problem has its verdict, and an exercise does not", async ({ browser, site }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`${site.url}manual/departures.html`);
  await expect(page.locator("schunif-problem", { hasText: "Y[2]" })).toContainText("Not unifiable. Instance 6 forces X6 to contain itself.");
  await page.goto(`${site.url}manual/tutorial.html`);
  await expect(page.locator("schunif-problem[exercise]")).toHaveCount(16);
  await expect(page.locator("schunif-problem[exercise]", { hasText: /nifiable|μ/ })).toHaveCount(0);
  await page.close();
});

test("on a phone, the menu comes first, and no page, table or diagram is wider than the screen", async ({ page, site }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  for (const name of readdirSync(MANUAL).filter((name) => name.endsWith(".html"))) {
    await page.goto(`${site.url}manual/${name}`);
    await expect(page.getByText("Pages of the manual")).toBeInViewport();
    const wide = await page.locator("html, .table, .diagram pre").evaluateAll((all) => all.filter((it) => it.scrollWidth > it.clientWidth).length);
    expect(wide, name).toBe(0);
  }
  await page.goto(`${site.url}manual/glossary.html`);
  await page.getByRole("navigation", { name: "Index" }).getByRole("link", { name: "Store", exact: true }).click();
  await expect(page.getByRole("heading", { name: "Store", exact: true })).toBeInViewport();
  expect(await violations(page)).toEqual([]);
});

test("the playground's theme holds in the manual and its problems", async ({ app, page }) => {
  await app.open();
  await app.button("Theme").click();
  await page.getByRole("link", { name: "Learn", exact: true }).click();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(22, 24, 29)");
  await expect(page.locator("schunif-problem .schunif").first()).toHaveCSS("color-scheme", "dark");
});

test("Back and reload land on the reader's place", async ({ page, site }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto(`${site.url}manual/tutorial.html`);
  const heading = page.getByRole("heading", { name: /^9\./ });
  const place = async () => {
    await expect(page.locator("[slot=sketch], .stage[aria-busy=true], .early-text")).toHaveCount(0);
    await fontsLoaded(page);
    return (await heading.boundingBox()).y;
  };
  await place();
  await heading.evaluate((it) => it.scrollIntoView());
  const before = await place();
  for (const comeBack of [() => page.reload(), () => page.goto(`${site.url}manual/glossary.html`).then(() => page.goBack())]) {
    await comeBack();
    await expect.poll(async () => Math.abs((await place()) - before)).toBeLessThan(3);
  }
});
