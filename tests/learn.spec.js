// Learn, the course in the manual.

import { Board } from "./support/board.js";
import { expect, test } from "./support/fixtures.js";

test.use({ viewport: { width: 375, height: 667 }, hasTouch: true });

const level = (page, number) => page.locator("schunif-problem").nth(number - 1);
const standing = (page, number) => page.locator(".levels li").nth(number - 1).locator(".standing");
const press = (scope, name) => scope.getByRole("button", { name, exact: true }).tap();

const answer = (text) => async (scope) => {
  await scope.getByRole("textbox", { name: "Your unifier" }).fill(text);
  await press(scope, "Check");
};
const moves = (...all) => (scope) => new Board(scope).play(...all);
const renaming = (mu) => async (scope) => {
  await new Board(scope).rename(mu);
  await press(scope, "Check");
};

/** A way through each level that uses only what has been taught by then. */
const WAYS = [
  answer("X := mary, Y := tea"),
  moves("Decompose"),
  moves("Decompose", "Orient"),
  moves("Decompose", "Delete"),
  moves("Decompose", "Eliminate"),
  moves("Decompose", "Eliminate", "Clash"),
  moves("Decompose", "Eliminate", "Occurs check"),
  answer("x := g(z), y := z"),
  (scope) => new Board(scope).write("f(X0,f(X1,L2)) = Y0"),
  moves("Decompose", "Decompose"),
  async (scope) => {
    await scope.getByRole("radio", { name: "No" }).tap();
    await scope.getByRole("spinbutton").fill("3");
    await press(scope, "Check");
  },
  async (scope, board) => {
    await board.write("L0 := f(X0,L1)");
    await board.play("Decompose", "Leave behind", "Keep the rest", "Unfold it for me", "Clash");
  },
  async (scope, board) => {
    await board.write("L0 := f(X0,L1)");
    await board.play("Decompose", "Compare", "Clash");
  },
  renaming({ "L₄": "L₂", "X₂": "X₀", "X₃": "X₁" }),
  async (scope, board) => {
    await board.write("L0 := h(X0,X1,L1)\nR0 := h(a,a,R1)");
    await board.play(["h(X0", "Decompose"], "Do the routine steps", ["a ≟", "Orient"], "Do the routine steps", ["X0", "Leave behind"], "Keep the rest");
    await board.claim(0, { "L₁": "L₀", "R₁": "R₀", "X₁": "X₀" });
  },
  renaming({ "L₅": "L₃", "X₆": "X₃" }),
];

test("each level can be finished on a phone, and the contents then show them all as done", async ({ page, site }) => {
  test.setTimeout(180_000);
  await page.goto(`${site.url}manual/tutorial.html`);
  await expect(page.locator(".levels li")).toHaveCount(WAYS.length);
  for (const [at, way] of WAYS.entries()) {
    const scope = level(page, at + 1);
    await way(scope, new Board(scope));
    await expect(standing(page, at + 1), `level ${at + 1}`).toHaveText("✓ done");
    await expect(scope).toHaveAttribute("data-progress", /attempts=1&/);
  }
  await expect(level(page, 16).getByRole("status")).toContainText(/Not unifiable.*wrongly answers yes/);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(375);
  await page.reload();
  await expect(page.locator(".standing")).toHaveText(Array(WAYS.length).fill("✓ done"));
});

test("answers and moves survive a reload, and a level that was given up can be played again", async ({ page, site }) => {
  await page.goto(`${site.url}manual/tutorial.html`);
  const field = level(page, 1).getByRole("textbox");
  await field.fill("X := mary");
  await new Board(level(page, 3)).play("Decompose");
  await new Board(level(page, 9)).field.fill("f(X0,");
  await new Board(level(page, 14)).rename({ "X₂": "X₁" });
  await new Board(level(page, 15)).play(...Array(7).fill("Show me"), "It repeats");
  await new Board(level(page, 15)).rename({ "X₁": "X₀" });
  await press(level(page, 2), "Give up");
  await expect(standing(page, 2)).toHaveText("seen, with help");

  await page.reload();
  await expect(field).toHaveValue("X := mary");
  await expect(new Board(level(page, 3)).rows).toHaveText(["y ≟ b", "a ≟ x"]);
  await expect(new Board(level(page, 9)).field).toHaveValue("f(X0,");
  await expect(level(page, 14).getByRole("combobox", { name: /^X₂/ }).locator(":checked")).toHaveText("X₁");
  await expect(level(page, 15).getByRole("combobox", { name: /^X₁/ }).locator(":checked")).toHaveText("X₀");
  await expect(level(page, 2)).toContainText("The answer.");
  await press(page, "Play this level again");
  await new Board(level(page, 2)).play("Decompose");
  await expect(standing(page, 2)).toHaveText("✓ done");
});

test("what was stored in this form keeps opening", async ({ page, site }) => {
  const kept = { set: "derive,f(y, a) =?= f(b, x)", progress: "ended=right&attempts=2&moves=decompose1.orient2", best: "right" };
  await page.addInitScript((value) => localStorage.setItem("schunif.v2.learn.orient", value), JSON.stringify(kept));
  await page.goto(`${site.url}manual/tutorial.html`);
  await expect(standing(page, 3)).toHaveText("✓ done");
  await expect(new Board(level(page, 3)).ending).toContainText("Right.");
});
