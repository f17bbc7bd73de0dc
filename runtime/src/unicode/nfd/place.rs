//! A place in a text that is read as if it were decomposed.

/// A place in the decomposed text: before the given part of the character at `offset`. It is packed
/// because a comparison holds many on the stack.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
#[repr(C, packed)]
pub(crate) struct Place {
    pub(crate) offset: usize,
    pub(crate) part: u8,
}

impl Place {
    /// The most that a character decomposes into.
    pub(crate) const MAX_PARTS: u32 = 4;

    pub(crate) const fn at(offset: usize) -> Self {
        Self { offset, part: 0 }
    }
}
