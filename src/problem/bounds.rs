//! Radii below which no layout can exist.

use serde::Serialize;
use tsify::Tsify;

use super::{Item, ItemId, Problem, sorted_by};

/// A proof that the container needs at least `needs` as its radius.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
#[allow(missing_docs, reason = "the fields are items' ids and that radius")]
#[non_exhaustive]
pub enum Bound {
    /// One item alone.
    Largest { item: ItemId, needs: f64 },
    /// The two largest items, side by side.
    TwoLargest { first: ItemId, second: ItemId, needs: f64 },
    /// The items' total area, or volume.
    Area { needs: f64 },
}

impl Bound {
    /// The least radius that this bound allows.
    pub fn needs(self) -> f64 {
        match self {
            Self::Largest { needs, .. } | Self::TwoLargest { needs, .. } | Self::Area { needs } => needs,
        }
    }
}

impl Problem {
    /// The bounds, the easiest to explain first.
    pub(crate) fn bounds(&self) -> Vec<Bound> {
        let by_size: Vec<&Item> = sorted_by(self.items(), |item| -item.radius);
        let mut bounds = vec![Bound::Largest { item: by_size[0].id, needs: by_size[0].radius }];
        if let [a, b, ..] = by_size[..] {
            let needs = a.radius + b.radius + self.gap / 2.0;
            bounds.push(Bound::TwoLargest { first: a.id, second: b.id, needs });
        }
        bounds.push(Bound::Area { needs: self.padded_bulk() - self.gap / 2.0 });
        bounds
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
}
