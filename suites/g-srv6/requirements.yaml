spec: g-srv6
title: China Mobile G-SRv6 White Paper (2020)
kind: paper
partial: "The control plane of section 3.2 is listed in full under g-srv6-control."
sections:
  - section: "3.1"
    title: Data Plane
    requirements:
      next-container: { level: pseudocode, text: "At a SID with the COC flavour and an index (SI) of 0, Segments Left falls by 1 and SI becomes 3." }
      same-container: { level: pseudocode, text: "At a SID with the COC flavour and an SI above 0, SI falls by 1." }
      copy: { level: pseudocode, text: "At a SID with the COC flavour, the G-SID at Segments Left and SI replaces the 32 bits after the common prefix, and the packet is forwarded." }
      COC16: { level: statement, text: "A SID with the COC16 flavour does what COC does with G-SIDs of 16 bits, eight to a container." }
      plain: { level: pseudocode, text: "A SID without a COC flavour is processed as in plain SRv6, so the next entry is a whole SID." }
      first: { level: statement, text: "A compressed path starts with a whole SID that has the COC flavour and an SI of 0." }
      last: { level: statement, text: "The last G-SID of a compressed path has no COC flavour, and the last container is padded with zeros." }
  - section: "3.2"
    title: Control Plane
    requirements:
      structure: { level: statement, text: "A SID with the C flag is advertised with its structure, and is discarded unless its node and function make 16 or 32 bits." }
      sid-encoding: { level: statement, text: "The SID Encoding sub-TLV has zero flags and reserved bits, and a G-SID length other than 32 or 128 withdraws the route." }
  - section: "4.1"
    title: Pure Compression
    requirements:
      walk: { level: example, text: "Six adjacency SIDs and a VPN SID travel as a whole SID, two containers and a whole SID." }
  - section: "4.2"
    title: Mixed Compression
    requirements:
      walk: { level: example, text: "One list crosses a compressed domain, a plain one, and a compressed one with another block." }
