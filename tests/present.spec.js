// The stage on a full screen, and the clicker.

import { awkward, element, embed, script, visit } from "./support/course.js";
import { example, expect, test } from "./support/fixtures.js";
import { smallestType } from "./support/measure.js";

test("Present fills the screen in large type, with the problem in sight, and a clicker steps it", async ({ app, page }) => {
  await app.open(example("store-repeats"));
  const size = () => app.caption.evaluate((caption) => parseFloat(getComputedStyle(caption).fontSize));
  const usual = await size();
  await app.button("Present").click();
  await expect.poll(size).toBeGreaterThan(1.3 * usual);
  expect(await page.locator(".stage").boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  await expect(page.getByRole("group", { name: "The problem" }).getByRole("listitem")).toHaveText(["L0 ≟ f(Y0, Y0)", "Li ↦ f(f(Xi, Xi), Li+1)"]);
  await expect(app.caption.locator(".title")).toHaveText("Start");
  for (const [key, title] of [["ArrowDown", "Store"], ["Space", "Unfold"], ["PageDown", "Decompose"], ["ArrowRight", "Orient"], ["PageUp", "Decompose"], ["ArrowLeft", "Unfold"]]) {
    await page.keyboard.press(key);
    await expect(app.caption.locator(".title")).toHaveText(title);
  }
  await page.keyboard.press("Escape");
  await expect.poll(size).toBe(usual);
});

test("a clicker goes rule by rule, wherever the focus is", async ({ app, page }) => {
  await app.open(example("running-example"), "&instance=2&view=rules");
  await app.button("Present").click();
  const focused = [app.tabs.first(), app.instance, page.getByRole("slider"), page.getByRole("combobox", { name: "Speed" }), app.button("Leave")];
  for (const [at, key] of ["ArrowRight", "ArrowDown", "PageDown", "ArrowRight", "Space"].entries()) {
    await focused[at].press(key);
    await expect(app.view).toContainText(`Step ${at + 2} of 7`);
  }
  await expect(app.instance).toHaveValue("2");
  await expect(app.button("Leave")).toBeVisible();
});

test("a clicker goes on to the next view, also in an embed whose focused button has gone", async ({ page, host }) => {
  await visit(page, host, script(await awkward(host)) + element(example("two-lists"), "view=picture instance=2"));
  const app = embed(page);
  await app.button("Present").click();
  await app.button("Play").press("PageDown");
  await expect(app.button("The repeat")).toHaveAttribute("aria-pressed", "true");
  await expect(app.scope.locator(".stage")).toBeFocused();
  await page.keyboard.press("PageDown");
  await expect(app.scope.getByRole("slider", { name: "Round" })).toHaveValue("0");
  await page.keyboard.press("PageDown");
  await expect(app.scope.getByRole("slider", { name: "Round" })).toHaveValue("1");
});

test("the arc of μ is not shown before it is reached", async ({ app, page }) => {
  await app.open(example("two-lists"), "&instance=2");
  const arc = page.locator(".track text", { hasText: "μ" });
  await expect(arc).toHaveCount(1);
  await app.button("Present").click();
  await expect(arc).toHaveCount(0);
  await expect(page.locator(".track path:is(.muted, .unsolved)")).toHaveCount(3);
  await page.keyboard.press("PageDown");
  await expect(arc).toHaveCount(1);
});

for (const [width, height, least] of [[1920, 1080, 24], [1024, 768, 12]]) {
  test(`at ${width}×${height} every view fits, with labels of ${least} px`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    for (const [name, options] of [["appendix", "&instance=7"], ["late-cycle", "&instance=5&step=last"], ["fractran", "&instance=2"]]) {
      await page.goto("about:blank");
      await app.open(example(name), options);
      await app.button("Present").click();
      await app.tour(async (view) => {
        const overflowing = () => page.locator(".stage, .fits").evaluateAll((all) => all.filter((it) => it.scrollHeight > it.clientHeight + 1).map((it) => it.className));
        await expect.poll(overflowing, `${view} of ${name}`).toEqual([]);
        await expect.poll(() => smallestType(page.locator(".stage")), `${view} of ${name}`).toBeGreaterThanOrEqual(least - 0.05);
        if (name === "late-cycle" && ["Stores", "The failure"].includes(view)) {
          await expect(page.getByRole("img", { name: "The cycle" })).toBeInViewport({ ratio: 0.99 });
        }
      });
    }
  });
}
