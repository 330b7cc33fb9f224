"use strict";exports.id=915;exports.ids=[915];exports.modules={79245:function(e,t,n){n.d(t,{GW:function(){return connectionErrorOf},Rc:function(){return ConnectionError},vd:function(){
return proxyRefusal}});var s=n(87700);class ConnectionError extends s.sH{get transient(){return["connection-refused","connection-lost","name-service-down"].includes(this.code)}}
const r=/SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)|CERT_UNTRUSTED|CERT_SIGNATURE|INVALID_CA/;function connectionErrorOf(e,t){const[n,r,o]=explain((0,s.$N)(e)??"",(0,s.bD)(e).trim())
;return new ConnectionError(n,`${t}: ${r}.`,{suggestion:o,cause:e})}function proxyRefusal(e,t){const n="or add the host to no_proxy";if(e>=500){
return new ConnectionError("connection-lost",`${t}: the proxy got no answer (HTTP ${e}).`,{suggestion:`Check that the server is running and that the proxy can reach it, ${n}.`})}
const s=e===401||e===407;return new ConnectionError("proxy-refused",`${t}: the proxy refused the request (HTTP ${e}).`,{
suggestion:s?`Give the proxy's login in its variable, as http://user:password@host:port, ${n}.`:`Have the proxy allow this host and port, ${n}.`})}function explain(e,t){switch(e){case"ECONNREFUSED":
return["connection-refused","the connection was refused","Check that the server is running and listens on this host and port."];case"ENOTFOUND":
return["unknown-host","the host name is not known","Check its spelling, and that this machine uses the DNS of the server's network."];case"EAI_AGAIN":
return["name-service-down","the host name could not be looked up","Check its spelling, and that this machine can reach the DNS of the server's network."];case"ETIMEDOUT":case"EHOSTUNREACH":
case"ENETUNREACH":return["host-unreachable",`the host cannot be reached (${t})`,"Check the address and the firewall. A private network needs a runner inside it."];case"ERR_TLS_CERT_ALTNAME_INVALID":
return["wrong-host-name",`the certificate is made out to another host (${t})`,"Use the certificate's host name in the URL or, for a management endpoint, give it as tls-server-name."]
;case"CERT_HAS_EXPIRED":case"CERT_NOT_YET_VALID":return["expired-certificate",`the certificate is not valid today (${t})`,"Renew the server's certificate, or correct this machine's clock."]
;case"ECONNRESET":case"ECONNABORTED":case"EPIPE":case"ERR_STREAM_PREMATURE_CLOSE":
return["connection-lost",`the connection was lost before the answer was complete (${t})`,"Look in the server's log and at any proxy in between, and check whether the port expects http or https."]}
if(r.test(e)){return["untrusted-certificate",`the certificate is not trusted (${t})`,"Set ca-file to a PEM file that holds the certificate of its authority."]}if(e.startsWith("HPE_")){
return["not-http",`the answer is not HTTP (${t})`,"Check the port, and whether it expects https."]}if(e==="EPROTO"||e.startsWith("ERR_SSL_")){const e=/SSL routines:[^:]*:([^:]+)/.exec(t)?.[1]??t
;return["tls-failed",`no TLS connection could be made (${e})`,"Check that the port expects https, and that it offers TLS 1.2 or later."]}
return["connection-failed",`the request failed (${t})`,"Check the URL and the network."]}},13765:function(e,t,n){n.d(t,{U:function(){return chunksOf}});function chunksOf(e,t){return Array.from({
length:Math.ceil(e.length/t)},(n,s)=>e.slice(s*t,(s+1)*t))}},53628:function(e,t,n){n.d(t,{D:function(){return explainCode},K:function(){return loginCodeIn}})
;const s="Check ldap-bind-dn and ldap-password. The login may be a DN or user@domain.";const r="Give the account a new password, and put it in ldap-password."
;const o='Delegate control of the organizational unit to ldap-bind-dn. Setting a password needs the right "Reset password", and the schema needs Schema Admins.'
;const i="Set the module's tls to starttls or ldaps.";const a={525:["there is no such account",s],"52e":["the password is wrong, or there is no such account",s],
"52f":["a restriction on the account forbids this login","Use an account outside Protected Users."],530:["the account may not log in at this hour","Widen the account's logon hours."],
531:["the account may not log in from this computer","Add the domain controller to the account's workstations."],532:["the password has expired",r],
533:["the account is disabled","Enable the account."],701:["the account has expired","Extend the account."],773:["the password must be changed before the first login",r],
775:["the account is locked","Unlock the account, and check ldap-password before you try again."],5:["access is denied",o],2098:["the account lacks a right",o],
"1f":["the server will not do this, and sets no password without TLS",i],2028:["the server takes a password only over TLS",i],
56:["the old password is wrong",'Correct the value to delete, or use "replace: unicodePwd".'],
"52d":["the password does not meet the domain's rules for length, complexity, history or age","Choose another password. An account without one must be added disabled, with userAccountControl 514."],
524:["another account has this sAMAccountName","Choose another sAMAccountName."],526:["another group has this sAMAccountName","Choose another sAMAccountName."],
"21c7":["another account has this servicePrincipalName","Remove it there first."],"21c8":["another account has this userPrincipalName","Choose another userPrincipalName."],
"209a":["only the server may write this attribute","Remove the attribute from the record."],"20b1":["only the server may write this attribute","Remove the attribute from the record."]}
;const c=["a value names an entry that does not exist","Correct the value, or add that entry in an earlier record."];function loginCodeIn(e){
return/AcceptSecurityContext error, data ([0-9a-f]+)/i.exec(e)?.[1]?.toLowerCase()}function explainCode(e){const t=loginCodeIn(e)
;const n=t??/^(?=[0-9a-f]{8}:)0*([0-9a-f]+)/i.exec(e)?.[1]?.toLowerCase()??"";const s=n==="525"&&!t?c:a[n];return s&&{meaning:`Active Directory's code ${n} means that ${s[0]}`,wayOut:s[1]}}},
2610:function(e,t,n){n.d(t,{N:function(){return Connection}});var s=n(78474);var r=n(77030);var o=n(27391);var i=n(79245);var a=n(87700);var c=n(37598);var u=n(61463);const d=48
;function searchEntryIn(e){const t=new o.By(e);const enter=()=>{if(t.readSequence()===null||t.length>t.remain)throw new Error("a message is cut short");return t.offset+t.length};const read=n=>{
const s=enter();const r=e.toString(n,t.offset,s);t.offset=s;return r};if(t.readSequence()!==d)return undefined;const n=t.readInt();if(n===null||t.peek()!==o.mP.LDAP_RES_SEARCH_ENTRY)return undefined
;enter();const s={name:read("utf8"),attributes:[]};for(const e=enter();t.offset<e;){enter();const e=read("utf8");const n=[];for(const e=enter();t.offset<e;)n.push(read("latin1"));s.attributes.push({
attribute:e,values:n})}return{id:n,entry:s}}class MessageSplitter{#e=[];#t=0;#n=0;take(e){this.#e.push(e);this.#t+=e.length;if(this.#t<this.#n)return[]
;let t=this.#e.length===1?e:Buffer.concat(this.#e);const n=[];for(this.#n=lengthOf(t);t.length>=this.#n;this.#n=lengthOf(t)){n.push(t.subarray(0,this.#n));t=t.subarray(this.#n)}
this.#e=t.length>0?[t]:[];this.#t=t.length;return n}}function lengthOf(e){const[t,n]=e;if(n===undefined)return 2;const s=n<128?0:n-128;if(t!==d||s>4)return e.length;if(s===0)return 2+n
;return 2+s+(e.length<2+s?0:e.readUIntBE(2,s))}var l=n(2569);const h="1.3.6.1.4.1.1466.20037";const f=30;const p=new Map;class Connection{address;settings;#s;#r=0;#o="";#i;#a=new Map
;#c=new MessageSplitter;#u=new o.eR;#d;constructor(e,t){this.address=e;this.settings=t;this.#d=(0,c.rs)(e);this.#s=this.#l((0,r.connect)({host:e.host,port:e.port,noDelay:true,keepAlive:true,
keepAliveInitialDelay:3e4}));this.#u.on("error",e=>this.destroy(this.#h(e)));this.#u.on("message",e=>{const t=this.#a.get(e.messageId);if(!t)return;if(e instanceof o.sO)t.referred=true;else{
this.#a.delete(e.messageId);const n=e.controls?.find(e=>e instanceof o.nT)?.value?.cookie;t.resolve({code:e.status,message:e.errorMessage,entries:t.entries,referred:t.referred,
cookie:n?.length?n:undefined})}})}get closed(){return this.#i!==undefined}async login(e,t){if(this.#i)throw this.#i;const n=setTimeout(()=>this.destroy(this.#f()),f*1e3);try{
if(this.address.tls==="starttls")await this.#p();if(this.address.tls!=="none")await this.#g();return await this.send((0,u.kf)(new o.Xu({messageId:0,dn:e,password:t})))}catch(e){this.destroy(e)
;throw this.#i??e}finally{clearTimeout(n)}}send(e,t){if(this.#i)return Promise.reject(this.#i);if(!this.#o)process.nextTick(()=>this.#m());const n=++this.#r;this.#o+=(0,u.RE)(n,e,t)
;return new Promise((e,t)=>{this.#a.set(n,{entries:[],referred:false,resolve:e,reject:t})})}close(){this.send(u.vH).catch(()=>undefined);this.#m();this.destroy(new Error("The connection is closed."))}
destroy(e){this.#i??=e;this.#s.destroy(this.#i);for(const e of this.#a.values())e.reject(this.#i);this.#a.clear()}#m(){if(this.#o&&!this.#i)this.#s.write(this.#o,"latin1");this.#o=""}#w(e){try{
const t=searchEntryIn(e);if(t)this.#a.get(t.id)?.entries.push(t.entry);else this.#u.read(e,p)}catch(e){this.destroy(this.#h(e))}}#l(e){return e.on("data",e=>{for(const t of this.#c.take(e))this.#w(t)
}).on("error",e=>this.destroy(this.#y(e))).on("close",()=>this.destroy(this.#y({code:"ECONNRESET"})))}async#p(){const e=await this.send((0,u.kf)(new o.V_({messageId:0,oid:h})))
;if(e.code===l.Mr.success)return;throw new a.sH("ldap-starttls-refused",`${this.#d} refused StartTLS: ${(0,l.dy)(e)}.`,{
suggestion:"Give the server a certificate, or use its ldaps port with tls set to ldaps."})}async#g(){const{host:e}=this.address;const{connect:t}=await Promise.resolve().then(n.t.bind(n,41692,23))
;if(this.#i)throw this.#i;if(this.#s.connecting)await(0,s.once)(this.#s,"connect");const o=this.#s.removeAllListeners("data");const i=(0,r.isIP)(e)?undefined:e;this.#s=this.#l(t({socket:o,host:e,
servername:i,ca:this.settings.trustedCertificates,rejectUnauthorized:true}));await(0,s.once)(this.#s,"secureConnect")}#y(e){const t=(0,i.GW)(e,this.#d)
;if(t.code!=="connection-lost"&&t.code!=="tls-failed")return t;const n=t.code==="tls-failed"?t.message:`${this.#d}: the connection was lost before the answer came.`;return new i.Rc(t.code,n,{cause:e,
suggestion:"Look in the server's log, and check that the module's tls (none, starttls or ldaps) suits the port."})}#h(e){return new i.Rc("not-ldap",`${this.#d}: the answer is not LDAP (${(0,
a.bD)(e)}).`,{suggestion:"Check the port, and the module's tls."})}#f(){return new i.Rc("host-unreachable",`${this.#d}: no answer within ${f} seconds.`,{
suggestion:"Check the address and the firewall. A private network needs a runner inside it."})}}},12078:function(e,t,n){n.d(t,{uK:function(){return v},lb:function(){return b},AJ:function(){
return openDirectory}});var s=n(27391);var r=n(79245);var o=n(87700);var i=n(87030);var a=n(99664);var c=n(37598);var u=n(7197);var d=n(2610);var l=n(48653);var h=n(28156)
;const f=["1.2.840.113556.1.4.800","1.2.840.113556.1.4.1851"];const p=["namingContexts","configContext","schemaNamingContext","subschemaSubentry","supportedCapabilities","objectClass","vendorVersion"]
;async function describeServer(e){const t=await e("",p);const namesIn=e=>t(e).flatMap(e=>(0,l._d)(e)??[]);const[n]=namesIn("subschemaSubentry")
;const s=n&&await e(n.text,["attributeTypes","objectClasses"]);const r=t("supportedCapabilities").some(e=>f.includes(e));const o=new h.S(s?.("attributeTypes"),s?.("objectClasses"),r)
;const i=t("objectClass").includes("OpenLDAProotDSE");const a=namesIn("configContext")[0]??(0,l.wC)("cn=config");const c=o.hasClass("olcOverlayConfig")&&!o.hasSubclassOf("olcOverlayConfig");return{
schema:o,namingContexts:namesIn("namingContexts"),configContext:a,schemaContext:i?(0,l.wC)(`cn=schema,${a.text}`):namesIn("schemaNamingContext")[0]??n,isOpenLdap:i,
is389:t("vendorVersion").some(e=>/^(389|Red Hat)-Directory\//.test(e)),mayHavePlugins:!(i&&c)}}var g=n(77598);var m=n(2569);const w=new Map;function loginOf(e,{ldapBindDn:t,ldapPassword:n}){
if(t&&n)return[t,n];throw new o.dz("ldap-login-missing",`${(0,c.rs)(e)} needs a login, and ${t?"ldap-password":"ldap-bind-dn"} is not set.`,{
suggestion:"Set ldap-bind-dn and ldap-password to an account that may read and write the entries."})}async function logIn(e,t,[n,s]){const r=(0,
g.createHash)("sha256").update(JSON.stringify([t,n,s])).digest("hex");const i=w.get(r);const a=(async()=>await i??e.login(n,s))()
;const c=a.then(e=>e.code===m.Mr.invalidCredentials?e:undefined,()=>undefined);if(!i)w.set(r,c);const u=await a;if(u.code===m.Mr.invalidCredentials)w.set(r,c);if(u.code===m.Mr.success)return;e.close()
;throw new o.sH("ldap-login-refused",`${t} refused the login of "${n}": ${(0,m.dy)(u)}.`,{suggestion:(0,m.o$)(u)})}var y=n(61463);const b={oid:u.VH.manageDsaIt,critical:false};const v=new s.ih({
filters:[new s.E2({attribute:"objectClass"}),new s.Nt({attribute:"objectClass",value:"ldapSubentry"})]});const C={oid:u.VH.realAttributesOnly,critical:false};const E=[100,500,2e3];const S=1e3
;const A=48;function openDirectory(e,t){return t.once(`ldap ${(0,c.rs)(e)} ${e.tls}`,()=>new Directory(e,t).open(),e=>e.close())}class Directory{address;session;url;server;onWrite;#b;#v
;constructor(e,t){this.address=e;this.session=t;this.url=(0,c.rs)(e)}get schema(){return this.server.schema}async open(){try{
this.server=await this.cancellable(()=>describeServer((e,t)=>this.readTexts(e,t)));return this}catch(e){await this.close();throw e}}close(){this.#b?.close();return Promise.resolve()}isSetting(e){
const{schema:t,configContext:n,schemaContext:s}=this.server;return t.isWithin(e,n)||t.isWithin(e,s)}async cancellable(e){const{signal:t}=this.session;t.throwIfAborted();let n;const stop=()=>{
n=setTimeout(()=>this.#b?.destroy(t.reason),S)};t.addEventListener("abort",stop);try{return await e()}finally{t.removeEventListener("abort",stop);clearTimeout(n)}}async search(e){
const{filter:t=(e.scope==="base"?undefined:v),controls:n=[]}=e;const s=(0,y.DK)({...e,filter:t});for(let e=0;;e++){const t=E[e];try{const e=await this.#C();const r=await e.send(s,[b,C,...n])
;if(t===undefined||r.code!==m.Mr.busy&&r.code!==m.Mr.unavailable)return r}catch(e){if(t===undefined||!(e instanceof r.Rc)||e.code!=="connection-lost")throw e}await(0,i.y)(t,this.session.signal)}}
async wake(){await this.search({base:"",scope:"base",attributes:["1.1"]})}async readTexts(e,t){const[n]=(await this.search({base:e,scope:"base",attributes:t})).entries
;return e=>n?.attributes.find(({attribute:t})=>t.toLowerCase()===e.toLowerCase())?.values.map(a.b6)??[]}async write(e){const t=this.#b;await this.#v;this.onWrite?.(e);return t.send((0,
y._N)(e),e.controls)}async pipeline(e,t,{goOn:n=()=>true,atOnce:s=A}={}){const{signal:r}=this.session;const o=[];let i=0;const worker=async()=>{try{while(i<e.length&&o.length===0&&n()){
r.throwIfAborted();await t(e[i++])}}catch(e){o.push(e)}};await Promise.all(Array.from({length:Math.min(s,e.length)},worker));if(o.length>0)throw o[0]}unreadable(e,t){
const n=t.code===m.Mr.referral?"ldap-referral":"ldap-read-failed";return new o.sH(n,`${this.url} did not give "${e}": ${(0,m.dy)(t)}.`,{suggestion:(0,m.o$)(t)})}async#C(){
const{settings:e,signal:t}=this.session;t.throwIfAborted();if(!this.#b||this.#b.closed){const t=loginOf(this.address,e);this.#b=new d.N(this.address,e);this.#v=logIn(this.#b,this.url,t)}
const n=this.#b;await this.#v;return n}}},40915:function(e,t,n){n.d(t,{$2:function(){return readEntries},Hq:function(){return numberedNameOf},LU:function(){return childrenOf},N_:function(){return l},
hB:function(){return readEntry}});var s=n(91609);var r=n(48653);var o=n(7197);var i=n(32828);var a=n(61536);var c=n(61463);var u=n(2569);var d=n(68323);const l={oid:o.VH.securityDescriptorFlags,
critical:false,value:(0,c.K2)((0,c.nd)(4))};const h=20;const f=["olcSuffix","olcModuleLoad"];const p=new WeakMap;async function readEntries(e,t,n=[]){const{schema:r}=e;const o=new Map;const i=new Map
;const a=new Map;for(const e of t)(0,s.P)(a,e.parent?r.dnKey(e.parent):"",()=>new Map).set(r.dnKey(e),e);await e.pipeline([...a.values()],async t=>{const s=t.values().next().value?.parent
;if(!s||t.size<h)return;const a=await dropAbsent(e,s,t,o);if(a===undefined||t.size<h||a>t.size*1.1)return;const c=await e.search({base:s.text,scope:"one",...requestFor(n),sizeLimit:a})
;for(const n of c.entries){const s=await(0,d.gL)(e,n,o);if(t.delete(r.dnKey(s.dn)))i.set(r.dnKey(s.dn),s)}});const c=[...a.values()].flatMap(e=>[...e]);await e.pipeline(c,async([t,s])=>{
const r=await readEntry(e,s,n,o);if(r)i.set(t,r)});return i}async function readEntry(e,{text:t},n,s){const r=await e.search({base:t,scope:"base",...requestFor(n)})
;if(r.code!==u.Mr.success&&r.code!==u.Mr.noSuchObject)throw e.unreadable(t,r);const[o]=r.entries;return o&&(0,d.gL)(e,o,s)}function requestFor(e){return{
attributes:["*","hasSubordinates",...d.fW,...e],controls:e.includes(i.nG)?[l]:[]}}async function dropAbsent(e,t,n,s){const{schema:o,namingContexts:i}=e.server;const a=p.get(e)??new Map;p.set(e,a)
;const c=n.size*3;if(c<=(a.get(o.dnKey(t))??0))return undefined;const{code:d,entries:l,referred:h}=await e.search({base:t.text,scope:"one",attributes:["1.1"],sizeLimit:c})
;if(d===u.Mr.sizeLimitExceeded)a.set(o.dnKey(t),c);if(d!==u.Mr.success||h)return undefined;const f=new Set([...l.map(({name:e})=>(0,r.wC)(e,s)),...i].map(e=>o.dnKey(e)))
;for(const e of n.keys())if(!f.has(e))n.delete(e);return l.length}async function childrenOf(e,t,n=0){const s=await e.search({base:t.text,scope:"one",attributes:["1.1"],sizeLimit:n})
;return s.entries.map(({name:e})=>(0,r.wC)(e))}async function numberedNameOf(e,t,n){const{schema:s,isOpenLdap:r}=e.server;const plainName=({rdn:e})=>s.rdnKey(e).replace(/\{-?\d+\}/,"")
;if(!r||!t.parent||!e.isSetting(t))return undefined;const o=new Map(n.map(({attribute:e,values:t})=>[s.type(e).name,t]));const keysIn=(e,t)=>(e.get(t)??[]).map(e=>s.matchKey(t,e))
;const{entries:i}=await(0,d.mU)(e,{base:t.parent.text,scope:"one",attributes:f});if(i.some(e=>s.dnKey(e.dn)===s.dnKey(t)))return undefined;const holdsTheSame=e=>f.every(t=>(0,
a.FF)(keysIn(o,t),keysIn(e.attributes,t)).length===0);return i.findLast(e=>plainName(e.dn)===plainName(t)&&holdsTheSame(e))?.dn}},61463:function(e,t,n){n.d(t,{DK:function(){return encodeSearch},
K2:function(){return sequence},RE:function(){return envelope},_N:function(){return encodeWrite},kf:function(){return encodeRequest},nd:function(){return integer},tu:function(){return octets},
vH:function(){return h}});var s=n(27391);var r=n(99664);var o=n(13765);const i={boolean:1,integer:2,octets:4,enumerated:10,sequence:48,set:49,newSuperior:128,present:135};const a={add:0,delete:1,
replace:2,increment:3};const c={base:0,one:1,sub:2};const u=0;const d=0;const l=1e3;const h=element(s.mP.LDAP_REQ_UNBIND,"");function envelope(e,t,n=[]){
const r=n.length>0?element(s.mP.LDAP_CONTROLS,each(n,controlOf)):"";return sequence(integer(e)+t+r)}function encodeRequest(e){return element(e.protocolOperation,written(t=>e.writeMessage(t)))}
function encodeSearch({base:e,scope:t,sizeLimit:n=0,filter:o,attributes:a}){const l=octets((0,r.$$)(e))+enumerated(c[t])+enumerated(u);const h=integer(n)+integer(d);const f=boolean(false)
;const p=o?written(e=>o.write(e)):element(i.present,"objectClass");return element(s.mP.LDAP_REQ_SEARCH,l+h+f+p+sequence(each(a,octets)))}function encodeWrite(e){const t=(0,r.$$)(e.dn.text)
;switch(e.type){case"add":return element(s.mP.LDAP_REQ_ADD,octets(t)+sequence(each(e.attributes,attributeOf)));case"modify":
return element(s.mP.LDAP_REQ_MODIFY,octets(t)+sequence(each(e.modifications,modificationOf)));case"delete":return element(s.mP.LDAP_REQ_DELETE,t);case"rename":{
const{newRdn:n,deleteOldRdn:o,newSuperior:a}=e;const c=a?element(i.newSuperior,(0,r.$$)(a.text)):"";return element(s.mP.LDAP_REQ_MODRDN,octets(t)+octets((0,r.$$)(n.text))+boolean(o)+c)}}}
function sequence(e){return element(i.sequence,e)}function octets(e){return element(i.octets,e)}function integer(e){const t=digitsOf(e);return element(i.integer,t.charCodeAt(0)<128?t:`\0${t}`)}
function written(e){const t=new s.VQ;e(t);return t.buffer.toString("latin1")}function enumerated(e){return element(i.enumerated,digitsOf(e))}function boolean(e){return element(i.boolean,e?"\xff":"\0")
}function controlOf({oid:e,critical:t,value:n}){return sequence(octets(e)+(t?boolean(true):"")+(n===undefined?"":octets(n)))}function modificationOf(e){
return sequence(enumerated(a[e.operation])+attributeOf(e))}function attributeOf({attribute:e,values:t}){return sequence(octets(e)+element(i.set,each(t,octets)))}function each(e,t){
if(e.length<=l)return e.reduce((e,n)=>e+t(n),"");return(0,o.U)(e,l).map(e=>e.map(t).join("")).join("")}function element(e,t){if(t.length<128)return String.fromCharCode(e,t.length)+t
;const n=digitsOf(t.length);return String.fromCharCode(e,128+n.length)+n+t}function digitsOf(e){return(e>255?digitsOf(e>>>8):"")+String.fromCharCode(e&255)}},2569:function(e,t,n){n.d(t,{Mr:function(){
return r},Rm:function(){return isFinalRefusal},cY:function(){return isSamePassword},dy:function(){return describeResult},ho:function(){return isServerTrouble},o$:function(){return suggestionFor}})
;var s=n(53628);const r={success:0,operationsError:1,protocolError:2,timeLimitExceeded:3,sizeLimitExceeded:4,strongerAuthRequired:8,referral:10,adminLimitExceeded:11,unavailableCriticalExtension:12,
confidentialityRequired:13,noSuchAttribute:16,undefinedAttributeType:17,inappropriateMatching:18,constraintViolation:19,attributeOrValueExists:20,invalidAttributeSyntax:21,noSuchObject:32,
invalidDnSyntax:34,inappropriateAuthentication:48,invalidCredentials:49,insufficientAccessRights:50,busy:51,unavailable:52,unwillingToPerform:53,namingViolation:64,objectClassViolation:65,
notAllowedOnNonLeaf:66,notAllowedOnRdn:67,entryAlreadyExists:68,objectClassModsProhibited:69,affectsMultipleServers:71,other:80};function describeResult({code:e,message:t}){
const n=Object.entries(r).find(([,t])=>t===e)?.[0]??"error";const o=n.replace(/[A-Z]/g,e=>` ${e.toLowerCase()}`);const i=t.replaceAll("\0","").trim().replace(/\.$/,"");const a=(0,s.D)(t)?.meaning
;return`${o} (${e})${i&&`, ${i}`}${a?`. ${a}`:""}`}function suggestionFor({code:e,message:t}){const n=(0,s.D)(t)?.wayOut;if(n)return n
;if(/password.* in history/i.test(t))return"The account has had this password before. Choose another.";switch(e){case r.referral:
return"Referrals are not followed, since that would send the password to another server. Point the module at the server that holds the entry and accepts writes.";case r.invalidCredentials:
return"Check ldap-bind-dn and ldap-password.";case r.insufficientAccessRights:
return"Grant ldap-bind-dn the right to read, add, change and delete entries there. In Active Directory, delegate control of the organizational unit to it.";case r.confidentialityRequired:
case r.strongerAuthRequired:return"Set the module's tls to starttls or ldaps.";case r.unavailableCriticalExtension:
return"The server does not support the record's control. Remove it, or mark it false.";case r.entryAlreadyExists:
return"It was created just now, or ldap-bind-dn may not read it. Check the access rights and deploy again.";default:
return isServerTrouble(e)?"Look in the server's log, then try again.":"Check the record against the directory's schema and rules."}}function isSamePassword({message:e}){
return/not being changed from existing value/i.test(e)}function isServerTrouble(e){return[r.operationsError,r.busy,r.unavailable,r.other].includes(e)}function isFinalRefusal({code:e,message:t},n){
if(e===r.unwillingToPerform||e===r.other)return n||/^[0-9a-f]{8}:/i.test(t);return e>=r.noSuchAttribute&&e<=36||e>=r.namingViolation&&e<=r.objectClassModsProhibited}},68323:function(e,t,n){n.d(t,{
aI:function(){return equals},fW:function(){return d},gL:function(){return liveEntryOf},mU:function(){return searchAll},xP:function(){return identifierOf}});var s=n(27391);var r=n(99664);var o=n(48653)
;var i=n(7197);var a=n(12078);var c=n(61463);var u=n(2569);const d=["nsUniqueId","entryUUID","objectGUID"];const l=new RegExp(`^(${d.join("|")})$`,"i");const h=/;range=\d+-(\d+|\*)/i;const f=500
;const p=new Map;const g=1e4;async function searchAll(e,t,n){const r=[...t.attributes,...d];const o=t.filter??a.uK;const i=new Map;const keep=e=>{n?.(e);i.set(e.dn.text,n?{...e,attributes:p}:e)}
;for(let n=o;;){const a=i.size;const{code:c,referred:d}=await searchPages(e,{...t,attributes:r,filter:n},keep);const l=[...i.values()].flatMap(({id:e})=>e??[])
;const h=l.length===i.size&&i.size>a&&i.size<=g;if(c!==u.Mr.sizeLimitExceeded||!h){const e=c===u.Mr.success&&(n===o||i.size>a);const t=e||c===u.Mr.noSuchObject
;const s=c===u.Mr.adminLimitExceeded||c===u.Mr.timeLimitExceeded;return{entries:[...i.values()],complete:t,tooCostly:s,referred:d}}const f=new s.ih({filters:l.map(t=>equals(identifierOf(e.schema),t))
});n=new s.kj({filters:[o,new s.gX({filter:f})]})}}async function liveEntryOf(e,t,n){const s=new Map;const r={dn:(0,o.wC)(t.name,n),mayHaveChildren:true,attributes:s}
;for(const{attribute:n,values:o}of t.attributes){const i=h.test(n)?o.concat(await laterRanges(e,t.name,n)):o;if(l.test(n)){
if(r.id===undefined||n.toLowerCase()===identifierOf(e.schema).toLowerCase())r.id=i[0]
}else if(/^hasSubordinates$/i.test(n))r.mayHaveChildren=i[0]?.toUpperCase()!=="FALSE";else if(i.length>0)s.set(e.schema.type(n.replace(h,"")).name,i)}return r}function identifierOf(e){
return d.find(t=>e.hasAttribute(t))??"entryUUID"}function equals(e,t){return new s.Nt({attribute:e,value:(0,r.Kb)(t)})}async function searchPages(e,t,n){const s=new Map;let r=false
;for(let o=[page("")];;){const i=await e.search({...t,controls:o});if(i.code===u.Mr.adminLimitExceeded&&s.size===0&&o.length>0){o=[];continue}for(const t of i.entries)n(await liveEntryOf(e,t,s))
;r||=i.referred;if(i.code!==u.Mr.success||!i.cookie)return{code:i.code,referred:r};o=[page(i.cookie.toString("latin1"))]}}function page(e){return{oid:i.VH.pagedResults,critical:false,value:(0,
c.K2)((0,c.nd)(f)+(0,c.tu)(e))}}async function laterRanges(e,t,n){const s=n.replace(h,"");let r=[];for(let o=h.exec(n)?.[1];o!=="*";){const n=`${s};range=${Number(o)+1}-`;const i=await e.search({
base:t,scope:"base",attributes:[`${n}*`]});const a=i.entries[0]?.attributes.find(({attribute:e})=>e.toLowerCase().startsWith(n.toLowerCase()));if(!a?.values.length)throw e.unreadable(t,{
code:i.code||u.Mr.other,message:`${n}* is missing`});r=r.concat(a.values);o=h.exec(a.attribute)?.[1]}return r}},7197:function(e,t,n){n.d(t,{Td:function(){return attributesOf},VH:function(){return r},
aQ:function(){return hasControl},dE:function(){return isByValue},hV:function(){return modificationsOf},uG:function(){return nameAfter}});var s=n(48653);const r={
effectiveRights:"1.3.6.1.4.1.42.2.27.9.5.2",manageDsaIt:"2.16.840.1.113730.3.4.2",pagedResults:"1.2.840.113556.1.4.319",permissiveModify:"1.2.840.113556.1.4.1413",
realAttributesOnly:"2.16.840.1.113730.3.4.17",relax:"1.3.6.1.4.1.4203.666.5.12",securityDescriptorFlags:"1.2.840.113556.1.4.801",treeDelete:"1.2.840.113556.1.4.805"};function modificationsOf(e){
if(e.type==="modify")return e.modifications;return e.type==="add"?e.attributes.map(({attribute:e,values:t})=>({operation:"replace",attribute:e,values:t})):[]}function attributesOf(e){
return e.type==="add"?e.attributes:modificationsOf(e)}function isByValue({operation:e,values:t}){return e==="add"||e==="delete"&&t.length>0}function nameAfter(e){const{dn:t}=e
;return e.type==="rename"?(0,s.GG)(e.newSuperior??t.parent,e.newRdn):t}function hasControl({controls:e},t){return e?.some(e=>e.oid===t)??false}},61536:function(e,t,n){n.d(t,{FF:function(){
return without},IJ:function(){return u},_7:function(){return comesFrom},b0:function(){return storesAs},cn:function(){return changesByValue},hf:function(){return isAddedByServer},jr:function(){
return changedBetween}});var s=n(48653);var r=n(32828);var o=n(49207);var i=n(10344);var a=n(60960);var c=n(94064);const u="nsMemberOf";function storesAs(e,t,n,s){
if(n.length===s.length&&n.every((e,t)=>e===s[t]))return true;if((0,o.KN)(t))return comesFrom(e,t,n,s)&&hasClasses(e,n,s);if(n.length!==s.length)return false
;if(!e.type(t).numbered)return comesFrom(e,t,n,s);return n.every((n,r)=>comesFrom(e,t,[n],s.slice(r,r+1)))}function comesFrom(e,t,n,s){if((0,o.KN)(t))return hasClasses(e,[...s,u],n)
;const r=without(n,s);if(r.length===0)return true;const{secret:a,matching:d}=e.type(t);if(a)return r.every(e=>s.some(t=>(0,c._S)(e,t)));if(d==="definition")return r.every(e=>s.some(t=>(0,i.gk)(e,t)))
;const l=new Set(s.map(n=>spellingOf(e,t,n)));return r.every(n=>l.has(spellingOf(e,t,n)))}function changedBetween(e,t,n){
return[...new Set([...t.keys(),...n.keys()])].filter(s=>!storesAs(e,s,t.get(s)??[],n.get(s)??[]))}function isAddedByServer(e,t,n){const{volatile:s,hasDefault:r}=e.type(t);return(s||r)&&!n.has(t)}
function changesByValue(e,t,n,s){const{numbered:r,matching:o}=e.type(t);let[i,c]=[without(n,s),without(s,n)];if(r){const[e,r]=[n.map(a.sg),s.map(a.sg)]
;const staying=(e,t)=>e.filter(e=>t.includes(e)).join("\n");if(staying(e,r)!==staying(r,e))return[{operation:"replace",attribute:t,values:s}];i=n.filter(e=>!r.includes((0,a.sg)(e))).reverse()
;c=s.filter(t=>!e.includes((0,a.sg)(t)))}else if(o==="definition"){const n=new Set(c.map(n=>e.matchKey(t,n)));i=i.filter(s=>!n.has(e.matchKey(t,s)))}const u=[{operation:"delete",attribute:t,values:i
},{operation:"add",attribute:t,values:c}];return u.filter(({values:e})=>e.length>0)}function without(e,t){const n=new Set(t);return e.filter(e=>!n.has(e))}function hasClasses(e,t,n){
const s=e.withSuperclasses(t);return[...e.withSuperclasses(n)].every(e=>s.has(e))}function spellingOf(e,t,n){const{matching:o,numbered:i}=e.type(t);if(i)return(0,a.sg)(n).replace(/ +/g," ").trim()
;if(o==="oid")return e.matchKey(t,n);if(o==="access-rights")return(0,r.BN)(n);const c=o==="dn"?(0,s.Z6)(n):undefined;if(!c)return n;return e.isActiveDirectory?e.dnKey(c):e.dnSpelling(c)}},
94064:function(e,t,n){n.d(t,{Sc:function(){return isHashed},_S:function(){return isHashOf},e:function(){return d},ld:function(){return isLoginPassword},mh:function(){return isOpaqueHash}})
;var s=n(77598);var r=n.n(s);var o=n(99664);const i=/^\{([\w.-]+)\}(.+)$/s;const a=/^S?(MD5|SHA)-?(256|384|512)?$/;const c=/^PBKDF2(?:-SHA(1|256|512))?$/;const u=1e6;function isHashOf(e,t){
const[,n="",r=""]=i.exec(e)??[];const d=a.exec(n.toUpperCase());if(d){const e=d[1]==="MD5"?"md5":`sha${d[2]??"1"}`;const n=Buffer.from(r,"base64");const i=(0,s.createHash)(e).digest().length
;const a=(0,s.createHash)(e).update((0,o.Kb)(t)).update(n.subarray(i));return a.digest().equals(n.subarray(0,i))}const l=c.exec(n.toUpperCase());const[h,...f]=r.split("$")
;const[p,g]=f.map(e=>Buffer.from(e.replaceAll(".","+"),"base64"));const m=/^[1-9]\d*$/.test(h??"")?Number(h):Infinity;if(!l||!p||!g?.length||m>u)return false;return(0,s.pbkdf2Sync)((0,
o.Kb)(t),p,m,g.length,`sha${l[1]??"1"}`).equals(g)}function isOpaqueHash(e){const t=i.exec(e)?.[1]?.toUpperCase();return t!==undefined&&!a.test(t)&&!c.test(t)}function isHashed(e){return i.test(e)}
function isLoginPassword(e){return/^(userPassword|unicodePwd)$/i.test(e)}const d=["pwdAccountLockedTime","pwdReset","passwordExpirationTime","shadowLastChange"]}};