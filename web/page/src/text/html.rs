//! Formulas and sentences as HTML.

use schunif::syntax::{Token, TokenKind, index_text, tokens};

/// The most tokens of a formula that show when it is folded, and when it is open.
const FOLDED: usize = 160;
const OPEN: usize = 1_000;
/// Nothing past this many tokens is even read.
const READ: usize = 6_000;
/// The most bytes of one name that show, and of one stretch of code.
const LONGEST: usize = 250;

pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            _ => escaped.push(c),
        }
    }
    escaped
}

fn escape_briefly(text: &str) -> String {
    let end = text.floor_char_boundary(LONGEST);
    escape(&text[..end]) + if end < text.len() { "…" } else { "" }
}

/// A sentence, with what stands between backticks typeset, and `^{…}` raised.
pub(crate) fn sentence(text: &str) -> String {
    let part = |(part, is_formula): (&str, bool)| {
        if is_formula {
            return formula(part, false, &|_| None).html;
        }
        escape(part).replace("^{EQ}", "<sup>EQ</sup>")
    };
    text.split('`').zip([false, true].into_iter().cycle()).map(part).collect()
}

/// A sentence in which what stands between backticks is shown as typed.
pub(crate) fn verbatim(text: &str) -> String {
    let part = |(part, is_code)| {
        if is_code { format!("<code>{}</code>", escape_briefly(part)) } else { escape(part) }
    };
    text.split('`').zip([false, true].into_iter().cycle()).map(part).collect()
}

pub(crate) struct Formula {
    pub(crate) html: String,
    pub(crate) is_folded: bool,
    /// About how much work it is to make and to draw, counted in tokens on show.
    pub(crate) weight: usize,
}

/// Typesets `.su` text. `pair` gives the number of a variable in μ, if it has one.
pub(crate) fn formula(text: &str, open: bool, pair: &dyn Fn(&str) -> Option<usize>) -> Formula {
    let tokens: Vec<_> = tokens(text).take(READ).collect();
    let (shown, is_folded) = fold(&tokens, if open { OPEN } else { FOLDED });
    let weight = shown.len() + tokens.len() / 16;
    let mut html = String::from("<span class=math>");
    let mut shown = shown.into_iter().peekable();
    while let Some(token) = shown.next() {
        let Some(token) = token else {
            html += "…";
            continue;
        };
        let spelling = escape_briefly(&text[token.span.clone()]);
        let index = shown.next_if(|next| next.is_some_and(|next| next.kind == TokenKind::Index));
        match (token.kind, index.flatten()) {
            (TokenKind::Name, Some(index)) => {
                let number = pair(&text[token.span.start..index.span.end]);
                let mark = number
                    .map(|n| format!(" class=hue{} data-pair={}", n % 6, n + 1))
                    .unwrap_or_default();
                let index = escape(&index_text(&text[index.span.clone()]));
                html += &format!("<var{mark}>{spelling}<sub>{index}</sub></var>");
            }
            (TokenKind::Comma, _) => html += ",<wbr>",
            (TokenKind::Equals, _) => html += "&nbsp;<b>≟</b> ",
            (TokenKind::Binds, _) => html += "&nbsp;<b>:=</b> ",
            (TokenKind::Arrow, _) => html += "&nbsp;<b>↦</b> ",
            _ => html += &spelling,
        }
    }
    Formula { weight: weight + html.len() / 50, html: html + "</span>", is_folded }
}

/// At most `limit` of `tokens`, the deepest left out first. `None` marks each gap.
fn fold(tokens: &[Token], limit: usize) -> (Vec<Option<&Token>>, bool) {
    let depths: Vec<usize> = (tokens.iter())
        .scan(0usize, |open, token| {
            let closed = open.saturating_sub(usize::from(token.kind == TokenKind::Close));
            *open = closed + usize::from(token.kind == TokenKind::Open);
            Some(closed)
        })
        .collect();
    let mut counts = vec![0; depths.iter().max().map_or(0, |deepest| deepest + 1)];
    depths.iter().for_each(|&depth| counts[depth] += 1);
    let totals = counts.iter().scan(0, |total, count| {
        *total += count;
        Some(*total)
    });
    let levels = totals.take_while(|&total| total <= limit).count().max(2);

    let mut shown: Vec<_> =
        tokens.iter().zip(depths).map(|(token, depth)| (depth < levels).then_some(token)).collect();
    let merge_gaps =
        |shown: &mut Vec<Option<&Token>>| shown.dedup_by(|a, b| a.is_none() && b.is_none());
    merge_gaps(&mut shown);
    if shown.len() > 2 * limit || tokens.len() == READ {
        shown.truncate(2 * limit);
        shown.push(None);
        merge_gaps(&mut shown);
    }
    let is_folded = shown.contains(&None);
    (shown, is_folded)
}

/// Whether a binding of the unifier stands for one at each k.
pub(crate) fn is_family(binding: &str) -> bool {
    tokens(binding).nth(1).is_some_and(|index| binding[index.span].contains('k'))
}

/// A family of bindings at one value of k: `X[2k+1]` at 3 is `X[7]`.
pub(crate) fn member(family: &str, k: u64) -> String {
    let piece = |token: Token| {
        let spelling = &family[token.span];
        let index =
            if token.kind == TokenKind::Index { index_text(spelling) } else { String::new() };
        let Some((stride, offset)) = index.split_once('k') else { return spelling.into() };
        format!("[{}]", stride.parse().unwrap_or(1) * k + offset.parse().unwrap_or(0))
    };
    tokens(family).take(READ).map(piece).collect::<Vec<String>>().concat()
}
