// What `bundle.js` joins to `index.js`. This file only serves the type checker.

/** The bindings that wasm-bindgen makes for `web/api`. */
declare module "schunif-api" {
  export function initSync(options: { module: BufferSource }): unknown;
  export function certificate(text: string, budget?: number): string | undefined;
  export function check(text: string, json: string, budget?: number): ReturnType<typeof import("./types.js").check>;
  export function explain(text: string, format: string, notation: string, isFragment: boolean, budget?: number): import("./types.js").Explanation;
  export function solve(text: string, budget?: number): import("./types.js").Solution;
  export function problems(text: string): ReturnType<typeof import("./types.js").problems>;
  export function solveAll(text: string, budget?: number): ReturnType<typeof import("./types.js").solveAll>;
  export function trace(text: string, through?: number, budget?: number): import("./types.js").Trace;
  export function unifier(text: string, budget?: number): import("./types.js").Unifier;
}

declare module "schunif-api/wasm" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
