// Joins the bindings, the host and the styles into embed.js: `node web/host/bundle.js SITE BINDINGS`.
// With a third folder, it writes there the module that does the same in a user's bundler.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

import { build } from "esbuild";

import { faces, licences } from "../fonts/subsets.js";
import { firstPage } from "../sketch/first-page.js";

const [site = "", bindings = "", forBundlers] = process.argv.slice(2);
const alias = { "schunif-page": resolve(bindings, "schunif_page.js"), "schunif-page/wasm": resolve(bindings, "schunif_page_bg.wasm") };

/** @type {import("esbuild").BuildOptions} */
const common = { alias, bundle: true, minify: true, target: "es2022" };

/**
 * Writes a file whose name changes with its content, so that a script from a cache never meets one of another release.
 * @param {string} stem
 * @param {string} extension
 * @param {Buffer | string} content
 */
function publish(stem, extension, content) {
  const name = `${stem}-${createHash("sha256").update(content).digest("hex").slice(0, 16)}.${extension}`;
  writeFileSync(join(site, name), content);
  return name;
}

/**
 * The bundle that starts at `entry`.
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} options
 */
async function bundled(entry, options) {
  const { outputFiles } = await build({ ...options, entryPoints: [entry], write: false });
  return outputFiles[0]?.text ?? "";
}

const FACES = JSON.stringify(await faces());

/**
 * The script of one of the parts in `parts.ts`.
 * @param {string} entry
 */
function part(entry) {
  const [banner, footer] = [{ js: "(()=>{" }, { js: "document.currentScript.schunifPart=part})();" }];
  return bundled(entry, { ...common, define: { FACES }, format: "iife", globalName: "part", banner, footer });
}

const wasm = readFileSync(alias["schunif-page/wasm"]);
const wasmFile = publish("schunif", "wasm", wasm);
const styles = await bundled("style/main.css", { bundle: true, minify: true });
const define = {
  FACES,
  WASM_FILE: JSON.stringify(wasmFile),
  WASM_BYTES: String(wasm.length),
  PART_FILES: JSON.stringify({
    editor: publish("editor", "js", await part("web/host/editor/editor.ts")),
    fonts: publish("fonts", "js", `/*!\n${licences()}*/\n${await part("web/host/faces.ts")}`),
  }),
  STYLES: JSON.stringify(styles),
  WORKER: JSON.stringify(await bundled("web/host/worker/main.ts", { ...common, format: "iife" })),
};
writeFileSync(join(site, "LICENSE-FONTS.txt"), licences());
writeFileSync(join(site, "index.html"), await firstPage(bindings, wasmFile, styles));
await build({
  ...common,
  define,
  entryPoints: ["web/host/main.ts"],
  outfile: join(site, "embed.js"),
  banner: { js: "(function schunifScript(){" },
  footer: { js: "})();" },
  format: "iife",
});
if (forBundlers) {
  await build({
    ...common,
    define,
    entryPoints: { index: "web/host/module.ts" },
    outdir: forBundlers,
    loader: { ".wasm": "binary" },
    format: "esm",
    splitting: true,
  });
}
