import { useStrings } from "../i18n";
import { RHYTHMS, useSteadyView } from "../player/steady";
import type { Source } from "../player/types";
import "./position.css";

export function Position({ source }: { source: Source }) {
  const say = useStrings().panels.position;
  const frame = useSteadyView(source, RHYTHMS.picture)?.frame;
  if (!frame) return null;
  const { probes, search, step, stepLimit, end } = frame;
  const crumbs = [
    !end && probes.length > 0 && say.probe(probes.length),
    !end && search.round > 0 && (probes.length > 0 ? say.round : say.outerRound)(search.round),
    !end && stepLimit !== undefined ? say.stepOf(step, stepLimit) : say.step(step),
  ];
  return <p class="position">{crumbs.filter(Boolean).join(" › ")}</p>;
}
