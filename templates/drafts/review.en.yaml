guess_range:
  open:
    one: One decision on the parts is still open.
    other: "{count} decisions on the parts are still open."
  intro: The table shows how far the answers can move the prediction.
  no_spread: None of the plausible answers changes the predicted failure rate.
  open_ended: Parts without a failure rate are in none of the figures, so the range is open-ended, and the true failure rate may be higher by any amount.
  partly_tried:
    one: One guessed part may be of a type for which no rate is available, so it may move the figure further.
    other: "{count} guessed parts may be of types for which no rate is available, so they may move the figure further."
  table: How far the guesses can move the prediction
  case: Case
  least: Every guess at its lowest plausible rate
  present: As predicted
  most: Every guess at its highest plausible rate
  method: Each guessed part was rated again, by the same method, as each of the types that it may plausibly be. The two ends take all guesses at their extremes at once. They are not a confidence interval, and do not cover the uncertainty of the failure rates themselves.
  marks: A part that may be marked as not fitted is left out at the lowest rate, and counted otherwise.
  by_type: As the list is long, one part of each type was rated again, and the others were taken to change in the same ratio.
parts:
  overrule: The command reldossier review, or a rule in product.yaml, confirms or changes each of them.
