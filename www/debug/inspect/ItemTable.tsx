import type { Signal } from "@preact/signals";
import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { RunInfo } from "#wasm/quasipack.js";
import { brief } from "../../i18n/numbers";
import { span } from "../../i18n/sizes";
import type { Selection } from "../../stage/focus";
import { Name } from "../../ui/Name";
import { type Column, type Order, type Row, sorted } from "./rows";
import { useInspectWords } from "./words";
import "./table.css";

const ROW_PIXELS = 26;
const ROWS_IN_SIGHT = 6;
/** Drawn beyond each edge, so that scrolling shows no gap. */
const SPARE_ROWS = 6;
const COLUMNS: Column[] = ["index", "radius", "mass", "contacts", "force", "pain"];

interface Props {
  rows: Row[];
  info: RunInfo;
  selection: Signal<Selection | undefined>;
}

/** Only the rows near those in sight exist, so that thousands of items cost little more than ten. */
export function ItemTable({ rows, info, selection }: Props) {
  const say = useInspectWords(info).table;
  const id = useId();
  const [order, setOrder] = useState<Order>({ column: "index", descending: false });
  const listed = useMemo(() => sorted(rows, order), [rows, order]);
  const columns = COLUMNS.filter((column) => column !== "mass" || info.balance);
  const units: Partial<Record<Column, string>> = { radius: info.units.length, mass: info.units.mass };
  const figure = (row: Row, column: Column) =>
    column === "radius" ? span({ units: info.units }, row.radius) : (row[column] ?? 0);
  const chosen = selection.value?.kind === "item" ? selection.value.id : undefined;
  const place = listed.findIndex((row) => row.id === chosen);
  const { scroller, onScroll, from, to, reveal } = useWindow(listed.length);
  // A row that moves because the run does must not take the scrolling from the user.
  useLayoutEffect(() => reveal(place), [chosen]);
  useLayoutEffect(() => reveal(0), [order]);

  function select(row: Row | undefined) {
    selection.value = row && { kind: "item", id: row.id };
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === "Escape") return select(undefined);
    const wanted = placeAfter(event.key, place, listed.length);
    if (wanted === undefined) return;
    event.preventDefault();
    select(listed[wanted]);
    reveal(wanted);
  }

  const sizes = { "--row": `${ROW_PIXELS}px`, "--in-sight": ROWS_IN_SIGHT };
  return (
    <div
      class="item-table"
      data-labelled={Boolean(info.items[0]?.label)}
      ref={scroller}
      onScroll={onScroll}
      style={sizes}
    >
      <table
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: a table whose rows are selected is a grid.
        role="grid"
        tabIndex={0}
        aria-label={say.label}
        aria-rowcount={listed.length + 1}
        aria-activedescendant={place >= from && place < to ? `${id}-${chosen}` : undefined}
        onKeyDown={onKeyDown}
      >
        <thead>
          <tr aria-rowindex={1}>
            {columns.map((column) => (
              <Heading
                key={column}
                column={column}
                name={say.columns[column]}
                unit={units[column]}
                order={order}
                onSort={setOrder}
              />
            ))}
          </tr>
        </thead>
        <tbody style={{ "--above": from, "--below": listed.length - to }}>
          {listed.slice(from, to).map((row, offset) => (
            <tr
              key={row.id}
              id={`${id}-${row.id}`}
              aria-rowindex={from + offset + 2}
              aria-selected={row.id === chosen}
              onClick={() => select(row)}
            >
              {columns.map((column) => (
                <td key={column} data-column={column} aria-label={column === "index" ? row.name : undefined}>
                  {column === "index" ? <Name name={row.name} /> : brief(figure(row, column))}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Heading(props: {
  column: Column;
  name: string;
  unit: string | undefined;
  order: Order;
  onSort: (order: Order) => void;
}) {
  const { column, order } = props;
  const sorts = order.column === column;
  const direction = order.descending ? "descending" : "ascending";
  // Of a measure, the greatest is what one looks for first.
  const descending = sorts ? !order.descending : column !== "index";
  return (
    <th data-column={column} aria-sort={sorts ? direction : undefined}>
      <button type="button" onClick={() => props.onSort({ column, descending })}>
        <span>
          {props.name}
          {props.unit && <small> {props.unit}</small>}
        </span>
      </button>
    </th>
  );
}

function placeAfter(key: string, place: number, length: number): number | undefined {
  const wanted = {
    ArrowUp: place - 1,
    ArrowDown: place + 1,
    PageUp: place - ROWS_IN_SIGHT,
    PageDown: place + ROWS_IN_SIGHT,
    Home: 0,
    End: length - 1,
  }[key];
  return wanted === undefined ? undefined : Math.max(0, Math.min(length - 1, wanted));
}

/** Which rows to draw, as the list scrolls. */
function useWindow(length: number) {
  const scroller = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const onScroll = () => setTop(Math.floor((scroller.current?.scrollTop ?? 0) / ROW_PIXELS));

  function reveal(place: number) {
    const list = scroller.current;
    if (!list || place < 0) return;
    const least = (place + 1 - ROWS_IN_SIGHT) * ROW_PIXELS;
    list.scrollTop = Math.min(place * ROW_PIXELS, Math.max(least, list.scrollTop));
    onScroll();
  }

  const to = Math.min(length, top + ROWS_IN_SIGHT + SPARE_ROWS);
  const from = Math.max(0, to - ROWS_IN_SIGHT - 2 * SPARE_ROWS);
  return { scroller, onScroll, from, to, reveal };
}
