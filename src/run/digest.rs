/// FNV-1a over 64-bit words, as 16 hexadecimal digits. It is the same on every platform.
pub fn digest(words: impl Iterator<Item = u64>) -> String {
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    format!("{:016x}", words.flat_map(u64::to_le_bytes).fold(0xcbf2_9ce4_8422_2325, mix))
}
