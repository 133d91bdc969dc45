// Exercises: what is held back, what is said of an answer, and what the page around hears.

import { Board } from "./support/board.js";
import { awkward, element, embed, PROBLEM, script, visit } from "./support/course.js";
import { example, expect, test as base } from "./support/fixtures.js";
import { allowReplies } from "./support/worker.js";

const LATE = "X[2] =?= L_0\nL <== f(X[0],L_1)";

const test = base.extend({
  pose: async ({ page, host }, use) =>
    use(async (text, attributes) => {
      const listener = `<script>results = []; addEventListener("schunif-result", ({ detail }) => results.push(detail))</script>`;
      await visit(page, host, listener + script(await awkward(host)) + element(text, attributes));
      return embed(page);
    }),
});

async function check(app, remark) {
  await app.button("Check").click();
  await expect(app.scope.locator(".grade")).toContainText(remark);
}

test("verdict: the answer is held back until it is right", async ({ page, pose }) => {
  const app = await pose(LATE, "exercise=verdict");
  await check(app, "Choose an answer first");
  await page.getByRole("radio", { name: "Yes" }).check();
  await check(app, /^Not yet\D*$/);
  await page.getByRole("radio", { name: "No" }).check();
  await page.getByRole("spinbutton", { name: "First instance that fails" }).fill("2");
  await check(app, /Not yet.*nstance 2/);
  await expect(app.scope.locator(".verdict, .stage")).toHaveCount(0);
  await page.getByRole("spinbutton", { name: "First instance that fails" }).fill("3");
  await check(app, "Right");
  await expect(app.verdict).toHaveText("Not unifiable");
  const results = ["wrong", "wrong", "right"];
  expect(await page.evaluate("results")).toEqual(results.map((result, at) => ({ exercise: "verdict", result, correct: at === 2, attempts: at + 1 })));
});

test("an answer that changes while it is being marked gets no grade", async ({ page, pose }) => {
  const app = await pose("a = b", "exercise=verdict");
  await page.getByRole("radio", { name: "Yes" }).check();
  await check(app, "Not yet");
  await allowReplies(page, 0);
  await page.getByRole("radio", { name: "No" }).check();
  await app.button("Check").click();
  await page.getByRole("radio", { name: "Yes" }).check();
  await allowReplies(page, Infinity);
  await check(app, "Not yet");
  expect(await page.evaluate("results.map(({ result }) => result)")).toEqual(["wrong", "wrong"]);
});

test("nothing is marked if the problem's text has errors", async ({ pose }) => {
  const app = await pose("f(x) = g(a", "exercise=verdict");
  await expect(app.scope).toContainText("nothing can be marked");
  await expect(app.button("Check")).toHaveCount(0);
});

test("an exercise is about the problem that was set, and ends once", async ({ page, pose }) => {
  const app = await pose("a = b", "exercise=verdict");
  await app.editor.click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("a = a");
  await expect(app.editor).toHold("a = b");
  await app.button("Give up").click();
  await page.getByRole("radio", { name: "No" }).check();
  await check(app, "Right");
  await check(app, "Right");
  await app.editor.fill("a = a");
  await expect(app.verdict).toHaveText("Unifiable");
  await expect(app.button("Check")).toHaveCount(0);
  expect(await page.evaluate("results")).toEqual([{ exercise: "verdict", result: "gave-up", correct: false, attempts: 0 }]);
});

test("Give up states the answer and keeps the focus, whatever is shown", async ({ page, host }) => {
  const answers = [
    [LATE, "exercise=verdict show=editor", "the first to fail is instance 3"],
    [LATE, "exercise=verdict show=view", "the first to fail is instance 3"],
    [LATE, "exercise=unifier instance=3 show=timeline", "There is no unifier"],
    ["f(x) = f(a)", "exercise=unifier show=tabs", "x := a"],
    ["f(x) = f(a)", "exercise=derive show=editor", "x := a"],
    [PROBLEM, "exercise=mu show=verdict", "L4 ↦ L2"],
    [PROBLEM, "exercise=store show=editor", "L4 ↦ L2"],
    [LATE, "exercise=unfold show=editor", "X2 ≟ f(X0, L1)"],
  ];
  await visit(page, host, script(await awkward(host)) + answers.map(([text, options]) => element(text, options)).join(""));
  for (const [at, [, options, answer]] of answers.entries()) {
    await embed(page, at).button("Give up").click();
    await expect(embed(page, at).scope.locator(".answer"), options).toContainText(answer);
    await expect(embed(page, at).scope.locator(".answer"), options).toBeFocused();
  }
  await expect(embed(page, 1).scope.locator(".view")).toContainText("Instance 3 is the first that fails");
});

test("a change of readonly keeps an exercise as it was, and another question starts afresh", async ({ page, pose }) => {
  const app = await pose("f(x) = f(a)", "exercise=unifier");
  const field = page.getByRole("textbox", { name: "Your unifier" });
  await expect(field).toHaveAttribute("autocorrect", "off");
  await field.fill("x := a");
  await check(app, "Right");
  await app.scope.evaluate((it) => it.toggleAttribute("readonly"));
  await expect(app.scope.locator(".grade")).toHaveText("Solved.");
  await expect(field).toHaveValue("x := a");
  await check(app, "Right");
  expect(await page.evaluate("results.length")).toBe(1);
  await app.scope.evaluate((it) => it.setAttribute("exercise", "verdict"));
  await expect(app.button("Give up")).toBeVisible();
  await expect(app.scope.locator(".verdict")).toHaveCount(0);
});

test("moves are attempts, and an end that was shown is not correct", async ({ page, host }) => {
  const listener = `<script>results = []; addEventListener("schunif-result", ({ detail }) => results.push(Object.values(detail).join()))</script>`;
  await visit(page, host, listener + script(await awkward(host)) + element("f(a) = f(x)", "exercise=derive").repeat(2));
  await new Board(embed(page).scope).play("Clash", "Hint", "Decompose", "Orient", "Undo", "Orient");
  await new Board(embed(page, 1).scope).play("Show me", "Orient");
  expect(await page.evaluate("results")).toEqual(["derive,wrong,false,1", "derive,right,true,2", "derive,gave-up,false,0"]);
});

test("moves that are at the end already have ended the exercise, with no event", async ({ page, pose }) => {
  const app = await pose("f(x) = f(a)", "exercise=derive moves=decompose1");
  await expect(app.verdict).toHaveText("Unifiable");
  await expect(app.button("Give up")).toHaveCount(0);
  expect(await page.evaluate("results")).toEqual([]);
});

test("what is copied from a formula reads back, as an answer and as a problem", async ({ app, context, page, pose }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const copy = async (formulas) => {
    await formulas.selectText();
    await page.keyboard.press("ControlOrMeta+c");
    return page.evaluate(() => navigator.clipboard.readText());
  };
  const exercise = await pose(PROBLEM, "exercise=unifier");
  const question = await copy(exercise.scope.locator(".exercise .formulas"));
  expect(question).toBe("L_0 ≟ f(Y_0, Y_0)");
  await page.getByRole("textbox", { name: "Your unifier" }).fill(question);
  await check(exercise, "Right");

  await app.open(PROBLEM);
  const asRead = app.topic("As read").locator(".formulas");
  const [before, copied] = [await asRead.textContent(), await copy(asRead)];
  expect(copied).toBe("L_0 ≟ f(Y_0, Y_0)\nL_{i} ↦ f(f(X_{i}, X_{i}), L_{i+1})");
  await app.editor.fill(copied);
  await app.settled();
  await expect(app.topic("As read").locator(".formulas")).toHaveText(before);
});

test("verdict: without the editor, the problem is still on show", async ({ pose }) => {
  const app = await pose(LATE, "exercise=verdict show=verdict");
  await expect(app.scope.locator(".as-read")).toContainText("X2");
});

test("an example that is shared as an exercise loses the comments that tell its answer", async ({ app, page }) => {
  await app.open(example("late-clash"));
  await app.share();
  await page.getByRole("combobox", { name: "Exercise" }).selectOption("verdict");
  const preview = page.getByRole("group", { name: "Preview" }).getByRole("textbox", { name: "Problem" });
  await expect(preview).toContainText("X[12]");
  await expect(preview).not.toContainText("late clash");
});

test("mu: a wrong renaming is told what it does, and the right one opens the comparison", async ({ page, pose }) => {
  const app = await pose(PROBLEM, "exercise=mu");
  const rename = (from, label) => page.getByRole("combobox", { name: from }).selectOption({ label });
  await expect(app.scope).toContainText("turns store 4 into store 2");
  await rename("L₄", "L₂");
  await rename("X₂", "X₁");
  await rename("X₃", "X₀");
  await check(app, "Not yet");
  await rename("X₂", "X₀");
  await rename("X₃", "X₁");
  await check(app, "Right");
  await expect(page.locator(".pairs li")).toHaveCount(3);
});

test("unifier: it is judged by meaning, and a wrong one is told why", async ({ page, pose }) => {
  const app = await pose("f(x, g(y)) = f(g(z), x)", "exercise=unifier");
  await expect(app.scope.locator(".reading")).toContainText("variables");
  for (const [answer, remark] of [
    ["x := g(", "cannot be read"],
    ["x := g(z)", /nder your bindings the sides become.*g\(y\)/],
    ["x := g(a), y := a, z := a", "not most general"],
    ["x := G(z), y := z", "Do you mean g?"],
    ["x := g(y), y := z", /Right.*comes to.*x := g\(z\)/],
    ["z := y; x := g(y)", "Right"],
    ["x := g(z), y := z", "Right"],
  ]) {
    await page.getByRole("textbox", { name: "Your unifier" }).fill(answer);
    await check(app, remark);
  }
});

test("a link is an exercise too, with nothing to export until the student gives up", async ({ app, page, site }) => {
  await page.goto(`${site.url}#problem=${encodeURIComponent(LATE)}&exercise=verdict`);
  await expect(app.button("Check")).toBeVisible();
  await page.goto(await app.field("Link"));
  await page.reload();
  await app.button("Export").click();
  await expect(page.getByRole("dialog")).toContainText("nothing to export until you have done the exercise");
  await expect(page.locator("main")).not.toContainText(/nifiable|fails/);
  await app.button("Close").click();
  await app.button("Give up").click();
  await expect(app.status).toContainText("Instance 3 forces");
});
