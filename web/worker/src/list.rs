//! The verdicts of a list, found a slice at a time.

use std::sync::Arc;

use schunif::{Group, Problem, ProblemList, Search, Verdict};
use schunif_account::Standing;
use schunif_link::Permalink;

use crate::work::SEARCH_SLICE;

/// What a search is first granted. Most need no more.
const FIRST_GRANT: u64 = 4_000;
/// To write out, read and check a byte of a problem takes about as long as so many steps.
const STEPS_PER_BYTE: u64 = 50;

/// Goes through the problems of one text.
pub(crate) struct Surveyor {
    pub(crate) text: Arc<str>,
    list: Option<ProblemList>,
    /// The search in which the last slice has ended.
    paused: Option<Trial>,
}

struct Trial {
    position: usize,
    problem: Problem,
    search: Search,
    granted: u64,
}

/// What is wrong with the options of `group`, if anything. Left unread, one could show an answer.
pub(crate) fn bad_option(group: &Group) -> Option<String> {
    let is_of_embeds = |it: &str| it == "readonly" || it.starts_with("theme=");
    let is_bad = |it: &&String| Permalink::default().set(it) != Ok(true) && !is_of_embeds(it);
    let option = group.options.iter().find(is_bad)?;
    Some(format!("the option `{}` cannot be read", option.replace('`', "")))
}

impl Surveyor {
    pub(crate) fn new(text: Arc<str>, list: Option<ProblemList>) -> Self {
        Self { text, list, paused: None }
    }

    /// The standings from the problem at `first` on, as far as one slice comes.
    pub(crate) fn advance(&mut self, first: usize) -> Vec<Standing> {
        let (mut standings, mut spent) = (Vec::new(), 0);
        while spent < SEARCH_SLICE {
            let position = first + standings.len();
            let paused = self.paused.take().filter(|it| it.position == position);
            let Some(trial) = paused.map(Ok).or_else(|| self.begin(position, &mut spent)) else {
                break;
            };
            match trial.map(|trial| trial.go_on(&mut spent)) {
                Ok(Ok(standing)) | Err(standing) => standings.push(standing),
                Ok(Err(trial)) => self.paused = Some(*trial),
            }
        }
        standings
    }

    /// The search on the problem at `position`, or its standing if it cannot be read.
    fn begin(&self, position: usize, spent: &mut u64) -> Option<Result<Trial, Standing>> {
        let entry = self.list.as_ref()?.get(position)?;
        *spent += STEPS_PER_BYTE * entry.text.len() as u64 + FIRST_GRANT;
        Some(match (entry.problem, bad_option(entry.group)) {
            (Err(errors), _) => Err(Standing::unreadable(&errors)),
            (_, Some(fault)) => Err(Standing::error(fault)),
            (Ok(problem), None) => {
                Ok(Trial { position, search: Search::new(&problem), problem, granted: 0 })
            }
        })
    }
}

impl Trial {
    /// Doubles the grant. Returns the standing, unless there is more to try.
    fn go_on(mut self, spent: &mut u64) -> Result<Standing, Box<Self>> {
        let more = self.granted.clamp(FIRST_GRANT, SEARCH_SLICE);
        self.granted = Search::DEFAULT_BUDGET.min(self.granted + more);
        *spent += more;
        match self.search.run(self.granted) {
            Verdict::Undecided { .. } if self.granted < Search::DEFAULT_BUDGET => {
                Err(Box::new(self))
            }
            verdict => Ok(Standing::new(&self.problem, verdict)),
        }
    }
}
