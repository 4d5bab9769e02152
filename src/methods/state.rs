//! What a search shows of itself, in the user's units. It is built only for frames that are shown.

use serde::Serialize;
use tsify::Tsify;

use crate::escape::Rect;
use crate::events::{DescentEnd, Floats};
use crate::problem::ItemId;

/// What the method has in hand. A method leaves empty what it does not use.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct SearchState {
    /// From 1; 0 before the first.
    pub round: u32,
    /// Moves made in the current descent.
    pub moves: u32,
    pub step_size: f64,
    /// This round's layouts so far.
    pub candidates: Vec<Candidate>,
    /// How many layouts a round has.
    pub population: u32,
    pub tabu: Vec<TabuEntry>,
    /// Present while they are listed and at each jump into them.
    pub spaces: Option<ActionSpaces>,
    /// At a jump to a vacant point, the draws before it that fell on an item.
    pub draws: Floats,
    pub gate: Option<Gate>,
    pub tries: Option<Tries>,
    pub squeeze: Option<Squeeze>,
}

/// Where a search that presses on its container stands. Its radii count the overlaps' energy in.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct Squeeze {
    /// The pressure, as the depth by which it sinks an item into the wall.
    pub depth: f64,
    /// The accepted layout's radius; none until the start has descended.
    pub accepted: Option<f64>,
    /// How much worse a jump's result may typically be, and still be accepted.
    pub temperature: f64,
    /// Jumps since this round last improved, and how many end it.
    pub idle: u32,
    pub patience: u32,
}

/// Early termination: a descent restarts if its energy is above `energy` after `moves` moves.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct Gate {
    pub moves: u32,
    pub energy: f64,
    /// How many of this probe's starts got past it, and how many it stopped.
    pub passed: u32,
    pub stopped: u32,
}

/// Where a search that tries one item at a time stands.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct Tries {
    pub item: ItemId,
    /// From 1, out of `attempts`.
    pub attempt: u32,
    pub attempts: u32,
    /// Accepted moves and items given up on, out of `turns`.
    pub turn: u32,
    pub turns: u32,
    /// The energy of the accepted layout.
    pub energy: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct Candidate {
    pub centres: Floats,
    pub energy: f64,
    /// None while it descends.
    pub end: Option<DescentEnd>,
    /// Whether the next round jumps from it.
    pub kept: bool,
    /// The step at which its descent ended, or the present one.
    pub step: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct TabuEntry {
    pub item: ItemId,
    pub remaining: u32,
}

/// The squared layout that a jump leaves.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ActionSpaces {
    /// The two rectangles that stand for the container.
    pub container: [Rect; 2],
    /// The side of an item's square, over the item's radius.
    pub square_side: f64,
    /// The most vacant first.
    pub ranked: Vec<Rect>,
}
