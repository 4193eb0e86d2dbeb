# Before the first run:
# 1. Set the Actions variable RELDOSSIER_SOURCE (or a secret of that name, if it holds a token) to what pip
#    should install: git+https://…/reldossier.git@TAG, or the path of a wheel in this repository.
# 2. State in products/catalogue.yaml who can read the site: `site: public`, or `site: internal`. Pages is open
#    to everyone, even from a private repository, unless you have Enterprise Cloud and have made it private.
# 3. Under Settings > Pages, choose GitHub Actions as the source.
name: Catalogue

on:
  pull_request:
  push:
    branches: ["**"]  # `publish` picks the default branch, whatever its name
  workflow_dispatch:

permissions:
  contents: read

env:
  RELDOSSIER_SOURCE: ${{ secrets.RELDOSSIER_SOURCE || vars.RELDOSSIER_SOURCE }}

jobs:
  review:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v6
        with: {fetch-depth: 0, lfs: true}
      - uses: actions/setup-python@v6
        with: {python-version: "PYTHON_OF_THE_PINS"}
      - name: Install reldossier
        run: pip install -c ci/constraints.txt "${RELDOSSIER_SOURCE:?is not set; see the top of this workflow}"
      - name: Check  # --strict would also fail on a warning, or a claim that is not met
        run: reldossier check
      - name: Explain the change  # HEAD is the trial merge, and HEAD^ the branch that it goes into
        run: reldossier diff HEAD^ HEAD >> "$GITHUB_STEP_SUMMARY"

  publish:
    if: github.event_name != 'pull_request' && github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-24.04
    concurrency: pages
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v6
        with: {fetch-depth: 0, lfs: true}  # a dossier's revision is the last commit that touched its inputs
      - uses: actions/setup-python@v6
        with: {python-version: "PYTHON_OF_THE_PINS"}
      - name: Install Pango and fonts
        run: |
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-noto-cjk
      - name: Install reldossier
        run: pip install -c ci/constraints.txt "${RELDOSSIER_SOURCE:?is not set; see the top of this workflow}"
      - uses: actions/cache/restore@v5  # it also holds the last good dossier of a product with errors
        with:
          path: .reldossier/cache
          key: reldossier-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: reldossier-
      - id: pages
        uses: actions/configure-pages@v6
      - name: Build  # --publish refuses until `site` is stated; errors in single products fail the last step
        run: |
          rm -f site/index.html build-failed
          reldossier build --publish --keep-going || touch build-failed
          test -f site/index.html
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
      - uses: actions/cache/save@v5
        if: always()
        with:
          path: .reldossier/cache
          key: reldossier-${{ github.run_id }}-${{ github.run_attempt }}
      - uses: actions/upload-pages-artifact@v5
        with: {path: site}
      - id: deployment
        uses: actions/deploy-pages@v5
      - name: Fail if the build went past errors
        run: test ! -e build-failed
