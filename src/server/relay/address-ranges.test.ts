import { expect, test } from 'vitest';
import { isPublicAddress } from './address-ranges';

const words = (text: string) => text.trim().split(/\s+/);

// The first and last address of each range, and their neighbours outside it.
const SPECIAL_IPV4 = words(`
  0.0.0.0 0.255.255.255 10.0.0.0 10.255.255.255 100.64.0.0 100.127.255.255 127.0.0.0 127.255.255.255
  169.254.0.0 169.254.255.255 172.16.0.0 172.31.255.255 192.0.0.0 192.0.0.255 192.0.2.0 192.0.2.255
  192.88.99.0 192.88.99.255 192.168.0.0 192.168.255.255 198.18.0.0 198.19.255.255 198.51.100.0
  198.51.100.255 203.0.113.0 203.0.113.255 224.0.0.0 239.255.255.255 240.0.0.0 255.255.255.255`);
const PUBLIC_IPV4 = words(`
  1.0.0.0 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 126.255.255.255 128.0.0.0 169.253.255.255
  169.255.0.0 172.15.255.255 172.32.0.0 192.0.1.0 192.0.3.0 192.88.100.0 192.167.255.255 192.169.0.0
  198.17.255.255 198.20.0.0 198.51.101.0 203.0.114.0 223.255.255.255`);

function spellings(ipv4: string) {
  const hex = Buffer.from(ipv4.split('.').map(Number)).toString('hex');
  const groups = `${hex.slice(0, 4)}:${hex.slice(4)}`;
  return [ipv4, `::ffff:${ipv4}`, `0:0:0:0:0:FFFF:${groups}`, `64:ff9b::${groups}`, `2002:${groups}::1`];
}

test.each(SPECIAL_IPV4)('refuses %s, also mapped, through NAT64 and through 6to4', (address) => {
  expect(spellings(address).filter(isPublicAddress)).toEqual([]);
});

test.each(PUBLIC_IPV4)('allows %s, also mapped, through NAT64 and through 6to4', (address) => {
  expect(spellings(address).filter(isPublicAddress)).toEqual(spellings(address));
});

test.each(
  words(`
  :: ::1 ::127.0.0.1 ::1.0.0.1 ::ffff:0:10.0.0.1 64:ff9b:1::100:1 100::1 2001::1 2001:2::1 2001:1ff::1
  2001:db8::1 2002:: 3fff::1 3fff:fff::1 5f00::1 fc00::1 fdff::1 fe80::1 fe80::1%eth0 2600::1%eth0 fec0::1
  ff02::1 localhost 2130706433 1.2.3 [2600::1]`),
)('refuses %s', (address) => {
  expect(isPublicAddress(address)).toBe(false);
});

test.each(words('2001:200::1 2001:db9::1 2003::1 2600:: 2A00:1:2:3:4:5:6:7'))('allows %s', (address) => {
  expect(isPublicAddress(address)).toBe(true);
});
