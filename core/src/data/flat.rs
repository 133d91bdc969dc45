//! A term for serde: a flat list of its subterms, in which arguments are earlier positions.

use alloc::vec::Vec;

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::term::{Head, Term};

#[derive(Serialize, Deserialize)]
struct Entry {
    head: Head,
    args: Vec<usize>,
}

impl Serialize for Term {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        flatten(self).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Term {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        rebuild(Vec::deserialize(deserializer)?)
            .ok_or_else(|| D::Error::custom("the list of subterms does not make a term"))
    }
}

fn flatten(term: &Term) -> Vec<Entry> {
    let mut entries = Vec::new();
    term.bottom_up(|subterm, args| {
        entries.push(Entry { head: subterm.head().clone(), args });
        entries.len() - 1
    });
    entries
}

fn rebuild(entries: Vec<Entry>) -> Option<Term> {
    let mut terms = Vec::<Term>::new();
    for Entry { head, args } in entries {
        if matches!(head, Head::Variable(_)) && !args.is_empty() {
            return None;
        }
        let args = args.into_iter().map(|at| terms.get(at).cloned()).collect::<Option<_>>()?;
        terms.push(Term::new(head, args));
    }
    terms.pop()
}
