exports.id=2054;exports.ids=[2054];exports.modules={49340:function(e){const parseUIntLE=function(e,t,n){let s;switch(n){case 1:s=e.readUInt8(t);break;case 2:s=e.readUInt16LE(t);break;case 4:
s=e.readUInt32LE(t);break;case 8:s=Number(e.readBigUInt64LE(t));break;default:throw new Error("Unsupported UInt LE size!")}return s};const parse=function(e,t){const n={};let s=0;for(const[r,i]of t){
if(e.length>=s+i){n[r]=parseUIntLE(e,s,i)}else{n[r]=null}s+=i}return n};e.exports={parse:parse}},78820:function(e,t,n){const s=n(49340);e.exports=function(e,t){let n;while(!n&&e&&e.length){
const r=s.parse(e,[["signature",2],["partSize",2]]);if(r.signature===1){const r=[];if(t.uncompressedSize===4294967295)r.push(["uncompressedSize",8])
;if(t.compressedSize===4294967295)r.push(["compressedSize",8]);if(t.offsetToLocalFileHeader===4294967295)r.push(["offsetToLocalFileHeader",8]);n=s.parse(e.slice(4),r)}else{e=e.slice(r.partSize+4)}}
n=n||{};if(t.compressedSize===4294967295)t.compressedSize=n.compressedSize;if(t.uncompressedSize===4294967295)t.uncompressedSize=n.uncompressedSize
;if(t.offsetToLocalFileHeader===4294967295)t.offsetToLocalFileHeader=n.offsetToLocalFileHeader;return n}},72054:function(e,t,n){"use strict";n.d(t,{Gw:function(){return StoredReleases},Rc:function(){
return optionsByTarget},tl:function(){return readReleases},xN:function(){return cipherOf}});var s=n(66911);var r=n(23607);var i=n(60836);var o=n(2886);var a=n(91525);var c=n(47028);var u=n(61799)
;var d=n(91609);var l=n(68832);var f=n(87700);const h=new Map;function cipherOf({"secret-key":e}){return e===undefined?undefined:(0,d.P)(h,e,()=>new l.o(e))}
function optionsByTarget({fleet:e,options:t}){return e.length>0?e:[{options:t}]}function identityOf(e,t){return e.map(({type:e,fields:n})=>(0,r.I)(t,e).release?.(n)).find(Boolean)??{}}
async function readReleases(e,t,n){const u=optionsByTarget(e);const l=await Promise.all(u.map(({options:e})=>(0,i.pb)(e.provider)));const h=await(0,s.hD)(await e.inputPath());n.onClose(()=>h.close())
;const p=new Map;const m=[];for(const[n,{name:s,options:o}]of u.entries()){const c=l[n]??[];const{vars:u,secrets:f,provider:w,url:g,strict:y}=o;const b=await(0,d.P)(p,w,()=>(0,a.TG)(h,c))
;const{modules:v,variables:$,diagnostics:k}=await b.bind({values:new Map([...u,...f]),secretNames:[...f.keys()],overrides:o.set,url:g,cipher:cipherOf(o),offline:t,strict:y,mask:t=>e.log.mask(t)})
;const O=v.map(({id:e,type:t,fields:n},s)=>({id:e,type:t,target:(0,r.I)(c,t).target(n,v.slice(0,s))}));const x={vars:Object.fromEntries(u),secrets:Object.fromEntries(f)};const S={...(0,i.NT)(o),url:g,
modules:v,labels:O,...x};const{version:T}=identityOf(v,c);m.push({name:s,diagnostics:k,release:{ear:h,files:h.files,variables:$,kinds:c,version:T,record:S}})}
const{record:w,kinds:g,version:y}=m[0].release;const b=e.options.application??identityOf(w.modules,g).name??await h.applicationName();const v=(0,o.r)(m);if((0,f.Cs)(v)){const t=w.labels.map(e=>({...e,
status:"skipped",message:"",durationMs:0}));const n=await(0,c.A)(v,{ear:h,extDir:e.options["ext-dir"]});return{application:b,each:m,refusal:{status:"invalid",application:b,version:y,modules:t,
diagnostics:n}}}if(!t)await Promise.all([h.verify(),h.digests()]);return{application:b,each:m}}class StoredReleases{closing;#e=new Map;constructor(e){this.closing=e}
async open(e,{number:t,version:n,sha256:o=""}){const{state:a,options:c}=e;const l=await a.release(t);const f={...l,...(0,i.NT)(c,l)};const h=await(0,i.pb)(f.provider);(0,r.O5)(f,h,e);const p=await(0,
d.P)(this.#e,o,async()=>{const e=await a.environment.archives.find(o);if(!e)throw a.environment.store.damaged(`The EAR of release #${t}`,"is missing");const n=await(0,
s.hD)(e.path,`${a.environment.application}.ear`);this.closing.onClose(()=>n.close());return n});const m=(0,u.Cl)(new Map(Object.entries({...f.vars,...f.secrets})),false);return{ear:p,files:p.files,
variables:m,kinds:h,version:n,record:f}}}},15130:function(e,t,n){"use strict";n.d(t,{I4:function(){return readApplicationXml},fw:function(){return o},qq:function(){return readDescriptor}})
;var s=n(74106);var r=n(44834);var i=n(34636);const o="META-INF/application.xml";async function readDescriptor(e,t,n){(0,r.kb)(r.b1.document,t.size,n);return(0,s.k)(await(0,i.$$)(e,t),{file:n,
allowExternalDoctype:true})}async function readApplicationXml({source:e,entries:t}){const n=t.get(o);if(n===undefined)return undefined;const r=await readDescriptor(e,n,o);const i=(0,
s.D)(r,"module").flatMap(e=>[...(0,s.D)(e,"ejb","java","connector"),...(0,s.D)(e,"web").flatMap(e=>(0,s.D)(e,"web-uri"))]);return{name:(0,s.D)(r,"application-name")[0]?.text||undefined,
modules:i.map(({text:e,location:t})=>({path:e,location:t})),webModules:(0,s.D)(r,"module").flatMap(e=>(0,s.D)(e,"web")).map(e=>({path:(0,s.D)(e,"web-uri")[0]?.text??"",contextRoot:(0,
s.D)(e,"context-root")[0]?.text}))}}},29399:function(e,t,n){"use strict";n.d(t,{Hz:function(){return contextRootOf},_k:function(){return contextRootsOf},i7:function(){return declaredContextRoot}})
;var s=n(76760);var r=n.n(s);var i=n(15130);var o=n(58709);const a={wildfly:["jboss-web.xml"],liberty:["ibm-web-ext.xml"],was:["ibm-web-ext.xml"],
payara:["payara-web.xml","glassfish-web.xml","sun-web.xml"],weblogic:["weblogic.xml"]};async function contextRootsOf(e,t,n){if(e.isWar){const{contextRoot:s,virtualHost:r}=await placeOf(e,t,"")
;return[contextRootOf(s??n.replace(/\.war$/i,"").replace(/^ROOT$/,""),r)]}const r=(await(0,i.I4)(e))?.webModules??[...e.entries.keys()].filter(e=>/^[^/]+\.war$/i.test(e)).map(e=>({path:e,
contextRoot:undefined}));const o=[];for(const{path:n,contextRoot:i}of r){const r=await placeOf(e,t,e.entries.has(n)?`${n}!/`:`${n}/`)
;o.push(contextRootOf(i??r.contextRoot??s.posix.parse(n).name,r.virtualHost))}return o}async function declaredContextRoot(e,t){return(await placeOf(e,t,"")).contextRoot}function contextRootOf(e,t=""){
return`${t==="default-host"?"":t}/${e.replace(/^\/+|\/+$/g,"")}`}async function placeOf(e,t,n){const{places:s}=await(0,o.Yb)(e);const r=[...Object.hasOwn(a,t)?a[t]:[],"web.xml"]
;const i=r.flatMap(e=>s.get(`${n}WEB-INF/${e}`)??[]);return{contextRoot:i.find(({contextRoot:e})=>e!==undefined)?.contextRoot,virtualHost:i[0]?.virtualHost}}},58709:function(e,t,n){"use strict"
;n.d(t,{N:function(){return k},Yb:function(){return descriptorContentOf},as:function(){return descriptorEntry},OA:function(){return descriptorsOf}});var s=n(76760);var r=n(87700);var i=n(63790)
;var o=n(89281);var a=n(15130);var c=n(74106);const u=/(^|\/)(WEB-INF\/(web|ejb-jar)|META-INF\/(application|application-client|ejb-jar|persistence|web-fragment))\.xml$/
;const d=/(^|\/)(WEB|META)-INF\/([^/]+-(ds|jms)|(glassfish|payara)-resources)\.xml$/
;const l=/(^|\/)(WEB|META)-INF\/(jboss-(web|app|ejb3)|(glassfish|payara|sun)-(web|ejb-jar)|weblogic(-ejb-jar)?|ibm-(web-ext|web-bnd|ejb-jar-bnd))\.xml$/
;const f=new Set(["jta-data-source","non-jta-data-source","lookup-name"]);const h=new Set(["data-source","jms-connection-factory","jms-destination","mail-session"])
;const p=new Set(["ejb-ref","ejb-local-ref","env-entry","service-ref"]);const m=1e4;function isDescriptor(e){return u.test(e)||d.test(e)||l.test(e)}class DescriptorContent{asked=[];bound=[];defined=[]
;securityDomains=new Set;authenticationAliases=new Set;usesDefaultDatasource;places=new Map;webClasses=new Set;add(e,t){if(d.test(e))this.#t(t);else if(l.test(e))this.#n(t);else this.#s(t)
;const[n]=(0,c.D)(t,"context-root","default-context-path");const s=n&&(n.attributes.get("uri")??n.text);const r=(0,c.D)(t,"virtual-host")[0]?.text||undefined;if(s!==undefined||r)this.places.set(e,{
contextRoot:s,virtualHost:r})}#s(e){const{name:t,text:n,children:s}=e;if(p.has(t))return;if(f.has(t))note(this.asked,n,e);if(h.has(t))for(const t of(0,c.D)(e,"name"))note(this.defined,t.text,t)
;if(t==="persistence-unit"&&takesDefaultDatasource(e))this.usesDefaultDatasource??=e.location.file;if(/^(servlet|filter|listener)-class$/.test(t))this.webClasses.add(n);const[r,i]=(0,
c.D)(e,"activation-config-property-name","activation-config-property-value");if(i&&/^destination(Lookup)?$/.test(r?.text??""))note(this.bound,i.text,i);for(const e of s)this.#s(e)}#t(e){
const{name:t,attributes:n,children:s}=e;note(this.defined,n.get(t==="entry"?"name":"jndi-name")?.replace(/^\//,""),e);for(const e of s)this.#t(e)}#n(e){const{name:t,text:n,attributes:s,children:r}=e
;if(p.has(t))return;if(/^((destination-)?jndi|lookup)-name$/.test(t))note(this.bound,n,e);note(this.bound,s.get("binding-name")??s.get("destination-binding-name"),e)
;if(t==="security-domain"&&n!=="")this.securityDomains.add(n);const i=t==="authentication-alias"&&s.get("name");if(i)this.authenticationAliases.add(i);for(const e of r)this.#n(e)}}
function takesDefaultDatasource(e){const t=(0,c.D)(e,"jta-data-source").map(({text:e})=>e);const n=e.attributes.get("transaction-type")!=="RESOURCE_LOCAL"
;return n&&t.every(e=>e==="java:comp/DefaultDataSource")}function note(e,t,{location:n}){if(t&&e.length<m)e.push({name:t,location:n})}var w=n(77084);var g=n(44834);var y=n(20402);var b=n(74147)
;var v=n(34636);const $=/\.(war|jar)$/i;const k=/^WEB-INF\/lib\/[^/]+\.jar$/i;const O=256*g.MB;const x=16*g.MB;const S=1024*g.MB;const T=128*1024;const N=32;const A=500;const U=new WeakMap
;function descriptorsOf(e,t){const n=U.get(e)??new Map;const s=n.get(t)??new Search(e,t).run();U.set(e,n.set(t,s));return s}async function descriptorContentOf(e){
return(await(U.get(e)?.get(true)??descriptorsOf(e,false))).content}async function descriptorEntry(e,t){const n=await Promise.all([...U.get(e)?.values()??[]])
;return n.map(({entries:e})=>e.get(t)).find(Boolean)}class Search{ear;#r={content:new DescriptorContent,diagnostics:[],entries:new Map};#i=[];#o;constructor(e,t){this.ear=e;const n=e.size>O?x:S
;this.#o=t?g.b1.inflated.most:n}async run(){const{ear:e}=this;await this.#a(a.fw,()=>this.#c());const t=e.directory.entries.filter(({name:t})=>!t.startsWith(`${e.extInf}/`))
;await this.#u(e.source,t,"",e.isWar?k:$);const{content:n,diagnostics:s}=this.#r;if(this.#i.length>0){const e=this.#i.length>1?` and ${this.#i.length-1} more`:"";s.push({severity:"warning",
code:"descriptors-not-searched",message:`To save time on so large an EAR, ${this.#i[0]}${e} went unsearched for JNDI names.`,
suggestion:"Set strict to search everything, or store WARs and JARs in the EAR without compressing them."})}const r=new Set(n.defined.map(({name:e})=>(0,i.$)(e)));return{...this.#r,
lookups:n.asked.filter(({name:e})=>!r.has((0,i.$)(e)))}}async#c(){const e=(await(0,a.I4)(this.ear))?.modules??[];const t=new Set;for(let n of e.length>0?this.ear.entries.keys():[]){
for(;n!=="."&&!t.has(n);n=s.posix.dirname(n))t.add(n)}const n=[...t].filter(e=>/\.[jrw]ar$/i.test(e)).slice(0,A);for(const{path:s,location:r}of e.filter(({path:e})=>!t.has((0,w.Op)(e))).slice(0,A)){
this.#r.diagnostics.push({severity:"error",code:"missing-application-module",...r,message:`application.xml lists "${s}", which is not in the EAR.`,suggestion:(0,
o.a)(s,n)??"Add it to the EAR, or remove its <module>."})}}async#u(e,t,n,s){for(const s of t.filter(({name:e})=>isDescriptor(e))){const t=n+s.name
;if(!this.#d(t,Math.min(s.size,g.b1.document.most)*N))continue;this.#r.entries.set(t,s);await this.#a(t,async()=>this.#r.content.add(t,await(0,a.qq)(e,s,t)))}
const costOf=({method:e,size:t})=>T+(e===v.SD?0:t);const isLibrary=({name:e})=>Number(e.includes("/"))
;const r=t.filter(({name:e,size:t})=>t>0&&s?.test(e)).sort((e,t)=>isLibrary(e)-isLibrary(t)||costOf(e)-costOf(t));for(const t of r){const s=n+t.name;if(!this.#d(s,costOf(t)))continue
;const r=/\.war$/i.test(t.name)?k:undefined;const wanted=e=>isDescriptor(e)||(r?.test(e)??false);await this.#a(s,()=>(0,y.O)(e,t,s,async e=>{await this.#u(e,(await(0,
b.gZ)(e,wanted)).entries,`${s}!/`,r)}))}}#d(e,t){const n=t<=this.#o;if(n)this.#o-=t;else this.#i.push(e);return n}async#a(e,t){try{await t()}catch(t){if(!(t instanceof r.dz))throw t;const n={file:e,
...(0,r.T4)(t)};this.#r.diagnostics.push(e===a.fw?n:{...n,severity:"warning",code:"unreadable-descriptor"})}}}},60040:function(e,t,n){"use strict";n.d(t,{CM:function(){return diskFolder},
FK:function(){return isInside},JL:function(){return sizeOfFile},O$:function(){return unreadable},S3:function(){return diskFile}});var s=n(73024);var r=n.n(s);var i=n(51455);var o=n.n(i);var a=n(76760)
;var c=n.n(a);var u=n(87700);var d=n(39239);function isInside(e,t){const n=(0,a.relative)(e,t);return n.split(a.sep)[0]!==".."&&!(0,a.isAbsolute)(n)}function unreadable(e,t){const n=(0,
u.$N)(t)==="ENOENT"?"does not exist":`cannot be read (${(0,u.bD)(t)})`;return new u.dz("unreadable-input",`${e} ${n}.`,{suggestion:"Check the path, and that the file has been built or checked out."})}
async function sizeOfFile(e){const t=await(0,i.stat)(e).catch(t=>Promise.reject(unreadable(e,t)));if(!t.isFile())throw unreadable(e,"it is not a regular file");return t.size}function diskFile(e,t){
return{size:t,stream:()=>(0,s.createReadStream)(e),bytes:()=>(0,i.readFile)(e).catch(t=>Promise.reject(unreadable(e,t)))}}function diskFolder(e){const t=reading(e,()=>(0,s.realpathSync)(e))
;return folderAt(t,t,[])}function folderAt(e,t,n){let r;const listing=()=>r??=new Map(reading(e,()=>(0,s.readdirSync)(e)).map(e=>[e.normalize("NFC"),e]));const i=new Map;return{
names:()=>listing().keys(),child(s){const r=listing().get(s);if(r!==undefined&&!i.has(s)){i.set(s,nodeAt((0,a.join)(e,r),t,[...n,e]))}return i.get(s)}}}function nodeAt(e,t,n){const r=reading(e,()=>(0,
s.realpathSync)(e));if(!isInside(t,r))throw(0,d.aJ)((0,a.relative)(t,e).replaceAll(a.sep,"/"));if(n.includes(r))throw unreadable(e,"it links to a folder that holds it");const i=reading(e,()=>(0,
s.statSync)(r));if(i.isDirectory())return folderAt(r,t,n);return i.isFile()?diskFile(r,i.size):undefined}function reading(e,t){try{return t()}catch(t){throw unreadable(e,t)}}},66911:function(e,t,n){
"use strict";n.d(t,{No:function(){return m},ju:function(){return asEar},QE:function(){return nameWithoutVersion},hD:function(){return openEar}});var s=n(77598);var r=n(51455);var i=n(76760)
;var o=n(87700);var a=n(15130);var c=n(57075);var u=n(77084);var d=n(34636);function entryNode(e,t){return{size:t.size,bytes:()=>(0,d.$$)(e,t),stream:()=>c.Readable.from((0,d.$E)(e,t),{
objectMode:false})}}function archiveFolder(e,t){let n;return{names:()=>(n??=childrenOf(e,t)).keys(),child:s=>(n??=childrenOf(e,t)).get(s)}}function childrenOf(e,t){const n=new Map;const s=new Map
;for(const[r,i]of t){const t=r.indexOf("/");const o=t<0?r:r.slice(0,t);if(t<0&&!(0,u.lQ)(i)){n.set(o,entryNode(e,i));continue}const a=s.get(o)??[];s.set(o,a);if(t>=0)a.push([r.slice(t+1),i])}
for(const[t,r]of s)n.set(t,archiveFolder(e,r));return n}var l=n(60040);var f=n(39239);var h=n(74147);var p=n(65911);const m=`WEB-INF/${f.OQ}`;async function openEar(e,t=(0,i.basename)(e)){
const n=await openFile(e);try{const s=(0,p.IO)(t,n,(await n.stat()).size);const r=await(0,h.gZ)(s);const i=(0,u.nL)(s,r.entries);const o=isWebArchive(t,i);const hasRuleIn=e=>i.has(`${e}/rule.xml`)
;const a=o&&(hasRuleIn(m)||!hasRuleIn(f.OQ))?m:f.OQ;let c;let d;return{path:e,size:s.size,source:s,entries:i,directory:r,isWar:o,extInf:a,files:new f.gp(archiveFolder(s,entriesBelow(a,i))),
digests:()=>c??=digestsOf(s),verify:()=>d??=verifyEntries(s,r.entries),declaredName:()=>declaredName({source:s,entries:i}),applicationName:async()=>await declaredName({source:s,entries:i
})??nameWithoutVersion(t),close:()=>n.close()}}catch(e){await n.close();throw e}}function asEar(e){return e}function isWebArchive(e,t){if(t.has(a.fw))return false;if(/\.war$/i.test(e))return true
;let n=false;for(const e of t.keys()){if(/^[^/]+\.war(\/|$)/i.test(e))return false;n||=e.startsWith("WEB-INF/")}return n}async function openFile(e){await(0,l.JL)(e);return(0,
r.open)(e).catch(t=>Promise.reject((0,l.O$)(e,t)))}function*entriesBelow(e,t){for(const[n,s]of t){if(n.startsWith(`${e}/`))yield[n.slice(e.length+1),s]}}async function digestsOf(e){const[t,n]=[(0,
s.createHash)("sha256"),(0,s.createHash)("sha1")];for await(const s of(0,p.U_)(e)){t.update(s);n.update(s)}return{sha256:t.digest("hex"),sha1:n.digest("hex")}}async function verifyEntries(e,t){
for(const n of t){const t=(0,d.$E)(e,n);while(!(await t.next()).done);}}async function declaredName(e){try{return(await(0,a.I4)(e))?.name}catch(e){if(e instanceof o.dz)return undefined;throw e}}
function nameWithoutVersion(e){return e.replace(/\.(ear|war|zip)$/i,"").replace(/(?<=.)[-_ ](v?\d+([.\-_+].*)?|SNAPSHOT)$/i,"")}},77084:function(e,t,n){"use strict";n.d(t,{Op:function(){
return canonicalPath},lQ:function(){return isFolder},nL:function(){return indexEntries}});var s=n(87700);var r=n(44834);var i=n(34636);var o=n(65911);const a=/^\/|^[a-z]:|(^|\/)\.\.(\/|$)|\0/i
;function canonicalPath(e){const t=e.normalize("NFC").split("/");return t.filter(e=>e!==""&&e!==".").join("/")}function indexEntries(e,t){
const refuse=(t,n,r,i)=>new s.dz(t,`${e.name} holds ${JSON.stringify(n.name)} ${r}.`,{suggestion:i});const n=new Map;let o=0;for(const s of t){if(a.test(s.name)&&s.name!=="/"){
throw refuse("escaping-path",s,"whose path leads outside it","Build it with relative paths.")}if(s.encrypted)throw refuse("encrypted-entry",s,"encrypted","Build it without a password.")
;if(s.method!==i.SD&&s.method!==i.aE){const e=`compressed by method ${s.method}, which Java cannot read`;throw refuse("unsupported-compression",s,e,"Build it with deflate, as jar does.")}
const t=canonicalPath(s.name);(0,r.kb)(r.b1.nesting,t.split("/").length,e.name);const c=n.get(t);if(c&&!(isFolder(c)&&isFolder(s))){
const e='Remove one of them from the build. With Ant, set duplicate="preserve".';throw refuse("duplicate-entry",s,"twice",e)}n.set(t,s);o+=s.size}(0,r.kb)(r.b1.inflated,o,e.name);assertApart(e,t)
;return n}function isFolder(e){return e.name.endsWith("/")}function assertApart(e,t){let n=0;for(const s of t.toSorted((e,t)=>e.offset-t.offset)){if(s.offset<n)throw(0,
o.qM)(e,`${s.name} overlaps another entry`);n=s.offset+i.cF+s.compressedSize}}},44834:function(e,t,n){"use strict";n.d(t,{FU:function(){return limitExceeded},MB:function(){return r},b1:function(){
return o},kb:function(){return assertWithin}});var s=n(87700);const r=2**20;const i=2**30;const o={document:{most:2*r,unit:"bytes",what:"The size of a rule, plan, descriptor or properties file",
wayOut:"Check that this is the right file. One sql module can name a whole folder of scripts."},modules:{most:1e4,what:"The number of modules",
wayOut:"One sql module can name a whole folder of scripts."},cells:{most:2e4,what:"The number of fields on a line of a plan",wayOut:"Put each module on a line of its own."},nodes:{most:15e4,
what:"The number of tags, attributes and comments in an XML file",wayOut:"Check that this is the right file."},nesting:{most:64,what:"The depth of XML elements or of folders",
wayOut:"Check for a missing end tag, or a folder that links to itself."},file:{most:512*r,unit:"bytes",what:"The size of a file in EXT-INF",wayOut:"Split the file."},fileInMemory:{most:64*r,
unit:"bytes",what:"The size of a file that is read whole, or of an LDIF with the files that it names",wayOut:"Split the file."},entries:{most:2e5,what:"The number of entries in an archive",
wayOut:"Pack loose files into JARs or WARs."},directory:{most:32*r,unit:"bytes",what:"The size of an archive's central directory",wayOut:"Pack loose files into JARs or WARs."},inflated:{most:16*i,
unit:"bytes",what:"The inflated size of the EAR",wayOut:"Keep bulk data outside the EAR."}};function formatLimit({most:e,unit:t}){if(t===undefined)return e.toLocaleString("en-US")
;return e>=i?`${e/i} GB`:`${e/r} MB`}function limitExceeded(e,t){return new s.dz("limit-exceeded",`${e.what} is over the limit of ${formatLimit(e)}.`,{location:t,suggestion:e.wayOut})}
function assertWithin(e,t,n){if(t>e.most)throw limitExceeded(e,{file:n})}},20402:function(e,t,n){"use strict";n.d(t,{O:function(){return withNestedArchive}});var s=n(77598);var r=n.n(s);var i=n(51455)
;var o=n.n(i);var a=n(48161);var c=n.n(a);var u=n(76760);var d=n.n(u);var l=n(44834);var f=n(34636);var h=n(65911);const p=8*l.MB;async function withNestedArchive(e,t,n,r){
if(t.method===f.SD)return r(await(0,f.We)(e,t,n));if(t.size<=p)return r((0,h.kq)(n,await(0,f.$$)(e,t)));const o=(0,u.join)((0,a.tmpdir)(),`ear-deploy-${(0,s.randomUUID)()}`);const c=await(0,
i.open)(o,"wx+",384);try{await(0,i.unlink)(o);await(0,i.writeFile)(c,(0,f.$E)(e,t));await r((0,h.IO)(n,c,t.size))}finally{await c.close()}}},39239:function(e,t,n){"use strict";n.d(t,{OQ:function(){
return u},gp:function(){return TreeFiles},R_:function(){return isFolderNode},aJ:function(){return outsideExtInf},Yl:function(){return pathsBelow}});var s=n(76760);var r=n(91609);var i=n(87700)
;var o=n(89281);var a=n(44834);const c=/(\d+)|((?<=\d)[._](?=\d))|[^]/gu;function inNaturalOrder(e){return e.map(e=>({path:e,key:sortKey(e)
})).sort((e,t)=>compare(e.key,t.key)||compare(e.path,t.path)).map(({path:e})=>e)}function compare(e,t){return e<t?-1:Number(e>t)}function sortKey(e){const t=e.toLowerCase().replace(/\.[a-z]\w*$/,"")
;return t.replace(c,(e,t,n)=>{if(n!==undefined)return"\uffff";if(t===undefined)return e==="/"?"\0":e;const s=t.replace(/^0+/,"");return`0${String.fromCharCode(s.length+1)}${s}`})}const u="EXT-INF"
;const d=1e3;function isFolderNode(e){return e!==undefined&&"child"in e}function pathsBelow(e,t,n=""){(0,a.kb)(a.b1.nesting,n.split("/").length,`${u}/${n}`);return[...e.names()].flatMap(s=>{
const r=t.test(s)?undefined:e.child(s);if(r===undefined)return[];return isFolderNode(r)?pathsBelow(r,t,`${n}${s}/`):[n+s]})}function outsideExtInf(e){
return new i.dz("file-outside-ext-inf",`"${e}" lies outside ${u}.`,{suggestion:`Put the file in ${u}, and write its path from there, such as sql/1.sql.`})}class TreeFiles{root;#l=new Map;#f=new Map
;#h=new Map;constructor(e){this.root=e}get(e){const t=this.find(e);if(t===undefined)throw this.#p(e);return t}find(e){const t=this.#m(e);if(t===undefined||isFolderNode(t.node))return undefined
;const{path:n,node:s}=t;return(0,r.P)(this.#l,n,()=>ruleFile(n,s))}list(e){const t=this.#m(e);if(!isFolderNode(t?.node))return undefined;const{path:n,node:s}=t;const i=(0,r.P)(this.#f,n,()=>{
const e=pathsBelow(s,/^\./,n===""?"":`${n}/`);return inNaturalOrder(e).map(e=>this.get(e))});return[...i]}#m(e,t=false){const n=segmentsOf(e);if(n===undefined)return undefined
;const s=(t?n[0]?.toLowerCase():n[0])==="ldif";return this.#w(n,t)??(s?this.#w(n.with(0,"ldap"),t):undefined)}#w(e,t){let n=this.root;const s=[];for(const r of e){if(!isFolderNode(n))return undefined
;const e=t&&!n.child(r)?this.#g(r,n):r;if(e===undefined)return undefined;s.push(e);n=n.child(e)}return n&&{path:s.join("/"),node:n}}#g(e,t){
const byLowerCase=()=>new Map([...t.names()].map(e=>[e.toLowerCase(),e]));return(0,r.P)(this.#h,t,byLowerCase).get(e.toLowerCase())}#p(e){const t=segmentsOf(e);if(t===undefined)return outsideExtInf(e)
;const n=t.join("/");if(this.#m(n)){return new i.dz("file-not-found",`${u}/${n} is a folder, and a file is needed here.`,{suggestion:"Name one file."})}const s=this.#m(n,true);if(s){
return new i.dz("file-case-mismatch",`"${n}" differs in letter case from ${u}/${s.path}.`,{suggestion:`Write "${s.path}", or rename the file.`})}
return new i.dz("file-not-found",`${u}/${n} does not exist.`,{suggestion:this.#y(t)??`Add it to ${u}, or correct the path.`})}#y(e){const t=e.slice(1).join("/")
;if(e[0]===u&&this.#m(t))return`Paths start inside ${u}: write "${t}".`;for(let t=e.length-1;t>=0;t--){const n=this.#m(e.slice(0,t).join("/"));if(!isFolderNode(n?.node))continue;const s=[]
;for(const r of n.node.names()){if(s.push(e.with(t,r).join("/"))===d)break}return(0,o.a)(e.join("/"),s)}return undefined}}function segmentsOf(e){
const t=s.posix.normalize(e.trim().normalize("NFC").replaceAll("\\","/"));if(/^\/|^[a-z]:|^\.\.(\/|$)/i.test(t))return undefined;const n=t.split("/").filter(e=>e!==""&&e!==".")
;if(n.length>a.b1.nesting.most)throw(0,a.FU)(a.b1.nesting,undefined);return n}function ruleFile(e,t){const n=`${u}/${e}`;(0,a.kb)(a.b1.file,t.size,n);return{path:e,displayPath:n,size:t.size,
stream:()=>t.stream(),async bytes(){(0,a.kb)(a.b1.fileInMemory,t.size,n);return t.bytes()}}}},74147:function(e,t,n){"use strict";n.d(t,{Lw:function(){return c},MB:function(){return entryName},
gZ:function(){return readDirectory},oW:function(){return u},zR:function(){return recordAt}});var s=n(78820);var r=n.n(s);var i=n(44834);var o=n(46335);var a=n(65911);const c=33639248;const u=46
;async function readDirectory(e,t){const{count:n,offset:s,size:r,shift:c,comment:u}=await(0,o.gC)(e);(0,i.kb)(i.b1.entries,n,e.name);(0,i.kb)(i.b1.directory,r,e.name);const d=await e.read(s,r)
;const l=recordOffsets(e,d);(0,i.kb)(i.b1.entries,l.length,e.name);if((l.length-n)%(o.Zg+1)!==0)throw(0,a.qM)(e,"its count of entries is wrong");const f=t?l.filter(e=>t(entryName(nameAt(d,e)))):l
;const h=f.map(e=>entryAt(d,e,c));for(const t of h){const n=[t.size,t.compressedSize,t.offset].every(Number.isSafeInteger);if(!n||t.offset+t.compressedSize>s){throw(0,
a.qM)(e,`${t.name} lies outside the archive`)}}return{entries:h,records:d,offset:s,comment:u}}function entryName(e){return e.toString("utf8").replaceAll("\\","/")}function recordAt(e,t){
return e.subarray(t,recordEnd(e,t))}function recordEnd(e,t){return[28,30,32].reduce((n,s)=>n+e.readUInt16LE(t+s),t+u)}function nameAt(e,t){return e.subarray(t+u,t+u+e.readUInt16LE(t+28))}
function recordOffsets(e,t){const n=[];for(let s=0;s<t.length;s=recordEnd(t,s)){const r=s+u<=t.length&&recordEnd(t,s)<=t.length;if(!r||t.readUInt32LE(s)!==c){throw(0,
a.qM)(e,"its central directory cannot be read")}n.push(s)}return n}function entryAt(e,t,n){const s=nameAt(e,t);const i=t+u+s.length;const o={compressedSize:e.readUInt32LE(t+20),
uncompressedSize:e.readUInt32LE(t+24),offsetToLocalFileHeader:e.readUInt32LE(t+42)};r()(e.subarray(i,i+e.readUInt16LE(t+30)),o);return{name:entryName(s),size:o.uncompressedSize,
compressedSize:o.compressedSize,method:e.readUInt16LE(t+10),crc32:e.readUInt32LE(t+16),encrypted:(e.readUInt16LE(t+8)&1)!==0,offset:(o.offsetToLocalFileHeader??NaN)+n,recordOffset:t}}},
46335:function(e,t,n){"use strict";n.d(t,{Zg:function(){return i},gC:function(){return readArchiveEnd},t5:function(){return o},zU:function(){return writeArchiveEnd}});var s=n(87700);var r=n(65911)
;const i=65535;const o=4294967295;const a=22;const c=20;const u=56;const d=Buffer.from("PK\x05\x06","latin1");const l=117853008;const f=101075792;async function readArchiveEnd(e){
const t=Math.max(0,e.size-(u+c+a+i));const n=await e.read(t,e.size-t);const s=findEndRecord(n);if(s===undefined)throw await withoutEndRecord(e);const o=s-c-u
;const d=o>=0&&n.readUInt32LE(s-c)===l&&n.readUInt32LE(o)===f;if((d?n.readUInt32LE(o+16):n.readUInt16LE(s+4))!==0){throw(0,r.qM)(e,"it is one part of a split archive")}
const long=e=>Number(n.readBigUInt64LE(o+e));const[h,p,m]=d?[long(32),long(40),long(48)]:[n.readUInt16LE(s+10),n.readUInt32LE(s+12),n.readUInt32LE(s+16)];const w=t+(d?o:s)-p;if(w<m)throw(0,
r.qM)(e,"bytes are missing before its central directory");const g=n.subarray(s+a,s+a+n.readUInt16LE(s+20));return{count:h,offset:w,size:p,shift:w-m,comment:g}}function findEndRecord(e){let t
;for(let n=e.length-a;n>=0;){const s=e.lastIndexOf(d,n);if(s<0)break;const r=s+a+e.readUInt16LE(s+20);if(r===e.length)return s;if(r<e.length&&/^[\0\s]*$/.test(e.toString("latin1",r)))t??=s;n=s-1}
return t}async function withoutEndRecord(e){const t=(await e.read(0,40)).toString("latin1");if(t.startsWith("PK\x03\x04"))return(0,r.qM)(e,"its end is missing, as after a broken download")
;const[n,i]=t.startsWith("version https://git-lfs")?["is a Git LFS pointer","Check the repository out with lfs: true."]:[e.size===0?"is empty":"is not a zip archive","Name the EAR that the build made."]
;return new s.dz("not-an-archive",`${e.name} ${n}.`,{suggestion:i})}function writeArchiveEnd({count:e,offset:t,size:n},s){const r=Buffer.alloc(a);d.copy(r);r.writeUInt16LE(Math.min(e,i),8)
;r.writeUInt16LE(Math.min(e,i),10);r.writeUInt32LE(n,12);r.writeUInt32LE(Math.min(t,o),16);r.writeUInt16LE(s.length,20);if(e<i&&t<o)return Buffer.concat([r,s]);const h=Buffer.alloc(u+c)
;h.writeUInt32LE(f,0);h.writeBigUInt64LE(BigInt(u-12),4);h.writeUInt16LE(45,12);h.writeUInt16LE(45,14);[e,e,n,t].forEach((e,t)=>h.writeBigUInt64LE(BigInt(e),24+t*8));h.writeUInt32LE(l,u)
;h.writeBigUInt64LE(BigInt(t+n),u+8);h.writeUInt32LE(1,u+16);return Buffer.concat([h,r,s])}},34636:function(e,t,n){"use strict";n.d(t,{$$:function(){return bytesOf},$E:function(){return contentOf},
HX:function(){return d},SD:function(){return f},We:function(){return storedBytesOf},aE:function(){return h},cF:function(){return l}});var s=n(57075);var r=n.n(s);var i=n(38522);var o=n.n(i)
;var a=n(87700);var c=n(74147);var u=n(65911);const d=67324752;const l=30;const f=0;const h=8;const p=256*1024;async function storedBytesOf(e,t,n){
const s=await e.read(t.offset,l+Buffer.byteLength(t.name));if(s.length<l||s.readUInt32LE(0)!==d){throw(0,u.qM)(e,`${t.name} is not where the central directory says`)}const r=l+s.readUInt16LE(26)
;const i=t.offset+r+s.readUInt16LE(28);const o=r<=s.length&&(0,c.MB)(s.subarray(l,r))===t.name&&s.readUInt16LE(8)===t.method;if(!o||i+t.compressedSize>e.size){throw(0,
u.qM)(e,`the two headers of ${t.name} disagree`)}return(0,u.Mz)(e,i,t.compressedSize,n)}async function*contentOf(e,t){const n=await storedBytesOf(e,t);let[s,r]=[0,0];try{
for await(const e of t.method===f?(0,u.U_)(n):inflate(n,t.size)){s+=e.length;if(s>t.size)break;if(e.length===0)continue;r=(0,i.crc32)(e,r);yield e}}catch(n){if(!/^(Z_|ERR_BUFFER_TOO_LARGE)/.test((0,
a.$N)(n)??""))throw n;throw(0,u.qM)(e,`${t.name} does not inflate to its declared size`)}if(s!==t.size)throw(0,u.qM)(e,`${t.name} does not have its declared size`);if(r!==t.crc32)throw(0,
u.qM)(e,`${t.name} fails its CRC check`)}async function bytesOf(e,t){const n=Buffer.allocUnsafe(t.size);let s=0;for await(const r of contentOf(e,t))s+=r.copy(n,s);return n}async function*inflate(e,t){
if(e.size===0)return;if(Math.max(t,e.size)<=p){yield(0,i.inflateRawSync)(await e.read(0,e.size),{maxOutputLength:t+1});return}const n=s.Readable.from((0,u.U_)(e),{objectMode:false});yield*(0,
s.pipeline)(n,(0,i.createInflateRaw)({chunkSize:p}),()=>{})}},65911:function(e,t,n){"use strict";n.d(t,{EC:function(){return r},IO:function(){return fileSource},Mz:function(){return sliceOf},
U_:function(){return chunksOf},kq:function(){return bufferSource},qM:function(){return damaged}});var s=n(87700);const r=256*1024;const i=64*1024;function fileSource(e,t,n){
async function readFully(s,r){const i=Buffer.allocUnsafe(Math.max(0,Math.min(r,n-s)));for(let n=0;n<i.length;){const{bytesRead:r}=await t.read(i,n,i.length-n,s+n);if(r===0)throw damaged({name:e
},"it shrank while it was being read");n+=r}return i}let s={offset:0,bytes:Buffer.alloc(0)};return{name:e,size:n,async read(e,t){if(t>=i)return readFully(e,t)
;if(e<s.offset||e+t>s.offset+s.bytes.length){s={offset:e,bytes:await readFully(e,i)}}return s.bytes.subarray(e-s.offset,e-s.offset+t)}}}function bufferSource(e,t){return{name:e,size:t.length,
read:(e,n)=>Promise.resolve(t.subarray(e,e+n))}}function sliceOf(e,t,n,s=e.name){return{name:s,size:n,read:(s,r)=>e.read(t+s,Math.max(0,Math.min(r,n-s)))}}async function*chunksOf(e){
for(let t=0;t<e.size;t+=r){yield await e.read(t,r)}}function damaged({name:e},t){return new s.dz("damaged-archive",`${e} is damaged: ${t}.`,{
suggestion:"Build or download it again, and copy it as binary, without text filtering."})}},23607:function(e,t,n){"use strict";n.d(t,{I:function(){return kindOf},O5:function(){return maskRelease},
OF:function(){return actsOnServer},UI:function(){return valuesOfType},zz:function(){return isApplication}});var s=n(87700);function kindOf(e,t){const n=e.find(({element:e})=>e===t);if(n)return n
;throw new s.dz("unknown-module-kind",`The release has a module of the unknown kind "${t}".`,{suggestion:"Set provider to the module that defines this kind."})}function isApplication(e,t){
return e.some(e=>e.element===t&&e.release!==undefined)}function actsOnServer(e,t){const n=e.find(({element:e})=>e===t)?.fields??[]
;return isApplication(e,t)||n.some(e=>e.type==="serverUrl"&&e.required)}function valuesOfType({modules:e},t,n){
return e.flatMap(({type:e,fields:s})=>(t.find(({element:t})=>t===e)?.fields??[]).filter(e=>e.type===n&&s[e.name]!==undefined).map(({name:e})=>String(s[e])))}function maskRelease(e,t,{log:n}){
for(const s of[...Object.values(e.secrets),...valuesOfType(e,t,"password")])n.mask(s)}},45899:function(e,t,n){"use strict";n.d(t,{n:function(){return uploadOf}});var s=n(73024);var r=n.n(s)
;var i=n(76760);var o=n.n(i);var a=n(57075);var c=n.n(a);const u=1024*1024;const d=10*u;const l=256*1024;function uploadOf(e,t){const{size:n}=e;const read=()=>"stream"in e?e.stream():(0,
s.createReadStream)(e.path,{highWaterMark:l});if(t===undefined||n<d)return{size:n,open:read};async function*readWithProgress(){let s=0;for await(const r of read()){yield r;s+=r.length
;t?.progress(`Uploading ${(0,i.basename)(e.path)}: ${Math.round(s/u)} of ${Math.round(n/u)} MB`)}}return{size:n,open:()=>a.Readable.from(readWithProgress(),{objectMode:false})}}},
99664:function(e,t,n){"use strict";n.d(t,{$$:function(){return bytesOf},ER:function(){return isAscii},Kb:function(){return bufferOf},b6:function(){return textOf},co:function(){return isUtf8}})
;const s=/[\u0080-\uffff]/;function bytesOf(e){return s.test(e)?Buffer.from(e).toString("latin1"):e}function textOf(e){return s.test(e)?bufferOf(e).toString():e}function bufferOf(e){
return Buffer.from(e,"latin1")}function isAscii(e){return!s.test(e)}function isUtf8(e){return bytesOf(textOf(e))===e}},48653:function(e,t,n){"use strict";n.d(t,{GG:function(){return childOf},
Z6:function(){return dnInValue},_d:function(){return parseDn},d1:function(){return depthOf},j7:function(){return escapeDnValue},wC:function(){return dnOf}});var s=n(99664);const r=100
;const i=/ *(?:oid\.(?=\d))?([a-z][a-z0-9-]*|\d[\d.]*) *= */iy;const o=/[,;+\\]/g;const a=/^[0-9a-f]{2}$/i;const c=' "#+,;<=>\\';function parseDn(e,t,n=1){const s=t?.get(e);if(s)return s
;const i=n>r?undefined:parseRdn(e);if(!i)return undefined;const o={text:e,rdn:i.rdn};if(i.end<e.length){o.parent=parseDn(e.slice(i.end+1).trimStart(),t,n+1);if(!o.parent||depthOf(o)>r)return undefined
}t?.set(e,o);return o}function dnOf(e,t){const n=parseDn(e,t);if(!n)throw new Error(`"${e}" is not a distinguished name.`);return n}function childOf(e,t){return{text:e?`${t.text},${e.text}`:t.text,
rdn:t,parent:e}}function depthOf(e){let t=1;for(let n=e.parent;n;n=n.parent)t++;return t}function escapeDnValue(e){
return e.replace(/["+,;<=>\\\x00-\x1f]|^[ #]| $/g,e=>`\\${e.charCodeAt(0).toString(16).padStart(2,"0").toUpperCase()}`)}function parseRdn(e){const t=[];for(let n=0;;){i.lastIndex=n
;const s=i.exec(e)?.[1];if(s===undefined)return undefined;const r=i.lastIndex;const o=e[r]==='"'?quotedValue(e,r):plainValue(e,r);if(!o?.value)return undefined;t.push({attribute:s,value:o.value})
;const{end:a}=o;if(e[a]!=="+")return{rdn:{text:e.slice(0,a).trimStart(),values:t},end:a};n=a+1}}function plainValue(e,t){let n="";for(let r=t;;){o.lastIndex=r;const t=o.exec(e)?.index??e.length
;const i=e.slice(r,t);if(/["<>\0]/.test(i))return undefined;if(e[t]!=="\\")return{value:n+(0,s.$$)(withoutTrailingSpaces(i)),end:t};const u=e.slice(t+1,t+3);const d=a.test(u)
;if(!d&&(u===""||!c.includes(u.charAt(0))))return undefined;n+=(0,s.$$)(i)+(d?String.fromCharCode(parseInt(u,16)):u.charAt(0));r=t+(d?3:2)}}function withoutTrailingSpaces(e){let t=e.length
;while(e[t-1]===" "||e[t-1]==="\t")t--;return e.slice(0,t)}function quotedValue(e,t){let n="";let r=t+1;for(;r<e.length&&e[r]!=='"';r++)n+=e.charAt(e[r]==="\\"?++r:r);if(r>=e.length)return undefined
;do{r++}while(e[r]===" ");return r===e.length||",;+".includes(e.charAt(r))?{value:(0,s.$$)(n),end:r}:undefined}const u=new Map;const d=1e3;function dnInValue(e){if(u.size>d)u.clear()
;return parseDn((0,s.b6)(e),u)}},37598:function(e,t,n){"use strict";n.d(t,{AT:function(){return ldapModulesOf},ci:function(){return addressOf},rs:function(){return urlOf}});const s=636
;function addressOf({host:e="",port:t=389,tls:n}){return{host:e.replace(/^\[(.*)\]$/,"$1"),port:t,tls:n??(t===s?"ldaps":"none")}}function urlOf({host:e,port:t,tls:n}){
return`${n==="ldaps"?"ldaps":"ldap"}://${e.includes(":")?`[${e}]`:e.toLowerCase()}:${t}`}function ldapModulesOf(e){return e.filter(({type:e})=>e==="ldap")}},33845:function(e,t,n){"use strict";n.d(t,{
m:function(){return loadLdif},R:function(){return outsiders}});var s=n(78877);var r=n(44834);var i=n(48653);var o=n(28156);var a=n(76760);var c=n(77598);var u=n(73024);var d=n(48161);var l=n(87700)
;const f=2*r.MB;const h=16*1024;const p=new FinalizationRegistry(u.closeSync);class Spool{size=0;#b;#v=[];#$={start:0,bytes:Buffer.alloc(0)};append(e){this.#v.push(e);this.size+=e.length
;if(this.size<=f)return;try{this.#b??=this.#k();for(const e of this.#v.splice(0))(0,u.writeFileSync)(this.#b,e)}catch(e){throw new l.sH("no-temporary-space",`A large LDIF file needs room in ${(0,
d.tmpdir)()}: ${(0,l.bD)(e)}`,{suggestion:"Free some space there, or set TMPDIR to another folder.",cause:e})}}read(e,t){const n=this.#$;if(e<n.start||t>n.start+n.bytes.length)this.#O(e,t)
;const s=this.#$;return s.bytes.subarray(e-s.start,t-s.start)}copy(e,t){const n=t-e>h?this.#b:undefined;return n===undefined?Buffer.from(this.read(e,t)):this.#x(n,e,t)}#O(e,t){if(this.#b===undefined){
this.#$={start:0,bytes:Buffer.concat(this.#v)};this.#v=[this.#$.bytes];return}this.#$={start:e,bytes:this.#x(this.#b,e,Math.max(t,e+h))}}#x(e,t,n){const s=Buffer.allocUnsafe(Math.min(n,this.size)-t)
;if((0,u.readSync)(e,s,0,s.length,t)<s.length){throw new Error("The temporary copy of an LDIF file is shorter than what was written to it.")}return s}#k(){const e=(0,a.join)((0,
d.tmpdir)(),`ear-deploy-${(0,c.randomUUID)()}`);const t=(0,u.openSync)(e,"wx+",384);p.register(this,t);(0,u.unlinkSync)(e);return t}}class AttachedFiles{ldif;files;#S=[];#T=new Map;#N=new Spool;size=0
;constructor(e,t){this.ldif=e;this.files=t}add(e){const t=this.#A(e);if(!t)return false;this.#S.push(t);this.size+=t.size;return true}async load(e){for(const t of this.#S){const n=!this.#T.has(t)
;if(n)this.#T.set(t,this.#N.size);for await(const s of t.stream()){e.update(s);if(n)this.#N.append(s)}}}contentOf(e){const t=this.#A(e);const n=this.#T.get(t)
;return this.#N.read(n,n+t.size).toString("latin1")}#A(e){if(/^(?!file:)[a-z][a-z0-9+.-]*:/i.test(e))return undefined
;const t=e.replace(/^file:/i,"").replaceAll("\\","/").replace(/^\/*(EXT-INF\/)?/,"");const n=t.replace(/(%[0-9a-f]{2})+/gi,e=>Buffer.from(e.replaceAll("%",""),"hex").toString())
;const s=[a.posix.join(a.posix.dirname(this.ldif.path),n),a.posix.normalize(n)];return s.map(e=>e.startsWith("..")?undefined:this.files.find(e)).find(Boolean)}}var m=n(99664)
;const w=/^([a-z0-9][\w.;-]*?)(?:;range=(\d+-(?:\d+|\*)))? *:([:<]?)[ \t]*/i;const g=/(?<!\$)\$\{[^}]*\}/g;const y=2e3;class FieldReader{context;#U=new Map;#E={name:"",keyword:""};constructor(e){
this.context=e}field({text:e,number:t}){const n=w.exec(e);if(n){const{length:s}=n[0];if(n[1]!==this.#E.name)this.#E={name:n[1],keyword:n[1].toLowerCase()};const{name:r,keyword:i}=this.#E;const o=n[3]
;const a=e.slice(s);return{name:r,keyword:i,form:o,value:a,line:t,column:s+1,range:n[2]}}if(e.trimEnd()==="-")return{name:"-",keyword:"-",form:"",value:"",line:t,column:1};throw this.error({line:t
},1,'Expected "attribute: value".',"A line that continues the one above must begin with a space.")}dn(e){const t=this.bytes(e,true);const n=(0,m.b6)(t);if(this.#U.size>y)this.#U.clear();const s=(0,
m.co)(t)?(0,i._d)(n,this.#U):undefined;if(s)return s;if(this.isUnfilled(e,n))return undefined
;const r=n.includes("${")?"To fill in ${\u2026}, set substitute on the module.":'Write it as cn=orders,dc=example,dc=org, with a backslash before , + " \\ < > or ; in a value.'
;throw this.error(e,e.column,`"${n.slice(0,200)}" is not a distinguished name.`,r,"ldif-bad-dn")}isUnfilled(e,t){const n=this.context.expand&&e.value.match(g);return n?.some(e=>t.includes(e))??false}
word(e){return(0,m.b6)(this.bytes(e)).trim().toLowerCase()}value(e){if(e.form==="<")return this.#M(e);if(e.form===":")return this.bytes(e);if(e.keyword==="unicodepwd")return this.#R(e)
;if(e.keyword==="objectclass")return this.bytes(e).trimEnd();this.#L(e);return this.bytes(e)}bytes(e,t=false){if(e.form==="")return(0,m.$$)(this.#j(e,t));if(e.form===":")return this.#F(e)
;throw this.error(e,e.column,`"${e.name}" cannot come from a file.`,"Write its value in place.")}warn(...e){this.context.warn?.(this.error(...e))}error({line:e},t,n,s,r="ldif-syntax"){
return new l.dz(r,n,{location:{file:this.context.file,line:e,column:t},suggestion:s})}#R(e){const t=/^".*" *$/.test(e.value);if(!t)this.#L(e);const n=this.#j(e,false)
;return Buffer.from(t?n.trimEnd():`"${n}"`,"utf16le").toString("latin1")}#L(e){if(!e.value.endsWith(" ")||!this.context.warn)return
;this.warn(e,e.column+e.value.trimEnd().length,`The value of "${e.name}" ends in a space, which will be stored.`,"Remove the space. If it is meant, write the value in base64.","ldif-trailing-space")}
#F(e){const t=this.#j(e,false);const n=t.replace(/[ \t\r\n]/g,"");if(n.length%4===0&&/^[A-Za-z0-9+/]*={0,2}$/.test(n)){return Buffer.from(n,"base64").toString("latin1")}
if(this.isUnfilled(e,t))return(0,m.$$)(t);throw this.error(e,e.column,`The value of "${e.name}" is not base64.`,"Two colons announce base64. Use one for plain text.")}#M(e){const t=e.value.trim()
;const n=this.context.attached(t);if(n!==undefined)return n
;throw this.error(e,e.column,`"${t.replace(/\/\/[^/@]*@/,"//").slice(0,200)}" is not a file in EXT-INF, and nothing outside the EAR is read.`,"Put the file in EXT-INF and name it as file:etc/photo.jpg, or write the value in base64.","ldif-external-value")
}#j(e,t){const{expand:n}=this.context;if(!n||!e.value.includes("${"))return e.value;try{return n(e.value,e.form===""&&(t||o.p.test(e.name)))}catch(t){if(!(t instanceof l.dz))throw t
;const n=e.column+(t.location?.column??1)-1;throw this.error(e,n,t.message,t.suggestion,t.code)}}}const b=/(?<!\n)\n(?=\n|[ \t]{1,400}\n(?:[ \t]{0,400}\n|dn {0,400}:|#))/gi;const v=1024
;const $=64*1024;const[k,O,x,S]=[9,10,32,35];function*paragraphsOf(e){let t={start:0,line:1};let n=1;for(let s=0;s<e.size;s+=$){const r=e.read(s,Math.min(s+$+v,e.size)).toString("latin1");let i=0
;for(const{index:e}of r.matchAll(b)){if(e>=$)break;n+=countLineEnds(r,i,e+1);i=e+1;yield{start:t.start,end:s+i,line:t.line};t={start:s+i,line:n}}n+=countLineEnds(r,i,$)}}
function*linesOf(e,{start:t,end:n,line:s}){const r=e.copy(t,n);let[i,o]=afterBlankStart(r,s);while(i<r.length){let e=r.indexOf(O,i);let t=e;let n=0;for(;r[e+1]===x||r[e+1]===k;n++){const n=e+2
;e=r.indexOf(O,n);r.copyWithin(t,n,e);t+=e-n}if(r[i]!==S)yield{text:r.toString("utf8",i,t),number:o};o+=n+1;i=e+1}}function afterBlankStart(e,t){const n=e.findIndex(isVisibleAscii)
;const s=e.toString("utf8",0,n<0?e.length:n);const r=s.slice(0,s.length-s.trimStart().length);return[Buffer.byteLength(r),t+countLineEnds(r,0,r.length)]}function isVisibleAscii(e){return e>x&&e<127}
function countLineEnds(e,t,n){let s=0;for(let r=e.indexOf("\n",t);r>=0&&r<n;r=e.indexOf("\n",r+1))s++;return s}var T=n(89281);const N=["add","delete","replace","increment"]
;function readModifications(e,t){const n=[];let s;for(const[r,i]of e.entries()){if(i.keyword==="-"){s=undefined}else if(s&&i.keyword===s.attribute.toLowerCase()){s.values.push(t.value(i))
;if(s.operation==="increment")checkIncrement(s.values,i,t)}else if(s){const e=N.some(e=>e===i.keyword)
;throw t.error(i,1,`Expected a value of "${s.attribute}" or a "-" line, not "${i.name}:".`,e?'Put a line that holds only "-" between two changes.':"Each attribute needs its own add, delete or replace line.")
}else{s=readModification(i,e[r+1],t);n.push(s)}}return n}function readModification(e,t,n){const s=N.find(t=>t===e.keyword);if(!s){
throw n.error(e,1,`Expected add, delete, replace or increment, not "${e.name}:".`,(0,T.a)(e.keyword,N)??`Put "replace: ${e.name}" before it.`)}const r=(0,m.b6)(n.bytes(e)).trim()
;if(!/^[a-z0-9][\w.;-]*$/i.test(r))throw n.error(e,e.column,`"${s}:" must name one attribute.`,"Its values go on the lines below.");if((s==="add"||s==="increment")&&(!t||t.keyword==="-")){
throw n.error(e,1,`"${s}: ${r}" has no value.`,`Put "${r}: <value>" below it.`)}return{operation:s,attribute:r,values:[]}}function checkIncrement(e,t,n){const s=e[0]=e[0]?.trim()??""
;if(e.length===1&&(/^-?\d{1,100}$/.test(s)||n.isUnfilled(t,s)))return;throw n.error(t,t.column,"An increment takes one whole number.",`Write "${t.name}: 1", for example.`)}function readRename(e,t,n){
const s=["newrdn","deleteoldrdn","newsuperior"];const[r,i,o]=s.map(e=>t.find(({keyword:t})=>t===e));const a=t.find(e=>![r,i,o].includes(e))
;if(a)throw n.error(a,1,`"${a.name}" does not belong in a modrdn record, or is there twice.`,(0,T.a)(a.keyword,s.filter(e=>e!==a.keyword))??"It takes newrdn, deleteoldrdn and newsuperior.")
;if(!r||!i)throw n.error(e,1,`The modrdn record has no "${r?"deleteoldrdn":"newrdn"}:" line.`,'It needs both "newrdn: <name>" and "deleteoldrdn: 0" or 1.');const c=n.word(i)
;if(c!=="0"&&c!=="1")throw n.error(i,i.column,"deleteoldrdn must be 0 or 1.","Use 1 to drop the old name from the attributes.");const u=n.dn(r)
;if(u?.parent)throw n.error(r,r.column,"newrdn must be one name, such as cn=orders.","Give the new parent as newsuperior, or write a comma as \\,");const d=o&&n.dn(o);if(!u||o&&!d)return undefined
;return{type:"rename",newRdn:u.rdn,deleteOldRdn:c==="1",newSuperior:d}}function readAttributes(e,t,n){if(t.length===0){
throw n.error(e,1,"The entry has no attributes.","List them below, with no blank line in between.")}const s=new Map;for(const e of t){if(e.keyword==="-"){
throw n.error(e,1,'A "-" line belongs only in a modify record.','Remove it, or add "changetype: modify".')}const t=s.get(e.keyword);if(t)t.values.push(n.value(e));else s.set(e.keyword,{
attribute:e.name,values:[n.value(e)]})}return[...s.values()]}function assertWholeRanges(e,t){const n=e.filter(({range:e})=>e!==undefined);if(n.length===0)return;const s=new Map;for(const e of n){
const n=s.get(e.keyword)?.range;const r=n===undefined?0:Number(n.split("-")[1])+1;if(e.range!==n&&parseInt(e.range)!==r)throw partial(e,t);s.set(e.keyword,e)}
const r=[...s.values()].find(({range:e})=>!e.endsWith("*"));if(r)throw partial(r,t)}function partial(e,t){
return t.error(e,1,`The record holds only some values of "${e.name}": the export was cut into ranges, and one is missing.`,`Export the entry with a tool that reads every range. If these values are all that you want, remove ";range=${e.range}".`,"ldif-partial-values")
}const A=/^(\d[\d.]*)(?: +(true|false))? *(?::(:?) *(.*))?$/is;const U=["add","delete","modify","modrdn","moddn","rename"];const E=/^ntdsschema/i;function readRecord(e,t){
const n=Array.from(e,e=>t.field(e));if(n[0]?.keyword==="version")checkVersion(n.shift(),t);const s=n.shift();if(!s)return undefined;if(s.keyword!=="dn")return passOverSearchOutput(s,n,t)
;const r=n.find(({keyword:e})=>e==="dn");if(r){throw t.error(r,1,"A new record begins before the last one has ended.",'Put a blank line before "dn:".')}if(s.value==="")return readSchemaReload(s,n,t)
;const i=t.dn(s);const o=[];while(n[0]?.keyword==="control")o.push(readControl(n.shift(),t));assertWholeRanges(n,t);const a=n[0]?.keyword==="changetype"&&E.test(n[0].value);const c=readAction(s,n,t)
;if(!i||!c)return undefined;const u=Object.assign(c,{dn:i,line:s.line,controls:o});if(a)u.optional=true;return u}function passOverSearchOutput(e,t,n){const s=[e,...t].every(({keyword:e})=>e==="ref")
;if(!s&&e.keyword!=="search"){throw n.error(e,1,`A record must begin with "dn:", not "${e.name}:".`,"If the line belongs to the record above, remove the blank line between them.")}
const r=t.find(({keyword:e,value:t})=>e==="result"&&parseInt(t)>0);if(r){
n.warn(r,r.column,`The search that wrote this file ended with "${r.value.slice(0,80)}", so entries may be missing.`,"Export them again, with paging or as an account that no limit binds.","ldif-export-incomplete")
}return undefined}function readSchemaReload(e,t,n){const s=readAction(e,t,n);const r=s?.type==="modify"?s.modifications.map(({attribute:e})=>e):[];if(r.join().toLowerCase()==="schemaupdatenow")return{
type:"schemaReload",line:e.line}
;throw n.error(e,1,"The record has no name. Such a record is a command to the server, and only schemaUpdateNow is sent.",'Write the name after "dn:", or remove the record.',"ldif-bad-dn")}
function readAction(e,t,n){const s=t[0]?.keyword==="changetype"?t.shift():undefined;const r=s?undefined:t.find(({keyword:e})=>e==="changetype");if(r){
throw n.error(r,1,'"changetype:" must come before the attributes.','Move it to the line after "dn:".')}const i=N.some(e=>e===t[0]?.keyword)?"modify":"add";const o=s?n.word(s):i;const a=o.replace(E,"")
;const c=s??e;if(a==="modify")return{type:"modify",modifications:readModifications(t,n)};if(s&&t.at(-1)?.keyword==="-")t.pop();if(a==="add")return{type:"add",attributes:readAttributes(c,t,n)}
;if(a==="delete"){if(!t[0])return{type:"delete"};throw n.error(t[0],1,'Nothing may follow "changetype: delete".','To delete an attribute, use "changetype: modify" and "delete: <attribute>".')}
if(U.includes(a))return readRename(c,t,n);throw n.error(c,c.column,`"${o.slice(0,40)}" is not a changetype.`,(0,T.a)(a,U)??"Use add, delete, modify or modrdn.")}function readControl(e,t){
const[,n,s,r,i]=A.exec(e.value)??[];if(n===undefined||r===""&&e.value.includes(`:<${i?.slice(1)}`)){
throw t.error(e,e.column,"This is not a control that can be sent.",'Write "control: <OID> true", with any value in place after ": " or ":: ".')}const o=i===undefined?undefined:t.bytes({...e,
form:r?":":"",value:i});return{oid:n,critical:s?.toLowerCase()==="true",value:o}}function checkVersion(e,t){if(t.word(e)==="1")return
;throw t.error(e,e.column,"Only LDIF version 1 exists.",'Write "version: 1", or leave the line out.')}const M=4;class LdifRecords{spool;length=0;#z=new Uint32Array(M*64);#I=[];#P;constructor(e,t){
this.spool=e;this.#P=new FieldReader(t)}add({start:e,end:t,line:n},s,r){const i=this.length*M;if(i===this.#z.length){const e=new Uint32Array(i*2);e.set(this.#z);this.#z=e}this.#z.set([e,t,n,t-e+s],i)
;if(r)this.#I[this.length]=r;this.length++}at(e){const t=this.#I[e];if(t)return t;const n={start:this.#D(e,0),end:this.#D(e,1),line:this.#D(e,2)};return readRecord(linesOf(this.spool,n),this.#P)}
sizeAt(e){return this.#D(e,3)}*[Symbol.iterator](){for(let e=0;e<this.length;e++)yield this.at(e)}#D(e,t){if(!(e>=0&&e<this.length))throw new RangeError(`The file has no record ${e}.`)
;return this.#z[e*M+t]}}var R=n(82035);const L=100;function scan({file:e,spool:t,attached:n,expand:s},r){const i=[];const o=[];const a=new Set;const c=[];let u;const d=new FieldReader({file:e,
expand:s,attached:e=>n.add(e)?"":undefined,warn(e){if(o.length<L)o.push({...(0,l.T4)(e),severity:"warning"})}});function take(e){const s=n.size;const i=readRecord(linesOf(t,e),d);if(!i)return
;if(i.type==="schemaReload"){c.push(i.line);return}u=(0,R.e)(i).reduce(R.j,r.length===0?i.dn:u);a.add(i.type);const o=t.size<=f||e.end-e.start>t.size/2;const l=o&&n.size===s
;r.add(e,n.size-s,l?i:undefined)}for(const e of paragraphsOf(t)){try{take(e)}catch(e){if(!(e instanceof l.dz))throw e;if(i.push((0,l.T4)(e))===L)break}}return{diagnostics:[...i,...o],changeTypes:a,
schemaReloads:c,scope:u}}var j=n(57075);var F=n(74261);const z=/(\r?\n )([\x80-\xbf]{1,3})/g;const I=/(\r|\r?\n( [\x80-\xbf]{0,2})?)$/;async function readText(e,t){try{return await copy(e,t)}catch(n){
if(t!==undefined||(0,l.$N)(n)!=="bad-encoding")throw n;const s={...e,stream:()=>j.Readable.from(withWholeCharacters(e))};return copy(s,undefined).catch(()=>Promise.reject(n))}}
async function copy(e,t){const[n,s]=[new Spool,(0,c.createHash)("sha256")];const write=e=>{const t=e.replaceAll("\r\n","\n");s.update(t);n.append(Buffer.from(t==="\x1a"?"":t.replaceAll("\r","\n")))}
;let r="";for await(const n of(0,F.V)(e,t)){const e=r+n;r=e.endsWith("\r")||e.endsWith("\x1a")?e.slice(-1):"";write(e.slice(0,e.length-r.length))}write(r);n.append(Buffer.from("\n\n"));return{spool:n,
hash:s}}async function*withWholeCharacters(e){const mend=e=>Buffer.from(e.replace(z,"$2$1"),"latin1");let t="";for await(const n of e.stream()){const e=t+n.toString("latin1")
;t=I.exec(e.slice(-8))?.[0]??"";yield mend(e.slice(0,e.length-t.length))}yield mend(t)}const P=20;const D=/, *dc=x *$/i;const C=new WeakMap;function loadLdif(e,t){const n=t.files.get(e.ldif)
;const s=C.get(n)??new WeakMap;const r=e.substitute?t.variables:n;const i=s.get(r)??new Map;const o=i.get(e.encoding)??read(n,e,t);C.set(n,s.set(r,i.set(e.encoding,o)));return o}
function outsiders({file:e,records:t,scope:n},s,r=new o.S,i=()=>false){if(r.isWithin(n,s))return[];const a=[];for(const n of t){const t=(0,
R.e)(n).find(e=>!r.isWithin(e.parent,s)&&!r.isWithin(e,s)&&!i(e));if(!t)continue;a.push({severity:"error",code:"ldif-outside-basedn",file:e,line:n.line,column:1,
message:`"${t.text}" lies outside the module's basedn "${s.text}".`,
suggestion:D.test(t.text)?"DC=X is what ldifde -c replaces. Write ${DOMAIN} in its place, and set substitute on the module.":"Correct the name, or give the module a basedn that holds every entry of the file."
});if(a.length===P)break}return a}async function read(e,t,{files:n,variables:s}){const i=e.displayPath;(0,r.kb)(r.b1.fileInMemory,e.size,i);collectEarlyFor(e.size)
;const{spool:o,hash:a}=await readText(e,t.encoding);const c=new AttachedFiles(e,n);const u=new Set;const expand=(e,t)=>s.expand(e,i,(n,s)=>{u.add(n);return t?inDn(e,n,s):n})
;const expandAndHash=(e,t)=>{const n=expand(e,t);a.update(`\0${n}`);return n};const d=new LdifRecords(o,{file:i,expand:t.substitute?expand:undefined,attached:e=>c.contentOf(e)});const l=scan({file:i,
spool:o,attached:c,expand:t.substitute?expandAndHash:undefined},d);(0,r.kb)(r.b1.fileInMemory,e.size+c.size,i);collectEarlyFor(c.size);await c.load(a);return{...l,file:i,records:d,
digest:a.digest("base64url"),substituted:[...u]}}function collectEarlyFor(e){if(e>f)(0,s.setFlagsFromString)("--heap-growing-percent=25")}function inDn(e,t,n){
const s=e.slice(0,n).replace(/\\./g,"").replace(/\$\{[^}]*\}/g,"");const r=s.slice(s.lastIndexOf(",")+1).trim()==="";return r&&(0,i._d)(t)?t:(0,i.j7)(t)}},82035:function(e,t,n){"use strict";n.d(t,{
e:function(){return namesOf},j:function(){return commonAncestor}});var s=n(48653);function namesOf(e){if(e.type!=="rename")return[e.dn];return[e.dn,(0,s.GG)(e.newSuperior??e.dn.parent,e.newRdn)]}
function commonAncestor(e,t){for(let n=e;n;n=n.parent){for(let e=t;e;e=e.parent){if(e.text===n.text)return n}}return undefined}},28156:function(e,t,n){"use strict";n.d(t,{S:function(){return Schema},
p:function(){return i.pE}});var s=n(99664);var r=n(48653);var i=n(49207);var o=n(10344);var a=n(60960);class Schema{isActiveDirectory;#C;#W;#B=new Map;#q;constructor(e=[],t=[],n=false){
this.isActiveDirectory=n;this.#C=new o.R4(e);this.#W=new o.R4(t)}type(e){let t=this.#B.get(e);if(!t){const[n="",...s]=e.split(";");const r=s.map(e=>`;${e.toLowerCase()}`).sort().join("")
;const o=n.toLowerCase()+r;t=this.#B.get(o)??(0,i.ew)(n,r,this.#C,this.isActiveDirectory);this.#B.set(e,t).set(o,t)}return t}allTypes(){return this.#q??=this.#C.names().map(e=>this.type(e))}
hasAttribute(e){return this.#C.find(e)!==undefined}hasClass(e){return this.#W.find(e)!==undefined}hasSubclassOf(e){return this.#W.texts.some(t=>t.includes(` SUP ${e} `))}matchKey(e,t){
const{matching:n,numbered:i}=this.type(e);if(n==="bytes"||n==="access-rights"||!(0,s.co)(t))return t;if(n==="definition")return((0,o.Ku)((0,o.JA)(t),"OID")??t).toLowerCase();if(n==="oid")return((0,
o.Ku)(this.#W.find(t)??this.#C.find(t),"OID")??t).toLowerCase();const c=n==="dn"?(0,r.Z6)(t):undefined;if(c)return this.dnKey(c);const u=i?(0,a.sg)(t):t;const d=(0,s.ER)(u)?u:(0,
s.b6)(u).normalize("NFKC");if(n==="telephone")return d.replace(/[ -]/g,"").toLowerCase();const l=d.includes(" ")?d.replace(/ +/g," ").trim():d;return n==="exact-text"?l:l.toLowerCase()}rdnKey(e){
if(e.key?.schema!==this)e.key={schema:this,text:this.#J(e,true)};return e.key.text}dnKey(e){if(e.key?.schema!==this){const t=this.rdnKey(e.rdn);e.key={schema:this,
text:e.parent?`${t},${this.dnKey(e.parent)}`:t}}return e.key.text}rdnSpelling(e){return this.#J(e,false)}dnSpelling(e){return this.rdnSpelling(e.rdn)+(e.parent?`,${this.dnSpelling(e.parent)}`:"")}
isWithin(e,t){if(!e||!t)return false;return this.dnKey(e)===this.dnKey(t)||this.isWithin(e.parent,t)}allowedBy(e){const t=[...this.withSuperclasses(e)].map(e=>this.#W.find(e))
;const n=t.flatMap(e=>[...e?.get("MUST")??[],...e?.get("MAY")??[]]);return[...new Set(n.map(e=>this.type(e).name))]}withSuperclasses(e){const t=new Set(["top"]);const add=e=>{const n=this.#W.find(e)
;const s=((0,o.Ku)(n,"NAME")??e).toLowerCase();if(t.has(s))return;t.add(s);n?.get("SUP")?.forEach(add)};e.forEach(add);return t}#J({values:e},t){const n=e.map(({attribute:e,value:n})=>{
const s=t?this.matchKey(e,n):n;const r=/[\\,+]/.test(s)?s.replace(/[\\,+]/g,"\\$&"):s;return`${this.type(e).name.toLowerCase()}=${r}`});return n.length===1?n[0]:n.sort().join("+")}}},
32828:function(e,t,n){"use strict";n.d(t,{BJ:function(){return r},BN:function(){return ownRightsIn},QR:function(){return i},Wq:function(){return a},Z1:function(){return c},nG:function(){return u},
qD:function(){return o}});var s=n(99664)
;const r=/^(objectGUID|objectSid|name|distinguishedName|when(Created|Changed)|uSN(Created|Changed)|dSCorePropagationData|repl(PropertyMetaData|UpToDateVector)|sAMAccountType|primaryGroupID|isCriticalSystemObject|badPwdCount|badPasswordTime|lastLog(on|off|onTimestamp)|logonCount|lockoutTime|pwdLastSet|msDS-(Last(Successful|Failed)InteractiveLogonTime|FailedInteractiveLogonCount\w*))$/i
;const i=/^(instanceType|objectCategory|sAMAccountName|userAccountControl|accountExpires|codePage|countryCode|groupType|localPolicyFlags|showInAdvancedViewOnly|systemFlags|nTSecurityDescriptor)$/i
;const o=/^(pwdLastSet|lockoutTime)$/i;const a=/^(dNSHostName|sAMAccountName|msDS-AdditionalDnsHostName)$/i;const c="servicePrincipalName";const u="nTSecurityDescriptor";const d=16
;function ownRightsIn(e){try{const t=(0,s.Kb)(e);const n=t.readUInt32LE(16);const r=[];for(let e=n===0?0:t.readUInt16LE(n+4),s=n+8;e>0;e--){const e=s+t.readUInt16LE(s+2)
;if(!(t.readUInt8(s+1)&d))r.push(t.toString("hex",s,e));s=e}return[...new Set(r)].sort().join()}catch{return e}}},49207:function(e,t,n){"use strict";n.d(t,{KN:function(){return isObjectClass},
ew:function(){return describeAttribute},pE:function(){return o}});var s=n(11264);var r=n(32828);var i=n(10344)
;const o=/^(member|uniqueMember|memberOf|owner|manager|secretary|seeAlso|roleOccupant|aliasedObjectName|distinguishedName|associatedName|documentAuthor|pwdPolicySubentry)(;|$)/i
;const a=/^(olc)?(attributeTypes|objectClasses)$/i
;const c=/^(memberOf|password(ExpirationTime|ExpWarned|GraceUserTime|RetryCount|History|AllowChangeTime)|pwdUpdateTime|pwdTPR\w+|retryCountResetTime|accountUnlockTime|lastLoginTime)$/i
;const u="1.3.6.1.4.1.1466.115.121.1.12";const d=["1.2.840.113556.1.4.903","1.2.840.113556.1.4.904"];const l="1.3.6.1.4.1.1466.115.121.1.38"
;const f=/^(1\.3\.6\.1\.4\.1\.1466\.115\.121\.1\.(7|15|26|44)|1\.2\.840\.113556\.1\.4\.905)(\{|$)/;const h=20;function describeAttribute(e,t,n,o){const a=withSupertypes(n.find(e),n);const[u]=a
;const inherited=e=>(0,i.Ku)(a.find(t=>t.has(e)),e);const l=(0,i.Ku)(u,"NAME")??e;const f=(0,s.e)(l)||l==="2.5.4.35"
;const h=u?matchingOf(l,inherited("EQUALITY"),inherited("SYNTAX")):usualMatching(l,f);const p=!/^userApplications$/i.test((0,i.Ku)(u,"USAGE")??"userApplications")
;const m=!!u?.has("NO-USER-MODIFICATION")&&(p||h==="dn");const w=m||o&&r.BJ.test(l);return{name:l+t,known:u!==undefined||n.texts.length===0,supertypes:a.slice(1).map(e=>(0,
i.Ku)(e,"NAME")?.toLowerCase()??""),matching:h,endsInDn:d.includes(inherited("SYNTAX")??""),hasEquality:!u||o||inherited("EQUALITY")!==undefined,singleValued:!!u?.has("SINGLE-VALUE"),numbered:(0,
i.Ku)(u,"X-ORDERED")==="VALUES",secret:f,operational:p||l===r.nG,generated:w,volatile:w||c.test(l),hasDefault:o&&r.QR.test(l),isClock:o&&r.qD.test(l)}}function isObjectClass(e){
return e.toLowerCase()==="objectclass"}function withSupertypes(e,t){const n=[];for(let s=e;s&&n.length<h;s=t.find((0,i.Ku)(s,"SUP")))n.push(s);return n}function matchingOf(e,t,n=""){
if(a.test(e))return"definition";if(e===r.nG)return"access-rights";if(t===undefined){if(n===u)return"dn";if(n===l)return"oid";return f.test(n)?"ignore-case":"bytes"}
if(/^(caseIgnore|objectIdentifier|boolean)/i.test(t))return"ignore-case";if(/^caseExact/i.test(t))return"exact-text";if(/^(telephoneNumber|numericString)/i.test(t))return"telephone"
;return/^(distinguishedName|uniqueMember)/i.test(t)?"dn":"bytes"}function usualMatching(e,t){if(o.test(e))return"dn";return t?"bytes":"ignore-case"}},10344:function(e,t,n){"use strict";n.d(t,{
JA:function(){return parseDefinition},Ku:function(){return firstOf},R4:function(){return Definitions},gk:function(){return isSameDefinition}});const s=/'[^']*'|[()]|[^\s()'$]+/g
;const r=/^(OBSOLETE|SINGLE-VALUE|COLLECTIVE|NO-USER-MODIFICATION|ABSTRACT|STRUCTURAL|AUXILIARY)$/;const i=["usage userapplications","sup top","structural"]
;const o=/^(equality|substr|ordering|syntax|x-origin) /;function parseDefinition(e){const[,t="",...n]=e.slice(Math.max(e.indexOf("("),0)).match(s)??[];const i=new Map([["OID",[t]]])
;for(let e=0;e<n.length-1;){const t=n[e++].toUpperCase();let s=[];if(n[e]==="("){const t=Math.max(n.indexOf(")",e),e);s=n.slice(e+1,t);e=t+1}else if(!r.test(t))s=n.slice(e,++e)
;i.set(t,s.map(unquoted))}return i}function firstOf(e,t){return e?.get(t)?.[0]}function isSameDefinition(e,t){const[n,s]=[clausesOf(e),clausesOf(t)]
;return s.every(e=>n.includes(e))&&n.every(e=>s.includes(e)||o.test(e))}class Definitions{texts;#K=new Map;#I=new Map;constructor(e){this.texts=e;for(const t of e){
const[,e="",n=""]=/^\s*\(\s*(\S+)(?:\s+NAME\s+(\([^)]*\)|\S+))?/.exec(t)??[];for(const s of[e,...n.match(/[^\s()']+/g)??[]])this.#K.set(s.toLowerCase(),t)}}find(e){
const t=this.#K.get(e?.toLowerCase()??"");if(t===undefined)return undefined;if(!this.#I.has(t))this.#I.set(t,parseDefinition(t));return this.#I.get(t)}names(){
return this.texts.flatMap(e=>/ NAME\s+\(?\s*'([^']+)'/.exec(e)?.[1]??[])}}function clausesOf(e){
return[...parseDefinition(e)].flatMap(([e,t])=>t.length>0?t.map(t=>`${e} ${t}`):[e]).map(e=>e.toLowerCase().replace(/\{\d+\}$/,"")).filter(e=>!i.includes(e))}function unquoted(e){
return e.startsWith("'")?e.slice(1,-1):e}},60960:function(e,t,n){"use strict";n.d(t,{Hu:function(){return modifyNumbered},Zz:function(){return deletesByNumber},sg:function(){return withoutNumber}})
;const s=/^\{(-?\d+)\}/;function withoutNumber(e){return e.replace(s,"")}function numberOf(e){const t=s.exec(e)?.[1];return t===undefined?undefined:Number(t)}
function deletesByNumber({operation:e,values:t}){return e==="delete"&&t.some(e=>e!==""&&withoutNumber(e)==="")}function modifyNumbered(e,{operation:t,values:n},s){const r=t==="replace"?[]:[...e]
;let i=true;for(const e of n){const n=t==="delete"&&withoutNumber(e)==="";const o=r.findIndex(t=>n?numberOf(t)===numberOf(e):s(t)===s(e))
;if(t==="delete"&&o>=0)r.splice(o,1);else if(t!=="delete"&&o<0)r.splice(numberOf(e)??r.length,0,e);else i=false}return{values:r.map((e,t)=>`{${t}}${withoutNumber(e)}`),fits:i}}},69620:function(e,t,n){
"use strict";n.d(t,{j:function(){return je}});var s=n(66911);var r=n(87700);var i=n(58709);var o=n(44834);var a=n(20402);var c=n(74147);var u=n(34636)
;const d=/(javax|jakarta)\/(?:servlet|ejb|persistence|ws\/rs|enterprise|faces|jms|websocket)\//;const l=/^[^/]+\.(war|jar)$/i;const f=300;const h=o.MB;const p=64*o.MB;async function eeNamespaceOf(e){
const t=new Set([...(await(0,i.Yb)(e)).webClasses].map(e=>`${e.replaceAll(".","/")}.class`));const n=new Map;let[s,o]=[0,0];async function search(m,w,g,y=false){for(const e of w){
const r=y?t.has(e.name):e.name.endsWith(".class");if(!r||e.size>h||++s>f)continue;const i=d.exec((await(0,u.$$)(m,e)).toString("latin1"))?.[1];if(i&&!n.has(i))n.set(i,{namespace:i,file:g+e.name})}
for(const d of y?[]:w){const h=g===""&&!e.isWar&&l.test(d.name);const w=i.N.test(d.name)&&t.size>0&&n.size===0;const y=d.method===u.SD?0:d.size;if(!(h||w)||s>f||o+y>p)continue;o+=y;await(0,
a.O)(m,d,d.name,async e=>search(e,(await(0,c.gZ)(e)).entries,`${g}${d.name}!/`,!h)).catch(e=>{if(!(e instanceof r.dz))throw e})}}
await search(e.source,e.directory.entries.filter(({name:t})=>!t.startsWith(`${e.extInf}/`)),"");return n.size===1?[...n.values()][0]:undefined}var m=n(87405);var w=n(87030);const g=5;const y=1e4
;async function faultAt(e,t,n=0){const s=await t.once(`health ${e.origin}`,()=>Promise.resolve(t.http({url:e.origin})));const{status:r,headers:i,body:o}=await s.download({path:e.pathname+e.search,
repeatable:false});o.on("error",()=>undefined).resume();if(r>=200&&r<300)return undefined;const{location:a}=i;const c=typeof a==="string"&&r<400?new URL(a,e):undefined
;if(c?.origin===e.origin&&n<g)return faultAt(c,t,n+1);return`it answered HTTP ${r}`}async function healthFault(e,t,n=y){let s;const i=new Promise(e=>{s=setTimeout(e,n,"it did not answer")})
;const o=await Promise.race([faultAt(new URL(e),t).catch(r.bD),i]);clearTimeout(s);t.signal.throwIfAborted();return o}async function waitUntilHealthy({url:e,timeoutSeconds:t},n){const s=t*1e3
;const i=Date.now()+s;let o;const a=await(0,w.w)(async()=>{o=await healthFault(e,n,Math.max(i-Date.now(),y));if(o===undefined)return true;n.log.progress(`Waiting for ${e}: ${o}`);return undefined},{
signal:n.signal,timeoutMs:s});if(a)return;throw new r.sH("health-check-failed",`${e} was not healthy within ${t} s: ${o}`,{
suggestion:"Read the server's log for the cause, or raise healthTimeout if the application starts slowly."})}var b=n(5807);var v=n(2344);var $=n(82781);var k=n(49606);const O={name:"targetUrl",
type:"serverUrl",required:true,positional:true,description:"The server's management endpoint. May be left to the option url."};function resourceKey(e,t,n){return JSON.stringify([e,(0,v.u)(t),n])}
async function serverOf(e,{session:t}){const n=await(0,$.d)(e.targetUrl,t);(0,k._F)(n,e,t);return{server:n,tuning:(0,k.xF)(n,e)}}async function planResource(e,t,n,s,r){const i=adapterFor(e,await(0,
$.d)(t,s.session));await(0,k.EW)(e.label,n,i);const o=await i.inspect(n);const a=o===undefined?undefined:await(i.read?.(n,o,r));if(a)e.check?.(n,a);const c=i.read?[...(0,
b.F)(a&&e.valuesOf(a),e.valuesOf(n)),...(0,k.uK)(a,n)]:[];const u=await i.assess({spec:n,live:o,differences:c,content:s,previous:r});const{differences:d}=u;const l=resourceKey(e.label,t,e.nameOf(n))
;const f=e.needOf?.(n);const h=f===undefined?{}:{[l]:f};if(o!==undefined&&d.length===0)return{key:l,needs:h,live:o,changes:[]};const p=d.every(({field:t})=>e.tunes?.(t));const m={sort:e.label,url:t,
spec:n,before:o};const w={...u,summary:`${o===undefined?"create":"update"} ${e.label} ${e.nameOf(n)}`,key:l,effect:o===undefined?"creates":p?"tunes":undefined,undo:m,async apply(e){
if(o===undefined)return i.create(n,s);const t=await(i.preserve?.(n,o,r))??o;if(t!==o)await e.record({...m,before:t});return i.update(n,t,s,d)}};return{key:l,needs:h,live:o,changes:[w]}}
async function reachServer(e,{session:t}){await t.server(e.url)}async function foreseeResource(e,t,n){if(isRestored(e,t,n))return[];const s=await keptForOthers(e,t,n);if(s.length>0)return s
;const r=adapterFor(e,await(0,$.d)(t.url,n.session));return await(r.foresee?.(t.spec,{purge:n.purge}))??[]}async function undoResource(e,t,n){const{url:s,spec:r,before:i}=t;const{session:o,purge:a}=n
;const{password:c}=r;for(const e of[c,...(0,k.VY)(r)])if(e)o.mask(e);const u=isRestored(e,t,n);const d=u?[]:await keptForOthers(e,t,n);if(d.length>0)return d;const l=await(0,$.d)(s,o);await l.settle()
;const f=adapterFor(e,l);if(!u)return f.remove(r,{purge:a});const h=(n.newerRecords??[]).flatMap(e=>e.before??[]);return f.restore(r,i,h)}function adapterFor({name:e,label:t,unsupported:n},s){
const i=s.kinds[e];if(i)return i;if(n)throw n();throw new r.sH("kind-unsupported",`This provider cannot manage a ${t}.`,{suggestion:"Create it on the server, and leave its module out of the rule."})}
function isRestored(e,{before:t},{purpose:n}){return t!==undefined&&(n==="rollback"||e.whenNotOurs==="restore")}async function keptForOthers(e,{url:t,spec:n,before:s},r){const i=e.nameOf(n)
;const kept=t=>[{message:`The ${e.label} ${i} stays: ${t}.`,harmless:true}];if(s!==undefined&&e.whenNotOurs==="keep")return kept("it was there before the first release")
;const o=await r.usedBy(resourceKey(e.label,t,i));return o===undefined?[]:kept(`the application ${o} still uses it`)}var x=n(83984);const S=60;const T={name:"application",label:"application",
nameOf:({name:e})=>e,valuesOf:({version:e,sha256:t})=>({version:e,sha256:t}),whenNotOurs:"remove"};function healthCheckOf({healthUrl:e,healthTimeout:t}){if(e===undefined)return undefined;return{url:e,
timeoutSeconds:t??S}}async function assertServing({url:e,name:t,health:n},s){await(await s.server(e)).assertRunning(t);if(n)await waitUntilHealthy(n,s)}
async function servingNow(e,t,{session:n,previous:s}){const r={url:t.targetUrl,name:e};try{await assertServing(r,n)}catch{n.signal.throwIfAborted();return undefined}
const i=s.find(e=>e.type==="application"&&e.fields.appName===t.appName&&e.fields.targetUrl===t.targetUrl);for(const e of[healthCheckOf(i?.fields??{}),healthCheckOf(t)]){
if(e&&await healthFault(e.url,n)===undefined)return{...r,health:e}}return r}async function warnOfOtherNamespace(e,t,{log:n}){const s=await(e.eeNamespace?.());const r=s&&await eeNamespaceOf(t)
;if(!r||r.namespace===s)return
;n.warn("ee-namespace-mismatch",`${r.file} uses the ${r.namespace}.* packages, and this server has only ${s}.*. The application may deploy and then answer nothing. Build it for ${s}.*, or choose a server with ${r.namespace}.*.`)
}async function planDeployment(e,t){const{targetUrl:n,appName:i,version:o}=e;const{server:a,tuning:c}=await serverOf(e,t);const u=(0,s.ju)(t.ear);if(u.isWar&&!a.deploysWars){
throw new r.sH("kind-unsupported","This provider cannot deploy a bare WAR.",{suggestion:"Put the WAR into an EAR."})}const{sha256:d}=await u.digests();const l={name:i,version:o,sha256:d,...u.isWar&&{
war:true},...c};const f=await planResource(T,n,l,t);if(f.changes.length===0)return{...f,spec:l};await warnOfOtherNamespace(a,u,t.session);const h=await(0,x.q)(a,u,{...e,isDeployed:f.live!==undefined})
;if(h===undefined)return{...f,spec:l};const p={...l,takesOver:h};const m=await planResource(T,n,p,t);const w=`replace ${h} with application ${i}`;return{...m,spec:p,changes:m.changes.map(e=>({...e,
summary:w}))}}const N={element:"application",keyword:"APPLICATION",description:"The EAR or WAR itself, deployed and started.",fields:[O,{name:"appName",required:true,positional:true,
description:"The application's name on the server."},{name:"version",required:true,positional:true,description:"Free text, such as Release v1.0."},{name:"healthUrl",
description:"A URL that answers with a 2xx status once the application works."},{name:"healthTimeout",type:"integer",min:1,description:`Seconds to wait for healthUrl; ${S} by default.`},{
name:"replaces",description:"The name of a deployment that this one takes over, where that cannot be told. May hold * and ?."},m.yy],check({fields:{healthUrl:e}},t){if(e===undefined)return
;const n=URL.canParse(e)?new URL(e):undefined;if(n&&/^https?:$/.test(n.protocol)&&n.username===""&&n.password==="")return;t.report({severity:"error",code:"bad-health-url",field:"healthUrl",
message:`"${e}" is not an http or https URL without a login.`,suggestion:"Write it like https://host:8443/orders/health."})},target:({appName:e,targetUrl:t})=>[e,t].filter(Boolean).join(" on "),
release:({appName:e,version:t})=>({name:e,version:t}),async plan({fields:e},t){const{key:n,spec:s,changes:r,...i}=await planDeployment(e,t);const o=i.live;const a={sort:T.label,url:e.targetUrl,spec:s}
;return{changes:r,liveVersion:o&&(o.version??o.deployment??"unknown"),witness:o&&await servingNow(s.takesOver??s.name,e,t),adopted:r.length===0?{key:n,undo:a}:undefined}},
verify:({fields:e},t)=>assertServing({url:e.targetUrl,name:e.appName,health:healthCheckOf(e)},t),reach:reachServer,undo:(e,t)=>undoResource(T,e,t),confirm:(e,t)=>assertServing(e,t)};const A="driver"
;async function planDriver(e,t,n){const{drivers:s}=await n.session.server(e);if(!s||await s.has(t))return[];if(t.driverJar===undefined){
const s=n.pending.some(({type:n,fields:s})=>n==="datasource"&&s.targetUrl===e&&s.driver===t.driver&&s.driverJar);if(s)return[];throw new r.sH("missing-driver",`The server has no driver ${t.driver}.`,{
suggestion:"Install it on the server, or put its jar in EXT-INF and name it in driverJar."})}return[{summary:`install driver ${t.driverJar}`,differences:[{field:"driver",to:t.driver}],
key:resourceKey(A,e,t.driver),effect:"creates",undo:{sort:A,url:e,spec:{...t,password:"",settings:undefined,connectionProperties:undefined}},apply:()=>s.install(t,n)}]}
async function foreseeDriver({url:e,spec:t},n){const s=await n.usedBy(resourceKey(A,e,t.driver));if(s===undefined)return[];return[{
message:`The driver ${t.driver} stays: the application ${s} still uses it.`,harmless:true}]}async function undoDriver(e,t){const n=await foreseeDriver(e,t);if(n.length>0)return n
;const s=await t.session.server(e.url);await s.settle();return await(s.drivers?.remove(e.spec))??[]}var U=n(57975);var E=n(91609);var M=n(63790);const R=new Map([["datasource",[{jndi:"jndiName"
}]],["mail",[{jndi:"jndiName"}]],["jms",[{jndi:"facJndiName",resource:"connFactory"},{jndi:"destJndiName",resource:"destName"}]]]);const L=new WeakMap;function bareName(e){
return typeof e==="string"?(0,M.$)(e):undefined}function keyOf({fields:e},t,n){const s=bareName(e[n]);return s===undefined?undefined:JSON.stringify([e.targetUrl,t,s])}function indexClaims(e){
const t=new Map;const claim=(e,n,s)=>{const r=keyOf(e,n,s);if(r!==undefined)(0,E.P)(t,r,()=>({module:e,field:s}))};for(const t of e){for(const{jndi:e,resource:n}of R.get(t.type)??[]){claim(t,"jndi",e)
;if(n)claim(t,n,n)}}return t}function checkNames(e,t){const n=L.get(t.modules)??indexClaims(t.modules);L.set(t.modules,n);const rivalFor=(t,s)=>{const r=n.get(keyOf(e,t,s)??"")
;return r?.field===s&&(0,U.isDeepStrictEqual)(r.module.fields,e.fields)?undefined:r};for(const{jndi:n,resource:s}of R.get(e.type)??[]){const r=rivalFor("jndi",n)
;const i=n==="facJndiName"&&r?.field===n&&r.module.fields.connFactory===e.fields.connFactory;if(r&&!i){t.report({severity:"error",code:"duplicate-jndi-name",field:n,
message:`The JNDI name "${bareName(e.fields[n])}" is already the ${r.field} of ${r.module.id}.`,suggestion:"Give each resource a name of its own, or remove the repeated module."})}
const o=s===undefined?undefined:rivalFor(s,s);const[a,c]=[o?.module.fields[n],e.fields[n]];if(!o||a===undefined||c===undefined||a===c)continue;t.report({severity:"error",code:"duplicate-resource",
field:o.field,message:`${o.module.id} already defines "${e.fields[o.field]}", with another ${n}.`,suggestion:`Use the same ${n} in both, or another ${o.field}.`})}}var j=n(11264);var F=n(52565)
;const z=2e3;async function probeLogin(e,t){
const[{dialectOf:s},{LoginError:i},{completeLogin:o}]=await Promise.all([n.e(9269).then(n.bind(n,79269)),n.e(2331).then(n.bind(n,22331)),Promise.all([n.e(9269),n.e(173)]).then(n.bind(n,20173))]);try{
const{connect:n}=await s(e.dbUrl).load();const r=new AbortController;const i=setTimeout(()=>r.abort(),z);const a=AbortSignal.any([t.signal,r.signal])
;const c=await n(o(e,t),t,a).finally(()=>clearTimeout(i));await c.close();return{verdict:"accepted"}}catch(e){if(e instanceof i&&e.isWrongPassword)return{verdict:"refused",message:e.cause.message}
;return{verdict:"unknown",message:(0,r.bD)(e)}}}const I=/url|server|host|port(numbers?)?$|database|schema/i;const P=/^(jdbc:postgresql:\/\/[\w.-]+):5432\/|^(jdbc:(?:mysql|mariadb):\/\/[\w.-]+):3306\//
;const D={name:"datasource",label:"datasource",nameOf:({jndiName:e})=>e,valuesOf:({xa:e,dbUrl:t,user:n,password:s,keepsPassword:r,driver:i,minPoolSize:o,maxPoolSize:a})=>({xaType:e?"XA":"NONXA",
dbUrl:t?.replace(P,"$1$2/"),user:n,password:r?undefined:s,driver:i,minPoolSize:o,maxPoolSize:a}),check:checkPoolSizes,needOf({dbUrl:e,user:t,xa:n,connectionProperties:s={}}){
const r=Object.entries(s).filter(([e])=>I.test(e)&&!(0,j.e)(e));return JSON.stringify([(0,F.cT)(e),t,n,...r.sort()])},
tunes:e=>["minPoolSize","maxPoolSize","password","state"].includes(e)||e.startsWith(m.EN)||e.startsWith(k.hM)&&!I.test(e),whenNotOurs:"keep"};const C={"org.postgresql.":["postgresql"],
"com.mysql.":["mysql","mysql+srv"],"org.mariadb.":["mariadb","mysql"],"oracle.jdbc.":["oracle"],"com.microsoft.sqlserver.":["sqlserver"],"com.ibm.db2.":["db2"],"org.h2.":["h2"],
"org.apache.derby.":["derby"],"org.hsqldb.":["hsqldb"]};function specOf(e){const{jndiName:t,dbUrl:n,user:s,passWord:r,driver:i,driverJar:o,minPoolSize:a,maxPoolSize:c}=e;const u=e.xaType==="XA"
;const d={user:s,password:r??"",...r===undefined&&{keepsPassword:true}};return{jndiName:t,xa:u,dbUrl:n,...d,driver:i,driverJar:o,minPoolSize:a,maxPoolSize:c}}function checkPoolSizes(e,t){
if(e.minPoolSize===undefined&&e.maxPoolSize===undefined)return;const n=e.minPoolSize??t.minPoolSize??0;const s=e.maxPoolSize??t.maxPoolSize??Infinity;if(n<=s)return
;const i=e.minPoolSize===undefined?"minPoolSize":"maxPoolSize"
;throw new r.dz("bad-pool-size",`${e.jndiName} would have at least ${n} and at most ${s} connections, since it keeps the ${i} that it has on the server.`,{suggestion:`Give the module a ${i} too.`})}
function checkUrlAndDriver({dbUrl:e,driver:t},n){if(e===undefined)return;const s=/^jdbc:([^:]+):/i.exec(e)?.[1]?.toLowerCase();if(s===undefined){return n.report({severity:"error",code:"bad-jdbc-url",
field:"dbUrl",message:`"${e}" is not a JDBC URL.`,suggestion:"Write it like jdbc:postgresql://host:5432/database."})}const r=Object.entries(C).find(([e])=>t?.startsWith(e))?.[1]
;if(r===undefined||r.includes(s))return;n.report({severity:"error",code:"driver-mismatch",field:"driver",message:`The driver ${t} does not accept a jdbc:${s}: URL.`,
suggestion:`Name the driver of that database, or give a jdbc:${r[0]}: URL.`})}const W=/(\/\/|@)(localhost|127(\.\d+){3}|\[::1\])([:/]|$)/i;async function refuseWrongLogin(e,t,n){
if(t.keepsPassword||t.connectionProperties)return;if(W.test(t.dbUrl)&&!W.test(e))return;const{verdict:s,message:i=""}=await probeLogin(t,n);if(s!=="refused")return
;throw new r.sH("database-login-failed",`The database refused the login of ${t.user}: ${i}`,{
suggestion:"Check user and passWord. A password scrambled by an older generator is taken as plain text: override it with set, as <id>.passWord=${NAME}."})}const B={element:"datasource",
keyword:"DataSource",description:"A JDBC datasource on the application server.",fields:[O,{name:"xaType",required:true,positional:true,choices:["XA","NONXA"],
description:"Whether it takes part in two-phase commits."},{name:"jndiName",required:true,positional:true,description:"The name that the application looks up."},{name:"user",required:true,
positional:true,description:"The database user."},{name:"passWord",type:"password",positional:true,description:"The database user's password. Without it, an existing datasource keeps its own."},{
name:"dbUrl",required:true,positional:true,holdsCommas:true,description:"The JDBC URL."},{name:"driver",required:true,positional:true,description:"The JDBC driver's class."},{name:"driverJar",
type:"path",description:"The driver's jar, installed if the server lacks the driver."},{name:"minPoolSize",type:"integer",min:0,description:"The fewest connections in the pool."},{name:"maxPoolSize",
type:"integer",min:1,description:"The most connections in the pool."},m.yy],check(e,t){checkNames(e,t);checkUrlAndDriver(e.fields,t);const{minPoolSize:n=0,maxPoolSize:s=Infinity}=e.fields
;if(n<=s)return;t.report({severity:"error",code:"bad-pool-size",field:"minPoolSize",message:`minPoolSize (${n}) is above maxPoolSize (${s}).`,suggestion:"Lower the one or raise the other."})},
target:({jndiName:e,targetUrl:t})=>[e,t].filter(Boolean).join(" on "),async plan({fields:e},t){const{targetUrl:n}=e;const s={...specOf(e),...(await serverOf(e,t)).tuning}
;const r=t.previous.find(e=>e.type==="datasource"&&e.fields.jndiName===s.jndiName)?.fields;const i=await planDriver(n,s,t);const{key:o,needs:a,changes:c}=await planResource(D,n,s,t,r&&specOf(r))
;if(c.length>0)await refuseWrongLogin(n,s,t.session);const u=[o,resourceKey(A,n,s.driver)];return{changes:[...i,...c],uses:u,needs:a}},reach:reachServer,
foresee:(e,t)=>e.sort===A?foreseeDriver(e,t):foreseeResource(D,e,t),undo:(e,t)=>e.sort===A?undoDriver(e,t):undoResource(D,e,t)};const q="factory.";function jmsResource(e,t){return{name:e,label:t,
nameOf:e=>e.name,valuesOf:({jndiName:e})=>({jndiName:e}),needOf:({jndiName:e})=>e,tunes:e=>e.startsWith(m.EN),whenNotOurs:"keep"}}function kindOf(e){
return"type"in e?jmsResource("destination",e.type):jmsResource("connectionFactory","connection factory")}function specsOf(e,{settings:t={},...n}){
const{serverName:s,resName:r,connFactory:i,facJndiName:o}=e;const a=Object.entries(t);const tuned=e=>e.length>0?{settings:Object.fromEntries(e)}:{};const c={
type:e.destType==="PTP"||e.destType==="QUEUE"?"queue":"topic",name:e.destName,jndiName:e.destJndiName,serverName:s,resName:r,...n,...tuned(a.filter(([e])=>!e.startsWith(q)))}
;if(i===undefined||o===undefined)return[c];const u=a.filter(([e])=>e.startsWith(q)).map(([e,t])=>[e.slice(q.length),t]);return[{name:i,jndiName:o,serverName:s,resName:r,...tuned(u)},c]}
function hasFactoryOf({targetUrl:e,connFactory:t}){return({type:n,fields:s})=>n==="jms"&&s.targetUrl===e&&s.connFactory===t}function checkFactory({fields:e},t){const n=["connFactory","facJndiName"]
;const s=n.filter(n=>e[n]===undefined&&!t.isUnknown(n));if(s.length===1){t.report({severity:"error",code:"missing-element",
message:`A connection factory needs ${n.join(" and ")}, and ${s[0]} is missing.`,suggestion:"Give both, or neither for a destination with no factory of its own."})}const[r]=(0,
k.RV)(e).find(([e])=>e.startsWith(q,e.indexOf(".")+1))??[];if(r===undefined)return;const i=s.length>0?undefined:t.earlier.find(hasFactoryOf(e));if(s.length===0&&(!i||(0,
U.isDeepStrictEqual)(i.fields,e)))return;t.report({severity:"error",code:"bad-setting",field:m.EN+r,message:`${r} is for a connection factory, and ${i?`${i.id} defines that`:"this module has none"}.`,
suggestion:"Put the setting into the first module that names the factory."})}const J={element:"jms",keyword:"JMS",description:"A queue or topic, and its connection factory.",fields:[O,{
name:"destType",required:true,positional:true,choices:["PTP","PUBSUB","QUEUE","TOPIC"],description:"PTP or QUEUE for a queue; PUBSUB or TOPIC for a topic."},{name:"serverName",positional:true,
description:"The JMS server, on WebLogic."},{name:"resName",positional:true,description:"The JMS module, on WebLogic."},{name:"connFactory",positional:true,
description:"The connection factory's name. Without it, the module makes no factory."},{name:"facJndiName",positional:true,description:"The connection factory's JNDI name."},{name:"destName",
required:true,positional:true,description:"The queue's or topic's name."},{name:"destJndiName",required:true,positional:true,description:"The queue's or topic's JNDI name."},m.yy],check(e,t){
checkNames(e,t);checkFactory(e,t)},target:({destJndiName:e,targetUrl:t})=>[e,t].filter(Boolean).join(" on "),async plan({fields:e},t){const{tuning:n}=await serverOf(e,t);const s=[]
;for(const r of specsOf(e,n)){const n=await planResource(kindOf(r),e.targetUrl,r,t);const i=!("type"in r)&&t.pending.some(hasFactoryOf(e));s.push(i?{...n,changes:[]}:n)}return{
changes:s.flatMap(({changes:e})=>e),uses:s.map(({key:e})=>e),needs:Object.fromEntries(s.flatMap(({needs:e})=>Object.entries(e)))}},reach:reachServer,foresee:(e,t)=>foreseeResource(kindOf(e.spec),e,t),
undo:(e,t)=>undoResource(kindOf(e.spec),e,t)};var K=n(77598);var H=n(77030);var _=n(48653);var X=n(37598);var V=n(33845);async function checkLdap({fields:e},t){const{host:n}=(0,X.ci)(e)
;if(e.host!==undefined&&!(0,H.isIP)(n)&&!/^[\p{L}\p{N}_.-]+$/u.test(n)){t.report({severity:"error",code:"bad-host",field:"host",message:`"${e.host}" is not a host name or an address.`,
suggestion:"Give the name alone, such as ldap.example.org. The port and tls are fields of their own."})}const s=e.basedn===undefined?undefined:(0,_._d)(e.basedn);if(e.basedn!==undefined&&!s){
t.report({severity:"error",code:"bad-basedn",field:"basedn",message:`"${e.basedn}" is not a distinguished name.`,suggestion:"Write it as ou=settings,dc=example,dc=org."})}
if(e.ldif===undefined||t.isUnknown("encoding")||t.isUnknown("substitute"))return;try{const n=await(0,V.m)({...e,ldif:e.ldif},t);const isUnknown=t=>!!e.substitute&&t.text.includes("${");const r=s?(0,
V.R)(n,s,undefined,isUnknown):[];for(const e of[...n.diagnostics,...r])t.report(e);const i=n.records.length+n.schemaReloads.length+n.diagnostics.length===0;if(i&&!e.substitute){t.report({
severity:"warning",code:"ldif-empty",file:n.file,line:1,column:1,message:"The file holds no records.",suggestion:"Check that the build copied the right file."})}}catch(e){
if(!(e instanceof r.dz))throw e;t.report({field:"ldif",...(0,r.T4)(e)})}}const G={element:"ldap",keyword:"LDAP",description:"Applies an LDIF file to a directory.",fields:[{name:"host",required:true,
positional:true,description:"The directory server's host name."},{name:"port",type:"integer",min:1,max:65535,required:true,positional:true,description:"The directory server's port."},{name:"basedn",
required:true,positional:true,holdsCommas:true,description:"The DN at or below which every entry of the file lies."},{name:"ldif",type:"path",required:true,positional:true,description:"The LDIF file."
},{name:"tls",choices:["none","starttls","ldaps"],description:"How the connection is secured. By default ldaps on port 636, else none."},{name:"encoding",
description:"The file's encoding, if it is neither UTF-8 nor UTF-16."},{name:"substitute",type:"boolean",description:"Fills in ${NAME} in the names and values of the file."}],check:checkLdap,
target:e=>(0,X.rs)((0,X.ci)(e)),async sharedAs({fields:e},t){const{file:n,substituted:s}=await(0,V.m)(e,t);const r=s.length>0?(0,K.createHash)("sha256").update(JSON.stringify(s)).digest("hex"):""
;return JSON.stringify(["ldap",(0,X.rs)((0,X.ci)(e)),n,r])},preload:()=>Promise.all([n.e(7391),n.e(915),n.e(2591),n.e(3348),n.e(5812)]).then(n.bind(n,65812)),async plan(e,t){
const{planLdap:s}=await Promise.all([n.e(7391),n.e(915),n.e(2591),n.e(3348),n.e(5812)]).then(n.bind(n,65812));return s(e,t)},async snapshot(e,t){
const{snapshotLdap:s}=await Promise.all([n.e(7391),n.e(915),n.e(3695)]).then(n.bind(n,83695));return s(e,t)},async reach(e,t){
const{reachLdap:s}=await Promise.all([n.e(7391),n.e(915),n.e(2591),n.e(3348),n.e(8721)]).then(n.bind(n,88721));return s(e,t)},async foresee(e,t,s){
const{foreseeLdap:r}=await Promise.all([n.e(7391),n.e(915),n.e(2591),n.e(3531)]).then(n.bind(n,53531));return r(e,t,s)},async undo(e,t){
const{undoLdap:s}=await Promise.all([n.e(7391),n.e(915),n.e(2591),n.e(3348),n.e(8721)]).then(n.bind(n,88721));return s(e,t)}};const Q={name:"mail",label:"mail session",nameOf:({jndiName:e})=>e,
valuesOf:({host:e,port:t,security:n,user:s,password:r,from:i})=>({host:e,port:t,security:n,user:s,password:r,from:i}),needOf:({host:e,port:t,user:n})=>JSON.stringify([e,t,n]),
tunes:e=>!["host","port","user"].includes(e),whenNotOurs:"keep"};function mail_specOf({jndiName:e,host:t,port:n,security:s,user:r,passWord:i,from:o}){return{jndiName:e,host:t,port:n,security:s,user:r,
password:i,from:o}}const Y={element:"mail",keyword:"MAIL",description:"A mail session on the application server, for sending through SMTP.",fields:[O,{name:"jndiName",required:true,positional:true,
description:"The name that the application looks up."},{name:"host",required:true,positional:true,description:"The SMTP server."},{name:"port",type:"integer",min:1,max:65535,
description:"Its port. A new session gets 25, or 465 with TLS."},{name:"security",choices:["NONE","STARTTLS","TLS"],description:"How the connection is encrypted. A new session gets NONE."},{
name:"user",description:"The SMTP user, if the server needs a login."},{name:"passWord",type:"password",description:"That user's password."},{name:"from",
description:"The sender of a message that names none."},m.yy],check:checkNames,target:({jndiName:e,targetUrl:t})=>[e,t].filter(Boolean).join(" on "),async plan({fields:e},t){const n={
...mail_specOf(e),...(await serverOf(e,t)).tuning};const s=t.previous.find(e=>e.type==="mail"&&e.fields.jndiName===n.jndiName)?.fields;const r=await planResource(Q,e.targetUrl,n,t,s&&mail_specOf(s))
;return{changes:r.changes,uses:[r.key],needs:r.needs}},reach:reachServer,foresee:(e,t)=>foreseeResource(Q,e,t),undo:(e,t)=>undoResource(Q,e,t)};const Z=[{name:"user",
description:"The user for the URL, if it needs a login."},{name:"passWord",type:"password",description:"That user's password."}];function shownUrl(e){
return e.replace(/^(\w+:\/\/)[^/]*@/,"$1").replace(/[?#].*/s,"")}function checkUrl(e,t,n,s){const r=URL.canParse(t)?new URL(t):undefined;const report=(t,n,r=e)=>s.report({severity:"error",
code:"bad-url",field:r,message:t,suggestion:n});if(r?.protocol!=="http:"&&r?.protocol!=="https:"){report(`"${shownUrl(t)}" is not an http or https URL.`,"Write it as https://host:port/path.")
}else if(r.username!==""||r.password!==""){report("The URL holds a login, which would not be kept secret.","Move it to the fields user and passWord.")
}else if(n.passWord!==undefined&&n.user===undefined&&!s.isUnknown("user")){report("The URL has a passWord but no user.","Add the field user.","passWord")}}
function freshestLogin(e,t,n,{latest:s,session:r}){const{origin:i}=new URL(e.url);const o=s.find(({type:s,fields:r})=>{const o=String(r[n])
;return s===t&&r.user===e.user&&URL.canParse(o)&&new URL(o).origin===i});const a=o?.fields.passWord??e.passWord;if(a!==undefined)r.mask(a);return{user:e.user,passWord:a}}
const ee=/([^,=:*?\n]+)=("(?:[^"\\*?\n]|\\[\\"*?n])*"|[^,=:"*?\n]*)(,(?!$)|$)/y;function parseObjectName(e){const t=e.indexOf(":");const n=e.slice(0,t);if(t<1||/[*?\n]/.test(n))return undefined
;const s=new Map;ee.lastIndex=t+1;do{const[,t,n]=ee.exec(e)??[];if(t===undefined||n===undefined||s.has(t))return undefined;s.set(t,n)}while(ee.lastIndex<e.length);return{domain:n,
properties:[...s.keys()].sort().map(e=>`${e}=${s.get(e)}`).join(",")}}function canonicalName(e){const t=parseObjectName(e);return t?`${t.domain}:${t.properties}`:e}var te=n(89281);const ne={byte:8n,
short:16n,int:32n,integer:32n,long:64n};const se={Z:"boolean",B:"byte",S:"short",I:"int",J:"long",F:"float",D:"double",C:"char"};function values_valueOf(e,t){const n=simpleName(t)
;const refuse=e=>new r.dz("mbean-bad-value",`The attribute is of type ${t}, and the value is not ${e}.`,{suggestion:`Write ${e}.`});if(t.startsWith("[")){const n=jsonOrNothing(e)
;if(!Array.isArray(n)||!n.every(isScalar))throw refuse('a JSON array such as ["a", "b"]');return n.map(e=>values_valueOf(String(e),elementType(t)))}const s=e.trim();if(n==="boolean"){
if(!/^(true|false)$/i.test(s))throw refuse("true or false");return s.toLowerCase()==="true"}const i=ne[n];if(i!==undefined){const e=1n<<i-1n;const t=/^[+-]?\d+$/.test(s)?BigInt(s):e
;if(t>=e||t<-e)throw refuse(`a whole number from ${-e} to ${e-1n}`);return String(t)}if(n==="float"||n==="double"){if(s===""||!Number.isFinite(Number(s)))throw refuse("a number such as 0.75")
;return String(Number(s))}if((n==="char"||n==="character")&&e.length!==1)throw refuse("one character");return e}function isSame(e,t,n){if(Array.isArray(e)&&Array.isArray(t)){
return e.length===t.length&&e.every((e,s)=>isSame(e,t[s]??null,elementType(n)))}if(e===null||t===null||Array.isArray(e)||Array.isArray(t))return e===t;const s=simpleName(n)
;if(s==="float")return Math.fround(Number(e))===Math.fround(Number(t));return s==="double"?Number(e)===Number(t):String(e)===String(t)}function isValue(e){
return e===null||isScalar(e)||Array.isArray(e)&&e.every(e=>e===null||isScalar(e))}function show(e){return typeof e==="string"?e:JSON.stringify(e)}function parseKeepingDigits(e){
const t=/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;return JSON.parse(e.replace(t,e=>/^-?\d{16,}$/.test(e)?`"${e}"`:e))}function jsonOrNothing(e){try{return parseKeepingDigits(e)}catch{return undefined
}}function isScalar(e){return["string","number","boolean"].includes(typeof e)}function simpleName(e){return e.replace(/^java\.lang\./,"").toLowerCase()}function elementType(e){
return se[e.slice(1)]??e.replace(/^\[L?|;$/g,"")}class JolokiaAttribute{address;session;name;constructor(e,t){this.address=e;this.session=t;this.name=`${e.attribute} of ${e.objectName}`}async read(){
const{objectName:e,attribute:t}=this.address;const n=await this.#H({type:"read",mbean:e,attribute:t},true);if(n.error_type?.endsWith("InstanceNotFoundException"))return undefined;if(n.status!==200){
if(n.status===404)await this.writableType();throw this.#_("read",n)}const s=n.value??null;if(isValue(s))return{value:s}
;throw new r.dz("mbean-unsupported-type",`${this.name} holds a structure, which could not be restored.`,{suggestion:"Only text, numbers, booleans, enums and arrays of these can be set."})}
async writableType(){const{objectName:e,attribute:t}=this.address;const{domain:n="",properties:s=""}=parseObjectName(e)??{};const i=[n,s].map(e=>e.replace(/[!/"]/g,"!$&")).join("/")
;const o=await this.#H({type:"list",path:i},true);if(o.status!==200)return"unknown";const a=new Map(Object.entries(o.value?.attr??{}));const c=a.get(t);if(c?.rw)return c.type
;const u=[...a].filter(([,{rw:e}])=>e).map(([e])=>e);const d=u.length>0?`Those that can be set are ${u.sort().slice(0,20).join(", ")}.`:"None of its attributes can be set."
;throw new r.dz("mbean-bad-attribute",c?`${this.name} is read-only.`:`${e} has no attribute "${t}".`,{suggestion:(c?undefined:(0,te.a)(t,u))??d})}async write(e){
const{objectName:t,attribute:n}=this.address;const s=await this.#H({type:"write",mbean:t,attribute:n,value:e},false);if(s.status!==200)throw this.#_("set",s)}async#H(e,t){
const n=shownUrl(this.address.url);const s=await(await this.#X()).request({method:"POST",path:"/",body:{json:e},repeatable:t});const i=answerIn(s.text());if(i)return i
;const o=s.status===401||s.status===403;throw new r.sH(o?"mbean-login-refused":"mbean-no-agent",`${n} answered HTTP ${s.status}${o?"":", and not as a Jolokia agent"}.`,{
suggestion:o?"Check the module's user and passWord.":"Check jolokiaUrl, which usually ends in /jolokia."})}#X(){const{url:e,user:t,passWord:n=""}=this.address;const s=t===undefined?undefined:{
scheme:"basic",username:t,password:n};return this.session.once(JSON.stringify(["jolokia",e,s]),()=>Promise.resolve(this.session.http({url:e,auth:s})))}#_(e,{status:t,error:n=`status ${t}`}){
return new r.sH("mbean-refused",`${shownUrl(this.address.url)} did not ${e} ${this.name}: ${n}`,{
suggestion:t===403?"Allow it in the agent's jolokia-access.xml.":"Check the value against what the MBean accepts."})}}function answerIn(e){try{const t=parseKeepingDigits(e)
;const n=typeof t?.status==="number"&&("request"in t||"error_type"in t||"value"in t);return n?t:undefined}catch{return undefined}}const re=["application","datasource","jms"];const ie=3e4;const oe=1e3
;function setting_keyOf({jolokiaUrl:e="",objectName:t="",attribute:n}){return JSON.stringify(["mbean",shownUrl(e).replace(/\/$/,""),canonicalName(t),n])}
async function planSetting(e,{session:t,pending:n,earlier:s}){const{jolokiaUrl:i,objectName:o,attribute:a,user:c,passWord:u,value:d=""}=e;const l={url:i,objectName:o,attribute:a,user:c,passWord:u}
;const f=new JolokiaAttribute(l,t);const h=(0,j.e)(a);const look=async()=>{const e=await f.read();if(!e)return undefined;const n=await f.writableType();if(h)maskAll([e.value,d],t);return{type:n,
before:e.value,written:values_valueOf(d,n)}};const missing=()=>new r.sH("mbean-not-found",`${shownUrl(i)} has no MBean ${o}.`,{
suggestion:`Check objectName${s.some(({type:e})=>re.includes(e))?"":", and put this module after the one that registers the MBean"}.`});const p=await look()
;const m=n.findLast(({type:e})=>p?e==="application":re.includes(e));if(!p&&!m)throw missing();const g=p!==undefined&&isSame(p.before,p.written,p.type);if(g&&!m)return{changes:[]};const y=h?{secret:h
}:{from:p&&show(p.before),to:d};const b={summary:`${g?"keep":"set"} ${f.name}`,differences:g?[]:[{field:a,...y}],notes:m&&[`It is read again after ${m.id}, which may register the MBean anew.`],undo:{
address:l},async apply(e){const n=await(0,w.w)(look,{signal:t.signal,timeoutMs:m?ie:0});if(!n)throw missing();if(isSame(n.before,n.written,n.type))return;await e.record({address:l,setting:n,
inFlight:true});await f.write(n.written);const s=await f.read();if(!s)throw missing();await e.record({address:l,setting:{...n,written:s.value}});if(isSame(s.value,n.written,n.type))return
;throw new r.sH("mbean-not-set",`${f.name} accepted the value, but now holds ${h?"another":`"${show(s.value)}"`}.`,{suggestion:"Give a value that the MBean allows, spelt as it reports it."})}};return{
changes:[b]}}async function reachSetting(e,t){if(e.setting)await recordedAttribute(e,t).read()}async function undoSetting(e,t){if(!e.setting)return[];const{session:n}=t
;const{type:s,before:r,written:i}=e.setting;const o=recordedAttribute(e,t);const a=(0,j.e)(e.address.attribute);if(a)maskAll([r,i],n);const kept=e=>[{
message:`${o.name} does not have its old value${a?"":` "${show(r)}"`}: ${e}. Check it by hand.`,harmless:t.purpose==="undeploy"}];const changed=async()=>{const e=await o.read()
;return e&&!isSame(e.value,r,s)?e:undefined};const c=await(0,w.w)(changed,{signal:n.signal,timeoutMs:e.inFlight?oe:0});if(!c)return[]
;if(!isSame(c.value,i,s))return kept("someone else has changed it since");await o.write(r);return await changed()?kept("the MBean did not take it back"):[]}function recordedAttribute({address:e},t){
return new JolokiaAttribute({...e,...freshestLogin(e,"mbean","jolokiaUrl",t)},t.session)}function maskAll(e,t){for(const n of e)if(typeof n==="string"&&!/^(true|false|-?\d{0,5})$/.test(n))t.mask(n)}
const ae={element:"mbean",keyword:"MBEAN",description:"Sets an attribute of an MBean through a Jolokia agent.",fields:[{name:"jolokiaUrl",required:true,positional:true,
description:"The agent's URL, such as https://host:8778/jolokia."},{name:"objectName",required:true,positional:true,holdsCommas:true,description:"The MBean's name, such as java.lang:type=Memory."},{
name:"attribute",required:true,positional:true,description:"The attribute, in the letter case of the MBean."},{name:"value",required:true,positional:true,
description:"Text, a number, true or false, or a JSON array."},...Z],check({type:e,fields:t},n){const{jolokiaUrl:s,objectName:r,attribute:i}=t;if(s!==undefined)checkUrl("jolokiaUrl",s,t,n)
;if(r!==undefined&&!parseObjectName(r)){n.report({severity:"error",code:"bad-object-name",field:"objectName",message:`"${r}" is not the name of one MBean.`,
suggestion:"Write it as domain:key=value,key=value, with no * or ?."})}if(s===undefined||r===undefined||i===undefined)return;const o=setting_keyOf(t)
;const a=n.earlier.find(t=>t.type===e&&t.fields.attribute===i&&setting_keyOf(t.fields)===o);if(!a||a.fields.value===t.value)return;n.report({severity:"error",code:"duplicate-resource",field:"value",
message:`${a.id} already sets this attribute, to another value.`,suggestion:"Remove one of the two modules."})},target:({jolokiaUrl:e="",objectName:t})=>[t,shownUrl(e)].filter(Boolean).join(" on "),
sharedAs:({fields:e},{earlier:t})=>t.some(({type:e})=>e==="application")?undefined:setting_keyOf(e),plan:({fields:e},t)=>planSetting(e,t),reach:reachSetting,undo:undoSetting};var ce=n(4573)
;var ue=n(74261);var de=n(64122);const le={t:"\t",n:"\n",r:"\r",f:"\f"};const fe=" \t\f";function parseProperties(e,t){const n=[];const s=[];for(const{text:r,line:i,indent:o}of logicalLines(e)){
const{nameEnd:e,valueStart:a}=split(r);const c=r.slice(a);const u=o+a+1;const d={file:t,line:i,column:u};const[l,f]=[r.slice(0,e),c].map(parse_unescape);if(l===undefined||f===undefined){s.push({
severity:"error",code:"properties-bad-escape",...d,message:"A \\u is not followed by four hexadecimal digits.",suggestion:"Write a backslash, as in a Windows path, as \\\\."});continue}n.push({name:l,
value:f,line:i,column:u,isAscii:!/\P{ASCII}/u.test(r)});const h=c.replaceAll("\\\\","");if(/\\(?![tnrfu])[\p{L}\d]/u.test(h)||/^[A-Za-z]:\\[^\\]/.test(c)){s.push({severity:"warning",
code:"properties-lone-backslash",...d,message:`Java drops or reinterprets a single backslash in the value of "${l}".`,suggestion:"Write it as \\\\, or use / in a path."})
}else if(/(?<!\\)[ \t]$/.test(h)){s.push({severity:"warning",code:"properties-trailing-space",...d,message:`The value of "${l}" ends in a space, which Java keeps.`,
suggestion:"Remove the space. If it is meant, write it as \\u0020."})}else if(/^"[^"]*"$/.test(c)){s.push({severity:"warning",code:"properties-quoted",...d,
message:`The value of "${l}" is in quotes, which Java keeps.`,suggestion:'Remove the quotes. If they are meant, write the first as \\".'})}}return{properties:n,diagnostics:s}}function*logicalLines(e){
const t=e.split(/\r\n|\n|\r/);let n;for(const[e,s]of t.entries()){const t=s.replace(/^[ \t\f]+/,"");if(!n?.text&&(t===""||t.startsWith("#")||t.startsWith("!"))){n=undefined;continue}n??={text:"",
line:e+1,indent:s.length-t.length};const r=trailingBackslashes(t)%2===1;n.text+=r?t.slice(0,-1):t;if(r)continue;yield n;n=undefined}if(n?.text)yield n}function trailingBackslashes(e){let t=0
;while(e[e.length-1-t]==="\\")t++;return t}function split(e){let t=0;while(t<e.length&&!`=:${fe}`.includes(e.charAt(t)))t+=e[t]==="\\"?2:1;const n=t;const skipBlanks=()=>{
while(t<e.length&&fe.includes(e.charAt(t)))t++};skipBlanks();if(e[t]==="="||e[t]===":")t++;skipBlanks();return{nameEnd:n,valueStart:t}}function parse_unescape(e){let t=false
;const n=e.replace(/\\(u[0-9a-fA-F]{4}|[^])/g,(e,n)=>{t||=n==="u";return n.length>1?String.fromCharCode(parseInt(n.slice(1),16)):le[n]??n});return t?undefined:n}const he=100
;async function loadProperties(e,{files:t,variables:n}){const s=t.get(e.file);const i=s.displayPath;(0,o.kb)(o.b1.document,s.size,i);const a=await s.bytes();const c=a.toString("hex",0,3)==="efbbbf"
;const u=e.encoding??((0,ce.isUtf8)(a)||c?undefined:"ISO-8859-1");const d=await(0,ue.g)(a,{file:i,encoding:u});if(/^\s*<(\?xml|!DOCTYPE|properties)\b/.test(d)){
throw new r.dz("properties-xml","The file is XML, not lines of name=value.",{location:{file:i,line:1,column:1},suggestion:"Convert it, or copy it with a resource module."})}
const{properties:l,diagnostics:f}=parseProperties(d,i);if(e.encoding===undefined&&u!==undefined&&!(0,de.X0)(a))f.push(...doubtOfEncoding(l,i));if(l.length+f.length===0)f.push(emptyFile(i))
;const h=new Map;const p=new Map;for(const t of l){const{name:s,value:o,line:a,column:c}=t;for(const e of doubts(t,p.get(s)))f.push({file:i,line:a,column:1,...e});p.set(s,a);try{
h.set(s,e.substitute?n.expand(o,i):o)}catch(e){if(!(e instanceof r.dz))throw e;f.push({...(0,r.T4)(e),line:a,column:c})}}const m=f.sort((e,t)=>e.severity.localeCompare(t.severity));return{values:h,
diagnostics:m.slice(0,he)}}function emptyFile(e){return{severity:"warning",code:"properties-empty",file:e,line:1,column:1,message:"The file sets no properties.",
suggestion:"Check that the build copied the right file."}}function doubtOfEncoding(e,t){const n=e.find(({isAscii:e})=>!e);if(!n)return[];return[{severity:"warning",code:"properties-encoding-assumed",
file:t,line:n.line,column:n.column,message:`The file is not UTF-8, so "${n.name}" is read as ISO-8859-1, as Java would.`,
suggestion:"Save the file as UTF-8, or name its encoding in the module's encoding field."}]}function*doubts({name:e,value:t,column:n},s){if(e===""){yield{severity:"error",code:"properties-no-name",
message:"The line has a value but no name.",suggestion:"Write name=value. To continue the line above, end that with a backslash."}}else if(s!==undefined){yield{severity:"warning",
code:"properties-repeated",message:`"${e}" is already set in line ${s}. This value wins.`,suggestion:"Remove one of the two lines."}}
if(/(password|passwd|secret)$/i.test(e)&&!/^(|true|false)$/.test(t)&&!t.includes("${")){yield{severity:"warning",code:"plain-text-password",column:n,
message:`"${e}" is a password in plain text, which anyone with the EAR can read.`,suggestion:"Write ${NAME}, set substitute on the module, and give the value in secrets."}}}const pe={name:"property",
label:"system property",nameOf:({name:e})=>e,valuesOf:({value:e})=>({value:e}),whenNotOurs:"restore",
unsupported:()=>new r.sH("properties-unsupported","This provider cannot set a server's system properties.",{suggestion:"Deliver the file with a resource module, or set the values with mbean modules."
})};const me={element:"properties",keyword:"PROPERTIES",description:"Sets the entries of a Java properties file as the server's system properties.",fields:[O,{name:"file",type:"path",required:true,
positional:true,description:"The properties file."},{name:"substitute",type:"boolean",description:"Fills in ${NAME} in the values of the file."},{name:"encoding",
description:"The file's encoding, if it is not UTF-8, UTF-16 or ISO-8859-1."}],async check({fields:e},t){if(e.file===undefined||t.isUnknown("encoding"))return;try{
const{diagnostics:n}=await loadProperties({...e,file:e.file},t);for(const e of n)t.report(e)}catch(e){if(!(e instanceof r.dz))throw e;t.report({field:"file",...(0,r.T4)(e)})}},
target:({file:e,targetUrl:t})=>[e,t].filter(Boolean).join(" on "),async plan(e,t){const n=[];const s=[];for(const r of await propertiesSetBy(e,t)){const i=await planResource(pe,e.fields.targetUrl,r,t)
;s.push(i.key);n.push(...i.changes.map(e=>(0,j.e)(r.name)?concealed(e):e))}return{changes:n,uses:s}},reach:reachServer,foresee:(e,t)=>foreseeResource(pe,e,t),undo:(e,t)=>undoResource(pe,e,t)}
;async function propertiesSetBy(e,t){const n=(0,v.u)(e.fields.targetUrl);const s=await t.session.once(`properties ${n}`,async()=>{const s=[...t.earlier,e,...t.later].filter(({type:t})=>t===e.type)
;const r=new Map;const i=new Map;for(const{id:e,fields:o}of s.filter(e=>(0,v.u)(e.fields.targetUrl)===n)){const n=[];for(const[e,s]of(await loadProperties(o,t)).values){const t=r.get(e)??{name:e,
value:s};if(!r.has(e))n.push(t);r.set(e,Object.assign(t,{value:s}))}i.set(e,n)}return i});return s.get(e.id)??[]}function concealed(e){return{...e,differences:e.differences.map(({field:e})=>({field:e,
secret:true}))}}var we=n(76760);var ge=n(57075);var ye=n(45899);var be=n(59956);class Unescapable extends Error{}const ve=/^\.(xml|xsd|xslt?|xhtml|html?|svg|wsdl|tld|jspx|xmi|pom)$/;const $e={
"&":"&amp;","<":"&lt;",">":"&gt;",'"':"&quot;"};const ke=/\$\{[^{}\r\n]*\}/g;const Oe=/[\r\n]/;function formatOf(e){const t=we.posix.extname(e).toLowerCase();if(ve.test(t))return"xml"
;if(t===".yaml"||t===".yml")return"yaml";return t===".json"?"json":t===".properties"?"properties":"text"}async function escapeFor(e,t){const n=t.replace(ke,({length:e})=>"x".repeat(e))
;const endOf=e=>t.indexOf("}",e)+1;switch(e){case"xml":return inXml(n);case"json":return inJson(n);case"properties":return inProperties(n);case"yaml":return inYaml(n,endOf);case"text":return(e,t)=>{
const s=/^[\r\n]?$/.test(n.charAt(t-1))&&/^[\r\n]?$/.test(n.charAt(endOf(t)));return s?e:oneLine(e)}}}function finder(e){let t=0;return n=>{while((e[t]?.end??Infinity)<=n)t++;const s=e[t]
;return s&&s.start<=n?s:undefined}}function rangesOf(e,t){return[...t.matchAll(e)].map(({index:e,0:t})=>({start:e,end:e+t.length,text:t}))}function inXml(e){
const t=finder(rangesOf(/<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)/g,e));return(e,n)=>{if(/[\x00-\x08\x0b\x0c\x0e-\x1f]/.test(e))throw new Unescapable("XML cannot hold its control characters")
;const s=t(n)?.text;const r=e.replace(/[&<>"'\t\r\n]/g,e=>$e[e]??`&#${e.charCodeAt(0)};`);if(s?.startsWith("\x3c!--"))return r.replaceAll("-","&#45;")
;return s!==undefined&&/[\]>\r]/.test(e)?`]]>${r}<![CDATA[`:s!==undefined?e:r}}function inJson(e){const t=finder(rangesOf(/"[^"\\]*(?:\\[^][^"\\]*)*"?/g,e));return(e,n)=>{
if(t(n))return JSON.stringify(e).slice(1,-1);return/^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/.test(e)?e:JSON.stringify(e)}}function inProperties(e){
const t=finder(rangesOf(/(?<!\\\r?\n)^[ \t\f]*(?:\\.|[^\s=:\\])+/gm,e));return(e,n)=>{const s=t(n)?/[^!-~]|[\\=:#!]/g:/[^ -~]|\\|^[ =:]/g
;return e.replace(s,e=>/[ -~]/.test(e)?`\\${e}`:`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`)}}async function inYaml(e,t){
const{parseAllDocuments:s,visit:r}=await n.e(8815).then(n.t.bind(n,38815,19));const i=[];for(const t of s(e,{uniqueKeys:false})){r(t,{Scalar:(e,{range:t,type:n})=>void(t&&i.push({start:t[0],end:t[1],
style:n}))})}const o=finder(i);return(n,s)=>{const r=o(s);if(r?.style==="QUOTE_DOUBLE")return JSON.stringify(n).slice(1,-1);if(r?.style==="QUOTE_SINGLE")return oneLine(n).replaceAll("'","''")
;if(r?.style!=="PLAIN"){const t=/^ */.exec(e.slice(e.lastIndexOf("\n",s)+1,s))?.[0]??"";return r?n.replace(/\r\n|\r|\n/g,`\n${t}`):oneLine(n)}if(r.start===s&&r.end===t(s)){
const e=/^(true|false|0|-?[1-9]\d{0,14}|-?(0|[1-9]\d*)\.\d*[1-9])$/.test(n);return e?n:JSON.stringify(n)}if(/^(\w|[./])([\w./@+=-]|:(?!$))*$|^$/.test(n))return n
;throw new Unescapable("it has special characters, and the YAML value around it is not in double quotes")}}function oneLine(e){
if(Oe.test(e))throw new Unescapable("its line break would start a new line of the file");return e}function isUrl(e){return/^[a-z][a-z0-9+.-]+:\/\//i.test(e)}
function copiesOf({file:e,destination:t},{files:n}){const below=e=>{if(!isUrl(t))return`${t.replace(/[\\/]$/,"")}/${e}`;const n=new URL(t)
;n.pathname=`${n.pathname.replace(/\/$/,"")}/${e.split("/").map(encodeURIComponent).join("/")}`;return n.href};const s=n.list(e);if(!s){const s=n.get(e);return[{source:s,
destination:/[\\/]$/.test(t)?below(we.posix.basename(s.path)):t}]}const r=we.posix.normalize(e.trim().replaceAll("\\","/")).replace(/^\/?EXT-INF\b/,"").split("/")
;const i=r.filter(e=>e!==""&&e!==".").length;return s.map(e=>({source:e,destination:below(e.path.split("/").slice(i).join("/"))}))}async function contentOf({source:e,destination:t},n,{variables:s}){
const i=n.substitute?await e.bytes():undefined;if(!i?.includes("$"))return{...(0,ye.n)(e),substituted:[]};const o=e.displayPath
;const a=[formatOf(t.replace(/\?.*/,"")),formatOf(e.path)].find(e=>e!=="text")??"text";const c=/^<\?xml[^>]*encoding=["']([\w.-]+)/.exec(i.toString("latin1",0,200))?.[1];const u=a==="properties"&&!(0,
ce.isUtf8)(i)?"ISO-8859-1":"UTF-8";const d=(0,de.X0)(i)??n.encoding??c??u;const l=await(0,ue.g)(i,{file:o,encoding:d});const f=await escapeFor(a,l);const{encode:h,canHold:p}=await encoderFor(d)
;const m=new Set;const w=s.expand(l,o,(e,t)=>{m.add(e);try{const n=f(e,t);if(!p(n))throw new Unescapable(`${d} lacks one of its characters`);return n}catch(e){if(!(e instanceof Unescapable))throw e
;throw new r.dz("resource-unsafe-value",`The value of this placeholder cannot be written here: ${e.message}.`,{location:{file:o,...(0,be.t)(l,t)},
suggestion:"Change the value, or the text around the placeholder."})}});const g=h("\ufeff");const y=h(p("\ufeff")&&i.subarray(0,g.length).equals(g)?`\ufeff${w}`:w);return{size:y.length,
open:()=>ge.Readable.from([y],{objectMode:false}),substituted:[...m]}}async function fingerprintOf(e){const t=(0,K.createHash)("sha256");let n=0;for await(const s of e){t.update(s);n+=s.length}return{
sha256:t.digest("hex"),size:n}}async function encoderFor(e){if(/^utf-?8$/i.test(e))return{encode:e=>Buffer.from(e),canHold:()=>true};const{default:t}=await n.e(1748).then(n.t.bind(n,31748,23))
;const encode=n=>t.encode(n,e,{addBOM:false});return{encode:encode,canHold:n=>t.decode(encode(n),e,{stripBOM:false})===n}}var xe=n(73024);var Se=n(51455);var Te=n(41914);var Ne=n(18167)
;async function allowedPath(e,t){const[n]=t;if(n===undefined){throw new r.dz("resource-not-allowed",`"${e}" is a path on this machine, and no folder is open to resource modules.`,{
suggestion:"Name the folders that they may write to in resource-roots."})}const s=(0,we.resolve)(n,e.replaceAll("\\","/"));const i=await explained(s,()=>followLinks(s));for(const e of t){const t=(0,
we.relative)(await explained(e,()=>followLinks(e)),i);if(t!==""&&t.split(we.sep)[0]!==".."&&!(0,we.isAbsolute)(t))return i}const o=i===s?"lies":`leads by a symbolic link to "${i}",`
;throw new r.dz("resource-not-allowed",`"${s}" ${o} outside resource-roots (${t.join(", ")}).`,{suggestion:"Choose a destination under one of those folders, or add its folder to resource-roots."})}
async function followLinks(e){const t=await(0,Ne.F)((0,Se.realpath)(e));if(t!==undefined)return t;if(await(0,Ne.F)((0,Se.lstat)(e)))throw new Error(`"${e}" is a symbolic link to nothing`);return(0,
we.dirname)(e)===e?e:(0,we.join)(await followLinks((0,we.dirname)(e)),(0,we.basename)(e))}class LocalFile{name;signal;#V;constructor(e,t){this.name=e;this.signal=t;this.#V=(0,we.join)((0,
we.dirname)(e),`.ear-deploy-${(0,K.createHash)("sha256").update((0,we.basename)(e)).digest("hex").slice(0,16)}.tmp`)}open(){return this.#G(async()=>{const e=await(0,Ne.F)((0,Se.lstat)(this.name))
;if(!e)return undefined;if(!e.isFile())throw new Error(e.isDirectory()?"it is a folder; to put the file in it, end the destination with /":"it is not a regular file");await(0,
Se.access)(this.name,xe.constants.R_OK);return(0,xe.createReadStream)(this.name)})}assertWritable(){return this.#G(async()=>{const[e]=await this.#Q();await(0,Se.access)((0,
we.dirname)(e??this.name),xe.constants.W_OK)})}async write(e,t){const n=await this.#G(()=>this.#Q());if(n.length>0)await t(n);await this.#G(async()=>{await(0,Te.f)((0,we.dirname)(this.name));await(0,
Se.rm)(this.#V,{force:true});try{await this.#Y(e);await(0,Se.rename)(this.#V,this.name)}finally{await(0,Se.rm)(this.#V,{force:true})}await syncFolder((0,we.dirname)(this.name))})}remove(){
return this.#G(()=>(0,Se.rm)(this.name,{force:true}))}clearUp(e){return this.#G(async()=>{await(0,Se.rm)(this.#V,{force:true});for(const t of e.toReversed()){await(0,Se.rmdir)(t).catch(e=>{
if(!["ENOENT","ENOTEMPTY","EEXIST"].includes((0,r.$N)(e)??""))throw e})}})}async#Y(e){const t=await(0,Ne.F)((0,Se.lstat)(this.name));const n=await(0,Se.open)(this.#V,"wx",t?384:438);try{if(t){
await n.chown(t.uid,t.gid).catch(()=>n.chown(-1,t.gid).catch(()=>undefined));await n.chmod(t.mode&511)}await(0,Se.writeFile)(n,e.open(),{signal:this.signal()});await n.sync()}finally{await n.close()}}
async#Q(){const e=[];for(let t=(0,we.dirname)(this.name);t!==(0,we.dirname)(t)&&!await(0,Ne.F)((0,Se.lstat)(t));t=(0,we.dirname)(t))e.unshift(t);return e}#G(e){return explained(this.name,async()=>{
if(await followLinks(this.name)!==this.name)throw new Error("a symbolic link has appeared in its path");return e()})}}async function syncFolder(e){const t=await(0,Se.open)(e).catch(()=>undefined)
;await(t?.sync().catch(()=>undefined));await(t?.close())}async function explained(e,t){try{return await t()}catch(t){if((0,r.$N)(t)==="ABORT_ERR")throw t.cause;if(t instanceof r.sH)throw t
;throw new r.sH("resource-unwritable",`"${e}" cannot be used: ${(0,r.bD)(t)}.`,{cause:t,suggestion:"Check the path, the free space, and that the user who runs ear-deploy may read and write there."})}}
const Ae={".css":"text/css",".html":"text/html",".js":"text/javascript",".json":"application/json",".properties":"text/plain",".txt":"text/plain",".xml":"application/xml"}
;const isSuccess=({status:e})=>e>=200&&e<300;const isAbsent=({status:e})=>e===404||e===410;class WebFile{login;session;name;#Z;#ee;constructor(e,t,n){this.login=t;this.session=n;this.#Z=new URL(e)
;this.#ee=this.#Z.pathname+this.#Z.search;this.name=shownUrl(this.#Z.href)}async open(){const e={"Accept-Encoding":"identity","Cache-Control":"no-cache"};const t=await(await this.#X()).download({
path:this.#ee,headers:e});if(t.status===200)return t.body;t.body.on("error",()=>undefined).resume();if(isAbsent(t))return undefined;throw this.#_("GET",t)}async assertWritable(){
const e=await this.#te(this.#ee,"0");if(e.status===401)throw this.#_("the login",e)}async write(e,t){const n=Ae[we.posix.extname(this.#Z.pathname).toLowerCase()]??"application/octet-stream"
;const s=await this.#Q();if(s.length>0)await t(s);for(const e of s)await this.#ne({method:"MKCOL",path:e});const r=await this.#ne({method:"PUT",path:this.#ee,body:{raw:e,contentType:n}})
;if(!isSuccess(r))throw this.#_("PUT",r)}async remove(){const e=await this.#ne({method:"DELETE",path:this.#ee,repeatable:true});if(!isSuccess(e)&&!isAbsent(e))throw this.#_("DELETE",e)}
async clearUp(e){for(const t of e.toReversed()){const e=await this.#te(t,"1");const n=e.text().match(/<([\w.-]+:)?response[\s>]/g);if(e.status===207&&n?.length===1)await this.#ne({method:"DELETE",
path:t,repeatable:true})}}async#Q(){const e=[];for(let t=we.posix.dirname(this.#Z.pathname);t!==we.posix.dirname(t);t=we.posix.dirname(t)){if(!isAbsent(await this.#te(`${t}/`,"0")))break
;e.unshift(`${t}/`)}return e}#te(e,t){return this.#ne({method:"PROPFIND",path:e,headers:{Depth:t},repeatable:true})}async#ne(e){return(await this.#X()).request(e)}#X(){const{session:e}=this
;const{user:t,passWord:n=""}=this.login;const s=this.#Z.origin;return e.once(JSON.stringify(["resource",s,t,n]),async()=>{const r=e.http({url:s});if(t===undefined)return r
;const{headers:i}=await r.request({method:"PROPFIND",path:this.#ee,headers:{Depth:"0"},repeatable:true});const o=/\bDigest /i.test(String(i["www-authenticate"]))?"digest":"basic";return e.http({url:s,
auth:{scheme:o,username:t,password:n}})})}#_(e,{status:t}){
const n=t===401||t===403?"Check the module's user and passWord, and that this user may read and write there.":t>=300&&t<400?"Redirects are not followed. Give the final URL of the file.":"Check that the URL names a file, and that the server allows GET, PUT and DELETE there. Its log may say more."
;return new r.sH("resource-refused",`${this.name} refused ${e} with HTTP ${t}.`,{suggestion:n})}}const Ue=1e3;async function planCopy(e,t,n){const{session:s}=n;const i=isUrl(e.destination)?{
url:e.destination,user:t.user,passWord:t.passWord}:{path:await allowedPath(e.destination,s.settings.resourceRoots)};const o=destinationAt(i,s);const a=copy_keyOf(o);const c=await contentOf(e,t,n)
;const[u,d]=[await fingerprintOf(c.open()),await inspect(o)];if(d?.sha256===u.sha256)return{key:a};await o.assertWritable();const describe=({size:e,sha256:t})=>`${e} bytes, SHA-256 ${t.slice(0,12)}`
;const l=c.substituted.length>0?{secret:true}:{from:d&&describe(d),to:describe(u)};const f={summary:`${d?"replace":"create"} ${o.name}`,differences:[{field:"content",...l}],undo:{place:i,written:u,
before:d?.sha256},async apply(e){const t=await o.open();const n={place:i,written:u,before:t&&await s.archives.keep(t)};const a="url"in i||undefined;if(t||d||a)await e.record({...n,inFlight:a})
;await o.write(c,t=>e.record({...Object.assign(n,{folders:t}),inFlight:a}));if(!a)return;const l=await inspect(o);await e.record({...n,written:l??u});if(l?.sha256===u.sha256)return
;throw new r.sH("resource-not-stored",`${o.name} accepted the file, but gives back ${l?"other content":"none"}.`,{
suggestion:"Use a URL at which GET gives the file as it was sent, past any cache or script."})}};return{key:a,change:f}}async function reachCopy(e,t){await recordedDestination(e,t).assertWritable()}
async function foreseeCopy(e,t){const n=recordedDestination(e,t);const s=copy_keyOf(n);const r=e.before===undefined;const i=await(r?t.usedBy(s):t.usedSinceBy?.(s));if(i===undefined)return[]
;const o=`${n.name} stays as it is: the application ${i} still uses it.`;return[{message:o,harmless:r||t.purpose==="undeploy"}]}async function undoCopy(e,t){const{session:n}=t
;const s=recordedDestination(e,t);const kept=(e,n=t.purpose==="undeploy")=>[{message:`${s.name} stays as it is: ${e}.`,harmless:n}];const r=await(0,w.w)(async()=>{const t=await inspect(s)
;return t?.sha256===e.before?undefined:{live:t}},{signal:n.signal,timeoutMs:e.inFlight?Ue:0});if(r){const{live:i}=r;const o=e.inFlight&&i!==undefined&&i.size<e.written.size
;const a=i?.sha256===e.written.sha256||o||t.purge&&e.before===undefined;if(!a)return kept(`someone else has ${i?"changed":"deleted"} it since. Check it by hand`);const c=await foreseeCopy(e,t)
;if(c.length>0)return c;if(e.before===undefined){await s.remove()}else{const t=await n.archives.find(e.before);if(!t)return kept("its old content is no longer in the state store. Restore it by hand")
;await s.write((0,ye.n)(t),()=>Promise.resolve())}}await s.clearUp(e.folders??[]);return[]}function destinationAt(e,t){return"url"in e?new WebFile(e.url,e,t):new LocalFile(e.path,()=>t.signal)}
function recordedDestination({place:e},t){const n="url"in e?{...e,...freshestLogin(e,"resource","destination",t)}:e;return destinationAt(n,t.session)}async function inspect(e){const t=await e.open()
;return t&&fingerprintOf(t)}function copy_keyOf({name:e}){return JSON.stringify(["resource",e])}const Ee={element:"resource",keyword:"RESOURCE",
description:"Copies a file, or the files of a folder, to a path or a web server.",fields:[{name:"file",type:"path",required:true,positional:true,description:"The file or folder to copy."},{
name:"destination",required:true,positional:true,description:"A path under resource-roots, or a WebDAV or HTTP PUT URL."},{name:"substitute",type:"boolean",
description:"Fills in ${NAME} in the file, escaped for the file's type."},{name:"encoding",description:"For substitute, the file's encoding, if it is neither UTF-8 nor UTF-16."},...Z],
async check(e,t){const{fields:n}=e;const{file:s,destination:i}=n;if(i!==undefined&&isUrl(i))checkUrl("destination",i,n,t);const o=i!==undefined&&(!isUrl(i)||URL.canParse(i))
;const a=s===undefined?[]:copiesOf({file:s,destination:o?i:"/"},t);if(o)checkRivals(e,a,t);for(const e of t.isUnknown("encoding")?[]:a){await contentOf(e,n,t).catch(e=>{if(!(e instanceof r.dz))throw e
;t.report((0,r.T4)(e))})}},target:({destination:e=""})=>isUrl(e)?shownUrl(e):e,async sharedAs({fields:e},t){const n=[];for(const s of copiesOf(e,t))n.push(...(await contentOf(s,e,t)).substituted)
;const s=isUrl(e.destination)?[]:t.session.settings.resourceRoots;return(0,K.createHash)("sha256").update(JSON.stringify([e.file,e.destination,s,n])).digest("hex")},async plan({fields:e},t){const n=[]
;const s=[];for(const r of copiesOf(e,t)){const{key:i,change:o}=await planCopy(r,e,t);s.push(i);if(o)n.push(o)}return{changes:n,uses:s}},reach:reachCopy,foresee:foreseeCopy,undo:undoCopy}
;function checkRivals({type:e},t,n){const normal=e=>we.posix.normalize(e.replaceAll("\\","/"));const s=new Map(t.map(({destination:e})=>[normal(e),e]));for(const t of n.earlier){
const{file:r,destination:i}=t.type===e?t.fields:{};if(r===undefined||i===undefined||isUrl(i)&&!URL.canParse(i))continue;const o=copiesOf({file:r,destination:i},n).find(e=>s.has(normal(e.destination)))
;if(!o)continue;n.report({severity:"error",code:"duplicate-resource",field:"destination",message:`${t.id} already writes "${shownUrl(o.destination)}".`,
suggestion:"Remove one of the two modules, or give it another destination."});return}}var Me=n(9945);var Re=n(19153);const Le={element:"sql",keyword:"SQL",
description:"SQL scripts, each run once on a PostgreSQL, MySQL, MariaDB or Oracle database.",fields:Me.PT,target(e,t){const n=e.dbUrl??(0,Me.b6)((0,Me.Tm)(e,t),"dbUrl")
;return[e.sqlStatement,n===undefined?e.jndiName:(0,F.cT)(n)].filter(Boolean).join(" on ")},check:async(e,t)=>(await Promise.all([n.e(9269),n.e(3806),n.e(5833)]).then(n.bind(n,15833))).checkSql(e,t),
sharedAs:async(e,t)=>(await Promise.all([n.e(9269),n.e(3806),n.e(2625),n.e(5833),n.e(3821)]).then(n.bind(n,83821))).shareOf(e,t),async preload({fields:e},t){const s=e.dbUrl??(0,Me.b6)((0,
Me.Tm)(e,t),"dbUrl");const[{dialectOf:r}]=await Promise.all([n.e(9269).then(n.bind(n,79269)),Promise.all([n.e(9269),n.e(3806),n.e(2625),n.e(5833),n.e(3821)]).then(n.bind(n,83821))])
;if(s!==undefined)await r(s).load()},plan:async(e,t)=>(await Promise.all([n.e(9269),n.e(3806),n.e(2625),n.e(5833),n.e(3821)]).then(n.bind(n,83821))).planSql(e,t),verify:async(e,t)=>(await(0,
Re.c)(e,t)).run?.(),snapshot:async(e,t)=>(await Promise.all([n.e(9269),n.e(3806),n.e(2625),n.e(1677)]).then(n.bind(n,91677))).snapshotSql(e,t),
reach:async(e,t)=>(await Promise.all([n.e(9269),n.e(3806),n.e(2625),n.e(3041)]).then(n.bind(n,63041))).reachSql(e,t),
foresee:async(e,t,s)=>(await Promise.all([n.e(9269),n.e(3806),n.e(2625),n.e(3041)]).then(n.bind(n,63041))).foreseeSql(e,t,s),
undo:async(e,t)=>(await Promise.all([n.e(9269),n.e(3806),n.e(2625),n.e(3041)]).then(n.bind(n,63041))).undoSql(e,t),
expire:async(e,t)=>(await Promise.all([n.e(9269),n.e(3806),n.e(2625),n.e(3041)]).then(n.bind(n,63041))).expireSql(e,t)};const je=[B,Le,J,G,N,me,Ee,ae,Y]},11264:function(e,t,n){"use strict";n.d(t,{
e:function(){return isSecretName}});const s=/pass(word|wd|phrase)|(pass|pwd|rootpw|key|hash)$|pwdhistory|secret(?!ary)|credential|token|keytab|pkcs12/i;function isSecretName(e){return s.test(e)}},
82781:function(e,t,n){"use strict";n.d(t,{d:function(){return serverAt}});const s=["keepsPassword","war"];async function serverAt(e,t){const n=await t.server(e);return"applications"in n?byKind(n):n}
function byKind(e){return{vendor:"",kinds:{application:adapterOf(e.applications),datasource:adapterOf(e.datasources),connectionFactory:adapterOf(e.connectionFactories),
destination:adapterOf(e.destinations),property:adapterOf(e.properties)},deploysWars:true,drivers:e.drivers,databaseLogin:t=>e.databaseLogin(t),assertRunning:t=>e.assertRunning(t),settle:()=>e.settle()
}}function adapterOf(e){if(e===undefined)return undefined;const plain=e=>Object.fromEntries(Object.entries(e).filter(([e])=>!s.includes(e)));return{inspect:t=>e.inspect(plain(t)),
assess:({spec:t,live:n,content:s,previous:r})=>e.assess(plain(t),n,s,r&&plain(r)),preserve:async(t,n,s)=>await(e.preserve?.(plain(t),n,s&&plain(s)))??n,create:(t,n)=>e.create(plain(t),n),
update:(t,n,s)=>e.update(plain(t),n,s),restore:(t,n)=>e.restore(plain(t),n),remove:(t,n)=>e.remove(plain(t),n)}}},49606:function(e,t,n){"use strict";n.d(t,{EW:function(){return checkSettings},
RV:function(){return settingsIn},VY:function(){return secretsIn},_F:function(){return checkVendors},hM:function(){return u},uK:function(){return tuningDifferences},xF:function(){return tuningFor}})
;var s=n(87405);var r=n(5807);var i=n(87700);var o=n(89281);var a=n(11264)
;const c=new Map([["wildfly","wildfly"],["jboss","wildfly"],["liberty","liberty"],["websphere","liberty"],["payara","payara"],["glassfish","payara"],["weblogic","weblogic"],["was","was"]])
;const u="connection.";const d=60;function settingsIn(e){return Object.entries(e).filter(([e])=>e.startsWith(s.EN)).map(([e,t])=>[e.slice(s.EN.length),t])}function tuningFor({vendor:e},t){
const n=settingsIn(t);const s=n.flatMap(([t,n])=>{const s=prefixOf(t);return(c.get(s)??s)===e?[[t.slice(s.length+1),n]]:[]});const r=s.filter(([e])=>!e.startsWith(u))
;const i=[...n,...s].filter(([e])=>e.startsWith(u)).map(([e,t])=>[e.slice(u.length),t]);return{...r.length>0&&{settings:Object.fromEntries(r)},...i.length>0&&{
connectionProperties:Object.fromEntries(i)}}}function checkVendors({vendor:e},t,{log:n}){const s=[...c.keys(),prefixOf(u),e].filter(Boolean)
;for(const[e]of settingsIn(t).filter(([e])=>!s.includes(prefixOf(e)))){const t=(0,o.a)(prefixOf(e),s);const r=`The setting ${e} starts with no vendor that is known here.`
;if(t)throw new i.dz("unknown-setting",r,{suggestion:t});n.warn("setting-passed-over",`${r} It is passed over.`)}}async function checkSettings(e,t,n){const{settings:s,connectionProperties:r}=t
;if(!s&&!r)return;if(r&&!(n.settingNames&&"dbUrl"in t)){throw new i.dz("unknown-setting",`Here a ${e} takes no connection properties.`,{
suggestion:"Remove the settings that start with connection, or put their values into a dbUrl."})}const a=await(n.settingNames?.(t))??[];const c=Object.keys(s??{}).find(e=>!a.includes(e))
;if(c===undefined)return;const u=a.length>0?`It has ${a.slice(0,d).join(", ")}.`:"Remove it.";throw new i.dz("unknown-setting",`On this server, a ${e} has no setting "${c}".`,{suggestion:(0,
o.a)(c,a)??u})}function tuningDifferences(e,t){const n=valuesOf(t);return(0,r.F)(e&&valuesOf(e),n,Object.keys(n).filter(a.e))}function secretsIn(e){
return Object.entries(valuesOf(e)).flatMap(([e,t])=>(0,a.e)(e)?[t]:[])}function valuesOf({settings:e={},connectionProperties:t={}}){const named=(e,t)=>Object.entries(t).map(([t,n])=>[e+t,n])
;return Object.fromEntries([...named(s.EN,e),...named(u,t)])}function prefixOf(e){return e.slice(0,e.indexOf("."))}},9945:function(e,t,n){"use strict";n.d(t,{PT:function(){return r},Tm:function(){
return datasourceFor},b6:function(){return textOf}});var s=n(63790);const r=[{name:"targetUrl",type:"serverUrl",positional:true,
description:"The server that has the datasource. May be left to the option url, and is not needed with dbUrl."},{name:"jndiName",positional:true,
description:"The datasource whose database the scripts run on."},{name:"sqlStatement",type:"path",required:true,positional:true,
description:"A script, or a folder whose .sql files run in natural order."},{name:"undo",type:"path",description:"The script that undoes it, or a folder of those. By default x.undo.sql beside x.sql."
},{name:"dbUrl",holdsCommas:true,description:"A JDBC URL, in place of the datasource's."},{name:"user",description:"The database user, in place of the datasource's."},{name:"passWord",type:"password",
description:"The database user's password."},{name:"encoding",description:"The encoding of scripts that are neither UTF-8 nor UTF-16."},{name:"transaction",type:"boolean",
description:"true insists on one transaction for each script, and false commits statement by statement."},{name:"repeatable",type:"boolean",description:"Runs a script again whenever it has changed."
},{name:"substitute",type:"boolean",description:"Fills in ${NAME} in the scripts from vars and secrets."},{name:"keepData",type:"boolean",
description:"false keeps no old rows or values for a rollback, for scripts whose purpose is to erase them."},{name:"history",choices:["flyway"],
description:"flyway: the folder has Flyway's names, and Flyway's table says what has run and is kept up to date."},{name:"historyTable",
description:"Flyway's table, with or without a schema, if it is not flyway_schema_history in the current one."}];function datasourceFor({jndiName:e,targetUrl:t},n){if(e===undefined)return undefined
;const r=n.filter(({type:t,fields:n})=>t==="datasource"&&(0,s.$)(String(n.jndiName))===(0,s.$)(e));return r.findLast(({fields:e})=>e.targetUrl===t)??r.at(-1)}function textOf(e,t){
return e?.fields[t]?.toString()}},52565:function(e,t,n){"use strict";n.d(t,{BG:function(){return badUrl},Dq:function(){return unsupportedParameter},H$:function(){return Parameters},M0:function(){
return formatAddress},Mh:function(){return addressesIn},US:function(){return decodePart},cT:function(){return withoutSecrets},zJ:function(){return databaseOf}});var s=n(87700);function databaseOf(e){
const t=/^jdbc:([^:]+):/i.exec(e)?.[1]?.toLowerCase();if(t==="mariadb")return"mysql";return["postgresql","mysql","oracle"].find(e=>e===t)}function withoutSecrets(e){
return e.replace(/^(jdbc:oracle:\w+:).*@/is,"$1@").replace(/\/\/[^/?]*@/,"//").replace(/[?;].*/s,"").replace(/(password=)[^,)]*/gi,"$1***")}function badUrl(e,t){
return new s.dz("bad-jdbc-url",`The JDBC URL ${e}.`,{suggestion:`Write it like ${t}.`})}function unsupportedParameter(e){
return new s.dz("unsupported-jdbc-parameter",`The JDBC URL's ${e} cannot be honoured.`,{suggestion:"Give the sql module a dbUrl of its own without it."})}function addressesIn(e,t,n){
return e.split(",").map(e=>{const s=/^(?:\[([\w:.%]+)\]|([^\s:@/()[\]]*))(?::(\d{1,5}))?$/.exec(e.trim());const r=Number(s?.[3]??t);if(!s||r>65535)throw badUrl("has a malformed host or port",n)
;return{host:s[1]??(s[2]||"localhost"),port:r}})}function formatAddress({host:e,port:t}){return`${e.includes(":")?`[${e}]`:e}:${t}`}function decodePart(e,t){try{
return decodeURIComponent(e.replaceAll("+"," "))}catch{throw badUrl("has a % that starts no escape (a literal % is %25)",t)}}class Parameters{example;#se=new Map;constructor(e,t,n=e=>decodePart(e,t)){
this.example=t;for(const t of e.split("&").filter(Boolean)){const[e="",...s]=t.split("=");this.#se.set(e,n(s.join("=")))}}take(e){const t=this.#se.get(e);this.#se.delete(e);return t}takeAll(e,t){
const n=[...this.#se].filter(([t])=>e.test(t));for(const[e,s]of n){if(!t.test(s))throw badUrl(`has a malformed ${e}`,this.example);this.#se.delete(e)}return Object.fromEntries(n)}choice(e,t){
const n=this.take(e)?.toLowerCase();const s=t.find(e=>e.toLowerCase()===n);if(n===undefined||s!==undefined)return s;throw badUrl(`has a ${e} that is none of ${t.join(", ")}`,this.example)}flag(e){
if(this.#se.get(e)==="")this.#se.set(e,"true");const t=this.choice(e,["true","false","yes","no","1","0"]);return t===undefined?undefined:["true","yes","1"].includes(t)}count(e){const t=this.take(e)
;if(t===undefined)return undefined;if(!/^\d{1,9}$/.test(t))throw badUrl(`has a ${e} that is not a whole number`,this.example);return Number(t)}rest({essential:e,tuning:t}){const n=[...this.#se.keys()]
;const s=n.find(t=>e.test(t));if(s!==undefined)throw unsupportedParameter(s);return n.filter(e=>!t.test(e))}}},19153:function(e,t,n){"use strict";n.d(t,{c:function(){return laterCheckOf}})
;function laterCheckOf({id:e},t){return t.once(`sql check ${e}`,()=>Promise.resolve({}))}},83984:function(e,t,n){"use strict";n.d(t,{q:function(){return deploymentToTakeOver}});var s=n(29399)
;var r=n(66911);var i=n(87700);var o=n(2985);const a=/\d\.\d|SNAPSHOT/i;async function deploymentToTakeOver(e,t,n){const{appName:r,replaces:i,isDeployed:o}=n;if(!e.deployments){
if(i===undefined||o)return undefined;throw unclear(`This provider cannot take over ${i}.`,"Undeploy it, and leave replaces out.")}const a=(await e.deployments(r)).flatMap(e=>{if(e.owner!==r)return e
;return o?[]:{...e,owner:undefined}});const c=await(0,s._k)(t,e.vendor,r);const u=collisionWith(c,await t.declaredName());const d=a.filter(e=>e.enabled&&u(e)!==undefined);let l
;if(!o&&i!==undefined)l=named(i,a);else if(!o)l=evident({appName:r,roots:c,isWar:t.isWar},d,a);const f=d.find(e=>e!==l);if(f===undefined)return l?.name;const h=o?"its own earlier deployment":l?.name
;throw unclear(`${r} would collide with ${f.name}, which ${u(f)}.`,h?`The release replaces ${h}, and cannot replace a second one. Undeploy ${f.name}, or change what they share.`:`To take it over, set replaces to ${f.name} in the application module.`)
}function collisionWith(e,t){return n=>{const s=n.contextRoots.find(t=>e.includes(t));if(s!==undefined)return`has the context root ${s}`;const r=t!==undefined&&n.applicationName===t
;return r?`has the application-name ${t}`:undefined}}function named(e,t){const n=t.filter(t=>namesOf(t).some(t=>(0,o.k)(t,e)));const s=n.filter(e=>e.enabled);if(s.length<=1)return s[0]
;throw unclear(`replaces matches ${listOf(s)}.`,"Narrow replaces to one of them.")}function evident({appName:e,roots:t,isWar:n},s,i){const versionNamesOf=t=>namesOf(t).filter(t=>(0,
r.QE)(t).toLowerCase()===e.toLowerCase());const o=n?/\.ear$/i:/\.war$/i;const c=i.filter(e=>e.enabled&&e.owner===undefined&&versionNamesOf(e).some(e=>!o.test(e)));const[u,...d]=s.length>0?s:c
;if(u===undefined)return undefined;const wayOut=e=>`To take it over, set replaces to ${e} in the application module.`+(s.length>0?"":" To deploy beside it, set replaces to none.");if(d.length>0){
throw unclear(`${e} could take the place of ${listOf([u,...d])}.`,wayOut("one of them"))}const l=u.contextRoots.filter(e=>!t.includes(e));const f=u.name===e||u.archive===`${e}.${n?"war":"ear"}`
;const h=f&&l.length<=(n?1:0);const p=versionNamesOf(u);const m=s.length>0||h||p.some(e=>a.test(e));let w
;if(u.owner!==undefined)w=`belongs to the application ${u.owner}`;else if(!m)w="may be another application";else if(p.length===0&&l.length>0)w=`also serves ${l.join(", ")}`;if(w===undefined)return u
;throw unclear(`${e} could take the place of ${u.name}, but that ${w}.`,wayOut(u.name))}function namesOf({name:e,archive:t}){return t===undefined?[e]:[e,t]}function unclear(e,t){
return new i.dz("unclear-replacement",e,{suggestion:t})}function listOf(e){return e.map(({name:e})=>e).join(" and ")}},60836:function(e,t,n){"use strict";n.d(t,{Cg:function(){return loadProvider},
pb:function(){return moduleKindsFor},NT:function(){return providerChoice}});var s=n(69620);var r=n(87700);var i=n(89281);var o=n(73024);var a=n(76760);var c=n(73136);function isModulePath(e){
return/[\\/]|\.[cm]?js$/.test(e)}function faultOfKind(e,t){const{element:n,keyword:s}=e;if(typeof n!=="string"||typeof s!=="string"||!Array.isArray(e.fields)){
return"each of its moduleKinds needs an element, a keyword and a list of fields"}const r=["target","plan","undo"].find(t=>typeof e[t]!=="function")
;if(r)return`its module kind "${n}" has no ${r} function`;const i=t.some(e=>e.element?.toLowerCase()===n.toLowerCase()||e.keyword?.toLowerCase()===s.toLowerCase())
;return i?`the element or keyword of its module kind "${n}" is taken`:undefined}function faultOf(e){if(typeof e?.name!=="string"||typeof e.connect!=="function"){
return"its default export needs a name and a connect function"}const t=e.moduleKinds??[];if(!(t instanceof Array))return"its moduleKinds is not an array"
;return t.map((e,n)=>faultOfKind(e,[...s.j,...t.slice(0,n)])).find(e=>e!==undefined)}async function loadCustomProvider(e){
const refusal=(t,n)=>new r.dz("bad-provider",`The provider "${e}" cannot be used: ${t}.`,{suggestion:n});const t=(0,a.resolve)(e);if(!(0,o.existsSync)(t)){
throw refusal(`there is no file ${t}`,"Check the path, and that the repository is checked out.")}let n;try{n=await(import((0,c.pathToFileURL)(t).href))}catch(t){throw refusal((0,
r.bD)(t),`Run "node ${e}" to see where it fails.`)}const s=faultOf(n.default);if(s)throw refusal(s,"See docs/providers/custom.md.");return n.default}const u=[{names:["wildfly","jboss"],
load:()=>n.e(6757).then(n.bind(n,66757))},{names:["weblogic"],load:()=>Promise.all([n.e(8012),n.e(2710)]).then(n.bind(n,52710))},{names:["liberty","websphere"],load:()=>n.e(5564).then(n.bind(n,65564))
},{names:["payara","glassfish"],load:()=>n.e(1622).then(n.bind(n,31622))},{names:["was"],load:()=>n.e(7334).then(n.bind(n,67334))}];const d=u.flatMap(({names:e})=>e)
;const l=`Set provider to one of ${d.join(", ")}, or to a path such as ./provider.mjs.`;function vendorNamed(e){const t=u.find(({names:t})=>t.includes(e.toLowerCase()));if(t)return t
;throw new r.dz("unknown-provider",`Unknown provider "${e}".`,{suggestion:[(0,i.a)(e,d),l].filter(Boolean).join(" ")})}async function loadProvider(e){if(e===undefined){
throw new r.dz("missing-provider","An application server is needed, and no provider is set.",{suggestion:l})}const t=isModulePath(e)?await loadCustomProvider(e):(await vendorNamed(e).load()).default
;return t}async function moduleKindsFor(e){if(e===undefined)return s.j;if(!isModulePath(e)){vendorNamed(e);return s.j}return[...s.j,...(await loadCustomProvider(e)).moduleKinds??[]]}
function providerChoice(e,t={}){const n=t.provider!==undefined&&!isModulePath(t.provider);return{provider:n?t.provider:e.provider??t.provider,providerOptions:{...t.providerOptions,
...Object.fromEntries(e["provider-options"])}}}},2886:function(e,t,n){"use strict";n.d(t,{F:function(){return fleetOutcome},r:function(){return mergeDiagnostics}});var s=n(65060);var r=n(64792)
;const i=["rollback-failed","failed","kept","rolled-back","applied","planned","unchanged","valid","skipped"];function sumUp(e){const t=(0,
s.$)(e,({status:e})=>e).sort(([e],[t])=>i.indexOf(e.status)-i.indexOf(t.status));const[{id:n,type:o,target:a,status:c}]=t[0]??e;const u=[...new Map(e.map(e=>[e.target,e.keptBytes??0])).values()]
;return{id:n,type:o,target:e.every(e=>e.target===a)?a:(0,r.hS)(e.length,"target"),status:c,message:t.map(e=>`${e[0].status} on ${e.length}`).join(", "),
durationMs:Math.max(...e.map(({durationMs:e})=>e)),keptBytes:u.reduce((e,t)=>e+t)||undefined}}function commonTo(e,t){const n=new Set(e.flatMap(e=>e[t]??[]));return n.size===1?[...n][0]:undefined}
function fleetOutcome(e,t){return{status:e,version:commonTo(t,"version"),previousVersion:commonTo(t,"previousVersion"),failedModule:t.find(({failedModule:e})=>e!==undefined)?.failedModule,modules:(0,
s.$)(t.flatMap(({modules:e})=>e),({id:e})=>e).map(sumUp),targets:t}}function mergeDiagnostics(e){const t=e.flatMap(({name:e,diagnostics:t})=>t.map(t=>({name:e,diagnostic:t})));return(0,
s.$)(t,({diagnostic:e})=>JSON.stringify(e)).map(e=>{const t=[...new Set(e.flatMap(({name:e})=>e??[]))];return t.length>0?{...e[0].diagnostic,targets:t}:e[0].diagnostic})}},63690:function(e,t,n){
"use strict";n.d(t,{F:function(){return s},d:function(){return tidyDiagnostics}});const s=1e3;function tidyDiagnostics(e,t,n){const r=new Map;const i=new Map([[undefined,0],[t,1]]);for(const t of e){
const{code:e,file:s,line:o,column:a,message:c}=t;const u=JSON.stringify([e,s,o,a,c]);if(!r.has(u))r.set(u,n?{...t,severity:"error"}:t);if(!i.has(s))i.set(s,i.size)}
const o=[...r.values()].sort((e,t)=>Number(t.severity==="error")-Number(e.severity==="error"))
;const a=o.slice(0,s).sort((e,t)=>i.get(e.file)-i.get(t.file)||(e.line??0)-(t.line??0)||(e.column??0)-(t.column??0));if(o.length>a.length){a.push({severity:"warning",code:"too-many-problems",
message:`Only ${s} of the problems are shown.`,suggestion:"Mend these, and run again."})}return a}},62681:function(e,t,n){"use strict";n.d(t,{MK:function(){return warningAt},Os:function(){
return errorAt},Pf:function(){return fieldsOf},UX:function(){return idsOf},hD:function(){return quote},wx:function(){return fieldNamed}});var s=n(87405);function fieldNamed(e,t){
const n=t.toLowerCase();return e.fields.find(e=>e.name===t)??e.fields.find(e=>e.name.toLowerCase()===n)??(e.fields.includes(s.yy)?(0,s.HD)(t):undefined)}function fieldsOf({kind:e,fields:t},n=[]){
const r=e.fields.includes(s.yy)?new Set([...t.keys(),...n]):[];return[...e.fields,...[...r].flatMap(e=>(0,s.HD)(e)??[])]}function idsOf(e){const t=new Map;return e.map(({kind:e,id:n})=>{
const s=(t.get(e)??0)+1;t.set(e,s);return n?.text??`${e.element}-${s}`})}function errorAt(e,t,n,s){return{severity:"error",code:t,...e,message:n,suggestion:s}}function warningAt(...e){return{
...errorAt(...e),severity:"warning"}}function quote(e){return e.length>200?`a value of ${e.length} characters`:`"${e}"`}},34210:function(e,t,n){"use strict";n.d(t,{i:function(){return typedValue}})
;var s=n(87700);var r=n(89281);var i=n(62681);function typedValue(e,t){const refuse=(n,r=`Write ${n}.`)=>new s.dz("bad-value",`${e.name} is ${(0,i.hD)(t)}, and must be ${n}.`,{suggestion:r})
;const n=t.trim().toLowerCase();if(e.choices){const t=e.choices.find(e=>e.toLowerCase()===n);if(t===undefined)throw refuse(`one of ${e.choices.join(", ")}`,(0,r.a)(n,e.choices));return t}
if(e.type==="boolean"){if(n!=="true"&&n!=="false")throw refuse("true or false");return n==="true"}if(e.type==="integer"){const{min:t=-Infinity,max:s=Infinity}=e
;const r=/^[-+]?\d+$/.test(n)?Number(n):NaN;if(!Number.isSafeInteger(r)||r<t||r>s)throw refuse(`a whole number${rangeOf(e)}`);return r}return t}function rangeOf({min:e,max:t}){
if(e===undefined)return t===undefined?"":` up to ${t}`;return t===undefined?` of ${e} or more`:` from ${e} to ${t}`}},91525:function(e,t,n){"use strict";n.d(t,{XL:function(){return O},D_:function(){
return createRule},TG:function(){return loadRule},u0:function(){return readDocument}});var s=n(58709);var r=n(66911);var i=n(44834);var o=n(39239);var a=n(87700);var c=n(62681);var u=n(34210)
;var d=n(6548);var l=n(87405);var f=n(61799);const h=Symbol("unknown");function bindModule(e,t,n){const s={};const r=new Set
;const i=[...n.overrides.keys()].filter(e=>e.startsWith(`${t}.`)).map(e=>e.slice(t.length+1));for(const o of(0,c.Pf)(e,i)){const{text:i,location:c=e.location}=e.fields.get(o.name)??{}
;const u=n.overrides.get(`${t}.${o.name}`);const report=e=>n.report({...c,...e,module:t});if(i!==undefined)warnOfPlainText(t,o,i,n.bindings,report);let d;try{
const e=o.type==="serverUrl"&&u===undefined?n.bindings.url:undefined;d=e??bind_module_valueOf(o,u??i,n)}catch(e){if(!(e instanceof a.sH))throw e;const n=(0,a.T4)(e)
;if(u!==undefined)n.message=`From set ${t}.${o.name}: ${n.message}`;report(n);d=h}const l=o.type==="serverUrl"&&n.bindings.offline;if(d===undefined&&(l||e.faulty.has(o.name)))d=h
;if(d===undefined&&o.required){report(missing(t,o,(u??i)!==undefined));d=h}if(d===h)r.add(o.name);else if(d!==undefined)s[o.name]=d}return{written:e,module:{id:t,type:e.kind.element,fields:s,
location:e.location},unknown:r}}function bind_module_valueOf(e,t,{bindings:n,files:s}){if(t===undefined)return undefined;if(e===l.yy&&t!=="")throw(0,l.BB)();const{text:r,unset:i}=(0,f.pj)(t,n.values,{
locate:()=>undefined});if(i.size>0){if(n.offline)return h;throw(0,f.f)([...i.keys()],n.values,undefined)}if(e.type==="password")return passwordOf(t,r,n);for(const t of(0,d.gW)(e,r))n.mask(t)
;if(r==="")return undefined;if(e.type==="path"&&s&&s.list(r)===undefined)s.get(r);return(0,u.i)(e,r)}function passwordOf(e,t,n){let s=t;if((0,d.rQ)(t)){if(n.offline&&n.cipher===undefined)return h
;s=(0,d.O2)(t,n.cipher)}else if((0,d.dy)(e)){throw new a.dz("bad-value","The enc: value is cut short or was altered.",{
suggestion:"Generate it again. Give a password that really starts with enc: through ${NAME}."})}if(s!=="")n.mask(s);return s}function warnOfPlainText(e,t,n,s,r){const i=(0,d.gW)(t,n).flatMap(d.FG)
;if(i.length===0)return;for(const e of i)s.mask(e);const o=`${t.name} holds a password in plain text, which anyone with the EAR can read.`;const a=`Write \${${(0,
d.$J)(e,t)}} in its place, and give the value in secrets.`;r((0,c.MK)(undefined,"plain-text-password",o,a))}function missing(e,{name:t,type:n},s){
const r=n==="serverUrl"?"the option url":`set ${e}.${t}=\u2026`;const i=`Give ${t} a value in the module, or use ${r}.`;return(0,
c.Os)(undefined,"missing-element",`${t} is required, and is ${s?"empty":"missing"}.`,i)}var p=n(63690);var m=n(89281);const w="[A-Za-z_][A-Za-z0-9_\\-]{0,99}";const g=new RegExp(`^${w}$`)
;function checkIds(e){const t=[];const n=new Map;for(const[s,r]of(0,c.UX)(e).entries()){const i=e[s];const{location:o}=i.id??i;const a=n.get(r.toLowerCase());if(i.id&&!g.test(r)){
const e="Start with a letter, and use up to 100 letters, digits, hyphens and underscores.";t.push((0,c.Os)(o,"bad-id",`${(0,c.hD)(r)} cannot be an id.`,e))}else if(a){
const e=`The id "${r}" is taken by the module of line ${a.location.line}.`;t.push({...(0,c.Os)(o,"duplicate-id",e,"Give one of them another id."),module:r})}else{n.set(r.toLowerCase(),i)}}return t}
function resolveOverrides(e,t,n){const s=(0,c.UX)(t);const r=new Map(s.map((e,t)=>[e.toLowerCase(),t]));const i=new Map;for(const[o,a]of e){const refuse=(e,t)=>n((0,
c.Os)(undefined,"unknown-override",`set ${o}: ${e}.`,t));const[,e=o,u]=/^([^.]*)\.(.*)$/.exec(o)??[];const d=r.get(e.toLowerCase())??-1;const f=t[d]?.kind;const h=f&&(0,c.wx)(f,u??"")
;if(u===undefined){refuse("this is not of the form id.field","Write a line such as datasource-1.dbUrl=\u2026.")}else if(f===undefined){refuse(`the rule has no module "${e}"`,(0,
m.a)(e,s)??`Its ids are ${s.slice(0,20).join(", ")}.`)}else if(h===undefined){const e=f.fields.map(e=>e.name);refuse(`${f.element} has no field "${u}"`,(0,l.vu)(f,u)??(0,
m.a)(u,e)??`Its fields are ${e.join(", ")}.`)}else{i.set(`${s[d]}.${h.name}`,a)}}return i}const y=8;class KindChecks{files;#re=new Map;#ie=0;constructor(e){this.files=e}async run(e,t){
const n=this.#ie++>0;const s=e.bound.map(({module:e})=>e);const r=new Map(s.map(({id:e},t)=>[e,t]));const i=[];for(const[o,{written:a,module:c}]of e.bound.entries()){
if(a.kind.check===undefined)continue;const u=a.kind.fields.some(({type:e,name:t})=>e==="path"&&t in c.fields);i.push(n&&u?await this.#oe(e,o,r):await this.#ae(e,o,{modules:s,indexes:r,variables:t,
observe:(t,n)=>n(e)}))}return i.flat()}async#oe(e,t,n){const s=this.#re.get(t)??[];const r=s.find(({answers:t})=>[...t.values()].every(t=>t.ask(e)===t.answer));if(r)return r.diagnostics
;const i=new Map;const observe=(t,n)=>{const s=n(e);i.set(t,{ask:n,answer:s});return s};const o={get:e=>observe(`\${${e}}`,({bindings:t})=>t.values.get(e)),keys:()=>e.bindings.values.keys()}
;const a=observe("offline",({bindings:e})=>e.offline);const c=(0,f.Cl)(o,a);const u=e.bound.map(({module:e},t)=>observed(e,t,observe));const d=await this.#ae(e,t,{modules:u,indexes:n,variables:c,
observe:observe});this.#re.set(t,[{answers:i,diagnostics:d},...s].slice(0,y));return d}async#ae(e,t,n){const{modules:s,indexes:r,variables:i,observe:o}=n;const{written:c}=e.bound[t];const u=s[t]
;const d=[];let l;const f={files:this.files,variables:i,modules:s,get earlier(){return l??=s.slice(0,t)},isUnknown(e,n=u){const s=n===u?t:r.get(n.id)??-1
;return o(`${s}.${e}?`,({bound:t})=>t[s]?.unknown.has(e)??false)},report({field:e,...t}){const{location:n}=c.fields.get(e??"")??c;d.push({...t,...t.file===undefined&&n,module:u.id})}};try{
await(c.kind.check?.(u,f))}catch(e){f.report((0,a.T4)(e,"check-failed"))}return d}}function observed(e,t,n){const read=e=>n(`${t}.${String(e)}`,({bound:n})=>Reflect.get(n[t].module.fields,e))
;const s=new Proxy(e.fields,{get:(e,t)=>read(t),has:(e,t)=>read(t)!==undefined,ownKeys(e){n(`${t}.*`,({bound:e})=>Object.keys(e[t].module.fields).join());return Reflect.ownKeys(e)}});return{...e,
fields:s}}var b=n(63790);const v=/^java:(comp|module|app|global)\/|\$\{/;const $=500;function checkNeeds(e,t){const n=t?.lookups??[];const s=e.flatMap(provisionsOf)
;const r=new Map(s.toReversed().map(e=>[e.name,e]));const provisionFor=({name:e})=>r.get((0,b.$)(e));const i=(t?.content.defined??[]).flatMap(e=>{const t=provisionFor(e);if(t===undefined)return[]
;const n=`The application defines ${(0,c.hD)(e.name)} itself, and so does ${t.id}.`;const s="Remove one of the two: a server that reads this file refuses the second.";return(0,
c.MK)(e.location,"jndi-name-defined-twice",n,s)});if(e.length>0&&!r.has(undefined)){const e=n.filter(e=>!provisionFor(e)&&!v.test(e.name));const t=s.slice(0,$).map(({name:e=""})=>e)
;for(const{name:n,location:s}of e.slice(0,p.F)){const e=(0,m.a)((0,b.$)(n),t)??"Add a datasource, jms or mail module for it, unless every server already has it."
;const r=`The application asks for ${(0,c.hD)(n)}, which no module of the rule provides.`;i.push((0,c.MK)(s,"jndi-name-not-provided",r,e))}}
const o=e.findIndex(({written:e})=>e.kind.release!==undefined);const a=e[o]?.module;if(a===undefined)return i;const u=new Map(n.map(e=>[provisionFor(e),e]))
;const d=s.filter(e=>e.index>o&&r.get(e.name)===e);for(const e of d){const t=u.get(e);const n=`Move ${a.id} below ${e.id}.`
;const s=t?`The application starts before ${e.id} provides "${t.name}", which ${t.location.file} asks for.`:`The application starts before ${e.id}, and will fail if it needs that resource.`
;const r=(t?c.Os:c.MK)(a.location,"application-before-resource",s,n);i.push({...r,module:a.id})}return i}function provisionsOf({written:e,module:t,unknown:n},s){if(t.type==="sql")return[]
;return e.kind.fields.filter(({name:e})=>/jndiName$/i.test(e)&&(n.has(e)||e in t.fields)).map(({name:e})=>({name:n.has(e)?undefined:(0,b.$)(String(t.fields[e])),index:s,id:t.id}))}var k=n(97039)
;const O="rule.xml";async function loadRule(e,t){const n=e.files.find(O);if(n===undefined)throw missingRule(e);const s=await readDocument(n,e=>(0,k.O)(e,n.displayPath,t));return createRule({
document:s,file:n.displayPath,files:e.files,ear:e})}async function readDocument(e,t){try{(0,i.kb)(i.b1.document,e.size,e.displayPath);return await t(await e.bytes())}catch(e){
if(!(e instanceof a.dz))throw e;return{modules:[],diagnostics:[(0,a.T4)(e)]}}}function createRule({document:e,file:t,files:n,ear:r}){const i=(0,c.UX)(e.modules)
;const o=[...e.diagnostics,...checkIds(e.modules),...checkPlace(r)];const a=n&&new KindChecks(n);return{async bind(c){const u=[...o];const report=e=>void u.push(e)
;const d=i.length===0?new Map:resolveOverrides(c.overrides,e.modules,report);const l=e.modules.map((e,t)=>bindModule(e,i[t],{bindings:c,files:n,overrides:d,report:report}));const h=(0,
f.Cl)(c.values,c.offline,c.secretNames);const m=u.filter(({severity:e})=>e==="error").length>p.F;const w=a&&!m?await a.run({bound:l,bindings:c},h):[];const g=r&&await(0,s.OA)(r,c.strict)
;const y=n?checkNeeds(l,g):[];const b=[...u,...w,...y,...g?.diagnostics??[]];return{modules:l.map(({module:e})=>e),variables:h,diagnostics:(0,p.d)(b,t,c.strict)}}}}function checkPlace(e){
if(!e?.isWar||e.extInf===r.No)return[];const t=`${o.OQ} lies at the top of a WAR, so the server hands its files to anyone who asks.`;const n=`Move it to ${r.No}, as "ear-deploy package" does.`
;return[(0,c.MK)({file:`${o.OQ}/${O}`},"rule-is-public",t,n)]}function missingRule({source:e,entries:t,extInf:n}){const s=[...t.keys()];const r=s.find(e=>/(^|\/)rule\.xml$/i.test(e))
;const i=s.find(e=>/\.ear$/i.test(e));let o='Add one with "ear-deploy package", or in the build.'
;if(r)o=`It has ${r}: move that to ${n}/${O}, in this letter case.`;else if(i)o=`It holds ${i}: unpack it, and name that file.`;return new a.dz("missing-rule",`${e.name} has no ${n}/${O}.`,{
suggestion:o})}},6548:function(e,t,n){"use strict";n.d(t,{$J:function(){return variableNameFor},FG:function(){return readableParts},Ju:function(){return sealPassword},O2:function(){return openPassword
},P1:function(){return replaceEmbeddedPasswords},dy:function(){return isSealed},gW:function(){return passwordsIn},rQ:function(){return looksSealed}});var s=n(68832);var r=n(87700);var i=n(61799)
;const o="enc:";const a=/(?<=[?&;]\w{0,32}password=|[?&;]pwd=)[^&;]+|(?<=:\/\/[^/:@]{0,256}:)(?<!\$\{\w{1,99}:)[^/@?;]+(?=@)|(?<=^jdbc:oracle:\w{1,8}:[^/@]{1,256}\/)[^@]+(?=@)/gi
;const c=/^(jdbc:|[a-z][a-z\d+]*:\/\/)/i;function isSealed(e){return e.startsWith(o)}function looksSealed(e){return/^enc:[\w-]+$/.test(e)&&Buffer.byteLength(e.slice(o.length),"base64url")>=s.D}
function sealPassword(e,t,n){return o+n.sealRepeatably(Buffer.from(e),t).toString("base64url")}function openPassword(e,t){if(t===undefined){
throw new r.dz("secret-key-needed","The password is an enc: value, and there is no key to open it.",{suggestion:"Give the secret-key that it was generated with."})}
const n=t.open(Buffer.from(e.slice(o.length),"base64url"));if(n!==undefined)return n.toString();throw new r.dz("wrong-secret-key","secret-key does not open this enc: value.",{
suggestion:"Give the key that it was generated with, or generate the rule again."})}function passwordsIn(e,t){if(e.type==="password")return t===""?[]:[t];return c.test(t)?t.match(a)??[]:[]}
function replaceEmbeddedPasswords(e,t){return c.test(e)?e.replace(a,t):e}function readableParts(e){if(isSealed(e))return[];return(0,i.wX)(e).length>0?(0,i.IZ)(e).filter(e=>!looksSealed(e)):[e]}
function variableNameFor(e,t){const n=t.type==="password"?`${e}_${t.name}`:`${e}_${t.name}_password`;return n.replace(/\W/g,"_").toUpperCase()}},97039:function(e,t,n){"use strict";n.d(t,{O:function(){
return readRuleXml}});var s=n(44834);var r=n(89281);var i=n(74106);var o=n(63690);var a=n(62681);var c=n(87405);const u=/^([^[\]]+)(?:\[(\d+)\])?$/;function isXStreamId(e){return/^\d+$/.test(e)}
function referenceResolver(e){const t={...e,children:[e]};const n=new Map;const s=new Map;const r=new Map;function index(e){for(const t of e.children){n.set(t,e);const r=t.attributes.get("id")
;if(r!==undefined&&!s.has(r))s.set(r,t);index(t)}}function namedChildren(e,t){let n=r.get(e);if(n===undefined){r.set(e,n=new Map);for(const t of e.children){const e=n.get(t.name)??[];e.push(t)
;n.set(t.name,e)}}return n.get(t)??[]}function follow(e,s){let r=s.startsWith("/")?t:e;for(const e of s.split("/")){if(r===undefined)break;if(e===""||e===".")continue;const[,t="",s="1"]=u.exec(e)??[]
;r=e===".."?n.get(r):namedChildren(r,t)[Number(s)-1]}return r}return e=>{if(n.size===0)index(t);const r=e.attributes.get("reference")??"";const i=s.get(r)??follow(e,r)
;return i?.name===e.name&&!i.attributes.has("reference")?i:undefined}}const d=/^(id|class|reference|resolves-to|defined-in|xmlns(:.*)?|xsi:.*|xml:.*)$/;async function readRuleXml(e,t,n){
return new RuleReader(await(0,i.k)(e,{file:t}),n).read()}class RuleReader{root;kinds;#ce=[];#m;#ue=new Map;constructor(e,t){this.root=e;this.kinds=t;this.#m=referenceResolver(e)}read(){const e=new Map
;let t=0;for(const n of this.#de()){const r=this.#ce.length;const i=this.#le(n);if(i===undefined)continue;if(this.#ue.size===s.b1.modules.most)throw(0,s.FU)(s.b1.modules,n.location)
;for(const{text:e}of i.fields.values())t+=e.length;if(t>s.b1.document.most)throw(0,s.FU)(s.b1.document,n.location);this.#ue.set(n,i);for(const t of this.#ce.slice(r))e.set(t,i)}
const n=[...this.#ue.values()];const r=new Map((0,a.UX)(n).map((e,t)=>[n[t],e]));for(const[t,n]of e)t.module=r.get(n);return{modules:n,diagnostics:this.#ce}}#de(){const{root:e}=this
;const t="A rule is <rule><modules>\u2026</modules></rule>.";if(!this.#fe(e,"rule"))this.#he(e,"unknown-element",`The root element is <${e.name}>.`,t);this.#pe(e)
;const n=e.children.filter(e=>this.#fe(e,"modules"));const s=e.children.filter(e=>e.name.toLowerCase()!=="modules");for(const n of s){const s=this.#me(n)?"Move it into <modules>.":(0,
r.a)(n.name,["modules"])??t;this.#he(n,"unknown-element",`<${n.name}> does not belong in <${e.name}>.`,s)}if(e.children.length===0)this.#he(e,"missing-element","The rule has no <modules>.",t)
;for(const e of n.slice(1)){this.#he(e,"repeated-element","<modules> is repeated.","Put every module in one <modules>.")}const i=n.flatMap(e=>{this.#pe(e)
;const t=e.attributes.has("class")&&e.children.length===1&&e.children[0].name==="a";return(t?e.children[0]:e).children.filter(({name:e})=>e!=="null")});if(n[0]&&i.length===0){
this.#he(n[0],"empty-rule","The rule has no modules.","Add one, such as <application>.")}return i}#le(e){const t=this.#me(e);if(t===undefined){const t=this.kinds.map(e=>e.element);const n=(0,
r.a)(e.name,t)??`The kinds are ${t.join(", ")}. A provider may add others.`;this.#he(e,"unknown-element",`<${e.name}> is no kind of module.`,n);return undefined}this.#fe(e,t.element);this.#pe(e)
;const n={kind:t,fields:new Map,faulty:new Set,location:e.location};const s=e.attributes.get("id");if(s&&!isXStreamId(s))n.id={text:s,location:e.location};if(!e.attributes.has("reference")){
for(const t of e.children)this.#we(n,t);return n}const i=this.#ue.get(this.#m(e)??e);if(i&&e.children.length===0)return{...n,fields:i.fields,faulty:i.faulty};this.#ge(e);return undefined}#we(e,t){
const{kind:n,fields:s}=e;const r=(0,a.wx)(n,t.name);const i=t.name.toLowerCase()==="id"?"id":r?.name;if(i===undefined||i.startsWith(c.EN))return this.#ye(e,t);this.#fe(t,i);this.#be(t)
;if(r!==c.yy||s.has(i))return this.#ve(e,i,t);s.set(i,{text:t.text,location:t.location});for(const n of t.children)this.#$e(e,n)}#$e(e,t){const n=t.attributes.get("name")??""
;const s=t.name==="setting"?(0,c.HD)(c.EN+n):undefined;if(s)return this.#ve(e,s.name,t);const r=t.name==="setting"?`${(0,a.hD)(n)} cannot name a setting.`:`<${t.name}> is no <setting>.`
;this.#he(t,"bad-setting",r,c.Qt)}#ve(e,t,n){const{fields:s,faulty:r}=e;const i=t==="id"?e.id:s.get(t);const o=n.attributes.has("reference")?this.#m(n):n;const a=o?.children[0];if(i){
const e=`<${t}> is repeated: line ${i.location.line} already gives it.`;this.#he(n,"repeated-element",e,"Keep one. For a second value, add a second module.")}else if(o===undefined){r.add(t)
;this.#ge(n)}else if(a){r.add(t);this.#he(a,"unknown-element",`<${t}> holds an element, and takes only text.`,"Write < as &lt;.")}else if(t!=="id"){s.set(t,{text:o.text,location:n.location})
}else if(o.text!==""){e.id={text:o.text,location:n.location}}}#ye({kind:e,faulty:t},n){const s=e.fields.map(({name:e})=>e);const i=(0,r.a)(n.name,s);const o=s.find(e=>i?.includes(`"${e}"`))
;if(o!==undefined)t.add(o);const a=`<${e.element}> has no field <${n.name}>.`;this.#he(n,"unknown-element",a,i??`Its fields are ${s.join(", ")}.`)}#me({name:e,attributes:t}){
const named=e=>this.kinds.find(({element:t})=>t.toLowerCase()===e?.toLowerCase());return named(e)??(e==="module"?named(t.get("class")):undefined)}#fe(e,t){
if(e.name.toLowerCase()!==t.toLowerCase())return false;if(e.name!==t){const n=`<${e.name}> is read as <${t}>, but other XML tools will not know it.`;this.#ke((0,
a.MK)(e.location,"element-case",n,`Did you mean "${t}"?`))}return true}#pe(e){this.#be(e);if(e.text!==""){const t="Put it in a field, or in a comment: \x3c!-- \u2026 --\x3e."
;this.#he(e,"unexpected-text",`<${e.name}> holds text between its elements.`,t)}}#be(e){for(const t of e.attributes.keys()){if(d.test(t))continue;const n=`<${e.name}> has no attribute ${t}.`
;this.#he(e,"unknown-attribute",n,"Write a field as an element of its own.")}}#ge(e){const t=`The reference ${(0,a.hD)(e.attributes.get("reference"))} does not stand for an earlier <${e.name}>.`
;this.#he(e,"bad-reference",t,"Point it at one and leave it empty, or write the content out.")}#he({location:e},t,n,s){this.#ke((0,a.Os)(e,t,n,s))}#ke(e){const t=o.F*(e.severity==="error"?3:2)
;if(this.#ce.length<t)this.#ce.push(e)}}},87405:function(e,t,n){"use strict";n.d(t,{BB:function(){return settingsAsText},EN:function(){return o},HD:function(){return settingField},Qt:function(){
return u},vu:function(){return settingAdvice},yy:function(){return i}});var s=n(11264);var r=n(87700);const i={name:"settings",
description:"The vendors' own attributes, each as a <setting> with a name such as wildfly.idle-timeout-minutes."};const o="settings.";const a="[a-z][a-z0-9\\-]*\\.[A-Za-z0-9_.\\-]+"
;const c=new RegExp(`^${a}$`);function settingField(e){const t=e.slice(o.length);if(!e.toLowerCase().startsWith(o)||!c.test(t))return undefined;const n=(0,s.e)(t)?"password":"text";return{name:o+t,
type:n,description:i.description}}
const u='Put the vendor in front of each name. Write <setting name="wildfly.idle-timeout-minutes">5</setting> in a rule, and settings.wildfly.idle-timeout-minutes=5 in a plan or in set.'
;function settingAdvice({fields:e},t){return t.includes(".")&&e.includes(i)?u:undefined}function settingsAsText(){return new r.dz("bad-setting","settings takes no value of its own.",{suggestion:u})}},
47028:function(e,t,n){"use strict";n.d(t,{A:function(){return pointAtSources},S:function(){return repositoryPath}});var s=n(73024);var r=n.n(s);var i=n(51455);var o=n.n(i);var a=n(76760);var c=n.n(a)
;var u=n(38522);var d=n.n(u);var l=n(58709);var f=n(60040);var h=n(44834);var p=n(39239);const m=/^(\..*|node_modules|target|build|dist|out)$/;const w=2e4
;async function pointAtSources(e,{ear:t,extDir:n}){const s=new Map;const r=new Map;for(const i of new Set(e.flatMap(e=>e.file??[]))){
const e=n!==undefined&&i.startsWith(`${p.OQ}/`)?inExtDir(n,i):undefined;const o=t&&(t.entries.get(i.replace(`${p.OQ}/`,`${t.extInf}/`))??await(0,l.as)(t,i))
;if(e!==undefined)s.set(i,e);else if(o&&o.size<=h.b1.fileInMemory.most)r.set(i,o)}const i=repositoryRoot();if(i!==undefined&&r.size>0){const e=await filesNamed(i,new Set([...r.keys()].map(e=>(0,
a.basename)(e))));for(const[t,n]of r){const r=await copyOf(n,e.filter(e=>(0,a.basename)(e)===(0,a.basename)(t)));if(r!==undefined)s.set(t,r)}}return e.map(e=>{const t=s.get(e.file??"")
;return t===undefined?e:{...e,file:repositoryPath(t)}})}function repositoryPath(e){const[t,n]=[repositoryRoot()??process.cwd(),(0,a.resolve)(e)];return(0,f.FK)(t,n)?(0,
a.relative)(t,n).replaceAll(a.sep,"/")||".":n}function repositoryRoot(){return process.env.GITHUB_WORKSPACE||((0,s.existsSync)(".git")?process.cwd():undefined)}function inExtDir(e,t){
const n=t.slice(p.OQ.length+1);const r=[n,t,n.replace(/^ldap\//,"ldif/")];return r.map(t=>(0,a.join)(e,t)).find(e=>(0,s.existsSync)(e))}async function filesNamed(e,t){const n=[e];const s=[]
;for(const e of n){for(const r of await(0,i.readdir)(e,{withFileTypes:true}).catch(()=>[])){const i=(0,a.join)(e,r.name);if(r.isFile()&&t.has(r.name))s.push(i)
;if(r.isDirectory()&&!m.test(r.name)&&n.length<w)n.push(i)}}return s.sort()}async function copyOf(e,t){const n=[];for(const s of t){const t=await(0,i.stat)(s).then(({size:t})=>t===e.size?(0,
i.readFile)(s):undefined).catch(()=>undefined);if(t&&(0,u.crc32)(t)===e.crc32)n.push(s)}return n.find(t=>t.endsWith(e.name.replaceAll("/",a.sep)))??n[0]}},61799:function(e,t,n){"use strict";n.d(t,{
Cl:function(){return createVariables},IZ:function(){return defaultsIn},f:function(){return unsetVariables},nd:function(){return withoutDefaults},pj:function(){return expandPlaceholders},wX:function(){
return namesIn}});var s=n(87700);var r=n(89281);var i=n(59956);const o=/\$\$\{|\$\{([A-Za-z_][\w.-]*)(?::-([^{}\r\n]*))?\}|\$\{/g;function expandPlaceholders(e,t,n){const r=new Map
;const i=e.replace(o,(e,i,o,a)=>{if(e==="$${")return"${";if(i===undefined){throw new s.dz("bad-placeholder",'A "${" starts no ${NAME} or ${NAME:-default}.',{location:n.locate(a),
suggestion:"Complete the placeholder, or write $${ for a literal ${."})}const c=t.get(i);const u=c||(o??c);if(u!==undefined)return n.escape?n.escape(u,a):u;if(!r.has(i))r.set(i,a);return e});return{
text:i,unset:r}}function namesIn(e){return[...e.matchAll(o)].flatMap(e=>e[1]??[])}function defaultsIn(e){return[...e.matchAll(o)].flatMap(e=>e[2]||[])}function withoutDefaults(e){
return e.replace(o,(e,t,n)=>n?`\${${t}}`:e)}function unsetVariables(e,t,n){const i=e.slice(0,10).map(e=>`\${${e}}`);const o=e.length>i.length?` and ${e.length-i.length} more`:"";const a=(0,
r.a)(e[0],t.keys());return new s.dz("unset-variable",`${i.join(", ")}${o} ${e.length>1?"have":"has"} no value.`,{location:n,
suggestion:`${a?`${a} `:""}Give ${e[0]}=\u2026 in vars or secrets. Environment variables are not read.`})}function createVariables(e,t,n=[]){return{isSecret:e=>n.includes(e),expand(n,s,r){
const locate=e=>({file:s,...(0,i.t)(n,e)});const{text:o,unset:a}=expandPlaceholders(n,e,{locate:locate,escape:r});const[c]=a.values()
;if(c!==undefined&&!t)throw unsetVariables([...a.keys()],e,locate(c));return o}}}},68832:function(e,t,n){"use strict";n.d(t,{D:function(){return u},o:function(){return Cipher}});var s=n(77598)
;var r=n.n(s);const i="aes-256-gcm";const o=16;const a=12;const c=16;const u=o+c;class Cipher{secretKey;#Oe;constructor(e){this.secretKey=e}seal(e,t=""){return this.#xe((0,s.randomBytes)(o),e,t)}
sealRepeatably(e,t){const n=(0,s.createHmac)("sha256",this.#Se()).update(`${t}\0`).update(e).digest();return this.#xe(n.subarray(0,o),e,"")}#xe(e,t,n){const r=(0,
s.createCipheriv)(i,...this.#Te(e)).setAAD(Buffer.from(n));return Buffer.concat([e,r.update(t),r.final(),r.getAuthTag()])}open(e,t=""){if(e.length<u)return undefined;const n=(0,
s.createDecipheriv)(i,...this.#Te(e.subarray(0,o)));n.setAAD(Buffer.from(t)).setAuthTag(e.subarray(-c));try{return Buffer.concat([n.update(e.subarray(o,-c)),n.final()])}catch{return undefined}}#Se(){
return this.#Oe??=(0,s.scryptSync)(this.secretKey,"ear-deploy secret-key 1",32)}#Te(e){const t=Buffer.from((0,s.hkdfSync)("sha256",this.#Se(),e,"",32+a));return[t.subarray(0,32),t.subarray(32)]}}},
5807:function(e,t,n){"use strict";n.d(t,{F:function(){return differencesBetween}});function differencesBetween(e,t,n=["password"]){return Object.entries(t).flatMap(([t,s])=>{const r=e?.[t]?.toString()
;const i=s?.toString();if(i===undefined||i===r)return[];return[n.includes(t)?{field:t,secret:true}:{field:t,from:r,to:i}]})}},2985:function(e,t,n){"use strict";n.d(t,{k:function(){return matchesGlob}
});function matchesGlob(e,t){const n=t.replace(/[.+^${}()|[\]\\]/g,"\\$&").replace(/\*+/g,".*").replaceAll("?",".");return new RegExp(`^${n}$`,"s").test(e)}},63790:function(e,t,n){"use strict";n.d(t,{
$:function(){return bareJndiName}});function bareJndiName(e){return e.replace(/^java:\/?/,"")}},18167:function(e,t,n){"use strict";n.d(t,{F:function(){return unlessMissing}});var s=n(87700)
;async function unlessMissing(e){try{return await e}catch(e){if((0,s.$N)(e)==="ENOENT")return undefined;throw e}}},2344:function(e,t,n){"use strict";n.d(t,{A:function(){return sameServer},
u:function(){return serverIdentity}});function serverIdentity(e){if(!URL.canParse(e))return e;const{host:t,pathname:n}=new URL(e);return t===""?e:t.toLowerCase()+n.replace(/(\/management)?\/*$/,"")}
function sameServer(e,t){return t!==undefined&&serverIdentity(e)===serverIdentity(t)}},87030:function(e,t,n){"use strict";n.d(t,{w:function(){return poll},y:function(){return sleep}});var s=n(58500)
;var r=n.n(s);async function sleep(e,t){try{await(0,s.setTimeout)(e,undefined,{signal:t})}catch{throw t.reason}}async function poll(e,{signal:t,timeoutMs:n=Infinity,longestPauseMs:s=1e3}){
const r=Date.now()+n;for(let n=25;;n=Math.min(n*1.5,s)){t.throwIfAborted();const s=await e();if(s!==undefined||Date.now()>=r)return s;await sleep(Math.min(n,r-Date.now()),t)}}},74261:function(e,t,n){
"use strict";n.d(t,{V:function(){return decodeStream},g:function(){return decodeText}});var s=n(87700);var r=n(64122);var i=n(59956);async function decodeText(e,t){const n=await decoderFor(e,t)
;const s=n.decode(e,true);const r=withoutByteOrderMark(s.text);if(s.broken)throw undecodable(n,(0,i.t)(r,r.length),t);return r}async function*decodeStream(e,t){const n={file:e.displayPath,encoding:t}
;const s={line:1,column:1};let r;let i;for await(const[t,o]of chunksOf(e)){r??=await decoderFor(t,n);const e=r.decode(t,o);const a=i===undefined?withoutByteOrderMark(e.text):e.text
;advance(s,i?.endsWith("\r")&&a.startsWith("\n")?a.slice(1):a);if(e.broken)throw undecodable(r,s,n);if(a==="")continue;i=a;yield a}}async function*chunksOf(e){let t=Buffer.alloc(0)
;for await(let n of e.stream()){if(t){n=Buffer.concat([t,n]);t=n.length<r.tM?n:undefined}if(!t)yield[n,false]}yield[t??Buffer.alloc(0),true]}function advance(e,t){const{line:n,column:s}=(0,
i.t)(t,t.length);e.column=n===1?e.column+s-1:s;e.line+=n-1}function withoutByteOrderMark(e){return e.replace(/^\uFEFF+/,"")}async function decoderFor(e,{file:t,encoding:n}){const i=(0,
r.X0)(e)??n??"UTF-8";const o=await(0,r.$C)(i);if(o)return o;throw new s.dz("unknown-encoding",`"${i}" is not a known encoding.`,{location:{file:t},
suggestion:"Use a name such as UTF-8, windows-1252, ISO-8859-15 or Shift_JIS."})}function undecodable(e,t,n){
const{file:r,howToDeclare:i="name its encoding, such as windows-1252, in the module's encoding field"}=n;return new s.dz("bad-encoding",`The file is not valid ${e.name} at this place.`,{location:{
file:r,...t},suggestion:`Save the file as UTF-8, or ${i}.`})}},64122:function(e,t,n){"use strict";n.d(t,{$C:function(){return createDecoder},X0:function(){return detectEncoding},tM:function(){return i
}});var s=n(4573);var r=n.n(s);const i=4;const o=[["efbbbf","UTF-8"],["fffe0000","UTF-32LE"],["0000feff","UTF-32BE"],["fffe","UTF-16LE"],["feff","UTF-16BE"]];const a=new Set(["base64","hex","binary"])
;function detectEncoding(e){const t=e.toString("hex",0,i);const n=o.find(([e])=>t.startsWith(e));if(n)return n[1];if(e.length<i)return undefined
;if(e[0]!==0&&e[1]===0&&e[2]!==0&&e[3]===0)return"UTF-16LE";if(e[0]===0&&e[1]!==0&&e[2]===0&&e[3]!==0)return"UTF-16BE";return undefined}async function createDecoder(e){
const t=e.toLowerCase().replace(/[^a-z0-9]/g,"");if(t==="utf8")return chunked("UTF-8",wholeUtf8Length,decodeUtf8);if(t==="utf16le"||t==="utf16")return utf16("UTF-16LE")
;if(t==="utf16be")return utf16("UTF-16BE");const{default:s}=await n.e(1748).then(n.t.bind(n,31748,23));if(a.has(t)||!s.encodingExists(e))return undefined;const r=s.getDecoder(e,{stripBOM:false})
;return{name:e,decode:(e,t)=>upTo(/\uFFFD/,r.write(e)+(t?r.end()??"":""))}}function upTo(e,t){const n=t.search(e);return n<0?{text:t}:{text:t.slice(0,n),broken:true}}function chunked(e,t,n){
let s=Buffer.alloc(0);return{name:e,decode(e,r){const i=s.length===0?e:Buffer.concat([s,e]);const o=r?i.length:t(i);s=i.subarray(o);return n(i.subarray(0,o))}}}function wholeUtf8Length(e){
for(let t=e.length-1;t>=Math.max(0,e.length-3);t--){if(e[t]<128)break;if(e[t]>=192)return t}return e.length}function decodeUtf8(e){const t=e.toString("utf8");if((0,s.isUtf8)(e))return{text:t}
;let[n,r]=[0,0];for(const{index:s}of t.matchAll(/\uFFFD/g)){n+=Buffer.byteLength(t.slice(r,s));r=s;if(e.toString("hex",n,n+3)!=="efbfbd")break}return{text:t.slice(0,r),broken:true}}function utf16(e){
const t=e==="UTF-16BE";const wholeLength=e=>{const n=e.length-e.length%2;const s=((e[t?n-2:n-1]??0)&252)===216;return s?n-2:n};return chunked(e,wholeLength,e=>{
const n=e.subarray(0,e.length-e.length%2);const s=(t?Buffer.from(n).swap16():n).toString("utf16le");const r=upTo(/\p{Surrogate}/u,s);return n.length<e.length?{...r,broken:true}:r})}},
59956:function(e,t,n){"use strict";n.d(t,{Y:function(){return positionsIn},t:function(){return positionAt}});const s=/\r\n?|\n/g;function positionAt(e,t){let n=1;let r=0
;for(const i=e.slice(0,t);s.test(i);n++)r=s.lastIndex;return{line:n,column:t-r+1}}function positionsIn(e){const t=new Uint32Array(positionAt(e,e.length).line);let n=0
;for(const r of e.matchAll(s))t[++n]=r.index+r[0].length;return e=>{let[n,s]=[0,t.length-1];while(n<s){const r=n+s+1>>1;if(t[r]<=e)n=r;else s=r-1}return{line:n+1,column:e-t[n]+1}}}},
88986:function(e,t,n){"use strict";n.d(t,{Uk:function(){return unescapeXml},X:function(){return escapeXml},Ye:function(){return s},e0:function(){return o},hs:function(){return characterOf}})
;const s=/[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;const r=/&(?:(lt|gt|amp|quot|apos)|#(\d+)|#x([\da-fA-F]+));/;const i={lt:"<",gt:">",amp:"&",quot:'"',apos:"'"}
;const o=new RegExp(`${r.source}|&`,"g");function characterOf(e,t,n){if(e!==undefined)return i[e];const r=t===undefined?parseInt(n??"",16):Number(t)
;const o=r<=1114111?String.fromCodePoint(r):undefined;return o===undefined||s.test(o)?undefined:o}function unescapeXml(e){return e.replace(o,(e,t,n,s)=>characterOf(t,n,s)??e)}function escapeXml(e){
return e.replace(/^\s|\s$|[&<>\r]/g,e=>{const t=Object.keys(i).find(t=>i[t]===e);return t?`&${t};`:`&#x${e.codePointAt(0).toString(16)};`})}},74106:function(e,t,n){"use strict";n.d(t,{D:function(){
return childrenNamed},k:function(){return readXml}});var s=n(41143);var r=n(87700);var i=n(74261);var o=n(59956);var a=n(88986);var c=n(44834)
;const u="[A-Za-z_:\\u00C0-\\uD7FF][-\\w.:\\u00B7\\u00C0-\\uD7FF]*";const d="[ \\t\\r\\n]";const l=new RegExp(`<(${u})`,"y");const f=new RegExp(`${d}+(${u})${d}*=${d}*(?:"[^"<]*"|'[^'<]*')`,"y")
;const h=new RegExp(`${d}*(/?)>`,"y");const p=new RegExp(`</(${u})${d}*>`,"y");const m=/<!DOCTYPE\s[^<>[]*>/y;const w="In a value, write & as &amp; and < as &lt;.";function checkWellFormed(e,t){
return new Scanner(e,t).scan()}class Scanner{text;options;#Ne=0;#Ae=0;#Ue=false;#Ee=[];#Me=[];constructor(e,t){this.text=e;this.options=t}scan(){const e=this.text.search(a.Ye)
;if(e>=0)throw this.#Re(e,"XML does not allow this control character.","Remove it.");while(this.#Ne<this.text.length){if(this.text[this.#Ne]==="<")this.#Le();else this.#je()}const t=this.#Ee.at(-1)
;if(t){throw this.#Re(t.offset,`<${t.name}> is never closed.`,`Add </${t.name}>.`)}if(!this.#Ue)throw this.#Re(0,"The file holds no XML element.","Check that this is the right file.");let[n,s]=["",0]
;for(const[e,t]of this.#Me){const r=t-e>=7?`\x3c!--${" ".repeat(t-e-7)}--\x3e`:this.text.slice(e,t);n+=this.text.slice(s,e)+r;s=t}return n+this.text.slice(s)}#je(){const e=this.#Ne
;const t=this.text.indexOf("<",e);this.#Ne=t<0?this.text.length:t;if(this.#Ee.length>0)return this.#Fe(e);const n=this.text.slice(e,this.#Ne).search(/\S/);if(n>=0){
throw this.#Re(e+n,"There is text outside the root element.","Remove it, or put it in \x3c!-- --\x3e.")}}#Fe(e){for(const t of this.text.slice(e,this.#Ne).matchAll(a.e0)){if((0,
a.hs)(t[1],t[2],t[3])===undefined){throw this.#Re(e+t.index,"This & starts no reference that XML knows.",w)}}}#Le(){const e=this.#Ne;const startsWith=t=>this.text.startsWith(t,e)
;if(startsWith("</"))return this.#ze();this.#Ie();if(startsWith("\x3c!--"))return this.#Pe("\x3c!--","--\x3e","comment")
;if(startsWith("<![CDATA[")&&this.#Ee.length>0)return this.#Pe("<![CDATA[","]]>","CDATA section")
;if(startsWith("<?"))this.#Pe("<?","?>","declaration");else if(/^<!(DOCTYPE|ENTITY)/i.test(this.text.slice(e,e+9)))this.#De();else return this.#Ce();this.#Me.push([e,this.#Ne])}#Pe(e,t,n){
const s=this.text.indexOf(t,this.#Ne+e.length);if(s<0)throw this.#Re(this.#Ne,`This ${n} is never closed.`,`End it with ${t}.`);this.#Ne=s+t.length}#De(){
if(this.options.allowExternalDoctype&&!this.#Ue&&this.#We(m))return;throw new r.dz("doctype-not-allowed","A DOCTYPE is not allowed here, since its entities could read files or exhaust memory.",{
location:this.options.locate(this.#Ne),suggestion:"Remove it, and write the values of its entities in place."})}#Ce(){const e=this.#Ne;const t=this.#We(l)?.[1]
;if(t===undefined)throw this.#Re(e,"This < starts no tag.",w);const n=new Set;for(let t=this.#Ne,s;s=this.#We(f);t=this.#Ne){
if(n.has(s[1]))throw this.#Re(e,`The attribute ${s[1]} is repeated.`,"Keep one.");n.add(s[1]);this.#Fe(t);this.#Ie()}const s=this.#We(h);if(!s){
const t=`End a tag with >, and put straight quotes around attribute values. ${w}`;throw this.#Re(e,"This tag is not complete.",t)}if(this.#Ue&&this.#Ee.length===0){
throw this.#Re(e,`<${t}> comes after the root element has ended.`,"Move it inside, or remove it.")}this.#Ue=true;if(this.#Ee.length>=c.b1.nesting.most)throw(0,
c.FU)(c.b1.nesting,this.options.locate(e));if(s[1]==="")this.#Ee.push({name:t,offset:e})}#ze(){const e=this.#Ne;const t=this.#We(p)?.[1]
;if(t===undefined)throw this.#Re(e,"This end tag is not complete.","Write it as </name>.");const n=this.#Ee.pop();if(n===undefined)throw this.#Re(e,`</${t}> closes nothing.`,"Remove it.")
;if(n.name!==t){const{line:s}=this.options.locate(n.offset);const r=`</${t}> does not close <${n.name}> of line ${s}.`;throw this.#Re(e,r,`Add </${n.name}>, or spell both tags alike.`)}}#We(e){
e.lastIndex=this.#Ne;const t=e.exec(this.text);if(t)this.#Ne=e.lastIndex;return t}#Ie(){if(++this.#Ae>c.b1.nodes.most)throw(0,c.FU)(c.b1.nodes,this.options.locate(this.#Ne))}#Re(e,t,n){
return new r.dz("malformed-xml",t,{location:this.options.locate(e),suggestion:n})}}const g="<";const y="@";const b=s.A.getMetaDataSymbol();const v=new Map;const $=new s.A({preserveOrder:true,
ignoreAttributes:false,attributeNamePrefix:y,transformTagName:e=>e.startsWith(g)?e:g+e,cdataPropName:"#cdata",captureMetaData:true,parseTagValue:false,parseAttributeValue:false,trimValues:false,
processEntities:false,jPath:false});async function readXml(e,{file:t,allowExternalDoctype:n}){const s=await(0,i.g)(e,{file:t,encoding:declaredEncoding(e),
howToDeclare:'declare its encoding, as in <?xml version="1.0" encoding="windows-1252"?>'});const a=(0,o.Y)(s);const locate=e=>({file:t,...a(e)});const c=checkWellFormed(s,{locate:locate,
allowExternalDoctype:n});try{return elementsOf($.parse(c),locate)[0]}catch(e){throw new r.dz("malformed-xml",`The XML cannot be read: ${(0,r.bD)(e)}`,{location:locate(0),
suggestion:"Check the file in an XML editor."})}}function childrenNamed(e,...t){return e.children.filter(({name:e})=>t.includes(e))}function declaredEncoding(e){
const t=/^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)["']/i.exec(e.toString("latin1",0,1024));return/^(utf-?(16|32)|unicode)/i.test(t?.[1]??"")?undefined:t?.[1]}function elementsOf(e,t){
return e.flatMap(e=>{const n=Object.keys(e).find(e=>e.startsWith(g));if(n===undefined)return[];const s=e[n];return{name:n.slice(Math.max(g.length,n.indexOf(":")+1)),attributes:attributesOf(e),
children:elementsOf(s,t),text:textOf(s),location:t(e[b].startIndex)}})}function attributesOf({":@":e}){if(e===undefined)return v;return new Map(Object.entries(e).map(([e,t])=>[e.slice(y.length),(0,
a.Uk)(t.trim())]))}function textOf(e){const protect=(e="")=>e.replace(/^\s|\s$|&/g,e=>`&#${e.charCodeAt(0)};`);const t=e.map(e=>e["#text"]??protect(e["#cdata"]?.[0]?.["#text"]));return(0,
a.Uk)(t.join("").trim())}}};