//! Writes tables as Rust source.
//!
//! Bulk data becomes byte-string literals, which rustc reads far faster than arrays of numbers. Every
//! table is an item of its own, so that the linker can drop it, and equal tables are written once.

use std::collections::BTreeMap;

use precollate_runtime::layout::{Column, PerfectHash};

use crate::packed::{Record, Section};

/// A value that can be written as a constant expression, in which `runtime` names the runtime crate.
pub(crate) trait Emit {
    fn emit(&self, output: &mut Output) -> String;
}

/// The text of a struct literal, from variables that are named as its fields and hold their text.
macro_rules! literal {
    ($kind:expr; $($field:ident),*) => {
        [$kind.to_string(), " {".into(), $(format!(" {}: {},", stringify!($field), $field),)* " }".into()].concat()
    };
}
pub(crate) use literal;

/// The items that collations refer to.
#[derive(Default)]
pub(crate) struct Output {
    /// Their source text.
    pub(crate) items: String,
    /// The label and length of each blob, in the order written.
    pub(crate) sizes: Vec<(&'static str, usize)>,
    /// What stands before each static: nothing, or the attribute that puts it in a link section.
    pub(crate) attribute: String,
    /// The expression for each blob, by its form and its bytes.
    blobs: BTreeMap<Form, BTreeMap<Vec<u8>, String>>,
    shared: BTreeMap<String, String>,
}

/// How a blob is written.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Form {
    len: usize,
    is_aligned: bool,
    /// Unlike statics, equal constants of two crates are merged by link-time optimisation.
    is_constant: bool,
}

impl Output {
    /// An expression of type `&'static [u8; N]`. `label` names the blob in the table of sizes.
    pub(crate) fn bytes(&mut self, label: &'static str, bytes: &[u8]) -> String {
        self.blob(label, bytes, Form { len: bytes.len(), is_aligned: false, is_constant: false })
    }

    /// An expression of type `Column`.
    pub(crate) fn column(&mut self, label: &'static str, column: Column) -> String {
        let Column { bytes, len, width } = column;
        let bytes = self.bytes(label, bytes);
        literal!("runtime::layout::Column"; bytes, len, width)
    }

    /// An expression of type `source::Fields`.
    pub(crate) fn record(&mut self, record: &Record) -> String {
        let (words, sections) = record.listed();
        let is_constant = self.attribute.is_empty();
        let sections = sections.into_iter().map(|Section { label, bytes, is_aligned }| {
            self.blob(label, &bytes, Form { len: bytes.len(), is_aligned, is_constant })
        });
        let sections = format!("&[{}]", Vec::from_iter(sections).join(", "));
        let sections = if is_constant { sections } else { lasting(&sections) };
        format!("({}, {sections})", byte_string(&words))
    }

    /// An expression of type `&'static kind` that refers to a static holding `value`.
    pub(crate) fn shared(&mut self, kind: &str, value: &str) -> String {
        let name = format!("TABLE_{}", self.shared.len());
        let entry = self.shared.entry(format!("{kind} = {value}"));
        let expression = entry.or_insert_with_key(|definition| {
            self.items += &format!("    {}static {name}: {definition};\n", self.attribute);
            format!("&{name}")
        });
        expression.clone()
    }

    fn blob(&mut self, label: &'static str, bytes: &[u8], form: Form) -> String {
        let alike = self.blobs.entry(form).or_default();
        if bytes.is_empty() {
            return "&[]".to_owned();
        } else if let Some(expression) = alike.get(bytes) {
            return expression.clone();
        }
        let (name, len, literal) =
            (format!("BYTES_{}", self.sizes.len()), form.len, byte_string(bytes));
        let (kind, value, field) = match form.is_aligned {
            true => (
                format!("runtime::source::Aligned<{len}>"),
                format!("runtime::source::Aligned(*{literal})"),
                ".0",
            ),
            false => (format!("[u8; {len}]"), format!("*{literal}"), ""),
        };
        let expression = if form.is_constant {
            self.items += &format!("    const {name}: &[u8] = &{value}{field};\n");
            name
        } else {
            self.items += &format!("    {}static {name}: {kind} = {value};\n", self.attribute);
            format!("&{name}{field}")
        };
        self.sizes.push((label, len));
        alike.insert(bytes.to_vec(), expression.clone());
        expression
    }
}

/// Makes a slice that refers to statics last for ever. In a constant it would be a temporary: as a function's
/// argument on any Rust, and as a field of a tuple struct or a variant on Rust 1.88.
pub(crate) fn lasting(slice: &str) -> String {
    format!("const {{ {slice} }}")
}

fn byte_string(bytes: &[u8]) -> String {
    const HEX: &[u8; 16] = b"0123456789ABCDEF";
    let mut text = Vec::with_capacity(bytes.len() * 4 + bytes.len() / 12 + 8);
    text.extend_from_slice(b"b\"");
    for line in bytes.chunks(24) {
        text.extend_from_slice(b"\\\n");
        let mut escapes = *b"\\x00\\x00\\x00\\x00\\x00\\x00\\x00\\x00\\x00\\x00\\x00\\x00\
                             \\x00\\x00\\x00\\x00\\x00\\x00\\x00\\x00\\x00\\x00\\x00\\x00";
        // A plain loop, because this runs unoptimised over every byte of every table.
        let (mut index, len) = (0, line.len());
        while index < len {
            escapes[4 * index + 2] = HEX[(line[index] >> 4) as usize];
            escapes[4 * index + 3] = HEX[(line[index] & 15) as usize];
            index += 1;
        }
        text.extend_from_slice(&escapes[..4 * len]);
    }
    text.push(b'"');
    String::from_utf8(text).expect("escapes are ASCII")
}

impl<T: Emit> Emit for Option<T> {
    fn emit(&self, output: &mut Output) -> String {
        self.as_ref().map_or("None".to_owned(), |value| format!("Some({})", value.emit(output)))
    }
}

impl Emit for PerfectHash<'_> {
    fn emit(&self, output: &mut Output) -> String {
        let Self { seed, slots, pilots } = *self;
        let pilots = output.bytes("contraction hash", pilots);
        literal!("runtime::layout::PerfectHash"; seed, slots, pilots)
    }
}
