//! The list that the problem belongs to, as a sheet. Its solutions take a turn each.

use schunif::{ProblemList, Search};
use schunif_account::{Format, Sheet, SheetProblem};
use schunif_protocol::{Export, Exported};

use crate::work::Work;

impl Work {
    fn list(&self) -> Option<ProblemList> {
        self.text
            .parse()
            .ok()
            .filter(|list: &ProblemList| list.entries().len() <= Export::MAX_SHEET)
    }

    /// There are none if a problem cannot be read.
    pub(crate) fn questions(&self) -> Option<Sheet> {
        let list = self.list()?;
        let mut sheet = Sheet::new(&list, false);
        for entry in list.entries() {
            let problem = entry.problem.as_ref().ok()?;
            sheet.problems.push(SheetProblem::question(&entry, problem, self.findings.notation()));
        }
        Some(sheet)
    }

    /// Adds the next solution, and gives the file if that was the last.
    pub(crate) fn solutions(&mut self, format: Format) -> Option<Exported> {
        let begun =
            self.sheet.take().filter(|(revision, ..)| *revision == self.checkpoint.revision);
        let (revision, list, mut sheet) = begun.or_else(|| {
            let list = self.list()?;
            let sheet = Sheet::new(&list, true);
            Some((self.checkpoint.revision, list, sheet))
        })?;
        let entry = list.get(sheet.problems.len())?;
        let problem = entry.problem.as_ref().ok()?;
        let mut search = Search::new(problem);
        // The problem on show may have been searched further.
        let further =
            if entry.position == self.checkpoint.position { self.checkpoint.search } else { 0 };
        search.run(Search::DEFAULT_BUDGET.max(further));
        sheet.problems.push(SheetProblem::solved(
            &entry,
            problem,
            self.findings.notation(),
            search,
        ));

        let (done, count) = (sheet.problems.len() as u64, list.entries().len() as u64);
        if done == count {
            return Some(Exported::File { text: format.write_sheet(&sheet), cut: None });
        }
        self.sheet = Some((revision, list, sheet));
        Some(Exported::Progress { instances: done, percent: 100 * done / count })
    }
}
