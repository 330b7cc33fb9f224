"use strict";exports.id=3348;exports.ids=[3348];exports.modules={80703:function(e,t,n){n.d(t,{D:function(){return entryWithSid},e:function(){return unknownSids}});var s=n(7197);var r=n(68323)
;const a=/^(?:<SID=(S-[\d-]+)>$|CN=(S-[\d-]+),\s*CN=ForeignSecurityPrincipals,)/i;async function unknownSids(e,t){if(!t.schema.isActiveDirectory)return[];const n=e.flatMap(e=>(0,
s.Td)(e)).flatMap(({attribute:e,values:t})=>/^member$/i.test(e)?t:[]).flatMap(e=>a.exec(e)?.slice(1).find(Boolean)??[]);const r=[];for(const e of new Set(n))if(!await entryWithSid(e,t))r.push(e)
;return r}async function entryWithSid(e,t){const n=(0,r.aI)("objectSid",e);for(const{text:e}of t.server.namingContexts){const{entries:s}=await(0,r.mU)(t,{base:e,scope:"sub",filter:n,attributes:[]})
;if(s.length>0)return s[0]}return undefined}},34826:function(e,t,n){n.d(t,{Cj:function(){return referencesTo},_Z:function(){return referencesToNames},ot:function(){return referencesToNewNames}})
;var s=n(48653);var r=n(40915);var a=n(45074);var i=n(7197);var o=n(54859);const c=new WeakMap;class HolderIndex{directory;#e=[];#t=new a.T;#n=false;#s=false;constructor(e){this.directory=e}
static async of(e,{exact:t}){let n=c.get(e);if(!n||t&&n.#n&&n.#s){n=new HolderIndex(e);await n.#r();c.set(e,n)}return n.#n?n:undefined}holdersOf(e){
const t=e.flatMap(e=>this.#t.get(this.directory.schema.dnKey(e)));return[...new Set(t.map(e=>this.#e[e]))]}async#r(){const{directory:e}=this;this.#n=await(0,o.A)(e,(0,
o.Mc)(e.schema),({dn:e,attributes:t})=>this.#a(e,[...t].map(([e,t])=>({attribute:e,values:t}))));e.onWrite=this.#n?e=>this.#i(e):undefined}#i(e){if(e.type==="rename")c.delete(this.directory)
;this.#s||=e.type!=="delete";this.#a(e.dn,(0,i.Td)(e))}#a(e,t){const{schema:n}=this.directory;const r=t.filter(({attribute:e})=>n.type(e).matching==="dn");if(r.length===0)return
;const a=this.#e.push(e.text)-1;for(const e of r.flatMap(({values:e})=>e)){const t=(0,s.Z6)(e);if(t)this.#t.add(n.dnKey(t),a)}}}var f=n(2569);var u=n(91609);var d=n(99664)
;const l="allowedAttributesEffective";async function readOnlyAmong(e,t){const n=new Set;const s=new Map;await e.pipeline(e.server.isOpenLdap?[]:t,async t=>{if(await(0,
u.P)(s,`${t.attribute} ${t.dn}`,()=>isReadOnly(e,t)))n.add(t)});return n}async function isReadOnly(e,{dn:t,attribute:n}){if(e.schema.isActiveDirectory){const s=(await e.readTexts(t,[l]))(l)
;return!s.some(e=>e.toLowerCase()===n.toLowerCase())}const s=(0,d.$$)(`dn: ${e.session.settings.ldapBindDn}`);const r=[{oid:i.VH.effectiveRights,critical:false,value:s}];const[a]=(await e.search({
base:t,scope:"base",attributes:[n],controls:r})).entries;const o=a?.attributes.find(e=>e.attribute==="attributeLevelRights")?.values[0];return o!==undefined&&!/:[a-z]*w/.test(o)}var h=n(68323)
;const m=1e3;async function referencesTo(e,t){const{byName:n,unsearched:r}=await referencesToNames(e,t.map(({dn:e})=>e));const a=new Map([...n].map(([e,t])=>[e,{list:t,complete:r.size===0}]))
;const of=({dn:t})=>a.get(e.schema.dnKey(t));const i=[...a.values()].flatMap(({list:e})=>e);const o=new Set(i.map(({dn:t})=>e.schema.dnKey((0,s.wC)(t))))
;for(const n of await inUnreadableGroups(e,t,o))of(n).complete=false;const c=await readOnlyAmong(e,i);for(const e of a.values())e.readOnly=e.list.find(e=>c.has(e))?.dn;return a}
async function referencesToNames(e,t){const{schema:n}=e;const{byName:s,collect:r}=collector(e,t);const a=t.filter(t=>!e.isSetting(t));if(a.length===0)return{byName:s,unsearched:new Set}
;const i=await(0,o.UA)(e,a,(0,o.Mc)(n),r);const c=n.allTypes().flatMap(({name:e,endsInDn:t,volatile:n})=>t&&!n?e:[]);if(c.length>0&&!await(0,o.A)(e,c,r))for(const e of c)i.add(e);return{byName:s,
unsearched:i}}async function referencesToNewNames(e,t,n){const s=t.length>=m?await HolderIndex.of(e,n):undefined;if(!s)return referencesToNames(e,t);const{byName:r,collect:a}=collector(e,t)
;const i=(0,o.Mc)(e.schema);await e.pipeline(s.holdersOf(t),async t=>{const n=await e.search({base:t,scope:"base",attributes:i})
;if(n.code!==f.Mr.success&&n.code!==f.Mr.noSuchObject)throw e.unreadable(t,n);for(const t of n.entries)a(await(0,h.gL)(e,t))});return{byName:r,unsearched:new Set}}function collector({schema:e},t){
const n=new Map(t.map(t=>[e.dnKey(t),[]]));const r=new Set;const collect=t=>{for(const[a,i]of t.attributes){const o=`${a} ${e.dnKey(t.dn)}`;if(r.has(o))continue;r.add(o);const c=[];for(const r of i){
const i=(0,s.Z6)(e.type(a).endsInDn?withoutData(r):r);const o=i&&n.get(e.dnKey(i));if(!o)continue;const f={dn:t.dn.text,attribute:a,value:r};o.push(f);c.push(f)}
if(c.length===i.length)for(const e of c)e.fillsList=true}};return{byName:n,collect:collect}}async function inUnreadableGroups(e,t,n){const{schema:s}=e
;const unseenGroupsOf=e=>groupsOf(e.attributes.get(s.type("memberOf").name)).filter(e=>!n.has(s.dnKey(e)));const a=await(0,r.$2)(e,t.flatMap(unseenGroupsOf))
;const showsMembers=e=>["member","uniqueMember"].some(t=>a.get(s.dnKey(e))?.attributes.has(s.type(t).name));return t.filter(e=>!unseenGroupsOf(e).every(showsMembers))}function groupsOf(e=[]){
return e.flatMap(e=>(0,s.Z6)(e)??[])}function withoutData(e){const[t,n]=/^[BS]:(\d+):/.exec(e)??[];return t?e.slice(t.length+Number(n)+1):e}},54859:function(e,t,n){n.d(t,{A:function(){
return visitAllHolders},Mc:function(){return referringAttributes},UA:function(){return visitHoldersOf}});var s=n(27391);var r=n(99664);var a=n(13765);var i=n(2569);var o=n(68323)
;const c=["member","uniqueMember","owner","manager","secretary","seeAlso","roleOccupant"];const f=/^(olc|distinguishedName$|objectCategory$)/i;const u=1e3;function referringAttributes(e){
const t=e.allTypes().filter(({matching:e,volatile:t,operational:n})=>e==="dn"&&!t&&!n).map(({name:e})=>e);return t.length>0?t.filter(e=>!f.test(e)):c}async function visitAllHolders(e,t,n){let s=true
;for(const r of treesOf(e)){const a={base:r,scope:"sub",attributes:t,filter:anyPresent(t)};if(!(await(0,o.mU)(e,a,n)).complete)s=false}return s}async function visitHoldersOf(e,t,n,s){const r=new Set
;const searchFor=async(n,i)=>{for(const c of(0,a.U)(t,Math.ceil(u/i.length))){const t={base:n,scope:"sub",attributes:i,filter:anyHolding(i,c)};const{complete:a,tooCostly:f}=await(0,o.mU)(e,t,s)
;if(a)continue;if(f&&i.length>1){for(const e of i)await searchFor(n,[e]);return}for(const e of i)r.add(e);if(f)return}};for(const r of t.length>0?treesOf(e):[]){if(t.length*n.length>u){
const a=anyPresent(n);const c=await e.search({base:r,scope:"sub",attributes:n,filter:a,sizeLimit:t.length*3});for(const t of c.entries)s(await(0,o.gL)(e,t));if(c.code===i.Mr.success)continue}
await searchFor(r,n)}return r}function treesOf(e){return e.server.namingContexts.flatMap(t=>e.isSetting(t)?[]:t.text)}function anyHolding(e,t){const n=e.map(e=>{const n=new s.ih({
filters:t.map(({text:t})=>(0,o.aI)(e,(0,r.$$)(t)))});return new s.kj({filters:[new s.E2({attribute:e}),n]})});return new s.ih({filters:n})}function anyPresent(e){return new s.ih({
filters:e.map(e=>new s.E2({attribute:e}))})}},45074:function(e,t,n){n.d(t,{T:function(){return HashChains}});var s=n(38522);var r=n.n(s);const a=1<<16;const i=3;class HashChains{#o=new Uint32Array(a)
;#c=new Uint32Array(i*1024);#f=i;add(e,t){if(this.#f===this.#c.length){const e=new Uint32Array(this.#f*2);e.set(this.#c);this.#c=e}const n=(0,s.crc32)(e);this.#c.set([n,t,this.#o[n%a]??0],this.#f)
;this.#o[n%a]=this.#f;this.#f+=i}get(e){const t=(0,s.crc32)(e);const n=[];for(let e=this.#o[t%a];e;e=this.#c[e+2]){if(this.#c[e]===t)n.push(this.#c[e+1])}return n}}},50726:function(e,t,n){n.d(t,{
CY:function(){return referrersBefore},TN:function(){return keyOf},s4:function(){return setOf},tV:function(){return readReferrers},us:function(){return shownByMemberOf},xv:function(){
return referrersAfter}});var s=n(99664);var r=n(34826);var a=n(68323);var i=n(48653);var o=n(63436);var c=n(7197);function keyOf({dn:e,attribute:t,value:n},s){return JSON.stringify([s.dnKey((0,
i.wC)(e)),t,s.matchKey(t,n)])}function setOf(e,t){return new Map(e.map(e=>[keyOf(e,t),e]))}async function referrersBefore(e,t,n){const{schema:s,mayHavePlugins:r}=n.server
;if(!r||s.isActiveDirectory)return undefined;const i=new Map;const o=new Set;const c=[];for(const{type:r,step:f}of e){const e=t.get(f.tracked)?.entry;if(!e||n.isSetting(e.dn))continue
;if(r==="delete")c.push(e.dn);const u=r==="rename"&&e.mayHaveChildren?await(0,a.mU)(n,{base:e.dn.text,scope:"sub",attributes:[]}):undefined;for(const{dn:t}of u?.entries??[e]){i.set(s.dnKey(t),t)
;if(r==="rename")o.add(s.dnKey(t))}}for(const e of c)i.delete(s.dnKey(e));if(i.size===0)return undefined;const f=[...i.values()].map(({text:e})=>e)
;const{references:u,unsearched:d}=await readReferrers(f,n);const l=[...u.values()];const h=l.filter(({attribute:e,value:t})=>o.has(s.matchKey(e,t)));return{names:f,before:l,
inMemberOf:await shownByMemberOf(h,n),unsearched:[...d]}}async function shownByMemberOf(e,t){const{schema:n}=t;const r=e.filter(({attribute:e})=>/member$/i.test(e));const a=new Map
;await t.pipeline([...new Set(r.map(({value:e})=>e))],async e=>{const r=(await t.readTexts((0,s.b6)(e),["memberOf"]))("memberOf");a.set(e,new Set(r.map(e=>n.dnKey((0,i.wC)(e)))))})
;return r.filter(({dn:e,value:t})=>a.get(t)?.has(n.dnKey((0,i.wC)(e))))}async function referrersAfter(e,t,n,{followsRenames:s}){const{schema:r}=n;const a=t.flatMap(e=>e.type==="rename"?[[e.dn,(0,
c.uG)(e)]]:[]);const i=setOf(e.before,r);const{references:f,unsearched:u}=await readReferrers(e.names,n,new o.E(a,r));const d=[...f].flatMap(([e,t])=>i.has(e)?[]:t)
;const l=[...i].flatMap(([e,t])=>f.has(e)?[]:t);if(s&&d.length>0)return e;return{...e,unsearched:[...new Set([...e.unsearched,...u])],changed:[...d,...l]}}async function readReferrers(e,t,n){
const{schema:a}=t;const o=new Map;const c=e.map(e=>(0,i.wC)(e,o));const f=new Map;for(const e of c)f.set(a.dnKey(e),{current:e,home:e});for(const e of n?.list.length?c:[]){const t=n?.follow(e)??e
;f.set(a.dnKey(t),{current:t,home:e})}const u=[...f.values()].map(({current:e})=>e);const{byName:d,unsearched:l}=await(0,r._Z)(t,u);const h=n?.reversed()
;const m=[...f].flatMap(([e,{current:t,home:n}])=>(d.get(e)??[]).map(({dn:e,attribute:r,value:a})=>({dn:h?.follow((0,i.wC)(e,o)).text??e,attribute:r,value:t===n?a:(0,s.$$)(n.text)})));return{
references:setOf(m,a),unsearched:l}}},9769:function(e,t,n){n.d(t,{Zc:function(){return groupsLeftStale},dz:function(){return staleMemberships},my:function(){return renameMembersFirst}});var s=n(27391)
;var r=n(99664);var a=n(40915);var i=n(54859);var o=n(68323);var c=n(6929);var f=n(48653);var u=n(63436);var d=n(7197);var l=n(59948);var h=n(51516);const m=["member","uniqueMember"]
;const p=new s.ih({filters:m.map(e=>new s.E2({attribute:e}))});async function groupsLeftStale(e,t,n){const{schema:s}=n;const r=new Set;for(const[a,i]of e.entries()){
const o=i.type==="rename"?t.get(i.step.tracked)?.entry:undefined;if(!o?.mayHaveChildren)continue;for(const t of await groupsBelow(o.dn,n)){const n=(0,h.c)(Object.fromEntries(t.attributes))
;const f=[t.dn,...(0,c.w)(s,n)].map(e=>s.isWithin(e,o.dn)?(0,u.a)(e,[o.dn,(0,d.uG)(i)],s):e);const l=new Set(f.map(e=>s.dnKey(e)));const changesMembers=e=>l.has(s.dnKey(e.dn))&&(e.type!=="modify"||(0,
d.Td)(e).some(({attribute:e})=>m.includes(s.type(e).name)));if(e.slice(a+1).some(changesMembers))r.add(t.dn.text)}}return[...r]}async function renameMembersFirst(e,t,n){const{schema:s}=n
;if(!e.mayHaveChildren||s.dnKey(e.dn)===s.dnKey(t))return;for(const{dn:a,attributes:i}of await groupsBelow(e.dn,n)){const o=[...i].flatMap(([n,a])=>{const i=[...(0,c.w)(s,[{attribute:n,values:a
}])].filter(t=>s.isWithin(t,e.dn));const o=i.map(n=>(0,u.a)(n,[e.dn,t],s));if(i.length===0)return[];return[{operation:"delete",attribute:n,values:i.map(({text:e})=>(0,r.$$)(e))},{operation:"add",
attribute:n,values:o.map(({text:e})=>(0,r.$$)(e))}]});if(o.length>0)await n.write({type:"modify",dn:a,modifications:o})}}async function staleMemberships({renames:e,list:t},n){const{schema:s}=n
;if(e.list.length===0||!hasOverlay(n))return[];const o=e.reversed();const c=t.flatMap(({type:e,dn:t})=>e==="add"?t:[]);const d=[];for(const[t,[r,a]]of e.list.entries()){
const i=o.follow(r,e.list.length-t);for(const{dn:e}of await groupsBelow(i,n))d.push((0,u.a)(e,[i,a],s));for(const e of c)if(s.isWithin(e.parent,r))d.push((0,u.a)(e,[r,a],s))}const h=await(0,a.$2)(n,d)
;const m=new Map(d.filter(e=>!h.has(s.dnKey(e))).map(e=>[s.dnKey(e),e]));const p=new Set;await(0,i.UA)(n,[...m.values()],["memberOf"],({dn:e,attributes:t})=>{for(const n of t.get("memberOf")??[]){
const t=(0,f.Z6)(n);if(t&&m.has(s.dnKey(t)))p.add(`The memberOf of "${e.text}" still names "${(0,
r.b6)(n)}", since the server did not follow that group back. An administrator can delete the value with the relax control.`)}});return[...p].map(l.Nm)}function hasOverlay({schema:e}){
return e.hasClass("olcMemberOfConfig")||e.hasClass("olcMemberOf")}async function groupsBelow(e,t){const{schema:n}=t;if(!hasOverlay(t))return[];const{entries:s}=await(0,o.mU)(t,{base:e.text,
scope:"sub",filter:p,attributes:m});return s.filter(({dn:t})=>n.dnKey(t)!==n.dnKey(e))}},30629:function(e,t,n){n.d(t,{W:function(){return noteUntouched},e:function(){return changedOnTheSide}})
;var s=n(77598);var r=n.n(s);var a=n(49207);function noteUntouched(e,t,n,s){for(const[r,a]of n?.attributes??[]){if(t.has(r)||!isWatched(e,r,s)||s.type(r).secret)continue;e.before={...e.before,[r]:[]}
;e.after[r]=a}const r=digestsOf(e,t,s);if(!n||differing(r,digestsOf(e,n.attributes,s)).length>0)e.untouched=r}function changedOnTheSide(e,t,n,s){
return differing(e.untouched??digestsOf(e,n,s),digestsOf(e,t,s))}function isWatched({after:e},t,n){const{volatile:s,operational:r,matching:i,endsInDn:o}=n.type(t);const c=i==="dn"||o||(0,a.KN)(t)
;return!Object.hasOwn(e,t)&&!s&&!r&&!c}function digestsOf(e,t,n){const r={};for(const[a,i]of t){if(!isWatched(e,a,n))continue;r[a]=(0,
s.createHash)("sha256").update(i.toSorted().join("\0"),"latin1").digest().toString("base64url",0,6)}return r}function differing(e,t){return Object.keys({...e,...t}).filter(n=>e[n]!==t[n])}},
86019:function(e,t,n){n.d(t,{U:function(){return Content}});var s=n(10344);var r=n(60960);var a=n(94064);class Content{schema;#u;constructor(e,t){this.schema=e;this.#u=new Map(t)}get(e){
const t=this.#u.get(this.schema.type(e).name)??[];return t instanceof Map?[...t.values()]:t}snapshot(){return new Map(Object.entries(this.values()))}values(){const e={};this.#u.forEach((t,n)=>{
const s=t instanceof Map?[...t.values()]:t;if(s.length>0)e[n]=s});return e}modify(e){const{operation:t,values:n}=e;const{name:s,numbered:a}=this.schema.type(e.attribute)
;if(t==="increment")return this.#d(s,n[0]??"");if(t==="delete"&&n.length===0){const{length:e}=this.get(s);this.#u.delete(s);return e>0}if(a){const t=(0,
r.Hu)(this.get(s),e,e=>this.schema.matchKey(s,e));this.#u.set(s,t.values);return t.fits}if(t==="replace"){this.#u.set(s,n);return true}const i=n.map(e=>t==="add"?this.#a(s,e):this.#l(s,e))
;return!i.includes(false)}name(e,t){for(const{attribute:e,value:n}of t?.values??[])this.#l(this.schema.type(e).name,n);for(const{attribute:t,value:n}of e.values){const{name:e}=this.schema.type(t)
;const s=this.#u.get(e);if(!Array.isArray(s)||!s.includes(n))this.#a(e,n)}}#d(e,t){const n=this.get(e);if(n.length===0||![...n,t].every(e=>/^-?\d+$/.test(e)))return false
;this.#u.set(e,n.map(e=>String(BigInt(e)+BigInt(t))));return true}#a(e,t){const{singleValued:n,matching:r}=this.schema.type(e);const a=this.#h(e);const i=this.#m(e,t);if(i!==undefined){
const e=r==="definition"&&!(0,s.gk)(a.get(i)??"",t);if(e)a.set(i,t);return e}const o=n&&a.size>0;if(o)a.clear();a.set(this.schema.matchKey(e,t),t);return!o}#l(e,t){const n=this.#m(e,t)
;return n!==undefined&&this.#h(e).delete(n)}#m(e,t){const n=this.#h(e);const s=this.schema.matchKey(e,t);if(n.has(`${s}\0${t}`))return`${s}\0${t}`;if(n.has(s))return s
;return this.schema.type(e).secret?[...n].find(([,e])=>(0,a._S)(e,t))?.[0]:undefined}#h(e){const t=this.#u.get(e)??[];if(t instanceof Map)return t;const n=new Map;for(const s of t){
const t=this.schema.matchKey(e,s);n.set(n.has(t)?`${t}\0${s}`:t,s)}this.#u.set(e,n);return n}}}};