//! The tables of MySQL's `gb18030`. They are large, so each is recorded as its difference from one
//! that ships anyway. `data/mysql/README.md` describes them.

use std::sync::LazyLock;

use precollate_runtime::layout::sql::{Code, CodeMap, Gb18030, PINYIN_ORIGIN};

use super::code_map;
use super::data::{self, Recording};
use crate::packed::SHIPPED;

const FIRST_SUPPLEMENTARY: u32 = 0x1_0000;

/// The code of each code point of the BMP. Most are those of GBK, and the surrogates have none.
static FROM_BMP: LazyLock<Vec<Option<Code>>> = LazyLock::new(|| {
    let gbk = data::conversion("gbk").expect("it is recorded");
    let changes = data::table(Recording::ChangesFromGbk, "gb18030").expect("they are recorded");
    let mut codes = vec![None; FIRST_SUPPLEMENTARY as usize];
    for &(point, code) in gbk.iter().chain(&changes) {
        codes[point as usize] = Some(Code(code));
    }
    codes
});

/// The code of a code point.
fn from_unicode(point: u32) -> Option<Code> {
    match point.checked_sub(FIRST_SUPPLEMENTARY) {
        Some(offset) => Some(Code(Gb18030::FIRST_SUPPLEMENTARY + offset)),
        None => FROM_BMP[point as usize],
    }
}

/// Each code point of the BMP that has a code, with that code.
pub(super) fn bmp_codes() -> impl Iterator<Item = (u32, u32)> {
    (0..).zip(&*FROM_BMP).filter_map(|(point, code)| Some((point, code.as_ref()?.0)))
}

/// The code point of each character of the BMP.
pub(super) fn to_unicode() -> &'static CodeMap<'static> {
    static MAP: LazyLock<&CodeMap> =
        LazyLock::new(|| pack(bmp_codes().map(|(point, code)| (code, point))));
    &MAP
}

/// The weights of `gb18030_chinese_ci`: ideographs go by pinyin, and the rest as in upper case.
pub(super) fn pinyin() -> &'static CodeMap<'static> {
    static MAP: LazyLock<&CodeMap> = LazyLock::new(|| {
        let table =
            |recording| data::table(recording, "gb18030_chinese_ci").expect("it is recorded");
        let listed = data::chinese_ideographs();
        let ideographs = table(Recording::Pinyin).into_iter().filter_map(|(place, listed_at)| {
            Some((from_unicode(listed[listed_at as usize].into())?.0, PINYIN_ORIGIN + place))
        });
        pack(table(Recording::Upper).into_iter().chain(ideographs))
    });
    &MAP
}

/// Packs pairs that come in any order. In an unoptimised build, this is much quicker than a sort.
fn pack(pairs: impl Iterator<Item = (u32, u32)>) -> &'static CodeMap<'static> {
    let mut blocks: Vec<Vec<(u32, u32)>> = Vec::new();
    for pair in pairs {
        let block = pair.0 as usize / CodeMap::BLOCK;
        if block >= blocks.len() {
            blocks.resize(block + 1, Vec::new());
        }
        blocks[block].push(pair);
    }
    code_map::pack(&SHIPPED, &blocks.concat())
}
