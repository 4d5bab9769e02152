import { useState } from "preact/hooks";
import type { Table } from "#wasm/quasipack_files.js";
import { RangedField } from "../controls/RangedField";
import { useStrings } from "../i18n";
import { readNumber } from "../i18n/typedNumbers";
import { Icon } from "../ui/Icon";
import { Segmented } from "../ui/Segmented";
import { singleClick } from "../ui/singleClick";
import type { Desk } from "./desk";
import { GENERATORS, type GeneratorName, generate, type Recipe } from "./generators";
import { MOST_ROWS, type Spot, withNewColumn, withNewRows, withPinnedColumn } from "./table";

const ADDABLE = ["mass", "quantity", "label", "pinned"] as const;
const SUGGESTED: Recipe = { count: 20, radius: 1, least: 1, most: 3, seed: 1 };
const LENGTH = { min: 1e-30, max: 1e30 };
const RANGES = {
  count: { min: 1, max: MOST_ROWS, whole: true },
  radius: LENGTH,
  least: LENGTH,
  most: LENGTH,
  seed: { min: 0, max: 2 ** 32 - 1, whole: true },
};

export function TableTools({ desk, table, goTo }: { desk: Desk; table: Table; goTo: (spot: Spot) => void }) {
  const t = useStrings().files;
  const [generating, setGenerating] = useState(false);
  const { rows, columns } = table;
  const missing = ADDABLE.filter((wanted) => columns.every(({ meaning }) => meaning !== wanted));

  function add(grown: Table, first: Spot) {
    desk.edit(grown);
    goTo(first);
  }

  return (
    <>
      <div class="table-tools">
        <button
          type="button"
          class="button"
          aria-label={t.tools.addRow}
          disabled={rows.length >= MOST_ROWS}
          onClick={() => add(withNewRows(table, 1), { row: rows.length, column: 0 })}
        >
          <Icon name="plus" />
          {t.grid.row}
        </button>
        {missing.map((meaning) => (
          <button
            key={meaning}
            type="button"
            class="button"
            aria-label={t.tools.addColumn[meaning]}
            onClick={() =>
              add(meaning === "pinned" ? withPinnedColumn(table) : withNewColumn(table, meaning), {
                row: 0,
                column: columns.length,
              })
            }
          >
            <Icon name="plus" />
            {t.grid.meanings[meaning]}
          </button>
        ))}
        <button
          type="button"
          class="button"
          aria-expanded={generating}
          onClick={() => setGenerating(!generating)}
        >
          <Icon name="dice" />
          {t.tools.generate}
        </button>
        <button type="button" class="button" disabled={!desk.canUndo.value} onClick={desk.undo}>
          {t.tools.undo}
        </button>
      </div>
      {generating && <Generator onGenerate={(generated) => desk.replace(t.own.name, generated)} />}
    </>
  );
}

function Generator({ onGenerate }: { onGenerate: (table: Table) => void }) {
  const t = useStrings().files.generator;
  const [name, setName] = useState<GeneratorName>("equal");

  function submit(event: Event & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const answers = GENERATORS[name].asks.map((key) => [key, readNumber(String(form.get(key)))]);
    onGenerate(generate(name, { ...SUGGESTED, ...Object.fromEntries(answers) }));
  }

  return (
    <form class="generator draft-fields" aria-label={t.label} onSubmit={submit}>
      <Segmented label={t.kind} names={t.kinds} value={name} onChoose={setName} />
      {GENERATORS[name].asks.map((key) => (
        <RangedField
          key={key}
          label={t.asks[key]}
          name={key}
          suggested={SUGGESTED[key]}
          range={RANGES[key]}
        />
      ))}
      <button type="submit" class="button" onClick={singleClick()}>
        {t.replace}
      </button>
    </form>
  );
}
