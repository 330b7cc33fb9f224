"use strict";exports.id=3531;exports.ids=[3531];exports.modules={23749:function(e,t,s){s.d(t,{U:function(){return Comparison}});var n=s(322);var a=s(61536);var r=s(60960);var i=s(94064);var o=s(84110)
;var c=s(34429);class Comparison{directory;#e;constructor(e){this.directory=e;this.#e=e.schema}async valuesOf(e,t){const s=new Map(t.attributes)
;const isUnshown=t=>!s.has(t)&&!!e.after[t]?.length&&!(0,c.a)(e.before,t)?.length;const r=e.home===undefined?[]:(0,a.FF)(Object.keys(e.after).filter(isUnshown),e.unreadable??[])
;for(const a of await(0,n.$q)(this.directory,t,r))s.set(a,e.after[a]??[]);for(const a of Object.keys(e.after)){if(!s.has(a)||this.#t(e,a,s.get(a)??[]))continue
;if(!e.byValue?.includes(a)&&this.#e.type(a).matching!=="bytes")continue;s.set(a,await(0,n.YM)(this.directory,t,a,everyValue(e,a)))}return s}async changedByOthers(e,t){
if(this.foreign(e,t.attributes).length===0)return[];const s=this.foreign(e,await this.valuesOf(e,t));const r=s.filter(e=>!t.attributes.has(e));return(0,a.FF)(s,await(0,n.$q)(this.directory,t,r))}
foreign(e,t){const s=e.home===undefined||e.deleted;const n=new Set([...Object.keys(e.after),...Object.keys(e.before??{})]);const a=s?[...t.keys()].filter(e=>!n.has(e)):[]
;return[...n,...a.filter(e=>!this.#e.type(e).hasDefault)].filter(s=>!this.#e.type(s).volatile&&!e.unreadable?.includes(s)&&!this.#t(e,s,t.get(s)??[]))}unrestored(e,t){
const s=new Map(Object.entries(e.before??{}));const n=e.deleted?t:new Map([...t].filter(([e])=>s.has(e)));const isServers=t=>{const{volatile:n,hasDefault:a}=this.#e.type(t)
;return e.deleted===true&&(n||a&&!s.has(t))};return(0,a.jr)(this.#e,n,s).filter(t=>!e.unreadable?.includes(t)&&!isServers(t))}undoOf(e,t){return Object.keys(e.after).reverse().flatMap(s=>{const n=(0,
c.a)(e.before,s)??[];const r=t.get(s)??[];const i=r.length===n.length&&(0,a.FF)(r,n).length===0;if(i||e.unreadable?.includes(s))return[];if(!this.#t(e,s,r))return this.undoByValue(e,s,r)
;return e.byValue?.includes(s)?(0,a.cn)(this.#e,s,r,n):[{operation:"replace",attribute:s,values:n}]})}undoByValue(e,t,s){if(!e.byValue?.includes(t))return[];const keyOf=e=>this.#e.matchKey(t,e)
;const n=this.#e.type(t).numbered?r.sg:e=>e;const i=(0,c.a)(e.before,t)??[];const o=new Set(i.map(n));const h=new Set((0,c.a)(e.after,t)?.map(n));const isNew=e=>!o.has(n(e))
;const d=new Set(everyValue(e,t).filter(isNew).map(keyOf));const f=s.filter(e=>!(isNew(e)&&d.has(keyOf(e))));const u=new Set(f.map(keyOf));const l=i.filter(e=>!h.has(n(e))&&!u.has(keyOf(e)));return(0,
a.cn)(this.#e,t,s,[...f,...l])}#t(e,t,s){const n=this.#e;const r=e.before&&((0,c.a)(e.before,t)??[]);const h=(0,c.a)(e.after,t)??r??[];if((0,a.b0)(n,t,s,h)||r&&(0,a.b0)(n,t,s,r))return true;if(!r&&(0,
a.b0)(n,t,(0,o.$)(n,t,s),h))return true;const d=n.type(t).secret&&s.length===h.length&&!h.some(i.Sc);if(d&&s.every(i.mh))return true;if((0,c.a)(e.interim,t)===undefined)return false
;const f=everyValue(e,t);if(n.type(t).matching!=="dn")return(0,a._7)(n,t,s,f);const u=new Set(f.map(e=>n.matchKey(t,e)));return s.every(e=>u.has(n.matchKey(t,e)))}}
function everyValue({before:e,after:t,interim:s},n){return[e,t,s].flatMap(e=>(0,c.a)(e,n)??[])}},53531:function(e,t,s){s.d(t,{foreseeLdap:function(){return foreseeLdap}});var n=s(91609);var a=s(12078)
;var r=s(40915);var i=s(48653);var o=s(37598);var c=s(23939);var h=s(23749);var d=s(22931);var f=s(70696);var u=s(59948);var l=s(51516);var m=s(92129);var p=s(86783);async function foreseeLdap(e,t,s){
const{session:n}=t;const r=await(0,a.AJ)(e.address,n);return r.cancellable(async()=>{const{schema:a,url:i}=r;const c=await n.once(`ldap undone first ${i}`,()=>Promise.resolve(new ChangedFirst(a)))
;for(const e of s)if((0,o.rs)(e.address)===i)await c.include(e,t);const h=await l.h.of((0,p.Uo)(await(0,p.ln)(e,n),a),r);(0,f.H)(h,r);const m=(0,d.Rr)(h.undo,r).map(e=>(0,
u.Nm)(`This cannot be undone: ${e}.`));return(0,u.E4)([...m,...await new Forecast(h,c,r,t).leftovers()],t)})}class ChangedFirst{schema;#s=new Set;#n=new Set;#a=new Set;#r=new Map;constructor(e){
this.schema=e}async include(e,{session:t}){const s="archive"in e?e.archive:e;if(this.#s.has(s))return;this.#s.add(s);const{steps:n,entries:a}=await(0,p.ln)(e,t);const r=new Map
;const keyOf=e=>this.schema.dnKey((0,i.wC)(e,r));for(const e of n){const t=a[e.entry];if(e.type==="add")this.#n.add(keyOf(e.dn));if(e.type==="delete"||e.type==="rename")this.#a.add(keyOf(e.dn))
;if(e.type==="rename")this.#a.add(keyOf(e.to));if(e.type==="modify")for(const s of Object.keys(t.after))this.#i(keyOf(e.dn),s);for(const{dn:e,attribute:s}of t.references??[])this.#i(keyOf(e),s)}}
movesName(e){if(!e)return false;const t=this.schema.dnKey(e);return this.#n.has(t)||this.#a.has(t)||this.movesName(e.parent)}changes(e,t){
if(this.#a.size>0&&this.schema.type(t).matching==="dn")return true;return this.#r.get(this.schema.dnKey(e))?.has(t)??false}#i(e,t){(0,n.P)(this.#r,e,()=>new Set).add(this.schema.type(t).name)}}
class Forecast{moves;changedFirst;directory;context;#o;#c=new Map;constructor(e,t,s,n){this.moves=e;this.changedFirst=t;this.directory=s;this.context=n;this.#o=new h.U(s);let a=0
;for(const{record:t,dn:s,to:n}of e.list){if(!t.deleted)this.#c.set(t,e.renames.follow(s,a));if(n)a++}}async leftovers(){const{directory:e,moves:t}=this
;const s=[...this.#c].filter(([,e])=>!this.changedFirst.movesName(e));const n=await(0,r.$2)(e,s.map(([,e])=>e),t.operational);const a=new Map(s.map(([e])=>[e,[]]));await e.pipeline(s,async([s,r])=>{
const i=n.get(e.schema.dnKey(r));if(i)a.set(s,await(s.home===undefined?this.#h(s,i,n):this.#d(s,i)));else if(s.home!==undefined&&t.undo.answered)a.set(s,[(0,u.K4)(s)])});return[...a.values()].flat()}
async#h(e,t,s){const{directory:n,context:a,changedFirst:i}=this;const o=await a.usedBy((0,c.k)(n,t.dn));if(o!==undefined)return[(0,u.g5)(t.dn,o)];const h=this.#f(t,await this.#o.changedByOthers(e,t))
;if(h.length>0&&!a.purge)return[(0,u.vh)(t.dn,h)];const d=t.mayHaveChildren?await(0,r.LU)(n,t.dn):[];const isStranger=e=>!s.has(n.schema.dnKey(e))&&!i.movesName(e);return d.some(isStranger)?[(0,
u.PB)(t.dn,"there are entries below it")]:[]}async#d(e,t){const s=await this.#o.valuesOf(e,t);const n=this.#o.foreign(e,s).filter(t=>!e.byValue?.includes(t));const a=this.#f(t,n)
;const r=this.#o.undoOf(e,s);const{spared:i,reason:o}=await(0,m.i)(r,t,this.directory,this.context);return[...a.length>0?[(0,u.GM)(e,a)]:[],...i.length>0?[(0,u.GM)(e,i,o)]:[]]}#f({dn:e},t){
const{schema:s,mayHavePlugins:n}=this.directory.server;const followsMoves=e=>n&&this.moves.movesEntries&&s.type(e).matching==="dn";return t.filter(t=>!this.changedFirst.changes(e,t)&&!followsMoves(t))
}}},70696:function(e,t,s){s.d(t,{H:function(){return expectMendedValues}});var n=s(99664);var a=s(6929);var r=s(34429);function expectMendedValues(e,t){const{schema:s,mayHavePlugins:i}=t.server
;if(!i)return;const{renames:o,undo:c}=e;const h=o.reversed();const d=new Set(c.entries.filter(({home:e})=>e===undefined))
;const isMended=t=>o.laterNamesOf(t).length>0||e.bearersOf(t).some(e=>e.deleted??d.has(e));for(const e of c.entries){d.delete(e);for(const[t,i]of Object.entries(e.after)){const o=(0,
r.a)(e.interim,t)??[];const c=[];let d=false;for(const e of(0,a.w)(s,[{attribute:t,values:[...i,...o]}])){c.push(...h.laterNamesOf(e));d||=isMended(e)}const f=c.map(({text:e})=>(0,n.$$)(e))
;if(!e.byValue?.includes(t)){if(d||f.length>0)e.interim={...e.interim,[t]:[...o,...f]}}else if(f.length>0){const n=new Set((0,r.a)(e.before,t)?.map(e=>s.matchKey(t,e)))
;e.after[t]=[...i,...f.filter(e=>!n.has(s.matchKey(t,e)))]}}}}},92129:function(e,t,s){s.d(t,{i:function(){return sparingOthers}});var n=s(23939);var a=s(61536);async function sparingOthers(e,t,s,r){
const i=[];const o=[];let c;for(const h of e){const{operation:e,attribute:d,values:f}=h;const u=e==="replace"?(0,a.FF)(t.attributes.get(d)??[],f):f;const l=[];for(const a of e==="add"?[]:u){
const e=await(r.usedSinceBy?.((0,n.z)(s,t.dn,d,a)));if(e===undefined)continue;l.push(a);c=`the application ${e} was deployed since, and counts on the new value`}if(l.length>0)o.push(d)
;if(l.length===0)i.push(h);else if(e==="delete"&&l.length<f.length)i.push({...h,values:(0,a.FF)(f,l)})}return{modifications:i,spared:o,reason:c}}}};