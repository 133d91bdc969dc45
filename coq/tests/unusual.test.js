// Problems at the edges of what can be exported.

import assert from "node:assert/strict";
import { test } from "node:test";
import { checkLinked, CLOSED, exported } from "./support.js";

const many = (count, item) => Array.from({ length: count }, (_, i) => item(i));

const UNUSUAL = {
  "variables without an index": "f(X,_,_,[a|T]) = f(g(Y),a,b,[Y,b])",
  "operators and tuples": "(x * 2, (-y) * 3, ¬z :: nil) = (1 * u, v, w)",
  "types": "(a -> b) -> [a] ~ (Int -> Maybe c) -> [Bool]",
  "operators in a rule": "L_0 = Y[0] + L_1; L <== X[0] + L_1",
  "a rule that never gives a term": "L_0 = a; L <== L_1",
  "a failure behind rules that only call": "L_0 = a; L <== R_1; R <== S_2; S <== g(L_0)",
  "a rule that calls none": "L_0 = L_3; L <== f(X[0],Y[1])",
  "families over rules that call each other": "L_0 = R_0; L <== f(X[1],M_1); M <== L_1; R <== f(g(X[0]),R_1)",
  "an instance too large to build": "X[300] = L_0; L <== f(X[0],f(L_1,L_1))",
  "the greatest index": "X[1000000000] = L_999999990; L <== f(X[0],L_1)",
  "a long cycle": "X[20000] = L_0; L <== f(X[0],L_1)",
  "many equations": [...many(300, (i) => `X[${i}] = g(X[${i + 1}])`), "X[300] = X[0]"].join("\n"),
  "the deepest term": `X = ${"g(".repeat(2000)}X${")".repeat(2000)}`,
};

for (const [what, problem] of Object.entries(UNUSUAL)) {
  test(`Coq accepts ${what}`, async () => assert.equal((await checkLinked(exported(problem).coq)).output, CLOSED));
}
