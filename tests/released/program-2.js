// A program written against the second release of the npm package. Never change it: with every later
// one it must type-check, and print what its comments say.

import { certificate, check, solve } from "schunif";

const fails = "X[1] =?= L_0; L <== f(X[0],L_1)";
const far = "X[900000] =?= L_0; L <== f(X[0],L_1)";

/** @param {unknown[]} values */
const print = (...values) => console.log(JSON.stringify(values));

/** @type {import("schunif").Certificate | null} */
const evidence = certificate(fails, { budget: 100_000 });
print(evidence?.version, typeof evidence?.proof, certificate(far, { budget: 500 })); // [1,"object",null]

const checked = check(fails, JSON.stringify(evidence), { budget: 100_000 });
print(checked.verdict, "instance" in checked && checked.instance, checked.reading, checked.warnings); // ["not-unifiable",2,null,[]]

try {
  check("a = a", evidence ?? "");
} catch (thrown) {
  print(/** @type {import("schunif").CertificateError} */ (thrown).name); // ["CertificateError"]
}

/** @type {import("schunif").AsRead} */
const asRead = solve("f(x) = f(a)");
print(asRead.reading?.convention, asRead.reading?.variables, asRead.reading?.constants); // ["textbook",["x"],["a"]]

/** @type {import("schunif").Edit | undefined} */
const edit = solve("f(X[0],Y) = f(a,b)").warnings[0]?.edits[0];
/** @type {import("schunif").Span | undefined} */
const span = edit?.span;
print(span?.start, span?.end, edit?.replacement, typeof edit?.label); // [7,8,"Y[0]","string"]

/** @type {import("schunif").Tried | undefined} */
const tried = solve(far, { budget: 500 }).tried?.[0];
print(tried?.approach, typeof tried?.count, tried?.stop, typeof tried?.summary); // ["refuting","number","budget","string"]
