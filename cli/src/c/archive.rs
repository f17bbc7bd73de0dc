//! Wraps an object file as a static library.

use std::io::{self, Cursor};

use ar_archive_writer::{
    ArchiveKind, DEFAULT_OBJECT_READER, NewArchiveMember, write_archive_to_stream,
};

/// An archive of one member, with the index of symbols that the linkers of `target` expect. It holds
/// no date or owner, so the same object gives the same bytes.
pub fn of(mut object: Vec<u8>, target: &str) -> io::Result<Vec<u8>> {
    if target.contains("-none-eabi") {
        hide_stack_note(&mut object);
    }
    let kind = match target {
        _ if target.contains("-apple-") => ArchiveKind::Darwin,
        _ if target.ends_with("-msvc") => ArchiveKind::Coff,
        _ => ArchiveKind::Gnu,
    };
    let member = NewArchiveMember::new(&object, &DEFAULT_OBJECT_READER, "collations.o".to_owned());
    let (mut archive, is_thin) = (Cursor::new(Vec::new()), false);
    write_archive_to_stream(&mut archive, &[member], kind, is_thin, None)?;
    Ok(archive.into_inner())
}

/// Renames the empty section by which LLVM says that the stack need not be executable.
///
/// GCC for bare-metal Arm writes none. Once one object of a program has it, GNU ld warns that the
/// others, such as its own `crtn.o`, are "missing .note.GNU-stack", and `--fatal-warnings` fails.
fn hide_stack_note(object: &mut [u8]) {
    const NAME: &[u8] = b".note.GNU-stack\0";
    // The names of sections come after all data. Another name may share the end of this one.
    if let Some(start) = object.windows(NAME.len()).rposition(|name| name == NAME) {
        object[start..][..NAME.len()].copy_from_slice(b".note.off-stack\0");
    }
}
