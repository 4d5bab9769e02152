//! Where a result goes. A file is replaced whole or not at all.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::Failure;

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

pub enum Destination {
    Stdout,
    /// A device, a pipe or an open descriptor, which cannot be replaced.
    Stream(PathBuf),
    /// With its links followed, so that they survive.
    File(PathBuf),
}

impl Destination {
    /// Refuses a path that cannot be written, before any time is spent on a result.
    pub fn open(path: &Path) -> Result<Self, Failure> {
        if matches!(path.to_str(), Some("-" | "/dev/stdout")) {
            return Ok(Self::Stdout);
        }
        Self::probe(path).map_err(|error| unwritable(path, &error))
    }

    fn probe(path: &Path) -> io::Result<Self> {
        let existing = match fs::metadata(path) {
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            found => Some(found?),
        };
        let ends_like_folder = path.to_string_lossy().ends_with(std::path::is_separator);
        if ends_like_folder || existing.as_ref().is_some_and(fs::Metadata::is_dir) {
            return Err(ErrorKind::IsADirectory.into());
        }
        let target = follow_links(path);
        if is_descriptor(&target) || existing.as_ref().is_some_and(|found| !found.is_file()) {
            return Ok(Self::Stream(path.into()));
        }
        if existing.is_some() {
            File::options().write(true).open(&target)?;
        }
        draft_beside(&target)?;
        Ok(Self::File(target))
    }

    /// A reader that has gone away is no failure.
    pub fn write(&self, content: impl AsRef<[u8]>) -> Result<(), Failure> {
        let pour = |out: &mut dyn Write| out.write_all(content.as_ref()).and_then(|()| out.flush());
        let (path, written) = match self {
            Self::Stdout => (Path::new("standard output"), pour(&mut io::stdout())),
            Self::Stream(path) => {
                (&**path, File::options().append(true).open(path).and_then(|mut out| pour(&mut out)))
            }
            Self::File(path) => (&**path, replace(path, content.as_ref())),
        };
        match written {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(unwritable(path, &error)),
            _ => Ok(()),
        }
    }
}

fn unwritable(path: &Path, error: &io::Error) -> Failure {
    Failure::BadInput(format!("cannot write {}: {error}", path.display()))
}

fn replace(path: &Path, content: &[u8]) -> io::Result<()> {
    let mut draft = draft_beside(path)?;
    if let Ok(old) = fs::metadata(path) {
        // Some file systems have no permissions.
        _ = draft.as_file().set_permissions(old.permissions());
    }
    draft.as_file_mut().write_all(content)?;
    draft.as_file().sync_all()?;
    draft.persist(path)?;
    Ok(())
}

/// It has a new file's usual permissions, and is removed when it is dropped.
fn draft_beside(path: &Path) -> io::Result<NamedTempFile> {
    tempfile::Builder::new().prefix(".quasipack-").make_in(folder_of(path), |draft| File::create_new(draft))
}

/// The last link may point at a file that does not exist yet.
fn follow_links(path: &Path) -> PathBuf {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        match fs::read_link(&path) {
            Ok(target) if !is_descriptor(&path) => path = folder_of(&path).join(target),
            _ => break,
        }
    }
    path
}

fn is_descriptor(path: &Path) -> bool {
    folder_of(path)
        .canonicalize()
        .is_ok_and(|folder| folder.starts_with("/proc") || folder.starts_with("/dev/fd"))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
