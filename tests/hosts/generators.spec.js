// The manual's recipes, in the generators that lecturers use. The screenshots stay in target/hosts/.

import { App, DIST, expect, test as base } from "../support/fixtures.js";
import { build, HOSTS } from "./sites.js";

const TYPED = "f(X[0],b) =?= L_0; L <== f(n,Y[0])";

const test = base.extend({
  notes: async ({ host, page }, use, info) =>
    use(async (name) => {
      const files = await host({ root: DIST, prefix: "/schunif/", headers: { "Access-Control-Allow-Origin": "*" } });
      const site = await host({ root: info.outputPath("site") });
      build(name, info.outputPath(), site.url, files.url);
      await page.goto(site.url);
      await expect(page.locator("schunif-problem")).toHaveCount(5);
      return site.url;
    }),
});

const embed = (page, at) => new App(page.locator("schunif-problem").nth(at), page);
const theme = (app) => app.scope.locator(".schunif");

async function type(app) {
  await app.editor.click();
  await app.page.keyboard.press("ControlOrMeta+a");
  await app.page.keyboard.type(TYPED);
  await expect(app.editor).toHaveText(TYPED);
  await expect(app.verdict).toHaveText("Unifiable");
}

for (const name of HOSTS.filter((name) => name !== "reveal")) {
  test(`${name}: every problem is live, keeps its keys, and leaves the page in its place`, async ({ page, notes }, info) => {
    const url = await notes(name);
    for (const at of [0, 1, 2, 3]) {
      await expect(embed(page, at).verdict).toHaveText("Unifiable");
    }
    await expect(embed(page, 0).editor).not.toContainText("view=");
    await expect(embed(page, 0).scope.getByRole("tab")).toHaveCount(0);
    await expect(embed(page, 4).button("Check")).toBeVisible();
    await expect(page.getByText("The end of the notes.")).toBeVisible();
    await page.screenshot({ path: info.outputPath("light.png"), fullPage: true });

    await type(embed(page, 1));
    expect(page.url()).toBe(url);

    await page.goto("about:blank");
    await page.goto(`${url}#target`);
    await expect(embed(page, 3).verdict).toHaveText("Unifiable");
    await expect(embed(page, 4).button("Check")).toBeVisible();
    await expect.poll(async () => Math.abs((await page.locator("#target").boundingBox()).y - 50)).toBeLessThan(90);
  });
}

test("mkdocs: the problems follow the theme's switch, its changes of page and not its shortcuts", async ({ page, notes }, info) => {
  const url = await notes("mkdocs");
  const app = embed(page, 1);
  await expect(theme(app)).toHaveCSS("color-scheme", "light");
  await page.getByTitle("Switch to dark").click();
  await expect(theme(app)).toHaveCSS("color-scheme", "dark");
  await expect(app.verdict).toHaveText("Unifiable");
  await page.screenshot({ path: info.outputPath("dark.png"), fullPage: true });

  await app.button("Next instance").press("n");
  await app.button("Next instance").click();
  await expect(app.instance).toHaveValue("1");
  expect(page.url()).toBe(url);
  await page.getByRole("link", { name: "Next: Next" }).click();
  await expect(embed(page, 0).verdict).toHaveText("Not unifiable");
});

for (const [name, scheme] of [["sphinx", "dark"], ["hugo", "dark"], ["pandoc", "light"]]) {
  test(`${name}: on a dark system the problems are ${scheme}, like the page`, async ({ page, notes }, info) => {
    await notes(name);
    await expect(embed(page, 3).verdict).toHaveText("Unifiable");
    await page.emulateMedia({ colorScheme: "dark" });
    await expect(theme(embed(page, 0))).toHaveCSS("color-scheme", scheme);
    await page.screenshot({ path: info.outputPath("dark.png"), fullPage: true });
  });
}

test("reveal: a whole problem fits its slide and keeps its keys, but a clicker still turns the page", async ({ page, notes }, info) => {
  await notes("reveal");
  const slide = () => page.evaluate("Reveal.getIndices().h");
  await expect(embed(page, 0).verdict).toHaveText("Unifiable");
  await page.keyboard.press("PageDown");
  const app = embed(page, 1);
  await app.instance.fill("7");
  await expect(app.store.first()).toContainText("7");
  await expect(app.scope).toBeInViewport({ ratio: 0.999 });
  await expect(theme(app)).toHaveCSS("color-scheme", "dark");
  await page.screenshot({ path: info.outputPath("dark.png"), animations: "disabled" });
  await page.locator("#theme").evaluate((link) => (link.href = link.href.replace("black", "white")));
  await expect(theme(app)).toHaveCSS("color-scheme", "light");
  await page.screenshot({ path: info.outputPath("light.png"), animations: "disabled" });

  await app.button("Next instance").press("Shift+ArrowRight");
  await expect(app.instance).toHaveValue("8");
  await type(app);
  expect(await slide()).toBe(1);
  await app.scope.getByRole("tab").first().press("PageDown");
  expect(await slide()).toBe(2);
});
