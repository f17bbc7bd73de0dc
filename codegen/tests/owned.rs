//! A compiled collation gives back all the memory that it took.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Barrier, Mutex};
use std::{fs, thread};

use precollate_codegen::{Compiled, Spec};
use precollate_runtime::Collate;

struct Counting;

static IN_USE: AtomicUsize = AtomicUsize::new(0);
/// Held by each test, since they count what all threads do.
static ALONE: Mutex<()> = Mutex::new(());

// SAFETY: Every call is passed on to the system's allocator unchanged.
#[allow(unsafe_code)]
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        IN_USE.fetch_add(layout.size(), Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        IN_USE.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

const KINDS: u32 = 8;

/// A spec of its own for each number, under which `b` comes before `a`.
fn spec(number: u32) -> Spec {
    let path = format!("{}/owned-{number}", env!("CARGO_TARGET_TMPDIR"));
    let file = |text: String| fs::write(&path, text).map(|()| &path).unwrap();
    let own = 0x4E00 + number;
    let rules = format!("&b < a < \\u{own:04X}");
    match number % KINDS {
        0 => Spec::rules(rules),
        1 => Spec::rules(rules).optimize_for_size().headings().reorder(["Grek"]),
        2 => Spec::rules(rules).keep("[a-z]"),
        3 => Spec::alphabet(format!("b a x{number}")).keep("[a-z]").optimize_for_size(),
        4 => Spec::allkeys(file(format!(
            "@version 17.0.0\n0062 ; [.2000.0020.0002]\n0061 ; [.{:04X}.0020.0002]\n",
            0x2001 + number
        )))
        .keep("[a-z]"),
        5 => Spec::mariadb(format!("utf8mb4_n{number}_ci")).index_xml(file(format!(
            r#"<charsets><charset name="utf8mb4"><collation name="utf8mb4_n{number}_ci" id="1029">
            <rules><reset>z</reset><p>a</p><p>\u{own:04X}</p></rules></collation></charset></charsets>"#
        ))),
        6 => Spec::mariadb(format!("set{number}_ci")).index_xml(file(format!(
            r#"<charsets><charset name="set{number}"><collation name="set{number}_ci" id="1029">
            <map>{}</map></collation></charset></charsets>"#,
            String::from_iter((0..=255).rev().map(|weight| format!("{weight:02X} ")))
        ))),
        _ => Spec::glibc(file(format!(
            "LC_COLLATE\norder_start forward\n<U0062>\n<U{own:04X}>\n<U0061>\nUNDEFINED\norder_end\nEND LC_COLLATE\n"
        ))),
    }
}

fn compile_and_drop(numbers: std::ops::Range<u32>) {
    let one = |number| {
        let compiled = spec(number).compile().unwrap();
        assert!(compiled.compare_bytes(b"b", b"a").is_lt(), "{number}");
        assert!(Spec::mysql("sjis_japanese_ci").compile().unwrap().sql().is_some());
    };
    thread::scope(|scope| {
        for first in 0..3 {
            let numbers = numbers.clone();
            scope.spawn(move || numbers.skip(first).step_by(3).for_each(one));
        }
    });
}

#[test]
fn a_thousand_specs_of_all_kinds_leave_memory_flat() {
    let _alone = ALONE.lock();
    compile_and_drop(0..2 * KINDS);
    let before = IN_USE.load(Relaxed);
    compile_and_drop(100..1100);
    let growth = IN_USE.load(Relaxed).saturating_sub(before);
    assert!(growth < 8 * 1024, "{growth} bytes are left");
}

#[test]
fn threads_that_build_one_spec_compile_it_once() {
    let _alone = ALONE.lock();
    let growth_with = |threads, rules: &str| {
        let (before, barrier) = (IN_USE.load(Relaxed), Barrier::new(threads));
        let build = || (barrier.wait(), Spec::rules(rules).build().unwrap());
        thread::scope(|scope| (0..threads).for_each(|_| drop(scope.spawn(build))));
        IN_USE.load(Relaxed).saturating_sub(before)
    };
    growth_with(1, "&a < x");
    let (one, many) = (growth_with(1, "&a < y"), growth_with(16, "&a < z"));
    assert!(many < 2 * one, "{many} bytes against {one}");
}

#[test]
fn it_can_be_sent_and_shared() {
    let _alone = ALONE.lock();
    let compiled: Compiled =
        thread::spawn(|| Spec::locale("cs").compile().unwrap()).join().unwrap();
    let order = thread::scope(|scope| scope.spawn(|| compiled.compare_bytes(b"h", b"ch")).join());
    assert!(order.unwrap().is_lt());
}
