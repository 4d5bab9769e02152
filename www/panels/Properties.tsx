import type { Best, RunInfo } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { percent, precise, rounded } from "../i18n/numbers";
import { sizing } from "../i18n/sizes";
import type { View } from "../player/types";
import { certifiedSize } from "./facts";
import { Measure } from "./Measure";
import { massProperties } from "./massProperties";

/** A coordinate below this share of the container is rounding. */
const NOISE = 1e-9;

/** The rows of a result that matter to someone who packs real parts. */
export function Properties({ best, view: { frame, info } }: { best: Best; view: View }) {
  const say = useStrings().panels.result;
  const { weighed, fill, centroid, inertia } = massProperties(best, frame.scene, info);
  const unit = info.units.length;
  const point = centroid.map((x) => (Math.abs(x) < NOISE * best.radius ? "0" : precise(x, 4)));
  return (
    <>
      {sizing(info) === "diameter" && !frame.count && (
        <Measure name={say.radius} value={certifiedSize(best.radius, frame, {})} unit={unit} />
      )}
      <Measure name={say.fill} hint={say.fillHint(info)} value={percent(fill)} />
      {fill > 0 && (
        <>
          <Measure name={say.centroid} value={`(${point.join(", ")})`} unit={unit} />
          <Measure
            name={say.inertia}
            value={inertia < 1e6 ? rounded(inertia) : precise(inertia, 6)}
            unit={inertiaUnit(info, weighed)}
            note={say.body(info, weighed)}
          />
        </>
      )}
    </>
  );
}

/** Empty unless the user named every unit that it is made of. */
function inertiaUnit({ dim, units: { length, mass } }: RunInfo, weighed: boolean): string {
  if (!length) return "";
  if (!weighed) return length + (dim === 3 ? "⁵" : "⁴");
  return mass && `${mass}·${length}²`;
}
