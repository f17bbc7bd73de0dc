//! What a C project links: a header, and a static library that defines its functions.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use precollate_codegen::Spec;
use precollate_codegen::tooling::{self, Kind};
use precollate_source::Diagnostic;

use super::archive;
use super::exports::{Export, Exports};
use super::package::{Build, Package};
use crate::outcome::Result;

const GLUE: &[(&str, &str)] = &[
    ("lib.rs", include_str!("glue/library.rs")),
    ("labels.rs", include_str!("glue/labels.rs")),
    ("memory.rs", include_str!("glue/memory.rs")),
    ("search.rs", include_str!("glue/search.rs")),
];

/// The character sets in which a zero byte can be part of a character.
const WIDE_CHARSETS: [&str; 4] = ["ucs2", "utf16", "utf16le", "utf32"];

pub struct Library {
    pub exports: Exports,
}

/// Functions that a collation has all or none of. Each has a macro in `glue/library.rs`.
///
/// No function's name is the end of another's, so different collations cannot give the same name.
#[derive(Clone, Copy)]
enum Functions {
    Order,
    Strings { keys_hold_zeros: bool },
    Utf16,
    Search,
    Headings,
    Like,
}

impl Library {
    /// Where the library goes: `libSTEM.a` beside `STEM.h`.
    pub fn path_beside(header: &Path) -> Result<PathBuf> {
        let stem = header.file_stem().filter(|_| header.extension().is_some_and(|it| it == "h"));
        let Some(stem) = stem else {
            let problem = Diagnostic::error(format!("`{}` is not a header", header.display()));
            return Err(problem.help("name it as in `-o collations.h`").into());
        };
        Ok(header.with_file_name(OsString::from_iter(["lib".as_ref(), stem, ".a".as_ref()])))
    }

    pub fn compile(specs: Vec<(&str, Spec)>) -> Result<Self> {
        let specs = specs.into_iter().map(|(name, spec)| (name, tooling::with_any_headings(spec)));
        Ok(Self { exports: Exports::compile(specs.collect(), "C")? })
    }

    /// It is the same for every target, and only declares functions, so it needs no include guard.
    pub fn header(&self) -> String {
        let blocks: Vec<String> = self.exports.collations.iter().map(declarations).collect();
        // A checkout may have turned line feeds into CRLF.
        let template = include_str!("header.h").replace("\r\n", "\n");
        template.replace("/* DECLARATIONS */\n", &blocks.join("\n"))
    }

    /// The bytes of the archive.
    ///
    /// Rust's own static libraries carry its `memcpy`, `sqrt` and thousands more, which a linker
    /// would take in place of the C library's. So this one holds only the object that link-time
    /// optimisation leaves, in which everything but the header's functions is local.
    pub fn build(&self, build: &Build) -> Result<Vec<u8>> {
        let definitions: String = self.exports.collations.iter().map(definitions).collect();
        let source = [self.exports.generated.source(), &definitions].concat();
        let package = Package::new(GLUE, &source, build)?;
        archive::of(package.object()?, package.target()).map_err(|error| {
            Diagnostic::error(format!("cannot make an archive of the library: {error}")).into()
        })
    }
}

fn declarations(export: &Export) -> String {
    let about = match &export.kind {
        Kind::Unicode { .. } => "Each ill-formed part of UTF-8 weighs as U+FFFD.".to_owned(),
        Kind::Sql { charset } => format!("Strings are in the server's character set {charset}."),
        Kind::Glibc => "The order is that of glibc's strcoll in a UTF-8 locale.".to_owned(),
    };
    let all = Functions::of(&export.kind).into_iter().flat_map(Functions::prototypes);
    let lines: String = all.map(|it| it.replace("NAME", &export.name) + ";\n").collect();
    format!("/* {}: {about} */\n{lines}", export.name)
}

fn definitions(export: &Export) -> String {
    let calls: String =
        Functions::of(&export.kind).iter().map(|it| it.macro_call(export)).collect();
    format!("const _: () = {{\n{calls}}};\n")
}

impl Functions {
    fn of(kind: &Kind) -> Vec<Self> {
        match kind {
            Kind::Unicode { .. } => vec![
                Self::Order,
                Self::Strings { keys_hold_zeros: false },
                Self::Utf16,
                Self::Search,
                Self::Headings,
            ],
            Kind::Glibc => vec![Self::Order, Self::Strings { keys_hold_zeros: false }],
            Kind::Sql { charset } if WIDE_CHARSETS.contains(&charset.as_str()) => {
                vec![Self::Order, Self::Like]
            }
            Kind::Sql { .. } => {
                vec![Self::Order, Self::Strings { keys_hold_zeros: true }, Self::Like]
            }
        }
    }

    fn macro_call(self, Export { name, identifier, .. }: &Export) -> String {
        match self {
            Self::Order => format!("order!({identifier}, {name:?});\n"),
            Self::Strings { keys_hold_zeros: false } => format!("strings!({name:?}, extend);\n"),
            Self::Strings { keys_hold_zeros: true } => {
                format!("strings!({name:?}, extend_without_zeros);\n")
            }
            Self::Utf16 => format!("utf16!({identifier}, {name:?});\n"),
            Self::Search => format!("search!({identifier}, {name:?});\n"),
            Self::Headings => format!("headings!({identifier}_HEADINGS, {name:?});\n"),
            Self::Like => format!("like!({identifier}, {name:?});\n"),
        }
    }

    fn prototypes(self) -> &'static [&'static str] {
        match self {
            Self::Order => &[
                "int NAME_compare(const char *a, size_t a_len, const char *b, size_t b_len)",
                "size_t NAME_key(void *key, size_t size, const char *text, size_t len)",
                "uint64_t NAME_fingerprint(void)",
            ],
            Self::Strings { .. } => &[
                "int NAME_strcoll(const char *a, const char *b)",
                "int NAME_qsort_cmp(const void *a, const void *b)",
                "size_t NAME_strxfrm(char *key, const char *text, size_t size)",
            ],
            Self::Utf16 => &[
                "int NAME_compare_utf16(const uint16_t *a, size_t a_len, const uint16_t *b, size_t b_len)",
                "size_t NAME_key_utf16(void *key, size_t size, const uint16_t *text, size_t len)",
            ],
            Self::Search => &[
                "int NAME_starts_with(const char *text, size_t len, const char *prefix, size_t prefix_len)",
                "int NAME_starts_with_loosely(const char *text, size_t len, const char *prefix, size_t prefix_len)",
                "int NAME_find(const char *text, size_t len, const char *needle, size_t needle_len,\n    size_t *start, size_t *end)",
                "int NAME_find_loosely(const char *text, size_t len, const char *needle, size_t needle_len,\n    size_t *start, size_t *end)",
            ],
            Self::Headings => &[
                "size_t NAME_heading(const char *text, size_t len)",
                "size_t NAME_heading_count(void)",
                "const char *NAME_heading_label(size_t heading)",
            ],
            Self::Like => &[
                "int NAME_like(const char *text, size_t len, const char *pattern, size_t pattern_len)",
            ],
        }
    }
}
