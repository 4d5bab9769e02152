import { useEffect, useId, useState } from "preact/hooks";
import type { InputError } from "#wasm/quasipack.js";
import type { Preview, Table } from "#wasm/quasipack_files.js";
import { useStrings } from "../i18n";
import { wordRefusal } from "../i18n/refusal";
import { Dialog } from "../ui/Dialog";
import { numberField, Reading } from "../ui/numberField";
import { Segmented } from "../ui/Segmented";
import { singleClick } from "../ui/singleClick";
import type { Desk } from "./desk";
import { type Draft, type Found, hasCentres, previewOf } from "./draft";
import { isCalm, wordNews } from "./FileNotice";
import { Grid } from "./Grid";
import { Notes } from "./Notes";
import { TableTools } from "./TableTools";
import type { Spot } from "./table";
import "./dialog.css";

/** How long typing must rest before the table is read again, in milliseconds. */
const SETTLING = 200;

/** How a file was read, as a table that can be corrected and then packed. */
export function TableDialog({ desk, onClose }: { desk: Desk; onClose: () => void }) {
  const { title } = useStrings().files.dialog;
  const draft = desk.draft.value;
  if (!draft) return null;
  return (
    <Dialog title={title(draft.name)} class="table-dialog" onClose={onClose}>
      <Sheet desk={desk} draft={draft} />
    </Dialog>
  );
}

function Sheet({ desk, draft }: { desk: Desk; draft: Draft }) {
  const t = useStrings();
  const say = t.files.dialog;
  const refusalId = useId();
  const { preview, error, pack } = useReading(desk, draft);
  const [wanted, goTo] = useState<Spot>();
  const { table } = draft;
  const fault = table && error && spotOf(error, table);
  const problem = preview?.content.kind === "problem" ? preview.content : undefined;
  const dim = problem && hasCentres(problem) ? problem.dim : Number(draft.choices.dim ?? 2);
  const news = desk.news.value;
  return (
    <>
      <Notes desk={desk} draft={draft} preview={preview} />
      {table && (
        <>
          <TableTools desk={desk} table={table} goTo={goTo} />
          <Grid desk={desk} table={table} fault={fault} refusalId={refusalId} wanted={wanted} goTo={goTo} />
        </>
      )}
      {news && (
        <p class={isCalm(news) ? "note" : "refusal"} role="alert">
          {wordNews(t, news)}
        </p>
      )}
      <form class="table-footer" onSubmit={pack}>
        <div class="table-verdict">
          {error && (
            <p id={refusalId} class="refusal" role="alert">
              {wordRefusal(t, error)}
            </p>
          )}
          {fault && (
            <button type="button" class="button" onClick={() => goTo({ ...fault })}>
              {say.goToFault}
            </button>
          )}
          <p role="status">
            {!error && problem && table && <Summary problem={problem} table={table} dim={dim} />}
          </p>
        </div>
        <Choices desk={desk} draft={draft} problem={problem} />
        <button type="submit" class="button primary" autofocus onClick={singleClick()}>
          {say.pack(dim, problem?.placed ?? false)}
        </button>
      </form>
    </>
  );
}

/** The reader's latest answer about the draft, and any refusal, which may also be the engine's. */
function useReading(desk: Desk, draft: Draft) {
  const [preview, setPreview] = useState<Preview>();
  const [refused, setRefused] = useState<{ draft: Draft; error: InputError | undefined }>();
  const fail = () => {
    desk.news.value = { name: draft.name, kind: "noReader" };
  };

  useEffect(() => {
    let current = true;
    const read = () => previewOf(desk.reader, draft).then((answer) => current && setPreview(answer), fail);
    const timer = setTimeout(read, draft.edited ? SETTLING : 0);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [draft.table, draft.origin]);

  function pack(event: Event) {
    event.preventDefault();
    desk.pack(draft).then((error) => setRefused({ draft, error }), fail);
  }

  const unread = preview?.content.kind === "refused" ? preview.content.error : undefined;
  return { preview, pack, error: refused?.draft === draft ? refused.error : unread };
}

function spotOf({ place }: InputError, { rows }: Table): Spot | undefined {
  if (place.kind !== "cell" && place.kind !== "line") return undefined;
  const row = rows.findIndex(({ line }) => line === place.line);
  return row < 0 ? undefined : { row, column: place.kind === "cell" ? place.column - 1 : 0 };
}

interface SummaryProps {
  problem: Found;
  table: Table;
  dim: number;
}

function Summary({ problem: { count, placed, pins, units }, table, dim }: SummaryProps) {
  const at = table.columns.findIndex(({ meaning }) => meaning === "mass");
  const masses = table.rows.some(({ cells }) => /[1-9]/.test(cells[at] ?? ""));
  return <b>{useStrings().files.dialog.summary({ count, dim, masses, placed, pins, unit: units.length })}</b>;
}

function Choices({ desk, draft, problem }: { desk: Desk; draft: Draft; problem: Found | undefined }) {
  const t = useStrings().controls;
  const { choices } = draft;
  const choose = (change: Draft["choices"], field?: string) =>
    desk.revise({ choices: { ...choices, ...change } }, field);
  return (
    <>
      <label>
        {t.gap.label}{" "}
        <input
          class="field"
          {...numberField()}
          placeholder="0"
          value={choices.gap ?? ""}
          onInput={({ currentTarget }) => choose({ gap: currentTarget.value }, "gap")}
        />{" "}
        {problem?.units.length}
      </label>
      <Reading typed={choices.gap ?? ""} />
      {!(problem && hasCentres(problem)) && (
        <Segmented
          label={t.problem.shape}
          names={t.problem.shapes}
          value={choices.dim === "3" ? "spheres" : "discs"}
          onChoose={(shape) => choose({ dim: shape === "spheres" ? "3" : undefined })}
        />
      )}
    </>
  );
}
