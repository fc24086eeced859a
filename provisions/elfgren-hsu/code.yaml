title: {zh-TW: Elfgren 與 Hsu 之彎矩、剪力與扭矩互制模型, en: "The interaction of bending, shear and torsion by Elfgren and Hsu"}
short: Elfgren–Hsu
kind: research
uses: rc-members
note:
  zh-TW: 空間桁架之塑性解，不含強度折減係數，並假設鋼筋於混凝土壓碎前降伏。公式係由方一匡等人之論文重建，並以桁架平衡驗證；該論文之試驗僅發生第一種破壞模式。
  en: A plastic space truss with no resistance factors, in which the steel yields before the concrete crushes. The equations were rebuilt from the paper by Fang, Lin and Jean Chang and checked by the equilibrium of the truss. That paper's tests showed only mode 1.
