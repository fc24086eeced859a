# What a solver is told. A key is an analysis, a parameter, or parameter=choice.
moment-strength: {zh-TW: 求斷面之彎矩強度, en: Moment strength of the section}
load-ratio: {zh-TW: 沿載重之射線求其與強度曲面之交點, en: The point where the load's ray meets the strength surface}
axial-strength: {zh-TW: 求斷面之軸向強度, en: Axial strength of the section}
method=strain: {zh-TW: 應變諧和法, en: strain compatibility}
method=plastic: {zh-TW: 塑性應力分布法, en: plastic stress distribution}
method=elastic: {zh-TW: 開裂彈性斷面, en: cracked elastic section}
part=whole: {zh-TW: 全斷面, en: the whole section}
part=rc: {zh-TW: 鋼筋混凝土部分, en: the RC part}
part=steel: {zh-TW: 鋼骨部分, en: the steel part}
part=concrete: {zh-TW: 混凝土部分, en: the concrete}
displaced_by=nothing: {zh-TW: 不扣除鋼材所佔之混凝土, en: no concrete deducted}
displaced_by=bars: {zh-TW: 扣除主筋所佔之混凝土, en: concrete deducted at bars}
displaced_by=steel: {zh-TW: 扣除鋼骨所佔之混凝土, en: concrete deducted at the steel}
displaced_by=both: {zh-TW: 扣除主筋與鋼骨所佔之混凝土, en: concrete deducted at bars and steel}
axis=x: {zh-TW: 繞 x 軸, en: about x}
axis=y: {zh-TW: 繞 y 軸, en: about y}
sense=positive: {zh-TW: 正彎矩, en: positive bending}
sense=negative: {zh-TW: 負彎矩, en: negative bending}
sense=weaker: {zh-TW: 取較弱之方向, en: the weaker sense}
axial_is=nominal: {zh-TW: 軸力為標稱值, en: at a nominal axial load}
axial_is=design: {zh-TW: 軸力為因數化值, en: at a factored axial load}
block_stress: {zh-TW: 應力塊應力, en: block stress}
block_ratio: {zh-TW: 應力塊深度係數, en: block depth factor}
crushing_strain: {zh-TW: 極限壓應變, en: crushing strain}
modulus: {zh-TW: 彈性模數, en: modulus}
steel_modulus: {zh-TW: 鋼骨彈性模數, en: steel modulus}
bar_yield: {zh-TW: 主筋降伏應力, en: bar yield}
steel_yield: {zh-TW: 鋼骨降伏應力, en: steel yield}
extra_steel_yield: {zh-TW: 附加鋼材降伏應力, en: yield of added steel}
modular_ratio: {zh-TW: 彈性模數比, en: modular ratio}
concrete_stress: {zh-TW: 混凝土容許應力, en: allowable in concrete}
bar_tension: {zh-TW: 主筋容許拉應力, en: allowable bar tension}
bar_compression: {zh-TW: 主筋容許壓應力, en: allowable bar compression}
steel_stress: {zh-TW: 鋼骨容許應力, en: allowable in steel}
phi_low: {zh-TW: 折減係數, en: reduction factor}
phi_high: {zh-TW: 拉力控制之折減係數, en: factor when tension-controlled}
strain_low: {zh-TW: 壓力控制應變界限, en: compression-controlled to}
strain_high: {zh-TW: 拉力控制應變界限, en: tension-controlled from}
axial: {zh-TW: 軸力, en: axial load}
axial_cap: {zh-TW: 軸力上限, en: axial cap}
moment_x: {zh-TW: 繞 x 軸彎矩, en: moment about x}
moment_y: {zh-TW: 繞 y 軸彎矩, en: moment about y}
