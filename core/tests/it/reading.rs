//! The reader and the printers.

use proptest::proptest;
use schunif::Notation;

use crate::generate::{problems, seeded};
use crate::problem;

const PLAIN: &str = "L_0 =?= f(Y[3],a)\nL <== f(X[1],L_1)\n";

#[test]
fn every_spelling_reads_alike() {
    for text in [
        "## why\nL <== f(X[1],L_1) # first\n\nL_0 =?= f( Y[3] , a )",
        "L_0 ≟ f(Y_3,a)\nL_i ↦ f(X_{i+1},L_{i+1})",
        "L_{0} = f(Y_{3},a)\nL_{n} ⇐ f(X_{ n + 1 },L_{1+n})",
        "L₀ = f(Y₃,a)\nLᵢ -> f(Xᵢ₊₁,Lᵢ₊₁)",
        "L_0 = f(Y[3],a). L_i |-> f(X[i+1],L_{i+1});",
        "L_0 =?=\n  f(Y[3],\n    a\n  )\nL\n <== f(X[1], # go on\n L_1)",
    ] {
        assert_eq!(problem(text).to_string(), PLAIN, "{text}");
    }
}

#[test]
fn names_may_hold_digits_and_any_letters() {
    assert_eq!(problem("größe2(Ω_1,0) = 名(x1_2)").to_string(), "größe2(Ω[1],0) =?= 名(x1[2])\n");
}

#[test]
fn sets_and_latex_read_alike() {
    for text in [
        "U = {L₀ ≐ f(Y₃,a)}, Θ = {Lᵢ ↦ f(Xᵢ₊₁,Lᵢ₊₁) | i ≥ 0} // as in the paper",
        "𝐿₀ ≈ 𝑓(𝑌₃,𝑎) ∧ 𝐿ᵢ ↦ 𝑓(𝑋ᵢ₊₁,𝐿ᵢ₊₁)",
        r"$\uProb{\Theta}=\{L_0\unif f(Y_3,$ $a)\}$ where $\Theta=\{L_i\mapsto f(X_{i+1},\textbf{L}_{i+1})\mid i\geq 0\}$",
        r"\begin{align} L_0 &\doteq f\left(Y_3,a\right) \\ L_i &\Leftarrow f(X_{i+1},L_{i+1}) \end{align}",
        "\\documentclass{article}\n\\begin{document}\n\\raggedright\n\n\\section*{Problem}\n\
         \\quad$L_{0} \\stackrel{?}{=} f(Y_{3},\\allowbreak a)$\\par\n\
         \\quad$L_{i} \\mapsto f(X_{i+1},\\allowbreak\nL_{i+1})$\\par\n\n\\end{document}\n",
    ] {
        assert_eq!(problem(text).to_string(), PLAIN, "{text}");
    }
}

#[test]
fn new_notation_leaves_old_texts_their_meaning() {
    for (text, printed) in [
        ("f(X\n[1],Y [2]) = a", "f(X[1],Y[2]) =?= a\n"),
        ("X _1 = variables", "X[1] =?= variables\n"),
        ("X[0] = 0.1 = Y[0]", "X[0] =?= 0\n1 =?= Y[0]\n"),
        ("X[0] =\nand\nwhere = with", "X[0] =?= and\nwhere =?= with\n"),
        ("f(x,Y,room_1) = a", "f(x,Y,room[1]) =?= a\n"),
        ("L_0 = a; L_t -> f(X_t)", "L_0 =?= a\nL <== f(X[0])\n"),
    ] {
        assert_eq!(problem(text).to_string(), printed);
    }
}

#[test]
fn a_list_prints_as_a_list() {
    let printed = problem("[a|[b|[]]] = [[],[X]|T]").to_string();
    assert_eq!(printed, "variables X, T\n[a,b] =?= [[],[X]|T]\n");
}

#[test]
fn the_three_printers() {
    let problem = problem(PLAIN);
    assert_eq!(problem.print(Notation::Paper), "L₀ ≟ f(Y₃,a)\nLᵢ ↦ f(Xᵢ₊₁,Lᵢ₊₁)\n");
    assert_eq!(
        problem.print(Notation::Latex).lines().last().unwrap(),
        r"L_{i} \mapsto f(X_{i+1},\allowbreak L_{i+1})"
    );
    assert_eq!(
        Notation::Latex.render("λx(名)"),
        r"\mathit{\lambda x}(\mathit{\langle\mathrm{U{+}540D}\rangle })"
    );
}

#[test]
fn a_quoted_name_keeps_its_spaces_and_signs_in_latex() {
    let read = problem("?- f('a b_%$&#{}', X) = f(X, X).");
    let latex = read.print(Notation::Latex);
    assert!(latex.contains(r"\mathit{'a\ b\_\%\$\&\#\{\}'}"), "{latex}");
    assert_eq!(problem(&latex), read);
}

#[test]
fn printing_then_reading_is_the_identity() {
    proptest!(seeded(11, 500), |(text in problems())| {
        let read = problem(&text);
        for notation in [Notation::Su, Notation::Paper, Notation::Latex] {
            assert_eq!(problem(&read.print(notation)), read);
        }
    });
}

#[test]
fn no_part_of_a_name_with_underscores_is_lost() {
    proptest!(seeded(12, 300), |(name in "[aX](_{1,2}(b|1|12|cd|α)){1,4}")| {
        let read = problem(&format!("?- f({name}) = Y."));
        // A short last part after the stem or a word is a subscript. Only there is `__` read as `_`.
        let meant = match name.rsplit_once("__") {
            Some((stem, last @ ("b" | "1" | "12" | "α"))) if stem.len() == 1 || stem.ends_with("cd") => {
                format!("{stem}_{last}")
            }
            _ => name,
        };
        assert_eq!(read.equations()[0].to_string(), format!("f({meant}) =?= Y"));
        for notation in [Notation::Su, Notation::Paper, Notation::Latex] {
            assert_eq!(problem(&read.print(notation)), read);
        }
    });
}
