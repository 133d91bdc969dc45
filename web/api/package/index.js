// The public face of the package. The module is ready as soon as it has been imported.

import * as raw from "schunif-api";
import wasm from "schunif-api/wasm";

raw.initSync({ module: wasm });

/** @type {typeof import("./types.js").solve} */
export function solve(text, options = {}) {
  return raw.solve(problem(text), count(options.budget, "budget"));
}

/** @type {typeof import("./types.js").problems} */
export function problems(text) {
  return raw.problems(problem(text));
}

/** @type {typeof import("./types.js").solveAll} */
export function solveAll(text, options = {}) {
  return raw.solveAll(problem(text), count(options.budget, "budget"));
}

/** @type {typeof import("./types.js").explain} */
export function explain(text, options = {}) {
  const [format, notation] = [String(options.format ?? "text"), String(options.notation ?? "assign")];
  return raw.explain(problem(text), format, notation, Boolean(options.fragment), count(options.budget, "budget"));
}

/** @type {typeof import("./types.js").trace} */
export function trace(text, options = {}) {
  return raw.trace(problem(text), count(options.through, "through"), count(options.budget, "budget"));
}

/** @type {typeof import("./types.js").unifier} */
export function unifier(text, options = {}) {
  return raw.unifier(problem(text), count(options.budget, "budget"));
}

/** @type {typeof import("./types.js").certificate} */
export function certificate(text, options = {}) {
  const json = raw.certificate(problem(text), count(options.budget, "budget"));
  return json === undefined ? null : JSON.parse(json);
}

/** @type {typeof import("./types.js").check} */
export function check(text, evidence, options = {}) {
  const json = typeof evidence === "string" ? evidence : JSON.stringify(evidence ?? null);
  return raw.check(problem(text), json, count(options.budget, "budget"));
}

/** @param {unknown} text */
function problem(text) {
  if (typeof text !== "string") {
    throw new TypeError(`the problem must be a string, not ${typeof text}`);
  }
  return text;
}

/**
 * @param {number | undefined} value
 * @param {string} name
 */
function count(value, name) {
  if (value !== undefined && !(Number.isSafeInteger(value) && value >= 0)) {
    throw new RangeError(`${name} must be a whole number from 0, not ${String(value)}`);
  }
  return value;
}
