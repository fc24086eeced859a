title: {zh-TW: 斷面研究模式之共用部分, en: What the research models of a section share}
short: {zh-TW: 斷面模式, en: Section model}
kind: library
