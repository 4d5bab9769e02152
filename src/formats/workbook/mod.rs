//! Workbooks: .xlsx, .ods and .xls. One sheet becomes a table.
//!
//! calamine reads the values. Each format's file adds what that leaves out, such as which rows are hidden.

mod archive;
mod number_format;
mod ods;
mod xls;
mod xlsx;

use std::collections::{BTreeMap, BTreeSet};

use calamine::{Data, Range, SheetVisible};

use super::table::{Grid, Row, unmistakable};
use super::{Hints, MAX_FILE_BYTES, Note, Reading};
use crate::problem::{Cause, InputError, Parameter, Place, excerpt};

const ZIP: &[u8] = b"PK\x03\x04";
/// Both .xls files and encrypted workbooks begin so.
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";
const MAX_UNPACKED_BYTES: usize = 100 << 20;
/// Of .ods and .xls, calamine holds every cell between the first and the last, blank or not.
const MAX_CELLS: usize = MAX_UNPACKED_BYTES / 32;
/// A column of sizes is looked for in this many sheets.
const SEARCHED_SHEETS: usize = 50;

/// A row and a column, from 0.
type Position = (u32, u32);

trait Workbook {
    fn sheets(&self) -> &[calamine::Sheet];
    fn sheet(&mut self, name: &str) -> Result<Sheet, InputError>;
}

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

/// Reads the sheet that the hints name, or else the first with a column of sizes, or else the first.
pub fn read(bytes: &[u8], hints: &Hints) -> Result<Reading, InputError> {
    let mut workbook = open(bytes)?;
    let visible = workbook.sheets().iter().filter(|sheet| sheet.visible == SheetVisible::Visible);
    let all: Vec<String> = visible.map(|sheet| sheet.name.clone()).collect();
    let name = match &hints.sheet {
        Some(name) => all
            .iter()
            .find(|sheet| sheet.to_lowercase() == name.to_lowercase())
            .ok_or_else(|| Place::from(Parameter::Sheet).refuse(Cause::Unknown { text: excerpt(name) }))?,
        None => {
            let has_sizes = |name: &&String| {
                all.len() == 1 || workbook.sheet(name).is_ok_and(|sheet| sheet.grid.has_header())
            };
            all.iter().take(SEARCHED_SHEETS).find(has_sizes).or(all.first()).ok_or_else(|| damaged(()))?
        }
    };
    let note = (all.len() > 1).then(|| Note::Sheet { name: name.clone(), all: all.clone() });
    let reading = workbook.sheet(name).map(|sheet| sheet.read(hints));
    Ok(reading.unwrap_or_else(|refusal| Err(refusal).into()).with_note(note))
}

fn open(bytes: &[u8]) -> Result<Box<dyn Workbook + '_>, InputError> {
    if bytes.starts_with(COMPOUND_FILE) {
        return Ok(Box::new(xls::Xls::open(bytes)?));
    }
    let archive = archive::Archive::open(bytes)?;
    Ok(if archive.has("mimetype") {
        Box::new(ods::Ods::open(bytes, archive)?)
    } else {
        Box::new(xlsx::Xlsx::open(bytes, archive)?)
    })
}

struct Sheet {
    grid: Grid,
    /// Rows from 0, hidden by hand or by a filter.
    hidden: BTreeSet<u32>,
}

impl Sheet {
    fn read(mut self, hints: &Hints) -> Reading {
        if self.hidden.is_empty() {
            return self.grid.read(hints);
        }
        // A hidden header is still the header, so only items are left out.
        let whole = self.grid.clone().read(hints);
        let lines = whole.table.iter().flat_map(|table| &table.rows).map(|row| row.line);
        let hidden: Vec<u64> = lines.filter(|&line| self.hidden.contains(&((line - 1) as u32))).collect();
        if hidden.is_empty() {
            return whole;
        }
        self.grid.remove_lines(&hidden);
        let (count, skipped) = (hidden.len(), hints.skip_hidden);
        let note = Note::HiddenRows { lines: Note::first_few(hidden), count, skipped };
        if skipped { self.grid.read(hints) } else { whole }.with_note([note])
    }
}

/// What a sheet shows beyond its values, in the formats that calamine reads whole.
#[derive(Default)]
struct Looks {
    hidden: BTreeSet<u32>,
    units: BTreeMap<Position, String>,
}

impl Looks {
    fn sheet(&self, values: &Range<Data>, formulas: &Range<String>) -> Result<Sheet, InputError> {
        let mut cells = BTreeMap::new();
        for (position, formula) in filled(formulas) {
            if values.get_value(position).is_none_or(|value| *value == Data::Empty) {
                cells.insert(position, unsaved(formula));
            }
        }
        for (position, value) in filled(values) {
            cells.insert(position, text_of(value, self.units.get(&position)));
        }
        Ok(Sheet { grid: grid_of(cells.into_iter().map(Ok))?, hidden: self.hidden.clone() })
    }
}

fn filled<T: calamine::CellType>(range: &Range<T>) -> impl Iterator<Item = (Position, &T)> {
    let (top, left) = range.start().unwrap_or_default();
    range.used_cells().map(move |(row, column, cell)| ((top + row as u32, left + column as u32), cell))
}

/// Takes the cells row by row.
fn grid_of(cells: impl Iterator<Item = Result<(Position, String), InputError>>) -> Result<Grid, InputError> {
    const SHEET_COLUMNS: usize = 1 << 14;
    let (mut grid, mut row, mut bytes) = (Grid::default(), Row::default(), 0);
    for cell in cells {
        let ((line, column), text) = cell?;
        let (line, column) = (u64::from(line) + 1, column as usize);
        if text.is_empty() {
            continue;
        }
        bytes += text.len();
        if bytes > MAX_FILE_BYTES {
            return Err(unpacks_past(MAX_FILE_BYTES));
        }
        if column >= SHEET_COLUMNS {
            return Err(damaged(()));
        }
        if row.line != line {
            grid.push(std::mem::replace(&mut row, Row { line, cells: Vec::new() }))?;
        }
        row.cells.resize(row.cells.len().max(column + 1), String::new());
        row.cells[column] = text;
    }
    grid.push(row)?;
    Ok(grid)
}

/// `unit` is the one that the cell's format shows after its number.
fn text_of(value: &Data, unit: Option<&String>) -> String {
    let measure = |number: String| unit.map_or_else(|| number.clone(), |unit| format!("{number} {unit}"));
    match value {
        Data::Int(number) => measure(number.to_string()),
        Data::Float(number) => measure(unmistakable(*number)),
        // Excel takes a typed 1.5 for a date in some countries. Its serial number must not pass for a size.
        Data::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        other => other.to_string().trim().into(),
    }
}

/// Stands for a formula's missing value. The table refuses it wherever it needs a number.
fn unsaved(formula: &str) -> String {
    format!("={}", excerpt(formula.trim_start_matches("of:").trim_start_matches('=')))
}

fn unpacks_past(limit: usize) -> InputError {
    Place::File.refuse(Cause::UnpacksTooLarge { megabytes: limit >> 20 })
}

fn damaged<Detail>(_: Detail) -> InputError {
    Place::File.refuse(Cause::Damaged)
}

fn locked() -> InputError {
    Place::File.refuse(Cause::Locked)
}
