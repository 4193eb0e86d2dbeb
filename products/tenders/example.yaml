format: 1
made_up: true
buyer: {en: Example Grid, zh: 示例电网}
reference: EX-2026-014
project: Renewal of 33 kV feeder protection
language: en
document: {number: BID-014, revision: A}
bidder:
  name: Example Relays             # the maker, so the address is that of the products
  position: Quality manager
products: [numerical-relay, measuring-relay]
annexes: editions
requirements:
  - clause: 4.2.1
    text: The line protection relay shall have an MTBF of at least 100,000 hours.
    products: [numerical-relay]
    mtbf: 100000 h
  - clause: 4.2.2
    text: Its inherent availability shall be at least 99.98 %.
    products: [numerical-relay]
    availability: 0.9998
  - clause: 4.2.3
    text: Service records shall show that at least 99 % of its operations are correct.
    products: [numerical-relay]
    correct_operation: 0.99
    evidence: [field]
  - clause: 4.3.1
    text: A test of the overcurrent relay shall show a success ratio of at least 99 %.
    products: [measuring-relay]
    success_ratio: 0.99
    evidence: [test]
  - clause: 4.3.2
    text: Its mean time to failure shall be at least 20,000 hours.
    products: [measuring-relay]
    mtbf: 20000 h
