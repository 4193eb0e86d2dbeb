format: 1
made_up: true
buyer: {en: Example Grid, zh: 示例电网}
reference: EX-2026-014
language: en
document: {number: BID-014, revision: A}
products: [numerical-relay, measuring-relay]
requirements:
  - {clause: 4.2.1, products: [numerical-relay], mtbf: 100000 h}
  - {clause: 4.2.2, products: [numerical-relay], availability: 0.9998}
  - {clause: 4.2.3, products: [numerical-relay], correct_operation: 0.99, evidence: [field]}
  - {clause: 4.3.1, products: [measuring-relay], success_ratio: 0.99, evidence: [test]}
  - {clause: 4.3.2, products: [measuring-relay], mtbf: 20000 h}
