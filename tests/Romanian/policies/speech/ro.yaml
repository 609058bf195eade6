# Model-written, and not reviewed by a speaker.
format: 1
language: ro
dialect: ro

say:
  tsunami: țunami
  "{ora}:{minut}": "{ora} și {minut}"
  "{ora}:00": "{ora}"
  "{intreg},{zecimal}": "{intreg} virgulă {zecimal}"
