//! From a table's cells to a problem.

use std::f64::consts::PI;

use super::colours::is_colour;
use super::labels::unguarded;
use super::numbers::Decimal;
use super::pins::is_yes;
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
type Measured<T = f64> = (Vec<T>, String);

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
        let (radii, mut units) = self.radii()?;
        let pinned = self.pinned()?;
        let masses = self.masses(&pinned, &mut units.mass)?;
        let (centres, dim) = self.centres(&pinned, &mut units.length)?;
        let pins: Vec<_> = centres.iter().zip(&pinned).map(|(at, &is_pin)| at.filter(|_| is_pin)).collect();
        let layout = self.layout(&centres, &pinned);
        let copies = self.copies(if layout.is_some() { &centres } else { &pins })?;

        let masses = masses.map(|masses| repeated(&masses, &copies));
        // Our own files name an unlabelled item by its number.
        let labels = repeated(&self.labels()?, &copies).into_iter().zip(1..);
        let problem =
            Problem::with_pins(&repeated(&radii, &copies), masses.as_deref(), &repeated(&pins, &copies))?
                .with_labels(labels.map(|(label, number): (&str, u32)| {
                    if label == number.to_string() { String::new() } else { label.into() }
                }))
                .with_colours(repeated(&self.colours(), &copies))
                .with_units(units)
                .with_dim(dim)?;
        Ok(Case { layout: layout.map(|centres| repeated(&centres, &copies)), ..problem.into() })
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
        self.values(column, |_, number| check(number.ok_or(Cause::Missing)?))
    }

    /// `take` gets each row's index, and its number unless the cell is blank.
    fn values<T>(
        &self,
        column: usize,
        take: impl Fn(usize, Option<f64>) -> Result<T, Cause>,
    ) -> Result<Measured<T>, InputError> {
        let mut unit = self.table.columns[column].unit.clone();
        let is_area = self.table.columns[column].meaning == Meaning::Area;
        let mut number = |cell: &str| {
            let (value, own) = self.decimal.parse(cell)?;
            if unit.is_empty() {
                unit.clone_from(&own);
            }
            let scale =
                if is_area { factor(side_of(&own), side_of(&unit))?.powi(2) } else { factor(&own, &unit)? };
            Ok(value * scale)
        };
        let values = self.rows.iter().enumerate().map(|(index, row)| {
            let number = Some(row.cell(column)).filter(|cell| !is_blank(cell)).map(&mut number).transpose();
            let value = number.and_then(|number| take(index, number));
            value.map_err(|cause| self.table.place(row, column).refuse(cause))
        });
        Ok((values.collect::<Result<_, _>>()?, unit))
    }

    fn pinned(&self) -> Result<Vec<bool>, InputError> {
        let Some(column) = self.column(Meaning::Pinned)? else { return Ok(vec![false; self.rows.len()]) };
        let read =
            |row: &&Row| is_yes(row.cell(column)).map_err(|it| self.table.place(row, column).refuse(it));
        self.rows.iter().map(read).collect()
    }

    /// A keep-out zone's 0 does not ask the other items for masses.
    fn masses(&self, pinned: &[bool], unit: &mut String) -> Result<Option<Vec<f64>>, InputError> {
        let Some(column) = self.column(Meaning::Mass)? else { return Ok(None) };
        let (given, _) = self.values(column, |row, mass| match mass {
            Some(0.0) if pinned[row] => Ok(None),
            mass => mass.map(|mass| Field::Mass.check(mass)).transpose(),
        })?;
        if given.iter().all(Option::is_none) {
            return Ok(None);
        }
        let masses;
        (masses, *unit) =
            self.values(column, |row, _| given[row].or(pinned[row].then_some(0.0)).ok_or(Cause::Missing))?;
        Ok(Some(masses))
    }

    fn radii(&self) -> Result<(Vec<f64>, Units), InputError> {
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
        let diameters = self.table.columns[first].meaning == Meaning::Diameter;
        Ok((radii, Units { length: unit, mass: String::new(), diameters }))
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
    fn centres(
        &mut self,
        pinned: &[bool],
        length: &mut String,
    ) -> Result<(Vec<Option<Point>>, usize), InputError> {
        let axes = self.axes(pinned)?;
        let is_placed = |row: &Row| axes.iter().any(|&column| !is_blank(row.cell(column)));
        let mut centres: Vec<_> = self.rows.iter().map(|row| is_placed(row).then_some([0.0; 3])).collect();
        for (axis, &column) in axes.iter().enumerate() {
            let (values, unit) = self.values(column, |row, value| match value {
                Some(value) => Field::Centre.check(value),
                None if pinned[row] => Err(Cause::PinWithoutCentre),
                None if centres[row].is_none() && self.table.has_pinned_column() => Ok(0.0),
                None => Err(Cause::Missing),
            })?;
            let scale = factor(&unit, length)
                .map_err(|cause| self.table.place(self.rows[0], column).refuse(cause))?;
            for (centre, value) in centres.iter_mut().zip(values) {
                centre.iter_mut().for_each(|centre| centre[axis] = value * scale);
            }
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
        Ok((centres, axes.len().max(2)))
    }

    /// The columns of the centres, if there are any. A pin needs them even where they are blank.
    fn axes(&self, pinned: &[bool]) -> Result<Vec<usize>, InputError> {
        let pin = pinned.iter().position(|&is_pin| is_pin);
        let blank = |axis| self.table.columns_where(|other| other == axis).pop().filter(|_| pin.is_some());
        let (x, y) = (self.column(Meaning::X)?, self.column(Meaning::Y)?);
        match (x.or(blank(Meaning::X)), y.or(blank(Meaning::Y)), self.column(Meaning::Z)?) {
            (Some(x), Some(y), z) => Ok([x, y].into_iter().chain(z).collect()),
            (None, None, None) => {
                pin.zip(self.column(Meaning::Pinned)?).map_or(Ok(Vec::new()), |(row, column)| {
                    Err(self.table.place(self.rows[row], column).refuse(Cause::PinWithoutCentre))
                })
            }
            _ => Err(Place::File.refuse(Cause::HalfACentre)),
        }
    }

    /// None unless every row has a centre.
    fn layout(&mut self, centres: &[Option<Point>], pinned: &[bool]) -> Option<Vec<Point>> {
        let layout: Option<Vec<Point>> = centres.iter().copied().collect();
        let unused =
            (0..centres.len()).filter(|&row| layout.is_none() && centres[row].is_some() && !pinned[row]);
        let lines: Vec<u64> = unused.map(|row| self.rows[row].line).collect();
        if !lines.is_empty() {
            self.notes.push(Note::UnusedCentres { count: lines.len(), lines: Note::first_few(lines) });
        }
        layout
    }

    /// Counted before anything is copied.
    fn copies(&self, centres: &[Option<Point>]) -> Result<Vec<usize>, InputError> {
        let whole = |row: usize, value: Option<f64>| match value.ok_or(Cause::Missing)? {
            value if value.fract() != 0.0 => Err(Cause::NotWhole { value }),
            value if value > MAX_ITEMS as f64 => {
                Err(Cause::TooMany { count: value.min(9e15) as u64, limit: MAX_ITEMS })
            }
            value if value > 1.0 && centres[row].is_some() => Err(Cause::CopiesPlaced),
            value => in_range(value, 0.0, MAX_ITEMS as f64),
        };
        let copies: Vec<usize> = match self.column(Meaning::Quantity)? {
            Some(column) => self.values(column, whole)?.0.into_iter().map(|value| value as usize).collect(),
            None => vec![1; self.rows.len()],
        };
        check_count(copies.iter().map(|&count| count as u64).sum())
            .map_err(|cause| Place::Items.refuse(cause))?;
        Ok(copies)
    }

    fn labels(&self) -> Result<Vec<&'a str>, InputError> {
        // Wires go by their colours.
        let by_colour = || self.colour_column().filter(|&column| self.table.names_colours(column));
        let Some(column) = self.column(Meaning::Label)?.or_else(by_colour) else {
            return Ok(vec![""; self.rows.len()]);
        };
        let label = |row: &&'a Row| match unguarded(row.cell(column)) {
            label if label.chars().count() <= MAX_LABEL => Ok(label),
            _ => Err(self.table.place(row, column).refuse(Cause::LongLabel { limit: MAX_LABEL })),
        };
        self.rows.iter().map(label).collect()
    }

    fn colour_column(&self) -> Option<usize> {
        self.table.columns_where(|meaning| meaning == Meaning::Colour).first().copied()
    }

    /// A colour changes no layout, so an unknown one is no reason to refuse a table.
    fn colours(&mut self) -> Vec<String> {
        let Some(column) = self.colour_column() else { return Vec::new() };
        let unknown = self.table.cells(column).find(|cell| !is_blank(cell) && !is_colour(cell));
        self.notes.extend(unknown.map(|text| Note::UnknownColour { text: excerpt(text) }));
        let cells = self.rows.iter().map(|row| row.cell(column).trim());
        cells.map(|cell| if is_colour(cell) { cell.into() } else { String::new() }).collect()
    }
}

/// People put a dash where there is nothing to say.
fn is_blank(cell: &str) -> bool {
    matches!(cell.trim(), "" | "-" | "–" | "—")
}

fn repeated<T: Clone>(values: &[T], copies: &[usize]) -> Vec<T> {
    values.iter().zip(copies).flat_map(|(value, &count)| std::iter::repeat_n(value.clone(), count)).collect()
}
