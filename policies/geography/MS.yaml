# Mississippi. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  MSZ067: {office: MOB, counties: [028153], name: Wayne}
  MSZ068: {office: LIX, counties: [028157], name: Wilkinson}
  MSZ069: {office: LIX, counties: [028005], name: Amite}
  MSZ070: {office: LIX, counties: [028113], name: Pike}
  MSZ071: {office: LIX, counties: [028147], name: Walthall}
  MSZ075: {office: MOB, counties: [028111], name: Perry}
  MSZ076: {office: MOB, counties: [028041], name: Greene}
  MSZ077: {office: LIX, counties: [028109], name: Pearl River}
  MSZ078: {office: MOB, counties: [028131], name: Stone}
  MSZ079: {office: MOB, counties: [028039], name: George}
  MSZ083: {office: LIX, counties: [028045], name: Northern Hancock}
  MSZ084: {office: LIX, counties: [028047], name: Northern Harrison}
  MSZ085: {office: LIX, counties: [028059], name: Northern Jackson}
  MSZ086: {office: LIX, counties: [028045], name: Southern Hancock}
  MSZ087: {office: LIX, counties: [028047], name: Southern Harrison}
  MSZ088: {office: LIX, counties: [028059], name: Southern Jackson}
retired:
  MSZ080: {office: LIX, counties: [028045], name: Hancock}
  MSZ081: {office: LIX, counties: [028047], name: Harrison}
  MSZ082: {office: LIX, counties: [028059], name: Jackson}
counties:
  028005: Amite
  028035: Forrest
  028039: George
  028041: Greene
  028045: Hancock
  028047: Harrison
  028059: Jackson
  028067: Jones
  028073: Lamar
  028091: Marion
  028109: Pearl River
  028111: Perry
  028113: Pike
  028131: Stone
  028147: Walthall
  028153: Wayne
  028157: Wilkinson
