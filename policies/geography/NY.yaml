# New York. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  NYZ067: {office: OKX, counties: [036071], name: Orange}
  NYZ068: {office: OKX, counties: [036079], name: Putnam}
  NYZ069: {office: OKX, counties: [036087], name: Rockland}
  NYZ070: {office: OKX, counties: [036119], name: Northern Westchester}
  NYZ071: {office: OKX, counties: [036119], name: Southern Westchester}
  NYZ072: {office: OKX, counties: [036061], name: New York (Manhattan)}
  NYZ073: {office: OKX, counties: [036005], name: Bronx}
  NYZ074: {office: OKX, counties: [036085], name: Richmond (Staten Is.)}
  NYZ075: {office: OKX, counties: [036047], name: Kings (Brooklyn)}
  NYZ078: {office: OKX, counties: [036103], name: Northwest Suffolk}
  NYZ079: {office: OKX, counties: [036103], name: Northeast Suffolk}
  NYZ080: {office: OKX, counties: [036103], name: Southwest Suffolk}
  NYZ081: {office: OKX, counties: [036103], name: Southeast Suffolk}
  NYZ176: {office: OKX, counties: [036081], name: Northern Queens}
  NYZ177: {office: OKX, counties: [036059], name: Northern Nassau}
  NYZ178: {office: OKX, counties: [036081], name: Southern Queens}
  NYZ179: {office: OKX, counties: [036059], name: Southern Nassau}
counties:
  036005: Bronx
  036047: Kings
  036059: Nassau
  036061: New York
  036071: Orange
  036079: Putnam
  036081: Queens
  036085: Richmond
  036087: Rockland
  036103: Suffolk
  036105: Sullivan
  036119: Westchester
