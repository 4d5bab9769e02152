//! Rows below the header that are no items: totals, and the footer.

use super::numbers::{Decimal, is_formula, is_number};
use super::{Meaning, Row, Table};
use crate::formats::Note;
use crate::problem::{Cause, InputError, excerpt};

const WORDS: &str =
    "total totals subtotal grandtotal sum sums average mean gesamt summe 合计 总计 小计 共计 总和 平均";
/// Sums are often rounded for show.
const SAME_SUM: f64 = 5e-3;

/// "Total:" and "Total (5 parts)" are, but a "Total station" is a part.
pub fn is_totals_word(cell: &str) -> bool {
    let head = cell.split([':', '：', '(', '（']).next().unwrap_or_default();
    let word = head.to_lowercase().replace([' ', '-'], "");
    WORDS.split(' ').any(|known| known == word)
}

fn begins_as_totals(cell: &str) -> bool {
    is_totals_word(cell) || cell.split_whitespace().next().is_some_and(is_totals_word)
}

impl Table {
    /// Moves the footer to `skipped`, and notes each row of totals.
    pub(super) fn remove_totals(&mut self, skipped: &mut Vec<Row>) -> Result<Vec<Note>, InputError> {
        skipped.extend(self.rows.split_off(self.footer_start()));
        let mut sums = Sums::new(self);
        let last_unnamed =
            self.rows.iter().rposition(|row| !row.cells.iter().any(|cell| is_totals_word(cell)));
        let (mut totals, mut doubt) = (Vec::new(), None);
        for (index, row) in self.rows.iter().enumerate() {
            if self.is_totals(row, &sums, Some(index) > last_unnamed)? {
                totals.push(row.line);
                sums.begin_section();
            } else if index + 1 == self.rows.len() && index > 3 && sums.are_in(row) {
                doubt = Some(Note::PerhapsTotals { line: row.line });
            } else {
                sums.add(row);
            }
        }
        self.rows.retain(|row| totals.binary_search(&row.line).is_err());
        Ok(totals.into_iter().take(10).map(|line| Note::Totals { line }).chain(doubt).collect())
    }

    fn is_totals(&self, row: &Row, sums: &Sums, is_at_end: bool) -> Result<bool, InputError> {
        let has_size = sums.sizes.iter().any(|&column| is_number(row.cell(column)));
        let word = row.cells.iter().find(|cell| is_totals_word(cell));
        match word {
            Some(_) if is_at_end || !has_size || sums.are_in(row) => Ok(true),
            Some(word) => Err(row.refuse(Cause::UnclearTotals { text: excerpt(word) })),
            None if row.cells.iter().any(|cell| begins_as_totals(cell)) => Ok(!has_size || sums.are_in(row)),
            None => Ok(sums.are_in(row) && sums.lacks_what_all_have(row)),
        }
    }

    /// A footer is remarks without a number, which begin after a blank line or with a word such as "Total".
    fn footer_start(&self) -> usize {
        let numeric = self.columns_where(Meaning::is_numeric);
        let is_remark = |row: &Row| {
            let mut filled = row.cells.iter().filter(|cell| !cell.is_empty());
            !numeric.iter().any(|&column| is_number(row.cell(column)) || is_formula(row.cell(column)))
                && filled.any(|cell| cell.contains([' ', ':', '：']))
        };
        let is_apart = |index: usize| {
            let above = &self.rows[index - 1];
            self.rows[index].line > above.line + 1 || above.cells.iter().any(|cell| is_totals_word(cell))
        };
        let remarks =
            self.rows.iter().rposition(|row| !is_remark(row)).map_or(self.rows.len(), |last| last + 1);
        (remarks..self.rows.len()).find(|&index| is_apart(index)).unwrap_or(self.rows.len())
    }
}

/// What the items so far add up to.
struct Sums {
    decimal: Decimal,
    sizes: Vec<usize>,
    quantity: Option<usize>,
    items: usize,
    /// Whether every item so far fills each column.
    always_filled: Vec<bool>,
    /// For each column that one might add up: of all items and of this section's, plain and by quantity.
    columns: Vec<(usize, [f64; 4])>,
}

impl Sums {
    fn new(table: &Table) -> Self {
        let summed = table.columns_where(|meaning| {
            meaning.is_size() || matches!(meaning, Meaning::Mass | Meaning::Quantity)
        });
        let is_optional = |meaning: Meaning| match meaning {
            Meaning::Ignored | Meaning::Pinned | Meaning::Colour => true,
            _ => meaning.is_axis() && table.has_pinned_column(),
        };
        Self {
            decimal: table.decimal().unwrap_or(Decimal::Comma),
            sizes: table.columns_where(Meaning::is_size),
            quantity: table.columns_where(|meaning| meaning == Meaning::Quantity).pop(),
            items: 0,
            always_filled: table.columns.iter().map(|column| !is_optional(column.meaning)).collect(),
            columns: summed.into_iter().map(|column| (column, [0.0; 4])).collect(),
        }
    }

    fn value(&self, row: &Row, column: usize) -> Option<f64> {
        self.decimal.parse(row.cell(column)).ok().map(|(value, _)| value)
    }

    fn add(&mut self, row: &Row) {
        let copies = self.quantity.and_then(|column| self.value(row, column)).unwrap_or(1.0);
        for index in 0..self.columns.len() {
            let value = self.value(row, self.columns[index].0).unwrap_or(0.0);
            let parts = [value, value * copies, value, value * copies];
            self.columns[index].1.iter_mut().zip(parts).for_each(|(sum, part)| *sum += part);
        }
        self.always_filled.iter_mut().zip(&row.cells).for_each(|(filled, cell)| *filled &= !cell.is_empty());
        self.items += 1;
    }

    fn begin_section(&mut self) {
        self.columns.iter_mut().for_each(|(_, sums)| sums[2..].fill(0.0));
    }

    /// Whether the row has numbers, and each is a sum.
    fn are_in(&self, row: &Row) -> bool {
        let is_sum = |(column, sums): &(usize, [f64; 4])| {
            self.value(row, *column).map(|value| sums.iter().any(|sum| (value - sum).abs() < SAME_SUM * sum))
        };
        self.items > 1 && self.columns.iter().filter_map(is_sum).reduce(|a, b| a && b) == Some(true)
    }

    /// Radii 1, 2 and 3 end in a sum too, so an unnamed row must also lack its label or a number.
    fn lacks_what_all_have(&self, row: &Row) -> bool {
        let numbers = self.columns.iter().filter(|(column, _)| self.value(row, *column).is_some()).count();
        let has_size = self.sizes.iter().any(|&column| self.value(row, column).is_some());
        let lacks =
            self.always_filled.iter().zip(&row.cells).any(|(&filled, cell)| filled && cell.is_empty());
        lacks && (numbers > 1 || !has_size)
    }
}
