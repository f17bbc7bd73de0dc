//! Reads the file of a pack.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use precollate_runtime::PackError;
use precollate_runtime::layout::Header;
use precollate_source::Diagnostic;

/// The bytes of a file, but no more than its header says that a pack has, which a device may have without end.
pub(crate) fn read_pack(path: &Path) -> Result<Vec<u8>, Diagnostic> {
    let read = || {
        let (mut file, mut bytes) = (File::open(path)?.take(Header::LEN as u64), Vec::new());
        file.read_to_end(&mut bytes)?;
        if Header::read(&bytes).err() == Some(PackError::CutShort) {
            let len = bytes.get(Header::SUMMED..).and_then(<[u8]>::first_chunk);
            file.set_limit(len.map_or(0, |&len| u32::from_le_bytes(len).into()));
            file.read_to_end(&mut bytes)?;
        }
        io::Result::Ok(bytes)
    };
    read().map_err(|error| Diagnostic::error(format!("cannot read `{}`: {error}", path.display())))
}
