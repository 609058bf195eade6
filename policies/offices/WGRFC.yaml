format: 1
id: WGRFC
name: West Gulf River Forecast Center
station: KFWR
role: river-forecast-center
policy: sr-conus
basin: atlantic
time-zone: America/Chicago
