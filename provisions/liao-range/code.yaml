title: {zh-TW: 廖文賢（2006）之適用範圍, en: The range of Liao (2006)}
short: {zh-TW: 廖文賢 2006, en: Liao 2006}
kind: library
