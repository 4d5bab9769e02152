//! The problem that the arguments describe.

use std::io::{self, Read};

use quasipack::internal::{Case, read_csv, read_layout};
use quasipack::{Balance, InputError, Masses, Problem};

use crate::Failure;

#[derive(clap::Args)]
pub struct Input {
    /// A CSV file with a radius column and perhaps mass and label, `-` for standard input, or a built-in name
    input: String,
    /// 2 packs discs, and 3 spheres
    #[arg(long, value_name = "2|3")]
    dim: Option<usize>,
    /// Give the items these masses, and balance them
    #[arg(long, value_enum)]
    mass: Option<Masses>,
    /// Ignore the masses
    #[arg(long, conflicts_with_all = ["mass", "max_offset", "max_unbalance"])]
    no_balance: bool,
    /// How far the centroid may lie from the centre
    #[arg(long, value_name = "D", conflicts_with = "max_unbalance")]
    max_offset: Option<f64>,
    /// The limit on the unbalance, ω² × total mass × offset
    #[arg(long, value_name = "J")]
    max_unbalance: Option<f64>,
    /// The angular speed in the unbalance [default: 1]
    #[arg(long, value_name = "ω", requires = "max_unbalance")]
    omega: Option<f64>,
}

impl Input {
    /// The input as it came, and its problem after the flags. A start in three dimensions makes it spheres.
    pub fn load(&self, start: Option<&Case>) -> Result<(Case, Problem), Failure> {
        let case = load(&self.input, |bytes| read_csv(bytes).map(Case::from))?;
        let dim = case.problem.dim().max(start.map_or(2, |start| start.problem.dim()));
        let problem = self.vary(case.problem.clone().with_dim(dim)?)?;
        Ok((case, problem))
    }

    fn vary(&self, mut problem: Problem) -> Result<Problem, InputError> {
        if let Some(dim) = self.dim {
            problem = problem.with_dim(dim)?;
        }
        if let Some(masses) = self.mass {
            problem = problem.with_masses(masses);
        }
        match (self.max_offset, self.max_unbalance) {
            (Some(limit), _) => problem.with_balance(Balance::Offset { limit }),
            (_, Some(limit)) => {
                problem.with_balance(Balance::Unbalance { limit, omega: self.omega.unwrap_or(1.0) })
            }
            _ if self.no_balance => Ok(problem.without_masses()),
            _ => Ok(problem),
        }
    }
}

/// A CSV file with centres, or a printed layout.
pub fn load_layout(name: &str) -> Result<Case, Failure> {
    let case = load(name, read_layout)?;
    if case.layout.is_some() { Ok(case) } else { Err(Failure::BadInput(format!("{name}: it has no layout"))) }
}

fn load(name: &str, parse: fn(&[u8]) -> Result<Case, InputError>) -> Result<Case, Failure> {
    let refuse = |cause: &dyn std::fmt::Display| Failure::BadInput(format!("{name}: {cause}"));
    Case::built_in(name).or_else(|not_built_in| match read(name) {
        Ok(bytes) => parse(&bytes).map_err(|error| refuse(&error)),
        Err(error) if error.kind() != io::ErrorKind::NotFound => Err(refuse(&error)),
        Err(_) if Case::is_series(name) => Err(refuse(&not_built_in)),
        Err(_) => Err(refuse(&"no such file or built-in instance (see `quasipack list`)")),
    })
}

fn read(name: &str) -> io::Result<Vec<u8>> {
    if name != "-" {
        return std::fs::read(name);
    }
    let mut bytes = Vec::new();
    io::stdin().read_to_end(&mut bytes)?;
    Ok(bytes)
}
