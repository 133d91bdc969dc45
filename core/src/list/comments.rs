//! What the comments of a problem say of it: its heading, and its options.

use alloc::{format, string::String, vec::Vec};

use crate::data::words::lists_any_case;

/// A comment that begins by setting one of these holds options.
const OPTIONS: &str = "exercise instance view compare notation step rule shape binding state \
    member moves show theme";
const EXERCISES: &str = "verdict mu unifier derive unfold store";
/// The most characters of a heading.
const LONGEST_HEADING: usize = 200;

/// The words of `comment`, without its signs.
fn words(comment: &str) -> String {
    let inside = comment.strip_prefix("/*").and_then(|it| it.strip_suffix("*/"));
    let inside = inside.unwrap_or_else(|| comment.trim_start_matches(['#', '%', '/']));
    Vec::from_iter(inside.split_whitespace()).join(" ")
}

/// The options in `comment`, each as `name=value`.
pub(super) fn options(comment: &str) -> Vec<String> {
    let words = words(comment).to_lowercase().replace(" =", "=").replace("= ", "=");
    let words = match words.split_once([':', '=']) {
        Some((name, rest)) if is_exercise(name, rest) => format!("exercise={}", rest.trim()),
        _ => words,
    };
    let has_options = words.split_once('=').is_some_and(|(name, _)| lists_any_case(OPTIONS, name));
    let options = words.split(' ').filter(|_| has_options);
    options.map(|it| it.trim_end_matches([',', ';']).replace(['"', '\''], "")).collect()
}

/// Whether the likes of `exercize` and `derive instance=2` ask for an exercise. Taken for a heading, they would show its answer.
fn is_exercise(name: &str, rest: &str) -> bool {
    let mut words = rest.split_whitespace();
    name.starts_with("ex")
        && words.next().is_some_and(|it| lists_any_case(EXERCISES, it))
        && words.all(|it| it.contains('='))
}

/// The heading that `comment` would make, if it stood above a problem.
pub(super) fn heading(comment: &str) -> Option<String> {
    let words = words(comment);
    (words.contains(char::is_alphanumeric) && options(comment).is_empty())
        .then(|| words.chars().take(LONGEST_HEADING).collect())
}
