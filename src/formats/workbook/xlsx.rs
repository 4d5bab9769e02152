//! Excel's .xlsx.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Cursor;

use calamine::{DataRef, Reader, XlsxFormulaMetadata};

use super::archive::{Archive, attribute, is_set};
use super::number_format::unit_in_code;
use super::{Position, Sheet, Workbook, damaged, grid_of, text_of, unsaved};
use crate::problem::InputError;

pub struct Xlsx<'a> {
    values: calamine::Xlsx<Cursor<&'a [u8]>>,
    archive: Archive<'a>,
    /// A program that cannot calculate asks Excel to, and may save 0 for each formula meanwhile.
    is_uncalculated: bool,
}

impl<'a> Xlsx<'a> {
    pub fn open(bytes: &'a [u8], mut archive: Archive<'a>) -> Result<Self, InputError> {
        let values = calamine::Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
        let mut is_uncalculated = false;
        archive
            .each("workbook.xml", "calcPr", |element| is_uncalculated = is_set(element, "fullCalcOnLoad"))?;
        Ok(Self { values, archive, is_uncalculated })
    }

    fn unsaved_formulas(&mut self, sheet: &str) -> Result<BTreeMap<Position, String>, InputError> {
        let mut reader = self.values.worksheet_cells_reader(sheet).map_err(damaged)?;
        let mut found = BTreeMap::new();
        while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(damaged)? {
            let is_stand_in = self.is_uncalculated && cell.value == DataRef::Float(0.0);
            let text = match cell.formula.filter(|_| cell.value == DataRef::Empty || is_stand_in) {
                Some(
                    XlsxFormulaMetadata::Normal { formula } | XlsxFormulaMetadata::Shared { formula, .. },
                ) => formula,
                Some(_) => "…".into(),
                None => continue,
            };
            found.insert(cell.pos, unsaved(&text));
        }
        Ok(found)
    }

    fn hidden_rows(&mut self, sheet: &str) -> Result<BTreeSet<u32>, InputError> {
        let id = self.look_up("workbook.xml", "sheet", ("name", sheet), "id")?;
        let path = self.look_up("workbook.xml.rels", "Relationship", ("Id", &id), "Target")?;
        let (mut hidden, mut line) = (BTreeSet::new(), 0_u32);
        self.archive.each(&path, "row", |row| {
            line = attribute(row, "r").and_then(|line| line.parse().ok()).unwrap_or(line.saturating_add(1));
            hidden.extend(line.checked_sub(1).filter(|_| is_set(row, "hidden")));
        })?;
        Ok(hidden)
    }

    /// The `wanted` attribute of the element whose `key` has this value.
    fn look_up(
        &mut self,
        path: &str,
        name: &str,
        (key, value): (&str, &str),
        wanted: &str,
    ) -> Result<String, InputError> {
        let mut found = None;
        self.archive.each(path, name, |element| {
            if attribute(element, key).as_deref() == Some(value) {
                found = attribute(element, wanted);
            }
        })?;
        found.ok_or_else(|| damaged(()))
    }
}

impl Workbook for Xlsx<'_> {
    fn sheets(&self) -> &[calamine::Sheet] {
        self.values.sheets_metadata()
    }

    /// Streams the cells, since a range would allocate every blank one between them.
    fn sheet(&mut self, name: &str) -> Result<Sheet, InputError> {
        let (mut formulas, hidden) = (self.unsaved_formulas(name)?, self.hidden_rows(name)?);
        let mut reader = self.values.worksheet_cells_reader(name).map_err(damaged)?;
        let formats = reader.styles().iter().map(|style| style.number_format.as_ref());
        let units: Vec<_> = formats.map(|format| unit_in_code(&format?.format_code)).collect();
        let cells = std::iter::from_fn(|| reader.next_cell_with_style_id().map_err(damaged).transpose());
        let grid = grid_of(cells.map(|found| {
            let (cell, style) = found?;
            let saved =
                || text_of(&cell.get_value().clone().into(), units.get(style).and_then(Option::as_ref));
            Ok((cell.get_position(), formulas.remove(&cell.get_position()).unwrap_or_else(saved)))
        }))?;
        Ok(Sheet { grid, hidden })
    }
}
