import { assert } from "@std/assert/assert";
import { bundleSize, SIZE_LIMITS } from "./support/bundle_size.ts";

// esbuild keeps its helper process running after a build.
Deno.test("an import costs only what it uses", {
  sanitizeOps: false,
  sanitizeResources: false,
}, () => {
  for (const [name, entry, limit] of SIZE_LIMITS) {
    const size = bundleSize(name, entry);
    assert(
      size <= limit,
      `${name} from ${entry} takes ${size.toFixed(1)} KiB, not ${limit}`,
    );
  }
});
