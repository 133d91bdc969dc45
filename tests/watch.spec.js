// The stage: its layout, its beats, and the point on which Play ends.

import { example, expect, test } from "./support/fixtures.js";

/** Steps forward, and waits for `caption`. */
async function step(app, caption) {
  // Until the script has come there is no step to take.
  await expect(app.caption).toBeVisible();
  await app.button("Next step").click();
  await expect(app.caption).toContainText(caption);
}

async function playFast(app) {
  await app.scope.getByRole("combobox", { name: "Speed" }).selectOption("16×");
  await app.button("Play").click();
  await expect(app.button("Pause")).toBeVisible();
  await expect(app.button("Play")).toBeVisible({ timeout: 90_000 });
}

test("at 1280×720 the editor and the appendix's store at instance 7 are wholly in sight", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open(example("appendix"), "&instance=7");
  await expect(app.caption).toContainText("The store of instance 7");
  for (const part of [app.editor, app.status, page.getByRole("region", { name: "Store" })]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
});

test("on a phone, Play brings the store into sight", async ({ app, page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await app.open(example("appendix"));
  await expect(app.store).toBeVisible();
  await expect(app.store).not.toBeInViewport();
  await app.button("Play").click();
  await expect(app.store).toBeInViewport({ ratio: 1 });
  await expect(app.button("Pause")).toBeInViewport();
});

test("each beat names its terms and marks what changes, and can be stepped both ways", async ({ app }) => {
  await app.open(example("store-repeats"));
  await step(app, "L0 unfolds to f(f(X0, X0), L1)");
  await expect.poll(async () => (await app.store.locator(".grown").allTextContents()).join("")).toBe("f(f(X0, X0), L1)");
  await expect(app.rows).toHaveText(["f(f(X0, X0), L1) ≟ f(Y0, Y0)"]);
  await step(app, "Both sides start with f");
  await expect(app.rows).toHaveText(["f(X0, X0) ≟ Y0", "L1 ≟ Y0"]);
  await app.button("Previous step").click();
  await expect(app.rows).toHaveText(["f(f(X0, X0), L1) ≟ f(Y0, Y0)"]);
  await app.button("Previous step").click();
  await expect(app.instance).toHaveValue("0");
  await expect(app.rows).toHaveText(["L0 ≟ f(Y0, Y0)"]);
});

test("the trees grow, and only what is left stays lit", async ({ app, page }) => {
  await app.open(example("store-repeats"), "&instance=3");
  const nodes = (tone) => page.getByRole("img", { name: /as trees/ }).locator(`g.${tone} text`);
  await expect(nodes("recursive")).toHaveText(["L3"]);
  const faded = await nodes("faded").count();
  await app.button("Next instance").click();
  await expect(nodes("recursive")).toHaveText(["L4"]);
  expect(await nodes("faded").count()).toBeGreaterThan(faded);
  expect(await nodes("unsolved").allTextContents()).toContain("X3");
  expect(await nodes("unsolved").allTextContents()).not.toContain("X0");
});

test("Play ends with the later store renamed, and lying on the earlier", async ({ app, page }) => {
  await app.open(example("store-repeats"));
  await playFast(app);
  await expect(app.instance).toHaveValue("4");
  await expect(app.caption).toContainText("Renamed, store 4 is store 2");
  const [earlier, later] = [page.locator(".repeat .earlier"), page.locator(".repeat .later")];
  await expect(later.locator("li")).toHaveText(await earlier.locator("li").allTextContents());
  await expect.poll(async () => Math.round((await later.boundingBox()).x - (await earlier.boundingBox()).x)).toBeCloseTo(0);
});

test("Play ends by drawing the cycle", async ({ app, page }) => {
  await app.open(example("late-cycle"));
  await playFast(app);
  await expect(app.instance).toHaveValue("5");
  await expect(page.getByRole("img", { name: "The cycle" })).toBeVisible();
});

test("glyphs travel, unless motion is reduced", async ({ app, page }) => {
  for (const [reducedMotion, moves] of [["no-preference", true], ["reduce", false]]) {
    await page.emulateMedia({ reducedMotion });
    await page.goto("about:blank");
    await app.open(example("store-repeats"));
    await page.evaluate(() => {
      window.hasMoved = false;
      const look = () => ((window.hasMoved ||= document.getAnimations().length > 0), requestAnimationFrame(look));
      look();
    });
    await step(app, "unfolds");
    await step(app, "Both sides start with f");
    await expect(app.rows).toHaveCount(2);
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    expect(await page.evaluate(() => window.hasMoved), reducedMotion).toBe(moves);
  }
});

test("a variable lights up everywhere, with its partner under μ, by pointer or by key", async ({ app, page }) => {
  await app.open(example("late-clash"), "&instance=2");
  await app.rows.locator("var", { hasText: "X12" }).hover();
  await expect(app.editor.locator(".lit")).toHaveText(["X[12]", "X[0]", "X[0]"]);
  await expect(page.locator(".sides .lit")).toHaveText(["X12"]);

  await app.open(example("running-example"), "&instance=3");
  await app.editor.locator(".variable", { hasText: "Y[1]" }).hover();
  await expect(page.locator(".as-read .lit")).toHaveText(["Y1"]);
  await page.mouse.move(0, 0);
  await app.store.press("ArrowDown");
  await expect(app.rows.locator(".lit")).toHaveText(["L3"]);
});

test("Present fills the screen in large type, and a clicker steps it", async ({ app, page }) => {
  await app.open(example("store-repeats"));
  const size = () => app.caption.evaluate((caption) => parseFloat(getComputedStyle(caption).fontSize));
  const usual = await size();
  await app.button("Present").click();
  await expect.poll(size).toBeGreaterThan(1.3 * usual);
  expect(await page.locator(".stage").boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  for (const [key, title] of [["Space", "Unfold"], ["PageDown", "Decompose"], ["ArrowRight", "Orient"], ["PageUp", "Decompose"], ["ArrowLeft", "Unfold"]]) {
    await page.keyboard.press(key);
    await expect(app.caption.locator(".title")).toHaveText(title);
  }
  await page.keyboard.press("Escape");
  await expect.poll(size).toBe(usual);
});

test("plain unification has the textbook's steps, two trees and its unifier, and no timeline", async ({ app, page }) => {
  await app.open("f(x, g(y)) = f(g(a), x)");
  await expect(app.status).toContainText("x := g(a) and y := a");
  await expect(page.getByRole("slider", { name: "Timeline" })).toHaveCount(0);
  await expect(app.view).not.toContainText(/Left behind|nstance/);
  for (const title of ["Decompose", "Eliminate", "Decompose", "Eliminate", "Solved"]) {
    await step(app, title);
  }
  await expect(app.rows).toHaveText(["x ≟ g(a)", "y ≟ a"]);
  await expect(page.locator(".sides g.unified text")).toHaveCount(10);

  await app.open("x = f(x)");
  await step(app, "Occurs check x occurs in f(x)");
});
