import type { Signal } from "@preact/signals";
import type { Rect, RunInfo } from "#wasm/quasipack.js";
import { rounded } from "../../i18n/numbers";
import { useRunWords } from "../../panels/words";
import type { Selection } from "../../stage/focus";
import { Term } from "../../ui/Term";
import { Fact } from "./Fact";
import { useInspectWords } from "./words";

/** Past these, only the selected space is listed. */
const MAX_LISTED = 60;

interface Props {
  ranked: Rect[];
  info: RunInfo;
  selection: Signal<Selection | undefined>;
}

export function Spaces({ ranked, info, selection }: Props) {
  const say = useInspectWords(info).spaces;
  const { glossary } = useRunWords(info);
  const chosen = selection.value?.kind === "space" ? selection.value.rank : 0;
  const ranks = ranked.map((_, index) => index + 1).filter((rank) => rank <= MAX_LISTED || rank === chosen);
  const space = ranked[chosen - 1];
  return (
    <section class="inspect-spaces">
      <h2>
        <Term hint={glossary.space}>{say.title}</Term>
      </h2>
      <div role="radiogroup" aria-label={say.title}>
        {ranks.map((rank) => (
          <label key={rank}>
            <input
              type="radio"
              name="action-space"
              aria-label={say.name(rank)}
              checked={rank === chosen}
              onChange={() => (selection.value = { kind: "space", rank })}
            />
            {rank}
          </label>
        ))}
      </div>
      {space && <SpaceFacts space={space} rank={chosen} total={ranked.length} info={info} />}
    </section>
  );
}

function SpaceFacts({
  space,
  rank,
  total,
  info,
}: {
  space: Rect;
  rank: number;
  total: number;
  info: RunInfo;
}) {
  const { spaces: say, item } = useInspectWords(info);
  const sides = [space.right - space.left, space.top - space.bottom];
  const centre = [(space.left + space.right) / 2, (space.bottom + space.top) / 2];
  return (
    <section class="inspected">
      <h3>{say.name(rank)}</h3>
      <dl class="facts">
        <Fact name={say.rank}>{say.ranked(rank, total)}</Fact>
        <Fact name={say.vacancy} hint={say.vacancyHint}>
          {say.sides(rounded(Math.min(...sides)), rounded(Math.max(...sides)))}
        </Fact>
        <Fact name={item.position}>{item.point(centre.map(rounded))}</Fact>
      </dl>
    </section>
  );
}
