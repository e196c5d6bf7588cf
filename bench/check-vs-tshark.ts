import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { frameOf, pcapOf } from '../test/support/captures.js';
import { HOPSPEC, secondsOf, sideBySide } from './support.js';

const PACKETS = 1_000_000;
const PACKETS_A_WRITE = 10_000;
const FILE_HEADER_OCTETS = 24;
const SRH_FIELDS = ['segleft', 'srh.last_entry', 'srh.flags', 'srh.tag', 'srh.addr'];
const PRINT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

export async function checkVsTshark({ folder, rounds }) {
  const [large, small] = [PACKETS, PACKETS / 10].map((count) => {
    const file = join(folder, `${count}.pcap`);
    for (const part of captureOf(count)) appendFileSync(file, part);
    return [file, count];
  });
  const fields = SRH_FIELDS.flatMap((name) => ['-e', `ipv6.routing.${name}`]);
  const { ours, tenth, tshark } = await sideBySide(rounds, {
    ours: () => check(...large),
    tenth: () => check(...small),
    tshark: () => secondsOf(() => execa('tshark', ['-nr', large[0], '-T', 'fields', ...fields], { stdout: 'ignore' })),
  });
  return {
    checkVsTshark: tshark / ours.seconds,
    checkSeconds: ours.seconds,
    checkMb: ours.peakMb,
    checkTenMillionMb: (await check('-', 10 * PACKETS, captureOf(10 * PACKETS))).peakMb,
    tenTimesTheCapturedPackets: ours.seconds / tenth.seconds,
  };
}

async function check(file, count, stdin) {
  const line = ['--import', PRINT_PEAK, HOPSPEC, 'check', file, '--json'];
  const { stdout, stderr, durationMs } = await execa(process.execPath, line, { stdin });
  if (JSON.parse(stdout).followed !== count / 2) throw new Error(`check did not follow every packet: ${stdout}`);
  return { seconds: durationMs / 1000, peakMb: Number(stderr) / 1024 };
}

/** Different packets, each seen before and after an End, so that check has to follow them all. */
function* captureOf(count) {
  const segmentList = ['2001:db8:c::1', '2001:db8:b::1', '2001:db8:a::1'];
  const inner = [
    { ipv6: { src: '2001:db8::1', dst: '2001:db8::2' } },
    { udp: {} },
    { payload: { bytes: '00'.repeat(16) } },
  ];
  const hops = [2, 1].map((segmentsLeft) => {
    const outer = { src: '2001:db8:1::1', dst: segmentList[segmentsLeft], hopLimit: 60 + segmentsLeft };
    return frameOf({ ethernet: {} }, { ipv6: outer }, { srh: { segmentList, segmentsLeft } }, ...inner);
  });
  yield pcapOf([]);
  for (let start = 0; start < count; start += PACKETS_A_WRITE) {
    const frames = Array.from({ length: PACKETS_A_WRITE }, (_, index) => {
      const frame = Buffer.from(hops[index % 2]);
      frame.writeUInt32BE((start + index) >> 1, frame.length - 4);
      return frame;
    });
    yield pcapOf(frames, { start }).subarray(FILE_HEADER_OCTETS);
  }
}
