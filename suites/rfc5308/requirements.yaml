spec: rfc5308
title: Routing IPv6 with IS-IS
url: https://www.rfc-editor.org/rfc/rfc5308
partial: Only the rules that decide which IPv6 prefixes are routed, and by which path, and what a hello says about IPv6.
sections:
  - section: "2"
    title: IPv6 Reachability TLV
    requirements:
      highest-metric: { level: MUST, text: "An IPv6 prefix with a metric above 0xFE000000 is left out of the shortest-path computation." }
      external: { level: MUST, text: "An IPv6 prefix that came into IS-IS from another protocol has the external bit." }
  - section: "3"
    title: IPv6 Interface Address TLV
    requirements:
      link-local: { level: MUST, text: "The IPv6 addresses in a hello are the link-local ones of its interface." }
  - section: "4"
    title: IPv6 NLPID
    requirements:
      nlpid: { level: MUST, text: "A router that routes IPv6 with IS-IS lists IPv6 among its protocols." }
  - section: "5"
    title: Operation
    requirements:
      preference: { level: MUST, text: "A level-1 path is preferred to a level-2 path, and that to a level-1 path with the up/down bit." }
      equal-cost: { level: SHOULD, text: "A router that has equal-cost multipath uses all of the best paths to an IPv6 prefix." }
