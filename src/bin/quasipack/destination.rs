//! Where a result goes. A file is replaced whole or not at all.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::{Failure, say};

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

pub enum Destination {
    Stdout,
    /// A device, a pipe or an open descriptor, which cannot be replaced.
    Stream(PathBuf),
    File {
        /// With its links followed, so that they survive.
        path: PathBuf,
        /// An input may hold more than a result does, such as other columns, so a copy of it is kept.
        is_input: bool,
    },
}

impl Destination {
    /// Refuses a path that cannot be written, before any time is spent on a result.
    pub fn open(path: &Path, inputs: &[&str]) -> Result<Self, Failure> {
        if matches!(path.to_str(), Some("-" | "/dev/stdout")) {
            return Ok(Self::Stdout);
        }
        Self::probe(path, inputs).map_err(|error| unwritable(path, &error))
    }

    fn probe(path: &Path, inputs: &[&str]) -> io::Result<Self> {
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
        let is_target =
            |&name: &&str| is_same(Path::new(if name == "-" { "/dev/stdin" } else { name }), &target);
        Ok(Self::File { is_input: existing.is_some() && inputs.iter().any(is_target), path: target })
    }

    /// Whether writing to one would undo what is written to the other.
    pub fn clashes_with(&self, other: &Self) -> bool {
        [self, other].iter().any(|one| matches!(one, Self::File { .. })) && is_same(self.path(), other.path())
    }

    fn path(&self) -> &Path {
        match self {
            Self::Stdout => Path::new("/dev/stdout"),
            Self::Stream(path) | Self::File { path, .. } => path,
        }
    }

    /// A reader that has gone away is no failure.
    pub fn write(&self, content: impl AsRef<[u8]>) -> Result<(), Failure> {
        let pour = |out: &mut dyn Write| out.write_all(content.as_ref()).and_then(|()| out.flush());
        let (path, written) = match self {
            Self::Stdout => (Path::new("standard output"), pour(&mut io::stdout())),
            Self::Stream(path) => {
                (&**path, File::options().append(true).open(path).and_then(|mut out| pour(&mut out)))
            }
            Self::File { path, is_input } => (&**path, replace(path, content.as_ref(), *is_input)),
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

fn replace(path: &Path, content: &[u8], keeps_copy: bool) -> io::Result<()> {
    let mut draft = draft_beside(path)?;
    if let Ok(old) = fs::metadata(path) {
        // Some file systems have no permissions.
        _ = draft.as_file().set_permissions(old.permissions());
    }
    draft.as_file_mut().write_all(content)?;
    draft.as_file().sync_all()?;
    let copy = keeps_copy.then(|| copy_beside(path)).transpose()?;
    draft.persist(path)?;
    if let Some(copy) = copy {
        say(format_args!("{} was an input, so it is kept as {}", path.display(), copy.display()));
    }
    Ok(())
}

/// As `parts.original.csv`, or `parts.original-2.csv` if that is taken, and so on.
fn copy_beside(path: &Path) -> io::Result<PathBuf> {
    let numbered = |number: u32| {
        let mut name = path.file_stem().unwrap_or_default().to_owned();
        name.push(if number == 1 { ".original".into() } else { format!(".original-{number}") });
        name.push(path.extension().map(|end| format!(".{}", end.to_string_lossy())).unwrap_or_default());
        path.with_file_name(name)
    };
    let copy =
        (1..).map(numbered).find(|copy| copy.symlink_metadata().is_err()).expect("names never run out");
    fs::copy(path, &copy).inspect_err(|_| _ = fs::remove_file(&copy))?;
    Ok(copy)
}

/// Whether two paths lead to one file, which need not exist yet.
fn is_same(first: &Path, second: &Path) -> bool {
    let resolved = |path: &Path| {
        let unborn = || Some(folder_of(path).canonicalize().ok()?.join(path.file_name()?));
        let path = path.canonicalize().ok().or_else(unborn)?;
        let ignores_case = cfg!(any(windows, target_os = "macos"));
        Some(if ignores_case { path.to_string_lossy().to_lowercase().into() } else { path })
    };
    resolved(first).is_some_and(|first| Some(first) == resolved(second))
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
