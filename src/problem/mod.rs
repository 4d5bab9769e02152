//! What is to be packed, and under which rule.

mod alter;
mod balance;
mod bodies;
mod bounds;
mod error;
mod sorting;
mod variation;
mod vector;

pub use balance::{Balance, Masses};
pub use bodies::{Bodies, Spin};
pub use bounds::Bound;
pub use error::{
    Cause, Field, InputError, Need, Parameter, Part, Place, container_radius, excerpt, in_range, magnitude,
    parse_number, positive_within,
};
use serde::{Deserialize, Serialize};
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
}

impl Item {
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
}

/// Items to pack. With masses, their centroid must lie at the container's centre.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    items: Vec<Item>,
    dim: usize,
    balance: Balance,
    gap: f64,
    units: Units,
    /// An id is never used twice.
    last_id: ItemId,
}

impl Problem {
    /// Discs of the given radii, balanced if they have masses.
    pub fn new(radii: &[f64], masses: Option<&[f64]>) -> Result<Self, InputError> {
        let count = radii.len().max(masses.map_or(0, <[f64]>::len));
        check_count(count as u64).map_err(|cause| Place::Items.refuse(cause))?;
        let checked = |values: &[f64], index: usize, field: Field| {
            let value = values.get(index).copied().ok_or(Cause::Missing).and_then(|value| field.check(value));
            value.map_err(|cause| Place::Item { item: index + 1, field }.refuse(cause))
        };
        let item = |index| {
            Ok(Item {
                id: index as ItemId + 1,
                label: String::new(),
                radius: checked(radii, index, Field::Radius)?,
                mass: masses.map(|masses| checked(masses, index, Field::Mass)).transpose()?,
            })
        };
        Ok(Self {
            items: (0..count).map(item).collect::<Result<_, _>>()?,
            dim: 2,
            balance: Balance::Centred,
            gap: 0.0,
            units: Units::default(),
            last_id: count as ItemId,
        })
    }

    /// Names the items, in order.
    #[must_use]
    pub fn with_labels(mut self, labels: impl IntoIterator<Item = String>) -> Self {
        self.items.iter_mut().zip(labels).for_each(|(item, label)| item.label = label);
        self
    }

    /// 2 makes the items discs, and 3 spheres.
    pub fn with_dim(self, dim: usize) -> Result<Self, InputError> {
        in_range(dim as f64, 2.0, 3.0).map_err(|cause| Place::from(Parameter::Dim).refuse(cause))?;
        Ok(Self { dim, ..self })
    }

    /// Keeps every two items at least this far apart. The wall needs no such clearance.
    pub fn with_gap(self, gap: f64) -> Result<Self, InputError> {
        in_range(gap, 0.0, 1e30).map_err(|cause| Place::from(Parameter::Gap).refuse(cause))?;
        let balance = self.balance;
        // A wide gap can make a limit too fine to keep.
        Self { gap, ..self }.with_balance(balance)
    }

    /// The clearance between items.
    pub fn gap(&self) -> f64 {
        self.gap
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
