//! Finds the terms of art in a sentence, so that each can lead to its entry in the glossary.

/// Each way to write a term, and its entry. A phrase comes before the words in it.
const ENTRIES: [(&str, &str); 34] = [
    ("recursive variables", "recursive-variable"),
    ("recursive variable", "recursive-variable"),
    ("ordinary variables", "ordinary-variable"),
    ("ordinary variable", "ordinary-variable"),
    ("irrelevant set", "irrelevant-set"),
    ("step substitution", "step-substitution"),
    ("future relevant", "future-relevant"),
    ("normalized", "normalized-store"),
    ("most general", "most-general"),
    ("live state", "live-state"),
    ("checked proof", "certificate"),
    ("certificate", "certificate"),
    ("instances", "instance"),
    ("instance", "instance"),
    ("unfoldings", "unfolding"),
    ("unfolding", "unfolding"),
    ("unfolds", "unfolding"),
    ("unfold", "unfolding"),
    ("rules", "rule"),
    ("rule", "rule"),
    ("index", "index"),
    ("indices", "index"),
    ("stores", "store"),
    ("store", "store"),
    ("μ", "mu"),
    ("unifier", "unifier"),
    ("clash", "clash"),
    ("cycle", "cycle"),
    ("primitive", "primitive"),
    ("uniform", "uniform"),
    ("simple", "simple"),
    ("stable", "stable"),
    ("heights", "heights"),
    ("families", "families"),
];

/// Links the first use of each term, in the words of one sentence.
#[derive(Debug, Default)]
pub struct Linker {
    linked: Vec<&'static str>,
}

impl Linker {
    /// `words` in stretches, each with its entry if it is a term that has not been linked yet.
    pub fn split<'a>(&mut self, words: &'a str) -> Vec<(&'a str, Option<&'static str>)> {
        let (mut stretches, mut done) = (Vec::new(), 0);
        for (at, _) in words.char_indices() {
            if at >= done
                && !words[..at].ends_with(char::is_alphanumeric)
                && let Some((term, entry)) = term_at(&words[at..])
                && !self.linked.contains(&entry)
            {
                self.linked.push(entry);
                stretches.extend([(&words[done..at], None), (term, Some(entry))]);
                done = at + term.len();
            }
        }
        stretches.push((&words[done..], None));
        stretches.retain(|(stretch, _)| !stretch.is_empty());
        stretches
    }
}

fn term_at(words: &str) -> Option<(&str, &'static str)> {
    ENTRIES.iter().find_map(|&(term, entry)| {
        let (start, rest) = words.split_at_checked(term.len())?;
        let is_term = start.eq_ignore_ascii_case(term) && !rest.starts_with(char::is_alphanumeric);
        is_term.then_some((start, entry))
    })
}
