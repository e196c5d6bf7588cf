# The draft uses none of the key words of RFC 2119.
spec: sub-slice
title: Sub-slicing for SRv6 (draft-chan-spring-srv6-sub-slice-00)
url: https://datatracker.ietf.org/doc/html/draft-chan-spring-srv6-sub-slice-00
kind: draft
sections:
  - section: "3"
    title: "Encoding sub-slice in FUNCT:ARG"
    requirements:
      locator: { level: statement, text: "A transit node with no longer route forwards a packet by the route to its locator." }
      longer: { level: statement, text: "A route to the locator and the sub-slice steers the packets of that sub-slice into a tunnel." }
  - section: "4"
    title: Example of operation
    requirements:
      encapsulate: { level: example, text: "The tunnel of a sub-slice can encapsulate the packet." }
      insert: { level: example, text: "The tunnel of a sub-slice can insert an SRH into the packet." }
      tunnel-end: { level: SHOULD, text: "The endpoint of a sub-slice's tunnel removes the SRH, and forwards the packet by its service SID." }
      again: { level: example, text: "A later router can steer the same sub-slice into a tunnel of its own." }
      fall-back: { level: statement, text: "While the tunnel of a sub-slice is down, its packets follow the route to the locator." }
  - section: "5"
    title: Solution to possible looping issue
    requirements:
      oam: { level: advisory, text: "A head-end can run OAM to find out whether a sub-slice's tunnel reaches its far end." }
      loops:
        level: advisory
        text: "A trusted tunnel endpoint, or a controller that looks for loops, lessens the risk of a routing loop."
        untestable: "These are choices for the operator, and neither sets a rule for a packet."
  - section: "6"
    title: Compatibility with SRv6 compression
    requirements:
      compressed:
        level: advisory
        text: "The tunnel of a sub-slice may use any compression scheme."
        untested: "The draft leaves the notation of a compressed sub-slice open, and each scheme's tunnels have their own cases."
  - section: "7"
    title: Interoperability consideration
    requirements:
      algorithms: { level: statement, text: "The same sub-slice under the locator of another Flex-Algo is another route." }
  - section: "8"
    title: Multi-level sub-slicing
    requirements:
      levels: { level: statement, text: "Among the routes to a locator, to a first-level sub-slice and to a second-level one, the longest prefix wins." }
  - section: "10"
    title: Others
    requirements:
      other-tunnels: { level: advisory, text: "A sub-slice can cross a domain without SRv6 in another kind of tunnel, such as a label-switched path." }
