// Each limit from both sides, and the heavy problems, under a cap on time and memory: natively
// through the command, and in wasm through the npm package. It fails if a cap is passed or an answer
// is not the one expected. It needs GNU time, and Chromium for the memory of the page.

import { spawnSync } from "node:child_process";

import { EXAMPLES, HEAVY } from "./suite.js";
import { memoryWhileTyping } from "./typing.js";

const SECONDS = 10;
const MEBIBYTES = 512;
/** How much the page's memory may grow in 2,000 keys. */
const GROWTH_MB = 1.5;

/** @param {number} depth */
const nested = (depth) => `L_0 = ${"g(".repeat(depth)}Y[0]${")".repeat(depth)}; L <== g(L_1)`;
/** @param {number} count */
const wide = (count) => `L_0 = Y[900000]; L <== f(${"Y[0],".repeat(count)}L_1)`;
/** As much of `piece` as a text can hold. @param {string} piece */
const flood = (piece) => piece.repeat((1 << 20) / Buffer.byteLength(piece));
/** @param {string} name */
const example = (name) => EXAMPLES.find((it) => it.name.includes(name))?.text ?? "";
const fullText = HEAVY["1 MiB of equations"];

/** A name, a text, and what its answer must match. @type {[string, string, RegExp][]} */
const CASES = [
  ["nesting 2,000", nested(2_000), /"verdict":"unifiable"/],
  ["nesting 2,001", nested(2_001), /limit of 2,000/],
  ["index 1,000,000,000", "X[1000000000] = L_1000000000; L <== f(Y[1000000000],L_1000000000)", /"verdict":"unifiable"/],
  ["index 1,000,000,001", "X[1000000001] = a", /limit of 1,000,000,000/],
  ["1 MiB", `${fullText}`, /"verdict":"unifiable"/],
  ["1 MiB and a byte", `${fullText} `, /limit of 1 MiB/],
  ["X[900000000]", "X[900000000] =?= L_0; L <== f(X[0],L_1)", /"verdict":"(undecided|not-unifiable)"/],
  ["doubling", "L_0 = X[0]; L <== f(L_1,L_1)", /"verdict":"unifiable"/],
  ["1,000 arguments", wide(1_000), /"verdict"/],
  ["3,000 arguments", wide(3_000), /"verdict"/],
  ["200,000 arguments", wide(200_000), /"verdict"/],
  ["100,000 anonymous variables, twice", `?- ${`X=f(${"_,".repeat(100_000)}a),`.repeat(2)}a=a.`, /"verdict":"unifiable"/],
  ["524,288 wrong lines", flood(")\n"), /"omitted":524188|and 524188 more/],
  ["a name of underscores", `?- a${flood("_").slice(20)}bc = X.`, /"verdict":"unifiable"/],
  ["a line of apostrophes", flood(" ’a"), /line 1, column/],
  ["declarations of apostrophes", flood("var ’a;"), /line 1, column/],
  ["apostrophes between LaTeX line breaks", flood(" ’a \\\\"), /"verdict":"unifiable"/],
  ["a chain of sums", `x = ${flood("a+").slice(8)}a`, /limit of 2,000/],
  ["chains of arrows", flood(`'b = ${"a -> ".repeat(2_000)}a\n`), /"verdict":"unifiable"/],
  ["chains of negations", flood(`x = ${"¬".repeat(2_000)}a\n`), /"verdict":"unifiable"/],
  ["terms joined by words", `${flood("x and ").slice(6)}a`, /"verdict":"unifiable"/],
  ["labels", flood("(a) x = y\n"), /second exercise/],
  ["lines of &", `${flood("&\n").slice(8)}a = a`, /"verdict":"unifiable"/],
  ["control characters", flood("f(\u009b) = a\n"), /^[^\u009b]*U\+009B[^\u009b]*$/],
];

/** Runs that are asked for their last instance, and whether they are cut short. @type {[string, string, boolean][]} */
const LONG_RUNS = [
  ["small stores", example("store-repeats"), false],
  ["growing stores", example("halving"), true],
  ["growing terms with long names", `L_0 = R_0; L <== f(${"n".repeat(200)},L_1,L_1); R <== R_1`, true],
  ["3,000 arguments", `L_0 = L_1; L <== f(${"Y[0],".repeat(3_000)}L_1)`, true],
];
for (const [name, text] of Object.entries(HEAVY)) {
  CASES.push([`heavy: ${name}`, text, /"verdict"|never closed/]);
}

const IN_WASM = `
  import { readFileSync } from "node:fs";
  import * as schunif from "./dist/npm/index.js";
  try {
    console.log(JSON.stringify(schunif[process.argv[1]](readFileSync(0, "utf8"), JSON.parse(process.argv[2]))));
  } catch (error) {
    if (error.name !== "ProblemError") throw error;
    console.log(error.message);
  }`;

/** @param {string[]} args */
const native = (...args) => ["prlimit", `--as=${MEBIBYTES << 20}`, "target/release/schunif", "--json", ...args];
/** @param {string} call @param {object} [options] */
const wasm = (call, options = {}) =>
  [process.execPath, `--wasm-max-mem-pages=${MEBIBYTES * 16}`, "--input-type=module", "-e", IN_WASM, call, JSON.stringify(options)];

/**
 * The longest time and the most memory among some commands.
 * @param {string} input
 * @param {[string[], RegExp][]} commands
 */
function worst(input, commands) {
  let [seconds, megabytes] = [0, 0];
  for (const [command, expected] of commands) {
    const args = ["-f", "%e %M", "timeout", String(SECONDS), ...command];
    const { status, stdout, stderr } = spawnSync("time", args, { input, encoding: "utf8", maxBuffer: 1 << 28 });
    if (status === null || status > 3 || !expected.test(stdout)) {
      process.exitCode = 1;
      return `FAILED with status ${status}: ${command.slice(-3).join(" ").slice(-30)}`;
    }
    const [time = NaN, kilobytes = NaN] = (stderr.trim().split("\n").at(-1) ?? "").split(" ").map(Number);
    [seconds, megabytes] = [Math.max(seconds, time), Math.max(megabytes, kilobytes / 1000)];
  }
  return `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;
}

const CALLS = ["solve", "explain", "unifier", "trace"];
console.table(
  CASES.map(([name, text, expected]) => ({
    name,
    native: worst(text, [
      ...CALLS.map((call) => /** @type {[string[], RegExp]} */ ([native(call, "-"), expected])),
      [native("unfold", "-", "1000"), /"equations"|"error"/],
      [native("unfold", "-", "300000"), /"equations"|"error"/],
      [native("primitive", "-"), /"exact"|"error"/],
    ]),
    wasm: worst(text, CALLS.map((call) => [wasm(call), expected])),
  })),
);

console.table(
  LONG_RUNS.map(([name, text, isCutShort]) => {
    const expected = new RegExp(`"cut_short":${isCutShort}`);
    return {
      "through 100,000": name,
      native: worst(text, [[native("trace", "-", "--through", "100000"), expected]]),
      wasm: worst(text, [[wasm("trace", { through: 100_000 }), expected]]),
    };
  }),
);

const [warm = NaN, last = NaN] = await memoryWhileTyping([400, 2_000]);
console.log(`The page's wasm memory is ${warm.toFixed(1)} MB after 400 keys during Play, and ${last.toFixed(1)} MB after 2,400.`);
if (!(last - warm <= GROWTH_MB)) {
  process.exitCode = 1;
}
