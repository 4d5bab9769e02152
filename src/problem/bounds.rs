//! Proofs that no layout exists: below some radius, or at all.

use std::f64::consts::PI;

use serde::Serialize;
use tsify::Tsify;

use super::{Item, ItemId, Problem, Vector, sorted_by};

/// A proof that the container needs at least `needs` as its radius, or that no container will do.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
#[allow(missing_docs, reason = "the fields are items' ids and lengths")]
#[non_exhaustive]
pub enum Bound {
    /// One item alone.
    Largest { item: ItemId, needs: f64 },
    /// The two largest items, side by side.
    TwoLargest { first: ItemId, second: ItemId, needs: f64 },
    /// The items' total area, or volume.
    Area { needs: f64 },
    /// A pinned item, where it is.
    Pinned { item: ItemId, needs: f64 },
    /// Two items at their least distance.
    Apart { first: ItemId, second: ItemId, needs: f64 },
    /// The free items, all at the wall, against the pinned ones' moment. `item` is the pin that pulls most.
    Balance { item: ItemId, needs: f64 },
    /// Two pinned items lack this much of the room that they must leave between them.
    PinsTooClose { first: ItemId, second: ItemId, lacks: f64 },
    /// The pinned items are out of balance, and no item is free. `item` pulls most.
    PinsUnbalanced { item: ItemId },
    /// The only free item balances the others only where it meets this pin.
    BalanceBlocked { item: ItemId, pin: ItemId },
}

impl Bound {
    /// The least radius that this bound allows; infinite if it allows none.
    pub fn needs(self) -> f64 {
        match self {
            Self::Largest { needs, .. }
            | Self::TwoLargest { needs, .. }
            | Self::Area { needs }
            | Self::Pinned { needs, .. }
            | Self::Apart { needs, .. }
            | Self::Balance { needs, .. } => needs,
            Self::PinsTooClose { .. } | Self::PinsUnbalanced { .. } | Self::BalanceBlocked { .. } => {
                f64::INFINITY
            }
        }
    }
}

impl Problem {
    /// The bounds on the radius, the easiest to explain first.
    pub(crate) fn bounds(&self) -> Vec<Bound> {
        let by_size: Vec<&Item> = sorted_by(self.items(), |item| -item.radius);
        let pinned = self.items.iter().filter_map(|item| {
            Some(Bound::Pinned { item: item.id, needs: self.needed_for(item, self.pin_of(item)?) })
        });
        let largest =
            Bound::Largest { item: by_size[0].id, needs: self.needed_for(by_size[0], Vector::ZERO) };
        let two_largest = by_size.get(1).map(|second| {
            let needs = self.needed_for_two(by_size[0], second, self.gap);
            Bound::TwoLargest { first: by_size[0].id, second: second.id, needs }
        });
        let apart = self.pairs_apart().into_iter().map(|(i, j, distance)| {
            let (a, b) = (&self.items[i], &self.items[j]);
            Bound::Apart { first: a.id, second: b.id, needs: self.needed_for_two(a, b, distance) }
        });
        let area = Bound::Area { needs: self.needed_for_bulk() };
        let bounds =
            [greatest(pinned), Some(largest), two_largest, greatest(apart), Some(area), self.balance_bound()];
        bounds.into_iter().flatten().collect()
    }

    pub(crate) fn least_radius(&self) -> f64 {
        self.bounds().into_iter().map(Bound::needs).fold(0.0, f64::max)
    }

    /// The radius of one ball as large as all the items together, each grown by half the gap.
    pub(super) fn padded_bulk(&self) -> f64 {
        let radii = self.padded_radii();
        match self.dim() {
            2 => radii.map(|r| r * r).sum::<f64>().sqrt(),
            _ => libm::cbrt(radii.map(|r| r * r * r).sum()),
        }
    }

    /// Each half side of a box over its radius; empty for a round container.
    pub(crate) fn growth(&self) -> Vec<f64> {
        self.aspect.iter().flat_map(|aspect| aspect.iter().map(|side| side / aspect[0])).collect()
    }

    fn needed_for(&self, item: &Item, centre: Vector<3>) -> f64 {
        let reach = item.radius + self.wall_gap;
        let along = self.growth().into_iter().zip(centre.0).map(|(growth, x)| (x.abs() + reach) / growth);
        along.reduce(f64::max).unwrap_or(centre.length() + reach)
    }

    /// They lie on a diameter, or in opposite corners.
    fn needed_for_two(&self, a: &Item, b: &Item, distance: f64) -> f64 {
        let (radii, growth) = (a.radius + b.radius, self.growth());
        if growth.is_empty() {
            return radii + distance / 2.0 + self.wall_gap;
        }
        least_size(|size| {
            let room = growth.iter().map(|growth| (2.0 * (growth * size - self.wall_gap) - radii).max(0.0));
            room.map(|room| room * room).sum::<f64>().sqrt() >= radii + distance
        })
    }

    fn needed_for_bulk(&self) -> f64 {
        let (bulk, growth) = (self.padded_bulk(), self.growth());
        if growth.is_empty() {
            return bulk - self.gap / 2.0 + self.wall_gap;
        }
        least_size(|size| {
            let sides =
                growth.iter().map(|growth| (2.0 * (growth * size - self.wall_gap) + self.gap).max(0.0));
            sides.map(|side| side / bulk).product::<f64>() >= unit_ball(self.dim)
        })
    }

    /// Along any direction, the free items' moment is greatest when each is as far out as the wall allows.
    fn balance_bound(&self) -> Option<Bound> {
        let (moment, item) = self.pinned_moment()?;
        let free = || self.items.iter().filter(|item| item.pin.is_none());
        let mass = |item: &Item| item.mass.unwrap_or(0.0);
        let (free_mass, total): (f64, f64) = (free().map(mass).sum(), self.items.iter().map(mass).sum());
        let inset: f64 = free().map(|item| mass(item) * (item.radius + self.wall_gap)).sum();
        // The sums round, and this keeps that on the safe side.
        let allowed = total * (self.offset_limit()? + self.items.len() as f64 * self.resolution());
        let needs = |moment: f64, growth: f64| (moment - allowed + inset) / free_mass / growth;
        let along = self.growth().into_iter().zip(moment.0).map(|(growth, x)| needs(x.abs(), growth));
        let needs = along.reduce(f64::max).unwrap_or(needs(moment.length(), 1.0));
        (free_mass > 0.0).then_some(Bound::Balance { item, needs })
    }
}

/// The area or the volume at a radius of 1.
pub fn unit_ball(dim: usize) -> f64 {
    if dim == 2 { PI } else { 4.0 * PI / 3.0 }
}

fn greatest(bounds: impl Iterator<Item = Bound>) -> Option<Bound> {
    bounds.max_by(|a, b| a.needs().total_cmp(&b.needs()))
}

/// Bisects on the bits, since positive doubles order as those do.
fn least_size(is_enough: impl Fn(f64) -> bool) -> f64 {
    let (mut low, mut high) = (0, 1e100_f64.to_bits());
    while high - low > 1 {
        let middle = low + (high - low) / 2;
        if is_enough(f64::from_bits(middle)) { high = middle } else { low = middle }
    }
    f64::from_bits(high)
}
