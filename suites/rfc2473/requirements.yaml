spec: rfc2473
title: Generic Packet Tunneling in IPv6, as far as SRv6 leans on it
url: https://www.rfc-editor.org/rfc/rfc2473
partial: "Only the rules that RFC 8754 and RFC 8986 point to are listed, and the Tunnel Encapsulation Limit. RFC 8754 points to sections 7 and 8 without a keyword, so their rules are advisory for SRv6."
sections:
  - section: "4.1.1"
    title: Tunnel Encapsulation Limit Option
    requirements:
      format: { level: advisory, text: "The Tunnel Encapsulation Limit is destination option 4, with one octet of data." }
      a: { level: advisory, text: "A tunnel entry looks for an encapsulation limit through the packet's extension headers, and stops at another IPv6 header." }
      b: { level: advisory, text: "A packet with an encapsulation limit of zero enters no tunnel, and draws Parameter Problem, code 0, pointing at the limit." }
      c: { level: advisory, text: "The headers around a packet with an encapsulation limit carry that limit less one." }
      d: { level: advisory, text: "The headers around a packet without an encapsulation limit carry the tunnel's configured limit." }
      e: { level: advisory, text: "A tunnel with no configured encapsulation limit adds none to a packet that has none." }
  - section: "6.3"
    title: IPv6 Tunnel Hop Limit
    requirements:
      independent: { level: SHOULD, text: "The outer hop limit of a tunnel packet does not depend on the inner one." }
  - section: "7.1"
    title: IPv6 Tunnel Packet Fragmentation
    requirements:
      a: { level: advisory, text: "An IPv6 packet over 1280 octets that exceeds the tunnel MTU draws Packet Too Big with that MTU, or with 1280 if that is more." }
      b: { level: advisory, text: "An IPv6 packet of at most 1280 octets that exceeds the tunnel MTU is encapsulated, and the tunnel packet is fragmented." }
  - section: "7.2"
    title: IPv4 Tunnel Packet Fragmentation
    requirements:
      a: { level: advisory, text: "An IPv4 packet with DF that exceeds the tunnel MTU draws Fragmentation Needed with that MTU." }
      b: { level: advisory, text: "An IPv4 packet without DF that exceeds the tunnel MTU is encapsulated, and the tunnel packet is fragmented." }
  - section: "8.2"
    title: ICMP Messages for IPv6 Original Packets
    requirements:
      unreachable: { level: advisory, text: "Time Exceeded or Unreachable from inside a tunnel reaches the original IPv6 source as Address Unreachable." }
      too-big: { level: advisory, text: "Packet Too Big from inside a tunnel reaches the original IPv6 source with the MTU less the tunnel headers, if its packet was over 1280 octets." }
      limit: { level: advisory, text: "Parameter Problem about a tunnel's encapsulation limit reaches the original IPv6 source as Address Unreachable." }
  - section: "8.3"
    title: ICMP Messages for IPv4 Original Packets
    requirements:
      unreachable: { level: advisory, text: "Time Exceeded or Unreachable from inside a tunnel reaches the original IPv4 source as Host Unreachable." }
      too-big: { level: advisory, text: "Packet Too Big from inside a tunnel reaches the original IPv4 source as Fragmentation Needed with the MTU less the tunnel headers, if its packet had DF." }
