// Accessibility, narrow screens, themes and print.

import { violations } from "./support/axe.js";
import { example, expect, test } from "./support/fixtures.js";

const LONG = `${"Name".repeat(30)}[0] =?= ${"f(a,".repeat(40)}L_0${")".repeat(40)}\nL <== g(${"long".repeat(30)}(L_1))`;

/** Visits every view and dialog of a few problems, and an error. */
async function tour(app, problems, look) {
  for (const text of problems) {
    await app.open(text, "&instance=2");
    await app.tour(look);
  }
  for (const name of ["Examples", "Syntax", "Export", "How to cite", "Share"]) {
    if (!(await app.button(name).isVisible())) {
      await app.button("More").click();
      await look("More");
    }
    await app.button(name).click();
    await look(name);
  }
  await app.share();
  await look("the embeds");
  await app.button("Close").click();
  await app.editor.fill("f(X, =?= a\nY = Y");
  await expect(app.status).toContainText("Stale");
  await look("an error");
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds no violation in the ${colorScheme} theme`, async ({ app, page, site }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    const look = async (name) => expect(await violations(page), name).toEqual([]);
    await tour(app, [example("appendix"), example("theorem-1-trap"), example("growing-store"), example("occurs-check"), example("collatz-5n")], look);
    await page.setViewportSize({ width: 1280, height: 5000 });
    await page.goto(`${site.url}notes.html`);
    await expect(page.getByRole("status")).toHaveText(Array(2).fill(/nifiable/));
    await expect(page.getByRole("group", { name: "Exercise" })).toHaveCount(3);
    await look("the course notes");
    await page.goto(`${site.url}embed.html#problem=a=a`);
    await expect(app.verdict).toHaveText("Unifiable");
    await look("the iframe");
  });
}

test("nothing scrolls sideways at 360 px", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 720 });
  await tour(app, [example("appendix"), example("collatz"), LONG], async (name) => {
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(360);
  });
});

test("on a phone, each target is 44 px", async ({ app, page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await tour(app, [example("appendix"), example("plain-unification")], async (name) => {
    const targets = page.locator("button:not(.switch), select, input, summary, nav a").filter({ visible: true });
    const small = await targets.evaluateAll((all) =>
      all.map((it) => it.closest("label:has([type=checkbox], [type=radio])") ?? it).filter((it) => Math.min(it.offsetWidth, it.offsetHeight) < 44).map((it) => it.outerHTML),
    );
    expect(small, name).toEqual([]);
  });
});

test("a formula that has room stands on one line", async ({ app, page }) => {
  const broken = (boxes) =>
    boxes.filter((box) => box.offsetHeight > 2 * parseFloat(getComputedStyle(box).fontSize)).map((box) => box.textContent);
  await app.open(example("store-repeats"), "&instance=3");
  await app.tour(async (name) => expect(await page.locator(".glyph, .subterm").evaluateAll(broken), name).toEqual([]));
});

test("the theme follows the system until it is chosen, and is then remembered", async ({ app, page }) => {
  const root = page.locator(".schunif");
  await page.emulateMedia({ colorScheme: "dark" });
  await app.open();
  await expect(root).toHaveCSS("background-color", "rgb(22, 24, 29)");
  await app.button("Theme").click();
  await page.reload();
  await expect(root).toHaveCSS("background-color", "rgb(251, 250, 247)");
});

test("print shows the result on white, without controls", async ({ app, page }) => {
  await app.open(example("appendix"), "&view=mu");
  await page.emulateMedia({ media: "print", colorScheme: "dark" });
  await expect(page.locator(".schunif")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await expect(page.locator(".comparison")).toBeVisible();
  await expect(page.getByRole("navigation")).toHaveCount(0);
});

test("Tab visits every control and comes out at the end", async ({ app, page }) => {
  await app.open(example("appendix"));
  await expect(app.editor).toBeVisible();
  await expect(app.store).toBeVisible();
  const visited = [];
  while (visited.length < 60 && !visited.at(-1)?.includes("course notes")) {
    await page.keyboard.press("Tab");
    visited.push(await page.evaluate(() => {
      const focused = document.activeElement.shadowRoot?.activeElement ?? document.activeElement;
      return focused.ariaLabel ?? focused.textContent;
    }));
  }
  expect(visited).toEqual(expect.arrayContaining(["Share", "Problem", "See why", "Watch", "Rule by rule", "Present", "Play", "Timeline", "Download trees"]));
  expect(visited.at(-1)).toContain("course notes");
});

test("a button keeps the focus when the verdict behind it changes", async ({ app, page }) => {
  await app.open(example("collatz-5n"));
  const before = await app.status.textContent();
  await app.button("Search further").press("Enter");
  await expect(app.status).not.toHaveText(before);
  await expect(app.verdict).toHaveText("Undecided");
  await expect(page.locator(".verdict button")).toBeFocused();
});
