//! The engine and the command line, as their users see them.

mod answers;
mod balance;
mod cli;
mod decks;
mod determinism;
mod diagnose;
mod diagnose_decks;
mod drawings;
mod fast;
mod files;
mod gallery;
mod gap;
mod history;
mod memory;
mod methods;
mod oracle;
mod properties;
mod rules;
mod stepping;
mod study;
mod surface;
mod traces;

use quasipack::internal::{Case, read_lists};
use quasipack::{Method, Options, Problem, Run};

fn instance(name: &str) -> Problem {
    Case::built_in(name).unwrap().problem
}

fn lists(radii: &str, masses: &str) -> Problem {
    read_lists(radii, masses).unwrap()
}

/// The problem, without its masses where the method has no balance rule.
fn served(problem: Problem, method: Method) -> Problem {
    if method == Method::Tsh { problem.without_masses() } else { problem }
}

fn options(method: Method, change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    options.method = method;
    change(&mut options);
    options
}

/// The same cases every time. `PROPTEST_CASES` asks for more of them.
fn seeded(cases: u32) -> proptest::test_runner::Config {
    let usual = proptest::test_runner::Config::default();
    proptest::test_runner::Config {
        cases: if std::env::var_os("PROPTEST_CASES").is_some() { usual.cases } else { cases },
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..usual
    }
}

/// Budgets that are ample for a handful of items.
fn brief(options: &mut Options) {
    match options.method {
        Method::Fast => options.steps = Some(50_000),
        _ => _ = options.settings.insert("probe-steps".into(), "5e4".into()),
    }
}

/// Runs to the end, and checks any result in rational arithmetic.
fn solve(problem: &Problem, options: &Options) -> Run {
    let mut run = Run::new(problem, options).unwrap();
    run.finish();
    if let Some(layout) = run.best() {
        oracle::assert_valid(
            problem,
            &layout.centres,
            layout.radius,
            run.frame().scene.centroid.map(|centroid| centroid.limit),
        );
    }
    run
}
