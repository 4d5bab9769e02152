//! A file's cells as they came, and where the header and the items are among them.

use super::numbers::{Decimal, is_number};
use super::titles::{Meaning, columns_of};
use super::units::{is_unit, plain_unit};
use super::{Column, Row, Table};
use crate::formats::lists::split_copies;
use crate::formats::{Content, Hints, Note, Reading};
use crate::problem::{Cause, InputError, MAX_ITEMS, Place};

pub const MAX_COLUMNS: usize = 200;
/// A header is looked for among this many rows.
pub const HEAD_ROWS: usize = 60;
/// There is room for titles and subtotals.
const MAX_ROWS: usize = 2 * MAX_ITEMS as usize;

/// Its rows are not blank, and end in a filled cell.
#[derive(Clone, Default)]
pub struct Grid {
    pub(super) rows: Vec<Row>,
    cell_count: usize,
    delimiter: Option<char>,
}

/// How well a row serves as the header: whether sizes follow, the titles that we know, and how many sizes follow.
pub type Fit = (bool, usize, usize);

/// How the table is treated once it is found.
#[derive(Clone, Copy)]
struct Treatment {
    settle: fn(&mut Table, &Hints) -> Result<(), InputError>,
    read: fn(Table) -> Reading,
}

const SCRUTINY: Treatment = Treatment { settle: Table::settle_columns, read: Table::read };
const AT_FACE_VALUE: Treatment = Treatment {
    settle: |table, _| {
        table.ignore_others_pins();
        Ok(())
    },
    read: |table| table.case(&mut Vec::new()).map(|case| Content::Case(Box::new(case))).into(),
};

impl Grid {
    pub fn split_by(delimiter: char) -> Self {
        Self { delimiter: Some(delimiter), ..Self::default() }
    }

    pub fn push(&mut self, mut row: Row) -> Result<(), InputError> {
        row.trim();
        if row.cells.len() > MAX_ITEMS as usize {
            return Err(row.refuse(Cause::TooWide { limit: MAX_ITEMS as usize }));
        }
        self.cell_count += row.cells.len();
        self.rows.extend((!row.cells.is_empty()).then_some(row));
        if self.rows.len() > MAX_ROWS {
            Err(Place::File.refuse(Cause::TooLong { limit: MAX_ITEMS }))
        } else if self.cell_count > MAX_COLUMNS * (MAX_ITEMS as usize + HEAD_ROWS) {
            Err(Place::File.refuse(Cause::TooWide { limit: MAX_COLUMNS }))
        } else {
            Ok(())
        }
    }

    pub fn has_header(&self) -> bool {
        self.known_header().is_some()
    }

    pub fn fit_of_header(&self) -> Option<Fit> {
        self.known_header().map(|(_, fit)| fit)
    }

    /// The lines are in order.
    pub fn remove_lines(&mut self, lines: &[u64]) {
        self.rows.retain(|row| lines.binary_search(&row.line).is_err());
    }

    pub fn read(mut self, hints: &Hints) -> Reading {
        match self.drop_strays() {
            Ok(note) => {
                self.join_header();
                self.read_with(SCRUTINY, hints).with_note(note)
            }
            Err(refusal) => Err(refusal).into(),
        }
    }

    pub(super) fn read_plainly(self) -> Result<Content, InputError> {
        self.read_with(AT_FACE_VALUE, &Hints::default()).content
    }

    fn read_with(self, treatment: Treatment, hints: &Hints) -> Reading {
        let header = self.known_header().map(|(index, _)| index).or_else(|| self.unknown_header());
        let read = match header {
            Some(index) => self.read_below(index, treatment, hints),
            None => self.read_bare(treatment, hints),
        };
        read.unwrap_or_else(|refusal| Err(refusal).into())
    }

    /// For cells that a program laid out: the first row is the header, and every other is an item.
    pub fn read_with_header(mut self, hints: &Hints) -> Reading {
        let columns = columns_of(&self.rows.remove(0).cells);
        self.into_table(columns, SCRUTINY, hints).map_or_else(|refusal| Err(refusal).into(), Table::read)
    }

    /// The row that best names a size. Of two alike the lower wins, since the upper is then a title.
    fn known_header(&self) -> Option<(usize, Fit)> {
        let head = &self.rows[..self.rows.len().min(HEAD_ROWS)];
        let fit = |(index, row): (usize, &Row)| {
            let columns = columns_of(&row.cells[..row.cells.len().min(MAX_COLUMNS)]);
            let size = columns.iter().position(|column| column.meaning.is_size())?;
            let known = columns.iter().filter(|column| column.meaning != Meaning::Ignored).count();
            let is_item = |below: &&Row| self.lines_up(below, row.cells.len()) && is_number(below.cell(size));
            let items = head[index + 1..].iter().filter(is_item).count();
            Some((index, (items > 0, known, items)))
        };
        head.iter().enumerate().filter_map(fit).max_by_key(|&(_, fit)| fit)
    }

    /// The last row of text above the first number.
    fn unknown_header(&self) -> Option<usize> {
        let has_number =
            |row: &Row| !is_comment(row) && row.cells.iter().any(|cell| is_number(split_copies(cell).0));
        let first_item = self.rows.iter().position(has_number).unwrap_or(1).min(self.rows.len());
        self.rows[..first_item].iter().rposition(|row| !is_comment(row))
    }

    /// Blanks cannot mark an empty cell, so there a short row may have lost any of its cells.
    fn lines_up(&self, row: &Row, width: usize) -> bool {
        if self.delimiter == Some(' ') { row.cells.len() == width } else { row.cells.len() <= width }
    }

    fn read_below(
        mut self,
        index: usize,
        treatment: Treatment,
        hints: &Hints,
    ) -> Result<Reading, InputError> {
        let mut skipped: Vec<Row> = self.rows.drain(..=index).collect();
        let header = skipped.pop().unwrap_or_default();
        let mut columns = columns_of(&header.cells);
        if self.rows.first().is_some_and(|row| row.cells.iter().all(|cell| cell.is_empty() || is_unit(cell)))
        {
            let units = self.rows.remove(0).cells;
            let given = columns
                .iter_mut()
                .zip(units)
                .filter(|(_, unit)| !matches!(unit.trim_matches(['(', ')', '[', ']']), "" | "-"));
            given.for_each(|(column, unit)| column.unit = plain_unit(&unit));
        }
        let size = columns.iter().position(|column| column.meaning.is_size()).unwrap_or(0);
        let is_no_item =
            |row: &mut Row| row.cells == header.cells || (is_comment(row) && !is_number(row.cell(size)));
        skipped.extend(self.rows.extract_if(.., is_no_item));

        let (delimiter, width) = (self.delimiter, columns.len());
        let misfit =
            self.rows.iter().find(|row| self.has_shifted(row, width)).map(|row| row.refuse(Cause::Ragged));
        let mut table = self.into_table(columns, treatment, hints)?;
        let totals = table.remove_totals(&mut skipped);
        let doubt = (delimiter == Some(';')).then(|| table.assume_decimal_commas().err()).flatten();
        let (notes, fault) = totals.map_or_else(|refusal| (Vec::new(), Some(refusal)), |notes| (notes, None));
        Ok((treatment.read)(table)
            .overruled_by(misfit.or(fault).or(doubt))
            .with_note(skipped_note(&skipped))
            .with_note(notes))
    }

    /// Only unquoted text can spill into the next cell. Elsewhere, a cell past the header is a remark.
    fn has_shifted(&self, row: &Row, width: usize) -> bool {
        self.delimiter.is_some_and(|mark| mark != '\t') && !self.lines_up(row, width)
    }

    /// One row or one column is a list of radii. Anything wider needs its columns named.
    fn read_bare(mut self, treatment: Treatment, hints: &Hints) -> Result<Reading, InputError> {
        let skipped: Vec<Row> = self.rows.extract_if(.., |row| is_comment(row)).collect();
        let filled = |row: &Row| row.cells.iter().filter(|cell| !cell.is_empty()).count();
        let is_list = self.rows.len() == 1 || self.rows.iter().all(|row| filled(row) == 1);
        let columns = if is_list && hints.columns.len() <= 1 { self.make_list() } else { Vec::new() };
        let table = self.into_table(columns, treatment, hints)?;
        let note = (is_list && hints.columns.is_empty() && !table.rows.is_empty()).then_some(Note::BareList);
        let count = table.rows.first().filter(|first| {
            is_list && table.rows.len() > 3 && first.cell(0).parse() == Ok(table.rows.len() - 1)
        });
        let doubt = count.map(|first| Note::PerhapsCount { line: first.line });
        Ok((treatment.read)(table).with_note(doubt).with_note(note).with_note(skipped_note(&skipped)))
    }

    /// Puts each number on a row of its own, with a quantity beside it if any is written as `20x7`.
    fn make_list(&mut self) -> Vec<Column> {
        let entries =
            self.rows.iter().flat_map(|row| row.cells.iter().map(|cell| (row.line, split_copies(cell))));
        let entries: Vec<_> = entries.filter(|(_, (size, _))| !size.is_empty()).collect();
        let width = if entries.iter().any(|(_, (_, copies))| copies.is_some()) { 2 } else { 1 };
        let row = |(line, (size, copies)): (u64, (&str, Option<u64>))| Row {
            line,
            cells: [size.into(), copies.unwrap_or(1).to_string()][..width].into(),
        };
        self.rows = entries.into_iter().map(row).collect();
        [Meaning::Radius, Meaning::Quantity][..width]
            .iter()
            .map(|&meaning| Column::untitled(meaning))
            .collect()
    }

    fn into_table(
        mut self,
        mut columns: Vec<Column>,
        treatment: Treatment,
        hints: &Hints,
    ) -> Result<Table, InputError> {
        let width = self.rows.iter().map(|row| row.cells.len()).fold(columns.len(), usize::max);
        if width > MAX_COLUMNS {
            return Err(Place::File.refuse(Cause::TooWide { limit: MAX_COLUMNS }));
        }
        columns.resize(width, Column::untitled(Meaning::Ignored));
        self.rows.iter_mut().for_each(|row| row.cells.resize(width, String::new()));
        let mut table = Table { columns, rows: self.rows, decimal: hints.decimal, centred: None };
        (treatment.settle)(&mut table, hints)?;
        Ok(table)
    }
}

impl Table {
    /// Those who save with semicolons mostly write 1,234 for a fraction, and may write 1.234 for thousands.
    fn assume_decimal_commas(&mut self) -> Result<(), InputError> {
        if self.decimal.is_none() && self.sure_decimal().is_none() {
            self.check_none_doubtful(Decimal::Point)?;
            self.decimal = self.check_none_doubtful(Decimal::Comma).err().map(|_| Decimal::Comma);
        }
        Ok(())
    }
}

/// `#REF!` is a spreadsheet's error, and `#1` a label.
fn is_comment(row: &Row) -> bool {
    let is_error = |rest: &str| {
        let is_hashes = rest.len() > 1 && rest.bytes().all(|byte| byte == b'#') && row.cells.len() > 1;
        is_hashes || rest == "N/A" || (rest.ends_with(['!', '?']) && !rest.contains(' '))
    };
    row.cell(0)
        .strip_prefix('#')
        .is_some_and(|rest| !is_error(rest) && !rest.starts_with(|first: char| first.is_ascii_digit()))
}

fn skipped_note(rows: &[Row]) -> Option<Note> {
    (!rows.is_empty()).then(|| Note::SkippedLines { lines: Note::first_few(rows.iter().map(|row| row.line)) })
}
