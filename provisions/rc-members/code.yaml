title: {zh-TW: 鋼筋混凝土構材之共用符號, en: Shared symbols for reinforced concrete members}
short: {zh-TW: 輸入, en: Input}
kind: library
