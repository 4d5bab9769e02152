import { useRunInfo } from "../controls/useRunInfo";
import { Icon } from "../ui/Icon";
import type { Bench } from "./bench";
import { LETTERS, onFreeSeed, recipeOf, type Variant } from "./comparison";
import { useNames } from "./naming";
import { QUESTION_NAMES, QUESTIONS } from "./questions";
import { useCompareWords } from "./words";

const spell = (variants: Variant[]) => variants.map((variant) => recipeOf(variant) + variant.seed).join();

export function Questions({ bench }: { bench: Bench }) {
  const t = useCompareWords();
  const dim = useRunInfo(bench.judge)?.dim;
  const { variants, budget } = bench.comparison.value;
  const [first] = variants;
  const { common } = useNames(variants);

  const addLane = () =>
    bench.edit(({ variants }) => ({
      variants: [...variants, ...variants.slice(-1).map((last) => onFreeSeed(last, variants))].slice(
        0,
        LETTERS.length,
      ),
    }));

  return (
    <fieldset class="compare-questions" aria-label={t.questions.label} disabled={dim === undefined}>
      {QUESTION_NAMES.map((name) => {
        const asked = first && QUESTIONS[name]({ first, dim: dim ?? 2, budget });
        return (
          asked && (
            <button
              key={name}
              type="button"
              class="button compare-question"
              aria-pressed={spell(asked) === spell(variants)}
              onClick={() => bench.ask(asked)}
            >
              {t.questions[name]}
            </button>
          )
        );
      })}
      <p class="note">{common.length > 0 && t.lane.common(common.join(" · "))}</p>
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
  );
}
