//! Numbers as spreadsheets write them: with either decimal mark, grouped in thousands, or with a unit.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::units::{is_unit, plain_unit};
use super::{Meaning, Row, Table};
use crate::problem::{Cause, InputError, excerpt, parse_number};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
pub enum Decimal {
    Point,
    Comma,
}

/// Besides the mark that is not the decimal one, these may part the thousands.
const SPACERS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

impl Decimal {
    /// Its own mark, then the other.
    fn marks(self) -> (char, char) {
        if self == Self::Point { ('.', ',') } else { (',', '.') }
    }

    /// A cell's number, and the unit after it.
    pub fn parse(self, cell: &str) -> Result<(f64, String), Cause> {
        let (digits, unit) = split_unit(cell);
        match self.value(&digits) {
            Some(value) => Ok((value, unit)),
            None if cell.trim().is_empty() => Err(Cause::Missing),
            None if is_number(cell) => Err(Cause::MixedDecimals { text: excerpt(cell) }),
            None => Err(Cause::NotANumber { text: excerpt(cell) }),
        }
    }

    fn value(self, digits: &str) -> Option<f64> {
        let (mark, other) = self.marks();
        let (whole, fraction) = digits.split_at(digits.find([mark, 'e', 'E']).unwrap_or(digits.len()));
        let groups: Vec<&str> = whole.split(|letter| letter == other || SPACERS.contains(&letter)).collect();
        let first = groups[0].trim_start_matches(['-', '+', '−']);
        let is_grouped = (1..=3).contains(&first.len())
            && !first.starts_with('0')
            && groups[1..].iter().all(|group| group.len() == 3)
            && !fraction.contains(['e', 'E']);
        let is_plain = (groups.len() == 1 || is_grouped) && !fraction.contains(other);
        is_plain.then(|| parse_number(&(groups.concat() + &fraction.replace(mark, "."))).ok())?
    }
}

/// Under each mark.
fn values(cell: &str) -> [Option<f64>; 2] {
    let (digits, _) = split_unit(cell);
    [Decimal::Point, Decimal::Comma].map(|decimal| decimal.value(&digits))
}

pub fn is_number(cell: &str) -> bool {
    values(cell) != [None, None]
}

/// One that stands where its value should be.
pub fn is_formula(cell: &str) -> bool {
    cell.starts_with('=')
}

/// Empty where there is none.
pub fn unit_after(cell: &str) -> String {
    split_unit(cell).1
}

/// Writes a number so that its point cannot be taken for a mark between thousands.
pub fn unmistakable(number: f64) -> String {
    let text = number.to_string();
    if text.contains('.') && Decimal::Comma.value(&text).is_some() { text + "0" } else { text }
}

/// Chinese keyboards type wide forms of digits and punctuation.
pub fn half_width(letter: char) -> char {
    match letter {
        '！'..='～' => char::from_u32(letter as u32 - 0xfee0).unwrap_or(letter),
        '\u{3000}' => ' ',
        _ => letter,
    }
}

fn split_unit(cell: &str) -> (String, String) {
    let plain: String = cell.chars().map(half_width).collect();
    let text = plain.trim().trim_start_matches(['\'', 'Ø', 'ø', '⌀', 'φ', 'Φ']).trim_start();
    let is_in_number =
        |letter: char| letter.is_ascii_digit() || ".,+-−eE".contains(letter) || SPACERS.contains(&letter);
    let (digits, unit) = text.split_at(text.find(|letter| !is_in_number(letter)).unwrap_or(text.len()));
    if !unit.is_empty() && is_unit(unit) && !digits.trim_end().ends_with(',') {
        (digits.trim().into(), plain_unit(unit))
    } else {
        (text.into(), String::new())
    }
}

impl Table {
    /// The given mark, or that of the first number which allows only one. 1,234 is not guessed at.
    pub(super) fn decimal(&self) -> Result<Decimal, InputError> {
        match self.decimal.or_else(|| self.sure_decimal()) {
            Some(decimal) => Ok(decimal),
            None => self.check_none_doubtful(Decimal::Comma).map(|()| Decimal::Point),
        }
    }

    pub(super) fn sure_decimal(&self) -> Option<Decimal> {
        self.numeric_cells().find_map(|(row, column)| match values(row.cell(column)) {
            [Some(_), None] => Some(Decimal::Point),
            [None, Some(_)] => Some(Decimal::Comma),
            _ => None,
        })
    }

    /// Refuses the first number with this mark that could be read either way.
    pub(super) fn check_none_doubtful(&self, decimal: Decimal) -> Result<(), InputError> {
        let is_doubtful =
            |cell: &str| cell.contains(decimal.marks().0) && values(cell).iter().all(Option::is_some);
        self.numeric_cells().find(|(row, column)| is_doubtful(row.cell(*column))).map_or(
            Ok(()),
            |(row, column)| {
                Err(self
                    .place(row, column)
                    .refuse(Cause::AmbiguousNumber { text: excerpt(row.cell(column)) }))
            },
        )
    }

    fn numeric_cells(&self) -> impl Iterator<Item = (&Row, usize)> {
        let columns = self.columns_where(Meaning::is_numeric);
        self.rows.iter().flat_map(move |row| columns.clone().into_iter().map(move |column| (row, column)))
    }
}
