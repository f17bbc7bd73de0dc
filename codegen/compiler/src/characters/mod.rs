//! Facts about code points that more than one kind of collation needs.

mod map;
mod normalization;

pub(crate) use map::{CodePointMap, floor_index};
pub(crate) use normalization::Normalization;
