// Writes the npm package: `node web/api/bundle.js FOLDER`, where FOLDER holds what wasm-bindgen made.
//
// The wasm goes inside the one script. A package that fetches nothing and awaits nothing needs no
// help from any bundler.

import { cpSync } from "node:fs";
import { basename, join, resolve } from "node:path";

import { build } from "esbuild";

const bindings = resolve(process.argv[2] ?? "");
await build({
  entryPoints: ["web/api/package/index.js"],
  outfile: "dist/npm/index.js",
  alias: {
    "schunif-api/wasm": join(bindings, "schunif_api_bg.wasm"),
    "schunif-api": join(bindings, "schunif_api.js"),
  },
  loader: { ".wasm": "binary" },
  bundle: true,
  format: "esm",
  target: "es2020",
});
const own = ["README.md", "package.json", "types.d.ts"].map((name) => join("web/api/package", name));
for (const file of [...own, "LICENSE-APACHE", "LICENSE-MIT"]) {
  cpSync(file, join("dist/npm", basename(file)));
}
