//! How squeezed an item is for its size.

use crate::physics::System;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pain {
    /// U_i / r_i², which gives small items more turns to jump.
    PerArea,
    /// U_i / r_i.
    PerRadius,
}

/// Stands for the pain of an item that must never be picked.
const PINNED: f64 = f64::NEG_INFINITY;

impl Pain {
    /// Each item's pain, in the user's units; negative for a pinned one.
    pub fn of<const D: usize>(self, system: &System<D>) -> Vec<f64> {
        let pain = |(energy, radius): (f64, &f64)| match self {
            Self::PerArea => energy / (radius * radius),
            Self::PerRadius => energy / radius * system.bodies.unit,
        };
        let mut pains: Vec<f64> =
            system.own_energies().into_iter().zip(&system.bodies.radii).map(pain).collect();
        system.bodies.pinned::<D>().for_each(|(item, _)| pains[item] = PINNED);
        pains
    }
}

/// The allowed item in most pain; the first of them on a tie.
pub fn most_pained(pain: &[f64], allowed: impl Fn(usize) -> bool) -> Option<usize> {
    (0..pain.len())
        .filter(|&item| pain[item] != PINNED && allowed(item))
        .min_by(|&a, &b| pain[b].total_cmp(&pain[a]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_overlap_hurts_the_smaller_disc_more() {
        let system = System::of(&[4.0, 2.0], None, &[[0.0, 0.0], [5.0, 0.0]], 100.0);
        assert_eq!(Pain::PerRadius.of(&system), [1.0 / 4.0, 1.0 / 2.0]);
        let pain = Pain::PerArea.of(&system);
        assert_eq!(pain, [1.0 / 16.0, 1.0 / 4.0]);
        assert_eq!(most_pained(&pain, |_| true), Some(1));
        assert_eq!(most_pained(&pain, |item| item != 1), Some(0));
    }
}
