import type { ComponentChildren } from "preact";
import { useEffect, useId, useRef } from "preact/hooks";
import { Unbroken } from "../../ui/Unbroken";
import { useCourseWords } from "../words";
import { isMotionReduced } from "./bench";
import "./exercise.css";

/** What the lesson says back. It is announced, so change it when something is settled, not at every frame. */
function Response({ children }: { children?: ComponentChildren }) {
  return (
    <p class="response" role="status">
      {children}
    </p>
  );
}

const unbroken = (text: ComponentChildren) => (typeof text === "string" ? <Unbroken text={text} /> : text);

interface TaskProps {
  ask: ComponentChildren;
  done: boolean;
  response?: ComponentChildren;
  /** Its controls, unless the figure has them. */
  children?: ComponentChildren;
}

/** Something to try in the figure. */
export function Task({ ask, done, response, children }: TaskProps) {
  const t = useCourseWords();
  return (
    <Exercise kind={t.task} ask={ask} done={done}>
      {children && <div class="exercise-controls">{children}</div>}
      <Response>{unbroken(response)}</Response>
    </Exercise>
  );
}

interface PredictProps<Choice extends string> {
  ask: ComponentChildren;
  choices: Record<Choice, string>;
  guess: Choice | undefined;
  /** Should set the figure going, so that the reader sees the answer. */
  onGuess(choice: Choice): void;
  /** What the engine did, once the figure has shown it. */
  outcome: Choice | undefined;
  /** Follows the verdict on the guess. */
  response?: ComponentChildren;
}

/** A question that the figure answers once the reader has committed to a guess. */
export function Predict<Choice extends string>(props: PredictProps<Choice>) {
  const { ask, choices, guess, onGuess, response } = props;
  const t = useCourseWords();
  const outcome = guess === undefined ? undefined : props.outcome;
  return (
    <Exercise kind={t.predict} ask={ask} done={outcome !== undefined}>
      <div class="exercise-controls">
        {(Object.keys(choices) as Choice[]).map((choice) => (
          <button
            key={choice}
            type="button"
            class="button guess"
            aria-pressed={choice === guess}
            data-choice={choice}
            data-true={choice === outcome}
            onClick={() => onGuess(choice)}
          >
            {choices[choice]}
          </button>
        ))}
      </div>
      <Response>
        {outcome !== undefined && (
          <>
            <b>{outcome === guess ? t.right : t.wrong}</b> {unbroken(response)}
          </>
        )}
      </Response>
      {guess !== undefined && outcome === undefined && <p class="exercise-wait">{t.watch}</p>}
    </Exercise>
  );
}

function Exercise({ kind, ask, done, children }: Omit<TaskProps, "response"> & { kind: string }) {
  const t = useCourseWords();
  const id = useId();
  const box = useRef<HTMLFieldSetElement>(null);
  useEffect(() => (box.current ? keepResponseInSight(box.current) : undefined), []);
  return (
    <fieldset ref={box} class="exercise" aria-labelledby={id} data-done={done}>
      <p class="exercise-kind">
        {kind}
        {done && <span>✓ {t.done}</span>}
      </p>
      <p id={id}>{ask}</p>
      {children}
    </fieldset>
  );
}

/** A response that would appear below the screen is scrolled to, unless the reader has moved on. Returns how to stop. */
function keepResponseInSight(box: HTMLElement): () => void {
  let height = Infinity;
  const observer = new ResizeObserver(() => {
    const now = box.getBoundingClientRect();
    const isCutOff = now.top < innerHeight && now.bottom > innerHeight;
    if (now.height > height && isCutOff && box.matches(":focus-within, :hover"))
      box.scrollIntoView({ block: "nearest", behavior: isMotionReduced() ? "instant" : "smooth" });
    height = now.height;
  });
  observer.observe(box);
  return () => observer.disconnect();
}
