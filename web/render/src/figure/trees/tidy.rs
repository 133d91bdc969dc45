//! Sets trees side by side, each as close to the last as their outlines allow.

/// The least room between two nodes of one level.
const GAP: i32 = 7;

/// The left and the right edge of a tree at each of its levels, measured from its root.
#[derive(Clone, Debug, Default)]
pub(super) struct Contour(Vec<(i32, i32)>);

impl Contour {
    /// Places `children` under a node with these `edges`. Returns the contour of that tree, and how
    /// far to the right of its root each child stands.
    pub(super) fn above(edges: (i32, i32), children: &[Self]) -> (Self, Vec<i32>) {
        let (below, mut offsets) = Self::row(children);
        let middle = offsets.last().map_or(0, |last| last / 2);
        offsets.iter_mut().for_each(|offset| *offset -= middle);
        let below = below.0.into_iter().map(|(left, right)| (left - middle, right - middle));
        (Self(std::iter::once(edges).chain(below).collect()), offsets)
    }

    /// Places `trees` in a row. Returns their joint contour, and the place of each after the first.
    pub(super) fn row(trees: &[Self]) -> (Self, Vec<i32>) {
        let (mut joint, mut offsets) = (Vec::<(i32, i32)>::new(), Vec::new());
        for Self(levels) in trees {
            let needed = joint.iter().zip(levels).map(|(before, next)| before.1 + GAP - next.0);
            let offset = needed.max().unwrap_or(0);
            for (level, &(left, right)) in levels.iter().enumerate() {
                match joint.get_mut(level) {
                    Some(edges) => edges.1 = right + offset,
                    None => joint.push((left + offset, right + offset)),
                }
            }
            offsets.push(offset);
        }
        (Self(joint), offsets)
    }

    /// The contour with `room` more on its right.
    pub(super) fn padded(mut self, room: i32) -> Self {
        self.0.iter_mut().for_each(|edges| edges.1 += room);
        self
    }

    /// The contour with `room` more on the right of its root.
    pub(super) fn padded_at_top(mut self, room: i32) -> Self {
        self.0.iter_mut().take(1).for_each(|edges| edges.1 += room);
        self
    }

    /// Its leftmost and its rightmost edge.
    pub(super) fn extent(&self) -> (i32, i32) {
        self.0.iter().fold((0, 0), |(least, most), edges| (least.min(edges.0), most.max(edges.1)))
    }

    pub(super) fn levels(&self) -> i32 {
        self.0.len() as i32
    }
}
