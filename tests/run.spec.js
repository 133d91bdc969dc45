import { example, expect, test } from "./support/fixtures.js";

test("typing the appendix's problem shows its stores and μ", async ({ app, page }) => {
  await app.open();
  await app.editor.fill("");
  await app.editor.pressSequentially(example("appendix").replace(/^#.*\n/gm, ""));
  await expect(app.store).toHaveText(["L0 ≟ f(Y0,f(Y1,Y0))", "X4 ≟ f(Y3,Y3)"]);
  await app.instance.fill("15");
  await expect(app.store).toHaveCount(7);
  await expect(app.topic("Normalized store")).toContainText("L15 ≟ f(X10,f(Z11,X10))");
  await expect(app.topic("Future relevant variables").locator("li")).toHaveText("X15,Z15");
  await expect(app.topic("σEQ").locator("li")).toHaveText(["X8 ↦ X10", "X13 ↦ X15", "Z13 ↦ Z15"]);
  await expect(app.topic("Step substitution")).toContainText("L15 ↦ f(f(X16,");
  await expect(app.topic("Stability ratio")).toContainText("5/11: stable");
  await expect(app.topic("Irrelevant set")).toContainText("X12 ≟ X14");

  await app.button("Show μ").click();
  await expect(page.locator(".comparison th")).toHaveText(["Normalized store 5", "μ", "Normalized store 10"]);
  await page.getByRole("spinbutton", { name: "with" }).fill("15");
  await expect(page.locator(".legend li")).toHaveText(["L15 ↦ L5", "X10 ↦ X0", "Z11 ↦ Z1"]);
});

test("each object has an explanation on demand", async ({ app }) => {
  await app.open();
  for (const title of ["Store", "Irrelevant set", "Normalized store", "Step substitution", "σEQ", "Stability ratio"]) {
    await expect(app.topic(title).locator(".explanation")).toBeHidden();
    await app.topic(title).locator("summary").click();
    await expect(app.topic(title).locator(".explanation")).toBeVisible();
  }
});

test("buttons, arrow keys and the slider move along the timeline, and past its end", async ({ app, page }) => {
  await app.open();
  await app.button("Next instance").click();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowLeft");
  await app.button("Previous instance").click();
  await expect(app.instance).toHaveValue("1");
  await app.editor.press("ArrowRight");
  await expect(app.instance).toHaveValue("1");
  await page.getByRole("slider", { name: "Timeline" }).press("End");
  await app.button("Next instance").click();
  await expect(app.store.first()).toHaveText("L10 ≟ h(X8,h(X9,X8))");
  await expect(app.view).toContainText("The paper's procedure stops earlier");
  await expect(page.locator(".chart .bar").nth(2)).toHaveAttribute("data-size", "3");
});

test("it plays to the end of the run at the chosen speed, and pauses", async ({ app, page }) => {
  await app.open();
  await app.button("Play").click();
  await app.button("Pause").click();
  await page.getByRole("combobox", { name: "Speed" }).selectOption("16×");
  await app.button("Play").click();
  await expect(app.view).toContainText("stops here");
  await expect(app.button("Play")).toBeVisible();
  await expect(app.instance).toHaveValue("7");
});

test("a step passes through the phases, and a binding keeps its identity", async ({ app, page }) => {
  await app.open(example("running-example"), "&instance=2");
  const binding = page.locator(".store li", { hasText: "Y0 ≟ h(X0" });
  const id = await binding.getAttribute("data-id");
  await page.evaluate(() => {
    window.seen = [];
    const pressed = () => document.querySelector(".phases [aria-pressed=true]").textContent;
    const note = () => window.seen.at(-1) === pressed() || window.seen.push(pressed());
    new MutationObserver(note).observe(document.querySelector(".phases"), { attributes: true, subtree: true });
  });
  await app.button("Next instance").click();
  await expect(page.locator(`.irrelevant [data-id="${id}"]`)).toContainText("Y0 ≟ h(X0");
  expect(await page.evaluate(() => window.seen)).toEqual(["1 Unfold", "2 Decompose", "3 Enter", "4 Leave"]);

  await app.button("1 Unfold").click();
  await expect(page.locator(".store .lit").first()).toContainText("h(h(X2,h(X3,X2)),L3) ≟ h(X0,h(X1,X0))");
  await app.button("2 Decompose").click();
  await expect(page.locator(".store .gone")).toHaveCount(1);
  await expect(page.locator(".store .piece")).toHaveCount(2);
});

test("with reduced motion a step goes straight to the new store", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open();
  await app.button("Next instance").click();
  await expect(app.topic("Step substitution")).toContainText("L1 ↦");
  expect(await app.button("4 Leave").getAttribute("aria-pressed")).toBe("true");
  expect(await page.evaluate(() => document.getAnimations().filter((each) => each.effect.target.dataset.id).length)).toBe(0);
});

test("Θ-unification goes rule by rule, with the premises lit", async ({ app }) => {
  await app.open(example("running-example"), "&instance=2&view=rules");
  await expect(app.view).toContainText("Step 1 of 7: Decomposition");
  for (let step = 0; step < 3; step++) {
    await app.button("Next rule").click();
  }
  await expect(app.view).toContainText("Step 4 of 7: Transitive");
  await expect(app.view.locator(".lit > .math")).toHaveText(["Y0 ≟ h(X0,h(X1,X0))", "Y0 ≟ L2"]);
  await app.view.getByRole("slider").press("End");
  await expect(app.topic("Store so far").locator("li")).toHaveCount(3);
});

test("the timeline recovers from a huge number, and play halts where the stores do", async ({ app, page }) => {
  await app.open();
  await app.instance.fill("1000000000");
  await expect(app.view).toContainText("only to instance 100,000");
  await app.instance.fill("3");
  await expect(page.getByRole("slider", { name: "Timeline" })).toHaveAttribute("max", "9");
  await app.instance.fill("-1");
  await app.button("Share").click();
  await page.keyboard.press("ArrowRight");
  await expect(app.instance).toHaveValue("3");

  await app.open("f(a) = f(b)");
  await expect(app.view).toContainText("fails at instance 0");
  await app.button("Play").click();
  await expect(app.instance).toHaveValue("1");
  await expect(app.button("Play")).toBeVisible();
});

test("a store that hides a failure says so, and leads to it", async ({ app }) => {
  await app.open(example("late-cycle"), "&instance=5");
  await expect(app.view).toContainText("Instance 5 and all after it fail");
  await app.button("See the failure").press("Enter");
  await expect(app.button("Failure")).toBeFocused();
});
