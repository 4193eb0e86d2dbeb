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
      - manual/index.md
      - manual/mtbf-for-a-bid.md
      - manual/a-years-returns.md
      - manual/answering-a-tender.md
      - Inputs:
          - manual/products.md
          - manual/tables.md
          - manual/bom.md
          - manual/recognition.md
          - manual/review.md
          - manual/rates.md
      - Prediction:
          - manual/prediction.md
          - manual/models.md
          - manual/part-stress.md
          - manual/vita.md
          - manual/fides.md
          - manual/iec-61709.md
          - manual/telcordia.md
          - manual/makers-figures.md
          - manual/studies.md
      - Field and tests:
          - manual/field-data.md
          - manual/field-methods.md
          - manual/lab-tests.md
          - manual/accelerated-tests.md
      - Further analyses:
          - manual/service-life.md
          - manual/fmeda.md
          - manual/schemes.md
      - Documents and site:
          - manual/dossiers.md
          - manual/tenders.md
          - manual/site.md
          - manual/catalogue.md
      - Running it:
          - manual/commands.md
          - manual/results.md
          - manual/automation.md
          - manual/speed.md
          - manual/upgrading.md
      - manual/design.md
