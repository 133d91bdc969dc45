// Showing only what the lecturer wants.

import { awkward, element, embed, PROBLEM, script, visit } from "./support/course.js";
import { App, example, expect, test } from "./support/fixtures.js";

const block = (text) => `<pre><code class="language-schunif">${text.replaceAll("<", "&lt;")}</code></pre>`;

test("show picks among the parts", async ({ page, host }) => {
  const names = ["editor", "verdict", "timeline", "tabs", "view"];
  await visit(page, host, script(await awkward(host)) + names.map((name) => element(PROBLEM, `show=${name}`)).join(""));
  for (const at of names.keys()) {
    const app = embed(page, at);
    const parts = [app.editor, app.status, app.button("Play"), app.tabs.first(), app.store];
    await expect(parts[at]).toBeVisible();
    expect(await Promise.all(parts.map((part) => part.count()))).toEqual(parts.map((_, other) => Number(other === at)));
  }
});

test("μ alone is a figure under 400 px, and a whole embed fits a slide", async ({ page, host }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const figures = ["running-example", "appendix"].map((name) => element(example(name), "view=mu show=view"));
  await visit(page, host, script(await awkward(host)) + element(example("appendix"), "instance=7") + figures.join(""));
  await expect(embed(page).caption).toContainText("instance 7");
  await expect(embed(page).scope).toBeInViewport({ ratio: 1 });
  for (const at of [1, 2]) {
    await expect(embed(page, at).scope.locator(".pairs")).toBeVisible();
    expect((await embed(page, at).scope.boundingBox()).height).toBeLessThan(400);
  }
});

test("a block's first comment is options only if it is nothing else, and a bad one is named", async ({ page, host }) => {
  const texts = ["# readonly view=mu compare=6,4", "# Let the instance = 3 be given", "# view=mu shwo=view", "# show=all"];
  await visit(page, host, script(await awkward(host)) + texts.map((first) => block(`${first}\n${PROBLEM}`)).join(""));
  await expect(embed(page, 0).scope.getByRole("columnheader")).toHaveText(["Store 4", "Store 6"]);
  await expect(embed(page, 0).editor).toHold(PROBLEM);
  await expect(embed(page, 1).editor).toHold(`${texts[1]}\n${PROBLEM}`);
  await expect(embed(page, 2).alert).toContainText('no option "shwo"');
  await expect(embed(page, 3).alert).toContainText("takes one or more of editor");
});

test("a text with errors shows them, whatever else was asked for", async ({ page, host }) => {
  await visit(page, host, script(await awkward(host)) + element("f(a = b", "show=view"));
  await expect(embed(page).scope.locator(".notices .error")).toContainText("Line 1");
});

test("Share previews the choice, and each snippet keeps it and the compared pair", async ({ app, page, host }) => {
  await app.open(PROBLEM, "&view=mu&compare=6,4");
  await app.share();
  for (const name of ["editor", "verdict", "timeline", "tabs"]) {
    await page.getByRole("checkbox", { name }).uncheck();
  }
  const isAsChosen = async (shown) => {
    await expect(shown.scope.getByRole("columnheader")).toHaveText(["Store 4", "Store 6"]);
    await expect(shown.editor).toHaveCount(0);
  };
  await isAsChosen(embed(page));
  expect(await app.field("Fenced block")).toContain("# instance=0 view=mu compare=6,4 show=view\n");
  const [snippet, iframe] = [await app.field("Script snippet"), await app.field("Iframe snippet")];
  await visit(page, host, snippet.replace(/<script.*/, script(await awkward(host))) + iframe);
  await isAsChosen(embed(page));
  await isAsChosen(new App(page.frameLocator("iframe"), page));
});
