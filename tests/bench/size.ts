import { bundleSize, SIZE_LIMITS } from "../support/bundle_size.ts";
import { report } from "./measure.ts";

for (
  const [name, entry, atMost = Infinity] of [...SIZE_LIMITS, [
    "parseTime",
    "./time",
  ]]
) {
  report(`${name} from ${entry}, bundled`, bundleSize(name, entry), " KiB", {
    atMost,
  });
}
