"use strict";exports.id=8012;exports.ids=[8012];exports.modules={58012:function(e,t,n){n.d(t,{u:function(){return createHttpClient}});var s=n(41792);var r=n(87700);var o=n(87030);var a=n(77598)
;function encodeBody(e){if("json"in e)return payloadOf("application/json",[JSON.stringify(e.json)]);if("form"in e){
return payloadOf("application/x-www-form-urlencoded",[new URLSearchParams(e.form).toString()])}if("raw"in e)return payloadOf(e.contentType,[e.raw]);const t=`ear-deploy-${(0,a.randomUUID)()}`
;return payloadOf(`multipart/form-data; boundary=${t}`,[...e.multipart.flatMap(e=>[`--${t}\r\n${headOf(e)}\r\n`,e.content,"\r\n"]),`--${t}--\r\n`])}function isStreamed(e){
return e?.parts.some(e=>!Buffer.isBuffer(e))??false}async function*chunksOf(e){for(const t of e.parts){if(Buffer.isBuffer(t))yield t;else yield*exactChunksOf(t)}}async function*exactChunksOf(e){
let t=0;for await(const n of e.open()){const s=typeof n==="string"?Buffer.from(n):n;t+=s.length;if(t>e.size)break;yield s}if(t!==e.size){
throw new r.sH("upload-changed",`A file of ${e.size} bytes changed size during its upload.`,{suggestion:"Make sure that nothing writes to it during the run."})}}function payloadOf(e,t){
const n=t.map(e=>typeof e==="string"?Buffer.from(e):e);const s=n.reduce((e,t)=>e+(Buffer.isBuffer(t)?t.length:t.size),0);return{contentType:e,size:s,parts:n}}
function headOf({name:e,content:t,fileName:n,contentType:s}){const r=s??(typeof t==="string"?undefined:"application/octet-stream");const o=n===undefined?"":`; filename=${quote(n)}`
;const a=`Content-Disposition: form-data; name=${quote(e)}${o}\r\n`;return r===undefined?a:`${a}Content-Type: ${r}\r\n`}function quote(e){return`"${e.replace(/["\\\r\n]/g,encodeURIComponent)}"`}
const i=new Map([["MD5","md5"],["SHA-256","sha256"],["SHA-512-256","sha512-256"]]);const c=/([\w-]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*)))?/g;class DigestChallenge{parameters;hashName
;receivedAt=Date.now();uses=0;constructor(e,t){this.parameters=e;this.hashName=t}static from(e=""){for(const t of digestParametersIn(e)){const e=(t.get("algorithm")??"MD5").toUpperCase()
;const n=i.get(e.replace(/-SESS$/,""));const s=t.get("qop")?.split(/\s*,\s*/)??["auth"];if(n!==undefined&&t.has("nonce")&&s.includes("auth")){return new DigestChallenge(t,n)}}return undefined}
get stale(){return this.parameters.get("stale")?.toLowerCase()==="true"}answer({username:e,password:t},n,s){const{realm:r="",nonce:o="",algorithm:i,opaque:c,qop:h}=Object.fromEntries(this.parameters)
;const u=(++this.uses).toString(16).padStart(8,"0");const d=(0,a.randomBytes)(16).toString("hex");const l=this.hash(e,r,t);const f=/-sess$/i.test(i??"")?this.hash(l,o,d):l
;const p=h===undefined?[]:[u,d,"auth"];const g=[usernameField(e),`realm=${digest_quote(r)}`,`nonce=${digest_quote(o)}`,`uri=${digest_quote(s)}`,`response="${this.hash(f,o,...p,this.hash(n,s))}"`]
;if(i!==undefined)g.push(`algorithm=${i}`);if(c!==undefined)g.push(`opaque=${digest_quote(c)}`);if(h!==undefined)g.push("qop=auth",`nc=${u}`,`cnonce="${d}"`);return`Digest ${g.join(", ")}`}hash(...e){
return(0,a.createHash)(this.hashName).update(e.join(":")).digest("hex")}}function digestParametersIn(e){const t=[];let n;for(const[,s="",r,o]of e.matchAll(c)){const e=r?.replace(/\\(.)/g,"$1")??o
;if(e!==undefined){n?.set(s.toLowerCase(),e)}else{n=s.toLowerCase()==="digest"?new Map:undefined;if(n)t.push(n)}}return t}function usernameField(e){
return/^[ -~]*$/.test(e)?`username=${digest_quote(e)}`:`username*=UTF-8''${Buffer.from(e).toString("hex").toUpperCase().replace(/../g,"%$&")}`}function digest_quote(e){
return`"${e.replace(/["\\]/g,"\\$&")}"`}var h=n(79245);var u=n(57856);var d=n(57075);const l=64;async function bufferResponse(e,t){const{statusCode:n=0,headers:s}=e;const o=[];let a=0
;for await(const n of response_chunksOf(e,t)){a+=n.length;if(a>l*1024*1024){throw new r.sH("answer-too-large",`${t.displayUrl} answered with more than ${l} MB.`,{
suggestion:"Check that the URL is the right one."})}o.push(n)}const i=Buffer.concat(o);const json=()=>{try{return JSON.parse(i.toString())}catch{const e=s["content-type"]??"no content type"
;throw new r.sH("unexpected-answer",`${t.displayUrl} answered HTTP ${n} with something other than JSON (${e}).`,{
suggestion:"Check that the URL is the right one, and that no proxy answers in its place."})}};return{status:n,headers:s,body:i,text:()=>i.toString(),json:json}}function streamResponse(e,t){
const n=d.Readable.from(response_chunksOf(e,t),{objectMode:false});n.once("close",()=>e.destroy());return{status:e.statusCode??0,headers:e.headers,body:n}}
async function*response_chunksOf(e,{signal:t,displayUrl:n}){try{yield*e}catch(e){t.throwIfAborted();throw(0,h.GW)(e,n)}t.throwIfAborted()}var f=n(58500);var p=n(37067);var g=n.n(p);var m=n(77030)
;const w={keepAlive:true,timeout:2e3};const y=new WeakMap;function openConnections(e,t,n){if(!n)return direct(e,t);return e.protocol==="https:"?tunnelled(e,t,n):forwarded(e,t,n)}
async function direct(e,t){const s=e.protocol==="http:"?new(g().Agent)(w):new((await Promise.resolve().then(n.t.bind(n,44708,23))).Agent)({...w,...await tlsOptions(e,t)});return{
request:t=>g().request(e,{...t,agent:s}),close:()=>s.destroy()}}async function forwarded(e,{certificates:t},n){const s=await direct(n.url,{certificates:t});const r={Host:e.host,
"Cache-Control":"no-cache",Connection:"close",...n.headers};return{request:({method:t,path:n,headers:o})=>s.request({method:t,path:`${e.origin}${n}`,headers:{...r,...o}}),close:()=>s.close()}}
async function tunnelled(e,t,s){const[r,{tunnelAgent:o}]=await Promise.all([Promise.resolve().then(n.t.bind(n,44708,23)),Promise.all([n.e(3669),n.e(6856)]).then(n.bind(n,56856))])
;const a=await tlsOptions(s.url,{certificates:t.certificates});const i=await tlsOptions(e,t);const c=o(s,{...w,...a},i);return{request:t=>r.request(e,{...t,agent:c}),close:()=>c.destroy()}}
async function tlsOptions(e,{certificates:t,serverName:s}){const r=await Promise.resolve().then(n.t.bind(n,41692,23));if(t&&!y.has(t)){y.set(t,r.createSecureContext({ca:t}))}const o=s??(0,u.w4)(e)
;return{rejectUnauthorized:true,secureContext:t&&y.get(t),...!(0,m.isIP)(o)&&{servername:o},checkServerIdentity:(e,t)=>r.checkServerIdentity(o,t)}}const C=1e4;class Transport{origin;trust;proxy
;connections;constructor(e,t,n){this.origin=e;this.trust=t;this.proxy=n}async send(e){const t=await(this.connections??=openConnections(this.origin,this.trust,this.proxy));for(;;){await(0,
f.setImmediate)();await(0,f.setImmediate)();e.signal.throwIfAborted();const{method:n,target:s,headers:r}=e;const o=await carryOut(t.request({method:n,path:s,headers:r}),e,this.proxy)
;if(o!=="closed-while-idle")return o}}close(){this.connections?.then(e=>e.close()).catch(()=>undefined)}}function carryOut(e,t,n){const{payload:s,signal:r}=t
;const o=t.displayUrl+(n?` through the proxy ${n.url.origin}`:"");return new Promise((a,i)=>{let c=false;const giveUp=t=>{i(t);e.destroy()};const abort=()=>giveUp(r.reason)
;r.addEventListener("abort",abort);e.once("close",()=>r.removeEventListener("abort",abort));limitConnectTime(e,e=>giveUp((0,h.GW)(e,o)));e.once("proxyConnect",({statusCode:e})=>{if(e!==200)i((0,
h.vd)(e,o))});e.once("response",t=>{c=true;if(n&&isProxysOwn(t))return giveUp((0,h.vd)(t.statusCode??0,o));t.once("end",()=>e.writableEnded||e.destroy());a(t)});e.on("error",n=>{const s=(0,h.GW)(n,o)
;const r=e.reusedSocket&&!c&&s.code==="connection-lost";if(r&&t.repeatable)a("closed-while-idle");else i(s)});if(s&&isStreamed(s)){const t=d.Readable.from(chunksOf(s),{objectMode:false})
;e.once("close",()=>t.destroy());t.on("error",giveUp).pipe(e)}else{e.end(s&&Buffer.concat(s.parts))}})}function isProxysOwn({statusCode:e=0,headers:t}){if(e<400)return false
;const n="x-squid-error"in t||/^tinyproxy\b/.test(String(t.server));return e===407||"proxy-authenticate"in t||n}function limitConnectTime(e,t){const n=setTimeout(()=>{
const e=`no connection within ${C/1e3} s`;t(Object.assign(new Error(e),{code:"ETIMEDOUT"}))},C).unref();const stop=()=>clearTimeout(n);e.once("close",stop).once("socket",t=>{
if(e.reusedSocket)stop();else t.once("encrypted"in t?"secureConnect":"connect",stop)})}const $=4;const E=250;const T=5e3;const R=[502,503,504];const v=4;const S=6e4;function createHttpClient(e,t){
return new Client(e,t)}class Client{options;environment;url;auth;transport;challenge;constructor(e,t){this.options=e;this.environment=t;this.url=parseUrl(e.url);this.auth=e.auth??loginInside(this.url)
;const n={certificates:t.trustedCertificates,serverName:e.serverName};this.transport=new Transport(new URL(this.url.origin),n,(0,u.iJ)(this.url,process.env))}request(e){
return this.sendWithRetries(e,bufferResponse)}download(e){return this.sendWithRetries(e,streamResponse)}close(){this.transport.close()}async sendWithRetries(e,t){const n=this.exchangeOf(e)
;for(let e=1;;e++){const s=n.repeatable&&e<$;let r=E*2**(e-1)*(.5+Math.random());let a;try{const e=await this.sendLoggedIn(n);const o=e.statusCode??0;if(!s||!R.includes(o))return await t(e,n)
;e.destroy();a=`${n.displayUrl} answered HTTP ${o}.`;const i=Number(e.headers["retry-after"])*1e3||0;r=Math.min(Math.max(r,i),T)}catch(e){if(!(s&&e instanceof h.Rc&&e.transient))throw e;a=e.message}
const i=(r/1e3).toFixed(1);this.environment.log.info(`${a} Trying again in ${i} s (${e+1} of ${$}).`);await(0,o.y)(r,n.signal)}}sendLoggedIn(e){if(this.auth===undefined)return this.transport.send(e)
;if(this.auth.scheme==="digest")return this.sendWithDigest(e,this.auth);const t=Buffer.from(`${this.auth.username}:${this.auth.password}`).toString("base64")
;return this.transport.send(authorized(e,`Basic ${t}`))}async sendWithDigest(e,t){if(isStreamed(e.payload))await this.freshenChallenge(e);let n=this.challenge;for(let s=1;;s++){
const r=n?.answer(t,e.method,e.target);const o=await this.transport.send(r?authorized(e,r):e);const a=challengeIn(o);if(!a||s>1&&!a.stale||s>v)return o;await bufferResponse(o,e);this.challenge=n=a}}
async freshenChallenge(e){if(this.challenge&&Date.now()-this.challenge.receivedAt<S)return;const t=this.options.headers??{};const n={...e,method:"GET",headers:t,payload:undefined,repeatable:true}
;const s=await this.transport.send(n);this.challenge=challengeIn(s)??this.challenge;if(s.statusCode===401)await bufferResponse(s,n);else s.destroy()}
exchangeOf({method:e="GET",path:t,query:n,headers:s,body:r,repeatable:o}){const{origin:a,pathname:i,search:c}=this.url;const h=t?.startsWith("/")?i.replace(/\/$/,"")+t:i+(t??"")
;const u=Object.entries(n??{}).map(e=>e.map(encodeURIComponent).join("="));if(c!=="")u.unshift(c.slice(1));const d=r&&encodeBody(r);return{method:e,
target:[h,u.join("&")].filter(Boolean).join(h.includes("?")?"&":"?"),displayUrl:a+h.replace(/\?.*/,""),headers:{"User-Agent":"ear-deploy",...this.options.headers,...d&&{"Content-Type":d.contentType,
"Content-Length":d.size},...s},payload:d,repeatable:o??["GET","HEAD"].includes(e),signal:this.environment.signal()}}}function parseUrl(e){const t=URL.canParse(e)?new URL(e):undefined
;if(t?.protocol==="http:"||t?.protocol==="https:")return t;const n=e.replace(/^(\w+:\/\/)?.*@/s,"$1").replace(/\?.*/s,"");throw new r.dz("bad-url",`"${n}" is not an http or https URL.`,{
suggestion:"Write it as https://host:port."})}function loginInside({username:e,password:t}){if(e===""&&t==="")return undefined;return{scheme:"basic",username:(0,s.unescape)(e),password:(0,
s.unescape)(t)}}function authorized(e,t){return{...e,headers:{...e.headers,Authorization:t}}}function challengeIn({statusCode:e,headers:t}){
return e===401?DigestChallenge.from(t["www-authenticate"]):undefined}},79245:function(e,t,n){n.d(t,{GW:function(){return connectionErrorOf},Rc:function(){return ConnectionError},vd:function(){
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
return["connection-failed",`the request failed (${t})`,"Check the URL and the network."]}}};