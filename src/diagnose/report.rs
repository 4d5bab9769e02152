//! What a diagnosis says, as codes and numbers in the user's units.

use serde::Serialize;
use tsify::Tsify;

use crate::certify::Inspection;
use crate::escape::Rect;
use crate::problem::{Bound, ItemId, Point};
use crate::run::Change;

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Diagnosis {
    pub verdict: Finding,
    pub container: f64,
    /// The exact check of the layout as it stands, with its closest pair.
    pub inspection: Inspection,
    /// U_e as it stands, and after a copy has descended the gradient of U_e in balance.
    pub energy: f64,
    pub relaxed_energy: f64,
    /// That copy's centres. The chains, rattlers and holes describe it.
    pub relaxed: Vec<Point>,
    /// The most stressed first. For a valid layout they are those that it would have under a slight squeeze.
    pub chains: Vec<Chain>,
    /// Free items only.
    pub rattlers: Vec<ItemId>,
    /// The largest first.
    pub holes: Vec<Hole>,
    /// Whether QPAS serves the problem, without which no hole has a space.
    pub has_action_spaces: bool,
    /// The certified radius that this arrangement needs; the first is none without a balance rule.
    pub needs_balanced: Option<f64>,
    pub needs_unbalanced: Option<f64>,
    /// The rules without which it needs less, the costliest first.
    pub costs: Vec<Cost>,
    /// How many rules the limit on work left out of that.
    pub untried_rules: usize,
    /// The best first; none for a valid or an impossible layout.
    pub ways_out: Vec<WayOut>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Finding {
    Valid,
    /// The method's own forces cancel here, but they are not the gradient, which still leads down.
    /// `solves` says whether it leads to a valid layout.
    StuckUnderMethod {
        solves: bool,
    },
    /// A pinned item is not on its pin. The energies are those with it put back.
    OffPin {
        item: ItemId,
    },
    /// It has not come to rest.
    Sliding {
        solves: bool,
    },
    /// The forces cancel, but any nudge frees it.
    Poised,
    Jammed,
    /// It would fit without the balance rule.
    JammedByBalance,
    Impossible {
        bound: Bound,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct Cost {
    pub rule: Constraint,
    /// The certified radius that the arrangement needs without that rule, and with all the others.
    pub needs: f64,
}

/// A rule that a user could drop.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Constraint {
    /// Without it, the item is free.
    Pin {
        item: ItemId,
    },
    /// Without it, the item is gone.
    KeepOut {
        item: ItemId,
    },
    /// The least distance between the items of two names.
    Apart {
        first: String,
        second: String,
    },
    WallGap,
    Gap,
    Balance,
}

/// Items that pass stress on, in order.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Chain {
    pub items: Vec<ItemId>,
    /// What takes the load at the first item, and at the last.
    pub ends: [ChainEnd; 2],
    /// The places in `items`, from 0, of those that the one before pushes across a least distance.
    pub at_distance: Vec<usize>,
    /// Whether both ends press on the wall.
    pub wall_to_wall: bool,
    pub straight: bool,
    /// The mean depth of its contacts.
    pub depth: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum ChainEnd {
    Wall,
    /// The item's own.
    Pin,
    /// No contact leads on, as where the balance rule holds the item.
    Loose,
}

/// A largest empty circle or sphere.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct Hole {
    pub centre: Point,
    pub radius: f64,
    /// The most vacant action space that holds its centre; none where QPAS would not see it.
    pub space: Option<RankedSpace>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct RankedSpace {
    /// From 1.
    pub rank: u32,
    pub rect: Rect,
}

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct WayOut {
    /// As one edit of the diagnosed layout, these give exactly `centres`. The telling one is a move or a swap.
    pub changes: Vec<Change>,
    pub centres: Vec<Point>,
    pub energy: f64,
    pub solves: bool,
}
