//! Puts off the signals that end the command, for as long as it has temporary files.
//!
//! A handler that removed the files itself would race with whatever is still writing them. The
//! libraries for signals cannot hand a signal back, nor leave alone one that `nohup` ignores.

/// While one lives, an interrupt is only noted. It takes effect when this is dropped. A child process
/// is interrupted as usual.
pub struct Deferred {
    #[cfg(unix)]
    _handlers: unix::Handlers,
}

impl Deferred {
    pub fn new() -> Self {
        Self {
            #[cfg(unix)]
            _handlers: unix::Handlers::install(),
        }
    }
}

#[cfg(unix)]
#[allow(unsafe_code, reason = "the standard library has no signals")]
mod unix {
    use std::sync::atomic::{AtomicI32, Ordering};

    use libc::{SIG_IGN, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ, c_int, sighandler_t};

    const SIGNALS: [c_int; 5] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ];

    /// The last signal that came, or 0.
    static NOTED: AtomicI32 = AtomicI32::new(0);

    extern "C" fn note(signal: c_int) {
        NOTED.store(signal, Ordering::Relaxed);
    }

    /// What handled each of the signals before.
    pub struct Handlers([sighandler_t; SIGNALS.len()]);

    impl Handlers {
        pub fn install() -> Self {
            Self(SIGNALS.map(|signal| {
                // SAFETY: `note` only stores to an atomic, which a handler may do.
                let earlier = unsafe { libc::signal(signal, note as *const () as sighandler_t) };
                if earlier == SIG_IGN {
                    // SAFETY: Ignoring a signal runs no code.
                    unsafe { libc::signal(signal, SIG_IGN) };
                }
                earlier
            }))
        }
    }

    impl Drop for Handlers {
        fn drop(&mut self) {
            for (signal, earlier) in SIGNALS.into_iter().zip(self.0) {
                // SAFETY: The system gave this handler for this signal.
                unsafe { libc::signal(signal, earlier) };
            }
            if let signal @ 1.. = NOTED.swap(0, Ordering::Relaxed) {
                // SAFETY: The signal does now what it would have done when it came.
                unsafe { libc::raise(signal) };
            }
        }
    }
}
