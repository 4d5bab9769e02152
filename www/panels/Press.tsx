import type { RunInfo, Squeeze } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { brief } from "../i18n/numbers";
import { ramp } from "../stage/geometry";
import { Term } from "../ui/Term";
import { roughSize } from "./facts";
import { useRunWords } from "./words";
import "./press.css";

/** The pressure's bar runs between these powers of ten: its depth over the items' mean radius. */
const DECADES = { empty: -10, full: 0 };

/** How hard the wall presses, the score to beat, and how much longer this round will try. */
export function Press({ squeeze, info }: { squeeze: Squeeze; info: RunInfo }) {
  const say = useStrings().panels.press;
  const { glossary } = useRunWords(info);
  const { depth, accepted, temperature, idle, patience } = squeeze;
  const meanRadius = info.items.reduce((sum, { radius }) => sum + radius, 0) / info.items.length;
  const pressed = ramp(Math.log10(depth / meanRadius), DECADES.empty, DECADES.full);
  const left = Math.max(0, patience - idle);
  const score = accepted !== undefined && Number.isFinite(accepted) ? roughSize(accepted, info) : "–";
  return (
    <dl class="press">
      <Dial name={say.pressure} hint={glossary.pressure} value={brief(depth)} bar={pressed} tone="overlap" />
      <Dial
        name={say.patience}
        hint={glossary.patience}
        value={say.left(left)}
        bar={left / Math.max(1, patience)}
        tone="jump"
      />
      <Dial name={say.accepted} hint={glossary.score} value={score} />
      <Dial name={say.temperature} hint={glossary.temperature} value={brief(temperature)} />
    </dl>
  );
}

interface DialProps {
  name: string;
  hint: string;
  value: string;
  /** How full its bar is, from 0 to 1. */
  bar?: number;
  tone?: "overlap" | "jump";
}

function Dial({ name, hint, value, bar, tone }: DialProps) {
  return (
    <div data-tone={tone} style={{ "--full": `${100 * (bar ?? 0)}%` }}>
      <dt>
        <Term hint={hint}>{name}</Term>
      </dt>
      <dd>{value}</dd>
    </div>
  );
}
