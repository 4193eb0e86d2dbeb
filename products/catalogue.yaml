format: 1
title: {en: Reliability catalogue, zh: 产品可靠性目录}
organisation: {en: reldossier example catalogue, zh: reldossier 示例目录}
logo: logo.svg
languages: [en, zh]
editions: [internal, customer]
