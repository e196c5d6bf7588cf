spec: rfc2473
title: Generic Packet Tunneling in IPv6, as far as SRv6 leans on it
url: https://www.rfc-editor.org/rfc/rfc2473
partial: "Only the rules that RFC 8754 and RFC 8986 point to are listed. RFC 8754 points to sections 7 and 8 without a keyword, so their rules are advisory for SRv6."
sections:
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
  - section: "8.3"
    title: ICMP Messages for IPv4 Original Packets
    requirements:
      unreachable: { level: advisory, text: "Time Exceeded or Unreachable from inside a tunnel reaches the original IPv4 source as Host Unreachable." }
      too-big: { level: advisory, text: "Packet Too Big from inside a tunnel reaches the original IPv4 source as Fragmentation Needed with the MTU less the tunnel headers, if its packet had DF." }
