import type { GateScore } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { count } from "../i18n/numbers";

export interface Cell {
  figure: string;
  /** The smaller figure under it. */
  aside: string;
  /** From 0 to 1: how deeply the cell is shaded. */
  fill: number;
}

interface Props {
  words: { name: string; about: string };
  gates: GateScore[];
  cell: (gate: GateScore) => Cell;
}

export const isPapersChoice = ({ moves, energy }: GateScore) => moves === 1000 && energy === 1e-3;

/** One measure of every gate: k* down the side, u* along the top. */
export function GateTable({ words, gates, cell }: Props) {
  const t = useStrings().experiment;
  const distinct = (key: "moves" | "energy") => [...new Set(gates.map((gate) => gate[key]))];
  return (
    <table class="gate-table">
      <caption>
        <b>{words.name}</b> <span class="note">{words.about}</span>
      </caption>
      <thead>
        <tr>
          <th scope="col">{t.moves}</th>
          {distinct("energy").map((energy) => (
            <th key={energy} scope="col">
              {t.energy(energy < 1 ? energy.toExponential() : String(energy))}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {distinct("moves").map((moves) => (
          <tr key={moves}>
            <th scope="row">{count(moves)}</th>
            {gates
              .filter((gate) => gate.moves === moves)
              .map((gate) => (
                <GateCell key={gate.energy} chosen={isPapersChoice(gate)} {...cell(gate)} />
              ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function GateCell({ figure, aside, fill, chosen }: Cell & { chosen: boolean }) {
  return (
    <td data-chosen={chosen} style={{ "--fill": fill }}>
      <b>{figure}</b> <span>{aside}</span>
    </td>
  );
}
