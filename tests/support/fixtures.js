import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { expect as baseExpect, test as base } from "@playwright/test";

import { serve } from "./server.js";
import { delayReplies } from "./worker.js";

/** The text in the editor. Of a long one, CodeMirror draws only the lines near those in sight. */
const textIn = (editor) =>
  editor.evaluate((content) => {
    const lines = [...content.querySelectorAll(".cm-line")].map((line) => line.textContent);
    return content.querySelector(".cm-placeholder") ? "" : lines.join("\n");
  });

export const expect = baseExpect.extend({
  async toHold(editor, expected) {
    const polled = baseExpect.configure({ timeout: this.timeout }).poll(() => textIn(editor));
    await (expected instanceof RegExp ? polled.toMatch(expected) : polled.toBe(expected));
    return { pass: true };
  },
});

export const ROOT = join(import.meta.dirname, "../..");
export const DIST = join(ROOT, "dist");
export const EXAMPLES = readdirSync(join(ROOT, "examples")).filter((name) => name.endsWith(".su")).map((name) => ({
  name: name.replace(/^\d+-|\.su$/g, ""),
  text: readFileSync(join(ROOT, "examples", name), "utf8"),
}));
export const WORDS = { unifiable: "Unifiable", "not-unifiable": "Not unifiable", undecided: "Undecided" };
export const MARKUP = "# </script></pre></textarea><img src=x onerror=alert(1)> <!-- &amp; {{ x }} $a$\n\nX[0] =?= a\n";

export const example = (name) => EXAMPLES.find((each) => each.name === name).text;

/** An example that has many problems. */
export const list = (name) => readFileSync(join(ROOT, "examples/lists", `${name}.su`), "utf8");

/** An example as the gallery opens it, without its title and its note. */
export const withoutNote = (text) => text.split("\n").slice(2).join("\n").trimEnd();

/** What the command line prints, whatever its exit status. */
export function printed(args, input) {
  try {
    return execFileSync(join(ROOT, "target/debug/schunif"), args, { input, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });
  } catch (error) {
    return error.stdout;
  }
}

/** What it prints as JSON for each problem, less the name of the file. */
export function commandOnList(args, input) {
  const answers = printed([...args, "--json", "-"], input).trimEnd().split("\n").map((line) => JSON.parse(line));
  answers.forEach((answer) => delete answer.file);
  return answers;
}

/** The same for the one problem, or for the first of a list, which is what the page opens. */
export const command = (args, input) => commandOnList(args, input)[0];

/** A playground or an embed, as a user meets it. */
export class App {
  constructor(scope, page = scope) {
    this.scope = scope;
    this.page = page;
    this.editor = scope.getByRole("textbox", { name: "Problem" });
    this.status = scope.getByRole("status");
    this.verdict = this.status.locator(".word");
    this.alert = scope.getByRole("alert");
    this.instance = scope.getByRole("spinbutton", { name: "Instance", exact: true });
    this.view = scope.getByRole("tabpanel");
    this.store = scope.getByRole("region", { name: /^(Store|Equations)$/ });
    this.rows = this.store.locator(".rows li");
    this.caption = scope.locator(".caption p");
    this.tabs = scope.getByRole("tab");
  }

  button(name) {
    return this.scope.getByRole("button", { name, exact: true });
  }

  /** Opens the section `name`, and in it `view` if that is given. */
  async show(name, view) {
    await this.scope.getByRole("tab", { name }).click();
    if (view) {
      await this.button(view).click();
    }
  }

  /** Waits until the text has been read, and its verdict and the paper's run have been told. */
  async settled() {
    await expect(this.scope.locator(".verdict")).toHaveAttribute("aria-busy", "false");
    await expect(this.verdict).toHaveText(/nifiable|Undecided|No answer/);
    await expect(this.scope.locator(".stage")).toHaveAttribute("aria-busy", "false");
  }

  /** Starts to note each text that the status has. The function that it returns gives them all. */
  async recordStatus() {
    const texts = await this.status.evaluateHandle((status) => {
      const seen = new Set();
      const everything = { subtree: true, childList: true, characterData: true };
      new MutationObserver(() => seen.add(status.textContent)).observe(status, everything);
      return seen;
    });
    return () => texts.evaluate((seen) => [...seen]);
  }

  /** Calls `look` on each view that is offered, in any section but the one `except`. */
  async tour(look, { except } = {}) {
    for (const section of (await this.tabs.allTextContents()).filter((name) => name !== except)) {
      await this.show(section);
      const views = await this.scope.getByRole("group", { name: "View" }).getByRole("button").allTextContents();
      for (const view of views.length > 0 ? views : [undefined]) {
        await this.show(section, view);
        await expect(this.view.locator(".lead, .formulas li, .empty, svg").first()).toBeVisible();
        await look(view ?? section);
      }
    }
  }

  topic(title) {
    return this.scope.locator(".topic").filter({ has: this.page.getByRole("heading", { name: title, exact: true }) });
  }

  /** Opens Share, and the embeds that it keeps folded. */
  async share() {
    if (!(await this.scope.getByRole("dialog", { name: "Share" }).isVisible())) {
      await this.button("Share").click();
    }
    if (!(await this.button("Download as HTML").isVisible())) {
      await this.scope.getByText("Embed it, or set an exercise").click();
    }
  }

  async field(name) {
    await this.share();
    return this.scope.getByRole("textbox", { name }).inputValue();
  }

  async download(name, encoding = "utf8") {
    const figure = /^(Download \w+) as (SVG|PNG)$/.exec(name)?.[1];
    if (figure) {
      await this.button(figure).click();
    }
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(name).click()]);
    return readFileSync(await download.path(), encoding);
  }
}

export const test = base.extend({
  // Every server that a test starts is closed after it.
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const servers = [];
    await use(async (options) => {
      servers.push(await serve(options));
      return servers.at(-1);
    });
    servers.forEach((server) => server.close());
  },

  site: async ({ host }, use) => use(await host({ root: DIST })),

  context: async ({ context }, use) => {
    if (process.env.LAG) {
      await delayReplies(context, Number(process.env.LAG));
    }
    await use(context);
  },

  // No test may see an uncaught error, a dialog from injected markup, or a request to another host.
  page: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("dialog", (dialog) => faults.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
    page.on("request", (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()));
    page.faults = faults;
    await use(page);
    expect(faults).toEqual([]);
  },

  app: async ({ page, site }, use) => {
    const app = new App(page);
    app.open = async (text, options = "") => {
      await page.goto(site.url + (text === undefined ? "" : `#problem=${encodeURIComponent(text)}${options}`));
      await app.settled();
    };
    await use(app);
  },
});
