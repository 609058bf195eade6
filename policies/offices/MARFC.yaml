format: 1
id: MARFC
name: Middle Atlantic River Forecast Center
station: KRHA
role: river-forecast-center
policy: er
basin: atlantic
time-zone: America/New_York
