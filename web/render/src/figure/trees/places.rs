//! The two sides of an equation, compared place by place.

use std::ops::Range;

use schunif::{Equation, Term};

use super::values::Values;

/// The most places that are compared.
const MAX_PLACES: usize = 12_000;
/// The most pending equations that are looked for. The stage has no room for more.
const MAX_PENDING: usize = 60;

/// What stands at one path on both sides.
pub(super) struct Place<'a> {
    /// The two subterms, before a value is put in for either.
    pub(super) sides: [&'a Term; 2],
    pub(super) fit: Fit,
}

/// How the two subterms at a [`Place`] compare, with the values put in.
#[derive(PartialEq)]
pub(super) enum Fit {
    Same,
    /// They have one head. Their arguments are at these places, and are not all the same.
    Alike(Range<usize>),
    /// They are left to solve.
    Open,
}

/// The places of `equation`, the top first, unless there are too many.
///
/// The sides of a `pending` equation are left to solve even if they have one head.
pub(super) fn compare<'a>(
    equation: &'a Equation,
    values: &'a Values,
    pending: &[Equation],
) -> Option<Vec<Place<'a>>> {
    let pending = &pending[..pending.len().min(MAX_PENDING)];
    let open = |sides| Place { sides, fit: Fit::Open };
    let mut places = vec![open(equation.sides())];
    let mut at = 0;
    while let Some(&Place { sides, .. }) = places.get(at) {
        let [s, t] = sides.map(|side| values.resolve(side));
        // Only a whole side or a value can be too large to go through, so only these are tested.
        let is_whole = at == 0 || sides.iter().any(|side| side.as_variable().is_some());
        let is_pending = |it: &Equation| it.sides() == [s, t] || it.sides() == [t, s];
        if is_whole && s == t {
            places[at].fit = Fit::Same;
        } else if have_one_head(s, t) && !pending.iter().any(|it| is_pending(it) && s != t) {
            places[at].fit = Fit::Alike(places.len()..places.len() + s.args().len());
            places.extend(s.args().iter().zip(t.args()).map(|(s, t)| open([s, t])));
        }
        if places.len() > MAX_PLACES {
            return None;
        }
        at += 1;
    }
    for at in (0..places.len()).rev() {
        if let Fit::Alike(args) = &places[at].fit
            && places[args.clone()].iter().all(|arg| arg.fit == Fit::Same)
        {
            places[at].fit = Fit::Same;
        }
    }
    Some(places)
}

fn have_one_head(s: &Term, t: &Term) -> bool {
    (s.name(), s.as_variable(), s.args().len()) == (t.name(), t.as_variable(), t.args().len())
}

/// Whether two different terms clash at their tops, or one is a variable that the other contains.
fn conflict(sides: [&Term; 2], values: &Values) -> bool {
    let [s, t] = sides.map(|side| values.resolve(side));
    match (s.as_variable(), t.as_variable()) {
        (None, None) => !have_one_head(s, t),
        (Some(x), None) => values.lead_to(t, x),
        (None, Some(x)) => values.lead_to(s, x),
        (Some(_), Some(_)) => false,
    }
}

/// Which of the open places are shown as the reason for a failure.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Blame {
    Nothing,
    /// Each that has no solution by itself.
    Conflicts,
    /// All of them, since it takes several to fail.
    Together,
}

impl Blame {
    /// For equations that fail, of which these are the places. `are_all` tells if there are no more.
    pub(super) fn of(equations: &[Vec<Place>], values: &Values, are_all: bool) -> Self {
        let mut open = equations.iter().flatten().filter(|place| place.fit == Fit::Open);
        let is_plain = open.any(|place| conflict(place.sides, values));
        if is_plain || !are_all { Self::Conflicts } else { Self::Together }
    }

    pub(super) fn falls_on(self, sides: [&Term; 2], values: &Values) -> bool {
        self == Self::Together || self == Self::Conflicts && conflict(sides, values)
    }
}
