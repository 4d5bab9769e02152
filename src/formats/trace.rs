//! A trace: JSON Lines, one frame a line. All but `centres` carry over from the line before.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::rules::{Rules, has_shape, version_for};
use crate::physics::pair_in_heap;
use crate::problem::{
    Balance, Bodies, Cause, Field, InputError, Place, Point, Problem, container_radius, in_range,
};
use crate::run::{Arrangement, Run, Still};

const NEWEST: u32 = 2;
/// What a trace is thinned to, so that the page can open it.
pub const THINNED_BYTES: usize = 16 << 20;
const MAX_FRAMES: usize = 5000;
/// The most that a coordinate takes, with its punctuation.
const COORDINATE_BYTES: usize = 26;

#[derive(Default, Serialize, Deserialize)]
struct Line {
    #[serde(skip_serializing_if = "Option::is_none")]
    version: Option<u32>,
    /// The writer's own count; a reader goes by lines.
    #[serde(skip_deserializing)]
    step: u64,
    container: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    radii: Option<Vec<f64>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    masses: Option<Vec<f64>>,
    #[serde(alias = "centers")]
    centres: Vec<Vec<f64>>,
}

/// What version 2 adds to a line. In version 1, fields of these names are the writer's own, and ignored.
#[derive(Default, Serialize, Deserialize)]
struct Additions {
    #[serde(rename = "box", skip_serializing_if = "Option::is_none")]
    sides: Option<Vec<f64>>,
    #[serde(flatten)]
    terms: Terms,
}

/// All of a problem but its radii and masses.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
struct Terms {
    #[serde(skip_serializing_if = "Option::is_none")]
    labels: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pins: Option<Vec<Option<Vec<f64>>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    gap: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    balance: Option<Balance>,
    #[serde(flatten)]
    rules: Rules,
}

impl Terms {
    fn of(problem: &Problem) -> Self {
        let items = problem.items();
        let pins = items.iter().map(|item| item.pin.map(|pin| pin[..problem.dim()].into()));
        let has_labels = items.iter().any(|item| !item.label.is_empty());
        Self {
            labels: has_labels.then(|| items.iter().map(|item| item.label.clone()).collect()),
            pins: problem.has_pins().then(|| pins.collect()),
            gap: Some(problem.gap()),
            balance: problem.balance(),
            rules: Rules::of(problem),
        }
    }

    fn over(self, earlier: Self) -> Self {
        let (rules, before) = (self.rules, earlier.rules);
        Self {
            labels: self.labels.or(earlier.labels),
            pins: self.pins.or(earlier.pins),
            gap: self.gap.or(earlier.gap),
            balance: self.balance.or(earlier.balance),
            rules: Rules {
                wall_gap: rules.wall_gap.or(before.wall_gap),
                apart: rules.apart.or(before.apart),
                aspect: rules.aspect.or(before.aspect),
            },
        }
    }

    fn problem(self, radii: &[f64], masses: Option<&[f64]>, dim: usize) -> Result<Problem, InputError> {
        let pins = self.pins.iter().flatten().map(|pin| pin.as_ref().map(|at| point(at, dim)).transpose());
        let mut pins = pins.collect::<Result<Vec<_>, _>>()?;
        // Free items may have gone since the pins were stated.
        pins.truncate(pins.iter().rposition(Option::is_some).map_or(0, |last| last + 1));
        let problem = Problem::with_pins(radii, masses, &pins)?
            .with_labels(self.labels.unwrap_or_default())
            .with_dim(dim)?
            .with_gap(self.gap.unwrap_or(0.0))?
            .with_balance(self.balance.unwrap_or(Balance::Centred))?;
        self.rules.apply(problem)
    }
}

pub fn is_trace(text: &str) -> bool {
    text.trim_start_matches('\u{feff}').trim_start().starts_with('{')
}

/// At least one frame.
pub fn read_trace(text: &str) -> Result<Vec<Still>, InputError> {
    let (mut stills, mut version) = (Vec::<Still>::new(), 1);
    let lines =
        text.trim_start_matches('\u{feff}').split(['\n']).flat_map(|line| line.trim_end().split('\r'));
    for (text, line) in lines.zip(1..).filter(|(text, _)| !text.trim().is_empty()) {
        let on_this_line = |error: InputError| {
            let field = if let Place::Item { field, .. } = error.place { Some(field) } else { None };
            Place::Line { line, field }.refuse(error.cause)
        };
        stills.push(read_line(text, &mut version, stills.last()).map_err(on_this_line)?);
    }
    if stills.is_empty() { Err(Place::Items.refuse(Cause::Missing)) } else { Ok(stills) }
}

fn read_line(text: &str, version: &mut u32, before: Option<&Still>) -> Result<Still, InputError> {
    let refuse = |cause| Place::Items.refuse(cause);
    let no_frame = |error: serde_json::Error| refuse(Cause::NotAFrame { column: error.column() });
    let line: Line = serde_json::from_str(text).map_err(no_frame)?;
    *version = line.version.unwrap_or(*version);
    in_range((*version).into(), 1.0, NEWEST.into()).map_err(|_| refuse(Cause::Newer))?;
    let Additions { sides, mut terms } =
        if *version > 1 { serde_json::from_str(text).map_err(no_frame)? } else { Additions::default() };
    let dim = before
        .map_or_else(|| line.centres.first().map_or(2, Vec::len).clamp(2, 3), |still| still.problem.dim());
    let centres = line.centres.iter().map(|centre| point(centre, dim)).collect::<Result<Vec<_>, _>>()?;
    let mut problem = match (before, line.radii, line.masses) {
        (Some(before), None, None) if terms == Terms::default() => before.problem.clone(),
        (_, radii, masses) => {
            let earlier = before.map_or(&[][..], |still| still.problem.items());
            let radii = radii.unwrap_or_else(|| earlier.iter().map(|item| item.radius).collect());
            let masses = masses.or_else(|| before?.problem.masses());
            if radii.is_empty() {
                return Err(no_radius());
            }
            terms = terms.over(before.map(|still| Terms::of(&still.problem)).unwrap_or_default());
            Arc::new(terms.problem(&radii, masses.as_deref(), dim)?)
        }
    };
    if let Some(sides) = sides.as_ref().filter(|sides| !has_shape(&problem, sides)) {
        problem = Arc::new(Problem::clone(&problem).in_box(sides)?);
    }
    let container = sides.map(|sides| sides[0] / 2.0).or(line.container);
    let container = container.map(container_radius).transpose().map_err(refuse)?;
    problem.check_centres(&centres)?;
    let bodies = Bodies::new(&problem);
    if pair_in_heap(&bodies.solver_layout::<3>(&centres), &bodies.radii).is_some() {
        return Err(refuse(Cause::Heap));
    }
    Ok(Still { problem, centres, container: container.or(before.and_then(|still| still.container)) })
}

fn point(coordinates: &[f64], dim: usize) -> Result<Point, InputError> {
    match *coordinates {
        [x, y] if dim == 2 => Ok([x, y, 0.0]),
        [x, y, z] if dim == 3 => Ok([x, y, z]),
        _ => Err(Place::Item { item: 0, field: Field::Centre }.refuse(Cause::Coordinates { wanted: dim })),
    }
}

fn no_radius() -> InputError {
    Place::Item { item: 0, field: Field::Radius }.refuse(Cause::Missing)
}

/// Keeps a run's frames at even distances as it goes. When they grow too many, it drops every second one.
pub struct Tracer {
    /// Each with its step. A run that counts changes its items as it goes.
    frames: Vec<(u64, Still)>,
    most_frames: usize,
    stride: u64,
}

fn most_frames(problem: &Problem) -> usize {
    let frame_bytes = problem.items().len() * problem.dim() * COORDINATE_BYTES + 160;
    (THINNED_BYTES / frame_bytes).clamp(3, MAX_FRAMES)
}

impl Tracer {
    pub fn new(problem: &Problem) -> Self {
        Self { frames: Vec::new(), most_frames: most_frames(problem), stride: 1 }
    }

    /// In place of [`Run::advance`], from the run's first step on.
    pub fn advance(&mut self, run: &mut Run, steps: u64) {
        let last = run.steps().saturating_add(steps);
        while run.steps() < last && run.end().is_none() {
            if run.steps().is_multiple_of(self.stride) {
                self.keep(run);
            }
            // One place stays free for the last frame.
            while self.frames.len() >= self.most_frames {
                self.stride *= 2;
                self.frames.retain(|(step, ..)| step.is_multiple_of(self.stride));
            }
            run.advance((self.stride - run.steps() % self.stride).min(last - run.steps()));
        }
    }

    fn keep(&mut self, run: &Run) {
        let Arrangement { problem, centres, container } = run.arrangement();
        self.most_frames = self.most_frames.min(most_frames(&problem));
        let same = self.frames.last().map(|(_, still)| &still.problem).filter(|last| ***last == problem);
        let problem = same.cloned().unwrap_or_else(|| Arc::new(problem));
        self.frames.push((run.steps(), Still { problem, centres, container: Some(container) }));
    }

    /// The trace, which ends where the run stands.
    pub fn finish(mut self, run: &Run) -> String {
        self.frames.retain(|&(step, ..)| step < run.steps());
        self.keep(run);
        let mut stated = None;
        let lines = self.frames.iter().map(|(step, still)| {
            let is_new = stated.replace(&still.problem).is_none_or(|last| !Arc::ptr_eq(last, &still.problem));
            write_line(*step, still, is_new)
        });
        lines.collect()
    }
}

fn write_line(step: u64, Still { problem, centres, container }: &Still, states_problem: bool) -> String {
    #[derive(Serialize)]
    struct Whole {
        #[serde(flatten)]
        line: Line,
        #[serde(flatten)]
        additions: Additions,
    }
    let centres = centres.iter().map(|centre| centre[..problem.dim()].into()).collect();
    let mut line = Line { step, container: *container, centres, ..Line::default() };
    let mut additions =
        Additions { sides: container.and_then(|it| problem.sides(it)), ..Additions::default() };
    if states_problem {
        line.version = Some(version_for(problem));
        line.radii = Some(problem.items().iter().map(|item| item.radius).collect());
        line.masses = problem.masses();
        additions.terms = if problem.is_plain() { Terms::default() } else { Terms::of(problem) };
    }
    serde_json::to_string(&Whole { line, additions }).expect("it is plain data") + "\n"
}
