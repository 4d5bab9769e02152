//! QPAS's action spaces: with the circles squared, the free room becomes rectangles that are easy to
//! rank. They overlap each other and their corners leave the circle, as in the paper.

use std::cmp::Ordering;
use std::f64::consts::FRAC_1_SQRT_2;

use serde::Serialize;
use tsify::Tsify;

use crate::problem::Vector;

/// The side of a disc's square over its radius: the mean of the inscribed and circumscribed squares.
pub const SQUARE_SIDE: f64 = 1.0 + FRAC_1_SQRT_2;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct Rect {
    pub left: f64,
    pub right: f64,
    pub bottom: f64,
    pub top: f64,
}

impl Rect {
    fn around(x: f64, y: f64, half_width: f64, half_height: f64) -> Self {
        Self { left: x - half_width, right: x + half_width, bottom: y - half_height, top: y + half_height }
    }

    pub fn centre<const D: usize>(self) -> Vector<D> {
        Vector::from_point([(self.left + self.right) / 2.0, (self.bottom + self.top) / 2.0, 0.0])
    }

    pub fn scaled(self, by: f64) -> Self {
        Self { left: self.left * by, right: self.right * by, bottom: self.bottom * by, top: self.top * by }
    }

    fn overlaps(self, other: Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.bottom < other.top
            && other.bottom < self.top
    }

    fn contains(self, other: Self) -> bool {
        self.left <= other.left
            && other.right <= self.right
            && self.bottom <= other.bottom
            && other.top <= self.top
    }

    /// What is left of this rectangle on each side of `square`.
    fn beside(self, square: Self) -> impl Iterator<Item = Self> {
        let parts = [
            Self { right: square.left, ..self },
            Self { left: square.right, ..self },
            Self { top: square.bottom, ..self },
            Self { bottom: square.top, ..self },
        ];
        parts.into_iter().filter(|part| part.left < part.right && part.bottom < part.top)
    }

    /// Compared in order; smaller is more vacant.
    fn vacancy(self) -> [f64; 5] {
        let (width, height) = (self.right - self.left, self.top - self.bottom);
        let Vector([x, y]) = self.centre();
        [-width.min(height), -width.max(height), x, y, width]
    }

    fn by_vacancy(&self, other: &Self) -> Ordering {
        self.vacancy().partial_cmp(&other.vacancy()).unwrap_or(Ordering::Equal)
    }
}

/// The two rectangles, one upright and one lying, that stand for the container.
pub fn squared_container(radius: f64) -> [Rect; 2] {
    let half_side = radius * FRAC_1_SQRT_2;
    [Rect::around(0.0, 0.0, half_side, radius), Rect::around(0.0, 0.0, radius, half_side)]
}

/// The maximal empty rectangles of the squared layout, the most vacant first.
pub fn action_spaces<const D: usize>(centres: &[Vector<D>], radii: &[f64], container: f64) -> Vec<Rect> {
    let mut squares: Vec<Rect> =
        centres.iter().zip(radii).map(|(&centre, &radius)| square(centre, radius)).collect();
    // From left to right, each square meets only the few spaces that reach as far as it.
    squares.sort_unstable_by(|a, b| a.left.total_cmp(&b.left));
    let (mut spaces, mut within_reach) = (Vec::new(), squared_container(container).to_vec());
    for square in squares {
        spaces.extend(within_reach.extract_if(.., |space| space.right < square.left));
        carve(&mut within_reach, square);
    }
    spaces.extend(within_reach);
    spaces.sort_by(Rect::by_vacancy);
    spaces
}

fn square<const D: usize>(centre: Vector<D>, radius: f64) -> Rect {
    let half_side = radius * SQUARE_SIDE / 2.0;
    Rect::around(centre.0[0], centre.0[1], half_side, half_side)
}

/// Replaces each space that `square` overlaps by those of its remains that are maximal.
fn carve(spaces: &mut Vec<Rect>, square: Rect) {
    let destroyed = spaces.extract_if(.., |space| space.overlaps(square));
    let remains: Vec<Rect> = destroyed.flat_map(|space| space.beside(square)).collect();
    for (index, &part) in remains.iter().enumerate() {
        let mut rivals = remains[index + 1..].iter().chain(spaces.iter());
        if !rivals.any(|rival| rival.contains(part)) {
            spaces.push(part);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::physics::Random;

    /// Tries every rectangle whose sides lie on the edges of the squares and of the container.
    fn brute_force(squares: &[Rect], container: [Rect; 2]) -> Vec<Rect> {
        let spans = |ends: fn(&Rect) -> [f64; 2]| {
            let mut edges: Vec<f64> = squares.iter().chain(&container).flat_map(ends).collect();
            edges.sort_by(f64::total_cmp);
            edges.dedup();
            let pairs = edges.iter().flat_map(|&low| edges.iter().map(move |&high| (low, high)));
            pairs.filter(|(low, high)| low < high).collect::<Vec<_>>()
        };
        let (across, up) = (spans(|r| [r.left, r.right]), spans(|r| [r.bottom, r.top]));
        let empty: Vec<Rect> = across
            .iter()
            .flat_map(|&(left, right)| up.iter().map(move |&(bottom, top)| Rect { left, right, bottom, top }))
            .filter(|&rect| container.iter().any(|half| half.contains(rect)))
            .filter(|&rect| !squares.iter().any(|square| square.overlaps(rect)))
            .collect();
        let is_maximal = |rect: &Rect| !empty.iter().any(|other| other != rect && other.contains(*rect));
        empty.iter().copied().filter(is_maximal).collect()
    }

    #[test]
    fn the_spaces_are_exactly_the_maximal_empty_rectangles() {
        for seed in 0..200 {
            let mut random = Random::new(seed);
            let radii: Vec<f64> = (0..=seed % 7).map(|_| 1.0 + random.below(3) as f64).collect();
            let mut centres = random.layout::<2>(&radii, &crate::problem::Shape::Round, 7.0);
            if seed % 2 == 0 {
                // Whole coordinates make edges coincide.
                centres.iter_mut().for_each(|centre| centre.0 = centre.0.map(f64::round));
            }
            let squares: Vec<Rect> = centres.iter().zip(&radii).map(|(&at, &r)| square(at, r)).collect();
            let mut expected = brute_force(&squares, squared_container(6.0));
            expected.sort_by(Rect::by_vacancy);
            assert_eq!(action_spaces(&centres, &radii, 6.0), expected, "seed {seed}");
        }
    }

    #[test]
    fn vacancy_follows_the_example_in_the_paper() {
        let (a, b) = (Rect::around(0.0, 1.0, 1.5, 2.0), Rect::around(1.0, 0.0, 2.0, 1.5));
        let (thin, long) = (Rect::around(0.0, 0.0, 1.0, 9.0), Rect::around(5.0, 0.0, 1.5, 3.0));
        let mut spaces = [thin, b, a, long];
        spaces.sort_by(Rect::by_vacancy);
        assert_eq!(spaces, [long, a, b, thin]);
    }
}
