export const digits = (count: number): string => count.toLocaleString('ja');
