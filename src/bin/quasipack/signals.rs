//! Ctrl-C, SIGTERM and SIGHUP end a search, which then gives its best layout so far.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

pub fn is_interrupted() -> bool {
    INTERRUPTED.load(Relaxed)
}

/// A second Ctrl-C quits. If no handler can be set, the first does.
pub fn listen() {
    #[cfg(unix)]
    [libc::SIGTERM, libc::SIGHUP].into_iter().for_each(interrupt_on);
    _ = ctrlc::set_handler(|| {
        if INTERRUPTED.swap(true, Relaxed) {
            std::process::exit(130);
        }
    });
}

/// These never quit, since `timeout` and a closing terminal send theirs twice. One that is ignored, as under
/// `nohup`, stays ignored.
#[cfg(unix)]
fn interrupt_on(signal: libc::c_int) {
    extern "C" fn interrupt(_: libc::c_int) {
        INTERRUPTED.store(true, Relaxed);
    }
    // SAFETY: the handler only stores to an atomic, which a signal handler may do.
    unsafe {
        if libc::signal(signal, libc::SIG_IGN) != libc::SIG_IGN {
            libc::signal(signal, interrupt as *const () as libc::sighandler_t);
        }
    }
}
