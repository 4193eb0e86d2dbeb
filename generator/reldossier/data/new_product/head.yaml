format: 1
name: $name  # or by language: {en: Feeder relay, zh: 馈线保护装置}
# family: Line protection

# What the cover and a declaration need:
# manufacturer: Example Relays Ltd
# revision: A                  # of the product
# description: Overcurrent and earth-fault protection for distribution feeders
# failure_definition: Any loss of a protection function, or an unwanted trip
# mttr: 2 h                    # the mean time to repair; it gives the availability
# claims: {mtbf: 100000 h}
# document: {number: RD-0001, revision: A, prepared: "", checked: "", approved: ""}
