import type { ComponentChildren, ComponentType } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useStrings } from "../i18n";
import type { ViewProps } from "../link/view";
import { isViewName, VIEWS } from "./views";

/** Loads a view and shows it, or says why not. */
export function LazyView({ name, ...props }: ViewProps & { name: string }) {
  const t = useStrings().shell;
  const load = isViewName(name) ? VIEWS[name] : undefined;
  const [loaded, setLoaded] = useState<{ View: ComponentType<ViewProps> } | "failed">();
  useEffect(() => {
    load?.().then(
      (View) => setLoaded({ View }),
      () => setLoaded("failed"),
    );
  }, [load]);
  if (typeof loaded === "object") return <loaded.View {...props} />;

  // An embed sits in someone else's page, where our links do not belong.
  const nav = name !== "embed" && props.nav;
  if (!load) return <StandIn nav={nav} role="alert" text={t.view.unknown} />;
  if (!loaded) return <StandIn nav={nav} role="status" text={t.view.loading} />;
  return (
    <StandIn nav={nav} role="alert" text={t.view.failed}>
      {/* Browsers remember a failed import until the page is loaded again. */}
      <button type="button" class="button primary" onClick={() => location.reload()}>
        {t.retry}
      </button>
    </StandIn>
  );
}

interface StandInProps {
  nav: ComponentChildren;
  role: "alert" | "status";
  text: string;
  children?: ComponentChildren;
}

function StandIn({ nav, role, text, children }: StandInProps) {
  return (
    <div class="view-stand-in">
      {nav && <header>{nav}</header>}
      <main>
        <h1 key={role}>
          <span role={role}>{text}</span>
        </h1>
        {children}
      </main>
    </div>
  );
}
