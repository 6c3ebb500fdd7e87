/**
 * Points the shell's `<base>` at the app's root from a route such as `notes/abc`. The result is relative,
 * so it holds under any base path.
 */
export function withBaseFor(routePath: string, shell: string): string {
  const depth = routePath.replace(/^\//, '').split('/').length - 1;
  return shell.replace('<base href="./"', `<base href="${'../'.repeat(depth) || './'}"`);
}
