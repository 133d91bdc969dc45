//! The instances of a whole run, written a slice at a time.

use schunif_protocol::{Export, Exported};

/// A slice ends with the instance that takes it past this many bytes.
const SLICE_BYTES: usize = 100_000;

/// One part for each instance so far, from 0.
pub(crate) struct Pile<T> {
    /// The revision that they are of, and the last instance that is wanted.
    order: (u64, u64),
    parts: Vec<T>,
    bytes: usize,
}

/// How far a [`Pile`] has come.
pub(crate) struct Progress {
    instances: u64,
    percent: u64,
}

impl<T> Default for Pile<T> {
    fn default() -> Self {
        Self { order: (0, 0), parts: Vec::new(), bytes: 0 }
    }
}

impl<T> Pile<T> {
    /// Adds a slice of parts, each of which `write` gives with its size. Returns them all once they
    /// reach `last` or a cap.
    pub(crate) fn advance(
        &mut self,
        revision: u64,
        last: u64,
        write: impl Fn(u64) -> Option<(T, usize)>,
    ) -> Result<Vec<T>, Progress> {
        if self.order != (revision, last) {
            *self = Self { order: (revision, last), ..Self::default() };
        }
        let (wanted, pause) = (Export::MAX_INSTANCES.min(last + 1), self.bytes + SLICE_BYTES);
        for instance in self.parts.len() as u64..wanted {
            if self.bytes >= Export::MAX_BYTES {
                break;
            }
            if self.bytes >= pause {
                let by_size = 100 * self.bytes / Export::MAX_BYTES;
                let percent = (100 * instance / wanted).max(by_size as u64);
                return Err(Progress { instances: instance, percent });
            }
            let Some((part, bytes)) = write(instance) else { break };
            self.parts.push(part);
            self.bytes += bytes;
        }
        Ok(std::mem::take(self).parts)
    }
}

impl From<Progress> for Exported {
    fn from(Progress { instances, percent }: Progress) -> Self {
        Self::Progress { instances, percent }
    }
}
