pack: tank
edition: "1"
title: Geometry, weights and plate properties that the standards share
files: [service, materials, toughness, geometry, roof-shape, floor, bottom-shape, weights, snow, defaults, subjects]
formerly_together: [[geometry, roof-shape, weights, bottom-shape]]
