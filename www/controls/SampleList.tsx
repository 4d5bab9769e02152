import { useState } from "preact/hooks";
import { useStrings } from "../i18n";
import { LoadFailure } from "../ui/onDemand";
import { singleClick } from "../ui/singleClick";
import { withMethod, withProblem } from "./edits";
import type { SAMPLES } from "./samples";
import { rushAnswer } from "./seekAnswer";
import type { ControlProps } from "./types";
import "./examples.css";

const NAMES: (keyof typeof SAMPLES)[] = ["deck", "cable"];

/** Each is packed as the user's own items would be. */
export function SampleList({ player, editor, onOpened }: ControlProps & { onOpened: () => void }) {
  const t = useStrings().controls.samples;
  const [failed, setFailed] = useState(false);

  async function open(name: keyof typeof SAMPLES) {
    const sample = (await import("./samples").catch(() => undefined))?.SAMPLES[name];
    if (!sample) return setFailed(true);
    await editor.change((setup) =>
      withMethod(player.catalogue.value, { ...withProblem(setup, sample.problem), ...sample }, "fast"),
    );
    rushAnswer(player);
    onOpened();
  }

  return (
    <section class="examples samples">
      <h2>{t.title}</h2>
      {NAMES.map((name) => (
        <button key={name} type="button" onClick={singleClick(() => open(name))}>
          <b>{t.each[name].name}</b> <span class="note">{t.each[name].about}</span>
        </button>
      ))}
      {failed && <LoadFailure />}
    </section>
  );
}
