//! Times several ways to do one piece of work, on a machine whose speed comes and goes.
//!
//! The work is cut into parts of about a millisecond. In a *round* of one part, each trial takes a turn
//! at it. The round counts only if the peer, whose code is the same in every run, was about as quick as
//! it has ever been at that part. So a ratio is always of times that were taken side by side.
//!
//! The machine may also be slow for longer than one piece of work takes. So a round waits until the peer
//! does a fixed job about as quickly as it ever has in this run.

use std::hint::black_box;
use std::ops::Range;
use std::sync::Mutex;

use crate::Result;
use crate::peers::ICU4C;

/// A round in which the peer took this much longer than its best is refused.
const DRIFT: f64 = 1.05;
/// A part needs this many rounds that count, so that the peer's best is no accident.
const WITNESSES: usize = 2;
/// Rounds go on for at least this long, in seconds of the processor, and at most for the second.
const SECONDS: Range<f64> = 0.4..25.0;
/// A round waits while the fixed job takes this much longer than its best, for at most so many seconds.
const LULL: (f64, f64) = (1.12, 20.0);
/// Work in which the peer drifted is begun again this many times.
const ATTEMPTS: usize = 3;
const MIN_ROUNDS: usize = 3;
const MAX_ROUNDS: usize = 60;

/// One way for one collator to do the work.
pub struct Trial<'a> {
    pub peer: &'static str,
    /// Whether it gives the expected order.
    pub agrees: bool,
    /// Does one part of the work and gives the figure.
    pub run: Box<dyn FnMut(Part) -> f64 + 'a>,
}

impl Trial<'_> {
    /// This trial under another name.
    pub fn named(self, peer: &'static str) -> Self {
        Self { peer, ..self }
    }
}

#[derive(Clone, Copy)]
pub struct Part {
    index: usize,
    count: usize,
}

impl Part {
    pub fn of<T>(self, all: &[T]) -> &[T] {
        &all[all.len() * self.index / self.count..all.len() * (self.index + 1) / self.count]
    }
}

/// The outcome of a trial.
#[derive(Clone, Copy)]
pub struct Cell {
    pub peer: &'static str,
    pub figure: f64,
    pub agrees: bool,
}

impl std::fmt::Display for Cell {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let decimals = usize::from(self.figure < 99.95);
        write!(f, "{}{:.decimals$}", if self.agrees { "" } else { "†" }, self.figure)
    }
}

/// For each trial, the mean over the parts of its best figure in a round that counts. The peer is the
/// first trial of ICU4C, or else the second of all. It fails if that drifts too often.
pub fn take_turns(parts: usize, mut trials: Vec<Trial>) -> Result<Vec<Cell>> {
    (1..ATTEMPTS)
        .fold(attempt(parts, &mut trials), |last, _| last.or_else(|_| attempt(parts, &mut trials)))
}

fn attempt(parts: usize, trials: &mut [Trial]) -> Result<Vec<Cell>> {
    let peer = trials.iter().position(|it| it.peer == ICU4C).unwrap_or(1.min(trials.len() - 1));
    // For each part, and each of its rounds, the figure of each trial.
    let mut figures = vec![Vec::<Vec<f64>>::new(); parts];
    let (mut spent, stride) = (0.0, (parts / trials.len()).max(1));
    for round in 1.. {
        wait_for_full_speed()?;
        let start = processor_seconds();
        for (index, rounds) in figures.iter_mut().enumerate() {
            // Their parts lie evenly apart, so that none finds more of its strings in the cache than the rest.
            let part =
                |trial: usize| Part { index: (index + stride * trial) % parts, count: parts };
            rounds.push(
                trials.iter_mut().enumerate().map(|(at, trial)| (trial.run)(part(at))).collect(),
            );
        }
        let steady: Vec<_> = figures.iter().filter_map(|rounds| best(rounds, peer)).collect();
        spent += processor_seconds() - start;
        let is_last = spent > SECONDS.end || round >= MAX_ROUNDS && spent > SECONDS.start;
        if round < MIN_ROUNDS || spent < SECONDS.start {
            continue;
        } else if 10 * steady.len() >= 9 * parts {
            let mean =
                |trial: usize| steady.iter().map(|it| it[trial]).sum::<f64>() / steady.len() as f64;
            let cell =
                |(index, &Trial { peer, agrees, .. })| Cell { peer, figure: mean(index), agrees };
            return Ok(trials.iter().enumerate().map(cell).collect());
        } else if is_last {
            break;
        }
    }
    Err(drifted(trials[peer].peer).into())
}

fn wait_for_full_speed() -> Result {
    static BEST: Mutex<f64> = Mutex::new(f64::INFINITY);
    let (icu, mut best) = (icu4c::Collator::open("en")?, BEST.lock().map_err(|it| it.to_string())?);
    let compare = |_| _ = black_box(icu.compare(black_box("Ångström unit"), "angstrom Unit"));
    let start = processor_seconds();
    // The first wait is as long as any, to find out what full speed is.
    let least = if best.is_finite() { 0.0 } else { LULL.1 };
    loop {
        let taken = time(1, || (0..10_000).for_each(compare));
        *best = best.min(taken);
        match processor_seconds() - start {
            waited if waited >= least && taken <= LULL.0 * *best => return Ok(()),
            waited if waited > least + LULL.1 => return Err(drifted(ICU4C).into()),
            _ => {}
        }
    }
}

fn drifted(peer: &str) -> String {
    format!("the time of {peer} drifted, so the machine is too busy")
}

/// The best figure of each trial in the rounds that count, if there are enough of those.
fn best(rounds: &[Vec<f64>], peer: usize) -> Option<Vec<f64>> {
    let limit = DRIFT * rounds.iter().map(|round| round[peer]).reduce(f64::min)?;
    let steady = rounds.iter().filter(|round| round[peer] <= limit).cloned();
    let least = |a: Vec<f64>, b: Vec<f64>| a.into_iter().zip(b).map(|(a, b)| a.min(b)).collect();
    steady.clone().reduce(least).filter(|_| steady.count() >= WITNESSES)
}

/// Nanoseconds of the processor for each of `count` things that `work` does.
pub fn time(count: usize, work: impl FnOnce()) -> f64 {
    let start = processor_seconds();
    work();
    (processor_seconds() - start) * 1e9 / count as f64
}

/// How long this thread has run, which leaves out the time that other programs take from it.
fn processor_seconds() -> f64 {
    let mut now = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: The call writes only to `now`.
    unsafe { libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &raw mut now) };
    now.tv_sec as f64 + now.tv_nsec as f64 / 1e9
}

#[cfg(test)]
mod tests {
    use super::best;

    #[test]
    fn a_round_in_which_the_peer_drifted_does_not_count() {
        let rounds = [vec![30.0, 100.0], vec![10.0, 160.0], vec![28.0, 103.0]];
        assert_eq!(best(&rounds, 1), Some(vec![28.0, 100.0]));
        assert_eq!(best(&rounds[..2], 1), None);
    }
}
