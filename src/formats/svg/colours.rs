//! The items' fills. A user's colour is parsed and written anew, so that none of their text reaches an attribute.

use std::fmt;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Colour(u32);

/// Light enough for black labels. The first ones differ the most.
pub const PALETTE: [Colour; 12] = [
    Colour(0x9cc3e6),
    Colour(0xf6c177),
    Colour(0x9fd4a3),
    Colour(0xeea5a8),
    Colour(0xc3b1e1),
    Colour(0xf5ea94),
    Colour(0x63c2c2),
    Colour(0xc9a98c),
    Colour(0xf8d3ea),
    Colour(0x7396d4),
    Colour(0xb5c45e),
    Colour(0xe58a60),
];
/// From the largest items to the smallest.
pub const RAMP: [Colour; 5] =
    [Colour(0x6fa3d2), Colour(0x91badf), Colour(0xb2d0ea), Colour(0xd0e3f3), Colour(0xecf4fb)];
pub const GREY: Colour = Colour(0xe9e9e9);
pub const WHITE: Colour = Colour(0xffffff);
pub const BLACK: Colour = Colour(0);

const CHINESE: [(&str, &str); 12] = [
    ("红", "red"),
    ("橙", "orange"),
    ("黄", "yellow"),
    ("绿", "green"),
    ("青", "cyan"),
    ("蓝", "blue"),
    ("紫", "purple"),
    ("粉", "pink"),
    ("棕", "brown"),
    ("灰", "grey"),
    ("黑", "black"),
    ("白", "white"),
];

impl Colour {
    /// As in CSS, or a common name in Chinese.
    pub fn parse(text: &str) -> Option<Self> {
        let translated = CHINESE.iter().find(|(name, _)| *name == text.trim_end_matches('色'));
        let text = translated.map_or(text, |(_, english)| english);
        let is_name = text.chars().all(|letter| letter.is_ascii_alphabetic() || letter == ' ');
        let css = if is_name { text.replace(' ', "") } else { text.into() };
        let svgtypes::Color { red, green, blue, alpha } = css.is_ascii().then(|| css.parse().ok())??;
        (alpha > 0).then(|| Self::of([red, green, blue]))
    }

    fn of([red, green, blue]: [u8; 3]) -> Self {
        Self(u32::from_be_bytes([0, red, green, blue]))
    }

    fn channels(self) -> [f64; 3] {
        let [_, channels @ ..] = self.0.to_be_bytes();
        channels.map(f64::from)
    }

    pub fn toward(self, other: Self, share: f64) -> Self {
        let (from, to) = (self.channels(), other.channels());
        Self::of([0, 1, 2].map(|k| (from[k] + share * (to[k] - from[k])).round() as u8))
    }

    /// Whether white reads better on it than black.
    pub fn is_dark(self) -> bool {
        let [red, green, blue] = self.channels();
        0.299 * red + 0.587 * green + 0.114 * blue < 120.0
    }

    pub fn code(self) -> String {
        format!("{:06x}", self.0)
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "#{}", self.code())
    }
}
