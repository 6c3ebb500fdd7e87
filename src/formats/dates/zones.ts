/** Hours east of UTC. Where zones share an abbreviation, the one that feeds use most wins. */
const ZONES: [hours: number, names: string][] = [
  [-10, 'hst'],
  [-9, 'akst'],
  [-8, 'pst pt akdt'],
  [-7, 'mst mt pdt'],
  [-6, 'cst ct mdt'],
  [-5, 'est et cdt cot pet'],
  [-4, 'ast at edt clt'],
  [-3.5, 'nst'],
  [-3, 'adt art brt clst'],
  [-2.5, 'ndt'],
  [-2, 'brst'],
  [1, 'bst cet met mez wat west'],
  [2, 'cest mest mesz eet cat sast'],
  [3, 'eest msk eat idt trt'],
  [4, 'msd gst'],
  [5, 'pkt'],
  [5.5, 'ist'],
  [7, 'ict wib'],
  [8, 'awst hkt sgt pht myt'],
  [9, 'jst kst'],
  [9.5, 'acst'],
  [10, 'aest'],
  [10.5, 'acdt'],
  [11, 'aedt'],
  [12, 'nzst'],
  [13, 'nzdt'],
];

const MINUTES_BY_NAME = new Map(
  ZONES.flatMap(([hours, names]) => names.split(' ').map((name) => [name, hours * 60] as const)),
);

/** Minutes east of UTC. Names that are not listed count as UTC, which RFC 5322 advises. */
export function zoneOffset(name: string): number {
  return MINUTES_BY_NAME.get(name) ?? 0;
}
