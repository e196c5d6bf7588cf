spec: rfc1812
title: IPv4 routers, as far as IPv4 over SRv6 leans on them
url: https://www.rfc-editor.org/rfc/rfc1812
partial: "Only the rules that IPv4 over SRv6 leans on are listed."
sections:
  - section: "3.3.2"
    title: Address Resolution Protocol - ARP
    requirements:
      arp: { level: SHOULD, text: "A router keeps a packet while ARP resolves the neighbour's address, and then sends it." }
      unreachable: { level: SHOULD, text: "When ARP gets no answer, a packet that waited for it draws Destination Unreachable, code 1." }
  - section: "4.2.2"
    title: Protocol Walk-Through
    requirements:
      format: { level: statement, text: "A router reads and forwards IPv4 packets in the format of RFC 791, whatever they carry." }
  - section: "4.2.2.7"
    title: Fragmentation
    requirements:
      fragment: { level: MUST, text: "A packet without DF that exceeds the next link's MTU is fragmented as RFC 791 says." }
  - section: "4.2.2.8"
    title: Reassembly
    requirements:
      reassemble: { level: MUST, text: "A router puts the fragments of a packet for itself together before it acts on that packet." }
  - section: "4.3.1"
    title: Introduction to ICMP
    requirements:
      # RFC 792 defines the checksum, and neither document says what follows from a wrong one.
      checksum: { level: advisory, text: "A router does not act on an ICMP message whose checksum is wrong." }
  - section: "4.3.2.3"
    title: Original Message Header
    requirements:
      size: { level: SHOULD, text: "An ICMP error quotes as much of the packet as fits in 576 octets, and no more." }
  - section: "4.3.2.7"
    title: When Not to Send ICMP Errors
    requirements:
      error: { level: MUST, text: "No ICMP error is sent about an ICMP error." }
      link-broadcast: { level: MUST, text: "No ICMP error is sent about a packet that came as a link-layer broadcast or multicast." }
      source: { level: MUST, text: "No ICMP error is sent about a packet whose source is on network 0 or 127, or is a multicast address." }
      multicast: { level: MUST, text: "No ICMP error is sent about a packet for a multicast address." }
      later-fragment: { level: MUST, text: "No ICMP error is sent about any fragment but the first." }
  - section: "4.3.3.6"
    title: Echo Request/Reply
    requirements:
      echo: { level: MUST, text: "An echo request for one of the router's addresses is answered from that address." }
  - section: "5.2.2"
    title: IP Header Validation
    requirements:
      checksum: { level: MUST, text: "An IPv4 packet with a wrong header checksum is discarded in silence." }
      header: { level: MUST, text: "An IPv4 packet is discarded unless its version is 4, its header has at least five words, and its total length holds that header. Only a wrong length may draw Parameter Problem." }
      truncated: { level: SHOULD, text: "An IPv4 packet whose frame is shorter than its total length is discarded." }
  - section: "5.2.4.3"
    title: Next Hop Address
    requirements:
      longest-match: { level: statement, text: "An IPv4 packet follows the longest route that matches its destination, and is discarded if none does." }
  - section: "5.2.7.1"
    title: Destination Unreachable
    requirements:
      # The MUST of section 4.3.3.1 is for a destination with no route at all, and this one has the tunnel's.
      no-route: { level: SHOULD, text: "An IPv4 packet that has no way on draws Destination Unreachable." }
      too-big: { level: MUST, text: "A packet with DF that exceeds the next link's MTU draws Destination Unreachable, code 4, with that MTU." }
      # The level is that of RFC 1122 section 3.2.2.1.
      port: { level: SHOULD, text: "A packet for a transport port of the router with no listener draws Destination Unreachable, code 3." }
  - section: "5.2.7.3"
    title: Time Exceeded
    requirements:
      ttl: { level: MUST, text: "A packet whose TTL runs out draws Time Exceeded, code 0." }
  - section: "5.3.1"
    title: Time to Live (TTL)
    requirements:
      decrement: { level: MUST, text: "A router that forwards a packet lowers its TTL by at least one, and by more only if it held the packet for over a second." }
  - section: "5.3.7"
    title: Martian Address Filtering
    requirements:
      source: { level: SHOULD, text: "A router forwards no packet whose source is on network 127, or is not a unicast address." }
