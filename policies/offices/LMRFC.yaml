format: 1
id: LMRFC
name: Lower Mississippi River Forecast Center
station: KORN
role: river-forecast-center
policy: sr-conus
basin: atlantic
time-zone: America/Chicago
