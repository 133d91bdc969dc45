import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";

import MarkdownIt from "markdown-it";

import { App, example, expect, MARKUP, ROOT, test } from "./support/fixtures.js";

const RULE = "\nL_0 =?= Z[0]; L <== g(L_1)";
const settled = (page, before) => expect.poll(() => page.url()).not.toBe(before);
/** The browser takes a moment to tell one tab what another has stored. */
const stored = (page, text) => page.waitForFunction((draft) => Object.values(localStorage).some((it) => it.endsWith(draft)), text);

test("Share copies a link to the exact text, instance and view", async ({ app, context, page }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const large = Array.from({ length: 900 }, (_, at) => `X[${at}] =?= f(Y[${at * 7}],a)`).join("\n");
  for (const text of ["# 😀 größe\n  L₀ ≟ f(Y₀,Y₀)\t\nLᵢ ↦ f(Xᵢ,Lᵢ₊₁)\n\n", MARKUP + RULE, large + RULE]) {
    await app.open("b = b");
    await app.editor.fill(text);
    await app.settled();
    await app.instance.fill("3");
    await app.show("Solution", "One instance");
    await app.button("Share").click();
    await expect(page.getByText("Link copied.")).toBeVisible();
    const link = await app.field("Link");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);

    const other = await context.newPage();
    await other.goto(link);
    const opened = new App(other);
    expect(await opened.download("Save")).toBe(text);
    await expect(opened.instance).toHaveValue("3");
    await expect(opened.button("One instance")).toHaveAttribute("aria-pressed", "true");
    await other.close();
    await app.button("Close").click();
  }
  expect(large.length).toBeGreaterThan(20_000);
});

test("Share no longer says that the link is copied once that is another link", async ({ app, context, page }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("a = a");
  await app.button("Share").click();
  await expect(page.getByText("Link copied.")).toBeVisible();
  await app.editor.fill("b = b");
  await expect(page.getByText("Link copied.")).toHaveCount(0);
});

test("a link survives Markdown, auto-linking and \\url", async ({ app }) => {
  await app.open(example("appendix"));
  const link = await app.field("Link");
  expect(link).toMatch(/\/#v1\.[a-z2-7]+$/);
  const markdown = new MarkdownIt({ linkify: true, typographer: true });
  for (const sentence of [`[see](${link})`, `See ${link}.`, `(*try ${link}*)`]) {
    expect(markdown.render(sentence)).toContain(`href="${link}"`);
  }
});

test("frozen links of version 1 open", async ({ app, page, site }) => {
  const folder = join(ROOT, "web/link/tests/frozen");
  const names = readdirSync(folder).filter((name) => name.endsWith(".link"));
  expect(names.length).toBeGreaterThan(1);
  for (const name of names) {
    await page.goto(`${site.url}#${readFileSync(join(folder, name), "utf8").trim()}`);
    await expect(app.editor).toHold(readFileSync(join(folder, name.replace(".link", ".su")), "utf8"));
  }
});

test("every released name of a view opens its section", async ({ app, page }) => {
  for (const [view, problem, section, words] of [
    ["run", "appendix", "Watch", "The store of instance 0"],
    ["rules", "appendix", "Watch", "Step 1 of"],
    ["picture", "appendix", "Watch", "A square box"],
    ["mu", "appendix", "Why", "renamed by μ"],
    ["proof", "appendix", "Why", "The live state, round by round"],
    ["failure", "late-clash", "Why", "Instance 14 is the first that fails"],
    ["primitive", "skipped-index", "Why", "Exact"],
    ["unifier", "appendix", "Solution", "Schematic unifier"],
    ["unfolded", "appendix", "Solution", "Its most general unifier"],
    // A view that does not apply gives way to the nearest that does.
    ["failure", "appendix", "Why", "renamed by μ"],
    ["unfolded", "plain-unification", "Solution", "x := g(a)"],
    ["mu", "plain-unification", "Watch", "Find values"],
  ]) {
    await app.open(example(problem), `&view=${view}`);
    await expect(page.getByRole("tabpanel", { name: section }), view).toContainText(words);
  }
});

test("a bad link gets a message and never another problem", async ({ app, page, site }) => {
  await app.open(example("appendix"));
  const link = await app.field("Link");
  const bits = [...deflateSync(`instance=0\n${"#".repeat(3 << 20)}`)].map((byte) => byte.toString(2).padStart(8, "0"));
  const digit = (five) => "abcdefghijklmnopqrstuvwxyz234567"[parseInt(five.padEnd(5, "0"), 2)];
  for (const [url, message] of [
    [link.slice(0, -8), "cut short"],
    [link.replace("#v1.", "#v2."), "newer version"],
    [`${site.url}#v1.${bits.join("").match(/.{1,5}/g).map(digit).join("")}`, "size limit of 1 MiB"],
    [`${site.url}#problem=a%20%3D%2`, "cut short"],
  ]) {
    await page.goto(url);
    await expect(app.alert).toContainText(message);
    await expect(app.editor).toHold("");
    await expect(app.status).not.toContainText("nifiable");
    expect(page.url()).toBe(url);
  }
});

test("typing does not fill the history, and edits survive an immediate reload", async ({ app, page }) => {
  await app.open("a = a");
  const length = await page.evaluate(() => history.length);
  await app.editor.press("End");
  await app.editor.pressSequentially("; f(X[0]) = f(b)");
  await page.reload();
  await expect(app.editor).toHold("a = a; f(X[0]) = f(b)");
  expect(await page.evaluate(() => history.length)).toBe(length);
});

test("an edit survives a reload that is so slow that the address changes meanwhile", async ({ app, page, site }) => {
  await app.open("a = a");
  await page.route(site.url, (route) => setTimeout(() => route.continue(), 1500));
  await app.editor.fill("b = b");
  await page.reload();
  await expect(app.editor).toHold("b = b");
});

test("edits survive Back and Forward", async ({ app, page }) => {
  await app.open();
  await app.editor.fill("first = X[0]");
  await app.button("Examples").click();
  await app.button("Halving").click();
  await app.editor.fill("second = X[0]");
  await page.goBack();
  await expect(app.editor).toHold("first = X[0]");
  await app.editor.fill("third = X[0]");
  await page.goForward();
  await expect(app.editor).toHold("second = X[0]");
  await page.goBack();
  await expect(app.editor).toHold("third = X[0]");
});

test("a link wins over the draft, which can be brought back", async ({ app, page, site }) => {
  await app.open();
  await app.editor.fill("mine = X[0]");
  await settled(page, site.url);
  await page.goto("about:blank");
  await app.open();
  await expect(app.editor).toHold("mine = X[0]");

  await page.goto("about:blank");
  await app.open("theirs = X[0]");
  await expect(app.editor).toHold("theirs = X[0]");
  await app.editor.fill("theirs = X[1]");
  await page.reload();
  await app.button("Bring back my draft").click();
  await expect(app.editor).toHold("mine = X[0]");
  await app.button("Bring back my draft").click();
  await expect(app.editor).toHold("theirs = X[1]");
});

test("a second link in the same tab loads", async ({ app }) => {
  await app.open("a = a");
  await app.editor.fill("c = c");
  await app.open("a = b");
  await expect(app.verdict).toHaveText("Not unifiable");
});

test("drafts from other links and other tabs are all kept", async ({ app, context, site }) => {
  await app.open();
  const other = new App(await context.newPage());
  await other.page.goto(site.url);
  await other.editor.fill("first = X[0]");
  await stored(app.page, "first = X[0]");
  await app.editor.fill("second = X[0]");
  await app.open("link = X[0]");
  await app.editor.fill("third = X[0]");
  await app.open("link = X[1]");
  for (const name of ["third", "second", "first", "third"]) {
    await app.button("Bring back my draft").click();
    await expect(app.editor).toHold(`${name} = X[0]`);
  }
  await expect(app.editor).toBeFocused();
});

test("typing over another tab's draft keeps it, and typing in two tabs by turns makes two drafts", async ({ app, context, page, site }) => {
  await page.addInitScript(() => localStorage.length || localStorage.setItem("schunif.v1.draft", "old = X[0]"));
  await app.open();
  await expect(app.editor).toHold("old = X[0]");
  await app.editor.fill("one = X[0]");
  await stored(page, "one = X[0]");
  const other = new App(await context.newPage());
  await other.page.goto(site.url);
  await expect(other.editor).toHold("one = X[0]");
  for (let turn = 1; turn <= 8; turn++) {
    for (const [tab, name] of [[other, "two"], [app, "one"]]) {
      await tab.editor.fill(`${name} = X[${turn}]`);
      await stored(page, `${name} = X[${turn}]`);
    }
  }
  for (const text of ["two = X[8]", "old = X[0]", "one = X[8]"]) {
    await app.button("Bring back my draft").click();
    await expect(app.editor).toHold(text);
  }
});

test("a link is not overwritten by an edit made just before it", async ({ app, page }) => {
  // Holds each hashchange back until the edit is due in the address.
  await page.addInitScript(() =>
    addEventListener("hashchange", (event) => {
      if (event.isTrusted) {
        event.stopImmediatePropagation();
        setTimeout(() => dispatchEvent(new Event("hashchange")), 1000);
      }
    }),
  );
  await app.open("a = a");
  await app.editor.fill("c = c");
  await page.evaluate(() => (location.hash = "problem=a=b"));
  await expect(app.editor).toHold("a=b");
});
