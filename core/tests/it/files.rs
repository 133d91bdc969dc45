//! Files as people save them.

use schunif::syntax::decode;

use crate::problem;

const CLEAN: &str = "## café\nL_0 =?= f(Y[3],a)\nL <== f(X[1],L_1)\n";

#[track_caller]
fn reads_alike(bytes: impl AsRef<[u8]>) {
    assert_eq!(problem(&decode(bytes.as_ref()).unwrap()).to_string(), problem(CLEAN).to_string());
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
fn what_is_ambiguous_names_its_cause() {
    let cause = |bytes: &[u8]| decode(bytes).unwrap_err().to_string();
    assert!(cause(b"a = a\ncaf\xe9 = a").starts_with("line 2, column 4: byte 0xE9 is not UTF-8"));
    assert!(cause(b"\xff\xfea\0=").contains("UTF-16 but is cut short"));
    assert!(cause(b"\xff\xfe\0\0a\0\0\0").contains("UTF-32"));
    assert!(cause(b"PK\x03\x04 an archive, not a problem\0").contains("not text"));
}
