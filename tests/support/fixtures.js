import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { test as base, expect } from "@playwright/test";

import { serve } from "./server.js";

export { expect };

export const ROOT = join(import.meta.dirname, "../..");
export const DIST = join(ROOT, "dist");
export const EXAMPLES = readdirSync(join(ROOT, "examples")).map((name) => ({
  name: name.replace(/^\d+-|\.su$/g, ""),
  text: readFileSync(join(ROOT, "examples", name), "utf8"),
}));
export const VIEWS = ["Store", "Rule by rule", "Mapping μ", "Proof", "Failure", "Picture", "Unfolded", "Unifier", "Theorem 1"];
export const MARKUP = "# </script></pre></textarea><img src=x onerror=alert(1)> <!-- &amp; {{ x }} $a$\n\nX[0] =?= a\n";

export const example = (name) => EXAMPLES.find((each) => each.name === name).text;

/** What the command line prints as JSON, less the name of the file. */
export function command(args, input) {
  let output;
  try {
    output = execFileSync(join(ROOT, "target/debug/schunif"), [...args, "--json", "-"], { input, maxBuffer: 1 << 28 });
  } catch (error) {
    output = error.stdout;
  }
  const answer = JSON.parse(output);
  delete answer.file;
  return answer;
}

/** A playground or an embed, as a user meets it. */
export class App {
  constructor(scope, page = scope) {
    this.scope = scope;
    this.page = page;
    this.editor = scope.getByRole("textbox", { name: "Problem" });
    this.status = scope.getByRole("status");
    this.verdict = this.status.locator(".word");
    this.alert = scope.getByRole("alert");
    this.instance = scope.getByRole("spinbutton", { name: "Instance" });
    this.view = scope.locator(".view");
    this.store = scope.locator(".store li > .math");
  }

  button(name) {
    return this.scope.getByRole("button", { name, exact: true });
  }

  topic(title) {
    return this.scope.locator(".topic").filter({ has: this.page.getByRole("heading", { name: title, exact: true }) });
  }

  async field(name) {
    if (!(await this.scope.getByRole("dialog", { name: "Share" }).isVisible())) {
      await this.button("Share").click();
    }
    return this.scope.getByRole("textbox", { name }).inputValue();
  }

  async download(name) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(name).click()]);
    return readFileSync(await download.path(), "utf8");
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
      await expect(app.verdict).toHaveText(/nifiable|Undecided|No answer/);
    };
    await use(app);
  },
});
