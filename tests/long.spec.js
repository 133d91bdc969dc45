// Texts and lists too long to draw at once.

import { violations } from "./support/axe.js";
import { App, expect, test } from "./support/fixtures.js";

const equations = (count) => Array.from({ length: count }, (_, at) => `X[${at}] = f(Y[${at}],é)\n`).join("");
const open = (page, text) => page.locator("input[type=file]").setInputFiles({ name: "p.su", mimeType: "text/plain", buffer: Buffer.from(text) });

test("a long text opens whole, and only what is in sight is drawn", async ({ app, page }) => {
  const text = equations(3000);
  await app.open("a = b");
  await open(page, text);
  await expect(app.verdict).toHaveText("Unifiable");
  expect(await app.editor.locator(".cm-line").count()).toBeLessThan(300);
  expect(await violations(page, ".problem")).toEqual([]);

  await app.editor.press("Control+End");
  await app.editor.pressSequentially("X[0] = b");
  await expect(app.verdict).toHaveText("Not unifiable");
  expect(await app.download("Save")).toBe(`${text}X[0] = b`);
});

test("an error far down is brought into sight, and underlined there", async ({ app, page }) => {
  await app.open("a = b");
  await open(page, `${equations(2500)}é = é[0]\n${equations(500)}`);
  await app.button("Line 2501, column 5").click();
  await expect(page.locator(".cm-lintRange-error")).toHaveText(["é[0]"]);
  await expect(page.locator(".cm-lintRange-error")).toBeInViewport();
});

test("a long text that is pasted stays whole, and can be undone", async ({ app }) => {
  await app.open("a = b");
  const text = `a = a # ${"long ".repeat(8000)}`;
  await app.editor.fill(text);
  await expect(app.verdict).toHaveText("Unifiable");
  expect(await app.download("Save")).toBe(text);
  await app.editor.press("Control+z");
  await expect(app.editor).toHold("a = b");
});

test("a text too long for the address survives reload and Back, and Share links to it", async ({ app, context, page }) => {
  const text = equations(8000);
  await app.open("a = b");
  await open(page, text);
  await expect(page).toHaveURL(/#in-this-tab/);
  const address = page.url();
  await open(page, `${text}a = c`);
  await expect(app.verdict).toHaveText("Not unifiable");
  await page.goBack();
  await expect(app.verdict).toHaveText("Unifiable");
  await app.editor.press("Control+Home");
  await app.editor.press("#");
  await page.goForward();
  await expect(app.verdict).toHaveText("Not unifiable");
  await page.goto(address);
  await expect(app.editor).toHold(/^#X/);
  await app.editor.press("Control+Home");
  await app.editor.press("Delete");
  await app.editor.press(";");
  await page.reload();
  expect(await app.download("Save")).toBe(`;${text}`);

  await expect.poll(() => app.field("Link")).toContain("#v1.");
  const other = new App(await context.newPage());
  await other.page.goto(address);
  await expect(other.alert).toContainText("this tab does not have that text");
  await other.page.goto(await app.field("Link"));
  await expect(other.verdict).toHaveText("Unifiable");
  expect(await other.download("Save")).toBe(`;${text}`);
});

test("Copy waits for a link that is still being packed", async ({ app, context, page }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("a = b");
  await open(page, `${equations(8000)}L_0 = Z[0]; L <== g(L_1)`);
  await expect(app.button("Next instance")).toBeVisible();
  await expect.poll(() => app.field("Link")).toContain("#v1.");
  const before = await app.field("Link");
  await page.evaluate(async () => {
    document.querySelector("[aria-label='Next instance']").click();
    await new Promise((resolve) => setTimeout(resolve));
    document.querySelector(".field button").click();
  });
  await expect(page.getByText("Link copied.")).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect([copied.includes("#v1."), copied === before]).toEqual([true, false]);
  await expect.poll(async () => (await app.field("Link")) === copied).toBe(true);
});

test("where drafts do not all fit, the oldest go, none is doubled, and the page says so", async ({ app, page }) => {
  await app.open("a = b");
  for (const name of "abcdefg") {
    await open(page, `${name} = ${name}\n#`.padEnd(1_000_000, "#"));
    await expect(app.editor).toHold(new RegExp(`^${name} = ${name}`));
    await app.editor.press(" ");
  }
  await expect(app.alert).toContainText("storage is full");
  const names = () => page.evaluate(() => Object.values(localStorage).map((it) => it.match(/[a-g]/)[0]).sort().join(""));
  await expect.poll(names).toBe("cdefg");
});

test("where the tab's storage is full, the address holds even a very long text", async ({ app, page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await app.open("a = b");
  await open(page, equations(8000));
  await expect(page).toHaveURL(/#v1\./);
  await page.reload();
  expect(await app.download("Save")).toBe(equations(8000));
});

test("a long list shows a stretch at a time, and every row can be reached", async ({ app }) => {
  await app.open(equations(250));
  const list = app.topic("As read");
  await expect(list.getByRole("listitem")).toHaveCount(9);
  await list.getByRole("button", { name: "Show more" }).click();
  await expect(list.getByRole("button", { name: "Show less" })).toBeFocused();
  await expect(list).toContainText(/1 to \d+ of 250/);
  const slider = list.getByRole("slider", { name: "First row" });
  await slider.press("End");
  await expect(list.getByRole("listitem")).toHaveText(["X249 ≟ f(Y249, é)"]);
  await expect(slider).toBeFocused();
});
