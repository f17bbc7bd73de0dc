//! Builds the parts that the tables of every kind of collation are made from.

mod arena;
mod column;
mod perfect_hash;
mod record;

pub(crate) use self::arena::{Arena, SHIPPED};
pub(crate) use self::record::{Record, Section};
pub(crate) use column::column;
pub(crate) use perfect_hash::perfect_hash;
