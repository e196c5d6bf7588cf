spec: rfc5303
title: Three-Way Handshake for IS-IS Point-to-Point Adjacencies
url: https://www.rfc-editor.org/rfc/rfc5303
partial: Only what a router does with a hello while its adjacency is up. Every IS-IS case rests on the rest of the handshake.
sections:
  - section: "3.2"
    title: Elements of Procedure
    requirements:
      invalid-state: { level: MUST, text: "A hello with an invalid three-way state is discarded." }
      other-neighbor: { level: MUST, text: "A hello that names another system or circuit as its neighbour is discarded." }
      down: { level: MUST, text: "A hello with the state Down takes an adjacency that is up back to Initializing." }
      no-option: { level: statement, text: "A hello without the three-way option is processed as if the link worked both ways." }
