import { render } from "preact";
import { bundledAssets } from "./engine/bundled";
import { App } from "./shell/App";
import { createLanguageChoice } from "./shell/languageChoice";
import { Route } from "./shell/route";

render(
  <App language={createLanguageChoice()} route={new Route(bundledAssets())} />,
  document.getElementById("app") ?? document.body,
);
