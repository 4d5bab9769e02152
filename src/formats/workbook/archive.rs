//! The zipped XML of an .xlsx or .ods file.

use std::io::{self, BufReader, Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::{MAX_UNPACKED_BYTES, damaged, unpacks_past};
use crate::problem::InputError;

pub struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// In lower case, since Excel ignores it.
    paths: Vec<String>,
}

impl<'a> Archive<'a> {
    /// Unpacks into nothing first, since the sizes that an archive states may be false.
    pub fn open(bytes: &'a [u8]) -> Result<Self, InputError> {
        let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let (mut left, mut paths) = (MAX_UNPACKED_BYTES as u64, Vec::new());
        for index in 0..zip.len() {
            let part = zip.by_index(index).map_err(damaged)?;
            paths.push(String::from_utf8_lossy(part.name_raw()).to_lowercase().replace('\\', "/"));
            let size = io::copy(&mut part.take(left + 1), &mut io::sink()).map_err(damaged)?;
            left = left.checked_sub(size).ok_or_else(|| unpacks_past(MAX_UNPACKED_BYTES))?;
        }
        Ok(Self { zip, paths })
    }

    pub fn has(&self, path: &str) -> bool {
        self.paths.iter().any(|known| known == path)
    }

    /// Visits the XML of the part with this path, or else of one whose path ends so. Empty elements start and end.
    pub fn scan(&mut self, path: &str, visit: &mut dyn FnMut(Event)) -> Result<(), InputError> {
        let path = path.trim_start_matches(['/', '.']).to_lowercase();
        let find = |test: &dyn Fn(&String) -> bool| self.paths.iter().position(test);
        let index =
            find(&|known| *known == path).or_else(|| find(&|known| known.ends_with(&format!("/{path}"))));
        let part = self.zip.by_index(index.ok_or_else(|| damaged(()))?).map_err(damaged)?;
        let (mut reader, mut buffer) = (quick_xml::Reader::from_reader(BufReader::new(part)), Vec::new());
        reader.config_mut().expand_empty_elements = true;
        reader.config_mut().check_end_names = false;
        loop {
            match reader.read_event_into(&mut buffer).map_err(damaged)? {
                Event::Eof => return Ok(()),
                event => visit(event),
            }
            buffer.clear();
        }
    }

    /// Visits the elements of one name, whatever their prefix.
    pub fn each(
        &mut self,
        path: &str,
        name: &str,
        mut visit: impl FnMut(&BytesStart),
    ) -> Result<(), InputError> {
        self.scan(path, &mut |event| match event {
            Event::Start(element) if element.local_name().as_ref() == name => visit(&element),
            _ => {}
        })
    }
}

/// By its name without a prefix.
pub fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let found =
        element.attributes().with_checks(false).flatten().find(|it| it.key.local_name().as_ref() == name)?;
    Some(quick_xml::escape::unescape(&found.value).ok()?.into())
}

pub fn is_set(element: &BytesStart, name: &str) -> bool {
    matches!(attribute(element, name).as_deref(), Some("1" | "true"))
}
