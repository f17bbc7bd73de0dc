//! Writes a [`Collator`] and its tables. Each struct is destructured, so that a new field cannot be
//! forgotten here.

mod cache;
pub(crate) mod headings;

use std::fmt::Debug;

use precollate_runtime::Collator;
use precollate_runtime::layout::{
    Column, Digests, Facts, Groups, Implicit, Kept, Options, Primary, Store, Tables,
};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use crate::emit::{Emit, Output};

impl Emit for Collator {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let (tables, options) = self.layout();
        let has_cells = !tables.cells.is_empty();
        let (tables, options) = (tables.emit(output), options.emit(output));
        let collator = quote!(runtime::Collator::from_layout(#tables, #options));
        if !has_cells {
            return collator;
        }
        let twin = output.shared(&quote!(runtime::layout::Setup), &quote!(#collator.make_twin()));
        quote!(#collator.with_twin(#twin))
    }
}

impl Emit for Options {
    fn emit(&self, _: &mut Output) -> TokenStream {
        let Self {
            strength,
            alternate,
            last_variable,
            case_first,
            case_level,
            backwards,
            numeric,
            match_boundaries,
            match_style,
        } = *self;
        let (strength, alternate, case_first) =
            (variant(strength), variant(alternate), variant(case_first));
        let (match_boundaries, match_style) = (variant(match_boundaries), variant(match_style));
        quote!(runtime::layout::Options {
            strength: runtime::Strength::#strength,
            alternate: runtime::Alternate::#alternate,
            last_variable: #last_variable,
            case_first: runtime::CaseFirst::#case_first,
            case_level: #case_level,
            backwards: #backwards,
            numeric: #numeric,
            match_boundaries: runtime::MatchBoundaries::#match_boundaries.required(),
            match_style: runtime::MatchStyle::#match_style,
        })
    }
}

impl Emit for Tables<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let Self { base, overlay, implicit, cache, cells, facts } = *self;
        let (base, overlay, implicit, cache) =
            (base.emit(output), overlay.emit(output), implicit.emit(output), cache.emit(output));
        let (cells, facts) = (output.bytes("cells", cells), facts.emit(output));
        quote!(runtime::layout::Tables {
            base: #base, overlay: #overlay, implicit: #implicit, cache: #cache, cells: #cells,
            facts: #facts
        })
    }
}

impl Emit for &'static Facts<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let Facts {
            groups,
            digits,
            has_ascii_digits,
            numbers,
            mark_tail_classes,
            has_context,
            separates_fields,
            elements_per_byte,
            kept,
            digests: Digests { levels, cases },
        } = **self;
        let (groups, digits, numbers, kept) = (
            groups.emit(output),
            column("digits", digits, output),
            numbers.emit(output),
            kept.emit(output),
        );
        let facts = quote!(runtime::layout::Facts {
            groups: #groups,
            digits: #digits,
            has_ascii_digits: #has_ascii_digits,
            numbers: #numbers,
            mark_tail_classes: #mark_tail_classes,
            has_context: #has_context,
            separates_fields: #separates_fields,
            elements_per_byte: #elements_per_byte,
            kept: #kept,
            digests: runtime::layout::Digests { levels: [#(#levels),*], cases: [#(#cases),*] },
        });
        output.shared(&quote!(runtime::layout::Facts), &facts)
    }
}

impl Emit for Kept {
    fn emit(&self, _: &mut Output) -> TokenStream {
        let Self { strength, case, digits } = *self;
        let strength = variant(strength);
        quote!(runtime::layout::Kept { strength: runtime::Strength::#strength, case: #case, digits: #digits })
    }
}

impl Emit for Groups<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let Self { order, last_variable, first_script, specials_first } = *self;
        let order = order
            .map(|order| output.bytes("reordering", order))
            .map_or_else(|| quote!(None), |order| quote!(Some(#order)));
        quote!(runtime::layout::Groups {
            order: #order,
            last_variable: [#(#last_variable),*],
            first_script: #first_script,
            specials_first: #specials_first,
        })
    }
}

/// The fields of a struct of columns, each with the label that its size is reported under.
macro_rules! columns {
    ($output:ident; $($field:ident: $label:literal),*) => {{
        $(let $field = column($label, $field, $output);)*
        quote!($($field: #$field,)*)
    }};
}

impl Emit for &'static Store<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let Store {
            pages,
            page_runs,
            run_starts,
            payloads,
            patterns,
            minors,
            traits,
            parts,
            segment_serials,
            last_ordered_serial,
            segments_before,
            segment_primaries,
            segment_shifts,
            sources,
            source_edges,
            edge_labels,
        } = **self;
        let columns = columns!(output;
            page_runs: "index",
            payloads: "mappings", patterns: "mappings", minors: "minor weights", traits: "minor weights",
            parts: "decompositions",
            segment_serials: "primary weights", segments_before: "primary weights",
            segment_primaries: "primary weights", segment_shifts: "primary weights",
            sources: "contractions", source_edges: "contractions", edge_labels: "contractions");
        let [pages, run_starts] = [pages, run_starts].map(|table| output.bytes("index", table));
        let store = quote!(runtime::layout::Store {
            #columns pages: #pages, run_starts: #run_starts, last_ordered_serial: #last_ordered_serial
        });
        output.shared(&quote!(runtime::layout::Store), &store)
    }
}

impl Emit for &'static Implicit<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let Implicit { han_firsts, han_lasts, han_places, han_ranks, trimmed, han, unassigned } =
            **self;
        let columns = columns!(output; han_firsts: "Han ranges", han_lasts: "Han ranges", han_places: "Han ranges", han_ranks: "Han order", trimmed: "index");
        let (han, unassigned) = (han.emit(output), unassigned.emit(output));
        output.shared(
            &quote!(runtime::layout::Implicit),
            &quote!(runtime::layout::Implicit { #columns han: #han, unassigned: #unassigned }),
        )
    }
}

impl Emit for Primary {
    fn emit(&self, _: &mut Output) -> TokenStream {
        let bits = Literal::u32_unsuffixed(self.0);
        quote!(runtime::layout::Primary(#bits))
    }
}

fn column(label: &'static str, column: Column<'static>, output: &mut Output) -> TokenStream {
    output.column(label, column)
}

/// The name of a variant without fields.
fn variant(value: impl Debug) -> proc_macro2::Ident {
    format_ident!("{}", format!("{value:?}"))
}
