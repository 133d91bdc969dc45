// The page never freezes, and survives what goes wrong inside it.

import { example, expect, test } from "./support/fixtures.js";
import { allowReplies, inWorker } from "./support/worker.js";

test("a late answer is stale, and gives way to the newer one", async ({ app, page }) => {
  await app.open("a =?= a");
  await expect(app.caption).toBeVisible();
  await allowReplies(page, 0);
  await app.editor.fill(example("collatz"));
  await app.editor.fill("b =?= X[0]");
  await allowReplies(page, 1);
  await expect(app.topic("As read")).toContainText("X27");
  await expect(app.scope.locator(".verdict")).toHaveClass(/stale/);
  await allowReplies(page, Infinity);
  await expect(app.status).toContainText(/^Unifiable ✓ checked.*X0 := b/);
});

test("while the worker is busy, the old verdict is dimmed and has no tick, and no old unifier meets a new search", async ({ app, page }) => {
  await app.open("f(x) = f(a)", "&view=unifier");
  await allowReplies(page, 0);
  await app.editor.fill(example("collatz-5n"));
  for (const part of [".verdict", ".stage"]) {
    await expect(page.locator(part)).toHaveCSS("filter", "grayscale(1)");
  }
  await expect(app.status).not.toContainText("checked");
  const cue = () => page.locator(".headline").evaluate((it) => getComputedStyle(it, "::after").content);
  expect(await cue()).toContain("searching…");
  await allowReplies(page, 1);
  await expect(app.verdict).toHaveText("Searching…");
  expect(await cue()).toBe("none");
  expect(await app.view.textContent()).not.toContain("x := a");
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
  await expect(app.status).not.toContainText("checked");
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
