# This tunnel's own sources and accidents. The packs add the ground conditions, collapse, inrush and deformation.
basis: {en: "assumed: invented for this example", ko: "가정: 예제용 가상 자료"}

sources:
  town: {title: {en: The town, ko: 도심 여건}}
  buried_services:
    title: {en: Old sewers and water mains, ko: 노후 상하수관}
    parent: town
    leads_to: [third_party_damage]
  sensitive_buildings:
    title: {en: Masonry buildings and the metro, ko: 조적조 건물과 지하철}
    parent: town
    leads_to: [third_party_damage]
  old_piles: {title: {en: Unrecorded piles, ko: 미확인 말뚝}, parent: town, leads_to: [tbm_stoppage]}
  wartime_ordnance: {title: {en: Wartime ordnance, ko: 전시 불발탄}, parent: town, leads_to: [fire_in_works]}
  deep_excavation: {title: {en: Deep open excavation, ko: 대심도 개착}, leads_to: [third_party_damage]}
  tidal_flooding: {title: {en: Storm surge, ko: 폭풍 해일}, leads_to: [flooding]}
  jointed_rock: {title: {en: Persistent rock joints, ko: 연속성이 큰 절리}, leads_to: [rock_fall]}
  blasting: {title: {en: Blasting, ko: 발파}, leads_to: [rock_fall]}
  abrasive_rock: {title: {en: Abrasive rock, ko: 마모성 암반}, leads_to: [tbm_stoppage]}
  gassy_ground: {title: {en: Methane in coal seams, ko: 탄층 메탄}, leads_to: [fire_in_works]}
  portal_slope: {title: {en: Steep portal slope, ko: 급경사 갱구 비탈면}, leads_to: [rock_fall]}
  heavy_traffic: {title: {en: Lorries and buses, ko: 대형차 통행}, leads_to: [vehicle_fire]}
  earthquake: {title: {en: Earthquake, ko: 지진}, leads_to: [route_closure]}

accidents:
  third_party_damage: {title: {en: Damage to neighbours, ko: 인접 시설물 손상}}
  tbm_stoppage: {title: {en: TBM stoppage, ko: TBM 굴진 중단}}
  rock_fall: {title: {en: Rock fall or slide, ko: 낙반·비탈면 붕괴}}
  fire_in_works: {title: {en: Fire or explosion in the works, ko: 시공 중 화재·폭발}}
  flooding: {title: {en: Flooding, ko: 침수}}
  vehicle_fire: {title: {en: Vehicle fire, ko: 차량 화재}, leads_to: [route_closure]}
  route_closure: {title: {en: Closure of the route, ko: 노선 폐쇄}}
