//! How much is read before a locale is refused. Each limit is far above the largest of glibc's own.

use precollate_runtime::layout::glibc::MAX_RANK;
use precollate_source::Diagnostic;

/// One limit: the most that there may be of something.
#[derive(Clone, Copy)]
pub(super) struct Limit(pub(super) usize, &'static str);

pub(super) const FILES: Limit = Limit(64, "copied files");
pub(super) const LEVELS: Limit = Limit(16, "levels");
pub(super) const NAMES: Limit = Limit(1_000_000, "symbols, characters and elements");
pub(super) const ELEMENT_LEN: Limit = Limit(32, "characters in one element");
pub(super) const CONTRACTIONS: Limit = Limit(50_000, "elements of several characters");
pub(super) const WEIGHT_LEN: Limit = Limit(256, "weights of one element at one level");
pub(super) const WEIGHTS: Limit = Limit(8_000_000, "weights");
/// After these the reader gives up. No more would be shown.
pub(super) const PROBLEMS: Limit = Limit(100, "problems");

const _: () = assert!(NAMES.0 <= MAX_RANK as usize, "every name must be able to have a rank");

impl Limit {
    pub(super) fn check(self, count: usize) -> Result<(), Diagnostic> {
        let Self(most, what) = self;
        if count <= most {
            return Ok(());
        }
        Err(Diagnostic::error(format!("there are more than the limit of {most} {what}"))
            .help("check that this is the right file"))
    }
}
