//! The graph that holds all instances, as `Layout.v` takes it. Heights and families each give one.
//!
//! A vertex of the graph is a *sort* and some integer coordinates.

use alloc::{format, string::String, vec::Vec};

use super::script::{Script, integer, list, quoted, residues};
use crate::arena::term::Symbol;
use crate::certificate::Residues;
use crate::check::Groups;
use crate::problem::Problem;

#[derive(Debug)]
pub(super) struct Layout {
    pub(super) indices: Residues,
    /// Later generations than this share its cells.
    pub(super) generations: u32,
    pub(super) shapes: Vec<Shape>,
    pub(super) placements: Vec<Placement>,
    /// Where the two sides of each equation lie.
    pub(super) roots: Vec<[Vertex<i128>; 2]>,
}

#[derive(Debug)]
pub(super) struct Vertex<C> {
    pub(super) sort: usize,
    pub(super) coordinates: Vec<C>,
}

/// The vertices of `sort` are applications of `head`.
#[derive(Debug)]
pub(super) struct Shape {
    pub(super) sort: usize,
    pub(super) head: Symbol,
    pub(super) args: Vec<Vertex<Coordinate>>,
}

/// `factor` times the application's coordinate with the number `source`, plus `summand`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Coordinate {
    pub(super) source: usize,
    pub(super) factor: u64,
    pub(super) summand: i128,
}

/// Where the variables of one cell lie. `[a, b, c]` stands for a·index + b·generation + c.
#[derive(Debug)]
pub(super) struct Placement {
    pub(super) symbol: Symbol,
    pub(super) index: u64,
    pub(super) generation: u32,
    pub(super) chain: Option<u64>,
    pub(super) vertex: Vertex<[i128; 3]>,
}

impl Layout {
    /// A script that defines this as `embedding`.
    pub(super) fn script(&self, problem: &Problem) -> Script {
        let name = |symbol| quoted(&problem.terms, symbol);
        let mut script = Script::with_numbers("Z");

        let groups = Groups::new(&problem.schema);
        let solitary = problem.schema.rules().iter().filter(|it| !groups.of(it.symbol).branches);
        let strides =
            solitary.map(|it| format!("({}%string, {})", name(it.symbol), it.step().unwrap_or(0)));
        script.define_list("all_strides", "(string * Z)", strides);

        let shape = |Shape { sort, head, args }: &Shape| {
            format!("Shape {sort} {} {}", name(*head), list(args.iter().map(edge)))
        };
        script.define_list("all_shapes", "shape", self.shapes.iter().map(shape));

        let placement = |Placement { symbol, index, generation, chain, vertex }: &Placement| {
            let cell = format!("{} {index} {generation} {}", name(*symbol), chain.unwrap_or(0));
            let form = |form: [i128; 3]| format!("Linear {}", form.map(integer).join(" "));
            format!("Place (Cell {cell}) {}", pair(vertex, form))
        };
        script.define_list("all_placements", "placement", self.placements.iter().map(placement));

        let sides = |[v, w]: &[_; 2]| format!("({}, {})", pair(v, integer), pair(w, integer));
        script.define_list("all_roots", "(vertex * vertex)", self.roots.iter().map(sides));

        let indices = residues(self.indices);
        let generations = residues(Residues::new(self.generations.into(), 1));
        let tables = "(tabulate shape_sort all_shapes) (tabulate placement_key all_placements)";
        let layout = format!("Layout {indices} {generations} all_strides\n    {tables} all_roots");
        script.define("embedding", &layout);
        script
    }
}

fn pair<C: Copy>(vertex: &Vertex<C>, coordinate: impl Fn(C) -> String) -> String {
    format!("({}, {})", vertex.sort, list(vertex.coordinates.iter().copied().map(coordinate)))
}

fn edge(to: &Vertex<Coordinate>) -> String {
    let coordinate = |&Coordinate { source, factor, summand }: &Coordinate| {
        format!("Coordinate {source} {factor} {}", integer(summand))
    };
    format!("Edge {} {}", to.sort, list(to.coordinates.iter().map(coordinate)))
}
