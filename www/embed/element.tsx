/** The entry of quasi-pack.js, which is both the script tag's file and `quasipack/element`. */

import "../theme.css";
import "../base.css";
import { render } from "preact";
import type { QuasiPackAttributes } from "../../lib/element";
import { bundledAssets } from "../engine/bundled";
import { LanguageProvider, preferredLanguage } from "../i18n";
import { LANGUAGES } from "../i18n/language";
import { keepFocus } from "../ui/keepFocus";
import { Embed } from "./Embed";
import { ATTRIBUTES, ELEMENT_KEYS } from "./embedding";
import "./element.css";

/** All the bundle's CSS, which the build hands in. */
declare const ELEMENT_STYLES: string;

const TAG = "quasi-pack";
const ownSheets = new WeakSet<CSSStyleSheet>();

// A server that renders the page has no elements to define.
if (typeof customElements !== "undefined" && !customElements.get(TAG)) defineElement();

function defineElement(): void {
  const assets = bundledAssets();
  const home = siteOfScript();

  class QuasiPack extends HTMLElement {
    static observedAttributes: (keyof QuasiPackAttributes)[] = ATTRIBUTES;
    readonly #root = this.attachShadow({ mode: "open" });

    constructor() {
      super();
      keepFocus(this.#root);
    }

    connectedCallback() {
      adoptStyles(this.#root);
      this.#updateSoon();
    }

    disconnectedCallback() {
      this.#updateSoon();
    }

    attributeChangedCallback() {
      this.#updateSoon();
    }

    /** Waiting lets a move be no removal, and several attributes change as one. */
    #updateSoon() {
      queueMicrotask(() => render(this.isConnected ? this.#content() : null, this.#root));
    }

    #content() {
      const language = languageOf(this);
      return (
        <div class="element" lang={LANGUAGES[language].tag}>
          <LanguageProvider language={language}>
            <Embed assets={assets} params={paramsOf(this)} workbench={workbenchOf(this, home)} />
          </LanguageProvider>
        </div>
      );
    }
  }
  customElements.define(TAG, QuasiPack);
}

/** Undefined where a bundler has taken this code into a script of its own. */
function siteOfScript(): string | undefined {
  const script = document.currentScript;
  const isOurs = script instanceof HTMLScriptElement && /^https?:.*\/quasi-pack\.js(\?|$)/.test(script.src);
  return isOurs ? new URL(".", script.src).href : undefined;
}

/** Not a <style>, which a host's Content-Security-Policy may forbid. A sheet serves only its own document. */
function adoptStyles(root: ShadowRoot): void {
  const view = root.ownerDocument.defaultView;
  // A host's polyfill may have added a sheet of its own.
  if (!view || root.adoptedStyleSheets.some((sheet) => ownSheets.has(sheet))) return;
  const sheet = new view.CSSStyleSheet();
  ownSheets.add(sheet);
  sheet.replaceSync(ELEMENT_STYLES);
  root.adoptedStyleSheets = [sheet];
}

function paramsOf(element: Element): URLSearchParams {
  const given = ELEMENT_KEYS.filter((key) => element.hasAttribute(key));
  const params = new URLSearchParams(given.map((key) => [key, element.getAttribute(key) ?? ""]));
  // HTML's other way to write a boolean attribute.
  for (const key of ["paused", "how-many"]) if (params.get(key) === key) params.set(key, "true");
  return params;
}

function languageOf(element: Element) {
  const tag = element.closest("[lang]")?.getAttribute("lang") || document.documentElement.lang;
  return preferredLanguage(tag ? [tag] : navigator.languages);
}

function workbenchOf(element: Element, home: string | undefined): string | undefined {
  const given = element.getAttribute("workbench");
  if (given === null) return home;
  // A link resolves an address as `URL.parse` would, which Safari 16 lacks.
  const link = Object.assign(element.ownerDocument.createElement("a"), { href: given });
  const site = given && link.protocol !== ":" ? link.href : "";
  return /^(https?|file):/.test(site) ? site : undefined;
}
