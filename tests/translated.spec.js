// A page translator swaps each text node for an element of its own. No old words may stay.

import { App, example, expect, test } from "./support/fixtures.js";

/** Does what a browser's translator does, but keeps the language. */
function translate() {
  const swap = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) {
      nodes.push(walker.currentNode);
    }
    for (const node of nodes.filter((it) => it.data.trim() && it.parentElement.translate !== false)) {
      if (!node.parentElement.closest("font, script, style, [translate=no]")) {
        node.replaceWith(Object.assign(document.createElement("font"), { textContent: node.data }));
      }
    }
  };
  new MutationObserver(swap).observe(document.body, { subtree: true, childList: true, characterData: true });
  swap();
}

const type = (text) => (app) => app.editor.fill(text);
const press = (name) => (app) => app.button(name).click();
const show = (...names) => (app) => app.show(...names);
const go = (instance) => (app) => app.instance.fill(instance);

const WALK = [
  ...["p(a) = p(b)", "p(x) = p(b)", "p(x, y) = p(b", "q(x, y) = q(b)"].map(type),
  ...[type(example("running-example")), go("7"), press("The paper's bookkeeping"), go("6"), press("Next instance")],
  ...[press("Next step"), press("Next step"), press("Next step"), press("Previous instance")],
  ...[show("Watch", "Rule by rule"), press("Next rule"), press("Next rule"), go("2"), show("Watch", "Drawing"), go("30")],
  ...[show("Why"), type(example("appendix")), show("Why", "Checked proof"), type(example("growing-store"))],
  ...[show("Solution"), type(example("two-speeds")), show("Solution", "One instance"), go("4"), type(example("late-cycle")), go("6")],
  ...[show("Watch"), show("Why"), type(example("late-clash")), show("Watch"), go("20"), press("Export"), type("f("), type("a = a")],
];

test("a translated page says the same as the original, after each step of a walk through all views", async ({ app, context, page }) => {
  await app.open("p(a) = p(a)");
  const translated = new App(await context.newPage());
  translated.page.on("pageerror", (error) => page.faults.push(error.message));
  await translated.page.goto(page.url());
  await translated.settled();
  await translated.page.evaluate(translate);
  expect(await translated.page.locator("font").count()).toBeGreaterThan(20);

  // The two tabs share their drafts, and count them differently.
  const words = (it) => it.page.locator("header, .question, .notices, .verdict, .as-read, .result").allTextContents();
  for (const [position, step] of WALK.entries()) {
    for (const each of [app, translated]) {
      await step(each);
      await each.settled();
    }
    await expect(async () => expect(await words(translated)).toEqual(await words(app)), `step ${position}`).toPass({ timeout: 10_000 });
  }
});

test("formulas and figures are not translated", async ({ app, page }) => {
  await app.open(example("running-example"), "&instance=3");
  await app.tour(async (view) => {
    const exposed = await page.locator("main :is(var, svg text, code)").evaluateAll((all) => all.filter((it) => !it.closest("[translate=no]")).length);
    expect(exposed, view).toBe(0);
  });
});
