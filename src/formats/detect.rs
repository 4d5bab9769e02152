//! Tells a file's format by its content, since names lie and pasted text has none.

use super::decode::decode;
use super::table::read_delimited;
use super::{
    Case, Content, Hints, MAX_FILE_BYTES, Note, Reading, centring, counted, json, pac, packomania, pck,
    workbook,
};
use crate::problem::{Cause, InputError, Place};

pub fn read_file(name: &str, bytes: &[u8], hints: &Hints) -> Reading {
    let mut reading =
        read_bytes(&name.to_lowercase(), bytes, hints).unwrap_or_else(|refusal| Err(refusal).into());
    // A file that states its container has chosen its origin.
    if let Ok(Content::Case(case)) = &mut reading.content
        && case.container.is_some()
    {
        reading.notes.retain(|note| !matches!(note, Note::OffCentre { .. }));
        reading.notes.extend(hints.centre.then(|| centring::review(case, true)).flatten());
    }
    reading
}

fn read_bytes(name: &str, bytes: &[u8], hints: &Hints) -> Result<Reading, InputError> {
    if bytes.len() > MAX_FILE_BYTES {
        Err(Place::File.refuse(Cause::TooLarge { megabytes: MAX_FILE_BYTES >> 20 }))
    } else if workbook::is_workbook(bytes) {
        workbook::read(bytes, hints)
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
    } else if let Some(found) = counted::read(&text) {
        found
    } else {
        read_delimited(&text, hints)
    }
}
