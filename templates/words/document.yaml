# Words of the frame that every document shares.
page: {zh-TW: "第 {page} 頁，共 {pages} 頁", en: "Page {page} of {pages}"}
page-from: {zh-TW: "第 {page} 頁，至第 {pages} 頁止", en: "Page {page} of {pages}"}
contents: {zh-TW: 目錄, en: Contents}
