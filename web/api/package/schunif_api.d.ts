// The bindings that wasm-bindgen makes for `web/api`. This file only serves the type checker.

import type { Solution, Trace, Unifier, Verdict } from "./types.js";

export default function init(options: { module_or_path: BufferSource }): Promise<unknown>;
export function certificate(text: string, budget?: number): string | undefined;
export function check(text: string, json: string, budget?: number): Verdict;
export function solve(text: string, budget?: number): Solution;
export function trace(text: string, through?: number, budget?: number): Trace;
export function unifier(text: string, budget?: number): Unifier;
