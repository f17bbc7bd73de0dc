//! The header, which is the same for plain C and for the archive, and on every processor.

use super::functions::Functions;
use super::handles::Handles;
use crate::generator::kind::Kind;

/// The header for collations of these names and kinds. Only those of Unicode can have `handles`.
pub fn header(collations: &[(&str, &Kind)], handles: Option<&Handles>) -> String {
    let mut blocks: Vec<String> =
        collations.iter().map(|&(name, kind)| declarations(name, kind)).collect();
    let first = collations.first();
    blocks.extend(handles.zip(first).map(|(handles, &(_, kind))| of_handles(handles, kind)));
    with_line_feeds(include_str!("header.h"))
        .replace("$GUARD", &format!("PRECOLLATE_{}_H", first.map_or("", |(name, _)| name)))
        .replace("/* DECLARATIONS */\n", &blocks.join("\n"))
}

/// Text of the repository, in which a checkout may have turned line feeds into CRLF.
pub(super) fn with_line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n")
}

fn declarations(name: &str, kind: &Kind) -> String {
    let about = match kind {
        Kind::Unicode { .. } => "Each ill-formed part of UTF-8 weighs as U+FFFD.".to_owned(),
        Kind::Sql { charset } => format!("Strings are in the server's character set {charset}."),
        Kind::Glibc => "The order is that of glibc's strcoll in a UTF-8 locale.".to_owned(),
    };
    let lines: String = Functions::all_of(kind).map(|it| it.prototype(name) + ";\n").collect();
    format!("/* {name}: {about} */\n{lines}")
}

fn of_handles(handles: &Handles, kind: &Kind) -> String {
    let lines =
        |functions: Vec<(String, _)>| functions.into_iter().map(|(prototype, _)| prototype + ";\n");
    let mut text = with_line_feeds(include_str!("handles.h"));
    text.extend(lines(handles.functions(kind)));
    if handles.loads_packs {
        text += &with_line_feeds(include_str!("packs.h"));
        text.extend(lines(handles.pack_functions()));
    }
    text.replace("$NAME", &handles.prefix).replace("$POINTERS", &Handles::ROOM_POINTERS.to_string())
}
