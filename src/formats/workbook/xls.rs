//! Excel's old .xls. The records and their fields are those of Microsoft's [MS-XLS].

use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use calamine::{Reader, XlsError, XlsOptions};

use super::number_format::unit_in_code;
use super::{Looks, MAX_CELLS, MAX_UNPACKED_BYTES, Sheet, Workbook, damaged, locked, unpacks_past};
use crate::formats::MAX_FILE_BYTES;
use crate::problem::InputError;

const FORMULA: u16 = 0x0006;
const EOF: u16 = 0x000a;
const FILE_PASS: u16 = 0x002f;
const BOUND_SHEET: u16 = 0x0085;
const MUL_RK: u16 = 0x00bd;
const XF: u16 = 0x00e0;
const NUMBER: u16 = 0x0203;
const ROW: u16 = 0x0208;
const RK: u16 = 0x027e;
const FORMAT: u16 = 0x041e;
const ROW_IS_HIDDEN: u16 = 0x20;

pub struct Xls<'a> {
    values: calamine::Xls<Cursor<&'a [u8]>>,
    stream: Vec<u8>,
}

impl<'a> Xls<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, InputError> {
        let stream = workbook_stream(bytes)?;
        if records(&stream).any(|(kind, _)| kind == FILE_PASS) {
            return Err(locked());
        }
        let mut options = XlsOptions::default();
        options.max_cells = MAX_CELLS;
        let values =
            calamine::Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
                XlsError::CellLimitExceeded { .. } => unpacks_past(MAX_UNPACKED_BYTES),
                other => damaged(other),
            })?;
        Ok(Self { values, stream })
    }

    fn looks(&self, sheet: &str) -> Option<Looks> {
        let index = self.sheets().iter().position(|known| known.name == sheet)?;
        let (_, bound) = records(&self.stream).filter(|&(kind, _)| kind == BOUND_SHEET).nth(index)?;
        let start = u32::from_le_bytes(*bound.first_chunk()?) as usize;
        let (units, mut looks) = (self.unit_of_each_style(), Looks::default());
        for (kind, data) in records(self.stream.get(start..)?) {
            let cells = match kind {
                NUMBER | RK | FORMULA => 1,
                MUL_RK => data.len().saturating_sub(6) / 6,
                _ => 0,
            };
            let (row, left) = (u32::from(word(data, 0)), u32::from(word(data, 2)));
            if kind == ROW && word(data, 12) & ROW_IS_HIDDEN != 0 {
                looks.hidden.insert(row);
            }
            for cell in 0..cells {
                let unit = units.get(usize::from(word(data, 4 + 6 * cell))).cloned().flatten();
                looks.units.extend(unit.map(|unit| ((row, left + cell as u32), unit)));
            }
        }
        Some(looks)
    }

    fn unit_of_each_style(&self) -> Vec<Option<String>> {
        let of_kind =
            |wanted| records(&self.stream).filter(move |&(kind, _)| kind == wanted).map(|(_, data)| data);
        let units: BTreeMap<u16, String> =
            of_kind(FORMAT).filter_map(|data| Some((word(data, 0), unit_in_code(&code(data)?)?))).collect();
        of_kind(XF).map(|data| units.get(&word(data, 2)).cloned()).collect()
    }
}

impl Workbook for Xls<'_> {
    fn sheets(&self) -> &[calamine::Sheet] {
        self.values.sheets_metadata()
    }

    fn sheet(&mut self, name: &str) -> Result<Sheet, InputError> {
        let values = self.values.worksheet_range(name).map_err(damaged)?;
        // Here a formula always has a value.
        self.looks(name).ok_or_else(|| damaged(()))?.sheet(&values, &calamine::Range::empty())
    }
}

fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, InputError> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if file.is_stream("EncryptedPackage") {
        return Err(locked());
    }
    let found = file.open_stream("Workbook").or_else(|_| file.open_stream("Book")).map_err(damaged)?;
    let mut stream = Vec::new();
    found.take(MAX_FILE_BYTES as u64).read_to_end(&mut stream).map_err(damaged)?;
    Ok(stream)
}

/// Each with its kind, up to the end of the workbook's own part or of a sheet's.
fn records(mut rest: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    let all = std::iter::from_fn(move || {
        let (kind, length, data);
        (kind, length) = (word(rest, 0), word(rest, 2));
        (data, rest) = rest.get(4..)?.split_at_checked(length.into())?;
        Some((kind, data))
    });
    all.take_while(|&(kind, _)| kind != EOF)
}

/// 0 past the end.
fn word(data: &[u8], at: usize) -> u16 {
    data.get(at..).and_then(<[u8]>::first_chunk).map_or(0, |&bytes| u16::from_le_bytes(bytes))
}

/// A format's code is in UTF-16, or has only the low bytes of that.
fn code(format: &[u8]) -> Option<String> {
    let (&flags, text) = format.get(4..)?.split_first()?;
    Some(if flags & 1 == 1 {
        encoding_rs::UTF_16LE.decode_without_bom_handling(text).0.into()
    } else {
        text.iter().copied().map(char::from).collect()
    })
}
