//! Spreads work over all cores, and sorts on them.

use std::cmp::Ordering;
use std::num::NonZero;
use std::sync::Mutex;
use std::thread;

use crate::progress::Progress;

/// Fewer items than this sort faster than a thread starts.
const SMALLEST_SHARE: usize = 8192;
/// Items sampled for each bucket, so that the buckets come out about equal.
const SAMPLES: usize = 32;

fn cores() -> usize {
    thread::available_parallelism().map_or(1, NonZero::get)
}

/// The results of `work` on each job, in the order of the jobs.
pub fn map<J: Send, R: Send>(jobs: Vec<J>, work: impl Fn(J) -> R + Sync) -> Vec<R> {
    let helpers = cores().min(jobs.len()).saturating_sub(1);
    let queue = Mutex::new(jobs.into_iter().enumerate());
    let drain = || {
        let next = || queue.lock().expect("no job runs under the lock").next();
        std::iter::from_fn(next).map(|(index, job)| (index, work(job))).collect::<Vec<_>>()
    };
    let mut results = thread::scope(|scope| {
        // If the system refuses a thread, the others do its share.
        let spawn = |_| thread::Builder::new().spawn_scoped(scope, drain).ok();
        let helpers: Vec<_> = (0..helpers).filter_map(spawn).collect();
        let mut results = drain();
        for helper in helpers {
            results.extend(helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        results
    });
    results.sort_by_key(|&(index, _)| index);
    results.into_iter().map(|(_, result)| result).collect()
}

/// Sorts stably, given a stable `sort` that agrees with `compare`.
///
/// The items are dealt into buckets by sampled bounds and each bucket is sorted alone. Merging
/// sorted shares instead would end in one pass on one core, over the costliest comparisons.
pub fn sort<T: Copy + Send + Sync>(
    mut items: Vec<T>,
    compare: impl Fn(T, T) -> Ordering + Sync,
    sort: impl Fn(&mut [T]) + Sync,
) -> Vec<T> {
    let buckets = (items.len() / SMALLEST_SHARE).min(8 * cores());
    if buckets < 2 {
        sort(&mut items);
        return items;
    }
    let progress = Progress::new("sorting", 4 * items.len());
    let stride = items.len() / (buckets * SAMPLES);
    let mut sample: Vec<T> = items.iter().copied().step_by(stride).collect();
    sort(&mut sample);
    let bounds: Vec<T> =
        (1..buckets).map(|bucket| sample[bucket * sample.len() / buckets]).collect();

    let dealt = map(items.chunks(items.len().div_ceil(buckets)).collect(), |share| {
        let mut hands = vec![Vec::new(); buckets];
        for &item in share {
            hands[bounds.partition_point(|&bound| compare(bound, item).is_lt())].push(item);
        }
        progress.advance(share.len());
        hands
    });
    let sorted = map((0..buckets).collect(), |bucket| {
        let mut items: Vec<T> = dealt.iter().flat_map(|hands| &hands[bucket]).copied().collect();
        sort(&mut items);
        progress.advance(3 * items.len());
        items
    });
    sorted.concat()
}
