//! The papers' benchmark instances, under the numbers that the QPAS paper gives them. Its instance
//! 1.3 is missing, because no paper prints it.

use super::Published;
use crate::formats::read_lists;
use crate::methods::Method;
use crate::problem::Problem;

const SET_1: &str = "Teng et al., 1994–2001";
const SET_2: &str = "Huang & Chen, 2006";
const SET_3: &str = "Zhang & Deng, 2005";

/// A built-in problem.
#[derive(Debug)]
pub struct Instance {
    pub name: &'static str,
    /// Who first posed it.
    pub source: &'static str,
    pub published: &'static [Published],
    radii: &'static str,
    masses: &'static str,
}

const fn qpcfa(radius: f64) -> Published {
    Published { method: Method::Qpcfa, year: 2013, radius, max_unbalance: None }
}

const fn qpas(radius: f64) -> Published {
    Published { method: Method::Qpas, year: 2016, radius, max_unbalance: None }
}

const fn ls(radius: f64, max_unbalance: f64) -> Published {
    Published { method: Method::Ls, year: 2008, radius, max_unbalance: Some(max_unbalance) }
}

impl Instance {
    pub const ALL: &[Self] = &[
        Self {
            name: "1.1",
            source: SET_1,
            radii: "20.71 50x4",
            masses: "20.71 50x4",
            published: &[qpcfa(120.7106782), qpas(120.7106781)],
        },
        // The papers do not print it; it is rebuilt from its known optimum.
        Self {
            name: "1.2",
            source: SET_1,
            radii: "0.41421356237309515x4 0.1715728752538097x5",
            masses: "0.41421356237309515x4 0.1715728752538097x5",
            published: &[qpcfa(1.0), qpas(1.0)],
        },
        Self {
            name: "1.4",
            source: SET_1,
            radii: "10 11 12 11.5 9.5 8.5 10.5",
            masses: "100 121 144 132.25 90.25 72.25 110.25",
            published: &[qpcfa(31.8425), qpas(31.8411311), ls(31.843, 3.4)],
        },
        Self {
            name: "1.5",
            source: SET_1,
            radii: "106 112 98 105 93 103 82 93 117 81 89 92 109 104 115 110 114 89 82 120 108 86 93 100 \
                    102 106 111 107 109 91 111 91 101 91 108 114 118 85 87 98",
            masses: "11 12 9 11 8 10 6 8 13 6 7 8 11 10 13 12x2 7 6 14 11 7 8 10x2 11 12 11x2 8 12 8 10 8 \
                    11 12 13 7x2 9",
            published: &[qpcfa(712.40625), qpas(713.000735), ls(730.15, 20.0)],
        },
        Self {
            name: "2.1",
            source: SET_2,
            radii: "20x7",
            masses: "400x7",
            published: &[qpcfa(60.0), qpas(60.0)],
        },
        Self {
            name: "2.2",
            source: SET_2,
            radii: "23.72x6 48.26x3 100x3",
            masses: "562.6384x6 2329.0276x3 10000x3",
            published: &[qpcfa(215.4700539), qpas(215.4700538)],
        },
        Self {
            name: "2.3",
            source: SET_2,
            radii: "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15",
            masses: "1 4 9 16 25 36 49 64 81 100 121 144 169 196 225",
            published: &[qpcfa(39.0503907), qpas(38.9982351)],
        },
        // The radii are from the wider literature; their total mass matches the QPCFA paper.
        Self {
            name: "2.4",
            source: SET_2,
            radii: "25 20 15x2 10x3 5x10",
            masses: "625 400 225x2 100x3 25x10",
            published: &[qpcfa(49.3590125), qpas(49.3677649)],
        },
        Self {
            name: "2.5",
            source: SET_2,
            radii: "20x37",
            masses: "400x37",
            published: &[qpcfa(135.1754097), qpas(135.1754097)],
        },
        Self {
            name: "2.6",
            source: SET_2,
            radii: "20x50",
            masses: "400x50",
            published: &[qpcfa(158.9644), qpas(158.9644)],
        },
        Self {
            name: "3.1",
            source: SET_3,
            radii: "20x61",
            masses: "400x61",
            published: &[qpas(173.2259515)],
        },
        Self {
            name: "3.2",
            source: SET_3,
            radii: "20x91",
            masses: "400x91",
            published: &[qpas(211.3354492)],
        },
    ];

    pub fn named(name: &str) -> Option<&'static Self> {
        Self::ALL.iter().find(|instance| instance.name == name)
    }

    pub fn problem(&self) -> Problem {
        read_lists(self.radii, self.masses).expect("a built-in instance is valid")
    }
}
