//! A map from code points that stays quick in an unoptimised build script.

const PAGE: usize = 256;

/// Values by code point, found by two array reads and listed in code point order.
#[derive(Clone)]
pub(crate) struct CodePointMap<T> {
    /// For each code point, 0 or one more than the index of its value.
    pages: Vec<Option<Box<[u32; PAGE]>>>,
    values: Vec<T>,
}

impl<T> Default for CodePointMap<T> {
    fn default() -> Self {
        Self { pages: Vec::new(), values: Vec::new() }
    }
}

impl<T> CodePointMap<T> {
    pub(crate) fn get(&self, code_point: u32) -> Option<&T> {
        let (pages, page) = (self.pages.as_slice(), code_point as usize / PAGE);
        if page >= pages.len() {
            return None;
        }
        match &pages[page] {
            Some(page) if page[code_point as usize % PAGE] != 0 => {
                Some(&self.values.as_slice()[page[code_point as usize % PAGE] as usize - 1])
            }
            _ => None,
        }
    }

    pub(crate) fn get_or_insert_with(
        &mut self,
        code_point: u32,
        new: impl FnOnce() -> T,
    ) -> &mut T {
        let page = code_point as usize / PAGE;
        if self.pages.len() <= page {
            self.pages.resize(page + 1, None);
        }
        let number = &mut self.pages[page].get_or_insert_with(|| Box::new([0; PAGE]))
            [code_point as usize % PAGE];
        if *number == 0 {
            self.values.push(new());
            *number = self.values.len() as u32;
        }
        &mut self.values[*number as usize - 1]
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.values.is_empty()
    }

    /// The entries in code point order.
    pub(crate) fn entries(&self) -> Vec<(u32, &T)> {
        let mut entries = Vec::with_capacity(self.values.len());
        for (index, page) in self.pages.iter().enumerate() {
            let Some(page) = page else { continue };
            for offset in 0..PAGE {
                if page[offset] != 0 {
                    entries.push((
                        (index * PAGE + offset) as u32,
                        &self.values[page[offset] as usize - 1],
                    ));
                }
            }
        }
        entries
    }

    pub(crate) fn map<U>(self, convert: impl FnMut(T) -> U) -> CodePointMap<U> {
        CodePointMap { pages: self.pages, values: self.values.into_iter().map(convert).collect() }
    }
}

impl<T> FromIterator<(u32, T)> for CodePointMap<T> {
    fn from_iter<I: IntoIterator<Item = (u32, T)>>(entries: I) -> Self {
        let mut map = Self::default();
        for (code_point, value) in entries {
            map.get_or_insert_with(code_point, || value);
        }
        map
    }
}

/// The index of the last of some sorted values that is at most `value`, or 0. A plain loop is several
/// times as fast as `partition_point` in an unoptimised build.
pub(crate) fn floor_index(sorted: &[u32], value: u32) -> usize {
    let (mut low, mut high) = (0, sorted.len());
    while high - low > 1 {
        let middle = (low + high) >> 1;
        if sorted[middle] <= value { low = middle } else { high = middle }
    }
    low
}
