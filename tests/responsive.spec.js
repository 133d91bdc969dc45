// The page never freezes, and survives what goes wrong inside it.

import { example, expect, test } from "./support/fixtures.js";
import { delayReplies, inWorker } from "./support/worker.js";

const checked = async (app) => Number((await app.status.textContent()).match(/up to (\d+)/)[1]);

test("a search shows progress, stops, and goes further, also after a reload", async ({ app, page, site }) => {
  await delayReplies(page, 150);
  await page.goto(`${site.url}#problem=${encodeURIComponent(example("collatz-5n"))}`);
  for (const reload of [true, false]) {
    await expect(page.getByRole("progressbar")).toBeVisible();
    await app.button("Stop").click();
    await expect(app.status).toContainText(/^Undecided\s*Stopped/);
    if (reload) {
      await page.reload();
    }
  }
  const stopped = await checked(app);
  await app.button("Search further").click();
  await expect(app.status).toContainText(/^Undecided.*Every instance up to/);
  const spent = await checked(app);
  await app.button("Search further").click();
  await expect(app.verdict).toHaveText("Searching…");
  await expect(app.verdict).toHaveText("Undecided");
  expect([stopped < spent, spent < (await checked(app))]).toEqual([true, true]);
});

test("a further search never shows its verdict with the reason of the one before", async ({ app, page }) => {
  await delayReplies(page, 150);
  await app.open("X[140000] =?= a; L_0 =?= R_0; L <== f(X[0],L_1); R <== f(b,R_1)");
  await expect(app.status).toContainText(/^Undecided.*no proof was found/);
  const seen = await app.status.evaluateHandle((status) => {
    const texts = new Set();
    new MutationObserver(() => texts.add(status.textContent)).observe(status, { subtree: true, childList: true, characterData: true });
    return texts;
  });
  await app.button("Search further").click();
  await expect(app.status).toContainText(/^Not unifiable.*Instance 140001 forces/);
  const texts = await seen.evaluate((all) => [...all]);
  expect(texts.filter((text) => text.startsWith("Not unifiable") && text.includes("no proof"))).toEqual([]);
});

test("a late answer never replaces a newer one", async ({ app, page }) => {
  await delayReplies(page, 150);
  await app.open("a =?= a");
  await app.editor.fill(example("collatz"));
  await expect(app.topic("As read")).toContainText("X27");
  await page.evaluate(() => {
    window.seen = new Set();
    const note = () => window.seen.add(document.querySelector(".word").textContent);
    const everything = { subtree: true, childList: true, characterData: true };
    addEventListener("input", () => new MutationObserver(note).observe(document.querySelector("[role=status]"), everything));
  });
  await app.editor.fill("b =?= X[0]");
  await expect(app.verdict).toHaveText("Unifiable");
  await expect(app.status).toContainText("X0 := b");
  const seen = await page.evaluate(() => [...window.seen]);
  expect([seen.includes("Unifiable"), seen.includes("Not unifiable")]).toEqual([true, false]);
});

test("a run of 20,000 instances can be scrubbed", async ({ app, page }) => {
  await app.open(example("running-example"), "&instance=20000");
  await expect(app.rows.first()).toContainText("L20000");
  const box = await page.getByRole("slider", { name: "Timeline" }).boundingBox();
  await page.mouse.move(box.x + box.width - 8, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 3, box.y + box.height / 2, { steps: 60 });
  await page.mouse.up();
  const reached = await app.instance.inputValue();
  expect(Math.abs(reached - 6666)).toBeLessThan(300);
  await expect(app.rows.first()).toContainText(`L${reached}`);
  expect(await page.locator(".track path").count()).toBeGreaterThan(100);
  expect(await page.locator(".track path").count()).toBeLessThan(250);
});

test("a trap in the solver gives a message and keeps the text", async ({ app, page }) => {
  await inWorker(page, () => {
    const set = Uint8Array.prototype.set;
    Uint8Array.prototype.set = function (bytes, at) {
      if (new TextDecoder().decode(bytes).includes("💣")) {
        throw new WebAssembly.RuntimeError("unreachable");
      }
      return set.call(this, bytes, at);
    };
  });
  await app.open("a =?= a");
  await app.editor.fill("a =?= b # 💣");
  await expect(app.status).toContainText("internal error, and your text is kept");
  await expect(app.editor).toHold("a =?= b # 💣");
  await app.editor.fill("a =?= b");
  await expect(app.verdict).toHaveText("Not unifiable");
});

test("a panic in the page gives a message and keeps the text", async ({ app, page }) => {
  await inWorker(page, () => {
    const post = self.postMessage.bind(self);
    self.postMessage = (reply) => post(new TextDecoder().decode(reply.answer).includes("boom") ? { answer: Uint8Array.of(7) } : reply);
  });
  await app.open("a =?= a");
  await app.editor.fill("boom =?= boom");
  await expect(app.alert).toContainText("Your text is kept");
  await expect(app.editor).toHold("boom =?= boom");
  await expect.poll(() => page.faults.splice(0).join()).toContain("unreachable");
  await page.reload();
  await expect(app.editor).toHold("boom =?= boom");
  await expect(app.alert).toBeVisible();
  await expect.poll(() => page.faults.splice(0).join()).toContain("unreachable");
});

test("each limit holds in the page, just inside and just outside", async ({ app, page }) => {
  const nested = (depth) => `L_0 = ${"g(".repeat(depth)}Y[0]${")".repeat(depth)}\nL <== g(L_1)`;
  const long = (bytes) => "a = a\n".padEnd(bytes, "#".repeat(63) + "\n");
  const open = (text) => page.locator("input[type=file]").setInputFiles({ name: "p.su", mimeType: "text/plain", buffer: Buffer.from(text) });
  await app.open("a = b");
  for (const [inside, outside, limit] of [
    [nested(2000), nested(2001), "2,000 nested brackets"],
    ["X[1000000000] = a", "X[1000000001] = a", "1,000,000,000"],
    [long(1 << 20), long((1 << 20) + 1), "1 MiB"],
  ]) {
    await open(inside);
    await expect(app.verdict).toHaveText("Unifiable");
    await app.settled();
    await app.tour(() => {});
    await open(outside);
    await expect(page.locator(".notices, .trouble").filter({ hasText: `limit of ${limit}` })).toBeVisible();
  }
  await open("X[900000000] =?= L_0\nL <== f(X[0],L_1)");
  await expect(app.verdict).toHaveText("Undecided");
});
