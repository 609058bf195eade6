format: 1
id: WRROC
name: Western Region Operations Center
role: operations-center
policy: wr
basin: pacific
time-zone: America/Denver
