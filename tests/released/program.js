// A program written against the first release of the npm package. Never change it: with every later
// one it must type-check, and print what its comments say.

import { solve, trace, unifier } from "schunif";

const repeats = "L_0 =?= f(Y[0],Y[0]); L <== f(f(X[0],X[0]),L_1)";
const fails = "X[1] =?= L_0; L <== f(X[0],L_1)";

/** @param {unknown[]} values */
const print = (...values) => console.log(JSON.stringify(values));

/** @param {import("schunif").Verdict} answer */
function describe(answer) {
  switch (answer.verdict) {
    case "not-unifiable":
      return `fails at ${answer.instance}`;
    case "undecided":
      return `open after a ${typeof answer.checked_to}`;
    default:
      return answer.verdict;
  }
}

/** @type {import("schunif").Solution} */
const proved = solve(repeats);
/** @type {import("schunif").Proof | null} */
const proof = proved.proof;
print(describe(proved), typeof proved.summary, proved.failure); // ["unifiable","string",null]
print(proof?.method, proof?.pace, proof?.cut, proof?.fold); // ["lockstep",[],null,null]
print(proof?.states[0]?.round, proof?.states[0]?.bindings); // [0,["L_0 =?= f(Y[0],Y[0])"]]

/** @type {import("schunif").Failure | null} */
const failure = solve(fails).failure;
const link = failure?.links[1];
print(describe(solve(fails)), failure?.kind); // ["fails at 2","cycle"]
print(link?.left, link?.right, link?.instance, link?.omitted_before); // ["L_0","f(X[0],L_1)",1,0]

/** @type {import("schunif").Budget} */
const small = { budget: 500 };
print(describe(solve("X[900000] =?= L_0; L <== f(X[0],L_1)", small))); // ["open after a number"]

/** @type {import("schunif").Unifier} */
const found = unifier(repeats);
print(found.most_general, found.bindings); // [true,["Y[0] := f(X[0],X[0])","X[k] := f(X[k+1],X[k+1])"]]
print("bindings" in unifier(fails)); // [false]

/** @type {import("schunif").Trace} */
const run = trace(repeats, { through: 5, budget: 100_000 });
/** @type {import("schunif").Outcome} */
const outcome = run.outcome;
/** @type {import("schunif").Instance | undefined} */
const first = run.instances[1];
/** @type {import("schunif").Comparison | null} */
const mapping = run.mapping;
print(run.class, run.note, run.stab, run.instances.length, run.cut_short, run.disagreement); // ["primitive",null,3,6,false,null]
print(outcome.ending, outcome.instance, outcome.earlier); // ["mu-found",4,2]
print(first?.store[0], first?.step_substitution); // ["L_1 =?= f(X[0],X[0])",[["L_1","f(f(X[1],X[1]),L_2)"]]]
print(mapping?.later, mapping?.earlier, mapping?.mu); // [4,2,[["L_4","L_2"],["X[3]","X[1]"],["X[2]","X[0]"]]]

try {
  solve("f(a =?= b");
} catch (thrown) {
  const error = /** @type {import("schunif").ProblemError} */ (thrown);
  /** @type {import("schunif").Diagnostic | undefined} */
  const place = error.diagnostics[0];
  print(error.name, place?.line, place?.column, place?.span.start, place?.span.end); // ["ProblemError",1,2,1,2]
}
