// The reader's place: what an edit does to it, and that a link holds all of it.

import { App, example, expect, test } from "./support/fixtures.js";

/** Opens the link from Share in another tab. */
async function shared(app, context) {
  await app.button("Share").click();
  await expect(app.scope.locator(".report")).not.toBeEmpty();
  await expect.poll(() => app.field("Link")).toContain("#v1.");
  const other = new App(await context.newPage());
  await other.page.goto(await app.field("Link"));
  await other.settled();
  await app.button("Close").click();
  return other;
}

test("a link holds the step, and Play's finale", async ({ app, context }) => {
  await app.open(example("running-example"), "&instance=7");
  await app.button("Previous step").click();
  await expect(app.caption).toContainText(/^Leave/);
  await expect((await shared(app, context)).caption).toContainText(/^Leave/);

  await app.open(example("running-example"), "&instance=7&step=last");
  await expect(app.caption).toContainText("Renamed, store 7 is store 3.");
  await expect((await shared(app, context)).store).toContainText("Store 7, renamed = store 3");
});

test("a link holds the rule's number and the choices of the drawing, and so does a reload", async ({ app, context, page }) => {
  await app.open(example("running-example"), "&instance=1&view=rules");
  await app.button("Next rule").click();
  await app.button("Next rule").click();
  await expect((await shared(app, context)).view).toContainText("Step 3 of");

  await app.button("Drawing").click();
  await app.button("Shared graph").click();
  await page.getByRole("combobox", { name: "What to draw" }).selectOption("Binding 2");
  const other = await shared(app, context);
  await page.reload();
  for (const each of [other, app]) {
    await expect(each.button("Shared graph")).toHaveAttribute("aria-pressed", "true");
    await expect(each.scope.getByRole("combobox", { name: "What to draw" })).toHaveValue("1");
  }
});

test("a link opens with a space after it, with + for a space, or encoded twice", async ({ app, page, site }) => {
  const text = "f(x, a) = f(b, y)";
  await app.open(text);
  const link = await app.field("Link");
  const handwritten = [new URLSearchParams({ problem: text }), `problem=${encodeURIComponent(encodeURIComponent(text))}`];
  for (const url of [`${link}%20`, ...handwritten.map((fragment) => `${site.url}#${fragment}`)]) {
    await app.open("a = b");
    await page.goto(url);
    await expect(app.editor).toHold(text);
  }
});

test("a different problem starts at 0, and a small edit keeps the place", async ({ app }) => {
  await app.open(example("running-example"), "&instance=7&step=last");
  await app.editor.fill(example("late-clash"));
  await expect(app.caption).toContainText("The store of instance 0");
  await app.instance.fill("9");
  await app.editor.fill(example("late-clash").replaceAll("X[12]", "X[11]"));
  await expect(app.status).toContainText("Instance 13 forces");
  await expect(app.caption).toContainText("The store of instance 9");
});

test("Previous step stays at the start, and Play from past the repeat ends with the finale", async ({ app, page }) => {
  await app.open(example("running-example"), "&step=1");
  await app.button("Previous step").click();
  await app.settled();
  await expect(app.caption).toContainText(/^Start/);

  await app.instance.fill("9");
  await app.settled();
  await page.getByRole("combobox", { name: "Speed" }).selectOption("16×");
  await app.button("Play").click();
  await expect(app.caption).toContainText("Renamed, store 7 is store 3.");
  await expect(app.button("Play")).toBeVisible();
});
