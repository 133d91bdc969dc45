//! Linear equations and inequalities, solved exactly.
//!
//! The main type is [`Constraints`]. Equations are eliminated as they come, and the inequalities
//! that remain go to the simplex method. The crates for this need `std`, and compute in floating
//! point, where a certificate needs whole numbers.

use alloc::collections::BTreeMap;
use alloc::{vec, vec::Vec};

use num_integer::gcd;
use num_rational::Rational64;
use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, Signed, Zero};

use crate::certificate::MAX_NUMBER;
use crate::fuel::Fuel;
use crate::results::tried::Stop;

/// The steps that one operation on fractions counts for.
const FRACTION_COST: usize = 2;

/// An unknown, or the constant 1. A row is solved for its greatest column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Column {
    One,
    /// By how much an inequality is exceeded. It is never negative.
    Slack(usize),
    Unknown(usize),
}

/// A sum of multiples of columns, none of them zero.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Row(BTreeMap<Column, Rational64>);

impl Row {
    fn new(sum: impl IntoIterator<Item = (usize, i64)>) -> Result<Self, Stop> {
        let mut row = Self::default();
        for (unknown, factor) in sum {
            row.add(Column::Unknown(unknown), factor.into())?;
        }
        Ok(row)
    }

    fn add(&mut self, column: Column, amount: Rational64) -> Result<(), Stop> {
        let entry = self.0.entry(column).or_default();
        *entry = entry.checked_add(&amount).ok_or(Stop::Overflow)?;
        if entry.is_zero() {
            self.0.remove(&column);
        }
        Ok(())
    }

    /// Puts `value` in the place of `column`.
    fn substitute(&mut self, column: Column, value: &Self, fuel: &mut Fuel) -> Result<(), Stop> {
        let Some(factor) = self.0.remove(&column) else { return Ok(()) };
        fuel.burn(FRACTION_COST * (1 + value.0.len()))?;
        value.0.iter().try_for_each(|(&column, amount)| {
            self.add(column, factor.checked_mul(amount).ok_or(Stop::Overflow)?)
        })
    }

    /// What `column` must be for this row to be zero.
    fn solved_for(mut self, column: Column) -> Result<Self, Stop> {
        let divisor = -self.0.remove(&column).expect("the row has the column");
        for amount in self.0.values_mut() {
            *amount = amount.checked_div(&divisor).ok_or(Stop::Overflow)?;
        }
        Ok(self)
    }

    fn constant(&self) -> Rational64 {
        self.0.get(&Column::One).copied().unwrap_or_default()
    }
}

/// Constraints on unknowns, which are numbered from 0. A sum is a list of unknowns with factors.
///
/// Elimination is quickest if the unknowns of the inequalities have the lowest numbers.
#[derive(Debug, Default)]
pub(super) struct Constraints {
    /// The eliminated unknowns, each in terms of lower ones.
    eliminated: BTreeMap<Column, Row>,
    /// Rows that must not be negative.
    inequalities: Vec<Row>,
}

impl Constraints {
    pub(super) fn zero(
        &mut self,
        sum: impl IntoIterator<Item = (usize, i64)>,
        fuel: &mut Fuel,
    ) -> Result<(), Stop> {
        let mut row = Row::new(sum)?;
        fuel.burn(FRACTION_COST * row.0.len())?;
        while let Some(&greatest) = row.0.keys().next_back() {
            let Some(value) = self.eliminated.get(&greatest) else {
                self.eliminated.insert(greatest, row.solved_for(greatest)?);
                break;
            };
            row.substitute(greatest, value, fuel)?;
        }
        Ok(())
    }

    pub(super) fn at_least(
        &mut self,
        sum: impl IntoIterator<Item = (usize, i64)>,
        bound: u32,
    ) -> Result<(), Stop> {
        let mut row = Row::new(sum)?;
        row.add(Column::One, (-i64::from(bound)).into())?;
        self.inequalities.push(row);
        Ok(())
    }

    /// Whole values for the unknowns below `count`.
    pub(super) fn solve(mut self, count: usize, fuel: &mut Fuel) -> Result<Vec<i64>, Stop> {
        for row in &mut self.inequalities {
            while let Some((&column, value)) =
                row.0.keys().rev().find_map(|column| self.eliminated.get_key_value(column))
            {
                row.substitute(column, value, fuel)?;
            }
        }
        self.inequalities.sort();
        self.inequalities.dedup();
        let basis = simplex(self.inequalities, fuel)?;

        let mut values = vec![Rational64::zero(); count];
        for unknown in 0..count {
            let column = Column::Unknown(unknown);
            values[unknown] = match self.eliminated.get(&column) {
                Some(row) => evaluate(row, &values).ok_or(Stop::Overflow)?,
                None => basis.get(&column).map(Row::constant).unwrap_or_default(),
            };
        }
        whole_numbers(&values).ok_or(Stop::Overflow)
    }
}

/// Some columns in terms of the others, such that no slack is negative when those others are 0.
///
/// Each pivot takes the first row and the first column that will do, so by Bland's rule it ends.
fn simplex(inequalities: Vec<Row>, fuel: &mut Fuel) -> Result<BTreeMap<Column, Row>, Stop> {
    let mut basis: BTreeMap<_, _> = (0..).map(Column::Slack).zip(inequalities).collect();
    let is_slack = |column: Column| matches!(column, Column::Slack(_));
    loop {
        fuel.burn(basis.len())?;
        let broken = basis.extract_if(.., |&it, row| is_slack(it) && row.constant().is_negative());
        let Some((leaving, mut row)) = { broken }.next() else { return Ok(basis) };
        let unknown = row.0.keys().find(|column| matches!(column, Column::Unknown(_)));
        let slack = || row.0.iter().find(|(it, amount)| is_slack(**it) && amount.is_positive());
        let &entering = unknown.or_else(|| Some(slack()?.0)).ok_or(Stop::NoMeasure)?;
        row.add(leaving, (-1).into())?;
        let value = row.solved_for(entering)?;
        for other in basis.values_mut() {
            other.substitute(entering, &value, fuel)?;
        }
        basis.insert(entering, value);
    }
}

fn evaluate(row: &Row, values: &[Rational64]) -> Option<Rational64> {
    row.0.iter().try_fold(Rational64::zero(), |sum, (column, amount)| match column {
        Column::Unknown(unknown) => sum.checked_add(&amount.checked_mul(&values[*unknown])?),
        Column::One | Column::Slack(_) => None,
    })
}

/// The least multiple of `values` that is whole. No bound is negative, so it is a solution too.
fn whole_numbers(values: &[Rational64]) -> Option<Vec<i64>> {
    let lcm = |so_far: i64, under: i64| so_far.checked_mul(under / gcd(so_far, under));
    let scale = values.iter().map(|value| *value.denom()).try_fold(1, lcm)?;
    let scaled = |value: &Rational64| i64::checked_mul(*value.numer(), scale / value.denom());
    values.iter().map(|value| scaled(value).filter(|it| it.unsigned_abs() <= MAX_NUMBER)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fractions_are_scaled_to_whole_numbers() {
        let (mut constraints, fuel) = (Constraints::default(), &mut Fuel(1_000));
        constraints.zero([(0, 3), (1, -2)], fuel).unwrap();
        constraints.at_least([(0, 1)], 1).unwrap();
        assert_eq!(constraints.solve(2, fuel), Ok(vec![2, 3]));
    }

    #[test]
    fn nothing_falls_all_the_way_round() {
        let mut constraints = Constraints::default();
        for (above, below) in [(0, 1), (1, 2), (2, 0)] {
            constraints.at_least([(above, 1), (below, -1)], 1).unwrap();
        }
        assert_eq!(constraints.solve(3, &mut Fuel(1_000)), Err(Stop::NoMeasure));
    }
}
