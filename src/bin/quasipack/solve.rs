//! `quasipack solve`.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use clap::ValueEnum;
use quasipack::internal::{Case, Solution, write_csv, write_json, write_trace};
use quasipack::{Method, Options, Run};

use crate::race::{Entry, Race};
use crate::{Failure, input, report};

#[derive(clap::Args)]
#[command(allow_negative_numbers = true, after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    input: input::Input,
    /// The packing method
    #[arg(long, default_value_t, value_parser = method_parser())]
    method: Method,
    /// Ask whether the items fit in this radius, instead of minimising it
    #[arg(long, value_name = "R")]
    radius: Option<f64>,
    /// The same seed gives the same run
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Stop each run after this many steps, such as 2e7
    #[arg(long, value_name = "N", value_parser = parse_count)]
    steps: Option<u64>,
    /// Stop after this long, and give the best so far
    #[arg(long, value_name = "S", value_parser = parse_seconds)]
    seconds: Option<Duration>,
    /// Stop at the first certified radius at or below this
    #[arg(long, value_name = "R")]
    target: Option<f64>,
    /// Make this many runs, from seeds derived from --seed, and keep the best [default: 1; for fast, one a thread]
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    runs: Option<u32>,
    /// How many runs go at once [default: one a core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=1024))]
    threads: Option<u32>,
    /// Start from the centres in this CSV file, which has x, y and perhaps z for each item
    #[arg(long, value_name = "LAYOUT")]
    start: Option<String>,
    /// Write the winning run's frames to this file, as JSON Lines
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,
    /// Change one of the method's settings; may be repeated
    #[arg(long = "set", value_name = "NAME=VALUE", value_parser = parse_setting)]
    settings: Vec<(String, String)>,
    /// How to print the result
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

const EXAMPLES: &str = "Examples:
  quasipack solve 2.4                          the smallest container for a built-in instance
  quasipack solve parts.csv --radius 50        do these parts fit in 50?
  quasipack solve 1.5 --seconds 2 --format csv > layout.csv";

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Json,
    Csv,
}

fn method_parser() -> impl clap::builder::TypedValueParser<Value = Method> {
    use clap::builder::{PossibleValuesParser, TypedValueParser};
    PossibleValuesParser::new(Method::ALL.iter().map(|method| method.name()))
        .try_map(|name| name.parse::<Method>())
}

fn parse_count(text: &str) -> Result<u64, &'static str> {
    let count = text.parse::<f64>().ok().filter(|count| *count >= 1.0 && count.fract() == 0.0);
    count.map(|count| count as u64).ok_or("it must be a whole number above 0")
}

fn parse_seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|seconds| *seconds > 0.0);
    seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok()).ok_or("it must be a number above 0")
}

fn parse_setting(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=').map(|(name, value)| (name.into(), value.into())).ok_or("it must be NAME=VALUE")
}

impl Args {
    fn race(&self, began: Instant) -> Race {
        let cores = || std::thread::available_parallelism().map_or(1, |cores| cores.get() as u32);
        let threads = self.threads.unwrap_or_else(cores);
        let runs = self.runs.unwrap_or(if self.method == Method::Fast { threads } else { 1 });
        Race {
            runs,
            threads: threads.min(runs),
            began,
            limit: self.seconds.unwrap_or(Duration::MAX),
            shares_time: self.steps.is_none(),
        }
    }

    fn options(&self, case: &Case) -> Options {
        let mut options = Options::default();
        options.method = self.method;
        options.seed = self.seed;
        options.radius = self.radius;
        options.target = self.target;
        // A time limit replaces the default limit on steps.
        options.steps = self.steps.or(self.seconds.map(|_| u64::MAX));
        options.start = case.layout.clone();
        options.settings = self.settings.iter().cloned().collect();
        options
    }
}

pub fn solve(args: &Args) -> Result<(), Failure> {
    let began = Instant::now();
    let start = args.start.as_deref().map(input::load_layout).transpose()?;
    let (case, problem) = args.input.load(start.as_ref())?;
    let mut options = args.options(start.as_ref().unwrap_or(&case));
    let Entry { run, seed } = args.race(began).hold(&problem, &options)?;
    if let Some(path) = &args.trace {
        options.seed = seed;
        save_trace(Run::new(&problem, &options)?, run.steps(), path)?;
    }

    let layout = run.best().ok_or_else(|| Failure::NoResult(report::no_result(&problem, &run)))?;
    let solution = Solution { problem: &problem, layout, method: args.method, seed, steps: run.steps() };
    let (published, mut out) = (case.published_for(&problem), Vec::new());
    match args.format {
        Format::Text => report::write_text(&solution, &published, &mut out)?,
        Format::Json => write_json(&solution, &published, &mut out)?,
        Format::Csv => write_csv(&solution, &mut out)?,
    }
    Ok(io::stdout().write_all(&out)?)
}

/// Replays a run into a file beside `path`, which takes its place only once it is whole.
fn save_trace(run: Run, steps: u64, path: &Path) -> Result<(), Failure> {
    let mut draft = path.as_os_str().to_owned();
    draft.push(format!(".{}.part", std::process::id()));
    let written = File::create(&draft).and_then(|file| write_trace(run, steps, BufWriter::new(file)));
    written.and_then(|()| std::fs::rename(&draft, path)).map_err(|error| {
        _ = std::fs::remove_file(&draft);
        Failure::BadInput(format!("{}: {error}", path.display()))
    })
}
