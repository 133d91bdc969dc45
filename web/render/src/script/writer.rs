//! The stage of a Θ-unification, and a beat for each thing that happens on it.

use schunif::{
    Conflict, Derivation, Equation, Inference, Instance, Rule, Sentence, SolvedInstance, Step,
    Substitution, Variable,
};
use schunif_account::captions;

use super::beat::{Beat, Scene};
use super::row::{Emphasis, Row, scene};
use crate::figure::{Trees, Values};
use crate::typeset::{Mark, Typeset};

/// The most bindings of a store that are put on the stage.
const MAX_ROWS: usize = 100;
/// The most bindings that are shown as left behind.
pub(super) const MAX_LEFT: usize = 4;

/// What the trees of `solved` have in the place of variables, if it unifies.
pub(super) fn values(solved: &SolvedInstance) -> Option<Values> {
    solved.unifier.as_ref().ok().map(Values::of)
}

/// The beats so far, and the stage after them.
pub(super) struct Writer<'a> {
    instance: u64,
    rules: &'a [Rule],
    solved: Option<&'a SolvedInstance>,
    /// What the trees have in the place of variables.
    values: Values,
    /// Whether the beats have come to where the instance is seen to have no unifier.
    has_failed: bool,
    rows: Vec<Row>,
    pub(super) left_behind: Vec<Typeset>,
    /// About the most symbols of a scene.
    room: u64,
    pub(super) beats: Vec<Beat>,
}

impl<'a> Writer<'a> {
    /// An empty stage for `instance`, which is `solved` as the one before it is `solved_before`.
    pub(super) fn new(
        instance: u64,
        rules: &'a [Rule],
        [solved_before, solved]: [Option<&'a SolvedInstance>; 2],
        room: u64,
    ) -> Self {
        let values = solved_before.and_then(values).unwrap_or_default().unfolded(rules);
        // A value that contains itself could make the sides of a failing instance look the same.
        let fails = solved.is_some_and(|solved| solved.unifier.is_err());
        Self {
            instance,
            rules,
            solved,
            values: if fails { values.without_cycles() } else { values },
            has_failed: false,
            rows: Vec::new(),
            left_behind: Vec::new(),
            room,
            beats: Vec::new(),
        }
    }

    fn scene<'e>(&self, emphasis: impl Fn(usize) -> Emphasis<'e>) -> Scene {
        Scene { left_behind: self.left_behind.clone(), ..scene(&self.rows, self.room, emphasis) }
    }

    /// The stage, with `emphasis` on the rows that pass a test.
    fn scene_with(&self, emphasis: Emphasis, passes: impl Fn(&Equation) -> bool) -> Scene {
        self.scene(|at| if passes(&self.rows[at].equation) { emphasis } else { Emphasis::Nothing })
    }

    fn add_beat(&mut self, title: &str, caption: Sentence, cue: Option<Scene>, scene: Scene) {
        let pending: Vec<_> = self.rows.iter().map(|row| row.equation.clone()).collect();
        let trees = self.solved.and_then(|SolvedInstance { equations, .. }| {
            Trees { equations, values: &self.values, pending: &pending, fails: self.has_failed }
                .figure()
        });
        self.beats.push(Beat { title: title.into(), caption, cue, scene, trees, finale: None });
    }

    fn position(&self, equation: &Equation) -> Option<usize> {
        self.rows.iter().position(|row| row.equation == *equation)
    }

    fn new_row(&self, equation: &Equation, name: impl std::fmt::Display) -> Row {
        Row::new(equation.clone(), format!("{}/{name}", self.instance))
    }

    /// The first beat: the store before unfolds into the `given` equations.
    pub(super) fn enter(&mut self, before: Option<&Instance>, given: &[Equation]) {
        let start = before.map_or(given, |before| &before.store);
        self.rows = start.iter().zip(0..).map(|(row, at)| self.new_row(row, at)).collect();
        let Some(before) = before else {
            return self.add_beat(
                "Start",
                captions::start(),
                None,
                self.scene(|_| Emphasis::Nothing),
            );
        };
        let cue = self.scene(|_| Emphasis::Variables(&Variable::is_recursive, Mark::Lit));

        let step: Substitution = before.step_substitution.iter().cloned().collect();
        let mut sources = Vec::new();
        for Row { equation: old, tags } in std::mem::take(&mut self.rows) {
            let equation = old.map(|side| step.apply(side));
            if self.position(&equation).is_none() {
                self.rows.push(Row { equation, tags });
                sources.push(old);
            }
        }
        let scene = self.scene(|at| Emphasis::GrownFrom(&sources[at]));
        let caption = captions::unfold(self.instance, &before.step_substitution);
        self.add_beat("Unfold", caption, Some(cue), scene);
    }

    /// One beat for each stretch of steps that use one rule and do not build on one another.
    pub(super) fn derive(&mut self, derivation: &Derivation) {
        let mut steps = &derivation.steps[..];
        let mut derived = derivation.given;
        while let [first, ..] = steps {
            let is_alike = |step: &&Step| {
                step.rule == first.rule && step.premises.iter().all(|&premise| premise < derived)
            };
            let (stretch, rest) = steps.split_at(steps.iter().take_while(is_alike).count().max(1));
            self.play(stretch, &derivation.equations, &mut derived);
            steps = rest;
        }
    }

    /// Takes all the steps of a student's `derivation`, with a beat for the last alone.
    pub(super) fn retrace(&mut self, Derivation { equations, given, steps, .. }: &Derivation) {
        let (earlier, last) = steps.split_at(steps.len().saturating_sub(1));
        let mut derived = *given;
        earlier.iter().for_each(|step| drop(self.apply(step, equations, &mut derived)));
        self.play(last, equations, &mut derived);
    }

    /// The beat in which the last of the bindings `left` goes, so that only those `kept` stay.
    pub(super) fn leave(&mut self, left: &[Equation], kept: &[Equation]) {
        let Some((last, earlier)) = left.split_last() else { return };
        let row_of = |binding| self.position(binding).map(|at| self.rows[at].clone());
        let (leaving, older) = (row_of(last), earlier.iter().rev().filter_map(row_of));
        self.left_behind = older.map(|row| row.typeset(Emphasis::Nothing)).collect();
        let mirror = Equation::new(last.right.clone(), last.left.clone());
        let goes = |it: &Equation| {
            it == last || *it == mirror && !kept.contains(it) && !earlier.contains(it)
        };
        self.rows.retain(|row| kept.contains(&row.equation) || goes(&row.equation));
        let cue = self.scene_with(Emphasis::Whole(Mark::Lit), goes);
        self.rows.retain(|row| !goes(&row.equation));
        self.left_behind.splice(..0, leaving.map(|it| it.typeset(Emphasis::Whole(Mark::Arriving))));
        self.add_beat("Leave", Sentence::default(), Some(cue), self.scene(|_| Emphasis::Nothing));
    }

    fn play(&mut self, steps: &[Step], equations: &[Equation], derived: &mut usize) {
        // A step that only adds what was derived before changes nothing on the stage.
        let adds = |step: &Step| matches!(step.rule, Inference::Orient2 | Inference::Transitive);
        let is_idle = |step: &&Step| adds(step) && step.conclusions.iter().all(|at| at < derived);
        let steps: Vec<_> = steps.iter().filter(|step| !is_idle(step)).collect();
        let Some(first) = steps.first() else { return };
        let premise = |at: usize| &equations[first.premises[at]];
        let (title, caption, emphasis) = match first.rule {
            Inference::Decomposition => {
                ("Decompose", captions::decompose(premise(0)), Emphasis::Heads(Mark::Falling))
            }
            Inference::Orient1 if first.conclusions.iter().all(|at| at < derived) => {
                ("Orient", captions::orient_again(premise(0)), Emphasis::Whole(Mark::Falling))
            }
            Inference::Orient1 => {
                ("Orient", captions::orient(premise(0)), Emphasis::Side(1, Mark::Lit))
            }
            Inference::Orient2 => {
                ("Mirror", captions::mirror(premise(0)), Emphasis::Whole(Mark::Lit))
            }
            Inference::Transitive => {
                ("Compare", captions::join(premise(0), premise(1)), Emphasis::Side(1, Mark::Lit))
            }
            Inference::Reflexive => {
                ("Delete", captions::delete(premise(0)), Emphasis::Whole(Mark::Falling))
            }
            // What is stored simply stays on the stage, and a clash is the last beat.
            _ => return,
        };
        let premises = steps.iter().flat_map(|step| &step.premises);
        let premises: Vec<_> = premises.map(|&at| &equations[at]).collect();
        let cue = self.scene_with(emphasis, |equation| premises.contains(&equation));

        let fresh = *derived;
        let copies: Vec<_> =
            steps.iter().filter_map(|step| self.apply(step, equations, derived)).collect();
        let scene = self.scene(|at| {
            let Row { equation, .. } = &self.rows[at];
            match copies.iter().find(|(copy, _)| copy == equation) {
                Some((_, originals)) => Emphasis::CopyOf(originals),
                None if first.rule == Inference::Orient1
                    && equations[fresh..].contains(equation) =>
                {
                    Emphasis::Side(0, Mark::Arriving)
                }
                None => Emphasis::Nothing,
            }
        });
        self.add_beat(title, captions::likewise(caption, steps.len() - 1), Some(cue), scene);
    }

    /// Puts the conclusions of `step` in the place of its premise, or below it if that stays.
    /// In that case it returns the conclusion, and the tags of the sides that it copies.
    fn apply(
        &mut self,
        step: &Step,
        equations: &[Equation],
        derived: &mut usize,
    ) -> Option<(Equation, [String; 2])> {
        let mut conclusions = Vec::new();
        for (position, &conclusion) in step.conclusions.iter().enumerate() {
            // An equation that was derived before is not added again.
            if conclusion >= *derived {
                *derived = conclusion + 1;
                conclusions.push((position, equations[conclusion].clone()));
            }
        }
        let places = step.premises.iter().map(|&premise| self.position(&equations[premise]));
        let places = places.collect::<Option<Vec<_>>>()?;
        let (premise, last) = (self.rows[places[0]].clone(), places.iter().copied().max()?);
        let originals = match step.rule {
            Inference::Orient2 => premise.turned().tags,
            Inference::Transitive => [0, 1].map(|at| self.rows[places[at]].tags[1].clone()),
            _ => {
                let row = |(position, equation)| match step.rule {
                    Inference::Orient1 => premise.turned(),
                    _ => premise.arguments(equation, position),
                };
                self.rows.splice(last..=last, conclusions.into_iter().map(row));
                return None;
            }
        };
        let (_, copy) = conclusions.pop()?;
        self.rows.insert(last + 1, self.new_row(&copy, format!("copy{derived}")));
        Some((copy, originals))
    }

    /// The beat in which bindings leave, and the instance at rest.
    pub(super) fn settle(&mut self, after: &Instance) {
        let unifies = self.solved.map(|solved| solved.unifier.is_ok());
        self.has_failed = unifies == Some(false);
        if let Some(values) = self.solved.and_then(values) {
            self.values = values;
        }
        // The paper lists a binding to a recursive variable only one way round, but both go.
        let is_leaving = |equation: &Equation| {
            let turned = Equation::new(equation.right.clone(), equation.left.clone());
            after.irrelevant.contains(equation)
                || after.irrelevant.contains(&turned) && !after.store.contains(equation)
        };
        let cue = self.scene_with(Emphasis::Whole(Mark::Lit), is_leaving);
        let row_for = |equation: &Equation, name: String| match self.position(equation) {
            Some(at) => self.rows[at].clone(),
            None => self.new_row(equation, name),
        };
        let named = |bindings: &[Equation], most, name| -> Vec<_> {
            let numbered = bindings.iter().take(most).enumerate();
            numbered.map(|(at, binding)| row_for(binding, format!("{name}{at}"))).collect()
        };
        let stored = named(&after.store, MAX_ROWS, "stored");
        let leaving = named(&after.irrelevant, MAX_LEFT, "left");
        let older = std::mem::take(&mut self.left_behind);
        let left_behind = |emphasis| {
            let leaving = leaving.iter().map(|row| row.typeset(emphasis));
            leaving.chain(older.iter().cloned()).take(MAX_LEFT).collect()
        };

        if !self.beats.is_empty() && !leaving.is_empty() {
            self.rows.retain(|row| !is_leaving(&row.equation));
            self.left_behind = left_behind(Emphasis::Whole(Mark::Arriving));
            let scene = self.scene(|_| Emphasis::Nothing);
            let equations = self.solved.map(|solved| &solved.equations[..]);
            let caption = captions::leave(&after.irrelevant, equations, self.rules);
            self.add_beat("Leave", caption, Some(cue), scene);
        }
        self.left_behind = left_behind(Emphasis::Nothing);
        self.reorder(stored);
        let mut scene = self.scene(|_| Emphasis::Nothing);
        scene.omitted += after.store.len() - self.rows.len();
        let caption = captions::rest(self.instance, after.store.is_empty(), unifies);
        self.add_beat("Store", caption, None, scene);
    }

    /// Puts `rows` on the stage. One that would have to pass another gets new tags, so that it
    /// fades in at its place instead.
    fn reorder(&mut self, mut rows: Vec<Row>) {
        let mut places: Vec<_> = rows.iter().map(|row| self.position(&row.equation)).collect();
        loop {
            let crossings = |at: &usize| {
                let pairs =
                    places.iter().enumerate().filter_map(|(i, &p)| Some((i, p?, places[*at]?)));
                pairs.filter(|&(other, theirs, ours)| other.cmp(at) != theirs.cmp(&ours)).count()
            };
            let worst = (0..rows.len()).max_by_key(crossings).filter(|at| crossings(at) > 0);
            let Some(at) = worst else { break };
            rows[at] = self.new_row(&rows[at].equation, format!("moved{at}"));
            places[at] = None;
        }
        self.rows = rows;
    }

    /// The instance at rest, if it has no store.
    pub(super) fn fail(&mut self, conflict: Option<&Conflict>, caption: Sentence) {
        let scene = match conflict {
            Some(Conflict::Clash(s, t)) => self
                .scene_with(Emphasis::Heads(Mark::Conflicting), |it| {
                    (s, t) == (&it.left, &it.right)
                }),
            Some(Conflict::Cycle(x)) => {
                let is_x = |variable: &Variable| variable == x;
                self.scene_with(Emphasis::Variables(&is_x, Mark::Conflicting), |_| true)
            }
            None => self.scene(|_| Emphasis::Nothing),
        };
        self.has_failed = self.solved.is_some_and(|solved| solved.unifier.is_err());
        self.add_beat("Fail", caption, None, scene);
    }
}
