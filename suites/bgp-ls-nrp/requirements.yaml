spec: bgp-ls-nrp
title: BGP-LS with Multi-Topology for SR-based NRPs (draft-ietf-idr-bgpls-sr-vtn-mt-06)
url: https://datatracker.ietf.org/doc/html/draft-ietf-idr-bgpls-sr-vtn-mt-06
kind: draft
sections:
  - section: "2.1"
    title: Intra-domain Topology Advertisement
    requirements:
      one-topology: { level: MUST, text: "A link or prefix descriptor holds one MT-ID, so a link or prefix in several NRPs has an NLRI for each." }
      node: { level: statement, text: "The BGP-LS attribute of a node lists the topologies that the node is in." }
      mpls: { level: statement, text: "The Prefix-SIDs and Adj-SIDs of a topology are advertised with an NLRI that has that topology's MT-ID." }
      srv6: { level: statement, text: "The locator, the End.X SIDs and the other SRv6 SIDs of a topology are advertised with an NLRI that has that topology's MT-ID." }
  - section: "2.2"
    title: Inter-Domain Topology Advertisement
    requirements:
      peering: { level: statement, text: "The BGP peering SIDs and End.X SIDs of an NRP are advertised with a link NLRI that has the NRP's MT-ID." }
  - section: "3"
    title: Advertisement of Resource Attribute
    requirements:
      bandwidth: { level: statement, text: "The Maximum Link Bandwidth in the link NLRI of a topology is that NRP's share of the link." }
