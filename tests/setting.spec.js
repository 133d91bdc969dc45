// Setting an exercise: its options as lecturers write them, and Share.

import { awkward, element, embed, PROBLEM, script, visit } from "./support/course.js";
import { example, expect, test as base } from "./support/fixtures.js";

const test = base.extend({
  show: async ({ page, host }, use) => use(async (body) => visit(page, host, `<meta charset=utf-8>${script(await awkward(host))}${body}`)),
});

const block = (code) => `<pre><code class="language-schunif">${code}</code></pre>`;

test("a slip in the line of options is read", async ({ page, show }) => {
  const lines = [
    "# exercise = verdict",
    "# Exercise: verdict",
    "# EXERCISE=Verdict",
    "# exercise verdict",
    "# exercise=“verdict” show=‘editor verdict’",
    "% Exercise: verdict, view: Mu",
    "# Week 3\n\n# exercise=verdict",
    "# view=mu\n# exercise=verdict",
    "# excercise: verdict (easy)",
    "# Exercise 1: verdict",
    "/* exercise=verdict */",
    "exercise=verdict",
    "# exercise=verdict\n# Instance: 0",
  ];
  await show([...lines.map((line) => `${line}\nx = a`), "x = a # exercise=verdict"].map(block).join(""));
  await expect(page.getByRole("group", { name: "Exercise" })).toHaveCount(lines.length + 1);
  await expect(page.locator(".verdict, .stage, .trouble")).toHaveCount(0);
  await expect(embed(page, 6).editor).toHold("# Week 3\n\nx = a");
});

test("an option that cannot be read is reported, and no answer is shown meanwhile", async ({ page, show }) => {
  const reports = {
    "# exercise=verdcit": "no such exercise",
    "# Exercise: verdcit": "no such exercise",
    "# exercise=": "cannot read the options",
    "# Week 3 (hard) exercise=verdict": "cannot read the options",
    "# exercise=verdict\n# instanse=2": 'no option "instanse"',
    "# instance=two": "cannot read instance=two",
    "# view=nu": "The views are run",
  };
  await show(Object.keys(reports).map((line) => block(`${line}\nx = a`)).join(""));
  await expect(page.getByRole("alert")).toContainText(Object.values(reports));
  await expect(page.locator(".verdict, .stage")).toHaveCount(0);
});

test("a title that only speaks of an exercise stays a comment", async ({ page, show }) => {
  const titles = ["# Exercise 3", "# Exercise: two lists", "# Exercise: derive the unifier", "# Rule: occurs", "# Title\n# size=big"];
  titles.push("# Exercise: unfold, then unify", "# show: unifiable", "# member = append", "# instance=0 view=run\n# Exercise: derive");
  await show(titles.map((title) => block(`${title}\nx = a`)).join("") + element(PROBLEM, "view=Mu"));
  await expect(page.locator(".word")).toHaveText(Array(titles.length + 1).fill("Unifiable"));
  await expect(embed(page, titles.length).button("The repeat")).toHaveAttribute("aria-pressed", "true");
});

test("Share writes neither the place nor the comments into an exercise, and offers only what can be set", async ({ app, page }) => {
  const [choice, editor] = [page.getByRole("combobox", { name: "Exercise" }), page.getByRole("main").getByRole("textbox", { name: "Problem" })];
  await app.open(`# fails at 3\nX[2] =?= L_0 # here\nL <== f(X[0],L_1)`, "&view=failure&instance=3");
  await app.share();
  await expect(choice.getByRole("option")).toHaveText(["none", "verdict", "unifier", "derive", "unfold"]);
  await choice.selectOption("verdict");
  expect(await app.field("Fenced block")).toBe("```schunif\n# instance=0 view=run exercise=verdict\nX[2] =?= L_0\nL <== f(X[0],L_1)\n```");

  await editor.fill("f(x");
  await expect(choice.getByRole("option")).toHaveText(["none"]);
  await editor.fill(example("store-repeats"));
  await choice.selectOption("mu");
  await editor.fill("x = a");
  await expect(choice.getByRole("option")).toHaveText(["none", "verdict", "unifier", "derive"]);
  await expect(choice).toHaveValue("none");
});

test("Share, opened from an exercise, names it, leaves the moves out, and can take it off", async ({ app, page, site }) => {
  await page.goto(`${site.url}#problem=f(x)=f(a)&exercise=derive&moves=decompose1`);
  await expect(app.button("Undo")).toBeVisible();
  expect(await app.field("Fenced block")).toContain("exercise=derive\n");
  await expect(page.getByRole("combobox", { name: "Exercise" })).toHaveValue("derive");
  await page.getByRole("combobox", { name: "Exercise" }).selectOption("none");
  expect(await app.field("Fenced block")).not.toMatch(/exercise|moves/);
});

test("no choice of parts leaves an empty box", async ({ app, page }) => {
  await app.open("x = a");
  await app.share();
  const part = (name) => page.getByRole("checkbox", { name, exact: true });
  await part("view").uncheck();
  await expect(part("tabs")).not.toBeChecked();
  await part("editor").uncheck();
  await expect(part("verdict")).toBeDisabled();
  await part("timeline").check();
  await part("verdict").uncheck();
  await expect(page.getByRole("group", { name: "Preview" }).locator(".rows")).toBeVisible();
});
