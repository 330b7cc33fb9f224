"use strict";exports.id=10;exports.ids=[10];exports.modules={30010:function(t,n,a){a.r(n);a.d(n,{validate:function(){return validate}});var i=a(51455);var e=a.n(i);var s=a(60040);var r=a(66911)
;var o=a(44834);var c=a(92199);var d=a(91525);var u=a(47028);var l=a(87700);var f=a(72054);var v=a(77712);const p=16*o.MB;const h=/\.(xml|txt|csv|tsv)$/i;const validate=async t=>{
const n=await t.inputPath();const a=await validatePath(n,t).catch(t=>{if(!(t instanceof l.dz))throw t;return{status:"invalid",modules:[],diagnostics:[(0,l.T4)(t)]}});const i=(0,u.S)(n);return{...a,
diagnostics:a.diagnostics.map(t=>t.file?t:{...t,file:i})}};async function validatePath(t,n){const a=await(0,i.stat)(t).catch(n=>Promise.reject((0,s.O$)(t,n)))
;if(a.isDirectory())return validateFolder((0,c.zY)(t),n);if(h.test(t))return validateFolder((0,c.gA)(t),n);const e=await(0,r.hD)(t);try{return await validateEar(e,n)}finally{await e.close()}}
async function validateFolder({path:t,files:n,main:a},i){const{options:e}=i;const s=await(0,v.w)(async t=>{const i=await(0,c.n9)(a,{kinds:t,encoding:e.encoding,cipher:(0,f.xN)(e)});return(0,d.D_)({
document:i,file:a.displayPath,files:n})},i);return{...s,diagnostics:await(0,u.A)(s.diagnostics,{extDir:t})}}async function validateEar(t,n){const{options:a}=n;const i=await(0,v.w)(n=>(0,d.TG)(t,n),n)
;const e=await damageOf(t,a.strict);const s=e&&!i.diagnostics.some(({message:t})=>t===e.message);const r=s?[e,...i.diagnostics]:i.diagnostics;return{...i,status:e?"invalid":i.status,
application:i.application??await t.applicationName(),diagnostics:await(0,u.A)(r,{ear:t,extDir:a["ext-dir"]})}}async function damageOf(t,n){const a=t.directory.entries.reduce((t,{size:n})=>t+n,0);try{
if(n||a<=p)await t.verify();return undefined}catch(t){if(t instanceof l.dz)return(0,l.T4)(t);throw t}}},92199:function(t,n,a){a.d(n,{Fy:function(){return f},gA:function(){return extDirAround},
n9:function(){return readRuleOrPlan},q5:function(){return isPlan},zY:function(){return openExtDir}});var i=a(76760);var e=a.n(i);var s=a(60040);var r=a(39239);var o=a(87700);var c=a(91525)
;var d=a(86717);var u=a(44650);var l=a(97039);const f="plan.txt";function openExtDir(t){const n=(0,s.CM)(t);const a=[c.XL,f].some(t=>n.child(t));const e=!a&&(0,r.R_)(n.child(r.OQ))?(0,
i.join)(t,r.OQ):t;const d=e===t?n:(0,s.CM)(e);const u=new r.gp(d);const l=u.find(c.XL)??u.find(f);if(l)return{path:e,root:d,files:u,main:l}
;const v=[...d.names()].find(t=>/^(rule\.xml|plan\.(txt|csv))/i.test(t));throw new o.dz("missing-rule",`${t} holds neither ${c.XL} nor ${f}.`,{
suggestion:v?`Rename ${v}, minding letter case.`:"Name the folder that holds the rule and its files."})}function extDirAround(t){const n=(0,i.dirname)(t);const a=(0,s.CM)(n);const e=new r.gp(a)
;return{path:n,root:a,files:e,main:e.get((0,i.basename)(t))}}function isPlan({path:t}){return!/\.xml$/i.test(t)}function readRuleOrPlan(t,{kinds:n,encoding:a,cipher:i}){return(0,
c.u0)(t,async e=>isPlan(t)?(0,u.E)(await(0,d.m)(e,{file:t.displayPath,encoding:a,kinds:n}),i):(0,l.O)(e,t.displayPath,n))}}};