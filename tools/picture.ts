// `deno task picture` runs three commands in tmux, and draws what it shows as the README's picture.
import { DOT_BITS } from "../src/draw/canvas.ts";
import { AMBER } from "../src/draw/color.ts";
import { tag, textTag } from "../src/draw/svg.ts";
import { DAY, HOUR, MINUTE, modulo, SECOND } from "../src/time/time.ts";
import { formatOffset } from "../src/time/zone/offset.ts";

/** Each has its column, row, width and height. */
const PANES: [command: string, place: number[]][] = [
  ["watch", [0, 0, 38, 18]],
  ["timer 25m work 5m break --repeat 4 -r big", [40, 0, 62, 18]],
  ["day day.txt", [0, 19, 102, 11]],
];
const [WIDTH, HEIGHT, MARGIN] = [8, 16, 16];
const [BACKGROUND, FOREGROUND] = ["#14181f", "#e6e9ee"];
const COLOR_NAMES = [
  "#000",
  "#f0695a",
  "#6cc47a",
  "#e5b84f",
  "#6f9bf0",
  "#c08ae0",
  "#4fc4d8",
  FOREGROUND,
];
/** The left, top, width and height of a block, as parts of its cell. */
const BLOCKS: Record<string, number[]> = {
  "█": [0, 0, 1, 1],
  "▀": [0, 0, 1, 0.5],
  "▄": [0, 0.5, 1, 0.5],
  "▘": [0, 0, 0.5, 0.5],
  "─": [0, 0.47, 1, 0.06],
  "━": [0, 0.4, 1, 0.2],
  "│": [0.44, 0, 0.12, 1],
};
const pause = (length: number) =>
  new Promise((resolve) => setTimeout(resolve, length));
const root = new URL("../", import.meta.url).pathname;

/** Returns a value for TZ in which it is 10:15 now, so that all the panes show the same time. */
async function zoneOfPicture(): Promise<string> {
  // The minute must not change while the panes are drawn.
  if (Date.now() % MINUTE > 45 * SECOND) await pause(15 * SECOND);
  const ahead = modulo(
    10 * HOUR + 15 * MINUTE - Math.floor(Date.now() / MINUTE) * MINUTE +
      12 * HOUR,
    DAY,
  ) - 12 * HOUR;
  // POSIX counts hours west of Greenwich.
  return `XXX${formatOffset(-ahead)}`;
}

const zone = await zoneOfPicture();

async function capture(
  command: string,
  columns: number,
  rows: number,
): Promise<string> {
  const tmux = (...args: string[]) =>
    new Deno.Command("tmux", {
      args: [
        "-u",
        "-f/dev/null",
        `-Ltickedoff-${Deno.pid}-${rows}-${columns}`,
        ...args,
      ],
      cwd: `${root}docs/examples`,
    }).output();
  await tmux(
    "new",
    "-d",
    `-x${columns}`,
    `-y${rows + (command.startsWith("day") ? 1 : 0)}`,
    // Without a keyboard, the commands list no keys.
    `TZ=${zone} '${root}go.sh' ${command} --color always </dev/null; sleep 20`,
  );
  await pause(7 * SECOND);
  const { stdout } = await tmux("capture-pane", "-pe");
  await tmux("kill-server");
  return new TextDecoder().decode(stdout);
}

/** Dots and blocks are drawn as shapes, so that no font can spoil them. */
function pathOf(char: string, x: number, y: number): string | undefined {
  const box = ([left, top, width, height]: number[]) =>
    `M${+(x + left * WIDTH).toFixed(1)} ${+(y + top * HEIGHT).toFixed(1)}h${
      width * WIDTH
    }v${height * HEIGHT}h${-width * WIDTH}z`;
  if (BLOCKS[char]) return box(BLOCKS[char]);
  if (!/[\u2800-\u28ff]/.test(char)) return undefined;
  return DOT_BITS.flatMap((bits, row) =>
    bits.map((bit, column) =>
      char.charCodeAt(0) & bit ? box([column / 2, row / 4, 0.375, 0.1875]) : ""
    )
  ).join("");
}

function draw(screen: string, left: number, top: number): string[] {
  const shapes = new Map<string, string>();
  const letters: string[] = [];
  let [column, row, colorName, isFaint] = [left, top, FOREGROUND, false];
  // deno-lint-ignore no-control-regex
  for (const [char, codes] of screen.matchAll(/\x1b\[([\d;]*)m|[^]/gu)) {
    for (
      const code of codes?.replace(AMBER, "33").split(";").map(Number) ?? []
    ) {
      colorName = code === 0 || code === 39
        ? FOREGROUND
        : COLOR_NAMES[code - 30] ?? colorName;
      isFaint = code === 2 || (isFaint && code !== 0);
    }
    if (char === "\n") [column, row] = [left, row + 1];
    if (codes !== undefined || char === "\n") continue;
    const [x, y, fill] = [
      column++ * WIDTH,
      row * HEIGHT,
      isFaint ? "#7d8694" : colorName,
    ];
    const path = pathOf(char, x, y);
    if (path) shapes.set(fill, (shapes.get(fill) ?? "") + path);
    else if (char !== " ") {
      letters.push(
        textTag(x, y + 12, char, fill === FOREGROUND ? {} : { fill }),
      );
    }
  }
  return [
    ...[...shapes].map(([fill, d]) => tag("path", { fill, d })),
    ...letters,
  ];
}

const panes = await Promise.all(
  PANES.map(async ([command, [left, top, columns, rows]]) =>
    draw(await capture(command, columns, rows), left, top)
  ),
);
const [width, height] = [102 * WIDTH + 2 * MARGIN, 30 * HEIGHT + 2 * MARGIN];
const svg = tag(
  "svg",
  {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `${-MARGIN} ${-MARGIN} ${width} ${height}`,
    "font-family": "ui-monospace, Menlo, Consolas, monospace",
    "font-size": 13,
    fill: FOREGROUND,
  },
  tag("rect", {
    x: -MARGIN,
    y: -MARGIN,
    width,
    height,
    rx: 10,
    fill: BACKGROUND,
  }),
  ...panes.flat(),
);
Deno.writeTextFileSync(`${root}docs/images/terminal.svg`, `${svg}\n`);
