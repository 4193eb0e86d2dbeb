# Before the first run:
# 1. Set the CI/CD variable RELDOSSIER_SOURCE to what pip should install: git+https://…/reldossier.git@TAG,
#    or the path of a wheel in this repository. Merge requests cannot see a protected variable.
# 2. State in products/catalogue.yaml who can read the site: `site: public`, or `site: internal`. Pages is open
#    to everyone unless the server has access control and the project limits Pages to its members.
default:
  image: python:PYTHON_OF_THE_PINS-bookworm
  before_script:
    - apt-get update
    - apt-get install -y --no-install-recommends git-lfs
    - git lfs install --skip-repo
    - pip install -c ci/constraints.txt "${RELDOSSIER_SOURCE:?is not set; see the top of .gitlab-ci.yml}"

variables:
  GIT_DEPTH: "0"  # a dossier's revision is the last commit that touched its inputs

review:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  script:
    - reldossier check  # --strict would also fail on a warning, or a claim that is not met
    - reldossier diff "$CI_MERGE_REQUEST_DIFF_BASE_SHA" HEAD > changes.md
    - cat changes.md
  artifacts:
    expose_as: Changes to the figures
    paths: [changes.md]

pages:
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  resource_group: pages
  cache:  # it also holds the last good dossier of a product with errors
    key: reldossier
    paths: [.reldossier/cache]
    when: always
  script:
    - apt-get install -y --no-install-recommends libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-noto-cjk
    - export SITE_URL="$CI_PAGES_URL"
    - rm -f site/index.html build-failed
    - reldossier build --publish --keep-going || touch build-failed  # --publish refuses until `site` is stated
    - test -f site/index.html
    - mv -T site public  # fails, rather than publish it, if the repository has a folder of that name
  artifacts:
    paths: [public, build-failed]

# A job of its own, because GitLab publishes nothing from a job that fails.
errors:
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  needs: [pages]
  before_script: []
  script:
    - test ! -e build-failed  # the log of `pages` has the errors
