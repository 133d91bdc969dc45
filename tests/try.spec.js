// Try: the student makes the moves.

import { violations } from "./support/axe.js";
import { Board } from "./support/board.js";
import { example, expect, test } from "./support/fixtures.js";

const PLAIN = "f(x, g(y)) = f(g(a), x)";

test("derive: any legal move is taken, an illegal one is told why, and the end is handed in", async ({ app, context, page }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open(PLAIN);
  await app.show("Try");
  await expect(app.status).not.toContainText("g(a)");
  const board = new Board(page);
  await board.play("Decompose", ["g(y)", "Eliminate"]);
  await expect(board.reaction).toContainText("Eliminate needs a variable on the left, and x is on the right");
  await board.play("Orient", ["x ≟ g(y)", "Eliminate"], ["g(y) ≟ g(a)", "Decompose"], "Undo");
  await expect(board.rows).toHaveText(["g(y) ≟ g(a)", "x ≟ g(y)"]);
  await page.reload();
  await board.play("Decompose", "Eliminate");
  await expect(board.ending).toHaveText(/^Right.*y := a\s*x := g\(a\)$/);
  await expect(page.locator(".sides .key")).toHaveText("the same");
  expect(await violations(page)).toEqual([]);

  const copied = async (name) => {
    await app.button(name).click();
    await expect(page.locator(".copy-view", { has: app.button(name) })).toContainText("Copied.");
    return page.evaluate(() => navigator.clipboard.readText());
  };
  expect((await copied("Copy as LaTeX")).match(/raggedright (Decompose|Orient|Eliminate) &/g)).toHaveLength(5);
  const other = await context.newPage();
  await other.goto(await copied("Copy a link to these steps"));
  await expect(other.locator(".record li b")).toHaveText(["Start", "Decompose", "Orient", "Eliminate", "Decompose", "Eliminate"]);
  await expect(other.locator(".record li").last()).toBeVisible();
});

test("a move is cued and then played, and a hint says where before it says what", async ({ app, page }) => {
  await app.open("f(x, b, x) = f(a, b, y)", "&view=derive&moves=decompose1");
  const board = new Board(page);
  await board.play(["b ≟ b", "Hint"]);
  await expect(board.reaction).toHaveText("Hint. Look at x ≟ a.");
  await board.play("Hint");
  await expect(board.reaction).toContainText("Press “Eliminate”");
  await app.button("Eliminate").click();
  await page.waitForFunction(() => document.querySelector(".row .cued"));
  await page.waitForFunction(() => document.querySelector(".rows").getAnimations({ subtree: true }).length > 0 && document.querySelector(".row .arriving"));
  await expect(board.rows).toHaveText(["x ≟ a", "b ≟ b", "a ≟ y"]);
  await expect(board.reaction).toBeEmpty();
});

test("the keyboard alone finishes a derivation, and the focus is never lost", async ({ app, page }) => {
  await app.open("f(x, a) = f(b, y)", "&view=derive");
  const board = new Board(page);
  await page.getByRole("tab", { name: "Try" }).focus();
  const press = async (name) => {
    while (!(await app.button(name).evaluate((it) => it.matches(":focus")))) {
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
    await board.ready();
  };
  await press("Decompose");
  await page.keyboard.press("ArrowUp");
  await expect(page.getByRole("radio", { name: /x ≟ b/ })).toBeChecked();
  await page.keyboard.press("ArrowDown");
  await press("Orient");
  await expect(board.ending).toContainText("Right");
  await expect(page.locator(".hand")).toBeFocused();
});

test("unfold: an index that was not shifted is named", async ({ app, page }) => {
  await app.open(example("store-repeats"), "&view=unfold&instance=1");
  const board = new Board(page);
  await expect(board.field).toHaveValue("f(f(X[0],X[0]),L_1) =?= f(Y[0],Y[0])");
  await board.write("f(f(X0,X0),f(f(X1,X0),L2)) = f(Y0,Y0)");
  await expect(board.reaction).toContainText("The index of X0 is off where L1 unfolds");
  await board.write("f(f(X0,X0),f(f(X1,X1),L2)) = f(Y0,Y0)");
  await expect(board.ending).toContainText("Right. Instance 2 is");
});

test("store: routine steps are done once they are known, and a repeat needs its μ", async ({ app, page }) => {
  await app.open(example("store-repeats"), "&view=store&instance=2");
  const board = new Board(page);
  await board.write("L2 := f(f(X2,X2),L3)");
  await board.play("Keep the rest");
  await expect(board.reaction).toContainText("Another move still fits f(f(X2, X2), L3) ≟ f(X1, X1)");
  await board.play("Decompose", "Orient", ["L3 ≟ X1", "Mirror"], ["X1 ≟ L3", "Compare"]);
  await board.play(["X1 ≟ L3", "Leave behind"]);
  await expect(board.reaction).toContainText("can still matter");
  await board.play(["X0 ≟ f(X1", "Leave behind"], ["X0 ≟", "Leave behind"], "Keep the rest", "It fails");
  await expect(board.reaction).toContainText("Instance 3 still has a unifier");
  await board.claim(2, { "L₃": "L₂", "X₁": "X₀", "X₂": "X₁" });
  await expect(board.reaction).toContainText("occurs in both stores");

  await page.reload();
  await board.play("Unfold it for me", "Do the routine steps");
  await board.play(["X1 ≟", "Leave behind"], ["X1 ≟", "Leave behind"], "Keep the rest");
  await board.claim(2, { "L₄": "L₂", "X₂": "X₀", "X₃": "X₁" });
  await expect(board.ending).toContainText(/^Right.*a checked proof confirms/);
  expect(await violations(page)).toEqual([]);
});

test("what cannot be done by hand says so", async ({ app, page, site }) => {
  await app.open(example("running-example"), "&view=derive&instance=90");
  await expect(app.view).toContainText("too much to do by hand");
  await page.goto(`${site.url}#problem=f(a)=f(x)&view=derive&moves=decompose1.clash1`);
  await expect(app.alert).toContainText("Move 2 is not legal");
  await new Board(page).play("Orient");
  await expect(app.alert).toHaveCount(0);
});

test("on a phone, Try brings the equations and the moves into sight", async ({ app, page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await app.open(PLAIN, "&view=unifier");
  await app.show("Try");
  await expect(app.button("Occurs check")).toBeInViewport({ ratio: 1 });
  await expect(new Board(page).rows).toBeInViewport({ ratio: 1 });
});
