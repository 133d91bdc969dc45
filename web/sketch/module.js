// The page's own wasm, run at build time. So a sketch says what the page will.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

/**
 * The functions of `web/page/src/sketch.rs`, from the folder with the page's `bindings`.
 * @param {string} bindings
 * @returns {Promise<{ sketchOpening(): string, sketchProblem(fragment: string): string }>}
 */
export async function sketcher(bindings) {
  const page = await import(pathToFileURL(resolve(bindings, "schunif_page.js")).href);
  page.initSync({ module: readFileSync(resolve(bindings, "schunif_page_bg.wasm")) });
  return page;
}
