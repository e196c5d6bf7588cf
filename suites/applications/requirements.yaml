# What the overview says that each application does. It is no standard: the cases also cite the RFC lines behind it.
spec: applications
title: Applications of SRv6 (SRv6 Network Programming, an overview by Wang Jian)
kind: paper
partial: "Only the applications that the overview walks through are listed."
sections:
  - section: "2"
    title: A Walk Through Six Routers
    requirements:
      walk: { level: example, text: "Two End.X segments pick their links across routers that know no SRv6, and the second pops the SRH." }
  - section: "3.1"
    title: Traffic Engineering
    requirements:
      policy: { level: example, text: "A policy takes traffic over its preferred path, and over the next path when the preferred one fails." }
  - section: "3.2"
    title: L3VPN
    requirements:
      ingress: { level: example, text: "The ingress looks a packet up in the VPN of its port, and encapsulates it to that VPN's SID." }
      egress: { level: example, text: "The egress decapsulates a VPN packet and looks it up in the VPN of the SID." }
      apart: { level: example, text: "No packet crosses from one VPN to another, or into the provider's network." }
  - section: "3.3"
    title: Service Function Chaining
    requirements:
      chain: { level: example, text: "A single segment list leads through a function behind a proxy and a function that understands SRv6." }
