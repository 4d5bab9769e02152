/** Problems as engineers bring them. Both are made up. */

import type { Setup } from "#wasm/quasipack.js";

export type Sample = Pick<Setup, "problem" | "gap" | "wallGap" | "balance">;

const DECK = `label,radius (mm),mass (kg),x (mm),y (mm),pinned
Shaft,100,0,0,0,yes
Tracker,60,4,250,40,yes
Antenna,45,3,-150,220,yes
Thruster,50,6,-30,-280,yes
P1,61,19.1,,,
P2,63,3.7,,,
P3,84,6.9,,,
P4,92,9.0,,,
P5,48,8.8,,,
P6,84,11.4,,,
P7,35,15.3,,,
P8,31,11.2,,,
P9,83,16.0,,,
P10,51,6.8,,,
P11,38,3.5,,,
P12,59,8.7,,,
P13,89,6.0,,,
P14,43,15.3,,,
P15,34,10.2,,,
P16,48,19.6,,,
P17,79,14.8,,,
P18,93,11.3,,,
P19,91,4.1,,,
P20,48,19.4,,,
`;

const rows = (label: string, diameter: number, copies: number) => `${label},${diameter},,,\n`.repeat(copies);

const CABLE = [
  "label,diameter (mm),x (mm),y (mm),pinned\n",
  "Strength member,3,0,0,yes\n",
  rows("Power", 4.1, 3),
  rows("Coax", 2.8, 4),
  rows("Control", 1.9, 9),
  rows("Sensor", 1.2, 14),
].join("");

export const SAMPLES = {
  deck: {
    problem: { kind: "file", name: "deck.csv", text: DECK },
    gap: "5",
    wallGap: "10",
    balance: { kind: "offset", limit: "3" },
  },
  cable: { problem: { kind: "file", name: "cable.csv", text: CABLE } },
} satisfies Record<string, Sample>;
