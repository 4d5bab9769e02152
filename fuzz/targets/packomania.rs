#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| ["ccin3.txt", "layout.txt", "layout.pck"]
    .into_iter()
    .for_each(|name| quasipack_fuzz::open(name, bytes)));
