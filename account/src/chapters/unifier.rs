//! The unifier of all instances, and that of one.

use schunif::{
    BindingNotation, Explain, Family, Formula, Sentence, SolvedInstance, Substitution, Unifier,
    solve_instance,
};

use crate::chapter::{Block, Chapter, List};
use crate::findings::Findings;
use crate::listing::{Listing, Room};
use crate::summary::Finding;
use crate::textbook;
use crate::unified::Values;
use crate::words::say;

const SCHEMATIC: &str = "One substitution for all instances. A value may mention variables \
    that are bound too, so a value can be an infinite term.";
const FAMILIES: &str = "A line with k stands for one binding for each k ≥ 0.";
const FAMILIES_IN_SET: &str = "A member with k stands for one binding for each k ≥ 0.";
const PLAIN: &str =
    "Put each value in the place of its variable, and the two sides become the same.";
const ANONYMOUS: &str = "As in Prolog, the values of anonymous variables are left out of it: ";
const RENAMED: &str = "The steps end in another most general unifier. Any two differ only in which \
    of some equal variables they leave free.";
const UNFOLDED: &str = "The equations with their recursive variables unfolded that many times. \
    Those left over count as ordinary variables.";
const MOST_GENERAL: &str = "Every other unifier of these equations comes from this one, by giving \
    values to the variables that it leaves free.";

/// What stands in place of the bindings of `unifier`, if it has none to list.
pub fn no_bindings(unifier: &Unifier, notation: BindingNotation) -> &'static str {
    match (unifier.anonymous.bindings.is_empty(), notation.is_set()) {
        (true, false) => "It binds no variable.",
        (true, true) => "It is {}, which binds no variable.",
        (false, false) => "It binds no named variable.",
        (false, true) => "It is {}, which binds no named variable.",
    }
}

impl Findings {
    pub(super) fn unifier_chapter(&self, room: Room) -> Chapter {
        let unifier = match self.unifier() {
            Ok(unifier) => unifier,
            Err(lack) => return Chapter::new("Solution", [Some(Block::Lead(lack.explain()))]),
        };
        let (substitution, notation) = (&unifier.substitution, self.notation());
        let (title, gloss) =
            if self.is_plain() { ("Unifier", PLAIN) } else { ("Schematic unifier", SCHEMATIC) };
        // The search gives no unifier that is too long to print, so a file has all of it.
        let whole = if room == Room::FILE { Room::WHOLE } else { room };
        let (title, listing) =
            (format!("{title}{}", notation.legend()), lines(substitution, whole, notation));
        let shown = listing.rows.len().saturating_sub(substitution.bindings.len());
        let families = substitution.families[..shown].iter().map(|it| abridged(it, room)).collect();
        let anonymous = Some(&unifier.anonymous.bindings).filter(|it| !it.is_empty());
        let bindings = List {
            families,
            ..List::new(title, gloss, listing).or(no_bindings(unifier, notation))
        };
        let on_families = if notation.is_set() { FAMILIES_IN_SET } else { FAMILIES };
        let blocks = [
            Some(Block::Lead(unifier.explain_in(notation))),
            Some(Block::Lists(
                [bindings].into_iter().chain(self.unified_terms(unifier, room)).collect(),
            )),
            anonymous
                .map(|bindings| Block::Aside(ANONYMOUS.into(), room.bindings(bindings, notation))),
            (!substitution.families.is_empty()).then(|| Block::Note(on_families.into())),
            Some(Block::Note(unifier.checks.explain())),
            self.do_steps_differ(unifier).then(|| Block::Note(RENAMED.into())),
        ];
        Chapter::new("Solution", blocks)
    }

    /// A problem with rules has none, since its terms may be infinite.
    fn unified_terms(&self, unifier: &Unifier, room: Room) -> Option<List> {
        self.is_plain().then(|| {
            let Unifier { substitution, anonymous, is_triangular, .. } = unifier;
            let values = Values::new(substitution.bindings.iter().chain(&anonymous.bindings));
            let values = if *is_triangular { values.resolved() } else { values };
            values.unified_terms(&self.problem().equations(), room)
        })
    }

    fn do_steps_differ(&self, unifier: &Unifier) -> bool {
        let own = &unifier.substitution.bindings;
        let steps = (self.is_plain() && !unifier.is_triangular)
            .then(|| textbook::unifier(&self.textbook()));
        steps.flatten().is_some_and(|steps| !own.iter().all(|binding| steps.contains(binding)))
    }

    pub(super) fn unfolded_chapter(&self, instance: u64, room: Room) -> Chapter {
        let title = "One instance";
        let SolvedInstance { equations, unifier, .. } =
            match solve_instance(self.problem(), instance) {
                Ok(solved) => solved,
                Err(why) => {
                    let lead = say("Too large to unfold. ").then(why.explain());
                    return Chapter::new(title, [Some(Block::Lead(lead))]);
                }
            };
        let notation = self.notation();
        let solution = |legend, listing| {
            List::new(format!("Its most general unifier{legend}"), MOST_GENERAL, listing)
        };
        let lead = unifier.is_ok().then(|| self.beyond(instance)).flatten().map(Block::Lead);
        let solution = match unifier {
            Ok(unifier) => {
                let identity = if notation.is_set() { "The identity, {}" } else { "The identity" };
                let bindings = solution(notation.legend(), lines(&unifier, room, notation));
                let unified = Values::new(&unifier.bindings).unified_terms(&equations, room);
                vec![bindings.or(identity), unified]
            }
            // An instance has all the equations of those before it, so the verdict's reason serves.
            Err(conflict) => {
                let why = self.failure().map_or_else(|| conflict.explain(), Explain::explain);
                vec![solution("", Listing::default()).or(say("There is none. ").then(why))]
            }
        };
        let equations = List::new(format!("Instance {instance}"), UNFOLDED, room.list(&equations));
        let lists =
            [equations].into_iter().chain(solution).map(|list| Some(Block::Lists(vec![list])));
        Chapter::new(title, [lead].into_iter().chain(lists))
    }

    /// Why the unifier of `instance` does not answer the problem, if it does not.
    fn beyond(&self, instance: u64) -> Option<Sentence> {
        let but = match self.finding() {
            Finding::Unifiable => return None,
            Finding::FailsAt(later) => {
                format!("instance {later} fails, so the problem is not unifiable")
            }
            Finding::CheckedTo(_) => "whether every instance does is not known".into(),
        };
        Some(say(format!("Instance {instance} unifies, but {but}.")))
    }
}

fn lines(substitution: &Substitution, room: Room, notation: BindingNotation) -> Listing {
    let families = substitution.families.iter().map(Formula::from);
    room.bindings(substitution.bindings.iter().map(Formula::from).chain(families), notation)
}

fn abridged(family: &Family, room: Room) -> Family {
    let mut family = family.clone();
    family.first = family.first.abridged(room.side);
    family
}
