// A step of Trunk: puts the Coq library on the site, as one file that the page fetches on request.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

const files = readdirSync("coq/theories").filter((file) => file.endsWith(".v"));
const library = files.map((file) => [basename(file, ".v"), readFileSync(join("coq/theories", file), "utf8")]);
writeFileSync(join(process.env.TRUNK_STAGING_DIR ?? "dist", "coq.json"), JSON.stringify(Object.fromEntries(library)));
