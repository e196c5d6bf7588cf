spec: rfc8571
title: BGP-LS Advertisement of IGP Traffic Engineering Performance Metric Extensions
url: https://www.rfc-editor.org/rfc/rfc8571
sections:
  - section: "2"
    title: Link Attribute TLVs for TE Metric Extensions
    requirements:
      delay: { level: statement, text: "A link's delay, delay range and delay variation are 24-bit counts of microseconds in TLVs 1114 to 1116; the first two have the A bit." }
      loss: { level: statement, text: "A link's loss is a 24-bit count in TLV 1117, with the A bit." }
      bandwidth: { level: statement, text: "A link's residual, available and utilized bandwidth are floating-point octets a second in TLVs 1118 to 1120." }
