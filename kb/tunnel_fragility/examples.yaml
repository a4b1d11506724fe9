# Each chance is Phi(ln(intensity / median) / beta), worked out apart from the engine.
basis: {en: "Yang and Kwak (2023), Table 4", ko: "양승훈·곽동엽 (2023), Table 4"}

examples:
  bored_soil_at_10m:
    title: {en: "Soil at 10 m, 0.3 g", ko: "토층 10 m, 0.3 g"}
    set: {pga: 0.3, in_rock: 0, depth: 10}
    tolerance: 0.001%
    expect:
      bored_tunnel.exceed.minor: 0.452954
      bored_tunnel.exceed.moderate: 0.182458
      bored_tunnel.exceed.extensive: 0.0547021
  bored_soil_at_20m:
    title: {en: "Soil at 20 m, 0.3 g", ko: "토층 20 m, 0.3 g"}
    set: {pga: 0.3, in_rock: 0, depth: 20}
    tolerance: 0.001%
    expect:
      bored_tunnel.exceed.minor: 0.380779
      bored_tunnel.exceed.moderate: 0.122333
      bored_tunnel.exceed.extensive: 0.026153
  bored_soil_at_30m:
    title: {en: "Soil at 30 m, 0.3 g", ko: "토층 30 m, 0.3 g"}
    set: {pga: 0.3, in_rock: 0, depth: 30}
    tolerance: 0.001%
    expect:
      bored_tunnel.exceed.minor: 0.165674
      bored_tunnel.exceed.moderate: 0.0364919
      bored_tunnel.exceed.extensive: 0.00559001
  bored_rock_at_80m:
    title: {en: "Rock at 80 m, 0.3 g", ko: "암반 80 m, 0.3 g"}
    set: {pga: 0.3, in_rock: 1, depth: 80}
    tolerance: 0.001%
    expect:
      bored_tunnel.exceed.minor: 0.0933438
      bored_tunnel.exceed.moderate: 0.0298123
  bored_rock_at_200m:
    title: {en: "Rock at 200 m, 0.3 g", ko: "암반 200 m, 0.3 g"}
    set: {pga: 0.3, in_rock: 1, depth: 200}
    tolerance: 0.001%
    expect:
      bored_tunnel.exceed.minor: 0.0567501
      bored_tunnel.exceed.moderate: 0.00512072
  bored_rock_at_300m:
    title: {en: "Rock at 300 m, 0.3 g", ko: "암반 300 m, 0.3 g"}
    set: {pga: 0.3, in_rock: 1, depth: 300}
    tolerance: 0.001%
    expect:
      bored_tunnel.exceed.minor: 0.0044768
      bored_tunnel.exceed.moderate: 0.00110174
  bored_rock_at_400m:
    title: {en: "Rock at 400 m, 0.3 g", ko: "암반 400 m, 0.3 g"}
    set: {pga: 0.3, in_rock: 1, depth: 400}
    tolerance: 0.001%
    expect:
      bored_tunnel.exceed.minor: 0.00211784
      bored_tunnel.exceed.moderate: 0.000409343
  bored_groups_at_any_depth:
    title: {en: "Groups 1, 3 and 5 at 0.3 g", ko: "그룹 1, 3, 5, 0.3 g"}
    set: {pga: 0.3}
    tolerance: 0.001%
    expect:
      bored_any_ground.exceed.minor: 0.112704
      bored_any_ground.exceed.moderate: 0.0200023
      bored_soil_any_depth.exceed.minor: 0.23057
      bored_soil_any_depth.exceed.moderate: 0.0379319
      bored_soil_any_depth.exceed.extensive: 0.00329939
      bored_rock_any_depth.exceed.minor: 0.0305086
      bored_rock_any_depth.exceed.moderate: 0.00317536
  bored_soil_downtime:
    title: {en: "Days of closure in shallow soil at 0.3 g", ko: "얕은 토층의 0.3 g 운행중단 일수"}
    basis: {en: "Yang and Kwak (2023), Tables 3 and 4", ko: "양승훈·곽동엽 (2023), Table 3, 4"}
    set: {pga: 0.3, in_rock: 0, depth: 8}
    tolerance: 0.001%
    expect:
      bored_tunnel.expected.downtime: 2.6706
  lining_index_on_a_limit:
    title: {en: "An index on the upper limit of the mildest state", ko: "가장 가벼운 손상 상태의 상한에 있는 손상 지수"}
    basis: {en: "Yang and Kwak (2023), Tables 1 and 2", ko: "양승훈·곽동엽 (2023), Table 1, 2"}
    set: {lining_moment_ratio: 1.5, lining_hinge_count: 3}
    tolerance: 0
    expect:
      lining_by_moment.state.minor: 1
      lining_by_hinges.state.minor_or_moderate: 1
  lining_index_extensive:
    title: {en: "An index in the extensive state", ko: "심각한 손상에 해당하는 손상 지수"}
    basis: {en: "Yang and Kwak (2023), Tables 1 and 2", ko: "양승훈·곽동엽 (2023), Table 1, 2"}
    set: {lining_moment_ratio: 2.6, lining_hinge_count: 4}
    tolerance: 0
    expect:
      lining_by_moment.state.extensive: 1
      lining_by_hinges.state.extensive: 1
  hazus_tunnels:
    title: {en: "The Hazus curves at 0.3 g and 12 in", ko: "0.3 g와 12 in에서의 Hazus 곡선"}
    basis: Hazus 5.1
    set: {pga: 0.3, ground_deformation: 0.3048}
    tolerance: 0.001%
    expect:
      hazus_bored_tunnel.exceed.minor: 0.123995
      hazus_bored_tunnel.exceed.moderate: 0.0510544
      hazus_cut_and_cover.exceed.minor: 0.19728
      hazus_cut_and_cover.exceed.moderate: 0.078951
      hazus_ground_failure.exceed.minor: 0.838964
      hazus_ground_failure.exceed.moderate: 0.5
      hazus_ground_failure.exceed.extensive: 0.000643471
  hazus_curves_crossed:
    title: {en: "Beyond 68 in, where two Hazus curves have crossed", ko: "두 Hazus 곡선이 교차한 68 in 이후"}
    basis: Hazus 5.1
    set: {ground_deformation: 2}
    tolerance: 0
    expect:
      hazus_ground_failure.state.minor: 0
