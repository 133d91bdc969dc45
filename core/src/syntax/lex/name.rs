//! The many spellings of a name: `x′`, `black_cat`, `'Tea'`, `?x`, `𝑥`, `\alpha`, `\mathit{nil}`.

use alloc::{format, string::String};

use super::chars::{
    Cursor, from_subscript, is_invisible, is_line_break, is_name, is_prime, upright,
};
use super::index::is_usual_counter;
use super::macros;
use crate::data::operator::Operator;

/// These stand for themselves in a formula of LaTeX, and between quotes they are read back so.
pub(crate) const QUOTABLE: &str = "*!,/:;<=>@[]|";
/// The most font groups that one name may lie in.
const MAX_GROUPS: usize = 4;

/// Reads a name, and returns it as it is printed.
pub(crate) fn read(cursor: &mut Cursor) -> Option<String> {
    let stem = stem(cursor)?;
    let subscript = stem.starts_with(is_name).then(|| cursor.attempt(spelt_subscript)).flatten();
    Some(subscript.into_iter().fold(stem, |stem, subscript| format!("{stem}_{subscript}")))
}

fn stem(cursor: &mut Cursor) -> Option<String> {
    let (_, first) = cursor.peek()?;
    match first {
        '\'' | '‘' | '’' => cursor.attempt(atom).or_else(|| cursor.attempt(marked)),
        '?' => cursor.attempt(marked),
        '"' | '“' | '”' => cursor.attempt(|ahead| quoted(ahead, '"', "\"”")),
        '\\' | '{' => cursor.attempt(in_font).or_else(|| cursor.attempt(unquoted)),
        _ => cursor.attempt(number).or_else(|| cursor.attempt(unquoted)),
    }
}

/// The name that a whole token spells. So what follows a name may end it, but must not change it.
pub(crate) fn of(spelling: &str) -> String {
    let mut cursor = Cursor::new(spelling);
    cursor.attempt(read).or_else(|| in_braces(&mut cursor)).unwrap_or_else(|| spelling.into())
}

/// Whether `name` is read back as itself, with no index split off.
pub(crate) fn is_whole(name: &str) -> bool {
    read(&mut Cursor::new(name)).is_some_and(|read| read == name)
}

/// The stem and the subscript of a name such as `room_1`, whose subscript is no index.
pub(crate) fn subscripted(name: &str) -> Option<(&str, &str)> {
    let (stem, subscript) = name.rsplit_once('_').filter(|_| !is_whole(name))?;
    (!subscript.is_empty() && subscript.chars().all(is_name) && is_whole(stem))
        .then_some((stem, subscript))
}

/// Whether a text can give this name to a function, a constant or a variable without an index.
pub(crate) fn can_be_typed(name: &str) -> bool {
    // After one letter, `_i` is always read as an index.
    let is_counted = |(stem, subscript): (&str, &str)| {
        stem.chars().nth(1).is_none() && subscript.parse().is_ok_and(is_usual_counter)
    };
    name != "_" && (is_whole(name) || subscripted(name).is_some_and(|parts| !is_counted(parts)))
}

/// Whether `name` and an index after it are read back as those two.
pub(crate) fn takes_index(name: &str) -> bool {
    let is_parted = || subscripted(&format!("{name}_0")).is_some();
    name.chars().all(is_name) || (name.starts_with(is_name) && !name.contains('.') && is_parted())
}

pub(crate) fn is_quoted(name: &str) -> bool {
    name.starts_with(['\'', '"']) && name.ends_with(['\'', '"'])
}

/// Whether it is written like `?x` or `'a`, as only a variable is.
pub(crate) fn has_mark(name: &str) -> bool {
    name.starts_with(['?', '\'']) && !is_quoted(name)
}

/// The same, or like Prolog's `_x`.
pub(crate) fn is_marked(name: &str) -> bool {
    has_mark(name) || name.starts_with('_')
}

/// Whether it is written like `'a`.
pub(crate) fn is_type_variable(name: &str) -> bool {
    name.starts_with('\'') && is_marked(name)
}

/// What tells one function or constant from another. As in Prolog, `'tea'` is `tea` and `'+'` is `+`,
/// but `'2'` is not `2`, and a string in double quotes is no atom.
pub(crate) fn identity(name: &str) -> &str {
    let atom = name.strip_prefix('\'').and_then(|name| name.strip_suffix('\''));
    let is_bare = |it: &&str| it.starts_with(char::is_alphabetic) || Operator::named(it).is_some();
    atom.filter(is_bare).unwrap_or(name)
}

/// Whether a slip could make one name of the other: in its capitals, or in one letter of several.
pub(crate) fn is_near(one: &str, other: &str) -> bool {
    let is_same = |(a, b): &(u8, u8)| a == b;
    let before = one.bytes().zip(other.bytes()).take_while(is_same).count();
    let after = one.bytes().rev().zip(other.bytes().rev()).take_while(is_same).count();
    let is_one_off =
        one.len().abs_diff(other.len()) <= 1 && before + after + 1 >= one.len().max(other.len());
    one.eq_ignore_ascii_case(other) || (one.len() > 2 && is_one_off)
}

/// Whether Prolog would print `name` otherwise, as it does `01`, `0xff`, `1.50`, `1e3` and `'\e'`.
pub(crate) fn has_plainer_spelling(name: &str) -> bool {
    if is_quoted(name) {
        return name.replace(r"\\", "").contains('\\');
    }
    let unsigned = name.strip_prefix('-').unwrap_or(name);
    if !unsigned.starts_with(|c: char| c.is_ascii_digit()) {
        return false;
    }
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    name == "-0"
        || (whole.len() > 1 && (whole.starts_with('0') || whole.contains(['e', 'E'])))
        || (fraction.len() > 1 && fraction.ends_with('0'))
}

/// Reads a negative or decimal number. A whole number is a name like any other.
fn number(cursor: &mut Cursor) -> Option<String> {
    let digits = |cursor: &mut Cursor| {
        let digits = cursor.eat_while(|c| c.is_ascii_digit());
        (!digits.is_empty()).then(|| digits.replace(is_invisible, ""))
    };
    let sign = if cursor.eat(|c| "-−".contains(c)) { "-" } else { "" };
    let whole = digits(cursor)?;
    match cursor.attempt(|ahead| ahead.take(|c| c == '.').and_then(|_| digits(ahead))) {
        Some(fraction) => Some(format!("{sign}{whole}.{fraction}")),
        None => (!sign.is_empty()).then(|| format!("{sign}{whole}")),
    }
}

/// Reads `?x`, or the `'a` of ML. That takes no prime, which would close a quotation.
pub(super) fn marked(cursor: &mut Cursor) -> Option<String> {
    let mark = if cursor.take(|_| true)? == '?' { '?' } else { '\'' };
    let name = cursor.sees(char::is_alphabetic).then(|| unquoted(cursor))??;
    (mark == '?' || !name.contains('\'')).then(|| format!("{mark}{name}"))
}

/// Reads a name between single quotes.
pub(super) fn atom(cursor: &mut Cursor) -> Option<String> {
    quoted(cursor, '\'', "'’")
}

/// A backtick cannot be quoted, since sentences mark names with it.
fn quoted(cursor: &mut Cursor, quote: char, closers: &str) -> Option<String> {
    cursor.eat(|_| true);
    let mut name = String::from(quote);
    loop {
        let c = cursor.take(|c| c != '`' && !c.is_control() && !is_line_break(c))?;
        if (c == '\\' || c == quote) && cursor.eat(|next| next == quote) {
            name.extend([quote, quote]);
        } else if c == '\\' && cursor.eat(|next| next == c) {
            name.extend([c, c]);
        } else if closers.contains(c) && !(c == '’' && cursor.sees(is_name)) {
            name.push(quote);
            return Some(name);
        } else if "‘“".contains(c) || (c == '\\' && !cursor.sees(is_name)) {
            return None;
        } else if c == '’' && quote == '\'' {
            name.extend([quote, quote]);
        } else {
            name.push(c);
        }
    }
}

fn unquoted(cursor: &mut Cursor) -> Option<String> {
    let mut name = String::new();
    let mut is_escaped = false;
    loop {
        if let Some(c) = cursor.take(is_name).or_else(|| cursor.attempt(greek)) {
            name.push(upright(c));
        } else if let Some(run) = cursor.attempt(|ahead| underscores(ahead, &name)) {
            name.extend(run.matches('_'));
        } else if cursor.eat_str(r"\_") {
            is_escaped = true;
            name.push('_');
        } else if name.is_empty() {
            return None;
        } else if !mark(cursor, &mut name) {
            return if is_escaped { printable(name) } else { Some(name) };
        }
    }
}

/// Reads underscores that are part of `name`, as in `black_cat`, and not the start of an index.
/// Two short parts in a row, as in `x_1_2`, are no index.
fn underscores<'a>(cursor: &mut Cursor<'a>, name: &str) -> Option<&'a str> {
    let is_word = |mut part: Cursor| {
        part.take(is_name).is_some_and(|c| !c.is_ascii_digit()) && part.sees(is_name)
    };
    let run = Some(cursor.eat_while(|c| c == '_')).filter(|run| !run.is_empty())?;
    let mut ahead = *cursor;
    ahead.eat_while(is_name);
    let goes_on = !ahead.eat_while(|c| c == '_').is_empty() && ahead.sees(is_name);
    let follows_short = name.rsplit_once('_').is_some_and(|(_, last)| !is_word(Cursor::new(last)));
    let is_inner = is_word(*cursor) || goes_on || (follows_short && cursor.sees(is_name));
    (name.is_empty() || name.starts_with('_') || is_inner).then_some(run)
}

/// Reads a prime, or a label such as the paper puts on `X^{(3,W)}`, and adds it to `name`.
fn mark(cursor: &mut Cursor, name: &mut String) -> bool {
    let label = |ahead: &mut Cursor| {
        ahead.take(|c| c == '^')?;
        let label = macros::argument(ahead)?;
        let is_plain = label.chars().all(|c| c.is_ascii_alphanumeric() || ",(){}^".contains(c));
        (label.starts_with("{(") && is_plain).then(|| format!("^{label}"))
    };
    if cursor.eat(is_prime) || cursor.eat_str(r"^\prime") || cursor.eat_str(r"^{\prime}") {
        name.push('\'');
    } else if cursor.eat(|c| c == '″') {
        name.push_str("''");
    } else if let Some(label) = cursor.attempt(label) {
        name.push_str(&label);
    } else {
        return false;
    }
    true
}

fn greek(cursor: &mut Cursor) -> Option<char> {
    macros::letter_of(macros::word(cursor)?)
}

/// Reads a font group that holds one name and nothing else.
fn in_font(cursor: &mut Cursor) -> Option<String> {
    let is_text = macros::sees_text(*cursor);
    let (mut name, has_escape) =
        macros::font_group(cursor).then(|| in_group(cursor, is_text))??;
    while !name.is_empty() && mark(cursor, &mut name) {}
    // Without an escape, a quotation is read as it stands, with its spaces.
    (has_escape || !name.contains(|c| QUOTABLE.contains(c))).then(|| printable(name))?
}

/// Reads the `_\alpha` or `_{\alpha}` of a name. A letter that needs a macro is no index.
fn spelt_subscript(cursor: &mut Cursor) -> Option<String> {
    cursor.take(|c| c == '_')?;
    if !cursor.eat(|c| c == '{') {
        return greek(cursor).map(String::from);
    }
    let inside = cursor.rest();
    let (subscript, _) = in_group(cursor, false)?;
    let has_macro = inside[..inside.len() - cursor.rest().len()].contains('\\');
    let is_word = subscript.starts_with(char::is_alphabetic) && subscript.chars().all(is_name);
    (has_macro && is_word && !subscript.is_ascii()).then_some(subscript)
}

/// Reads the rest of a group as one name, and says whether it has an escape.
fn in_group(cursor: &mut Cursor, is_text: bool) -> Option<(String, bool)> {
    let (mut name, mut has_escape, mut groups) = (String::new(), false, 1);
    while groups > 0 {
        let is_apart = !cursor.eat_while(char::is_whitespace).is_empty() && !name.is_empty();
        if is_text && is_apart && !cursor.sees(|c| c == '}') {
            return None;
        }
        if let Some(c) = cursor.attempt(escaped).or_else(|| cursor.attempt(greek)) {
            has_escape = true;
            name.push(c);
        } else if groups < MAX_GROUPS && macros::font_group(cursor) {
            groups += 1;
        } else if cursor.eat(|c| c == '}') {
            groups -= 1;
        } else {
            let is_quotation = name.starts_with('\'');
            name.push(upright(cursor.take(|c| {
                is_name(c) || "'?.-+()".contains(c) || (is_quotation && QUOTABLE.contains(c))
            })?));
        }
    }
    Some((name, has_escape))
}

/// Reads the `{L}` of `{L}_0`.
pub(super) fn in_braces(cursor: &mut Cursor) -> Option<String> {
    cursor.take(|c| c == '{')?;
    unquoted(cursor).filter(|_| cursor.eat_str("}"))
}

/// Reads a character as the export to LaTeX escapes it.
fn escaped(cursor: &mut Cursor) -> Option<char> {
    if cursor.eat_str(r"\langle\mathrm{U{+}") {
        let code = u32::from_str_radix(cursor.eat_while(|c| c.is_ascii_hexdigit()), 16).ok()?;
        return char::from_u32(code).filter(|_| cursor.eat_str(r"}\rangle"));
    }
    let known = [(r"\ldots", '…'), (r"\bullet", '□')];
    if let Some((_, c)) = known.into_iter().find(|(spelling, _)| cursor.eat_str(spelling)) {
        return Some(c);
    }
    cursor.take(|c| c == '\\')?;
    cursor.take(|c| macros::RESERVED.contains(c))
}

/// A name from LaTeX as plain text can hold it. `room\_1` has no index, so it needs quotes.
fn printable(name: String) -> Option<String> {
    if is_whole(&name) {
        return Some(name);
    }
    let is_atom = name.starts_with(char::is_lowercase)
        && name.chars().all(|c| is_name(c) || c == '_' || from_subscript(c).is_some());
    is_atom.then(|| format!("'{name}'"))
}
