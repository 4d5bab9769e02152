import type { ComponentChildren } from "preact";
import { useStrings } from "../i18n";
import type { ViewProps } from "../link/view";
import { Reload } from "../ui/onDemand";

export function UnknownView({ nav }: ViewProps) {
  return <StandIn nav={nav} role="alert" text={useStrings().shell.view.unknown} />;
}

export function LoadingView({ nav }: ViewProps) {
  return <StandIn nav={nav} role="status" text={useStrings().shell.view.loading} />;
}

export function FailedView({ nav }: ViewProps) {
  return (
    <StandIn nav={nav} role="alert" text={useStrings().shell.view.failed}>
      <Reload />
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
        <h1>
          <span role={role}>{text}</span>
        </h1>
        {children}
      </main>
    </div>
  );
}
