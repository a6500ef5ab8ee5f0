// The tables for "City, ST": states with their towns, and countries by code.
import { placeKey } from "../src/time/normalize.ts";
import {
  type Choice,
  choicesIn,
  CITIES,
  distinct,
  isMainland,
  zonesIn,
} from "./cities.ts";
import { countries, unique } from "./sources.ts";

/** The city source has codes only for the states of the US. */
const CODES: Record<string, string> = {
  "District of Columbia": "DC",
  "Alberta": "AB",
  "British Columbia": "BC",
  "Manitoba": "MB",
  "New Brunswick": "NB",
  "Newfoundland and Labrador": "NL",
  "Northwest Territories": "NT",
  "Nova Scotia": "NS",
  "Nunavut": "NU",
  "Ontario": "ON",
  "Prince Edward Island": "PE",
  "Québec": "QC",
  "Saskatchewan": "SK",
  "Yukon": "YT",
  "Australian Capital Territory": "ACT",
  "New South Wales": "NSW",
  "Northern Territory": "NT",
  "Queensland": "QLD",
  "South Australia": "SA",
  "Tasmania": "TAS",
  "Victoria": "VIC",
  "Western Australia": "WA",
};
/** The tz database itself gives these states one zone, in its old names US/Arizona, Australia/NSW and Australia/North. */
const SINGLE_ZONE = ["Arizona", "New South Wales", "Northern Territory"];
/** After an unknown town, these may well mean the country and not the state. */
const ALSO_COUNTRIES: Record<string, string> = {
  DE: "DE",
  NL: "NL",
  PE: "PE",
  SA: "SA",
  SK: "SK",
  Georgia: "GE",
};

export function stateRows(code: (zone: string) => string): string[] {
  const states = ["US", "AU", "CA"].flatMap((country) => [
    ...Map.groupBy(
      CITIES.filter((city) => city.country === country && city.province),
      ({ province }) => province!,
    ),
  ]).map(([name, towns]) => ({
    name,
    towns,
    abbreviation: CODES[name] ?? towns[0].state!,
    choices: distinct(towns).slice(
      0,
      SINGLE_ZONE.includes(name) ? 1 : undefined,
    ),
  }));
  const codes = (choices: Choice[]) =>
    choices.map(({ zone }) => code(zone)).join(" ");

  return states.map(({ name, towns, abbreviation, choices }) => {
    const meaningOf = (text: string) => {
      const others = states.filter((other) =>
        other.abbreviation === text && other.name !== name
      )
        .flatMap((other) => other.choices)
        .concat(ALSO_COUNTRIES[text] ? choicesIn(ALSO_COUNTRIES[text]) : []);
      return codes(choices) + (others.length > 0 ? `!${codes(others)}` : "");
    };
    const byZone = [...Map.groupBy(towns, ({ zone }) => zone)].map((
      [zone, some],
    ) =>
      `${code(zone)} ${
        unique(some.map(({ name }) => placeKey(name))).sort().join(" ")
      } `
    );
    return [
      abbreviation,
      meaningOf(abbreviation),
      placeKey(name),
      meaningOf(name),
      towns[0].country,
      ...byZone,
    ].join("|");
  });
}

export function countryRows(code: (zone: string) => string): string[] {
  return Object.keys(countries).filter((country) => zonesIn(country).length > 0)
    .map((country) => {
      const mainland = choicesIn(country).filter(isMainland).map(({ zone }) =>
        zone
      );
      const others = zonesIn(country).filter((zone) =>
        !mainland.includes(zone)
      );
      return `${country}|${mainland.map(code).join(" ")},${
        others.map(code).join(" ")
      }`;
    });
}
