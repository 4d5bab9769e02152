//! `quasipack solve`.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use clap::ValueHint;
use quasipack::internal::Export;
use quasipack::{Method, Options};

use crate::destination::Destination;
use crate::input::{self, Input};
use crate::output::{Format, Writer};
use crate::race::{Entry, Race};
use crate::{Failure, report, say};

#[derive(clap::Args)]
#[command(allow_negative_numbers = true, after_help = EXAMPLES)]
pub struct Args {
    /// A file (CSV, TSV, xlsx, xls, ods, a list of radii, JSON, .pac, .pck or Packomania's .txt), `-` for standard input,
    /// or a built-in name. Any centres in it are the start
    #[arg(value_hint = ValueHint::FilePath)]
    input: String,
    /// Write the result to this file, in the format of its extension
    #[arg(short, long, value_name = "FILE", default_value = "-", hide_default_value = true)]
    output: PathBuf,
    /// How to write the result [default: text]
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// The packing method
    #[arg(long, default_value_t, value_parser = method_parser())]
    method: Method,
    /// Ask whether the items fit in this radius, instead of minimising it
    #[arg(long, value_name = "R", conflicts_with_all = ["sides", "aspect"])]
    radius: Option<f64>,
    /// Fill --radius or --box with as many as fit of one size of item, beside any pins
    #[arg(long, conflicts_with_all = ["target", "start"])]
    how_many: bool,
    /// The same seed gives the same run
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Stop each run after this many steps, such as 2e7
    #[arg(long, value_name = "N", value_parser = parse_count)]
    steps: Option<u64>,
    /// Stop after this long, and give the best so far
    #[arg(long, value_name = "S", value_parser = parse_seconds)]
    seconds: Option<Duration>,
    /// Stop at the first certified radius at or below this; for a box, its width
    #[arg(long, value_name = "R")]
    target: Option<f64>,
    /// Make this many runs, from seeds derived from --seed, and keep the best [default: 1; for fast, one a thread]
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    runs: Option<u32>,
    /// How many runs go at once [default: one a core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=1024))]
    threads: Option<u32>,
    /// Start from the centres in this file, which has one for each item
    #[arg(long, value_name = "LAYOUT", value_hint = ValueHint::FilePath)]
    start: Option<String>,
    /// Write the winning run's frames to this file, as JSON Lines
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,
    /// Change one of the method's settings; may be repeated
    #[arg(long = "set", value_name = "NAME=VALUE", value_parser = parse_setting)]
    settings: Vec<(String, String)>,
    #[command(flatten)]
    flags: input::Flags,
}

const EXAMPLES: &str = "Examples:
  quasipack solve 2.4                                the smallest container for a built-in instance
  quasipack solve parts.csv --radius 50              do these parts fit in 50?
  quasipack solve cables.xlsx --gap 0.5 -o duct.dxf  with a clearance, as a drawing for CAD
  quasipack solve deck.csv --wall-gap 10 --apart P1,P2=300
  quasipack solve parts.csv --aspect 3:2             the least box of this shape
  echo 12.5 | quasipack solve - --box 300x200 --how-many
  quasipack solve parts.csv --column Size=diameter   say what a column means
  quasipack solve old.pac --seconds 60 -o new.pac    improve a layout
  echo 1 2 3 4 5 | quasipack solve - -o figure.png

Exit status: 0 for a certified layout, 1 for none, 2 for bad input.
Ctrl-C, SIGTERM and SIGHUP give the best so far.";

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
            is_traced: self.trace.is_some(),
        }
    }

    fn options(&self, input: &Input) -> Result<Options, Failure> {
        let mut options = Options::default();
        options.method = self.method;
        options.seed = self.seed;
        options.radius = self.flags.asked(self.radius, input)?;
        if self.how_many && options.radius.is_none() {
            return Err(Failure::BadInput(
                "--how-many needs a container to fill; give --radius or --box".into(),
            ));
        }
        options.how_many = self.how_many;
        options.target =
            self.target.map(|size| if input.problem.aspect().is_some() { size / 2.0 } else { size });
        // A time limit replaces the default limit on steps.
        options.steps = self.steps.or(self.seconds.map(|_| u64::MAX));
        options.start = input.centres.clone();
        options.settings = self.settings.iter().cloned().collect();
        Ok(options)
    }
}

pub fn solve(args: &Args) -> Result<(), Failure> {
    let began = Instant::now();
    let inputs: Vec<&str> = [&args.input].into_iter().chain(&args.start).map(String::as_str).collect();
    let writer = Writer::open(&args.output, &inputs, args.format, Format::Text)?;
    let trace = args.trace.as_deref().map(|path| Destination::open(path, &inputs)).transpose()?;
    if trace.as_ref().is_some_and(|trace| trace.clashes_with(&writer.destination)) {
        return Err(Failure::BadInput(
            "the result and --trace would go to one file; give each its own".into(),
        ));
    }
    let input = args.flags.load_with_start(&args.input, args.start.as_deref())?;
    let Entry { run, tracer } = args.race(began).hold(&input.problem, &args.options(&input)?)?;

    let written = match Export::of_best(&run) {
        None => Err(Failure::NoResult(report::no_result(&run))),
        Some(best) if args.how_many => writer.write(&best),
        Some(best) => writer.write(&Export { published: input.published, ..best }),
    };
    let traced = trace.zip(tracer).map_or(Ok(()), |(trace, tracer)| trace.write(tracer.finish(&run)));
    if let (Err(failure), Err(_)) = (&written, &traced) {
        say(failure);
    }
    traced.and(written)
}
