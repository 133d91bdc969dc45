import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

import MarkdownIt from "markdown-it";

import { awkward, element, embed, PROBLEM, script, visit } from "./support/course.js";
import { App, example, expect, MARKUP, test } from "./support/fixtures.js";

test("five embeds are independent, share one download and one worker, and leave the page alone", async ({ page, host }) => {
  const site = await awkward(host);
  const five = [0, 1, 2, 3, 4].map((at) => `<div style="height:1500px"></div>${element(`X[${at}] =?= L_0; L <== f(X[0],L_1)`)}`);
  await visit(page, host, `${script(site)}<input autofocus>${five.join("")}${script(site)}`);
  await expect(page.locator("input")).toBeFocused();
  for (const at of [0, 1, 2, 3, 4]) {
    await expect(embed(page, at).status).toContainText(`Instance ${at + 1} forces`);
    expect(await page.evaluate(() => [scrollY, document.activeElement.tagName, location.hash])).toEqual([0, "INPUT", ""]);
  }
  expect(site.requests.filter((path) => path.endsWith(".wasm"))).toHaveLength(1);
  expect(page.workers()).toHaveLength(1);

  await embed(page, 1).editor.fill("a = a");
  await embed(page, 2).button("Next instance").press("Shift+ArrowRight");
  await expect(embed(page, 1).verdict).toHaveText("Unifiable");
  await expect(embed(page, 2).instance).toHaveValue("1");
  await expect(embed(page, 0).verdict).toHaveText("Not unifiable");
  await expect(embed(page, 3).instance).toHaveValue("0");
  expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
});

test("attributes set it up, it grows to fit, and it links to the playground", async ({ page, host }) => {
  const site = await awkward(host);
  const indented = `\n    ${PROBLEM.replace("\n", "\n    ")}\n  `;
  await visit(page, host, script(site) + element(indented, "readonly instance=2 view=unfolded theme=dark"));
  const app = embed(page);
  await expect(app.editor).toHold(PROBLEM);
  await app.editor.pressSequentially("typed");
  await expect(app.editor).toHold(PROBLEM);
  await expect(app.topic("Instance 2")).toBeVisible();
  await expect(page.locator(".schunif")).toHaveCSS("background-color", "rgb(22, 24, 29)");
  const { height } = await app.scope.boundingBox();
  await app.instance.fill("9");
  await expect(app.topic("Instance 9")).toBeVisible();
  await app.topic("Its most general unifier").getByRole("button", { name: "Show more" }).click();
  await expect.poll(async () => (await app.scope.boundingBox()).height).toBeGreaterThan(height + 50);

  await page.goto(await app.scope.getByRole("link", { name: "Open in the schunif playground" }).getAttribute("href"));
  expect(page.url()).toContain("/~user/course/#v1.");
  await expect(new App(page).topic("Instance 9")).toBeVisible();
});

test("styles leak neither in nor out", async ({ page, host }) => {
  const loud = "<style>html{font-size:40px} body,schunif-problem{letter-spacing:9px;text-transform:uppercase} *{color:red!important}</style>";
  await visit(page, host, `${loud}${script(await awkward(host))}<p class=word>outside</p>${element(PROBLEM)}`);
  const { verdict } = embed(page);
  await expect(verdict).toHaveCSS("color", "rgb(26, 102, 54)");
  await expect(verdict).toHaveCSS("letter-spacing", "normal");
  await expect(verdict).toHaveCSS("text-transform", "none");
  await expect(page.getByText("outside")).toHaveCSS("font-weight", "400");
  await expect(page.locator("body")).toHaveCSS("margin-top", "8px");
});

test("the snippets keep a text with markup as text, also through Markdown and without scripts", async ({ page, host, browser }) => {
  const site = await awkward(host);
  await page.goto(`${site.url}#problem=${encodeURIComponent(MARKUP)}`);
  const block = await new App(page).field("Fenced block");
  const [snippet, iframe] = [await new App(page).field("Script snippet"), await new App(page).field("Iframe snippet")];
  await visit(page, host, new MarkdownIt({ html: true, typographer: true }).render(`Some *notes*.\n\n${snippet}\n\nMore.`));
  await expect(embed(page).editor).toHold(MARKUP);
  await visit(page, host, script(site) + new MarkdownIt().render(block));
  await expect(embed(page).editor).toHold(MARKUP.trimEnd());
  await visit(page, host, iframe);
  await expect(new App(page.frameLocator("iframe"), page).editor).toHold(MARKUP);

  const plain = await browser.newPage({ javaScriptEnabled: false });
  await visit(plain, host, snippet);
  expect(await plain.locator("schunif-problem pre").innerText()).toBe(MARKUP);
  await plain.close();
});

test("the iframe, the element and the playground work in a sandbox, where storage throws", async ({ page, host }) => {
  const site = await awkward(host);
  const fragment = `#problem=${encodeURIComponent(PROBLEM)}&instance=1`;
  const inner = await host({ pages: { "/": script(site) + element(PROBLEM, "instance=1") } });
  for (const url of [`${site.url}embed.html?readonly&theme=dark${fragment}`, inner.url, site.url + fragment]) {
    await visit(page, host, `<iframe sandbox="allow-scripts" width=1000 height=750 src="${url}"></iframe>`);
    const app = new App(page.frameLocator("iframe"), page);
    await expect(app.verdict).toHaveText("Unifiable");
    await expect(app.rows.first()).toContainText("L1");
    expect(await page.frames()[1].evaluate(() => { try { return !localStorage; } catch { return "throws"; } })).toBe("throws");
  }
  const playground = new App(page.frameLocator("iframe"), page);
  await playground.editor.fill("a = b");
  await expect(playground.verdict).toHaveText("Not unifiable");
});

test("an embed says which header is missing, and keeps the text", async ({ page, host }) => {
  await visit(page, host, script(await awkward(host, {})) + element(PROBLEM));
  await expect(embed(page).alert).toContainText("Access-Control-Allow-Origin: *");
  await expect(page.locator("schunif-problem pre")).toHaveText(PROBLEM);

  const site = await awkward(host);
  await visit(page, host, script(site) + element(PROBLEM), { "Content-Security-Policy": `script-src ${site.url}` });
  await expect(embed(page).alert).toContainText("'wasm-unsafe-eval'");
  await visit(page, host, `<iframe src="${site.url}embed.html#v1.abc"></iframe>`);
  await expect(page.frameLocator("iframe").getByRole("alert")).toContainText("cut short");
});

test("the editor and the stage work under the documented Content-Security-Policy", async ({ page, host }) => {
  const site = await awkward(host);
  const policy = `default-src 'none'; img-src data:; script-src ${site.url} 'wasm-unsafe-eval'; connect-src ${site.url}; worker-src blob:`;
  await visit(page, host, script(site) + element(PROBLEM), { "Content-Security-Policy": policy });
  const app = embed(page);
  await expect(app.editor.locator(".recursive").first()).toHaveCSS("font-weight", "600");
  await expect(app.view.locator(".sides svg[role=img] > g")).not.toHaveCSS("transform", "none");
  await app.editor.fill("a = b");
  await expect(app.verdict).toHaveText("Not unifiable");
});

test("an embed works where workers are forbidden", async ({ page, host }) => {
  await visit(page, host, script(await awkward(host)) + element(PROBLEM), { "Content-Security-Policy": "worker-src 'none'" });
  await expect(embed(page).verdict).toHaveText("Unifiable");
});

test("the self-contained file works offline from file://", async ({ app, page, context }, info) => {
  const text = MARKUP + example("appendix");
  await app.open(text, "&view=rules");
  await app.share();
  writeFileSync(info.outputPath("problem.html"), await app.download("Download as HTML"));
  await context.setOffline(true);
  await page.goto(pathToFileURL(info.outputPath("problem.html")).href);
  await expect(embed(page).editor).toHold(text);
  await expect(embed(page).view).toContainText("Step 1 of");
  expect(page.workers()).toHaveLength(1);
  await expect.poll(() => page.evaluate(() => [...document.fonts].map(({ family }) => family))).toContain("schunif-math");
});
