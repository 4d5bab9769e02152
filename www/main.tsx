import "./theme.css";
import "./base.css";
import { render } from "preact";
import { bundledAssets } from "./engine/bundled";
import { keepOffline } from "./offline/register";
import { App } from "./shell/App";
import { createLanguageChoice } from "./shell/languageChoice";
import { Route } from "./shell/route";

const route = new Route(bundledAssets());
render(
  <App language={createLanguageChoice()} route={route} />,
  document.getElementById("app") ?? document.body,
);
void keepOffline(route.assets, route.workbench?.player);
