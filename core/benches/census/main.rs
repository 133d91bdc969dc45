//! The table "How much is decided" of `docs/performance.md`.
//!
//! `COUNT` sets the number of problems of each class, and `SEED` draws other ones. Every verdict
//! is compared with unfolding. The undecided problems go to standard error.

#[path = "../../tests/it/oracle.rs"]
#[expect(dead_code, reason = "the tests use the rest")]
mod oracle;
mod random;

use std::iter::repeat_with;

use schunif::json::Search;
use schunif::{Class, Method, Stop, Verdict};

use self::oracle::Plain;
use self::random::Generator;

/// Problems that fail by this instance are too easy to count.
const SURVIVES: u64 = 3;
const CLASSES: [(&str, Class); 4] = [
    ("primitive", Class::Primitive),
    ("uniform", Class::Uniform),
    ("simple", Class::Simple),
    ("mutual", Class::Mutual),
];
const COLUMNS: [(&str, Answer); 8] = [
    ("not unifiable", Answer::Failure),
    ("finite", Answer::Proof(Method::Finite)),
    ("lockstep", Answer::Proof(Method::Lockstep)),
    ("paced", Answer::Proof(Method::Paced)),
    ("cut", Answer::Proof(Method::Cut)),
    ("fold", Answer::Proof(Method::Fold)),
    ("heights", Answer::Proof(Method::Heights)),
    ("families", Answer::Proof(Method::Families)),
];

#[derive(Clone, Copy, PartialEq)]
enum Answer {
    Failure,
    Proof(Method),
    Undecided,
}

fn main() {
    let (count, seed) = (setting("COUNT", 5_000), setting("SEED", 1));
    println!("| class | {} | undecided |", COLUMNS.map(|(title, _)| title).join(" | "));
    println!("|{}", " --- |".repeat(COLUMNS.len() + 2));
    for (name, class) in CLASSES {
        let mut generator = Generator::new(class, seed);
        let problems = repeat_with(|| generator.problem());
        let problems = problems.filter(|text| !Plain::parse(text).fails(SURVIVES));
        let answers: Vec<_> = problems.take(count as usize).map(|it| answer(&it, class)).collect();
        let tally = |wanted| answers.iter().filter(|&&answer| answer == wanted).count();
        let decided = COLUMNS.map(|(_, answer)| tally(answer).to_string()).join(" | ");
        let undecided = tally(Answer::Undecided);
        let percent = 100.0 * undecided as f64 / count as f64;
        println!("| {name} | {decided} | {undecided} ({percent:.2}%) |");
    }
}

fn setting(name: &str, default: u64) -> u64 {
    let Ok(value) = std::env::var(name) else { return default };
    value.parse().unwrap_or_else(|_| panic!("{name} must be a whole number, not {value}"))
}

fn answer(text: &str, class: Class) -> Answer {
    let mut search = Search::new(&text.parse().expect("the generator writes problems"));
    search.run(Search::DEFAULT_BUDGET);
    let (solution, plain) = (search.solution(), Plain::parse(text));
    if let Verdict::NotUnifiable { instance, .. } = solution.verdict {
        assert!(plain.fails(instance) && !plain.fails(instance - 1), "wrong verdict:\n{text}");
        return Answer::Failure;
    }
    let Some(proof) = solution.proof else {
        assert!(solution.tried.iter().all(|it| it.stop != Stop::Rejected), "rejected:\n{text}");
        eprintln!("{}", text.replace('\n', "; "));
        return Answer::Undecided;
    };
    assert!(!plain.fails(if class <= Class::Uniform { 200 } else { 40 }), "wrong verdict:\n{text}");
    Answer::Proof(proof.method)
}
