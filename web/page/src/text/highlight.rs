//! The coloured copy of the text that lies behind the editor's text area.

use std::ops::Range;

use schunif::syntax::{Token, TokenKind, tokens};

use super::html::escape;

/// Past this many bytes only the marks are drawn, so that a keystroke stays quick.
const COLOURED_BYTES: usize = 4_000;

/// `text` as HTML, with `marks` underlined and the brackets at the byte offset `caret` lit.
/// Each mark has its start in `data-mark`.
pub(crate) fn highlight(text: &str, marks: &[Range<usize>], caret: Option<usize>) -> String {
    let tokens: Vec<_> = tokens(text).collect();
    let lit = caret.and_then(|caret| brackets(&tokens, caret));
    let mut marks = marks.iter().peekable();
    let (mut html, mut done) = (String::new(), 0);
    for (at, token) in tokens.iter().enumerate() {
        while marks.next_if(|mark| mark.end <= token.span.start).is_some() {}
        let next = tokens.get(at + 1).map(|next| next.kind);
        let colour = match token.kind {
            _ if text.len() > COLOURED_BYTES => "",
            TokenKind::Comment => "comment",
            TokenKind::Equals | TokenKind::Binds | TokenKind::Arrow => "sign",
            TokenKind::Name if matches!(next, Some(TokenKind::Index | TokenKind::Arrow)) => {
                "variable"
            }
            TokenKind::Index => "variable",
            _ => "",
        };
        let mark = marks.peek().filter(|mark| mark.start < token.span.end);
        let marked = if mark.is_some() { " marked" } else { "" };
        let paired = if lit.is_some_and(|pair| pair.contains(&at)) { " paired" } else { "" };
        if [colour, marked, paired] != ["", "", ""] {
            html += &escape(&text[done..token.span.start]);
            let start = mark.map(|mark| format!(" data-mark={}", mark.start)).unwrap_or_default();
            html += &format!(
                "<span class=\"{colour}{marked}{paired}\"{start}>{}</span>",
                escape(&text[token.span.clone()])
            );
            done = token.span.end;
        }
    }
    // A text area shows an empty last line, and a block does not unless something is on it.
    html + &escape(&text[done..]) + " "
}

/// The positions of a bracket that touches `caret` and of its partner.
fn brackets(tokens: &[Token], caret: usize) -> Option<[usize; 2]> {
    let mut open = Vec::new();
    let mut found = None;
    for (at, token) in tokens.iter().enumerate() {
        match token.kind {
            TokenKind::Open => open.push(at),
            TokenKind::Equals | TokenKind::Binds | TokenKind::Arrow => open.clear(),
            TokenKind::Close => {
                let Some(pair) = open.pop().map(|first| [first, at]) else { continue };
                if pair.iter().any(|&at| tokens[at].span.end == caret) {
                    return Some(pair);
                }
                if pair.iter().any(|&at| tokens[at].span.start == caret) {
                    found = Some(pair);
                }
            }
            _ => {}
        }
    }
    found
}

/// The byte offset of a place that a browser counts in UTF-16 units.
pub(crate) fn from_utf16(text: &str, units: usize) -> usize {
    let mut seen = 0;
    let at = text.char_indices().find(|(_, c)| {
        seen += c.len_utf16();
        seen > units
    });
    at.map_or(text.len(), |(at, _)| at)
}

pub(crate) fn to_utf16(text: &str, offset: usize) -> usize {
    text[..text.floor_char_boundary(offset)].encode_utf16().count()
}
