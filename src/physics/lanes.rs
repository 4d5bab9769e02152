//! Long vectors in SIMD lanes. The lane count and the order of sums are fixed, so that every platform gets
//! the same bits.

use wide::f64x4;

use crate::problem::greater;

pub type Lanes = Vec<f64x4>;

/// Room for at least `count` numbers, all zero.
pub fn zeros(count: usize) -> Lanes {
    vec![f64x4::ZERO; count.div_ceil(4)]
}

pub fn numbers(lanes: &[f64x4]) -> &[f64] {
    bytemuck::cast_slice(lanes)
}

pub fn numbers_mut(lanes: &mut [f64x4]) -> &mut [f64] {
    bytemuck::cast_slice_mut(lanes)
}

pub fn total(sums: f64x4) -> f64 {
    let [a, b, c, d] = sums.to_array();
    (a + c) + (b + d)
}

pub fn dot(a: &[f64x4], b: &[f64x4]) -> f64 {
    total(a.iter().zip(b).fold(f64x4::ZERO, |sums, (&a, &b)| sums + a * b))
}

/// Sets `target` to (`target` + `factor` × `addend`) × `scale`, and returns its dot product with `next`.
pub fn add_then_dot(target: &mut [f64x4], factor: f64, addend: &[f64x4], scale: f64, next: &[f64x4]) -> f64 {
    let mut sums = f64x4::ZERO;
    for ((target, &addend), &next) in target.iter_mut().zip(addend).zip(next) {
        *target += addend * factor;
        if scale != 1.0 {
            *target *= f64x4::splat(scale);
        }
        sums += *target * next;
    }
    total(sums)
}

pub fn largest_magnitude(lanes: &[f64x4]) -> f64 {
    let largest = lanes.iter().fold(f64x4::ZERO, |largest, lane| largest.fast_max(lane.abs()));
    largest.to_array().into_iter().fold(0.0, greater)
}
