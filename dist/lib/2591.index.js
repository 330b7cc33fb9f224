"use strict";exports.id=2591;exports.ids=[2591];exports.modules={322:function(e,t,n){n.d(t,{$q:function(){return hiddenAmong},B1:function(){return unconfirmed},W0:function(){return isAbsent},
YM:function(){return valuesAsWritten}});var s=n(27391);var r=n(49207);var o=n(61536);var i=n(68323);const a=200;const c=1e3;async function hiddenAmong(e,t,n){
const s=n.filter(n=>e.schema.type(n).known&&!isShadowed(e,t,n));if(e.schema.isActiveDirectory)return s.filter(e=>/^unicodePwd$/i.test(e));return unconfirmed(e,t.dn,s,isAbsent)}
async function valuesAsWritten(e,t,n,r){const{schema:a}=e;const u=t.attributes.get(n)??[];const f=(0,o.FF)([...new Set(r)],u).filter(({length:e})=>e<=c)
;if(u.length===0||f.length===0||!canBeAsked(e,t,n))return u;const keyOf=e=>a.matchKey(n,e);const d=new Set(u.map(keyOf));const seemsHeld=e=>d.has(keyOf(e));const claim=(e,t)=>t?(0,
i.aI)(n,e):new s.gX({filter:(0,i.aI)(n,e)});const h=await unconfirmed(e,t.dn,f,e=>claim(e,seemsHeld(e)));const l=await unconfirmed(e,t.dn,h,e=>claim(e,!seemsHeld(e)));const m=(0,o.FF)(h,l)
;if(m.length===0)return u;const p=new Set(m.filter(seemsHeld).map(keyOf));const y=new Set(r.map(keyOf));const g=m.filter(e=>!seemsHeld(e));const b=u.filter(e=>!y.has(keyOf(e)));const v=(0,
o.FF)(u,r).filter(e=>p.has(keyOf(e)));return[...(0,o.FF)(u,[...v,...b.length===g.length?b:[]]),...g]}async function unconfirmed(e,t,n,r){if(n.length===0)return[];if(n.length<=a){const o=new s.kj({
filters:n.map(r)});const i=await e.search({base:t.text,scope:"base",attributes:["1.1"],filter:o});if(i.entries.length>0)return[];if(n.length===1)return[...n]}const o=n.length>>1
;return[...await unconfirmed(e,t,n.slice(0,o),r),...await unconfirmed(e,t,n.slice(o),r)]}function isAbsent(e){return new s.gX({filter:new s.E2({attribute:e})})}function canBeAsked(e,t,n){
const{secret:s,hasEquality:o,numbered:i,matching:a}=e.schema.type(n);const c=i||a==="definition"||a==="access-rights"||(0,r.KN)(n);return!s&&o&&!c&&!isShadowed(e,t,n)}
function isShadowed({schema:e},t,n){return[...t.attributes.keys()].some(t=>t.startsWith(`${n};`)||e.type(t).supertypes.includes(n.toLowerCase()))}},6929:function(e,t,n){n.d(t,{g:function(){
return wavesOf},w:function(){return namesIn}});var s=n(48653);function wavesOf(e,t){const{schema:n}=t;const s=[];let r=[];let o=new Set;let i=new Set;let a=false;for(const c of e){
const u=n.dnKey(c.dn);const f=e.length>1?neededBy(c,n):[];const d=c.type==="rename"||t.isSetting(c.dn);const h=o.has(u)||i.has(u)||f.some(e=>o.has(e));if(h||c.type!==r[0]?.type||d||a){s.push(r=[])
;o=new Set;i=new Set}a=d;r.push(c);o.add(u);for(const e of f)i.add(e)}return s}function*namesIn(e,t){for(const{attribute:n,values:r}of t){for(const t of e.type(n).matching==="dn"?r:[]){const e=(0,
s.Z6)(t);if(e)yield e}}}function neededBy({dn:e,attributes:t,modifications:n},s){const r=t??n??[];const o=e.parent?[s.dnKey(e.parent)]:[]
;if(!r.some(({attribute:e})=>s.type(e).matching==="dn"))return o;for(const e of namesIn(s,r))o.push(s.dnKey(e));return o}},63436:function(e,t,n){n.d(t,{E:function(){return Renames},a:function(){
return moved}});var s=n(91609);var r=n(48653);class Renames{list;schema;#e=new Map;constructor(e,t){this.list=e;this.schema=t;for(const[n,[r]]of e.entries())(0,s.P)(this.#e,t.dnKey(r),()=>[]).push(n)}
follow(e,t=0){let n=Infinity;for(let s=e;s;s=s.parent){const e=this.#e.get(this.schema.dnKey(s))?.find(e=>e>=t);n=Math.min(n,e??Infinity)}const s=this.list[n]
;return s?this.follow(moved(e,s,this.schema),n+1):e}laterNamesOf(e,t=0,n=new Map){for(let s=e;s;s=s.parent){for(const r of this.#e.get(this.schema.dnKey(s))??[]){
const s=moved(e,this.list[r],this.schema);const o=`${r} ${this.schema.dnKey(s)}`;if(r>=t&&!n.has(o))this.laterNamesOf(s,r+1,n.set(o,s))}}return[...n.values()]}reversed(){
return new Renames(this.list.map(([e,t])=>[t,e]).reverse(),this.schema)}}function moved(e,t,n){const[s,o]=t;return n.dnKey(e)===n.dnKey(s)||!e.parent?o:(0,r.GG)(moved(e.parent,t,n),e.rdn)}},
84110:function(e,t,n){n.d(t,{$:function(){return abridged},w:function(){return abridgeAll}});var s=n(77598);var r=n.n(s);const o=4096;function abridged(e,t,n){
if(!n.some(isLong)||e.type(t).matching!=="bytes")return n;return n.map(e=>isLong(e)?`sha256:${(0,s.createHash)("sha256").update(e,"latin1").digest("hex")}`:e)}function abridgeAll(e,t){
for(const n in t)t[n]=abridged(e,n,t[n])}function isLong(e){return e.length>o}},22931:function(e,t,n){n.d(t,{K7:function(){return isLostTime},Rr:function(){return lossesOf},fh:function(){
return whyIrreversible}});var s=n(99664);var r=n(48653);var o=n(10070);var i=n(34429);const a=3;function whyIrreversible(e,t){const n=lossesOf(e,t);const s=n.length>a?`; and ${n.length-a} more`:""
;return n.length>0?n.slice(0,a).join("; ")+s:undefined}function lossesOf(e,t){const{entries:n,steps:s,unknownSids:o=[],staleGroups:a=[]}=e;const{schema:c,schemaContext:u}=t.server
;const f=n.flatMap(e=>e.home===undefined?[]:lossesOfEntry(e,t));for(const e of o)f.push(`the server keeps the foreign security principal that it makes for ${e}`)
;for(const e of a)f.push(`the server does not follow "${e}" to its new name, so the memberOf of members that change there stays wrong`);for(const{type:e,dn:t,entry:o}of s){
if(e!=="add"||!/,\s*cn=(schema|config)/i.test(t))continue;if(c.isWithin((0,r.wC)(t),u))f.push(`the server does not delete the schema entry "${t}"`);else if((0,
i.a)(n[o]?.after,"olcModuleLoad"))f.push(`the server does not unload the modules of "${t}"`)}return f}function isLostTime({schema:e},t,n=[]){return e.type(t).isClock&&n.some(e=>e!=="0")}
function lossesOfEntry(e,t){const{home:n,before:r,after:a,deleted:c,unreadable:u}=e;const f=[];if(c&&(0,
i.a)(r,"objectSid"))f.push(`"${n}" would come back with a new SID (objectSid), and without the rights of the old one`);for(const e of c&&(0,
i.a)(r,o.F)||[])f.push(`the server deletes the managed entry "${(0,s.b6)(e)}" with "${n}", and would make it anew from its template`)
;if(u)f.push(`ldap-bind-dn cannot read the old ${u.join(", ")} of "${n}"`);if(e.readOnlyGroup)f.push(`ldap-bind-dn may not put "${n}" back into "${e.readOnlyGroup}"`)
;if(e.referencesIncomplete)f.push(`ldap-bind-dn cannot read every group that may hold "${n}"`)
;if(e.hadFailedLogins)f.push(`writing lockoutTime clears the count of failed logins (badPwdCount) of "${n}"`);for(const e of c?[]:Object.keys(a)){if(isLostTime(t,e,(0,
i.a)(r,e)))f.push(`the server lets no client set the old ${e} of "${n}"`);if(e==="olcModuleLoad")f.push(`the server does not unload the modules of "${n}"`)}return f}},59948:function(e,t,n){n.d(t,{
E4:function(){return forReport},GM:function(){return notRestored},K4:function(){return notInPlace},Nm:function(){return inForce},PB:function(){return stays},Z5:function(){return blocked},
g5:function(){return stillUsed},vh:function(){return changedByOthers}});const s=20;function forReport(e,{purpose:t,session:n}){const r=e.map(e=>t==="undeploy"?{message:e.message,harmless:true}:e)
;const o=r.splice(s);if(o.length===0)return r;for(const{message:e}of o)n.log.info(e);const i=`${o.length} more entries are not as they were. The log names them.`
;const a=o.some(e=>e.mendable)||undefined;return[...r,{message:i,harmless:o.every(({harmless:e})=>e),mendable:a}]}function inForce(e){return{message:e,harmless:false}}function blocked(e,t){return{
message:`${e}: ${t}. Mend that, then run recover.`,harmless:false,mendable:true}}function stays(e,t="the server still has it"){
return inForce(`The entry "${e.text}" stays: ${t}. Delete it by hand once it is not needed.`)}function stillUsed(e,t){return{message:`The entry "${e.text}" stays: the application ${t} still uses it.`,
harmless:true}}function changedByOthers(e,t){return stays(e,`someone else has changed its ${t.join(", ")} since it was added`)}function notInPlace({home:e},t){
const n=`The entry "${e}" is not back in its place`;return t?blocked(n,t):inForce(`${n}: someone else has deleted or renamed it. Restore it by hand.`)}
function notRestored({home:e},t,n="someone else has changed that since"){return inForce(`"${e}" does not have its old ${t.join(", ")}: ${n}. Check the entry by hand.`)}},51516:function(e,t,n){n.d(t,{
c:function(){return listOf},h:function(){return Moves}});var s=n(91609);var r=n(40915);var o=n(48653);var i=n(63436);class Moves{undo;list;schema;operational;ids;movesEntries;renames;#t=new Map
;#n=new Map;constructor(e,t,n){this.undo=e;this.list=t;this.schema=n;this.ids=new Set(e.entries.flatMap(({id:e})=>e??[]));this.movesEntries=t.some(({type:e})=>e==="rename"||e==="delete")
;this.renames=new i.E(t.flatMap(({dn:e,to:t})=>t?[[e,t]]:[]),n);for(const{record:e,dn:r,to:o}of t){for(const t of o?[r,o]:[r])(0,s.P)(this.#t,n.dnKey(t),()=>[]).push(e);if(o)(0,
s.P)(this.#n,e,()=>[]).push(r)}const r=new Set(e.entries.flatMap(({before:e,after:t})=>Object.keys({...e,...t})));this.operational=[...r].filter(e=>n.type(e).operational)}static async of(e,t){
const n=new Map;const s=e.steps.map(t=>({type:t.type,record:e.entries[t.entry],dn:(0,o.wC)(t.dn,n),to:t.type==="rename"?(0,o.wC)(t.to,n):undefined}))
;for(const e of s)if(e.type==="add")await takeNumberedName(e,t);return new Moves(e,s,t.schema)}bearersOf(e){return this.#t.get(this.schema.dnKey(e))??[]}formerNamesOf(e){return this.#n.get(e)??[]}}
function listOf(e){return Object.entries(e).map(([e,t])=>({attribute:e,values:t}))}async function takeNumberedName(e,t){if(!t.isSetting(e.dn))return;const n=await(0,
r.Hq)(t,e.dn,listOf(e.record.after));if(!n)return;e.dn=n;for(const{attribute:s,value:r}of n.rdn.values)e.record.after[t.schema.type(s).name]=[r]}},34429:function(e,t,n){n.d(t,{a:function(){
return valuesIn},q:function(){return emptyUndo}});function emptyUndo(e){return{version:2,address:e,entries:[],steps:[]}}function valuesIn(e,t){return e&&Object.hasOwn(e,t)?e[t]:undefined}},
86783:function(e,t,n){n.d(t,{Uo:function(){return withSchemaNames},XM:function(){return pathOf},kx:function(){return storeUndo},ln:function(){return loadUndo}});var s=n(51455);var r=n.n(s)
;var o=n(57075);var i=n.n(o);var a=n(87700);const c=256*1024;async function storeUndo(e,t){const n=JSON.stringify(e);if(n.length<=c)return e;return{version:2,address:e.address,
archive:await t.archives.keep(o.Readable.from([Buffer.from(n)]))}}async function loadUndo(e,t){return"archive"in e?JSON.parse(await(0,s.readFile)(await pathOf(e,t),"utf8")):e}
async function pathOf({archive:e},t){const n=await t.archives.find(e);if(n)return n.path;throw new a.sH("ldap-undo-missing",`The state no longer holds the old entries of this change (archive ${e}).`,{
suggestion:"Restore the state from a backup, or deploy the earlier EAR."})}function withSchemaNames(e,t){const nameOf=e=>t.type(e).name
;const renamed=e=>Object.fromEntries(Object.entries(e).map(([e,t])=>[nameOf(e),t]));const n=e.entries.map(e=>({...e,before:e.before&&renamed(e.before),after:renamed(e.after),
interim:e.interim&&renamed(e.interim),byValue:e.byValue?.map(nameOf),unreadable:e.unreadable?.map(nameOf)}));return{...e,entries:n}}},23939:function(e,t,n){n.d(t,{k:function(){return entryKey},
z:function(){return valueKey}});var s=n(77598);var r=n.n(s);function entryKey({url:e,schema:t},n){return`${e}/${t.dnKey(n)}`}function valueKey(e,t,n,r){const{schema:o}=e
;const i=[entryKey(e,t),o.type(n).name,o.matchKey(n,r)];return(0,s.createHash)("sha256").update(i.join("\0")).digest().toString("base64url",0,12)}},10070:function(e,t,n){n.d(t,{F:function(){return s},
P:function(){return isManagedEntryMark}});const s="mepManagedEntry";function isManagedEntryMark(e,t){return e===s||e==="objectClass"&&/^mepOriginEntry$/i.test(t)}}};