//! The occurs check on a [`Graph`], now or at any earlier moment.

use alloc::vec::Vec;

use super::graph::{Graph, Kind, Moment, NodeId};

/// Classes that each contain the next, and the last the first: a root and an argument position.
pub(crate) type Cycle = [(NodeId, u32)];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Visit {
    Never,
    Open,
    Closed,
}

/// A depth-first search, with buffers that are kept between calls.
#[derive(Debug, Default)]
pub(crate) struct CycleFinder {
    visits: Vec<Visit>,
    /// The open classes, each with the position of the next argument to follow.
    path: Vec<(NodeId, u32)>,
}

impl CycleFinder {
    /// Some cycle that `graph` had at `moment`.
    pub(crate) fn find(&mut self, graph: &Graph, moment: Moment) -> Option<&Cycle> {
        let can_be_on_cycle =
            |id| graph.kind(id) != Kind::Variable && graph.is_root_before(id, moment.merges);
        let start = |id| if can_be_on_cycle(NodeId(id)) { Visit::Never } else { Visit::Closed };
        self.visits.clear();
        self.visits.extend((0..moment.nodes).map(start));
        self.path.clear();
        for start in (0..moment.nodes).map(NodeId) {
            if self.visits[start.number()] == Visit::Never {
                self.visits[start.number()] = Visit::Open;
                self.path.push((start, 0));
            }
            'path: while let Some((class, position)) = self.path.pop() {
                for (&arg, next) in
                    graph.args(class)[position as usize..].iter().zip(position + 1..)
                {
                    let child = graph.find_before(arg, moment.merges);
                    match self.visits[child.number()] {
                        Visit::Closed => {}
                        Visit::Never => {
                            self.visits[child.number()] = Visit::Open;
                            self.path.extend([(class, next), (child, 0)]);
                            continue 'path;
                        }
                        Visit::Open => {
                            self.path.push((class, next));
                            return Some(self.cycle_from(child));
                        }
                    }
                }
                self.visits[class.number()] = Visit::Closed;
            }
        }
        None
    }

    fn cycle_from(&mut self, first: NodeId) -> &Cycle {
        let from = self.path.iter().take_while(|(class, _)| *class != first).count();
        let cycle = &mut self.path[from..];
        cycle.iter_mut().for_each(|(_, position)| *position -= 1);
        cycle
    }
}
