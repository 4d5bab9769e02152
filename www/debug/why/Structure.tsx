import type { ComponentChildren } from "preact";
import type { Chain, ChainEnd, Hole, ItemId } from "#wasm/quasipack.js";
import { useWords } from "../../i18n";
import { itemName } from "../../panels/facts";
import type { Focus } from "../../stage/focus";
import { Name } from "../../ui/Name";
import { Term } from "../../ui/Term";
import { type Case, roughPoint } from "./wording";
import { en } from "./words/en";
import { zh } from "./words/zh";

const MOST_CHAINS = 3;
const MOST_HOLES = 3;
const MOST_RATTLERS = 24;

interface Props {
  told: Case;
  focus: Focus;
}

/** What carries the stress, what carries none, and where there is room. */
export function Structure(props: Props) {
  const { say, diagnosis } = props.told;
  const { chains, rattlers, holes } = diagnosis;
  return (
    <>
      {chains.length > 0 && (
        <Part {...say.chains}>
          {chains.slice(0, MOST_CHAINS).map((chain) => (
            <ChainRow key={chain.items.join()} {...props} chain={chain} />
          ))}
          {chains.length > MOST_CHAINS && <p class="note">{say.moreChains(chains.length - MOST_CHAINS)}</p>}
        </Part>
      )}
      {rattlers.length > 0 && (
        <Part {...say.rattlers}>
          <p class="why-items">
            {rattlers.slice(0, MOST_RATTLERS).map((id) => (
              <ItemChip key={id} {...props} id={id} />
            ))}
            {rattlers.length > MOST_RATTLERS && <span>{say.more(rattlers.length - MOST_RATTLERS)}</span>}
          </p>
        </Part>
      )}
      {holes.length > 0 && (
        <Part {...say.holes}>
          {holes.slice(0, MOST_HOLES).map((hole) => (
            <HoleRow key={hole.centre.join()} {...props} hole={hole} />
          ))}
        </Part>
      )}
    </>
  );
}

export function Part({
  title,
  hint,
  children,
}: {
  title: string;
  hint: string;
  children: ComponentChildren;
}) {
  return (
    <section class="why-part" aria-label={title}>
      <h2>
        <Term hint={hint}>{title}</Term>
      </h2>
      {children}
    </section>
  );
}

function ChainRow({ chain, ...props }: Props & { chain: Chain }) {
  const t = props.told.say.chains;
  const { atDistance } = useWords({ en, zh });
  const support = (end: ChainEnd) => end !== "loose" && <span>{t[end]}</span>;
  return (
    <div>
      <p class="why-items why-chain">
        {support(chain.ends[0])}
        {chain.items.map((id, place) => [
          chain.atDistance.includes(place) && (
            <span key="distance" role="img" aria-label={atDistance} title={atDistance}>
              ⟷
            </span>
          ),
          <ItemChip key={id} {...props} id={id} />,
        ])}
        {support(chain.ends[1])}
      </p>
      <p class="note">{(chain.straight ? t.straight : t.bent)(chain.depth)}</p>
    </div>
  );
}

function ItemChip({ told, focus: { selection }, id }: Props & { id: ItemId }) {
  const name = itemName(told.info, id);
  const selected = selection.value?.kind === "item" && selection.value.id === id;
  return (
    <button
      type="button"
      class="why-chip"
      aria-label={told.say.select(name)}
      aria-pressed={selected}
      onClick={() => (selection.value = selected ? undefined : { kind: "item", id })}
    >
      <Name name={name} />
    </button>
  );
}

function HoleRow({ hole, ...props }: Props & { hole: Hole }) {
  const { say, diagnosis } = props.told;
  return (
    <p class="why-hole">
      <span>{say.holes.hole(hole.radius, roughPoint(props.told, hole.centre))}</span>
      {hole.space && <SpaceChip {...props} rank={hole.space.rank} />}
      {!hole.space && diagnosis.hasActionSpaces && <span class="note">{say.holes.unseen}</span>}
    </p>
  );
}

function SpaceChip({ told, focus: { selection }, rank }: Props & { rank: number }) {
  const selected = selection.value?.kind === "space" && selection.value.rank === rank;
  return (
    <button
      type="button"
      class="why-chip"
      aria-pressed={selected}
      onClick={() => (selection.value = selected ? undefined : { kind: "space", rank })}
    >
      {told.say.holes.space(rank)}
    </button>
  );
}
