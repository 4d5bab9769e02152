//! The room that items must leave: between any two, at the wall, and between named ones.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{Cause, InputError, Parameter, Place, Problem, excerpt, in_range};

/// Every such pair is looked at in every certificate.
const MOST_PAIRS: usize = 100_000;

/// The least distance between the edges of the items of two names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[non_exhaustive]
pub struct Apart {
    /// As [`Item::name`](super::Item::name) gives it. Several items may share it.
    pub first: String,
    /// It may be the same name, which keeps its items apart from each other.
    pub second: String,
    /// In the unit of the radii.
    pub distance: f64,
}

impl Apart {
    #[doc(hidden)]
    pub fn new(first: &str, second: &str, distance: f64) -> Self {
        Self { first: first.into(), second: second.into(), distance }
    }
}

fn clearance(length: f64, name: Parameter) -> Result<f64, InputError> {
    in_range(length, 0.0, 1e30).map_err(|cause| Place::from(name).refuse(cause))
}

impl Problem {
    /// Keeps every two items at least this far apart. The wall has a gap of its own.
    pub fn with_gap(self, gap: f64) -> Result<Self, InputError> {
        let balance = self.balance;
        // A wide gap can make a limit too fine to keep.
        Self { gap: clearance(gap, Parameter::Gap)?, ..self }.with_balance(balance)
    }

    /// The clearance between items.
    pub fn gap(&self) -> f64 {
        self.gap
    }

    /// Keeps every item, pinned or free, at least this far from the wall.
    pub fn with_wall_gap(self, gap: f64) -> Result<Self, InputError> {
        Ok(Self { wall_gap: clearance(gap, Parameter::WallGap)?, ..self })
    }

    /// The clearance at the wall.
    pub fn wall_gap(&self) -> f64 {
        self.wall_gap
    }

    /// Keeps the edges of the items of these two names at least this far apart, in place of any distance
    /// given for them before. Set the labels first.
    pub fn with_apart(mut self, first: &str, second: &str, distance: f64) -> Result<Self, InputError> {
        let (named, refuse) = (self.by_name(), |cause| Place::from(Parameter::Apart).refuse(cause));
        if let Some(name) = [first, second].into_iter().find(|&name| !named.contains_key(name)) {
            return Err(refuse(Cause::Unknown { text: excerpt(name) }));
        }
        let is_same = |a: &str, b: &str| (a, b) == (first, second) || (b, a) == (first, second);
        self.apart.retain(|rule| !is_same(&rule.first, &rule.second));
        self.apart.push(Apart::new(first, second, clearance(distance, Parameter::Apart)?));
        let count = |name: &String| named.get(name).map_or(0, Vec::len) as u64;
        let pairs: u64 = self.apart.iter().map(|rule| count(&rule.first) * count(&rule.second)).sum();
        if pairs > MOST_PAIRS as u64 {
            return Err(refuse(Cause::TooManyPairs { limit: MOST_PAIRS }));
        }
        let balance = self.balance;
        self.with_balance(balance)
    }

    /// The least distances between named items.
    pub fn apart(&self) -> &[Apart] {
        &self.apart
    }

    /// Each two items, by index, that must keep more than the gap, with that distance.
    pub(crate) fn pairs_apart(&self) -> Vec<(usize, usize, f64)> {
        let named = if self.apart.is_empty() { BTreeMap::new() } else { self.by_name() };
        let mut pairs = Vec::new();
        for rule in self.apart.iter().filter(|rule| rule.distance > self.gap) {
            let items = |name| named.get(name).into_iter().flatten().copied();
            for i in items(&rule.first) {
                let others = items(&rule.second).filter(|&j| i < j || rule.first != rule.second);
                pairs.extend(others.map(|j| (i, j, rule.distance)));
            }
        }
        pairs
    }

    /// A rule ends with the last item of one of its names.
    pub(super) fn forget_unnamed_rules(&mut self) {
        let named = self.by_name();
        self.apart.retain(|rule| named.contains_key(&rule.first) && named.contains_key(&rule.second));
    }

    fn by_name(&self) -> BTreeMap<String, Vec<usize>> {
        let mut named = BTreeMap::<_, Vec<_>>::new();
        self.items
            .iter()
            .enumerate()
            .for_each(|(index, item)| named.entry(item.name()).or_default().push(index));
        named
    }
}
