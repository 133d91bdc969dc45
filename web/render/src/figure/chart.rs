//! The chart of a run: a bar for each instance, μ as an arc and the failure as a cross.

use serde::{Deserialize, Serialize};

use super::label::{Face, Label, Tone};
use super::parts::{Figure, Line};

/// The heights of the top of the arc, of the tallest bar and of the axis.
const ARC: i32 = 10;
const TALLEST: i32 = 26;
const AXIS: i32 = 50;
/// The room after the axis for a failure that lies beyond it.
const BEYOND: i32 = 64;

/// What the chart shows, for the instances from 0 to `horizon`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Chart {
    /// The width of the chart in pixels.
    pub width: i32,
    /// The last instance on the axis.
    pub horizon: u64,
    /// The instance on show.
    pub instance: u64,
    /// The bars.
    pub bars: Bars,
    /// The instance at which Play ends.
    pub last: Option<u64>,
    /// The earlier and the later instance that the paper's μ joins.
    pub arc: Option<(u64, u64)>,
    /// The least instance that fails, which may lie past the horizon.
    pub failure: Option<u64>,
}

/// A number for each instance of a run, or the greatest of each block of instances.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bars {
    /// What they count.
    pub measure: Measure,
    /// The numbers.
    pub heights: Vec<u32>,
    /// How many instances make a block.
    pub block: u64,
}

/// What [`Bars`] count: whichever tells the most about the run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Measure {
    /// The bindings in the store.
    #[default]
    Store,
    /// Those, and the bindings that have been left behind. It is for stores that become empty.
    Found,
    /// The variables in the normalized store, where the paper gives up once they pass a bound.
    Variables {
        /// That bound.
        bound: u32,
    },
}

impl Measure {
    fn words(self) -> &'static str {
        match self {
            Self::Store => "bindings in the store",
            Self::Found => "bindings stored or left behind",
            Self::Variables { .. } => "variables in the normalized store",
        }
    }
}

impl Chart {
    /// The room before the first instance and after the last.
    const MARGIN: i32 = 16;
    /// The height of the chart in pixels.
    pub const HEIGHT: i32 = AXIS + 24;

    /// How far from the left edge `instance` stands, as a share of the width.
    pub fn share(&self, instance: u64) -> f64 {
        f64::from(self.x(instance)) / f64::from(self.width.max(1))
    }

    fn x(&self, instance: u64) -> i32 {
        let beyond = if self.far_failure().is_some() { BEYOND } else { 0 };
        let length = f64::from((self.width - 2 * Self::MARGIN - beyond).max(0));
        let share = instance.min(self.horizon) as f64 / self.horizon.max(1) as f64;
        Self::MARGIN + (length * share).round() as i32
    }

    /// The chart.
    pub fn figure(&self) -> Figure {
        let mut figure =
            Figure::new(&format!("The {} at each instance", self.bars.measure.words()));
        let end = self.x(self.horizon);
        figure.draw(Line::new(format!("M4 {AXIS}H{}", end + 12), Tone::Faded));
        self.draw_bars(&mut figure);
        for instance in self.ticks() {
            let tone = if instance == self.instance { Tone::Unsolved } else { Tone::Quiet };
            let label = Label::words(&instance.to_string(), tone);
            figure.write(label.at(self.x(instance), AXIS + 14));
        }
        self.draw_arc(&mut figure);
        self.draw_failure(&mut figure);
        figure.key = self.key();
        figure.guide = self.guide();
        Figure { width: self.width, height: Self::HEIGHT, ..figure }
    }

    fn key(&self) -> Vec<(Tone, String)> {
        let most = self.bars().map(|(_, height)| height).max().unwrap_or(0);
        let mut key = vec![(Tone::Muted, format!("{}, up to {most}", self.bars.measure.words()))];
        if let Measure::Variables { bound } = self.bars.measure {
            key.push((Tone::Recursive, format!("the paper's bound, {bound}")));
        }
        key.extend(self.failure.map(|_| (Tone::Conflicting, "fails".into())));
        key
    }

    /// The first instance of each block on the axis, and the height of its bar.
    fn bars(&self) -> impl Iterator<Item = (u64, u32)> {
        let firsts = (0..=self.horizon).step_by(self.bars.block.max(1) as usize);
        firsts.zip(self.bars.heights.iter().copied())
    }

    fn guide(&self) -> Vec<String> {
        let bars = match self.bars.block {
            0 | 1 => "Each bar is for one instance.".into(),
            block => format!("Each bar is for the greatest of {block} instances."),
        };
        let shades = "The darkest is the instance on show. Grey ones lie past the end of the run.";
        let arc = self.arc.map(|_| match self.failure {
            None => "The arc joins the two stores that μ matches.",
            Some(_) => "The dashed arc joins two stores that μ matches, and yet an instance fails.",
        });
        let cross = self.failure.map(|_| "The cross marks the first instance that fails.");
        [bars]
            .into_iter()
            .chain([Some(shades), arc, cross].into_iter().flatten().map(String::from))
            .collect()
    }

    fn far_failure(&self) -> Option<u64> {
        self.failure.filter(|&failure| failure > self.horizon)
    }

    fn draw_bars(&self, figure: &mut Figure) {
        let block = self.bars.block.max(1);
        let most = f64::from(self.bars().fold(1, |most, (_, count)| most.max(count)));
        let height =
            |count: u32| (f64::from(AXIS - TALLEST) * f64::from(count) / most).ceil() as i32;
        let width = ((self.x(block) - self.x(0)) * 3 / 5).clamp(1, 20);
        for (first, count) in self.bars() {
            let tone = if (first..first + block).contains(&self.instance) {
                Tone::Unsolved
            } else if self.last.is_some_and(|last| first > last) {
                Tone::Faded
            } else {
                Tone::Muted
            };
            let path = format!("M{} {AXIS}v-{}", self.x(first), height(count).max(1));
            figure.draw(Line::new(path, tone).wide(width));
        }
        if let Measure::Variables { bound } = self.bars.measure {
            let path = format!("M4 {}H{}", AXIS - height(bound), self.x(self.horizon) + 12);
            figure.draw(Line { is_dashed: true, ..Line::new(path, Tone::Recursive).wide(2) });
        }
    }

    /// The instances that are numbered under the axis, at round intervals.
    fn ticks(&self) -> impl Iterator<Item = u64> {
        let room = 14 + 7 * self.horizon.to_string().len() as i32;
        let mut steps = (0..10).flat_map(|power| [1, 2, 5].map(|digit| digit * 10u64.pow(power)));
        let step = steps.find(|&step| self.x(step) - self.x(0) >= room).unwrap_or(u64::MAX);
        (0..=self.horizon / step).map(move |count| count * step)
    }

    /// An arc that the verdict contradicts is dashed.
    fn draw_arc(&self, figure: &mut Figure) {
        let Some((earlier, later)) = self.arc else { return };
        let (to, from, foot) = (self.x(earlier), self.x(later), TALLEST - 3);
        let tone = if self.failure.is_some() { Tone::Quiet } else { Tone::Unsolved };
        let (middle, bend) = (from.midpoint(to), ((from - to) / 2 - 10).clamp(0, 10));
        let gap = 10.min((from - to) / 2);
        let arc = format!(
            "M{from} {foot}Q{from} {ARC} {} {ARC}H{}M{} {ARC}H{}Q{to} {ARC} {to} {foot}",
            from - bend,
            middle + gap,
            middle - gap,
            to + bend,
        );
        figure.draw(Line { is_dashed: self.failure.is_some(), ..Line::new(arc, tone).wide(2) });
        figure.draw(Line::new(format!("M{} {}l4 5l4-5", to - 4, foot - 5), tone).wide(2));
        figure.write(Label::symbol("μ", Face::Italic, tone).at(middle, ARC - 2));
    }

    fn draw_failure(&self, figure: &mut Figure) {
        let Some(failure) = self.failure else { return };
        let (mut x, mut y) = (self.x(failure), ARC + 3);
        if self.far_failure().is_some() {
            let gap = Line::new(format!("M{} {AXIS}h24", x + 16), Tone::Quiet);
            figure.draw(Line { is_dashed: true, ..gap });
            (x, y) = (x + BEYOND - 12, AXIS - 6);
            figure.write(Label::words(&failure.to_string(), Tone::Conflicting).at(x, AXIS + 14));
        }
        let cross = format!("M{} {}l10 10m0-10l-10 10", x - 5, y - 5);
        figure.draw(Line::new(cross, Tone::Conflicting).wide(2));
    }
}
