//! The scripts that the stage plays.

use schunif_protocol::{Answers, Watch};
use schunif_render::script::{self, Passage, Script};

use crate::work::Work;

/// How many instances a script looks back, for bindings that have left.
const LOOK_BACK: u64 = 4;
/// The way to a store with more bindings than this is not played.
const MAX_PLAYED: usize = 40;
/// The trees of a later instance take too long to build while the timeline is dragged.
const LAST_DRAWN: u64 = 1_000;

impl Answers<Watch> for Work {
    fn answer(&mut self, Watch(instance): Watch) -> Option<Script> {
        let findings = &self.findings;
        if findings.is_plain() {
            return Some(script::textbook(findings.steps()));
        }
        let run = findings.run();
        let after = run.instance(instance);
        let before = instance.saturating_sub(LOOK_BACK)..instance;
        let before = before.map(|earlier| run.instance(earlier)).collect::<Option<Vec<_>>>()?;
        let is_large = after.as_ref().is_some_and(|after| after.store.len() > MAX_PLAYED);
        let derivation = if is_large { None } else { Some(run.derivation(instance)?) };
        let conflict = derivation.as_ref().and_then(|derivation| derivation.failure.as_ref());
        let after = after.ok_or_else(|| findings.failure_of_run(instance, conflict));
        let unfolded =
            (instance <= LAST_DRAWN).then(|| schunif::solve_instance(run.problem(), instance).ok());
        let equations = unfolded.flatten().map(|unfolded| unfolded.equations);
        let mut script = script::passage(Passage {
            instance,
            equations: equations.as_deref(),
            before: &before,
            derivation: derivation.as_ref(),
            after: after.as_ref(),
        });
        script.conclude(findings.finale(instance));
        Some(script)
    }
}
