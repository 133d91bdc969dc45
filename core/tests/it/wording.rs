//! The sentences for results. Other tests assert on reasons, so rewording changes only this one.

use schunif::{Disagreement, Explain, InvalidProblem, Problem, Run, Search, Solution, Variable};

use crate::{example, problem};

/// Texts that lead to the sentences that no example does.
const OTHERS: [&str; 5] = [
    "L_0 =?= f(L_1,L_2); L <== f(L_1,L_2)",
    "L_0 =?= R_0; L <== f(X[1],L_2); R <== f(g(X[0]),R_1)",
    "L_1 =?= f(Y[0],Y[1]); L <== f(X[0],L_2)",
    "L_0 =?= f(Y[2],L_1); L <== f(X[0],L_0)",
    "L_0 =?= L_2; L <== f(f(W[2],f(W[2],f(W[2],f(f(L_5,W[0]),W[2])))),L_3)",
];

const EXAMPLES: [&str; 11] = [
    "plain-unification",
    "occurs-check",
    "running-example",
    "late-clash",
    "late-cycle",
    "two-speeds",
    "theorem-1-trap",
    "mutual-rules",
    "growing-store",
    "halving",
    "collatz",
];

fn line(label: &str, reason: &impl Explain) -> String {
    format!("  {label}: {}\n", reason.explain())
}

fn everything_about(problem: &Problem) -> String {
    let mut search = Search::new(problem);
    let verdict = search.run(Search::DEFAULT_BUDGET);
    let mut run = Run::new(problem);
    let outcome = run.finish(Run::DEFAULT_BUDGET);

    let mut lines = line(&verdict.to_string(), &search.solution());
    lines += &search.unifier().map_or_else(|why| line("unifier", &why), |it| line("unifier", &it));
    lines.extend(run.preparation().map(|it| line("preparation", it)));
    lines.extend(schunif::primitive(problem).err().map(|it| line("primitive", &it)));
    lines += &line("outcome", &outcome);
    lines.extend(Disagreement::between(outcome.ending(), verdict).map(|it| line("differs", &it)));
    lines
}

#[test]
fn verdicts_and_runs() {
    let examples = EXAMPLES.map(|name| (name, example(name)));
    let texts = examples.into_iter().chain(OTHERS.map(|text| (text, text.into())));
    let all = texts.map(|(title, text)| format!("{title}\n{}", everything_about(&problem(&text))));
    insta::assert_snapshot!(String::from_iter(all));
}

#[test]
fn what_was_tried_and_where_equations_come_from() {
    let mut all = String::new();
    for text in [example("collatz-5n"), example("theorem-1-trap"), example("late-cycle")] {
        let mut search = Search::new(&problem(&text));
        search.run(Search::DEFAULT_BUDGET);
        match search.solution() {
            Solution::Undecided(progress) => {
                all += &line("progress", &progress);
                all.extend(progress.tried.iter().map(|tried| line("tried", tried)));
            }
            Solution::NotUnifiable(failure) => {
                all.extend(failure.consequences.iter().take(3).map(|it| line("by", &it.source)));
            }
            Solution::Unifiable(_) => panic!("{text}"),
        }
    }
    // The counts change whenever the search is tuned.
    let words = all.split(' ').map(|word| match word.trim_end_matches(';') {
        count if count.len() > 1 && count.parse::<u64>().is_ok() => word.replace(count, "N"),
        _ => word.into(),
    });
    insta::assert_snapshot!(Vec::from_iter(words).join(" "));
}

#[test]
fn comparisons() {
    let compare = |name, pairs: &[(u64, u64)]| -> String {
        let mut run = Run::new(&problem(&example(name)));
        run.extend(7, Run::DEFAULT_BUDGET);
        pairs
            .iter()
            .map(|&(i, j)| line(&format!("{i}, {j}"), &run.compare(i, j).unwrap()))
            .collect()
    };
    let running = compare("running-example", &[(7, 3), (2, 1), (3, 1), (5, 3), (4, 4)]);
    insta::assert_snapshot!(running + &compare("late-clash", &[(6, 2)]));
}

#[test]
fn invalid_problems() {
    use InvalidProblem::*;
    let all = [
        NoEquation,
        NotAName("a b".into()),
        TwoMeanings("f".into()),
        TwoRules("L".into()),
        NoRule(Variable::recursive("L", 0)),
        PlainInRule(Variable::plain("x")),
        IndexTooLarge(Variable::ordinary("X", u64::MAX)),
        TooManySymbols,
    ];
    insta::assert_snapshot!(all.map(|why| why.to_string()).join("\n"));
}
