title: {zh-TW: AISC 各版規範之共同條文, en: Provisions common to the editions of the AISC specification}
short: AISC
kind: library
