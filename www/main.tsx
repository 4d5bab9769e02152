import "./theme.css";
import "./base.css";
import { render } from "preact";
import { bundledAssets } from "./engine/bundled";
import { keepOffline } from "./offline/register";
import { App } from "./shell/App";
import { createLanguageChoice } from "./shell/languageChoice";
import { Route } from "./shell/route";
import { rememberShortcutChoice } from "./shell/shortcutChoice";
import { keepFocus } from "./ui/keepFocus";
import { supportPopovers } from "./ui/popoverSupport";

const route = new Route(bundledAssets());
const root = document.getElementById("app") ?? document.body;
rememberShortcutChoice();
void supportPopovers().then(() => render(<App language={createLanguageChoice()} route={route} />, root));
keepFocus(root);
void keepOffline(route.assets, route.workbench?.player);
