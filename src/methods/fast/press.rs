//! What the fast method minimises: the overlaps' energy plus a pressure times the container's radius.
//!
//! The wall is measured from the centroid, so every layout is balanced. Under a looser rule the wall's centre
//! may slide from the centroid, up to the limit. The variables are the centres, then that slide, then the radius.

use wide::f64x4;

use crate::physics::Neighbours;
use crate::physics::lanes::{numbers, numbers_mut};
use crate::problem::Vector;

const SKIN: f64 = 0.6;

#[derive(Clone, Debug)]
pub struct Press<const D: usize> {
    pub radii: Vec<f64>,
    /// Each item's share of the mass; empty without a balance rule.
    pub weights: Vec<f64>,
    /// How far the wall's centre may slide.
    slack: f64,
    /// The radius over its variable. Many items press on the wall, and this evens out its stiffness.
    radius_scale: f64,
    pub pressure: f64,
    neighbours: Neighbours<D>,
    /// The overlaps' energy at the latest evaluation.
    pub energy: f64,
    pub evaluations: u64,
}

impl<const D: usize> Press<D> {
    pub fn new(radii: Vec<f64>, weights: Vec<f64>, slack: f64, wall_contacts: f64) -> Self {
        Self {
            neighbours: Neighbours::new(&radii, SKIN),
            radii,
            weights,
            slack,
            radius_scale: 1.15 / wall_contacts.sqrt(),
            pressure: 0.0,
            energy: 0.0,
            evaluations: 0,
        }
    }

    pub fn variables(&self) -> usize {
        (self.radii.len() + 1) * D + 1
    }

    pub fn centres<'a>(&self, at: &'a [f64x4]) -> &'a [Vector<D>] {
        bytemuck::cast_slice(&numbers(at)[..self.radii.len() * D])
    }

    pub fn centres_mut<'a>(&self, at: &'a mut [f64x4]) -> &'a mut [Vector<D>] {
        bytemuck::cast_slice_mut(&mut numbers_mut(at)[..self.radii.len() * D])
    }

    pub fn radius(&self, at: &[f64x4]) -> f64 {
        numbers(at)[self.variables() - 1] * self.radius_scale
    }

    /// Sets the radius, and puts the wall's centre back on the centroid.
    pub fn reset_wall(&self, at: &mut [f64x4], radius: f64) {
        numbers_mut(at)[self.radii.len() * D..].fill(0.0);
        numbers_mut(at)[self.variables() - 1] = radius / self.radius_scale;
    }

    fn slide(&self, at: &[f64x4]) -> Vector<D> {
        Vector::from_fn(|axis| numbers(at)[self.radii.len() * D + axis])
    }

    /// The centre of the wall.
    pub fn origin(&self, at: &[f64x4]) -> Vector<D> {
        let weighted = self.centres(at).iter().zip(&self.weights);
        weighted.fold(self.slide(at), |sum, (&centre, &weight)| sum + centre * weight)
    }

    pub fn evaluate(&mut self, at: &[f64x4], gradient: &mut [f64x4]) -> f64 {
        self.evaluations += 1;
        self.neighbours.refresh(self.centres(at), &self.radii);
        self.energy = self.press_on_wall(at, gradient) + self.press_on_each_other(self.centres(at), gradient);
        self.energy + self.pressure * self.radius(at)
    }

    /// Starts the gradient afresh with the wall's part.
    fn press_on_wall(&self, at: &[f64x4], gradient: &mut [f64x4]) -> f64 {
        let (origin, container) = (self.origin(at), self.radius(at));
        let (mut energy, mut outward, mut sideways) = (0.0, 0.0, Vector::ZERO);
        let slopes = self.centres_mut(gradient);
        for ((slope, &centre), radius) in slopes.iter_mut().zip(self.centres(at)).zip(&self.radii) {
            let (arm, room) = (centre - origin, container - radius);
            *slope = Vector::ZERO;
            if arm.squared() > room * room.abs() {
                let distance = arm.length() + 1e-100;
                let depth = distance - room;
                *slope = arm * (2.0 * depth / distance);
                (energy, outward, sideways) =
                    (energy + depth * depth, outward + 2.0 * depth, sideways + *slope);
            }
        }
        slopes.iter_mut().zip(&self.weights).for_each(|(slope, &weight)| *slope -= sideways * weight);
        let wall = &mut numbers_mut(gradient)[self.radii.len() * D..];
        wall[D] = (self.pressure - outward) * self.radius_scale;
        if self.slack > 0.0 {
            let slide = self.slide(at);
            let depth = (slide.length() - self.slack).max(0.0);
            wall[..D].copy_from_slice(&(slide * (2.0 * depth / slide.length().max(self.slack)) - sideways).0);
            energy += depth * depth;
        }
        energy
    }

    fn press_on_each_other(&self, centres: &[Vector<D>], gradient: &mut [f64x4]) -> f64 {
        let (slopes, mut energy) = (&mut self.centres_mut(gradient)[..centres.len()], 0.0);
        for pair in self.neighbours.pairs() {
            let (i, j) = (pair.first as usize, pair.second as usize);
            let apart = centres[i] - centres[j];
            let double_depth = double_depth(apart, pair.touch, pair.inverse_touch);
            let push = apart * (double_depth * pair.inverse_touch);
            slopes[i] -= push;
            slopes[j] += push;
            energy += double_depth * double_depth;
        }
        energy / 4.0
    }

    /// How hard each item is pressed, which is how fast the energy would rise if it grew.
    pub fn stresses(&mut self, at: &[f64x4], stresses: &mut [f64]) {
        let (centres, origin, container) = (self.centres(at), self.origin(at), self.radius(at));
        self.neighbours.refresh(centres, &self.radii);
        for ((stress, &centre), radius) in stresses.iter_mut().zip(centres).zip(&self.radii) {
            *stress = 2.0 * ((centre - origin).length() + radius - container).max(0.0);
        }
        for pair in self.neighbours.pairs() {
            let (i, j) = (pair.first as usize, pair.second as usize);
            let stress = double_depth(centres[i] - centres[j], pair.touch, pair.inverse_touch);
            stresses[i] += stress;
            stresses[j] += stress;
        }
    }
}

/// Twice an overlap's depth where it is shallow, without a square root or a branch.
#[inline]
fn double_depth<const D: usize>(apart: Vector<D>, touch: f64, inverse_touch: f64) -> f64 {
    let signed = touch - apart.squared() * inverse_touch;
    (signed + signed.abs()) * 0.5
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::physics::Random;
    use crate::physics::lanes::zeros;

    #[test]
    fn the_gradient_agrees_with_finite_differences() {
        let mut press = Press::<3>::new(vec![1.5, 1.0, 0.7, 0.5], vec![0.1, 0.5, 0.3, 0.1], 0.05, 4.0);
        press.pressure = 0.3;
        let (mut at, mut random) = (zeros(press.variables()), Random::new(1));
        numbers_mut(&mut at)[..press.variables()].fill_with(|| 2.0 * random.unit());
        let (mut gradient, mut spare) = (at.clone(), at.clone());
        press.evaluate(&at, &mut gradient);
        for variable in 0..press.variables() {
            let mut value_at = |shift: f64| {
                let mut shifted = at.clone();
                numbers_mut(&mut shifted)[variable] += shift;
                press.evaluate(&shifted, &mut spare)
            };
            let slope = (value_at(1e-6) - value_at(-1e-6)) / 2e-6;
            assert!((slope - numbers(&gradient)[variable]).abs() < 1e-7, "variable {variable}");
        }
    }
}
