title: {zh-TW: 共用符號與輸入檢核, en: Shared symbols and checks on the input}
short: {zh-TW: 輸入, en: Input}
kind: library
