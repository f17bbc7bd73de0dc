//! Owns what the runtime's structs borrow, until it is dropped.
#![allow(unsafe_code)]

use std::sync::{Arc, Mutex, PoisonError};

/// Values that stay where they are for as long as it lives.
#[derive(Default)]
pub(crate) struct Arena(Mutex<Vec<Arc<dyn Send + Sync>>>);

/// For the tables that are made from shipped data, each of them once. There are only so many.
pub(crate) static SHIPPED: Arena = Arena(Mutex::new(Vec::new()));

impl Arena {
    /// Keeps a value that borrows nothing.
    pub(crate) fn keep<T: Send + Sync + 'static>(&self, value: T) -> &T {
        // SAFETY: It borrows nothing.
        unsafe { self.hold(value) }
    }

    /// Keeps a struct that may borrow from this very arena.
    pub(crate) fn place<T: Copy + Send + Sync>(&self, value: T) -> &T {
        // SAFETY: Dropping what is `Copy` does nothing.
        unsafe { self.hold(value) }
    }

    /// Keeps a list of such values.
    pub(crate) fn list<T: Copy + Send + Sync>(&self, values: Vec<T>) -> &[T] {
        // SAFETY: Dropping the list only frees it, since its items are `Copy`.
        unsafe { self.hold(values) }
    }

    /// # Safety
    ///
    /// It must be sound to drop `value` after whatever it borrows is gone.
    unsafe fn hold<'v, T: Send + Sync + 'v>(&self, value: T) -> &T {
        let value = Arc::new(value);
        let address = Arc::as_ptr(&value);
        // SAFETY: The list does nothing with its items but drop them, which the caller allows.
        let owner = unsafe {
            std::mem::transmute::<Arc<dyn Send + Sync + 'v>, Arc<dyn Send + Sync>>(value)
        };
        self.0.lock().unwrap_or_else(PoisonError::into_inner).push(owner);
        // SAFETY: The list only grows, so the value lives as long as `self`, and nothing changes it.
        unsafe { &*address }
    }
}
