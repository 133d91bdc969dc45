// Exercises: what is held back, what is said of an answer, and what the page around hears.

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
  await check(app, "Not yet");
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

test("nothing is marked while the problem's text has errors", async ({ page, pose }) => {
  const app = await pose("f(x) = f(a)", "exercise=verdict");
  await page.getByRole("radio", { name: "Yes" }).check();
  await app.editor.fill("f(x) = g(a");
  await check(app, "nothing can be marked");
  await app.editor.fill("f(x) = g(a)");
  await check(app, "Not yet");
  expect(await page.evaluate("results.map(({ result }) => result)")).toEqual(["wrong"]);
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

test("mu: once the answer is out, a new problem still brings its own stores", async ({ pose }) => {
  const app = await pose(PROBLEM, "exercise=mu");
  await expect(app.scope).toContainText("turns store 4 into store 2");
  await app.button("Give up").click();
  await app.editor.fill(example("running-example"));
  await expect(app.scope).toContainText("turns store 7 into store 3");
});

test("unifier: it is judged by meaning, and a wrong one is told why", async ({ page, pose }) => {
  const app = await pose("f(x, g(y)) = f(g(z), x)", "exercise=unifier");
  await expect(app.scope.locator(".reading")).toContainText("variables");
  for (const [answer, remark] of [
    ["x := g(", "cannot be read"],
    ["x := g(z)", /nder your bindings the sides become.*g\(y\)/],
    ["x := g(a), y := a, z := a", "not most general"],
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
