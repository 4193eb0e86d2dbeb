# yaml-language-server: $schema=../schemas/catalogue.schema.json
title: Reliability catalogue
languages: [en]        # [en, zh] gives every page and PDF in both
editions: [internal]   # [internal, customer] adds PDFs that name no parts, sites or serials
# site: public         # or internal: who can read site/. The pipelines publish nothing until it is stated
# organisation: Your company
# logo: logo.png
