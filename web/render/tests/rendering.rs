//! Formulas, figures and snippets, from the core's results.

use schunif::{Equation, Formula, Problem, Search, Term, Variable};
use schunif_account::{Block, Findings, Room, Subject};
use schunif_link::Permalink;
use schunif_render::figure::{self, Bounds, Camera, Chart, Figure};
use schunif_render::{Glyph, Linker, Mention, Paged, Span, Typeset, script, snippet};

const MARKUP: &str = "</text><script>&amp;\"";

fn problem(text: &str) -> Problem {
    text.parse().unwrap()
}

/// The block that follows the lead, in the chapter on `subject`.
fn exhibit(text: &str, subject: Subject) -> Block {
    let mut search = Search::new(&problem(text));
    search.run(Search::DEFAULT_BUDGET);
    let findings = Findings::complete(problem(text), search);
    findings.chapter(subject, Room::SCREEN).unwrap().blocks.remove(1)
}

/// The text in the SVG file of `figure`, which must be well formed.
fn words(figure: &Figure) -> String {
    let svg = figure.to_svg();
    let document = roxmltree::Document::parse(&svg).unwrap();
    let stretches = document.descendants().filter(|node| node.has_tag_name("tspan"));
    stretches.filter_map(|node| node.text()).collect()
}

/// The spans, with braces around each subterm.
fn nesting(spans: &[Span]) -> String {
    let spell = |span: &Span| match span {
        Span::Subterm(spans) => format!("{{{}}}", nesting(spans)),
        Span::Glyph(Glyph::Letters(it) | Glyph::Constant(it) | Glyph::Sign(it), _) => it.clone(),
        Span::Glyph(Glyph::Separator(separator), _) => separator.to_string(),
        Span::Glyph(Glyph::Variable { mention, .. }, _) => mention.name().into(),
    };
    spans.iter().map(spell).collect()
}

#[test]
fn a_subterm_keeps_the_punctuation_after_it() {
    let typeset = Typeset::from(&Formula::from(&problem("f(g(x), a) = y").equations()[0]));
    assert_eq!(nesting(&typeset.spans), "{f({g({x),}}{a)}}≟{y}");
}

#[test]
fn an_operator_ends_the_subterm_before_it() {
    for (text, spans) in [
        ("(x + a) * y = ¬z", "{{({{x + }{a) ∗ }}}{y}}≟{¬{z}}"),
        ("Either a b = (c,Int)", "{Either {a }{b}}≟{({c,}{Int)}}"),
    ] {
        let typeset = Typeset::from(&Formula::from(&problem(text).equations()[0]));
        assert_eq!(nesting(&typeset.spans), spans);
    }
}

#[test]
fn a_variable_in_a_rule_stands_for_its_whole_sequence() {
    let rule = &problem("L_0 = Y[0]; L <== f(X[0], L_1)").rules()[0];
    let typeset = Typeset::from(&Formula::from(rule));
    let mentions = typeset.glyphs().filter_map(|(glyph, _)| match glyph {
        Glyph::Variable { mention, .. } => Some(mention),
        _ => None,
    });
    let x = Mention::One(Variable::ordinary("X", 7));
    assert_eq!(mentions.map(|mention| mention.meets(&x)).collect::<Vec<_>>(), [false, true, false]);
}

#[test]
fn a_listing_counts_what_it_leaves_out() {
    let variables: Vec<_> = (0..1_000).map(|index| Variable::ordinary("X", index)).collect();
    let listing = Room::SCREEN.list(&variables);
    assert_eq!((listing.rows.len(), listing.omitted), (Room::SCREEN.rows, 700));
    assert_eq!(listing.page(Room::SCREEN.rows - 1).len(), 1);
}

#[test]
fn a_graph_shares_what_a_tree_repeats() {
    let bindings = problem("x = f(g(a), g(a))").equations();
    assert_eq!(
        [false, true].map(|shares| figure::bindings(&bindings, shares).labels.len()),
        [6, 4]
    );
}

#[test]
fn a_name_stays_text_in_a_figure() {
    let binding = Equation::new(Variable::plain("x"), Term::constant(MARKUP));
    assert!(words(&figure::bindings(&[binding], false)).contains(MARKUP));
}

#[test]
fn a_cycle_is_drawn_as_a_chain_that_closes() {
    let Block::Chain(chain) = exhibit("x = f(y); y = g(x)", Subject::Evidence) else { panic!() };
    let words = words(&figure::chain(&chain));
    assert!(words.contains("f(y)") && words.contains("g(x)"), "{words}");
    assert_eq!(words.matches("contains").count(), 2);
}

#[test]
fn the_figure_of_mu_has_both_stores_and_every_pair() {
    let text = "L_0 = f(Y[0],Y[0]); L <== f(f(X[0],X[0]),L_1)";
    let Block::Matching(matching) = exhibit(text, Subject::Comparison(4, 2)) else { panic!() };
    let words = words(&figure::mu(&matching));
    for expected in ["Store 2", "Store 4", "L4 ↦ L2", "X3 ↦ X1", "X2 ↦ X0"] {
        assert!(words.contains(expected), "{expected} in {words}");
    }
}

#[test]
fn a_far_failure_leaves_the_run_most_of_the_chart() {
    let chart = Chart { width: 600, horizon: 8, failure: Some(4_617), ..Chart::default() };
    assert!(chart.share(8) > 0.8);
    assert_eq!(words(&chart.figure()), "0123456784617");
}

#[test]
fn a_snippet_keeps_markup_as_text() {
    let text = format!("# {MARKUP} {{{{ $a$\n\nX[0] = a");
    let snippet = snippet::element(&Permalink { text: text.clone(), ..Permalink::default() });
    let document = roxmltree::Document::parse(&snippet).unwrap();
    let code = document.descendants().find(|node| node.has_tag_name("code")).unwrap();
    assert_eq!(code.text(), Some(text.as_str()));
}

#[test]
fn a_fence_is_longer_than_any_in_the_text() {
    let permalink =
        Permalink::decode("problem=%23 ```%0Aa = a%0A&view=mu&compare=7,3&show=view").unwrap();
    let expected = "````schunif\n# instance=0 view=mu compare=7,3 show=view\n# ```\na = a\n````";
    assert_eq!(snippet::fenced(&permalink), expected);
}

#[test]
fn only_the_first_use_of_a_whole_term_is_linked() {
    let stretches = Linker::default().split("Restore the store, and store a recursive variable.");
    let linked: Vec<_> = stretches.iter().filter(|(_, entry)| entry.is_some()).collect();
    assert_eq!(
        linked,
        [&("store", Some("store")), &("recursive variable", Some("recursive-variable"))]
    );
    assert_eq!(stretches[0].0, "Restore the ");
}

#[test]
fn a_name_that_xml_forbids_leaves_the_file_well_formed() {
    let equations = problem("X = f('a\u{ffff}', 'b\u{fffe}')").equations();
    let words = words(&figure::bindings(&equations, false));
    assert!(words.contains("a\u{fffd}") && words.contains("b\u{fffd}"), "{words}");
}

#[test]
fn a_figure_that_is_cut_says_so_in_its_file() {
    let many: String = (0..30).map(|index| format!("X[{index}] = f(g(a), g(b), g(c));")).collect();
    let svg = figure::bindings(&problem(&many).equations(), false).to_svg();
    assert!(
        svg.contains("Cut short: 24 of the 30 bindings are drawn.")
            && svg.contains("Cut short: … stands")
    );
    let whole = figure::bindings(&problem("x = f(a)").equations(), false).to_svg();
    assert!(whole.contains("A square box is a bound variable") && !whole.contains("Cut"));

    let cycle: String = (0..30).map(|at| format!("X[{at}] = f(X[{}]);", (at + 1) % 30)).collect();
    let Block::Chain(chain) = exhibit(&cycle, Subject::Evidence) else { panic!() };
    assert!(figure::chain(&chain).to_svg().contains("Cut short: a dashed line"));
}

#[test]
fn the_trees_carry_their_key_and_say_what_they_leave_out() {
    let tall =
        format!("{0}x{1} = {0}a{1}{2}", "s(".repeat(20), ")".repeat(20), "; y = a".repeat(7));
    let findings = Findings::new(problem(&tall));
    let svg = script::textbook(findings.steps()).beats[20].trees.as_ref().unwrap().to_svg();
    for expected in
        [">the same<", ">left to solve<", "Cut short: 6 of the 8 equations", "Cut short: ⋮ stands"]
    {
        assert!(svg.contains(expected), "{expected} in {svg}");
    }
}

#[test]
fn the_figure_of_a_match_that_proves_nothing_says_so() {
    let text = "L_0=R_0; X[6]=b; L<==f(X[0],f(X[0],L_1)); R<==f(a,R_1)";
    let late_clash = include_str!("../../../examples/07-late-clash.su");
    for (text, subject, expected) in [
        (text, Subject::Comparison(7, 1), "instance 13 fails"),
        (late_clash, Subject::Comparison(4, 2), "too early"),
    ] {
        let Block::Matching(matching) = exhibit(text, subject) else { panic!() };
        let notes = figure::mu(&matching).notes().join(" ");
        assert!(notes.contains("normalized") && notes.contains(expected), "{notes}");
    }
}

#[test]
fn a_figure_that_does_not_fit_keeps_its_size_and_its_focus() {
    let mut figure = Figure::default();
    (figure.width, figure.height) = (1_000, 600);
    figure.focus = Some(Bounds { left: 700, top: 400, right: 800, bottom: 490 });
    let at_zoom = |zoom| Camera::new(&figure, [300.0, 200.0], 1.0, zoom);

    let Camera { scale, scroll, shows_all, .. } = at_zoom(0);
    assert_eq!((scale, scroll, shows_all), (1.0, [600.0, 300.0], false));
    let Camera { scale, scroll, shows_all, .. } = at_zoom(-9);
    assert_eq!((scale, scroll, shows_all), (0.3, [0.0, 0.0], true));
}
