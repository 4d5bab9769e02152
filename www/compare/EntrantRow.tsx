import { Term } from "../ui/Term";
import { Badge } from "./Badge";
import { type Measure, wordSpread } from "./findings";
import { quartiles, rateInterval } from "./statistics";
import type { Entrant } from "./study";
import { useCompareWords } from "./words";

interface Props {
  entrant: Entrant;
  name: string;
  measure: Measure;
  /** Of every row's strip. */
  range: { least: number; most: number };
  /** The most that a success may measure. */
  limit: number;
  onWatch: (seed: number) => void;
}

/** One entrant's success rate and spread. */
export function EntrantRow(props: Props) {
  const { entrant, measure, limit, onWatch } = props;
  const t = useCompareWords().study;
  const values = entrant.outcomes.map(measure.of);
  const found = values.filter(Number.isFinite);
  const successes = found.filter((value) => value <= limit).length;
  const { low, high } = rateInterval(successes, values.length);
  const winners = entrant.outcomes.filter((outcome) => measure.of(outcome) === Math.min(...found));
  const bestSeed = Math.min(...winners.map(({ seed }) => seed));

  return (
    <li data-lane={entrant.letters[0]}>
      <div class="study-line">
        <span class="study-name">
          {entrant.letters.map((letter) => (
            <Badge key={letter} letter={letter} />
          ))}{" "}
          <b>{props.name}</b>
        </span>{" "}
        {values.length > 0 && (
          <span>
            {t.rate(successes, values.length)}{" "}
            <Term hint={t.intervalHint}>{t.interval(Math.round(100 * low), Math.round(100 * high))}</Term>
          </span>
        )}
      </div>
      <Strip {...props} />
      <div class="study-line note">
        {found.length > 0 && <span>{wordSpread(t, values, measure)}</span>}{" "}
        {found.length < values.length && <span>{t.missing(values.length - found.length)}</span>}{" "}
        {found.length > 0 && (
          <button type="button" class="study-watch" title={t.watchHint} onClick={() => onWatch(bestSeed)}>
            {t.watch(bestSeed)}
          </button>
        )}
      </div>
    </li>
  );
}

/** Multiples of this, less their whole part, spread the dots evenly over the strip's height. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

function Strip({ entrant: { outcomes }, measure, range: { least, most }, limit }: Props) {
  const share = (value: number) => (most > least ? Math.min(1, (value - least) / (most - least)) : 0.5);
  const x = (value: number) => `${100 * share(value)}%`;
  const { lower, median, upper } = quartiles(outcomes.map(measure.of));
  const dots = outcomes.filter((outcome) => Number.isFinite(measure.of(outcome)));
  return (
    <svg class="study-strip" aria-hidden="true">
      {Number.isFinite(limit) && <rect class="strip-success" width={x(limit)} height="100%" />}
      {Number.isFinite(lower) && (
        <rect
          class="strip-box"
          x={x(lower)}
          width={`${100 * (share(upper) - share(lower))}%`}
          y="4%"
          height="92%"
        />
      )}
      {dots.map((outcome) => (
        <circle
          key={outcome.seed}
          cx={x(measure.of(outcome))}
          cy={`${20 + 60 * ((outcome.seed * GOLDEN) % 1)}%`}
          r="2.5"
        />
      ))}
      {Number.isFinite(median) && <line x1={x(median)} x2={x(median)} y2="100%" />}
    </svg>
  );
}
