//! The one model that L-BFGS descends: U_e, plus a pressure times the container's size.
//!
//! The wall and the pins are measured from an origin that follows the free items, in such a way that every
//! layout is balanced. Under a looser rule that origin may slide, up to the limit. The variables are the
//! centres, then that slide, then the size. A pinned item's variables are not read.

use wide::f64x4;

use super::Random;
use super::lanes::{numbers, numbers_mut};
use super::neighbours::Neighbours;
use crate::problem::{Bodies, Layout, Shape, Vector};

const SKIN: f64 = 0.6;
/// A smaller slack changes no verdict.
const LEAST_SLACK: f64 = 1e-11;

/// How the depth of two items' overlap is measured.
#[derive(Clone, Copy, Debug)]
pub enum Depth {
    Exact,
    /// Right where it is shallow, and found without a square root or a branch.
    Shallow,
}

/// What one unit of each kind of variable stands for. Many items press on the wall, and the last two even
/// out its stiffness.
#[derive(Clone, Copy, Debug)]
pub struct Scales {
    /// The model's unit of length, in the solver's.
    pub unit: f64,
    pub slide: f64,
    pub size: f64,
}

#[derive(Clone, Debug)]
pub struct Model<const D: usize> {
    pub scales: Scales,
    pub radii: Vec<f64>,
    pub shape: Shape<D>,
    /// Each item's share of the free items' mass, and 0 if it is pinned. Empty without a balance rule.
    pub weights: Vec<f64>,
    pins: Vec<(usize, Vector<D>)>,
    is_pinned: Vec<bool>,
    /// The pinned items' moment, over the free items' mass.
    bias: Vector<D>,
    /// How far the origin may slide.
    slack: f64,
    /// Whether the slide is fixed. Otherwise a stiff spring resists its going beyond the slack.
    pub clamped: bool,
    /// Above zero, the container's size is free, and this presses it in.
    pub pressure: f64,
    depth: Depth,
    neighbours: Neighbours<D>,
    /// Parts items whose centres coincide.
    random: Random,
    /// Room for the centres, with the pins among them.
    placed: Layout<D>,
    /// At the latest evaluation: U_e, the energy in the slide's spring, and the force on the wall.
    pub energy: f64,
    pub spring_energy: f64,
    pub wall_force: f64,
    pub evaluations: u64,
    /// How many items and pairs all evaluations have visited.
    pub work: u64,
}

impl<const D: usize> Model<D> {
    /// Its items are those of `bodies`, in `order`.
    pub fn new(bodies: &Bodies, order: &[usize], scales: Scales, depth: Depth) -> Self {
        let own = bodies.rearranged(order, scales.unit);
        let balance = bodies.balance.as_ref().filter(|balance| balance.free_share > 0.0);
        let share = |item: usize| balance.map(|balance| balance.weights[order[item]] / balance.free_share);
        let weight = |item: usize| share(item).map(|share| if own.is_pinned(item) { 0.0 } else { share });
        let slack = balance.map(|balance| balance.slack() / balance.free_share / scales.unit);
        Self {
            scales,
            shape: bodies.shape().in_unit(scales.unit),
            weights: (0..order.len()).filter_map(weight).collect(),
            pins: own.pinned().collect(),
            is_pinned: (0..order.len()).map(|item| own.is_pinned(item)).collect(),
            bias: own.pinned().fold(Vector::ZERO, |sum, (item, pin)| sum + pin * share(item).unwrap_or(0.0)),
            slack: slack.filter(|&slack| slack > LEAST_SLACK).unwrap_or(0.0),
            clamped: false,
            pressure: 0.0,
            depth,
            neighbours: Neighbours::new(&own, SKIN),
            random: Random::new(0),
            placed: Vec::new(),
            energy: 0.0,
            spring_energy: 0.0,
            wall_force: 0.0,
            evaluations: 0,
            work: 0,
            radii: own.radii,
        }
    }

    pub fn evaluate(&mut self, at: &[f64x4], gradient: &mut [f64x4]) -> f64 {
        let (origin, size) = (self.origin(at), self.size(at));
        let mut placed = std::mem::take(&mut self.placed);
        let (centres, slopes) = (self.with_pins(at, origin, &mut placed), self.centres_mut(gradient));
        self.neighbours.refresh(centres, &self.radii);
        // Each shape gets a loop of its own, with no branch on it inside.
        let (wall_energy, on_wall) = match self.shape {
            Shape::Round => self.press_on_wall(Shape::Round, centres, origin, size, slopes),
            shape => self.press_on_wall(shape, centres, origin, size, slopes),
        };
        self.energy = wall_energy
            + match self.depth {
                Depth::Exact => self.press_on_each_other::<true>(centres, slopes),
                Depth::Shallow => self.press_on_each_other::<false>(centres, slopes),
            };
        let sideways = on_wall - self.pass_on_from_pins(slopes);
        self.placed = placed;
        self.evaluations += 1;
        self.work += (self.radii.len() + self.neighbours.pairs().len()) as u64;

        let wall = self.wall_mut(gradient);
        wall[D] =
            if self.pressure > 0.0 { (self.pressure - self.wall_force) * self.scales.size } else { 0.0 };
        if self.slack > 0.0 {
            let (slide, scale) = (self.slide(at), self.scales.slide);
            let overstep = (slide - within(slide, self.slack)) * (1.0 / scale);
            let slope = if self.clamped { Vector::ZERO } else { overstep * 2.0 - sideways * scale };
            wall[..D].copy_from_slice(&slope.0);
            self.spring_energy = overstep.squared();
        }
        self.energy + self.spring_energy + self.pressure * size
    }

    /// Starts the slopes afresh with the wall's part. Returns its energy and the sum of its slopes.
    #[inline(always)]
    fn press_on_wall(
        &mut self,
        shape: Shape<D>,
        centres: &[Vector<D>],
        origin: Vector<D>,
        size: f64,
        slopes: &mut [Vector<D>],
    ) -> (f64, Vector<D>) {
        let (mut energy, mut outward, mut sideways) = (0.0, 0.0, Vector::ZERO);
        for (item, ((slope, &centre), &radius)) in slopes.iter_mut().zip(centres).zip(&self.radii).enumerate()
        {
            *slope = Vector::ZERO;
            shape.overlaps(
                size,
                centre - origin,
                radius,
                #[inline(always)]
                |overlap| {
                    // Between a pin and a fixed wall, nothing can change.
                    if self.pressure > 0.0 || !self.is_pinned[item] {
                        let push = overlap.outward * (2.0 * overlap.depth / overlap.length);
                        (*slope, sideways) = (*slope + push, sideways + push);
                        energy += overlap.depth * overlap.depth;
                        outward += 2.0 * overlap.depth * overlap.growth;
                    }
                },
            );
        }
        slopes.iter_mut().zip(&self.weights).for_each(|(slope, &weight)| *slope -= sideways * weight);
        self.wall_force = outward;
        (energy, sideways)
    }

    fn press_on_each_other<const IS_EXACT: bool>(
        &mut self,
        centres: &[Vector<D>],
        slopes: &mut [Vector<D>],
    ) -> f64 {
        let (slopes, mut energy) = (&mut slopes[..centres.len()], 0.0);
        for pair in self.neighbours.pairs() {
            let (i, j) = (pair.first as usize, pair.second as usize);
            let apart = centres[i] - centres[j];
            let (double_depth, push) = if IS_EXACT {
                let Some((distance, direction)) = pair.overlap(apart, &mut self.random) else { continue };
                let double_depth = 2.0 * (pair.touch - distance);
                (double_depth, direction * double_depth)
            } else {
                let double_depth = pair.shallow_double_depth(apart);
                (double_depth, apart * (double_depth * pair.inverse_touch))
            };
            slopes[i] -= push;
            slopes[j] += push;
            energy += double_depth * double_depth;
        }
        energy / 4.0
    }

    /// The pins move with the origin, so their slopes belong to the items that it follows. Returns their sum.
    fn pass_on_from_pins(&self, slopes: &mut [Vector<D>]) -> Vector<D> {
        let mut total = Vector::ZERO;
        self.pins.iter().for_each(|&(item, _)| total += std::mem::replace(&mut slopes[item], Vector::ZERO));
        if total != Vector::ZERO {
            slopes.iter_mut().zip(&self.weights).for_each(|(slope, &weight)| *slope += total * weight);
        }
        total
    }

    /// How hard each item is pressed, which is how fast the energy would rise if it grew.
    pub fn stresses(&mut self, at: &[f64x4], stresses: &mut [f64]) {
        let (origin, size, mut placed) = (self.origin(at), self.size(at), std::mem::take(&mut self.placed));
        let centres = self.with_pins(at, origin, &mut placed);
        self.neighbours.refresh(centres, &self.radii);
        for ((stress, &centre), &radius) in stresses.iter_mut().zip(centres).zip(&self.radii) {
            *stress = 0.0;
            self.shape.overlaps(size, centre - origin, radius, |overlap| *stress += 2.0 * overlap.depth);
        }
        for pair in self.neighbours.pairs() {
            let (i, j) = (pair.first as usize, pair.second as usize);
            let stress = pair.shallow_double_depth(centres[i] - centres[j]);
            stresses[i] += stress;
            stresses[j] += stress;
        }
        self.placed = placed;
    }

    fn with_pins<'a>(&self, at: &'a [f64x4], origin: Vector<D>, room: &'a mut Layout<D>) -> &'a [Vector<D>] {
        if self.pins.is_empty() {
            return self.centres(at);
        }
        self.centres(at).clone_into(room);
        self.pins.iter().for_each(|&(item, pin)| room[item] = origin + pin);
        room
    }
}

/// The variables.
impl<const D: usize> Model<D> {
    pub fn variable_count(&self) -> usize {
        (self.radii.len() + 1) * D + 1
    }

    pub fn pins(&self) -> impl Iterator<Item = Vector<D>> {
        self.pins.iter().map(|&(_, pin)| pin)
    }

    pub fn is_pinned(&self, item: usize) -> bool {
        self.is_pinned[item]
    }

    pub fn centres<'a>(&self, at: &'a [f64x4]) -> &'a [Vector<D>] {
        bytemuck::cast_slice(&numbers(at)[..self.radii.len() * D])
    }

    pub fn centres_mut<'a>(&self, at: &'a mut [f64x4]) -> &'a mut [Vector<D>] {
        bytemuck::cast_slice_mut(&mut numbers_mut(at)[..self.radii.len() * D])
    }

    /// The container's radius, or half its width.
    pub fn size(&self, at: &[f64x4]) -> f64 {
        numbers(at)[self.variable_count() - 1] * self.scales.size
    }

    /// The container's centre.
    pub fn origin(&self, at: &[f64x4]) -> Vector<D> {
        self.balance_point(at) + self.slide(at)
    }

    /// Where the origin must lie for the centroid to be exactly on it.
    pub fn balance_point(&self, at: &[f64x4]) -> Vector<D> {
        let weighted = self.centres(at).iter().zip(&self.weights);
        weighted.fold(self.bias, |sum, (&centre, &weight)| sum + centre * weight)
    }

    /// Sets the size, and the slide as far as the slack allows.
    pub fn set_wall(&self, at: &mut [f64x4], slide: Vector<D>, size: f64) {
        self.set_slide(at, slide);
        self.wall_mut(at)[D] = size / self.scales.size;
    }

    /// Fixes a slide that has gone beyond the slack at that limit, and says whether it had.
    pub fn clamp(&mut self, at: &mut [f64x4]) -> bool {
        self.clamped = self.slide(at).length() > self.slack;
        self.set_slide(at, self.slide(at));
        self.clamped
    }

    /// Shifts the centres so that the container's is the origin, with the pinned ones on their pins.
    pub fn recentre(&self, at: &mut [f64x4]) {
        let (origin, centres) = (self.origin(at), self.centres_mut(at));
        centres.iter_mut().for_each(|centre| *centre -= origin);
        self.pins.iter().for_each(|&(item, pin)| centres[item] = pin);
    }

    /// The layout about the container's centre, within the balance rule and in the solver's units.
    pub fn layout(&self, at: &[f64x4]) -> Layout<D> {
        let origin = self.balance_point(at) + within(self.slide(at), self.slack);
        let mut layout: Layout<D> = self.centres(at).iter().map(|&centre| centre - origin).collect();
        self.pins.iter().for_each(|&(item, pin)| layout[item] = pin);
        layout.into_iter().map(|centre| centre * self.scales.unit).collect()
    }

    fn slide(&self, at: &[f64x4]) -> Vector<D> {
        Vector::from_fn(|axis| numbers(at)[self.radii.len() * D + axis] * self.scales.slide)
    }

    fn set_slide(&self, at: &mut [f64x4], slide: Vector<D>) {
        self.wall_mut(at)[..D].copy_from_slice(&(within(slide, self.slack) * (1.0 / self.scales.slide)).0);
    }

    fn wall_mut<'a>(&self, at: &'a mut [f64x4]) -> &'a mut [f64] {
        &mut numbers_mut(at)[self.radii.len() * D..]
    }
}

/// The nearest point that is at most `reach` from the origin.
pub fn within<const D: usize>(point: Vector<D>, reach: f64) -> Vector<D> {
    if point.length() > reach { point * (reach / point.length()) } else { point }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::physics::lanes::zeros;
    use crate::{Balance, Problem};

    fn assert_true_gradient(problem: Problem, depth: Depth) {
        let problem = problem.with_balance(Balance::Offset { limit: 0.05 }).unwrap();
        let scales = Scales { unit: 1.1, slide: 0.4, size: 0.7 };
        let mut model = Model::<3>::new(&Bodies::new(&problem), &[3, 0, 1, 2], scales, depth);
        model.pressure = 0.3;
        let (mut at, mut random) = (zeros(model.variable_count()), Random::new(1));
        numbers_mut(&mut at)[..model.variable_count()].fill_with(|| 2.0 * random.unit());
        let (mut gradient, mut spare) = (at.clone(), at.clone());
        model.evaluate(&at, &mut gradient);
        for variable in 0..model.variable_count() {
            let mut value_at = |shift: f64| {
                let mut shifted = at.clone();
                numbers_mut(&mut shifted)[variable] += shift;
                model.evaluate(&shifted, &mut spare)
            };
            let slope = (value_at(1e-6) - value_at(-1e-6)) / 2e-6;
            assert!(
                (slope - numbers(&gradient)[variable]).abs() < 1e-7,
                "variable {variable} of {problem:?}"
            );
        }
    }

    #[test]
    fn the_gradient_agrees_with_finite_differences_under_every_rule() {
        let (radii, masses) = ([1.5, 1.0, 0.9, 0.8], [1.0, 5.0, 3.0, 1.0]);
        for pins in [&[][..], &[None, Some([0.3, -0.2, 0.4])]] {
            let round = Problem::with_pins(&radii, Some(&masses), pins).unwrap().with_dim(3).unwrap();
            let boxed = round.clone().in_box(&[2.0, 1.0, 3.0]).unwrap();
            let ruled = boxed.with_wall_gap(0.2).unwrap().with_apart("1", "3", 2.0).unwrap();
            for depth in [Depth::Exact, Depth::Shallow] {
                assert_true_gradient(round.clone(), depth);
                assert_true_gradient(ruled.clone(), depth);
            }
        }
    }
}
