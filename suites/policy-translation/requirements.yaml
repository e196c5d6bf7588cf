spec: policy-translation
title: SRv6 Policy Translation (thesis, Budapest University of Technology and Economics)
kind: paper
sections:
  - section: "3"
    title: The Procedure
    requirements:
      first-list: { level: statement, text: "The head-end lists the first segments of the path up to the limit, with the final segment in the last place." }
      topology: { level: statement, text: "Any node can swap a list, and finds the next part of the path from the topology." }
  - section: "5.2.3"
    title: The Central Node
    requirements:
      checks: { level: statement, text: "A node discards a packet whose hop limit or SRH is unsound before it swaps anything." }
      not-yet: { level: statement, text: "A node processes a packet with more than one segment left as End does." }
      neighbor: { level: statement, text: "A node processes a packet whose one remaining segment is a neighbour as End does." }
      swap: { level: statement, text: "When the one remaining segment is no neighbour, the node swaps in the next segments and the final one, and makes the first of them the destination." }
      resize: { level: statement, text: "A list that is swapped in has as many entries as the limit or the rest of the path, whichever is less, and the lengths in both headers follow." }
      other-fields: { level: statement, text: "A swap leaves the other fields of the IPv6 header and of the SRH as they are." }
  - section: "6"
    title: Measurements
    requirements:
      no-loss: { level: example, text: "UDP crosses a path with two swaps as it does one with the whole list." }
      performance:
        level: example
        text: "One or two swaps cost little round-trip time, TCP throughput or UDP loss against the whole list."
        untested: "These are measurements and no rule; `npm run bench -- thesis` repeats them on the reference."
      sctp:
        level: example
        text: "One or two swaps cost little SCTP throughput against the whole list."
        untested: "The benchmark's hosts have no SCTP."
