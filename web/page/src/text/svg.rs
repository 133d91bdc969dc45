//! What the drawings share. A drawing carries its own styles, so it can be saved as it is.

use schunif::syntax::{TokenKind, index_text, tokens};

use super::html::escape;

/// A formula as the content of a `<text>` element.
pub(super) struct Label {
    markup: String,
    /// An estimate, since no font is at hand.
    pub(super) width: i32,
}

impl Label {
    /// Typesets `text`, cut off at about `widest`.
    pub(super) fn new(text: &str, widest: i32) -> Self {
        let (mut markup, mut width) = (String::new(), 0);
        let mut rest = tokens(text).peekable();
        while let Some(token) = rest.next() {
            if width > widest {
                markup += "…";
                width += 16;
                break;
            }
            let spelling: String = text[token.span].chars().take(24).collect();
            let letters = spelling.chars().count() as i32;
            if let Some(index) = rest.next_if(|next| next.kind == TokenKind::Index) {
                let index = index_text(&text[index.span]);
                width += 13 * letters + 8 * index.len() as i32;
                // The empty-looking span brings the baseline back up.
                markup += &format!(
                    "<tspan font-style=\"italic\">{}</tspan><tspan dy=\"4\" font-size=\"12\">{}</tspan><tspan dy=\"-4\">\u{200b}</tspan>",
                    escape(&spelling),
                    escape(&index)
                );
            } else {
                width += if token.kind == TokenKind::Name { 10 * letters } else { 7 };
                markup += &escape(&spelling);
            }
        }
        Self { markup, width }
    }

    /// The label centred on a point, in a box with corners of the given radius.
    pub(super) fn boxed(&self, (x, y): (i32, i32), radius: i32) -> String {
        let width = self.box_width();
        format!(
            "<rect x=\"{}\" y=\"{}\" width=\"{width}\" height=\"30\" rx=\"{radius}\" style=\"fill:var(--card,#fff)\" stroke=\"currentColor\"/>\
             <text x=\"{x}\" y=\"{}\" text-anchor=\"middle\">{}</text>",
            x - width / 2,
            y - 15,
            y + 5,
            self.markup
        )
    }

    pub(super) fn box_width(&self) -> i32 {
        (self.width + 16).max(30)
    }
}

pub(super) fn path(data: &str, attributes: &str) -> String {
    format!("<path d=\"{data}\" fill=\"none\" stroke=\"currentColor\" {attributes}/>")
}

pub(super) fn document(title: &str, (width, height): (i32, i32), body: &str) -> String {
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"{}\" viewBox=\"0 0 {width} {height}\" \
         width=\"{width}\" height=\"{height}\" font-family=\"STIX Two Text,Cambria,Charter,Times New Roman,serif\" \
         font-size=\"18\" fill=\"currentColor\">{body}</svg>",
        escape(title)
    )
}
