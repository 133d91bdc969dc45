// The timeline, and the paper's run instance by instance.

import { example, expect, test } from "./support/fixtures.js";

test("typing the appendix's problem shows its stores and μ", async ({ app, page }) => {
  await app.open();
  await app.editor.fill("");
  await app.editor.pressSequentially(example("appendix").replace(/^#.*\n/gm, ""));
  await expect(app.rows).toHaveText(["L0 ≟ f(Y0, f(Y1, Y0))", "X4 ≟ f(Y3, Y3)"]);
  await app.instance.fill("15");
  await expect(app.rows).toHaveCount(7);
  await app.button("The paper's bookkeeping").click();
  await expect(app.topic("New in the irrelevant set")).toContainText("X12 ≟ X14");
  await expect(app.topic("Normalized store")).toContainText("L15 ≟ f(X10, f(Z11, X10))");
  await expect(app.topic("Future relevant variables").locator("li")).toHaveText(["X15", "Z15"]);
  await expect(app.topic("Merged variables").locator("li")).toHaveText(["X8 ↦ X10", "X13 ↦ X15", "Z13 ↦ Z15"]);
  await expect(app.topic("Step substitution")).toContainText("L15 ↦ f(f(X16,");
  await expect(app.topic("Stability ratio")).toContainText("5/11: stable");

  await app.button("See why").click();
  await expect(page.getByRole("columnheader")).toHaveText(["Store 5", "Store 10"]);
  await page.getByRole("spinbutton", { name: "with" }).fill("15");
  await expect(page.locator(".pairs li")).toHaveText(["L15 ↦ L5", "X10 ↦ X0", "Z11 ↦ Z1"]);
});

test("each object has an explanation on demand", async ({ app }) => {
  await app.open();
  await app.button("The paper's bookkeeping").click();
  for (const title of ["Store", "Left behind", "The two sides", "Normalized store", "Merged variables", "Stability ratio"]) {
    await expect(app.topic(title).locator(".explanation")).toBeHidden();
    await app.topic(title).locator("summary").click();
    await expect(app.topic(title).locator(".explanation")).toBeVisible();
  }
});

test("buttons, keys and the slider move along the timeline, and past its end", async ({ app, page }) => {
  await app.open(example("running-example"));
  await app.button("Next instance").click();
  await page.keyboard.press("Shift+ArrowRight");
  await page.keyboard.press("Shift+ArrowRight");
  await page.keyboard.press("Shift+ArrowLeft");
  await app.button("Previous instance").click();
  await expect(app.instance).toHaveValue("1");
  await app.editor.press("ArrowRight");
  await expect(app.instance).toHaveValue("1");
  await page.getByRole("slider", { name: "Timeline" }).press("End");
  await app.button("Next instance").click();
  await expect(app.rows.first()).toHaveText("L10 ≟ h(X8, h(X9, X8))");
});

test("Θ-unification goes rule by rule, with the premises lit", async ({ app, page }) => {
  await app.open(example("running-example"), "&instance=2&view=rules");
  await expect(app.view).toContainText("Step 1 of 7: Decomposition");
  for (let step = 0; step < 3; step++) {
    await app.button("Next rule").click();
  }
  await expect(app.view).toContainText("Step 4 of 7: Transitive");
  const premises = app.view.getByRole("listitem").filter({ has: page.locator(".cued") });
  await expect(premises).toHaveText(["Y0 ≟ h(X0, h(X1, X0))", "Y0 ≟ L2"]);
  for (let step = 3; step < 7; step++) {
    await app.button("Next rule").click();
  }
  await expect(app.topic("Store so far").locator("li")).toHaveCount(3);
  await expect(app.view.getByRole("slider").or(app.button("Next step"))).toHaveCount(0);
  await page.keyboard.press("ArrowRight");
  await expect(app.instance).toHaveValue("3");
  await expect(app.view).toContainText("Step 1 of");
});

test("a long instance number is shown whole", async ({ app, page }) => {
  for (const width of [1280, 360]) {
    await page.setViewportSize({ width, height: 800 });
    await app.open(example("late-clash"), "&instance=100000");
    await expect(app.instance).toHaveValue("100000");
    expect(await app.instance.evaluate((field) => field.scrollWidth - field.clientWidth), `at ${width} px`).toBe(0);
  }
});

test("the timeline recovers from a huge number", async ({ app, page }) => {
  await app.open(example("running-example"));
  await app.instance.fill("1000000000");
  await expect(app.view).toContainText("only to instance 100,000");
  await app.instance.fill("3");
  await expect(page.getByRole("slider", { name: "Timeline" })).toHaveAttribute("max", "9");
  await app.instance.fill("-1");
  await app.button("Share").click();
  await page.keyboard.press("ArrowRight");
  await expect(app.instance).toHaveValue("3");
});

test("a store that hides a failure says so, and leads to it", async ({ app, page }) => {
  await app.open(example("late-cycle"), "&instance=5");
  await expect(app.view).toContainText("Instance 5 and all after it fail");
  await app.button("See the failure").press("Enter");
  await expect(page.getByRole("tab", { name: "Why" })).toBeFocused();
});

test("names that Theorem 1 makes come with their origin", async ({ app }) => {
  await app.open("L_0 =?= f(Y[0],Y[0]); L <== f(f(X[0],X[1]),L_2)", "&instance=2");
  await expect(app.store).toContainText("Xr1");
  await expect(app.view.locator(".preparation")).toContainText(/Theorem 1.*X2k\+1 := Xr1k/s);
});

test("Collatz keeps its run on the timeline, and offers no store that it cannot reach", async ({ app, page }) => {
  await app.open(example("collatz"), "&instance=4617");
  await expect(app.view).toContainText("cost too much to follow as far as instance 4617");
  await expect(app.button("Run further")).toHaveCount(0);
  const last = await page.getByRole("slider", { name: "Timeline" }).getAttribute("max");
  expect(Number(last)).toBeLessThan(500);
  await app.button("Go to the last store").click();
  await expect(app.caption).toContainText(`The store of instance ${last}`);
});
