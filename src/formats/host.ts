/** Empty for what is no address. */
export function hostIn(address: string | null): string {
  return address && URL.canParse(address) ? new URL(address).host : '';
}
