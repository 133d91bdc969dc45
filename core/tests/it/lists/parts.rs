//! Dividers, headings, options and labels.

use schunif::{Problem, ProblemList, Reason, Style};

use super::{assert_stands_for, diagnostics, fault, list, mended};
use crate::{problem, typed};

fn titles(text: &str) -> Vec<String> {
    list(text).entries().map(|it| it.title()).collect()
}

#[test]
fn dashes_part_problems_that_each_have_their_own_names() {
    let meant = ["f(x) = f(a)", "f(X) = f(x, a); variables X", "L_0 = a; L <== f(L_1)"];
    for divider in
        ["\n---\n", "\r\n  ------ \r\n", "\n—\n", "\n--- # next\n", "\n---\n\n---\n", "; ---; "]
    {
        assert_stands_for(&meant.join(divider), &meant);
    }
    assert_stands_for("---\nx = a\n---\n", &["x = a"]);
    assert_eq!(fault("---\n# nothing\n---").0, Reason::Empty);
}

#[test]
fn a_text_that_is_one_problem_stays_that_problem() {
    let others = ["x = a /*\n---\n*/\ny = b", "1) c -> d\n2) Char -> c", "x = a # for n in 0..3"];
    let rule = "X_2 = L_0\nL_i ↦ f(X_i,L_{i+1})\nfor i = 0,1,2,…";
    for text in
        typed::cases().map(|it| it.text).chain(others.map(String::from)).chain([rule.into()])
    {
        if let Ok(one) = text.parse::<Problem>() {
            let list = list(&text);
            let read = list.get(0).unwrap().problem.unwrap();
            assert!(list.is_single() && list.entries().len() == 1, "{text}");
            assert_eq!((&read, read.warnings()), (&one, one.warnings()), "{text}");
        }
    }
    assert_stands_for(&format!("{rule}\n---\nx = a"), &[rule, "x = a"]);
}

#[test]
fn where_one_problem_is_expected_a_list_is_refused() {
    for (text, line) in [("x = a\n---\ny = b", 2), ("for n in 0..3\nX[n] = a", 1)] {
        let [error] = &typed::diagnostics(text)[..] else { panic!("{text}") };
        assert_eq!((error.reason(), error.line), (Some(&Reason::List), line));
    }
}

#[test]
fn a_heading_names_a_problem_and_one_set_off_above_names_the_list() {
    let body =
        "## Easy\n## A remark\nx = a # not this\n---\ny = b\n---\n# exercise=mu\n% Last\nz = c";
    for top in ["# Week 3\n\n", "# Week 3\n---\n"] {
        let text = format!("{top}{body}");
        assert_eq!(titles(&text), ["Easy", "Problem 2", "Last"]);
        assert_eq!(list(&text).title(), Some("Week 3"));
    }
    assert_eq!(list(body).title(), None);
    assert_eq!(titles("for a in 1..2; X[a] = b"), ["a = 1", "a = 2"]);
    assert_eq!(titles("for a in 1..1\n# Far\nX[a] = b"), ["Far (a = 1)"]);
}

#[test]
fn each_has_its_own_options_after_those_of_all() {
    let list = list(
        "# notation=t/x\n---\n# Exercize: derive\nx = a\n---\ny = b # instance = 2, view=mu\n---\n# left = right\nz = c",
    );
    let options: Vec<_> = list.groups().iter().map(|it| it.options.join(" ")).collect();
    assert_eq!(
        options,
        ["notation=t/x exercise=derive", "notation=t/x instance=2 view=mu", "notation=t/x"]
    );
}

#[test]
fn an_error_spoils_one_problem_and_has_its_place_in_the_whole_text() {
    let text = "# Größe\r\nx = a\r\n---\r\n# Open\r\ny = b\r\n  f(y = f(b)\r\n---\r\nz = c";
    let readable: Vec<_> = list(text).entries().map(|it| it.problem.is_ok()).collect();
    assert_eq!(readable, [true, false, true]);
    let error = &diagnostics(text)[0];
    assert_eq!((error.line, error.column), (6, 4));
    assert_stands_for(&mended(text, error), &["x = a", "y = b; f(y) = f(b)", "z = c"]);

    let text = "x = a\n---\n# Which?\np(X,Y) = p(x,y)";
    assert_eq!(
        mended(text, &diagnostics(text)[0]),
        "x = a\n---\n# Which?\nvariables X, Y\np(X,Y) = p(x,y)"
    );
}

#[test]
fn labels_make_a_list_which_can_be_solved_together() {
    for text in [
        "(a) f(x) = f(a)\n(b) x = b\n    y = c",
        "(a) f(x) = f(a) (b) x = b, y = c",
        "1. f(x) = f(a)   2. x = b, y = c",
        "i) f(x) = f(a);\nii) {x = b, y = c}",
        "- f(x) = f(a)\n- x = b, y = c",
        "\\begin{enumerate}\n\\item[(a)] $f(x) = f(a)$\n\\item[(b)] $x = b, y = c$\n\\end{enumerate}",
    ] {
        assert_stands_for(text, &["f(x) = f(a)", "x = b; y = c"]);
        let list = list(text);
        assert_eq!(list.warnings()[0].reason(), Some(&Reason::ReadAsList { count: 2 }), "{text}");
        assert_eq!(
            problem(&mended(text, &list.warnings()[0])),
            problem("f(x) = f(a); x = b; y = c")
        );
    }
    assert_eq!(titles("(a) g(x) and g(a)\n(b) g(x), g(b)"), ["(a)", "(b)"]);
}

#[test]
fn what_stands_above_the_labels_is_shared_unless_it_is_an_equation() {
    assert_stands_for(
        "variables n\n1. n = a\n2. n = x",
        &["variables n; n = a", "variables n; n = x"],
    );
    assert_stands_for("x = a\n(b) x = b\n(c) x = c", &["x = a", "x = b", "x = c"]);
    assert_stands_for(
        "for n in 1..2\n(a) X[n] = a\n(b) X[2n] = b",
        &["X[1] = a", "X[2] = a", "X[2] = b", "X[4] = b"],
    );
    assert!(list("1) c -> d\n2) Char -> (c").is_single());
}

#[test]
fn words_above_the_labels_are_a_heading_unless_they_speak_of_variables() {
    for words in ["Exercise 2. Unify", "Unify the following", "Find a unifier for each pair"] {
        let text = format!("{words}:\n(a) x = a\n(b) x = b");
        assert_stands_for(&text, &["x = a", "x = b"]);
        assert_eq!(
            (titles(&text).join(" ").as_str(), list(&text).title()),
            ("(a) (b)", Some(words))
        );
    }
    let text = "Here a and b are variables:\n(a) f(a) = f(c)\n(b) f(b) = f(c)";
    assert!(list(text).entries().all(|it| it.problem.is_err()));
}

#[test]
fn a_for_line_may_follow_a_label() {
    assert_stands_for("(a) for n in 1..2\nX[n] = a\n(b) x = b", &["X[1] = a", "X[2] = a", "x = b"]);
}

#[test]
fn a_rule_that_only_another_problem_has_is_warned_of() {
    let reasons = |text| {
        let first = |it: schunif::Entry| {
            it.problem.unwrap().warnings().first().and_then(|it| it.reason().cloned())
        };
        Vec::from_iter(list(text).entries().map(first))
    };
    let elsewhere = || Some(Reason::RuleElsewhere { name: "L".into() });
    assert_eq!(
        reasons("(a) L_0 = g(Y_0)\n(b) L_0 = Y_0\nwhere L_i ↦ f(L_{i+1})"),
        [elsewhere(), None]
    );
    assert_eq!(
        reasons("L_0 = Y_0; L <== f(L_1)\n---\nL_0 = R_0; R <== f(R_1)\n---\nL[0] = a"),
        [None, elsewhere(), None]
    );
    assert_eq!(reasons("α_1 -> α_2 = Int -> β\n---\nα_1 = Int -> α_2"), [None, None]);
    assert_eq!(reasons("L_i ↦ f(L_{i+1})\n(a) L_0 = g(Y_0)\n(b) L_0 = Y_0"), [None, None]);
}

#[test]
fn what_looks_like_several_problems_but_is_one_says_so_and_can_be_parted() {
    let meant = ["f(x) = f(a)", "f(x) = f(b)", "x = c"];
    let items = format!(
        "\\begin{{enumerate}}\n\\item ${}$\n\\end{{enumerate}}",
        meant.join("$\n  \\item $")
    );
    let texts = ["\n- - -\n", "\n% ---\n", "\n\n# Problem 2\n"].map(|it| meant.join(it));
    for text in texts.iter().chain([&items]) {
        let warnings = problem(text).warnings().to_vec();
        let warning =
            warnings.iter().find(|it| it.reason() == Some(&Reason::SolvedAsOne)).expect(text);
        assert_stands_for(&mended(text, warning), &meant);
    }
    assert_eq!(problem("x = a\n—\nx = b").warnings()[0].reason(), Some(&Reason::SolvedAsOne));
    assert_eq!(problem("# Problem 1\n# ---\nx = a\ny = b\n# ---").warnings(), []);
}

#[test]
fn each_name_is_coloured_as_its_own_problem_reads_it() {
    let text = "# One\nx = a # why\n---\nvariables a; x = a";
    let styles = list(text).outline().highlights.into_iter().map(|it| (&text[it.span], it.style));
    let styles: Vec<_> =
        styles.filter(|(it, _)| ["# One", "# why", "x"].contains(it)).map(|it| it.1).collect();
    assert_eq!(styles, [Style::Heading, Style::Variable, Style::Comment, Style::Constant]);
}

#[test]
fn no_jumble_of_pieces_panics_or_points_outside_the_text() {
    let pieces = [
        "\n",
        "\n",
        "\n---\n",
        "\nfor n in 0..2\n",
        "for a,b in 1..2;",
        "(a) ",
        "(b) ",
        "1. ",
        "# é\n",
        "F(0,x) := ",
        "F(n+1,x) := ",
        "F(n,",
        "F(",
        "s^n(",
        "s^",
        "sⁿ",
        "X[n]",
        "X_n",
        "L_{i+a}",
        "[",
        "x",
        "n",
        "é",
        ")",
        ")",
        ",",
        " = ",
        " = ",
        " <== ",
        "+",
        "-",
        ";",
        "{",
        "}",
        "'",
        "$",
        ":",
        "variables ",
    ];
    let mut rng = fastrand::Rng::with_seed(23);
    for _ in 0..20_000 {
        let text: String = (0..rng.u8(1..14)).map(|_| rng.choice(pieces).unwrap()).collect();
        let Ok(list) = text.parse::<ProblemList>() else { continue };
        let mut spans: Vec<_> = list.outline().highlights.into_iter().map(|it| it.span).collect();
        for entry in list.entries() {
            let all = entry
                .problem
                .map_or_else(|it| it.diagnostics().to_vec(), |it| it.warnings().to_vec());
            for it in all.iter().chain(list.warnings()) {
                spans
                    .extend(it.edits.iter().map(|edit| edit.span.clone()).chain([it.span.clone()]));
            }
        }
        assert!(spans.into_iter().all(|span| text.get(span).is_some()), "{text}");
    }
}
