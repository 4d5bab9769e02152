//! The parts of a jump out of a stuck layout: who goes, who may not, and where to.

mod pain;
mod spaces;
mod tabu;
mod vacant;

pub use pain::{Pain, most_pained};
pub use spaces::{Rect, SQUARE_SIDE, action_spaces, squared_container};
pub use tabu::{Tabu, TabuChange};
pub use vacant::vacant_point;
