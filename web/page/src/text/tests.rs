//! What a real browser makes of the markup.

use leptos::prelude::document;
use schunif::decide::Search;
use schunif_link::Permalink;
use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::Element;

use super::highlight::{from_utf16, highlight, to_utf16};
use super::{chain, html, picture, snippet};

const HOSTILE: &str = "# </script><img src=x> &lt; \"😀\"\nf(<b>,X₁) = é(`)";

fn parsed(markup: &str) -> Element {
    let holder = document().create_element("div").unwrap();
    holder.set_inner_html(markup);
    holder
}

fn texts(markup: &str, selector: &str) -> Vec<String> {
    let found = parsed(markup).query_selector_all(selector).unwrap();
    (0..found.length()).map(|at| found.item(at).unwrap().text_content().unwrap()).collect()
}

#[wasm_bindgen_test]
fn text_stays_text() {
    let link = Permalink { text: HOSTILE.into(), ..Permalink::default() };
    assert_eq!(
        parsed(&highlight(HOSTILE, &[], None)).text_content().unwrap(),
        format!("{HOSTILE} ")
    );
    assert_eq!(texts(&snippet::element(&link), "code"), [HOSTILE]);
    for markup in [
        html::sentence(HOSTILE),
        html::verbatim(HOSTILE),
        html::formula(HOSTILE, true, &|_| None).html,
    ] {
        assert!(texts(&markup, "img").is_empty(), "{markup}");
    }
}

#[wasm_bindgen_test]
fn offsets_convert_across_surrogate_pairs() {
    assert_eq!([0, 2, 3, 4, 9].map(|units| from_utf16("😀é(", units)), [0, 4, 6, 7, 7]);
    assert_eq!(to_utf16("😀é(", 6), 3);
}

#[wasm_bindgen_test]
fn brackets_match_within_one_statement() {
    let lit = |text, caret| texts(&highlight(text, &[], Some(caret)), ".paired").len();
    assert_eq!(
        [lit("f(g(a))", 1), lit("f(g(a))", 0), lit("f(a = b)", 2), lit("# ()", 3)],
        [2, 0, 0, 0]
    );
}

#[wasm_bindgen_test]
fn a_formula_has_real_subscripts_and_folds_from_the_inside() {
    assert_eq!(
        texts(&html::formula("X[2k+1] := g(L_{k},Yᵢ)", false, &|_| None).html, "sub"),
        ["2k+1", "k", "i"]
    );
    let deep = format!("{}a{} =?= b", "g(".repeat(900), ")".repeat(900));
    let folded = html::formula(&deep, false, &|_| None);
    let shown = parsed(&folded.html).text_content().unwrap();
    assert!(
        folded.is_folded && shown.len() < 200 && shown.contains("g(…))") && shown.ends_with('b'),
        "{shown}"
    );
}

#[wasm_bindgen_test]
fn a_wide_term_and_a_long_name_end_in_one_ellipsis() {
    let shown = |text: &str| texts(&html::formula(text, false, &|_| None).html, ".math").remove(0);
    assert_eq!(shown(&format!("f(g({}))", ["a"; 5_000].join(","))), "f(g(…");
    assert_eq!(shown(&"n".repeat(5_000)), "n".repeat(250) + "…");
}

#[wasm_bindgen_test]
fn a_family_at_one_k() {
    assert_eq!(html::member("k[2k+1] := f(X[k],L_{3k},Y[7])", 5), "k[11]:=f(X[5],L[15],Y[7])");
}

#[wasm_bindgen_test]
fn a_family_is_told_by_its_left_side() {
    let bindings = ["X[2k+1] := a", "X[k] := Y[0]", "k[3] := f(k[0])"];
    assert_eq!(bindings.map(html::is_family), [true, true, false]);
}

#[wasm_bindgen_test]
fn a_picture_shares_subterms_and_stays_small() {
    let nodes =
        |binding: &str, shared| texts(&picture::picture(&[binding.into()], shared), "rect").len();
    assert_eq!([false, true].map(|shared| nodes("X[0] =?= f(g(a),g(a))", shared)), [6, 4]);
    assert_eq!(nodes(&format!("X[0] =?= {}a{}", "g(".repeat(2_000), ")".repeat(2_000)), false), 66);
    assert_eq!(nodes(&format!("X[0] =?= f({})", ["a"; 500].join(",")), false), 2);
}

#[wasm_bindgen_test]
fn the_solver_runs_in_wasm_and_its_cycle_is_drawn() {
    let mut search = Search::new(&"X[1] =?= L_0; L <== f(X[0],L_1)".parse().unwrap());
    search.run(Search::DEFAULT_BUDGET);
    let drawing = chain::chain(&search.solution().failure.unwrap());
    assert_eq!(texts(&drawing, "rect").len(), 5);
}
