"use strict";exports.id=173;exports.ids=[173];exports.modules={20173:function(e,n,s){s.r(n);s.d(n,{completeLogin:function(){return completeLogin},findLogin:function(){return findLogin},
loginInRule:function(){return loginInRule},noDatabase:function(){return noDatabase}});var r=s(87700);var o=s(79269);var a=s(9945);function loginInRule(e,n){const s=(0,a.Tm)(e,n);const r=e.dbUrl??(0,
a.b6)(s,"dbUrl");if(r===undefined)return undefined;return withOwn(e,{dbUrl:r,user:(0,a.b6)(s,"user"),password:(0,a.b6)(s,"passWord")})}async function findLogin(e,n,s){
const r=loginInRule(e,n)??await loginOnServer(e,s);const o=e.dbUrl===undefined?(0,a.Tm)(e,n):undefined;const t=r.password??(o&&await passwordKeptBy(o,r,s));return completeLogin({...r,password:t},s)}
async function passwordKeptBy(e,{dbUrl:n,user:s},r){const t=(0,a.b6)(e,"targetUrl");if(t===undefined||(0,o.dialectOf)(n).parseUrl(n).password!==undefined)return undefined
;const d=await(await r.server(t)).databaseLogin(String(e.fields.jndiName));if(d?.password)r.mask(d.password);return d?.user===s?d?.password:undefined}async function loginOnServer(e,n){
const{targetUrl:s,jndiName:a=""}=e;if(s===undefined)throw noDatabase(a);const t=await(await n.server(s)).databaseLogin(a);if(!t){
throw new r.sH("unknown-datasource",`Neither the rule nor the server has a datasource "${a}".`,{suggestion:"Correct jndiName, put a datasource module before this one, or give dbUrl."})}
if(t.password)n.mask(t.password);const d=withOwn(e,t);if(t.password!==undefined||d.password!==undefined)return d;if((0,o.dialectOf)(d.dbUrl).parseUrl(d.dbUrl).password!==undefined)return d
;throw new r.dz("missing-database-login",`The server does not give out the password of ${a}.`,{suggestion:"Give the sql module a passWord, such as ${DB_PASSWORD}."})}function noDatabase(e){
return new r.dz("unknown-datasource",`No datasource "${e}" comes before this module, and it names no server to ask.`,{suggestion:"Put a datasource module before it, or give it a targetUrl or a dbUrl."
})}function withOwn({user:e,passWord:n},s){const r=e===undefined||e===s.user;return{dbUrl:s.dbUrl,user:e??s.user,password:n??(r?s.password:undefined)}}
function completeLogin({dbUrl:e,user:n,password:s},a){const t=(0,o.dialectOf)(e).parseUrl(e);if(t.password)a.mask(t.password);const d=n||t.user;if(d)return{dbUrl:e,user:d,password:s||(t.password??"")}
;throw new r.dz("missing-database-login",`No user is given for ${t.label}.`,{suggestion:"Give the sql module a user and a passWord."})}}};