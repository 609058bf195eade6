# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: BOX
name: Taunton MA
spoken-name: Taunton
station: KBOX
policy: er
basin: atlantic
time-zone: America/New_York
states: [CT, MA, NH, RI, AN]

headings:
  - {id: SPSBOX, type: WWUS81}
  - {id: PNSBOX, type: NOUS41}
  - {id: TMABOX, type: SEUS41}
  - {id: EQRBOX}

transmitters:
  KEC73:
    site: Bourne/Hyannis
    counties: [025001, 025005, 025007, 025019, 025023, 073231, 073232, 073233, 073234, 073250, 073251, 073254, 073255,
      073256, 073271, 073272]
  KHB35:
    site: Boston
    counties: [025005, 025009, 025017, 025021, 025023, 025025, 073230, 073231, 073250, 073251, 073270, 073271]
  WNG574:
    site: Gloucester Marine
    counties: [025009, 073230, 073231, 073250, 073251, 073254, 073270]
  WXJ39:
    site: Providence
    counties: [025005, 044001, 044003, 044005, 044007, 044009, 073233, 073234, 073235, 073236, 073237, 073255, 073256,
      073273]
  WXJ41:
    site: Hartford
    counties: [009003, 009005, 009007, 009009, 009011, 009013, 009015, 025011, 025013, 025015, 025027]
  WXL93:
    site: Worcester
    counties: [009013, 009015, 025011, 025013, 025015, 025017, 025021, 025027, 033005, 033011, 044007, 073230]

points:
  Massachusetts:
    - Boston
    - Fall River
    - Nantucket
    - Nantucket Island
    - Woods Hole
  Rhode Island:
    - Conimicut Light
    - Newport
    - Providence
    - Prudence Island
    - Quonset Point
