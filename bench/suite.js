// What the benchmarks share.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** @param {string} folder @param {string} name */
const read = (folder, name) => ({ name, text: readFileSync(join(folder, name), "utf8") });

export const EXAMPLES = readdirSync("examples").filter((name) => name.endsWith(".su")).map((name) => read("examples", name));

const upstream = process.env.UPSTREAM;

/** The same problems as in `core/benches/speed.rs`. */
export const SUITE = upstream
  ? Array.from({ length: 35 }, (_, at) => read(upstream, `test${at + 1}.su`))
  : EXAMPLES.slice(0, 14);

/** @param {number} count @param {(at: number) => string} piece @param {string} [between] */
const repeat = (count, piece, between = "\n") => Array.from({ length: count }, (_, at) => piece(at)).join(between);

/** Problems that grow with `n`. @type {Record<string, (n: number) => string>} */
export const FAMILIES = {
  "plain equations": (n) => repeat(n, (i) => `X[${i}] = f(X[${i + 1}],a)`),
  "recursive equations": (n) =>
    repeat(n / 4, (i) => `L${i}_0 = f(Y[${i}],Y[${i}])\nL${i} <== f(f(X${i}[0],X${i}[0]),L${i}_1)`),
  "wide rule": (n) => `L_0 = L_1\nL <== f(g(${repeat(n, (i) => `X${i}[0]`, ",")}),L_1)`,
  "terms without a sign": (n) => repeat(n / 2, (i) => `${i + 1}. p(x${i} + 1, (a, ¬y${i}))`),
  types: (n) => repeat(n / 2, (i) => `'a${i} -> int list = int * 'b${i} -> 'c`),
  "deep term": (n) => `L_0 = ${repeat(n / 15, (i) => `f(Y[${i}],`, "")}Z[0]${")".repeat(n / 15)}\nL <== f(X[0],L_1)`,
};

/** Texts within the limits, each heavy in a way of its own. @type {Record<string, string>} */
export const HEAVY = {
  ...Object.fromEntries(
    Object.entries(FAMILIES).flatMap(([name, family]) => [900, 30_000].map((n) => [`${name}, n = ${n}`, family(n)])),
  ),
  "1 MiB of equations": repeat(41_000, (i) => `X[${i}] = f(X[${i + 1}],a)`).padEnd(1 << 20),
  "1 MiB of empty lines": "a = a".padEnd(1 << 20, "\n"),
  "1 MiB of noise in a comment": `a = a #${createHash("shake256", { outputLength: 780_000 }).digest("base64")}`,
  "1 MiB in one name": `L_0 = Y[0]; L <== f(${"n".repeat(1_000_000)},L_1,L_1)`,
  "50,000 errors": repeat(50_000, (i) => `f(X[${i}] = a`),
  "large bindings": repeat(300, (i) => `L${i}_0 = f(g(${repeat(200, (j) => `Y${i}[${j}]`, ",")}),Z[${i}]); L${i} <== f(X${i}[0],L${i}_1)`),
  "exponential terms": "L_0 = X[0]; L_0 = f(Y[0],R_0); L <== f(L_1,L_1); R <== R_1",
  "index 1,000,000,000": "L_1000000000 = f(X[1000000000],L_0); L <== f(X[1000000000],L_1000000000)",
  "a failure out of reach": "X[900000000] =?= L_0; L <== f(X[0],L_1)",
  "20,000 chains of a wide rule": `Y[0] = h(${repeat(20_000, (i) => `L_${i}`, ",")}); L <== f(${repeat(20_000, (i) => `X[${i * 20_000}]`, ",")},L_1000000000)`,
  "6,000 steps over one symbol": repeat(6_000, (i) => `A${i}_0 = Y[${i}]; A${i} <== f(X[0],A${i}_${i + 2})`),
};

/** @param {number[]} samples */
export const median = (samples) => samples.toSorted((a, b) => a - b)[samples.length >> 1] ?? NaN;
