//! `quasipack diagnose`: why a layout is stuck, in English or as JSON.

use std::io::{self, Write};

use quasipack::Problem;
use quasipack::internal::{self, Arrangement, Chain, Change, Diagnosis, Finding, Hole, WayOut, inspect};

use crate::Failure;
use crate::input::load_layout;
use crate::report::{name, word_bound};

/// Longer lists of items are cut short.
const MOST_NAMES: usize = 24;

#[derive(clap::Args)]
pub struct Args {
    /// A CSV file with radius, x, y and perhaps z, mass and label, `-` for standard input, or a printed layout
    layout: String,
    /// The container's radius [default: the least that encloses the layout]
    #[arg(long, value_name = "R")]
    radius: Option<f64>,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

pub fn diagnose(args: &Args) -> Result<(), Failure> {
    let case = load_layout(&args.layout)?;
    let (problem, centres) = (case.problem, case.layout.unwrap_or_default());
    let container = args.radius.unwrap_or_else(|| inspect(&problem, &centres).radius);
    let arrangement = Arrangement { problem, centres, container };
    let diagnosis = internal::diagnose(&arrangement, false)?;
    let mut out = io::stdout().lock();
    match args.format {
        Format::Text => Telling { problem: &arrangement.problem, diagnosis: &diagnosis }.write(out)?,
        Format::Json => {
            serde_json::to_writer_pretty(&mut out, &diagnosis).map_err(io::Error::from)?;
            writeln!(out)?;
        }
    }
    Ok(())
}

struct Telling<'a> {
    problem: &'a Problem,
    diagnosis: &'a Diagnosis,
}

impl Telling<'_> {
    fn write(&self, mut out: impl Write) -> io::Result<()> {
        let Diagnosis { container, energy, relaxed_energy, chains, rattlers, holes, ways_out, .. } =
            self.diagnosis;
        writeln!(out, "{}\n", self.verdict())?;
        let sections = [
            ("container", vec![container.to_string()]),
            ("check", self.faults()),
            ("energy", vec![format!("{energy:.3e} as it is, {relaxed_energy:.3e} after relaxing a copy")]),
            ("needs", self.needs()),
            ("chains", chains.iter().map(|chain| self.chain(chain)).collect()),
            ("rattlers", (!rattlers.is_empty()).then(|| self.names(rattlers, ", ")).into_iter().collect()),
            ("holes", holes.iter().map(|hole| self.hole(hole)).collect()),
            ("ways out", ways_out.iter().map(|way| self.way_out(way)).collect()),
        ];
        for (title, lines) in sections {
            writeln!(out, "{title:<10} {}", lines.first().map_or("none", String::as_str))?;
            lines.iter().skip(1).try_for_each(|line| writeln!(out, "{:<10} {line}", ""))?;
        }
        Ok(())
    }

    fn verdict(&self) -> String {
        let outcome =
            |solves| if solves { "to a valid layout" } else { "further, but not to a valid layout" };
        match self.diagnosis.verdict {
            Finding::Valid => "Valid: the layout fits its container.".into(),
            Finding::StuckUnderMethod { solves } => format!(
                "Stuck only under the deformation forces of QPAS and QPCFA: the energy's gradient leads down {}.",
                outcome(solves)
            ),
            Finding::Sliding { solves } => {
                format!("Still sliding: the energy's gradient leads down {}.", outcome(solves))
            }
            Finding::Poised => "Poised: the forces cancel, but any nudge sets it moving.".into(),
            Finding::Jammed => "Jammed by the geometry: no small move frees it.".into(),
            Finding::JammedByBalance => {
                "Jammed only by the balance rule: without it, the layout would fit.".into()
            }
            Finding::Impossible { bound } => format!("Impossible: {}.", word_bound(self.problem, bound)),
        }
    }

    fn faults(&self) -> Vec<String> {
        let Diagnosis { inspection, container, .. } = self.diagnosis;
        let pair = inspection.closest.map(|pair| {
            let names = self.names(&[pair.first, pair.second], " and ");
            if pair.gap < 0.0 {
                format!("items {names} overlap most, by {:.1e}", -pair.gap)
            } else {
                format!("no items overlap; {names} are closest, {:.1e} apart", pair.gap)
            }
        });
        let beyond = inspection.radius - container;
        let wall = (beyond > 0.0).then(|| format!("it reaches {beyond:.1e} beyond the wall"));
        let balance = inspection.offset.map(|offset| {
            let rule = if inspection.balanced { "keeps" } else { "breaks" };
            format!("the centroid is {offset:.1e} from the centre, which {rule} the balance rule")
        });
        [pair, wall, balance].into_iter().flatten().collect()
    }

    fn needs(&self) -> Vec<String> {
        let Diagnosis { needs_balanced, needs_unbalanced, .. } = self.diagnosis;
        let without = if needs_balanced.is_some() { " without balance" } else { "" };
        let balanced = needs_balanced.map(|radius| format!("{radius} in balance (certified)"));
        let unbalanced = needs_unbalanced.map(|radius| format!("{radius}{without} (certified)"));
        balanced.into_iter().chain(unbalanced).collect()
    }

    fn chain(&self, chain: &Chain) -> String {
        let (items, depth) = (self.names(&chain.items, " - "), chain.depth);
        let ends = if chain.wall_to_wall { "wall to wall, " } else { "" };
        let shape = if chain.straight { "straight, " } else { "" };
        format!("{items} ({ends}{shape}mean depth {depth:.1e})")
    }

    fn hole(&self, hole: &Hole) -> String {
        let space = match hole.space {
            Some(space) => format!(", in action space {}", space.rank),
            None if self.problem.dim() == 2 => ", in no action space".into(),
            None => String::new(),
        };
        format!("radius {} at {}{space}", self.length(hole.radius), self.point(hole.centre))
    }

    fn way_out(&self, way: &WayOut) -> String {
        let deed = way.changes.iter().find_map(|&change| match change {
            Change::Move { item, to } => {
                Some(format!("move item {} to {}", name(self.problem, item), self.point(to)))
            }
            Change::Swap { first, second } => {
                Some(format!("swap items {}", self.names(&[first, second], " and ")))
            }
            _ => None,
        });
        let deed = deed.map_or("relax".into(), |deed| format!("{deed} and relax"));
        if way.solves { format!("{deed}: solves it") } else { format!("{deed}: energy {:.3e}", way.energy) }
    }

    fn names(&self, ids: &[u32], between: &str) -> String {
        let names: Vec<_> = ids.iter().take(MOST_NAMES).map(|&id| name(self.problem, id)).collect();
        match ids.len() - names.len() {
            0 => names.join(between),
            more => format!("{} and {more} more", names.join(between)),
        }
    }

    fn point(&self, point: [f64; 3]) -> String {
        let coordinates: Vec<_> = point[..self.problem.dim()].iter().map(|&x| self.length(x)).collect();
        format!("({})", coordinates.join(", "))
    }

    /// To about five digits of the container's radius.
    fn length(&self, length: f64) -> String {
        let decimals = (4.0 - self.diagnosis.container.log10().floor()).max(0.0) as usize;
        format!("{length:.decimals$}")
    }
}
