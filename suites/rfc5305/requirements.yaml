spec: rfc5305
title: IS-IS Extensions for Traffic Engineering
url: https://www.rfc-editor.org/rfc/rfc5305
partial: Only the rules that decide which links and IPv4 prefixes are routed, and the addresses of a link.
sections:
  - section: "2"
    title: Introducing Sub-TLVs
    requirements:
      unknown: { level: statement, text: "A receiver skips sub-TLVs that it does not know." }
  - section: "3"
    title: The Extended IS Reachability TLV
    requirements:
      highest-metric: { level: MUST, text: "A link with the metric 16777215 is left out of the shortest-path computation." }
  - section: "3.2"
    title: "Sub-TLV 6: IPv4 Interface Address"
    requirements:
      own: { level: statement, text: "Sub-TLV 6 of a link holds the router's own IPv4 address on that link." }
  - section: "3.3"
    title: "Sub-TLV 8: IPv4 Neighbor Address"
    requirements:
      neighbor: { level: statement, text: "Sub-TLV 8 of a link holds the neighbour's IPv4 address on that link." }
  - section: "4"
    title: The Extended IP Reachability TLV
    requirements:
      highest-metric: { level: MUST, text: "An IPv4 prefix with a metric above 0xFE000000 is left out of the shortest-path computation." }
  - section: "4.1"
    title: The up/down Bit
    requirements:
      not-up-again: { level: statement, text: "A prefix with the up/down bit is not advertised from level 1 into level 2." }
