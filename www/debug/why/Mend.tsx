import { useComputed, useSignal } from "@preact/signals";
import { askReader } from "../../files/reader";
import { useWords } from "../../i18n";
import { brief, withUnit } from "../../i18n/numbers";
import { itemName } from "../../panels/facts";
import type { Player, View } from "../../player/types";
import { type Mending, mendingOf } from "./mending";
import { type Case, neededSize } from "./wording";
import { en } from "./words/en";
import { zh } from "./words/zh";

const MOST_NAMED = 4;

type Outcome = Mending | "pastMending" | "failed";

const frameOf = (view: View | undefined) => view && `${view.runId} ${view.frame.step} ${view.frame.digest}`;

/** Offers the nearest certified layout as an edit, and then says what moved. */
export function Mend({ told, player }: { told: Case | undefined; player: Player }) {
  const t = useWords({ en, zh });
  const working = useSignal(false);
  const last = useSignal<{ frame: string | undefined; outcome: Outcome | undefined }>();
  const outcome = useComputed(() =>
    last.value?.frame === frameOf(player.view.value) ? last.value?.outcome : undefined,
  ).value;
  if (!told) return null;
  if (typeof outcome === "object") return <Moved told={told} mending={outcome} />;
  if (told.info.trace || told.diagnosis.verdict.kind === "valid") return null;

  async function act(button: HTMLElement) {
    if (working.value) return;
    // The button goes with this diagnosis, and the keyboard's place must not go with it.
    button.closest<HTMLElement>("[role=tabpanel]")?.focus({ preventScroll: true });
    working.value = true;
    const outcome = await mend(player).catch(() => "failed" as const);
    last.value = { frame: frameOf(player.view.value), outcome };
    working.value = false;
  }

  return (
    <div class="why-mend">
      <button type="button" class="button" onClick={({ currentTarget }) => act(currentTarget)}>
        {t.mend}
      </button>
      <small class={outcome ? "refusal" : "muted"} aria-live="polite">
        {t[working.value ? "working" : (outcome ?? "note")]}
      </small>
    </div>
  );
}

/** Undefined if the user has gone to another frame meanwhile. */
async function mend(player: Player): Promise<Outcome | undefined> {
  const view = player.view.value;
  const layout = await player.export("json", "live");
  if (!view || !layout) return "failed";
  const mended = await askReader((reader) => reader.mendLayout(layout.text));
  if (frameOf(player.view.value) !== frameOf(view)) return undefined;
  if (!mended) return "pastMending";
  const mending = mendingOf(view.frame.scene, mended);
  return mending.changes.length > 0 && (await player.edit(mending.changes)) ? "failed" : mending;
}

function Moved({ told: { info }, mending: { moves, wall } }: { told: Case; mending: Mending }) {
  const t = useWords({ en, zh });
  const unit = info.units.length;
  const named = moves
    .slice(0, MOST_NAMED)
    .map(({ item, distance }) => t.move(itemName(info, item), withUnit(brief(distance), unit)));
  return (
    <p>
      {t.moved(named, moves.length - named.length)}
      {wall !== undefined && t.grown(withUnit(neededSize(wall, info), unit))}
    </p>
  );
}
