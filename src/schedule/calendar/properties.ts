import ICAL from "ical.js";

export interface Property {
  readonly parameters: Record<string, string>;
  readonly value: string;
}

/** Values stay as written, since exports often leave out VALUE=DATE. */
export function propertiesOf(
  lines: readonly string[],
): Map<string, Property[]> {
  const properties = new Map<string, Property[]>();
  for (const line of lines) {
    const end = line.search(/[:;]/);
    const [, parameters, , value] = line[end] === ":"
      ? [0, {}, 0, line.slice(end + 1)]
      : ICAL.parse.property(
        `X-AS-WRITTEN${line.slice(end).replace(/;VALUE=[\w-]+/i, "")}`,
      );
    const name = line.slice(0, end).toUpperCase();
    properties.get(name)?.push({ parameters, value }) ??
      properties.set(name, [{ parameters, value }]);
  }
  return properties;
}

/** Returns the text of a property such as SUMMARY on one line, or "" if there is none. */
export function propertyText(lines: readonly string[], name: string): string {
  const line = lines.find((line) =>
    /[:;]/.test(line[name.length]) &&
    line.slice(0, name.length).toUpperCase() === name
  ) ?? "";
  return line.replace(/^(?:[^:"]|"[^"]*")*:/, "")
    .replace(/\\(.)/g, (_, char) => /n/i.test(char) ? " " : char)
    .replace(/\s+/g, " ").trim();
}
