// Share's iframe, in a course system that allows nothing else.

import { awkward, PROBLEM, visit } from "./support/course.js";
import { App, example, expect, test as base } from "./support/fixtures.js";

/** What Canvas does on `lti.frameResize`. */
const CANVAS = `<script>addEventListener("message", ({ data }) => {
  if (data.subject === "lti.frameResize") document.querySelector("iframe").style.height = data.height + "px";
})</script>`;

const test = base.extend({
  /** Pastes Share's iframe for a problem into a column of a page on another origin. */
  paste: async ({ page, host }, use) => {
    const site = await awkward(host);
    await use(async (text, { hide = [], edit = (snippet) => snippet } = {}) => {
      await page.goto(`${site.url}#problem=${encodeURIComponent(text)}`);
      await new App(page).share();
      for (const name of hide) {
        await page.getByRole("checkbox", { name }).uncheck();
      }
      await visit(page, host, `<div style="width:700px">${edit(await new App(page).field("Iframe snippet"))}</div>`);
      return new App(page.frameLocator("iframe"), page);
    });
  },
});

/** How much higher the frame is than what it shows. */
const spare = (app) => app.scope.locator("body").evaluate((body) => innerHeight - body.getBoundingClientRect().height);

for (const hide of [[], ["timeline", "tabs", "view"], ["editor", "verdict", "timeline", "tabs"], ["editor", "timeline", "tabs", "view"]]) {
  test(`it is about as high as its parts, without [${hide}]`, async ({ paste }) => {
    for (const text of [PROBLEM, example("appendix")]) {
      const app = await paste(text, { hide });
      await expect(hide.includes("verdict") ? app.rows.first() : app.verdict.getByText("Unifiable")).toBeVisible();
      await expect.poll(() => spare(app)).toBeLessThan(100);
      expect(await spare(app)).toBeGreaterThanOrEqual(0);
    }
  });
}

test("in Canvas it grows and shrinks with what it shows", async ({ page, paste }) => {
  const app = await paste(PROBLEM, { edit: (snippet) => CANVAS + snippet });
  await app.settled();
  const height = async () => {
    await expect.poll(() => spare(app)).toBeCloseTo(0.5, -0.1);
    return (await page.locator("iframe").boundingBox()).height;
  };
  const first = await height();
  await app.editor.fill(`${PROBLEM}${"\n# more".repeat(8)}`);
  await expect.poll(height).toBeGreaterThan(first + 21);
  await app.editor.fill(PROBLEM);
  await expect.poll(height).toBe(first);
});

test("Present fills the screen", async ({ page, paste }) => {
  const app = await paste(PROBLEM);
  await app.button("Present").click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe("IFRAME");
});

for (const [query, paper] of [["", "rgb(251, 250, 247)"], ["?theme=dark", "rgb(22, 24, 29)"], ["?theme=auto", "rgb(22, 24, 29)"]]) {
  test(`on a dark system, embed.html${query} has the background ${paper}`, async ({ page, paste }) => {
    await page.emulateMedia({ colorScheme: "dark" });
    const app = await paste(PROBLEM, { edit: (snippet) => snippet.replace("embed.html", `$&${query}`) });
    await app.settled();
    await expect(app.scope.locator(".schunif")).toHaveCSS("background-color", paper);
    await expect(app.scope.locator("html")).toHaveCSS("color-scheme", query ? /dark/ : "light");
  });
}
