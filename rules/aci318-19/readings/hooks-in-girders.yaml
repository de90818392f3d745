clause: hooks-in-girders
title: Side cover of hooks in a girder
kind: definition
summary: A girder runs on across the beam, so a hook in it has no side face near, unless the beam meets the girder's end.
for: termination
where: in_girder and ends_in != 'straight' and bar.hook.side_cover >= inf
assumes: the girder at {the_support} runs on past both sides of the beam (if it ends there, give its side_cover)
examples:
  - {name: no side face is near, given: &hook {in_girder: true, ends_in: hook, bar.hook.side_cover: inf}, expect: {assumes: true}}
  - {name: at the girder's end, given: {<<: *hook, bar.hook.side_cover: 50}, expect: {assumes: false}}
  - {name: a straight bar, given: {<<: *hook, ends_in: straight}, expect: {assumes: false}}
  - {name: in a column, given: {<<: *hook, in_girder: false}, expect: {assumes: false}}
