//! Writes the cases of `conformance/c/source/run`, a folder for each file of plain C.
//!
//! Usage: `c-cases SHARED OUTPUT quick|full [KIND...]`, where the kinds are those of [`KINDS`].

mod folder;
mod jobs;
mod questions;
mod run;
mod tags;
mod texts;

use run::{Result, Run};

type Job = fn(&Run) -> Result;

const KINDS: [(&str, Job); 7] = [
    ("cldr", jobs::cldr),
    ("seeded", jobs::seeded),
    ("corpora", jobs::corpora),
    ("uca", jobs::uca),
    ("boards", jobs::boards),
    ("costs", jobs::costs),
    ("tags", tags::write),
];

fn main() -> Result {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [shared, output, share, kinds @ ..] = &arguments[..] else {
        return Err("run conformance/c/source/run".into());
    };
    let run = &Run { shared: shared.into(), output: output.into(), is_quick: share == "quick" };
    let chosen =
        KINDS.iter().filter(|(name, _)| kinds.is_empty() || kinds.iter().any(|it| it == name));
    std::thread::scope(|scope| {
        let threads: Vec<_> = chosen.map(|(_, job)| scope.spawn(move || job(run))).collect();
        threads.into_iter().try_for_each(|thread| thread.join().map_err(|_| "a job panicked")?)
    })
}
