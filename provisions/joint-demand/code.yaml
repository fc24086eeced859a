title: {zh-TW: 梁柱接頭之需要剪力（歐昱辰等，2012）, en: "Shear demand on a beam-column joint (Ou et al., 2012)"}
short: {zh-TW: 歐昱辰等（2012）, en: Ou et al. (2012)}
kind: library
