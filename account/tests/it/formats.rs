//! The four formats.

use schunif_account::Format;

use crate::solution;

#[test]
fn a_plain_problem_in_each_format() {
    for format in Format::ALL {
        insta::assert_snapshot!(format.name(), solution("f(x, g(y)) = f(g(a), x)", format));
    }
}

#[test]
fn what_was_typed_stays_text() {
    let text = r"# \input{comment}
        ?- f('<b>\\input{x} $a$ [l](u) %', X) = f(Y, a).";
    for (format, markup) in [
        (Format::Html, &["<b>"][..]),
        (Format::Latex, &[r"\input", " $a$ [", " %"]),
        // In the sentence on how it was read, the name is code.
        (Format::Markdown, &[" '<b>", "('<b>"]),
    ] {
        let written = solution(text, format);
        assert!(written.contains("input") && !written.contains("comment"), "{written}");
        assert!(markup.iter().all(|markup| !written.contains(markup)), "{written}");
    }
}

#[test]
fn latex_and_markdown_spell_every_sign_of_the_examples() {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../examples")).unwrap();
    for path in files.map(|file| file.unwrap().path()).filter(|path| path.is_file()) {
        let text = std::fs::read_to_string(path).unwrap();
        for format in [Format::Latex, Format::Markdown] {
            let written = solution(&text, format).replace('…', "");
            assert!(written.is_ascii() && !written.contains("U{+}"), "{written}");
        }
    }
}

#[test]
fn markdown_keeps_the_quotes_and_dashes_of_a_name() {
    assert!(solution("?- f('x--y') = X.", Format::Markdown).contains(r"f(\'x\-\-y\')"));
}

#[test]
fn markdown_sets_operators_as_mathematics_also_where_they_stand_alone() {
    let markdown = solution("¬(x ∘ a) = ¬(b ∘ y)", Format::Markdown);
    assert!(markdown.contains(r"built with $\circ$, which leaves"), "{markdown}");
    assert!(markdown.contains(r"- $\neg (x \circ a) \stackrel"), "{markdown}");
}

#[test]
fn a_file_has_the_whole_unifier_and_says_where_it_cuts_another_term() {
    let wide = format!("f({})", vec!["g(a)"; 1_200].join(","));
    let written = solution(&format!("y = {wide}"), Format::Text);
    assert!(written.contains(&format!("y := {wide}\n")) && written.contains("Above, … stands for"));
    assert!(!solution("y = f(a)", Format::Text).contains("Above"));
}

#[test]
fn latex_prints_the_signs_in_a_quoted_name() {
    let written = solution("?- f('*'(X,2), '<'(1,2), 'hi!') = Y.", Format::Latex);
    assert!(written.contains(r"\mathit{'hi!'}") && !written.contains("U{+}"), "{written}");
}
