//! Reads a user's table, and looks for what would change the problem unnoticed.

use std::borrow::Cow;

use super::numbers::{is_formula, is_number, unit_after};
use super::units::{Measure, factor, is_gauge, is_length, is_unit, measure, side_of};
use super::{Meaning, Table, cell_name};
use crate::formats::{Case, Content, Note, Reading, centring};
use crate::problem::{Cause, InputError, Place, excerpt};

/// In a title, these speak of a cable table.
const CABLE_WORDS: [&str; 8] = ["cross", "csa", "wire", "cable", "conductor", "截面", "线", "缆"];

impl Table {
    pub fn read(self) -> Reading {
        let mut notes = Vec::from_iter(self.ignored());
        let content = self.scrutinised(&mut notes).map_err(|refusal| self.explain(refusal));
        Reading { table: Some(self), notes, content: content.map(|case| Content::Case(Box::new(case))) }
    }

    fn scrutinised(&self, notes: &mut Vec<Note>) -> Result<Case, InputError> {
        let table = self.with_units_in_cells()?;
        let mut case = table.case(notes)?;
        table.check_length(&case.problem.units().length)?;
        for column in table.columns_where(|meaning| meaning.is_numeric() && meaning != Meaning::Quantity) {
            notes.extend(table.conversions(column)?);
        }
        notes.extend(self.zero_quantities().into_iter().chain(self.conductor_area()));
        notes.extend(centring::review(&mut case, self.centred == Some(true)));
        Ok(case)
    }

    fn ignored(&self) -> Option<Note> {
        let is_unused = |&column: &usize| match self.columns[column].meaning {
            Meaning::Unit => self.measured_by(column).is_empty(),
            meaning => meaning == Meaning::Ignored,
        };
        let ignored = (0..self.columns.len()).filter(is_unused).filter(|&column| self.is_filled(column));
        let titles: Vec<_> = ignored.map(|column| self.title(column)).collect();
        let has_size = !self.columns_where(Meaning::is_size).is_empty();
        (has_size && !titles.is_empty()).then_some(Note::IgnoredColumns { titles })
    }

    /// Writes each row's unit after its numbers. Their column takes the finest of those units.
    fn with_units_in_cells(&self) -> Result<Cow<'_, Self>, InputError> {
        let mut table = Cow::Borrowed(self);
        for units in self.columns_where(|meaning| meaning == Meaning::Unit) {
            if let Some(row) =
                self.rows.iter().find(|row| !row.cell(units).is_empty() && !is_unit(row.cell(units)))
            {
                return Err(self.place(row, units).refuse(no_length(row.cell(units))));
            }
            let is_finer = |unit, than| factor(side_of(unit), side_of(than)).is_ok_and(|scale| scale < 1.0);
            let finest =
                self.cells(units).reduce(|least, unit| if is_finer(unit, least) { unit } else { least });
            let is_mixed = self.cells(units).any(|unit| is_finer(finest.unwrap_or_default(), unit));
            for column in self.measured_by(units) {
                let (table, is_axis) = (table.to_mut(), self.columns[column].meaning.is_axis());
                let fitting = |unit| if is_axis { side_of(unit) } else { unit };
                table.columns[column].unit = fitting(finest.unwrap_or_default()).into();
                for (row, given) in table.rows.iter_mut().zip(&self.rows) {
                    let (cell, unit) = (given.cell(column), given.cell(units));
                    match row.cells.get_mut(column).filter(|_| is_number(cell) && unit_after(cell).is_empty())
                    {
                        Some(_) if unit.is_empty() && is_mixed => {
                            return Err(self.place(given, units).refuse(Cause::NoUnit));
                        }
                        Some(number) => *number = format!("{cell} {}", fitting(unit)),
                        None => {}
                    }
                }
            }
        }
        Ok(table)
    }

    /// Our own files have whatever unit their items came with, and must open again.
    fn check_length(&self, unit: &str) -> Result<(), InputError> {
        let titles = self.columns.iter().map(|column| column.title.split(" (").next().unwrap_or_default());
        let is_ours = titles.take(3).eq(["label", "radius", "mass"]) && !is_gauge(unit);
        if is_length(unit) || is_ours { Ok(()) } else { Err(Place::File.refuse(no_length(unit))) }
    }

    /// Among numbers in several units, a bare one could be in any.
    fn conversions(&self, column: usize) -> Result<Vec<Note>, InputError> {
        let titled = &self.columns[column].unit;
        let mut units = vec![titled.clone()];
        for unit in self.cells(column).map(unit_after) {
            if !units.contains(&unit) {
                units.push(unit);
            }
        }
        units.retain(|unit| !unit.is_empty());
        let Some((to, others)) = units.split_first() else { return Ok(Vec::new()) };
        let converted = others.iter().filter(|from| factor(side_of(from), side_of(to)) != Ok(1.0));
        let note =
            |from: &String| Note::Converted { title: self.title(column), from: from.clone(), to: to.clone() };
        let notes: Vec<Note> = converted.map(note).collect();
        let bare = self
            .rows
            .iter()
            .find(|row| is_number(row.cell(column)) && unit_after(row.cell(column)).is_empty());
        match bare.filter(|_| titled.is_empty() && !notes.is_empty()) {
            Some(row) => Err(self.place(row, column).refuse(Cause::NoUnit)),
            None => Ok(notes),
        }
    }

    fn zero_quantities(&self) -> Option<Note> {
        let (columns, decimal) =
            (self.columns_where(|meaning| meaning == Meaning::Quantity), self.decimal().ok()?);
        let is_zero = |cell: &str| decimal.parse(cell).is_ok_and(|(value, _)| value == 0.0);
        let rows = self.rows.iter().filter(|row| columns.iter().any(|&column| is_zero(row.cell(column))));
        let lines: Vec<u64> = rows.map(|row| row.line).collect();
        (!lines.is_empty()).then(|| Note::ZeroQuantity { count: lines.len(), lines: Note::first_few(lines) })
    }

    fn conductor_area(&self) -> Option<Note> {
        let area = self.columns_where(|meaning| meaning == Meaning::Area).pop()?;
        let mut titles = self.columns.iter().map(|column| column.title.to_lowercase());
        let is_of_cables = titles.any(|title| CABLE_WORDS.iter().any(|word| title.contains(word)));
        is_of_cables.then(|| Note::ConductorArea { title: self.title(area) })
    }

    /// Gives the cause behind a cell that is no number, or a size that is not there.
    fn explain(&self, refusal: InputError) -> InputError {
        let cause = match (&refusal.place, &refusal.cause) {
            (&Place::Cell { line, column, .. }, Cause::NotANumber { text }) if is_formula(text) => {
                Some(Cause::UnsavedFormula { cell: cell_name(line, column - 1) })
            }
            (_, Cause::NotANumber { text }) if is_gauge(text) => Some(no_length(text)),
            (_, Cause::NoSizeColumn { .. }) => {
                let titles = self.columns.iter().map(|column| (&column.title, &column.unit));
                let mut gauges = titles.filter(|(title, unit)| {
                    is_gauge(unit) || (is_gauge(title) && measure(unit) != Some(Measure::Length))
                });
                gauges.next().map(|(title, _)| Cause::Gauge { text: excerpt(title) })
            }
            _ => None,
        };
        refusal.place.refuse(cause.unwrap_or(refusal.cause))
    }
}

fn no_length(text: &str) -> Cause {
    let text = excerpt(text);
    if is_gauge(&text) { Cause::Gauge { text } } else { Cause::NotALength { unit: text } }
}
