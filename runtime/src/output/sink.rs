//! Where the bytes of a key go.

use super::error::BufferTooSmall;

/// Takes the bytes of a key in order.
pub(crate) trait Sink {
    fn push(&mut self, byte: u8);

    /// Pushes a weight of one to three bytes. It is in the low three bytes of `weight`, highest first,
    /// and padded with zeros, which it does not hold itself.
    #[inline(always)]
    fn push_weight(&mut self, weight: u32) {
        let [_, first, second, third] = weight.to_be_bytes();
        self.push(first);
        if weight & 0xFFFF != 0 {
            self.push(second);
            if third != 0 {
                self.push(third);
            }
        }
    }
}

/// A sink to which a device pushes by a call, which takes less flash where many pushes are rare.
pub(crate) struct Outlined<'a, S>(pub(crate) &'a mut S);

impl<S: Sink> Sink for Outlined<'_, S> {
    #[inline(always)]
    fn push(&mut self, byte: u8) {
        #[cfg_attr(target_pointer_width = "64", inline(always))]
        #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
        fn push(sink: &mut impl Sink, byte: u8) {
            sink.push(byte);
        }
        push(self.0, byte);
    }
}

/// Fills a buffer, and goes on counting when it is full.
pub(crate) struct Buffer<'a> {
    bytes: &'a mut [u8],
    pub(crate) len: usize,
}

impl<'a> Buffer<'a> {
    #[inline]
    pub(crate) fn new(bytes: &'a mut [u8]) -> Self {
        Self { bytes, len: 0 }
    }

    /// Runs `write` on the caller's buffer, and returns the length written.
    #[inline]
    pub(crate) fn fill(
        bytes: &'a mut [u8],
        write: impl FnOnce(&mut Self),
    ) -> Result<usize, BufferTooSmall> {
        let mut buffer = Self::new(bytes);
        write(&mut buffer);
        buffer.finish()
    }

    #[inline(always)]
    pub(crate) fn capacity(&self) -> usize {
        self.bytes.len()
    }

    /// Everything that was pushed, if it fitted.
    #[inline]
    pub(crate) fn contents(&self) -> Option<&[u8]> {
        self.bytes.get(..self.len)
    }

    /// The number of bytes that were pushed, if they fitted.
    #[inline]
    pub(crate) fn finish(&self) -> Result<usize, BufferTooSmall> {
        self.contents().map(<[u8]>::len).ok_or(BufferTooSmall { needed: self.len })
    }
}

impl Sink for Buffer<'_> {
    #[inline(always)]
    fn push(&mut self, byte: u8) {
        if let Some(slot) = self.bytes.get_mut(self.len) {
            *slot = byte;
        }
        self.len = self.len.wrapping_add(1);
    }
}

/// Keeps as many first bytes as it has room for, with zeros for those that never come.
pub(crate) struct Start<'a>(&'a mut [u8]);

impl<'a> Start<'a> {
    #[inline(always)]
    pub(crate) fn new(bytes: &'a mut [u8]) -> Self {
        bytes.fill(0);
        Self(bytes)
    }

    #[inline(always)]
    pub(crate) fn room(&self) -> usize {
        self.0.len()
    }
}

impl Sink for Start<'_> {
    #[inline(always)]
    fn push(&mut self, byte: u8) {
        self.0.split_off_first_mut().into_iter().for_each(|slot| *slot = byte);
    }

    /// Takes no branch on the length of the weight.
    #[inline(always)]
    fn push_weight(&mut self, weight: u32) {
        let bytes = (weight << 8).to_be_bytes();
        match self.0.first_chunk_mut() {
            Some(room) => *room = bytes,
            None => self.0.iter_mut().zip(bytes).for_each(|(slot, byte)| *slot = byte),
        }
        let len = 3 - (weight | 1 << 24).trailing_zeros() as usize / 8;
        self.0 = core::mem::take(&mut self.0).get_mut(len..).unwrap_or_default();
    }
}

/// The length of each chunk of a key but its last.
pub(crate) const CHUNK: usize = 64;

/// Hands bytes on in chunks whose lengths depend only on the length of the key, as hashing needs.
pub(crate) struct Chunks<F> {
    chunk: [u8; CHUNK],
    len: usize,
    take: F,
}

impl<F: FnMut(&[u8])> Chunks<F> {
    pub(crate) fn new(take: F) -> Self {
        Self { chunk: [0; CHUNK], len: 0, take }
    }

    pub(crate) fn flush(&mut self) {
        if let Some(chunk @ [_, ..]) = self.chunk.get(..core::mem::take(&mut self.len)) {
            (self.take)(chunk);
        }
    }
}

impl<F: FnMut(&[u8])> Sink for Chunks<F> {
    #[inline]
    fn push(&mut self, byte: u8) {
        if let Some(slot) = self.chunk.get_mut(self.len) {
            *slot = byte;
        }
        self.len += 1;
        if self.len == self.chunk.len() {
            self.flush();
        }
    }
}
