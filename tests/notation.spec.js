// The notation for bindings: chosen on the page, given by a link, and set on an embed.

import { awkward, element, embed, PROBLEM, script, visit } from "./support/course.js";
import { expect, test } from "./support/fixtures.js";

const PLAIN = "f(x, g(y)) = f(g(a), x)";
const choice = (page) => page.getByRole("combobox", { name: "Notation" });

test("the choice reaches the verdict, the last step, the solution and a file", async ({ app, page }) => {
  await app.open(PLAIN, "&step=last");
  for (const [notation, said] of [
    ["mapsto", "{x ↦ g(a), y ↦ a}"],
    ["equals", "x = g(a) and y = a"],
    ["x/t", "{x/g(a), y/a} (variable/value)"],
    ["t/x", "{g(a)/x, a/y} (value/variable)"],
  ]) {
    await choice(page).selectOption(notation);
    await expect(app.status).toContainText(said);
    await expect(app.caption).toContainText(said);
  }
  await app.show("Solution");
  await expect(app.topic("Unifier (value/variable)").locator("ul")).toHaveText("{g(a)/x, a/y}");
  await expect(app.topic("Unified term").locator("li")).toHaveText(["f(g(a), g(a))"]);
  await app.button("Export").click();
  expect(await app.download("Solution as text")).toContain("  {g(a)/x, a/y}\n");
});

test("the choice is remembered and shared, and a link wins without replacing it", async ({ app, page, site }) => {
  await app.open(PLAIN);
  await choice(page).selectOption("mapsto");
  expect(await app.field("Fenced block")).toContain(" notation=mapsto");
  const link = await app.field("Link");

  await page.goto("about:blank");
  await app.open("x = a", "&notation=t/x");
  await expect(app.status).toContainText("{a/x}");
  await expect(choice(page)).toHaveValue("t/x");
  await page.goto("about:blank");
  await app.open("x = b");
  await expect(app.status).toContainText("{x ↦ b}");

  await choice(page).selectOption("equals");
  await page.goto(link);
  await expect(app.status).toContainText("{x ↦ g(a), y ↦ a}");
  await page.goto(`${site.url}#problem=x=a&notation=arrow`);
  await expect(app.alert).toContainText("assign, mapsto, equals, t/x or x/t");
});

test("an embed has it for families, and for an exercise's placeholder and feedback", async ({ page, host }) => {
  const families = element(PROBLEM, 'notation="x/t" view="unifier"');
  const exercise = `<pre><code class="language-schunif"># exercise=unifier notation=t/x\n${PLAIN}</code></pre>`;
  await visit(page, host, script(await awkward(host)) + families + exercise);
  await expect(embed(page).topic("The families at one k").locator("ul")).toHaveText("{X0/f(X1, X1)}");

  await expect(page.getByRole("textbox", { name: "Your unifier" })).toHaveAttribute("placeholder", "{term/variable, term/variable}");
  await embed(page, 1).button("Give up").click();
  await expect(page.locator(".answer")).toContainText(/\(value\/variable\):\s*\{g\(a\)\/x, a\/y\}/);
});
