//! Questions about one layout, for the lessons' figures.

use super::Arrangement;
use crate::escape::{SQUARE_SIDE, action_spaces, squared_container};
use crate::methods::ActionSpaces;
use crate::problem::{Bodies, InputError, ItemId, Vector};

const MOST_CELLS: usize = 400;

impl Arrangement {
    /// U_e with one item at the middle of each square of a grid over the container, row by row from the lowest y.
    pub fn energy_map(&self, item: ItemId, cells: usize) -> Result<Vec<f64>, InputError> {
        let (moved, cells, bodies) = (self.index(item)?, cells.min(MOST_CELLS), Bodies::new(&self.problem));
        let (centres, wall) =
            (bodies.solver_layout::<3>(&self.centres), bodies.solver_radius(self.container));
        let shape = bodies.shape();
        let others = |below: usize| (0..below).filter(move |&other| other != moved);
        let energy_of = |item: usize, at: Vector<3>, below: usize| {
            let reach =
                |other: usize| bodies.radii[item] + bodies.radii[other] - (at - centres[other]).length();
            let depths = others(below).map(reach).chain([bodies.radii[item] - shape.clearance(wall, at)]);
            depths.map(|depth| depth.max(0.0) * depth.max(0.0)).sum::<f64>()
        };
        let held: f64 = others(centres.len()).map(|item| energy_of(item, centres[item], item)).sum();
        let along = |cell: usize| ((2 * cell + 1) as f64 / cells as f64 - 1.0) * self.container / bodies.unit;
        let at = |cell: usize| Vector([along(cell % cells), along(cell / cells), 0.0]);
        Ok((0..cells * cells)
            .map(|cell| bodies.user_energy(held + energy_of(moved, at(cell), centres.len())))
            .collect())
    }

    /// The action spaces that the first `count` items leave.
    pub fn spaces_among(&self, count: usize) -> ActionSpaces {
        let bodies = Bodies::new(&self.problem);
        let (centres, wall) =
            (bodies.solver_layout::<2>(&self.centres), bodies.solver_radius(self.container));
        let spaces = action_spaces(&centres[..count.min(centres.len())], &bodies.radii, wall);
        ActionSpaces {
            container: squared_container(wall * bodies.unit),
            square_side: SQUARE_SIDE,
            ranked: spaces.iter().map(|space| space.scaled(bodies.unit)).collect(),
        }
    }
}
