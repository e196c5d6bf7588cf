import { execa } from 'execa';
import { chainLab, entry, HOPSPEC, sideBySide, writeYaml } from './support.js';

const ROUTERS = 8;
/** The far host of a chain of nine links. */
const SERVER = '2001:db8:1ab:9::2';
const sidOf = (router) => `2001:db8:5:${router}::1`;
const path = Array.from({ length: ROUTERS - 1 }, (_, index) => sidOf(index + 2));

/**
 * The Policy Translation thesis's ten-node chain, with real TCP and UDP between its hosts. Lists of four take one swap,
 * and lists of three take two. Replies travel as plain IPv6.
 */
export async function thesisComparison({ folder, rounds }) {
  const lab = writeYaml(folder, 'chain.clab.yml', chainLab(ROUTERS));
  const steering = { prefix: `${SERVER}/128`, behavior: 'H.Encaps', segments: path };
  const translating = (limit) =>
    configuration({ ...steering, compress: 'policy-translation' }, { policyTranslation: { limit, topology: [path] } }, [
      'PT',
    ]);
  // The thesis offers UDP at a rate where loss just shows. Here that is what TCP gets over plain IPv6.
  const { megabits: offered } = await measure(folder, lab, {});
  const measured = await sideBySide(rounds, {
    ipv6: () => measure(folder, lab, {}, offered),
    srv6: () => measure(folder, lab, configuration(steering), offered),
    translation: () => measure(folder, lab, translating(4), offered),
    twoSwaps: () => measure(folder, lab, translating(3), offered),
  });
  const figures = Object.entries(measured).flatMap(([name, { roundTripMs, megabits, lossPercent }]) => [
    [`${name}RoundTripMs`, roundTripMs],
    [`${name}TcpMbits`, megabits],
    [`${name}UdpLossPercent`, lossPercent],
  ]);
  return { udpOfferedMbits: offered, ...Object.fromEntries(figures) };
}

function configuration(steering, common = {}, flavors = undefined) {
  const nodes = path.map((sid, index) => {
    const isEgress = index === path.length - 1;
    const behavior = isEgress ? { behavior: 'End.DX6', via: 'dst' } : { behavior: 'End', flavors };
    return [`r${index + 2}`, { ...common, locator: sid.replace('::1', '::/64'), sids: { own: { sid, ...behavior } } }];
  });
  return { r1: { ...common, routes: [steering] }, ...Object.fromEntries(nodes) };
}

async function measure(folder, lab, configure, udpMegabits) {
  const idle = {
    id: 'up',
    title: 'The chain',
    covers: ['rfc8986/5.1/S01'],
    steps: [
      {
        from: 'src',
        send: [{ ipv6: { dst: SERVER } }, { udp: {} }],
        expect: [{ link: `r${ROUTERS} -> dst`, packet: [{ ipv6: {} }, { udp: {} }] }],
      },
    ],
  };
  const suite = writeYaml(folder, 'thesis.yaml', { suite: 'thesis', lab, configure, cases: [idle] });
  const command = (...args) => execa(process.execPath, [HOPSPEC, 'lab', ...args], { env: { TMPDIR: folder } });
  await command('up', 'thesis/up', suite);
  try {
    const between = async (program, ...args) => {
      const peer = (node, role) => command('exec', node, '--', process.execPath, entry(program), role, SERVER, ...args);
      const [, client] = await Promise.all([peer('dst', 'server'), peer('src', 'client')]);
      return JSON.parse(client.stdout);
    };
    return { ...(await between('tcp-peer')), ...(udpMegabits && (await between('udp-peer', String(udpMegabits)))) };
  } finally {
    await command('down');
  }
}
