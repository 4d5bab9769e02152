//! `quasipack mend`.

use std::path::PathBuf;

use clap::ValueHint;
use quasipack::internal::{self, Export};

use crate::check::parse_radius;
use crate::input::{self, no_centres};
use crate::output::{Format, Writer};
use crate::{Failure, report, say};

const MOST_NAMED: usize = 10;

#[derive(clap::Args)]
#[command(allow_negative_numbers = true, after_help = EXAMPLES)]
pub struct Args {
    /// Any file that `check` reads, `-` for standard input, or a printed layout's name
    #[arg(value_hint = ValueHint::FilePath)]
    layout: String,
    /// Write the result to this file, in the format of its extension
    #[arg(short, long, value_name = "FILE", default_value = "-", hide_default_value = true)]
    output: PathBuf,
    /// How to write the result [default: text]
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// A wall to stay within [default: the file's own, which grows if it has to, or else none]
    #[arg(long, value_name = "R", value_parser = parse_radius, conflicts_with_all = ["sides", "aspect"])]
    radius: Option<f64>,
    #[command(flatten)]
    flags: input::Flags,
}

const EXAMPLES: &str = "Examples:
  quasipack mend layout.csv -o mended.csv          part the items that overlap, and leave the others
  quasipack mend theirs.pac -o mended.pac          certify a layout whose numbers were rounded
  quasipack mend layout.csv --radius 50 --gap 0.5  within this wall, and with this clearance

Exit status: 0 for a certified layout, 1 for none, 2 for bad input.";

pub fn mend(args: &Args) -> Result<(), Failure> {
    let writer = Writer::open(&args.output, &[&args.layout], args.format, Format::Text)?;
    let input = args.flags.load(&args.layout)?;
    let before = input.centres.as_ref().ok_or_else(|| no_centres(&args.layout))?;
    let asked = args.flags.asked(args.radius, &input)?;
    let (wall, size) = (asked.or(input.container), |radius| report::size(&input.problem, radius));
    let mended = internal::mend(&input.problem, before, wall).ok_or_else(|| {
        let cause = match internal::broken_bound(&input.problem, None) {
            Some(bound) => format!("impossible: {}", report::word_bound(&input.problem, bound)),
            None => "too many items overlap to mend; `quasipack solve` packs them afresh".into(),
        };
        Failure::NoResult(cause)
    })?;
    if let Some(wall) = wall.filter(|&wall| mended.radius > wall) {
        let miss = format!(
            "no layout nearby was found within {}; the nearest needs {}",
            size(wall),
            size(mended.radius)
        );
        if asked.is_some() {
            let flag = input
                .problem
                .sides(wall)
                .map_or(format!("--radius {wall}"), |sides| format!("--box {}", report::joined(&sides, "x")));
            return Err(Failure::NoResult(format!("{miss}. `quasipack solve {flag}` searches further")));
        }
        say(format_args!("{miss}, so the wall has grown"));
    }
    let after = Export {
        container: mended.radius.max(wall.unwrap_or(0.0)),
        published: input.published,
        ..Export::new(&input.problem, &mended.centres)
    };
    writer.write(&after)?;
    say(moves(before, &after));
    Ok(())
}

/// Which items moved, the furthest first.
fn moves(before: &[[f64; 3]], Export { problem, centres, .. }: &Export) -> String {
    let distances =
        before.iter().zip(*centres).map(|(a, b)| (a[0] - b[0]).hypot(a[1] - b[1]).hypot(a[2] - b[2]));
    let mut moved: Vec<_> = problem.items().iter().zip(distances).filter(|&(_, far)| far > 0.0).collect();
    if moved.is_empty() {
        return "the layout is certified as it stands, so nothing moved".into();
    }
    moved.sort_by(|a, b| b.1.total_cmp(&a.1));
    let named = moved.iter().take(MOST_NAMED).map(|&(item, far)| {
        let far = if far < 0.01 { format!("{far:.1e}") } else { format!("{far:.3}") };
        format!("{} by {far}{}", item.name(), report::unit(problem))
    });
    let others = (moved.len() > MOST_NAMED)
        .then(|| format!("and {} others by that or less", moved.len() - MOST_NAMED));
    let list: Vec<String> = named.chain(others).collect();
    format!("moved {} of {} items: {}", moved.len(), before.len(), list.join(", "))
}
