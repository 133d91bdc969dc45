// The sections Why and Solution, and the drawing of a store.

import { example, expect, test } from "./support/fixtures.js";

test("the banner, the arc and the comparison name one pair", async ({ app, page }) => {
  await app.open(example("running-example"));
  await expect(app.status).toContainText("What is left to solve after 7 unfoldings is what was left after 3, renumbered.");
  const middle = (text) =>
    page.locator(".track text", { hasText: text }).boundingBox().then(({ x, width }) => x + width / 2);
  expect(Math.abs((await middle("μ")) - ((await middle("3")) + (await middle("7"))) / 2)).toBeLessThan(3);
  await app.show("Why");
  await expect(page.getByRole("columnheader")).toHaveText(["Store 3", "Store 7"]);
  await expect(page.locator(".comparison tbody tr").first().locator(".math")).toHaveText(["L3 ≟ h(X1, X0)", "L7 ≟ h(X5, X4)"]);
});

test("the pairs of μ light up together, and share a colour", async ({ app, page }) => {
  await app.open(example("running-example"), "&view=mu");
  const lit = page.locator(".comparison table var.lit");
  await page.locator(".comparison td var", { hasText: "X6" }).first().hover();
  await expect(lit).toHaveText(["X2", "X2", "X6", "X6"]);
  expect(new Set(await lit.evaluateAll((all) => all.map((each) => getComputedStyle(each).color))).size).toBe(1);
  await page.mouse.move(0, 0);
  await page.locator(".pairs li").first().focus();
  await expect(lit).toHaveText(["L3", "L7"]);
});

test("the sections are tabs, and only what applies is offered", async ({ app, page }) => {
  for (const [problem, offered] of [
    ["plain-unification", ["Watch", "Try", "Solution"]],
    ["occurs-check", ["Watch", "Try", "Why"]],
    ["late-clash", ["Stores", "Rule by rule", "Drawing", "Derive", "Unfold", "Store", "The failure", "Two stores", "Solution"]],
    ["running-example", ["Stores", "Rule by rule", "Drawing", "Derive", "Unfold", "Store", "The repeat", "Checked proof", "All instances", "One instance"]],
  ]) {
    await app.open(example(problem));
    const seen = [];
    await app.tour((name) => seen.push(name));
    expect(seen).toEqual(offered);
  }
  await page.getByRole("tab", { name: "Solution" }).press("ArrowRight");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Watch");
  await page.keyboard.press("ArrowLeft");
  await expect(page.getByRole("tab", { name: "Solution", selected: true })).toBeFocused();
});

test("Play and the timeline stand only over the views that they move", async ({ app, page }) => {
  await app.open(example("running-example"));
  const moved = [];
  await app.tour(async (name) => {
    const counts = [await app.button("Play").count(), await page.getByRole("slider", { name: "Timeline" }).count()];
    expect(counts[0], name).toBe(counts[1]);
    moved.push(...(counts[0] ? [name] : []));
  });
  expect(moved).toEqual(["Stores", "Rule by rule", "Drawing", "One instance"]);
});

test("two instances that do not match say why", async ({ app }) => {
  await app.open(example("running-example"), "&view=mu&compare=5,3");
  await expect(app.view).toContainText("No μ. X3 occurs in both stores");
});

test("where only the proof has a μ, that is shown, and the paper's answer comes first", async ({ app, page }) => {
  await app.open(example("growing-store"));
  await expect(app.status).toContainText(/checked\s*The paper's procedure gives up/);
  await app.button("See why").click();
  await expect(page.locator(".pairs li")).toHaveText(["L3 ↦ L2", "R3 ↦ R2", "X3 ↦ X2"]);
  await expect(app.view).toContainText("Cut: □ hides");
  await page.getByRole("slider", { name: "Round" }).fill("1");
  await expect(app.topic("The live state, round by round")).toContainText("X1 ≟ g(X0)");
});

test("an undecided problem shows what was tried, and each variable that its comparison names", async ({ app }) => {
  await app.open(example("collatz-5n"));
  await app.show("Why");
  await expect(app.view.getByRole("listitem").first()).toContainText(/A failing instance: none up to instance \d+/);
  await app.button("Two stores").click();
  await expect(app.view).toContainText("The stores match, but too early");
  const shown = await app.view.locator(".comparison var, .preparation var").allTextContents();
  expect(shown).toEqual(expect.arrayContaining(["X8", ...(await app.view.locator(".lead var").allTextContents())]));
});

test("it jumps to instance 4617 and draws the clash", async ({ app, page }) => {
  await app.open(example("collatz"));
  await expect(app.status).toContainText("wrongly answers yes");
  await app.button("Jump to instance 4617").click();
  await expect(app.view).toContainText("Instance 4617 is the first that fails");
  await expect(page.getByRole("img", { name: "The clash" })).toContainText("≠");
  await expect(app.view.locator("li").last()).toContainText("X1 ≟ a");
  await app.show("Watch");
  await expect(app.instance).toHaveValue("4617");
});

test("it draws a cycle, binding by binding", async ({ app, page }) => {
  await app.open(example("late-cycle"), "&view=failure");
  await expect(page.getByRole("img", { name: "The cycle" })).toContainText("contains");
  await expect(app.view.locator("li")).toHaveCount(6);
});

test("a store or a term is drawn as a tree or a shared graph", async ({ app, page }) => {
  await app.open(example("running-example"), "&instance=1&view=picture");
  const nodes = app.view.locator("svg rect");
  await expect(nodes).toHaveCount(10);
  await app.button("Shared graph").click();
  await expect(nodes).toHaveCount(9);
  await page.getByRole("combobox", { name: "What to draw" }).selectOption("Binding 1");
  await expect(nodes).toHaveCount(4);
});

test("any instance unfolds, with its unifier, and large terms are abridged", async ({ app }) => {
  await app.open(example("first-rule"), "&instance=2&view=unfolded");
  await expect(app.topic("Its most general unifier").locator("li")).toHaveText(["Y0 := X0", "Y1 := f(X1, L2)"]);
  await app.open("L_0 =?= X[0]; L <== f(L_1,L_1)", "&instance=1000&view=unfolded");
  const term = app.topic("Instance 1000").locator(".math");
  await expect(term).toContainText("…");
  const abridged = (await term.textContent()).length;
  await app.topic("Instance 1000").getByRole("button", { name: "Show more" }).click();
  await expect.poll(async () => (await term.textContent()).length).toBeGreaterThan(4 * abridged);
});

test("the schematic unifier has a slider for k", async ({ app, page }) => {
  await app.open(example("two-speeds"), "&view=unifier");
  await expect(app.topic("Schematic unifier").locator("li")).toHaveText(["Y2k := Xk", "Y2k+1 := g(Xk)"]);
  await page.getByRole("slider", { name: "k", exact: true }).fill("3");
  await expect(app.topic("The families at one k").locator("li")).toHaveText(["Y6 := X3", "Y7 := g(X3)"]);
});

test("Theorem 1 shows before and after, and whether it is exact", async ({ app }) => {
  await app.open(example("theorem-1-trap"), "&view=primitive");
  await expect(app.view).toContainText("Not exact");
  await expect(app.topic("Before")).toContainText("Li ↦ f(Xi, Li+2)");
  await expect(app.topic("After")).toContainText("Li ↦ f(Xr0i, Li+1)");
});
