//! The command line. Results go to standard output, and messages to standard error.

mod diagnose;
mod input;
mod race;
mod report;
mod solve;

use std::io;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

#[derive(Parser)]
#[command(version, about)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Find the smallest container, or ask whether the items fit in a given one
    Solve(Box<solve::Args>),
    /// Say why a layout is stuck, and what frees it
    Diagnose(diagnose::Args),
    /// List the built-in instances
    List,
}

#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("{0}")]
    NoResult(String),
    #[error("{0}")]
    BadInput(String),
    #[error("cannot write the result: {0}")]
    Output(#[from] io::Error),
}

impl From<quasipack::InputError> for Failure {
    fn from(error: quasipack::InputError) -> Self {
        Self::BadInput(error.to_string())
    }
}

fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Solve(args) => solve::solve(&args),
        Command::Diagnose(args) => diagnose::diagnose(&args),
        Command::List => report::write_instances(io::stdout().lock()).map_err(Failure::from),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(failure) => {
            eprintln!("quasipack: {failure}");
            ExitCode::from(if matches!(failure, Failure::NoResult(_)) { 1 } else { 2 })
        }
    }
}
