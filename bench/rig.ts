import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { execa } from 'execa';
import { createVeth, disableChecksumOffload, setInterface } from '../src/os/interfaces.js';
import { Namespace } from '../src/os/namespace.js';
import { HOPSPEC, writeYaml } from './support.js';

export const Mac = {
  tester1: '02:00:00:00:01:01',
  device1: '02:00:00:00:01:02',
  device2: '02:00:00:00:02:01',
  tester2: '02:00:00:00:02:02',
};
export const SID = '2001:db8:d::1';
export const ONWARD = '2001:db8:f::1';
const PORTS = {
  src: { interface: 'eth1', ipv6: '2001:db8:1ab:1::2/64', peer: { ipv6: '2001:db8:1ab:1::1', mac: Mac.tester1 } },
  dst: { interface: 'eth2', ipv6: '2001:db8:1ab:2::1/64', peer: { ipv6: '2001:db8:1ab:2::2', mac: Mac.tester2 } },
};

/** A device and a tester in namespaces of their own, joined by eth1 and eth2. The addresses are those of the lab `line`. */
export class Rig {
  tester = Namespace.create();
  device = Namespace.create();

  constructor() {
    for (const side of ['tester', 'device']) this[side].setSysctls({ 'ipv6/conf/default/disable_ipv6': 1 });
    for (const number of [1, 2]) {
      const name = `eth${number}`;
      this.device.enter(() => createVeth({ namespace: this.device, name }, { namespace: this.tester, name }));
      for (const side of ['tester', 'device']) {
        this[side].enter(() => {
          disableChecksumOffload(name);
          setInterface(name, { up: true, mac: Mac[side + number] });
        });
      }
    }
  }

  /** Starts `hopspec forward`. `prefix` is a command to start it with. */
  async forward(folder, config, prefix = []) {
    const file = writeYaml(folder, 'forwarder.yaml', {
      ...config,
      ports: { ...PORTS, src: { ...PORTS.src, ...config.ports?.src } },
    });
    const [command, ...args] = [...prefix, process.execPath, HOPSPEC, 'forward', '--config', file];
    const forwarder = (this.forwarder = this.device.enter(() => execa(command, args, { reject: false })));
    const [said] = await once(forwarder.stderr, 'data');
    if (!String(said).startsWith('Forwarding')) throw new Error(String(said));
  }

  /** The kernel advances an SRH that is sent to one of its own addresses. */
  async useKernel() {
    const settings = ['all/forwarding', 'all/seg6_enabled', 'eth1/seg6_enabled'].map((key) => [`ipv6/conf/${key}`, 1]);
    this.device.setSysctls({ ...Object.fromEntries(settings), 'ipv6/conf/all/disable_ipv6': 0 });
    const { ipv6, mac } = PORTS.dst.peer;
    const input = `link set lo up
      address add ${SID}/128 dev eth1 nodad
      neighbor add ${ipv6} lladdr ${mac} dev eth2
      route add ${ONWARD}/48 via ${ipv6} dev eth2 onlink`;
    await this.device.enter(() => execa('ip', ['-batch', '-'], { input }));
  }

  /** Frames that have reached the tester's eth2. */
  delivered() {
    const table = this.tester.enter(() => readFileSync('/proc/thread-self/net/dev', 'utf8'));
    return Number(/eth2:\s*\d+\s+(\d+)/.exec(table)[1]);
  }

  forwarderPeakMb() {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${this.forwarder.pid}/status`, 'utf8'))[1]) / 1024;
  }

  async close() {
    this.forwarder?.kill('SIGKILL');
    await this.forwarder;
    this.tester.close();
    this.device.close();
  }
}

export async function withRig(task) {
  const rig = new Rig();
  try {
    return await task(rig);
  } finally {
    await rig.close();
  }
}
