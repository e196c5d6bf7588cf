spec: rfc5308
title: Routing IPv6 with IS-IS
url: https://www.rfc-editor.org/rfc/rfc5308
partial: Only the rules that decide which IPv6 prefixes are routed, and by which path.
sections:
  - section: "2"
    title: IPv6 Reachability TLV
    requirements:
      highest-metric: { level: MUST, text: "An IPv6 prefix with a metric above 0xFE000000 is left out of the shortest-path computation." }
  - section: "5"
    title: Operation
    requirements:
      preference: { level: MUST, text: "A level-1 path is preferred to a level-2 path, and that to a level-1 path with the up/down bit." }
