// An embed as a guest: whatever the page around does to it, it works and disturbs nothing.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { awkward, CORS, element, embed, PROBLEM, script, visit } from "./support/course.js";
import { App, DIST, expect, test as base } from "./support/fixtures.js";

const test = base.extend({
  show: async ({ page, host }, use) => use(async (body) => visit(page, host, script(await awkward(host)) + body)),
});

test("keys stay in the embed, except those of a clicker", async ({ page, show }) => {
  await show(`<script>heard = []; addEventListener("keydown", ({ key }) => heard.push(key))</script>${element(PROBLEM)}`);
  const app = embed(page);
  await app.settled();
  await app.editor.fill("");
  await app.editor.pressSequentially("f(X[0],b) =?= L_0");
  await expect(app.editor).toHold("f(X[0],b) =?= L_0");
  for (const key of ["n", "ArrowRight", "PageDown"]) {
    await app.button("Present").press(key);
  }
  expect(await page.evaluate("heard")).toEqual(["PageDown"]);
});

test("a double click stays in the embed", async ({ page, show }) => {
  await show(`<script>heard = 0; addEventListener("dblclick", () => heard++)</script><p>Notes</p>${element(PROBLEM)}`);
  await embed(page).settled();
  await embed(page).button("Next step").dblclick();
  await page.getByText("Notes").dblclick();
  expect(await page.evaluate("heard")).toBe(1);
});

test("moved to another parent or into a frame, it keeps its state and its styles", async ({ page, show }) => {
  await show(`${element(PROBLEM)}<section></section><iframe width=1100 height=700></iframe>`);
  await embed(page).editor.fill(`${PROBLEM} # mine`);
  await embed(page).instance.fill("3");
  await page.evaluate(() => document.querySelector("section").append(document.querySelector("schunif-problem")));
  await embed(page).button("Next instance").click();
  await expect(embed(page).rows.first()).toContainText("L4");

  await page.evaluate(() => window.frames[0].document.body.append(document.querySelector("schunif-problem")));
  const framed = new App(page.frameLocator("iframe"), page);
  await expect(framed.verdict).toHaveCSS("color", "rgb(26, 102, 54)");
  await expect(framed.editor).toHold(`${PROBLEM} # mine`);
  await expect(framed.editor.locator(".recursive").first()).toHaveCSS("font-weight", "600");
  await expect(framed.rows.first()).toContainText("L4");
  await framed.show("Why", "Checked proof");
  await expect(framed.view).toContainText("comes back, renamed");
});

test("removed, it stops playing, and put back it is where it was", async ({ page, show }) => {
  await show(element(PROBLEM, "instance=1"));
  await embed(page).settled();
  await expect(embed(page).caption).toBeVisible();
  await page.clock.install();
  await embed(page).button("Play").click();
  const removed = await embed(page).scope.evaluateHandle((it) => (it.remove(), it));
  await page.clock.runFor(60_000);
  await removed.evaluate((it) => document.body.append(it));
  await expect(embed(page).button("Play")).toBeVisible();
  await expect(embed(page).instance).toHaveValue("2");
});

test("it has a width in a flex row and in a table cell, and `hidden` hides it", async ({ page, show }) => {
  await show(`<div style="display:flex">${element(PROBLEM)}</div><table><td>${element(PROBLEM)}</table>${element(PROBLEM, "hidden")}`);
  for (const at of [0, 1]) {
    await embed(page, at).settled();
    expect((await embed(page, at).scope.boundingBox()).width).toBeGreaterThan(600);
  }
  await expect(embed(page, 2).scope).toBeHidden();
});

test("it follows later changes of its attributes and its text", async ({ page, show }) => {
  await show(element(PROBLEM));
  const app = embed(page);
  await app.editor.fill(`${PROBLEM} # mine`);
  await app.scope.evaluate((it) => it.setAttribute("instance", "3"));
  await expect(app.rows.first()).toContainText("L3");
  await expect(app.editor).toHold(`${PROBLEM} # mine`);
  await app.scope.evaluate((it) => (it.textContent = "a = b"));
  await expect(app.verdict).toHaveText("Not unifiable");
  await app.scope.evaluate((it) => it.setAttribute("show", "verdict"));
  await expect(app.editor).toHaveCount(0);
});

test("as a module, the script finds its wasm beside itself", async ({ page, host }) => {
  await visit(page, host, script(await awkward(host)).replace("<script", "<script type=module") + element(PROBLEM));
  await expect(embed(page).verdict).toHaveText("Unifiable");
});

const COPIES = {
  "as text": (code) => `<script>${code}</script>`,
  "as a data address": (code) => `<script src="data:text/javascript;base64,${Buffer.from(code).toString("base64")}"></script>`,
};

for (const [how, tag] of Object.entries(COPIES)) {
  test(`a script that was copied into the page ${how} names that as the cause`, async ({ page, host }) => {
    await visit(page, host, `<meta charset=utf-8>${tag(readFileSync(join(DIST, "embed.js"), "utf8"))}${element(PROBLEM)}`);
    await expect(embed(page).alert).toContainText('copied into this page, away from its files. In pandoc and Quarto, give the tag data-external="1".');
  });
}

test("it follows the colours of the page as they change, unless it has a theme", async ({ page, show }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await show(`<style>.night { background: #111; color: #eee }</style>${element(PROBLEM)}${element(PROBLEM, "theme=light")}`);
  const [free, fixed] = [0, 1].map((at) => embed(page, at).scope.locator(".schunif"));
  await embed(page, 1).settled();
  await expect(free).toHaveCSS("color-scheme", "light");
  await page.evaluate(() => document.body.classList.add("night"));
  await expect(free).toHaveCSS("color-scheme", "dark");
  await expect(fixed).toHaveCSS("color-scheme", "light");
});

test("it follows a change of colours during which the page hides itself", async ({ page, show }) => {
  await show(element(PROBLEM));
  await embed(page).settled();
  await embed(page).scope.locator(".frame").evaluate((frame) => {
    for (const style of ["color: white", "color: white; display: none", "color: white"]) {
      document.body.style = style;
      frame.getAnimations();
    }
  });
  await expect(embed(page).scope.locator(".schunif")).toHaveCSS("color-scheme", "dark");
});

test("a link to a heading below embeds lands on it, and embeds never seen print as problems", async ({ page, show }) => {
  const url = await show(`${element(PROBLEM).repeat(3)}<h2 id=target>Target</h2><div style="height:3000px"></div>${element(PROBLEM)}`);
  await page.goto("about:blank");
  await page.goto(`${url}#target`);
  for (const at of [0, 1, 2, 3]) {
    await embed(page, at).settled();
  }
  await expect.poll(async () => Math.abs((await page.locator("#target").boundingBox()).y)).toBeLessThan(2);
  await page.emulateMedia({ media: "print" });
  await expect(embed(page, 3).rows.first()).toBeVisible();
});

test("after a redeploy, a cached script gives way to the new one", async ({ page, host }) => {
  const wasm = readdirSync(DIST).find((name) => name.endsWith(".wasm"));
  const pages = { "/embed.js": readFileSync(join(DIST, "embed.js"), "utf8").replaceAll(wasm, "gone.wasm") };
  const site = await host({ root: DIST, pages, headers: { ...CORS, "Cache-Control": "max-age=3600" } });
  await visit(page, host, script(site));
  delete pages["/embed.js"];
  await visit(page, host, script(site) + element(PROBLEM));
  await expect(embed(page).verdict).toHaveText("Unifiable");
  expect(site.requests).toContain("/gone.wasm");
});

test("a failed fetch is tried again for all embeds at once, and breaks no later embed", async ({ page, show }) => {
  await page.route("**/*.wasm", (route) => route.abort());
  await show(element(PROBLEM).repeat(2));
  await expect(page.getByRole("alert")).toContainText(["could not fetch", "could not fetch"]);
  await page.unrouteAll();
  await page.evaluate((markup) => document.body.insertAdjacentHTML("beforeend", markup), element("a = b"));
  await expect(embed(page, 2).verdict).toHaveText("Not unifiable");
  await embed(page).button("Try again").click();
  await expect(page.locator(".word")).toHaveText(["Unifiable", "Unifiable", "Not unifiable"]);
});
