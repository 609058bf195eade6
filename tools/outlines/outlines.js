// Prints the land that the map is drawn on, in the format that OutlineFile reads.
import { createRequire } from "node:module";
import { feature, mesh } from "topojson-client";

const require = createRequire(import.meta.url);
const nation = require("us-atlas/counties-10m.json");
const world = require("world-atlas/countries-10m.json");

// By FIPS number, the states and territories that have a coast, or zones of a coastal office. The others are drawn without counties.
const coastal = "01 02 06 09 10 11 12 13 15 22 23 24 25 28 33 34 36 37 41 42 44 45 48 50 51 53 54 60 66 69 72 78".split(" ");

// Foreign land would otherwise be drawn as sea. Each window is west, south, east and north.
const abroad = [
  ["Canada", [-142, 47, -120, 62]],
  ["Canada", [-142, 62, -130, 71]],
  ["Canada", [-76, 43, -63, 49]],
  ["Mexico", [-120, 29, -112, 33]],
  ["Mexico", [-102, 23, -96, 31]],
  ["Cuba", [-85, 22, -77, 24]],
  ["Bahamas", [-81, 23, -77, 28]],
  ["Dominican Rep.", [-70, 17, -68, 20]],
  ["British Virgin Is.", [-65, 18, -64, 19]],
  ["Samoa", [-173, -15, -171, -13]],
  ["Russia", [160, 53, 192, 70]],
];

// Zones that are whole islands of one county, by a test of each island's first point. One county would otherwise hold them all.
const isMonroeMainland = ([east, north]) => east < -80.8 && north > 25.1;
const islandZones = [
  ["FLZ075", "12087", isMonroeMainland],
  ["FLZ076", "12087", point => !isMonroeMainland(point) && point[0] >= -80.78],
  ["FLZ077", "12087", point => !isMonroeMainland(point) && point[0] < -80.78 && point[0] >= -81.23],
  ["FLZ078", "12087", point => !isMonroeMainland(point) && point[0] < -81.23],
];

// The atlas is older than the division of Valdez-Cordova. A line of latitude stands in for the boundary, which follows the mountains.
const divided = [
  ["002063", "02261", [-150, 59, -140, 61.25]],
  ["002066", "02261", [-150, 61.25, -140, 64]],
];

// Counties that are too small for the Census Bureau's outlines, each with its country in Natural Earth's and a window around it.
const atolls = [["060040", "American Samoa", [-172, -12, -170, -10]]];

const featuresOf = (topology, name) => feature(topology, topology.objects[name]).features.filter(each => each.geometry);
const ringsOf = ({ geometry }) => geometry.type === "Polygon" ? geometry.coordinates : geometry.coordinates.flat();
const byId = (one, other) => Number(one.id) - Number(other.id);
const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

function steps(points) {
  const rounded = points.map(point => point.map(degrees => Math.round(degrees * 1000)));
  const before = [[0, 0], ...rounded];
  const moves = rounded.map(([east, north], index) => [east - before[index][0], north - before[index][1]]);
  return moves.filter(([east, north]) => east || north).join(" ");
}

function within(ring, [west, south, east, north]) {
  // In a window that crosses the date line, longitudes run on past 180 degrees.
  const near = x => x + 360 * Math.round(((west + east) / 2 - x) / 360);
  const moved = ring.map(([x, y]) => [clamp(east > 180 ? near(x) : x, west, east), clamp(y, south, north)]);
  if (!moved.some(([x, y]) => x > west && x < east && y > south && y < north)) return [];
  const distinct = moved.filter((point, index) => `${point}` !== `${moved[index - 1]}`);
  const isOnStraightLine = (point, index) => [0, 1].some(axis => [-1, 1].every(step => distinct[index + step]?.[axis] === point[axis]));
  return distinct.filter((point, index) => !isOnStraightLine(point, index));
}

function print(kind, name, rings) {
  const drawn = rings.filter(ring => ring.length > 1);
  if (drawn.length) console.log(`${kind} ${name}: ${drawn.map(steps).join("; ")}`);
}

console.log("# Written by tools/scripts/build-outlines, from us-atlas and world-atlas. NOTICES.md gives their credit.");
console.log("format 1");
const counties = featuresOf(nation, "counties").sort(byId);
const current = counties.filter(each => !divided.some(([, county]) => county === each.id));
for (const county of current.filter(each => coastal.includes(each.id.slice(0, 2)))) print("county", `0${county.id}`, ringsOf(county));
for (const state of featuresOf(nation, "states").sort(byId).filter(each => !coastal.includes(each.id))) {
  print("state", state.properties.name, ringsOf(state));
}
for (const [index, line] of mesh(nation, nation.objects.states, (one, other) => one !== other).coordinates.entries()) {
  print("border", index + 1, [line]);
}
const countries = featuresOf(world, "countries");
for (const [name, window] of abroad) {
  print("abroad", name, ringsOf(countries.find(country => country.properties.name === name)).map(ring => within(ring, window)));
}
for (const [code, county, window] of divided) {
  print("county", code, ringsOf(counties.find(each => each.id === county)).map(ring => within(ring, window)));
}
for (const [code, name, window] of atolls) {
  print("county", code, ringsOf(countries.find(country => country.properties.name === name)).map(ring => within(ring, window)));
}
for (const [zone, county, holds] of islandZones) {
  print("zone", zone, ringsOf(counties.find(each => each.id === county)).filter(ring => holds(ring[0])));
}
