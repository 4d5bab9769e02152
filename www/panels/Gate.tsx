import { useSignal, useSignalEffect } from "@preact/signals";
import type { Gate as GateState, RunInfo } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import type { Source } from "../player/types";
import { Term } from "../ui/Term";
import { extend, PLOT, type Trail } from "./trail";
import { useRunWords } from "./words";
import "./gate.css";

/** The descent in hand, on its way to the gate. */
export function Gate({ source, gate, info }: { source: Source; gate: GateState; info: RunInfo }) {
  const say = useStrings().panels.gate;
  const { width, height, gateX, gateY } = PLOT;
  return (
    <section class="gate">
      <h2>
        <Term hint={useRunWords(info).glossary.gate}>{say.title}</Term>
      </h2>
      <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={say.plot(gate.moves, gate.energy)}>
        <path class="gate-level" d={`M0 ${gateY}H${width}`} />
        <path class="gate-wall" d={`M${gateX} 0V${gateY}`} />
        <text x={gateX - 5} y="12" text-anchor="end">
          {say.moves(gate.moves)}
        </text>
        <text x="4" y={gateY + 12}>
          {say.energy(gate.energy)}
        </text>
        <Descent source={source} />
      </svg>
      <p>
        <span class="gate-stopped">{say.stopped(gate.stopped)}</span>
        <span class="gate-passed">{say.passed(gate.passed)}</span>
      </p>
    </section>
  );
}

/** It reads every view, since a steady one would skip most of a descent. */
function Descent({ source }: { source: Source }) {
  const trail = useSignal<Trail | undefined>(undefined);
  useSignalEffect(() => {
    const view = source.view.value;
    trail.value = view && extend(trail.peek(), view);
  });
  const points = trail.value?.points ?? [];
  const head = points.at(-1);
  return (
    <g class="gate-descent">
      <polyline points={points.join(" ")} />
      {head && <circle cx={head[0]} cy={head[1]} r="3" />}
    </g>
  );
}
