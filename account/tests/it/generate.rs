//! Sheets of exercises, measured again from their text.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use schunif::{
    Class, Equation, FailureKind, LastStore, Problem, ProblemList, StoresByHand, Term,
    TextbookRule, solve_instance, textbook,
};
use schunif_account::{Kind, Practice, Recipe, Task};

use crate::findings;

/// The sheets that the tests of single problems share.
static SHEETS: LazyLock<Vec<(Recipe, Vec<String>)>> = LazyLock::new(|| {
    let recipes = Kind::ALL.into_iter().flat_map(|kind| {
        (1..=Recipe::MAX_LEVEL).map(move |level| Recipe { kind, level, count: 20, seed: 1 })
    });
    recipes.map(|recipe| (recipe, sheet(recipe))).collect()
});

fn sheet(recipe: Recipe) -> Vec<String> {
    let list: ProblemList = recipe.generate().unwrap().parse().unwrap();
    list.entries().map(|it| it.text.trim_end().into()).collect()
}

fn easy(count: u32, seed: u64) -> Recipe {
    Recipe { kind: Kind::Plain, level: 1, count, seed }
}

/// Each shared problem of this kind, with the two numbers in the sentence on its level.
fn problems(kind: Kind) -> impl Iterator<Item = (&'static str, [u64; 2])> {
    SHEETS.iter().filter(move |it| it.0.kind == kind).flat_map(|(recipe, sheet)| {
        sheet.iter().map(|text| (text.as_str(), band(recipe.kind, recipe.level)))
    })
}

fn band(kind: Kind, level: u8) -> [u64; 2] {
    let measure = kind.measure(level);
    let numbers = measure.split([' ', '.']).filter_map(|word| word.parse().ok());
    numbers.collect::<Vec<_>>().try_into().unwrap()
}

/// The first instance that fails when it is unfolded and unified outright, and how.
fn failure(text: &str) -> Option<(u64, FailureKind)> {
    let problem = text.parse().unwrap();
    (0..12).find_map(|at| Some((at, solve_instance(&problem, at).unwrap().unifier.err()?.kind())))
}

fn answers(sheet: &[String]) -> Vec<Option<FailureKind>> {
    sheet.iter().map(|text| failure(text).map(|it| it.1)).collect()
}

/// How many problems unify, clash and have a cycle.
fn quotas(sheet: &[String]) -> [usize; 3] {
    let answers = answers(sheet);
    [None, Some(FailureKind::Clash), Some(FailureKind::Cycle)]
        .map(|answer| answers.iter().filter(|&&it| it == answer).count())
}

#[test]
fn every_sheet_has_the_same_mix_of_answers() {
    for (recipe, sheet) in &*SHEETS {
        assert_eq!(quotas(sheet), [8, 6, 6], "{recipe:?}");
    }
    for (count, expected) in [(3, [1, 1, 1]), (4, [2, 1, 1]), (5, [2, 2, 1]), (10, [4, 3, 3])] {
        for seed in [0, u64::MAX] {
            assert_eq!(quotas(&sheet(easy(count, seed))), expected);
        }
    }
}

#[test]
fn the_place_on_the_sheet_does_not_tell_the_answer() {
    for count in [1, 3] {
        let firsts: Vec<_> = (0..12).map(|seed| sheet(easy(count, seed)).remove(0)).collect();
        assert!(!quotas(&firsts).contains(&0));
    }
    let orders: Vec<_> = SHEETS.iter().map(|(_, sheet)| answers(sheet)).collect();
    assert!((1..orders.len()).all(|at| !orders[..at].contains(&orders[at])));
}

#[test]
fn the_size_does_not_tell_the_answer() {
    let sheet = sheet(easy(200, 1));
    let answers = answers(&sheet);
    let means = [None, Some(FailureKind::Clash), Some(FailureKind::Cycle)].map(|answer| {
        let texts = sheet.iter().zip(&answers).filter(|it| *it.1 == answer).map(|it| it.0);
        let sizes: Vec<_> = texts.map(|it| it.matches(char::is_alphabetic).count()).collect();
        sizes.iter().sum::<usize>() as f64 / sizes.len() as f64
    });
    assert!(means.iter().all(|one| means.iter().all(|other| one - other < 1.0)), "{means:?}");
}

/// A lecturer may keep only the seeds, so a change here changes sheets that have been handed out.
#[test]
fn a_seed_keeps_its_sheet() {
    let sheets = Kind::ALL.map(|kind| Recipe { kind, level: 2, count: 5, seed: 1 }.generate());
    insta::assert_snapshot!(sheets.map(Result::unwrap).join("\n"));
    assert_ne!(easy(5, 1).generate(), easy(5, 2).generate());
}

#[test]
fn nothing_needs_a_caveat() {
    for (text, _) in Kind::ALL.into_iter().flat_map(problems) {
        let findings = findings(text);
        let summary = findings.summary();
        assert!(!text.contains('#') && summary.finding.is_decided(), "{text}");
        assert_eq!((summary.disagreement, summary.second_reason), (None, None), "{text}");
        assert!(findings.caveats().warnings.is_empty(), "{text}");
    }
}

#[test]
fn the_levels_do_not_overlap() {
    for kind in Kind::ALL {
        assert!((1..Recipe::MAX_LEVEL).all(|it| band(kind, it)[1] < band(kind, it + 1)[0]));
    }
}

/// Whether laying one term over the other shows a clash, or a variable inside its own value.
fn fails_at_a_glance(s: &Term, t: &Term) -> bool {
    match (s.as_variable(), t.as_variable()) {
        (Some(x), _) => t.variables().any(|it| it == x),
        (None, Some(_)) => fails_at_a_glance(t, s),
        (None, None) => {
            let mut args = s.args().iter().zip(t.args());
            s.name() != t.name() || args.any(|(s, t)| fails_at_a_glance(s, t))
        }
    }
}

#[test]
fn a_plain_problem_takes_the_steps_of_its_level() {
    for (text, [least, most]) in problems(Kind::Plain) {
        let problem: Problem = text.parse().unwrap();
        let [Equation { left, right, .. }] = &problem.equations()[..] else { panic!("{text}") };
        assert!(!fails_at_a_glance(left, right), "{text}");

        let steps = textbook(&problem, 100).steps;
        assert!((least..=most).contains(&(steps.len() as u64)), "{text}");
        let mut eliminations = steps.windows(2).filter(|it| it[1].rule == TextbookRule::Eliminate);
        assert!(eliminations.any(|it| it[0].equations != it[1].equations), "{text}");
        let mut sides = steps.iter().flat_map(|it| &it.equations).flat_map(Equation::sides);
        assert!(sides.all(|it| it.size() <= 20), "{text}");
    }
}

#[test]
fn a_schematic_problem_ends_at_the_instance_of_its_level() {
    for (text, [least, most]) in problems(Kind::Schematic) {
        let findings = findings(text);
        let last = findings.outcome().instance;
        assert_eq!(findings.problem().class(), Class::Primitive, "{text}");
        assert!(2 <= least && (least..=most).contains(&last), "{text}");
        match failure(text) {
            Some((instance, _)) => assert_eq!(instance, last, "{text}"),
            None => assert!(findings.repeat().is_some(), "{text}"),
        }
        assert!(findings.run().store_sizes().all(|it| (1..=5).contains(&it)), "{text}");
        assert!((0..=last).all(|at| findings.hidden_failure(at).is_none()), "{text}");
    }
}

#[test]
fn the_stores_can_be_made_by_hand() {
    for (text, [least, most]) in problems(Kind::Schematic) {
        let findings = findings(text);
        let practice = Practice { task: Task::Store, instance: 0, moves: Vec::new() };
        assert!(findings.sit(practice).is_ok(), "{text}");

        let mut stores = StoresByHand::new(findings.problem(), 0).unwrap();
        while let Some(next) = stores.hint() {
            stores.make(next).unwrap();
        }
        assert!((least..=most).contains(&stores.instance()), "{text}");
        let repeats = matches!(stores.end(), Some(LastStore::Repeats(_)));
        assert_eq!(repeats, failure(text).is_none(), "{text}");
    }
}

/// `text` with each letter replaced by where it first stands, and by whether it is a constant.
fn nameless(text: &str) -> String {
    let nameless = |letter: char| match text.find(letter) {
        Some(at) if letter.is_alphabetic() => format!("<{at} {}>", "abc".contains(letter)),
        _ => letter.into(),
    };
    text.chars().map(nameless).collect()
}

/// The problem with the sides of its first equation swapped, and with its rules in either order.
fn variants(text: &str, sign: &str) -> BTreeSet<String> {
    let mut lines: Vec<_> = text.lines().map(String::from).collect();
    let mut variants = BTreeSet::new();
    for _ in 0..2 {
        let (left, right) = lines[0].split_once(sign).unwrap();
        lines[0] = format!("{right}{sign}{left}");
        let rules = lines.iter().take_while(|it| !it.contains("<==")).count();
        for _ in 0..2 {
            lines[rules..].reverse();
            variants.insert(nameless(&lines.join("\n")));
        }
    }
    variants
}

#[test]
fn no_problem_is_another_in_disguise() {
    for (kind, count, sign) in [(Kind::Plain, 300, " = "), (Kind::Schematic, 100, " =?= ")] {
        let sheet = sheet(Recipe { kind, level: 1, count, seed: 2 });
        let different: BTreeSet<_> = sheet.iter().map(|it| variants(it, sign)).collect();
        assert_eq!(different.len(), count as usize);
    }
}

#[test]
fn what_is_out_of_range_is_refused() {
    let refusal = |recipe: Recipe| recipe.generate().unwrap_err().to_string();
    assert_eq!(refusal(easy(0, 1)), "The count must be from 1 to 1000, not 0.");
    assert_eq!(refusal(easy(1_001, 1)), "The count must be from 1 to 1000, not 1001.");
    for kind in Kind::ALL {
        for level in [0, Recipe::MAX_LEVEL + 1] {
            let expected = format!("The level must be from 1 to 3, not {level}.");
            assert_eq!(refusal(Recipe { kind, level, count: 1, seed: 1 }), expected);
            assert_eq!(kind.measure(level), format!("There is no level {level}."));
        }
    }
}

#[test]
fn a_kind_is_found_by_its_name() {
    assert_eq!(["plain", "schematic"].map(Kind::named), Kind::ALL.map(Some));
    assert_eq!(Kind::named("typed"), None);
}
