//! Files as people save them.

use schunif::{Reason, decode};

use crate::problem;

const CLEAN: &str = "## café\nL_0 =?= f(Y[3],a)\nL <== f(X[1],L_1)\n";

#[track_caller]
fn reads_alike(bytes: impl AsRef<[u8]>) {
    assert_eq!(problem(&decode(bytes.as_ref()).unwrap()), problem(CLEAN));
}

#[test]
fn encodings() {
    reads_alike(format!("\u{feff}{CLEAN}"));
    for text in [CLEAN.into(), format!("\u{feff}{CLEAN}")] {
        reads_alike(text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
        reads_alike(text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>());
    }
    let windows_1252 = b"## \x93caf\xe9\x94 \x85\nL_0\xa0=?= f(Y[3],a)\nL <== f(X[1],L_1)\n";
    reads_alike(windows_1252);
    assert!(decode(windows_1252).unwrap().starts_with("## “café” …"));
}

#[test]
fn line_ends_spaces_and_stops() {
    for end in ["\r\n", "\r", ".\n", ";\r\n", " \t\n\n"] {
        reads_alike(CLEAN.replace('\n', end));
    }
    for space in ["\t", "\u{a0}", "\u{202f}", "\u{200b}", ""] {
        reads_alike(CLEAN.replace(' ', space));
    }
    reads_alike(CLEAN.replace("=?=", "=\u{200b}?=").replace("L_", "L\u{ad}_"));
    reads_alike(CLEAN.trim_end());
}

#[test]
fn a_code_page_is_harmless_in_every_kind_of_line_comment() {
    assert_eq!(decode(b"% caf\xe9\n// th\xe9 \xe0 5").unwrap(), "% café\n// thé à 5");
    let errors = decode(b"% caf\xe9\nth\xe9 = X").unwrap_err();
    assert_eq!(errors.diagnostics()[0].reason(), Some(&Reason::UnknownCodePage(0xe9)));
}

#[test]
fn what_is_ambiguous_names_its_cause() {
    let error = |bytes: &[u8]| decode(bytes).unwrap_err().diagnostics()[0].clone();
    let unknown = error(b"a = a\ncaf\xe9 = a");
    assert_eq!((unknown.line, unknown.column), (2, 4));
    assert_eq!(unknown.reason(), Some(&Reason::UnknownCodePage(0xe9)));
    assert_eq!(error(b"\xff\xfea\0=").reason(), Some(&Reason::BrokenUtf16));
    assert_eq!(error(b"\xff\xfe\0\0a\0\0\0").reason(), Some(&Reason::Utf32));
    assert_eq!(error(b"PK\x03\x04 an archive, not a problem\0").reason(), Some(&Reason::NotText));
}
