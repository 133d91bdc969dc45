// What the benchmarks share.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** @param {string} folder @param {string} name */
const read = (folder, name) => ({ name, text: readFileSync(join(folder, name), "utf8") });

export const EXAMPLES = readdirSync("examples").map((name) => read("examples", name));

const upstream = process.env.UPSTREAM;

/** The same problems as in `core/benches/speed.rs`. */
export const SUITE = upstream
  ? Array.from({ length: 35 }, (_, at) => read(upstream, `test${at + 1}.su`))
  : EXAMPLES.filter(({ name }) => !name.includes("collatz"));

/** @param {number} count @param {(at: number) => string} piece @param {string} [between] */
const repeat = (count, piece, between = "\n") => Array.from({ length: count }, (_, at) => piece(at)).join(between);

/** Problems that grow with `n`. @type {Record<string, (n: number) => string>} */
export const FAMILIES = {
  "plain equations": (n) => repeat(n, (i) => `X[${i}] = f(X[${i + 1}],a)`),
  "recursive equations": (n) =>
    repeat(n / 4, (i) => `L${i}_0 = f(Y[${i}],Y[${i}])\nL${i} <== f(f(X${i}[0],X${i}[0]),L${i}_1)`),
  "wide rule": (n) => `L_0 = L_1\nL <== f(g(${repeat(n, (i) => `X${i}[0]`, ",")}),L_1)`,
  "deep term": (n) => `L_0 = ${repeat(n / 15, (i) => `f(Y[${i}],`, "")}Z[0]${")".repeat(n / 15)}\nL <== f(X[0],L_1)`,
};

/** @param {number[]} samples */
export const median = (samples) => samples.toSorted((a, b) => a - b)[samples.length >> 1] ?? NaN;
