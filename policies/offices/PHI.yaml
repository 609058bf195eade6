# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: PHI
name: Mount Holly NJ
spoken-name: Mount Holly
station: KPHI
policy: er
basin: atlantic
time-zone: America/New_York
states: [DE, MD, NJ, PA, AN]

headings:
  - {id: SPSPHI, type: WWUS81}
  - {id: PNSPHI, type: NOUS41}
  - {id: TMAPHI, type: SEUS41}
  - {id: EQRPHI}

transmitters:
  KHB38:
    site: Atlantic City
    counties: [034001, 034005, 034009, 034011, 034029, 073430, 073431, 073450, 073451, 073452, 073453, 073454, 073455,
      073470]
  KIH28:
    site: Philadelphia
    counties: [010003, 024015, 034005, 034007, 034011, 034015, 034019, 034021, 034025, 034033, 042017, 042029, 042045,
      042091, 042101, 073430, 073431, 073450, 073451, 073452, 073453, 073454, 073455, 073470]
  KZZ31:
    site: Hardyston
    counties: [034003, 034013, 034019, 034027, 034031, 034035, 034037, 034039, 034041, 036071, 036087, 036105, 042089,
      042095, 042103, 042127, 073450, 073451, 073452, 073453]
  WNG704:
    site: Hibernia Park
    counties: [010003, 024015, 042011, 042029, 042071, 042075, 042091, 073430]
  WXJ94:
    site: Lewes
    counties: [010001, 010005, 024011, 024045, 024047, 034009, 073430, 073431, 073453, 073454, 073455, 073470]
  WXK97:
    site: Sudlersville
    counties: [010001, 010003, 010005, 024003, 024005, 024011, 024015, 024019, 024025, 024027, 024029, 024035, 024041,
      024510, 034011, 034033, 042029, 073430, 073431, 073530, 073531, 073532, 073533, 073538, 073539, 073540, 073541]
  WXL39:
    site: Allentown
    counties: [034019, 034021, 034027, 034035, 034037, 034041, 042011, 042017, 042025, 042077, 042089, 042091, 042095,
      042103, 042107, 073430, 073431, 073450, 073451, 073452, 073453]
  WXM60:
    site: Southard
    counties: [034005, 034021, 034023, 034025, 034029, 034035, 034039, 073450, 073451, 073452, 073453, 073470]

points:
  Delaware:
    - Brandywine Delaware
    - Brandywine Shoal Light
    - Delaware City
    - Lewes
    - Reedy Point
    - Ship John Shoal
  Maryland:
    - Tolchester Beach
  New Jersey:
    - Atlantic City
    - Burlington
    - Cape May
    - Sandy Hook
    - Ship John Shoal
    - {name: Tacony-Palmyra Bridge, also: [TaconyPalmyraBrg]}
  Pennsylvania:
    - Marcus Hook
    - Newbold
    - Philadelphia
