//! The syntax card.

use leptos::prelude::*;

use crate::components::Verbatim;

const CARD: [(&str, &str); 16] = [
    ("`s =?= t`", "An equation. `≟` and `=` also do."),
    ("`f(x,a) = f(b,y)`", "With no index, `u` to `z` are variables, or capitals as in Prolog."),
    ("`s and t`", "Terms to be made equal. So are `s, t`, a set, and one term on each line."),
    ("`x + 1 = 2 * y`", "Operators are plain symbols: nothing is calculated."),
    ("`'a list -> Int`", "A type, as in ML or Haskell. Words are constants."),
    ("`variables s, t`", "Says which names are variables. So does `?s`."),
    ("`L <== f(X[0],L_1)`", "A rule. Its indices are relative, so `L_3` unfolds to `f(X[3],L_4)`."),
    ("`X[3]`", "An ordinary variable, which a unifier may bind."),
    ("`L_3`", "A recursive variable: one whose symbol has a rule."),
    ("`f(a,b)`", "A function and two constants."),
    ("`# why`", "A comment, to the end of the line. Ctrl+/ makes one."),
    (
        "`L_i ↦ f(X_i,L_{i+1})`",
        "The paper's notation, with `X_3`, `X_{3}` or `X₃`, and `↦`, `⇐`, `->` or `|->`.",
    ),
    ("`---`", "Parts the problems of a list. A comment above each is its name."),
    (
        "`for a in 0..10, b in 1..5`",
        "One problem for each a and b, which indices use as in `X[2a+b]`.",
    ),
    (
        "`F(0) := a; F(n+1) := g(F(n))`",
        "Under a `for` line, a term with a base case. `s^n(a)` repeats `s`.",
    ),
    (
        "Limits",
        "1 MiB of text, 2,000 nested brackets, indices to 1,000,000,000, and 100,000 problems.",
    ),
];

#[component]
pub(super) fn Syntax() -> impl IntoView {
    let entry = |(form, meaning): (&str, &str)| {
        view! { <dt><Verbatim text=form /></dt> <dd><Verbatim text=meaning /></dd> }
    };
    view! { <dl class="syntax">{CARD.into_iter().map(entry).collect_view()}</dl> }
}
