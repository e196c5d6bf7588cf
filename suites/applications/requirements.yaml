# What the overview says that each application does. It is no standard: the cases also cite the RFC lines behind it.
spec: applications
title: Applications of SRv6 (SRv6 Network Programming, an overview by Wang Jian)
kind: paper
sections:
  - section: "2"
    title: A Walk Through Six Routers
    requirements:
      walk: { level: pseudocode, text: "Two End.X segments pick their links across routers that know no SRv6, and the second pops the SRH." }
  - section: "3.1"
    title: Traffic Engineering
    requirements:
      policy: { level: pseudocode, text: "A policy takes traffic over its preferred path, and over the next when that fails." }
  - section: "3.2"
    title: L3VPN
    requirements:
      ingress: { level: pseudocode, text: "The ingress looks a packet up in the VPN of its port, and encapsulates it to that VPN's SID." }
      egress: { level: pseudocode, text: "The egress decapsulates it and looks it up in the VPN of the SID." }
      apart: { level: pseudocode, text: "No packet crosses from one VPN to another, or into the provider's network." }
  - section: "3.3"
    title: Service Function Chaining
    requirements:
      chain: { level: pseudocode, text: "One segment list leads through a function behind a proxy and one that understands SRv6." }
