//! What columns mean where their titles alone do not tell, or the user has said otherwise.

use super::numbers::{is_formula, is_number};
use super::titles::apply_hints;
use super::units::{Measure, bare_unit, is_gauge, is_unit, measure};
use super::{Meaning, Table};
use crate::formats::Hints;
use crate::problem::InputError;

const UNIT_TITLES: [&str; 5] = ["unit", "units", "uom", "einheit", "单位"];

impl Table {
    pub(super) fn settle_columns(&mut self, hints: &Hints) -> Result<(), InputError> {
        for index in 0..self.columns.len() {
            let is_no_value = self.names_units(index) || self.counts_parts(index);
            let column = &mut self.columns[index];
            column.unit = bare_unit(&column.unit);
            if is_no_value || (column.meaning.is_size() && is_gauge(&column.unit)) {
                column.meaning = Meaning::Ignored;
            }
        }
        let named = apply_hints(&mut self.columns, &hints.columns)?;
        if let Some(unit) = &hints.unit {
            let sizes = self.columns.iter_mut().filter(|column| column.meaning.is_size());
            sizes.for_each(|column| column.unit.clone_from(unit));
        }
        let mut open = self.columns_where(|meaning| meaning == Meaning::Ignored);
        open.retain(|column| !named.contains(column));
        for &column in &open {
            if self.names_units(column) && self.gives_units(column) {
                self.columns[column].meaning = Meaning::Unit;
            }
        }
        let is_unlabelled = self.columns_where(|meaning| meaning == Meaning::Label).is_empty();
        if let Some(column) = open.into_iter().find(|&column| is_unlabelled && self.could_label(column)) {
            self.columns[column].meaning = Meaning::Label;
        }
        self.centred = hints.centre.then_some(true);
        Ok(())
    }

    /// Those that are not blank.
    pub(super) fn cells(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        self.rows.iter().map(move |row| row.cell(column).trim()).filter(|cell| !cell.is_empty())
    }

    fn is_text(&self, column: usize) -> bool {
        let texts = self.cells(column).filter(|cell| !is_number(cell) && !is_formula(cell));
        2 * texts.count() > self.cells(column).count()
    }

    fn names_units(&self, column: usize) -> bool {
        let title = self.columns[column].title.to_lowercase();
        UNIT_TITLES.iter().any(|word| title.ends_with(word)) && self.is_text(column)
    }

    /// "Parts" or "Cables" over numbers may well be how many there are, which must not pass for labels in silence.
    fn counts_parts(&self, column: usize) -> bool {
        let title = self.columns[column].title.to_lowercase();
        ["parts", "items", "cables"].contains(&&*title) && !self.is_text(column)
    }

    /// In a bill of materials the unit is the quantity's: pieces, or metres of cable.
    fn gives_units(&self, column: usize) -> bool {
        let follows_quantity = column > 0 && self.columns[column - 1].meaning == Meaning::Quantity;
        let is_quantitys = |cell: &str| {
            (is_unit(cell) && measure(cell).is_none() && cell != "-")
                || (follows_quantity
                    && (["m", "km", "ft", "米"].contains(&cell) || measure(cell) == Some(Measure::Mass)))
        };
        !self.measured_by(column).is_empty() && !self.cells(column).any(is_quantitys)
    }

    /// The columns without a unit of their own that a column of units is for.
    pub(super) fn measured_by(&self, units: usize) -> Vec<usize> {
        let follows_size = units > 0 && self.columns[units - 1].meaning.is_size();
        let mut columns = match self.cells(units).find_map(measure) {
            Some(Measure::Mass) => self.columns_where(|meaning| meaning == Meaning::Mass),
            None if !follows_size && !self.cells(units).any(is_gauge) => Vec::new(),
            _ => self.columns_where(|meaning| meaning.is_size() || meaning.is_axis()),
        };
        columns.retain(|&column| self.columns[column].unit.is_empty());
        columns
    }

    /// In words, and not in digits.
    pub(super) fn names_colours(&self, column: usize) -> bool {
        self.could_label(column) && !self.cells(column).any(|cell| cell.starts_with('#'))
    }

    fn could_label(&self, column: usize) -> bool {
        let is_short = |cell: &str| cell.chars().count() <= super::items::MAX_LABEL;
        self.is_text(column) && !self.names_units(column) && self.cells(column).all(is_short)
    }
}
