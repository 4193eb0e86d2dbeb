site:
  out_of_date_mark: out of date
  out_of_date_title: Out of date.
  out_of_date: The data has changed since this page and its files were made, and they could not be renewed.
attention:
  out_of_date: Out of date
  not_renewed: its data has errors, so its last good documents are shown; “reldossier check” lists the errors
