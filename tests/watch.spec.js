// The stage: its layout, its beats, and the point on which Play ends.

import { example, expect, test } from "./support/fixtures.js";
import { smallestType } from "./support/measure.js";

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

test("the trees grow, what is solved matches, and the key names their colours", async ({ app, page }) => {
  await app.open(example("two-lists"), "&instance=1");
  const nodes = async (tone) => (await page.getByRole("img", { name: /as trees/ }).locator(`g.${tone} text`).allTextContents()).sort().join();
  const key = page.locator(".sides .key span");
  await expect.poll(() => nodes("unified")).toBe("a,a,f,f");
  await expect(key).toHaveText(["the same", "unfolds next"]);
  await step(app, "Unfold");
  await expect.poll(() => nodes("unsolved")).toBe("X1,a,f,f");
  await expect(key).toHaveText(["the same", "left to solve", "unfolds next"]);
  for (const caption of ["Decompose", "Orient", "No later unfolding mentions X1"]) {
    await step(app, caption);
  }
  await expect.poll(() => nodes("unified")).toBe("a,a,a,a,f,f,f,f");
  expect([await nodes("quiet"), await nodes("recursive")]).toEqual(["X0 =,X1 =,≟", "L2,R2"]);
});

test("a tree that does not fit keeps its size and its live part, and can be dragged and zoomed", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 640 });
  await app.open(example("appendix"), "&instance=12");
  const [drawing, live] = [page.getByRole("group", { name: "Drawing" }), page.locator(".sides g.recursive")];
  await expect(live).toBeInViewport({ ratio: 0.99 });
  expect(await smallestType(drawing)).toBeGreaterThanOrEqual(12);
  const top = await drawing.evaluate((it) => it.scrollTop);
  await live.hover();
  await page.mouse.down();
  await page.mouse.move((await live.boundingBox()).x, (await live.boundingBox()).y + 60, { steps: 4 });
  await page.mouse.up();
  expect(await drawing.evaluate((it) => it.scrollTop)).toBeLessThan(top - 20);
  await app.button("Zoom out").click();
  await app.button("Zoom out").click();
  await expect.poll(() => drawing.evaluate((it) => it.scrollHeight - it.clientHeight)).toBe(0);
});

test("a binding that is left behind travels in one piece", async ({ app, page }) => {
  await app.open(example("running-example"), "&instance=4");
  await app.button("Previous step").click();
  await app.button("Previous step").click();
  const lifted = page.waitForFunction(() => {
    const cards = document.getAnimations().filter(({ effect }) => effect.getKeyframes()[0]?.boxShadow);
    return cards.length > 0 && cards.map(({ effect }) => effect.target.className);
  });
  await step(app, "left behind");
  expect(new Set(await (await lifted).jsonValue())).toEqual(new Set(["math"]));
});

test("Play ends with the later store renamed, and lying on the earlier", async ({ app, page }) => {
  await app.open(example("store-repeats"));
  await playFast(app);
  await expect(app.instance).toHaveValue("4");
  await expect(app.caption).toContainText("Renamed, store 4 is store 2");
  const [earlier, later] = [page.locator(".repeat .earlier"), page.locator(".repeat .later")];
  await expect(later.locator("li")).toHaveText(await earlier.locator("li").allTextContents());
  await expect(later.locator("g.recursive text")).toHaveText(["L2"]);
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
  await expect(page.locator(".sides .lit")).toHaveText(["X12 ="]);

  await app.open(example("running-example"), "&instance=3");
  await app.editor.locator(".variable", { hasText: "Y[1]" }).hover();
  await expect(page.locator(".as-read .lit")).toHaveText(["Y1"]);
  await page.mouse.move(0, 0);
  await app.store.press("ArrowDown");
  await expect(app.rows.locator(".lit")).toHaveText(["L3"]);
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
