#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| quasipack_fuzz::open("run.json", bytes));
