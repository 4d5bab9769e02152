//! `quasipack diagnose`: why a layout is stuck, in English or as JSON.

use quasipack::Problem;
use quasipack::internal::{
    self, Arrangement, Chain, ChainEnd, Change, Constraint, Cost, Diagnosis, Export, Finding, Hole, WayOut,
};

use crate::Failure;
use crate::check::Args;
use crate::input::no_centres;
use crate::report::{self, name, printable, size, word_bound};

/// Longer lists of items are cut short.
const MOST_NAMES: usize = 24;

pub const EXAMPLES: &str = "Examples:
  quasipack diagnose stuck.csv --radius 50     what keeps this layout from fitting in 50?
  quasipack diagnose stuck.csv --no-balance    would it fit without the balance rule?
  quasipack diagnose deck.csv --wall-gap 10    which pin or clearance costs how much?
  quasipack diagnose qpas-table-6              a layout printed in a paper";

pub fn diagnose(args: &Args) -> Result<(), Failure> {
    let input = args.load()?;
    let layout = input.layout().ok_or_else(|| no_centres(&args.layout))?;
    let Export { problem, centres, container, .. } = layout;
    let arrangement = Arrangement { problem: problem.clone(), centres: centres.into(), container };
    let diagnosis = internal::diagnose(&arrangement, false)?;
    args.print(&Telling { problem, diagnosis: &diagnosis }.text(&layout), &diagnosis)
}

struct Telling<'a> {
    problem: &'a Problem,
    diagnosis: &'a Diagnosis,
}

impl Telling<'_> {
    fn text(&self, layout: &Export) -> String {
        let Diagnosis { container, energy, relaxed_energy, chains, rattlers, holes, ways_out, .. } =
            self.diagnosis;
        let sections = [
            ("container", vec![size(self.problem, *container)]),
            ("check", report::findings(layout)),
            ("energy", vec![format!("{energy:.3e} as it is, {relaxed_energy:.3e} after relaxing a copy")]),
            ("needs", self.needs()),
            ("chains", chains.iter().map(|chain| self.chain(chain)).collect()),
            ("rattlers", (!rattlers.is_empty()).then(|| self.names(rattlers, ", ")).into_iter().collect()),
            ("holes", holes.iter().map(|hole| self.hole(hole)).collect()),
            ("ways out", ways_out.iter().map(|way| self.way_out(way)).collect()),
        ];
        format!("{}\n\n{}", self.verdict(), report::sections(&sections))
    }

    fn verdict(&self) -> String {
        let outcome =
            |solves| if solves { "to a valid layout" } else { "further, but not to a valid layout" };
        match self.diagnosis.verdict {
            Finding::Valid => "Valid: the layout fits its container.".into(),
            Finding::OffPin { item } => {
                format!("Off its pin: item {} is not where it is pinned.", name(self.problem, item))
            }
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

    /// Under every rule, and then without each that costs something.
    fn needs(&self) -> Vec<String> {
        let Diagnosis { needs_balanced, needs_unbalanced, costs, untried_rules, .. } = self.diagnosis;
        let line = |radius, case: &str| format!("{}{case} (certified)", size(self.problem, radius));
        let whole = match self.problem.balance() {
            Some(_) => needs_balanced.map(|radius| line(radius, " in balance")),
            None => needs_unbalanced.map(|radius| line(radius, "")),
        };
        let lifted =
            costs.iter().map(|Cost { rule, needs }| line(*needs, &format!(" without {}", self.rule(rule))));
        let untried = (*untried_rules > 0)
            .then(|| format!("not tried, to save time: {untried_rules} more of the rules"));
        whole.into_iter().chain(lifted).chain(untried).collect()
    }

    fn rule(&self, rule: &Constraint) -> String {
        match rule {
            Constraint::Pin { item } => format!("the pin of item {}", name(self.problem, *item)),
            Constraint::KeepOut { item } => format!("keep-out zone {}", name(self.problem, *item)),
            Constraint::Apart { first, second } => {
                format!("the distance between {} and {}", printable(first), printable(second))
            }
            Constraint::WallGap => "the gap at the wall".into(),
            Constraint::Gap => "the gap between items".into(),
            Constraint::Balance => "balance".into(),
        }
    }

    fn chain(&self, chain: &Chain) -> String {
        let (items, depth) = (self.names(&chain.items, " - "), chain.depth);
        let ends = match chain.ends.map(|end| match end {
            ChainEnd::Wall => Some("wall"),
            ChainEnd::Pin => Some("pin"),
            ChainEnd::Loose => None,
        }) {
            [Some(first), Some(last)] => format!("{first} to {last}, "),
            [Some(first), None] => format!("from the {first}, "),
            [None, Some(last)] => format!("to the {last}, "),
            [None, None] => String::new(),
        };
        let across = if chain.at_distance.is_empty() { "" } else { "across a least distance, " };
        let shape = if chain.straight { "straight, " } else { "" };
        format!("{items} ({ends}{across}{shape}mean depth {depth:.1e})")
    }

    fn hole(&self, hole: &Hole) -> String {
        let space = match hole.space {
            Some(space) => format!(", in action space {}", space.rank),
            None if self.diagnosis.has_action_spaces => ", in no action space".into(),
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
