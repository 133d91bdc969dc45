// Texts with many problems: the list, the grid, a lecture, a sheet, and their files.

import { violations } from "./support/axe.js";
import { awkward, embed, script, visit } from "./support/course.js";
import { expect, list, printed, test } from "./support/fixtures.js";

const [GRID, SHEET] = [list("grid"), list("sheet")];

const problems = (app) => app.scope.getByRole("region", { name: "Problems" });
const tile = (app, name) => problems(app).getByRole("button", { name });

for (const colorScheme of ["light", "dark"]) {
  test(`the grid shows each failing instance, a cell opens its problem, and it passes axe in the ${colorScheme} theme`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await app.open(GRID);
    await expect(problems(app).getByRole("row", { name: /^a = 6/ }).getByRole("button")).toHaveText(["✗ 7", "✗ 4", "✗ 3", "✓", "✓"]);
    await expect(problems(app)).toContainText("proves nothing beyond its range");
    await tile(app, "a = 6, b = 2: Fails at instance 4").click();
    await expect(app.status).toContainText(/a = 6, b = 2.*Instance 4 forces/s);
    await app.settled();
    expect(await violations(page)).toEqual([]);
  });
}

test("the arrows go through the grid, and the address keeps the place", async ({ app, page }) => {
  await app.open(GRID);
  await tile(app, "a = 0, b = 1:").focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowRight"]) {
    await page.keyboard.press(key);
  }
  await expect(tile(app, "a = 2, b = 2:")).toBeFocused();
  await page.reload();
  await expect(app.status).toContainText(/a = 2, b = 2.*Instance 2 forces/s);
});

test("a slow table can be stopped and taken up again, and a long one has pages", async ({ app }) => {
  await app.open("for a in 0..999, b in 1..50\nX[a] = L_0\nL <== f(X[0],L_b)");
  await app.button("Stop the table").click();
  await app.button("Later").click();
  await expect(app.status).toContainText("a = 22, b = 1");
  await app.settled();
  const stopped = await problems(app).getByText("of 50000 tried").textContent();
  await app.button("Go on with the table").click();
  await expect(problems(app).getByText("of 50000 tried")).not.toHaveText(stopped);
});

test("a pasted list with labels says so, and can be solved together", async ({ app }) => {
  await app.open("(a) f(x) = f(a)\n(b) g(x) = g(b)");
  await expect(problems(app).getByRole("button")).toHaveText([/\(a\)Unifiable/, /\(b\)Unifiable/]);
  await expect(app.scope.getByText("a list of 2 problems")).toBeVisible();
  await expect(app.editor).toBeVisible();
  await app.button("Solve them together").click();
  await expect(app.verdict).toHaveText("Not unifiable");
  await expect(problems(app)).toHaveCount(0);
});

test("an error spoils only its own problem, and a heading stays text", async ({ app }) => {
  await app.open("# <img src=x onerror=alert(1)>\nx = a\n---\nf(x = a");
  await expect(tile(app, "<img src=x onerror=alert(1)>: Unifiable")).toBeVisible();
  await tile(app, "Problem 2: Has an error").click();
  await expect(app.verdict).toHaveText("No answer yet");
  await expect(app.button("Line 4, column 2")).toBeVisible();
  await app.button("Export").click();
  expect(await app.download("Verdicts as CSV")).toContain("2,Problem 2,error,");
  await expect(app.button("Sheet as LaTeX")).toHaveCount(0);
});

test("Present goes from one problem to the next", async ({ app, page }) => {
  await app.open("# First\na = b\n---\n# Second\nx = a", "&view=failure");
  await app.button("Present").click();
  await page.keyboard.press("Space");
  const stage = page.locator(".presenting");
  await expect(stage.getByRole("heading", { name: "Second" })).toBeVisible();
  await expect(app.caption).toContainText("Find values for the variables");
  await page.keyboard.press("ArrowLeft");
  await expect(stage.getByRole("heading", { name: "First" })).toBeVisible();
});

test("a sheet tells no verdict, and shows the progress also after a reload", async ({ app, page, site }) => {
  await page.goto(`${site.url}#problem=${encodeURIComponent(SHEET)}&exercise=verdict`);
  await expect(problems(app)).toContainText("0 of 5 solved");
  await page.getByRole("radio", { name: "Yes" }).check();
  await app.button("Check").click();
  await expect(problems(app)).toContainText("1 of 5 solved");
  await app.button("Export").click();
  await expect(page.getByText("once each exercise has ended")).toBeVisible();
  await app.button("Close").click();
  await app.button("Next problem").click();
  await expect(app.status).toHaveCount(0);
  await expect(page.getByRole("group", { name: "Exercise" })).toContainText("h(x, y, x)");
  await app.button("Give up").click();
  await page.reload();
  await expect(problems(app).locator(".standing")).toHaveText(["Solved", "Gave up", "To do", "To do", "To do"]);
  await expect(page.getByText("locked until each exercise has ended")).toBeVisible();
});

test("in a code block each problem keeps its options, and the event has its number", async ({ page, host }) => {
  const block = "# exercise=verdict\nx = a\n---\n# exercise=unifier\ny = b";
  await visit(page, host, `${script(await awkward(host))}<pre><code class="language-schunif">${block}</code></pre>`);
  await page.evaluate(() => addEventListener("schunif-result", ({ detail }) => (window.detail = detail)));
  const sheet = embed(page);
  await expect(sheet.scope.getByText("Is there a unifier?")).toBeVisible();
  await sheet.button("Next problem").click();
  await expect(sheet.scope.getByText("most general unifier").first()).toBeVisible();
  await sheet.button("Give up").click();
  await expect.poll(() => page.evaluate(() => window.detail)).toMatchObject({ exercise: "unifier", result: "gave-up", number: 2 });
});

test("the files are those that the command prints", async ({ app }) => {
  await app.open(SHEET, "&notation=mapsto");
  await app.button("Export").click();
  for (const format of ["LaTeX", "Markdown", "HTML"]) {
    const args = ["sheet", "-", "--notation", "mapsto", "--format", format];
    expect(await app.download(`Sheet as ${format}`)).toBe(printed(args, SHEET));
    expect(await app.download(`Solutions as ${format}`)).toBe(printed([...args, "--solutions"], SHEET));
  }
  expect(await app.download("Verdicts as CSV")).toBe(printed(["solve", "-", "--csv"], SHEET));
});

test("New problems gives the list that the command gives for that seed", async ({ app, page }) => {
  await app.open();
  await app.button("New problems").click();
  await page.getByRole("combobox", { name: "Kind" }).selectOption("schematic");
  await page.getByRole("spinbutton", { name: "Problems" }).fill("3");
  await page.getByRole("spinbutton", { name: "Seed" }).fill("7");
  await app.button("Make them").click();
  await expect(app.editor).toHold(printed(["generate", "--kind", "schematic", "--level", "1", "--count", "3", "--seed", "7"]));
  await expect(problems(app).getByRole("button", { name: /^Problem \d: (Unifiable|Fails)/ })).toHaveCount(3);
});

test("neither the toolbar nor a wide grid is wider than the screen", async ({ app, page }) => {
  await app.open("for a in 0..1, b in 1..40\nX[a] = L_0\nL <== f(X[0],L_b)");
  for (const width of [360, 720, 866, 927, 928, 1280]) {
    await page.setViewportSize({ width, height: 640 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
});
