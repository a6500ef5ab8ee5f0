import { DAY } from "../time/time.ts";
import {
  COLUMN,
  fitText,
  GRID,
  hatchDefinitions,
  ROW,
  seriesFill,
  svgPage,
} from "./chart_style.ts";
import { type Arc, type FullDial, middleOf, placeKeys } from "./dial_layout.ts";
import { polar } from "./polar.ts";
import { ACCENT, MUTED, PAPER, roundCoordinate, tag, textTag } from "./svg.ts";
import { widthOf } from "./text.ts";

const RADIUS = 170;
const BADGE = 16;
const RIM = RADIUS + 8;
const CENTRE = RIM + 28;

function arcPath(
  from: number,
  to: number,
  inner: number,
  outer: number,
): string {
  const at = (turns: number, radius: number) =>
    polar(turns, radius).map(roundCoordinate).join(" ");
  // The arc is drawn in two halves, because one SVG arc cannot be a full
  // circle.
  const curve = (radius: number, end: number, sweep: number) =>
    [(from + to) / 2, end].map((turns) =>
      `A${roundCoordinate(radius)} ${roundCoordinate(radius)} 0 0 ${sweep} ${
        at(turns, radius)
      }`
    ).join("");
  return `M${at(from, outer)}${curve(outer, to, 1)}L${at(to, inner)}${
    curve(inner, from, 0)
  }Z`;
}

function arcSvg(arc: Arc): string {
  const { from, to, inner, outer } = arc;
  const fill = seriesFill(arc.hue, arc.texture);
  const [cx, cy] = middleOf(arc, RADIUS);
  const [length, depth] = [
    (to - from) * Math.PI * (inner + outer) * RADIUS,
    (outer - inner) * RADIUS,
  ];
  const d = arcPath(from, to, inner * RADIUS, outer * RADIUS);
  const parted = length > 5 && depth > 3 && to - from < 1
    ? { stroke: PAPER }
    : {};
  return from === to
    ? tag("circle", { cx, cy, r: 3, fill, stroke: PAPER })
    : tag("path", { d, fill, ...parted });
}

/** A letter that was moved off its arc gets a line that leads back to it. */
function keysSvg(arcs: readonly Arc[]): string[] {
  const keys = placeKeys(arcs, RADIUS, [BADGE, BADGE]).flatMap((place, i) =>
    place ? { ...arcs[i], place } : []
  );
  return [
    ...keys.map(({ place: [x1, y1], ...arc }) => {
      const [x2, y2] = middleOf(arc, RADIUS);
      return Math.hypot(x1, y1) < arc.inner * RADIUS
        ? tag("line", { x1, y1, x2, y2, stroke: seriesFill(arc.hue) })
        : "";
    }),
    ...keys.map(({ place: [cx, cy], hue, key }) =>
      tag("circle", {
        cx,
        cy,
        r: BADGE / 2,
        fill: seriesFill(hue),
        stroke: PAPER,
      }) +
      textTag(cx, cy + 4, key!, {
        fill: "#fff",
        "font-size": 11,
        "font-weight": 600,
        "text-anchor": "middle",
      })
    ),
  ];
}

function ray(
  turns: number,
  from: number,
  to: number,
  stroke: string,
  weight = 1,
): string {
  const [[x1, y1], [x2, y2]] = [polar(turns, from), polar(turns, to)];
  return tag("line", {
    x1,
    y1,
    x2,
    y2,
    stroke,
    "stroke-width": weight,
    "stroke-linecap": "round",
  });
}

export function dialSvg(
  dial: FullDial,
  title: string,
  summary: string[],
  pixels?: number,
): string {
  const { arcs, guides, night, now, timeLabels } = dial;
  const NIGHT = "#e0e4f1";
  const hours = Array.from({ length: 24 }, (_, hour) => {
    const [x, y] = polar(hour / 24, RIM + 18);
    return ray(hour / 24, RIM, RIM + (hour % 3 ? 3 : 6), MUTED) +
      (hour % 3 ? "" : ray(hour / 24, 0, RIM, GRID) +
        textTag(x, y + 4, timeLabels.hour(hour), { "text-anchor": "middle" }));
  });
  const face = [
    night
      ? tag("path", {
        d: arcPath(night.start / DAY, night.end / DAY, 0, RIM),
        fill: NIGHT,
      })
      : "",
    tag("circle", { r: RIM, fill: "none", stroke: MUTED }),
    ...hours,
    ...guides.map(({ radius }) =>
      tag("circle", {
        r: radius * RADIUS,
        fill: "none",
        stroke: "#c4c1b8",
        "stroke-dasharray": "2 3",
      })
    ),
    hatchDefinitions(dial.legend),
    ...arcs.map(arcSvg),
    ...guides.map(({ radius, label }) =>
      textTag(3, 4 - radius * RADIUS, label, {
        "font-size": 10,
        stroke: PAPER,
        "stroke-width": 3,
        "paint-order": "stroke",
      })
    ),
    ...keysSvg(arcs),
    now === undefined ? "" : ray(now / DAY, 0, RIM + 4, ACCENT, 2) +
      tag("circle", { r: 4, fill: ACCENT }),
  ];

  const items = dial.legend.map(({ key, hue, texture, text }) => ({
    key,
    fill: seriesFill(hue, texture),
    text: fitText(text, 80),
  }));
  if (night) {
    items.push({
      key: undefined,
      fill: NIGHT,
      text: `${timeLabels.when(night)} night`,
    });
  }
  const left = 2 * CENTRE + 16;
  const top = Math.max(0, CENTRE - items.length * ROW / 2);
  const legend = items.map(({ key, fill, text }, i) =>
    tag("rect", {
      x: left,
      y: top + i * ROW,
      width: 16,
      height: 16,
      rx: 4,
      fill,
    }) +
    (key
      ? textTag(left + 8, top + i * ROW + 12, key, {
        fill: "#fff",
        "font-size": 11,
        "text-anchor": "middle",
      })
      : "") +
    textTag(left + 24, top + i * ROW + 12.5, text)
  );
  const width = Math.max(
    2 * CENTRE,
    ...items.map(({ text }) => left + 24 + widthOf(text) * (COLUMN - 1)),
    ...summary.map((line) => widthOf(line) * (COLUMN - 0.5)),
  );
  return svgPage(
    title,
    [width, Math.max(2 * CENTRE, items.length * ROW)],
    pixels,
    [
      tag("g", { transform: `translate(${CENTRE} ${CENTRE})` }, ...face),
      ...legend,
    ],
    summary,
  );
}
