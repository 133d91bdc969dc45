//! Links that are written by hand or by a script: `problem=`, the text, and options.

use percent_encoding::percent_decode_str;
use schunif::ProblemList;

use crate::error::Error;
use crate::permalink::Permalink;

/// What a lecturer may add to the options of a link, though it has no use for them.
const OF_ELEMENTS: [&str; 5] = ["", "readonly", "theme=light", "theme=dark", "theme=auto"];

/// Reads what follows `problem=`.
pub(crate) fn read(mut text: &str) -> Result<Permalink, Error> {
    let mut link = Permalink::default();
    // HTML writes `&amp;` for `&`, and a form `+` for a space.
    let set = |link: &mut Permalink, option: &str| {
        let option = percent_decode_str(option.trim_start_matches("amp;")).decode_utf8_lossy();
        link.set(option.trim_end_matches(|c: char| c == '+' || c.is_whitespace()))
    };
    let has_any = |text: &str| {
        text.split('&').skip(1).any(|it| set(&mut Permalink::default(), it) == Ok(true))
    };
    let has_options = has_any(text);
    while let Some((before, option)) = text.rsplit_once('&') {
        match set(&mut link, option) {
            Ok(true) => text = before,
            // `&` also joins equations, and `a=a&step=b` was a problem before `step` was an option.
            Err(Error::Detail | Error::Notation | Error::Moves)
                if !has_options && !is_meant_as_option(option) =>
            {
                break;
            }
            Ok(false) if has_options && OF_ELEMENTS.contains(&option) => text = before,
            // The options before it would be read as equations.
            Ok(false) if has_any(before) => return Err(Error::Unknown),
            Ok(false) => break,
            Err(error) => return Err(error),
        }
    }
    link.text = decode_text(text)?;
    Ok(link)
}

/// A number, a whole word or something like `t/x` is a slip in an option. Anything else is more like a term.
fn is_meant_as_option(option: &str) -> bool {
    let value = option.split_once('=').map_or("", |(_, value)| value);
    let is_word = value.len() > 2 && value.bytes().all(|it| it.is_ascii_lowercase());
    let is_like_notation = matches!(value.as_bytes(), [_, b'/', _]);
    is_word
        || is_like_notation
        || !value.starts_with(|c: char| c.is_alphabetic() || "%_[".contains(c))
}

fn decode_text(encoded: &str) -> Result<String, Error> {
    let once = unescape(encoded).ok_or(Error::Encoding)?;
    // A `%` starts a comment, so what is left of a second encoding could hide equations.
    let may_be_encoded = once.contains('%') && !once.contains(char::is_whitespace);
    Ok(match unescape(&once).filter(|_| may_be_encoded) {
        Some(twice) => with_spaces(&once, twice),
        None => with_spaces(encoded, once),
    })
}

/// `text`, with a space for each `+` of its `encoded` form if that is what they stand for.
fn with_spaces(encoded: &str, text: String) -> String {
    // A form writes `+` for a space, but an index such as `i+1` is often left as it is.
    if encoded.contains('+')
        && !text.contains(' ')
        && let Some(spaced) = unescape(&encoded.replace('+', " "))
        && !is_problem(&text)
        // What has escaped its `=` would have escaped a true `+` too.
        && (is_problem(&spaced) || encoded.contains("%3D"))
    {
        return spaced;
    }
    text
}

/// `text` without its escapes, unless one of them is broken.
pub(crate) fn unescape(text: &str) -> Option<String> {
    let is_escape = |rest: &str| rest.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2;
    let is_whole = text.split('%').skip(1).all(is_escape);
    percent_decode_str(text).decode_utf8().ok().filter(|_| is_whole).map(String::from)
}

fn is_problem(text: &str) -> bool {
    text.parse::<ProblemList>().is_ok_and(|list| list.get(0).is_some_and(|it| it.problem.is_ok()))
}
