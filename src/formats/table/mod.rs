//! Tables as people save them. Text is split into a `Grid`, which loses all but its items to become a `Table`,
//! whose cells become a problem.

mod colours;
mod grid;
mod guesses;
mod header;
mod items;
mod labels;
mod numbers;
mod pins;
mod scrutiny;
mod split;
mod titles;
mod totals;
mod units;

pub use grid::Grid;
pub use labels::guarded;
pub use numbers::{Decimal, unmistakable};
pub use pins::PINNED;
use serde::{Deserialize, Serialize};
pub use split::{read_delimited, read_plainly};
pub use titles::{Meaning, titled};
use tsify::Tsify;
pub use units::{is_gauge, is_unit, plain_unit};

use crate::problem::{Cause, InputError, Place, excerpt};

/// Items, one kind to a row.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Table {
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    /// Without it, the numbers themselves must tell.
    #[tsify(optional)]
    pub decimal: Option<Decimal>,
    /// Whether the layout's middle is to be moved to the origin.
    #[tsify(optional)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub centred: Option<bool>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Column {
    /// Empty without a header.
    pub title: String,
    pub meaning: Meaning,
    pub unit: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Row {
    /// Where it is in the file, from 1.
    pub line: u64,
    pub cells: Vec<String>,
}

impl Row {
    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    fn trim(&mut self) {
        self.cells.truncate(self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        self.cells.shrink_to_fit();
    }

    fn is_blank(&self) -> bool {
        self.cells.iter().all(|cell| cell.trim().is_empty())
    }

    fn refuse(&self, cause: Cause) -> InputError {
        Place::Line { line: self.line, field: None }.refuse(cause)
    }
}

impl Table {
    fn columns_where(&self, test: impl Fn(Meaning) -> bool) -> Vec<usize> {
        (0..self.columns.len()).filter(|&column| test(self.columns[column].meaning)).collect()
    }

    fn place(&self, row: &Row, column: usize) -> Place {
        Place::Cell { line: row.line, column: column + 1, title: excerpt(&self.columns[column].title) }
    }
}

/// As a spreadsheet has it, such as C2. The column counts from 0.
fn cell_name(line: u64, column: usize) -> String {
    let digits = std::iter::successors(Some(column), |rest| (rest / 26).checked_sub(1));
    digits.fold(line.to_string(), |name, digit| format!("{}{name}", char::from(b'A' + (digit % 26) as u8)))
}
