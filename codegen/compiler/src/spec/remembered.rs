//! Remembers what each spec has been built into. Those tables are never freed, so a server that builds a
//! collation for each request would otherwise grow without end.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::Spec;
use crate::inputs::Inputs;
use crate::snapshot::Snapshot;
use crate::{Compiled, Error};

/// A spec's tables, for each state of its files that it has been built from. Whoever builds it holds the
/// lock meanwhile, so other threads wait for the result, and those with other specs do not.
type Builds = Arc<Mutex<Vec<(Snapshot, &'static Compiled)>>>;

static BUILT: Mutex<Vec<(Spec, Builds)>> = Mutex::new(Vec::new());

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Spec {
    /// What the spec compiles to, for ever. It is not compiled again from files with the same contents.
    pub(super) fn remembered(&self) -> Result<&'static Compiled, Error> {
        let builds = self.builds();
        let mut builds = lock(&builds);
        if let Some(&(_, compiled)) = builds.iter().rfind(|(files, _)| files.is_current()) {
            return Ok(compiled);
        }
        let mut inputs = Inputs::with_snapshot();
        let compiled = self.compile_for_here(&mut inputs)?.leak();
        // If a file has changed meanwhile, there is no telling which of its states was read.
        builds.extend(inputs.snapshot.filter(Snapshot::is_current).map(|files| (files, compiled)));
        Ok(compiled)
    }

    fn builds(&self) -> Builds {
        let mut all = lock(&BUILT);
        if let Some((_, builds)) = all.iter().find(|(spec, _)| spec == self) {
            return Arc::clone(builds);
        }
        // Specs that failed are forgotten.
        all.retain(|(_, builds)| Arc::strong_count(builds) > 1 || !lock(builds).is_empty());
        let builds = Builds::default();
        all.push((self.clone(), Arc::clone(&builds)));
        builds
    }
}
