//! The files that a run reads, and the warnings that it gives.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use precollate_source::{Diagnostic, Error, Source};

use crate::snapshot::Snapshot;

/// What compiling has touched, so that Cargo can be told.
#[derive(Default)]
pub(crate) struct Inputs {
    pub(crate) files: BTreeSet<PathBuf>,
    pub(crate) warnings: Vec<Diagnostic>,
    /// Whether the sources of one glibc were compiled as another, which was never checked.
    pub(crate) mixes_releases: bool,
    /// What each path held just before it was first looked at, if that is wanted.
    pub(crate) snapshot: Option<Snapshot>,
}

impl Inputs {
    /// For a build whose result is kept for as long as its files stay the same.
    pub(crate) fn with_snapshot() -> Self {
        Self { snapshot: Some(Snapshot::default()), ..Self::default() }
    }

    /// Notes in the snapshot that the output may depend on what `path` holds, or on its absence.
    /// Whatever is read by other means than [`read`](Self::read) has to be noted first, or a change to
    /// it would go unseen when the spec is built again.
    pub(crate) fn note(&mut self, path: &Path) {
        if let Some(snapshot) = &mut self.snapshot {
            snapshot.note(path);
        }
    }

    /// Reads a file, and notes that the output depends on it.
    pub(crate) fn read(&mut self, path: &Path) -> Result<Source, Error> {
        self.note(path);
        self.files.insert(path.to_owned());
        Source::read(path)
    }

    /// Reads a file that need not exist, and notes that the output would change if it came to.
    pub(crate) fn read_if_present(&mut self, path: &Path) -> Result<Option<Source>, Error> {
        self.note(path);
        if path.is_file() {
            return self.read(path).map(Some);
        }
        // Cargo takes a missing file for changed on every build, so its folder is watched. But the
        // package's own folder is no better, and would have Cargo go through all of `target`.
        let folder = path.parent().filter(|folder| !folder.join("Cargo.toml").exists());
        self.files.insert(folder.filter(|folder| folder.is_dir()).unwrap_or(path).to_owned());
        Ok(None)
    }
}

#[test]
fn a_missing_file_is_watched_through_its_folder() {
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut inputs = Inputs::default();
    for missing in ["latin1.xml", "src/latin1.xml"] {
        assert!(inputs.read_if_present(&package.join(missing)).unwrap().is_none());
    }
    assert_eq!(inputs.files, ["latin1.xml", "src"].map(|name| package.join(name)).into());
}
