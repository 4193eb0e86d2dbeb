format: 1

# What the declaration and the customer edition say of the product. Take the # off the lines that you fill in;
# the others are left out, or left blank for the pen. A text can be by language: {en: Relay, zh: 继电器}.
name: $name
# model: FR-200
# revision: A                  # the hardware revision that is offered
# firmware: 1.0
# description: Overcurrent and earth-fault protection for distribution feeders.
# ratings:
#   - {name: Auxiliary supply, value: 110 V DC}
# manufacturer: Example Relays Ltd
# address: 1 Example Road, Sample City
# failure_definition: Any loss of a protection function, or an unwanted trip.
# mttr: 2 h                    # the mean time to repair; it gives the availability
# claims: {mtbf: 100000 h}     # what you declare; `reldossier check` says whether the evidence supports it
# document: {number: RD-0001, revision: A, prepared: "", checked: "", approved: ""}
