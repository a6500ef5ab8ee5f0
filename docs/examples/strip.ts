import type { Renderer } from "@tickedoff/clock";

const strip: Renderer = (marks, { time }) =>
  `[${marks.join("").replaceAll("o", "·")}] ${time.hour < 12 ? "am" : "pm"}`;

export default strip;
