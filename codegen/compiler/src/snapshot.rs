//! What some paths held, to tell later whether a build would read the same again.

use std::collections::BTreeMap;
use std::fs;
use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};

use precollate_source::MAX_FILE_SIZE;

/// It goes by contents. A file can be rewritten within one tick of the clock that dates it, and
/// within a process a relative path can come to mean another file.
#[derive(Default)]
pub(crate) struct Snapshot {
    /// Its keys are random, so nobody can make two files with one digest.
    hasher: RandomState,
    states: BTreeMap<PathBuf, State>,
}

#[derive(PartialEq, Hash)]
enum State {
    /// The path is missing, or closed to us.
    Unreadable,
    File {
        digest: u64,
    },
    /// Only the files that are directly in it count.
    Folder {
        digest: u64,
    },
    /// A pipe or a device, which looking into would use up, or a file too large for any reader.
    Unknown,
}

impl Snapshot {
    /// Notes what `path` holds now, unless it has been noted before.
    pub(crate) fn note(&mut self, path: &Path) {
        if !self.states.contains_key(path) {
            self.states.insert(path.to_owned(), self.state(path));
        }
    }

    /// Whether every path is known to hold what it did.
    pub(crate) fn is_current(&self) -> bool {
        self.states
            .iter()
            .all(|(path, state)| *state != State::Unknown && *state == self.state(path))
    }

    fn state(&self, path: &Path) -> State {
        match fs::metadata(path) {
            Err(_) => State::Unreadable,
            Ok(it) if it.is_dir() => self.folder_state(path),
            Ok(it) if it.is_file() && it.len() <= MAX_FILE_SIZE as u64 => fs::read(path)
                .map_or(State::Unreadable, |bytes| State::File {
                    digest: self.hasher.hash_one(bytes),
                }),
            Ok(_) => State::Unknown,
        }
    }

    fn folder_state(&self, folder: &Path) -> State {
        // Its files may be readable by name, even so.
        let Ok(entries) = fs::read_dir(folder) else { return State::Unknown };
        let paths = entries.flatten().map(|entry| entry.path()).filter(|path| !path.is_dir());
        let files: BTreeMap<_, _> = paths.map(|path| (path.clone(), self.state(&path))).collect();
        if files.values().any(|state| *state == State::Unknown) {
            return State::Unknown;
        }
        State::Folder { digest: self.hasher.hash_one(files) }
    }
}
