// Content negotiation, by RFC 9110, section 12.5.1.

export type ResponseKind = "text" | "page" | "image" | "data";

/** The order is our preference, which breaks ties. */
const OFFERS: [ResponseKind, string][] = [
  ["text", "text/plain"],
  ["page", "text/html"],
  ["image", "image/svg+xml"],
  ["data", "application/json"],
];

export const NOT_ACCEPTABLE: string = `The types on offer are ${
  OFFERS.map(([, type]) => type).join(", ")
}`;

interface MediaRange {
  readonly type: string;
  readonly quality: number;
  readonly position: number;
}

function parseAccept(accept: string): MediaRange[] {
  return accept.toLowerCase().replace(/"(?:\\.|[^"\\])*"/g, "").split(",")
    .map((entry, position) => ({
      type: entry.split(";")[0].trim(),
      quality: Number(/;\s*q=(\d*\.?\d+)/.exec(entry)?.[1] ?? 1),
      position,
    })).filter(({ type }) => type.includes("/"));
}

/**
 * Returns the kind of response that an Accept header prefers, or undefined if
 * it refuses them all.
 */
export function negotiate(accept: string | null): ResponseKind | undefined {
  if (accept === null || accept === "*/*") return "text";
  const ranges = parseAccept(accept);
  const rated = OFFERS.flatMap(([wanted, type]) => {
    // The most specific range that covers a type gives it its quality.
    const matches = [type, type.replace(/\/.*/, "/*"), "*/*"]
      .map((name) => ranges.find((range) => range.type === name));
    const vagueness = matches.findIndex(Boolean);
    return vagueness < 0 ? [] : { ...matches[vagueness]!, vagueness, wanted };
  });
  // RFC 9110 allows a server to ignore a header that names none of its types.
  if (rated.length === 0) return "text";
  const [best] = rated.sort((a, b) =>
    b.quality - a.quality || a.vagueness - b.vagueness ||
    a.position - b.position
  );
  if (best.quality > 0) return best.wanted;
  return OFFERS.find(([offer]) => !rated.some(({ wanted }) => wanted === offer))
    ?.[0];
}
