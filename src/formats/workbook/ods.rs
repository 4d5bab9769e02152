//! OpenDocument's .ods.

use std::collections::BTreeMap;
use std::io::Cursor;

use calamine::{OdsError, Reader};
use quick_xml::events::{BytesStart, Event};

use super::archive::{Archive, attribute};
use super::number_format::unit_in_text;
use super::{Looks, MAX_CELLS, MAX_UNPACKED_BYTES, Sheet, Workbook, damaged, locked, unpacks_past};
use crate::problem::InputError;

pub struct Ods<'a> {
    values: calamine::Ods<Cursor<&'a [u8]>>,
    looks: BTreeMap<String, Looks>,
}

impl<'a> Ods<'a> {
    pub fn open(bytes: &'a [u8], mut archive: Archive) -> Result<Self, InputError> {
        let (mut is_locked, mut survey) = (false, Survey::default());
        archive.each("manifest.xml", "encryption-data", |_| is_locked = true)?;
        if is_locked {
            return Err(locked());
        }
        archive.scan("content.xml", &mut |event| survey.visit(event))?;
        if survey.is_too_large() {
            return Err(unpacks_past(MAX_UNPACKED_BYTES));
        }
        let values = calamine::Ods::new(Cursor::new(bytes)).map_err(damaged::<OdsError>)?;
        Ok(Self { values, looks: survey.sheets.into_iter().collect() })
    }
}

impl Workbook for Ods<'_> {
    fn sheets(&self) -> &[calamine::Sheet] {
        self.values.sheets_metadata()
    }

    fn sheet(&mut self, name: &str) -> Result<Sheet, InputError> {
        let values = self.values.worksheet_range(name).map_err(damaged)?;
        let formulas = self.values.worksheet_formula(name).map_err(damaged)?;
        self.looks.get(name).ok_or_else(|| damaged(()))?.sheet(&values, &formulas)
    }
}

/// A pass ahead of calamine's. A few bytes can repeat a cell a billion times, so it also counts what would unpack.
#[derive(Default)]
struct Survey {
    sheets: Vec<(String, Looks)>,
    rows: Span,
    columns: Span,
    is_hidden: bool,
    cell: Cell,
    /// Of this sheet's filled cells.
    extent: (u32, u32),
    cells_in_earlier_sheets: u64,
    bytes: u64,
}

/// Rows or columns that are alike.
type Span = std::ops::Range<u32>;

#[derive(Default)]
struct Cell {
    is_filled: bool,
    is_number: bool,
    shown: String,
    bytes: u64,
}

impl Survey {
    fn visit(&mut self, event: Event) {
        match event {
            _ if self.is_too_large() => {}
            Event::Start(element) => self.start(&element),
            Event::Text(text) => self.show(&text),
            Event::GeneralRef(entity) => self.show(if &*entity == "quot" { "\"" } else { "&" }),
            Event::End(end) if end.local_name().as_ref().ends_with("table-cell") => self.end_cell(),
            _ => {}
        }
    }

    fn start(&mut self, element: &BytesStart) {
        let count = |name| attribute(element, name).map_or(1, |count| count.parse().unwrap_or(u32::MAX));
        let after = |span: &Span, name| span.end..span.end.saturating_add(count(name));
        match element.name().as_ref() {
            "table:table" => {
                self.sheets.push((attribute(element, "name").unwrap_or_default(), Looks::default()));
                (self.cells_in_earlier_sheets, self.rows, self.extent) = (self.cells(), 0..0, (0, 0));
            }
            "table:table-row" => {
                (self.rows, self.columns) = (after(&self.rows, "number-rows-repeated"), 0..0);
                self.is_hidden = attribute(element, "visibility").is_some_and(|shown| shown != "visible");
            }
            "table:table-cell" | "table:covered-table-cell" => {
                self.columns = after(&self.columns, "number-columns-repeated");
                let attributes = element.attributes_raw();
                self.cell = Cell {
                    is_filled: attributes.contains("value") || attributes.contains("formula"),
                    is_number: attribute(element, "value").is_some(),
                    shown: String::new(),
                    bytes: attributes.len() as u64,
                };
            }
            "text:s" => self.cell.bytes += u64::from(count("c")),
            _ => self.cell.bytes += 1,
        }
    }

    fn show(&mut self, text: &str) {
        self.cell.bytes += text.len() as u64;
        if self.cell.is_number {
            self.cell.shown += text;
        }
    }

    fn end_cell(&mut self) {
        let cell = std::mem::take(&mut self.cell);
        if !cell.is_filled {
            return;
        }
        let (rows, columns) = (self.rows.clone(), self.columns.clone());
        self.extent = (
            rows.end.max(self.extent.0.saturating_add(rows.is_empty().into())),
            self.extent.1.max(columns.end),
        );
        let copies = rows.len().max(1) as u64 * columns.len() as u64;
        self.bytes = self.bytes.saturating_add(copies.saturating_mul(cell.bytes));
        let fits = !self.is_too_large() && !columns.is_empty();
        let Some((_, looks)) = self.sheets.last_mut().filter(|_| fits) else { return };
        if self.is_hidden {
            looks.hidden.extend(rows.clone());
        }
        if let Some(unit) = unit_in_text(&cell.shown) {
            let positions = rows.flat_map(|row| columns.clone().map(move |column| (row, column)));
            looks.units.extend(positions.map(|position| (position, unit.clone())));
        }
    }

    fn cells(&self) -> u64 {
        self.cells_in_earlier_sheets.saturating_add(u64::from(self.extent.0) * u64::from(self.extent.1))
    }

    fn is_too_large(&self) -> bool {
        self.cells() > MAX_CELLS as u64 || self.bytes > MAX_UNPACKED_BYTES as u64
    }
}
