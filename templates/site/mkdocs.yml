# `reldossier build` writes docs/catalogue/ and then runs MkDocs on this file.
# The title, logo, colour and languages are set in products/catalogue.yaml.
site_name: reldossier-catalogue
site_url: !ENV SITE_URL  # set by the pipelines; the page for a wrong address needs it
use_directory_urls: false  # so that the site also opens from disk

theme:
  name: material
  custom_dir: docs/catalogue/.theme
  font: false  # web fonts would be fetched from outside
  features: [search.highlight]
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      toggle: {icon: material/weather-night, name: "☾"}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      toggle: {icon: material/weather-sunny, name: "☀"}

extra:
  generator: false
  polyfills: ["catalogue/catalogue.search.js#iframe-worker"]  # in place of one that `offline` would fetch
extra_css: [catalogue/catalogue.css]
extra_javascript: [catalogue/catalogue.js]

plugins:
  - search:
      lang: en
      separator: '[\s\u200b\-]'
      pipeline: [stopWordFilter]
  - offline  # search from disk

markdown_extensions:
  - attr_list
  - tables
  - pymdownx.snippets: {base_path: [docs], check_paths: true}

exclude_docs: "*.inc"
not_in_nav: /catalogue/
nav:
  - Catalogue: index.md
  - Manual:
      - catalogue/manual/index.md
      - catalogue/manual/mtbf-for-a-bid.md
      - catalogue/manual/a-years-returns.md
      - catalogue/manual/answering-a-tender.md
      - Inputs:
          - catalogue/manual/products.md
          - catalogue/manual/tables.md
          - catalogue/manual/bom.md
          - catalogue/manual/recognition.md
          - catalogue/manual/review.md
          - catalogue/manual/rates.md
      - Prediction:
          - catalogue/manual/prediction.md
          - catalogue/manual/models.md
          - catalogue/manual/part-stress.md
          - catalogue/manual/vita.md
          - catalogue/manual/fides.md
          - catalogue/manual/iec-61709.md
          - catalogue/manual/telcordia.md
          - catalogue/manual/makers-figures.md
          - catalogue/manual/studies.md
      - Field and tests:
          - catalogue/manual/field-data.md
          - catalogue/manual/field-methods.md
          - catalogue/manual/lab-tests.md
          - catalogue/manual/accelerated-tests.md
      - Further analyses:
          - catalogue/manual/service-life.md
          - catalogue/manual/fmeda.md
          - catalogue/manual/schemes.md
      - Documents and site:
          - catalogue/manual/dossiers.md
          - catalogue/manual/tenders.md
          - catalogue/manual/site.md
          - catalogue/manual/catalogue.md
      - Running it:
          - catalogue/manual/commands.md
          - catalogue/manual/results.md
          - catalogue/manual/automation.md
          - catalogue/manual/speed.md
          - catalogue/manual/upgrading.md
      - catalogue/manual/design.md
