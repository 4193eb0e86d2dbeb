$repairable
field:
  # The day up to which the records are complete. Hours are counted up to it.
  $as_of
  $date_order
  # warranty: 2 y               # if failures are only reported this long after shipment
  # commissioning_delay: 60 d   # from shipment to the start of service
  # duty: 1/3                   # if the devices run only part of the time
