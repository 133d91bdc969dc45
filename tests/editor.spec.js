import { EXAMPLES, example, expect, test } from "./support/fixtures.js";

test("it opens on a solved example, with the question", async ({ app, page }) => {
  await app.open();
  await expect(page.getByRole("heading", { name: /can the equations be unified/ })).toBeVisible();
  await expect(app.editor).toHaveValue(example("running-example"));
  await expect(app.verdict).toHaveText("Unifiable");
  await expect(app.topic("As read")).toContainText("Li ↦ h(h(Xi,h(Xi+1,Xi)),Li+1)");
  await expect(app.topic("As read")).toContainText("Class: primitive");
  await expect(app.topic("As read").locator("sub").first()).toHaveText("0");
});

test("it solves as you type, and undo works", async ({ app }) => {
  await app.open("f(X[0]) =?= f(a)");
  await app.editor.press("End");
  await app.editor.pressSequentially("; X[0] = b");
  await expect(app.verdict).toHaveText("Not unifiable");
  await expect(async () => {
    await app.editor.press("Control+z");
    expect(await app.editor.inputValue()).toBe("f(X[0]) =?= f(a)");
  }).toPass({ intervals: [0] });
  await expect(app.verdict).toHaveText("Unifiable");
});

test("undo never brings pieces of one problem into the next", async ({ app }) => {
  await app.open("old =?= old");
  await app.editor.press("Control+a");
  await app.editor.press("Delete");
  await app.open("new =?= new");
  await expect(app.editor).toHaveValue("new =?= new");
  await expect(app.editor).toBeFocused();
  await app.editor.press("Control+z");
  await expect(app.editor).toHaveValue("new =?= new");
});

test("while the text is broken the last result stays, marked stale", async ({ app }) => {
  await app.open(example("late-clash"));
  await app.editor.fill("f(a =?= b");
  await expect(app.status).toContainText("Stale");
  await expect(app.verdict).toHaveText("Not unifiable");
  await app.button("Next instance").click();
  await expect(app.store.first()).toHaveText("L1 ≟ f(X0,X0)");
  await app.editor.fill("a =?= a");
  await expect(app.status).toHaveText(/^Unifiable(?!.*Stale)/s);
});

test("an error is underlined in place, also after non-ASCII text", async ({ app, page }) => {
  await app.open("# 😀 größe\né(X₁) ≟ é(a,b)\n名 = (");
  await expect(page.locator(".backdrop .marked")).toHaveText(["é", "("]);
  await expect(page.locator(".marks")).toContainText("é has 2 arguments here but 1 argument before");
  await app.button("Line 2, column 9").click();
  const selected = await app.editor.evaluate((area) => area.value.slice(area.selectionStart - 2, area.selectionEnd + 2));
  expect(selected).toBe("≟ é(a");
  expect(await page.locator(".backdrop").boundingBox()).toEqual(await app.editor.boundingBox());
});

test("it highlights, and matches brackets", async ({ app, page }) => {
  await app.open("# 😀\nY[0] =?= f(g(X[1]),a)");
  await expect(page.locator(".backdrop .comment")).toHaveText("# 😀");
  await app.editor.press("Control+End");
  await expect(page.locator(".backdrop .paired")).toHaveCount(2);
  const before = await page.locator(".backdrop .paired").first().evaluate((span) => span.previousSibling.textContent);
  expect(before).toBe(" f");
});

test("a bare capital among indexed variables gets a warning", async ({ app, page }) => {
  await app.open("X =?= Y[0]");
  await expect(page.locator(".marks .warning")).toContainText("write X[0] for a variable");
});

test("the gallery has every example, each with a sentence", async ({ app, page }) => {
  await app.open();
  for (const [at, { text }] of EXAMPLES.entries()) {
    await app.button("Examples").click();
    const item = page.locator(".gallery li").nth(at);
    await expect(item.locator("p")).toHaveText(text.split("\n")[1].slice(3));
    await item.getByRole("button").click();
    await expect(app.editor).toHaveValue(text);
    await expect(app.verdict).toHaveText(/nifiable|Undecided/);
  }
  await app.button("Another example").click();
  await expect(app.editor).toHaveValue(EXAMPLES[0].text);
});

test("the syntax card is one click away, and Escape gives the focus back", async ({ app, page }) => {
  await app.open();
  await app.button("Syntax").click();
  await expect(page.getByRole("dialog")).toContainText("An ordinary variable");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(app.button("Syntax")).toBeFocused();
});
