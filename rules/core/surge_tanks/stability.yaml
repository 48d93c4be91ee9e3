# Thoma's condition for a swing that dies away under a governor.
hydrospec: 1
position: 9020

components:
  surge_tanks:
    parameters:
      thoma_factor:
        title: Minimum factor on Thoma's area
        symbol: F_Th
        value: 1
        source: {basis: customary}
      damping_factor:
        title: Usual factor on Thoma's area
        symbol: F_d
        value: 1.5
        source: {basis: customary}

    quantities:
      loss_coefficient:
        title: Loss coefficient of the tunnel
        symbol: α
        unit: s2/m
        formula: tunnel_loss / tunnel_velocity^2
      thoma_area:
        title: Thoma's area at the normal head
        symbol: A_Th
        unit: m2
        formula: tunnel_length * tunnel_area / (2 * g * loss_coefficient * (plant.gross_head - tunnel_loss))
        valid: 3 * tunnel_loss < plant.gross_head
        source: {basis: customary}
      least_head:
        title: Gross head at the lowest reservoir level
        symbol: H_min
        unit: m
        cases:
          - {when: after_turbines, formula: plant.gross_head - (highest_reservoir_level - plant.tailwater_level)}
          - {formula: plant.gross_head - (plant.headwater_level - lowest_reservoir_level)}
      least_area:
        title: Thoma's area at the lowest head
        symbol: A_min
        unit: m2
        formula: tunnel_length * tunnel_area / (2 * g * loss_coefficient * (least_head - tunnel_loss))
        valid: 3 * tunnel_loss < least_head
        note: If the tunnel loses a third of the head or more, no area is stable.
        source: {basis: customary}
      required_area:
        title: Minimum area for stability
        symbol: A_req
        unit: m2
        formula: thoma_factor * least_area
      smooth_area:
        title: Minimum area for stability with the least friction
        symbol: A_req,s
        unit: m2
        formula: required_area * tunnel_loss * (least_head - tunnel_loss) / (least_loss * (least_head - least_loss))
      stability_in_doubt:
        title: The true least friction might keep the tank stable
        formula: known(smooth_area) and area >= required_area and not friction_range_stated
      recommended_area:
        title: Area for good damping
        symbol: A_rec
        unit: m2
        formula: damping_factor * thoma_area

    rules:
      surge-tank.thoma-area:
        title: Stability of the surge tank at the normal head
        finding: The surge tank does not meet Thoma's criterion at the normal head
        level: requirement
        check: 3 * tunnel_loss < plant.gross_head and area >= thoma_factor * thoma_area
        why: >-
          This needs no levels. A tank that is smaller than Thoma's area at the normal head is unstable at any
          drawdown. Passing it does not show that the tank is stable at the lowest head.
        advice: Enlarge the tank.
        source: {basis: customary}
        tags: [transients, stability]
        examples:
          - given: &normal
              {area: 51 m2, tunnel_length: 10 km, tunnel_area: 19.62 m2, tunnel_velocity: 3 m/s, tunnel_loss: 9 m,
               plant.gross_head: 209 m}
            expect: pass
            values: {thoma_area: 50.0 m2}
          - {given: {<<: *normal, area: 49 m2}, expect: fail}
          - {given: {<<: *normal, area: 600 m2, plant.gross_head: 27.5 m}, expect: pass}
          - title: The tunnel loses a third of the head
            given: {<<: *normal, area: 600 m2, plant.gross_head: 26.5 m}
            expect: fail

      surge-tank.stability:
        title: Stability of the surge tank at the lowest head
        finding: The surge tank is too small to be stable at the lowest head
        level: requirement
        check: area >= required_area
        why: >-
          A governor that holds the power steady draws more water as the level falls. In a tank smaller than
          Thoma's area this feeds the swing faster than friction damps it. An orifice does not help small swings.
        advice: Enlarge the tank.
        source: {basis: customary}
        tags: [transients, stability]
        examples:
          - given: {area: 64 m2, tunnel_length: 10 km, tunnel_area: 19.62 m2, tunnel_velocity: 3 m/s,
                    tunnel_loss: 9 m, plant.gross_head: 200 m, plant.headwater_level: 1400 m,
                    lowest_reservoir_level: 1369 m}
            expect: pass
            values: {least_area: 62.5 m2}
          - given: {area: 61 m2, tunnel_length: 10 km, tunnel_area: 19.62 m2, tunnel_velocity: 3 m/s,
                    tunnel_loss: 9 m, least_head: 169 m}
            expect: fail

      surge-tank.smooth-stability:
        title: Stability of the surge tank with the lowest friction
        finding: The surge tank is too small to be stable with the lowest friction
        level: requirement
        check: area >= smooth_area or stability_in_doubt
        why: >-
          Only friction damps a small swing, and a new, clean tunnel has less than the one that the head loss is
          worked for.
        advice: Enlarge the tank, or give the least friction factor of each reach.
        source: {basis: customary}
        tags: [transients, stability]
        examples:
          - given: &smooth
              {area: 77 m2, required_area: 62.5 m2, tunnel_loss: 9 m, least_loss: 7.3 m, least_head: 169 m,
               friction_range_stated: true}
            expect: pass
            values: {smooth_area: 76.2 m2}
          - {given: {<<: *smooth, area: 75 m2}, expect: fail}

      surge-tank.damping:
        title: Margin over Thoma's area
        finding: The surge tank has too little margin over Thoma's area
        level: recommendation
        check: area >= recommended_area
        why: Near Thoma's area the swing dies away very slowly, and a smoother tunnel than expected makes it grow.
        advice: Enlarge the tank, or show by a governing study that the plant is stable on its grid.
        source: {basis: customary}
        tags: [transients, stability]
        examples:
          - given: {area: 77 m2, tunnel_length: 10 km, tunnel_area: 19.62 m2, tunnel_velocity: 3 m/s,
                    tunnel_loss: 9 m, plant.gross_head: 209 m}
            expect: pass
            values: {thoma_area: 50.0 m2}
          - {given: {area: 73 m2, thoma_area: 50 m2}, expect: advisory}
