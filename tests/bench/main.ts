// `deno task bench [NAME...]` runs the named benchmarks, or all of them.
const ALL = [
  "startup",
  "bulk",
  "convert",
  "parse",
  "watch",
  "server",
  "timer",
  "activity",
  "calendar",
];

for (const name of Deno.args.length > 0 ? Deno.args : ALL) {
  await import(`./${name}.ts`);
}
