//! A trace: JSON Lines, one frame a line. All but `centres` carry over from the line before.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::physics::pair_in_heap;
use crate::problem::{Bodies, Cause, Field, InputError, Place, Problem, container_radius, in_range};
use crate::run::{Run, Still};

const VERSION: u32 = 1;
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

pub fn is_trace(text: &str) -> bool {
    text.trim_start_matches('\u{feff}').trim_start().starts_with('{')
}

/// At least one frame.
pub fn read_trace(text: &str) -> Result<Vec<Still>, InputError> {
    let mut stills: Vec<Still> = Vec::new();
    let lines =
        text.trim_start_matches('\u{feff}').split(['\n']).flat_map(|line| line.trim_end().split('\r'));
    for (text, line) in lines.zip(1..).filter(|(text, _)| !text.trim().is_empty()) {
        let on_this_line = |error: InputError| {
            let field = if let Place::Item { field, .. } = error.place { Some(field) } else { None };
            Place::Line { line, field }.refuse(error.cause)
        };
        stills.push(read_line(text, stills.last()).map_err(on_this_line)?);
    }
    if stills.is_empty() { Err(Place::Items.refuse(Cause::Missing)) } else { Ok(stills) }
}

fn read_line(text: &str, before: Option<&Still>) -> Result<Still, InputError> {
    let refuse = |cause| Place::Items.refuse(cause);
    let line: Line =
        serde_json::from_str(text).map_err(|error| refuse(Cause::NotAFrame { column: error.column() }))?;
    in_range(line.version.unwrap_or(VERSION).into(), 1.0, VERSION.into())
        .map_err(|_| refuse(Cause::Newer))?;
    let dim = before
        .map_or_else(|| line.centres.first().map_or(2, Vec::len).clamp(2, 3), |still| still.problem.dim());
    let point = |centre: &Vec<f64>| match centre[..] {
        [x, y] if dim == 2 => Ok([x, y, 0.0]),
        [x, y, z] if dim == 3 => Ok([x, y, z]),
        _ => Err(Place::Item { item: 0, field: Field::Centre }.refuse(Cause::Coordinates { wanted: dim })),
    };
    let centres = line.centres.iter().map(point).collect::<Result<Vec<_>, _>>()?;
    let container = line.container.map(container_radius).transpose().map_err(refuse)?;
    let problem = match (before, line.radii, line.masses) {
        (Some(before), None, None) => before.problem.clone(),
        (_, radii, masses) => {
            let earlier = before.map_or(&[][..], |still| still.problem.items());
            let radii = radii.unwrap_or_else(|| earlier.iter().map(|item| item.radius).collect());
            let masses = masses.or_else(|| before?.problem.masses());
            if radii.is_empty() {
                return Err(Place::Item { item: 0, field: Field::Radius }.refuse(Cause::Missing));
            }
            Arc::new(Problem::new(&radii, masses.as_deref())?.with_dim(dim)?)
        }
    };
    problem.check_centres(&centres)?;
    let bodies = Bodies::new(&problem);
    if pair_in_heap(&bodies.solver_layout::<3>(&centres), &bodies.radii).is_some() {
        return Err(refuse(Cause::Heap));
    }
    Ok(Still { problem, centres, container: container.or(before.and_then(|still| still.container)) })
}

/// Keeps a run's frames at even distances as it goes. When they grow too many, it drops every second one.
pub struct Tracer {
    /// Each is a step, a container, and the coordinates end to end.
    frames: Vec<(u64, f64, Vec<f64>)>,
    most_frames: usize,
    stride: u64,
}

impl Tracer {
    pub fn new(problem: &Problem) -> Self {
        let frame_bytes = problem.items().len() * problem.dim() * COORDINATE_BYTES + 80;
        Self {
            frames: Vec::new(),
            most_frames: (THINNED_BYTES / frame_bytes).clamp(3, MAX_FRAMES),
            stride: 1,
        }
    }

    /// In place of [`Run::advance`], from the run's first step on.
    pub fn advance(&mut self, run: &mut Run, steps: u64) {
        let last = run.steps().saturating_add(steps);
        while run.steps() < last && run.end().is_none() {
            if run.steps().is_multiple_of(self.stride) {
                self.keep(run);
            }
            // One place stays free for the last frame.
            if self.frames.len() == self.most_frames {
                self.stride *= 2;
                self.frames.retain(|(step, ..)| step.is_multiple_of(self.stride));
            }
            run.advance((self.stride - run.steps() % self.stride).min(last - run.steps()));
        }
    }

    fn keep(&mut self, run: &Run) {
        let layout = run.arrangement();
        let coordinates = layout.centres.iter().flat_map(|centre| &centre[..run.problem().dim()]);
        self.frames.push((run.steps(), layout.container, coordinates.copied().collect()));
    }

    /// The trace, which ends where the run stands.
    pub fn finish(mut self, run: &Run) -> String {
        self.frames.retain(|&(step, ..)| step < run.steps());
        self.keep(run);
        let problem = run.problem();
        let mut head = Line {
            version: Some(VERSION),
            radii: Some(problem.items().iter().map(|item| item.radius).collect()),
            masses: problem.masses(),
            ..Line::default()
        };
        let line = |(step, container, coordinates): (u64, f64, Vec<f64>)| {
            let centres = coordinates.chunks(problem.dim()).map(Vec::from).collect();
            let line = Line { step, container: Some(container), centres, ..std::mem::take(&mut head) };
            serde_json::to_string(&line).expect("it is plain data") + "\n"
        };
        self.frames.into_iter().map(line).collect()
    }
}
