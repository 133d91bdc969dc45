//! The LaTeX macros that are read, and the tokens that they stand for.

use super::chars::{Cursor, is_blank};
use super::token::TokenKind;
use crate::data::operator::Operator;
use crate::data::words::lists;

const GREEK_LETTERS: &str = "αβγδεϵζηθϑικλμνξπρςστυφϕχψωΓΔΘΛΞΠΣΥΦΨΩℓ";
const GREEK_MACROS: &str = "alpha beta gamma delta varepsilon epsilon zeta eta theta vartheta iota \
    kappa lambda mu nu xi pi rho varsigma sigma tau upsilon varphi phi chi psi omega \
    Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega ell";

/// The characters that LaTeX shows only after a backslash.
pub(crate) const RESERVED: &str = "_%$&#{} ";

/// Macros that show their argument, in some typeface.
const FONTS: &str = "mathit mathrm mathbf mathsf mathtt mathcal mathbb mathnormal text textit \
    textrm textbf textsf texttt textsc emph mbox operatorname boldsymbol bm pmb ensuremath \
    mathrel mathbin mathop";
/// Macros that change the typeface for the rest of their group.
const SWITCHES: &str = "cal bf it rm sf tt displaystyle textstyle scriptstyle scriptscriptstyle";
/// Macros whose arguments are no part of a formula.
const HEADINGS: &str =
    "documentclass usepackage section subsection label tag hspace vspace phantom";

const TOKENS: [(&str, TokenKind); 11] = [
    ("unif doteq approx simeq questeq eqq ueq sim", TokenKind::Equals),
    ("coloneqq coloneq", TokenKind::Binds),
    (
        "mapsto longmapsto Leftarrow Longleftarrow to rightarrow longrightarrow leftarrow gets",
        TokenKind::Arrow,
    ),
    ("{ lbrace", TokenKind::SetOpen),
    ("} rbrace", TokenKind::SetClose),
    ("mid vert", TokenKind::Bar),
    ("wedge land cup &", TokenKind::And),
    ("geq ge geqslant leq le leqslant in", TokenKind::Relation),
    ("[ ] par item newline quad qquad", TokenKind::LineBreak),
    (
        "( ) , ; : ! left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr",
        TokenKind::Markup,
    ),
    (
        "allowbreak nonumber notag raggedright noindent centering medskip enspace thinspace",
        TokenKind::Markup,
    ),
];

/// The longest argument that is passed over, in characters.
const LONGEST_ARGUMENT: usize = 200;

fn greek() -> impl Iterator<Item = (char, &'static str)> {
    GREEK_LETTERS.chars().zip(GREEK_MACROS.split(' '))
}

pub(crate) fn letter_of(word: &str) -> Option<char> {
    greek().find(|(_, name)| *name == word).map(|(letter, _)| letter)
}

pub(crate) fn for_letter(c: char) -> Option<&'static str> {
    greek().find(|(letter, _)| *letter == c).map(|(_, name)| name)
}

/// Reads a backslash and the macro's name: some letters, or one other character.
pub(crate) fn word<'a>(cursor: &mut Cursor<'a>) -> Option<&'a str> {
    cursor.take(|c| c == '\\')?;
    let rest = cursor.rest();
    let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
    let length = if letters > 0 { letters } else { rest.chars().next()?.len_utf8() };
    cursor.offset += length;
    Some(&rest[..length])
}

/// Reads the likes of `\mathit{` and `{\cal`, which open a group that only changes the typeface.
pub(crate) fn font_group(cursor: &mut Cursor) -> bool {
    let font =
        |ahead: &mut Cursor| (lists(FONTS, word(ahead)?) && ahead.eat_str(" {")).then_some(());
    let switch =
        |ahead: &mut Cursor| (ahead.eat_str("{ ") && lists(SWITCHES, word(ahead)?)).then_some(());
    cursor.attempt(font).or_else(|| cursor.attempt(switch)).is_some()
}

/// Whether a group of text comes next. TeX shows the spaces in one, unlike those in a formula.
pub(crate) fn sees_text(mut cursor: Cursor) -> bool {
    word(&mut cursor).is_some_and(|it| it.starts_with("text") || lists("emph mbox", it))
}

/// Reads an argument in braces, and returns it with them.
pub(crate) fn argument<'a>(cursor: &mut Cursor<'a>) -> Option<&'a str> {
    let rest = Some(cursor.rest()).filter(|rest| rest.starts_with('{'))?;
    let mut depth = 0;
    let (end, _) = rest.char_indices().take(LONGEST_ARGUMENT).find(|(_, c)| {
        depth += i32::from(*c == '{') - i32::from(*c == '}');
        depth == 0
    })?;
    cursor.offset += end + 1;
    Some(&rest[..=end])
}

/// Reads a macro that is no part of a name. One that is not known takes its arguments with it.
pub(crate) fn token(cursor: &mut Cursor) -> TokenKind {
    if cursor.eat_str(r"\right.") {
        return TokenKind::SetClose;
    }
    let rest = cursor.rest();
    let Some(word) = word(cursor) else { return TokenKind::Other };
    if let Some((_, kind)) = TOKENS.iter().find(|(list, _)| lists(list, word)) {
        return *kind;
    }
    match word {
        "\\" => {
            cursor.attempt(|ahead| option(ahead).filter(|length| is_length(length)));
            TokenKind::LineBreak
        }
        "begin" | "end" => {
            let environment = argument(cursor).unwrap_or_default();
            if word == "begin"
                && ["array", "tabular", "alignat"].iter().any(|it| environment.contains(it))
            {
                cursor.attempt(option);
                argument(cursor);
            }
            TokenKind::LineBreak
        }
        "stackrel" | "overset" => cursor.attempt(marked_equals).unwrap_or(TokenKind::Other),
        "dot" if cursor.eat_str(" =") || cursor.eat_str("{=}") => TokenKind::Equals,
        _ if rest.get(..=word.len()).and_then(Operator::spelt).is_some() => TokenKind::Operator,
        _ if word.starts_with(char::is_whitespace) => TokenKind::Markup,
        _ if lists(SWITCHES, word) || lists(FONTS, word) => TokenKind::Markup,
        _ if lists(HEADINGS, word) => {
            cursor.eat(|c| c == '*');
            cursor.attempt(option);
            argument(cursor);
            TokenKind::Markup
        }
        _ => {
            while argument(cursor).is_some() {}
            TokenKind::Other
        }
    }
}

/// Reads an optional argument such as `[2pt]`, and returns what is between the brackets.
fn option<'a>(cursor: &mut Cursor<'a>) -> Option<&'a str> {
    cursor.take(|c| c == '[')?;
    let option = cursor.eat_while(|c| c.is_ascii_alphanumeric() || " .,-".contains(c));
    cursor.take(|c| c == ']').map(|_| option)
}

fn is_length(text: &str) -> bool {
    let unit = text.trim_start_matches(|c: char| !c.is_ascii_alphabetic());
    unit.len() < text.len() && lists("pt em ex mm cm in", unit)
}

/// Reads the arguments of `\stackrel{?}{=}`. Another mark, such as "def", is another relation.
fn marked_equals(cursor: &mut Cursor) -> Option<TokenKind> {
    cursor.eat_while(is_blank);
    let mark = argument(cursor).unwrap_or_else(|| cursor.eat_while(|c| "?.".contains(c)));
    let is_known = mark.contains(['?', '.']) || mark.contains("dot");
    let is_equals = [" { = }", " =", r" { \approx }"].iter().any(|sign| cursor.eat_str(sign));
    (is_known && is_equals).then_some(TokenKind::Equals)
}
