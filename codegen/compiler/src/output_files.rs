//! Writes files whole or not at all, and several that belong together all or none.
//!
//! Each is first written in full beside its place, so that a full disk or a wrong path shows before
//! anything has changed. Only renaming is left, and if that fails the earlier files are put back.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use precollate_source::Diagnostic;

/// As many as Linux follows in one path.
const MAX_LINKS: usize = 40;

/// What a write to some path would land on.
enum Place {
    /// A file, which need not exist yet.
    File(PathBuf),
    /// A device, a pipe, or a file that is open already, as `/dev/fd/3` is. Renaming would put
    /// another file in its stead, so it is added to.
    Stream,
    /// Opening these again would give a position of its own, and the next program to write would
    /// overwrite what this one wrote.
    StandardOutput,
    StandardError,
}

/// A file that is written but not yet in its place. Dropping it removes what is left of it.
struct Draft {
    path: PathBuf,
    place: PathBuf,
    /// What the place held before, if there was a file.
    old: Option<Vec<u8>>,
}

/// Fails if `path` is plainly no place for a file, so that a caller can tell before a long job.
///
/// It also fails for a read-only file, which renaming would replace all the same. [`write_files`] does
/// replace one: a build system may have restored a build script's last output that way.
pub fn check_output(path: &Path) -> Result<(), Diagnostic> {
    let Place::File(place) = Place::of(path)? else { return Ok(()) };
    // Root may open any file, and a file that its owner may write may be closed to others.
    let is_marked = fs::metadata(&place).is_ok_and(|it| it.permissions().readonly());
    let opened = File::options().append(true).open(&place);
    if is_marked || opened.is_err_and(|error| error.kind() == ErrorKind::PermissionDenied) {
        let remedy = "make it writable, or name another file";
        return Err(cannot_write(path, "it is read-only").help(remedy));
    }
    Ok(())
}

/// Gives each path its contents. A link stays a link, and a file keeps its permissions. One that
/// already has its contents also keeps its date, and so sets off no build.
pub fn write_files(files: &[(&Path, &[u8])]) -> Result<(), Diagnostic> {
    let mut drafts = Vec::new();
    for &(path, contents) in files {
        let draft = match Place::of(path)? {
            Place::File(place) => Draft::new(place, contents),
            Place::Stream => {
                File::options().append(true).open(path).and_then(|it| add(it, contents))
            }
            Place::StandardOutput => add(io::stdout(), contents),
            Place::StandardError => add(io::stderr(), contents),
        };
        drafts.extend(draft.map_err(|error| cannot_write(path, error))?);
    }
    for (index, draft) in drafts.iter().enumerate() {
        if let Err(error) = fs::rename(&draft.path, &draft.place) {
            drafts[..index].iter().for_each(Draft::undo);
            return Err(cannot_write(&draft.place, error));
        }
    }
    Ok(())
}

/// A stream has no draft.
fn add(mut stream: impl Write, contents: &[u8]) -> io::Result<Option<Draft>> {
    stream.write_all(contents)?;
    stream.flush().map(|()| None)
}

fn cannot_write(path: &Path, reason: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::error(format!("cannot write `{}`: {reason}", path.display()))
}

impl Place {
    /// Follows links by hand, since the last may lead to a file that is still to be made.
    fn of(path: &Path) -> Result<Self, Diagnostic> {
        let mut place = path.to_owned();
        for _ in 0..MAX_LINKS {
            if let Some(open) = Self::descriptor(&place) {
                return Ok(open);
            }
            let Ok(target) = place.read_link() else { return Self::at(place, path) };
            place.pop();
            place.push(target);
        }
        Err(cannot_write(path, "its links go round in a circle").help("name another file"))
    }

    /// What `place` is if it names an open file by its number, as the link `/dev/stdout` does.
    fn descriptor(place: &Path) -> Option<Self> {
        let folder = place.parent()?.canonicalize().ok()?;
        let is_own = Path::new("/dev/fd").canonicalize().is_ok_and(|own| own == folder);
        match place.file_name()?.to_str()? {
            "1" if is_own => Some(Self::StandardOutput),
            "2" if is_own => Some(Self::StandardError),
            _ if is_own || folder.starts_with("/proc") => Some(Self::Stream),
            _ => None,
        }
    }

    /// `place` is no link, and `given` is what the user called it.
    fn at(place: PathBuf, given: &Path) -> Result<Self, Diagnostic> {
        let folder = place.parent().filter(|it| *it != Path::new("")).unwrap_or(Path::new("."));
        let file_on_the_way = folder.ancestors().find(|it| it.exists() && !it.is_dir());
        let (reason, remedy) = match (fs::metadata(&place), file_on_the_way) {
            (Ok(it), _) if it.is_dir() => ("it is a folder".to_owned(), "name a file in it"),
            (Ok(it), _) if !it.is_file() => return Ok(Self::Stream),
            (Err(_), Some(file)) => {
                (format!("`{}` is not a folder", file.display()), "name a file in a folder")
            }
            (Err(error), None) if error.kind() == ErrorKind::NotFound && !folder.exists() => {
                (format!("there is no folder `{}`", folder.display()), "create the folder first")
            }
            _ => return Ok(Self::File(place)),
        };
        Err(cannot_write(given, reason).help(remedy))
    }
}

impl Draft {
    /// `None` if the file is as it should be.
    fn new(place: PathBuf, contents: &[u8]) -> io::Result<Option<Self>> {
        let old = match fs::read(&place) {
            Ok(old) if old == contents => return Ok(None),
            Ok(old) => Some(old),
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        let (path, mut file) = create_beside(&place)?;
        let draft = Self { path, place, old };
        if let Ok(old) = fs::metadata(&draft.place) {
            inherit(&file, &old);
        }
        file.write_all(contents)?;
        // Some file systems report a full disk only now, and after a crash others have the new name
        // without the new contents.
        if draft.old.is_some() {
            file.sync_data()?;
        }
        Ok(Some(draft))
    }

    /// The failure that led here is the one to report, so another is passed over.
    fn undo(&self) {
        let _ = match &self.old {
            Some(old) => fs::write(&self.place, old),
            None => fs::remove_file(&self.place),
        };
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.path);
    }
}

/// A new file in the folder of `place`. Its name is short, since that of `place` may be the longest.
fn create_beside(place: &Path) -> io::Result<(PathBuf, File)> {
    static DRAFTS: AtomicUsize = AtomicUsize::new(0);
    loop {
        let number = DRAFTS.fetch_add(1, Ordering::Relaxed);
        let path = place.with_file_name(format!("precollate-{}-{number}.tmp", std::process::id()));
        match File::create_new(&path) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
            created => return Ok((path, created?)),
        }
    }
}

/// Gives a file the owner and permissions of the one that it will replace, as far as the system
/// lets it. Only root can give a file away, and some file systems have neither.
fn inherit(file: &File, old: &Metadata) {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        let _ = fchown(file, None, Some(old.gid()));
        let _ = fchown(file, Some(old.uid()), None);
    }
    let _ = file.set_permissions(old.permissions());
}
