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
}

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct Candidate {
    pub centres: Floats,
    pub energy: f64,
    /// None while it descends.
    pub end: Option<DescentEnd>,
    /// Whether the next round jumps from it.
    pub kept: bool,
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
