//! U_e and its true gradient, as L-BFGS needs them.
//!
//! The wall is measured from the centroid, so every layout is balanced. Under a looser rule the wall's centre
//! may slide from the centroid. The variables are the centres, then that slide, then the container's radius.

use wide::f64x4;

use super::lanes::{Lanes, numbers, numbers_mut, zeros};
use super::{Neighbours, Random};
use crate::problem::{Bodies, Layout, Vector};

const SKIN: f64 = 0.6;
/// A smaller slack changes no verdict.
const LEAST_SLACK: f64 = 1e-11;

pub struct Elastic<const D: usize> {
    /// The length, in the solver's units, of one here: a power of two near the mean radius.
    pub unit: f64,
    radii: Vec<f64>,
    /// Each item's share of the mass; empty without a balance rule.
    weights: Vec<f64>,
    /// How far the wall's centre may slide.
    slack: f64,
    /// Whether the slide is fixed. Otherwise a stiff spring resists its going beyond the slack.
    pub pinned: bool,
    /// The slide and the radius over their variables. Many items press on the wall, and this evens that out.
    wall_scale: f64,
    held: Option<usize>,
    /// Above zero, the container's radius is free, and this presses it in.
    pub pressure: f64,
    neighbours: Neighbours<D>,
    /// Parts items whose centres coincide.
    random: Random,
    /// U_e, and the force on the wall, at the latest evaluation.
    pub energy: f64,
    pub wall_force: f64,
    /// How many items and pairs all evaluations have visited.
    pub work: u64,
}

impl<const D: usize> Elastic<D> {
    /// Holding an item lifts the balance rule.
    pub fn new(bodies: &Bodies, held: Option<usize>) -> Self {
        let unit = libm::scalbn(1.0, libm::ilogb(bodies.mean_radius));
        let radii: Vec<f64> = bodies.radii.iter().map(|radius| radius / unit).collect();
        let balance = bodies.balance.as_ref().filter(|_| held.is_none());
        Self {
            unit,
            weights: balance.map(|spin| spin.weights.clone()).unwrap_or_default(),
            slack: balance
                .map(|spin| spin.slack() / unit)
                .filter(|&slack| slack > LEAST_SLACK)
                .unwrap_or(0.0),
            pinned: false,
            wall_scale: 1.0 / (radii.len() as f64 + 4.0).sqrt(),
            held,
            pressure: 0.0,
            neighbours: Neighbours::new(&radii, SKIN),
            random: Random::new(0),
            energy: 0.0,
            wall_force: 0.0,
            work: 0,
            radii,
        }
    }

    pub fn variable_count(&self) -> usize {
        (self.radii.len() + 1) * D + 1
    }

    /// The variables for a layout in the solver's units.
    pub fn variables(&self, centres: &[Vector<D>], container: f64) -> Lanes {
        let (mut at, container) = (zeros(self.variable_count()), container / self.unit);
        let scaled = self.centres_mut(&mut at);
        scaled.iter_mut().zip(centres).for_each(|(scaled, &centre)| *scaled = centre * (1.0 / self.unit));
        self.fetch_strays(scaled, container);
        let slide = within(self.centroid(scaled), self.slack) * (-1.0 / self.wall_scale);
        let wall = self.wall_mut(&mut at);
        wall[..D].copy_from_slice(&slide.0);
        wall[D] = container / self.wall_scale;
        at
    }

    /// The layout in the solver's units, with the wall's centre on the origin.
    pub fn layout(&self, at: &[f64x4]) -> Layout<D> {
        let origin = self.centroid(self.centres(at)) + within(self.slide(at), self.slack);
        self.centres(at).iter().map(|&centre| (centre - origin) * self.unit).collect()
    }

    /// Moves are short, so an item from far away would use them all up on its way in.
    fn fetch_strays(&self, centres: &mut [Vector<D>], container: f64) {
        let reach = 2.0 * (container + self.radii.iter().copied().fold(0.0, f64::max));
        let centroid = self.centroid(centres);
        let is_stray =
            |item, centre: Vector<D>| Some(item) != self.held && (centre - centroid).length() > reach;
        if centres.iter().enumerate().any(|(item, &centre)| is_stray(item, centre)) {
            let free = centres.iter_mut().enumerate().filter(|&(item, _)| Some(item) != self.held);
            free.for_each(|(_, centre)| *centre = within(*centre, reach));
        }
    }

    /// Pins a slide that has gone beyond the slack at that limit, and says whether it had. No direction is
    /// lost, since the layout is free to turn.
    pub fn pin(&mut self, at: &mut [f64x4]) -> bool {
        self.pinned = self.slide(at).length() > self.slack;
        let slide = within(self.slide(at), self.slack) * (1.0 / self.wall_scale);
        self.wall_mut(at)[..D].copy_from_slice(&slide.0);
        self.pinned
    }

    pub fn evaluate(&mut self, at: &[f64x4], gradient: &mut [f64x4]) -> f64 {
        self.neighbours.refresh(self.centres(at), &self.radii);
        self.work += (self.radii.len() + self.neighbours.pairs().len()) as u64;
        let (wall_energy, sideways) = self.press_on_wall(at, gradient);
        self.energy = wall_energy + self.press_on_each_other(at, gradient);
        if let Some(held) = self.held {
            self.centres_mut(gradient)[held] = Vector::ZERO;
        }
        let (wall, overstep) = (self.wall_mut(gradient), self.overstep(at) * (1.0 / self.wall_scale));
        let is_free = self.slack > 0.0 && !self.pinned;
        let slope = if is_free { overstep * 2.0 - sideways * self.wall_scale } else { Vector::ZERO };
        wall[..D].copy_from_slice(&slope.0);
        wall[D] = if self.pressure > 0.0 { (self.pressure - self.wall_force) * self.wall_scale } else { 0.0 };
        self.energy + overstep.squared() + self.pressure * self.container(at)
    }

    /// Starts the gradient afresh with the wall's part. Returns its energy and the sum of its slopes.
    fn press_on_wall(&mut self, at: &[f64x4], gradient: &mut [f64x4]) -> (f64, Vector<D>) {
        let (centres, slopes) = (self.centres(at), self.centres_mut(gradient));
        let (origin, container) = (self.centroid(centres) + self.slide(at), self.container(at));
        let (mut energy, mut outward, mut sideways) = (0.0, 0.0, Vector::ZERO);
        for (item, slope) in slopes.iter_mut().enumerate() {
            let (arm, room) = (centres[item] - origin, container - self.radii[item]);
            *slope = Vector::ZERO;
            if arm.squared() > room * room.abs() && Some(item) != self.held {
                let distance = arm.length() + 1e-100;
                let depth = distance - room;
                *slope = arm * (2.0 * depth / distance);
                (energy, outward, sideways) =
                    (energy + depth * depth, outward + 2.0 * depth, sideways + *slope);
            }
        }
        slopes.iter_mut().zip(&self.weights).for_each(|(slope, &weight)| *slope -= sideways * weight);
        self.wall_force = outward;
        (energy, sideways)
    }

    fn press_on_each_other(&mut self, at: &[f64x4], gradient: &mut [f64x4]) -> f64 {
        let (centres, slopes, mut energy) = (self.centres(at), self.centres_mut(gradient), 0.0);
        for pair in self.neighbours.pairs() {
            let (i, j) = (pair.first as usize, pair.second as usize);
            if let Some((distance, direction)) = pair.overlap(centres[i] - centres[j], &mut self.random) {
                let depth = pair.touch - distance;
                slopes[i] -= direction * (2.0 * depth);
                slopes[j] += direction * (2.0 * depth);
                energy += depth * depth;
            }
        }
        energy
    }

    fn centres<'a>(&self, at: &'a [f64x4]) -> &'a [Vector<D>] {
        bytemuck::cast_slice(&numbers(at)[..self.radii.len() * D])
    }

    fn centres_mut<'a>(&self, at: &'a mut [f64x4]) -> &'a mut [Vector<D>] {
        bytemuck::cast_slice_mut(&mut numbers_mut(at)[..self.radii.len() * D])
    }

    fn wall_mut<'a>(&self, at: &'a mut [f64x4]) -> &'a mut [f64] {
        &mut numbers_mut(at)[self.radii.len() * D..]
    }

    fn centroid(&self, centres: &[Vector<D>]) -> Vector<D> {
        centres.iter().zip(&self.weights).fold(Vector::ZERO, |sum, (&centre, &weight)| sum + centre * weight)
    }

    fn slide(&self, at: &[f64x4]) -> Vector<D> {
        Vector::from_fn(|axis| numbers(at)[self.radii.len() * D + axis] * self.wall_scale)
    }

    fn overstep(&self, at: &[f64x4]) -> Vector<D> {
        self.slide(at) - within(self.slide(at), self.slack)
    }

    fn container(&self, at: &[f64x4]) -> f64 {
        numbers(at)[self.variable_count() - 1] * self.wall_scale
    }
}

/// The nearest point that is at most `reach` from the origin.
fn within<const D: usize>(point: Vector<D>, reach: f64) -> Vector<D> {
    if point.length() > reach { point * (reach / point.length()) } else { point }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Balance, Problem};

    #[test]
    fn the_gradient_agrees_with_finite_differences() {
        let problem = Problem::new(&[1.5, 1.0, 0.9, 0.8], Some(&[1.0, 5.0, 3.0, 1.0])).unwrap();
        let bodies = Bodies::new(&problem.with_balance(Balance::Offset { limit: 0.05 }).unwrap());
        let mut elastic = Elastic::<3>::new(&bodies, None);
        elastic.pressure = 0.3;
        let (mut at, mut random) = (zeros(elastic.variable_count()), Random::new(1));
        numbers_mut(&mut at)[..elastic.variable_count()].fill_with(|| 2.0 * random.unit());
        let (mut gradient, mut spare) = (at.clone(), at.clone());
        elastic.evaluate(&at, &mut gradient);
        for variable in 0..elastic.variable_count() {
            let mut value_at = |shift: f64| {
                let mut shifted = at.clone();
                numbers_mut(&mut shifted)[variable] += shift;
                elastic.evaluate(&shifted, &mut spare)
            };
            let slope = (value_at(1e-6) - value_at(-1e-6)) / 2e-6;
            assert!((slope - numbers(&gradient)[variable]).abs() < 1e-7, "variable {variable}");
        }
    }
}
