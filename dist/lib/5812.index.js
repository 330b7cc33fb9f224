"use strict";exports.id=5812;exports.ids=[5812];exports.modules={65812:function(e,t,n){n.r(t);n.d(t,{planLdap:function(){return planLdap}});var s=n(87700);var r=n(87030);var o=n(6929);var a=n(99664)
;var i=n(12078);var c=n(40915);var d=n(80703);var l=n(34826);var f=n(7197);var u=n(9769);var h=n(49207);var p=n(61536);var y=n(86019);var m=n(48653);function traceMentions({steps:e,tops:t},n){
for(const s of e){for(const{attribute:e,values:r}of(0,f.Td)(s.record)){if(n.type(e).matching!=="dn")continue;for(const e of r){const r=mentionOf((0,m.Z6)(e),s.order,t,n)
;if(r)(s.mentions??=new Map).set(e,r)}}}}function withCurrentNames({mentions:e,tracked:t},n,s,r){const{name:o,matching:a}=r.type(n.attribute);if(!e||a!=="dn")return n
;const i=s.get(t)?.entry.attributes;const c=new Set(i?.get(o)?.map(e=>r.matchKey(o,e)));let d=false;const l=n.values.flatMap(t=>{const n=e.get(t)
;const a=!n||c.has(r.matchKey(o,t))?t:currentValue(t,n,s);d||=a!==t;return a??[]});if(!d||l.length===0&&!i)return n;return l.length===0&&(0,f.dE)(n)?undefined:{...n,values:l}}
function currentValue(e,t,n){const s=n.get(t.tracked)?.entry;if(!s)return t.isDeletedLater?undefined:e;const r=t.laterRenames.some(({tracked:e,place:t})=>(n.get(e)?.place??0)>t);return r?(0,
a.$$)(t.below.reduce(m.GG,s.dn).text):e}function mentionOf(e,t,n,s){const r=[];for(let t=e;t;t=t.parent)r.unshift(t.rdn);const o=[];const a=[];for(let e=n;r[0];r.shift()){
const n=e?.get(s.rdnKey(r[0]));a.push(...movesOf(n?.holders??[]).filter(e=>e.order<t));const i=n?.holders.find(e=>slotAt(e,t)===n);if(!i)break;o.push(i);e=i.children}const i=o.at(-1)
;const c=movesOf(o).filter(e=>e.order>t);if(!i||a.length+c.length===0)return undefined;const d=i.steps.at(-1);return{tracked:i,below:r,earlierMoves:a,
laterRenames:c.filter(({record:e})=>e.type==="rename"),isDeletedLater:r.length===0&&d?.record.type==="delete"&&d.order>t}}function slotAt({steps:e,places:t},n){
return t[e.filter(e=>e.record.type==="rename"&&e.order<n).length]?.slot}function movesOf(e){return e.flatMap(({steps:e})=>e.filter(({record:e})=>e.type==="rename"||e.type==="delete"))}var w=n(77598)
;var g=n(60960);class Remembered{url;schema;lines;isFinished;#e=new Map;constructor(e,t,n,s){this.url=e;this.schema=t;this.lines=n;this.isFinished=s}get hasHistory(){
return this.lines.has(this.#t("directory"))}hasRun(e){return this.isFinished(e)||this.lines.has(this.#n(e))}hasWritten(e,t){const n=e.steps.filter(e=>this.#s(e,t).length>0)
;return n.every(this.isFinished)||e.steps.every(({source:e})=>this.lines.has(this.#t("file",e.digest)))||this.lines.has(this.#r(e,t))}linesOfFile({digest:e}){
return[this.#t("directory"),this.#t("file",e)]}linesOf(e,t=[]){const n=e.record.type==="rename"||!isRepeatable(e)?[this.#n(e)]:[];for(const{attribute:s}of(0,f.Td)(e.record)){
const{name:r,secret:o,isClock:a}=this.schema.type(s);if(o||a||t.includes(r))n.push(this.#r(e.tracked,r))}return n}#n(e){if(!this.#e.has(e)){const t=new Map;for(const n of e.tracked.steps){
const{record:e,source:s}=n;const r=e.type==="rename"?[this.schema.rdnKey(e.newRdn),e.newSuperior&&this.schema.dnKey(e.newSuperior)]:relativePartOf((0,f.hV)(e))
;const o=JSON.stringify([s.file,e.type,this.schema.dnKey(e.dn),r]);t.set(o,(t.get(o)??0)+1);this.#e.set(n,this.#t("record",o,t.get(o)))}}return this.#e.get(e)}#r({steps:e},t){
const n=e[0]&&this.schema.dnKey(e[0].record.dn);return this.#t("attribute",n,t,e.flatMap(e=>this.#s(e,t)))}#s({record:e},t){return(0,
f.hV)(e).filter(({attribute:e})=>this.schema.type(e).name===t).map(({operation:e,values:t})=>[e,...t])}#t(...e){return(0,
w.createHash)("sha256").update(JSON.stringify([this.url,...e])).digest("base64url").slice(0,22)}}function isRelative(e){return e.operation==="increment"||(0,g.Zz)(e)}function isRepeatable({record:e}){
return e.type!=="modify"||!e.modifications.some(isRelative)}function relativePartOf(e){const t=e.some(g.Zz)?e:e.filter(isRelative);return t.flatMap(({attribute:e,values:t})=>[e.toLowerCase(),...t])}
var b=n(83724);function converge(e,t){const n=t.found.get(e);const[s]=e.steps;const r=e.steps.length===1&&e.places[0]?.slot.holders.length===1;if(!n&&r&&s?.record.type==="add"&&!s.mentions)return{
operations:[{step:s,action:s.record}],idle:false,ranBefore:false,final:"new"};return new Replay(e,n,t).run()}class Replay{tracked;found;knowledge;#o;#a;#i=[];#c=new Set;#d=false;#l;#f=false;#u=[]
;constructor(e,t,n){this.tracked=e;this.found=t;this.knowledge=n;this.#a=t?.values;this.#o=t&&new y.U(n.schema,t.values)
;this.#l=e.steps.filter(({record:e,place:n})=>e.type==="rename"&&n<(t?.place??0))}run(){const{steps:e}=this.tracked;const t=e.findLastIndex(({record:e})=>e.type==="delete")
;for(const[n,s]of e.entries()){if(n===t+1&&n>0&&this.#h(s))this.#p(s);const r=s.record.optional&&s.record.type==="add"===(this.#o!==undefined)
;if(r)this.#l.push(s);else if(this.#o||s.record.type==="add")this.#y(s);else if(n<=t)this.#l.push(s);else throw new b.lt("ldap-no-such-entry",s,`"${s.record.dn.text}" does not exist.`,"Check the name, and that ldap-bind-dn may read the entry, or add it in an earlier record.")
;if(n===e.length-1)this.#p(s)}const n=this.found?.values;const s=this.#o?.snapshot();const r=this.#l.length===0&&!this.#f;const o=r?e.map(e=>({step:e,action:e.record})):this.#i
;const a=n&&s&&this.#m(n,s).length===0&&!this.found?.blind.size&&!o.some(({action:e})=>e.type==="rename");const i=this.#l.some(e=>!this.knowledge.remembered.hasRun(e));return{operations:o,final:s,
idle:!!a||!n&&!s,ranBefore:i}}#y(e){const{record:t}=e;const{schema:n}=this.knowledge;if(t.type==="delete"){this.#o=undefined;if(this.#i.some(({action:e})=>e.type==="add"))this.#p(e)
}else if(t.type==="add"){if(this.#o)this.#l.push(e);else this.#d=true;const s=this.#o!==undefined;const r=this.#o??=new y.U(n);for(const r of(0,f.hV)(t)){
const{generated:t,isClock:o}=n.type(r.attribute);if(t&&!o)continue;this.#w(e,s&&(0,h.KN)(r.attribute)?{...r,operation:"add"}:r)}r.name(t.dn.rdn);if(!this.#a)this.#p(e)}else if(t.type==="modify"){
const n=t.modifications.filter(t=>this.#w(e,t));if(n.length>0)this.#p(e)}else{const n=e.place>=(this.found?.place??0);if(n)this.#p(e);this.#o?.name(t.newRdn,t.deleteOldRdn?t.dn.rdn:undefined)
;if(!n)return;this.#i.push({step:e,action:t});this.#a=this.#o?.snapshot()}}#h({record:e,place:t}){const{found:n,knowledge:s}=this
;if(!n||n.place!==t||n.entry.mayHaveChildren||this.tracked.children)return false;return s.schema.rdnSpelling(e.dn.rdn)!==s.schema.rdnSpelling(n.entry.dn.rdn)}#w(e,t){
const{schema:n,remembered:s,skipRelative:r,found:o}=this.knowledge;const{name:a,singleValued:i}=n.type(t.attribute);const c=withCurrentNames(e,t,o,n);const d=isRelative(t)&&!this.#d&&!this.#c.has(a)
;const l=d&&(r||s.hasRun(e));this.#f||=l||c!==t||this.#g(a);if(l||!c)return false;if(this.found?.blind.has(a))this.#u.push(c);const u=this.#o.modify(c)||this.#g(a);if(c.operation!=="increment"){
if(!(0,f.dE)(c)||i&&c.operation==="add")this.#c.add(a);if(!u)this.#l.push(e)}else if(!u){
throw new b.lt("ldap-no-number",e,`"${e.record.dn.text}" has no number in ${a} to increment.`,'Give the attribute a first value with "add:".')}return d}#p(e){const[t,n]=[this.#a,this.#o?.snapshot()]
;let{controls:s}=e.record;let r;if(t&&n){const e=[...this.#m(t,n).flatMap(e=>this.#b(e,t,n)),...this.#u];if(this.#u.some(({operation:e})=>e!=="replace"))s=[...s??[],{oid:f.VH.permissiveModify,
critical:false}];if(e.length>0)r={type:"modify",modifications:e,controls:s}}else if(n){r={type:"add",attributes:[...n].map(([e,t])=>({attribute:e,values:t})),controls:s}}else if(t){r={type:"delete",
controls:s}}if(r)this.#i.push({step:e,action:r});this.#a=n;this.#u=[]}#g(e){return this.found!==undefined&&(this.found.inPlace.has(e)||this.found.blind.has(e))}#m(e,t){const{schema:n}=this.knowledge
;const s=new Set((0,p.jr)(n,e,t));const r=n.type("objectClass").name;const o=(t.get(r)?.length??0)<(e.get(r)?.length??0);if(o&&!this.#d&&!this.#c.has(r))s.add(r)
;return[...s].filter(e=>!this.#g(e)&&!(this.#d&&(0,p.hf)(n,e,t)))}#b(e,t,n){const{schema:s}=this.knowledge;const[r,o]=[t.get(e)??[],n.get(e)??[]];const{hasEquality:a,secret:i}=s.type(e)
;if(this.#d||this.#c.has(e)||!a||i)return[{operation:"replace",attribute:e,values:o}];return(0,p.cn)(s,e,r,o)}}var v=n(91609);var k=n(53628);var M=n(2610);var S=n(322);var O=n(68323);const A=3
;const $=2*36e5;const x=116444736e5;async function mayTryPassword(e,t,n){const{schema:s,isOpenLdap:r}=e.server;const once=t=>e.session.once(`ldap lockout ${e.url}`,()=>t(e))
;if(s.isActiveDirectory)return await once(domainAllowsAMiss)&&canTellByLogin(e,t,n);if(!r)return false;if(!s.hasClass("pwdPolicy"))return true
;return await once(policiesAllowAMiss)&&lacksAll(e,t,["pwdFailureTime"])}async function domainAllowsAMiss(e){const t=await e.readTexts("",["defaultNamingContext","dsServiceName"])
;const n=await e.readTexts(t("defaultNamingContext")[0]??"",["lockoutThreshold","fSMORoleOwner"]);const s=Number(n("lockoutThreshold")[0])
;const r=t("dsServiceName").some(e=>e.toLowerCase()===n("fSMORoleOwner")[0]?.toLowerCase());return s===0||s>=A&&r}async function canTellByLogin(e,{text:t},n){
const s=await e.readTexts(t,["msDS-ResultantPSO","msDS-KeyVersionNumber","badPwdCount","pwdLastSet"]);if(s("msDS-ResultantPSO").length>0||s("badPwdCount")[0]!=="0")return false
;const r=Number(s("msDS-KeyVersionNumber")[0])<=(n?2:1);const o=Number(s("pwdLastSet")[0]??0)/1e4-x;return r||o>0&&Date.now()-o>$}async function policiesAllowAMiss(e){const t=(0,
O.aI)("objectClass","pwdPolicy");let n=0;for(const{text:s}of e.server.namingContexts){const{entries:r,complete:o}=await(0,O.mU)(e,{base:s,scope:"sub",filter:t,attributes:["1.1"]});if(!o)return false
;for(const{dn:t}of r)if(!await policyAllowsAMiss(e,t))return false;n+=r.length}return n>0}async function policyAllowsAMiss(e,t){const n={pwdLockout:"FALSE",pwdGraceAuthNLimit:"0",pwdMinDelay:"0"}
;const s=await e.readTexts(t.text,[...Object.keys(n),"pwdMaxFailure"]);const r=Number(s("pwdMaxFailure")[0])>=A;const o=Object.entries(n).filter(([e,t])=>s(e)[0]!==t&&!(e==="pwdLockout"&&r))
;return lacksAll(e,t,o.map(([e])=>e))}async function lacksAll(e,t,n){const s=n.filter(t=>e.schema.type(t).known);return(await(0,S.B1)(e,t,s,S.W0)).length===0}var R=n(2569)
;const C=["532","533","701","773"];const N=/^\{(SASL|KERBEROS|RADIUS|UNIX)\}/i;const T=/must supply correct old password/i;const K={operation:"add",attribute:"objectClass",values:["top"]}
;const L=[K,K];const B=new Map;async function hasPassword(e,t,n){if(t.attributes.get(n.attribute)?.some(e=>N.test(e)))return false;const s=await askByRefusedChange(e,t,n);if(s!==undefined)return s
;const r=`${e.url} ${e.schema.dnKey(t.dn)}`;const attempt=()=>askByLogin(e,t,n);const o=(B.get(r)??Promise.resolve()).then(attempt,attempt);B.set(r,o);return o}
async function askByRefusedChange(e,{dn:t},{attribute:n,value:s}){const{schema:r,isOpenLdap:o,is389:a}=e.server;if(!a&&!(o&&r.hasClass("pwdPolicy")))return undefined;const i=[{operation:"delete",
attribute:n,values:[s]}];if(o)i.push({operation:"add",attribute:n,values:[s]});const c=await e.write({type:"modify",dn:t,modifications:[...i,...L]});if(c.code===R.Mr.attributeOrValueExists||(0,
R.cY)(c))return true;return T.test(c.message)?false:undefined}async function askByLogin(e,t,n){const s=textIn(n);if(!s||!await mayTryPassword(e,t.dn,n.followsAdd))return false
;const r=new M.N(e.address,e.session.settings);try{const{code:e,message:n}=await r.login(t.dn.text,s);return e===R.Mr.success||C.includes((0,k.K)(n)??"")}finally{r.close()}}
function textIn({attribute:e,value:t}){if(/^unicodePwd$/i.test(e))return(0,a.Kb)(t).toString("utf16le").slice(1,-1);return(0,a.co)(t)?(0,a.b6)(t):undefined}var D=n(94064)
;async function inspect(e,t,n){const{schema:s}=t;const r=new Map;await t.pipeline([...e],async([e,{entry:o,place:a}])=>{const i=new Map;for(const t of e.steps.flatMap(({record:e})=>(0,f.hV)(e)))(0,
v.P)(i,s.type(t.attribute).name,()=>[]).push(t);const c=await hiddenAttributes(e,o,i,t);const d=await comparableValues(o,i,t);const[l,u]=[new Set,new Set];for(const[r,a]of i){
const{secret:i,isClock:d}=s.type(r);const f=i&&a.some(e=>!e.values.every(D.Sc));const h=d||f&&o.attributes.get(r)?.some(D.mh);if(!h&&!c.includes(r))continue
;const p=n.hasWritten(e,r)||!n.hasHistory&&await holdsPassword(e,o,a,t);if(p)l.add(r);else if(c.includes(r))u.add(r)}if([...u].some(D.ld)){for(const e of i.keys())if(s.type(e).isClock)u.add(e)}
r.set(e,{entry:o,place:a,values:d,hidden:c,inPlace:l,blind:u})});return r}function hiddenAttributes(e,t,n,s){const{schema:r}=s;const o=(0,
b.oy)(e)?r.allowedBy(t.attributes.get(r.type("objectClass").name)??[]):[];const a=[...new Set([...n.keys(),...o])];return(0,S.$q)(s,t,a.filter(e=>!t.attributes.has(e)&&!r.type(e).generated))}
async function comparableValues(e,t,n){let s=e.attributes;for(const[r,o]of t){const t=o.every(f.dE)||n.schema.type(r).matching==="bytes";if(!t||!s.has(r))continue;const a=o.flatMap(e=>e.values)
;const i=await(0,S.YM)(n,e,r,a);if(i!==s.get(r))s=new Map(s).set(r,i)}return s}async function holdsPassword({steps:e},t,n,s){const{operation:r,attribute:o,values:a}=n.at(-1)
;const{name:i}=s.schema.type(o);const c=a.length===1&&r!=="delete"?a[0]:undefined;const d=(t.attributes.get(i)?.length??0)>1;if(!(0,D.ld)(i)||c===undefined||(0,D.Sc)(c)||d)return false
;const l=e[0]?.record;const f=l?.type==="add"&&!l.attributes.some(e=>(0,D.ld)(e.attribute));return hasPassword(s,t,{attribute:i,value:c,followsAdd:f})}function locate(e,t,n,s,r){const o=new Map
;const a=new Map;const i=new Set;const expected=e=>e.places.length===1?0:(e.steps.findLast(e=>e.record.type==="rename"&&s.hasRun(e))?.place??-1)+1;const keyAt=({parent:e,key:t})=>{if(!e)return t
;const n=keyOf(e);return n===undefined?undefined:`${t},${n}`};const entryAt=e=>t.entries.get(keyAt(e)??"");const belongsToRival=(e,t)=>t.holders.some(s=>{if(s===e||s.places.length===1)return false
;if(n==="by-history")return expected(s)>0&&(0,b.$t)(s,expected(s)).slot===t&&expected(e)===0;const r=s.places.some(e=>e.slot!==t&&entryAt(e.slot));return(0,b.oy)(e)&&!(0,b.oy)(s)&&!r})
;const awaitsRespelling=(e,t,n)=>{const{slot:s,rdn:o}=(0,b.$t)(e,t);return e.places[t-1]?.slot===s&&r.rdnSpelling(o)!==r.rdnSpelling(n.dn.rdn)};const keyOf=e=>{if(a.has(e))return a.get(e)
;a.set(e,undefined);const t=n==="by-history"?[expected(e)]:[...e.places.keys()].reverse();for(const s of t){const{slot:t}=(0,b.$t)(e,s);const r=entryAt(t);if(!r||i.has(r)||belongsToRival(e,t))continue
;if(n==="latest-first"&&awaitsRespelling(e,s,r))continue;i.add(r);o.set(e,{entry:r,place:s});break}const s=o.get(e)?.place??(e.steps.length===0?0:undefined);a.set(e,s===undefined?undefined:keyAt((0,
b.$t)(e,s).slot));return a.get(e)};e.forEach(keyOf);for(const t of e){for(const e of t.places.length>1?t.steps:[]){if(e.record.type!=="rename")continue
;const n=[e.place+1,e.place].filter(e=>e>=expected(t));const s=n.map(e=>entryAt((0,b.$t)(t,e).slot)).find(e=>e&&!i.has(e));if(s)throw nameTaken(e,s.dn.text)}}return o}function nameTaken(e,t){
const n=e.record.type==="rename"?"renamed":"added"
;return new b.lt("ldap-name-taken",e,`"${e.record.dn.text}" cannot be ${n}: "${t}" is another entry.`,"Delete or rename one of the two, or remove the record.")}async function readAround(e,t){
const{schema:n,namingContexts:s,configContext:r}=t.server;const o=[...s,r];const a={entries:new Map,assumed:new Set,operational:operationalIn(e,t)};const i=new Map
;for(const{slot:t,rdn:n}of e.flatMap(({places:e})=>e)){i.set(t.parent,(i.get(t.parent)??new Map).set(t,n))}const isUnread=(e,t)=>e.holders.every(({steps:e})=>e.length===0)&&!o.some(e=>n.isWithin(t,e))
;let d=[[undefined,undefined]];while(d.length>0){const e=d.flatMap(([e,t])=>[...i.get(e)??[]].map(([e,n])=>({slot:e,dn:(0,m.GG)(t,n)})))
;const s=e.filter(({slot:e,dn:t})=>!isUnread(e,t)).map(({dn:e})=>e);for(const[e,n]of await(0,c.$2)(t,s,a.operational))a.entries.set(e,n);d=[];for(const{slot:t,dn:s}of e){
const e=a.entries.has(n.dnKey(s));for(const n of new Set(t.holders)){if(isUnread(t,s))a.assumed.add(n);if(i.has(n)&&(e||n.steps.length===0))d.push([n,s])}}}return a}
function operationalIn(e,{schema:t}){const n=D.e.filter(e=>t.type(e).operational);const s=new Set(e.some(b.oy)?worthKeeping(t):[]);for(const{record:r}of e.flatMap(({steps:e})=>e)){
for(const{attribute:e}of(0,f.Td)(r)){const{name:r,operational:o}=t.type(e);if(o)s.add(r);if((0,D.ld)(r))n.forEach(e=>s.add(e))}}return[...s]}function worthKeeping(e){
return e.allTypes().filter(({name:e,operational:t,generated:n})=>t&&(!n||e==="memberOf")).map(({name:e})=>e)}function sequence(e,t,n,{schema:s,namingContexts:r}){const o=new Map;const a=new Set
;const i=new Map;let c=new Map;const enter=(e,t,n)=>{o.set(e,{slot:t,rdn:n});a.add(t);i.set(t.parent,(i.get(t.parent)??0)+1)};const leave=e=>{const{slot:t}=o.get(e);o.delete(e);a.delete(t)
;i.set(t.parent,(i.get(t.parent)??0)-1);if(e.children)c=new Map;else c.delete(e)};const nameOf=e=>{const{slot:t,rdn:n}=o.get(e)??(0,b.$t)(e,0);const s=c.get(e)??(0,m.GG)(t.parent&&nameOf(t.parent),n)
;if(o.has(e)||e.steps.length===0)c.set(e,s);return s};const admit=(e,t,i)=>{const{parent:d}=t;const{record:l}=e;const f=l.type==="rename"?(0,m.GG)(l.newSuperior??l.dn.parent,i):l.dn
;const isSuffix=()=>r.some(e=>s.dnKey(e)===s.dnKey(f));const u=!d||n.has(d)&&r.length===0;if(!u&&!o.has(d)&&!isSuffix())throw orphan(e,f,n.has(d)?r:[]);for(let t=d;t;t=o.get(t)?.slot.parent){
if(t===e.tracked)throw new b.lt("ldap-no-parent",e,`"${l.dn.text}" cannot move below itself.`,"Correct newsuperior.")}if(a.has(t))throw nameTaken(e,f.text);enter(e.tracked,t,i);const h=d&&nameOf(d)
;const p=f.rdn===i&&h&&f.parent&&s.dnKey(h)===s.dnKey(f.parent);if(p)c.set(e.tracked,f);return nameOf(e.tracked)};for(const[e,{entry:n,place:s}]of t)enter(e,(0,b.$t)(e,s).slot,n.dn.rdn)
;const d=e.sort((e,t)=>e.step.order-t.step.order).map(({step:e,action:t})=>{const{tracked:n}=e;if(t.type==="add"){const s=admit(e,(0,b.$t)(n,e.place).slot,e.record.dn.rdn);return{type:"add",
attributes:t.attributes,controls:t.controls,step:e,dn:s}}const s=nameOf(n);if(t.type==="modify")return{...t,step:e,dn:s};if(t.type==="delete"&&i.get(n))throw notALeaf(e,s);leave(n)
;if(t.type==="delete")return{...t,step:e,dn:s};const r=admit(e,(0,b.$t)(n,e.place+1).slot,t.newRdn);return{...t,step:e,dn:s,newSuperior:t.newSuperior&&r.parent}});return{writes:d,
finalName:e=>o.has(e)?nameOf(e):undefined}}function notALeaf(e,t,n){const s=n?`entries below it, such as "${n.text}"`:"entries below it"
;return new b.lt("ldap-not-a-leaf",e,`"${t.text}" cannot be deleted: it has ${s}.`,"Delete those in earlier records.")}function orphan(e,t,n){
const s=n.length>0?`This server holds only ${n.map(({text:e})=>`"${e}"`).join(" and ")}. Check the module's host and basedn.`:"Add the parent in an earlier record, or check that ldap-bind-dn may read it."
;return new b.lt("ldap-no-parent",e,`"${t.text}" needs its parent "${t.parent?.text}", which does not exist.`,s)}async function resolve(e,t,n){const{schema:s}=t;const r=(0,b.QO)(e)
;const o=await readAround(r,t);const a=!n.hasHistory&&r.some(e=>!e.steps.every(isRepeatable));const attempt=async e=>{const i=locate(r,o,e,n,s);const c={schema:s,remembered:n,
found:await inspect(i,t,n)};if(a){const e=ifItFits(()=>arrange(r,o,{...c,skipRelative:true},t));if(e?.ranBefore&&e.writes.length===0)return{...e,assumesDone:true}}return arrange(r,o,{...c,
skipRelative:false},t)};const i=await attempt("by-history").catch(async e=>{if(!(e instanceof b.lt)||r.every(({places:e})=>e.length===1))throw e;return attempt("latest-first").catch(t=>{
throw t instanceof b.lt?e:t})});await assertLeaves(i,t);return i}function arrange(e,{assumed:t,operational:n},s,r){const{found:o}=s;const a=new Map;for(const t of e){
if(t.steps.length>0)a.set(t,converge(t,s))}const i=[...a.values()];const sequenceOf=e=>sequence(e.flatMap(({operations:e})=>e),o,t,r.server);const c=i.filter(({idle:e})=>!e)
;let d=ifItFits(()=>sequenceOf(c))??sequenceOf(i);const l=d.writes.some(({type:e})=>e==="rename");if(l&&endsAsItBegan(a,d,s))d=sequenceOf([]);return{...d,found:o,operational:n,
ranBefore:i.some(({ranBefore:e})=>e)}}function endsAsItBegan(e,t,{schema:n,found:s}){const r=new Map([...s].flatMap(([t,{entry:s}])=>e.has(t)?[[n.dnKey(s.dn),s]]:[]))
;for(const[o,{final:a,idle:i}]of e){const e=t.finalName(o);const c=s.get(o)?.entry;const d=e&&r.get(n.dnKey(e));if(!e)continue;if(!d||c&&c!==d&&c.mayHaveChildren)return false;r.delete(n.dnKey(e))
;if(i&&c===d)continue;if(typeof a!=="object"||s.get(o)?.hidden.length)return false;const l=(0,p.jr)(n,d.attributes,a);if(l.some(e=>!(0,p.hf)(n,e,a)))return false
;if(n.rdnSpelling(e.rdn)!==n.rdnSpelling(d.dn.rdn))return false}return r.size===0}async function assertLeaves({writes:e,found:t},n){const{schema:s}=n
;const r=e.filter(({type:e,step:n})=>e==="delete"&&t.get(n.tracked)?.entry.mayHaveChildren);const o=new Set(r.length>0?[...t.values()].map(({entry:e})=>s.dnKey(e.dn)):[])
;await n.pipeline(r,async({step:e,dn:r})=>{const{entry:a}=t.get(e.tracked);const i=await(0,c.LU)(n,a.dn,(e.tracked.children?.size??0)+1);const d=i.find(e=>!o.has(s.dnKey(e)))
;if(d)throw notALeaf(e,r,d)})}function ifItFits(e){try{return e()}catch(e){if(e instanceof b.lt)return undefined;throw e}}async function prepare(e,t,n,s){const r=await resolve(e,n,s);const{found:o}=r
;const[a,i]=[e[0]?.order??0,e.at(-1)?.order??0];const c=r.writes.filter(({step:e})=>e.order>=a&&e.order<=i).map(e=>reachingReferralObject(e,r,n))
;const f=r.writes.filter(({step:e})=>e.order<a&&!s.isFinished(e));const h=new Set(f.flatMap(({type:e,step:t})=>e==="add"?t.tracked:[]))
;const p=c.flatMap(({type:e,step:t})=>e==="delete"&&o.get(t.tracked)?.entry||[]);return{writes:c,resolution:r,found:o,pending:f,references:await(0,l.Cj)(n,p),
withoutMemberClass:await withoutMemberClass(c,r,n),dangling:[],unknownSids:await(0,d.e)(c,n),staleGroups:await(0,u.Zc)([...f,...c],o,n),isAdded:e=>t.isAdded(e)||h.has(e)}}
function awaitsServer(e,{writes:t,found:n}){const s=new Set(t.map(({step:e})=>e));return e.some(({tracked:e,mentions:t})=>n.has(e)&&[...t?.values()??[]].some(({earlierMoves:e})=>e.some(e=>s.has(e))))}
async function danglingReferences({writes:e,found:t},n){const{schema:s,mayHavePlugins:r}=n.server;if(!r||s.isActiveDirectory)return{dangling:[]}
;const o=new Set([...t.values()].map(({entry:e})=>s.dnKey(e.dn)));const i=e.filter(e=>(e.type==="add"||e.type==="rename")&&!o.has(s.dnKey((0,f.uG)(e))))
;const oldNameOf=({type:e,step:n})=>e==="rename"?t.get(n.tracked)?.entry.dn:undefined;const{byName:c,unsearched:d}=await(0,l.ot)(n,i.flatMap(e=>[(0,f.uG)(e),oldNameOf(e)??[]].flat()),{
exact:i.some(({type:e})=>e==="rename")});const listOf=e=>c.get(s.dnKey(e))??[];const u=i.flatMap(e=>{const t=oldNameOf(e);return listOf((0,f.uG)(e)).map(e=>{
const n=t&&listOf(t).some(({dn:t,attribute:n})=>t===e.dn&&n===e.attribute);return{...e,oldName:t&&!n?(0,a.$$)(t.text):undefined}})});return{dangling:u,hasAllDangling:d.size===0||undefined}}
function reachingReferralObject(e,{found:t},{schema:n}){const{tracked:s}=e.step;const isReferral=(e=[])=>e.some(e=>/^referral$/i.test(e))
;const r=isReferral(t.get(s)?.entry.attributes.get(n.type("objectClass").name))||s.steps.some(({record:e})=>(0,f.Td)(e).some(({attribute:e,values:t})=>(0,h.KN)(e)&&isReferral(t)));if(!r||(0,
f.aQ)(e,f.VH.manageDsaIt))return e;return{...e,controls:[...e.controls??[],i.lb]}}async function withoutMemberClass(e,{found:t},n){const{schema:s}=n;if(!s.hasClass(p.IJ))return[]
;const r=e.flatMap(f.Td).filter(({attribute:e})=>/^(unique)?member$/i.test(e));const a=[...(0,o.w)(s,r)];const i=new Set(e.flatMap(({step:e})=>t.get(e.tracked)?.entry??[]));return[...(await(0,
c.$2)(n,a)).values(),...i].filter(({attributes:e})=>!s.withSuperclasses(e.get("objectClass")??[]).has(p.IJ.toLowerCase())).map(({dn:e})=>e.text)}var P=n(22931);var F=n(32828);var V=n(84110)
;class EntryLog{schema;before;content;unforeseen=new Set;#v=new Map;#k=false;constructor(e,t){this.schema=e;this.before=t;this.content=new y.U(e,t)}follow(e){if(e.type==="add")return this.#M(e)
;const t=new Set(this.#v.keys());for(const n of(0,f.hV)(e)){const{name:e}=this.schema.type(n.attribute);const s=this.#S(e);const r=this.content.modify(n);this.#O(n);s.inStages||=t.has(e);s.byValue&&=r
;if(!r)this.unforeseen.add(e)}if(e.type==="delete")this.#k=true;if(e.type!=="rename")return;for(const{attribute:t,value:n}of[...e.dn.rdn.values,...e.newRdn.values])this.#O({operation:"add",
attribute:t,values:[n]}).inStages=true;this.content.name(e.newRdn,e.deleteOldRdn?e.dn.rdn:undefined)}record(){const{before:e,content:t}=this;if(!e&&this.#v.size===0)return{after:t.values(),
deleted:this.#k||undefined};const n=[...this.#v.keys()];const s=[...this.#v].filter(([,{inStages:e}])=>e);const r=e?n.filter(e=>this.#v.get(e)?.byValue):[];const o=s.map(([e,{values:n}])=>[e,(0,
p.FF)([...n],t.get(e))]);return{before:e&&pick(this.#k?[...e.keys(),...n]:n,t=>e.get(t)),after:e?pick(n,e=>t.get(e)):t.values(),interim:o.length>0?Object.fromEntries(o):undefined,
byValue:r.length>0?r:undefined,deleted:this.#k||undefined}}#M({dn:e,attributes:t}){for(const{attribute:e,values:n}of t)this.content.modify({operation:"replace",attribute:e,values:n})
;this.content.name(e.rdn)}#S(e){const{hasEquality:t,singleValued:n,secret:s}=this.schema.type(e);return(0,v.P)(this.#v,e,()=>({inStages:!this.before,byValue:t&&!n&&!s,
values:new Set(this.before?[]:this.content.get(e))}))}#O(e){const{name:t}=this.schema.type(e.attribute);const n=this.#S(t);n.byValue&&=(0,f.dE)(e)
;const s=e.operation==="increment"?this.content.get(t):e.values;if(e.operation!=="delete")for(const e of s)n.values.add(e);return n}}function pick(e,t){
return Object.fromEntries(e.map(e=>[e,t(e)??[]]))}var U=n(34429);var j=n(30629);function recordUndo(e,t,n){const{schema:s}=n;const r=startsAfterPending(t,s);const o=[];const a=new Map;const i=[]
;for(const t of e){const{type:e,step:n}=t;const{tracked:c}=n;const d=t.dn.text;let l=a.get(c);if(!l||e==="add"){const t=new EntryLog(s,e==="add"?undefined:r(c));l={index:o.length,tracked:c,log:t,
firstName:d};o.push(l);a.set(c,l);if(e==="modify"||e==="rename")i.push({type:"modify",entry:l.index,dn:d})}l.log.follow(t);if(e==="rename")i.push({type:e,entry:l.index,dn:d,to:(0,f.uG)(t).text
});else if(e!=="modify")i.push({type:e,entry:l.index,dn:d})}const{withoutMemberClass:c,dangling:d,hasAllDangling:l,unknownSids:u,staleGroups:h,referrers:p}=t;return{...(0,U.q)(n.address),
entries:o.map(e=>recordOf(e,t,n)),steps:i,relax:e.some(e=>(0,f.aQ)(e,f.VH.relax))||undefined,withoutMemberClass:c.length>0?c:undefined,dangling:d.length>0?d:undefined,hasAllDangling:l,
unknownSids:u.length>0?u:undefined,staleGroups:h.length>0?h:undefined,referrers:p}}function startsAfterPending({pending:e,found:t},n){const s=new Map
;const startOf=e=>s.get(e)?.content.snapshot()??t.get(e)?.entry.attributes;for(const t of e){const{tracked:e}=t.step
;if(t.type==="add"||!s.has(e))s.set(e,new EntryLog(n,t.type==="add"?undefined:startOf(e)));s.get(e)?.follow(t)}return startOf}function recordOf({tracked:e,log:t,firstName:n},s,r){
const{schema:o,mayHavePlugins:a}=r.server;const i=t.record();const c=i.deleted?undefined:s.stored?.get(e);if(!t.before){if(s.unseen?.has(e)&&!i.deleted)i.unseen=true;const t=c?asCreated(i,c,o):i
;if(!t.deleted&&!t.interim)(0,V.w)(o,t.after);return t}const d=s.found.get(e);i.home=d?.entry.dn.text??n;i.id=d?.entry.id;const l=d?.hidden.filter(e=>i.deleted??(0,U.a)(i.after,e))??[]
;const f=new Set([...l,...c?takeStoredValues(i,t,c,o):[]]);const u=d&&i.deleted?s.references.get(o.dnKey(d.entry.dn)):undefined;if(u?.list.length)i.references=u.list;if(s.isAdded(e)){
const isRestorable=e=>!f.has(e)&&!o.type(e).generated;return{...i,before:only(i.before??{},isRestorable),after:only(i.after,isRestorable)}}if(d&&!i.deleted){if(a&&!r.isSetting(d.entry.dn))(0,
j.W)(i,t.before,c,o);const e=Number(d.entry.attributes.get("badPwdCount")?.[0]??0);if((0,U.a)(i.after,"lockoutTime")&&e>0)i.hadFailedLogins=true}if(f.size>0)i.unreadable=[...f]
;if(u?.readOnly)i.readOnlyGroup=u.readOnly;if(u?.complete===false)i.referencesIncomplete=true;return i}function asCreated(e,{id:t,attributes:n},s){const r={...e.after}
;for(const[e,t]of n)if(!s.type(e).volatile)r[e]=t;const o=Object.keys(r).filter(e=>!n.has(e));return{...e,after:r,createdId:t,unreadable:o.length>0?o:undefined}}
function takeStoredValues(e,t,{attributes:n},s){const r=[];for(const[o,a]of Object.entries(e.after)){const i=n.get(o);const{matching:c,secret:d}=s.type(o);const l=!i&&a.length>0&&!(0,
U.a)(e.before,o)?.length&&c!=="dn";const f=(0,h.KN)(o)||d||c==="bytes"&&!e.byValue?.includes(o);if(l&&s.isActiveDirectory)r.push(o);if(!l&&(f||t.unforeseen.has(o)))e.after[o]=i??[]}
for(const r of changedAlongWith(Object.keys(e.after),s)){const[o,a]=[t.before?.get(r)??[],n.get(r)??[]];const i=r===F.Z1?o.length>0:!(0,p.b0)(s,r,a,o);if((0,U.a)(e.after,r)||!i)continue;e.before={
...e.before,[r]:o};e.after[r]=a}return r}function changedAlongWith(e,t){const n=t.isActiveDirectory&&e.some(e=>F.Wq.test(e));return[...e.some(D.ld)?D.e:[],...n?[F.Z1]:[]]}function only(e,t){
return Object.fromEntries(Object.entries(e).filter(([e])=>t(e)))}var E=n(50726);var I=n(86783);class ReadBack{operational;directory;stored=new Map;unseen=new Set;#A;#$=new Map;constructor(e,t,n){
this.operational=t;this.directory=n;this.#A=lastOf(e)}async follow(e){const{tracked:t}=e.step;if(this.#A.get(t)===e&&!await this.#x(e))this.unseen.add(t)}async catchUp(e){
const t=[...lastOf(e).values()].filter(({step:e})=>!this.stored.has(e.tracked));await this.directory.pipeline(t,async e=>void await this.#x(e))}async#x(e){const{directory:t}=this
;if(e.type==="delete")return false;const n=e.type==="add"?await(0,c.Hq)(t,e.dn,e.attributes):undefined;const s=await(0,c.hB)(t,n??(0,f.uG)(e),this.operational,this.#$)
;if(s)this.stored.set(e.step.tracked,s);return s!==undefined}}function lastOf(e){return new Map(e.map(e=>[e.step.tracked,e]))}const G=6;class Sender{directory;count;afterEach;#R=new Map;#C=0;#N
;constructor(e,t,n){this.directory=e;this.count=t;this.afterEach=n}get isAnswered(){return this.#C===0}madeOf(e){return e.flatMap(e=>this.#R.get(e)??[])}async send(e){const[t]=e
;await this.#T(t,t.step.record.line);await this.#K(e);this.#N=e.at(-1)?.step.record.line}async finish(e){await this.#T(e.at(-1),Infinity)}async#K(e){for(let t=0;t<e.length;){const n=new Map
;const s=e.slice(t);const attempt=async e=>{t++;const s=await this.#L(e);if(s.code!==R.Mr.success)n.set(e,s)};await this.directory.pipeline(s,attempt,{goOn:()=>n.size===0,atOnce:G})
;for(const t of s.filter(e=>n.has(e))){let s=n.get(t);if(e.length>1&&(!(0,R.ho)(s.code)||s.code===R.Mr.busy))s=await this.#L(t);if(s.code!==R.Mr.success)throw this.#B(t,s)}}}async#L(e){
const t=await this.#D(e);if(t.code===R.Mr.success)await this.afterEach(e);return t}async#D(e){const t=await this.#P(e,e);if(e.type!=="modify"||!(0,R.cY)(t))return t;const n={...e,
modifications:e.modifications.filter(({attribute:e})=>!(0,D.ld)(e))};this.directory.session.log.info(`"${e.dn.text}" has this password already.`);if(n.modifications.length===0)return{
code:R.Mr.success,message:""};return this.#P(e,n)}async#P(e,t){this.#C++;this.#R.set(e,t);const n=await this.directory.write(t);this.#C--
;if(n.code!==R.Mr.success&&n.code!==R.Mr.other)this.#R.delete(e);this.directory.session.log.progress(`${this.#R.size} of ${this.count} directory changes made`);return n}async#T({step:e},t){
const n=this.#N??Infinity;const r=e.source.schemaReloads.find(e=>e>n&&e<t);if(r===undefined)return;const o=[{operation:"add",attribute:"schemaUpdateNow",values:["1"]}]
;const a=await this.directory.write({type:"modify",dn:{text:"",rdn:{text:"",values:[]}},modifications:o});if(a.code===R.Mr.success)return
;throw new s.sH("ldap-write-refused",`${this.directory.url} refused to read its schema again: ${(0,R.dy)(a)}.`,{location:{file:e.source.file,line:r,column:1},suggestion:(0,R.o$)(a)})}#B(e,t){
return new s.sH(t.code===R.Mr.referral?"ldap-referral":"ldap-write-refused",`${this.directory.url} refused to ${e.type} "${e.dn.text}": ${(0,R.dy)(t)}.`,{location:(0,b.hD)(e.step),suggestion:(0,
R.o$)(t)})}}const H=500;function applyBatch(e,t,n,s){const{directory:r}=t;return r.cancellable(async()=>{if(s)await r.wake();const o=s??await prepareAfter(e.start,e,t);return write({...o,
...await danglingReferences(o,r)},t,n)})}function applyAgain(e,t,n){const{schema:s,session:o}=t.directory;return t.directory.cancellable(async()=>{await(0,r.y)(H,o.signal)
;const a=await prepareAfter(e.end,e,t);const i=a.writes.flatMap(e=>{if(e.type!=="modify")return[];const t=e.modifications.filter(({attribute:e})=>s.type(e).matching==="dn");return t.length>0?[{...e,
modifications:t}]:[]});return write({...a,writes:i},t,n)})}function prepareAfter(e,t,{directory:n,batches:s,history:r}){const o=new Remembered(n.url,n.schema,r,({order:t})=>t<e)
;return prepare(s.stepsOf(t),s,n,o)}async function write(e,{directory:t,batches:n},s){const{writes:r,resolution:a}=e;if(r.length===0)return;const journal=async e=>s.record(await(0,I.kx)(e,t.session))
;const i=await(0,E.CY)(r,e.found,t);const c=recordUndo(r,{...e,referrers:i},t);refuseIrreversible(c,t);await journal(c);const d=new ReadBack(r,a.operational,t);const{stored:l,unseen:f}=d
;const u=new Sender(t,r.length,e=>d.follow(e));const journalOutcome=async()=>{const s=u.madeOf(r);const o=n.hasRenamed;const a=i&&u.isAnswered?await(0,E.xv)(i,s,t,{followsRenames:o}).catch(()=>i):i
;const c=recordUndo(s,{...e,stored:l,unseen:f,referrers:a},t);return journal({...c,answered:u.isAnswered||undefined})};try{for(const e of(0,o.g)(r,t))await u.send(e)}catch(e){
if(u.isAnswered)await d.catchUp(u.madeOf(r)).catch(()=>undefined);await journalOutcome().catch(()=>undefined);throw e}await journalOutcome();n.noteMade(r);await u.finish(r)}
function refuseIrreversible(e,t){const n=t.session.settings.requireUndo&&(0,P.fh)(e,t);if(!n)return;throw new s.sH("irreversible-change",`The change can no longer be undone: ${n}.`,{
suggestion:"To go ahead all the same, run it once without require-undo."})}var z=n(37598);var W=n(89281);const q=50;const Q=5;const Z=200;function assess(e,t,n){const{schema:s}=n;const r=[];let o=0
;for(const t of e.steps){if(r.length>=q)break;r.push(...differencesOf(t,e.entries[t.entry],s));o++}const a=unknownAttributes(t,s)
;if(o<e.steps.length)a.push(`${e.steps.length-o} more changes to entries are not listed.`);const i=new Set(t.flatMap(({step:e})=>e.leftOut??[]))
;if(i.size>0)a.push(`Only the server writes these, so they are left out: ${[...i].join(", ")}.`);return{summary:summaryOf(t),differences:r,irreversible:(0,P.fh)(e,n),notes:a.length>0?a:undefined}}
function summaryOf(e){const t=["add","modify","rename","delete"].flatMap(t=>{const{size:n}=new Set(e.filter(({type:e})=>e===t).map(({step:e})=>e.tracked))
;return n===0?[]:[`${t} ${n} ${n===1?"entry":"entries"}`]});return t.join(", ")}function differencesOf(e,t,n){const s=e.dn;const classesIn=e=>`entry of class ${show((0,
U.a)(e,n.type("objectClass").name)??[])}`;if(e.type==="add")return[{field:s,to:classesIn(t.after)}];if(e.type==="delete")return[{field:s,from:classesIn(t.before??t.after)}]
;if(e.type==="rename")return[{field:s,from:e.dn,to:e.to}];return Object.entries(t.deleted?{}:t.after).flatMap(([s,r])=>{const o=(0,U.a)(t.before,s)??[];const a=`${e.dn}: ${s}`
;if(!t.unreadable?.includes(s)&&(0,p.b0)(n,s,o,r))return[];if(n.type(s).secret||t.unreadable?.includes(s))return[{field:a,secret:true}];const i=Math.max(o.length,r.length)>Q;return[{field:a,
from:show(i?(0,p.FF)(o,r):o),to:show(i?(0,p.FF)(r,o):r)}]})}function show(e){const t=e.slice(0,Q).map(e=>{const t=e.length<=Z&&(0,a.co)(e)&&!/\p{Cc}/u.test((0,a.b6)(e));return t?(0,
a.b6)(e):`(${e.length} bytes)`});if(e.length>Q)t.push(`and ${e.length-Q} more`);return t.length>0?t.join(" | "):undefined}function unknownAttributes(e,t){const n=new Set;for(const s of e){
for(const{attribute:e}of(0,f.Td)(s)){if(!t.type(e).known)n.add(e)}}return[...n].slice(0,Q).map(e=>`The directory's schema has no attribute "${e}". ${(0,
W.a)(e,t.allTypes().map(e=>e.name))??""}`.trim())}var J=n(45074);var Y=n(82035);class RecordIndex{records;schema;#F=new Set;#V=new J.T;#U=new J.T;#j=new J.T;#E=false;constructor(e,t){this.records=e
;this.schema=t}#I(){const{records:e,schema:t}=this;this.#E=true;for(let n=0;e.hasMoves&&n<e.length;n++){const s=e.at(n);if(s.type==="rename")this.#F.add(t.rdnKey(s.dn.rdn)).add(t.rdnKey(s.newRdn))}
for(let t=0;t<e.length;t++){const n=e.at(t);for(const s of(0,Y.e)(n)){this.#V.add(this.#G(s),t);if(e.hasMoves&&s.parent)this.#U.add(this.#G(s.parent),t)
;if(n.type==="rename"||n.type==="delete")this.#j.add(this.#G(s),t)}}}around(e,t){const n=new Map;const s=new Set;const include=e=>{if(!n.has(e))n.set(e,this.records.at(e))};const includeLine=e=>{
for(const t of this.#H(e)){if(!s.has(t))this.#V.get(t).forEach(include);s.add(t)}};const isMoved=e=>this.#H(e).some(e=>this.#j.get(e).length>0);for(let n=e;n<t;n++)include(n)
;if(n.size===this.records.length)return n;if(!this.#E)this.#I();for(const e of n.values()){(0,Y.e)(e).forEach(includeLine);if(e.type==="delete")this.#U.get(this.#G(e.dn)).forEach(include)
;for(const t of this.records.hasMoves?(0,o.w)(this.schema,(0,f.Td)(e)):[])if(isMoved(t))includeLine(t)}return n}#H(e){return e?[this.#G(e),...this.#H(e.parent)]:[]}#G(e){
if(this.#F.size===0)return this.schema.dnKey(e);const t=this.schema.rdnKey(e.rdn);const{parent:n}=e;const s=!n||this.#F.has(t)||this.#F.has(this.schema.rdnKey(n.rdn));return s?t:`${t},${this.#G(n)}`}}
const X={recordsOfWholeFile:5e3,records:2e3,bytes:2*1024*1024};const _=1e4;class Batches{directory;hasRenamed=false;#z=[];#W;#q;#Q;constructor(e,t){this.directory=t;let n=0
;for(const t of e)this.#z.push({source:t,start:n,end:n+=t.records.length});const s=e.some(({changeTypes:e})=>e.has("rename")||e.has("delete"));const at=e=>{const{source:t,start:n}=this.#Z(e)
;return t.records.at(e-n)};this.#W=s;this.#q=new RecordIndex({length:n,hasMoves:s,at:at},t.schema);this.#Q=new Uint8Array(n)}fileOf(e){return this.#z.find(({source:t})=>t.module===e)}
isWholeFile({source:e,start:t,end:n}){return n-t===e.records.length}*cut(e){for(let{start:t}=e;t<e.end;){const n={...e,start:t,end:endOfBatch(e,t)};let s=this.#q.around(t,n.end)
;while(n.end<e.end&&s.size>2*(n.end-t)+_){n.end=Math.min(e.end,n.end+(n.end-t));s=this.#q.around(t,n.end)}yield[n,this.#J(n,s)];t=n.end}}stepsOf(e){return this.#J(e,this.#q.around(e.start,e.end))}
noteMade(e){for(const{type:t,step:n}of e){if(t==="add")this.#Q[n.order]=1;if(t==="rename")this.hasRenamed=true}}isAdded({steps:e}){return e.some(({order:e})=>this.#Q[e]===1)}#J({start:e,end:t},n){
const{schema:s,mayHavePlugins:r}=this.directory.server;const o=[...n].sort(([e],[t])=>e-t).map(([e,t])=>this.#Y({order:e,record:t,source:this.#Z(e).source}));const a=(0,b.Ny)(o,s)
;if(this.#W&&r)traceMentions(a,s);return a.steps.filter(({order:n})=>n>=e&&n<t)}#Y(e){const{record:t}=e;const isGenerated=({attribute:e,values:t})=>{
const{generated:n,name:s}=this.directory.schema.type(e);return n&&!(s==="pwdLastSet"&&["0","-1"].includes(t[0]??""))};if(t.type!=="add"||!t.attributes.some(isGenerated)||(0,
f.aQ)(t,f.VH.relax))return e;return{...e,record:{...t,attributes:t.attributes.filter(e=>!isGenerated(e))},leftOut:t.attributes.filter(isGenerated).map(({attribute:e})=>e)}}#Z(e){
return this.#z.find(({end:t})=>e<t)}}function endOfBatch(e,t){const{recordsOfWholeFile:n,records:s,bytes:r}=X;const o=e.end-e.start<=n?e.end:Math.min(e.end,t+s);let a=t
;for(let t=0;a<o&&t<r;a++)t+=e.source.records.sizeAt(a-e.start);return a}var ee=n(45135);var te=n(23939);const ne=5e4;async function planLdap(e,t){const{session:n}=t;const s=await(0,i.AJ)((0,
z.ci)(e.fields),n);return s.cancellable(async()=>{const r=await n.once(`ldap records ${s.url}`,async()=>new Batches(await(0,ee.D)(e,t,s),s));return planFile(r.fileOf(e.id),{directory:s,batches:r,
history:t.remembered},t)})}async function planFile(e,t,n){const{directory:s,batches:r,history:o}=t;const a=new Set(n.pending.map(({id:e})=>e));const i=new Set((0,
z.AT)(n.earlier).flatMap(({id:e})=>a.has(e)?[]:e));const c=[];const d=[];const rememberedNow=()=>new Remembered(s.url,s.schema,o,({source:e})=>i.has(e.module))
;const l=rememberedNow().linesOfFile(e.source);const f=new Set;for(const[n,o]of r.cut(e)){const a=r.isWholeFile(n)
;if(!a)s.session.log.progress(`${n.start-e.start} of ${e.end-e.start} records compared`);const i=rememberedNow();const u=await prepare(o,r,s,i);const{resolution:h}=u
;for(const e of o)l.push(...i.linesOf(e,h.found.get(e.tracked)?.hidden));if(d.length<ne)for(const e of usesOf(o,h,s,a))d.push(e);if(h.assumesDone&&!o.every(isRepeatable))warnOfAssumption(n,s)
;if(u.writes.length>0){const e=a?"":` (lines ${o[0]?.record.line} to ${o.at(-1)?.record.line})`;const r=describe(u,s,e,c.length===0);c.push(changeOf(n,t,r,a&&onlyAdds(u)?u:undefined))
}else if(o.some(({order:e})=>f.has(e))){c.push(changeOf(n,t,{summary:"finish what an earlier batch has begun",differences:[]}))}
for(const{step:e}of u.writes.length>0?h.writes:[])if(e.order>=n.end)f.add(e.order);if(awaitsServer(o,h))c.push(secondLookAt(n,t))}return{changes:c,uses:d,memo:l}}function describe(e,t,n,s){
const{summary:r,differences:o,notes:a,irreversible:i}=assess(recordUndo(e.writes,e,t),e.writes,t);return s?{summary:r+n,differences:o,notes:a,irreversible:i}:{summary:r+n,differences:[],irreversible:i
}}function onlyAdds({writes:e,pending:t,found:n}){const isNew=({type:e,step:t})=>e==="add"&&!n.has(t.tracked);return t.length===0&&e.every(isNew)&&[...n.keys()].every(({steps:e})=>e.length===0)}
function changeOf(e,t,n,s){return{...n,undo:(0,U.q)(t.directory.address),apply:n=>applyBatch(e,t,n,s)}}function secondLookAt(e,t){return{
summary:"check the values that name a renamed or deleted entry",differences:[],undo:(0,U.q)(t.directory.address),apply:n=>applyAgain(e,t,n)}}function*usesOf(e,t,n,s){
for(const r of new Set(e.map(e=>e.tracked))){const e=t.finalName(r);if(!e)continue;yield(0,te.k)(n,e);if(!s||!t.found.has(r))continue
;for(const{operation:t,attribute:s,values:o}of r.steps.flatMap(({record:e})=>(0,f.hV)(e))){if(t==="delete"||n.schema.type(s).secret)continue;for(const t of o)yield(0,te.z)(n,e,s,t)}}}
function warnOfAssumption({source:e},{session:t}){
t.log.warn("ldap-increment-assumed",`The increments and deletions by number of ${e.file} are taken as done: there is no history, and everything else that the records do is in place.`)}},
45135:function(e,t,n){n.d(t,{D:function(){return loadSources}});var s=n(87700);var r=n(40915);var o=n(68323);var a=n(48653);var i=n(37598);var c=n(33845);var d=n(7197);var l=n(83724)
;async function loadSources(e,t,n){const r=[...(0,i.AT)(t.earlier),e,...(0,i.AT)(t.later)];const o=[];for(const{id:e,fields:d}of r){if((0,i.rs)((0,i.ci)(d))!==n.url)continue;const r=await(0,c.m)(d,t)
;const l=(0,a.wC)(d.basedn);const f=d.substitute?(0,c.R)(r,l,n.schema):[];const u=[...r.diagnostics,...f].find(({severity:e})=>e==="error");if(u){const e={file:r.file,line:u.line,column:u.column}
;throw new s.dz(u.code,u.message,{location:e,suggestion:u.suggestion})}const h={...r,module:e};o.push(n.isSetting(l)?await withNumberedNames(h,n):h)}
return o.some(deletesATree)?expandTreeDeletes(o,n):o}function withNumberedNames(e,t){const{schema:n}=t;return rewrite(e,async e=>{if(e.type!=="add")return undefined;const s=await(0,
r.Hq)(t,e.dn,e.attributes);if(!s)return undefined;const o=s.rdn.values.map(({attribute:e})=>n.type(e).name);const a=e.attributes.filter(({attribute:e})=>!o.includes(n.type(e).name));return[{...e,dn:s,
attributes:a}]})}async function expandTreeDeletes(e,t){const{schema:n}=t;const s=new Map;const expand=async(e,r)=>{if(!isTreeDelete(r)){if(r.type!=="modify")s.set(n.dnKey(r.dn),undefined)
;if(r.type==="add"||r.type==="rename")s.set(n.dnKey((0,d.uG)(r)),(0,d.uG)(r));return undefined}const o=await subtreeOf(e,r,t);const i=new Map([...o.map(e=>[n.dnKey(e),e]),...s])
;const c=[...i.values()].filter(e=>n.isWithin(e?.parent,r.dn));const l=[...c.sort((e,t)=>(0,a.d1)(t)-(0,a.d1)(e)),r.dn];for(const e of l)s.set(n.dnKey(e),undefined)
;const f=r.controls?.filter(({oid:e})=>e!==d.VH.treeDelete);return l.map(e=>({type:"delete",dn:e,controls:f,line:r.line}))};const r=[];for(const t of e)r.push(await rewrite(t,e=>expand(t,e)));return r
}async function subtreeOf(e,t,n){const{entries:s,complete:r,referred:a}=await(0,o.mU)(n,{base:t.dn.text,scope:"sub",attributes:[]});if(r&&!a)return s.map(({dn:e})=>e)
;throw new l.lt("ldap-subtree-unreadable",{source:e,record:t
},`Not every entry below "${t.dn.text}" can be read, so their deletion could not be undone.`,"Raise the server's limits for ldap-bind-dn, or delete smaller subtrees.")}async function rewrite(e,t){
const{records:n}=e;const s=[];for(let e=0;e<n.length;e++){for(const r of await t(n.at(e))??[e])s.push(r)}const at=e=>{const t=s[e];return typeof t==="number"?n.at(t):t};const sizeAt=e=>{const t=s[e]
;return typeof t==="number"?n.sizeAt(t):0};return{...e,records:{length:s.length,at:at,sizeAt:sizeAt}}}function deletesATree({records:e,changeTypes:t}){if(!t.has("delete"))return false
;for(let t=0;t<e.length;t++)if(isTreeDelete(e.at(t)))return true;return false}function isTreeDelete(e){return e.type==="delete"&&(0,d.aQ)(e,d.VH.treeDelete)}},83724:function(e,t,n){n.d(t,{
$t:function(){return placeOf},Ny:function(){return traceSteps},QO:function(){return entriesAround},hD:function(){return locationOf},lt:function(){return Conflict},oy:function(){return isDeleted}})
;var s=n(87700);class Conflict extends s.sH{constructor(e,t,n,s){super(e,n,{location:locationOf(t),suggestion:s})}}function locationOf({source:e,record:t}){return{file:e.file,line:t.line,column:1}}
function placeOf(e,t){return e.places[t]}function traceSteps(e,t){const n=new Map;const slotOf=(e,s)=>{const r=e&&trackedAt(e);const o=r?r.children??=new Map:n;const a=t.rdnKey(s);let i=o.get(a)
;if(!i)o.set(a,i={parent:r,key:a,holders:[]});return i};const settle=(e,t,n)=>{e.places.push({slot:t,rdn:n});t.holders.push(e);return t.occupant=e};let s=new Map;const trackedAt=e=>{let t=s.get(e)
;if(t)return t;const n=slotOf(e.parent,e.rdn);t=n.occupant??settle({places:[],steps:[]},n,e.rdn);s.set(e,t);return t};const stepOf=({order:e,source:t,record:n,leftOut:r})=>{const o=trackedAt(n.dn)
;const a={order:e,source:t,record:n,leftOut:r,tracked:o,place:o.places.length-1};o.steps.push(a);if(n.type==="rename"){const e=slotOf(n.newSuperior??n.dn.parent,n.newRdn)
;placeOf(o,a.place).slot.occupant=undefined;settle(o,e,n.newRdn);s=new Map}return a};return{steps:e.map(stepOf),tops:n}}function entriesAround(e){const t=new Set(e.map(({tracked:e})=>e))
;const n=new Set;const include=e=>{if(n.has(e))return;n.add(e);if(e.parent)t.add(e.parent);for(const n of e.holders)t.add(n)};for(const e of t){for(const{slot:t}of e.places)include(t)
;if(e.children&&isDeleted(e))e.children.forEach(include);for(const{mentions:n}of e.steps){for(const e of n?.values()??[]){for(const n of[e,...e.earlierMoves])t.add(n.tracked)}}}
return[...t].sort((e,t)=>(e.steps[0]?.order??-1)-(t.steps[0]?.order??-1))}function isDeleted({steps:e}){return e.some(({record:e})=>e.type==="delete")}}};