//! Writes the tables that stand in front of the stores.

use precollate_runtime::layout::{
    Cache, CodePoints, Flat, Pool, Prevowels, RankRange, Ranks, Unranked,
};
use proc_macro2::TokenStream;
use quote::quote;

use crate::emit::{Emit, Output};

impl Emit for Cache<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let (variant, tables) = match self {
            Self::Flat(flat) => (quote!(Flat), flat.emit(output)),
            Self::Ranks(ranks) => (quote!(Ranks), ranks.emit(output)),
        };
        quote!(runtime::layout::Cache::#variant(#tables))
    }
}

impl Emit for &'static Flat<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let Flat {
            near,
            index,
            pools,
            latin_ranks,
            ascii_slots,
            first_bytes,
            jamo,
            han,
            syllables_in_order,
            has_all_syllables,
        } = **self;
        let near = near.map(|block| output.aligned_bytes("flat blocks", block));
        let [base, own] = pools.map(|pool| pool.emit(output));
        let [index, latin_ranks, ascii_slots, first_bytes, jamo] =
            [&index[..], latin_ranks, ascii_slots, first_bytes, jamo]
                .map(|table| output.aligned_bytes("flat index", table));
        let han = han.emit(output);
        let flat = quote!(runtime::layout::Flat {
            near: [#(#near),*],
            index: #index,
            pools: [#base, #own],
            latin_ranks: #latin_ranks,
            ascii_slots: #ascii_slots,
            first_bytes: #first_bytes,
            jamo: #jamo,
            han: #han,
            syllables_in_order: #syllables_in_order,
            has_all_syllables: #has_all_syllables,
        });
        output.shared(&quote!(runtime::layout::Flat), &flat)
    }
}

impl Emit for Pool<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let Self { leads, styles, joinings, elements, hash, edges } = *self;
        let [leads, styles, joinings] =
            [leads, styles, joinings].map(|table| output.aligned_bytes("flat blocks", table));
        let elements = output.aligned_bytes("flat elements", elements);
        let (hash, edges) = (hash.emit(output), output.aligned_bytes("flat contractions", edges));
        quote!(runtime::layout::Pool {
            leads: #leads,
            styles: #styles,
            joinings: #joinings,
            elements: #elements,
            hash: #hash,
            edges: #edges,
        })
    }
}

impl Emit for &'static Ranks<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let Ranks { ascii, first_near, near, ranges, unranked } = **self;
        let near = output.bytes("ranks", near);
        let (ascii, unranked, count) =
            (output.bytes("ranks", ascii), unranked.emit(output), ranges.len());
        let ranges: Vec<TokenStream> = ranges.iter().map(|range| range.emit(output)).collect();
        let ranges =
            output.shared(&quote!([runtime::layout::RankRange; #count]), &quote!([#(#ranges),*]));
        let ranks = quote!(runtime::layout::Ranks { ascii: #ascii, first_near: #first_near, near: #near, ranges: #ranges, unranked: #unranked });
        output.shared(&quote!(runtime::layout::Ranks), &ranks)
    }
}

impl Emit for RankRange<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let Self { first, len, ranks } = *self;
        let ranks = output.bytes("ranks", ranks);
        quote!(runtime::layout::RankRange { first: #first, len: #len, ranks: #ranks })
    }
}

impl Emit for Unranked {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let Self { middles, syllables_in_order, has_all_syllables, prevowels } = *self;
        let prevowels = prevowels.emit(output);
        quote!(runtime::layout::Unranked {
            middles: #middles,
            syllables_in_order: #syllables_in_order,
            has_all_syllables: #has_all_syllables,
            prevowels: #prevowels,
        })
    }
}

impl Emit for Prevowels {
    fn emit(&self, _: &mut Output) -> TokenStream {
        let Self { vowels, consonants } = *self;
        let [vowels, consonants] = [vowels, consonants]
            .map(|CodePoints { first, len }| quote!(runtime::layout::CodePoints { first: #first, len: #len }));
        quote!(runtime::layout::Prevowels { vowels: #vowels, consonants: #consonants })
    }
}
