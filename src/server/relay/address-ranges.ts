import { BlockList, isIPv4, isIPv6 } from 'node:net';

const SPECIAL_IPV4 = [
  '0.0.0.0/8', // this network
  '10.0.0.0/8', // private
  '100.64.0.0/10', // carrier-grade NAT, and VPNs such as Tailscale
  '127.0.0.0/8', // loopback
  '169.254.0.0/16', // link-local, with clouds' metadata services
  '172.16.0.0/12', // private
  '192.0.0.0/24', // protocol assignments
  '192.0.2.0/24', // documentation
  '192.88.99.0/24', // 6to4 relays
  '192.168.0.0/16', // private
  '198.18.0.0/15', // benchmarking
  '198.51.100.0/24', // documentation
  '203.0.113.0/24', // documentation
  '224.0.0.0/4', // multicast
  '240.0.0.0/4', // reserved, and broadcast
];

/** Loopback, unique-local, link-local and multicast addresses all lie outside this range. */
const GLOBAL_IPV6 = ['2000::/3'];

const SPECIAL_WITHIN_GLOBAL_IPV6 = [
  '2001::/23', // protocol assignments, with Teredo
  '2001:db8::/32', // documentation
  '3fff::/20', // documentation
];

function rangeTest(ranges: string[], family: 'ipv4' | 'ipv6'): (address: string) => boolean {
  const list = new BlockList();
  for (const range of ranges) {
    const [network = '', prefix] = range.split('/');
    list.addSubnet(network, Number(prefix), family);
  }
  return (address) => list.check(address, family);
}

const isSpecialIpv4 = rangeTest(SPECIAL_IPV4, 'ipv4');
const isGlobalIpv6 = rangeTest(GLOBAL_IPV6, 'ipv6');
const isSpecialIpv6 = rangeTest(SPECIAL_WITHIN_GLOBAL_IPV6, 'ipv6');
const isMappedOrNat64 = rangeTest(['::ffff:0:0/96', '64:ff9b::/96'], 'ipv6');
const is6to4 = rangeTest(['2002::/16'], 'ipv6');

/** The IPv4 address that two of an IPv6 address's eight groups spell. */
function ipv4InGroups(ipv6: string, firstGroup: number): string {
  // The URL parser rewrites a dotted tail as hexadecimal groups.
  const canonical = new URL(`http://[${ipv6}]`).hostname.slice(1, -1);
  const [head = [], tail = []] = canonical.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(firstGroup, firstGroup + 2)
    .map((group) => parseInt(group, 16))
    .flatMap((value) => [value >> 8, value & 0xff])
    .join('.');
}

/** Whether an IP address belongs to the public internet. One that wraps an IPv4 address is judged as that. */
export function isPublicAddress(address: string): boolean {
  if (isIPv4(address)) return !isSpecialIpv4(address);
  // A zone, as in `fe80::1%eth0`, names a local link.
  if (!isIPv6(address) || address.includes('%')) return false;
  if (isMappedOrNat64(address)) return isPublicAddress(ipv4InGroups(address, 6));
  if (is6to4(address)) return isPublicAddress(ipv4InGroups(address, 1));
  return isGlobalIpv6(address) && !isSpecialIpv6(address);
}
