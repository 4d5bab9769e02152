//! What is to be packed, and under which rule.

mod alter;
mod balance;
mod bodies;
mod bounds;
mod clearances;
mod error;
mod pins;
mod shape;
mod sorting;
mod variation;
mod vector;

pub use balance::{Balance, Masses};
pub use bodies::{Bodies, Spin};
pub use bounds::{Bound, unit_ball};
pub use clearances::Apart;
pub use error::{
    Cause, Field, InputError, Need, Parameter, Part, Place, container_radius, excerpt, in_range, magnitude,
    parse_number, positive_within,
};
use serde::{Deserialize, Serialize};
pub use shape::{Shape, WallOverlap, half_side};
pub use sorting::sorted_by;
use tsify::Tsify;
pub use variation::{Rule, Variation};
pub use vector::{Layout, Point, Vector, greater, lesser};

pub const MAX_ITEMS: u64 = 20_000;

/// Names an item for as long as it exists, whatever is added or removed around it.
#[tsify::declare]
pub type ItemId = u32;

/// A disc or a sphere.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Item {
    /// At first, the item's place in the input, from 1.
    pub id: ItemId,
    /// The user's name for it; may be empty.
    pub label: String,
    /// In any unit of length, which all the results then share.
    pub radius: f64,
    /// Either every item has one, or none has.
    pub mass: Option<f64>,
    /// The centre that it must keep, to the bit; a disc's z is ignored.
    pub pin: Option<Point>,
    /// As a table names it, for figures; may be empty.
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub colour: String,
}

impl Item {
    fn new(id: ItemId, radius: f64, mass: Option<f64>, pin: Option<Point>) -> Result<Self, InputError> {
        let item = Self { id, label: String::new(), radius, mass, pin, colour: String::new() };
        item.check().map(|()| item)
    }

    /// Its label, or else its id.
    pub fn name(&self) -> String {
        if self.label.is_empty() { self.id.to_string() } else { self.label.clone() }
    }
}

/// The names of the user's units, empty where they gave none. They are shown, and change no number.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, Tsify)]
pub struct Units {
    pub length: String,
    pub mass: String,
    /// Whether the sizes were given as diameters.
    #[serde(default)]
    pub diameters: bool,
}

/// Items to pack. With masses, their centroid must lie at the container's centre.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    items: Vec<Item>,
    dim: usize,
    balance: Balance,
    gap: f64,
    wall_gap: f64,
    apart: Vec<Apart>,
    /// None for a round container.
    aspect: Option<Vec<f64>>,
    units: Units,
    /// An id is never used twice.
    last_id: ItemId,
}

impl Problem {
    /// Discs of the given radii, balanced if they have masses.
    pub fn new(radii: &[f64], masses: Option<&[f64]>) -> Result<Self, InputError> {
        Self::with_pins(radii, masses, &[])
    }

    /// Like [`Problem::new`], with the centres that some items must keep. A pinned item's mass counts in the
    /// balance, and may be 0.
    pub fn with_pins(
        radii: &[f64],
        masses: Option<&[f64]>,
        pins: &[Option<Point>],
    ) -> Result<Self, InputError> {
        let count = radii.len().max(masses.map_or(0, <[f64]>::len)).max(pins.len());
        check_count(count as u64).map_err(|cause| Place::Items.refuse(cause))?;
        let item = |index: usize| {
            let given = |values: &[f64], field| {
                values
                    .get(index)
                    .copied()
                    .ok_or(Place::Item { item: index + 1, field }.refuse(Cause::Missing))
            };
            let radius = given(radii, Field::Radius)?;
            let mass = masses.map(|masses| given(masses, Field::Mass)).transpose()?;
            Item::new(index as ItemId + 1, radius, mass, pins.get(index).copied().flatten())
        };
        let problem = Self {
            items: (0..count).map(item).collect::<Result<_, _>>()?,
            dim: 2,
            balance: Balance::Centred,
            gap: 0.0,
            wall_gap: 0.0,
            apart: Vec::new(),
            aspect: None,
            units: Units::default(),
            last_id: count as ItemId,
        };
        Ok(problem.without_empty_balance())
    }

    /// Names the items, in order.
    #[must_use]
    pub fn with_labels(mut self, labels: impl IntoIterator<Item = String>) -> Self {
        self.items.iter_mut().zip(labels).for_each(|(item, label)| item.label = label);
        self
    }

    pub(crate) fn with_colours(mut self, colours: Vec<String>) -> Self {
        self.items.iter_mut().zip(colours).for_each(|(item, colour)| item.colour = colour);
        self
    }

    /// 2 makes the items discs, and 3 spheres.
    pub fn with_dim(self, dim: usize) -> Result<Self, InputError> {
        in_range(dim as f64, 2.0, 3.0).map_err(|cause| Place::from(Parameter::Dim).refuse(cause))?;
        match (self.aspect.clone(), Self { dim, ..self }) {
            (Some(aspect), problem) => problem.in_box(&aspect),
            (None, problem) => Ok(problem),
        }
    }

    /// Whether it has no pin, no gap at the wall, no least distance and no box.
    #[doc(hidden)]
    pub fn is_plain(&self) -> bool {
        !self.has_pins() && self.wall_gap == 0.0 && self.apart.is_empty() && self.aspect.is_none()
    }

    #[doc(hidden)]
    pub fn units(&self) -> &Units {
        &self.units
    }

    pub(crate) fn with_units(self, units: Units) -> Self {
        Self { units, ..self }
    }

    /// The items, in the order in which they were given.
    pub fn items(&self) -> &[Item] {
        &self.items
    }

    /// 2 for discs, 3 for spheres.
    pub fn dim(&self) -> usize {
        self.dim
    }

    /// Refuses centres that are not one for each item, or whose squares would overflow.
    pub(crate) fn check_centres(&self, centres: &[Point]) -> Result<(), InputError> {
        for index in 0..centres.len().max(self.items.len()) {
            let refuse = |field, cause| Place::Item { item: index + 1, field }.refuse(cause);
            self.items.get(index).ok_or_else(|| refuse(Field::Radius, Cause::Missing))?;
            for &coordinate in centres.get(index).ok_or_else(|| refuse(Field::Centre, Cause::Missing))? {
                Field::Centre.check(coordinate).map_err(|cause| refuse(Field::Centre, cause))?;
            }
        }
        Ok(())
    }
}

pub fn check_count(count: u64) -> Result<(), Cause> {
    match count {
        0 => Err(Cause::Missing),
        1..=MAX_ITEMS => Ok(()),
        _ => Err(Cause::TooMany { count, limit: MAX_ITEMS }),
    }
}
