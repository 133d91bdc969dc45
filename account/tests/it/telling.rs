//! What is said, whatever the format.

use schunif::{Search, Term};
use schunif_account::{Block, Budget, Finding, Findings, Format, Room, Subject};

use crate::{LATE_CLASH, LATE_CYCLE, OPEN, findings, solution, told};

#[test]
fn worked_solutions() {
    for (name, text) in [
        ("repeat", include_str!("../../../examples/04-store-repeats.su")),
        ("hidden_cycle", LATE_CYCLE),
        ("paper_gives_up", include_str!("../../../examples/13-growing-store.su")),
        ("two_reasons", "f(x,a) = f(g(x),b)"),
    ] {
        insta::assert_snapshot!(name, solution(text, Format::Text));
    }
}

#[test]
fn one_failure_met_twice_is_one_reason() {
    for text in ["f(x,x) = f(a,b)", "f(x,y) = f(g(y),g(x))", LATE_CLASH, LATE_CYCLE] {
        assert!(!solution(text, Format::Text).contains("second reason"), "{text}");
    }
}

#[test]
fn the_run_and_the_verdict_say_so_if_their_reasons_differ() {
    let findings = findings("L_0 = f(g(X[0]),b); L <== f(X[0],h(L_1))");
    assert_eq!(findings.summary().second_reason, None);
    let other = schunif::Conflict::Clash(Term::constant("c"), Term::constant("d"));
    assert!(findings.failure_of_run(1, Some(&other)).to_string().contains("second reason"));
    assert!(findings.failure_of_run(0, Some(&other)).to_string().contains("this instance unifies"));
}

#[test]
fn an_instance_without_a_store_tells_its_failure() {
    let findings = findings(LATE_CLASH);
    for instance in [14, 99] {
        assert!(told(&findings, Subject::Instance(instance)).starts_with("Instance 14 fails: "));
    }
    assert!(told(&findings, Subject::Unfolded(13)).contains("but instance 14 fails"));
    assert!(
        told(&findings, Subject::Unfolded(20)).contains(&findings.summary().reason.to_string())
    );
}

#[test]
fn a_paused_search_has_not_run_out_of_budget() {
    let mut findings = Findings::new(OPEN.parse().unwrap());
    for (granted, is_paused) in [(50_000, true), (100_000, false)] {
        findings.search_within(Budget { granted, limit: 100_000 });
        let Finding::CheckedTo(checked) = findings.finding() else { panic!("it is open") };
        let (reason, tried) =
            (findings.summary().reason.to_string(), told(&findings, Subject::Evidence));
        assert!(reason.contains(&format!("up to {checked} ")), "{reason}");
        assert!(tried.contains(&format!("none up to instance {checked}")), "{tried}");
        assert_eq!(
            (reason.starts_with("Stopped"), tried.contains("budget ran out")),
            (is_paused, !is_paused)
        );
    }
}

#[test]
fn a_long_table_says_what_it_leaves_out() {
    let mut findings = findings(include_str!("../../../examples/14-halving.su"));
    assert!(findings.extend(100, Search::DEFAULT_BUDGET));
    let table = told(&findings, Subject::Stores(100));
    assert!(
        table.contains("Instances 6 to 97 are left out.") && table.contains(" more\n"),
        "{table}"
    );
    assert!(
        told(&findings, Subject::Stores(500))
            .contains("halted after 101 stores, short of instance 500")
    );
}

fn random_term(rng: &mut fastrand::Rng, depth: u32) -> String {
    match rng.u32(..if depth == 0 { 6 } else { 12 }) {
        leaf @ ..6 => ["a", "b", "w", "x", "y", "z"][leaf as usize].into(),
        ..8 => format!("g({})", random_term(rng, depth - 1)),
        _ => format!("f({},{})", random_term(rng, depth - 1), random_term(rng, depth - 1)),
    }
}

#[test]
fn the_steps_of_a_random_problem_end_as_its_verdict_does() {
    let mut rng = fastrand::Rng::with_seed(18);
    let (mut unified, mut twofold) = (0, 0);
    for _ in 0..2_000 {
        let [s, t, u, v] = [(); 4].map(|()| random_term(&mut rng, 2));
        let text = format!("f({s},{t}) = f({u},{v})");
        let findings = findings(&text);
        let (summary, last) = (findings.summary(), findings.steps().0.pop().unwrap());
        assert_eq!(last.title == "Solved", summary.finding == Finding::Unifiable, "{text}");

        let is_clash = summary.reason.to_string().contains("to equal");
        let says_two = last.caption.to_string().contains("second reason");
        assert_eq!(summary.second_reason.is_some(), says_two, "{text}");
        assert!(
            says_two || last.title == "Solved" || is_clash == (last.title == "Clash"),
            "{text}"
        );
        twofold += usize::from(says_two);

        let Ok(unifier) = findings.unifier() else { continue };
        let blocks = findings.chapter(Subject::Unifier, Room::FILE).unwrap().blocks;
        let Block::Lists(lists) = &blocks[1] else { panic!("{blocks:?}") };
        let right = unifier.substitution.apply(&findings.problem().equations()[0].right);
        assert_eq!(lists[1].listing.rows, [(&right).into()], "{text}");
        unified += 1;
    }
    assert!(unified > 100 && twofold > 20, "{unified} and {twofold}");
}

#[test]
fn the_unified_term_has_the_values_of_anonymous_variables() {
    for (text, unified) in [
        ("?- f(_) = f(a).", "f(a)"),
        ("?- [H|_] = [a,b,c].", "[a,b,c]"),
        ("?- f(X,_) = f(g(_),b).", "f(g(_2),b)"),
    ] {
        let told = solution(text, Format::Text);
        assert!(told.contains(&format!("Unified term:\n  {unified}\n")), "{told}");
        assert!(!told.contains("equal already") && !told.contains("binds no variable"), "{told}");
    }
}

#[test]
fn stores_that_match_only_when_normalized_are_said_to() {
    let reason = |text| findings(text).summary().reason.to_string();
    let two_speeds = include_str!("../../../examples/10-two-speeds.su");
    assert!(reason(two_speeds).ends_with("Both are normalized first."));
    assert!(
        reason(include_str!("../../../examples/05-running-example.su")).ends_with("renumbered.")
    );
}

#[test]
fn the_finale_does_not_deny_that_the_procedure_answers_no() {
    let findings = findings("X[40] = L_0; L <== f(X[0],L_1)");
    let caption = findings.finale(findings.last().unwrap()).remove(0).caption.to_string();
    assert!(caption.starts_with("The paper's procedure answers no"), "{caption}");
    assert!(told(&findings, Subject::Stores(0)).contains("The paper's procedure answers no"));
}

#[test]
fn steps_that_end_before_the_search_does_are_said_to_be_unconfirmed() {
    let findings = Findings::new("f(x) = f(a)".parse().unwrap());
    assert!(!findings.finding().is_decided());
    assert!(told(&findings, Subject::Steps).contains("no checked proof confirms this"));
}

#[test]
fn a_clash_of_arities_is_told_as_one() {
    let told = solution("f(x) = f(x,y)", Format::Text);
    assert!(told.contains("different numbers of arguments") && !told.contains("start differently"));
}

#[test]
fn the_stores_before_the_failure_name_its_instance() {
    assert!(
        told(&findings(LATE_CYCLE), Subject::Stores(0)).contains("first instance that fails is 5")
    );
}

#[test]
fn one_cycle_that_is_met_at_two_variables_is_said_to_be_one() {
    let steps = told(&findings("x=f(y);y=f(z);z=f(x);u=g(u)"), Subject::Steps);
    assert!(steps.contains("The same cycle goes through `x`."), "{steps}");
}

#[test]
fn a_step_names_what_a_term_is_built_with_and_not_what_is_written_first() {
    for (text, said) in [
        ("x + a = b + y", "Both sides are built with `+`, which leaves `x =?= b` and"),
        ("'a list = int list", "Both sides are built with `list`, which leaves `'a =?= int`."),
        ("(x,a) = (b,y)", "Both sides are tuples, which leaves"),
        ("[a] ~ [Int]", "Both sides are lists, which leaves `a =?= Int`."),
        ("x + a = x * a", "`x + a` and `x * a` are built differently"),
    ] {
        let solution = solution(text, Format::Text);
        let solution = solution.split_whitespace().collect::<Vec<_>>().join(" ");
        assert!(solution.contains(said), "{solution}");
    }
}
