//! What an editor is told about a text.

use schunif::{Problem, Style, Variable, outline, parse_with_outline};

use crate::typed::cases;

fn styled(text: &str, style: Style) -> Vec<&str> {
    let highlights =
        outline(text).highlights.into_iter().filter(|highlight| highlight.style == style);
    highlights.map(|highlight| &text[highlight.span]).collect()
}

#[test]
fn names_have_the_style_of_their_meaning() {
    let text = "U = {L₀ ≟ f(Y_1,a)} # why\nL_i ↦ g(L_{i+1})";
    assert_eq!(styled(text, Style::Recursive), ["L₀", "L_i", "L_{i+1}"]);
    assert_eq!(styled(text, Style::Variable), ["Y_1"]);
    assert_eq!(styled(text, Style::Function), ["f", "g"]);
    assert_eq!(styled(text, Style::Constant), ["a"]);
    assert_eq!(styled(text, Style::Markup), ["U"]);
    assert_eq!(styled(text, Style::Comment), ["# why"]);
}

#[test]
fn a_broken_text_keeps_its_styles() {
    assert_eq!(styled("f(x, g(y ! = f(a", Style::Variable), ["x", "y"]);
    assert_eq!(styled("f(x, g(y ! = f(a", Style::Invalid), ["!"]);
}

#[test]
fn variables_are_those_of_the_results_however_they_are_spelt() {
    let outline = outline("L_{0} = f(Y₁,Y_1); L_i ↦ f(X_{i+2},a)");
    let found = outline.highlights.into_iter().filter_map(|it| Some((it.variable?, it.is_in_rule)));
    let (l, y) = (Variable::recursive("L", 0), Variable::ordinary("Y", 1));
    let x = Variable::ordinary("X", 2);
    let expected = [(l.clone(), false), (y.clone(), false), (y, false), (l, true), (x, true)];
    assert_eq!(found.collect::<Vec<_>>(), expected);
    let names: Vec<_> = outline.names.into_iter().map(|name| name.text).collect();
    assert_eq!(names, ["L", "f", "Y", "X", "a"]);
}

#[test]
fn pieces_cover_all_but_the_white_space_once() {
    for case in cases() {
        let highlights = outline(&case.text).highlights;
        let covered: String =
            highlights.into_iter().map(|highlight| &case.text[highlight.span]).collect();
        let dense = |text: &str| text.replace(char::is_whitespace, "");
        assert_eq!(dense(&covered), dense(&case.text));
    }
}

#[test]
fn one_reading_gives_the_problem_and_the_outline() {
    for case in cases() {
        let text = &case.text;
        let (problem, outlined) = parse_with_outline(text);
        let warned = |problem: Problem| (problem.warnings().to_vec(), problem);
        assert_eq!(problem.map(warned), text.parse().map(warned), "{text}");
        assert_eq!(outlined, outline(text), "{text}");
    }
}
