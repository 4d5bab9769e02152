import { useRef } from "preact/hooks";
import { brief, rounded, withUnit } from "../../i18n/numbers";
import { span } from "../../i18n/sizes";
import { useRunWords } from "../../panels/words";
import type { View } from "../../player/types";
import type { Focus } from "../../stage/focus";
import { Fact } from "./Fact";
import { painRank, pointAt, type Row, touchesOf } from "./rows";
import { lengthOf } from "./trail";
import { useInspectWords } from "./words";

interface Props {
  view: View;
  rows: Row[];
  item: Row;
  focus: Focus;
  /** Only the live layout has a past, and a search that bars items. */
  live: boolean;
}

export function ItemFacts({ view: { info, frame }, rows, item, focus, live }: Props) {
  const say = useInspectWords(info).item;
  const { glossary } = useRunWords(info);
  const { length, mass } = info.units;
  const heading = useRef<HTMLHeadingElement>(null);
  const along = (points: Float64Array) => pointAt(points, item.index).slice(0, info.dim);
  const touches = touchesOf(frame.scene, item.index);
  const isKeepOut = !info.items.find(({ id }) => id === item.id)?.mass;
  const tabu = frame.search.tabu.find((entry) => entry.item === item.id);

  function follow({ id }: Row) {
    focus.selection.value = { kind: "item", id };
    // The link goes away with the old item, and would take the keyboard's place with it.
    heading.current?.focus();
  }

  return (
    <section class="inspected">
      <h2 ref={heading} tabIndex={-1}>
        {say.title(item.name)}
      </h2>
      <dl class="facts">
        <Fact name={say.position}>
          {withUnit(say.point(along(frame.scene.centres).map(rounded)), length)}
        </Fact>
        {item.pinned && <Fact name={say.pinned}>{isKeepOut ? say.keepOut : say.held}</Fact>}
        <Fact name={say.radius}>{withUnit(rounded(span({ units: info.units }, item.radius)), length)}</Fact>
        {item.mass !== undefined && <Fact name={say.mass}>{withUnit(rounded(item.mass), mass)}</Fact>}
        <Fact name={say.force} hint={say.forceHint}>
          {item.force > 0 ? say.forceAlong(item.force, along(frame.scene.forces)) : say.none}
        </Fact>
        <Fact name={say.pain} hint={glossary.pain}>
          {item.pain > 0 ? say.ranked(item.pain, painRank(rows, item), rows.length) : say.none}
        </Fact>
        {live && !item.pinned && info.marks.includes("tabu") && (
          <Fact name={say.tabu} hint={glossary.tabu}>
            {tabu ? say.barred(tabu.remaining) : say.free}
          </Fact>
        )}
        {live && (
          <Fact name={say.trail} hint={say.trailHint}>
            <TrailLength focus={focus} word={say.travelled} />
          </Fact>
        )}
        <Fact name={say.contacts} hint={say.contactsHint}>
          {touches.length === 0 ? (
            say.none
          ) : (
            <ul class="touches">
              {touches.map(({ other, depth }, rank) => (
                <li key={rank}>
                  <Neighbour row={rows[other]} name={say.title} wall={say.wall} onFollow={follow} />{" "}
                  <span class="touch-depth">{withUnit(brief(depth), length)}</span>
                </li>
              ))}
            </ul>
          )}
        </Fact>
      </dl>
    </section>
  );
}

interface NeighbourProps {
  /** None for the wall. */
  row: Row | undefined;
  name: (label: string) => string;
  wall: string;
  onFollow: (row: Row) => void;
}

function Neighbour({ row, name, wall, onFollow }: NeighbourProps) {
  if (!row) return <span>{wall}</span>;
  return (
    <button type="button" onClick={() => onFollow(row)}>
      {name(row.name)}
    </button>
  );
}

/** Apart, because the trail changes with every frame and the other facts need not. */
function TrailLength({ focus, word }: { focus: Focus; word: (length: number) => string }) {
  const trail = focus.trail.value;
  return <>{trail ? word(lengthOf(trail)) : "…"}</>;
}
