title: Reliability catalogue
languages: [en, zh]
editions: [internal, customer]
organisation: Example Relays
