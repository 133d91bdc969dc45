//! A program written against the second release, which uses all that it added to the API. Never
//! change it: it must compile and pass with every later one.

use schunif::check::{self, Certificate, Flaw, MAX_CERTIFICATE_BYTES, Place, Refusal};
use schunif::exercise::{
    Guess, Hindrance, Judgement, Mistake, judge_mu, judge_unifier, judge_verdict, read_bindings,
};
use schunif::explain::{Explain, Phrase, Sentence};
use schunif::syntax::{self, Convention, Edit, Highlight, Name, Notation, Outline, Reading, Style};
use schunif::typed::{
    self, Approach, Cells, Comparison, Configuration, Consequence, CoqProof, Derivation,
    Disagreement, Ending, Failure, Folding, Generality, Hazard, Inference, Instance, LiveState,
    Method, NoCoqProof, NoUnifier, Obstacle, Outcome, Outlook, Preparation, Primitive,
    PrimitiveError, Progress, Proof, Reason, Run, Search, Solution, Source, Step, Stop, Textbook,
    TextbookRule, TextbookStep, TooLarge, Tried, Unfolded, Unifier, Verdict,
};
use schunif::{
    Binding, Class, Conflict, Equation, FailureKind, Family, Formula, Index, InvalidProblem, Piece,
    Problem, Renaming, Rule, Sign, Substitution, Term, Variable, decide,
};

const REPEATS: &str = "L_0 =?= f(Y[0],Y[0]); L <== f(f(X[0],X[0]),L_1)";
const FAILS: &str = "X[1] =?= L_0; L <== f(X[0],L_1)";

fn read(text: &str) -> Problem {
    text.parse().unwrap()
}

fn searched(text: &str) -> Search {
    let mut search = Search::new(&read(text));
    assert_eq!(search.run(Search::DEFAULT_BUDGET), search.verdict());
    search
}

fn x(index: u64) -> Variable {
    Variable::ordinary("X", index)
}

/// A program may give its own functions the names of the modules that it imports.
fn check(text: &str, certificate: &Certificate) -> Result<Verdict, Refusal> {
    check::check(&read(text), certificate)
}

fn decide(text: &str) -> Verdict {
    decide::decide(&read(text))
}

#[test]
fn terms_and_formulas() {
    let call = Variable::recursive("L", 1);
    assert_eq!((call.name(), call.index(), call.is_recursive()), ("L", Some(1), true));
    assert_eq!((x(1).shifted(2), Variable::plain("x").index()), (x(3), None));

    let body = Term::function("f", [x(0).into(), call.into()]);
    assert_eq!((body.name(), body.size(), body.args()[0].as_variable()), ("f", 3, Some(&x(0))));
    assert_eq!((body.subterms().count(), body.variables().count()), (3, 2));
    assert_eq!(body.substitute(|_| Some(Term::constant("a"))).to_string(), "f(a,a)");
    assert_eq!(body.shifted(1).abridged(1).to_string(), "f(…)");

    let equation = Equation::new(x(1), Variable::recursive("L", 0));
    assert_eq!(equation.sides(), [&equation.left, &equation.right]);
    assert_eq!(equation.map(Term::clone).abridged(9), equation);
    let rule = Rule::new("L", body);
    let problem = Problem::new([equation.clone()], [rule.clone()]).unwrap();
    assert_eq!((problem.equations(), problem.rules()), (vec![equation], vec![rule.clone()]));
    assert_eq!((&problem, &*rule.name, rule.body.size()), (&read(FAILS), "L", 3));
    assert_eq!(problem.instance(1).unwrap()[0].to_string(), "X[1] =?= f(X[0],L_1)");
    assert_eq!(Problem::new([], []), Err(InvalidProblem::NoEquation));

    let formula = Formula::new(x(2), Sign::Binds, Term::constant("a")).abridged(9);
    let Some(Piece::Variable(_, index)) = formula.pieces().next() else { panic!() };
    assert_eq!(index.map(Index::counts), Some(false));
    assert_eq!((formula.terms().count(), formula.sides().0), (2, Formula::from(&x(2))));
    assert_eq!(Notation::Paper.typeset(&formula), "X₂ := a");
}

#[test]
fn reading() {
    let problem = read("f(x) = f(a)");
    let Reading { convention, variables, constants, .. } = problem.reading().unwrap().clone();
    assert_eq!((convention, variables), (Convention::Textbook, vec!["x".into()]));
    assert_eq!(constants, ["a"]);
    let json = serde_json::to_value(problem.annotate(Verdict::Unifiable)).unwrap();
    assert_eq!(json["reading"]["convention"], "textbook");

    let errors = "f(x = f(a)".parse::<Problem>().unwrap_err();
    let error = &errors.diagnostics()[0];
    assert!(matches!(error.reason(), Some(syntax::Reason::Unclosed { open: '(', .. })));
    let Edit { span, replacement, label, .. } = error.edits[0].clone();
    assert_eq!((span, &*replacement, label.is_empty()), (3..3, ")", false));
    assert_ne!(syntax::Role::Constant, syntax::Role::Variable);

    let Outline { highlights, names, .. } = syntax::outline("X[3] = a");
    let Highlight { span, style, variable, is_in_rule, .. } = highlights[0].clone();
    assert_eq!((span, style, variable, is_in_rule), (0..4, Style::Variable, Some(x(3)), false));
    let Name { text, style, .. } = &names[1];
    assert_eq!((&**text, *style), ("a", Style::Constant));
}

#[test]
fn a_proof_and_its_unifier() {
    let search = searched(REPEATS);
    let Solution::Unifiable(proof) = search.solution() else { panic!() };
    let Proof { method, rounds, pace, cut, fold, states, repeat, cells, .. } = *proof;
    assert_eq!((method, pace, cut), (Method::Lockstep, vec![], None));
    assert_eq!((fold, cells), (None::<Folding>, None::<Cells>));
    let LiveState { round, bindings, .. } = states[0].clone();
    assert_eq!((round, bindings), (0, read(REPEATS).equations()));
    assert!(matches!(repeat, Some(Comparison { later, obstacle: None, .. }) if later == rounds));

    let Unifier { substitution, generality, is_triangular, .. } = search.unifier().unwrap();
    assert_eq!((generality, is_triangular), (Generality::MostGeneral, true));
    let Substitution { bindings, families, .. } = &substitution;
    let Family { first, stride, drift, .. } = families[0].clone();
    assert_eq!((families[0].at(0), stride, drift, bindings.len()), (first.abridged(9), 1, 1, 1));
    let Binding { variable, value, .. } = families[0].at(4);
    assert_eq!(substitution.get(&variable), Some(substitution.apply(&x(4).into())));
    assert_eq!(value.to_string(), "f(X[5],X[5])");

    let theorem: CoqProof = search.coq_proof(Search::DEFAULT_BUDGET).unwrap();
    assert!(theorem.to_file(|_| Some("")).unwrap().contains("Theorem verdict"));
}

#[test]
fn a_failure_and_no_verdict() {
    let solution = searched(FAILS).solution();
    assert_eq!(solution.verdict(), decide(FAILS));
    let Solution::NotUnifiable(failure) = solution else { panic!() };
    let words: Sentence = failure.explain().then(" So ").then(&x(1));
    assert_eq!(words.phrases().last(), Some(&Phrase::Formula(Formula::from(&x(1)))));
    let Failure { instance, conflict, consequences, .. } = failure;
    assert_eq!(
        (instance, conflict.kind(), conflict),
        (2, FailureKind::Cycle, Conflict::Cycle(x(1)))
    );
    let Consequence { equation, instance, source, omitted_before, .. } = consequences[1].clone();
    assert_eq!(equation.to_string(), "L_0 =?= f(X[0],L_1)");
    assert_eq!((instance, source, omitted_before), (1, Source::Rule("L".into()), 0));

    let unbegun = Search::new(&read(FAILS));
    let Solution::Undecided(Progress { checked_to, outlook, tried, .. }) = unbegun.solution()
    else {
        panic!()
    };
    let Tried { approach, count, stop, .. } = tried[0];
    assert_eq!((checked_to, outlook), (0, Outlook::Open));
    assert_eq!((approach, count, stop), (Approach::Refuting, 1, Stop::Budget));
    assert_eq!(unbegun.unifier(), Err(NoUnifier::Undecided));
    assert_eq!(unbegun.coq_proof(0), Err(NoCoqProof::Undecided));

    let text = decide::Search::new(&read(FAILS));
    let decide::Tried { approach, stop, summary, .. } = text.solution().tried.remove(0);
    assert_eq!((approach, stop), (decide::Approach::Refuting, decide::Stop::Budget));
    assert_eq!((summary, None::<decide::Cells>), (tried[0].explain().to_string(), None));
    assert!(text.certificate().is_none() && text.coq_proof(0).is_err());
}

#[test]
fn certificates() {
    let json = searched(FAILS).certificate().unwrap().to_json();
    let certificate = Certificate::from_json(json.as_bytes()).unwrap();
    assert_eq!(check(FAILS, &certificate), Ok(decide(FAILS)));
    let Refusal { place, .. } = check(REPEATS, &certificate).unwrap_err();
    assert!(matches!(place, Place::Step(_) | Place::End));
    let refusal = check::check_within(&read(FAILS), &certificate, 0).unwrap_err();
    assert_eq!(refusal.flaw, Flaw::OverBudget);
    assert_eq!((check::DEFAULT_BUDGET, MAX_CERTIFICATE_BYTES), (16_000_000, 128 << 20));
}

#[test]
fn the_papers_run() {
    let mut run = Run::new(&read(REPEATS));
    let outcome = run.finish(Run::DEFAULT_BUDGET);
    assert_eq!((outcome.ending(), outcome.earlier()), (Ending::MuFound, Some(2)));
    let disagreement = Disagreement::between(outcome.ending(), decide(FAILS)).unwrap();
    assert_eq!(disagreement, Disagreement::WronglyYes { instance: 2 });
    assert!(disagreement.explain_with("Why.".into()).to_string().contains("Why."));
    let Outcome { instance, reason, .. } = outcome;
    assert_eq!((instance, reason), (4, Reason::MuFound { earlier: 2 }));

    assert!(run.extend(5, Run::DEFAULT_BUDGET + Run::budget_through(5)));
    assert_eq!((run.problem(), run.preparation()), (&read(REPEATS), None::<&Preparation>));
    assert_eq!((run.stab(), run.has_failed(), run.store_sizes().len()), (3, false, 6));
    assert_eq!(Run::LAST_INSTANCE, 100_000);

    let Instance { instance, store, irrelevant, future_relevant, eq, .. } =
        run.instance(0).unwrap();
    assert_eq!((instance, store, eq), (0, read(REPEATS).equations(), Renaming::default()));
    assert_eq!((irrelevant, future_relevant), (vec![], vec![]));
    let Instance { normalized, step_substitution, variables, stability_bound, .. } =
        run.instance(0).unwrap();
    assert_eq!((normalized.len(), step_substitution.len()), (1, 1));
    assert_eq!((variables, stability_bound), (2, None));

    let Comparison { later_store, earlier_store, mu, .. } = run.compare(2, 4).unwrap();
    let mu = mu.unwrap();
    assert_eq!((mu.get(&x(3)), mu.pairs.len()), (Some(&x(1)), 3));
    assert_eq!(later_store[0].map(|side| mu.to_substitution().apply(side)), earlier_store[0]);
    assert_eq!(run.compare(2, 2).unwrap().obstacle, Some(Obstacle::SameInstance));

    let derivation = run.derivation(1).unwrap();
    let Configuration { store, active, .. } = derivation.configuration(1);
    let Derivation { equations, given, steps, failure, .. } = derivation;
    let Step { rule, .. } = steps[0];
    assert_eq!((store, active, rule), (vec![], vec![1, 2], Inference::Decomposition));
    assert_eq!(
        (equations[1].to_string(), given, failure),
        ("f(X[0],X[0]) =?= Y[0]".into(), 1, None)
    );
}

#[test]
fn one_instance_the_textbook_and_theorem_1() {
    let Unfolded { instance, equations, unifier, .. } = typed::unfold(&read(FAILS), 2).unwrap();
    assert_eq!((instance, equations.len(), unifier), (2, 1, Err(Conflict::Cycle(x(1)))));
    assert!(matches!(typed::unfold(&read(FAILS), u64::MAX), Err(TooLarge { .. })));

    let Textbook { steps, is_finished, .. } = typed::textbook(&read("a = b"), 9);
    let TextbookStep { rule, position, equations, .. } = steps[0].clone();
    assert_eq!((rule, rule.fails(), position, is_finished), (TextbookRule::Clash, true, 0, true));
    assert_eq!(equations, read("a = b").equations());

    let primitive = typed::primitive(&read("L_1 = a; L <== f(X[0],L_2)")).unwrap();
    assert!(!primitive.is_exact());
    let Primitive { problem, hazards, renamings, .. } = primitive;
    assert!(matches!(hazards[..], [Hazard::OffStep { step: 2, .. }]));
    assert_eq!((problem.class(), renamings[0].stride), (Class::Primitive, 2));
    let simple = read("L_0 =?= a; L <== f(L_1,L_2)");
    assert_eq!(typed::primitive(&simple), Err(PrimitiveError::NotUniform(Class::Simple)));
}

#[test]
fn exercises() {
    let judge = |guess| judge_verdict(&read(FAILS), &searched(FAILS).solution(), guess);
    assert_eq!(judge(Guess::FailsAt(2)), Judgement::Right);
    assert_eq!(judge(Guess::FailsAt(3)), Judgement::Wrong(Mistake::NotFirst(3)));
    assert!(matches!(judge(Guess::Unifiable), Judgement::Wrong(_)));

    let problem = read("f(x) = f(a)");
    let answer = read_bindings(&problem, "x := a").unwrap();
    assert_eq!(judge_unifier(&problem, 0, Some(&answer)), Judgement::Right);

    let unbegun = Run::new(&read(REPEATS));
    let judgement = judge_mu(&unbegun, 4, 2, &Renaming::from_iter([(x(3), x(1))]));
    assert!(matches!(judgement, Judgement::Unknown(Hindrance::NoStore(_))));
}
