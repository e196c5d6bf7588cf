// Runs in the guest, and writes the packets a second of each of the paper's campaigns: linux-paper FILE ROUNDS
import { writeFileSync } from 'node:fs';
import { execa } from 'execa';
import { BATCH_SIZE, FrameBatch } from '../src/os/frame-batch.js';
import { PacketSocket } from '../src/os/packet-socket.js';
import { DEFAULT_CODE_POINTS } from '../src/wire/code-point.js';
import { fromWritten } from '../src/wire/notation.js';
import { encodePacket } from '../src/wire/packet.js';
import { Mac, ONWARD, withRig } from './rig.js';
import { sideBySide } from './support.js';

const [file, rounds] = process.argv.slice(2);
const [WARM_UP_BATCHES, BATCHES, TURNS_A_ROUND] = [4, 40, 5];
const IPV6_AND_UDP_OCTETS = 48;

/** Each campaign has a prefix of its own. As in the paper, an SRH has one segment, and the HMAC is on an encapsulation. */
const CAMPAIGNS = {
  plain: { dst: '2001:db8:f::66' },
  inline: { dst: '2001:db8:e:1::66', route: `mode inline segs ${ONWARD}` },
  encap: { dst: '2001:db8:e:2::66', route: `mode encap segs ${ONWARD}` },
  hmac: { dst: '2001:db8:e:3::66', route: `mode encap segs ${ONWARD} hmac 1` },
};

await withRig(async (rig) => {
  await rig.useKernel();
  const inDevice = (argv, input) => rig.device.enter(() => execa(argv[0], argv.slice(1), { input }));
  await inDevice(['setsid', '--wait', 'ip', 'sr', 'hmac', 'set', '1', 'sha256'], 'bench\n');
  const routes = Object.values(CAMPAIGNS).flatMap(({ dst, route }) =>
    route ? `route add ${dst} encap seg6 ${route} dev eth2` : [],
  );
  await inDevice(['ip', '-batch', '-'], ['sr tunsrc set 2001:db8:d::1', ...routes].join('\n'));

  const [socket, batch] = [rig.tester.enter(() => new PacketSocket('eth1')), new FrameBatch('send')];
  // The kernel forwards each packet within the system call that sends it.
  const rateOf = (dst, octets) => {
    const layers = [
      { ethernet: { src: Mac.tester1, dst: Mac.device1 } },
      { ipv6: { src: '2001:db8:1ab:1::1', dst } },
      { udp: { srcPort: 9, dstPort: 9 } },
      { payload: { bytes: '00'.repeat(octets - IPV6_AND_UDP_OCTETS) } },
    ];
    const frame = encodePacket(layers.map(fromWritten), DEFAULT_CODE_POINTS);
    for (let index = 0; index < BATCH_SIZE; index++) batch.put(index, frame, 0, frame.length);
    const send = (batches) => Array.from({ length: batches }, () => socket.send(batch, BATCH_SIZE));
    send(WARM_UP_BATCHES);
    const [before, start] = [rig.delivered(), performance.now()];
    send(BATCHES);
    const [seconds, packets] = [(performance.now() - start) / 1000, rig.delivered() - before];
    if (packets < (BATCHES * BATCH_SIZE) / 2) throw new Error(`only ${packets} packets to ${dst} came through`);
    return packets / seconds;
  };
  const contenders = Object.entries(CAMPAIGNS).flatMap(([name, { dst }]) =>
    [64, 1000].map((octets) => [name + octets, () => rateOf(dst, octets)]),
  );
  writeFileSync(file, JSON.stringify(await sideBySide(Number(rounds) * TURNS_A_ROUND, Object.fromEntries(contenders))));
  await socket.close();
});
