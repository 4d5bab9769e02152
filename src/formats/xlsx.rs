//! Excel workbooks. One sheet becomes a table.

use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, SheetVisible, Xlsx};

use super::table::{Grid, MAX_COLUMNS, Row, unmistakable};
use super::{Hints, MAX_FILE_BYTES, Note, Reading};
use crate::problem::{Cause, InputError, Parameter, Place, excerpt};

const MAX_UNPACKED_BYTES: usize = 100 << 20;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// Reads the sheet that the hints name, or else the first with a column of sizes, or else the first.
pub fn read(bytes: &[u8], hints: &Hints) -> Result<Reading, InputError> {
    check_unpacked_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let visible = workbook.sheets_metadata().iter().filter(|sheet| sheet.visible == SheetVisible::Visible);
    let all: Vec<String> = visible.map(|sheet| sheet.name.clone()).collect();
    let name = match &hints.sheet {
        Some(name) => all
            .iter()
            .find(|sheet| sheet.to_lowercase() == name.to_lowercase())
            .ok_or_else(|| Place::from(Parameter::Sheet).refuse(Cause::Unknown { text: excerpt(name) }))?,
        None => {
            let has_sizes = |name: &&String| cells(&mut workbook, name).is_ok_and(|grid| grid.has_header());
            all.iter().take(50).find(has_sizes).or(all.first()).ok_or_else(|| damaged(()))?
        }
    };
    let note = (all.len() > 1).then(|| Note::Sheet { name: name.clone(), all: all.clone() });
    let reading = cells(&mut workbook, name).map(|grid| grid.read(hints));
    Ok(reading.unwrap_or_else(|refusal| Err(refusal).into()).with_note(note))
}

/// Unpacks into nothing, since the sizes that an archive states may be false.
fn check_unpacked_size(bytes: &[u8]) -> Result<(), InputError> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut left = MAX_UNPACKED_BYTES as u64;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let size = io::copy(&mut part.take(left + 1), &mut io::sink()).map_err(damaged)?;
        left = left.checked_sub(size).ok_or_else(|| unpacks_past(MAX_UNPACKED_BYTES))?;
    }
    Ok(())
}

/// Streams the cells, since a range would allocate every blank one between them.
fn cells(workbook: &mut Workbook, sheet: &str) -> Result<Grid, InputError> {
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(damaged)?;
    let (mut grid, mut row, mut bytes) = (Grid::default(), Row::default(), 0);
    while let Some(cell) = reader.next_cell().map_err(damaged)? {
        let (text, (line, column)) = (text_of(cell.get_value()), cell.get_position());
        if text.is_empty() {
            continue;
        }
        bytes += text.len();
        if bytes > MAX_FILE_BYTES {
            return Err(unpacks_past(MAX_FILE_BYTES));
        }
        if column as usize >= MAX_COLUMNS {
            return Err(Place::File.refuse(Cause::TooWide { limit: MAX_COLUMNS }));
        }
        if row.line != u64::from(line) + 1 {
            grid.push(std::mem::replace(&mut row, Row { line: u64::from(line) + 1, cells: Vec::new() }))?;
        }
        row.cells.resize(row.cells.len().max(column as usize + 1), String::new());
        row.cells[column as usize] = text;
    }
    grid.push(row)?;
    Ok(grid)
}

fn text_of(value: &DataRef) -> String {
    match value {
        DataRef::Empty => String::new(),
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => unmistakable(*number),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::SharedString(text) => text.trim().into(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.trim().into(),
        // Excel takes a typed 1.5 for a date in some countries. Its serial number must not pass for a size.
        DataRef::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        DataRef::Error(error) => error.to_string(),
    }
}

fn unpacks_past(limit: usize) -> InputError {
    Place::File.refuse(Cause::UnpacksTooLarge { megabytes: limit >> 20 })
}

fn damaged<Detail>(_: Detail) -> InputError {
    Place::File.refuse(Cause::Damaged)
}
