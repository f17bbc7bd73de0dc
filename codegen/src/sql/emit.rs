//! Writes a SQL collation as Rust source.

use precollate_runtime::SqlCollation;
use precollate_runtime::layout::sql::{
    CodeMap, Encoding, ImplicitBlock, ImplicitRule, Layers, LevelTable, LikeEscapes, ShortWeights,
    SqlDefinition, SqlOrder, Uca,
};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use crate::emit::{Emit, Output};

impl Emit for SqlCollation {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let SqlDefinition {
            name,
            id,
            charset,
            encoding,
            order,
            short_weights,
            pad_space,
            weight_string_len,
            like,
            escapes: LikeEscapes { default, empty, overrides_wildcards },
            upper,
            lower,
            fingerprint,
        } = self.0;
        let id = id.map_or_else(|| quote!(None), |id| quote!(Some(#id)));
        let (encoding, order) = (encoding.emit(output), order.emit(output));
        let (like, upper, lower) = (like.emit(output), upper.emit(output), lower.emit(output));
        let short_weights = short_weights.emit(output);
        let weight_string_len = format_ident!("{}", format!("{weight_string_len:?}"));
        quote!(runtime::SqlView(runtime::layout::sql::SqlDefinition {
            name: #name, id: #id, charset: #charset, encoding: #encoding, order: #order,
            short_weights: #short_weights, pad_space: #pad_space,
            weight_string_len: runtime::layout::sql::WeightStringLen::#weight_string_len,
            like: #like,
            escapes: runtime::layout::sql::LikeEscapes {
                default: #default, empty: #empty, overrides_wildcards: #overrides_wildcards,
            },
            upper: #upper, lower: #lower, fingerprint: #fingerprint,
        }))
    }
}

impl Emit for Encoding<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        if let Self::DoubleByte(classes) = self {
            let classes = output.bytes("character set", classes);
            return quote!(runtime::layout::sql::Encoding::DoubleByte(#classes));
        }
        let variant = format_ident!("{}", format!("{self:?}"));
        quote!(runtime::layout::sql::Encoding::#variant)
    }
}

impl Emit for SqlOrder<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let variant = match *self {
            Self::Bytes => quote!(Bytes),
            Self::CodePoints => quote!(CodePoints),
            Self::Thai => quote!(Thai),
            Self::ByteMap(weights) => with_weights("ByteMap", weights, output),
            Self::Czech(weights) => with_weights("Czech", weights, output),
            Self::CzechWords(weights) => with_weights("CzechWords", weights, output),
            Self::General(map) => with_map("General", map, output),
            Self::Pinyin(map) => with_map("Pinyin", map, output),
            Self::MappedCodePoints(map) => with_map("MappedCodePoints", map, output),
            Self::Codes { compared, shown } => {
                let (compared, shown) = (compared.emit(output), shown.emit(output));
                quote!(Codes { compared: #compared, shown: #shown })
            }
            Self::Uca(Uca { first, later, is_0900, leftovers, gb18030_to_unicode }) => {
                let (first, to_unicode) = (first.emit(output), gb18030_to_unicode.emit(output));
                let leftovers = leftovers.emit(output);
                let later = later.iter().map(|table| table.emit(output));
                quote!(Uca(runtime::layout::sql::Uca {
                    first: #first, later: &[#(#later),*], is_0900: #is_0900,
                    leftovers: #leftovers, gb18030_to_unicode: #to_unicode,
                }))
            }
        };
        quote!(runtime::layout::sql::SqlOrder::#variant)
    }
}

fn with_weights(variant: &str, weights: &'static [u8], output: &mut Output) -> TokenStream {
    let (variant, weights) = (format_ident!("{variant}"), output.bytes("weights", weights));
    quote!(#variant(#weights))
}

fn with_map(variant: &str, map: &'static CodeMap<'static>, output: &mut Output) -> TokenStream {
    let (variant, map) = (format_ident!("{variant}"), map.emit(output));
    quote!(#variant(#map))
}

impl Emit for ShortWeights<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let bytes = output.once(self.0, |output| output.bytes("short weights", self.0));
        quote!(runtime::layout::sql::ShortWeights(#bytes))
    }
}

impl Emit for &'static CodeMap<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        output.once(*self, |output| {
            let CodeMap { index, deltas } = **self;
            let (index, deltas) = (output.bytes("map index", index), output.bytes("maps", deltas));
            let kind = quote!(runtime::layout::sql::CodeMap);
            output.shared(&kind, &quote!(#kind { index: #index, deltas: #deltas }))
        })
    }
}

impl Emit for &'static LevelTable<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        output.once(*self, |output| {
            let LevelTable {
                pages,
                cells,
                expansions,
                hash,
                steps,
                detours,
                implicit,
                decomposes_hangul,
                has_contexts,
                is_optional,
                space,
                longest,
            } = **self;
            let pages = output.bytes("page index", pages);
            let cells = layers("weights", cells, output);
            let expansions = layers("expansions", expansions, output);
            let (hash, implicit) = (hash.emit(output), implicit.emit(output));
            let steps = output.bytes("contractions", steps);
            let detours = output.bytes("prefix bounds", detours);
            let kind = quote!(runtime::layout::sql::LevelTable);
            let value = quote!(#kind {
                pages: #pages, cells: #cells, expansions: #expansions, hash: #hash, steps: #steps,
                detours: #detours, implicit: #implicit, decomposes_hangul: #decomposes_hangul,
                has_contexts: #has_contexts, is_optional: #is_optional, space: #space,
                longest: #longest,
            });
            output.shared(&kind, &value)
        })
    }
}

fn layers(
    label: &'static str,
    Layers { base, own }: Layers<'static>,
    output: &mut Output,
) -> TokenStream {
    let (base, own) = (output.bytes(label, base), output.bytes(label, own));
    quote!(runtime::layout::sql::Layers { base: #base, own: #own })
}

impl Emit for ImplicitRule<'static> {
    fn emit(&self, output: &mut Output) -> TokenStream {
        let (variant, ranges) = match *self {
            Self::Fixed(weight) => {
                return quote!(runtime::layout::sql::ImplicitRule::Fixed(#weight));
            }
            Self::Ranges(ranges) => (quote!(Ranges), ranges),
            Self::BmpRanges(ranges) => (quote!(BmpRanges), ranges),
        };
        let (kind, len) = (quote!(runtime::layout::sql::ImplicitBlock), ranges.len());
        let ranges = ranges.iter().map(|&ImplicitBlock { first, last, origin, lead }| {
            quote!(#kind { first: #first, last: #last, origin: #origin, lead: #lead })
        });
        let ranges = output.shared(&quote!([#kind; #len]), &quote!([#(#ranges),*]));
        quote!(runtime::layout::sql::ImplicitRule::#variant(#ranges))
    }
}
