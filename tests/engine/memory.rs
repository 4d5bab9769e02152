//! What the engine asks of the allocator. These are counts, which do not depend on the machine.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use quasipack::internal::{Moment, Recording};
use quasipack::{Method, Run};

use crate::{instance, options};

struct Counting;

thread_local! {
    static ALLOCATIONS: Cell<u64> = const { Cell::new(0) };
    static HELD: Cell<isize> = const { Cell::new(0) };
}

// SAFETY: it hands every request on to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        HELD.set(HELD.get() + layout.size() as isize);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        HELD.set(HELD.get() - layout.size() as isize);
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn once_the_fast_method_s_buffers_have_grown_only_certifying_allocates() {
    let mut run = Run::new(&instance("3.2"), &options(Method::Fast, |_| ())).unwrap();
    run.advance(70_000);
    let before = ALLOCATIONS.get();
    let mut allocating_steps = 0;
    for _ in 0..50_000 {
        let count = ALLOCATIONS.get();
        let certified = run.advance_until(1, &[Moment::NewBest]);
        allocating_steps += u32::from(!certified && ALLOCATIONS.get() > count);
    }
    assert!(before > 0 && allocating_steps < 10, "{allocating_steps}");
}

#[test]
fn history_stays_under_its_limit_as_keyframes_are_thinned() {
    let options = options(Method::Qpas, |options| options.radius = Some(680.0));
    let (before, mut recording) = (HELD.get(), Recording::new(Run::new(&instance("1.5"), &options).unwrap()));
    let held = (0..40).map(|_| {
        recording.advance(100_000, &[]);
        HELD.get() - before
    });
    let held: Vec<_> = held.collect();
    assert!(held.iter().all(|&bytes| bytes < 100 << 20));
    assert!(held.windows(2).any(|pair| pair[1] < pair[0] * 2 / 3), "the keyframes were never thinned");
}
