import { command, EXAMPLES, example, expect, list, test, withoutNote, WORDS } from "./support/fixtures.js";

test("a problem is shown as it was read, under the question", async ({ app, page }) => {
  await app.open(example("running-example"));
  await expect(page.getByRole("heading", { name: /Can the two sides be made the same every time/ })).toBeVisible();
  await expect(app.verdict).toHaveText("Unifiable");
  await expect(app.topic("As read")).toContainText("Li ↦ h(h(Xi, h(Xi+1, Xi)), Li+1)");
  await expect(app.topic("As read")).toContainText("Class: primitive");
  await expect(app.topic("As read").locator("sub").first()).toHaveText("0");
});

test("it solves as you type, and undo works", async ({ app }) => {
  await app.open("f(X[0]) =?= f(a)");
  await app.editor.press("End");
  await app.editor.pressSequentially("; X[0] = b");
  await expect(app.editor).toHold("f(X[0]) =?= f(a); X[0] = b");
  await expect(app.verdict).toHaveText("Not unifiable");
  for (let times = 0; times < 10; times++) {
    await app.editor.press("Control+z");
  }
  await expect(app.editor).toHold("f(X[0]) =?= f(a)");
  await expect(app.verdict).toHaveText("Unifiable");
});

test("undo takes back the opening of an example, and redo repeats it", async ({ app }) => {
  await app.open();
  await app.editor.fill("a = b");
  await app.button("Examples").click();
  await app.button("Halving").click();
  await expect(app.editor).toHold(withoutNote(example("halving")));
  await app.editor.press("Control+z");
  await expect(app.editor).toHold("a = b");
  await expect(app.verdict).toHaveText("Not unifiable");
  await app.editor.press("Control+y");
  await expect(app.editor).toHold(withoutNote(example("halving")));
});

test("while the text is broken the last result stays, marked stale", async ({ app }) => {
  await app.open(example("late-clash"));
  const ink = () => app.scope.locator(".as-read li").first().evaluate((row) => getComputedStyle(row).color);
  const fresh = await ink();
  await app.editor.fill("f(a =?= b");
  await expect(app.status).toContainText("Stale");
  await expect(app.verdict).toHaveText("Not unifiable");
  await expect(app.topic("As last read")).toContainText("X12 ≟ a");
  expect(await ink()).not.toBe(fresh);
  await app.button("Next instance").click();
  await expect(app.rows.first()).toHaveText("L1 ≟ f(X0, X0)");
  await app.editor.fill("a =?= a");
  await expect(app.status).toHaveText(/^Unifiable(?!.*Stale)/s);
});

test("an error is underlined in place, also after non-ASCII text", async ({ app, page }) => {
  await app.open("# 😀 größe\né(X₁) ≟ é[0]\n名 = (");
  await expect(page.locator(".cm-lintRange-error")).toHaveText(["X₁", "é[0]", "("]);
  await expect(app.editor).toHaveAttribute("aria-invalid", "true");
  await app.button("Line 2, column 9").click();
  await page.keyboard.type("b");
  await expect(app.editor).toHold("# 😀 größe\né(X₁) ≟ b\n名 = (");
});

test("it numbers lines, colours by meaning, and matches brackets", async ({ app, page }) => {
  await app.open("# 😀\nL_0 =?= f(g(X[1]),a)\nL <== g(L_1)");
  await expect(page.locator(".cm-lineNumbers .cm-gutterElement:visible")).toHaveText(["1", "2", "3"]);
  await expect(app.editor.locator(".comment")).toHaveText("# 😀");
  await expect(app.editor.locator(".variable")).toHaveText(["X[1]"]);
  await expect(app.editor.locator(".recursive")).toHaveText(["L_0", "L", "L_1"]);
  await app.editor.press("Control+End");
  await expect(app.editor.locator(".cm-matchingBracket")).toHaveText(["(", ")"]);
});

test("it closes brackets, completes the problem's names and toggles comments", async ({ app, page }) => {
  await app.open("successor(x) = y");
  await app.editor.press("End");
  await page.keyboard.type("\nz = su");
  await page.getByRole("option", { name: "successor" }).click();
  await page.keyboard.type("(a");
  await expect(app.editor).toHold("successor(x) = y\nz = successor(a)");
  await app.editor.press("Control+/");
  await expect(app.editor).toHold("successor(x) = y\n# z = successor(a)");
  await app.editor.press("Control+/");
  await expect(app.editor).toHold("successor(x) = y\nz = successor(a)");
});

test("one click applies a fix, and undo takes it back", async ({ app, page }) => {
  await app.open("X =?= Y[0]");
  await page.locator(".notices .fix").first().click();
  await expect(app.editor).toHold("X[0] =?= Y[0]");
  await expect(page.locator(".notices .warning")).toHaveCount(0);
  await page.keyboard.press("Control+z");
  await expect(app.editor).toHold("X =?= Y[0]");
});

test("Tab leaves the editor, also while it offers completions", async ({ app, page }) => {
  await app.open("successor(x) = y");
  await app.editor.press("End");
  await page.keyboard.type("; z = su");
  await expect(page.getByRole("option", { name: "successor" })).toBeVisible();
  await page.keyboard.press("Tab");
  await expect(app.editor).not.toBeFocused();
  await expect(app.editor).toHold("successor(x) = y; z = su");
});

test("a bare capital among indexed variables gets a warning", async ({ app, page }) => {
  await app.open("X =?= Y[0]");
  await expect(page.locator(".notices .warning")).toContainText("write X[0] for a variable");
});

test("the gallery has every example, each with a sentence and the verdict of the command line", async ({ app, page }) => {
  await app.open();
  for (const [at, { text }] of EXAMPLES.entries()) {
    await app.button("Examples").click();
    const item = page.locator(".gallery li").nth(at);
    await expect(item.locator("p")).toHaveText(text.split("\n")[1].slice(3));
    await item.getByRole("button").click();
    await expect(app.editor).toHold(withoutNote(text));
    await expect(page.locator(".example p").first()).toContainText(text.split("\n")[1].slice(3));
    await app.settled();
    const { verdict, instance } = command(["solve"], text);
    await expect(app.verdict).toHaveText(WORDS[verdict]);
    if (instance > 0) {
      await expect(app.status).toContainText(`Instance ${instance} forces`);
    }
  }
  for (const text of [...["sheet", "grid", "base-case"].map(list), EXAMPLES[0].text]) {
    await app.button("Another example").click();
    await expect(app.editor).toHold(withoutNote(text).trim());
  }
});

test("the syntax card is one click away, and Escape gives the focus back", async ({ app, page }) => {
  await app.open();
  await app.button("Syntax").click();
  await expect(page.getByRole("dialog")).toContainText("An ordinary variable");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(app.button("Syntax")).toBeFocused();
});

test("the reason for a verdict is typeset", async ({ app }) => {
  await app.open("X[1] =?= L_0; L <== f(X[0],L_1)");
  await expect(app.verdict).toHaveText("Not unifiable");
  await expect(app.status.locator(".reason")).toHaveText("Instance 2 forces X1 to contain itself.");
  await expect(app.status.locator(".reason sub")).toHaveText("1");
});

test("a name with markup stays text in formulas and in messages", async ({ app, page }) => {
  const name = "'<img src=x>&lt;'";
  await app.open(`?- f(${name}) = f(X).`);
  await expect(app.topic("As read").locator(".math")).toContainText(name);
  await expect(app.status.locator(".reading code")).toContainText([name]);
  await expect(page.locator("img[src=x]")).toHaveCount(0);
});
