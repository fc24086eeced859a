title: {zh-TW: 經事務所核對之 SRC 規範, en: The SRC code as checked by an office}
extends: tw-src-2011
