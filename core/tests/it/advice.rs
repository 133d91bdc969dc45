//! Errors and warnings: their reasons, their places and their edits.

use schunif::{Diagnostic, Reason, Role};

use crate::typed::diagnostics;

/// Asserts that the one diagnostic of `text` has `reason`, and marks what stands between `«` and `»`.
#[track_caller]
fn reports(marked: &str, reason: Reason) {
    let text = marked.replace(['«', '»'], "");
    let span = marked.find('«').unwrap()..marked.find('»').unwrap() - '«'.len_utf8();
    let found = diagnostics(&text);
    let found: Vec<_> = found.iter().map(|it| (it.reason().unwrap(), &it.span)).collect();
    assert_eq!(found, [(&reason, &span)]);
}

/// Asserts that taking the first edit again and again leads to `mended`, where nothing is reported.
#[track_caller]
fn mends(text: &str, mended: &str) {
    let mut text = String::from(text);
    for _ in 0..10 {
        let Some(edit) = diagnostics(&text).into_iter().flat_map(|it| it.edits).next() else {
            break;
        };
        text.replace_range(edit.span, &edit.replacement);
    }
    assert_eq!((text.as_str(), diagnostics(&text)), (mended, vec![]));
}

#[test]
fn broken_statements() {
    reports("«»", Reason::Empty);
    reports("«»# only\nL <== a", Reason::NoEquation);
    reports("f«(»g(a,b) = a", Reason::Unclosed { open: '(', closers: ")".into() });
    reports("f(a)«)» = a", Reason::Unopened(')'));
    reports("X«[1 »= a", Reason::Unclosed { open: '[', closers: "]".into() });
    reports("f(a,«)» = a", Reason::MissingTerm(")".into()));
    reports("f(a)«,»b) = c", Reason::StrayComma);
    reports("é«😀» = a", Reason::Unexpected('😀'));
    reports("a = b «=» c", Reason::TwoSigns);
    reports("«f(a)»", Reason::NoSign);
}

#[test]
fn names_that_disagree() {
    let name = String::from;
    reports("f(X[0]) = «f»(a,b)", Reason::TwoArities { name: name("f"), here: 2, before: 1 });
    let (here, elsewhere) = (Role::Variable, Role::Function);
    reports("f(a) = «f[0]»", Reason::TwoRoles { name: name("f"), here, elsewhere, meant: None });
    reports("L_0 = X[0]\nL <== a\n«L» <== b", Reason::TwoRules { name: name("L") });
    reports(
        "«L[0]» = a\nL <== a",
        Reason::BracketedRecursive { name: name("L"), meant: name("L_0") },
    );
    reports("X[0] = «R_0»", Reason::MissingRule { name: name("R"), meant: name("R[0]") });
    reports(
        "L_0 = a\nL_i ↦ f(X_i,«L_1»)",
        Reason::MixedCounters { counter: 'i', meant: name("L_{i+1}") },
    );
}

#[test]
fn a_rule_with_a_wrong_arrow_is_not_reported_as_missing() {
    for arrow in ["<=", "<-", "=>", "::="] {
        mends(&format!("L_0 = X[0]; L {arrow} f(X[0],L_1)"), "L_0 = X[0]; L <== f(X[0],L_1)");
    }
}

#[test]
fn what_cannot_be_said() {
    reports("f(«X_i») = a", Reason::CounterInEquation);
    reports("X«[-1]» = a", Reason::NegativeIndex);
    reports("L_0 = Y[0]; L <== f(L«_-1»)", Reason::NegativeIndex);
    reports("L_0 = Y_0; L_i -> f(X«_{2i}»)", Reason::MultipliedIndex);
    reports("F_0 = X_0; «F_{n+1}» -> f(F_n)", Reason::CountsDown);
    reports("F_1 = X_0; «F_0» -> a", Reason::RuleForOneIndex);
    reports("x «⊕» y = z", Reason::Infix("⊕".into()));
    reports("a -> «[»b,c] = d", Reason::ListAmongTypes);
    reports("«(unify (f x) (f a))»", Reason::SExpression);
    reports("L_0 = Y_0; {L_i ↦ f(L_{i+1}) | «i > 0»}", Reason::Condition);
}

#[test]
fn slips_that_change_the_problem() {
    let name = String::from;
    let unused = Reason::UnusedRule { name: name("Li"), meant: Some(name("L_i")) };
    reports("X_4 = L_0\n«Li» ↦ f(X_i,L_{i+1})", unused);
    reports("X[0] = a\n«R» <== f(R_1)", Reason::UnusedRule { name: name("R"), meant: None });
    reports("f(x_1,«y») = f(a,y)", Reason::NoIndex { name: name("y"), meant: name("y_0") });
    reports("f(X[0],«Y») = f(a,b)", Reason::NoIndex { name: name("Y"), meant: name("Y[0]") });
    reports("p(«c_1») = p(c_2)", Reason::IndexedConstant { name: name("c_1") });
    reports("L_0 = Y_0; L_n ↦ f(«n»,L_{n+1})", Reason::CounterAsTerm('n'));
    reports("«F_0» = a; F_n ↦ f(F_{n+1})", Reason::BaseCase { name: name("F_0") });
    reports("g(X) = «g»(Y,Z)", Reason::AritiesClash { name: name("g"), here: 2, before: 1 });
}

#[test]
fn a_rule_that_only_another_calls_is_used() {
    assert_eq!(diagnostics("L_0 = X[0]; L <== f(R_0); R <== g(L_1)"), []);
}

#[test]
fn edits_lead_to_what_was_meant() {
    mends(
        "L0 =?= f(Y0,Y0)\nLi <== f(f(Xi,Xi),Li+1)",
        "L_0 =?= f(Y_0,Y_0)\nL_i <== f(f(X_i,X_i),L_{i+1})",
    );
    mends("L_0 = Y_0\nL_i = f(X_j,L_i+1)", "L_0 = Y_0\nL_i <== f(X_i,L_{i+1})");
    mends("p(X,Y) = p(x,y)", "variables X, Y\np(X,Y) = p(x,y)");
    mends("p(c_1,x_1) = p(c_2,c_1)", "constants c_1, c_2\np(c_1,x_1) = p(c_2,c_1)");
    mends("1. {f(x,[a = f(b y) # why", "1. {f(x,[a]) = f(b ,y)} # why");
}

#[test]
fn the_first_edit_mends_the_slip_and_nothing_else() {
    let meant = "L_0 = f(Y[0],Y[0])\nL <== f(X[0],L_1)";
    mends("L_0 = f(Y[0],Y[0])\nL = f(X[0],L_1)", meant);
    mends("L_0 = f(Y[0],Y[0])\nL <== f(X[0],l_1)", meant);
    mends("L_0 = f(Y[0].Y[0])\nL <== f(X[0],L_1)", meant);
    mends("L_0 = f(Y[0];Y[0])\nL <== f(X[0],L_1)", meant);
}

#[test]
fn another_question_is_not_answered_in_silence() {
    let name = String::from;
    reports(
        "«Φ1» = r(u,c)\nΦ2 = r(d,d)",
        Reason::NamedTerms { first: name("Φ1"), second: name("Φ2") },
    );
    mends("Φ1 = r(u,c)\nΦ2 = r(d,d)", "r(u,c)\nr(d,d)");
    mends("t1 = g(x), t2 = g(y), t3 = g(a)", "g(x), g(y), g(a)");
    reports("pair([«c»],c) = pair(d,e)", Reason::LooksLikeVariable { name: name("c") });
    mends("pair([c],c) = pair(d,e)", "variables c, d, e\npair([c],c) = pair(d,e)");
    mends("τ(α,x) = τ(β,y)", "constants α, β\nτ(α,x) = τ(β,y)");
    reports("«add(0,y) = y»; add(s(x),y) = s(add(x,y))", Reason::Definitions { name: name("add") });
    reports("{«(x,a), (b,y)»}", Reason::Pairs);
}

#[test]
fn a_failure_that_no_doubtful_name_causes_has_no_warning() {
    for text in ["f(a,x) = f(b,y)", "pair([c],c) = pair(d,d)", "?- pair([c],c) = pair(d,e)."] {
        assert_eq!(diagnostics(text), [], "{text}");
    }
}

#[test]
fn every_bad_line_is_reported() {
    let errors = diagnostics("f(a = b\na = a\né(a)) = b\n! = a\n");
    let places: Vec<_> = errors.iter().map(|error| (error.line, error.column)).collect();
    assert_eq!(places, [(1, 2), (3, 5), (4, 1)]);
}

#[test]
fn a_diagnostic_equals_its_copy_and_needs_no_edits_in_json() {
    let error = diagnostics("f(a = b").remove(0);
    let mut json = serde_json::to_value(&error).unwrap();
    assert_eq!(serde_json::from_value::<Diagnostic>(json.clone()).unwrap(), error);
    json.as_object_mut().unwrap().remove("edits");
    assert_eq!(serde_json::from_value::<Diagnostic>(json).unwrap().edits, []);
}
