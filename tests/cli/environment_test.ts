import { assertEquals } from "@std/assert/equals";
import { assertMatch } from "@std/assert/match";
import { assertStringIncludes } from "@std/assert/string-includes";
import { exec, fromSource, program, tickedoff } from "../support/run.ts";

const PERMITTED = program(["--allow-env=TZ,LC_ALL,LC_TIME,LANG"]);
const JULY = ["@1784116800", "--format", "iso"];

Deno.test("the local zone is the one that date(1) takes from TZ", async () => {
  for (
    const [TZ, expected] of [
      ["JST-9", "21:00:00+09:00"],
      ["UTC+3", "09:00:00-03:00"],
      ["<+0530>-5:30", "17:30:00+05:30"],
      [":/usr/share/zoneinfo/America/New_York", "08:00:00-04:00"],
      ["", "12:00:00+00:00"],
    ]
  ) {
    assertEquals(await exec([...PERMITTED, ...JULY], { env: { TZ } }), {
      code: 0,
      out: `2026-07-15T${expected}\n`,
      err: "",
    }, TZ);
  }
  const winter = await exec([
    ...PERMITTED,
    "2027-01-15 12:00",
    "--tz=utc",
    "-r=digital",
  ], { env: { TZ: "America/Vancouver" } });
  assertEquals(winter.out, "19:00\n");
});

Deno.test("a TZ that cannot be followed is named, where it matters", async () => {
  const env = { TZ: "CET-1CEST,M3.5.0,M10.5.0/3" };
  const { code, err } = await exec([...PERMITTED, ...JULY], { env });
  assertEquals(code, 2);
  assertStringIncludes(err, 'TZ="CET-1CEST');
  assertEquals((await exec([...PERMITTED, "3pm"], { env })).code, 0);
});

Deno.test(
  "without the permission, an offset in TZ still counts, with a warning",
  {
    // On Windows, Deno itself ignores TZ.
    ignore: Deno.build.os === "windows",
  },
  async () => {
    const { out, err } = await exec([
      ...fromSource(),
      "9am",
      "--tz=utc",
      "-r=digital",
    ], { env: { TZ: "JST-9" } });
    assertEquals(out, "00:00\n");
    assertStringIncludes(err, "--allow-env=TZ");
  },
);

Deno.test("LC_TIME is the language of times", async () => {
  const env = { LC_ALL: null, LANG: "en_US.UTF-8", LC_TIME: "nl_NL.UTF-8" };
  assertEquals(
    (await exec([...PERMITTED, "2026-07-15 half 9", "--format=EEEE H:mm"], {
      env,
    })).out,
    "woensdag 8:30\n",
  );
});

Deno.test("a warning comes once for each kind, and leaves the exit code alone", async () => {
  const { code, out, err } = await tickedoff("-r digital", {
    stdin: "09:00 - 17:00\n5 to 7 pm\n07.03.26\n",
  });
  assertEquals([code, out], [0, "16:00\n18:55\n07:03\n"]);
  assertMatch(
    err,
    /^tickedoff: warning: .*range.*\ntickedoff: warning: .*date.*\n$/,
  );
});

Deno.test("clocks are labelled with the place as typed", async () => {
  const { out } = await tickedoff([
    "2026-01-15 3pm CET to PST",
    ..."-r digital --tz mumbai --tz nyc --tz Zürich".split(" "),
  ]);
  assertEquals(out, "PST 06:00   Mumbai 19:30   NYC 09:00   Zürich 15:00\n");
});
