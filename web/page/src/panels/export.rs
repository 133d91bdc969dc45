//! Downloads of the problem and its run.

use leptos::prelude::*;

use crate::model::Model;
use crate::solver::{Extent, Query};
use crate::widgets::{all, block, button, live, say};

pub(super) fn export(model: Model) -> AnyView {
    live(move || {
        if model.source.read().is_none() || model.is_stale() {
            return Some(say("note", "There is nothing to export until the text can be read."));
        }
        let file = |label, name, query: fn(u64) -> Query| {
            button(label, move || model.download(name, query(model.instance.get_untracked())))
        };
        let buttons = [
            file("Problem as LaTeX", "problem.tex", |_| Query::Latex(Extent::Problem)),
            file("This instance as LaTeX", "instance.tex", |instance| {
                Query::Latex(Extent::Instance(instance))
            }),
            file("Whole run as LaTeX", "run.tex", |instance| Query::Latex(Extent::Run(instance))),
            file("Whole run as JSON", "run.json", Query::Json),
        ];
        let note = "The LaTeX compiles as it is, with no package. Drawings are saved as SVG from the \
            Picture and Failure views.";
        Some(all([block("actions", buttons), say("note", note)]))
    })
}
