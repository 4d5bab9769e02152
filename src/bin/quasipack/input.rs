//! Finds the problem that an INPUT argument names.

use std::io::{self, Read};

use quasipack::Problem;
use quasipack::internal::{Instance, Published, read_csv};

use crate::Failure;

/// The problem, and the papers' radii for it.
pub fn load(input: &str) -> Result<(Problem, Vec<Published>), Failure> {
    if let Ok(instance) = Instance::named(input) {
        return Ok((instance.problem(), instance.published.into()));
    }
    let bytes = read(input).map_err(|error| {
        Failure::BadInput(match error.kind() {
            io::ErrorKind::NotFound => {
                format!("{input}: no such file or built-in instance (see `quasipack list`)")
            }
            _ => format!("{input}: {error}"),
        })
    })?;
    let problem = read_csv(&bytes).map_err(|error| Failure::BadInput(format!("{input}: {error}")))?;
    Ok((problem, Vec::new()))
}

fn read(input: &str) -> io::Result<Vec<u8>> {
    if input != "-" {
        return std::fs::read(input);
    }
    let mut bytes = Vec::new();
    io::stdin().read_to_end(&mut bytes)?;
    Ok(bytes)
}
