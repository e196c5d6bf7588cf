// This machine's own ping and traceroute, on a host of a standing lab of reference routers.
import { expect, onTestFinished, test } from 'vitest';
import { hopspec } from '../support/cli.js';
import { scratch } from '../support/scratch.js';

const PATHS = `
suite: paths
cases:
  - id: usid
    title: A container through every router
    covers: [rfc9800/4.1.1/N05]
    lab: chain
    configure:
      r1: { routes: [{ prefix: $dst.subnet, behavior: H.Insert, segments: ["fcbb:bb00:200:300:e001:400::"] }] }
      r2: { locator: "fcbb:bb00:200::/48", sids: { node: { sid: "fcbb:bb00:200::", behavior: uN } } }
      r3:
        locator: "fcbb:bb00:300::/48"
        sids: { onward: { sid: "fcbb:bb00:300:e001::", behavior: uA, via: r4 } }
      r4: { sids: { node: { sid: "fcbb:bb00:400::", behavior: uN } } }
    steps: &steps [{ from: src, send: [ipv6: { dst: "2001:db8:dead::1" }, udp: {}], expect: [] }]
  - id: labels
    title: A label-switched path
    covers: [rfc4950/1/include]
    lab: chain
    configure:
      r1:
        routes:
          - { prefix: $dst.subnet, behavior: Push, labels: [16002], via: r2 }
          - { prefix: $dst.ipv4Subnet, behavior: Push, labels: [16002], via: r2 }
      r2: { mplsTraceroute: true, labels: { onward: { label: 16002, swap: [16003], via: r3 } } }
      r3: { mplsTraceroute: true, labels: { onward: { label: 16003, via: r4 } } }
    steps: *steps
`;

/** Brings a case's lab up for this test, and returns what runs a command on its host src. */
async function standingLab(...args) {
  const options = { env: { TMPDIR: scratch(), NO_COLOR: '1' }, cwd: scratch({ 'paths.yaml': PATHS }) };
  onTestFinished(() => hopspec(['lab', 'down'], options));
  const up = await hopspec(['lab', 'up', ...args], options);
  expect(up.exitCode, up.stderr).toBe(0);
  return async (line) => (await hopspec(['lab', 'exec', 'src', '--', ...line.split(' ')], options)).stdout;
}

/** One probe at a time, so that each router's allowance of errors holds. */
const TRACEROUTE = 'traceroute -n -q 1 -N 1 -m 8 -w 5';
const PING = 'ping -n -c 1 -W 5';
const hopsIn = (output) => [...output.matchAll(/^ *\d+ +(\S+(?: <MPLS:.*>)?)/gm)].map(([, hop]) => hop);
/** The address at the far end of the lab's n-th link. */
const farEnd = (link) => `2001:db8:1ab:${link}::2`;

test('traceroute shows each hop of an SRv6 path that is not the shortest, and ping reaches each segment', async () => {
  const onSrc = await standingLab('rfc9259/traceroute/steered');
  const [mid, tail, dst] = ['2001:db8:a:2::1', '2001:db8:a:3::1', farEnd(5)];
  expect(hopsIn(await onSrc(`${TRACEROUTE} ${dst}`))).toEqual([1, 2, 3, 5].map(farEnd));
  expect(hopsIn(await onSrc(`${TRACEROUTE} ${mid}`))).toEqual([1, 2].map(farEnd));
  for (const address of [mid, tail, dst]) expect(await onSrc(`${PING} ${address}`)).toContain(`bytes from ${address}`);
  // The shortest path has two routers, and this one three.
  expect(await onSrc(`${PING} -t 4 ${dst}`)).toContain('1 received');
  expect(await onSrc(`ping -n -c 1 -W 1 -t 3 ${dst}`)).toContain('0 received');
  expect(await onSrc(`${PING} -t 1 ${dst}`)).toContain(`From ${farEnd(1)} icmp_seq=1 Time exceeded`);
});

test('traceroute shows each hop along a uSID container', async () => {
  const onSrc = await standingLab('paths/usid', 'paths.yaml');
  expect(hopsIn(await onSrc(`${TRACEROUTE} ${farEnd(5)}`))).toEqual([1, 2, 3, 4, 5].map(farEnd));
});

test('traceroute reads the label that expired at each hop of an SR-MPLS path', async () => {
  const onSrc = await standingLab('paths/labels', 'paths.yaml');
  const labels = ['', ' <MPLS:L=16002,E=0,S=1,T=1>', ' <MPLS:L=16003,E=0,S=1,T=1>', '', ''];
  for (const address of [farEnd, (link) => `198.18.${link}.2`]) {
    const expected = labels.map((label, index) => address(index + 1) + label);
    expect(hopsIn(await onSrc(`${TRACEROUTE} -e ${address(5)}`))).toEqual(expected);
  }
});
