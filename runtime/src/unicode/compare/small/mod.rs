//! Compares two texts in the small layout.

pub(crate) mod numbers;
pub(crate) mod prevowels;
pub(crate) mod ranks;
pub(crate) mod unranked;
