spec: rfc3168
title: The Addition of Explicit Congestion Notification (ECN) to IP
url: https://www.rfc-editor.org/rfc/rfc3168
partial: Only the rule for reassembly, which the end of a tunnel needs.
sections:
  - section: "5.3"
    title: Fragmentation
    requirements:
      kept: { level: MUST, text: "If any fragment has the mark CE, the reassembled packet has it too, or is dropped." }
      not-ect: { level: MUST, text: "A packet with both a CE fragment and a Not-ECT fragment is dropped instead of being reassembled." }
