title: The results that are shown first

headlines:
  fill_height: {title: Safe fill height for the shell, rule: api653.safe_fill_height}
  remaining_life: {title: Least remaining life at the level given, rule: api653.part.life, pick: smallest}
  next_due: {title: Next inspection due, rule: api653.due.next}
  next_interval: {title: Time to it from this inspection, rule: api653.due.next_interval}
  external_due: {title: External inspection due, rule: api653.due.external}
  ultrasonic_due: {title: Ultrasonic inspection due, rule: api653.due.ultrasonic}
  internal_due: {title: Internal inspection due, rule: api653.due.internal}
