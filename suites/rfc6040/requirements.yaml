spec: rfc6040
title: Tunnelling of Explicit Congestion Notification
url: https://www.rfc-editor.org/rfc/rfc6040
partial: "The rules for tunnels that discover their egress, and the guidance for designers of other marking schemes, are left out. The rest holds for every tunnel of IP in IP, and so for SRv6."
sections:
  - section: "4.1"
    title: Default Tunnel Ingress Behaviour
    requirements:
      inner: { level: statement, text: "Encapsulation leaves the ECN field of the inner header as it is." }
      outer: { level: MUST, text: "The outer header gets a copy of the packet's ECN field, or Not-ECT in compatibility mode." }
  - section: "4.2"
    title: Default Tunnel Egress Behaviour
    requirements:
      more-severe: { level: MUST, text: "A decapsulated ECN-capable packet leaves with the more severe of the inner and outer marks, in the order CE, ECT(1), ECT(0), Not-ECT." }
      not-ect: { level: MUST, text: "A Not-ECT packet under an outer Not-ECT, ECT(0) or ECT(1) is forwarded as Not-ECT." }
      drop: { level: MUST, text: "A Not-ECT packet under an outer CE is dropped at decapsulation." }
      log:
        level: SHOULD
        text: "A decapsulator logs combinations of ECN fields that no tunnel produces."
        untestable: "A log does not show on the wire."
      suppress:
        level: MUST
        text: "The alarms and logs about unused combinations of ECN fields can be switched off."
        untestable: "A log does not show on the wire."
  - section: "4.3"
    title: Encapsulation Modes
    requirements:
      normal-mode:
        level: MUST
        text: "A tunnel ingress implements normal mode, in which it copies the ECN field."
        untestable: "An ingress in compatibility mode sends the same packets as one that lacks normal mode."
