// Runs the library cases on stdin against the version in the current folder, and
// prints one outcome for each: `{ value }`, `{ error }` or null.
import { pathToFileURL } from "node:url";

const { exports } = JSON.parse(Deno.readTextFileSync("deno.json"));

async function outcomeOf({ entry, name, args }) {
  const module = await import(pathToFileURL(exports[entry]).href);
  if (!module[name]) return null;
  try {
    return { value: module[name](...args) };
  } catch (error) {
    return { error: error.message };
  }
}

const outcomes = [];
for (const each of await new Response(Deno.stdin.readable).json()) {
  outcomes.push(await outcomeOf(each));
}
console.log(JSON.stringify(outcomes));
