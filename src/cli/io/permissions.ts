// Checks Deno's permissions without ever prompting the user.

export function isGranted(permission: Deno.PermissionDescriptor): boolean {
  return Deno.permissions.querySync(permission).state === "granted";
}

export function denoIsAtLeast(version: string): boolean {
  const rank = (text: string) =>
    text.split(".", 3).reduce((sum, part) => sum * 1000 + parseInt(part), 0);
  return rank(Deno.version.deno) >= rank(version);
}

/**
 * Returns an environment variable, or null if there is no permission to read
 * it.
 */
export function environmentVariable(name: string): string | undefined | null {
  return isGranted({ name: "env", variable: name }) ? Deno.env.get(name) : null;
}
