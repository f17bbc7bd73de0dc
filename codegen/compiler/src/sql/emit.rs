//! Writes a SQL collation as Rust source. Each struct is destructured, so that no field is forgotten.

use precollate_runtime::SqlView;
use precollate_runtime::layout::sql::{
    CodeMap, Encoding, ImplicitBlock, ImplicitRule, Layers, LevelTable, LikeEscapes, ShortWeights,
    SqlDefinition, SqlOrder, Uca,
};

use crate::emit::{Emit, Output, lasting, literal};

/// An item of the runtime's layout.
fn path(name: &str) -> String {
    format!("runtime::layout::sql::{name}")
}

impl Emit for SqlView<'_> {
    fn emit(&self, output: &mut Output) -> String {
        let SqlDefinition {
            name,
            id,
            charset,
            encoding,
            conversion,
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
        let [name, charset] = [name, charset].map(|text| format!("\"{}\"", text.escape_default()));
        let (id, encoding, order) = (format!("{id:?}"), encoding.emit(output), order.emit(output));
        let (like, upper, lower) = (like.emit(output), upper.emit(output), lower.emit(output));
        let conversion = path(&format!("Conversion({})", output.bytes("conversion", conversion.0)));
        let short_weights = short_weights.emit(output);
        let weight_string_len = path(&format!("WeightStringLen::{weight_string_len:?}"));
        let escapes = literal!(path("LikeEscapes"); default, empty, overrides_wildcards);
        let definition = literal!(path("SqlDefinition");
            name, id, charset, encoding, conversion, order, short_weights, pad_space,
            weight_string_len, like, escapes, upper, lower, fingerprint);
        format!("runtime::SqlView({definition})")
    }
}

impl Emit for Encoding<'_> {
    fn emit(&self, output: &mut Output) -> String {
        path(&match self {
            Self::DoubleByte(classes) => {
                format!("Encoding::DoubleByte({})", output.bytes("character set", classes))
            }
            _ => format!("Encoding::{self:?}"),
        })
    }
}

impl Emit for SqlOrder<'_> {
    fn emit(&self, output: &mut Output) -> String {
        let variant = match *self {
            Self::Bytes | Self::CodePoints | Self::Thai => format!("{self:?}"),
            Self::ByteMap(weights) => format!("ByteMap({})", output.bytes("weights", weights)),
            Self::Czech(weights) => format!("Czech({})", output.bytes("weights", weights)),
            Self::CzechWords(weights) => {
                format!("CzechWords({})", output.bytes("weights", weights))
            }
            Self::General(map) => format!("General({})", map.emit(output)),
            Self::Pinyin(map) => format!("Pinyin({})", map.emit(output)),
            Self::MappedCodePoints(map) => format!("MappedCodePoints({})", map.emit(output)),
            Self::Codes { compared, shown } => {
                let (compared, shown) = (compared.emit(output), shown.emit(output));
                literal!("Codes"; compared, shown)
            }
            Self::Uca(Uca { first, later, is_0900, leftovers, gb18030_to_unicode }) => {
                let (first, leftovers) = (first.emit(output), leftovers.emit(output));
                let gb18030_to_unicode = gb18030_to_unicode.emit(output);
                let later = Vec::from_iter(later.iter().map(|table| table.emit(output)));
                let later = lasting(&format!("&[{}]", later.join(", ")));
                let uca =
                    literal!(path("Uca"); first, later, is_0900, leftovers, gb18030_to_unicode);
                format!("Uca({uca})")
            }
        };
        path(&format!("SqlOrder::{variant}"))
    }
}

impl Emit for ShortWeights<'_> {
    fn emit(&self, output: &mut Output) -> String {
        path(&format!("ShortWeights({})", output.bytes("short weights", self.0)))
    }
}

impl Emit for &CodeMap<'_> {
    fn emit(&self, output: &mut Output) -> String {
        let CodeMap { index, deltas } = **self;
        let (index, deltas) = (output.bytes("map index", index), output.bytes("maps", deltas));
        output.shared(&path("CodeMap"), &literal!(path("CodeMap"); index, deltas))
    }
}

impl Emit for &LevelTable<'_> {
    fn emit(&self, output: &mut Output) -> String {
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
        let value = literal!(path("LevelTable");
            pages, cells, expansions, hash, steps, detours, implicit, decomposes_hangul, has_contexts,
            is_optional, space, longest);
        output.shared(&path("LevelTable"), &value)
    }
}

fn layers(label: &'static str, Layers { base, own }: Layers, output: &mut Output) -> String {
    let (base, own) = (output.bytes(label, base), output.bytes(label, own));
    literal!(path("Layers"); base, own)
}

impl Emit for ImplicitRule<'_> {
    fn emit(&self, output: &mut Output) -> String {
        let (variant, ranges) = match *self {
            Self::Fixed(weight) => return path(&format!("ImplicitRule::Fixed({weight})")),
            Self::Ranges(ranges) => ("Ranges", ranges),
            Self::BmpRanges(ranges) => ("BmpRanges", ranges),
        };
        let (kind, len) = (path("ImplicitBlock"), ranges.len());
        let ranges = ranges.iter().map(|&ImplicitBlock { first, last, origin, lead }| {
            literal!(kind; first, last, origin, lead)
        });
        let ranges = format!("[{}]", Vec::from_iter(ranges).join(", "));
        let ranges = output.shared(&format!("[{kind}; {len}]"), &ranges);
        path(&format!("ImplicitRule::{variant}({ranges})"))
    }
}
