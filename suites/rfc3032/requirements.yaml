spec: rfc3032
title: MPLS Label Stack Encoding
url: https://www.rfc-editor.org/rfc/rfc3032
partial: "Only the rules that SR-MPLS forwarding leans on are listed, without those for path MTU discovery in tunnels and for PPP links."
sections:
  - section: "2.1"
    title: Encoding the Label Stack
    requirements:
      bottom: { level: statement, text: "The S bit is set in the last label stack entry and in no other; what follows that entry is no part of the stack." }
      implicit-null: { level: statement, text: "Label 3 never appears on the wire: a router pops where it would swap to it." }
      explicit-null: { level: statement, text: "Label 0 or 2 is popped, and the IPv4 or IPv6 packet under it is routed." }
      format: { level: statement, text: "A label stack entry has 20 bits of label, 3 of traffic class, the S bit and 8 bits of TTL, under Ethertype 0x8847." }
  - section: "2.2"
    title: Determining the Network Layer Protocol
    requirements:
      unknown: { level: MUST, text: "A labelled packet that cannot be forwarded, and whose protocol is unknown, is discarded in silence." }
  - section: "2.4.2"
    title: TTL
    requirements:
      expiry: { level: MUST, text: "A labelled packet whose outgoing TTL is 0 goes no further, with its labels or without." }
      outgoing: { level: MUST, text: "The top label leaves with the incoming TTL less one, whatever was pushed or popped." }
  - section: "2.4.3"
    title: TTL and IP
    requirements:
      first-label: { level: MUST, text: "The first label on an IP packet takes the IP TTL, after that has been lowered." }
      last-label: { level: SHOULD, text: "When the last label is popped, the IP TTL becomes the outgoing TTL." }
  - section: "3.3"
    title: When Labeled Datagrams Are Too Big
    requirements:
      fits: { level: MUST, text: "A labelled packet that fits the link is sent whole." }
  - section: "3.4"
    title: IPv4 Datagrams That Are Too Big
    requirements:
      dont-fragment: { level: advisory, text: "If possible, the source of a labelled IPv4 packet with DF that is too big is told the MTU less the size of the label stack." }
      may-fragment: { level: MUST, text: "A labelled IPv4 packet without DF that is too big is discarded in silence or fragmented." }
      not-forwarded: { level: MUST, text: "A labelled IPv4 packet with DF that is too big for the link is not forwarded, whole or in fragments." }
  - section: "3.5"
    title: IPv6 Datagrams That Are Too Big
    requirements:
      too-big: { level: advisory, text: "If possible, the source of a labelled IPv6 packet that is too big gets Packet Too Big with the MTU less the size of the label stack." }
      discarded: { level: MUST, text: "A labelled IPv6 packet that is too big for the link is discarded, unless it is a fragment of at most 1280 octets." }
