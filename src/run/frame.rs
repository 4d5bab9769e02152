//! Everything that a viewer needs to show one step, in the user's units.

use serde::Serialize;
use tsify::Tsify;

use super::Count;
use crate::events::{Event, Floats, Jump, Phase, RunEnd, Verdict};
use crate::methods::SearchState;
use crate::problem::Point;

/// One step of a run. Per-item arrays share one order, and points always take three numbers.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Frame {
    pub step: u64,
    /// Work done, in evaluations of the energy.
    pub evaluations: u64,
    /// The step at which the run ends, if nothing ends it sooner.
    pub step_limit: Option<u64>,
    /// A hash of the run's state; equal digests mean equal bits.
    pub digest: String,
    pub phase: Phase,
    /// The line of the method's pseudo-code, from 1, or 0 while the method is not in charge.
    pub line: u8,
    /// What happened in this very step.
    #[tsify(type = "RunEvent[]")]
    pub events: Vec<Event>,
    pub scene: Scene,
    pub search: SearchState,
    /// The probes so far; the last has no verdict while it runs.
    pub probes: Vec<Probe>,
    /// The interval that bisection has yet to close; none without bisection.
    pub bracket: Option<Bracket>,
    /// The latest jumps, oldest first.
    pub jumps: Vec<PastJump>,
    pub jump_count: u64,
    /// The best certified radius each time that it fell, thinned where that was very often.
    pub improvements: Vec<Improvement>,
    /// While counting, its centres are those of the scene's first items.
    pub best: Option<Best>,
    pub count: Option<Count>,
    pub end: Option<RunEnd>,
}

/// The live layout and its physics.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Scene {
    pub dim: usize,
    /// The container's radius, or half a box's width.
    pub container: f64,
    /// A box's whole sides; empty for a round container.
    pub sides: Floats,
    pub wall_gap: f64,
    pub ids: Floats,
    pub radii: Floats,
    /// Empty without a balance rule.
    pub masses: Floats,
    /// 1 for a pinned item and 0 for a free one; empty without pins.
    pub pinned: Floats,
    pub centres: Floats,
    /// The net force on each item, as the distance that a move of step size 1 takes it.
    pub forces: Floats,
    /// By the method's own measure.
    pub pain: Floats,
    /// Four numbers each: an item's index, the other's (-1 for the wall), the overlap's depth, and
    /// the first item's share of that depth.
    pub contacts: Floats,
    /// U_e, the sum of the squared depths.
    pub energy: f64,
    /// None without a balance rule.
    pub centroid: Option<Centroid>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct Centroid {
    pub at: Point,
    /// Its distance from the container's centre.
    pub offset: f64,
    pub limit: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct Bracket {
    pub low: f64,
    pub high: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct Probe {
    pub radius: f64,
    /// The bracket that it halves.
    pub bracket: Option<Bracket>,
    /// The step at which it began.
    pub began: u64,
    /// The steps that it took, or has taken so far.
    pub steps: u64,
    /// The steps that it may take.
    pub budget: u64,
    pub verdict: Option<Verdict>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct PastJump {
    pub step: u64,
    pub jump: Jump,
    /// The energy that the descent after it reached, once that has ended.
    pub outcome: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct Improvement {
    pub step: u64,
    pub evaluations: u64,
    pub radius: f64,
}

/// The best certified layout so far.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Best {
    pub radius: f64,
    /// The least gap between two items; none for a single item.
    pub gap: Option<f64>,
    /// The centroid's offset; none without a balance rule.
    pub offset: Option<f64>,
    pub centres: Floats,
    /// The step that found it.
    pub step: u64,
}
