# Words that stand inside a formula or a condition.
and: {zh-TW: 且, en: and}
or: {zh-TW: 或, en: or}
not: {zh-TW: "非 ", en: "not "}
quoted: {zh-TW: "「{text}」", en: "“{text}”"}
is-given: {zh-TW: " 已給定", en: " is given"}
