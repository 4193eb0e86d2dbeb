# yaml-language-server: $schema=../schemas/catalogue.schema.json
title: Reliability catalogue
languages: [en]        # [en, zh] gives every page and PDF in both
editions: [internal]   # [internal, customer] adds PDFs that name no parts, sites or serials
# organisation: Your company
# logo: logo.png
