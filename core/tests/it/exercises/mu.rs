//! Which renaming μ turns one store into another?

use proptest::prelude::*;
use proptest::sample::Index;
use schunif::{
    Binding, Equation, Explain, Hindrance, Judgement, Mistake, Run, Term, Variable, judge_mu,
    read_bindings,
};

use crate::generate::{holds_for_enough, problems, seeded};
use crate::{BUDGET, example, problem};

/// Store n is `L_n =?= R_n`, `R_n =?= L_n`, `X[n] =?= a` and `X[n+1] =?= a`.
const TWINS: &str = "L_0 =?= R_0; L <== f(g(X[0],X[2]),L_1); R <== f(g(a,a),R_1)";
/// Store n binds `Z[n+2]` to `g(X[n])`, and likewise the two before, whose `X` is not future relevant.
const FADING: &str =
    "L_0 =?= R_0; L <== f(h(Z[0],Z[3],X[0]),L_1); R <== f(h(Z[0],g(X[1]),X[0]),R_1)";

fn judge(text: &str, later: u64, earlier: u64, answer: &str) -> Judgement {
    let mut run = Run::new(&problem(text));
    run.extend(later, Run::DEFAULT_BUDGET);
    let pair = |it: Binding| (it.variable, it.value.as_variable().unwrap().clone());
    let bindings = read_bindings(run.problem(), answer).unwrap().bindings;
    judge_mu(&run, later, earlier, &bindings.into_iter().map(pair).collect())
}

/// The judgement on `TWINS` at instances 4 and 2, if `L` and `R` are renamed rightly.
fn twins(rest: &str) -> Judgement {
    judge(TWINS, 4, 2, &format!("L_4 ↦ L_2, R_4 ↦ R_2, {rest}"))
}

fn x(index: u64) -> Variable {
    Variable::ordinary("X", index)
}

/// One answer for each mistake, with that mistake.
fn mistakes() -> Vec<(Judgement, Mistake)> {
    let is_a = |index| Equation::new(x(index), Term::constant("a"));
    let [l, r] = [("L", 4), ("R", 2)].map(|(name, index)| Variable::recursive(name, index));
    let faded =
        "L_8 ↦ L_4, R_8 ↦ R_4, Z_8 ↦ Z_6, X_6 ↦ X_4, Z_9 ↦ Z_5, X_7 ↦ X_3, Z_10 ↦ Z_4, X_8 ↦ X_2";
    vec![
        (twins("X_4 ↦ X_2, X_5 ↦ X_3, X_6 ↦ X_4"), Mistake::Absent(x(6))),
        (judge(TWINS, 4, 2, "L_2 ↦ L_4, R_2 ↦ R_4, X_2 ↦ X_4, X_3 ↦ X_5"), Mistake::Backwards),
        (twins("X_4 ↦ X_2"), Mistake::NoCounterpart { binding: is_a(5), image: is_a(5) }),
        (
            twins("X_4 ↦ X_1, X_5 ↦ X_2"),
            Mistake::NoCounterpart { binding: is_a(4), image: is_a(1) },
        ),
        (twins("X_4 ↦ X_2, X_5 ↦ X_2"), Mistake::NotOneToOne(x(4), x(5))),
        (
            judge(TWINS, 4, 2, "L_4 ↦ R_2, R_4 ↦ L_2, X_4 ↦ X_2, X_5 ↦ X_3"),
            Mistake::OtherSequence(l, r),
        ),
        (
            judge(TWINS, 3, 2, "L_3 ↦ L_2, R_3 ↦ R_2, X_3 ↦ X_2, X_4 ↦ X_3"),
            Mistake::MovesShared(x(3)),
        ),
        (judge(FADING, 8, 4, faded), Mistake::LosesRelevance(x(8), x(2))),
    ]
}

#[test]
fn every_mu_passes_and_not_only_the_one_found() {
    assert_eq!(twins("X_4 ↦ X_2, X_5 ↦ X_3"), Judgement::Right);
    assert_eq!(twins("X_5 ↦ X_2, X_4 ↦ X_3"), Judgement::Right);
    assert_eq!(judge(TWINS, 3, 2, "L_3 ↦ L_2, R_3 ↦ R_2, X_4 ↦ X_2"), Judgement::Right);
}

#[test]
fn each_condition_on_mu_has_its_mistake() {
    for (judged, mistake) in mistakes() {
        assert_eq!(judged, Judgement::Wrong(mistake));
    }
}

#[test]
fn without_two_stores_that_match_nothing_is_judged() {
    assert_eq!(judge(TWINS, 1, 0, ""), Judgement::Unknown(Hindrance::NoMu));
    assert_eq!(
        judge(&example("late-clash"), 14, 2, ""),
        Judgement::Unknown(Hindrance::NoStore(14))
    );
}

#[test]
fn the_mu_that_is_found_passes_and_fails_with_one_image_changed() {
    let cases = (problems(), 1..8_u64, any::<(Index, Index)>());
    holds_for_enough(seeded(16, 1_000), cases, 100, |(text, later, (earlier, changed))| {
        let earlier = earlier.index(later as usize) as u64;
        let mut run = Run::new(&problem(&text));
        run.extend(later, BUDGET);
        let mu = run.compare(later, earlier).and_then(|comparison| comparison.mu);
        let Some(mut mu) = mu.filter(|mu| !mu.pairs.is_empty()) else { return false };
        assert_eq!(judge_mu(&run, earlier, later, &mu), Judgement::Right);

        let (_, image) = changed.get_mut(&mut mu.pairs);
        *image = image.shifted(1);
        assert!(matches!(judge_mu(&run, earlier, later, &mu), Judgement::Wrong(_)));
        true
    });
}

#[test]
fn wording() {
    let unknown = [Hindrance::NoMu, Hindrance::NoStore(14)].map(Judgement::Unknown);
    let all = mistakes().into_iter().map(|(judged, _)| judged).chain(unknown);
    insta::assert_snapshot!(all.map(|it| format!("{}\n", it.explain())).collect::<String>());
}
