//! Tables as people save them. Text is split into a `Grid`, which loses all but its items to become a `Table`,
//! whose cells become a problem.

mod grid;
mod items;
mod labels;
mod numbers;
mod split;
mod titles;
mod totals;
mod units;

pub use grid::{Grid, MAX_COLUMNS};
pub use labels::guarded;
pub use numbers::{Decimal, unmistakable};
use serde::{Deserialize, Serialize};
pub use split::read_delimited;
pub use titles::{Meaning, titled};
use tsify::Tsify;
pub use units::plain_unit;

use crate::problem::{Cause, InputError, Place, excerpt};

/// Items, one kind to a row.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Table {
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    /// Without it, the numbers themselves must tell.
    #[tsify(optional)]
    pub decimal: Option<Decimal>,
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
