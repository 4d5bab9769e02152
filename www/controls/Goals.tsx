import type { ComponentChildren } from "preact";
import type { RunInfo, Setup } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { hasPins } from "../i18n/en/subject";
import { span, tidy } from "../i18n/sizes";
import { Icon } from "../ui/Icon";
import { Choice } from "../ui/Picker";
import { Segmented } from "../ui/Segmented";
import { singleClick } from "../ui/singleClick";
import { NO_CONTAINER } from "./edits";
import { hasOneSize, keepsBalance, radiusOf, sizeFields, withOneItem } from "./goalFields";
import type { SetupEditor } from "./types";
import { type Draft, useChoice, useDraft } from "./useDraft";

interface Props {
  editor: SetupEditor;
  info: RunInfo;
  /** Whether "How many fit?" is on offer. */
  counts: boolean;
  onDone: () => void;
  onTry?: () => void;
}

/** The container's shape, and the questions to ask of it. Nothing changes until one is asked. */
export function Goals(props: Props) {
  const { editor, info, onDone } = props;
  const t = useStrings().controls.goal;
  const [shape, setShape] = useChoice<"round" | "box">(info.aspect ? "box" : "round");
  const minimise = () => editor.change(() => NO_CONTAINER).then(onDone);
  const isSmallest = info.radius === undefined && !info.aspect;
  return (
    <>
      <Segmented label={t.container} names={t.shapes(info.dim)} value={shape} onChoose={setShape} />
      {shape === "box" ? (
        <SmallestBox {...props} />
      ) : (
        <Choice chosen={isSmallest} onChoose={minimise}>
          <b>{t.smallest({ units: info.units })}</b>
          <span class="note">{t.smallestNote}</span>
        </Choice>
      )}
      <GivenContainer key={shape} {...props} isBox={shape === "box"} />
    </>
  );
}

function SmallestBox(props: Props) {
  const { editor, info } = props;
  const t = useStrings().controls.goal;
  const { aspect, box } = editor.setup.value;
  const drafts = useSides(aspect ?? box ?? ["1", "1", "1"], info.dim);
  return (
    <Question
      {...props}
      name={t.smallestBox}
      note={t.smallestBoxNote}
      action={t.find}
      current={info.radius === undefined && info.aspect !== undefined}
      drafts={drafts}
      revision={() => ({ ...NO_CONTAINER, aspect: drafts.map(({ text }) => text) })}
    >
      <Fields names={t.sides} spoken={t.proportions} drafts={drafts} between=":" />
    </Question>
  );
}

/** The two questions share their fields, which stand under the one that is being asked. */
function GivenContainer({ isBox, ...props }: Props & { isBox: boolean }) {
  const { editor, info, counts } = props;
  const t = useStrings().controls.goal;
  const [counting, setCounting] = useChoice(info.howMany);
  const isRunning = info.radius !== undefined && isBox === (info.aspect !== undefined);
  const sides = useSides(isRunning ? sizeFields(editor.setup.value, info) : [], isBox ? info.dim : 1);
  const weighs = keepsBalance(info);
  const anew = counting && !hasOneSize(info);
  const round = { units: info.units };
  const free = info.items.find(({ pin }) => !pin);
  const item = useDraft(free ? tidy(span(round, free.radius)) : "", { name: t.itemSize(round) });
  const mass = useDraft(free?.mass ? tidy(free.mass) : "", { name: t.itemMass });

  function revision(setup: Setup): Partial<Setup> {
    const typed = sides.map(({ text }) => text);
    const container = isBox ? { box: typed } : { radius: radiusOf(typed[0] ?? "", info) };
    const items = anew && withOneItem(setup, info, item.text, mass.text);
    return { ...items, ...NO_CONTAINER, ...container, howMany: counting || undefined };
  }

  const other = counts && (
    <Choice chosen={isRunning && counting !== info.howMany} onChoose={() => setCounting(!counting)}>
      <b>{counting ? t.fit : t.howMany}</b>
      <span class="note">{counting ? t.fitNote : t.howManyNote}</span>
    </Choice>
  );
  return (
    <>
      {counting && other}
      <Question
        {...props}
        name={counting ? t.howMany : t.fit}
        note={anew ? t.howManyAnew(hasPins(info)) : counting ? t.howManyNote : t.fitNote}
        action={counting ? t.count : t.tryIt}
        current={isRunning && counting === info.howMany}
        drafts={anew ? [...sides, item, ...(weighs ? [mass] : [])] : sides}
        revision={revision}
        above={
          anew && (
            <>
              <div class="fit-row">
                <Fields names={[t.itemSize(round)]} drafts={[item]} unit={info.units.length} />
              </div>
              {weighs && (
                <div class="fit-row">
                  <Fields names={[t.itemMass]} drafts={[mass]} unit={info.units.mass} />
                </div>
              )}
            </>
          )
        }
      >
        <Fields
          names={isBox ? t.sides : [t.size(round)]}
          drafts={sides}
          between="×"
          unit={info.units.length}
        />
      </Question>
      {!counting && other}
    </>
  );
}

function useSides([width = "", height = "", depth = ""]: string[], sides: number): Draft[] {
  return [useDraft(width), useDraft(height), useDraft(depth)].slice(0, sides);
}

interface QuestionProps extends Props {
  name: string;
  note: string;
  action: string;
  current: boolean;
  drafts: Draft[];
  revision: (setup: Setup) => Partial<Setup>;
  above?: ComponentChildren;
  children: ComponentChildren;
}

function Question({ editor, drafts, onDone, onTry, ...props }: QuestionProps) {
  async function submit(event: Event) {
    event.preventDefault();
    const error = await editor.change(props.revision);
    // The engine names the box, and not which of its sides.
    const atFault = drafts.find(({ text }) => !(Number(text) > 0)) ?? drafts[0];
    for (const draft of drafts) draft.setError(draft === atFault ? error : undefined);
    if (error) return;
    onDone();
    onTry?.();
  }

  return (
    <form class="choice fit-form" aria-current={props.current} onSubmit={submit}>
      <Icon name="check" />
      <b>{props.name}</b>
      <p class="note">{props.note}</p>
      {props.above}
      <div class="fit-row">
        {props.children}
        <button type="submit" class="button primary" onClick={singleClick()}>
          {props.action}
        </button>
      </div>
      {drafts.map(({ message }) => message)}
    </form>
  );
}

interface FieldsProps {
  names: string[];
  /** Where the names on show would be the same as another question's. */
  spoken?: string[];
  drafts: Draft[];
  between?: string;
  unit?: string;
}

function Fields({ names, spoken, drafts, between, unit }: FieldsProps) {
  return (
    <>
      {drafts.map(({ input }, index) => [
        index > 0 && between,
        <label key={names[index]}>
          {names[index]} <input class="field" aria-label={spoken?.[index]} {...input} />
        </label>,
      ])}
      {unit}
    </>
  );
}
