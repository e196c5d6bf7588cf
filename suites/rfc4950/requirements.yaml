spec: rfc4950
title: ICMP Extensions for MPLS
url: https://www.rfc-editor.org/rfc/rfc4950
sections:
  - section: "1"
    title: Introduction
    requirements:
      include: { level: SHOULD, text: "Selected ICMP errors about a labelled packet include the label stack as it arrived." }
      datagram: { level: MUST, text: "An ICMP error with a label stack also quotes the IP header and the first octets of the packet." }
  - section: "5"
    title: MPLS Label Stack Object
    requirements:
      as-arrived: { level: statement, text: "One object holds the whole label stack, exactly as it arrived at the router that sends the error." }
      format: { level: statement, text: "The label stack object has class 1 and type 1, and 4 octets for its header and for each entry." }
