export const id=6484,ids=[6484],modules={46484:(function(f,a,n){n.r(a),n.d(a,{compileSchema:()=>O});var d=n(42463),l=n(60878),E=n(52210),_=n(82815),v=n(16255);const P={strictTypes:!1,strictTuples:!1,allowMatchingProperties:!0,
addUsedSchema:!1,logger:!1,code:{regExp:Object.assign(t=>({test:s=>(0,v.Eb)(t).test(s),toString:()=>t}),{code:"linearPatterns"})}},e=new Map,r=new Map;function O(t){const s=JSON.stringify(t),{$schema:o,
...c}=t;if("$async"in c)throw new Error("$async is not supported");const i=r.get(s)??M(String(o)).compile(c);return r.set(s,i),i}function M(t){const s=/draft-0\d/.test(t)?d.Ajv:t.includes("2019-09")?l.
Ajv2019:E.Ajv2020,o=e.get(s)??_.default(new s(P),{mode:"fast"});return e.set(s,o),o}})};
