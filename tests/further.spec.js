// Stopping a search or a run, and going further. Nothing that was said of the earlier one may stay.

import { example, expect, test } from "./support/fixtures.js";
import { allowFirstReplies, allowReplies } from "./support/worker.js";

/** It fails a little later than the default budget reaches. */
const JUST_TOO_FAR = "X[140000] =?= a; L_0 =?= R_0; L <== f(X[0],L_1); R <== f(b,R_1)";

const checked = async (app) => Number((await app.status.textContent()).match(/up to (\d+)/)?.[1]);

test("a search shows progress, stops, and goes further, also after a reload", async ({ app, page, site }) => {
  await allowFirstReplies(page, 4);
  await page.goto(`${site.url}#problem=${encodeURIComponent(example("collatz-5n"))}`);
  for (const reload of [true, false]) {
    await expect(page.getByRole("progressbar")).toBeVisible();
    await app.button("Stop").click();
    await expect(app.status).toContainText(/^Undecided\s*Stopped/);
    if (reload) {
      await page.reload();
    }
  }
  await allowReplies(page, Infinity);
  for (const goal of ["the rest of the budget", "twice the budget"]) {
    const before = await checked(app);
    await app.button("Search further").click();
    await expect.poll(() => checked(app), goal).toBeGreaterThan(before);
    await expect(app.status).toContainText(/^Undecided(?!\s*Stopped)/);
  }
});

test("Why keeps in step with a search that goes further and is stopped", async ({ app, page }) => {
  await app.open(example("collatz-5n"), "&view=proof");
  await allowReplies(page, 2);
  await app.button("Search further").click();
  await expect(app.view).toContainText(/none up to instance \d+ so far/);
  await expect(app.button("What was tried")).toHaveAttribute("aria-pressed", "true");
  await app.button("Stop").click();
  await allowReplies(page, Infinity);
  await expect(app.status).toContainText(/^Undecided\s*Stopped/);
  await expect(async () => expect(await app.view.textContent()).toContain(`none up to instance ${await checked(app)} so far`)).toPass();
  await expect(app.view).not.toContainText("budget ran out");
});

test("a further search never shows its verdict with the reason of the one before", async ({ app }) => {
  await app.open(JUST_TOO_FAR);
  await expect(app.status).toContainText(/^Undecided.*no proof was found/);
  const said = await app.recordStatus();
  await app.button("Search further").click();
  await expect(app.status).toContainText(/^Not unifiable.*Instance 140001 forces/);
  expect((await said()).filter((text) => /^Not unifiable.*no proof/.test(text))).toEqual([]);
});

test("a run that goes on after a stop is no longer said to have no answer", async ({ app, page, site }) => {
  // The search takes one slice, and the run many.
  const text = "X[12000] =?= a; L_0 =?= R_0; L <== f(X[0],L_1); R <== f(a,R_1)";
  await allowFirstReplies(page, 3);
  await page.goto(`${site.url}#problem=${encodeURIComponent(text)}&instance=12000`);
  await expect(app.verdict).toHaveText("Unifiable");
  await app.button("Stop the run").click();
  await allowReplies(page, 2);
  await expect(app.status).toContainText("reaches no answer");
  await app.button("Run further").click();
  await allowReplies(page, 2);
  await expect(app.status).not.toContainText("reaches no answer");
  await expect(app.button("Stop the run")).toBeVisible();
});

test("the compared stores stand still during a further search", async ({ app, page }) => {
  await app.open(example("collatz-5n"), "&view=mu");
  const [headers, later] = [page.getByRole("columnheader"), page.getByRole("spinbutton", { name: "with" })];
  await expect(headers).toHaveText(["Store 7", "Store 8"]);
  await allowReplies(page, 4);
  await app.button("Search further").click();
  await expect(app.verdict).toHaveText("Searching…");
  await expect(later).toHaveValue("8");
});

test("what could not be exported or judged is no longer said once there is a verdict", async ({ app, page, site }) => {
  await page.goto(`${site.url}#problem=${encodeURIComponent(JUST_TOO_FAR)}&exercise=verdict`);
  await page.getByRole("radio", { name: "Yes" }).check();
  await app.button("Check").click();
  await app.button("Give up").click();
  await expect(page.locator(".grade")).toContainText("cannot be judged");
  await app.button("Export").click();
  await app.button("Coq proof").click();
  await expect(app.alert).toContainText("undecided");
  await app.button("Search further").click();
  await expect(app.verdict).toHaveText("Not unifiable");
  await expect(app.alert).toHaveCount(0);
  await expect(page.locator(".grade")).toHaveCount(0);
});
