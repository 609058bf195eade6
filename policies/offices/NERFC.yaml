format: 1
id: NERFC
name: Northeast River Forecast Center
station: KTAR
role: river-forecast-center
policy: er
basin: atlantic
time-zone: America/New_York
