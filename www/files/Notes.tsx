import type { Decimal, Hints, Note, Preview, Table } from "#wasm/quasipack_files.js";
import { type Strings, useStrings } from "../i18n";
import { Segmented } from "../ui/Segmented";
import { Select } from "../ui/Select";
import type { Desk } from "./desk";
import type { Draft } from "./draft";

/** These tell how the cells were found, and so stay true when the cells are edited. */
const LASTING: Note["kind"][] = [
  "encoding",
  "sheet",
  "skippedLines",
  "totals",
  "series",
  "hiddenRows",
  "strayCells",
  "counted",
];

interface Props {
  desk: Desk;
  draft: Draft;
}

/** The reader's choices in plain words, each with a control if it can be overruled. */
export function Notes({ desk, draft, preview }: Props & { preview: Preview | undefined }) {
  const t = useStrings().files.notes;
  const { origin } = draft;
  const notes = [
    ...(origin?.preview.notes.filter(({ kind }) => LASTING.includes(kind)) ?? []),
    ...(preview?.notes.filter(({ kind }) => !LASTING.includes(kind)) ?? []),
  ];
  const has = (kind: Note["kind"]) => notes.some((note) => note.kind === kind);
  const cause = preview?.content.kind === "refused" && preview.content.error.cause.kind;
  // The reader says nothing of a choice that was the user's, but its control must stay.
  const encoding = origin?.hints.encoding;
  if (encoding && !has("encoding")) notes.unshift({ kind: "encoding", name: encoding });
  const unsettled = cause === "ambiguousNumber" || cause === "mixedDecimals";
  const chosen = origin?.hints.decimal;

  return (
    <ul class="reading-notes" aria-label={t.label}>
      {notes.map((note, index) => (
        <li key={`${note.kind}-${index}`}>
          {wordNote(t, note)}
          <Overrule desk={desk} draft={draft} note={note} />
        </li>
      ))}
      {(unsettled || chosen) && !has("decimalCommas") && (
        <li>
          {t.askDecimal}
          <DecimalMark desk={desk} draft={draft} value={chosen} />
        </li>
      )}
    </ul>
  );
}

function wordNote(t: Strings["files"]["notes"], note: Note): string {
  // The catalogue's type pairs each kind with its own fields, which TypeScript loses in a lookup.
  return (t.each[note.kind] as (note: Note) => string)(note);
}

function Overrule({ desk, draft, note }: Props & { note: Note }) {
  const t = useStrings().files.notes;
  if (note.kind === "decimalCommas") return <DecimalMark desk={desk} draft={draft} value="comma" />;
  if (note.kind === "hiddenRows")
    return (
      <Offer
        label={t.skipHidden}
        taken={note.skipped}
        onTake={(skipHidden) => desk.reread(draft, { skipHidden })}
      />
    );
  if (note.kind === "offCentre")
    return (
      <Offer
        label={t.centre}
        taken={note.centred}
        onTake={(centre) => overrule(desk, draft, { centre }, { centred: centre })}
      />
    );
  if (note.kind === "counted") {
    const take = (taken: boolean) =>
      desk.revise({ choices: { ...draft.choices, radius: taken ? String(note.radius) : undefined } });
    return <Offer label={t.useContainer} taken={draft.choices.radius !== undefined} onTake={take} />;
  }
  if (note.kind !== "encoding" && note.kind !== "sheet") return null;
  const value = note.kind === "sheet" ? note.name : note.name.toLowerCase();
  const known = note.kind === "sheet" ? note.all.map((name) => [name, name]) : Object.entries(t.encodings);
  const names: Record<string, string> = { [value]: note.name, ...Object.fromEntries(known) };
  return (
    <Select
      label={t[note.kind]}
      options={note.kind === "sheet" ? note.all : Object.keys(names)}
      names={names}
      value={value}
      onChoose={(choice) => desk.reread(draft, { [note.kind]: choice })}
    />
  );
}

function DecimalMark({ desk, draft, value }: Props & { value: Decimal | undefined }) {
  const t = useStrings().files.notes;
  const choose = (decimal: Decimal) => overrule(desk, draft, { decimal }, { decimal });
  return <Segmented label={t.decimal} names={t.decimals} value={value} onChoose={choose} />;
}

function Offer({
  label,
  taken,
  onTake,
}: {
  label: string;
  taken: boolean;
  onTake: (taken: boolean) => void;
}) {
  return (
    <label class="offer">
      <input
        type="checkbox"
        checked={taken}
        onChange={({ currentTarget }) => onTake(currentTarget.checked)}
      />
      {label}
    </label>
  );
}

/** A hint may also change where a file's cells end, but reading it again would drop any edits. */
function overrule(desk: Desk, draft: Draft, hints: Hints, change: Partial<Table>) {
  const { table, origin, edited } = draft;
  if (origin && !edited) desk.reread(draft, hints);
  else if (table)
    desk.revise({
      table: { ...table, ...change },
      edited: true,
      origin: origin && { ...origin, hints: { ...origin.hints, ...hints } },
    });
}
