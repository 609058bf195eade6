# What a forecaster adds to statements. Leave out any part that you do not have.
format: 1
name: Duty forecaster
impacts:
  - Harbor staff report strong currents at the marina entrance.
tides:
  - Golden Gate, high tide of 5.1 feet at 11:42 AM.
links:
  - https://www.weather.gov/mtr
