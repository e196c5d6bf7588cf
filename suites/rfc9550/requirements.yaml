spec: rfc9550
title: "DetNet: Packet Ordering Function"
url: https://www.rfc-editor.org/rfc/rfc9550
sections:
  - section: "4.3"
    title: The Basic POF Algorithm
    requirements:
      forward: { level: pseudocode, text: "The ordering function forwards a sequence number up to one above POFLastSent at once, and makes it POFLastSent." }
      buffer: { level: pseudocode, text: "The ordering function buffers a sequence number that is more than one above POFLastSent." }
      release: { level: pseudocode, text: "A buffered packet leaves when its sequence number is one above POFLastSent." }
      timeout: { level: pseudocode, text: "A buffered packet leaves when POFMaxDelay has passed, and its sequence number becomes POFLastSent." }
      first: { level: pseudocode, text: "The ordering function forwards the first packet after a reset." }
      take-any: { level: pseudocode, text: "The ordering function forwards the first packet after POFTakeAnyTime without a packet." }
      reset: { level: pseudocode, text: "A reset of the ordering function empties its buffer." }
  - section: "4.4"
    title: The Advanced POF Algorithm
    requirements:
      by-path: { level: statement, text: "In the advanced ordering function, the longest wait depends on the path that the packet came by." }
      same-time: { level: SHOULD, text: "Buffered packets whose time ends together leave in the order of their sequence numbers." }
  - section: "4.5"
    title: Further Enhancements of the POF Algorithms
    requirements:
      wait-at-start: { level: example, text: "In a possible enhancement, all packets wait after a reset; when the first timer ends, the lowest sequence number leaves first." }
