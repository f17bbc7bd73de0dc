//! What a C project links: a header, and a static library that defines its functions.

use precollate_codegen::Spec;
use precollate_codegen::tooling::c::{self, Functions, Handles};
use precollate_codegen::tooling::{self, Kind};
use precollate_source::Diagnostic;

use super::archive;
use super::exports::{Export, Exports};
use super::package::{Build, Package};
use crate::outcome::Result;

const GLUE: &[(&str, &str)] = &[
    ("lib.rs", include_str!("glue/library.rs")),
    ("handles.rs", include_str!("glue/handles.rs")),
    ("labels.rs", include_str!("glue/labels.rs")),
    ("memory.rs", include_str!("glue/memory.rs")),
    ("packs.rs", include_str!("glue/packs.rs")),
    ("search.rs", include_str!("glue/search.rs")),
];

pub struct Library {
    pub exports: Exports,
    /// Only collations of Unicode have them.
    handles: Option<Handles>,
}

impl Library {
    /// `lookup` is the type of handles, if the user has named it.
    pub fn compile(
        specs: Vec<(&str, Spec)>,
        lookup: Option<&str>,
        loads_packs: bool,
    ) -> Result<Self> {
        let headed =
            specs.iter().map(|(name, spec)| (*name, tooling::with_any_headings(spec.clone())));
        let exports = Exports::compile(headed.collect(), "C")?;
        let handles = if exports.collations.iter().all(|it| matches!(it.kind, Kind::Unicode { .. }))
        {
            Handles::new(&specs, lookup, loads_packs)
        } else {
            let problem =
                Diagnostic::error("collations of SQL servers and of glibc have no handles");
            Err(problem.help("call each by its own functions").into())
        };
        // Unless they are asked for, a library that cannot have handles goes without.
        let handles = if lookup.is_some() || loads_packs { Some(handles?) } else { handles.ok() };
        Ok(Self { exports, handles })
    }

    pub fn header(&self) -> String {
        let collations = self.exports.collations.iter().map(|it| (it.name.as_str(), &it.kind));
        c::header(&collations.collect::<Vec<_>>(), self.handles.as_ref())
    }

    /// The bytes of the archive.
    ///
    /// Rust's own static libraries carry its `memcpy`, `sqrt` and thousands more, which a linker
    /// would take in place of the C library's. So this one holds only the object that link-time
    /// optimisation leaves, in which everything but the header's functions is local.
    pub fn build(&self, build: &Build) -> Result<Vec<u8>> {
        let definitions: String = self.exports.collations.iter().map(definitions).collect();
        let source = [self.exports.generated.source(), &definitions, &self.handles()].concat();
        let package = Package::new(GLUE, &source, build)?;
        archive::of(package.object()?, package.target()).map_err(|error| {
            Diagnostic::error(format!("cannot make an archive of the library: {error}")).into()
        })
    }

    /// The calls of the macros in `glue/handles.rs` and `glue/packs.rs`.
    fn handles(&self) -> String {
        let Some(Handles { prefix, loads_packs, tags, rows }) = &self.handles else {
            return String::new();
        };
        let mut entries = String::new();
        for (index, (Export { name, identifier, .. }, tag)) in
            self.exports.collations.iter().zip(tags).enumerate()
        {
            entries += &format!("({index}, c{name:?}, {tag:?}, of_{identifier})");
        }
        let handles = format!("handles!({prefix:?}, {loads_packs}, {rows:?}, {entries});\n");
        let packs =
            loads_packs.then(|| format!("packs!({prefix:?}, {});\n", Handles::ROOM_POINTERS));
        handles + &packs.unwrap_or_default()
    }
}

fn definitions(export: &Export) -> String {
    let calls: String =
        Functions::of(&export.kind).iter().map(|&it| macro_call(it, export)).collect();
    let own = &export.identifier;
    let compared = match export.kind {
        Kind::Unicode { .. } => {
            format!(
                "static COMPARED: Collator = precollate_runtime::source::without_cells(&{own});"
            )
        }
        _ => format!("use crate::{own} as COMPARED;"),
    };
    format!("#[allow(non_snake_case)]\nmod of_{own} {{\nuse super::*;\n{compared}\n{calls}}}\n")
}

/// Each group of functions has a macro in `glue/library.rs`.
fn macro_call(functions: Functions, Export { name, identifier, .. }: &Export) -> String {
    match functions {
        Functions::Order => format!("order!({identifier}, {name:?});\n"),
        Functions::Strings { keys_hold_zeros: false } => format!("strings!({name:?}, extend);\n"),
        Functions::Strings { keys_hold_zeros: true } => {
            format!("strings!({name:?}, extend_without_zeros);\n")
        }
        Functions::Utf16 => format!("utf16!({identifier}, {name:?});\n"),
        Functions::Search => format!("search!({identifier}, {name:?});\n"),
        Functions::Headings => format!("headings!({identifier}_HEADINGS, {name:?});\n"),
        Functions::Like => format!("like!({identifier}, {name:?});\n"),
    }
}
