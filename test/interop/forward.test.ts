import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import { HOPSPEC } from '../support/cli.js';
import { scratch } from '../support/scratch.js';

const CONFIG = `
ports:
  left: { interface: left, ipv6: "2001:db8:1::1/64", ipv4: 192.0.2.1/24 }
  right: { interface: right, ipv6: "2001:db8:2::1/64", ipv4: 198.51.100.1/24, peer: { ipv6: "2001:db8:2::2" } }
sids:
  exit: { sid: "2001:db8:d::6", behavior: End.DX6, via: right }
routes:
  - { prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: ["2001:db8:d::6"] }
`;

// Two real kernels, in namespaces that end with the script, must find the forwarder by Neighbor Discovery and ARP.
const SCRIPT = `
set -e
mount -t tmpfs tmpfs /run
host() {
  ip netns add $1
  ip link add $1 up mtu 9000 type veth peer name eth0 mtu 9000 netns $1
  echo 1 > /proc/sys/net/ipv6/conf/$1/disable_ipv6
  ip -n $1 link set eth0 up
  ip -n $1 address add $2::2/64 dev eth0 nodad
  ip -n $1 address add $3.2/24 dev eth0
  ip -n $1 route add ::/0 via $2::1
  ip -n $1 route add 0.0.0.0/0 via $3.1
  ip netns exec $1 ethtool -K eth0 tx off > /dev/null
}
host left 2001:db8:1 192.0.2
host right 2001:db8:2 198.51.100
ip -n right address add 2001:db8:e::1/128 dev eth0 nodad
"$NODE" "$HOPSPEC" forward --config forwarder.yaml &
forwarder=$!
ip netns exec right "$NODE" -e 'require("net").createServer((peer) => peer.pipe(peer)).listen(7000, "::")' &
for address in 2001:db8:2::2 198.51.100.2 2001:db8:e::1; do ip netns exec left "$NODE" client.cjs $address; done
# A frame that is longer than a slot of the receive ring takes another way in.
ip netns exec left ping -c 1 -W 10 -M do -s 6000 2001:db8:2::2 >&2
kill -INT $forwarder
wait $forwarder
`;

const CLIENT = `
const attempt = (left) => {
  const socket = require('net').connect(7000, process.argv[2], () => socket.end('echo from ' + process.argv[2] + '\\n'));
  socket.on('error', () => (left > 0 ? setTimeout(attempt, 100, left - 1) : process.exit(1))).pipe(process.stdout);
};
attempt(100);
`;

const inOwnNamespaces = (script, files) =>
  execa('unshare', ['--user', '--map-root-user', '--net', '--mount', '--pid', '--kill-child', 'sh', '-c', script], {
    cwd: scratch(files),
    env: { NODE: process.execPath, HOPSPEC, PATH: `${process.env.PATH}:/usr/sbin:/sbin` },
    timeout: 100_000,
    killSignal: 'SIGKILL',
    reject: false,
  });

describe('hopspec forward', () => {
  test('carries TCP and a jumbo ping between two Linux hosts, and prints its counters', async () => {
    const { exitCode, stdout, stderr } = await inOwnNamespaces(SCRIPT, {
      'forwarder.yaml': CONFIG,
      'client.cjs': CLIENT,
    });
    expect(exitCode, stderr).toBe(0);
    const lines = stdout.split('\n');
    expect(lines.slice(0, 3)).toEqual(['echo from 2001:db8:2::2', 'echo from 198.51.100.2', 'echo from 2001:db8:e::1']);
    expect(JSON.parse(lines[3]).exit.packets).toBeGreaterThanOrEqual(3);
  });

  test('names the line of an interface that does not exist', async () => {
    const { exitCode, stderr } = await inOwnNamespaces('"$NODE" "$HOPSPEC" forward --config f.yaml', {
      'f.yaml': CONFIG,
    });
    expect(exitCode).toBe(2);
    expect(stderr).toContain('f.yaml:3:22: cannot use interface left: ENODEV');
  });
});
