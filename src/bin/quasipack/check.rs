//! `quasipack check`: the certifier's verdict on a layout as it stands.

use clap::ValueHint;
use quasipack::internal::{Export, Inspection, broken_bound, is_valid_in_decimals};
use serde::Serialize;

use crate::destination::Destination;
use crate::input::{self, Input, no_centres};
use crate::{Failure, report};

/// `diagnose` takes the same.
#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Args {
    /// A file with centres (CSV, xlsx, xls, ods, JSON, .pac, .pck, Packomania's .txt or a trace), `-` for standard input,
    /// or a printed layout's name
    #[arg(value_hint = ValueHint::FilePath)]
    pub layout: String,
    /// The container's radius [default: the file's own, or else the least that encloses the layout]
    #[arg(long, value_name = "R", value_parser = parse_radius, conflicts_with_all = ["sides", "aspect"])]
    radius: Option<f64>,
    /// How to print the answer
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    flags: input::Flags,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

pub const EXAMPLES: &str = "Examples:
  quasipack check theirs.pac                        is it exactly valid in its own container?
  quasipack check layout.csv --radius 50 --gap 0.5  does it fit in 50, with this clearance?
  quasipack check sheet.csv --box 300x200           or in this box?
  quasipack check best.json --format json

Exit status: 0 if the layout is certified or valid as written, 1 if it is not, 2 for bad input.";

pub fn parse_radius(text: &str) -> Result<f64, &'static str> {
    let radius = text.parse().ok().filter(|radius: &f64| *radius > 0.0 && radius.is_finite());
    radius.ok_or("it must be a number above 0")
}

impl Args {
    pub fn load(&self) -> Result<Input, Failure> {
        let input = self.flags.load(&self.layout)?;
        Ok(Input { container: self.flags.asked(self.radius, &input)?.or(input.container), ..input })
    }

    pub fn print(&self, text: &str, json: &impl Serialize) -> Result<(), Failure> {
        match self.format {
            Format::Text => Destination::Stdout.write(text),
            Format::Json => Destination::Stdout
                .write(serde_json::to_string_pretty(json).expect("it is plain data") + "\n"),
        }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Verdict {
    certified: bool,
    only_as_written: bool,
    container: f64,
    #[serde(rename = "box", skip_serializing_if = "Option::is_none")]
    sides: Option<Vec<f64>>,
    gap: f64,
    wall_gap: f64,
    #[serde(flatten)]
    inspection: Inspection,
}

pub fn check(args: &Args) -> Result<(), Failure> {
    let input = args.load()?;
    let layout = input.layout().ok_or_else(|| no_centres(&args.layout))?;
    let Export { problem, container, inspection, .. } = layout;
    let certified = layout.is_certified();
    let only_as_written = !certified
        && inspection.balanced
        && input.has_short_decimals
        && is_valid_in_decimals(problem, layout.centres, input.container);
    let verdict = Verdict {
        certified,
        only_as_written,
        container,
        sides: problem.sides(container),
        gap: problem.gap(),
        wall_gap: problem.wall_gap(),
        inspection,
    };
    args.print(&text(&layout, only_as_written), &verdict)?;
    if certified || only_as_written {
        Ok(())
    } else {
        Err(Failure::NoResult("the layout is not certified".into()))
    }
}

fn text(layout: &Export, only_as_written: bool) -> String {
    let Export { problem, container, inspection, .. } = layout;
    let (wall, size) = (report::container(problem, *container), |radius| report::size(problem, radius));
    let verdict = if layout.is_certified() {
        format!("Certified: the layout is exactly valid in {wall}.")
    } else if only_as_written {
        let fault = match (inspection.valid, problem.gap() > 0.0) {
            (true, _) if problem.wall_gap() > 0.0 => "falls short of the gap at the wall",
            (true, _) => "crosses the wall",
            (false, _) if inspection.too_close.is_some() => "brings named items too close",
            (false, true) => "falls short of the gap",
            (false, false) => "overlaps",
        };
        format!("Valid as written, in exact decimals. It {fault} only once rounded to doubles, as below.")
    } else {
        format!("Not certified in {wall}.")
    };
    if let Some(bound) = broken_bound(problem, None).filter(|_| !inspection.valid && !only_as_written) {
        let sections =
            [("check", report::findings(layout)), ("impossible", vec![report::word_bound(problem, bound)])];
        return format!("{verdict}\n\n{}", report::sections(&sections));
    }
    let needs = match (inspection.valid, inspection.mended) {
        (true, _) => ("needs", format!("{} (certified)", size(inspection.radius))),
        (false, Some(radius)) => ("mends to", format!("{} (certified)", size(radius))),
        (false, None) => ("mends to", "nothing close; `quasipack solve` can start from it".into()),
    };
    let sections = [("check", report::findings(layout)), (needs.0, vec![needs.1])];
    let advice =
        if layout.is_certified() { "" } else { "\n`quasipack mend` writes the nearest certified layout.\n" };
    format!("{verdict}\n\n{}{advice}", report::sections(&sections))
}
