import { polar } from "../../draw/polar.ts";
import { ACCENT, MUTED, PAPER, short, tag, textTag } from "../../draw/svg.ts";
import { widthOf } from "../../draw/text.ts";
import { DAY, pad } from "../../time/time.ts";
import { whenText } from "../schedule/entry.ts";
import { type Arc, type Dial, middleOf } from "./dial_layout.ts";
import {
  COLUMN,
  GRID,
  hatchDefinitions,
  ROW,
  seriesFill,
  sheet,
  shown,
} from "./style.ts";

const RADIUS = 170;
const RIM = RADIUS + 8;
const CENTRE = RIM + 28;

function arcPath(
  from: number,
  to: number,
  inner: number,
  outer: number,
): string {
  const at = (turns: number, radius: number) =>
    polar(turns, radius).map(short).join(" ");
  // In two halves, because one SVG arc cannot close a full circle.
  const curve = (radius: number, end: number, sweep: number) =>
    [(from + to) / 2, end].map((turns) =>
      `A${short(radius)} ${short(radius)} 0 0 ${sweep} ${at(turns, radius)}`
    ).join("");
  return `M${at(from, outer)}${curve(outer, to, 1)}L${at(to, inner)}${
    curve(inner, from, 0)
  }Z`;
}

function arcSvg(arc: Arc): string {
  const { from, to, inner, outer, key } = arc;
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
  const needsBadge = from === to || (key && Math.min(length, depth) < 13);
  return (from === to ? "" : tag("path", { d, fill, ...parted })) +
    (needsBadge
      ? tag("circle", { cx, cy, r: key ? 8 : 3, fill, stroke: PAPER })
      : "") +
    (key
      ? textTag(cx, cy + 4, key, {
        fill: "#fff",
        "font-size": 11,
        "font-weight": 600,
        "text-anchor": "middle",
      })
      : "");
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
  dial: Dial,
  title: string,
  summary: string[],
  pixels?: number,
): string {
  const { arcs, guides, night, now } = dial;
  const NIGHT = "#e0e4f1";
  const hours = Array.from({ length: 24 }, (_, hour) => {
    const [x, y] = polar(hour / 24, RIM + 18);
    return ray(hour / 24, RIM, RIM + (hour % 3 ? 3 : 6), MUTED) +
      (hour % 3 ? "" : ray(hour / 24, 0, RIM, GRID) +
        textTag(x, y + 4, pad(hour), { "text-anchor": "middle" }));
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
    now === undefined ? "" : ray(now / DAY, 0, RIM + 4, ACCENT, 2) +
      tag("circle", { r: 4, fill: ACCENT }),
  ];

  const items = dial.legend.map(({ key, hue, texture, text }) => ({
    key,
    fill: seriesFill(hue, texture),
    text: shown(text, 48),
  }));
  if (night) {
    items.push({
      key: undefined,
      fill: NIGHT,
      text: `${whenText(night)} night`,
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
  return sheet(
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
