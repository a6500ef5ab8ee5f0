// The entry of `deno task lambda`. Lambda's Node runtimes have no Temporal.
import "npm:temporal-polyfill@1.0.9/global";

export { handler } from "./mod.ts";
