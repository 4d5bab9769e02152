//! From a file's bytes to its text.

use encoding_rs::{Encoding, GB18030, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::Note;
use crate::problem::{Cause, InputError, Parameter, Place, excerpt};

/// Lines end in `\n`. The note says when the code page is a guess.
pub fn decode(bytes: &[u8], named: Option<&str>) -> Result<(String, Option<Note>), InputError> {
    let known = named.map(encoding_named).transpose()?.or_else(|| unicode_form(bytes));
    let encoding = known.unwrap_or(if looks_chinese(bytes) { GB18030 } else { WINDOWS_1252 });
    let (text, _, is_malformed) = encoding.decode(bytes);
    // DOS ends a file with Ctrl-Z, and some programs pad one with zeros.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']);
    if text.contains('\0') {
        return Err(Place::File.refuse(Cause::NotText));
    }
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    if let Some(index) = text.lines().position(|line| is_malformed && line.contains('\u{fffd}')) {
        return Err(Place::Line { line: index as u64 + 1, field: None }.refuse(Cause::StrayByte));
    }
    let name = if encoding == GB18030 { "gbk" } else { "windows-1252" };
    Ok((unfenced(text), known.is_none().then_some(Note::Encoding { name })))
}

/// Text copied from a chat or a wiki may come in a Markdown fence. Its lines keep their numbers.
fn unfenced(text: String) -> String {
    let inside = text.trim_end().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    inside.and_then(|inside| inside.split_once('\n')).map(|(_, body)| format!("\n{body}")).unwrap_or(text)
}

fn encoding_named(name: &str) -> Result<&'static Encoding, InputError> {
    let unknown = || Place::from(Parameter::Encoding).refuse(Cause::Unknown { text: excerpt(name) });
    Encoding::for_label_no_replacement(name.as_bytes()).ok_or_else(unknown)
}

fn unicode_form(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((marked, _)) = Encoding::for_bom(bytes) {
        return Some(marked);
    }
    // In UTF-16, every digit and separator has a zero byte on the same side.
    let (pairs, _) = bytes[..bytes.len().min(4096)].as_chunks::<2>();
    let has_zeros_at = |side: usize| {
        4 * pairs.iter().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count() > pairs.len()
    };
    match (has_zeros_at(0), has_zeros_at(1)) {
        (_, true) => Some(UTF_16LE),
        (true, _) => Some(UTF_16BE),
        _ => is_mostly_utf8(bytes).then_some(UTF_8),
    }
}

/// One bad byte does not make it another code page.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut letters, mut faults) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        letters += chunk.valid().chars().filter(|letter| !letter.is_ascii()).count();
        faults += chunk.invalid().len();
    }
    faults == 0 || (letters >= 3 * faults && !looks_chinese(bytes))
}

/// Common Chinese characters are two high bytes. Accented letters stand alone, or follow a plain letter.
fn looks_chinese(bytes: &[u8]) -> bool {
    let (mut chinese, mut western, mut before) = (0, 0, b' ');
    for run in bytes.chunk_by(|a, b| a.is_ascii() == b.is_ascii()) {
        match run.len() {
            _ if run[0].is_ascii() => before = run[run.len() - 1],
            1 => western += 1,
            2 if before.is_ascii_lowercase() => western += 1,
            length => chinese += length / 2,
        }
    }
    chinese > western && GB18030.decode_without_bom_handling_and_without_replacement(bytes).is_some()
}
