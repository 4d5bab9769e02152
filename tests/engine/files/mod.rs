//! People's files in, and ours back in again.

pub mod awkward;
mod benchmarks;
mod pins;
mod round_trips;
mod tables;
mod workbooks;

use quasipack::internal::{Case, Hints, Reading, read_file};

fn reading(bytes: impl AsRef<[u8]>) -> Reading {
    read_file("", bytes.as_ref(), &Hints::default())
}

pub fn read(bytes: impl AsRef<[u8]>) -> Case {
    let shown = String::from_utf8_lossy(bytes.as_ref()).into_owned();
    reading(bytes).content.unwrap_or_else(|refusal| panic!("{refusal}, in {shown:?}")).into_case()
}

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    let shown = String::from_utf8_lossy(bytes.as_ref()).into_owned();
    reading(bytes).content.err().unwrap_or_else(|| panic!("{shown:?} is read")).to_string()
}

fn notes(bytes: impl AsRef<[u8]>) -> Vec<String> {
    reading(bytes).notes.iter().map(ToString::to_string).collect()
}

fn radii(case: &Case) -> Vec<f64> {
    case.problem.items().iter().map(|item| item.radius).collect()
}
