# What the design appendix sets out.
hydrospec: 1
position: 90120

components:
  powerhouse:
    appendix:
      purpose: This section checks that the powerhouse is safe from flooding and has room for its units.
      topics:
        flood:
          title: Flood protection
          method: The floor, or a wall around it, must stand above the river in its design flood.
          steps: [freeboard]
          results: [freeboard]
          conclusion: The freeboard against the flood level of {flood_level} is {freeboard}.
        room:
          title: Size
          method: The minimum size is that of the turbine casings at their spacing, without an erection bay.
          results: [least_length, least_width]
