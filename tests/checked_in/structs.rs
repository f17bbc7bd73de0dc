//! Generated source spells out the structs of SQL and glibc collations. Their tables are too large to
//! keep here, so this names each struct, field and variant as that source does. It must keep compiling.

use precollate_runtime::layout::glibc::{Contractions, Definition, Level, OldStrcoll, Tables};
use precollate_runtime::layout::sql::*;
use precollate_runtime::layout::{Column, PerfectHash};
use precollate_runtime::{GlibcCollation, SqlCollation, SqlView};

const COLUMN: Column = Column { bytes: &[], len: 0, width: 1 };
const HASH: PerfectHash = PerfectHash { seed: 0, slots: 0, pilots: &[] };
const LAYERS: Layers = Layers { base: &[], own: &[] };
const BLOCKS: &[ImplicitBlock] = &[ImplicitBlock { first: 0, last: 0, origin: 0, lead: 0 }];
static MAP: CodeMap = CodeMap { index: &[], deltas: &[] };
static LEVEL: LevelTable = LevelTable {
    pages: &[],
    cells: LAYERS,
    expansions: LAYERS,
    hash: HASH,
    steps: &[],
    detours: &[],
    implicit: ImplicitRule::Fixed(0),
    decomposes_hangul: false,
    has_contexts: false,
    is_optional: false,
    space: 0,
    longest: 0,
};

const _: [ImplicitRule; 2] = [ImplicitRule::Ranges(BLOCKS), ImplicitRule::BmpRanges(BLOCKS)];
const _: ShortWeights = ShortWeights(&[0; 10_240]);
const _: [WeightStringLen; 3] = {
    use WeightStringLen::*;
    [Weights, FewWeights, WeightsUntilCut]
};
const _: [Encoding; 10] = {
    use Encoding::*;
    [DoubleByte(&[]), EucJp, MySqlEucJp, Gb18030, Utf8Bmp, Utf8, Ucs2, Utf16, Utf16Le, Utf32]
};
const _: [SqlOrder; 10] = [
    SqlOrder::CodePoints,
    SqlOrder::Thai,
    SqlOrder::ByteMap(&[0; 256]),
    SqlOrder::Czech(&[]),
    SqlOrder::CzechWords(&[]),
    SqlOrder::General(&MAP),
    SqlOrder::Pinyin(&MAP),
    SqlOrder::MappedCodePoints(&MAP),
    SqlOrder::Codes { compared: &MAP, shown: &MAP },
    SqlOrder::Uca(Uca {
        first: &LEVEL,
        later: const { &[&LEVEL] },
        is_0900: true,
        leftovers: Some(&MAP),
        gb18030_to_unicode: Some(&MAP),
    }),
];

static SQL: SqlCollation = SqlView(SqlDefinition {
    name: "binary",
    id: Some(63),
    charset: "binary",
    encoding: Encoding::Byte,
    conversion: Conversion(&[]),
    order: SqlOrder::Bytes,
    short_weights: None,
    pad_space: false,
    weight_string_len: WeightStringLen::Characters,
    like: None,
    escapes: LikeEscapes { default: 92, empty: 0, overrides_wildcards: true },
    upper: &MAP,
    lower: &MAP,
    fingerprint: 0,
});

static OLD: OldStrcoll = OldStrcoll::new(COLUMN, COLUMN);
const _: Tables = Tables {
    blocks: &[],
    cells: &[],
    contractions: Contractions { hash: HASH, from: COLUMN, code_points: COLUMN, to: COLUMN },
    levels: &[Level { entries: COLUMN, lists: COLUMN, by_position: false, has_backward: false }],
    old_strcoll: Some(&OLD),
    is_first_level_simple: true,
    longest_element: 1,
    key_bytes_per_byte: 1,
};
static GLIBC: GlibcCollation =
    GlibcCollation::from_layout(Definition { tables: None, fingerprint: 0 });

#[test]
fn the_simplest_of_them_order_bytes() {
    assert!(SQL.compare("Z", "a").is_lt() && GLIBC.compare("Z", "a").is_lt());
}
