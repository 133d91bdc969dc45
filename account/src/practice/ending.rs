//! What a practice has shown, once it is over.

use schunif::{Binding, Equation, LastStore, Sentence, StoresByHand};

use super::game::Game;
use super::moves::{Made, Maker};
use super::sitting::Sitting;
use crate::listing::{Room, Told};
use crate::words::say;

impl Sitting<'_> {
    /// What the moves have shown, if they have come to the end.
    pub fn ending(&self) -> Option<Told> {
        let instance = self.practice.instance;
        match &self.game {
            game if game.hint().is_some() => None,
            Game::Derive(derivation) => {
                let fails = derivation.steps().last()?.rule.fails();
                Some(self.end_of_derivation((!fails).then(|| derivation.equations())))
            }
            Game::Unfold { after, .. } => {
                Some(Told(say(format!("Instance {} is:", instance + 1)), Room::SCREEN.list(after)))
            }
            Game::Store(stores) => self.end_of_stores(stores),
        }
    }

    /// The ending to which the hints lead from here.
    pub fn answer(mut self) -> Option<Told> {
        while let Some(what) = self.game.hint() {
            self.make(Made { what, by: Maker::Shown }).ok()?;
        }
        self.ending()
    }

    /// How many of the moves were not the student's own, if any were shown.
    pub fn help(&self) -> Option<Sentence> {
        let moves = &self.practice.moves;
        let shown = moves.iter().filter(|made| made.by == Maker::Shown).count();
        (shown > 0).then(|| match moves.len() {
            1 => say("The move was shown."),
            all => say(format!("Shown, and not made by hand: {shown} of the {all} moves.")),
        })
    }

    fn end_of_derivation(&self, solved: Option<&[Equation]>) -> Told {
        let subject = match self.findings.is_plain() {
            true => "The problem".into(),
            false => format!("Instance {}", self.practice.instance),
        };
        let Some(solved) = solved else { return say(format!("{subject} has no unifier.")).into() };
        if solved.is_empty() {
            return say(format!("{subject} holds as it is, so nothing needs a value.")).into();
        }
        let binding =
            |it: &Equation| Some(Binding::new(it.left.as_variable()?.clone(), it.right.clone()));
        let bindings: Vec<_> = solved.iter().filter_map(binding).collect();
        let notation = self.findings.notation();
        let opening = format!("{subject} has this most general unifier{}:", notation.legend());
        Told(say(opening), Room::SCREEN.bindings(&bindings, notation))
    }

    /// The paper's procedure can be wrong, so each of these goes on to the verdict.
    fn end_of_stores(&self, stores: &StoresByHand) -> Option<Told> {
        let (findings, instance) = (self.findings, stores.instance());
        let opening = match stores.end()? {
            &LastStore::Repeats(earlier) => {
                let pair = findings.repeat().map(|it| (it.later, it.earlier));
                let other = pair.filter(|&it| it != (instance, earlier)).map(|(later, earlier)| {
                    format!(" The paper's procedure stops at another pair, {later} and {earlier}, which is no better.")
                });
                let comparison = stores.run().compare(instance, earlier)?;
                return Some(findings.told_match(&comparison, &other.unwrap_or_default()));
            }
            LastStore::Conflict(conflict) => {
                let failure = findings.failure_of_run(instance, Some(conflict));
                if findings.finding().failing_instance() == Some(instance) {
                    return Some(failure.into());
                }
                failure
            }
            LastStore::HidesFailure => {
                say(format!("Instance {instance} fails, though its store does not show it."))
            }
            LastStore::Empty => say("The store is empty, so the stores have no more to tell."),
            LastStore::NotStable => {
                say("The store is not stable, so the paper's procedure gives up here.")
            }
            _ => say("That is as far as the stores go by hand."),
        };
        Some(opening.then(" The verdict: ").then(findings.told_verdict()).into())
    }
}
