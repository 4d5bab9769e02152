import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Column, Meaning, Table } from "#wasm/quasipack_files.js";
import { useStrings } from "../i18n";
import { Icon } from "../ui/Icon";
import { Name } from "../ui/Name";
import { Select } from "../ui/Select";
import type { Desk } from "./desk";
import {
  longestNumbered,
  MOST_COLUMNS,
  MOST_ROWS,
  type Spot,
  splitBlock,
  withBlock,
  withColumn,
  withNewRows,
  withoutRow,
} from "./table";
import "./grid.css";

const ROW_PIXELS = 32;
/** More than the tallest grid shows, so that scrolling finds no gap. */
const DRAWN_ROWS = 40;
const SPARE_ROWS = 10;
const UNITLESS: Meaning[] = ["quantity", "label", "pinned", "colour", "unit", "ignored"];
const STRIDES: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Enter: 1, PageUp: -10, PageDown: 10 };

interface Props {
  desk: Desk;
  table: Table;
  fault: Spot | undefined;
  refusalId: string;
  /** Each new value moves the focus there. */
  wanted: Spot | undefined;
  goTo: (spot: Spot) => void;
}

/** Only the rows near those in sight exist. Tab walks one row, and the arrows choose which. */
export function Grid({ desk, table, fault, refusalId, wanted, goTo }: Props) {
  const say = useStrings().files.grid;
  const { columns, rows } = table;
  const { scroller, onScroll, from, to } = useWindow(rows.length, wanted, fault);
  const [focused, setFocused] = useState(0);
  const tabbable = Math.max(from, Math.min(to - 1, focused));
  const longest = useMemo(() => longestNumbered(table), [table]);

  function write(spot: Spot, block: string[][], field?: string) {
    const written = withBlock(table, spot, block);
    if (written) desk.edit(written, field);
    else alert(say.blockTooLarge(MOST_ROWS, MOST_COLUMNS));
  }

  function onPaste(event: ClipboardEvent, spot: Spot) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!/[\t\r\n]/.test(text)) return;
    event.preventDefault();
    write(spot, splitBlock(text));
  }

  function onKeyDown(event: KeyboardEvent, { row, column }: Spot) {
    const stride = STRIDES[event.key];
    if (!stride || event.isComposing) return;
    event.preventDefault();
    const grows = event.key === "Enter" && row === rows.length - 1 && rows.length < MOST_ROWS;
    if (grows) desk.edit(withNewRows(table, 1));
    goTo({ row: grows ? rows.length : Math.max(0, Math.min(rows.length - 1, row + stride)), column });
  }

  function remove(row: number) {
    desk.edit(withoutRow(table, row));
    if (row > 0 && row === rows.length - 1) goTo({ row: row - 1, column: 0 });
  }

  const cell = (spot: Spot, line: number, text: string) => {
    const refused = fault?.row === spot.row && fault.column === spot.column;
    const { title, meaning } = columns[spot.column] ?? { title: "", meaning: "ignored" };
    return (
      <td key={spot.column} data-meaning={meaning}>
        <input
          value={text}
          tabIndex={spot.row === tabbable ? 0 : -1}
          autocomplete="off"
          spellcheck={false}
          data-spot={keyOf(spot)}
          aria-label={say.cell(line, title || say.meanings[meaning])}
          aria-invalid={refused}
          aria-describedby={refused ? refusalId : undefined}
          onInput={({ currentTarget }) => write(spot, [[currentTarget.value]], keyOf(spot))}
          onFocus={() => setFocused(spot.row)}
          onPaste={(event) => onPaste(event, spot)}
          onKeyDown={(event) => onKeyDown(event, spot)}
        />
      </td>
    );
  };

  return (
    <div class="item-grid" ref={scroller} onScroll={onScroll} style={{ "--row": `${ROW_PIXELS}px` }}>
      <table aria-label={say.label} aria-rowcount={rows.length + 1}>
        <thead>
          <tr aria-rowindex={1}>
            <th scope="col">{say.row}</th>
            {columns.map((column, index) => (
              <Heading
                key={index}
                column={column}
                number={index + 1}
                longest={longest[index]}
                onChange={(change, field) => desk.edit(withColumn(table, index, change), field)}
              />
            ))}
            <td />
          </tr>
        </thead>
        <tbody style={{ "--above": from, "--below": rows.length - to }}>
          {rows.slice(from, to).map(({ line, cells }, offset) => {
            const row = from + offset;
            return (
              <tr key={row} aria-rowindex={row + 2} data-refused={fault?.row === row}>
                <th scope="row">{line}</th>
                {cells.map((text, column) => cell({ row, column }, line, text))}
                <td>
                  <button
                    type="button"
                    tabIndex={row === tabbable ? 0 : -1}
                    aria-label={say.remove(line)}
                    onClick={() => remove(row)}
                  >
                    <Icon name="cross" />
                  </button>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}

const keyOf = ({ row, column }: Spot) => `${row}-${column}`;

interface HeadingProps {
  column: Column;
  number: number;
  /** The column is wide enough for this text. */
  longest: string | undefined;
  onChange: (change: Partial<Column>, field?: string) => void;
}

function Heading({ column: { title, meaning, unit }, number, longest, onChange }: HeadingProps) {
  const say = useStrings().files.grid;
  const name = title || say.column(number);
  return (
    <th scope="col" data-meaning={meaning}>
      <p>
        <Name name={name} />
      </p>
      <div>
        <Select
          label={say.meaning(name)}
          options={Object.keys(say.meanings) as Meaning[]}
          names={say.meanings}
          value={meaning}
          onChoose={(meaning) => onChange({ meaning })}
        />
        {!UNITLESS.includes(meaning) && (
          <input
            class="field"
            value={unit}
            maxLength={12}
            autocomplete="off"
            placeholder={say.unit}
            aria-label={say.unitOf(name)}
            onInput={({ currentTarget }) => onChange({ unit: currentTarget.value }, `unit-${number}`)}
          />
        )}
      </div>
      <span class="column-room" data-text={longest} />
    </th>
  );
}

/** Which rows to draw. It scrolls to a wanted cell and focuses it, and to a fault unless the user is typing. */
function useWindow(length: number, wanted: Spot | undefined, fault: Spot | undefined) {
  const scroller = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const due = useRef<{ spot: Spot; focus: boolean }>(undefined);

  useLayoutEffect(() => {
    if (fault && !scroller.current?.querySelector("input:focus")) due.current = { spot: fault, focus: false };
  }, [fault?.row, fault?.column]);
  useLayoutEffect(() => {
    if (wanted) due.current = { spot: wanted, focus: true };
  }, [wanted]);
  useLayoutEffect(() => {
    if (!due.current) return;
    const { spot, focus } = due.current;
    const input = scroller.current?.querySelector<HTMLInputElement>(`[data-spot="${keyOf(spot)}"]`);
    // Its row has to be drawn first.
    if (!input && top !== spot.row) return setTop(spot.row);
    due.current = undefined;
    input?.scrollIntoView({ block: "nearest", inline: "nearest" });
    if (focus) input?.focus();
    if (focus) input?.select();
  });

  const onScroll = () => setTop(Math.floor((scroller.current?.scrollTop ?? 0) / ROW_PIXELS));
  const from = Math.max(0, Math.min(top - SPARE_ROWS, length - DRAWN_ROWS));
  return { scroller, onScroll, from, to: Math.min(length, from + DRAWN_ROWS) };
}
