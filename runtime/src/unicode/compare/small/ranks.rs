//! Compares the first level of two texts by their [`Rank`]s, in the small layout.
//!
//! It is `letters` for a device, where flash counts and a branch is cheap. It skips
//! what the texts share, and reads ranks from there until two differ:
//!
//! ```text
//! s u c h o
//! s u c u k     under `cs`, `h` is a tail, and so may belong with what was skipped. Reading backs
//!       ^       up over the head `c`, which does contract, and the stores take over from there.
//! ```
//!
//! Without a tail at that place, the ranks decide at once. The generator's `pack::ranks` takes them
//! from the same proofs as leads.
//!
//! A 64-bit processor has memory to spare and pays more for a branch, so there this module takes
//! more code to go faster.

use core::cmp::Ordering;

use crate::text::difference::common_prefix;
use crate::text::{Text, Unit};
use crate::unicode::compare::levels::Starts;
use crate::unicode::layout::{Flags, Rank, Ranks};
use crate::unicode::setup::Setup;

/// Skips what two texts share, and compares the ranks after that.
#[inline(always)]
pub(super) fn glance<U: Unit>(setup: &Setup, ranks: &Ranks, a: &[U], b: &[U]) -> Verdict {
    let shared = match cfg!(target_pointer_width = "64") {
        true => common_prefix(a, b),
        false => a.iter().zip(b).take_while(|(x, y)| x == y).count(),
    };
    let mut start = U::shared_start(a, b, shared);
    // A tail right after what was skipped may belong with it.
    let mut suspect = if start == 0 { Flags::NONE } else { Flags::TAIL };
    let starts = loop {
        let (mut reader_a, mut reader_b) =
            (RankReader { text: a, at: start }, RankReader { text: b, at: start });
        let verdict = first_level(
            #[inline(always)]
            || {
                let starts = [reader_a.at, reader_b.at];
                let x = reader_a.next(setup, ranks, suspect);
                let y = reader_b.next(setup, ranks, suspect);
                if x != Rank::UNKNOWN && y != Rank::UNKNOWN {
                    suspect = Flags::NONE;
                }
                (starts, [x, y])
            },
        );
        match verdict {
            Verdict::Decided(order) => return Verdict::Decided(order),
            Verdict::Open(starts) if suspect == Flags::NONE => break starts,
            // The first character may belong with what was skipped, so back up and read once more.
            Verdict::Open(_) => (start, suspect) = (back_up(setup, ranks, a, start), Flags::NONE),
        }
    };
    let are_same = shared == a.len() && shared == b.len();
    if are_same { Verdict::Decided(Ordering::Equal) } else { Verdict::Open(starts) }
}

/// What a look at the first level has found.
pub(in crate::unicode::compare) enum Verdict {
    Decided(Ordering),
    /// The primaries before these places are equal.
    Open(Starts),
}

/// Compares ranks until two differ, or no longer tell all. `next` gives a rank of each text, after the
/// places that it read them from.
#[inline(always)]
pub(in crate::unicode::compare) fn first_level(
    mut next: impl FnMut() -> (Starts, [Rank; 2]),
) -> Verdict {
    loop {
        let (starts, [x, y]) = next();
        if x == Rank::UNKNOWN || y == Rank::UNKNOWN {
            return Verdict::Open(starts);
        }
        if x.place() != y.place() {
            return Verdict::Decided(x.place().cmp(&y.place()));
        }
        if x.is_vague() || y.is_vague() {
            return Verdict::Open(starts);
        }
    }
}

/// The last place up to `at` that is after a character which no contraction, number or run of marks
/// goes on from.
#[inline(always)]
fn back_up<U: Unit>(setup: &Setup, ranks: &Ranks, text: &[U], mut at: usize) -> usize {
    while let Some(last) = at.checked_sub(1) {
        let start = U::shared_start(text, &[], last);
        let (rank, end) = text.rank_at(ranks, start);
        let is_closed = match setup.rare.unranked {
            Some(unranked) if rank == Rank::UNKNOWN => {
                (unranked.is_closed)(setup, ranks, &U::text(text), start)
            }
            _ if rank.group() > setup.floor.group() => !rank.has(Flags::HEAD),
            // A digit is in the group of the floor, or has no rank.
            _ if setup.options.numeric
                && (rank.is_vague() || rank.group() == setup.floor.group()) =>
            {
                false
            }
            // It may be a mark, and every mark is a tail.
            _ => !rank.has(Flags::HEAD | Flags::TAIL),
        };
        // In ill-formed text, the character at `start` may end sooner.
        if is_closed && end == at {
            break;
        }
        at = start;
    }
    at
}

/// Comes before every letter. It is vague, since texts that end together may differ at other levels.
const END: Rank = Rank::new(0, 7, Flags::NONE).vague();

/// Reads the ranks of a text.
pub(in crate::unicode::compare) struct RankReader<'a, T: ?Sized> {
    pub(in crate::unicode::compare) text: &'a T,
    pub(in crate::unicode::compare) at: usize,
}

impl<T: Ranked + ?Sized> RankReader<'_, T> {
    /// The rank of the next character that counts at the first level, or [`END`]. It is
    /// [`Rank::UNKNOWN`] if only the stores can tell, or if a character has a `suspect` flag.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(in crate::unicode::compare) fn next(
        &mut self,
        setup: &Setup,
        ranks: &Ranks,
        suspect: Flags,
    ) -> Rank {
        loop {
            let rank;
            (rank, self.at) = self.text.rank_at_inline(ranks, self.at);
            let next_is_tail = || self.text.rank_at(ranks, self.at).0.has(Flags::TAIL);
            if rank.has(suspect) || rank.has(Flags::HEAD) && next_is_tail() {
                return Rank::UNKNOWN;
            }
            if rank.group() > setup.floor.group() {
                return rank;
            }
            // Only under numeric ordering is the floor above what is shifted. It is then the digits' group.
            if rank.group() > setup.variable_top.group() {
                return if rank.group() < setup.floor.group() { rank } else { Rank::UNKNOWN };
            }
            if rank.is_vague() {
                return Rank::UNKNOWN;
            }
        }
    }
}

/// A text whose characters have ranks.
pub(crate) trait Ranked {
    /// [`Self::rank_at`] for the one caller that reads every character.
    fn rank_at_inline(&self, ranks: &Ranks, at: usize) -> (Rank, usize);

    /// The rank of the character at `at`, or [`END`], and where that ends.
    #[inline(never)]
    fn rank_at(&self, ranks: &Ranks, at: usize) -> (Rank, usize) {
        self.rank_at_inline(ranks, at)
    }
}

/// What the marker bits of a sequence of two bytes add to its code point.
const MARKERS: u32 = (0xC0 << 6) + 0x80;

impl<U: Unit> Ranked for [U] {
    /// Finds a character of two bytes without a whole decoder, since that is where Greek, Cyrillic and
    /// Arabic have their letters.
    #[inline(always)]
    fn rank_at_inline(&self, ranks: &Ranks, at: usize) -> (Rank, usize) {
        let Some(first) = self.get(at) else { return (END, at) };
        if let Some(byte) = first.ascii() {
            return (ranks.of_ascii(byte), at + 1);
        }
        if let Text::Utf8(bytes) = U::text(self)
            && let (Some(&first), Some(&last @ 0x80..0xC0)) = (bytes.get(at), bytes.get(at + 1))
            // Any other first byte than one of two gives a number outside the range.
            && let code_point = ((u32::from(first) << 6) + u32::from(last)).wrapping_sub(MARKERS)
            && let Some(rank) = ranks.of_near(code_point)
        {
            return (rank, at + 2);
        }
        rank_of_any(self, ranks, at)
    }
}

#[inline(never)]
fn rank_of_any<U: Unit>(text: &[U], ranks: &Ranks, at: usize) -> (Rank, usize) {
    let (code_point, end) = U::decode_compactly(text, at);
    let is_utf16 = matches!(U::text(text), Text::Utf16(_));
    let near = ranks.of_near(code_point).filter(|_| is_utf16);
    (near.or_else(|| ranks.of_far(code_point)).unwrap_or(Rank::UNKNOWN), end)
}

impl Ranked for Text<'_> {
    #[inline(always)]
    fn rank_at_inline(&self, ranks: &Ranks, at: usize) -> (Rank, usize) {
        self.decode_quickly(at).map_or((END, at), |(code_point, end)| (ranks.of(code_point), end))
    }
}
