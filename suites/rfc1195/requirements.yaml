spec: rfc1195
title: Use of OSI IS-IS for Routing in TCP/IP and Dual Environments
url: https://www.rfc-editor.org/rfc/rfc1195
partial: Only what a router says about its protocols and addresses, and the metric of a prefix that goes up a level.
sections:
  - section: "3.2"
    title: Hierarchical Abbreviation of IP Reachability Information
    requirements:
      metric: { level: statement, text: "A level-1 prefix goes into level 2 with its own metric plus the distance to its router, and with the least such sum if several routers have it." }
  - section: "5.2"
    title: Overview of IP-Specific Information for IS-IS
    requirements:
      protocols: { level: statement, text: "Every hello of a router, and its LSP number zero, lists the protocols that it supports." }
      hello-address: { level: statement, text: "A hello holds the IPv4 address of the interface that it is sent on." }
      lsp-address: { level: statement, text: "A router's LSPs hold at least one of its IPv4 addresses in TLV 132." }
