//! Writes a glibc collation as Rust source.

use precollate_runtime::GlibcCollation;
use precollate_runtime::layout::glibc::{Contractions, Definition, Level, OldStrcoll, Tables};
use proc_macro2::TokenStream;
use quote::quote;

use crate::emit::{Emit, Output};

impl Emit for GlibcCollation {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let Definition { tables, fingerprint } = self.layout();
        let tables = tables.emit(output);
        quote!(runtime::GlibcCollation::from_layout(runtime::layout::glibc::Definition {
            tables: #tables, fingerprint: #fingerprint,
        }))
    }
}

impl Emit for &'static Tables<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let Tables {
            blocks,
            cells,
            contractions,
            levels,
            old_strcoll,
            is_first_level_simple,
            longest_element,
            key_bytes_per_byte,
        } = **self;
        let (blocks, cells) = (output.bytes("block index", blocks), output.bytes("weights", cells));
        let contractions = contractions.emit(output);
        let levels: Vec<_> = levels.iter().map(|level| level.emit(output)).collect();
        let old_strcoll = old_strcoll.emit(output);
        let kind = quote!(runtime::layout::glibc::Tables);
        let value = quote!(#kind {
            blocks: #blocks, cells: #cells, contractions: #contractions, levels: &[#(#levels),*],
            old_strcoll: #old_strcoll,
            is_first_level_simple: #is_first_level_simple, longest_element: #longest_element,
            key_bytes_per_byte: #key_bytes_per_byte,
        });
        output.shared(&kind, &value)
    }
}

impl Emit for &'static OldStrcoll<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let [directions, overrun] =
            [self.directions, self.overrun].map(|column| output.column("weights", column));
        let kind = quote!(runtime::layout::glibc::OldStrcoll);
        output.shared(&kind, &quote!(#kind::new(#directions, #overrun)))
    }
}

impl Emit for Contractions<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let Self { hash, from, code_points, to } = *self;
        let hash = hash.emit(output);
        let [from, code_points, to] =
            [from, code_points, to].map(|column| output.column("contractions", column));
        quote!(runtime::layout::glibc::Contractions {
            hash: #hash, from: #from, code_points: #code_points, to: #to,
        })
    }
}

impl Emit for Level<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let Self { entries, lists, by_position, has_backward } = *self;
        let (entries, lists) =
            (output.column("weights", entries), output.column("expansions", lists));
        quote!(runtime::layout::glibc::Level {
            entries: #entries, lists: #lists, by_position: #by_position, has_backward: #has_backward,
        })
    }
}
