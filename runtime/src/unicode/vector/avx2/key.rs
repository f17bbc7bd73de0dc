//! Makes keys and their starts from the ids of a text's characters.
//!
//! Each character's [`Spelling`] is stored whole, and the key grows by as many bytes of it as count. The
//! few that are no plain small letters are noted on the way, and give the lower levels:
//!
//! ```text
//! Côte    4F 67 71 53  01    noted: `C` at 0, `ô` at 1
//!         52 B7 0D           two common weights before the circumflex, and two after it
//!         7F 11              a capital, and four common weights
//! ```

use core::num::NonZero;

use super::Kernel;
use super::read::first_lanes;
use crate::Strength;
use crate::unicode::key::minors::{self, END, FULL_RUN, MAX_RUN};
use crate::unicode::layout::{Accents, Alphabet, Spelling, Stretch};

/// Longer keys are left to the scalar path, and so are those of longer texts.
const ROOM: usize = 256;
/// The most characters that can be noted.
const NOTES: usize = 64;

/// A key in the making. It wraps around rather than overflow, and is then of no use.
struct Draft {
    bytes: [u8; ROOM + 4],
    len: usize,
}

impl Draft {
    const EMPTY: Self = Self { bytes: [0; ROOM + 4], len: 0 };

    /// Adds the first `len` of `bytes`.
    #[inline(always)]
    fn push<const M: usize>(&mut self, bytes: [u8; M], len: usize) {
        let rest = self.bytes.get_mut(self.len % ROOM..);
        if let Some(place) = rest.and_then(<[u8]>::first_chunk_mut) {
            *place = bytes;
        }
        self.len += len;
    }

    #[inline(always)]
    fn copy_to(&self, out: &mut [u8]) -> Option<usize> {
        out.get_mut(..self.len)?.copy_from_slice(self.bytes.get(..ROOM)?.get(..self.len)?);
        Some(self.len)
    }

    /// Writes the full runs of `run` common weights, and gives the length of the last.
    #[inline(always)]
    fn push_full_runs(&mut self, mut run: usize) -> u8 {
        while run > MAX_RUN.into() {
            self.push([FULL_RUN], 1);
            // This keeps the compiler from unrolling a loop that hardly ever goes round twice.
            run = core::hint::black_box(run) - usize::from(MAX_RUN);
        }
        run as u8
    }
}

impl Kernel<'_> {
    /// Writes the key of `text` and gives its length, if the alphabet knows it all and it fits.
    #[inline(always)]
    pub(crate) fn write_key(
        self,
        strength: Strength,
        text: &[u8],
        out: &mut [u8],
    ) -> Option<usize> {
        if strength == Strength::Tertiary && text.first().is_some_and(u8::is_ascii) {
            let ascii = self.avx2.run(
                #[inline(always)]
                |kernel: Self, text, out| kernel.ascii_key(text, out),
                (self, text, &mut *out),
            );
            if ascii.is_some() {
                return ascii;
            }
        }
        self.avx2.run(
            #[inline(always)]
            |(kernel, strength): (Self, _), text, out| kernel.key(strength, text, out),
            ((self, strength), text, out),
        )
    }

    /// The first level of a short text whose bytes all have [slots](Alphabet::SLOTS), and then zeros; and
    /// a bit for each capital.
    #[inline(always)]
    fn slots(self, text: &[u8]) -> Option<([u8; 32], u32)> {
        let (avx2, bytes) = (self.avx2, self.avx2.start_of(text));
        if bytes.bits() != 0 || text.len() > 32 {
            return None;
        }
        let slots = self.look_up(Alphabet::SLOTS, bytes.wrapping_sub(avx2.splat(b' ')));
        let capitals = bytes.wrapping_sub(avx2.splat(b'A')).is_at_most(avx2.splat(b'Z' - b'A'));
        (slots.equals(avx2.splat(0)).bits() & first_lanes(text.len()) == 0)
            .then_some((slots.to_array(), capitals.bits()))
    }

    #[inline(always)]
    fn ascii_key(self, text: &[u8], out: &mut [u8]) -> Option<usize> {
        let (slots, mut capitals) = self.slots(text)?;
        let (mut key, count) = (Draft::EMPTY, text.len() as u8);
        key.push(slots, text.len());
        key.push([END], 1);
        self.push_level(&mut key, 0, core::iter::empty(), count)?;
        let capital = self.spelling(b'A' - Alphabet::BEFORE_ASCII)?.accents();
        let notes = core::iter::from_fn(|| {
            let number = NonZero::new(capitals)?.trailing_zeros();
            capitals &= capitals - 1;
            Some([number as u8, capital])
        });
        self.push_level(&mut key, 1, notes, count)?;
        key.copy_to(out)
    }

    /// Fills `start` with the first level of the key of `text`, and then zeros, if the alphabet knows
    /// all of the text.
    #[inline(always)]
    pub(crate) fn write_start(self, text: &[u8], start: &mut [u8]) -> Option<()> {
        self.avx2.run(
            #[inline(always)]
            |kernel: Self, text: &[u8], start: &mut [u8]| {
                if text.first().is_some_and(u8::is_ascii)
                    && let Some((slots, _)) = kernel.slots(text)
                {
                    start.copy_from_slice(slots.get(..start.len())?);
                    return Some(());
                }
                // The scalar path reads no further than it must.
                if text.len() > 6 * start.len() {
                    return None;
                }
                let (mut key, mut highest) = (Draft::EMPTY, 0);
                kernel.push_primaries(
                    &mut key,
                    text,
                    #[inline(always)]
                    |it| highest = highest.max(it.accents()),
                )?;
                key.push([0; 4], 0);
                start.copy_from_slice(key.bytes.get(..start.len())?);
                (highest != Spelling::UNKNOWN && key.len < ROOM).then_some(())
            },
            (self, text, start),
        )
    }

    /// Writes the first level, and shows `note` each character.
    #[inline(always)]
    fn push_primaries(
        self,
        key: &mut Draft,
        mut text: &[u8],
        mut note: impl FnMut(Spelling),
    ) -> Option<()> {
        while !text.is_empty() {
            let (ids, mut taken) = self.read(text)?;
            text = text.get(NonZero::new(taken)?.ilog2() as usize + 1..)?;
            while taken != 0 {
                let spelling = self.spelling(*ids.get(taken.trailing_zeros() as usize)?)?;
                key.push(spelling.0, spelling.primary_len());
                note(spelling);
                taken &= taken - 1;
            }
        }
        Some(())
    }

    #[inline(always)]
    fn key(self, strength: Strength, text: &[u8], out: &mut [u8]) -> Option<usize> {
        if text.len() >= ROOM || strength > Strength::Tertiary {
            return None;
        }
        let mut key = Draft::EMPTY;
        // The number of each character that is noted, and the index of its accents.
        let (mut notes, mut noted, mut count) = ([[0; 2]; NOTES], 0, 0u8);
        self.push_primaries(
            &mut key,
            text,
            #[inline(always)]
            |spelling| {
                notes
                    .get_mut(noted % NOTES)
                    .into_iter()
                    .for_each(|note| *note = [count, spelling.accents()]);
                noted += usize::from(spelling.accents() != Spelling::PLAIN);
                count = count.wrapping_add(1);
            },
        )?;
        let notes = notes.get(..noted).filter(|notes| notes.len() < NOTES)?;
        self.check(notes)?;
        if strength >= Strength::Secondary {
            key.push([END], 1);
            self.push_level(&mut key, 0, notes.iter().copied(), count)?;
        }
        if strength >= Strength::Tertiary {
            self.push_level(&mut key, 1, notes.iter().copied(), count)?;
        }
        key.copy_to(out)
    }

    /// Fails if a character cannot be spelt, or is a mark that does not weigh as it would alone.
    #[inline(always)]
    fn check(self, notes: &[[u8; 2]]) -> Option<()> {
        let (mut next, mut class) = (0, 0);
        for &[number, index] in notes {
            let &[[.., own_class], [.., tolerates]] = self.accents(index)?;
            if (index == Spelling::UNKNOWN) | (number == next) & (class > tolerates) {
                return None;
            }
            (next, class) = (number.wrapping_add(1), own_class);
        }
        Some(())
    }

    /// Writes a lower level of a text of `count` characters.
    #[inline(always)]
    fn push_level(
        self,
        key: &mut Draft,
        level: usize,
        notes: impl Iterator<Item = [u8; 2]>,
        count: u8,
    ) -> Option<()> {
        let (mut next, mut run) = (0, 0);
        for [number, index] in notes {
            let stretch = Stretch::from_bytes(self.accents(index)?.get(level)?);
            run += usize::from(number.wrapping_sub(next)) + usize::from(stretch.before);
            let last_run = key.push_full_runs(run);
            let ends_run = stretch.len != 0;
            let byte = minors::run_before(last_run, stretch.is_lower);
            key.push([byte], usize::from(ends_run & (last_run != 0)));
            key.push(stretch.bytes, stretch.len.into());
            run = core::hint::select_unpredictable(ends_run, stretch.after, last_run).into();
            next = number.wrapping_add(1);
        }
        let last_run = key.push_full_runs(run + usize::from(count.wrapping_sub(next)));
        key.push([minors::run_before_end(last_run)], 1);
        Some(())
    }

    #[inline(always)]
    fn spelling(self, id: u8) -> Option<Spelling> {
        let spellings = self.alphabet.part(Alphabet::SPELLINGS).as_chunks().0;
        spellings.get(usize::from(id)).copied().map(Spelling)
    }
}

impl<'a> Kernel<'a> {
    #[inline(always)]
    fn accents(self, index: u8) -> Option<&'a [[u8; 8]; 2]> {
        let halves = self.alphabet.part(Alphabet::ACCENTS).as_chunks().0;
        halves.as_chunks().0.get(usize::from(index) % Accents::COUNT)
    }
}
