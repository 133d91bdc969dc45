//! How the problems of a list are laid out, a page of them at a time.

use std::ops::Range;

use schunif::Group;
use schunif_account::Survey;

/// About how many problems are on one page. A row of a grid is never parted.
const PAGE: usize = 1_100;
/// A grid that would have more columns is laid out as tiles.
const MAX_COLUMNS: usize = 200;

/// One page of a list.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    /// What is on it, in order.
    pub panels: Vec<Panel>,
}

/// Problems that are shown together.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Panel {
    /// Problems side by side.
    Tiles {
        /// The label that they share, if they do.
        heading: Option<String>,
        /// The position and the name of each.
        tiles: Vec<(usize, String)>,
    },
    /// A problem with several parameters.
    Grid {
        /// Its label.
        heading: String,
        /// The parameter that runs across, and its values.
        across: (char, Vec<u64>),
        /// The title and the positions of each row.
        rows: Vec<(String, Range<usize>)>,
    },
}

impl Layout {
    /// The positions on the page of `groups` that has the problem at `position`.
    pub fn page(groups: &[Group], position: usize) -> Range<usize> {
        let count = groups.last().map_or(0, |last| last.positions.end);
        let group = |at| groups.get(groups.partition_point(|it| it.positions.end <= at));
        let row_start = |at: usize| {
            group(at).map_or(count, |it| at - (at - it.positions.start) % columns(it).unwrap_or(1))
        };
        let page =
            position / PAGE + usize::from(position >= row_start((position / PAGE + 1) * PAGE));
        row_start(page * PAGE)..row_start((page + 1) * PAGE)
    }

    /// The problems of `groups` at the `positions` of one [page](Self::page).
    pub fn new(groups: &[Group], positions: Range<usize>) -> Self {
        let mut panels = Vec::new();
        for group in groups {
            let own =
                group.positions.start.max(positions.start)..group.positions.end.min(positions.end);
            match (group.parameters.last(), panels.last_mut()) {
                _ if own.is_empty() => {}
                (None, Some(Panel::Tiles { heading: None, tiles })) => {
                    tiles.push((own.start, group.label.clone()));
                }
                (None, _) => panels.push(Panel::Tiles {
                    heading: None,
                    tiles: vec![(own.start, group.label.clone())],
                }),
                (Some(across), _) if columns(group).is_some() => {
                    let rows = Survey::rows(group).filter(|row| own.contains(&row.start));
                    panels.push(Panel::Grid {
                        heading: group.label.clone(),
                        across: (across.name, across.values.clone().collect()),
                        rows: rows.map(|row| (Survey::row_title(group, row.start), row)).collect(),
                    });
                }
                (Some(_), _) => {
                    let tiles = own.map(|at| (at, Survey::spelt(&group.values(at)))).collect();
                    panels.push(Panel::Tiles { heading: Some(group.label.clone()), tiles });
                }
            }
        }
        Self { panels }
    }

    /// How many problems lie between the one at `position` and the one beneath it. Among tiles that is the next.
    pub fn row_length(&self, position: usize) -> usize {
        let mut rows = self.panels.iter().flat_map(|panel| match panel {
            Panel::Grid { rows, .. } => &rows[..],
            Panel::Tiles { .. } => &[],
        });
        rows.find(|(_, row)| row.contains(&position)).map_or(1, |(_, row)| row.len())
    }
}

/// How many columns `group` has, if it is laid out as a grid.
fn columns(group: &Group) -> Option<usize> {
    let [_, .., across] = &group.parameters[..] else { return None };
    Some(across.count()).filter(|&count| count <= MAX_COLUMNS)
}
