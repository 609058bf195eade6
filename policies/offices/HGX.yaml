# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: HGX
name: Houston/Galveston TX
spoken-name: Houston Galveston
station: KHGX
policy: sr-conus
basin: atlantic
time-zone: America/Chicago
states: [TX, GM]

headings:
  - {id: SPSHGX, type: WWUS84}
  - {id: PNSHGX, type: NOUS44}
  - {id: TMAHGX, type: SEUS44}
  - {id: EQRHGX}

transmitters:
  KGG68:
    site: Tomball
    counties: [048039, 048071, 048157, 048167, 048201, 048291, 048339, 048473, 077335, 077355, 077375]
  KHB40:
    site: Galveston
    counties: [048039, 048071, 048157, 048167, 048201, 077335, 077355, 077375, 077470]
  KJY78:
    site: New Taiton
    counties: [048015, 048089, 048157, 048239, 048285, 048321, 048481]
  KXI55:
    site: Onalaska
    counties: [048225, 048339, 048373, 048407, 048455, 048471]
  WWG40:
    site: Bay City
    counties: [048039, 048157, 048321, 048481, 077330, 077350, 077370]
  WXK30:
    site: Bryan
    counties: [048015, 048041, 048051, 048185, 048289, 048313, 048331, 048395, 048471, 048473, 048477]
  WZ2572:
    site: Richmond
    counties: [048157]

points:
  Texas:
    - Eagle Point
    - Freeport
    - Galveston
    - Galveston Bay
    - Galveston Bay Entrance
    - Galveston Pier
    - Galveston Pleasure Pier
    - Morgans Point
