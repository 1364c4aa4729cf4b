export const id=7457,ids=[7457],modules={77457:(function(s,c,o){o.r(c),o.d(c,{compiledScenarioSchema:()=>m});var d=o(27478),n=o(31989);const m=d.wE(n.mE)})};
