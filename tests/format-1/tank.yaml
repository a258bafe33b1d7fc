format: 1
tank: T-1
project: {client: Example, revision: A, date: 2026-03-01}
codes: [kept:1]
diameter: 10 m
contents: {specific_gravity: 1, level: 6 m}
shell: {material: A36, courses: [{height: 4 m, thickness: 8 mm}, {height: 3 m, thickness: 5 mm}]}
stated: {kept.volume: 400 m3}
waivers: [{rule: kept.plate, at: course 2, reason: Accepted, approved_by: The owner}]
