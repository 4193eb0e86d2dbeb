format: 1
title: {en: Reliability catalogue, zh: 产品可靠性目录}
organisation: {en: Example catalogue, zh: 示例产品目录}
logo: logo.svg
languages: [en, zh]
editions: [internal, customer]
defaults:
  sections: []   # what customer editions add, such as [studies, schemes]
