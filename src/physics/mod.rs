//! Items as elastic bodies: who touches whom, and the energy and forces that follow.

mod contact;
mod elastic;
mod grid;
mod heap;
pub mod lanes;
mod lbfgs;
mod neighbours;
mod random;
mod relax;
mod stall;
mod system;

pub use contact::Sharing;
pub use grid::{Grids, close_pairs};
pub use heap::pair_in_heap;
pub use lbfgs::Lbfgs;
pub use neighbours::Neighbours;
pub use random::Random;
pub use relax::{relax, squeeze, yield_to};
pub use stall::StallWatch;
pub use system::System;
