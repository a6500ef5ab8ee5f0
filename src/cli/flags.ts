/** Every flag of every command, so that each is spelled one way. */
export const FLAGS = {
  renderer: {
    short: "r",
    value: "NAME",
    help: "a built-in face, a file, npm:, jsr: or a package",
  },
  tz: {
    value: "ZONE",
    repeats: true,
    help: "a zone such as Asia/Tokyo, tokyo or UTC+2",
  },
  format: {
    value: "FORMAT",
    help: "short, medium, long, full, iso or a pattern: 'h:mm a'",
  },
  meridiem: { value: "am|pm", help: "for times that say neither" },
  round: { value: "STEP", help: "round to a step such as 15m" },
  "round-mode": { value: "MODE", help: "nearest (default), down or up" },
  every: { value: "STEP", help: "the step, such as 30m" },
  label: {
    value: "TEXT",
    repeats: true,
    help: "a name to show; several name the steps in turn",
  },
  accent: { value: "COLOUR", help: "a name such as green, or hex" },
  inline: { help: "keep to one line, and leave the screen alone" },
  overtime: { help: "at zero, flash, ring and count on until a key" },
  repeat: { value: "N", help: "run the whole sequence N times" },
  quiet: { help: "print nothing; only wait" },
  at: { value: "TIME", help: "take this for the present" },
  inclusive: { help: "the end of a range is inside it" },
  view: { value: "VIEW", help: "timeline (default) or dial" },
  date: {
    value: "DATE",
    help: "the day to show or edit: 2026-03-16, tomorrow, friday",
  },
  from: { value: "TIME", help: "zoom in: where to start" },
  to: { value: "TIME", help: "zoom in: where to end" },
  sunrise: {
    value: "TIME",
    help: "with --sunset, shade the night on the dial",
  },
  sunset: { value: "TIME", help: "see --sunrise" },
  width: { value: "N", help: "columns to fill (default: the terminal's)" },
  watch: { help: "keep it live, with keys to pan and zoom" },
  set: {
    value: "RANGE=VALUE",
    repeats: true,
    help: "insert an interval, and print the schedule",
  },
  clear: {
    value: "TIME",
    repeats: true,
    help: "remove the interval there, before any --set",
  },
  encoding: { value: "NAME", help: "a legacy encoding, such as shift_jis" },
  series: {
    value: "TEXT",
    repeats: true,
    help: "stack the lines that contain this",
  },
  stamp: {
    value: "PATTERN",
    help: "how stamps are written: 'dd/MM/yy HH:mm', or unix",
  },
  field: { value: "NAME", help: "the key or column that has the stamp" },
  sum: { value: "FIELD", help: "chart the number in this key or column" },
  locale: { value: "TAG", help: "language and region (default: the system's)" },
  size: { value: "N", help: "height in rows, or in pixels for svg" },
  color: { value: "WHEN", help: "auto, always or never" },
  strict: { help: "accept only 00:00 to 23:59, two digits each" },
  help: { short: "h", help: "show this help" },
  version: { short: "V", help: "show the version" },
} as const;

export type FlagName = keyof typeof FLAGS;

export type Flags = {
  readonly [Name in FlagName]: (typeof FLAGS)[Name] extends { repeats: true }
    ? string[]
    : (typeof FLAGS)[Name] extends { value: string } ? string | undefined
    : boolean;
};
