//! One sort for the code that is not in a hurry. Each `sort_by` compiles a copy of its own, of about 7 KB, which
//! the page must download.

/// The values from the least key to the greatest. Equal keys keep their order.
pub fn sorted_by<T>(values: impl IntoIterator<Item = T>, key: impl Fn(&T) -> f64) -> Vec<T> {
    let (keys, mut values): (Vec<f64>, Vec<Option<T>>) =
        values.into_iter().map(|value| (key(&value), Some(value))).unzip();
    order_of(&keys).into_iter().filter_map(|place| values[place].take()).collect()
}

#[inline(never)]
fn order_of(keys: &[f64]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..keys.len()).collect();
    order.sort_by(|&a, &b| keys[a].total_cmp(&keys[b]));
    order
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ties_keep_their_order() {
        let longest_first = sorted_by(["b", "cc", "a", "bb"], |word| -(word.len() as f64));
        assert_eq!(longest_first, ["cc", "bb", "b", "a"]);
    }
}
