import { BUILT_IN } from "../../renderers/built_in.ts";
import { escapeMarkup, FONT, tag } from "../draw/svg.ts";
import { MAX_ZONES } from "./query.ts";
import { TICKING } from "./ticking.ts";

/** A face on the page. `markup` is trusted; the caption is not. */
export interface Figure {
  readonly markup: string;
  readonly caption: string;
}

const STYLE = `
:root { color-scheme: light dark; font: 1rem/1.4 ${FONT} }
body { margin: 0; min-height: 100vh; display: grid; place-content: center; gap: 1.5rem;
  background: light-dark(#f1efe9, #14181f); color: light-dark(#1f2630, #e6e9ee) }
main, form { display: flex; flex-wrap: wrap; justify-content: center; gap: 1rem 2rem; padding: 0 1rem }
form { gap: .75rem; align-items: end }
figure { margin: 0; display: grid; justify-items: center; gap: .75rem }
figcaption { font-size: 1.5rem; font-variant-numeric: tabular-nums }
svg { max-width: 85vw; height: auto }
pre { margin: 0; line-height: 1.2; max-width: 92vw; overflow-x: auto; font-size: min(1rem, 3.6vw) }
label { display: grid; gap: .2rem; font-size: .85rem }
input, select, button { font: 1rem ${FONT}; height: 2.4rem; padding: 0 .7rem; box-sizing: border-box;
  border: 1px solid #8993a3; border-radius: .4rem }
input { width: 11rem }
button { background: #c53a27; border-color: #c53a27; color: #fff; cursor: pointer }
[role=alert] { max-width: 34rem; color: light-dark(#b3311f, #ff9a8a); overflow-wrap: anywhere }`;

export function preformatted(text: string): string {
  return `<pre>\n${text.split("\n").map(escapeMarkup).join("\n")}</pre>`;
}

function form(time: string, parameters: URLSearchParams): string {
  const input = (
    name: string,
    label: string,
    value: string,
    placeholder: string,
  ) => tag("label", {}, label, tag("input", { name, value, placeholder }));
  const zones = parameters.getAll("tz").slice(0, MAX_ZONES);
  const chosen = parameters.get("renderer") ?? "svg";
  const options = [...BUILT_IN.keys()].map((name) =>
    tag("option", { selected: name === chosen ? "" : undefined }, name)
  );
  const kept = ["format", "locale", "meridiem"].filter((name) =>
    parameters.get(name)
  )
    .map((name) =>
      tag("input", { type: "hidden", name, value: parameters.get(name)! })
    );
  // The form has no action, because behind a gateway the path has a prefix that
  // the server never sees.
  return tag(
    "form",
    {},
    input("time", "Time", time, "now, 21:35, ten past four"),
    ...(zones.length > 0 ? zones : [""]).map((zone) =>
      input("tz", "Show in zone", zone, "tokyo")
    ),
    tag("label", {}, "Face", tag("select", { name: "renderer" }, ...options)),
    ...kept,
    tag("button", {}, "Draw"),
  );
}

/** Returns the page for browsers: the faces or an error, and a form. */
export function page(
  time: string,
  parameters: URLSearchParams,
  content: readonly Figure[] | Error,
  /**
   * If the page shows the current time, the number of seconds for which the
   * figures stay correct.
   */
  lasts?: number,
): string {
  const main = content instanceof Error
    ? [tag("p", { role: "alert" }, escapeMarkup(content.message))]
    : content.map(({ markup, caption }) =>
      tag("figure", {}, markup, tag("figcaption", {}, escapeMarkup(caption)))
    );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>tickedoff</title>
<style>${STYLE}</style>
${tag("main", { "data-lasts": lasts }, ...main)}
${form(time, parameters)}${
    lasts ? `\n<script type="module">${TICKING}</script>` : ""
  }
</html>
`;
}
