spec: rfc4443
title: ICMPv6, as far as SRv6 leans on it
url: https://www.rfc-editor.org/rfc/rfc4443
partial: "Only the rules that SRv6 leans on are listed, without those for passing errors to upper layers and for multicast echo."
sections:
  - section: "2.1"
    title: Message General Format
    requirements:
      format: { level: statement, text: "An ICMPv6 message follows Next Header 58, and holds its type, code and checksum ahead of the fields of its type." }
  - section: "2.2"
    title: Message Source Address Determination
    requirements:
      same-address: { level: MUST, text: "An ICMPv6 message about a packet for one of the node's unicast addresses comes from that address." }
      own-address: { level: MUST, text: "An ICMPv6 message about a packet that was not for one of the node's unicast addresses comes from a unicast address of the node." }
  - section: "2.3"
    title: Message Checksum Calculation
    requirements:
      checksum: { level: statement, text: "The ICMPv6 checksum covers the message and a pseudo-header." }
  - section: "2.4"
    title: Message Processing Rules
    requirements:
      b: { level: MUST, text: "An informational ICMPv6 message of unknown type is discarded in silence." }
      c: { level: MUST, text: "An ICMPv6 error quotes as much of the packet as fits in 1280 octets." }
      e.1: { level: MUST, text: "No ICMPv6 error is sent about an ICMPv6 error." }
      e.2: { level: MUST, text: "No ICMPv6 error is sent about a redirect." }
      e.3: { level: MUST, text: "No ICMPv6 error is sent about a packet for a multicast address, except Packet Too Big and the one for an unknown option whose type begins with 10." }
      e.4: { level: MUST, text: "No ICMPv6 error is sent about a packet that came as a link-layer multicast or broadcast." }
      e.6: { level: MUST, text: "No ICMPv6 error is sent about a packet whose source address does not stand for one node." }
      f:
        level: MUST
        text: "A node limits the rate of its ICMPv6 errors."
        untestable: "The RFC sets no highest rate, so no burst of packets can show that there is no limit."
  - section: "3.1"
    title: Destination Unreachable Message
    requirements:
      no-route: { level: SHOULD, text: "A packet with no route draws Destination Unreachable, code 0." }
      port: { level: SHOULD, text: "A packet for a transport port with no listener draws Destination Unreachable, code 4." }
      unused: { level: statement, text: "The unused field of Destination Unreachable is sent as zero, but for the length that RFC 4884 puts there ahead of extensions." }
  - section: "3.2"
    title: Packet Too Big Message
    requirements:
      too-big: { level: MUST, text: "A packet larger than the next link's MTU draws Packet Too Big with that MTU." }
  - section: "3.3"
    title: Time Exceeded Message
    requirements:
      time-exceeded: { level: MUST, text: "A packet whose hop limit runs out draws Time Exceeded, code 0." }
      unused: { level: statement, text: "The unused field of Time Exceeded is sent as zero, but for the length that RFC 4884 puts there ahead of extensions." }
  - section: "3.4"
    title: Parameter Problem Message
    requirements:
      discard: { level: MUST, text: "A packet is discarded if a faulty header field keeps the node from processing it to the end." }
  - section: "4.2"
    title: Echo Reply Message
    requirements:
      echo: { level: MUST, text: "An echo request is answered with its own identifier, sequence number and data." }
