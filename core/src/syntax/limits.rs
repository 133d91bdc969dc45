//! How large a text may be.

/// The most bytes of UTF-8 that a problem may have.
pub const MAX_TEXT_BYTES: usize = 1 << 20;
/// The most bytes that a file may have: that much text as UTF-16, with a byte-order mark.
pub const MAX_FILE_BYTES: usize = 2 * MAX_TEXT_BYTES + 2;
/// The most brackets that may be open at once, and the most levels of a term. A list is one level.
pub(crate) const MAX_NESTING: usize = 2_000;
/// The greatest index that may be written.
pub(crate) const MAX_INDEX: u64 = 1_000_000_000;
/// The most problems that one text may stand for.
pub(crate) const MAX_PROBLEMS: usize = 100_000;
/// The most bytes that the problems of a list may have in all. Of a table, only the first and the last count.
pub(crate) const MAX_LIST_BYTES: usize = 32 * MAX_TEXT_BYTES;
/// The most cases that the definitions of one problem may have in all.
pub(crate) const MAX_CASES: usize = 100;
/// The most errors that are described. The rest are counted.
pub(super) const MAX_ERRORS: usize = 100;
/// The most warnings of each kind. Some cost a pass over the text.
pub(crate) const MAX_WARNINGS: usize = 50;
