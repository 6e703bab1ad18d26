# Two bridges over a river, with markup wherever a user can write text.
#
#   nw ---------- ne
#   | mill-bridge | east-bridge
#   sw ---------- se
format: 1
name: Two bridges <img src=x onerror=alert(1)>
network:
  nodes:
    - {id: nw, lon: -30.02, lat: 45.01}
    - {id: ne, lon: -30.00, lat: 45.01}
    - {id: sw, lon: -30.02, lat: 45.00}
    - {id: se, lon: -30.00, lat: 45.00}
  links:
    - {id: mill-bridge, name: Mill Bridge, from: nw, to: sw, minutes: 2, kind: bridge}
    - {id: east-bridge, name: "=East Bridge", from: ne, to: se, minutes: 2}
    - {id: north-bank, from: nw, to: ne, minutes: 3}
    - {id: south-bank, from: sw, to: se, minutes: 3}
journeys: [{id: crossing, name: <img src=x onerror=alert(1)>, from: nw, to: sw, trips: 1000}]
assetTypes: [{id: bridge, damage: {cost: 1000000}}]
assets:
  - id: depot
    name: <img src=x onerror=alert(1)>
    location: {lon: -30.01, lat: 45.005}
    susceptibility: {flood: 0.1}
    damage: {cost: 2000000}
threats: [{id: flood, name: Flood, frequency: 0.1}]
policies: [{id: cordon, hops: 1}]
measures: [{id: wall, name: <img src=x onerror=alert(1)>, cost: {annual: 10000}, reduces: [{by: 0.5}]}]
