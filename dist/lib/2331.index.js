"use strict";exports.id=2331;exports.ids=[2331];exports.modules={79245:function(e,t,n){n.d(t,{GW:function(){return connectionErrorOf},Rc:function(){return ConnectionError},vd:function(){
return proxyRefusal}});var o=n(87700);class ConnectionError extends o.sH{get transient(){return["connection-refused","connection-lost","name-service-down"].includes(this.code)}}
const s=/SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)|CERT_UNTRUSTED|CERT_SIGNATURE|INVALID_CA/;function connectionErrorOf(e,t){const[n,s,r]=explain((0,o.$N)(e)??"",(0,o.bD)(e).trim())
;return new ConnectionError(n,`${t}: ${s}.`,{suggestion:r,cause:e})}function proxyRefusal(e,t){const n="or add the host to no_proxy";if(e>=500){
return new ConnectionError("connection-lost",`${t}: the proxy got no answer (HTTP ${e}).`,{suggestion:`Check that the server is running and that the proxy can reach it, ${n}.`})}
const o=e===401||e===407;return new ConnectionError("proxy-refused",`${t}: the proxy refused the request (HTTP ${e}).`,{
suggestion:o?`Give the proxy's login in its variable, as http://user:password@host:port, ${n}.`:`Have the proxy allow this host and port, ${n}.`})}function explain(e,t){switch(e){case"ECONNREFUSED":
return["connection-refused","the connection was refused","Check that the server is running and listens on this host and port."];case"ENOTFOUND":
return["unknown-host","the host name is not known","Check its spelling, and that this machine uses the DNS of the server's network."];case"EAI_AGAIN":
return["name-service-down","the host name could not be looked up","Check its spelling, and that this machine can reach the DNS of the server's network."];case"ETIMEDOUT":case"EHOSTUNREACH":
case"ENETUNREACH":return["host-unreachable",`the host cannot be reached (${t})`,"Check the address and the firewall. A private network needs a runner inside it."];case"ERR_TLS_CERT_ALTNAME_INVALID":
return["wrong-host-name",`the certificate is made out to another host (${t})`,"Use the certificate's host name in the URL or, for a management endpoint, give it as tls-server-name."]
;case"CERT_HAS_EXPIRED":case"CERT_NOT_YET_VALID":return["expired-certificate",`the certificate is not valid today (${t})`,"Renew the server's certificate, or correct this machine's clock."]
;case"ECONNRESET":case"ECONNABORTED":case"EPIPE":case"ERR_STREAM_PREMATURE_CLOSE":
return["connection-lost",`the connection was lost before the answer was complete (${t})`,"Look in the server's log and at any proxy in between, and check whether the port expects http or https."]}
if(s.test(e)){return["untrusted-certificate",`the certificate is not trusted (${t})`,"Set ca-file to a PEM file that holds the certificate of its authority."]}if(e.startsWith("HPE_")){
return["not-http",`the answer is not HTTP (${t})`,"Check the port, and whether it expects https."]}if(e==="EPROTO"||e.startsWith("ERR_SSL_")){const e=/SSL routines:[^:]*:([^:]+)/.exec(t)?.[1]??t
;return["tls-failed",`no TLS connection could be made (${e})`,"Check that the port expects https, and that it offers TLS 1.2 or later."]}
return["connection-failed",`the request failed (${t})`,"Check the URL and the network."]}},22331:function(e,t,n){n.r(t);n.d(t,{LoginError:function(){return LoginError},causeCodeOf:function(){
return causeCodeOf},connectFailure:function(){return connectFailure},connectionLost:function(){return connectionLost},firstThatWorks:function(){return firstThatWorks},sentence:function(){
return sentence},statementFailure:function(){return statementFailure}});var o=n(79245);var s=n(87700);class LoginError extends s.sH{cause;isWrongPassword;constructor(e,t,n,o){
super("database-login-failed",`${e} refused the login of ${t}: ${sentence(n.message)}`,{cause:n,
suggestion:"Check user and passWord. A password scrambled by an older generator is taken as plain text: override it with set, as <id>.passWord=${NAME}."});this.cause=n;this.isWrongPassword=o}}
function sentence(e){return e.trim().replace(/(?<![.!?])$/,".")}function connectionLost(e,t){return new s.sH("database-connection-lost",`The connection to ${e} was lost: ${sentence((0,s.bD)(t))}`,{
cause:t,suggestion:"Look in the database's log, and at any proxy in between."})}function connectFailure(e,t){if(t instanceof s.sH)return t;const{code:n,message:r,suggestion:i}=(0,o.GW)(t,e)
;if(n==="connection-lost")return connectionLost(e,t);if(n==="wrong-host-name"){return new s.sH(n,r,{cause:t,suggestion:"Use the certificate's host name in the URL."})}
if(!["connection-failed","tls-failed"].includes(n))return new s.sH(n,r,{cause:t,suggestion:i});return new s.sH("database-unavailable",`Cannot connect to ${e}: ${sentence((0,s.bD)(t))}`,{cause:t,
suggestion:"Check the URL's host, port, database and TLS mode."})}async function firstThatWorks(e,t,n){const o=[];for(const s of e){t.throwIfAborted();try{return await n(s)}catch(t){
if(t instanceof LoginError||e.length===1)throw t;o.push(t)}}throw new s.sH("database-unavailable",`No host of the URL takes changes. ${o.map(s.bD).join(" ")}`,{
suggestion:"Check that the primary is among them, and running."})}function statementFailure(e,t,n){const o={file:t?.file??e,...t&&placeOf(t,n)}
;const r=`${o.file}${o.line===undefined?"":`, line ${o.line}`}: ${sentence(n.message)}`;const{cause:i,hint:a="Mend the script, or the data that it meets, and deploy again."}=n
;if(!n.isLockTimeout)return new s.sH("sql-failed",r,{location:o,cause:i,suggestion:a});return new s.sH("sql-lock-timeout",r,{location:o,cause:i,
suggestion:"End the transaction that holds the lock, or raise lock-timeout."})}function placeOf({text:e,line:t,column:n},{offset:o,linesDown:s}){if(o===undefined)return s?{line:t+s}:{line:t,column:n}
;const r=e.slice(0,o).split("\n");return{line:t+r.length-1,column:(r.length===1?n:1)+r.at(-1).length}}function causeCodeOf(e){return(0,s.$N)(e instanceof s.sH?e.cause:e)??""}}};