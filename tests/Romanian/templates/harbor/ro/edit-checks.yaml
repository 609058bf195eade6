format: 1
warning: {names: [alarmă], actions: [teren înalt, în interior, evacuați]}
advisory: {names: [avertisment, avertismentul], actions: [ieșiți din apă, părăsiți plaja]}
watch: {names: [prealertă], actions: [pregătiți-vă]}
cancelled: [anulat, anulată, s-a încheiat]
safe: [în siguranță, niciun pericol, pericolul a trecut, vă puteți întoarce]
test: [test, exercițiu]
negations: [nu, niciodată, până când]
contrasts: [dar, însă, deși]
