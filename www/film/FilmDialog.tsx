import { useSignal } from "@preact/signals";
import { useMemo, useRef } from "preact/hooks";
import type { EngineAssets } from "../engine/protocol";
import { useStrings, useWords } from "../i18n";
import type { StepRange, View } from "../player/types";
import type { Layers } from "../stage/types";
import { Dialog } from "../ui/Dialog";
import { Segmented } from "../ui/Segmented";
import { singleClick } from "../ui/singleClick";
import { type RangeFault, readRange, suggestRange } from "./range";
import type { Format } from "./shoot";
import { type Outcome, useShooting } from "./useShooting";
import { en } from "./words/en";
import { zh } from "./words/zh";
import "../ui/field.css";
import "./film.css";

const SECONDS = [10, 30, 60, 120];
const FIELDS = ["from", "to"] as const;

interface Props {
  assets: EngineAssets;
  /** The run as it stood when the dialog was opened. */
  view: View;
  loop: StepRange | undefined;
  layers: Layers;
  onClose(): void;
}

export function FilmDialog({ assets, view, loop, layers, onClose }: Props) {
  const [t, strings] = [useWords({ en, zh }), useStrings()];
  const monitor = useRef<HTMLDivElement>(null);
  const suggested = useMemo(() => suggestRange(view, loop), [view, loop]);
  const texts = useSignal({ from: String(suggested.from), to: String(suggested.to) });
  const format = useSignal<Format>("video");
  const seconds = useSignal("30");
  const fault = useSignal<RangeFault | undefined>(undefined);
  const { task, share, outcome, start, cancel } = useShooting(assets);

  function submit(event: Event) {
    event.preventDefault();
    if (task.value) return cancel();
    const range = readRange(texts.value);
    fault.value = "kind" in range ? range : undefined;
    if ("kind" in range || !monitor.current) return;
    const choices = { range, format: format.value, longest: 1000 * Number(seconds.value) };
    void start({ ...choices, setup: view.setup, layers, strings }, monitor.current);
  }

  const lengths = Object.fromEntries(SECONDS.map((length) => [length, t.seconds(length)]));
  const trouble = fault.value
    ? t.faults[fault.value.kind](t.fields[fault.value.field])
    : troubleOf(outcome.value, t);
  return (
    <Dialog title={t.title} class="film" ownClose onClose={onClose}>
      <form onSubmit={submit}>
        <p>{t.intro}</p>
        <fieldset disabled={task.value !== undefined}>
          {FIELDS.map((field) => (
            <label key={field}>
              <span>{t.fields[field]}</span>
              <input
                class="field"
                inputMode="numeric"
                value={texts.value[field]}
                aria-invalid={fault.value?.field === field}
                onInput={({ currentTarget }) =>
                  (texts.value = { ...texts.value, [field]: currentTarget.value })
                }
              />
            </label>
          ))}
          <p class="note">{loop ? t.looped : t.notLooped}</p>
          <span>{t.format}</span>
          <Segmented
            label={t.format}
            names={t.formats}
            value={format.value}
            onChoose={(to) => (format.value = to)}
          />
          <span>{t.longest}</span>
          <Segmented
            label={t.longest}
            names={lengths}
            value={seconds.value}
            onChoose={(to) => (seconds.value = to)}
          />
        </fieldset>
        <div
          ref={monitor}
          class="film-monitor"
          hidden={task.value !== "drawing" && outcome.value?.kind !== "done"}
          aria-hidden="true"
        />
        {task.value && <progress aria-label={t.tasks[task.value]} value={share} />}
        <p role="status">{task.value ? t.tasks[task.value] : !trouble && newsOf(outcome.value, t)}</p>
        {trouble && (
          <p class="refusal" role="alert">
            {trouble}
          </p>
        )}
        <div class="film-actions">
          <button type="button" class="button" onClick={onClose} hidden={!!task.value}>
            {strings.shell.close}
          </button>
          <button type="submit" class={task.value ? "button" : "button primary"} onClick={singleClick()}>
            {task.value ? t.cancel : t.make}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

function newsOf(outcome: Outcome | undefined, t: typeof en): string | undefined {
  if (outcome?.kind === "done") return t.done(outcome.name, outcome.length / 1000, outcome.bytes);
  return outcome?.kind === "cancelled" ? t.cancelled : undefined;
}

function troubleOf(outcome: Outcome | undefined, t: typeof en): string | undefined {
  if (outcome?.kind === "endsBefore") return t.endsBefore(outcome.step);
  return outcome?.kind === "noEncoder" || outcome?.kind === "failed" ? t[outcome.kind] : undefined;
}
