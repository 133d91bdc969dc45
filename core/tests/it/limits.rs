//! Each limit, just inside and just outside. The stack is small, so that recursion would show.

use schunif::decide::{Search, Verdict, decide};
use schunif::paper::{Run, primitive};
use schunif::syntax::{MAX_TEXT_BYTES, Notation};
use schunif::{Problem, trace, unfold};

use crate::problem;

/// Puts a problem through everything, and returns the verdict.
fn exercise(text: String) -> Verdict {
    let everything = move || {
        let problem = problem(&text);
        assert!(!problem.print(Notation::Latex).is_empty());
        let _ = (
            primitive(&problem),
            unfold(&problem, 3),
            trace(&problem, 2, Run::DEFAULT_BUDGET / 10),
        );
        let mut search = Search::new(&problem);
        search.run(Search::DEFAULT_BUDGET);
        assert_eq!(search.unifier().verdict, search.solution().verdict);
        search.verdict()
    };
    std::thread::Builder::new().stack_size(96 << 10).spawn(everything).unwrap().join().unwrap()
}

fn refusal(text: &str) -> String {
    text.parse::<Problem>().unwrap_err().to_string()
}

#[test]
fn nesting() {
    let nested =
        |depth| format!("L_0 = {}Y[0]{}\nL <== g(L_1)", "g(".repeat(depth), ")".repeat(depth));
    assert_eq!(exercise(nested(2_000)), Verdict::Unifiable);
    assert!(refusal(&nested(2_001)).contains("limit of 2,000 nested brackets"));
}

#[test]
fn indices() {
    let far = |index: &str| format!("L_{index} = f(X[{index}],L_0)\nL <== f(X[{index}],L_{index})");
    assert!(!matches!(exercise(far("1000000000")), Verdict::NotUnifiable { .. }));
    for index in ["1000000001", "99999999999999999999999"] {
        assert!(refusal(&far(index)).contains("limit of 1,000,000,000"));
    }
}

#[test]
fn text() {
    let mut text: String = (0..40_000).map(|i| format!("X[{i}] = f(X[{}],a)\n", i + 1)).collect();
    text += &"#".repeat(MAX_TEXT_BYTES - text.len());
    assert!(refusal(&format!("{text} ")).contains("limit of 1 MiB"));
    assert_eq!(exercise(text), Verdict::Unifiable);
}

#[test]
fn a_failure_out_of_reach_is_undecided() {
    let verdict = decide(&problem("X[900000000] =?= L_0; L <== f(X[0],L_1)"));
    assert!(matches!(verdict, Verdict::Undecided { .. }), "{verdict:?}");
}

#[test]
fn an_exponential_term_prints_elided() {
    let doubling = problem("L_0 =?= X[0]; L <== f(L_1,L_1)");
    let unfolded = unfold(&doubling, 1_000).unwrap();
    assert!(unfolded.equations[0].contains('…') && unfolded.equations[0].len() < 100_000);
    assert!(unfold(&doubling, u64::MAX).unwrap_err().to_string().contains("limit of 1,000,000"));
}
