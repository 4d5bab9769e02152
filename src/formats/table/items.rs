//! From a table's cells to a problem.

use std::f64::consts::PI;

use super::labels::unguarded;
use super::numbers::Decimal;
use super::units::{factor, side_of};
use super::{Meaning, Row, Table};
use crate::formats::{Case, Note};
use crate::problem::{
    Cause, Field, InputError, MAX_ITEMS, Place, Point, Problem, Units, check_count, excerpt, in_range,
    magnitude,
};

/// In characters. A quantity copies its label, so this bounds the memory.
pub const MAX_LABEL: usize = 200;
/// A radius and a diameter agree if they differ by no more than rounding for show.
const SAME_SIZE: f64 = 0.01;

impl Table {
    pub(super) fn case(&self, notes: &mut Vec<Note>) -> Result<Case, InputError> {
        Reader::new(self, notes)?.case()
    }

    pub(super) fn is_filled(&self, column: usize) -> bool {
        self.rows.iter().any(|row| !row.cell(column).trim().is_empty())
    }

    /// Or else its number.
    pub(super) fn title(&self, column: usize) -> String {
        let title = &self.columns[column].title;
        if title.is_empty() { (column + 1).to_string() } else { excerpt(title) }
    }

    fn two_columns(&self, first: usize, second: usize) -> InputError {
        Place::File.refuse(Cause::TwoColumns { first: self.title(first), second: self.title(second) })
    }
}

struct Reader<'a> {
    table: &'a Table,
    rows: Vec<&'a Row>,
    decimal: Decimal,
    notes: &'a mut Vec<Note>,
}

/// A column's values, and their unit.
type Measured = (Vec<f64>, String);

impl<'a> Reader<'a> {
    fn new(table: &'a Table, notes: &'a mut Vec<Note>) -> Result<Self, InputError> {
        let rows: Vec<_> = table.rows.iter().filter(|row| !row.is_blank()).collect();
        if rows.is_empty() && table.columns_where(Meaning::is_size).len() == table.columns.len().min(1) {
            return Err(Place::Items.refuse(Cause::Missing));
        }
        let decimal = table.decimal()?;
        notes.extend((decimal == Decimal::Comma).then_some(Note::DecimalCommas));
        Ok(Self { table, rows, decimal, notes })
    }

    fn case(&mut self) -> Result<Case, InputError> {
        let (radii, mut length) = self.radii()?;
        let masses = self
            .column(Meaning::Mass)?
            .map(|column| self.numbers(column, |mass| Field::Mass.check(mass)))
            .transpose()?;
        let centres = self.centres(&mut length)?;
        let copies = self.copies(centres.is_some())?;
        let labels = self.labels()?;

        let (masses, mass) =
            masses.map_or((None, String::new()), |(values, unit)| (Some(repeated(&values, &copies)), unit));
        // Our own files name an unlabelled item by its number.
        let labels = repeated(&labels, &copies).into_iter().zip(1..);
        let problem =
            Problem::new(&repeated(&radii, &copies), masses.as_deref())?
                .with_labels(labels.map(|(label, number): (&str, u32)| {
                    if label == number.to_string() { String::new() } else { label.into() }
                }))
                .with_units(Units { length, mass })
                .with_dim(centres.as_ref().map_or(2, |&(_, dim)| dim))?;
        Ok(Case { layout: centres.map(|(centres, _)| repeated(&centres, &copies)), ..problem.into() })
    }

    /// A column that is wholly blank counts as absent.
    fn column(&self, meaning: Meaning) -> Result<Option<usize>, InputError> {
        let mut found = self.table.columns_where(|other| other == meaning);
        found.retain(|&column| self.table.is_filled(column));
        match found[..] {
            [first, second, ..] => Err(self.table.two_columns(first, second)),
            _ => Ok(found.pop()),
        }
    }

    fn numbers(
        &self,
        column: usize,
        check: impl Fn(f64) -> Result<f64, Cause>,
    ) -> Result<Measured, InputError> {
        let mut unit = self.table.columns[column].unit.clone();
        let is_area = self.table.columns[column].meaning == Meaning::Area;
        let mut number = |row: &Row| {
            let (value, own) = self.decimal.parse(row.cell(column))?;
            if unit.is_empty() {
                unit.clone_from(&own);
            }
            let scale =
                if is_area { factor(side_of(&own), side_of(&unit))?.powi(2) } else { factor(&own, &unit)? };
            check(value * scale)
        };
        let values = self
            .rows
            .iter()
            .map(|row| number(row).map_err(|cause| self.table.place(row, column).refuse(cause)));
        Ok((values.collect::<Result<_, _>>()?, unit))
    }

    fn radii(&self) -> Result<Measured, InputError> {
        let all = self.table.columns_where(Meaning::is_size);
        let mut filled = all.iter().copied().filter(|&column| self.table.is_filled(column));
        let first = filled.next().or(all.first().copied()).ok_or_else(|| self.no_size_column())?;
        let (radii, unit) = self.radii_in(first)?;
        for second in filled {
            let agrees = |(others, their_unit): Measured| {
                let scale = factor(&their_unit, &unit).unwrap_or(f64::NAN);
                radii
                    .iter()
                    .zip(others)
                    .all(|(radius, other)| (other * scale / radius - 1.0).abs() < SAME_SIZE)
            };
            if !self.radii_in(second).is_ok_and(agrees) {
                return Err(self.table.two_columns(first, second));
            }
        }
        Ok((radii, unit))
    }

    fn radii_in(&self, column: usize) -> Result<Measured, InputError> {
        let meaning = self.table.columns[column].meaning;
        let radius = |size: f64| match meaning {
            _ if size <= 0.0 => magnitude(size),
            Meaning::Diameter => magnitude(size / 2.0),
            Meaning::Area => magnitude((size / PI).sqrt()),
            _ => magnitude(size),
        };
        let (radii, unit) = self.numbers(column, radius)?;
        Ok((radii, if meaning == Meaning::Area { side_of(&unit).into() } else { unit }))
    }

    fn no_size_column(&self) -> InputError {
        let titled = self.table.columns.iter().filter(|column| !column.title.is_empty());
        let titles: Vec<_> = titled.take(20).map(|column| excerpt(&column.title)).collect();
        Place::File.refuse(if titles.is_empty() { Cause::NoHeader } else { Cause::NoSizeColumn { titles } })
    }

    /// With their dimension, and in the unit of the sizes.
    fn centres(&mut self, length: &mut String) -> Result<Option<(Vec<Point>, usize)>, InputError> {
        let axes = match [self.column(Meaning::X)?, self.column(Meaning::Y)?, self.column(Meaning::Z)?] {
            [None, None, None] => return Ok(None),
            [Some(x), Some(y), z] => Vec::from_iter([x, y].into_iter().chain(z)),
            _ => return Err(Place::File.refuse(Cause::HalfACentre)),
        };
        let mut centres = vec![[0.0; 3]; self.rows.len()];
        for (axis, &column) in axes.iter().enumerate() {
            let (values, unit) = self.numbers(column, |value| Field::Centre.check(value))?;
            let scale = factor(&unit, length)
                .map_err(|cause| self.table.place(self.rows[0], column).refuse(cause))?;
            centres.iter_mut().zip(values).for_each(|(centre, value)| centre[axis] = value * scale);
            if scale != 1.0 {
                self.notes.push(Note::Converted {
                    title: self.table.title(column),
                    from: unit,
                    to: length.clone(),
                });
            } else if length.is_empty() {
                *length = unit;
            }
        }
        Ok(Some((centres, axes.len())))
    }

    /// Counted before anything is copied.
    fn copies(&self, are_placed: bool) -> Result<Vec<usize>, InputError> {
        let whole = |value: f64| match value {
            _ if value.fract() != 0.0 => Err(Cause::NotWhole { value }),
            _ if value > MAX_ITEMS as f64 => {
                Err(Cause::TooMany { count: value.min(9e15) as u64, limit: MAX_ITEMS })
            }
            _ if value > 1.0 && are_placed => Err(Cause::CopiesPlaced),
            _ => in_range(value, 0.0, MAX_ITEMS as f64),
        };
        let copies: Vec<usize> = match self.column(Meaning::Quantity)? {
            Some(column) => self.numbers(column, whole)?.0.into_iter().map(|value| value as usize).collect(),
            None => vec![1; self.rows.len()],
        };
        check_count(copies.iter().map(|&count| count as u64).sum())
            .map_err(|cause| Place::Items.refuse(cause))?;
        Ok(copies)
    }

    fn labels(&self) -> Result<Vec<&'a str>, InputError> {
        let Some(column) = self.column(Meaning::Label)? else { return Ok(vec![""; self.rows.len()]) };
        let label = |row: &&'a Row| match unguarded(row.cell(column)) {
            label if label.chars().count() <= MAX_LABEL => Ok(label),
            _ => Err(self.table.place(row, column).refuse(Cause::LongLabel { limit: MAX_LABEL })),
        };
        self.rows.iter().map(label).collect()
    }
}

fn repeated<T: Copy>(values: &[T], copies: &[usize]) -> Vec<T> {
    values.iter().zip(copies).flat_map(|(&value, &count)| std::iter::repeat_n(value, count)).collect()
}
