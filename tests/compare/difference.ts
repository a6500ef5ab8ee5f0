/** Whether `now` has everything that `then` had. Objects may gain keys. */
function keeps(then, now) {
  if (typeof then !== "object" || then === null) return then === now;
  if (typeof now !== "object" || now === null) return false;
  if (Array.isArray(then) && then.length !== now.length) return false;
  return Object.keys(then).every((key) =>
    // The wording of messages is not part of the promise.
    key === "message" || keeps(then[key], now[key])
  );
}

/** Names how an outcome differs from the released one. Returns undefined if it does not. */
export function differenceBetween(then, now) {
  if (then === null) return undefined;
  if ("error" in then) return "error" in now ? undefined : "newly accepted";
  if (now === null || "error" in now) return "newly refused";
  return keeps(then.value, now.value) ? undefined : "changed";
}
