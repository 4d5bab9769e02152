//! Reading what a name stands for: a built-in instance, a file, or standard input.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read};
use std::{panic, process};

use quasipack::InputError;
use quasipack::internal::{
    Case, Cause, Content, Hints, MAX_FILE_BYTES, Note, Place, Reading, Thinner, has_long_decimals,
    is_workbook, read_file,
};

use crate::{Failure, say};

const CHUNK_BYTES: u64 = 1 << 20;

#[derive(Debug, thiserror::Error)]
enum Unread {
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error(transparent)]
    Refused(#[from] InputError),
}

pub struct Source {
    pub case: Case,
    /// Whether its doubles tell the decimals that it was written in.
    pub has_short_decimals: bool,
}

/// `hints` is None for a file that the reader's flags do not apply to.
pub fn load(name: &str, hints: Option<&Hints>) -> Result<Source, Failure> {
    let not_built_in = match Case::built_in(name) {
        Ok(case) => return Ok(Source { case, has_short_decimals: false }),
        Err(error) => error,
    };
    read(name, hints).map_err(|error| {
        let missing = matches!(&error, Unread::Io(error) if error.kind() == io::ErrorKind::NotFound);
        let cause = match &error {
            _ if missing && Case::is_series(name) => not_built_in.to_string(),
            _ if missing => "no such file or built-in instance (see `quasipack list`)".into(),
            Unread::Refused(refusal) => with_advice(refusal, hints.is_some()),
            Unread::Io(error) => error.to_string(),
        };
        Failure::BadInput(format!("{}: {cause}", shown(name)))
    })
}

pub fn shown(name: &str) -> &str {
    if name == "-" { "standard input" } else { name }
}

fn read(name: &str, hints: Option<&Hints>) -> Result<Source, Unread> {
    let bytes = bytes_of(name)?;
    let Reading { notes, content, .. } = read_guarded(name, &bytes, hints.unwrap_or(&Hints::default()));
    notes.iter().for_each(|note| say(format_args!("{}: {}", shown(name), with_offer(note, hints.is_some()))));
    let content = content?;
    if matches!(content, Content::Trace(..)) {
        say(format_args!("{}: it is a trace, so its last frame was read", shown(name)));
    }
    Ok(Source { case: content.into_case(), has_short_decimals: !has_long_decimals(&bytes) })
}

/// calamine panics on some damaged workbooks, and a release cannot unwind, so the refusal is given from the hook.
fn read_guarded(name: &str, bytes: &[u8], hints: &Hints) -> Reading {
    if !is_workbook(bytes) {
        return read_file(name, bytes, hints);
    }
    let (usual, refusal) = (panic::take_hook(), format!("{}: {}", shown(name), Cause::Damaged));
    panic::set_hook(Box::new(move |_| {
        say(&refusal);
        process::exit(2);
    }));
    let reading = read_file(name, bytes, hints);
    panic::set_hook(usual);
    reading
}

fn bytes_of(name: &str) -> Result<Vec<u8>, Unread> {
    if name == "-" {
        return bounded(io::stdin().lock());
    }
    let file = File::open(name)?;
    let length = file.metadata()?.len();
    if length > MAX_FILE_BYTES as u64 { thinned(file, length) } else { bounded(file) }
}

/// For a stream, which does not tell its length, and is thinned as if it had the greatest.
fn bounded(mut stream: impl Read) -> Result<Vec<u8>, Unread> {
    let mut head = Vec::new();
    stream.by_ref().take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut head)?;
    if head.len() > MAX_FILE_BYTES { thinned(head.chain(stream), Thinner::MAX_BYTES) } else { Ok(head) }
}

/// Anything but a trace is refused at its first chunk.
fn thinned(mut stream: impl Read, length: u64) -> Result<Vec<u8>, Unread> {
    let (mut thinner, mut chunk) = (Thinner::new(length), Vec::new());
    while stream.by_ref().take(CHUNK_BYTES).read_to_end(&mut chunk)? > 0 {
        thinner.push(&chunk)?;
        chunk.clear();
    }
    Ok(thinner.finish()?)
}

fn with_offer(note: &Note, takes_flags: bool) -> String {
    match note {
        Note::HiddenRows { skipped: false, .. } => {
            advised(note, "Leave out what is hidden with --skip-hidden", takes_flags)
        }
        Note::OffCentre { centred: false, .. } => advised(note, "Centre it with --centre", takes_flags),
        Note::Counted { radius, .. } => {
            format!("{note}. To ask whether they fit in it, solve with --radius {radius}")
        }
        _ => note.to_string(),
    }
}

fn with_advice(refusal: &InputError, takes_flags: bool) -> String {
    // The file has been named already.
    let message = if refusal.place == Place::File { refusal.cause.to_string() } else { refusal.to_string() };
    let advice = match refusal.cause {
        Cause::AmbiguousNumber { .. } | Cause::MixedDecimals { .. } => {
            "Say which mark is meant with --decimal point or --decimal comma"
        }
        Cause::NoSizeColumn { .. } => "Name one with --column TITLE=radius, or diameter or area",
        Cause::NoHeader => {
            "Name each by its number, as in --column 1=radius --column 2=mass. If all are radii, put each on a line"
        }
        Cause::Gauge { .. } => "If it has one, name that with --column TITLE=diameter",
        Cause::NotALength { .. } if refusal.place == Place::File => {
            "If the sizes are lengths, give their unit as in --unit mm, or --unit none"
        }
        Cause::NotALength { .. } => {
            "Write one such as mm, or leave the column out with --column TITLE=ignored"
        }
        Cause::NotYesOrNo { .. } => "If the column pins nothing, leave it out with --column TITLE=ignored",
        Cause::TwoColumns { .. } => "Leave one out with --column TITLE=ignored",
        Cause::NotText | Cause::StrayByte => "If it is text, name its encoding, as in --encoding utf-16le",
        _ => return message,
    };
    advised(message, advice, takes_flags)
}

fn advised(message: impl Display, advice: &str, takes_flags: bool) -> String {
    format!("{message}. {advice}{}", if takes_flags { "" } else { ", in `quasipack convert`" })
}
