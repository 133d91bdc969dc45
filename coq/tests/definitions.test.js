// Nothing can prove that the definitions are the paper's. These tests compare them with the command.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { checkWithLibrary, exported, problemOf, ROOT, schunif } from "./support.js";

/** `f(X[0],L_1,a)` in Coq, by a way that shares nothing with the export. */
function inCoq(text) {
  const word = (_, name, index, call) => (index ? `Var "${name}" ${index}` : `App "${name}" [${call ? "" : "]"}`);
  return text.replace(/([^\s(),[_=?]+)(?:[[_](\d+)\]?|(\())?/g, word).replaceAll(")", "]").replaceAll(",", ";");
}

/** Claims that, for each n, Coq's instance n is what `schunif unfold` prints for n + `ahead`. */
function claims(problem, ahead = 0) {
  const claim = (n) => {
    const { equations } = JSON.parse(schunif(problem, "unfold", "-", `${n + ahead}`, "--json").stdout);
    return `Goal problem_instance U Θ ${n} = [${equations.map(inCoq).join("; ")}]. vm_compute. reflexivity. Qed.\n`;
  };
  return problemOf(exported(problem).coq) + [0, 1, 2, 3].map(claim).join("");
}

async function check(scripts) {
  const modules = scripts.map((script, i) => `Module Problem${i}.\n${script}End Problem${i}.\n`);
  return (await checkWithLibrary(`From Schunif Require Import Definitions.\n${modules.join("")}`)).output;
}

test("instances 0 to 3 are those of schunif unfold", async () => {
  const examples = readdirSync(join(ROOT, "examples")).filter((name) => !/plain|occurs|5n|^lists$/.test(name));
  const problems = [
    ...examples.map((name) => readFileSync(join(ROOT, "examples", name))),
    "L_0 = f(L_1,L_2); L <== f(L_1,L_2)",
    "L_2 = g(R_5); L <== R_0; R <== g(L_3)",
    "L_1 = f(Y[2],L_1); L <== f(X[1],L_0)",
  ];
  assert.equal(await check(problems.map((problem) => claims(problem))), "");
});

test("the comparison tells one instance from the next", async () => {
  assert.match(await check([claims("L_0 = f(Y[0],Y[0]); L <== f(X[0],L_1)", 1)]), /Unable to unify/);
});
