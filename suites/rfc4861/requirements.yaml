spec: rfc4861
title: Neighbor Discovery, as far as SRv6 leans on it
url: https://www.rfc-editor.org/rfc/rfc4861
partial: "Only the resolution of a neighbour's address is listed."
sections:
  - section: "7.2.2"
    title: Sending Neighbor Solicitations
    requirements:
      queue: { level: MUST, text: "A node keeps at least one packet while it resolves the neighbour's address, and then sends it." }
      unreachable: { level: MUST, text: "When a neighbour does not answer, each packet that waited for it draws Destination Unreachable, code 3." }
  - section: "7.2.4"
    title: Sending Solicited Neighbor Advertisements
    requirements:
      answer: { level: statement, text: "A node answers a solicitation for one of its addresses with an advertisement." }
