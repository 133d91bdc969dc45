//! Does every instance unify, and if not, which fails first?

use schunif::{
    Conflict, Explain, Guess, Hindrance, Judgement, Mistake, Search, Variable, judge_verdict,
    solve_instance,
};

use crate::generate::{holds_for_enough, problems, seeded};
use crate::oracle::Plain;
use crate::{BUDGET, example, problem};

const FAILS_AT_2: &str = "X[1] =?= L_0; L <== f(X[0],L_1)";

fn judge(text: &str, guess: Guess) -> Judgement {
    let problem = problem(text);
    let mut search = Search::new(&problem);
    search.run(BUDGET);
    judge_verdict(&problem, &search.solution(), guess)
}

#[test]
fn only_the_first_failing_instance_is_right() {
    let wrong = |guess, mistake| assert_eq!(judge(FAILS_AT_2, guess), Judgement::Wrong(mistake));
    let conflict = Conflict::Cycle(Variable::ordinary("X", 1));
    wrong(Guess::Unifiable, Mistake::Fails { instance: Some(2), conflict });
    let unifier = solve_instance(&problem(FAILS_AT_2), 1).unwrap().unifier.ok();
    wrong(Guess::FailsAt(1), Mistake::Unifies { instance: Some(1), unifier });
    wrong(Guess::FailsAt(3), Mistake::NotFirst(3));
    assert_eq!(judge(FAILS_AT_2, Guess::FailsAt(2)), Judgement::Right);
}

#[test]
fn an_instance_too_large_to_build_is_judged_by_the_proof() {
    let mistake = Mistake::Unifies { instance: Some(u64::MAX), unifier: None };
    let judged = judge(&example("store-repeats"), Guess::FailsAt(u64::MAX));
    assert_eq!(judged, Judgement::Wrong(mistake));
}

#[test]
fn without_a_verdict_only_what_was_checked_is_judged() {
    let far = "X[900000000] =?= L_0; L <== f(X[0],L_1)";
    let Judgement::Unknown(Hindrance::Undecided(checked_to)) = judge(far, Guess::Unifiable) else {
        panic!("the failure is out of reach")
    };
    let [last, next] = [0, 1].map(|past| judge(far, Guess::FailsAt(checked_to + past)));
    assert!(matches!(last, Judgement::Wrong(Mistake::Unifies { .. })));
    assert_eq!(next, Judgement::Unknown(Hindrance::Undecided(checked_to)));
}

#[test]
fn what_is_said_of_an_instance_agrees_with_the_oracle() {
    holds_for_enough(seeded(14, 300), (problems(), 0..4_u64), 280, |(text, instance)| {
        let plain = Plain::parse(&text);
        let found = (plain.fails(instance), instance > 0 && plain.fails(instance - 1));
        let claimed = match judge(&text, Guess::FailsAt(instance)) {
            Judgement::Right => (true, false),
            Judgement::Wrong(Mistake::NotFirst(_)) => (true, true),
            Judgement::Wrong(Mistake::Unifies { unifier: Some(_), .. }) => (false, false),
            Judgement::Unknown(_) => return false,
            other => panic!("{other:?}"),
        };
        assert_eq!(claimed, found);
        true
    });
}

#[test]
fn a_wrong_guess_is_told_no_binding_and_no_failing_instance() {
    holds_for_enough(seeded(17, 200), problems(), 150, |text| {
        let said = [Guess::Unifiable, Guess::FailsAt(0)].map(|guess| judge(&text, guess));
        let Some(wrong) = said.iter().find(|it| matches!(it, Judgement::Wrong(_))) else {
            return false;
        };
        let words = wrong.explain().to_string();
        assert!(!words.contains(['`', '1', '2', '3', '4', '5', '6', '7', '8', '9']), "{words}");
        true
    });
}

#[test]
fn wording() {
    let judged = [
        judge(FAILS_AT_2, Guess::FailsAt(2)),
        judge(FAILS_AT_2, Guess::Unifiable),
        judge(FAILS_AT_2, Guess::FailsAt(1)),
        judge(FAILS_AT_2, Guess::FailsAt(7)),
        judge(&example("store-repeats"), Guess::FailsAt(4)),
        judge(&example("store-repeats"), Guess::FailsAt(u64::MAX)),
        judge("f(x,x) = f(a,b)", Guess::Unifiable),
        judge("f(x,y) = f(a,b)", Guess::FailsAt(0)),
        judge("f(x) = f(x)", Guess::FailsAt(0)),
        Judgement::Unknown(Hindrance::Undecided(500)),
    ];
    insta::assert_snapshot!(judged.map(|it| it.explain().to_string()).join("\n"));
}
