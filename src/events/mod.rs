//! What a step reports. These are codes and numbers in the user's units; the page and the command
//! line find the words.

mod floats;

pub use floats::Floats;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::problem::{Bound, ItemId, Point};

/// What the latest step was busy with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Phase {
    /// Nothing has run; the layout is the simple one that gives the first high bound.
    Ready,
    /// A container was chosen.
    Probe,
    /// A fresh layout was laid out.
    Start,
    /// Coarse descent: an elastic move.
    Push,
    /// Coarse descent: a pull of the centroid.
    Pull,
    /// Fine descent.
    Fine,
    /// A step down the energy's gradient.
    Descend,
    /// The pressure is let off, to find the radius that the layout really needs.
    Release,
    /// The layout to jump from was chosen.
    Select,
    /// The action spaces were listed.
    Spaces,
    Jump,
    /// A jump's result was accepted, or rejected and undone.
    Judge,
    /// The user changed the layout or the problem.
    Edit,
    /// A frame of another program's trace.
    Traced,
    /// The probe got its verdict.
    Verdict,
    /// The run is over; the layout is the best certified one, if there is any.
    Done,
}

/// Why a descent ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum DescentEnd {
    /// No energy is left.
    Solved,
    /// The energy stopped changing, or the step size vanished.
    Stuck,
    /// Stopped early: the energy is too high to win.
    Hopeless,
    /// Stopped early: nothing overlaps, but the centroid is far off.
    Lopsided,
    /// Stopped early: the energy was too high at the gate.
    Gated,
    /// It used up its rounds or moves.
    Exhausted,
}

/// Where a descent's layout came from, other than a jump.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Origin {
    Random,
    /// A patch of the densest lattice.
    Lattice,
    /// The best layout so far, or the one that the user gave.
    Warm,
}

/// The rule that chose a jump's destination.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum JumpRule {
    /// The item in most pain goes to the most vacant space, or to the second.
    Roomiest,
    /// The two items in most pain go to the two most vacant spaces.
    Pair,
    /// The item in most pain goes to a random space.
    RandomSpace,
    /// The item in most pain goes to a random point that no item covers.
    VacantPoint,
    /// Two items of nearly the same size trade places.
    Swap,
    /// An item goes to one of the largest holes.
    Hole,
    /// The items around one, or all of them, are shaken. The hop is that one's.
    Shake,
    /// The outer items turn against the inner ones. The hop is that of one outer item.
    Twist,
}

/// One item's part in a jump.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct Hop {
    pub item: ItemId,
    pub from: Point,
    pub to: Point,
    /// The item's pain before it left.
    pub pain: f64,
    /// The rank of the action space that it went to; 1 is the most vacant.
    pub space: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct Jump {
    pub rule: JumpRule,
    pub first: Hop,
    pub second: Option<Hop>,
    /// How many action spaces there were to choose from.
    pub spaces: u32,
    /// The elastic energy of the layout that it left.
    pub energy: f64,
}

/// What became of a jump's result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Judgement {
    /// The energy fell.
    Accepted,
    /// The item is tabu, but its result is the best so far, which frees it.
    Aspired,
    Rejected,
}

/// A probe's answer to "does it fit?". Only a [`Bound`] can say that it is impossible.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Verdict {
    Fits,
    NotFound,
    /// An edit cut it short.
    Interrupted,
}

/// Why a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
#[non_exhaustive]
pub enum RunEnd {
    /// The bracket around the smallest radius closed.
    Converged,
    /// A certified layout fits in the given radius.
    Fits,
    /// The budget ran out before a layout fitted in the given radius.
    NotFound,
    /// A bound rules the given radius out.
    Impossible {
        /// The proof.
        bound: Bound,
    },
    /// A certified radius reached the target.
    TargetReached,
    /// The run's steps ran out, which is how a method that shrinks its own container ends.
    OutOfSteps,
    /// A trace has no more frames.
    #[doc(hidden)]
    TraceEnded,
}

/// Something that happened in a step, and why. Probes, rounds and candidates count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
#[tsify(rename = "RunEvent")]
pub enum Event {
    ProbeBegan {
        probe: u32,
        radius: f64,
    },
    Started {
        origin: Origin,
    },
    DescentEnded {
        reason: DescentEnd,
        energy: f64,
        moves: u32,
    },
    GatePassed {
        energy: f64,
    },
    /// `energy` is what the jump reached, and `before` what it had to beat.
    Judged {
        item: ItemId,
        attempt: u32,
        judgement: Judgement,
        energy: f64,
        before: f64,
    },
    /// A search under pressure weighs a jump's result. Both figures are radii under that pressure.
    Weighed {
        accepted: bool,
        radius: f64,
        /// Infinite for a round's first layout.
        before: f64,
    },
    /// The search goes on from the round's best layout, under a pressure that sinks items this deep.
    Eased {
        depth: f64,
    },
    /// The pressure is off, or the release was given up because the layout cannot win.
    Released {
        radius: f64,
        won: bool,
    },
    Selected {
        candidate: u32,
        energy: f64,
    },
    /// `item` is the first that will jump.
    SpacesListed {
        spaces: u32,
        item: ItemId,
    },
    Jumped {
        jump: Jump,
    },
    Tabu {
        item: ItemId,
        length: u32,
    },
    Freed {
        item: ItemId,
    },
    ProbeEnded {
        probe: u32,
        radius: f64,
        verdict: Verdict,
        steps: u64,
    },
    NewBest {
        radius: f64,
    },
    Finished {
        reason: RunEnd,
    },
}

/// A kind of step that a caller may wait for.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Moment {
    PhaseChange,
    /// A fresh layout is laid out.
    Start,
    DescentEnd,
    /// A descent that ended as [`DescentEnd::Stuck`].
    Stuck,
    Selection,
    Jump,
    Judgement,
    GatePassed,
    Tabu,
    ProbeStart,
    ProbeEnd,
    NewBest,
    ItemJumps(ItemId),
    /// The elastic energy falls through this value.
    EnergyBelow(f64),
    Step(u64),
    /// The method comes to this line of its pseudo-code from another.
    Line(u8),
}

impl Event {
    pub fn is(&self, moment: Moment) -> bool {
        if let (Self::Jumped { jump }, Moment::ItemJumps(item)) = (self, moment) {
            return jump.second.into_iter().chain([jump.first]).any(|hop| hop.item == item);
        }
        matches!(
            (self, moment),
            (Self::DescentEnded { .. }, Moment::DescentEnd)
                | (Self::DescentEnded { reason: DescentEnd::Stuck, .. }, Moment::Stuck)
                | (Self::Selected { .. } | Self::Eased { .. }, Moment::Selection)
                | (Self::Started { .. }, Moment::Start)
                | (Self::Jumped { .. }, Moment::Jump)
                | (Self::Judged { .. } | Self::Weighed { .. }, Moment::Judgement)
                | (Self::GatePassed { .. }, Moment::GatePassed)
                | (Self::Tabu { .. }, Moment::Tabu)
                | (Self::ProbeBegan { .. }, Moment::ProbeStart)
                | (Self::ProbeEnded { .. }, Moment::ProbeEnd)
                | (Self::NewBest { .. }, Moment::NewBest)
        )
    }
}
