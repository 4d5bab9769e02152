//! The jumps that the fast method tries, on a layout that is centred on the origin.

use super::holes::Holes;
use super::rig::Rig;
use super::style::Style;
use crate::events::JumpRule;
use crate::physics::Random;
use crate::problem::{Shape, Vector};

const RULES: [JumpRule; 4] = [JumpRule::Swap, JumpRule::Hole, JumpRule::Shake, JumpRule::Twist];
/// How far apart in order of size two swapped items may be, as a share of all the items.
const SWAP_REACH: f64 = 0.42;
/// The share of jumps that are slight shakes, while a layout is polished.
const TREMBLES: f64 = 0.7;

#[derive(Clone, Debug)]
pub struct Moves<const D: usize> {
    /// For each free item, the range of the items of its size and mass.
    peers: Vec<(usize, usize)>,
    /// These three describe the accepted layout.
    pub energy: f64,
    stresses: Vec<f64>,
    holes: Holes<D>,
}

impl<const D: usize> Moves<D> {
    pub fn new(rig: &Rig<D>) -> Self {
        let (radii, weights, mut peers) = (&rig.model.radii, &rig.model.weights, Vec::new());
        let kinds: Vec<_> = (0..rig.free).map(|item| (radii[item], weights.get(item))).collect();
        for run in kinds.chunk_by(PartialEq::eq) {
            peers.extend(std::iter::repeat_n((peers.len(), peers.len() + run.len()), run.len()));
        }
        Self { peers, energy: 0.0, stresses: vec![0.0; radii.len()], holes: Holes::new(radii) }
    }

    pub fn can_swap(&self) -> bool {
        self.peers[0].1 < self.peers.len()
    }

    /// Roughly how many different jumps are worth trying from one layout.
    pub fn variety(&self) -> f64 {
        let count = self.peers.len() as f64;
        if self.can_swap() { count * count.min(50.0) } else { count }
    }

    pub fn stress(&self, item: usize) -> f64 {
        self.stresses[item]
    }

    /// Call when the rig's layout has become the accepted one.
    pub fn study(&mut self, rig: &mut Rig<D>) {
        self.energy = rig.energy();
        rig.model.stresses(&rig.optimiser.at, &mut self.stresses);
        self.holes.forget();
    }

    /// Returns the rule, the main item that moved, and for a swap the other.
    pub fn jump(
        &mut self,
        rig: &mut Rig<D>,
        style: &Style,
        polishing: bool,
        random: &mut Random,
    ) -> (JumpRule, usize, Option<usize>) {
        let (shape, radii) = (&rig.model.shape, &rig.model.radii);
        let container = rig.model.size(&rig.optimiser.at).max(shape.needed(Vector::ZERO, radii[0]));
        let all = rig.model.centres_mut(&mut rig.optimiser.at);
        let centres = &mut all[..rig.free];
        if polishing && random.unit() < TREMBLES {
            return (JumpRule::Shake, tremble(centres, random), None);
        }
        let rule = match (RULES[random.weighted(&style.odds)], shape) {
            (JumpRule::Twist, Shape::Box { .. }) => JumpRule::Shake,
            (rule, _) => rule,
        };
        let item = match rule {
            JumpRule::Swap => {
                let (large, small) = self.promising_swap(style.swap_choices, random);
                centres.swap(large, small);
                return (rule, large, Some(small));
            }
            JumpRule::Hole => {
                let item = self.small_and_pressed(&radii[..rig.free], random);
                all[item] = self.holes.pick(all, radii, (shape, container), random);
                item
            }
            JumpRule::Twist => twist(centres, container, random),
            _ => shake(centres, random.unit() < style.local_shakes, random),
        };
        (rule, item, None)
    }

    /// To first order, a swap lowers the energy by the difference in size times the difference in stress.
    fn promising_swap(&self, choices: usize, random: &mut Random) -> (usize, usize) {
        let relief = |&(large, small): &(usize, usize)| self.stresses[large] - self.stresses[small];
        let pairs = (0..choices).map(|_| self.close_in_size(random));
        pairs.max_by(|a, b| relief(a).total_cmp(&relief(b))).unwrap_or((0, 0))
    }

    fn close_in_size(&self, random: &mut Random) -> (usize, usize) {
        let count = self.peers.len();
        let large = random.below(self.peers[count - 1].0);
        let (next_size, chance) = (self.peers[large].1, random.unit());
        let reach = (SWAP_REACH * count as f64).min((count - next_size) as f64);
        let (from, to) = self.peers[next_size + (chance * chance * chance * reach) as usize];
        (large, from + random.below(to - from))
    }

    fn small_and_pressed(&self, radii: &[f64], random: &mut Random) -> usize {
        let count = radii.len();
        let small = (0..2).map(|_| {
            let chance = random.unit();
            count - 1 - (if self.can_swap() { chance * chance } else { chance } * count as f64) as usize
        });
        let pain = |&item: &usize| self.stresses[item] / radii[item];
        small.max_by(|a, b| pain(a).total_cmp(&pain(b))).unwrap_or(0)
    }
}

fn shake<const D: usize>(centres: &mut [Vector<D>], locally: bool, random: &mut Random) -> usize {
    let item = random.below(centres.len());
    let (around, reach) = (centres[item], if locally { 2.5 + 3.0 * random.unit() } else { f64::INFINITY });
    let strength = 0.55 + 1.1 * random.unit();
    for centre in centres.iter_mut().filter(|centre| (**centre - around).squared() < reach * reach) {
        *centre += random.in_ball(strength);
    }
    item
}

fn tremble<const D: usize>(centres: &mut [Vector<D>], random: &mut Random) -> usize {
    let strength = 0.02 * libm::pow(20.0, random.unit());
    centres.iter_mut().for_each(|centre| *centre += random.in_ball(strength));
    random.below(centres.len())
}

/// Turns the outer ring of items, or the outer few rings, about a random axis by an item or so.
fn twist<const D: usize>(centres: &mut [Vector<D>], container: f64, random: &mut Random) -> usize {
    let more_rings = (random.unit() * random.unit() * container / 2.0).floor();
    let core = (container - 2.0 - 1.8 * more_rings).max(container / 4.0);
    let (first, other) = (random.direction::<D>(), random.direction::<D>());
    let second = other - first * other.dot(first);
    let second = second * (1.0 / second.length().max(1e-100));
    let (sin, cos) = libm::sincos((0.3 + 2.7 * random.unit()) / core.max(1.0));
    let mut moved = 0;
    for (item, centre) in centres.iter_mut().enumerate().filter(|(_, centre)| centre.squared() > core * core)
    {
        let (x, y) = (centre.dot(first), centre.dot(second));
        *centre += first * (x * cos - y * sin - x) + second * (x * sin + y * cos - y);
        moved = item;
    }
    moved
}
