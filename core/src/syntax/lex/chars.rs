//! The classes of characters, and a cursor that looks through the invisible ones.

const PLAIN: &str = "0123456789+-ijkmn";
const SUBSCRIPT: &str = "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₘₙ";

fn translate(c: char, from: &str, to: &str) -> Option<char> {
    from.chars().zip(to.chars()).find(|(from, _)| *from == c).map(|(_, to)| to)
}

pub(crate) fn from_subscript(c: char) -> Option<char> {
    if c.is_ascii() { None } else { translate(c, SUBSCRIPT, PLAIN) }
}

pub(crate) fn to_subscript(c: char) -> Option<char> {
    translate(c, PLAIN, SUBSCRIPT)
}

/// The ordinary letter for a mathematical one in another typeface, such as a PDF holds.
pub(crate) fn upright(c: char) -> char {
    const LATIN: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    const GREEK: &str = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";
    let letter = |alphabet: &str, first: char| {
        let letter = alphabet.chars().cycle().nth(c as usize - first as usize);
        letter.filter(|letter| letter.is_alphabetic()).unwrap_or(c)
    };
    match c {
        '𝐀'..='𝒛' => letter(LATIN, '𝐀'),
        '𝖠'..='𝚣' => letter(LATIN, '𝖠'),
        '𝚨'..='𝝕' => letter(GREEK, '𝚨'),
        'ℎ' => 'h',
        _ => c,
    }
}

pub(crate) fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

pub(crate) fn is_blank(c: char) -> bool {
    c.is_whitespace() && !is_line_break(c)
}

/// Characters without width, which copying from a PDF leaves anywhere, even inside a name.
pub(crate) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{feff}')
}

/// A letter or a digit. Unicode counts the `·` of a product among them.
pub(crate) fn is_name(c: char) -> bool {
    c != '_' && c != '·' && unicode_ident::is_xid_continue(c) && from_subscript(c).is_none()
}

pub(crate) fn is_prime(c: char) -> bool {
    matches!(c, '\'' | '’' | '′')
}

/// A place in the text, which looks through invisible characters.
#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    text: &'a str,
    pub(crate) offset: usize,
}

impl<'a> Cursor<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        Self { text, offset: 0 }
    }

    pub(crate) fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    /// The next visible character, and where it is.
    pub(crate) fn peek(&self) -> Option<(usize, char)> {
        let (at, c) = self.rest().char_indices().find(|(_, c)| !is_invisible(*c))?;
        Some((self.offset + at, c))
    }

    pub(crate) fn sees(&self, wanted: impl Fn(char) -> bool) -> bool {
        self.peek().is_some_and(|(_, c)| wanted(c))
    }

    pub(crate) fn take(&mut self, wanted: impl Fn(char) -> bool) -> Option<char> {
        let (at, c) = self.peek().filter(|(_, c)| wanted(*c))?;
        self.offset = at + c.len_utf8();
        Some(c)
    }

    pub(crate) fn eat(&mut self, wanted: impl Fn(char) -> bool) -> bool {
        self.take(wanted).is_some()
    }

    /// Returns what was passed, invisible characters included.
    pub(crate) fn eat_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let start = self.offset;
        while self.eat(&wanted) {}
        &self.text[start..self.offset]
    }

    /// A space in `wanted` stands for any white space, or none.
    pub(crate) fn eat_str(&mut self, wanted: &str) -> bool {
        let matches = |ahead: &mut Self, wanted| {
            if wanted == ' ' {
                ahead.eat_while(char::is_whitespace);
            }
            wanted == ' ' || ahead.eat(|c| c == wanted)
        };
        self.attempt(|ahead| wanted.chars().all(|c| matches(ahead, c)).then_some(())).is_some()
    }

    /// Moves on only if `read` succeeds.
    pub(crate) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        read(&mut ahead).inspect(|_| *self = ahead)
    }
}
