//! Which renaming μ turns one store into another?
//!
//! There may be several, so an answer is held to the conditions on μ, not to the one that was found.

use alloc::vec::Vec;

use hashbrown::{HashMap, HashSet};

use crate::data::{Equation, Renaming, Term, Variable};
use crate::results::instance::Instance;
use crate::results::judgement::{Hindrance, Judgement, Mistake};
use crate::solvers::paper::run::Run;

type Images<'a> = HashMap<&'a Variable, &'a Variable>;

/// Judges `answer` as a μ from the normalized store of the later of two instances to the earlier.
///
/// A variable that it does not rename stays as it is. `run` must have computed both instances.
pub fn judge_mu(run: &Run, one: u64, other: u64, answer: &Renaming) -> Judgement {
    let [later, earlier] = [one.max(other), one.min(other)];
    let stored = |instance| run.instance(instance).ok_or(Hindrance::NoStore(instance));
    let (later_instance, earlier_instance) = match (stored(later), stored(earlier)) {
        (Ok(later), Ok(earlier)) => (later, earlier),
        (Err(hindrance), _) | (_, Err(hindrance)) => return Judgement::Unknown(hindrance),
    };
    if run.compare(later, earlier).is_none_or(|comparison| comparison.mu.is_none()) {
        return Judgement::Unknown(Hindrance::NoMu);
    }

    let turned: Renaming = answer.pairs.iter().cloned().map(|(from, to)| (to, from)).collect();
    let mistake = |renaming| find_mistake(&later_instance, &earlier_instance, renaming);
    match mistake(answer) {
        None => Judgement::Right,
        Some(_) if mistake(&turned).is_none() => Judgement::Wrong(Mistake::Backwards),
        Some(mistake) => Judgement::Wrong(mistake),
    }
}

fn find_mistake(later: &Instance, earlier: &Instance, renaming: &Renaming) -> Option<Mistake> {
    let sides = Equation::all_sides(&later.normalized);
    let present: HashSet<_> = sides.variables().collect();
    let mut moved = renaming.pairs.iter().filter(|(from, to)| from != to);
    if let Some((absent, _)) = moved.find(|(from, _)| !present.contains(from)) {
        return Some(Mistake::Absent(absent.clone()));
    }
    // As in `Renaming::get`, the first pair for a variable counts.
    let images: Images = renaming.pairs.iter().rev().map(|(from, to)| (from, to)).collect();
    let pairs = sides.variables().map(|from| (from, images.get(from).copied().unwrap_or(from)));
    without_counterpart(&later.normalized, &earlier.normalized, &images)
        .or_else(|| broken_condition(later, earlier, pairs))
}

/// A binding of the later store whose image is not in the earlier one.
fn without_counterpart(
    later: &[Equation],
    earlier: &[Equation],
    images: &Images,
) -> Option<Mistake> {
    let mut by_variable = HashMap::<_, Vec<_>>::new();
    for binding in earlier {
        by_variable.entry(binding.left.as_variable()).or_default().push(binding);
    }
    later.iter().find_map(|binding| {
        let rename = |variable: &Variable| images.get(variable).map(|&to| Term::from(to.clone()));
        let image = binding.map(|side| side.substitute(rename));
        let is_there =
            by_variable.get(&image.left.as_variable()).is_some_and(|them| them.contains(&&image));
        (!is_there).then(|| Mistake::NoCounterpart { binding: binding.clone(), image })
    })
}

/// μ is one to one, keeps symbols, fixes shared variables and keeps future relevant variables so.
fn broken_condition<'a>(
    later: &Instance,
    earlier: &Instance,
    mut pairs: impl Iterator<Item = (&'a Variable, &'a Variable)>,
) -> Option<Mistake> {
    let earlier_sides = Equation::all_sides(&earlier.normalized);
    let in_earlier: HashSet<_> = earlier_sides.variables().collect();
    let [relevant_later, relevant_earlier] =
        [later, earlier].map(|instance| instance.future_relevant.iter().collect::<HashSet<_>>());
    let mut sources = Images::new();
    pairs.find_map(|(from, to)| {
        if let Some(first) = sources.insert(to, from) {
            Some(Mistake::NotOneToOne(first.clone(), from.clone()))
        } else if from.name() != to.name() {
            Some(Mistake::OtherSequence(from.clone(), to.clone()))
        } else if from != to && in_earlier.contains(from) {
            Some(Mistake::MovesShared(from.clone()))
        } else if relevant_later.contains(from) && !relevant_earlier.contains(to) {
            Some(Mistake::LosesRelevance(from.clone(), to.clone()))
        } else {
            None
        }
    })
}
