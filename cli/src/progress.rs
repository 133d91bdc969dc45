//! A spinner on standard error for work that takes a while. It shows only on a terminal.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use schunif::{Problem, Search, Verdict};

const PATIENCE: Duration = Duration::from_millis(400);
const TICK: Duration = Duration::from_millis(100);
/// The steps that are over before a spinner could be seen.
const SOON: u64 = 100_000;

/// Does `work`, which may describe how far it has come.
pub(crate) fn show<T>(work: impl FnOnce(&ProgressBar) -> T) -> T {
    let bar =
        &ProgressBar::hidden().with_style(ProgressStyle::default_spinner()).with_message("working");
    let (done, waiting) = mpsc::channel::<()>();
    thread::scope(|scope| {
        scope.spawn(move || {
            if waiting.recv_timeout(PATIENCE) == Err(RecvTimeoutError::Timeout) {
                bar.set_draw_target(ProgressDrawTarget::stderr());
                while waiting.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                    bar.tick();
                }
                bar.finish_and_clear();
            }
        });
        let _done = done;
        work(bar)
    })
}

/// Searches for a verdict, with a spinner unless that is soon over.
pub(crate) fn search(problem: &Problem, budget: u64) -> Search {
    let mut search = Search::new(problem);
    if let Verdict::Undecided { .. } = search.run(budget.min(SOON)) {
        show(|bar| search_on(&mut search, budget, bar));
    }
    search
}

/// Goes on a slice at a time.
fn search_on(search: &mut Search, budget: u64, bar: &ProgressBar) {
    let mut allowed = budget.min(SOON);
    while let Verdict::Undecided { checked_to, .. } = search.run(allowed) {
        if allowed == budget {
            break;
        }
        bar.set_message(format!("every instance up to {checked_to} unifies"));
        allowed = budget.min(allowed.saturating_add(Search::DEFAULT_BUDGET.max(allowed / 16)));
    }
}
