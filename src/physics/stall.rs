//! The papers' test for a stuck layout.

const WINDOW: u32 = 200;
const LEAST_CHANGE: f64 = 1e-4;

/// Notices when 200 moves have changed an energy by less than 1e-4 of itself.
#[derive(Clone, Copy, Debug)]
pub struct StallWatch {
    reference: f64,
    moves: u32,
}

impl StallWatch {
    pub fn new(energy: f64) -> Self {
        Self { reference: energy, moves: 0 }
    }

    /// Call once after each move.
    pub fn is_stuck(&mut self, energy: f64) -> bool {
        self.moves += 1;
        if self.moves < WINDOW {
            return false;
        }
        let reference = std::mem::replace(self, Self::new(energy)).reference;
        (reference - energy).abs() <= LEAST_CHANGE * reference
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_flat_window_is_stuck() {
        let first_stuck = |fall: f64| {
            let mut watch = StallWatch::new(1.0);
            (1..=400).find(|&moves| watch.is_stuck(1.0 - fall * f64::from(moves) / 200.0))
        };
        assert_eq!(first_stuck(0.9e-4), Some(200));
        assert_eq!(first_stuck(1.1e-4), None);
    }
}
