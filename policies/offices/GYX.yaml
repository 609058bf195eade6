# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: GYX
name: Gray ME
spoken-name: Gray
station: KGYX
policy: er
basin: atlantic
time-zone: America/New_York
states: [ME, NH, AN]

headings:
  - {id: SPSGYX, type: WWUS81}
  - {id: PNSGYX, type: NOUS41}
  - {id: TMAGYX, type: SEUS41}
  - {id: EQRGYX}

transmitters:
  KDO95:
    site: Falmouth
    counties: [023001, 023005, 023023, 023031, 073153, 073154, 073170]
  KZZ40:
    site: Deerfield
    counties: [023031, 025009, 025017, 025027, 033001, 033003, 033005, 033011, 033013, 033015, 033017, 073154, 073170]
  KZZ41:
    site: Mt. Washington
    counties: [023005, 023007, 023017, 023025, 023031, 033001, 033003, 033007, 033009, 033013, 033015, 033017, 050005,
      050009, 050017]
  WNG544:
    site: Clarksville
    counties: [033007, 050009]
  WNG545:
    site: Holderness
    counties: [033001, 033003, 033009, 033013, 033019, 050017, 050027]
  WNG546:
    site: Hanover
    counties: [033001, 033003, 033009, 033013, 033019, 050017, 050027]
  WNG547:
    site: Sugarloaf Mtn
    counties: [023001, 023007, 023011, 023017, 023019, 023021, 023025, 023027]
  WNG575:
    site: Pack Monadnock
    counties: [025009, 025017, 025027, 033005, 033011, 033013, 033015, 033019, 050025]
  WSM60:
    site: Dresden
    counties: [023001, 023011, 023013, 023015, 023023, 023027, 073150, 073152, 073170]
  WXJ40:
    site: Concord
    counties: [033001, 033003, 033011, 033013, 033015, 033017, 033019]

points:
  Maine:
    - Portland
    - Wells
  New Hampshire:
    - Fort Point
