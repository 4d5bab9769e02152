import { useId, useLayoutEffect, useState } from "preact/hooks";
import type { Moment, RunInfo } from "#wasm/quasipack.js";
import { useRunInfo } from "../controls/useRunInfo";
import { type Strings, useStrings } from "../i18n";
import { exact } from "../i18n/numbers";
import {
  canHappen,
  EVENT_KINDS,
  has,
  readValue,
  toggled,
  VALUE_KINDS,
  type ValueKind,
  valueIn,
  withValue,
} from "../panels/breakpoints";
import { itemName } from "../panels/facts";
import { useRunWords } from "../panels/words";
import type { Player } from "../player/types";
import type { Focus } from "../stage/focus";
import { Icon } from "../ui/Icon";
import { Reading } from "../ui/numberField";
import { Popover } from "../ui/Popover";
import "../ui/field.css";
import "./breaks.css";

interface FormProps {
  breakpoints: Player["breakpoints"];
  info: RunInfo;
}

export function BreakWhen({ player, focus }: { player: Player; focus: Focus }) {
  const say = useStrings().time.breaks;
  const id = useId();
  const info = useRunInfo(player);
  const { breakpoints } = player;
  if (!info) return null;
  const set = breakpoints.value.length;
  return (
    <>
      <button type="button" class="button break-when" popovertarget={id}>
        {say.title}
        {set > 0 && <b>{set}</b>}
        <Icon name="chevron" />
      </button>
      <Popover id={id} label={say.title}>
        <div class="breaks">
          <Events breakpoints={breakpoints} info={info} />
          <Values breakpoints={breakpoints} info={info} focus={focus} />
          {!info.trace && <Lines breakpoints={breakpoints} info={info} />}
          <button type="button" class="button" disabled={set === 0} onClick={() => (breakpoints.value = [])}>
            {say.clear}
          </button>
        </div>
      </Popover>
    </>
  );
}

function Events({ breakpoints, info }: FormProps) {
  const say = useStrings().time.breaks.when(info);
  return (
    <>
      {EVENT_KINDS.filter((kind) => canHappen(kind, info)).map((kind) => (
        <label key={kind}>
          <input
            type="checkbox"
            checked={has(breakpoints.value, kind)}
            onChange={() => (breakpoints.value = toggled(breakpoints.value, kind))}
          />
          {say[kind]}
        </label>
      ))}
    </>
  );
}

function Values({ focus, ...form }: FormProps & { focus: Focus }) {
  const selection = focus.selection.value;
  const selected = selection?.kind === "item" ? selection.id : undefined;
  return (
    <>
      {VALUE_KINDS.filter((kind) => canHappen(kind, form.info)).map((kind) => (
        <Value key={kind} kind={kind} suggested={kind === "itemJumps" ? selected : undefined} {...form} />
      ))}
    </>
  );
}

function Value({ kind, suggested, breakpoints, info }: FormProps & { kind: ValueKind; suggested?: number }) {
  const say = useStrings().time.breaks;
  const id = useId();
  const [text, setText] = useState("");
  const [refused, setRefused] = useState(false);
  const value = valueIn(breakpoints.value, kind);
  const shown = value ?? suggested;
  // Another problem has other names.
  const items = kind === "itemJumps" ? info.items : undefined;
  useLayoutEffect(() => setText(""), [items]);
  useLayoutEffect(() => {
    if (shown === undefined) return;
    setText(kind === "itemJumps" ? itemName(info, shown) : exact(shown));
    setRefused(false);
  }, [shown, items]);

  function turn(on: boolean) {
    const read = on ? readValue(kind, text.trim(), info) : undefined;
    setRefused(on && read === undefined);
    breakpoints.value = withValue(breakpoints.value, kind, read);
  }

  return (
    <div class="breaks-value">
      <label>
        <input type="checkbox" checked={value !== undefined} onChange={() => turn(value === undefined)} />
        {say.when(info)[kind]}
      </label>
      <input
        class="field"
        value={text}
        autocomplete="off"
        aria-label={say.fields(info)[kind]}
        aria-invalid={refused}
        aria-describedby={refused ? id : undefined}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
        onKeyDown={({ key }) => key === "Enter" && turn(true)}
        // Leaving the field for its own box must not tick it, or the click would untick it again.
        onChange={() => value !== undefined && turn(text.trim() !== "")}
      />
      {kind === "energyBelow" && <Reading typed={text} />}
      {refused && (
        <p id={id} class="refusal" role="alert">
          {say.refusals(info)[kind]}
        </p>
      )}
    </div>
  );
}

function Lines({ breakpoints, info }: FormProps) {
  const say = useStrings().time.breaks;
  return (
    <fieldset class="breaks-lines">
      <legend>{say.lines}</legend>
      {useRunWords(info).lines.map((text, index) => {
        const moment = { line: index + 1 };
        return (
          <button
            key={text}
            type="button"
            class="button"
            title={text}
            aria-label={say.line(moment.line)}
            aria-pressed={has(breakpoints.value, moment)}
            onClick={() => (breakpoints.value = toggled(breakpoints.value, moment))}
          >
            {moment.line}
          </button>
        );
      })}
    </fieldset>
  );
}

/** Which breakpoint stopped the run. */
export function BrokeAt({ player }: { player: Player }) {
  const t = useStrings();
  const info = useRunInfo(player);
  const moment = player.brokeAt.value;
  return (
    <span class="broke-at" role="status">
      {moment && info && wordBreak(t, moment, info)}
    </span>
  );
}

function wordBreak(t: Strings, moment: Moment, info: RunInfo): string | undefined {
  const say = t.time.breaks.stopped(info);
  if (typeof moment === "string") {
    const kind = EVENT_KINDS.find((known) => known === moment);
    return kind && say[kind];
  }
  if ("itemJumps" in moment) return say.itemJumps(itemName(info, moment.itemJumps));
  if ("energyBelow" in moment) return say.energyBelow(moment.energyBelow);
  return "step" in moment ? say.step(moment.step) : say.line(moment.line);
}
