//! What an editor is told about a text.

use schunif::syntax::{Style, outline};

use crate::typed::cases;

fn styled(text: &str, style: Style) -> Vec<&str> {
    let pieces = outline(text).pieces.into_iter().filter(|piece| piece.style == style);
    pieces.map(|piece| &text[piece.span]).collect()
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
fn variables_are_named_as_results_print_them() {
    let outline = outline("L_{0} = f(Y₁,Y_1); L_i ↦ f(X_i,a)");
    let variables: Vec<_> = outline.pieces.into_iter().filter_map(|piece| piece.variable).collect();
    assert_eq!(variables, ["L_0", "Y[1]", "Y[1]"]);
    let names: Vec<_> = outline.names.into_iter().map(|name| name.text).collect();
    assert_eq!(names, ["L", "f", "Y", "X", "a"]);
}

#[test]
fn pieces_cover_all_but_the_white_space_once() {
    for case in cases() {
        let pieces = outline(&case.text).pieces;
        let covered: String = pieces.into_iter().map(|piece| &case.text[piece.span]).collect();
        let dense = |text: &str| text.replace(char::is_whitespace, "");
        assert_eq!(dense(&covered), dense(&case.text));
    }
}
