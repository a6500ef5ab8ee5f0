import { refuse } from "../error.ts";
import { keyOf } from "../normalize.ts";
import { quote } from "../quote.ts";
import { checkOffset, resolveTimeZone } from "../zone/zone.ts";
import {
  offsetOfZoneName,
  soleMeaning,
  type ZoneNames,
} from "../zone/zone_names.ts";
import type { Clock } from "./clock.ts";

/** The zone that a text names. */
export interface WrittenZone {
  readonly offset?: string;
  /**
   * The zone or offset that a name means. Lazy, because a time that is drawn as
   * written does not care which IST it is.
   */
  readonly named?: () => string;
}

const ANNOTATION = /\[(!?)([\w/+:-]+)(=[\w-]+)?\]/g;
const IANA_NAME = /\b[a-z]{2,}\/[a-z][\w/+-]+/i;
const OFFSET = /(?:\b(utc|gmt|ut) ?)?([+-])(\d\d?)(?:[:.]?(\d\d))?(?![\d:])/i;
// Without seconds or a date, 09:00-01:30 is likelier a range or a difference.
const OFFSET_IN_USE =
  /^(-(0\d|1[0-2]):00|\+\d\d:00|\+(0[34569]|10):30|-0[239]:30|\+\d\d:45)$/;
const MAIL_ZONES: Record<string, number> = { E: 5, C: 6, M: 7, P: 8 };

function checkedName(name: string): () => string {
  const zone = resolveTimeZone(name);
  return () => zone;
}

/** Takes the zones that are not words out of the text around a clock. */
export function takeWrittenZone(
  clock: Clock,
  dated: boolean,
): { before: string; after: string; zone: WrittenZone } {
  let { before, after } = clock;
  let named: (() => string) | undefined;
  const fromProgram = dated || clock.absolute || clock.second !== undefined;

  after = after.replace(ANNOTATION, (whole, critical, name, value) => {
    if (value && critical && name !== "u-ca") {
      refuse(`the annotation ${quote(whole)} is critical and unknown`);
    }
    if (value) return "";
    if (!/[/:]|^(utc|gmt)$/i.test(name) || /^gmt[+-]/i.test(name)) return whole;
    named = checkedName(name);
    return "";
  }).replace(IANA_NAME, (name) => {
    if (named) refuse("it names two zones");
    named = checkedName(name);
    return "";
  });

  const match = OFFSET.exec(after) ??
    (/\S /.test(before) ? OFFSET.exec(before) : null);
  if (!match) return { before, after, zone: { named } };
  const [whole, prefix, sign, hours, minutes] = match;
  const offset = checkOffset(sign, hours, minutes);
  const labelled = prefix ||
    /\p{L}$/u.test(match.input.slice(0, match.index).replace(/[ap]m$/i, ""));
  const plausible = hours.length === 2 &&
    (fromProgram ||
      (minutes && match.input === after && OFFSET_IN_USE.test(offset)));
  if (!labelled && !plausible && !(fromProgram && /\p{L}/u.test(after))) {
    refuse(
      `${quote(whole)} could be an offset, a range or a sum; write ` +
        `UTC${offset}, or put spaces around the sign`,
    );
  }
  if (match.input === after) {
    after = after.replace(whole, " ");
    // Mail and JavaScript repeat the zone in a comment.
    if (fromProgram) after = after.replace(/ \([^)]{3,}\)$/, "");
  } else before = before.replace(whole, " ");
  return { before, after, zone: { offset, named } };
}

/** The zones that need no look-up to be recognised as zones. */
export function commonZone(
  word: string,
  fromProgram: boolean,
  fromMail: boolean,
): WrittenZone | undefined {
  // Outside mail, UT is the afternoon in Embu.
  if (/^(z|utc|gmt)$/i.test(word) || (fromMail && word === "UT")) {
    return { offset: "+00:00" };
  }
  const american = /^([ECMP])([SD])T$/.exec(word.toUpperCase());
  if (american && fromMail) {
    // RFC 2822 fixes what these mean.
    const hours = MAIL_ZONES[american[1]] - (american[2] === "D" ? 1 : 0);
    return { offset: `-0${hours}:00` };
  }
  const looksLikeOne =
    /^([A-Z]{1,3}[SD]T|[CEW][AE]T|MSK|WI(B|TA?)|ChST)$/.test(word) ||
    (fromProgram && /^[A-Z]{2}T$/.test(word) &&
      !/^(SAT|OCT|NAT|MAT)$/.test(word));
  if (!american && !looksLikeOne) return undefined;
  return {
    named: () =>
      offsetOfZoneName(word) ??
        refuse(`the zone ${quote(word)} is unknown; give a city or an offset`),
  };
}

/** Looks a phrase up in dictionaries of zone names. */
export function namedZone(
  phrase: string,
  dictionaries: ZoneNames[],
): WrittenZone | undefined {
  const key = keyOf(phrase);
  const meanings = new Set(
    dictionaries.flatMap((names) => [...names.get(key) ?? []]),
  );
  if (meanings.size === 0) return undefined;
  return { named: () => soleMeaning(phrase, meanings) };
}
