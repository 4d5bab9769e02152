#![no_main]

use quasipack::internal::Thinner;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    quasipack_fuzz::open("trace.jsonl", bytes);
    let mut thinner = Thinner::new(1 << 30);
    if let Ok(thinned) =
        bytes.chunks(7).try_for_each(|chunk| thinner.push(chunk)).and_then(|()| thinner.finish())
    {
        quasipack_fuzz::open("trace.jsonl", &thinned);
    }
});
