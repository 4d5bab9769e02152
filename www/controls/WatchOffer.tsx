import { useComputed } from "@preact/signals";
import type { Method } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { wantsAnswer } from "../panels/facts";
import type { View } from "../player/types";
import { Icon } from "../ui/Icon";
import { singleClick } from "../ui/singleClick";
import { withMethod } from "./edits";
import { seekAnswer } from "./seekAnswer";
import type { ControlProps } from "./types";

/** From the fast method's answer for the user's own items, to a paper's method at the guided pace. */
export function WatchOffer({ player, editor }: ControlProps) {
  const t = useStrings();
  const method = useComputed(() => player.view.value && teacherFor(player.view.value)).value;
  if (!method) return null;

  async function watch(method: Method) {
    if (await editor.change((setup) => withMethod(player.catalogue.value, setup, method))) return;
    player.setPace("guided");
    seekAnswer(player);
  }

  return (
    <div class="race-offer">
      <button type="button" class="button" onClick={singleClick(() => watch(method))}>
        <Icon name="play" />
        {t.panels.result.watch}
      </button>
      <p class="note">{t.panels.result.watchNote(t.methods[method].name)}</p>
    </div>
  );
}

/** QPAS works only in the plane, and TSH only without balance. No paper knows boxes or least distances. */
function teacherFor(view: View): Method | undefined {
  const { info, frame } = view;
  if (!wantsAnswer(view) || !frame.best) return undefined;
  if (frame.end?.kind === "impossible" || info.aspect || info.apart.length > 0) return undefined;
  if (info.dim === 2) return "qpas";
  return info.balance ? "qpcfa" : "tsh";
}
