//! Gives the characters beyond ASCII their ids, in the rows that [`Alphabet`] describes.

use std::collections::BTreeMap;

use precollate_runtime::layout::Alphabet;

use super::bytes::Bytes;

const FIRST_ID: usize = 0x80 - Alphabet::BEFORE_ASCII as usize;
const ROWS: usize = 16;

/// The first and the last character of each row, by their code point without its last four bits.
#[derive(Clone, Default)]
pub(super) struct Rows(BTreeMap<u32, [u32; 2]>);

/// The rows whose characters differ only in their last byte. They take places next to each other.
struct Page {
    first_row: u32,
    rows: usize,
}

impl Rows {
    /// Takes in a character, and those between it and the others of its row, if there is room.
    pub(super) fn try_add(&mut self, code_point: u32) -> bool {
        let key = code_point / 16;
        let before = self.0.get(&key).copied();
        let [first, last] = before.unwrap_or([code_point; 2]);
        self.0.insert(key, [first.min(code_point), last.max(code_point)]);
        let fits = self.ids() <= 256 && (before.is_some() || self.have_places());
        match before {
            _ if fits => {}
            Some(row) => _ = self.0.insert(key, row),
            None => _ = self.0.remove(&key),
        }
        fits
    }

    /// The number of ids that are taken.
    fn ids(&self) -> usize {
        FIRST_ID + self.0.values().map(|[first, last]| (last - first) as usize + 1).sum::<usize>()
    }

    fn have_places(&self) -> bool {
        let pages = self.pages();
        let hashes = pages.iter().fold(0u16, |hashes, page| hashes | 1 << page.hash());
        hashes.count_ones() as usize == pages.len()
            && pages.iter().map(|page| page.rows).sum::<usize>() <= ROWS
    }

    fn pages(&self) -> Vec<Page> {
        let rows: Vec<u32> = self.0.keys().copied().collect();
        let page = |rows: &[u32]| Page {
            first_row: rows[0],
            rows: (rows[rows.len() - 1] - rows[0]) as usize + 1,
        };
        rows.chunk_by(|a, b| a / 4 == b / 4).map(page).collect()
    }

    /// Writes the tables of rows, and gives the id of each character, ASCII included.
    pub(super) fn write(&self, bytes: &mut Bytes) -> BTreeMap<u32, u8> {
        let mut ids: BTreeMap<u32, u8> =
            (b' '..0x80).map(|byte| (byte.into(), byte - Alphabet::BEFORE_ASCII)).collect();
        // No UTF-8 has this byte, so a place without a row matches none.
        bytes.of(Alphabet::PREVIOUS).fill(0xFF);
        let mut places = 0..ROWS;
        for page in self.pages() {
            for (row, place) in (page.first_row..).take(page.rows).zip(&mut places) {
                let Some(&[first, last]) = self.0.get(&row) else { continue };
                let [lead, previous, lowest] = last_three_bytes(first);
                bytes.of(Alphabet::BASES)[page.hash()] = (place as u8).wrapping_sub(lowest >> 4);
                bytes.of(Alphabet::LEADS)[place] = lead;
                bytes.of(Alphabet::PREVIOUS)[place] = previous;
                bytes.of(Alphabet::LOWEST)[place] = lowest;
                bytes.of(Alphabet::SPANS)[place] = (last - first) as u8;
                bytes.of(Alphabet::FIRST_IDS)[place] = ids.len() as u8 + 1;
                for code_point in first..=last {
                    ids.insert(code_point, ids.len() as u8 + 1);
                }
            }
        }
        ids
    }
}

impl Page {
    /// The low four bits of its characters' last byte but one.
    fn hash(&self) -> usize {
        self.first_row as usize / 4 % 16
    }
}

/// The UTF-8 of a character of the first plane, after zeros if it is shorter.
pub(super) fn last_three_bytes(code_point: u32) -> [u8; 3] {
    let [high, middle, low] = [12, 6, 0].map(|shift| (code_point >> shift) as u8 & 0x3F);
    match code_point {
        ..0x80 => [0, 0, code_point as u8],
        0x80..0x800 => [0, 0xC0 | middle, 0x80 | low],
        _ => [0xE0 | high, 0x80 | middle, 0x80 | low],
    }
}
