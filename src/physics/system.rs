//! A layout in its container, with the energy and forces that always match it. Pinned items stay on their
//! pins whatever is done to it.

use std::sync::Arc;

use super::neighbours::Neighbours;
use super::{Random, Sharing};
use crate::problem::{Bodies, Layout, Shape, Vector, WallOverlap};

/// k_c, the stiffness of the band that pulls the centroid to the centre.
const BAND_STIFFNESS: f64 = 1e-8;
/// The neighbour list's skin, in mean radii.
const SKIN: f64 = 0.6;

/// An overlap between two items, or between an item and the wall.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Contact {
    pub item: usize,
    /// None for the wall.
    pub other: Option<usize>,
    pub depth: f64,
    /// How far it pushes `item`.
    pub share: f64,
}

#[derive(Clone, Debug)]
pub struct System<const D: usize> {
    pub bodies: Arc<Bodies>,
    /// Also parts items whose centres coincide.
    pub random: Random,
    sharing: Sharing,
    shape: Shape<D>,
    container: f64,
    centres: Layout<D>,
    neighbours: Neighbours<D>,
    forces: Vec<Vector<D>>,
    elastic_energy: f64,
    centroid: Vector<D>,
    evaluations: u64,
}

impl<const D: usize> System<D> {
    pub fn new(bodies: Arc<Bodies>, sharing: Sharing, centres: Layout<D>, container: f64, seed: u64) -> Self {
        let mut system = Self {
            random: Random::new(seed),
            sharing,
            shape: bodies.shape(),
            container,
            neighbours: Neighbours::new(&bodies, SKIN * bodies.mean_radius),
            forces: vec![Vector::ZERO; centres.len()],
            centres,
            elastic_energy: 0.0,
            centroid: Vector::ZERO,
            evaluations: 0,
            bodies,
        };
        system.evaluate();
        system
    }

    pub fn container(&self) -> f64 {
        self.container
    }

    pub fn centres(&self) -> &[Vector<D>] {
        &self.centres
    }

    pub fn forces(&self) -> &[Vector<D>] {
        &self.forces
    }

    pub fn evaluations(&self) -> u64 {
        self.evaluations
    }

    /// The origin where there is no balance rule.
    pub fn centroid(&self) -> Vector<D> {
        self.centroid
    }

    /// U_e, the sum of the squared depths.
    pub fn elastic_energy(&self) -> f64 {
        self.elastic_energy
    }

    /// U_c, the energy in the band.
    pub fn pull_energy(&self) -> f64 {
        BAND_STIFFNESS * self.stretch()
    }

    /// U = U_e + U_c.
    pub fn energy(&self) -> f64 {
        self.elastic_energy + self.pull_energy()
    }

    /// The part of the centroid's offset that the balance rule does not allow.
    fn stretch(&self) -> f64 {
        let slack = self.bodies.balance.as_ref().map_or(0.0, |balance| balance.slack());
        (self.centroid.length() - slack).max(0.0)
    }

    pub fn count_earlier_work(&mut self, evaluations: u64) {
        self.evaluations += evaluations;
    }

    pub fn resize(&mut self, container: f64) {
        self.container = container;
        self.evaluate();
    }

    pub fn place(&mut self, centres: &[Vector<D>]) {
        self.centres.copy_from_slice(centres);
        self.evaluate();
    }

    pub fn scatter(&mut self) {
        self.centres = self.random.layout(&self.bodies.radii, &self.shape, self.container);
        self.evaluate();
    }

    /// One move: each item goes `push` times its force, and all go so far that the centroid covers `pull`
    /// times the band's stretch.
    pub fn advance(&mut self, push: f64, pull: f64) {
        let stretch = if pull > 0.0 { self.stretch() } else { 0.0 };
        let free_share = self.bodies.balance.as_ref().map_or(0.0, |balance| balance.free_share);
        let shift = if stretch > 0.0 && free_share > 0.0 {
            self.centroid * (pull * stretch / self.centroid.length() / free_share)
        } else {
            Vector::ZERO
        };
        for (centre, &force) in self.centres.iter_mut().zip(&self.forces) {
            *centre += force * push - shift;
        }
        self.evaluate();
    }

    /// A move of the caller's own making, which sees the centres and their forces.
    pub fn adjust(&mut self, change: impl FnOnce(&Bodies, &mut [Vector<D>], &[Vector<D>])) {
        change(&self.bodies, &mut self.centres, &self.forces);
        self.evaluate();
    }

    fn evaluate(&mut self) {
        self.evaluations += 1;
        self.bodies.put_on_pins(&mut self.centres);
        self.neighbours.refresh(&self.centres, &self.bodies.radii);
        self.elastic_energy = self.press_on_wall() + self.press_on_each_other();
        self.bodies.pinned::<D>().for_each(|(item, _)| self.forces[item] = Vector::ZERO);
        if let Some(balance) = &self.bodies.balance {
            self.centroid = balance.centroid(&self.centres);
        }
    }

    /// Starts each force afresh with the wall's part. The wall is rigid, so the item takes the whole depth.
    fn press_on_wall(&mut self) -> f64 {
        let (mut energy, shape) = (0.0, self.shape);
        for ((force, &centre), &radius) in self.forces.iter_mut().zip(&self.centres).zip(&self.bodies.radii) {
            *force = Vector::ZERO;
            shape.overlaps(
                self.container,
                centre,
                radius,
                #[inline(always)]
                |overlap| {
                    energy += overlap.depth * overlap.depth;
                    *force -= overlap.outward * (overlap.depth / overlap.length);
                },
            );
        }
        energy
    }

    fn press_on_each_other(&mut self) -> f64 {
        let (centres, radii, forces) = (&self.centres[..], &self.bodies.radii[..], &mut self.forces[..]);
        let mut energy = 0.0;
        for pair in self.neighbours.pairs() {
            let (i, j) = (pair.first as usize, pair.second as usize);
            if let Some((distance, direction)) = pair.overlap(centres[i] - centres[j], &mut self.random) {
                let depth = pair.touch - distance;
                let (own, other) = self.sharing.shares(radii[i], radii[j], distance, depth);
                forces[i] += direction * own;
                forces[j] -= direction * other;
                energy += depth * depth;
            }
        }
        energy
    }

    pub fn contacts(&self) -> impl Iterator<Item = Contact> {
        let radii = &self.bodies.radii;
        let mut with_wall = Vec::new();
        for (item, &centre) in self.centres.iter().enumerate() {
            self.shape.overlaps(self.container, centre, radii[item], |WallOverlap { depth, .. }| {
                with_wall.push(Contact { item, other: None, depth, share: depth });
            });
        }
        let between = self.neighbours.pairs().iter().map(move |pair| {
            let (item, other) = (pair.first as usize, pair.second as usize);
            let distance = (self.centres[item] - self.centres[other]).length();
            let (share, _) = self.sharing.shares(radii[item], radii[other], distance, pair.touch - distance);
            Contact { item, other: Some(other), depth: pair.touch - distance, share }
        });
        with_wall.into_iter().chain(between).filter(|contact| contact.depth > 0.0)
    }

    /// U_i: for each item, the energy of its own contacts.
    pub fn own_energies(&self) -> Vec<f64> {
        let mut energies = vec![0.0; self.centres.len()];
        for Contact { item, other, depth, .. } in self.contacts() {
            other.into_iter().chain([item]).for_each(|index| energies[index] += depth * depth);
        }
        energies
    }
}

#[cfg(test)]
impl<const D: usize> System<D> {
    /// A small case for a test, under the papers' forces.
    pub fn of(radii: &[f64], masses: Option<&[f64]>, centres: &[[f64; D]], container: f64) -> Self {
        Self::for_problem(
            &crate::Problem::new(radii, masses).unwrap(),
            Sharing::Deformation,
            centres,
            container,
        )
    }

    pub fn for_problem(
        problem: &crate::Problem,
        sharing: Sharing,
        centres: &[[f64; D]],
        container: f64,
    ) -> Self {
        let centres = centres.iter().copied().map(Vector).collect();
        Self::new(Arc::new(Bodies::new(problem)), sharing, centres, container, 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn energy_sums_the_squared_depths() {
        let system = System::of(&[1.0, 2.0], None, &[[-1.0, 0.0], [1.5, 0.0]], 3.25);
        assert_eq!(system.elastic_energy(), 0.5 * 0.5 + 0.25 * 0.25);
        assert_eq!(system.own_energies(), [0.25, 0.3125]);
    }

    #[test]
    fn one_move_at_step_size_one_makes_two_discs_touch() {
        let mut system = System::of(&[3.0, 4.0], None, &[[0.0, 0.0], [3.0, 4.0]], 100.0);
        system.advance(1.0, 0.0);
        assert!(((system.centres()[0] - system.centres()[1]).length() - 7.0).abs() < 1e-14);
    }

    #[test]
    fn one_pull_at_step_size_one_centres_the_centroid() {
        let mut system = System::of(&[1.0, 1.0], Some(&[1.0, 3.0]), &[[0.0, 2.0], [4.0, 2.0]], 100.0);
        assert_eq!(system.centroid(), Vector([3.0, 2.0]));
        system.advance(0.0, 1.0);
        assert_eq!(system.centres(), [Vector([-3.0, 0.0]), Vector([1.0, 0.0])]);
    }

    #[test]
    fn coincident_centres_part() {
        let mut system = System::of(&[1.0, 1.0], None, &[[0.0, 0.0]; 2], 100.0);
        system.advance(1.0, 0.0);
        assert!(system.elastic_energy() < 1e-28);
    }

    #[test]
    fn neighbour_lists_agree_with_all_pairs_through_a_descent() {
        for count in [30, 250] {
            let radii: Vec<f64> = (0..count).map(|i| 0.5 + (i % 7) as f64).collect();
            let container = 4.0 * (count as f64).sqrt();
            let mut system = System::<2>::of(&radii, None, &vec![[0.0; 2]; count], container);
            system.scatter();
            for _ in 0..300 {
                system.advance(0.4, 0.0);
                let at = system.centres();
                let wall = (0..count).map(|i| at[i].length() + radii[i] - container);
                let pairs = (0..count).flat_map(|i| (0..i).map(move |j| (i, j)));
                let depths = pairs.map(|(i, j)| radii[i] + radii[j] - (at[i] - at[j]).length()).chain(wall);
                let energy: f64 = depths.map(|depth| depth.max(0.0).powi(2)).sum();
                assert!((energy - system.elastic_energy()).abs() <= 1e-11 * energy);
            }
        }
    }
}
