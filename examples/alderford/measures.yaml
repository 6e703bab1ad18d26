# What Alderford could do. These figures are made up too.
measures:
  - id: school-barrier
    name: Flood barrier for Riverside School
    cost: {capital: 120000}
    reduces: [{by: {dist: uniform, min: 0.6, max: 0.95}, appliesTo: {assets: [w30]}, methods: [flood]}]
  - id: riprap
    name: Riprap at Town Bridge
    cost: {capital: 150000}
    reduces: [{by: 0.8, appliesTo: {assets: ["link:w20"]}, methods: [scour]}]
