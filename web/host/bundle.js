// Trunk's last step: joins the bindings, the host and the styles into embed.js.

import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";

import { build } from "esbuild";

const staging = process.env.TRUNK_STAGING_DIR ?? "dist";

/** @param {RegExp} pattern */
function staged(pattern) {
  const name = readdirSync(staging).find((file) => pattern.test(file));
  if (!name) {
    throw new Error(`Trunk left no file like ${pattern} in ${staging}`);
  }
  return name;
}

const bindings = join(staging, staged(/^schunif.page.*\.js$/));
const styles = await build({ entryPoints: ["style/main.css"], bundle: true, minify: true, write: false });
await build({
  entryPoints: ["web/host/main.ts"],
  outfile: join(staging, "embed.js"),
  alias: { "schunif-page": bindings },
  define: {
    WASM_FILE: JSON.stringify(staged(/\.wasm$/)),
    STYLES: JSON.stringify(styles.outputFiles[0]?.text),
    "import.meta.url": '""',
  },
  banner: { js: "(function schunifScript(){" },
  footer: { js: "})();" },
  bundle: true,
  format: "iife",
  minify: true,
  target: "es2022",
});
rmSync(bindings);
