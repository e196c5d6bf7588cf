// The part of a Scapy script that is the same for every finding.

export const IMPORTS = `
import argparse
import ctypes
import os
import select
import sys
import time

try:
    from scapy.config import conf
    from scapy.contrib.mpls import MPLS
    from scapy.layers.inet import IP, UDP
    from scapy.layers.inet6 import ICMPv6ND_NA, ICMPv6ND_NS, ICMPv6NDOptDstLLAddr, IPv6, IPv6ExtHdrSegmentRouting
    from scapy.layers.l2 import ARP, Ether
    from scapy.packet import Raw
except ImportError:
    print("CANNOT TELL. This script needs Scapy: pip install scapy")
    sys.exit(2)
`;

export const PLAYER = `

# ---- The rest is the same for every fault. ----

CLONE_NEWNET = 0x40000000
CONTROL_MARK = b"HOPC"


def bits(frame, octet, skip, count):
    """The number in \`count\` bits, which begin \`skip\` bits into that octet."""
    size = (skip + count + 7) // 8
    return int.from_bytes(frame[octet:octet + size], "big") >> (8 * size - skip - count) & (1 << count) - 1


def open_port(place):
    interface, _, namespace = place.partition("@")
    if not namespace:
        return conf.L2socket(iface=interface)
    libc = ctypes.CDLL(None, use_errno=True)
    with open("/proc/self/ns/net") as home, open(os.path.join("/run/netns", namespace)) as there:
        if libc.setns(there.fileno(), CLONE_NEWNET) != 0:
            raise OSError(ctypes.get_errno(), "cannot enter the namespace " + namespace)
        try:
            return conf.L2socket(iface=interface)
        finally:
            libc.setns(home.fileno(), CLONE_NEWNET)


def is_chatter(frame):
    """ARP, Neighbor Discovery, BGP and IS-IS."""
    kind = bits(frame, 12, 0, 16)
    if kind == 0x86DD and frame[20:21] == b"\\x3a":
        return 130 <= bits(frame, 54, 0, 8) <= 143 and not any(frame[22:38] == bytes(p)[22:38] for _, p in PACKETS)
    if kind == 0x86DD and frame[20:21] == b"\\x06":
        return 179 in (bits(frame, 54, 0, 16), bits(frame, 56, 0, 16))
    return kind == 0x0806 or kind < 0x0600


def answer(name, socket, frame):
    """Tells the device the neighbour's MAC, if it asks."""
    if not NEIGHBOURS[name]:
        return
    mac, ipv6, ipv4 = NEIGHBOURS[name]
    asked = Ether(frame)
    back = Ether(src=mac, dst=asked.src)
    if ARP in asked and asked[ARP].op == 1 and asked[ARP].pdst == ipv4:
        socket.send(back / ARP(op=2, hwsrc=mac, psrc=ipv4, hwdst=asked[ARP].hwsrc, pdst=asked[ARP].psrc))
    elif ICMPv6ND_NS in asked and asked[ICMPv6ND_NS].tgt == ipv6:
        advertisement = ICMPv6ND_NA(tgt=ipv6, R=0, S=1) / ICMPv6NDOptDstLLAddr(lladdr=mac)
        socket.send(back / IPv6(src=ipv6, dst=asked[IPv6].src) / advertisement)


def play(packets, sockets, options):
    """Sends the packets, and returns all that is no chatter until the wait is over."""
    for name, packet in packets:
        packet = packet.copy()
        packet.dst = options.mac.get(name, packet.dst)
        sockets[name].send(packet)
    came = []
    end = time.monotonic() + (options.wait if packets else 0)
    while time.monotonic() < end:
        ready = select.select(list(sockets.values()), [], [], 0.05)[0]
        for name, socket in sockets.items():
            frame = socket.recv_raw()[1] if socket in ready else None
            if frame and is_chatter(frame):
                answer(name, socket, frame)
            elif frame:
                came.append((name, frame))
    return came


def is_alive(sockets, options):
    tries = (play(CONTROL, sockets, options) for _ in range(3))
    return not CONTROL or any(CONTROL_MARK in frame for came in tries for _, frame in came)


def run(sockets, options):
    if not is_alive(sockets, options):
        return None, "A plain packet does not come through the device. Check the cables, the addresses and --mac."
    for packet in EARLIER:
        play([packet], sockets, options)
    clues = [bytes.fromhex(clue) for clue in CLUES]
    came = play(PACKETS, sockets, options)
    came = [(name, frame) for name, frame in came if CONTROL_MARK not in frame and any(c in frame for c in clues)]
    for name, packet in PACKETS:
        print("sent from %s: %s" % (name, Ether(bytes(packet)).summary()))
    for name, frame in came:
        print("came to %s: %s\\n  %s" % (name, Ether(frame).summary(), frame.hex()))
    if not came:
        print("nothing came")
    if not is_alive(sockets, options):
        return A_DEAD_DEVICE_IS_THE_FAULT or None, "The device forwards no more."
    return shows_fault(came), ""


def pair(text):
    name, _, value = text.partition("=")
    if name not in NEIGHBOURS or not value:
        raise argparse.ArgumentTypeError("write NEIGHBOUR=VALUE, where NEIGHBOUR is one of " + ", ".join(NEIGHBOURS))
    return name, value


def main():
    parser = argparse.ArgumentParser(description="Plays the neighbours of a router, and tells whether a fault shows.")
    parser.add_argument("ports", nargs="+", type=pair, metavar="NEIGHBOUR=INTERFACE",
                        help="for each of %s; write INTERFACE@NAMESPACE for one in a network namespace, "
                        "which is a name or a path" % ", ".join(NEIGHBOURS).replace("%", "%%"))
    parser.add_argument("--mac", action="append", default=[], type=pair, metavar="NEIGHBOUR=MAC",
                        help="the MAC of the device's port towards that neighbour, if it is not the one in PACKETS")
    parser.add_argument("--wait", type=float, default=1, help="seconds to wait for the device (default: 1)")
    options = parser.parse_args()
    options.mac = dict(options.mac)
    missing = [name for name in NEIGHBOURS if name not in dict(options.ports)]
    if missing:
        parser.error("no interface is given for " + ", ".join(missing))
    try:
        shown, why = run({name: open_port(place) for name, place in options.ports}, options)
    except Exception as error:  # Python's own exit status for it would be 1, which means a fault here.
        shown, why = None, "%s: %s" % (type(error).__name__, error)
    if shown is None:
        print("CANNOT TELL. " + (why or "The packet in question did not come. Check the device's configuration."))
        return 2
    print(("THE FAULT SHOWS. " + why).strip() if shown else "The fault does not show.")
    return int(shown)


if __name__ == "__main__":
    sys.exit(main())
`;
