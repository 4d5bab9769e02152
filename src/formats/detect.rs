//! Tells a file's format by its content, since names lie and pasted text has none.

use super::decode::decode;
use super::table::read_delimited;
use super::{Case, Content, Hints, MAX_FILE_BYTES, Reading, json, pac, packomania, pck, xlsx};
use crate::problem::{Cause, InputError, Place};

const ZIP: &[u8] = b"PK\x03\x04";
/// Both .xls files and encrypted workbooks begin so.
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

pub fn read_file(name: &str, bytes: &[u8], hints: &Hints) -> Reading {
    read_bytes(&name.to_lowercase(), bytes, hints).unwrap_or_else(|refusal| Err(refusal).into())
}

fn read_bytes(name: &str, bytes: &[u8], hints: &Hints) -> Result<Reading, InputError> {
    if bytes.len() > MAX_FILE_BYTES {
        Err(Place::File.refuse(Cause::TooLarge { megabytes: MAX_FILE_BYTES >> 20 }))
    } else if bytes.starts_with(ZIP) {
        xlsx::read(bytes, hints)
    } else if bytes.starts_with(COMPOUND_FILE) {
        Err(Place::File.refuse(Cause::OldWorkbook))
    } else {
        let (text, guess) = decode(bytes, hints.encoding.as_deref())?;
        Ok(read_text(name, text, hints).unwrap_or_else(|refusal| Err(refusal).into()).with_note(guess))
    }
}

fn read_text(name: &str, text: String, hints: &Hints) -> Result<Reading, InputError> {
    let plain = |case: Case| Ok(Content::Case(Box::new(case))).into();
    if json::is_json(&text) {
        json::read(text, hints)
    } else if pac::is_pac(&text) {
        pac::read(&text).map(plain)
    } else if name.ends_with(".pck") || pck::is_pck(&text) {
        pck::read(&text).map(plain)
    } else if let Some(found) = hints.columns.is_empty().then(|| packomania::read(name, &text)).flatten() {
        found.map(|(case, series)| plain(case).with_note(Some(series)))
    } else {
        read_delimited(&text, hints)
    }
}
