// In Chromium: the memory of the page's wasm while a reader types during Play.

import { SITE, settle, withSite } from "./site.js";

/** Notes the memory of the wasm module that the page starts. */
function watchMemory() {
  const { instantiate } = WebAssembly;
  /** @param {[WebAssembly.Module, WebAssembly.Imports]} args */
  const noted = async (...args) => {
    const made = await instantiate(...args);
    Object.assign(globalThis, { memory: made.exports.memory });
    return made;
  };
  Object.assign(WebAssembly, { instantiate: noted });
}

/**
 * The megabytes after each of some `stretches` of keys. Each key makes another problem.
 * @param {number[]} stretches
 */
export async function memoryWhileTyping(stretches) {
  /** @type {number[]} */
  const megabytes = [];
  await withSite(async (browser) => {
    const page = await browser.newPage();
    await page.addInitScript(watchMemory);
    await page.goto(SITE);
    await settle(page);
    for (const keys of stretches) {
      for (let key = 0; key < keys; key += 1) {
        if (key % 100 === 0) {
          await page.getByRole("button", { name: "Play", exact: true }).click();
          await page.getByRole("textbox", { name: "Problem" }).press("ControlOrMeta+End");
        }
        await page.keyboard.press(["Enter", "a", "=", "a", "Backspace", "Backspace", "Backspace", "Backspace"][key % 8] ?? "");
      }
      await settle(page);
      megabytes.push(await page.evaluate(() => Reflect.get(globalThis, "memory").buffer.byteLength / 1e6));
    }
  });
  return megabytes;
}
