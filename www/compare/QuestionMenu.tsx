import { useRunInfo } from "../controls/useRunInfo";
import { Icon } from "../ui/Icon";
import type { Bench } from "./bench";
import { Caveat } from "./Caveat";
import { areSameLanes, LETTERS, onFreeSeed } from "./comparison";

import { QUESTION_NAMES, QUESTIONS } from "./questions";
import { useCompareWords } from "./words";

export function QuestionMenu({ bench }: { bench: Bench }) {
  const t = useCompareWords();
  const info = useRunInfo(bench.judge);
  const dim = info?.dim;
  // The other questions are about the papers' methods, which know no box and no distances by name.
  const names = info?.aspect || info?.apart.length ? (["luck"] as const) : QUESTION_NAMES;
  const { variants, budget } = bench.comparison.value;
  const [first] = variants;
  const situation = first && { first, dim: dim ?? 2, budget };

  const addLane = () =>
    bench.edit(({ variants }) => ({
      variants: [...variants, ...variants.slice(-1).map((last) => onFreeSeed(last, variants))].slice(
        0,
        LETTERS.length,
      ),
    }));

  return (
    <>
      <fieldset class="compare-questions" aria-label={t.questions.label} disabled={dim === undefined}>
        {names.map((name) => {
          const asked = situation && QUESTIONS[name](situation);
          return (
            asked && (
              <button
                key={name}
                type="button"
                class="button compare-question"
                aria-pressed={areSameLanes(asked, variants)}
                onClick={() => bench.ask(asked)}
              >
                {t.questions[name]}
              </button>
            )
          );
        })}

        <button
          type="button"
          class="button quiet"
          disabled={variants.length >= LETTERS.length}
          onClick={addLane}
        >
          <Icon name="plus" />
          {t.lane.add}
        </button>
      </fieldset>
      {situation && <Caveat bench={bench} situation={situation} />}
    </>
  );
}
