//! The problem as it was read, with its class.

use leptos::prelude::*;
use schunif::Class;

use crate::model::Model;
use crate::widgets::{all, lines, live, nothing, say, topic};

pub(crate) fn typeset(model: Model) -> AnyView {
    live(move || {
        let Some(source) = model.source.get() else { return Some(nothing()) };
        let meaning = match source.printed.class {
            _ if !source.printed.text.contains('↦') => {
                "With no rules, this is ordinary unification."
            }
            Class::Primitive => "Each rule calls at most itself, at the same index or the next.",
            Class::Uniform => "Each rule calls at most itself, at one fixed step.",
            Class::Simple => "Each rule calls only itself, but at several steps.",
            _ => "Some rule calls another.",
        };
        let explanation = "A rule holds for every i ≥ 0. Instance n is the equations with their \
            recursive variables replaced by these right sides, n times over.";
        let class = say("note", &format!("Class: {}. {meaning}", source.printed.class));
        Some(topic("As read", explanation, all([lines(&source.printed.text), class])))
    })
}
