//! The unified term: what both sides of an equation become under a unifier.

use std::collections::HashMap;

use schunif::{Binding, Equation, Term, Variable};

use crate::chapter::List;
use crate::listing::Room;

const GLOSS: &str = "What both sides of each equation become under the unifier.";

/// The value of each bound variable.
pub(crate) struct Values<'a>(HashMap<&'a Variable, Term>);

impl<'a> Values<'a> {
    pub(crate) fn new(bindings: impl IntoIterator<Item = &'a Binding>) -> Self {
        Self(bindings.into_iter().map(|it| (&it.variable, it.value.clone())).collect())
    }

    /// Puts the values of a triangular unifier into one another, until none has a bound variable.
    /// That comes to an end, because the checker has seen that no variable contains itself.
    pub(crate) fn resolved(mut self) -> Self {
        let mut resolved = HashMap::new();
        let mut pending: Vec<_> = self.0.keys().copied().collect();
        while let Some(variable) = pending.pop() {
            let Some(value) = self.0.get(variable) else { continue };
            let unresolved = value.variables().filter_map(|it| self.0.get_key_value(it));
            let unresolved: Vec<_> = unresolved.map(|(&it, _)| it).collect();
            if unresolved.is_empty() {
                resolved.insert(variable, value.substitute(|it| resolved.get(it).cloned()));
                self.0.remove(variable);
            } else {
                pending.push(variable);
                pending.extend(unresolved);
            }
        }
        Self(resolved)
    }

    /// The unified term of each of `equations`, or the only one if each goes on from the one before.
    pub(crate) fn unified_terms(&self, equations: &[Equation], room: Room) -> List {
        let goes_on = |pair: &[Equation]| [&pair[0].left, &pair[0].right].contains(&&pair[1].left);
        let is_one = equations.windows(2).all(goes_on);
        let (title, count) =
            if is_one { ("Unified term", 1) } else { ("Unified terms", equations.len()) };
        // As arguments of one term, the sides are visited only once where they share a part.
        let sides = Term::function("", equations.iter().take(count).map(|it| it.left.clone()));
        let unified = sides.substitute(|variable| self.0.get(variable).cloned());
        List::new(title, GLOSS, room.list(unified.args()))
    }
}
