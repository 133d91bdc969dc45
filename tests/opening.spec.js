// A first visit: what comes when, and what a phone has on its first screen.

import { example, expect, test, withoutNote } from "./support/fixtures.js";
import { fontsLoaded, smallestType } from "./support/measure.js";
import { allowFirstReplies, allowReplies } from "./support/worker.js";

const PHONE = { width: 375, height: 667 };
const withoutWasm = (page) => page.route("**/*.wasm", () => {});

test("it opens on the simplest problem with a μ, one click from Learn and from the paper's example", async ({ app, page }) => {
  await app.open();
  await expect(app.editor).toHold(withoutNote(example("two-lists")));
  await expect(page.locator(".example p").first()).toContainText("proof by induction");
  await expect(page.getByRole("link", { name: "Learn it step by step" })).toHaveAttribute("href", "manual/tutorial.html");
  await expect(app.status).not.toContainText(/store|instance|μ|normal/);
  await app.button("Play").click();
  await expect(app.caption).toContainText(/^Start/);
  await app.button("The paper's example").click();
  await expect(app.editor).toHold(withoutNote(example("running-example")));
});

test("an edit takes an example's note away, and the editor stays where it is", async ({ app, page }) => {
  await app.open();
  await fontsLoaded(page);
  const { y } = await app.editor.boundingBox();
  await app.editor.fill("L_0 = a; L <== f(L_1)");
  await expect(app.verdict).toHaveText("Not unifiable");
  await expect(page.getByText("proof by induction")).toBeHidden();
  expect((await app.editor.boundingBox()).y).toBe(y);

  await page.goto(`${page.url().split("#")[0]}#problem=${encodeURIComponent(withoutNote(example("late-cycle")))}&exercise=verdict`);
  await expect(app.button("Give up")).toBeVisible();
  await expect(page.getByText("A late cycle")).toHaveCount(0);
});

test("before the wasm has come, the page has the problem and the very verdict that it will give", async ({ app, page, site }) => {
  await app.open();
  const reason = await app.status.locator(".reason").textContent();
  await withoutWasm(page);
  await page.goto(site.url, { waitUntil: "commit" });
  await expect(page.getByText(`Unifiable. ${reason}`)).toBeVisible();
  await expect(page.getByText("L_0 =?= R_0")).toBeVisible();
});

for (const [who, fragment, key] of [["a link", "#problem=a=b"], ["a draft", "", "schunif.v2.draft.7"], ["a draft of the first release", "", "schunif.v1.draft"]]) {
  test(`a reader with ${who} gets a bar, and never the opening problem`, async ({ page, site }) => {
    await page.addInitScript((name) => name && localStorage.setItem(name, "1\na = b"), key);
    await withoutWasm(page);
    await page.goto(site.url + fragment, { waitUntil: "domcontentloaded" });
    await expect(page.getByRole("progressbar", { name: "Loading schunif…" })).toBeVisible();
    await expect(page.locator("body")).not.toContainText(/Unifiable|R_0/);
  });
}

test("the wasm is fetched once, and the editor and the fonts only after the verdict", async ({ app, page, site }) => {
  const fetched = () => site.requests.map((path) => path.replace(/-\w+/, "")).sort();
  await allowFirstReplies(page, 0);
  await page.goto(`${site.url}#problem=a=b`);
  await expect(page.getByRole("button", { name: "Share" })).toBeVisible();
  expect(fetched()).toEqual(["/", "/embed.js", "/schunif.wasm"]);
  await allowReplies(page, Infinity);
  await expect(app.editor).toHold("a=b");
  await expect.poll(fetched).toEqual(["/", "/editor.js", "/embed.js", "/fonts.js", "/schunif.wasm"]);
});

test("without the editor's script there is still the text and its verdict, and it can be tried again", async ({ app, page }) => {
  await page.route(/(editor|fonts)-\w+\.js/, (route) => route.abort());
  await app.open("f(x) = f(a)");
  await expect(app.alert).toContainText("could not be fetched");
  await expect(page.locator(".editor pre")).toHaveText("f(x) = f(a)");
  await page.unrouteAll();
  await app.button("Try again").click();
  await expect(app.editor).toHold("f(x) = f(a)");
  await expect(app.alert).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

  test("the problem, the verdict, Play and the picture share the first screen, under one line", async ({ app, page }) => {
    await app.open();
    await fontsLoaded(page);
    for (const part of [app.editor, app.status, app.button("Play"), page.getByRole("img", { name: /as trees/ })]) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
    }
    expect((await page.getByRole("banner").boundingBox()).height).toBeLessThan(55);
  });

  test("nothing moves between a keystroke and its answer", async ({ app, page }) => {
    await app.open("L_0 = R_0; L <== f(L_1); R <== f(R_1)");
    await fontsLoaded(page);
    const verdict = page.locator(".verdict");
    const { height } = await verdict.boundingBox();
    await allowReplies(page, 0);
    await app.editor.press("Space");
    await expect(verdict).toHaveAttribute("aria-busy", "true");
    expect((await verdict.boundingBox()).height).toBe(height);
  });

  test("what a button changes comes into sight", async ({ app }) => {
    await app.open();
    for (const [button, changed] of [
      ["Next instance", app.caption],
      ["The paper's bookkeeping", app.topic("Whole store")],
      ["Rule by rule", app.topic("Active equations")],
      ["Another example", app.editor],
      ["Play", app.store],
    ]) {
      await app.button(button).click();
      await expect(changed, button).toBeInViewport({ ratio: 0.99 });
    }
    await app.button("Another example").click();
    for (const section of ["Why", "Watch"]) {
      await app.show(section);
      await app.settled();
      await expect(app.view.getByRole("group", { name: "Drawing" }), section).toBeInViewport({ ratio: 0.99 });
    }
    await app.button("More").click();
    await app.button("Export").click();
    await expect(app.button("Solution as LaTeX")).toBeInViewport();
  });

  test("no label of a figure is under 12 px, however long the names", async ({ app, page }) => {
    const long = "Accumulator_0 = successor(predecessor(Y[0],Y[1]),Y[0]); Accumulator <== successor(predecessor(Element[0],Element[1]),Accumulator_1)";
    for (const [text, options] of [[example("appendix"), "&instance=9"], [long, "&instance=3"], [example("late-cycle"), "&instance=5&step=last"]]) {
      await app.open(text, options);
      await expect(page.locator(".sides tspan").first()).toBeAttached();
      expect(await smallestType(page.locator(".stage")), text).toBeGreaterThanOrEqual(11.95);
    }
  });
});
