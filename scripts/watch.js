// Serves the quick build, and after each save redoes it and reloads its pages: `node scripts/watch.js FOLDER [PORT]`.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync } from "node:fs";
import { join } from "node:path";

import { watch } from "chokidar";

import { serve } from "./server.js";

const SOURCES = ["Cargo.toml", "account/src", "coq/theories", "core/src", "docs", "examples", "index.html", "style", "web"];
/** An editor may write a file several times for one save. */
const QUIET_MS = 150;

const [folder = "", port] = process.argv.slice(2);
/** The open pages, each waiting to hear of a build. @type {Set<import("node:http").ServerResponse>} */
const pages = new Set();
let builds = Promise.resolve();
let isDue = false;

/** Every page of the site loads this script. */
function addReloading() {
  appendFileSync(join(folder, "embed.js"), '\nnew EventSource("/builds").onmessage = () => location.reload();\n');
}

async function rebuild() {
  await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
  isDue = false;
  const [status] = await once(spawn("scripts/build.sh", ["quick", folder], { stdio: "inherit" }), "exit");
  if (status === 0) {
    addReloading();
    pages.forEach((page) => page.write("data: built\n\n"));
  }
  console.log(status === 0 ? "Rebuilt. Waiting for the next save." : "The build failed. Waiting for the next save.");
}

addReloading();
await once(
  watch(SOURCES, { ignoreInitial: true, ignored: /\/\.|~$/ }).on("all", () => {
    builds = isDue ? builds : builds.then(rebuild);
    isDue = true;
  }),
  "ready",
);
serve(folder, port, {
  "/builds": (_, response) => {
    response.writeHead(200, { "Content-Type": "text/event-stream" }).flushHeaders();
    pages.add(response.on("close", () => pages.delete(response)));
  },
});
