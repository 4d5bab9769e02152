//! What a user may change in the middle of a run. An edit takes a step of its own, so a run is still a pure
//! function of its input. Lengths are in the user's units.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::physics::{relax, yield_to};
use crate::problem::{
    Bodies, Cause, Field, InputError, ItemId, Layout, Parameter, Place, Point, Problem, magnitude,
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Edit {
    /// The step that it follows.
    pub step: u64,
    pub changes: Vec<Change>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Change {
    /// Holds an item at a point while the others make way.
    Drag {
        item: ItemId,
        to: Point,
    },
    /// Moves one item alone.
    Move {
        item: ItemId,
        to: Point,
    },
    Swap {
        first: ItemId,
        second: ItemId,
    },
    /// Descends the energy's gradient to the bottom.
    Relax,
    Radius {
        item: ItemId,
        radius: f64,
    },
    Mass {
        item: ItemId,
        mass: f64,
    },
    /// The mass counts only where the other items have masses. The new item gets the next unused id.
    Add {
        radius: f64,
        #[tsify(optional)]
        mass: Option<f64>,
        at: Point,
    },
    Remove {
        item: ItemId,
    },
    /// Pins an item at a point, or moves its pin there.
    Pin {
        item: ItemId,
        at: Point,
    },
    Unpin {
        item: ItemId,
    },
    /// From here on, the run asks whether the items fit in this radius.
    Wall {
        radius: f64,
    },
}

/// Items, where they are, and their container.
#[derive(Clone, Debug, PartialEq)]
pub struct Arrangement {
    pub problem: Problem,
    pub centres: Vec<Point>,
    pub container: f64,
}

impl Arrangement {
    pub fn changed(mut self, changes: &[Change]) -> Result<Self, InputError> {
        for &change in changes {
            self.apply(change)?;
            self.problem.check_centres(&self.centres)?;
        }
        Ok(self)
    }

    fn apply(&mut self, change: Change) -> Result<(), InputError> {
        match change {
            Change::Drag { item, to } => {
                self.apply(Change::Move { item, to })?;
                self.problem.check_centres(&self.centres)?;
                self.settle(Some(self.index(item)?));
            }
            Change::Move { item, to } => {
                let index = self.free_index(item)?;
                self.centres[index] = to;
            }
            Change::Swap { first, second } => {
                let (first, second) = (self.free_index(first)?, self.free_index(second)?);
                self.centres.swap(first, second);
            }
            Change::Relax => self.settle(None),
            Change::Radius { item, radius } => self.problem.set_radius(self.index(item)?, radius)?,
            Change::Mass { item, mass } => self.problem.set_mass(self.index(item)?, mass)?,
            Change::Add { radius, mass, at } => {
                self.problem.add(radius, mass)?;
                self.centres.push(at);
            }
            Change::Remove { item } => {
                let index = self.index(item)?;
                self.problem.remove(index)?;
                self.centres.remove(index);
            }
            Change::Pin { item, at } => {
                let index = self.index(item)?;
                self.problem.set_pin(index, Some(at))?;
                self.centres[index] = at;
            }
            Change::Unpin { item } => self.problem.set_pin(self.index(item)?, None)?,
            Change::Wall { radius } => {
                self.container =
                    magnitude(radius).map_err(|cause| Place::from(Parameter::Container).refuse(cause))?;
            }
        }
        Ok(())
    }

    pub(super) fn index(&self, id: ItemId) -> Result<usize, InputError> {
        let found = self.problem.items().iter().position(|item| item.id == id);
        found.ok_or_else(|| Place::Items.refuse(Cause::Unknown { text: id.to_string() }))
    }

    fn free_index(&self, id: ItemId) -> Result<usize, InputError> {
        let (index, place) = (self.index(id)?, Place::Item { item: id as usize, field: Field::Centre });
        if self.problem.items()[index].pin.is_some() { Err(place.refuse(Cause::Pinned)) } else { Ok(index) }
    }

    fn settle(&mut self, held: Option<usize>) {
        if self.problem.dim() == 2 { self.settle_in::<2>(held) } else { self.settle_in::<3>(held) }
    }

    fn settle_in<const D: usize>(&mut self, held: Option<usize>) {
        let bodies = Bodies::new(&self.problem);
        let (mut centres, container): (Layout<D>, _) =
            (bodies.solver_layout(&self.centres), bodies.solver_radius(self.container));
        match held {
            Some(item) => yield_to(&bodies, &mut centres, container, item),
            None => _ = relax(&bodies, &mut centres, container),
        }
        self.centres = centres.into_iter().map(|centre| bodies.user_point(centre)).collect();
    }
}
