import type { ComponentType } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useStrings } from "../i18n";

/** A component whose code is fetched when it is first shown. If that fails, it says so in its place. */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  let Loaded: ComponentType<Props> | undefined;
  return (props) => {
    const t = useStrings().shell;
    const [state, setState] = useState<"loading" | "loaded" | "failed">("loading");
    useEffect(() => {
      load().then(
        (component) => {
          Loaded = component;
          setState("loaded");
        },
        () => setState("failed"),
      );
    }, []);
    if (Loaded) return <Loaded {...props} />;
    if (state !== "failed") return null;
    return (
      <p role="alert">
        {t.view.failed} {/* Browsers remember a failed import until the page is loaded again. */}
        <button type="button" class="button" onClick={() => location.reload()}>
          {t.retry}
        </button>
      </p>
    );
  };
}
