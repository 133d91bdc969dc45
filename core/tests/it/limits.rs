//! Each limit, just inside and just outside. The stack is small, so that recursion would show.

use schunif::json::{Run, Search, primitive, trace, unfold};
use schunif::{
    MAX_TEXT_BYTES, NoUnifier, Notation, PrimitiveError, Problem, Reason, TooLarge, Verdict,
};

use crate::{example, problem};

/// Puts a uniform problem whose instance 3 unifies through everything, and returns the verdict.
fn exercise(text: String) -> Verdict {
    let everything = move || {
        let problem = problem(&text);
        let lines = problem.equations().len() + problem.rules().len();
        let statements = |text: &str| text.lines().filter(|it| !it.contains("variables")).count();
        assert_eq!(statements(&problem.print(Notation::Latex)), lines);
        assert_eq!(statements(&primitive(&problem).unwrap().problem), lines);
        assert_eq!(unfold(&problem, 3).unwrap().failure, None);
        let mut search = Search::new(&problem);
        let verdict = search.run(Search::DEFAULT_BUDGET);
        let trace = trace(&problem, 2, Run::DEFAULT_BUDGET / 10);
        assert_eq!(
            [trace.verdict, search.unifier().verdict, search.solution().verdict],
            [verdict; 3]
        );
        verdict
    };
    std::thread::Builder::new().stack_size(96 << 10).spawn(everything).unwrap().join().unwrap()
}

fn refusal(text: &str) -> Reason {
    text.parse::<Problem>().unwrap_err().diagnostics()[0].reason().unwrap().clone()
}

#[test]
fn nesting() {
    let nested =
        |depth| format!("L_0 = {}Y[0]{}\nL <== g(L_1)", "g(".repeat(depth), ")".repeat(depth));
    assert_eq!(exercise(nested(2_000)), Verdict::Unifiable);
    assert_eq!(refusal(&nested(2_001)), Reason::TooDeep);
    for link in ["a * ", "a -> ", "¬"] {
        let chain = |length| format!("X[0] = {}a", link.repeat(length));
        assert_eq!(exercise(chain(2_000)), Verdict::Unifiable);
        let printed = problem(&chain(2_000)).to_string();
        assert_eq!(problem(&printed).to_string(), printed);
        assert_eq!(refusal(&chain(2_001)), Reason::TooDeep);
    }
}

#[test]
fn indices() {
    let far = |index: &str| format!("L_{index} = f(X[{index}],L_0)\nL <== f(X[{index}],L_{index})");
    assert!(!matches!(exercise(far("1000000000")), Verdict::NotUnifiable { .. }));
    for index in ["1000000001", "99999999999999999999999"] {
        assert_eq!(refusal(&far(index)), Reason::IndexTooLarge);
    }
}

#[test]
fn text() {
    let mut text: String = (0..40_000).map(|i| format!("X[{i}] = f(X[{}],a)\n", i + 1)).collect();
    text += &"#".repeat(MAX_TEXT_BYTES - text.len());
    assert_eq!(refusal(&format!("{text} ")), Reason::TooLong);
    assert_eq!(exercise(text), Verdict::Unifiable);
}

#[test]
fn a_failure_out_of_reach_is_undecided() {
    let verdict = problem("X[900000000] =?= L_0; L <== f(X[0],L_1)").decide();
    assert!(matches!(verdict, Verdict::Undecided { .. }), "{verdict:?}");
}

#[test]
fn an_exponential_term_prints_elided() {
    let doubling = problem("L_0 =?= X[0]; L <== f(L_1,L_1)");
    let unfolded = unfold(&doubling, 1_000).unwrap();
    assert!(unfolded.equations[0].contains('…') && unfolded.equations[0].len() < 100_000);
    assert!(matches!(unfold(&doubling, u64::MAX), Err(TooLarge { .. })));
}

fn list(count: usize, between: &str, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect::<Vec<_>>().join(between)
}

#[test]
fn many_chains_of_a_wide_rule() {
    let chains = |count, step, apart| {
        let starts = list(count, ",", |i| format!("L_{i}"));
        let mentions = list(count, ",", |i| format!("X[{}]", i * apart));
        problem(&format!("Y[0] = h({starts}); L <== f({mentions},L_{step})")).decide()
    };
    assert_eq!(chains(800, 1, 1), Verdict::Unifiable);
    assert!(!matches!(chains(20_000, 1_000_000_000, 20_000), Verdict::NotUnifiable { .. }));
}

#[test]
fn many_steps() {
    let rules =
        list(6_000, "\n", |i| format!("A{i}_0 = Y[{i}]; A{i} <== f(X{i}[0],A{i}_{})", i + 2));
    let result = primitive(&problem(&rules)).unwrap();
    assert!(result.exact && result.renamings.len() == 6_000);
}

#[test]
fn many_steps_over_one_symbol() {
    let rules =
        |count| list(count, "\n", |i| format!("A{i}_0 = Y[{i}]; A{i} <== f(X[0],A{i}_{})", i + 2));
    assert_eq!(primitive(&problem(&rules(100))).unwrap().renamings.len(), 100);
    assert_eq!(primitive(&problem(&rules(6_000))), Err(PrimitiveError::TooManySplits));
}

#[test]
fn a_long_name_is_elided_with_its_term() {
    let text = format!("L_0 = Y[0]; L <== f({},L_1,L_1)", "n".repeat(900_000));
    assert!(unfold(&problem(&text), 20).unwrap().equations[0].len() < 2_000_000);
}

#[test]
fn an_argument_repeated_many_times_is_spelt_once() {
    let (wide, repeated) =
        (list(100_000, ",", |_| "a".into()), list(40_000, ",", |_| "Y[0]".into()));
    let text = format!("Y[0] = g({wide}); L_0 = h(f({repeated}),Z[0]); L <== h(X[0],L_1)");
    let mut search = Search::new(&problem(&text));
    search.run(Search::DEFAULT_BUDGET);
    assert_eq!(search.solution().proof.unwrap().states[0].bindings, ["L_0 =?= h(f(…),Z[0])"]);
}

#[test]
fn a_unifier_of_gigabytes_is_declined() {
    let bottom = list(60_000, ",", |i| format!("X[{i}]"));
    let peel = list(1_990, "\n", |i| format!("Y[{i}] = g(Y[{}])", i + 1));
    let mut search = schunif::Search::new(&problem(&format!(
        "Y[0] = {}h({bottom}){}\n{peel}",
        "g(".repeat(1_990),
        ")".repeat(1_990)
    )));
    assert_eq!(search.run(Search::DEFAULT_BUDGET), Verdict::Unifiable);
    assert_eq!(search.unifier(), Err(NoUnifier::TooLong));
}

#[test]
fn arguments_count_against_a_budget() {
    let wide = |count| {
        problem(&format!(
            "L_0 = L_1; Y[900] = Y[900]; L <== f({},L_1)",
            list(count, ",", |_| "a".into())
        ))
    };
    let reached = |count| Run::new(&wide(count)).finish(100_000).instance;
    assert!(reached(1) > 100 && reached(3_000) < 10, "{}, {}", reached(1), reached(3_000));
    assert!(wide(1).instance(3_000).is_ok());
    assert!(matches!(wide(3_000).instance(3_000), Err(TooLarge { .. })));
}

#[test]
fn asking_for_more_instances_gives_growing_stores_no_more_budget() {
    let reached = |name, through| {
        let trace = trace(&problem(&example(name)), through, 10_000);
        (trace.instances.len(), trace.cut_short)
    };
    assert_eq!(reached("store-repeats", 1_000), (1_001, false));
    let (stores, is_cut_short) = reached("halving", 1_000);
    assert!(stores < 200 && is_cut_short, "{stores}");
    assert_eq!(reached("halving", 100_000), (stores, true));
}

#[test]
fn errors_past_the_first_hundred_are_counted() {
    let errors = ")\n".repeat(130).parse::<Problem>().unwrap_err();
    let lines: Vec<_> = errors.diagnostics().iter().map(|error| error.line).collect();
    assert_eq!((lines, errors.omitted()), (Vec::from_iter(1..=100), 30));
    assert!(errors.to_string().ends_with("\nand 30 more"));
}

#[test]
fn an_unclosed_quote_spoils_only_its_line() {
    let errors = "x = ’a ’b\nx = ’c’".parse::<Problem>().unwrap_err();
    assert_eq!(errors.diagnostics().iter().map(|error| error.line).collect::<Vec<_>>(), [1]);
}
