//! What reading a user's file gives: its content, and how it was understood.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{Case, Decimal, Meaning, SavedRun, Table};
use crate::problem::InputError;
use crate::run::Still;

/// The largest file, in bytes.
pub const MAX_FILE_BYTES: usize = 20 << 20;

/// The user's answers, where a file is ambiguous or was guessed wrongly.
#[derive(Clone, Debug, Default, Deserialize, Tsify)]
#[serde(default, rename_all = "camelCase")]
pub struct Hints {
    /// A name such as `gbk` or `windows-1252`.
    pub encoding: Option<String>,
    /// The name of a workbook's sheet.
    pub sheet: Option<String>,
    pub decimal: Option<Decimal>,
    /// By a column's title, or its number from 1.
    #[tsify(type = "Record<string, Meaning>")]
    pub columns: BTreeMap<String, Meaning>,
    /// The unit of the sizes, in place of the one in their title. It may be empty.
    pub unit: Option<String>,
    /// Leaves out the items in a workbook's hidden rows.
    pub skip_hidden: bool,
    /// Moves a layout's middle to the origin.
    pub centre: bool,
}

pub struct Reading {
    /// The cells, for the formats that have them. They are there even if their content is refused.
    pub table: Option<Table>,
    pub notes: Vec<Note>,
    pub content: Result<Content, InputError>,
}

pub enum Content {
    Case(Box<Case>),
    /// Its text, and at least one frame.
    Trace(String, Vec<Still>),
    Run(Box<SavedRun>),
}

/// A choice that the reader made, which the user should hear of. All text in it is the user's own.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Note {
    /// The file does not say which code page it has, and this one was guessed.
    Encoding {
        name: &'static str,
    },
    /// Which of a workbook's several sheets was read.
    Sheet {
        name: String,
        all: Vec<String>,
    },
    DecimalCommas,
    /// Numbers without a header were taken for radii.
    BareList,
    IgnoredColumns {
        titles: Vec<String>,
    },
    /// Titles, comments, footers and repeated headers; at most the first ten.
    SkippedLines {
        lines: Vec<u64>,
    },
    Totals {
        line: u64,
    },
    /// The last line is the sum of the others, but was read as an item.
    PerhapsTotals {
        line: u64,
    },
    /// A column, or some of its cells, was converted.
    Converted {
        title: String,
        from: String,
        to: String,
    },
    /// A Packomania file has no radii, so they are those of this series, such as `ccin`.
    Series {
        name: &'static str,
    },
    /// Items in rows that a workbook hides. Here and below, `lines` has at most the first ten of `count`.
    HiddenRows {
        lines: Vec<u64>,
        count: usize,
        skipped: bool,
    },
    ZeroQuantity {
        lines: Vec<u64>,
        count: usize,
    },
    /// These rows have centres and no pin. Others have neither, so there is no layout to start from.
    UnusedCentres {
        lines: Vec<u64>,
        count: usize,
    },
    /// The first of the cells that name no colour.
    UnknownColour {
        text: String,
    },
    /// Cells far to the right of the table were ignored, from this one on.
    StrayCells {
        first: String,
    },
    /// The sizes are areas in what seems to be a cable table.
    ConductorArea {
        title: String,
    },
    /// This line was taken for the number of items and a container's radius.
    Counted {
        line: u64,
        radius: f64,
    },
    /// A list's first number is how many follow, but was read as a radius.
    PerhapsCount {
        line: u64,
    },
    /// Where the file has its layout, and whether that was moved to the origin.
    OffCentre {
        middle: Vec<f64>,
        centred: bool,
    },
}

impl Note {
    pub(super) fn first_few(lines: impl IntoIterator<Item = u64>) -> Vec<u64> {
        lines.into_iter().take(10).collect()
    }
}

impl Content {
    /// Of a trace, its last frame. Of a saved run, its best layout, or else the one on show.
    pub fn into_case(self) -> Case {
        match self {
            Self::Case(case) => *case,
            Self::Trace(_, mut stills) => stills.pop().expect("a trace has a frame").into(),
            Self::Run(run) => run.best.unwrap_or(run.live),
        }
    }
}

impl Reading {
    pub(super) fn with_note(mut self, notes: impl IntoIterator<Item = Note>) -> Self {
        self.notes.splice(..0, notes);
        self
    }

    /// A fault in the file's shape explains more than any fault in a cell.
    pub(super) fn overruled_by(self, fault: Option<InputError>) -> Self {
        Self { content: fault.map_or(self.content, Err), ..self }
    }
}

impl From<Result<Content, InputError>> for Reading {
    fn from(content: Result<Content, InputError>) -> Self {
        Self { table: None, notes: Vec::new(), content }
    }
}

impl fmt::Display for Note {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Encoding { name } => write!(out, "it is not UTF-8, and was read as {name}"),
            Self::Sheet { name, all } => write!(out, "read the sheet {name:?}, of {all:?}"),
            Self::DecimalCommas => write!(out, "read commas as decimal marks"),
            Self::BareList => write!(out, "it has no header, so its numbers were read as radii"),
            Self::IgnoredColumns { titles } => write!(out, "ignored the columns {titles:?}"),
            Self::SkippedLines { lines } => write!(out, "skipped the lines {lines:?}, which hold no item"),
            Self::Totals { line } => write!(out, "skipped line {line}, which holds totals"),
            Self::PerhapsTotals { line } => {
                write!(out, "line {line} is the sum of those above it, but was read as an item")
            }
            Self::Converted { title, from, to } => write!(out, "converted {title:?} from {from} to {to}"),
            Self::Series { name } => write!(out, "it has no radii, so they are those of Packomania's {name}"),
            Self::HiddenRows { lines, count, skipped: true } => {
                write!(out, "skipped the hidden {}", rows(lines, *count))
            }
            Self::HiddenRows { lines, count, .. } => {
                write!(out, "read the hidden {} too", rows(lines, *count))
            }
            Self::ZeroQuantity { lines, count } => {
                write!(out, "left out the {}, where the quantity is 0", rows(lines, *count))
            }
            Self::UnusedCentres { lines, count } => write!(
                out,
                "ignored the centres in {}: without a pin, a centre counts only if every row has one",
                rows(lines, *count)
            ),
            Self::UnknownColour { text } => {
                write!(out, "ignored unknown colours, such as {text:?}; write a name such as red, or #ff0000")
            }
            Self::StrayCells { first } => {
                write!(out, "ignored the cells far to the right of the table, such as {first}")
            }
            Self::ConductorArea { title } => write!(
                out,
                "took {title:?} for the whole item's area; in a cable table it is usually the conductor alone, \
                 and the outer diameter is needed"
            ),
            Self::Counted { line, radius } => {
                write!(out, "took line {line} for the number of items and a container of radius {radius}")
            }
            Self::PerhapsCount { line } => {
                write!(out, "the number in line {line} is how many follow it, but was read as a radius")
            }
            Self::OffCentre { middle, centred } => {
                let middle = middle.iter().map(|&x| (x as f32).to_string()).collect::<Vec<_>>().join(", ");
                if *centred {
                    write!(out, "moved the layout's middle from ({middle}) to the origin")
                } else {
                    write!(
                        out,
                        "the layout lies around ({middle}), far from the origin, where the container's centre is"
                    )
                }
            }
        }
    }
}

fn rows(lines: &[u64], count: usize) -> String {
    let listed = lines.iter().map(u64::to_string).collect::<Vec<_>>().join(", ");
    match count - lines.len() {
        0 if count == 1 => format!("row {listed}"),
        0 => format!("rows {listed}"),
        more => format!("rows {listed} and {more} more"),
    }
}
