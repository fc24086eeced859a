title: {zh-TW: 彎矩－曲率曲線與曲率韌性, en: The moment-curvature curve and curvature ductility}
short: {zh-TW: 曲率韌性, en: Ductility}
kind: library
