languages: [en, zh]
editions: [internal, customer]
