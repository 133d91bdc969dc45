// Time and peak memory of `schunif solve` as problems grow tenfold. It needs GNU time.

import { spawnSync } from "node:child_process";

import { FAMILIES, median } from "./suite.js";

/** @param {string} input @param {string[]} flags */
function measure(input, flags) {
  const start = performance.now();
  const args = ["-f", "%M", "target/release/schunif", "solve", "--json", "-", ...flags];
  const { stdout, stderr } = spawnSync("time", args, { input, encoding: "utf8", maxBuffer: 1 << 28 });
  const ms = performance.now() - start;
  return { ms, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1000, verdict: JSON.parse(stdout).verdict };
}

/** @param {string} name @param {(n: number) => string} family @param {number} n @param {string[]} [flags] */
function compare(name, family, n, flags = []) {
  // The two sizes take turns, so that a slow spell of the machine falls on both.
  const runs = Array.from({ length: 11 }, () => ({ small: measure(family(n), flags), large: measure(family(10 * n), flags) }));
  /** @param {"ms" | "megabytes"} key */
  const growth = (key) => {
    const [small, large] = [median(runs.map((run) => run.small[key])), median(runs.map((run) => run.large[key]))];
    return `${small.toFixed(0)} → ${large.toFixed(0)} (${(large / small).toFixed(1)}×)`;
  };
  return { name, verdict: runs[0]?.large.verdict, ms: growth("ms"), MB: growth("megabytes") };
}

console.table([
  compare("far variable", (n) => `X[${n}] = L_0\nL <== f(X[0],L_1)`, 200_000, ["--budget", "1000000000"]),
  ...Object.entries(FAMILIES).map(([name, family]) => compare(name, family, 3_000)),
]);
