//! The command line. Results go to standard output, and messages to standard error.

mod check;
mod convert;
mod destination;
mod diagnose;
mod figures;
mod input;
mod mend;
mod output;
mod png;
mod race;
mod report;
mod rules;
mod signals;
mod solve;
mod source;

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use clap_complete::Shell;

use destination::Destination;

#[derive(Parser)]
#[command(version, about, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Find the smallest container, or ask whether the items fit in a given one
    Solve(Box<solve::Args>),
    /// Certify a layout, in exact arithmetic
    #[command(after_help = check::EXAMPLES)]
    Check(check::Args),
    /// Move as little as it takes to certify a layout
    Mend(mend::Args),
    /// Say why a layout is stuck, and what frees it
    #[command(after_help = diagnose::EXAMPLES)]
    Diagnose(check::Args),
    /// Write a layout in another format, or a parts list as clean CSV
    Convert(convert::Args),
    /// List the built-in instances
    #[command(
        after_help = "Examples:\n  quasipack list\n  quasipack convert 2.4 items.csv    one of them as a file"
    )]
    List,
    /// Print a script that completes commands and flags in your shell
    #[command(after_help = COMPLETIONS_EXAMPLES)]
    Completions { shell: Shell },
}

const EXAMPLES: &str = "Examples:
  quasipack solve 2.4                       the smallest container for a built-in instance
  quasipack solve parts.xlsx -o best.json   the same for your own parts
  quasipack check best.json                 certify a layout, from any program
  quasipack convert best.json figure.svg    draw it

Exit status: 0 for a certified result, 1 for none, 2 for bad input.";

const COMPLETIONS_EXAMPLES: &str = "Examples:
  source <(quasipack completions bash)      in ~/.bashrc; the same goes for zsh
  quasipack completions fish > ~/.config/fish/completions/quasipack.fish
  quasipack completions powershell | Out-String | Invoke-Expression";

#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("{0}")]
    NoResult(String),
    #[error("{0}")]
    BadInput(String),
}

impl From<quasipack::InputError> for Failure {
    fn from(error: quasipack::InputError) -> Self {
        Self::BadInput(error.to_string())
    }
}

fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Solve(args) => solve::solve(&args),
        Command::Check(args) => check::check(&args),
        Command::Mend(args) => mend::mend(&args),
        Command::Diagnose(args) => diagnose::diagnose(&args),
        Command::Convert(args) => convert::convert(&args),
        Command::List => Destination::Stdout.write(report::instances()),
        Command::Completions { shell } => Destination::Stdout.write(completions(shell)),
    };
    let Err(failure) = outcome else { return ExitCode::SUCCESS };
    say(&failure);
    ExitCode::from(if matches!(failure, Failure::NoResult(_)) { 1 } else { 2 })
}

fn completions(shell: Shell) -> Vec<u8> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "quasipack", &mut script);
    script
}

/// Unlike `eprintln!`, it does not panic where nobody listens.
fn say(message: impl Display) {
    _ = writeln!(io::stderr(), "quasipack: {}", report::printable(&message.to_string()));
}
