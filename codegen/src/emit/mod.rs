//! Writes the runtime's structs as Rust source.
//!
//! Structure goes through `quote`. Bulk data does not: it becomes byte-string literals, which rustc
//! reads far faster than arrays of numbers. Every table is a static of its own, so that the linker
//! can drop it, and equal tables are written once.

use std::any::TypeId;
use std::collections::BTreeMap;

use precollate_runtime::layout::{Column, PerfectHash};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

/// A value that can be written as a constant expression, in which `runtime` names the runtime crate.
pub(crate) trait Emit {
    fn emit(&self, output: &mut Output) -> TokenStream;
}

/// The statics that collations refer to.
#[derive(Default)]
pub(crate) struct Output {
    /// The source text of the statics.
    pub(crate) items: String,
    /// The label and length of each blob, in the order written.
    pub(crate) sizes: Vec<(&'static str, usize)>,
    /// What stands before each static: nothing, or the attribute that puts it in a link section.
    pub(crate) attribute: String,
    blobs: BTreeMap<(usize, &'static [u8]), Ident>,
    shared: BTreeMap<String, Ident>,
    by_address: BTreeMap<(TypeId, usize), TokenStream>,
}

impl Output {
    /// An expression of type `&'static [u8]`. `label` names the blob in the table of sizes.
    pub(crate) fn bytes(&mut self, label: &'static str, bytes: &'static [u8]) -> TokenStream {
        if bytes.is_empty() {
            return quote!(&[]);
        }
        let name = self.blob(label, bytes, false);
        quote!(&#name)
    }

    /// Like [`Self::bytes`], for a blob that starts on a cache line.
    pub(crate) fn aligned_bytes(
        &mut self,
        label: &'static str,
        bytes: &'static [u8],
    ) -> TokenStream {
        if bytes.is_empty() {
            return quote!(&[]);
        }
        let name = self.blob(label, bytes, true);
        quote!(&#name.0)
    }

    /// An expression of type `Column`.
    pub(crate) fn column(&mut self, label: &'static str, column: Column<'static>) -> TokenStream {
        let bytes = self.bytes(label, column.bytes);
        let (len, width) =
            (Literal::u32_unsuffixed(column.len), Literal::u8_unsuffixed(column.width));
        quote!(runtime::layout::Column { bytes: #bytes, len: #len, width: #width })
    }

    /// An expression of type `&'static #kind` that refers to a static holding `value`.
    pub(crate) fn shared(&mut self, kind: &TokenStream, value: &TokenStream) -> TokenStream {
        let number = self.shared.len();
        let definition = quote!(: #kind = #value;).to_string();
        let name = self.shared.entry(definition).or_insert_with_key(|definition| {
            let name = format_ident!("TABLE_{number}");
            self.items += &format!("    {}static {name}{definition}\n", self.attribute);
            name
        });
        quote!(&#name)
    }

    /// The expression that `emit` gives for a table, worked out once however many refer to it.
    pub(crate) fn once<T: 'static>(
        &mut self,
        table: &'static T,
        emit: impl FnOnce(&mut Self) -> TokenStream,
    ) -> TokenStream {
        let key = (TypeId::of::<T>(), std::ptr::from_ref(table).addr());
        if !self.by_address.contains_key(&key) {
            let expression = emit(self);
            self.by_address.insert(key, expression);
        }
        self.by_address[&key].clone()
    }

    fn blob(&mut self, label: &'static str, bytes: &'static [u8], aligned: bool) -> Ident {
        let (number, len) = (self.blobs.len(), bytes.len());
        let entry = self.blobs.entry((2 * len + usize::from(aligned), bytes));
        let name = entry.or_insert_with(|| {
            let name = format_ident!("BYTES_{number}");
            let (attribute, literal) = (&self.attribute, byte_string(bytes));
            self.items += &if aligned {
                let kind = "runtime::layout::Aligned";
                format!("    {attribute}static {name}: {kind}<{len}> = {kind}(*{literal});\n")
            } else {
                format!("    {attribute}static {name}: [u8; {len}] = *{literal};\n")
            };
            self.sizes.push((label, len));
            name
        });
        name.clone()
    }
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
    fn emit(&self, output: &mut Output) -> TokenStream {
        let value = self.as_ref().map(|value| value.emit(output));
        value.map_or_else(|| quote!(None), |value| quote!(Some(#value)))
    }
}

impl Emit for PerfectHash<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let Self { seed, slots, pilots } = *self;
        let (seed, slots) = (Literal::u32_unsuffixed(seed), Literal::u32_unsuffixed(slots));
        let pilots = output.bytes("contraction hash", pilots);
        quote!(runtime::layout::PerfectHash { seed: #seed, slots: #slots, pilots: #pilots })
    }
}
