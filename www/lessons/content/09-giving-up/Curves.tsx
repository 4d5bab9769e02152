import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useWords } from "../../../i18n";
import { count, exact } from "../../../i18n/numbers";
import type { Size } from "../../../stage/camera";
import { distance, mix, ramp, type Vec } from "../../../stage/geometry";
import { positionOf } from "../../../stage/gestures";
import { en } from "./en";
import { type Descent, type Gate, isStopped } from "./starts";
import { zh } from "./zh";
import "./curves.css";

/** Both scales are logarithmic. */
export const MOVES = { from: 20, to: 6000, ticks: [100, 500, 1000, 5000] };
const ENERGY = { from: 1e4, to: 1e-6, ticks: [100, 1, 0.01, 0.0001] };
const MARGIN = { left: 44, right: 8, top: 16, bottom: 20 };
const SAMPLES = 80;

interface Props {
  descents: Descent[];
  /** The letters of those that are on the stages, by seed. */
  letters: Record<string, string>;
  /** Nothing is drawn past this move. */
  upTo: number;
  /** The gate in force, and all the places that it can take. */
  gate: Gate | undefined;
  gates: Gate[];
  onGate(gate: Gate): void;
}

/** The energy of many starts, move by move, and a gate that can be dragged among them. */
export function Curves({ descents, letters, upTo, gate, gates, onGate }: Props) {
  const t = useWords({ en, zh }).plot;
  const host = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const resizes = new ResizeObserver(([entry]) => entry && setSize(entry.contentRect));
    if (host.current) resizes.observe(host.current);
    return () => resizes.disconnect();
  }, []);

  const [right, bottom] = [size.width - MARGIN.right, size.height - MARGIN.bottom];
  const x = (moves: number) => mix(MARGIN.left, right, along(moves, MOVES));
  const y = (energy: number) => mix(MARGIN.top, bottom, along(energy, ENERGY));
  const place = ({ moves, energy }: Gate): Vec => ({ x: x(moves), y: y(energy) });

  function path(descent: Descent, from: number, to: number): string {
    const moves = Array.from({ length: SAMPLES + 1 }, (_, index) => from * (to / from) ** (index / SAMPLES));
    const energies = moves.map((move) => descent.energyAt(move));
    const sunk = energies.findIndex((energy) => energy < ENERGY.to);
    const seen = sunk < 0 ? moves : moves.slice(0, sunk + 1);
    return seen.length > 1
      ? `M${seen.map((move) => `${x(move)} ${y(descent.energyAt(move))}`).join("L")}`
      : "";
  }

  function curve(descent: Descent) {
    const end = Math.min(upTo, descent.moves);
    const cut = gate && isStopped(descent, gate) ? gate.moves : end;
    const letter = letters[descent.seed];
    return (
      <g key={descent.seed} data-fits={descent.succeeds && upTo >= descent.moves} data-named={!!letter}>
        <path d={path(descent, MOVES.from, cut)} />
        {cut < end && <path class="curves-spared" d={path(descent, cut, end)} />}
        {letter && (
          <text x={x(end) + 5} y={y(descent.energyAt(end)) + (descent.succeeds ? -3 : 12)}>
            {letter}
          </text>
        )}
      </g>
    );
  }

  function drag(event: PointerEvent) {
    if (!host.current || event.buttons !== 1) return;
    const pointer = positionOf(event, host.current);
    const [nearest] = [...gates].sort((a, b) => distance(place(a), pointer) - distance(place(b), pointer));
    if (nearest) onGate(nearest);
  }

  return (
    <div ref={host} class="curves" data-gated={!!gate} onPointerDown={drag} onPointerMove={drag}>
      <svg role="img" aria-label={t.label(descents.length)}>
        <g class="curves-axes">
          {ENERGY.ticks.map((energy) => (
            <g key={energy}>
              <path d={`M${MARGIN.left} ${y(energy)}H${right}`} />
              <text x={MARGIN.left - 5} y={y(energy) + 4} text-anchor="end">
                {exact(energy)}
              </text>
            </g>
          ))}
          {MOVES.ticks.map((moves) => (
            <text key={moves} x={x(moves)} y={bottom + 15} text-anchor="middle">
              {count(moves)}
            </text>
          ))}
          <path d={`M${MARGIN.left} ${bottom}H${right}`} />
          <text y={11}>{t.energy}</text>
          <text x={MARGIN.left} y={bottom + 15}>
            {t.moves}
          </text>
        </g>
        <g class="curves-lines">{descents.map(curve)}</g>
        {gate && (
          <g class="curves-gate">
            {gates.map((spot) => (
              <circle key={`${spot.moves} ${spot.energy}`} cx={x(spot.moves)} cy={y(spot.energy)} r={2} />
            ))}
            <path d={`M${x(gate.moves)} ${MARGIN.top}V${y(gate.energy)}`} />
            <circle class="curves-handle" cx={x(gate.moves)} cy={y(gate.energy)} r={8} />
          </g>
        )}
      </svg>
    </div>
  );
}

function along(value: number, { from, to }: { from: number; to: number }): number {
  return ramp(Math.log(value / from) / Math.log(to / from), 0, 1);
}
