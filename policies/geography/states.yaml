# States, territories, provinces and seas, with their two digits in a SAME code. Source: 47 CFR 11.31(f).
# 'added' marks a state that the first releases had no file for, so that an office's own older file may hold only its own zones.
format: 1
states:
  AL: {name: Alabama, same: 01}
  AK: {name: Alaska, same: 02, added: later}
  AZ: {name: Arizona, same: 04}
  AR: {name: Arkansas, same: 05}
  CA: {name: California, same: 06}
  CO: {name: Colorado, same: 08}
  CT: {name: Connecticut, same: 09}
  DE: {name: Delaware, same: 10}
  DC: {name: District of Columbia, same: 11}
  FL: {name: Florida, same: 12}
  GA: {name: Georgia, same: 13}
  HI: {name: Hawaii, same: 15, added: later}
  ID: {name: Idaho, same: 16}
  IL: {name: Illinois, same: 17}
  IN: {name: Indiana, same: 18}
  IA: {name: Iowa, same: 19}
  KS: {name: Kansas, same: 20}
  KY: {name: Kentucky, same: 21}
  LA: {name: Louisiana, same: 22}
  ME: {name: Maine, same: 23}
  MD: {name: Maryland, same: 24}
  MA: {name: Massachusetts, same: 25}
  MI: {name: Michigan, same: 26}
  MN: {name: Minnesota, same: 27}
  MS: {name: Mississippi, same: 28}
  MO: {name: Missouri, same: 29}
  MT: {name: Montana, same: 30}
  NE: {name: Nebraska, same: 31}
  NV: {name: Nevada, same: 32}
  NH: {name: New Hampshire, same: 33}
  NJ: {name: New Jersey, same: 34}
  NM: {name: New Mexico, same: 35}
  NY: {name: New York, same: 36}
  NC: {name: North Carolina, same: 37}
  ND: {name: North Dakota, same: 38}
  OH: {name: Ohio, same: 39}
  OK: {name: Oklahoma, same: 40}
  OR: {name: Oregon, same: 41}
  PA: {name: Pennsylvania, same: 42}
  RI: {name: Rhode Island, same: 44}
  SC: {name: South Carolina, same: 45}
  SD: {name: South Dakota, same: 46}
  TN: {name: Tennessee, same: 47}
  TX: {name: Texas, same: 48}
  UT: {name: Utah, same: 49}
  VT: {name: Vermont, same: 50}
  VA: {name: Virginia, same: 51}
  WA: {name: Washington, same: 53}
  WV: {name: West Virginia, same: 54}
  WI: {name: Wisconsin, same: 55}
  WY: {name: Wyoming, same: 56}
  AS: {name: American Samoa, same: 60, added: later}
  GU: {name: Guam, same: 66, added: later}
  MP: {name: Northern Mariana Islands, same: 69, added: later}
  PR: {name: Puerto Rico, same: 72}
  VI: {name: U.S. Virgin Islands, same: 78}
  BC: {name: British Columbia}
  NB: {name: New Brunswick}
  NL: {name: Newfoundland and Labrador}
  NS: {name: Nova Scotia}
  PE: {name: Prince Edward Island}
  QC: {name: Quebec}
  PZ: {sea: Pacific coastal waters, same: 57}
  PK: {sea: Alaskan coastal waters, same: 58}
  PH: {sea: Hawaiian coastal waters, same: 59}
  AN: {sea: Atlantic waters north of Currituck Beach Light, same: 73}
  AM: {sea: Atlantic and Caribbean waters south of Currituck Beach Light, same: 75}
  GM: {sea: Gulf waters, same: 77}
