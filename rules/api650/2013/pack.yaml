pack: api650
edition: "2013"
title: API 650 of 2013. Welded tanks for oil storage, for earthquake and course thickness
extends: api650:2007

rules:
  api650.seismic.vertical_acceleration:
    like: api650.seismic.vertical_acceleration
    where: {c_v: 0.47}
    examples: [{S_DS: 1.18125, expect: 0.55519}, {A_given: 0.1, expect: 0.1}]
  api650.seismic.hoop_force:
    like: api650.seismic.hoop_force
    basis: secondary
    where: {c_h: 2.5}
    examples: [{N_h: 1000, N_i: 200, N_c: 100, A_v: 0.5, expect: 1300}]
  api650.seismic.wave_height:
    like: api650.seismic.wave_height
    basis: secondary
    where: {c_w: 0.42}
    examples: [{D: 100, A_f: 0.1, expect: 4.2}]
