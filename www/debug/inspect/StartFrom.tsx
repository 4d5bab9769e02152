import { useState } from "preact/hooks";
import type { InputError, Method, RunInfo } from "#wasm/quasipack.js";
import { withMethod } from "../../controls/edits";
import type { ControlProps } from "../../controls/types";
import { useStrings } from "../../i18n";
import { wordRefusal } from "../../i18n/refusal";
import { fromLayout } from "./fromLayout";
import { useInspectWords } from "./words";

interface Props extends ControlProps {
  info: RunInfo;
  showBest: boolean;
}

export function StartFrom({ player, editor, info, showBest }: Props) {
  const t = useStrings();
  const say = useInspectWords(info).start;
  const [error, setError] = useState<InputError>();
  const catalogue = player.catalogue.value;

  async function start(method: Method) {
    const view = player.view.peek();
    if (!view) return;
    const setup = fromLayout(view, showBest, say.name(view.frame.step));
    setError(await editor.change(() => withMethod(catalogue, setup, method)));
  }

  return (
    <section class="start-from" aria-label={say.title}>
      <h2>{say.title}</h2>
      {catalogue?.methods.map(({ method }) => (
        <button key={method} type="button" class="button" onClick={() => start(method)}>
          {t.methods[method].name}
        </button>
      ))}
      {error && (
        <p class="refusal" role="alert">
          {wordRefusal(t, error)}
        </p>
      )}
    </section>
  );
}
