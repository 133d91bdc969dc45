//! The check that each definition comes to an end.
//!
//! Among definitions that lead back to each other, no call may raise the count, and no circle of
//! calls may keep it. Then the count falls on each way round, and it cannot fall below 0.

use alloc::{format, vec::Vec};
use core::cmp::Ordering;
use core::ops::Range;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

use super::program::{Case, Definition, Program, Step};
use super::sum::Sum;
use crate::diagnostics::reason::{Fault, Reason};

/// A call on the right side of a case.
struct Call<'a> {
    caller: usize,
    callee: usize,
    /// The greatest that its count can be, beside the caller's.
    change: Ordering,
    /// Its count when the case is first used, if no parameter has a say in that.
    least: Option<i64>,
    /// The count for which the case is first used.
    first: i64,
    span: &'a Range<usize>,
}

pub(super) fn check(program: &Program) -> Result<(), Fault> {
    let calls = calls(program);
    let name = |call: &Call| program.definitions[call.caller].name.clone();
    if let Some(call) = calls.iter().find(|it| it.least.is_some_and(i64::is_negative)) {
        let reason = Reason::MissingCase { name: name(call), case: format!("{}", call.first) };
        return Err(Fault::new(call.span.clone(), reason));
    }
    let count = program.definitions.len();
    let by_any = circles(count, calls.iter());
    let by_keeping = circles(count, calls.iter().filter(|it| it.change.is_eq()));
    let may_not_end = |call: &&Call| match call.change {
        Ordering::Less => false,
        Ordering::Equal => by_keeping[call.caller] == by_keeping[call.callee],
        Ordering::Greater => by_any[call.caller] == by_any[call.callee],
    };
    let fault = |call: &Call| Fault::new(call.span.clone(), Reason::MayNotEnd { name: name(call) });
    calls.iter().find(may_not_end).map(fault).map_or(Ok(()), Err)
}

fn calls(program: &Program) -> Vec<Call<'_>> {
    let mut calls = Vec::new();
    for passage in &program.passages {
        let Some((caller, case)) = passage.case else { continue };
        let definition = &program.definitions[caller];
        for (step, span) in &passage.steps {
            if let Step::Call { definition: callee, count, .. } = step {
                let (change, least, first) = compare(count, definition, &definition.cases[case]);
                calls.push(Call { caller, callee: *callee, change, least, first, span });
            }
        }
    }
    calls
}

/// The `change`, `least` and `first` of a [`Call`] with `count`. A change that is not known is a rise.
fn compare(count: &Sum, definition: &Definition, case: &Case) -> (Ordering, Option<i64>, i64) {
    let first = definition.first_count(case);
    let added = case.counter.and_then(|counter| count.without(counter)?.constant());
    let least = added.map(|added| added.saturating_add(first - case.offset)).or(count.constant());
    (least.map_or(Ordering::Greater, |least| least.cmp(&first)), least, first)
}

/// For each of `count` definitions a number, which those share that `calls` lead to each other.
fn circles<'a>(count: usize, calls: impl Iterator<Item = &'a Call<'a>>) -> Vec<usize> {
    let mut graph = DiGraph::<(), ()>::default();
    let nodes: Vec<_> = (0..count).map(|_| graph.add_node(())).collect();
    graph.extend_with_edges(calls.map(|call| (nodes[call.caller], nodes[call.callee])));
    let mut numbers = alloc::vec![0; count];
    for (number, circle) in kosaraju_scc(&graph).into_iter().enumerate() {
        circle.into_iter().for_each(|node| numbers[node.index()] = number);
    }
    numbers
}
