"use strict";exports.id=8721;exports.ids=[8721];exports.modules={23749:function(e,t,s){s.d(t,{U:function(){return Comparison}});var n=s(322);var r=s(61536);var i=s(60960);var a=s(94064);var o=s(84110)
;var c=s(34429);class Comparison{directory;#e;constructor(e){this.directory=e;this.#e=e.schema}async valuesOf(e,t){const s=new Map(t.attributes)
;const isUnshown=t=>!s.has(t)&&!!e.after[t]?.length&&!(0,c.a)(e.before,t)?.length;const i=e.home===undefined?[]:(0,r.FF)(Object.keys(e.after).filter(isUnshown),e.unreadable??[])
;for(const r of await(0,n.$q)(this.directory,t,i))s.set(r,e.after[r]??[]);for(const r of Object.keys(e.after)){if(!s.has(r)||this.#t(e,r,s.get(r)??[]))continue
;if(!e.byValue?.includes(r)&&this.#e.type(r).matching!=="bytes")continue;s.set(r,await(0,n.YM)(this.directory,t,r,everyValue(e,r)))}return s}async changedByOthers(e,t){
if(this.foreign(e,t.attributes).length===0)return[];const s=this.foreign(e,await this.valuesOf(e,t));const i=s.filter(e=>!t.attributes.has(e));return(0,r.FF)(s,await(0,n.$q)(this.directory,t,i))}
foreign(e,t){const s=e.home===undefined||e.deleted;const n=new Set([...Object.keys(e.after),...Object.keys(e.before??{})]);const r=s?[...t.keys()].filter(e=>!n.has(e)):[]
;return[...n,...r.filter(e=>!this.#e.type(e).hasDefault)].filter(s=>!this.#e.type(s).volatile&&!e.unreadable?.includes(s)&&!this.#t(e,s,t.get(s)??[]))}unrestored(e,t){
const s=new Map(Object.entries(e.before??{}));const n=e.deleted?t:new Map([...t].filter(([e])=>s.has(e)));const isServers=t=>{const{volatile:n,hasDefault:r}=this.#e.type(t)
;return e.deleted===true&&(n||r&&!s.has(t))};return(0,r.jr)(this.#e,n,s).filter(t=>!e.unreadable?.includes(t)&&!isServers(t))}undoOf(e,t){return Object.keys(e.after).reverse().flatMap(s=>{const n=(0,
c.a)(e.before,s)??[];const i=t.get(s)??[];const a=i.length===n.length&&(0,r.FF)(i,n).length===0;if(a||e.unreadable?.includes(s))return[];if(!this.#t(e,s,i))return this.undoByValue(e,s,i)
;return e.byValue?.includes(s)?(0,r.cn)(this.#e,s,i,n):[{operation:"replace",attribute:s,values:n}]})}undoByValue(e,t,s){if(!e.byValue?.includes(t))return[];const keyOf=e=>this.#e.matchKey(t,e)
;const n=this.#e.type(t).numbered?i.sg:e=>e;const a=(0,c.a)(e.before,t)??[];const o=new Set(a.map(n));const d=new Set((0,c.a)(e.after,t)?.map(n));const isNew=e=>!o.has(n(e))
;const h=new Set(everyValue(e,t).filter(isNew).map(keyOf));const f=s.filter(e=>!(isNew(e)&&h.has(keyOf(e))));const u=new Set(f.map(keyOf));const l=a.filter(e=>!d.has(n(e))&&!u.has(keyOf(e)));return(0,
r.cn)(this.#e,t,s,[...f,...l])}#t(e,t,s){const n=this.#e;const i=e.before&&((0,c.a)(e.before,t)??[]);const d=(0,c.a)(e.after,t)??i??[];if((0,r.b0)(n,t,s,d)||i&&(0,r.b0)(n,t,s,i))return true;if(!i&&(0,
r.b0)(n,t,(0,o.$)(n,t,s),d))return true;const h=n.type(t).secret&&s.length===d.length&&!d.some(a.Sc);if(h&&s.every(a.mh))return true;if((0,c.a)(e.interim,t)===undefined)return false
;const f=everyValue(e,t);if(n.type(t).matching!=="dn")return(0,r._7)(n,t,s,f);const u=new Set(f.map(e=>n.matchKey(t,e)));return s.every(e=>u.has(n.matchKey(t,e)))}}
function everyValue({before:e,after:t,interim:s},n){return[e,t,s].flatMap(e=>(0,c.a)(e,n)??[])}},70696:function(e,t,s){s.d(t,{H:function(){return expectMendedValues}});var n=s(99664);var r=s(6929)
;var i=s(34429);function expectMendedValues(e,t){const{schema:s,mayHavePlugins:a}=t.server;if(!a)return;const{renames:o,undo:c}=e;const d=o.reversed()
;const h=new Set(c.entries.filter(({home:e})=>e===undefined));const isMended=t=>o.laterNamesOf(t).length>0||e.bearersOf(t).some(e=>e.deleted??h.has(e));for(const e of c.entries){h.delete(e)
;for(const[t,a]of Object.entries(e.after)){const o=(0,i.a)(e.interim,t)??[];const c=[];let h=false;for(const e of(0,r.w)(s,[{attribute:t,values:[...a,...o]}])){c.push(...d.laterNamesOf(e))
;h||=isMended(e)}const f=c.map(({text:e})=>(0,n.$$)(e));if(!e.byValue?.includes(t)){if(h||f.length>0)e.interim={...e.interim,[t]:[...o,...f]}}else if(f.length>0){const n=new Set((0,
i.a)(e.before,t)?.map(e=>s.matchKey(t,e)));e.after[t]=[...a,...f.filter(e=>!n.has(s.matchKey(t,e)))]}}}}},92129:function(e,t,s){s.d(t,{i:function(){return sparingOthers}});var n=s(23939)
;var r=s(61536);async function sparingOthers(e,t,s,i){const a=[];const o=[];let c;for(const d of e){const{operation:e,attribute:h,values:f}=d;const u=e==="replace"?(0,
r.FF)(t.attributes.get(h)??[],f):f;const l=[];for(const r of e==="add"?[]:u){const e=await(i.usedSinceBy?.((0,n.z)(s,t.dn,h,r)));if(e===undefined)continue;l.push(r)
;c=`the application ${e} was deployed since, and counts on the new value`}if(l.length>0)o.push(h);if(l.length===0)a.push(d);else if(e==="delete"&&l.length<f.length)a.push({...d,values:(0,r.FF)(f,l)})}
return{modifications:a,spared:o,reason:c}}},88721:function(e,t,s){s.d(t,{reachLdap:function(){return reachLdap},undoLdap:function(){return undoLdap}});var n=s(79245);var r=s(87030);var i=s(12078)
;var a=s(99664);var o=s(40915);var c=s(48653);var d=s(59948);async function restoreDangling(e,t){const s=await withMends(e,t);for(const[{dn:e},n]of s)await t.write({type:"modify",dn:(0,c.wC)(e),
modifications:n});const n=await withMends([...s.keys()],t);return{someUntouched:s.size<e.length,leftovers:[...n.keys()].map(({dn:e,attribute:t,value:s})=>(0,
d.Nm)(`The server has dropped or rewritten "${(0,a.b6)(s)}" in ${t} of "${e}". Put it back by hand.`))}}async function withMends(e,t){const{schema:s}=t;const n=await(0,o.$2)(t,e.map(({dn:e})=>(0,
c.wC)(e)));const r=new Map;for(const t of e){const{dn:e,attribute:i,value:a,oldName:o}=t;const d=n.get(s.dnKey((0,c.wC)(e)))
;const holds=e=>!!d?.attributes.get(i)?.some(t=>s.matchKey(i,t)===s.matchKey(i,e));if(!d||holds(a))continue;const h=[{operation:"add",attribute:i,values:[a]}];if(o&&holds(o))h.unshift({
operation:"delete",attribute:i,values:[o]});r.set(t,h)}return r}var h=s(27391);var f=s(13765);var u=s(80703);var l=s(68323);var m=s(61536);var p=s(10070);var y=s(22931);var w=s(91609);var v=s(34429)
;const g=/\\0ADEL:/i;async function restoreMemberships(e){const{directory:t,writer:s}=e;const n=await readMemberships(e);for(const{holder:e,attribute:t,hasTombstone:r,values:i,record:a}of n){
if(!r)continue;const n=i.filter(e=>!g.test(e));const o=[{operation:"replace",attribute:t,values:n}];await s.send({type:"modify",dn:e,modifications:o},a,{isOthers:true})}const r=new Map
;for(const e of n.filter(({isHeld:e,isUnknownToMember:t})=>!e||t))(0,w.P)(r,`${e.attribute} ${e.holder.text}`,()=>[]).push(e);await t.pipeline([...r.values()],async e=>{
const{holder:t,attribute:n,record:r}=e[0];const i=e.filter(({isHeld:e})=>e).map(({value:e})=>e);const a=[{operation:"add",attribute:n,values:e.map(({value:e})=>e)}];if(i.length>0)a.unshift({
operation:"delete",attribute:n,values:i});await s.send({type:"modify",dn:t,modifications:a},r,{isOthers:true})});return n.some(({isHeld:e})=>e)}async function missingMemberships(e){
const t=(await readMemberships(e)).filter(({isHeld:e,hasTombstone:t})=>!e||t);return t.map(({record:t,attribute:s,holder:n,isHeld:r})=>{const i=e.writer.reasons.get(t)??"the server has changed it"
;const a=r?"is also listed as a deleted object":"is no longer";return(0,d.Z5)(`"${t.home}" ${a} in ${s} of "${n.text}"`,i)})}async function removeMemberClasses({directory:e,moves:t}){
const s=(t.undo.withoutMemberClass??[]).map(e=>(0,c.wC)(e));const hasIdleClass=({attributes:e})=>!e.has("memberOf")&&!!e.get("objectClass")?.some(e=>e.toLowerCase()===m.IJ.toLowerCase())
;const read=async t=>[...(await(0,o.$2)(e,t)).values()].filter(hasIdleClass).map(({dn:e})=>e);const n=await read(s);const r=[{operation:"delete",attribute:"objectClass",values:[m.IJ]}]
;await e.pipeline(n,async t=>void await e.write({type:"modify",dn:t,modifications:r}));return(await read(n)).map(({text:e})=>({
message:`"${e}" keeps the class ${m.IJ}, which the server gave it and ldap-bind-dn may not remove. It has no effect.`,harmless:true}))}async function readMemberships({directory:e,moves:t}){
const{schema:s}=e;const n=new Map;const r=t.undo.entries.filter(({references:e})=>e);const i=r.flatMap(({home:e="",references:t=[]})=>[e,...t.map(({dn:e})=>e)]);const a=await(0,o.$2)(e,i.map(e=>(0,
c.wC)(e,n)),t.operational);const at=(e="")=>a.get(s.dnKey((0,c.wC)(e,n)));const d=new Map;return r.flatMap(e=>{const t=at(e.home);if(!t||t.id!==undefined&&t.id===e.id)return[]
;const n=keysOf(s,"memberOf",(0,v.a)(e.before,"memberOf"));const r=keysOf(s,"memberOf",t.attributes.get("memberOf"));return(e.references??[]).flatMap(({dn:t,attribute:i,value:a})=>{const o=at(t)
;if(!o)return[];const c=(0,w.P)(d,`${i} ${t}`,()=>keysOf(s,i,o.attributes.get(i)));const h=s.dnKey(o.dn);const f=c.has(s.matchKey(i,a));const u=/member$/i.test(i)&&n.has(h)&&!r.has(h)
;const l=o.attributes.get(i)??[];const m=s.isActiveDirectory&&l.some(t=>isTombstoneOf(e,t));return{record:e,holder:o.dn,attribute:i,value:a,isHeld:f,isUnknownToMember:u,hasTombstone:m,values:l}})})}
function isTombstoneOf({id:e=""},t){return g.test(t)&&t.includes(`-${(0,a.Kb)(e).toString("hex",10)},`)}function keysOf(e,t,s=[]){return new Set(s.map(s=>e.matchKey(t,s)))}var b=s(9769);var M=s(30629)
;const $=500;async function findLeftovers(e){return[...e.kept.values(),...await stillThere(e),...await movedAway(e),...await differences(e),...await missingMemberships(e),...await(0,
b.dz)(e.moves,e.directory),...await foreignPrincipals(e)]}async function foreignPrincipals({directory:e,moves:t}){const s=[];for(const n of t.undo.unknownSids??[]){const t=await(0,u.D)(n,e)
;if(t)s.push((0,d.PB)(t.dn,"the server made this foreign security principal for a new member"))}return s}async function stillThere({directory:e,removed:t,moves:s}){const n=await(0,
o.$2)(e,t.map(({dn:e})=>e));return t.flatMap(({dn:t,id:r})=>{const i=n.get(e.schema.dnKey(t));const a=r===undefined&&s.bearersOf(t).some(({home:e})=>e!==undefined);return i&&i.id===r&&!a?(0,
d.PB)(t):[]})}async function movedAway({directory:e,moves:t,met:s}){const{schema:n,namingContexts:r}=e.server;const i=t.undo.entries.flatMap(e=>s.has(e)?[]:e.createdId??[]);const a=[]
;for(const t of(0,f.U)(i,$)){const s=new h.ih({filters:t.map(e=>(0,l.aI)((0,l.xP)(n),e))});for(const{text:t}of r){const{entries:n}=await(0,l.mU)(e,{base:t,scope:"sub",filter:s,attributes:[]})
;a.push(...n.map(({dn:e})=>(0,d.PB)(e,"the release added it, and it has been renamed since")))}}return a}async function differences(e){const{directory:t,moves:s,writer:n}=e;const r=new Map
;const i=s.undo.entries.flatMap(e=>e.home===undefined?[]:[{record:e,dn:(0,c.wC)(e.home,r)}]);const a=await(0,o.$2)(t,i.map(({dn:e})=>e),s.operational);const h=[];for(const{record:r,dn:o}of i){
const i=a.get(t.schema.dnKey(o));const c=i?.id!==r.id&&s.ids.has(i?.id);if(!i||c)h.push((0,
d.K4)(r,n.reasons.get(r)));else h.push(...await differencesIn(r,i,e),...lostWith(r,i),...sideEffectsOn(r,i,e))}return h}async function differencesIn(e,t,{comparison:s,writer:n,directory:r}){
const i=await s.valuesOf(e,t);const a=s.unrestored(e,new Map([...i,...t.attributes]));if(a.length===0)return[];const o=s.undoOf(e,i).map(({attribute:e})=>e)
;const c=a.filter(t=>!e.deleted&&e.byValue?.includes(t)&&!o.includes(t));const h=a.filter(t=>(0,y.K7)(r,t,(0,v.a)(e.before,t)));const f=(0,m.FF)(a,[...c,...h]);const u=[];if(c.length>0){
const t=`In ${c.join(", ")} of "${e.home}" the release's own changes are undone, and those that someone else made since stay.`;u.push({message:t,harmless:true})}if(h.length>0)u.push((0,
d.GM)(e,h,"the server lets no client set that"));if(f.length===0)return u;const l=n.reasons.get(e);const p=f.some(e=>o.includes(e));if(l&&!r.isSetting(t.dn))u.push((0,
d.Z5)(`"${e.home}" does not have its old ${f.join(", ")}`,l));else u.push((0,d.GM)(e,f,l??(p?"the server still has the new value":undefined)));return u}function sideEffectsOn(e,{attributes:t},s){
const{schema:n,mayHavePlugins:r}=s.directory.server;const i=[];if(e.hadFailedLogins&&t.get("badPwdCount")?.[0]==="0")i.push((0,d.GM)(e,["badPwdCount"],"the server cleared it with lockoutTime"))
;const a=s.firstSeen.get(e)??t;const o=r&&!e.deleted?(0,M.e)(e,t,a,n):[];if(o.length>0)i.push((0,d.GM)(e,o,"the server changed that along with the release, or someone else did"));return i}
function lostWith(e,t){const{home:s,before:n,after:r,unreadable:i=[]}=e;const o=e.deleted&&(e.id===undefined||t.id!==e.id);const c=i.filter(e=>o===true||Object.hasOwn(r,e));const h=[];if(o&&(0,
v.a)(n,"objectSid"))h.push(`"${s}" is back with a new SID (objectSid), so the rights of the old one do not apply to it. Grant them again, or delete it and restore the old one from the Recycle Bin.`)
;for(const e of o&&(0,v.a)(n,p.F)||[])h.push(`The server deleted the managed entry "${(0,a.b6)(e)}" with "${s}". What it held beyond its template is lost. Check it by hand.`)
;if(c.length>0)h.push(`"${s}" may not have its old ${c.join(", ")}, which ldap-bind-dn could not read. Set it again by hand.`)
;if(o&&e.referencesIncomplete)h.push(`"${s}" may be missing from groups that ldap-bind-dn could not read. Check its memberships by hand.`);return h.map(d.Nm)}var O=s(70696);var S=s(51516)
;var k=s(2569);var x=s(6929);var K=s(23939);var C=s(32828);var P=s(86019);var N=s(23749);class Recognition{moves;comparison;purge;#s=new Map;constructor(e,t,s){this.moves=e;this.comparison=t
;this.purge=s}note(e,t){this.#s.set(e?.id,t)}async judge(e,t){if(this.moves.ids.has(t.id))return{isIt:t.id===e.id};if(t.id!==undefined&&this.#s.get(t.id)===e)return{isIt:true}
;const s=this.moves.bearersOf(t.dn).filter(t=>t!==e);const n=e.home===undefined?await this.#n(e,t,s):{isIt:this.#r(e,t,s)};if(n.isIt)this.note(t,e);return n}#r(e,t,s){
if(s.some(e=>e.home===undefined&&this.#i(e,t)))return false;if(e.deleted)return this.#i(e,t);return!s.some(e=>e.deleted&&e.home!==undefined&&this.comparison.unrestored(e,t.attributes).length===0)}
async#n(e,t,s){const n=await this.comparison.changedByOthers(e,t);if(n.length===0)return{isIt:true};const r=s.some(e=>e.home!==undefined&&this.#i(e,t));if(r)return{isIt:false};return this.purge?{
isIt:true}:{isIt:false,changed:n}}#i(e,t){return this.comparison.foreign(e,t.attributes).length===0}}var R=s(92129);var I=s(87700);var j=s(7197);class UndoWriter{directory;relax;reasons=new Map
;failures=new Map;hasWritten=false;constructor(e,t){this.directory=e;this.relax=t}async send(e,t,{isOthers:s=false}={}){const{directory:n}=this;const r=[i.lb];if(this.relax)r.push({oid:j.VH.relax,
critical:false});if((0,j.Td)(e).some(({attribute:e})=>e===C.nG))r.push(o.N_);const a=await n.write({...e,controls:r});const{code:c}=a;this.hasWritten||=c===k.Mr.success
;if(c===k.Mr.success||e.type==="delete"&&c===k.Mr.noSuchObject)return true;const d=(0,k.dy)(a);this.reasons.set(t,c===k.Mr.notAllowedOnNonLeaf?"there are entries below it":`the server answered ${d}`)
;const h=s&&c===k.Mr.insufficientAccessRights;const f=e.type==="delete"&&n.schema.isWithin(e.dn,n.server.schemaContext);if(!h&&!f&&!(0,k.Rm)(a,n.isSetting(e.dn))){
const s=`${n.url} refused to ${e.type} "${e.dn.text}": ${d}.`;this.failures.set(t,new I.sH("ldap-undo-refused",s,{suggestion:(0,k.o$)(a)}))}return false}async modify(e,t,s){if(await this.send({
type:"modify",dn:e,modifications:t},s))return;const n=new Set(t.map(({attribute:e})=>e));if(n.size===1)return;this.forget(s);for(const r of n)await this.send({type:"modify",dn:e,
modifications:t.filter(e=>e.attribute===r)},s)}forget(e){this.reasons.delete(e);this.failures.delete(e)}}class UndoPass{moves;directory;context;firstSeen;writer;comparison;kept=new Map;removed=[]
;addedAgain=[];met=new Set;sawGap=false;#a;#o=new Set;#c=new Map;constructor(e,t,s,n){this.moves=e;this.directory=t;this.context=s;this.firstSeen=n;this.writer=new UndoWriter(t,e.undo.relax===true)
;this.comparison=new N.U(t);this.#a=new Recognition(e,this.comparison,s.purge)}async run(){const{directory:e,moves:t,writer:s}=this;let n=0;for(const r of(0,x.g)([...t.list].reverse(),e)){
const i=r.flatMap(e=>[e.dn,e.to??[],this.#d(e)??[],e.type==="delete"?t.formerNamesOf(e.record):[]].flat());this.#c=await(0,o.$2)(e,i,t.operational);await e.pipeline(r,async s=>{
if(!this.#o.has(s.record))await this.#h(s);e.session.log.progress(`${++n} of ${t.list.length} directory changes undone`)});for(const e of r.length>1?r:[]){
if(!s.failures.has(e.record)&&s.reasons.delete(e.record))await this.#h(e)}}}async#h(e){const t=this.#f(e.to??e.dn)??this.#f(this.#d(e));if(e.type==="delete")return this.#u(e,t)
;if(!t&&e.type==="add"&&e.record.unseen)return this.#l(e);if(!t||!await this.#m(e.record,t)){this.sawGap=true;return}if(e.type==="add")return this.#p(e,t)
;return e.type==="rename"?this.#y(e,t):this.#w(e,t)}#d({type:e,record:t}){const s=e==="modify"&&t.home!==undefined&&this.moves.renames.list.length>0;return s?(0,c._d)(t.home??""):undefined}
async#w({record:e},t){const{dn:s}=t;if(!this.firstSeen.has(e))this.firstSeen.set(e,t.attributes);const n=this.comparison.undoOf(e,await this.comparison.valuesOf(e,t))
;if(n.length===0)this.sawGap||=!e.deleted&&this.moves.formerNamesOf(e).length===0;const{modifications:r,reason:i}=await(0,R.i)(n,t,this.directory,this.context)
;if(r.length>0)await this.writer.modify(s,r,e);if(i)this.writer.reasons.set(e,i);else if(r.some(({attribute:e})=>C.Wq.test(e)))await this.#v(e,t)}async#v(e,{dn:t,attributes:s}){const n=(0,
v.a)(e.before,C.Z1);if(!n||this.comparison.foreign(e,s).includes(C.Z1))return;await this.writer.modify(t,[{operation:"replace",attribute:C.Z1,values:n}],e)}async#p({record:e,dn:t},s){
const n=this.moves.bearersOf(t).some(({home:e})=>e!==undefined);const r=n?undefined:await this.context.usedBy((0,K.k)(this.directory,t));if(r!==undefined){this.#g(s,(0,d.g5)(s.dn,r))
}else if(await this.writer.send({type:"delete",dn:t},e)){this.kept.delete(this.#b(s));this.removed.push(s)}else{const n=this.writer.reasons.get(e)??""
;const r=this.directory.isSetting(t)||this.context.purpose==="undeploy";this.#g(s,r?(0,d.PB)(s.dn,n):(0,d.Z5)(`The entry "${s.dn.text}" stays`,n))}}async#l({record:e,dn:t}){
const s=await this.directory.write({type:"delete",dn:t});if(s.code===k.Mr.success)delete e.unseen;else this.kept.set(t.text,(0,d.PB)(t,`ldap-bind-dn cannot see it, and the server answered ${(0,
k.dy)(s)}`))}async#y({record:e,dn:t},s){const{schema:n}=this.directory;const r=this.#f(t);if(r===s&&n.rdnSpelling(s.dn.rdn)===n.rdnSpelling(t.rdn))return
;const typesOf=({rdn:e})=>e.values.map(({attribute:e})=>n.type(e).name);const i=typesOf(s.dn).every(e=>typesOf(t).includes(e));const[a,o]=[s.dn.parent,t.parent].map(e=>e&&n.dnKey(e))
;const c=a===o?undefined:t.parent;const d=await(this.context.usedSinceBy?.((0,K.k)(this.directory,s.dn)))
;if(d!==undefined)this.writer.reasons.set(e,`the application ${d} uses it as "${s.dn.text}"`);else if(r&&r!==s)this.writer.reasons.set(e,`another entry is now called "${t.text}"`);else{await(0,
b.my)(s,t,this.directory);const n={type:"rename",dn:s.dn,newRdn:t.rdn,deleteOldRdn:i,newSuperior:c};if(await this.writer.send(n,e))return}if(e.home===undefined)await this.#p({type:"add",record:e,
dn:s.dn},s);else if(s.id!==undefined&&s.id===e.id)this.#o.add(e)}async#u({record:e,dn:t},s){const{schema:n}=this.directory;const r=this.moves.formerNamesOf(e)
;for(const t of[s,...r.map(e=>this.#f(e))]){if(!t||!await this.#m(e,t))continue;this.sawGap=true;return}if(s)return;const i=new P.U(n,new Map(Object.entries(e.before??e.after)))
;if(r.length>0)i.name(t.rdn);const a=(0,S.c)(i.values()).filter(({attribute:e})=>!n.type(e).generated);if(!await this.writer.send({type:"add",dn:t,attributes:a},e)){this.writer.forget(e)
;if(!await this.writer.send({type:"add",dn:t,attributes:this.#M(a)},e))return}this.addedAgain.push(e);if(r.length>0)this.#a.note((await(0,o.$2)(this.directory,[t])).get(n.dnKey(t)),e)}#M(e){
const namesDeleted=e=>{const t=(0,c.Z6)(e);return t!==undefined&&this.moves.bearersOf(t).some(({deleted:e})=>e)};return e.flatMap(({attribute:e,values:t})=>{
const{volatile:s,matching:n}=this.directory.schema.type(e);const r=t.filter(t=>!(0,p.P)(e,t)&&!(n==="dn"&&namesDeleted(t)));return s||r.length===0?[]:{attribute:e,values:r}})}async#m(e,t){
const s=await this.#a.judge(e,t);if(!s.isIt&&s.changed)this.#g(t,(0,d.vh)(t.dn,s.changed));if(s.isIt||s.changed)this.met.add(e);return s.isIt}#g(e,t){this.kept.set(this.#b(e),t)}#b(e){
return e.id??this.directory.schema.dnKey(e.dn)}#f(e){return e&&this.#c.get(this.directory.schema.dnKey(e))}}const B="modifiersName";const A=/^cn=Referential Integrity Overlay$/i
;function lastWriterOf({attributes:e},t){const{schema:s,session:n}=t;const r=(0,c.Z6)(e.get(B)?.[0]??"");if(!r)return"other";if(A.test(r.text)||t.isSetting(r))return"server";const i=(0,
c._d)(n.settings.ldapBindDn??"");return i&&s.dnKey(i)===s.dnKey(r)?"us":"other"}async function findPlaceholders({entries:e},t){const{schema:s}=t;if(!s.hasClass("olcRefintConfig"))return[]
;const n=new Map;for(const t of e.flatMap(({references:e=[]})=>e))if(t.fillsList)(0,w.P)(n,`${t.attribute} ${t.dn}`,()=>[]).push(t);const r=[...n.values()].map(([e])=>(0,c.wC)(e.dn));const i=await(0,
o.$2)(t,r,[B]);return[...n.values()].flatMap(e=>{const{dn:n,attribute:r}=e[0];const a=i.get(s.dnKey((0,c.wC)(n)));const o=new Set(e.map(({value:e})=>s.matchKey(r,e)))
;const[d,...h]=a?.attributes.get(r)?.filter(e=>!o.has(s.matchKey(r,e)))??[];if(!a||d===undefined||h.length>0)return[];return{holder:a.dn,attribute:r,value:d,isServers:lastWriterOf(a,t)==="server"}})}
async function removePlaceholders(e,t){const s=[];await t.pipeline(e,async({holder:e,attribute:n,value:r,isServers:i})=>{const o=[{operation:"delete",attribute:n,values:[r]}];if(i&&(await t.write({
type:"modify",dn:e,modifications:o})).code===k.Mr.success)return;s.push((0,d.Nm)(`"${(0,
a.b6)(r)}" took the place of a deleted entry in ${n} of "${e.text}". Remove it by hand, unless a person has meant that.`))});return s}var T=s(50726);class ReferrerMends{referrers;atStart;moves
;directory;constructor(e,t,s,n){this.referrers=e;this.atStart=t;this.moves=s;this.directory=n}static async start(e,t){const{referrers:s}=e.undo;if(!s)return undefined
;return new ReferrerMends(s,await(0,T.tV)(s.names,t,e.renames),e,t)}async mend({mayBeAtWork:e,isResumed:t}){const s=await this.#$(t);const n=s.filter(t=>t.isServers&&(!e||isHeld(t)));const r=new Map
;for(const e of n)(0,w.P)(r,`${e.attribute} ${e.holder.text}`,()=>[]).push(e);await this.directory.pipeline([...r.values()],async e=>{const{holder:t,attribute:s}=e[0];const n=[{operation:"delete",
attribute:s,values:e.flatMap(({now:e})=>e??[])},{operation:"add",attribute:s,values:e.flatMap(({old:e})=>e??[])}];const r=n.filter(({values:e})=>e.length>0);await this.directory.write({type:"modify",
dn:t,modifications:r})});return(n.length>0?await this.#$(t):s).map(leftoverOf)}async#$(e){const{referrers:t,atStart:s,directory:n}=this;const{schema:r}=n;const i=await(0,T.tV)(t.names,n)
;const o=new Set([...t.unsearched,...s.unsearched,...i.unsearched]);const[d,h]=[(0,T.s4)(t.before,r),(0,T.s4)(t.changed??[],r)];const f=(0,T.s4)(t.inMemberOf,r);for(const e of(0,T.s4)(await(0,
T.us)(t.inMemberOf,n),r).keys())f.delete(e);const u=this.#O();const l=[...new Map([...d,...i.references])].flatMap(([n,r])=>{const{dn:l,attribute:m,value:p}=r
;const[y,w]=[d.get(n)?.value,i.references.get(n)?.value];if(y===w&&!f.has(n)||o.has(m))return[];const v={holder:(0,c.wC)(l),attribute:m,named:(0,c.wC)((0,a.b6)(p)),old:y,now:w}
;if(y&&w)return this.#S(v.named)?[{...v,isServers:true}]:[];const g=s.references.has(n)!==i.references.has(n);const b=h.has(n)||g;return(b||e||!t.changed)&&!u(r)?[{...v,isServers:b}]:[]})
;return this.#k(l)}async#k(e){const{directory:t}=this;const s=e.flatMap(({holder:e,named:t})=>[e,t]);const n=await(0,o.$2)(t,s,[B]);return e.flatMap(e=>{const s=n.get(t.schema.dnKey(e.holder))
;if(!s||!n.has(t.schema.dnKey(e.named)))return[];const r=!isHeld(e)&&lastWriterOf(s,t)==="other";return r?{...e,isServers:false}:e})}#S(e){return this.moves.renames.follow(e)!==e}#O(){
const{schema:e}=this.directory;const{undo:t,renames:s}=this.moves;const n=new Map(t.entries.flatMap(t=>t.home?[[e.dnKey((0,c.wC)(t.home)),t]]:[]));const r=new Map;return({dn:t,attribute:i,value:o})=>{
const d=n.get(e.dnKey((0,c.wC)(t)));const h=(0,c.wC)((0,a.b6)(o));const holds=t=>{const n=(0,v.a)(t,i)??[];const a=(0,w.P)(r,n,()=>new Set(n.map(t=>e.matchKey(i,t))))
;return a.has(e.dnKey(h))||a.has(e.dnKey(s.follow(h)))};return!!d&&!d.deleted&&holds(d.before)!==holds(d.after)}}}function isHeld({old:e,now:t}){return e!==undefined&&t!==undefined}
function leftoverOf({holder:e,attribute:t,named:s,old:n,now:r,isServers:i}){const o=`${t} of "${e.text}"`;if(n===r)return(0,
d.Nm)(`The memberOf of "${s.text}" no longer names "${e.text}". Take it out of that group, and put it back.`);if(n&&r)return(0,d.Nm)(`The server has respelt "${(0,a.b6)(n)}" in ${o} as "${(0,
a.b6)(r)}". Put it back by hand.`);const c=r?`is in ${o}, where it was not before the release`:`is no longer in ${o}`;const h=r?"Remove it by hand":"Put it back by hand";return(0,
d.Nm)(`"${s.text}" ${c}. ${h}${i?"":", unless a person has meant that"}.`)}var V=s(86783);var H=s(34826);class StrayReferences{moves;directory;#x=new Set;#K=new Map;constructor(e,t){this.moves=e
;this.directory=t}async remove(e){const{directory:t}=this;if(!t.server.mayHavePlugins)return[];this.#C(e);const s=[...await this.#P(await this.#N(),e=>(0,H.ot)(t,e,{exact:true
})),...await this.#P(await this.#R())];for(const{dn:e,attribute:n,value:r,named:i}of s){const s=[{operation:"delete",attribute:n,values:[r]}];if(i.mayRemove)await t.write({type:"modify",dn:(0,
c.wC)(e),modifications:s})}const n=await this.#P([...new Set(s.map(({named:e})=>e))]);return n.map(({dn:e,attribute:t,named:s})=>(0,
d.Nm)(`"${s.dn.text}" is in ${t} of "${e}", where it was not before the release. Remove it by hand.`))}#C({removed:e,addedAgain:t}){const{schema:s}=this.directory
;for(const{home:e}of t)if(e)this.#x.add(this.#I(e));for(const{dn:t,attributes:n}of e){const e=n.get("memberOf")?.map(e=>s.matchKey("memberOf",e));if(e)this.#K.set(s.dnKey(t),{dn:t,keys:e})}}async#N(){
const{directory:e,moves:t}=this;const{schema:s}=e;const{dangling:n=[],hasAllDangling:r}=t.undo;const i=t.list.flatMap(({record:e,dn:t,to:s})=>e.home===undefined?s??t:[])
;const a=(r?i:[...this.#K.values()].map(({dn:e})=>e)).filter(e=>t.bearersOf(e).every(({home:e})=>e===undefined));const c=await(0,o.$2)(e,a);const d=this.#j(n)
;const wasMember=(e,t)=>!!this.#K.get(s.dnKey(e))?.keys.includes(this.#I(t));return a.filter(e=>!c.has(s.dnKey(e))).map(e=>({dn:e,isNew:t=>!d(t)&&(r??wasMember(e,t.dn)),mayRemove:true}))}async#R(){
const{directory:e,moves:t}=this;if(t.undo.version===undefined)return[];const s=t.undo.entries.flatMap(({home:e,id:t,deleted:s,references:n=[],referencesIncomplete:r})=>e!==undefined&&s&&!r?{dn:(0,
c.wC)(e),id:t,references:n}:[]);const n=await(0,o.$2)(e,s.map(({dn:e})=>e));return s.flatMap(({dn:t,id:s,references:r})=>{const i=e.schema.dnKey(t);const a=n.get(i);if(!a||a.id===s)return[]
;const o=this.#j(r);return{dn:t,isNew:e=>!o(e),mayRemove:this.#x.has(i)}})}async#P(e,t=e=>(0,H._Z)(this.directory,e)){const{directory:s}=this;const{byName:n}=await t(e.map(({dn:e})=>e))
;const r=this.#B();return e.flatMap(e=>(n.get(s.schema.dnKey(e.dn))??[]).filter(t=>e.isNew(t)&&!r(t)).map(t=>({...t,named:e})))}#B(){const{schema:e}=this.directory;const t=new Map
;return({dn:s,attribute:n,value:r})=>(0,w.P)(t,`${n} ${s}`,()=>{const t=this.moves.bearersOf((0,c.wC)(s)).flatMap(({before:e,after:t})=>[e,t].flatMap(e=>(0,v.a)(e,n)??[]))
;return new Set(t.map(t=>e.matchKey(n,t)))}).has(e.matchKey(n,r))}#j(e){const{schema:t}=this.directory;const s=(0,T.s4)(e,t);return e=>s.has((0,T.TN)(e,t))}#I(e){return this.directory.schema.dnKey((0,
c.wC)(e))}}const U=1e3;const W=4;async function reachLdap(e,{session:t}){await(0,i.AJ)(e.address,t);if("archive"in e)await(0,V.XM)(e,t)}async function undoLdap(e,t){const s=await(0,V.ln)(e,t.session)
;if(s.steps.length===0)return[];const n=await(0,i.AJ)(s.address,t.session);const r=await n.cancellable(async()=>restore(await S.h.of((0,V.Uo)(s,n.schema),n),n,t));return(0,d.E4)(r,t)}
async function restore(e,t,s){const{session:i,purpose:a}=s;const{mayHavePlugins:o}=t.server;(0,O.H)(e,t);const c=new StrayReferences(e,t);const d=await ReferrerMends.start(e,t);const h=new Map;let f
;for(let u=1;;u++){const l=new UndoPass(e,t,s,h);const{writer:m}=l;try{await l.run();const s=await findPlaceholders(e.undo,t);const n=await restoreMemberships(l);const r=await removePlaceholders(s,t)
;const i=await restoreDangling(e.undo.dangling??[],t);const h=await c.remove(l);f??=l.sawGap;const p=u===1&&e.renames.list.length>0;const y=await(d?.mend({mayBeAtWork:p,isResumed:f}))??[]
;const w=await removeMemberClasses(l);for(const e of m.failures.values())throw e;const v=[...await findLeftovers(l),...i.leftovers,...r,...h,...y,...w]
;const g=u===1&&l.sawGap&&!e.undo.answered&&a!=="undeploy";const b=i.someUntouched||o&&e.movesEntries&&(n||v.length>0);const M=v.some(({harmless:e})=>!e);const $=g||p&&y.length>0||m.hasWritten&&(b||M)
;if(!$||u===W)return v;if(!g&&!b)continue}catch(e){const t=e instanceof n.Rc&&e.code==="connection-lost";if(!(t||m.failures.size>0)||u===W)throw e;i.log.info(`${e.message} Trying again.`)}await(0,
r.y)(U,i.signal)}}}};