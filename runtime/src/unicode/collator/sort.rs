//! What the sorts need of a collator, beside comparing and keys.

use super::with_elements;
use crate::CollatorView;
use crate::output::Start;
use crate::unicode::key::{ascii, prefix};
use crate::unicode::vector::Kernel;

impl CollatorView<'_> {
    /// How many bytes of a start that some texts share can be left out of their keys.
    pub(crate) fn skippable(&self, shared: &[u8]) -> usize {
        // Backward secondaries compare the shared part last.
        let flat = self.0.flat().filter(|_| !self.0.options.backwards);
        flat.map_or(0, |flat| flat.last_clean_cut(shared, self.0.floor))
    }

    /// Fills `start` with the first level of the key, and then zeros.
    #[inline(always)]
    pub(crate) fn write_start(&self, text: &[u8], start: &mut [u8]) {
        let kernel = Kernel::for_text(&self.0, text);
        if kernel.and_then(|kernel| kernel.write_start(text, start)).is_some() {
            return;
        }
        let quickly = self.0.flat().and_then(|flat| {
            let done = ascii::write_start(&self.0, flat, text, start);
            let (text, start) = (text.get(done..)?, Start::new(start.get_mut(done..)?));
            prefix::fill_with_letters(&self.0, flat, text, start)
        });
        if quickly.is_none() {
            let setup = &self.0;
            with_elements!(setup, text, |elements| prefix::fill(
                setup,
                elements,
                Start::new(start)
            ));
        }
    }
}
