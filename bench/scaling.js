// Time and peak memory of `schunif solve` as problems grow tenfold. It needs GNU time.

import { spawnSync } from "node:child_process";

import { FAMILIES, median } from "./suite.js";

/** @param {string} input @param {string[]} flags */
function measure(input, flags) {
  const runs = Array.from({ length: 7 }, () => {
    const start = performance.now();
    const args = ["-f", "%M", "target/release/schunif", "solve", "--json", "-", ...flags];
    const { stdout, stderr } = spawnSync("time", args, { input, encoding: "utf8", maxBuffer: 1 << 28 });
    const kilobytes = Number(stderr.trim().split("\n").at(-1));
    return { ms: performance.now() - start, megabytes: kilobytes / 1000, stdout };
  });
  const { verdict } = JSON.parse(runs[0]?.stdout ?? "");
  return { verdict, ms: median(runs.map((run) => run.ms)), megabytes: median(runs.map((run) => run.megabytes)) };
}

/** @param {string} name @param {(n: number) => string} family @param {number} n @param {string[]} [flags] */
function compare(name, family, n, flags = []) {
  const [small, large] = [measure(family(n), flags), measure(family(10 * n), flags)];
  /** @param {"ms" | "megabytes"} key */
  const growth = (key) => `${small[key].toFixed(0)} → ${large[key].toFixed(0)} (${(large[key] / small[key]).toFixed(1)}×)`;
  return { name, verdict: large.verdict, ms: growth("ms"), MB: growth("megabytes") };
}

console.table([
  compare("far variable", (n) => `X[${n}] = L_0\nL <== f(X[0],L_1)`, 200_000, ["--budget", "1000000000"]),
  ...Object.entries(FAMILIES).map(([name, family]) => compare(name, family, 3_000)),
]);
