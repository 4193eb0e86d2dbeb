format: 1
title: {en: Reliability catalogue, zh: 产品可靠性目录}
languages: [en, zh]
editions: [internal, customer]
