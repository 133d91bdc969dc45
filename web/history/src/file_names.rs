//! The name of the file that the text on show came from.
//!
//! Undo in the editor takes back the opening of a file, and looks like any other edit. So the name
//! is known by the text: an edit that leads to a text which was left brings its name back.

use std::hash::{BuildHasher, RandomState};

#[derive(Debug, Default)]
pub(crate) struct FileNames {
    pub(crate) present: Option<String>,
    hasher: RandomState,
    /// The hash of each text that was opened or left, with its name. The latest comes last.
    marks: Vec<(u64, Option<String>)>,
}

impl FileNames {
    /// Notes that `text` has the present name.
    pub(crate) fn mark(&mut self, text: &str) {
        if !text.is_empty() {
            self.marks.push((self.hasher.hash_one(text), self.present.clone()));
        }
    }

    /// Follows an edit from `old` to `new`, and returns whether that changes the name.
    pub(crate) fn follow(&mut self, old: &str, new: &str) -> bool {
        let hash = self.hasher.hash_one(new);
        let name = self.marks.iter().rfind(|mark| mark.0 == hash).map(|mark| mark.1.clone());
        let Some(name) = name.filter(|name| *name != self.present) else { return false };
        self.mark(old);
        self.present = name;
        true
    }
}
