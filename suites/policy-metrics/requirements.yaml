spec: policy-metrics
title: BGP-LS Advertisement of TE Policy Performance Metric (draft-lin-idr-bgpls-te-policy-pm-03)
url: https://datatracker.ietf.org/doc/html/draft-lin-idr-bgpls-te-policy-pm-03
kind: draft
sections:
  - section: "2"
    title: Advertisement of TE Policy Performance Metric
    requirements:
      one-way: { level: statement, text: "The TLVs of RFC 8571 in the BGP-LS attribute of a policy describe that policy." }
      measured: { level: statement, text: "The delay and loss that a head-end measures and reports for a policy are those of that policy's path." }
  - section: "3"
    title: Extensions for Round-trip TE Performance Metric
    requirements:
      round-trip: { level: statement, text: "Four TLVs give a policy's round-trip delay, the least and greatest of it, its variation, and the round-trip loss." }
      anomalous: { level: statement, text: "The A bit of a round-trip TLV says that the value exceeds its configured limit." }
      reserved: { level: MUST, text: "The reserved bits of the round-trip TLVs are sent as zero." }
      ignored:
        level: MUST
        text: "The reserved bits of the round-trip TLVs are ignored on receipt."
        untestable: "Only a controller reads these TLVs, and it sends nothing back about them."
