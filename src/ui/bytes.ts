const UNITS = ['kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

export function formatBytes(bytes: number): string {
  const step = Math.min(Math.max(Math.floor(Math.log10(bytes) / 3), 1), UNITS.length);
  const amount = bytes / 1000 ** step;
  return amount.toLocaleString(undefined, {
    style: 'unit',
    unit: UNITS[step - 1],
    maximumFractionDigits: amount < 10 ? 1 : 0,
  });
}
