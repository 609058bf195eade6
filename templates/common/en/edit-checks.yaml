# The phrases that the desk looks for in a text that a forecaster has edited. Letter case and accents do not matter.
format: 1

# What names a level, and what tells listeners to act on it.
warning:
  names: [warning]
  actions: [inland, high ground, higher ground, evacuate, leave the coast, upper floor]
advisory:
  names: [advisory]
  actions: [out of the water, off the beach, off beaches, leave the water, leave the beach, away from the water, away from the beach]
watch:
  names: [watch]
  actions: [get ready, be ready, prepare, be prepared]

cancelled: [cancel, cancels, cancelled, canceled, cancellation, lifted, has ended, is over, no longer in effect, not in effect]
safe: [safe, all clear, is clear, are clear, no danger, no threat, no risk, no tsunami, no warning, no advisory, no longer under,
  no longer at risk, no longer in danger, out of danger, has passed, not affected, not included, not at risk, not in danger, not under,
  not in the warning, not in the advisory, no need to, need not, may return, can return, may go back, can go back]
test: [test, testing, drill, exercise]

# One of these, shortly before a phrase, turns it around: "do not move inland", "until they say it is safe".
negations: [not, never, "don't", "isn't", "aren't", until, unless, wait for, only local officials]
# These divide a sentence into parts that are about different places.
contrasts: [but, while, whereas, although, however]
