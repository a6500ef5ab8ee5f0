// Runs inside the unpacked tarball, where there is no Deno and no Temporal.
import { clockFace } from "./mod.js";

delete globalThis.Temporal;
console.log(clockFace("21:35"));
