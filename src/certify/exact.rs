//! Sums of products without rounding, held as non-overlapping doubles (Shewchuk's expansions).

#[derive(Default)]
pub struct ExactSum {
    /// By increasing magnitude, and none is zero.
    parts: Vec<f64>,
}

impl ExactSum {
    pub fn add_product(&mut self, a: f64, b: f64) {
        let product = a * b;
        self.add(libm::fma(a, b, -product));
        self.add(product);
    }

    /// Adds `sign` × the square of the terms' sum.
    pub fn add_square(&mut self, sign: f64, terms: &[f64]) {
        for (index, &a) in terms.iter().enumerate().filter(|(_, term)| **term != 0.0) {
            self.add_product(sign * a, a);
            terms[index + 1..].iter().for_each(|&b| self.add_product(sign * 2.0 * a, b));
        }
    }

    pub fn add(&mut self, mut carry: f64) {
        self.parts.retain_mut(|part| {
            let sum = carry + *part;
            let taken = sum - carry;
            *part = (carry - (sum - taken)) + (*part - taken);
            carry = sum;
            *part != 0.0
        });
        self.parts.extend((carry != 0.0).then_some(carry));
    }

    /// Right to about the last bit, and exact in its sign.
    pub fn value(&self) -> f64 {
        self.parts.iter().fold(0.0, |sum, part| sum + part)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_doubles_would_lose_is_kept() {
        let mut sum = ExactSum::default();
        sum.add_square(1.0, &[1.0, f64::EPSILON]);
        sum.add_product(-1.0, 1.0 + 2.0 * f64::EPSILON);
        assert_eq!(sum.value(), f64::EPSILON * f64::EPSILON);
    }
}
