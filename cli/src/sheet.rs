//! A list as a document to hand out.

use schunif::Verdict;
use schunif_account::{Format, Sheet, SheetProblem};

use crate::input::{BadInput, Many};
use crate::output::{Output, Status};
use crate::progress;

/// Prints the questions of `many`, and with a `budget` for each their solutions.
pub(crate) fn print(
    many: &Many,
    format: Format,
    budget: Option<u64>,
    output: &Output,
) -> Result<Status, BadInput> {
    let unreadable = many.entries(output.path).filter(|it| it.problem.is_err()).count();
    if unreadable > 0 {
        let why = format!("there is no sheet, because {unreadable} of its problems cannot be read");
        return Err(BadInput::plain(why));
    }
    let (mut sheet, mut status) = (Sheet::new(&many.list, budget.is_some()), Status::Unifiable);
    for entry in many.list.entries() {
        let Ok(problem) = &entry.problem else { continue };
        sheet.problems.push(match budget.map(|budget| progress::search(problem, budget)) {
            None => SheetProblem::question(&entry, problem, output.notation),
            Some(search) => {
                if matches!(search.verdict(), Verdict::Undecided { .. }) {
                    status = Status::Undecided;
                }
                progress::show(|_| SheetProblem::solved(&entry, problem, output.notation, search))
            }
        });
    }
    Ok(output.document(format.name(), &format.write_sheet(&sheet), status))
}
