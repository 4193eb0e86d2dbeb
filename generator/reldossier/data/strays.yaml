# Names of files under products/, as patterns in any case. One that looks like input and is not read gets a warning.
input:
  - '.*\.(csv|tsv|xls[xmb]?|ods|et|numbers|bom|ya?ml)'
  - '.*\.(csv|tsv|xls[xmb]?|ods|ya?ml|md)\.txt'
  - '(bom|fleet|events?|returns|rma|shipments|product|notes?)([^a-z].*)?'
  - '.*(bom|parts?[ _-]?list|物料|清单|返修|缺陷|发货).*\.(txt|xml|html?|md|json)'
no_input:
  - '.*\.(png|jpe?g|gif|svg|webp|bak|orig|tmp|swp|py|sh|bat|ps1)'
  - '.*~'
  - 'product[^a-z].*\.(pdf|docx?|pptx?)'
