//! Bindings as students type them.

use schunif::{
    BindingNotation, Formula, MAX_TEXT_BYTES, Reason, Search, Term, Variable, read_bindings,
    read_equations,
};

use crate::problem;
use crate::typed::cases;

const PLAIN: &str = "f(x,y) = f(g(a),z)";
const SCHEMATIC: &str = "L_0 =?= f(Y[0],c); L <== f(X[0],L_1)";

fn printed(given: &str, text: &str) -> Vec<String> {
    let read = read_bindings(&problem(given), text).unwrap_or_else(|why| panic!("{text}: {why}"));
    read.bindings.iter().map(ToString::to_string).collect()
}

/// What the right side of the one binding in `text` is read as.
fn value(given: &str, text: &str) -> Term {
    read_bindings(&problem(given), text).unwrap().bindings.remove(0).value
}

#[test]
fn every_spelling_reads_alike() {
    for text in [
        "x := g(a), y := z",
        "x = g(a); y = z.",
        "x -> g(a)\ny → z\n",
        "{x ↦ g(a), y ↦ z}",
        "σ = {x ← g(a), y <- z} # done",
        "[x := g(a), y := z]",
        r"$\sigma = \{x \mapsto g(a), y \mapsto z\}$",
        "{g(a)/x, z/y}",
        "[g(a)/x, z/y]",
        "θ = {x/g(a), y/z}",
    ] {
        assert_eq!(printed(PLAIN, text), ["x := g(a)", "y := z"], "{text}");
    }
    for text in ["", " \n", "{}", "σ = {}", "σ = ∅", "ε", "∅", "id", "σ = id"] {
        assert_eq!(printed(PLAIN, text), [""; 0], "{text}");
    }
    for text in ["Y[0] := g(X[1],L_2)", "Y_0 = g(X_{1},L[2])", "Y₀ ↦ g(X₁,L₂)"] {
        assert_eq!(printed(SCHEMATIC, text), ["Y[0] := g(X[1],L_2)"], "{text}");
    }
}

#[test]
fn the_problems_variables_tell_which_way_a_slash_goes() {
    assert_eq!(printed(PLAIN, "{x/w}"), ["x := w"]);
    assert_eq!(printed(PLAIN, "{w/x}"), ["x := w"]);
    assert_eq!(printed("variables a; a = x", "{x/a}"), ["a := x"]);
    assert_eq!(printed("variables a; a = x", "{a/x}"), ["a := x"]);
}

#[test]
fn what_is_printed_in_any_notation_is_read() {
    for text in [
        PLAIN,
        "x/y = (a/b)/z",
        "a -> b = (Int -> c) -> Maybe [c]",
        "'a * 'b = 'c list * int",
        "f(?x,?y) = f(-a,[?x])",
    ] {
        let problem = problem(text);
        let mut search = Search::new(&problem);
        search.run(Search::DEFAULT_BUDGET);
        let bindings = search.unifier().unwrap().substitution.bindings;
        for &notation in BindingNotation::ALL {
            let set = Formula::substitution(&bindings, notation, false);
            let written: Vec<_> = set.iter().map(ToString::to_string).collect();
            let written = written.join("\n");
            assert_eq!(read_bindings(&problem, &written).unwrap().bindings, bindings, "{written}");
        }
    }
}

#[test]
fn the_problems_names_keep_their_meaning() {
    let declared = "variables a, b_1; f(a,b_1) = f(X,x_1)";
    assert_eq!(value(declared, "a := X"), Term::constant("X"));
    assert_eq!(value(declared, "a := x₁"), Term::constant("x_1"));
    assert_eq!(value(declared, "a := b₁"), Variable::plain("b_1").into());
    assert_eq!(value("X = 'tea'", "X = tea"), Term::constant("'tea'"));
    assert_eq!(printed("[H|T] = [a,b]", "T = [b|[]]"), ["T := [b]"]);
}

#[test]
fn a_new_name_follows_the_problems_convention() {
    let is_variable = |given, text| value(given, text).as_variable().is_some();
    assert_eq!(
        ["x := w", "x := b", "x := W"].map(|it| is_variable(PLAIN, it)),
        [true, false, false]
    );
    assert_eq!(["X = w", "X = W"].map(|it| is_variable("p(X) = p(a)", it)), [false, true]);
    let indexed = ["Y_0 = W_3", "Y_0 = w", "Y_0 = b"].map(|it| is_variable(SCHEMATIC, it));
    assert_eq!(indexed, [true, false, false]);
    let declared = "variables n, m; Succ(n) = Succ(m)";
    assert_eq!(["n := Zero", "n := x"].map(|it| is_variable(declared, it)), [false, false]);
    assert_eq!(printed("X = f(_,Y)", "X = f(_,_), Y = _3"), ["X := f(_2,_4)", "Y := _3"]);
}

#[test]
fn an_index_that_has_lost_its_place_is_read_unless_the_problem_has_that_name() {
    assert_eq!(printed(SCHEMATIC, "Y0 := f(X10,L1)"), ["Y[0] := f(X[10],L_1)"]);
    assert_eq!(printed(SCHEMATIC, "{c/Y0}"), ["Y[0] := c"]);
    assert_eq!(printed("variables α_1; α_1 = c_2", "α1 := c2"), ["α_1 := c_2"]);
    assert_eq!(printed("f(x1) = x2", "x₂ := f(x_1)"), ["x2 := f(x1)"]);
    assert_eq!(value("X[0] = X1", "X[0] := X1"), Term::constant("X1"));
    assert!(read_bindings(&problem(SCHEMATIC), "Y0 := c, Y_00 := c").is_err());
}

#[test]
fn equations_are_read_with_the_problems_names() {
    let read = |given, text| {
        let equations = read_equations(&problem(given), text).map_err(|it| it.to_string())?;
        Ok::<_, String>(Vec::from_iter(equations.iter().map(ToString::to_string)))
    };
    let both = ["f(X[0],L_1) =?= Y[0]", "c =?= c"].map(String::from);
    for text in ["f(X[0],L_1) = Y[0]\nc = c", "f(X₀, L₁) ≟ Y₀, c ≟ c", "{f(X0,L1) =?= Y0; c = c}"]
    {
        assert_eq!(read(SCHEMATIC, text), Ok(both.to_vec()), "{text}");
    }
    let arrows = "L_0 = Y[0] -> Y[1]; L <== X[0] -> L_1";
    assert_eq!(read(arrows, "X[0] -> L_1 = Y[0]").unwrap(), ["X[0] -> L_1 =?= Y[0]"]);
    for text in ["f(X[0],L_1)", "c = c = c"] {
        assert!(read(SCHEMATIC, text).unwrap_err().contains("not one equation"), "{text}");
    }
}

#[test]
fn what_is_no_binding_is_marked() {
    let mut said = String::new();
    for (marked, reason) in [
        ("{g(a)/x, y/«b»}", Reason::BindsNoVariable),
        ("«g(a)»", Reason::NotABinding),
        ("«x := g(a) y := z»", Reason::NotABinding),
        ("«x => a»", Reason::NotABinding),
        ("«variables x»", Reason::NotABinding),
        ("«unify(x,a)»", Reason::NotABinding),
        ("«g(a)» := x", Reason::BindsNoVariable),
        ("«a» := x", Reason::BindsNoVariable),
        ("«X» := a", Reason::MisspeltVariable { meant: "x".into() }),
        ("x := a, «x» := a", Reason::BoundTwice),
        ("«X[k]» := a", Reason::CounterInBinding),
        ("x := g«(»a", Reason::Unclosed { open: '(', closers: ")".into() }),
    ] {
        let span = marked.find('«').unwrap()..marked.find('»').unwrap() - '«'.len_utf8();
        let errors = read_bindings(&problem(PLAIN), &marked.replace(['«', '»'], "")).unwrap_err();
        let found: Vec<_> = errors.diagnostics().iter().map(|it| (it.reason(), &it.span)).collect();
        assert_eq!(found, [(Some(&reason), &span)], "{marked}");
        said += &format!("{marked}\n  {errors}\n");
    }
    insta::assert_snapshot!(said);
    let long = read_bindings(&problem(PLAIN), &" ".repeat(MAX_TEXT_BYTES + 1)).unwrap_err();
    assert_eq!(long.diagnostics()[0].reason(), Some(&Reason::TooLong));
}

#[test]
fn any_start_of_any_text_is_read_or_refused_at_a_place_in_it() {
    let given = problem(SCHEMATIC);
    for case in cases() {
        for (end, _) in case.text.char_indices() {
            let text = &case.text[..end];
            let Err(errors) = read_bindings(&given, text) else { continue };
            assert!(errors.diagnostics().iter().all(|it| text.get(it.span.clone()).is_some()));
        }
    }
}
