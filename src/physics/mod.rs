//! Items as elastic bodies: who touches whom, and the energy and forces that follow.

mod contact;
mod grid;
mod heap;
pub mod lanes;
mod lattice;
mod lbfgs;
mod model;
mod neighbours;
mod random;
mod relax;
mod stall;
mod system;

pub use contact::Sharing;
pub use grid::{Grids, close_pairs};
pub use heap::pair_in_heap;
pub use lattice::Lattice;
pub use lbfgs::Lbfgs;
pub use model::{Depth, Model, Scales};
pub use random::Random;
pub use relax::{make_room, relax, squeeze, yield_to};
pub use stall::StallWatch;
pub use system::System;
