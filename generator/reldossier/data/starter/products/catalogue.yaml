# yaml-language-server: $schema=../schemas/catalogue.schema.json
title: Reliability catalogue
languages: [en]        # [en, zh] gives every page and PDF in both
editions: [internal, customer]   # the customer's names no parts, sites or serials, and comes with a declaration
# site: public         # or internal: who can read site/. The pipelines publish nothing until it is stated
# organisation: Your company
# logo: logo.png
# defaults: {manufacturer: Your company, address: "Street, town"}   # for every product that does not state them
