import type { ComponentType } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useStrings } from "../i18n";
import { Dialog } from "./Dialog";
import "./notice.css";

interface StandIns<Props> {
  Failed?: ComponentType<Props>;
  Loading?: ComponentType<Props>;
}

/** A component whose code is fetched when it is first shown. If that fails, it says so in its place. */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  { Failed = LoadFailure, Loading = () => null }: StandIns<NoInfer<Props>> = {},
): ComponentType<Props> {
  let Loaded: ComponentType<Props> | undefined;
  return (props) => {
    const [state, setState] = useState<"loading" | "loaded" | "failed">(Loaded ? "loaded" : "loading");
    useEffect(() => {
      load().then(
        (component) => {
          Loaded = component;
          setState("loaded");
        },
        () => setState("failed"),
      );
    }, []);
    const Shown = Loaded ?? (state === "failed" ? Failed : Loading);
    return <Shown {...props} />;
  };
}

/** Like `onDemand`, but a failure shows in a dialog too. */
export function dialogOnDemand<Props extends { onClose(): void }>(load: () => Promise<ComponentType<Props>>) {
  return onDemand(load, { Failed: FailedDialog });
}

function FailedDialog({ onClose }: { onClose(): void }) {
  return (
    <Dialog title={useStrings().shell.title} onClose={onClose}>
      <LoadFailure />
    </Dialog>
  );
}

export function LoadFailure() {
  return (
    <p class="load-failure" role="alert">
      {useStrings().shell.view.failed} <Reload />
    </p>
  );
}

/** Browsers remember a failed import until the page is loaded again. */
export function Reload() {
  return (
    <button type="button" class="button primary" onClick={() => location.reload()}>
      {useStrings().shell.retry}
    </button>
  );
}
