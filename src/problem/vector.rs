use std::array;
use std::ops::{Add, AddAssign, Mul, Sub, SubAssign};

/// A position as the outside sees it; a disc's z is 0.
#[tsify::declare]
pub type Point = [f64; 3];

/// Every item's centre.
pub type Layout<const D: usize> = Vec<Vector<D>>;

/// `f64::min` for hot loops. In wasm, that one's care for NaN costs a function call.
pub fn lesser(a: f64, b: f64) -> f64 {
    if b < a { b } else { a }
}

pub fn greater(a: f64, b: f64) -> f64 {
    if b > a { b } else { a }
}

#[derive(Clone, Copy, Debug, PartialEq, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(transparent)]
pub struct Vector<const D: usize>(pub [f64; D]);

impl<const D: usize> Vector<D> {
    pub const ZERO: Self = Self([0.0; D]);

    pub fn from_fn(component: impl FnMut(usize) -> f64) -> Self {
        Self(array::from_fn(component))
    }

    pub fn dot(self, other: Self) -> f64 {
        (1..D).fold(self.0[0] * other.0[0], |sum, axis| sum + self.0[axis] * other.0[axis])
    }

    pub fn squared(self) -> f64 {
        self.dot(self)
    }

    pub fn length(self) -> f64 {
        self.squared().sqrt()
    }

    /// Drops the axes that this dimension lacks.
    pub fn from_point(point: Point) -> Self {
        Self::from_fn(|axis| point[axis])
    }

    pub fn to_point(self) -> Point {
        array::from_fn(|axis| self.0.get(axis).copied().unwrap_or(0.0))
    }
}

impl<const D: usize> Add for Vector<D> {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::from_fn(|axis| self.0[axis] + other.0[axis])
    }
}

impl<const D: usize> Sub for Vector<D> {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::from_fn(|axis| self.0[axis] - other.0[axis])
    }
}

impl<const D: usize> Mul<f64> for Vector<D> {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self(self.0.map(|component| component * factor))
    }
}

impl<const D: usize> AddAssign for Vector<D> {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<const D: usize> SubAssign for Vector<D> {
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}
