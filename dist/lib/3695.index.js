"use strict";exports.id=3695;exports.ids=[3695];exports.modules={34826:function(e,t,n){n.d(t,{Cj:function(){return referencesTo},_Z:function(){return referencesToNames},ot:function(){
return referencesToNewNames}});var s=n(48653);var r=n(40915);var o=n(45074);var a=n(7197);var i=n(54859);const c=new WeakMap;class HolderIndex{directory;#e=[];#t=new o.T;#n=false;#s=false
;constructor(e){this.directory=e}static async of(e,{exact:t}){let n=c.get(e);if(!n||t&&n.#n&&n.#s){n=new HolderIndex(e);await n.#r();c.set(e,n)}return n.#n?n:undefined}holdersOf(e){
const t=e.flatMap(e=>this.#t.get(this.directory.schema.dnKey(e)));return[...new Set(t.map(e=>this.#e[e]))]}async#r(){const{directory:e}=this;this.#n=await(0,i.A)(e,(0,
i.Mc)(e.schema),({dn:e,attributes:t})=>this.#o(e,[...t].map(([e,t])=>({attribute:e,values:t}))));e.onWrite=this.#n?e=>this.#a(e):undefined}#a(e){if(e.type==="rename")c.delete(this.directory)
;this.#s||=e.type!=="delete";this.#o(e.dn,(0,a.Td)(e))}#o(e,t){const{schema:n}=this.directory;const r=t.filter(({attribute:e})=>n.type(e).matching==="dn");if(r.length===0)return
;const o=this.#e.push(e.text)-1;for(const e of r.flatMap(({values:e})=>e)){const t=(0,s.Z6)(e);if(t)this.#t.add(n.dnKey(t),o)}}}var u=n(2569);var f=n(91609);var l=n(99664)
;const d="allowedAttributesEffective";async function readOnlyAmong(e,t){const n=new Set;const s=new Map;await e.pipeline(e.server.isOpenLdap?[]:t,async t=>{if(await(0,
f.P)(s,`${t.attribute} ${t.dn}`,()=>isReadOnly(e,t)))n.add(t)});return n}async function isReadOnly(e,{dn:t,attribute:n}){if(e.schema.isActiveDirectory){const s=(await e.readTexts(t,[d]))(d)
;return!s.some(e=>e.toLowerCase()===n.toLowerCase())}const s=(0,l.$$)(`dn: ${e.session.settings.ldapBindDn}`);const r=[{oid:a.VH.effectiveRights,critical:false,value:s}];const[o]=(await e.search({
base:t,scope:"base",attributes:[n],controls:r})).entries;const i=o?.attributes.find(e=>e.attribute==="attributeLevelRights")?.values[0];return i!==undefined&&!/:[a-z]*w/.test(i)}var p=n(68323)
;const h=1e3;async function referencesTo(e,t){const{byName:n,unsearched:r}=await referencesToNames(e,t.map(({dn:e})=>e));const o=new Map([...n].map(([e,t])=>[e,{list:t,complete:r.size===0}]))
;const of=({dn:t})=>o.get(e.schema.dnKey(t));const a=[...o.values()].flatMap(({list:e})=>e);const i=new Set(a.map(({dn:t})=>e.schema.dnKey((0,s.wC)(t))))
;for(const n of await inUnreadableGroups(e,t,i))of(n).complete=false;const c=await readOnlyAmong(e,a);for(const e of o.values())e.readOnly=e.list.find(e=>c.has(e))?.dn;return o}
async function referencesToNames(e,t){const{schema:n}=e;const{byName:s,collect:r}=collector(e,t);const o=t.filter(t=>!e.isSetting(t));if(o.length===0)return{byName:s,unsearched:new Set}
;const a=await(0,i.UA)(e,o,(0,i.Mc)(n),r);const c=n.allTypes().flatMap(({name:e,endsInDn:t,volatile:n})=>t&&!n?e:[]);if(c.length>0&&!await(0,i.A)(e,c,r))for(const e of c)a.add(e);return{byName:s,
unsearched:a}}async function referencesToNewNames(e,t,n){const s=t.length>=h?await HolderIndex.of(e,n):undefined;if(!s)return referencesToNames(e,t);const{byName:r,collect:o}=collector(e,t)
;const a=(0,i.Mc)(e.schema);await e.pipeline(s.holdersOf(t),async t=>{const n=await e.search({base:t,scope:"base",attributes:a})
;if(n.code!==u.Mr.success&&n.code!==u.Mr.noSuchObject)throw e.unreadable(t,n);for(const t of n.entries)o(await(0,p.gL)(e,t))});return{byName:r,unsearched:new Set}}function collector({schema:e},t){
const n=new Map(t.map(t=>[e.dnKey(t),[]]));const r=new Set;const collect=t=>{for(const[o,a]of t.attributes){const i=`${o} ${e.dnKey(t.dn)}`;if(r.has(i))continue;r.add(i);const c=[];for(const r of a){
const a=(0,s.Z6)(e.type(o).endsInDn?withoutData(r):r);const i=a&&n.get(e.dnKey(a));if(!i)continue;const u={dn:t.dn.text,attribute:o,value:r};i.push(u);c.push(u)}
if(c.length===a.length)for(const e of c)e.fillsList=true}};return{byName:n,collect:collect}}async function inUnreadableGroups(e,t,n){const{schema:s}=e
;const unseenGroupsOf=e=>groupsOf(e.attributes.get(s.type("memberOf").name)).filter(e=>!n.has(s.dnKey(e)));const o=await(0,r.$2)(e,t.flatMap(unseenGroupsOf))
;const showsMembers=e=>["member","uniqueMember"].some(t=>o.get(s.dnKey(e))?.attributes.has(s.type(t).name));return t.filter(e=>!unseenGroupsOf(e).every(showsMembers))}function groupsOf(e=[]){
return e.flatMap(e=>(0,s.Z6)(e)??[])}function withoutData(e){const[t,n]=/^[BS]:(\d+):/.exec(e)??[];return t?e.slice(t.length+Number(n)+1):e}},54859:function(e,t,n){n.d(t,{A:function(){
return visitAllHolders},Mc:function(){return referringAttributes},UA:function(){return visitHoldersOf}});var s=n(27391);var r=n(99664);var o=n(13765);var a=n(2569);var i=n(68323)
;const c=["member","uniqueMember","owner","manager","secretary","seeAlso","roleOccupant"];const u=/^(olc|distinguishedName$|objectCategory$)/i;const f=1e3;function referringAttributes(e){
const t=e.allTypes().filter(({matching:e,volatile:t,operational:n})=>e==="dn"&&!t&&!n).map(({name:e})=>e);return t.length>0?t.filter(e=>!u.test(e)):c}async function visitAllHolders(e,t,n){let s=true
;for(const r of treesOf(e)){const o={base:r,scope:"sub",attributes:t,filter:anyPresent(t)};if(!(await(0,i.mU)(e,o,n)).complete)s=false}return s}async function visitHoldersOf(e,t,n,s){const r=new Set
;const searchFor=async(n,a)=>{for(const c of(0,o.U)(t,Math.ceil(f/a.length))){const t={base:n,scope:"sub",attributes:a,filter:anyHolding(a,c)};const{complete:o,tooCostly:u}=await(0,i.mU)(e,t,s)
;if(o)continue;if(u&&a.length>1){for(const e of a)await searchFor(n,[e]);return}for(const e of a)r.add(e);if(u)return}};for(const r of t.length>0?treesOf(e):[]){if(t.length*n.length>f){
const o=anyPresent(n);const c=await e.search({base:r,scope:"sub",attributes:n,filter:o,sizeLimit:t.length*3});for(const t of c.entries)s(await(0,i.gL)(e,t));if(c.code===a.Mr.success)continue}
await searchFor(r,n)}return r}function treesOf(e){return e.server.namingContexts.flatMap(t=>e.isSetting(t)?[]:t.text)}function anyHolding(e,t){const n=e.map(e=>{const n=new s.ih({
filters:t.map(({text:t})=>(0,i.aI)(e,(0,r.$$)(t)))});return new s.kj({filters:[new s.E2({attribute:e}),n]})});return new s.ih({filters:n})}function anyPresent(e){return new s.ih({
filters:e.map(e=>new s.E2({attribute:e}))})}},45074:function(e,t,n){n.d(t,{T:function(){return HashChains}});var s=n(38522);var r=n.n(s);const o=1<<16;const a=3;class HashChains{#i=new Uint32Array(o)
;#c=new Uint32Array(a*1024);#u=a;add(e,t){if(this.#u===this.#c.length){const e=new Uint32Array(this.#u*2);e.set(this.#c);this.#c=e}const n=(0,s.crc32)(e);this.#c.set([n,t,this.#i[n%o]??0],this.#u)
;this.#i[n%o]=this.#u;this.#u+=a}get(e){const t=(0,s.crc32)(e);const n=[];for(let e=this.#i[t%o];e;e=this.#c[e+2]){if(this.#c[e]===t)n.push(this.#c[e+1])}return n}}},45135:function(e,t,n){n.d(t,{
D:function(){return loadSources}});var s=n(87700);var r=n(40915);var o=n(68323);var a=n(48653);var i=n(37598);var c=n(33845);var u=n(7197);var f=n(83724);async function loadSources(e,t,n){
const r=[...(0,i.AT)(t.earlier),e,...(0,i.AT)(t.later)];const o=[];for(const{id:e,fields:u}of r){if((0,i.rs)((0,i.ci)(u))!==n.url)continue;const r=await(0,c.m)(u,t);const f=(0,a.wC)(u.basedn)
;const l=u.substitute?(0,c.R)(r,f,n.schema):[];const d=[...r.diagnostics,...l].find(({severity:e})=>e==="error");if(d){const e={file:r.file,line:d.line,column:d.column}
;throw new s.dz(d.code,d.message,{location:e,suggestion:d.suggestion})}const p={...r,module:e};o.push(n.isSetting(f)?await withNumberedNames(p,n):p)}
return o.some(deletesATree)?expandTreeDeletes(o,n):o}function withNumberedNames(e,t){const{schema:n}=t;return rewrite(e,async e=>{if(e.type!=="add")return undefined;const s=await(0,
r.Hq)(t,e.dn,e.attributes);if(!s)return undefined;const o=s.rdn.values.map(({attribute:e})=>n.type(e).name);const a=e.attributes.filter(({attribute:e})=>!o.includes(n.type(e).name));return[{...e,dn:s,
attributes:a}]})}async function expandTreeDeletes(e,t){const{schema:n}=t;const s=new Map;const expand=async(e,r)=>{if(!isTreeDelete(r)){if(r.type!=="modify")s.set(n.dnKey(r.dn),undefined)
;if(r.type==="add"||r.type==="rename")s.set(n.dnKey((0,u.uG)(r)),(0,u.uG)(r));return undefined}const o=await subtreeOf(e,r,t);const i=new Map([...o.map(e=>[n.dnKey(e),e]),...s])
;const c=[...i.values()].filter(e=>n.isWithin(e?.parent,r.dn));const f=[...c.sort((e,t)=>(0,a.d1)(t)-(0,a.d1)(e)),r.dn];for(const e of f)s.set(n.dnKey(e),undefined)
;const l=r.controls?.filter(({oid:e})=>e!==u.VH.treeDelete);return f.map(e=>({type:"delete",dn:e,controls:l,line:r.line}))};const r=[];for(const t of e)r.push(await rewrite(t,e=>expand(t,e)));return r
}async function subtreeOf(e,t,n){const{entries:s,complete:r,referred:a}=await(0,o.mU)(n,{base:t.dn.text,scope:"sub",attributes:[]});if(r&&!a)return s.map(({dn:e})=>e)
;throw new f.lt("ldap-subtree-unreadable",{source:e,record:t
},`Not every entry below "${t.dn.text}" can be read, so their deletion could not be undone.`,"Raise the server's limits for ldap-bind-dn, or delete smaller subtrees.")}async function rewrite(e,t){
const{records:n}=e;const s=[];for(let e=0;e<n.length;e++){for(const r of await t(n.at(e))??[e])s.push(r)}const at=e=>{const t=s[e];return typeof t==="number"?n.at(t):t};const sizeAt=e=>{const t=s[e]
;return typeof t==="number"?n.sizeAt(t):0};return{...e,records:{length:s.length,at:at,sizeAt:sizeAt}}}function deletesATree({records:e,changeTypes:t}){if(!t.has("delete"))return false
;for(let t=0;t<e.length;t++)if(isTreeDelete(e.at(t)))return true;return false}function isTreeDelete(e){return e.type==="delete"&&(0,u.aQ)(e,u.VH.treeDelete)}},83724:function(e,t,n){n.d(t,{
$t:function(){return placeOf},Ny:function(){return traceSteps},QO:function(){return entriesAround},hD:function(){return locationOf},lt:function(){return Conflict},oy:function(){return isDeleted}})
;var s=n(87700);class Conflict extends s.sH{constructor(e,t,n,s){super(e,n,{location:locationOf(t),suggestion:s})}}function locationOf({source:e,record:t}){return{file:e.file,line:t.line,column:1}}
function placeOf(e,t){return e.places[t]}function traceSteps(e,t){const n=new Map;const slotOf=(e,s)=>{const r=e&&trackedAt(e);const o=r?r.children??=new Map:n;const a=t.rdnKey(s);let i=o.get(a)
;if(!i)o.set(a,i={parent:r,key:a,holders:[]});return i};const settle=(e,t,n)=>{e.places.push({slot:t,rdn:n});t.holders.push(e);return t.occupant=e};let s=new Map;const trackedAt=e=>{let t=s.get(e)
;if(t)return t;const n=slotOf(e.parent,e.rdn);t=n.occupant??settle({places:[],steps:[]},n,e.rdn);s.set(e,t);return t};const stepOf=({order:e,source:t,record:n,leftOut:r})=>{const o=trackedAt(n.dn)
;const a={order:e,source:t,record:n,leftOut:r,tracked:o,place:o.places.length-1};o.steps.push(a);if(n.type==="rename"){const e=slotOf(n.newSuperior??n.dn.parent,n.newRdn)
;placeOf(o,a.place).slot.occupant=undefined;settle(o,e,n.newRdn);s=new Map}return a};return{steps:e.map(stepOf),tops:n}}function entriesAround(e){const t=new Set(e.map(({tracked:e})=>e))
;const n=new Set;const include=e=>{if(n.has(e))return;n.add(e);if(e.parent)t.add(e.parent);for(const n of e.holders)t.add(n)};for(const e of t){for(const{slot:t}of e.places)include(t)
;if(e.children&&isDeleted(e))e.children.forEach(include);for(const{mentions:n}of e.steps){for(const e of n?.values()??[]){for(const n of[e,...e.earlierMoves])t.add(n.tracked)}}}
return[...t].sort((e,t)=>(e.steps[0]?.order??-1)-(t.steps[0]?.order??-1))}function isDeleted({steps:e}){return e.some(({record:e})=>e.type==="delete")}},83695:function(e,t,n){n.d(t,{
snapshotLdap:function(){return snapshotLdap}});var s=n(77598);var r=n.n(s);var o=n(13765);var a=n(12078);var i=n(40915);var c=n(34826);var u=n(37598);var f=n(45135);var l=n(7197);var d=n(32828)
;const p=200;async function snapshotLdap(e,t){const n=await(0,a.AJ)((0,u.ci)(e.fields),t.session);const{schema:s}=n;return n.cancellable(async()=>{const r=await(0,f.D)(e,t,n)
;const{named:a,comingOrGoing:c}=namesIn(r.find(t=>t.module===e.id),s);const u=s.allTypes().filter(e=>e.operational&&isCompared(e));const l=u.map(({name:e})=>e);const d=new Map;for(const e of(0,
o.U)(a,p)){for(const t of(await(0,i.$2)(n,e,l)).values()){d.set(`entry ${t.dn.text}`,digestsOf(t,s))}}return new Map([...d,...await referringValues(n,c)])})}function namesIn({records:e},t){
const n=new Map;const s=new Map;for(let r=0;r<e.length;r++){const o=e.at(r);for(const e of[o.dn,(0,l.uG)(o)]){n.set(t.dnKey(e),e);if(o.type!=="modify")s.set(t.dnKey(e),e)}}return{
named:[...n.values()],comingOrGoing:[...s.values()]}}function isCompared({name:e,volatile:t,isClock:n}){return!t||n||e==="objectSid"}function digestsOf({attributes:e},t){const n={}
;for(const[r,o]of e){const e=t.type(r);if(!isCompared(e))continue;const a=o.map(n=>{if(e.matching==="access-rights")return(0,d.BN)(n);return e.matching==="dn"?t.matchKey(r,n):n});n[r]=(0,
s.createHash)("sha256").update(JSON.stringify(a.sort())).digest("base64url")}return n}async function referringValues(e,t){const n=t.filter(t=>!e.isSetting(t));const{byName:s}=await(0,c._Z)(e,n)
;return n.map(t=>{const n=s.get(e.schema.dnKey(t))??[];const r=n.map(e=>[`${e.attribute} of ${e.dn}`,""]);return[`what refers to ${t.text}`,Object.fromEntries(r)]})}}};