"use strict";exports.id=918;exports.ids=[918];exports.modules={21916:function(e,r){var n;n=true;r.Io=n=void 0;var t=new Uint32Array(65536);var myers_32=function(e,r){var n=e.length;var o=r.length
;var a=1<<n-1;var s=-1;var i=0;var l=n;var p=n;while(p--){t[e.charCodeAt(p)]|=1<<p}for(p=0;p<o;p++){var d=t[r.charCodeAt(p)];var c=d|i;d|=(d&s)+s^s;i|=~(d|s);s&=d;if(i&a){l++}if(s&a){l--}i=i<<1|1
;s=s<<1|~(c|i);i&=c}p=n;while(p--){t[e.charCodeAt(p)]=0}return l};var myers_x=function(e,r){var n=r.length;var o=e.length;var a=[];var s=[];var i=Math.ceil(n/32);var l=Math.ceil(o/32)
;for(var p=0;p<i;p++){s[p]=-1;a[p]=0}var d=0;for(;d<l-1;d++){var c=0;var u=-1;var v=d*32;var f=Math.min(32,o)+v;for(var h=v;h<f;h++){t[e.charCodeAt(h)]|=1<<h}for(var p=0;p<n;p++){
var m=t[r.charCodeAt(p)];var g=s[p/32|0]>>>p&1;var y=a[p/32|0]>>>p&1;var w=m|c;var x=((m|y)&u)+u^u|m|y;var O=c|~(x|u);var $=u&x;if(O>>>31^g){s[p/32|0]^=1<<p}if($>>>31^y){a[p/32|0]^=1<<p}O=O<<1|g
;$=$<<1|y;u=$|~(w|O);c=O&w}for(var h=v;h<f;h++){t[e.charCodeAt(h)]=0}}var b=0;var A=-1;var k=d*32;var T=Math.min(32,o-k)+k;for(var h=k;h<T;h++){t[e.charCodeAt(h)]|=1<<h}var E=o;for(var p=0;p<n;p++){
var m=t[r.charCodeAt(p)];var g=s[p/32|0]>>>p&1;var y=a[p/32|0]>>>p&1;var w=m|b;var x=((m|y)&A)+A^A|m|y;var O=b|~(x|A);var $=A&x;E+=O>>>o-1&1;E-=$>>>o-1&1;if(O>>>31^g){s[p/32|0]^=1<<p}if($>>>31^y){
a[p/32|0]^=1<<p}O=O<<1|g;$=$<<1|y;A=$|~(w|O);b=O&w}for(var h=k;h<T;h++){t[e.charCodeAt(h)]=0}return E};var distance=function(e,r){if(e.length<r.length){var n=r;r=e;e=n}if(r.length===0){return e.length
}if(e.length<=32){return myers_32(e,r)}return myers_x(e,r)};r.Io=distance;var closest=function(e,r){var n=Infinity;var t=0;for(var o=0;o<r.length;o++){var a=distance(e,r[o]);if(a<n){n=a;t=o}}
return r[t]};n=closest},84619:function(e,r,n){n.r(r);n.d(r,{main:function(){return main}});var t=n(41512);var o=n(65110);var a=n(1788);var s=n(65655);var i=n(90687);var l=n(77984);var p=n(11147)
;const d="1.0.0";var c=n(57975);var u=n(1434);var v=n(57342);var f=n(91609);var h=n(87700);var m=n(89281);const g=["json","help","version"];const y=new Map(u.Fx.flatMap(([e,r])=>[e,(0,
v.iP)(e,r)].map(n=>[n,[e,r]])));function usage(e,r='See "ear-deploy --help".'){return new h.dz("bad-usage",e,{suggestion:r})}function optionOf(e,r){const n=y.get(e)
;if(!n)throw usage(`Unknown flag ${r}.`,(0,m.a)(r,[...y.keys(),...g].map(e=>`--${e}`)));const[t,o]=n;if(o.actionOnly)throw usage(`${t} is an input of the Action only.`)
;if(o.secret)throw usage(`${t} is a secret, and other users can read a command line.`,`Set the variable ${(0,v.Qn)(t)} instead.`);return n}function withBooleansJoined(e){
const isBoolean=e=>e?.startsWith("--")===true&&y.get(e.slice(2))?.[1].type==="boolean";return e.flatMap((r,n)=>{if(isBoolean(e[n-1])&&/^(true|false)$/i.test(r))return[]
;if(isBoolean(r))return`${r}=${/^false$/i.test(e[n+1]??"")?"false":"true"}`;const t=r.replace(/^--no-/,"--");return isBoolean(t)?`${t}=false`:r})}function readArguments(e,r){
const n=Object.fromEntries([...y.keys()].map(e=>[e,{type:"string"}]));const{tokens:t,positionals:o}=(0,c.parseArgs)({args:withBooleansJoined(e),options:n,strict:false,tokens:true});const a=new Map
;for(const e of t){if(e.kind!=="option"||g.includes(e.name))continue;const[r]=optionOf(e.name,e.rawName)
;if(e.value===undefined||!e.inlineValue&&e.value.startsWith("--"))throw usage(`${e.rawName} needs a value.`);(0,f.P)(a,r,()=>[]).push(e.value)}
const[s,i,...l]=/\.ear$/i.test(o[0]??"")?[undefined,...o]:o
;if(l.length>0||i!==undefined&&a.has("ear"))throw usage("More than one file is given.","Name one. Quote a glob, so that the shell leaves it alone.");if(s!==undefined)a.set("command",[s])
;if(i!==undefined)a.set("ear",[i]);const p=(0,v.Tt)(e=>a.get(e));const d=(0,v.Tt)((e,n)=>n.actionOnly&&e!=="command"?undefined:r[(0,v.Qn)(e)]);const merged=e=>new Map([...d[e]??[],...p[e]??[]])
;return{...d,...p,vars:merged("vars"),set:merged("set"),"provider-options":merged("provider-options")}}const w=["vars","secrets","set","strict"];const x=["config","environment","target"]
;const O=["application","state","secret-key"];const $=["sarif","markdown"]
;const b=[...["provider","provider-options","url","username","password","ldap-bind-dn","ldap-password"],...["ca-file","tls-server-name","resource-roots","moved-from","timeout","lock-timeout","parallel","drain","resume"]]
;const A={"The rule":[...w,"secret-key","provider"],"The report":$};const k={"The targets":[...x,...b],"The history":O,"The report":$}
;const T=["require-undo","undo-limit","allow-reload","baseline","canary","wave-size"];const E={deploy:{operands:"<ear>",options:{
Options:["ear","sha256","ext-dir","rollback-on-failure",...T,"failure-budget","history-limit"],"The rule":w,...k},
example:"deploy orders.ear --provider wildfly --url https://app.example.org:9993 --username deployer"},validate:{operands:"<ear, rule, plan file or folder>",options:{
Options:["ear","sha256","ext-dir","encoding",...x],...A},example:"validate orders.ear --strict --sarif findings.sarif"},plan:{operands:"<ear>",options:{Options:["ear","sha256","ext-dir",...T],
"The rule":w,...k},example:"plan orders.ear --environment production --markdown plan.md"},rehearse:{operands:"<ear>",options:{Options:["ear","sha256","ext-dir",...T],"The rule":w,...k},
example:"rehearse orders.ear --environment staging"},status:{operands:"[ear]",options:k,example:"status --application Orders --environment production"},history:{operands:"[ear]",options:{
Options:[...O,...x,"ca-file"],"The report":$},example:"history --application Orders --environment production"},rollback:{operands:"[ear]",options:{
Options:["to","from","dry-run","require-undo","allow-reload"],...k},example:"rollback --application Orders --environment production --to 1.4 --dry-run"},undeploy:{operands:"[ear]",options:{
Options:["purge","dry-run","allow-reload"],...k},example:"undeploy --application Orders --environment staging --dry-run"},recover:{operands:"[ear]",options:{
Options:["abandon","from","dry-run","allow-reload"],...k},example:"recover --application Orders --environment production"},generate:{operands:"<plan file>",options:{Options:["output","encoding"],...A
},example:"generate plan.txt --output EXT-INF/rule.xml"},package:{operands:"<ear>",options:{Options:["ext-dir","output","encoding","sha256"],...A},
example:"package build/orders.ear --ext-dir EXT-INF --output orders.ear"},import:{operands:"<ear>",options:{Options:["ear","sha256","output","application"],
"The server":[...x,"provider","provider-options","url","username","password","ca-file","tls-server-name","timeout"],"The report":$},
example:"import orders.ear --output EXT-INF --provider wildfly --url https://app.example.org:9993 --username deployer"}};const C=100;const M=34;const N={text:" <text>",integer:" <number>",
pairs:" <name=value>",list:" <text>",boolean:""};function entry(e,r){const n=r.match(new RegExp(`\\S.{0,${C-M-1}}(?=\\s|$)|\\S+`,"g"))??[];return`  ${e.padEnd(M-3)} ${n.join(`\n${" ".repeat(M)}`)}`}
function optionEntry(e){const r=u.lw[e];const n=r.secret?(0,v.Qn)(e):`--${(0,v.iP)(e,r)}${N[r.type]}`;return entry(n,r.description+(r.default?` Default: ${r.default}.`:""))}function overview(){
const e=u.Fx.filter(([,e])=>!e.actionOnly)
;return["Usage: ear-deploy <command> [file] [flags]","",'Commands ("ear-deploy <command> --help" shows the options of one, and an example)',...Object.entries(u.Lo).map(([e,r])=>entry(e,r)),"","Flags",...e.filter(([,e])=>!e.secret).map(([e])=>optionEntry(e)),"","Secrets",...e.filter(([,e])=>e.secret).map(([e])=>optionEntry(e))]
}function commandPage(e){const{operands:r,options:n,example:t}=E[e]
;return[`Usage: ear-deploy ${e} ${r} [flags]`,"",`${u.Lo[e]}.`,"","Example",`  ear-deploy ${t}`,...Object.entries(n).flatMap(([e,r])=>["",e,...r.map(optionEntry)])]}function helpText(e){
const r=e.find(e=>!["help","--help","-h"].includes(e))?.toLowerCase();const n=Object.keys(u.Lo).find(e=>e===r)
;return[...n===undefined?overview():commandPage(n),"","Always",entry("--json","Print the report as JSON on standard output."),entry("--help, --version","Print this page, or the version."),"","--foo-bar is also the variable EAR_DEPLOY_FOO_BAR, and --no-foo turns a switch off.","Where an option takes lines, repeat its flag: --var A=1 --var B=2.","A secret has only its variable, since other users can read a command line.","","Exit codes",entry("0","Done."),entry("1","Failed, and the targets are as they were."),entry("2","Bad input. Nothing was touched."),entry("3","Something is left changed. The report says what."),entry("4","The command status found drift.")].join("\n")
}const print=e=>void process.stdout.write(`${e}\n`);const tell=e=>void process.stderr.write(`${e}\n`);function terminalLog(){let e="";return new a.Vy({line:r=>tell(e+r),startGroup(r){tell(r);e="  "},
endGroup:()=>void(e="")})}function show(e,r){for(const r of(0,o.J)(e.diagnostics))tell((0,s.C)(r))
;if(r)print(JSON.stringify(e,undefined,2));else if(e.rule!==undefined)process.stdout.write(e.rule);else if(e.command==="generate")tell((0,s.U)(e));else print((0,s.U)(e))}function stopAtOnce(){
tell('Stopped at once. Run "ear-deploy recover" to finish the rollback.');process.exit(i.a.incomplete)}async function main(){const e=process.argv.slice(2)
;if(e.includes("--help")||e.includes("-h")||e[0]==="help")return print(helpText(e));if(e.includes("--version"))return print(d);(0,p.U)();const r=await(0,t.d)({log:terminalLog(),signal:(0,
l.W)(stopAtOnce),deferRollback:false,readOptions:()=>readArguments(e,process.env)});show(r,e.includes("--json")||process.env.EAR_DEPLOY_JSON==="true");await(0,p.n)(i.a[r.status])}}};