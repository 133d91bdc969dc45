//! A program written against the first release, which uses all of its API. Never change it: it must
//! compile and pass with every later one.

use schunif::decide::{
    Failure, FailureKind, Folding, Link, LiveState, Method, Proof, Search, Solution, Unifier,
    Verdict, decide,
};
use schunif::paper::{
    Change, Configuration, Derivation, Ending, Fate, Inference, Instance, Outcome, Primitive,
    PrimitiveError, Run, Step, primitive,
};
use schunif::syntax::{
    Diagnostic, Errors, MAX_FILE_BYTES, MAX_TEXT_BYTES, Notation, Token, TokenKind, decode,
    index_text, tokens,
};
use schunif::{Class, Comparison, Problem, TooLarge, Trace, Unfolded, disagreement, trace, unfold};
use serde::Serialize;
use serde::de::DeserializeOwned;

const REPEATS: &str = "L_0 =?= f(Y[0],Y[0])\nL <== f(f(X[0],X[0]),L_1)\n";

fn read(text: &str) -> Problem {
    text.parse().unwrap()
}

fn searched(text: &str) -> Search {
    let mut search = Search::new(&read(text));
    assert_eq!(search.run(Search::DEFAULT_BUDGET), search.verdict());
    search
}

fn pairs(pairs: &[(&str, &str)]) -> Vec<(String, String)> {
    pairs.iter().map(|&(from, to)| (from.into(), to.into())).collect()
}

/// `value`, once it has been through JSON.
fn sent<T: Serialize + DeserializeOwned + Clone + Eq + std::fmt::Debug>(value: T) -> T {
    let back: T = serde_json::from_str(&serde_json::to_string(&value).unwrap()).unwrap();
    assert_eq!(back, value);
    back
}

#[test]
fn reading_and_printing() {
    let problem = read(&decode(REPEATS.as_bytes()).unwrap());
    assert_eq!((sent(problem.class()), problem.warnings()), (Class::Primitive, &[][..]));
    assert_eq!([problem.to_string(), problem.print(Notation::Su)], [REPEATS; 2]);
    assert_eq!(problem.print(Notation::Paper), "L₀ ≟ f(Y₀,Y₀)\nLᵢ ↦ f(f(Xᵢ,Xᵢ),Lᵢ₊₁)\n");
    assert_eq!(Notation::Latex.render("X[1] := g(L_2)"), "X_{1} := g(L_{2})");
    assert_eq!((MAX_TEXT_BYTES, MAX_FILE_BYTES), (1 << 20, (2 << 20) + 2));

    let found: Vec<_> = tokens("X₃ = a").map(|Token { kind, span, .. }| (kind, span)).collect();
    assert_eq!(found[1..3], [(TokenKind::Index, 1..4), (TokenKind::Equals, 5..6)]);
    assert_eq!(index_text("_{i + 1}"), "i+1");

    let errors: Errors = "a = a\nf(a = b".parse::<Problem>().unwrap_err();
    let Diagnostic { message, fix, line, column, span, .. } = sent(errors.diagnostics()[0].clone());
    assert_eq!((line, column, span), (2, 2, 7..8));
    let error: Box<dyn std::error::Error + Send + Sync> = errors.into();
    assert_eq!(error.to_string(), format!("line 2, column 2: {message}; {fix}"));
}

#[test]
fn a_proof_and_its_unifier() {
    let search = searched(REPEATS);
    let Solution { verdict, proof, failure, .. } = search.solution();
    assert_eq!((verdict, failure), (Verdict::Unifiable, None));
    let Proof { method, pace, cut, fold, states, repeat, .. } = sent(proof.unwrap());
    assert_eq!((method, pace, cut, fold), (Method::Lockstep, vec![], None, None));
    let LiveState { round, bindings, .. } = &states[0];
    assert_eq!((*round, &bindings[..]), (0, &["L_0 =?= f(Y[0],Y[0])".into()][..]));
    assert!(matches!(repeat, Some(Comparison { mu: Some(_), obstacle: None, .. })));

    let Unifier { most_general, bindings, .. } = search.unifier();
    assert_eq!(most_general, Some(true));
    assert_eq!(bindings.unwrap(), ["Y[0] := f(X[0],X[0])", "X[k] := f(X[k+1],X[k+1])"]);

    let folded = searched("L_0 =?= L_2; L <== f(f(X[0],L_4),L_1)").solution().proof.unwrap();
    let Folding { symbols, period, from, .. } = folded.fold.unwrap();
    assert_eq!((symbols, period, from), (vec!["X".into()], 1, 0));
}

#[test]
fn a_failure_and_no_verdict() {
    let text = "X[1] =?= L_0; L <== f(X[0],L_1)";
    assert!(matches!(decide(&read(text)), Verdict::NotUnifiable { instance: 2, .. }));
    let Failure { kind, links, .. } = sent(searched(text).solution().failure.unwrap());
    let Link { left, right, instance, reason, omitted_before, .. } = &links[1];
    assert_eq!((kind, &**left, &**right), (FailureKind::Cycle, "L_0", "f(X[0],L_1)"));
    assert_eq!((*instance, *omitted_before, reason.contains("`L`")), (1, 0, true));
    let unbegun = Search::new(&read(text)).verdict();
    assert!(matches!(unbegun, Verdict::Undecided { checked_to: 0, .. }));
    assert_eq!(unbegun.to_string(), "Undecided");
}

#[test]
fn the_papers_run() {
    let mut run = Run::new(&read(REPEATS));
    let outcome = sent(run.finish(Run::DEFAULT_BUDGET));
    let Outcome { ending, instance, earlier, .. } = outcome;
    assert_eq!(
        (ending, ending.claim(), instance, earlier),
        (Ending::MuFound, Some(true), 4, Some(2))
    );
    assert_eq!(disagreement(&outcome, Verdict::Unifiable), None);
    assert!(run.extend(5, Run::DEFAULT_BUDGET + Run::budget_through(5)));
    assert_eq!((run.note(), run.stab(), run.has_failed()), (None, 3, false));
    assert_eq!((run.store_sizes().len(), Run::LAST_INSTANCE), (6, 100_000));

    let first: Instance = sent(run.instance(1).unwrap());
    assert_eq!(first.store, ["L_1 =?= f(X[0],X[0])", "Y[0] =?= f(X[0],X[0])", "Y[0] =?= L_1"]);
    assert_eq!(first.step_substitution, pairs(&[("L_1", "f(f(X[1],X[1]),L_2)")]));
    let Comparison { later, earlier, mu, .. } = sent(run.compare(2, 4).unwrap());
    assert_eq!((later, earlier), (4, 2));
    assert_eq!(mu.unwrap(), pairs(&[("L_4", "L_2"), ("X[3]", "X[1]"), ("X[2]", "X[0]")]));

    let Change { id, before, fate, .. } = sent(run.changes(1).unwrap().remove(0));
    assert_eq!((id, before.unwrap(), fate), (0, "L_0 =?= f(Y[0],Y[0])".into(), Fate::Decomposed));
    let derivation: Derivation = sent(run.derivation(1).unwrap());
    let Step { rule, premises, conclusions, .. } = derivation.steps[0].clone();
    assert_eq!((rule, premises, conclusions), (Inference::Decomposition, vec![0], vec![1, 2]));
    let Configuration { store, active, .. } = derivation.configuration(1);
    assert_eq!((store, active, rule.to_string()), (vec![], vec![1, 2], "Decomposition".into()));

    let whole: Trace = trace(&read(REPEATS), 5, Run::DEFAULT_BUDGET);
    assert_eq!((whole.outcome, &whole.instances[1], &*whole.problem), (outcome, &first, REPEATS));
}

#[test]
fn one_instance_and_theorem_1() {
    let Unfolded { equations, unifier, failure, .. } = sent(unfold(&read(REPEATS), 1).unwrap());
    assert_eq!((equations, failure), (vec!["f(f(X[0],X[0]),L_1) =?= f(Y[0],Y[0])".into()], None));
    assert_eq!(unifier.unwrap(), ["L_1 := f(X[0],X[0])", "Y[0] := f(X[0],X[0])"]);
    assert!(matches!(unfold(&read(REPEATS), u64::MAX), Err(TooLarge { .. })));

    let uniform = read("L_2 =?= X[3]; L <== f(X[0],X[1],L_2)");
    let Primitive { problem, exact, obstacles, renamings, .. } = sent(primitive(&uniform).unwrap());
    assert_eq!(problem, "L_1 =?= Xr1[1]\nL <== f(Xr0[0],Xr1[0],L_1)\n");
    assert_eq!((exact, obstacles), (true, vec![]));
    assert_eq!(renamings, pairs(&[("X[2k]", "Xr0[k]"), ("X[2k+1]", "Xr1[k]")]));
    let simple = read("L_0 =?= a; L <== f(L_1,L_2)");
    assert_eq!(primitive(&simple), Err(PrimitiveError::NotUniform(Class::Simple)));
}
