//! Drops frames of a long trace as it streams by, evenly, until the rest is small enough to open.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use super::MAX_FILE_BYTES;
use super::trace::THINNED_BYTES;
use crate::problem::{Cause, InputError, Place};

type Fields = BTreeMap<String, Box<RawValue>>;

#[derive(Default)]
pub struct Thinner {
    length: u64,
    seen: u64,
    lines: u64,
    partial_line: Vec<u8>,
    /// The latest value of each field since the last frame that was kept, since fields carry over.
    pending: Fields,
    kept: Vec<u8>,
}

impl Thinner {
    /// The longest trace.
    pub const MAX_BYTES: u64 = 2000 << 20;

    /// `length` is the whole trace's, in bytes.
    pub fn new(length: u64) -> Self {
        Self { length, ..Self::default() }
    }

    pub fn push(&mut self, mut chunk: &[u8]) -> Result<(), InputError> {
        if self.seen == 0 {
            chunk = chunk.strip_prefix("\u{feff}".as_bytes()).unwrap_or(chunk).trim_ascii_start();
            self.check_start(chunk)?;
        }
        for piece in chunk.split_inclusive(|&byte| byte == b'\n') {
            self.seen += piece.len() as u64;
            self.partial_line.extend(piece);
            if self.partial_line.len().max(self.kept.len()) > MAX_FILE_BYTES {
                return Err(too_large(MAX_FILE_BYTES as u64));
            }
            if piece.ends_with(b"\n") {
                self.end_line()?;
            }
        }
        Ok(())
    }

    /// The first and the last frame are always kept.
    pub fn finish(mut self) -> Result<Vec<u8>, InputError> {
        self.end_line()?;
        self.keep();
        Ok(self.kept)
    }

    fn check_start(&self, chunk: &[u8]) -> Result<(), InputError> {
        match chunk.first() {
            Some(b'{') if self.length > Self::MAX_BYTES => Err(too_large(Self::MAX_BYTES)),
            Some(b'{') | None => Ok(()),
            Some(_) => Err(too_large(MAX_FILE_BYTES as u64)),
        }
    }

    fn end_line(&mut self) -> Result<(), InputError> {
        self.lines += 1;
        let line = std::mem::take(&mut self.partial_line);
        if line.trim_ascii().is_empty() {
            return Ok(());
        }
        let fields: Fields = serde_json::from_slice(&line).map_err(|error| match self.lines {
            // It is some other JSON, such as a layout.
            1 => too_large(MAX_FILE_BYTES as u64),
            line => Place::Line { line, field: None }.refuse(Cause::NotAFrame { column: error.column() }),
        })?;
        self.pending.extend(fields);
        if self.kept.len() as u64 * self.length <= self.seen * THINNED_BYTES as u64 {
            self.keep();
        }
        Ok(())
    }

    fn keep(&mut self) {
        if !self.pending.is_empty() {
            self.kept.extend(serde_json::to_vec(&std::mem::take(&mut self.pending)).unwrap_or_default());
            self.kept.push(b'\n');
        }
    }
}

fn too_large(limit: u64) -> InputError {
    Place::File.refuse(Cause::TooLarge { megabytes: (limit >> 20) as usize })
}
