//! Theorem 1: the problem before and after it is made primitive.

use leptos::prelude::*;
use schunif::Class;
use schunif::paper::Primitive;

use crate::model::Model;
use crate::solver::{Clipped, Query};
use crate::widgets::{all, block, clipping, lines, live, mappings, say, topic};

pub(super) fn primitive(model: Model) -> AnyView {
    let answer = model.follow::<Result<Clipped<Primitive>, String>>(|| Some(Query::Primitive));
    live(move || {
        let (source, answer) = (model.source.get()?, answer.get()?);
        let Clipped { value: result, clipped } = match &*answer {
            Ok(result) => result,
            Err(why) => return Some(say("lead", &format!("{why}."))),
        };
        let lead = match (source.printed.class, result.exact) {
            (Class::Primitive, _) => {
                "The problem is primitive already, so Theorem 1 leaves it as it is."
            }
            (_, true) => "Exact: the primitive problem has the same instances, up to renaming.",
            (_, false) => "Not exact: the primitive problem may have a different answer.",
        };
        Some(all([
            say("lead", lead),
            all(result.obstacles.iter().map(|obstacle| say("", obstacle))),
            block(
                "stage",
                [
                    topic("Before", "The problem as it was read.", lines(&source.printed.text)),
                    topic("After", "Every rule now steps by at most 1.", lines(&result.problem)),
                ],
            ),
            topic(
                "Renaming",
                "For a rule of step m, each of its variable symbols is split into m, by the remainder of the index.",
                mappings(&result.renamings, "Nothing is renamed."),
            ),
            clipping(*clipped),
        ]))
    })
}
