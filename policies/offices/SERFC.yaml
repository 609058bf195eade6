format: 1
id: SERFC
name: Southeast River Forecast Center
station: KALR
role: river-forecast-center
policy: sr-conus
basin: atlantic
time-zone: America/New_York
