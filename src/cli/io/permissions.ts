// What this Deno allows, found out without ever prompting.

export function isGranted(permission: Deno.PermissionDescriptor): boolean {
  return Deno.permissions.querySync(permission).state === "granted";
}

export function denoIsAtLeast(version: string): boolean {
  const rank = (text: string) =>
    text.split(".", 3).reduce((sum, part) => sum * 1000 + parseInt(part), 0);
  return rank(Deno.version.deno) >= rank(version);
}

/** An environment variable; null where it may not be read. */
export function environmentVariable(name: string): string | undefined | null {
  return isGranted({ name: "env", variable: name }) ? Deno.env.get(name) : null;
}
