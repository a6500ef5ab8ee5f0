/**
 * The `tickedoff` program. `--help` lists its commands.
 *
 * ```sh
 * date +%H:%M | deno run jsr:@tickedoff/clock/cli
 * ```
 *
 * @module
 */
import { main } from "./src/cli/main.ts";

if (import.meta.main) Deno.exit(await main(Deno.args));
