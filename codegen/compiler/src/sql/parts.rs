//! A collation without its name, and how it gets one.

use precollate_ldml::Rule;
use precollate_runtime::SqlView;
use precollate_runtime::layout::sql::{
    CodeMap, Encoding, LikeEscapes, SqlDefinition, SqlOrder, Uca, WeightStringLen,
};

use super::catalog::Vendor;
use super::short_weights::LazyShortWeights;
use super::uca::{PackedLevel, UcaVersion};
use super::{charset, fingerprint};
use crate::packed::Arena;

/// The tables of a collation.
#[derive(Clone, Copy)]
pub(super) struct Parts<'a> {
    pub(super) order: SqlOrder<'a>,
    /// The digest of each level of a UCA collation, or of the map of another.
    pub(super) digests: &'a [u64],
    pub(super) short_weights: &'a LazyShortWeights,
    pub(super) like: Option<&'a CodeMap<'a>>,
    pub(super) case: CaseMaps<'a>,
    /// The rules of a built-in language.
    pub(super) rules: &'a [Rule],
}

/// `UPPER` and `LOWER`.
#[derive(Clone, Copy)]
pub(super) struct CaseMaps<'a> {
    pub(super) upper: &'a CodeMap<'a>,
    pub(super) lower: &'a CodeMap<'a>,
}

/// What a server's list of collations says of one.
pub(super) struct Identity<'a> {
    pub(super) vendor: Vendor,
    pub(super) name: &'a str,
    pub(super) id: Option<u32>,
    pub(super) charset: &'a str,
    pub(super) pad_space: bool,
}

impl<'a> Parts<'a> {
    pub(super) fn new(arena: &'a Arena, order: SqlOrder<'a>, case: CaseMaps<'a>) -> Self {
        let digests = arena.list(fingerprint::of_map(order).into_iter().collect());
        let short_weights = arena.keep(LazyShortWeights::default());
        Self { order, digests, short_weights, like: None, case, rules: &[] }
    }

    /// A UCA collation, from its first level and the others that count.
    pub(super) fn of_levels(
        arena: &'a Arena,
        first: PackedLevel<'a>,
        later: &[PackedLevel<'a>],
        version: UcaVersion,
        case: CaseMaps<'a>,
    ) -> Self {
        let digests = std::iter::once(&first).chain(later).map(|level| level.digest);
        let uca = Uca {
            first: first.table,
            later: arena.list(later.iter().map(|level| level.table).collect()),
            is_0900: version == UcaVersion::V900,
            leftovers: first.leftovers,
            gb18030_to_unicode: None,
        };
        let (digests, short_weights) = (arena.list(digests.collect()), first.short_weights);
        Self { order: SqlOrder::Uca(uca), digests, short_weights, like: None, case, rules: &[] }
    }

    pub(super) fn named(self, identity: Identity<'a>) -> SqlView<'a> {
        let Self { order, digests, short_weights, like, case: CaseMaps { upper, lower }, rules: _ } =
            self;
        let Identity { vendor, name, id, charset, pad_space } = identity;
        let encoding = match (charset::encoding(charset), vendor) {
            (Encoding::EucJp, Vendor::MySql) => Encoding::MySqlEucJp,
            (encoding, _) => encoding,
        };
        let weight_string_len = match vendor {
            Vendor::MySql => WeightStringLen::Characters,
            _ if name.ends_with("_thai_520_w2") && !encoding.is_utf8() => {
                WeightStringLen::FewWeights
            }
            // Only the newer releases have these aliases.
            _ if name.contains("_0900_") => WeightStringLen::WeightsUntilCut,
            Vendor::MariaDb => WeightStringLen::Weights,
        };
        SqlView(SqlDefinition {
            name,
            id,
            charset,
            encoding,
            conversion: charset::conversion(charset),
            order,
            short_weights: short_weights.get(encoding, order),
            pad_space,
            weight_string_len,
            like,
            escapes: escapes(vendor, charset),
            upper,
            lower,
            fingerprint: fingerprint::of_collation(charset, encoding, order, pad_space, digests),
        })
    }
}

fn escapes(vendor: Vendor, charset: &str) -> LikeEscapes {
    match vendor {
        Vendor::MySql => LikeEscapes { default: b'\\', empty: 0, overrides_wildcards: true },
        Vendor::MariaDb => LikeEscapes {
            // What the backslash is converted to.
            default: if charset == "swe7" { b'?' } else { b'\\' },
            empty: if charset == "binary" { 0 } else { b'\\' },
            overrides_wildcards: false,
        },
    }
}

/// The order in which each byte has the weight that is given for it.
pub(super) fn byte_map(arena: &Arena, weights: [u8; 256]) -> SqlOrder<'_> {
    if weights.into_iter().eq(0..=u8::MAX) {
        SqlOrder::Bytes
    } else {
        SqlOrder::ByteMap(arena.keep(weights))
    }
}
