// Fills in index.html, so that a first visit has something to read before any other file has come.

import { readFileSync } from "node:fs";

import { sketcher } from "./module.js";

/**
 * @param {string} bindings The folder with the page's wasm.
 * @param {string} wasmFile Its name on the site.
 * @param {string} styles
 */
export async function firstPage(bindings, wasmFile, styles) {
  /** @type {Record<string, string>} */
  const fillings = {
    preload: `<link rel="preload" href="${wasmFile}" as="fetch" crossorigin />`,
    styles: `<style>${styles}</style>`,
    opening: (await sketcher(bindings)).sketchOpening(),
  };
  return readFileSync("index.html", "utf8").replace(/<!-- (\w+) -->/g, (comment, name) => fillings[name] ?? comment);
}
