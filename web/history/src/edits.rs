//! Whether one text is a version of another.

const FEW_KEYSTROKES: usize = 12;

/// Whether `new` is `old` with a small change in one place, or with something added or taken away.
///
/// ```
/// use schunif_history::is_small_edit;
///
/// assert!(is_small_edit("X[4] = L_0; L <== f(X[0],L_1)", "X[5] = L_0; L <== f(X[0],L_1)"));
/// assert!(!is_small_edit("X[4] = L_0; L <== f(X[0],L_1)", "L_0 = R_0; R <== g(R_1)"));
/// ```
pub fn is_small_edit(old: &str, new: &str) -> bool {
    let (shorter, longer) = (old.len().min(new.len()), old.len().max(new.len()));
    let kept = kept(old, new);
    4 * kept >= 3 * shorter && 2 * kept >= longer
}

/// Whether `new` has taken the place of nearly all of `old`, which was more than a few keystrokes.
pub(crate) fn is_typed_over(old: &str, new: &str) -> bool {
    old.len() >= FEW_KEYSTROKES && 4 * kept(old, new) < old.len()
}

/// How many bytes the two have in common, at their starts and their ends.
fn kept(old: &str, new: &str) -> usize {
    let same = |(one, other): &(u8, u8)| one == other;
    let start = old.bytes().zip(new.bytes()).take_while(same).count();
    let end =
        old.bytes().skip(start).rev().zip(new.bytes().skip(start).rev()).take_while(same).count();
    start + end
}
