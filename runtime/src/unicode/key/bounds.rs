//! The range of keys that holds every string that begins with a prefix.
//!
//! Such strings share their first primaries, up to the first unit that more text could change. The
//! range starts with those, and goes on with the lowest and the highest primary that can come next.

use super::primaries::Primaries;
use crate::BufferTooSmall;
use crate::output::{Buffer, successor};
use crate::text::Text;
use crate::unicode::elements::Elements;
use crate::unicode::layout::Primary;
use crate::unicode::setup::Setup;
use crate::unicode::store::StoreReader;
use crate::unicode::store::outlook::{Outlook, Prefix};

/// Writes the lowest key of the range, and returns its length.
pub(crate) fn lower(
    setup: &Setup,
    prefix: &[u8],
    buffer: &mut [u8],
) -> Result<usize, BufferTooSmall> {
    write(setup, prefix, buffer, |[lowest, _]| lowest)
}

/// Writes the first key after the range, and returns its length unless there is none.
pub(crate) fn upper(
    setup: &Setup,
    prefix: &[u8],
    buffer: &mut [u8],
) -> Result<Option<usize>, BufferTooSmall> {
    let len = write(setup, prefix, buffer, |[_, highest]| highest)?;
    Ok(successor(buffer, len))
}

fn write(
    setup: &Setup,
    prefix: &[u8],
    buffer: &mut [u8],
    side: fn([Primary; 2]) -> Primary,
) -> Result<usize, BufferTooSmall> {
    let (mut sink, mut primaries) =
        (Buffer::new(buffer), Primaries::new(&setup.tables.facts.groups));
    let mut push = |primary| {
        if setup.counts(primary) {
            primaries.push(primary, &mut sink);
        }
    };
    let mut reader = StoreReader::new(setup, Text::Utf8(prefix), 0);
    let prefix = Prefix::new(&reader, prefix.len());
    loop {
        match prefix.outlook(&reader) {
            Outlook::Settled => match reader.next() {
                Some(element) => push(element.primary),
                None => break,
            },
            Outlook::Open(next) => {
                break push(next.and_then(|span| span.0).map_or(Primary::NONE, side));
            }
        }
    }
    sink.finish()
}
