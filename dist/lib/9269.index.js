"use strict";exports.id=9269;exports.ids=[9269];exports.modules={79269:function(e,t,n){n.r(t);n.d(t,{DIALECTS:function(){return Ve},dialectOf:function(){return dialectOf}});var s=n(87700)
;var i=n(52565);function search(e,t,n){e.lastIndex=n;return e.exec(t)}function lineEnd(e,t){const n=e.indexOf("\n",t);return n<0?e.length:n}function lineComment(e,t){return{kind:"comment",start:t,
end:lineEnd(e,t),closer:"\n"}}function spanUntil(e,t,n,s,i){const r=t.indexOf(i,n+s.length);return{kind:e,start:n,end:r<0?-1:r+i.length,closer:i}}function quotedSpan(e,t,n,s=false){const i=t.charAt(n)
;for(let r=n+1;;){const o=t.indexOf(i,r);if(o<0)return{kind:e,start:n,end:-1,closer:i,backslashes:s};let a=o;while(s&&t[a-1]==="\\")a--;if((o-a)%2===1)r=o+1;else if(t[o+1]===i)r=o+2;else return{
kind:e,start:n,end:o+1,closer:i,backslashes:s}}}const r={comment:"comment",string:"string",name:"quoted name",body:"quoted text"};function unclosedSpan(e,{kind:t,start:n,closer:s}){
return unclosed(e,n,r[t],s)}function unclosed(e,t,n,s){return{kind:"problem",severity:"error",code:"sql-unclosed",message:`The ${n} that starts here is never closed.`,
suggestion:`Close it with ${s}, or look above for one that was left open.`,start:t,end:e.length}}
function clientCommand(e,t,n,s,i="Remove it. A folder of scripts replaces includes, and substitute replaces variables."){return{kind:"problem",severity:"error",code:"sql-client-command",
message:`${t.slice(0,30)} is a command of ${e}, not SQL.`,suggestion:i,start:n,end:s}}const o=/^insert into [\w."`]+(?=\s*\(|\s+values)/i;const a=/\bupdate\b/i;function plainInsert(e){
const t=o.exec(e)?.[0];return t===undefined||a.test(e)?undefined:t}function wordsOf(e,t){let n="";let s=0;for(let i;s>=0&&(i=e.nextSpan(t,s));s=i.end){n+=t.slice(s,i.start)
;if(i.kind==="name")n+=t.slice(i.start,i.end).replace(/[\s,;()]/g,"_");else n+=i.kind==="comment"?" ":"''"}return(s<0?n:n+t.slice(s)).replace(/\s+/g," ").trim()}function roleIn(e,t){
return e.find(([,e])=>e.test(t))?.[0]??"schema"}const c="['\"`#]|--(?=\\s|$)|/\\*(?!M?!)";const l=new RegExp(c,"g");const d=/\/\*M?!\d*|\*\//g;const u=/\S/g;const f=/#|--|\/\*(?!M?!)/y
;const h=/\/\*M?!999999\\-[^\n]*?\*\//y;const m=/delimiter(?=\s|$)[ \t]*(?:(['"`])([^\n]+?)\1|(\S*))[^\n]*/iy;const p=/use[ \t]+(?:[\w$]+|`[^`\n]+`)(?=[ \t\r]*(?:\n|$))/iy
;const b=/(?:source|system|connect|tee|pager|charset|quit|exit)\b/iy;const g=/^(create|alter)\b[^(]*?(\(\))? (procedure|function|trigger|event|package)\b/i
;const w=[["begin",/^(begin( work)?$|start transaction\b)/i],["commit",/^commit\b/i],["rollback",/^rollback\b(?!( work)? to )/i],["lock",/^lock tables?\b|^flush tables?\b.* (with read lock|for export)$/i],["unlock",/^unlock tables?\b/i],["session",/^(use|show|prepare|deallocate|drop prepare)\b|^set\b(?! (password|default role|statement)\b| (@@)?(global|persist))/i],["rows",/^(insert|replace|update|delete|select|with|do|load|savepoint|release|rollback)\b/i],["rows",/^(create( or replace)?|drop) temporary\b/i],["call",/^(call|execute|begin|if|case|loop|while|repeat|for|xa|set statement)\b/i]]
;function tokensWith(e){const t=e.replace(/[^\w]/g,e=>`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`);return new RegExp(`(${t}|\\\\[gG])|\\\\[^N]|/\\*M?!|${c}`,"g")}class MysqlLexer{
#e=tokensWith(";");#t=true;#n=false;cut(e,t,n){const s=search(u,e,t)?.index;if(s===undefined)return{kind:"nothing",start:t,end:e.length};const i=search(f,e,s)?.[0]
;if(i===undefined)return this.#s(e,s)??this.#i(e,s,n);const r=this.#r(e,s,i);if(r.end>=0)return{kind:"nothing",start:s,end:r.end};return n?unclosedSpan(e,r):undefined}nextSpan(e,t){
const n=search(l,e,t);return n?this.#r(e,n.index,n[0]):undefined}#r(e,t,n){if(n==="`"||n==='"'&&this.#n)return quotedSpan("name",e,t);if(n==="'"||n==='"')return quotedSpan("string",e,t,this.#t)
;return n==="/*"?spanUntil("comment",e,t,n,"*/"):lineComment(e,t)}#s(e,t){let n;if(n=search(h,e,t))return{kind:"nothing",start:t,end:t+n[0].length}
;if(n=search(b,e,t))return clientCommand("mysql",n[0],t,lineEnd(e,t));if(n=search(p,e,t))return this.#o(n[0],t,t+n[0].length);if(!(n=search(m,e,t)))return undefined
;const[s="",i]=[n[2]??n[3],t+n[0].length];if(/^[^\\]{1,15}$/.test(s)){this.#e=tokensWith(s);return{kind:"nothing",start:t,end:i}}return{kind:"problem",severity:"error",code:"sql-client-command",
message:"DELIMITER needs 1 to 15 characters, without a backslash.",suggestion:"Write it like DELIMITER //.",start:t,end:i}}#i(e,t,n){let s;for(let i=t,r;r=search(this.#e,e,i);){
const{0:o,1:a,index:c}=r;i=c+o.length;if(a!==undefined)return this.#o(e.slice(t,c),t,i);if(o.startsWith("\\"))return clientCommand("mysql",o,c,lineEnd(e,c));if(o.endsWith("!"))s=c;else{
const t=this.#r(e,c,o);if(t.end<0)return n?unclosedSpan(e,t):undefined;i=t.end}}if(!n)return undefined;if(s!==undefined&&!e.includes("*/",s))return unclosed(e,s,"comment","*/")
;return this.#o(e.slice(t),t,e.length)}#o(e,t,n){const s=e.trimEnd();if(s==="")return{kind:"nothing",start:t,end:n}
;const i=(s.includes(";")?undefined:plainInsert(s))??wordsOf(this,s).replace(d," ").replace(/ +/g," ").trim();if(/^set\b.*(?<![\w@])(@@)?sql_mode ?:?=/i.test(i)){
this.#t=!/(?<!replace\([^)]{0,40})NO_BACKSLASH_ESCAPES/i.test(s);this.#n=/\bANSI(_QUOTES)?\b/i.test(s)}const r=/;./.test(i)&&!g.test(i);return{kind:"statement",start:t,end:n,text:s,words:i,
role:r?"call":roleIn(w,i)}}}var y=n(72267);var $=n(65206)
;const x=/^(grant|revoke|(un)?install|xa|drop (database|schema)|set (password|default role|(@@)?(global|persist))|(create( or replace)?|alter|drop|rename) (user|role|server))\b/i
;function noteIrreversible(e,{words:t,line:n,column:s}){const i=x.exec(t)?.[0];if(i)e.irreversible??={line:n,column:s,reason:`runs ${i.toUpperCase()}`,certain:true}}function analyseMysql(e){let t
;let n;let s;return{see(i){(0,y.Xc)(e,i);noteIrreversible(e,i);const{role:r,words:o}=i;const a=(0,$.K)(i)
;if(a===false)n??=i;else if(r==="rows")s??=/^select /i.test(o)?undefined:t??n;else if(a||r!=="session"){[t,s]=[r==="begin"?i:undefined,undefined];if(a)n=undefined}},end:()=>s&&(0,y.S$)(e,s)}}
var k=n(72634);const v={remark:"rem|ark",prompt:"pro|mpt pau|se",display:"sho|w spo|ol tti|tle bti|tle reph|eader repf|ooter bre|ak comp|ute attr|ibute cl|ear timi|ng desc|ribe",set:"set",
column:"col|umn",whenever:"whenever",execute:"exec|ute",exit:"exit quit",disconnect:"disc|onnect",include:"@ @@ sta|rt",define:"def|ine",accept:"acc|ept",undefine:"undef|ine",
login:"conn|ect passw|ord",bind:"var|iable pri|nt",data:"copy load",outside:"! ho|st get sav|e store ed|it",buffer:"r|un l|ist a|ppend c|hange del i|nput"};const S={autocommit:"auto|commit",
concat:"con|cat",define:"def|ine",escape:"esc|ape",exitcommit:"exitc|ommit",scan:"scan",sqlcase:"sqlc|ase",sqlterminator:"sqlt|erminator",suffix:"suf|fix"};const E={
include:"Put it at the start of a line of its own.",define:"Set substitute, and it takes effect.",accept:"Set substitute, and it takes effect.",
login:"Give the statements of each user an sql module of their own, with that user and passWord.",bind:"Declare the variable in a PL/SQL block.",
data:"Load the data with INSERT, or in a step of its own.",outside:"Do that in a step of its own.",buffer:"Write each statement out, and end it with a semicolon or a slash."}
;const O="administer|alter|analyze|associate|audit|begin|call|comment|commit|create|declare|delete|disassociate|drop|explain|"+"flashback|grant|insert|lock|merge|noaudit|purge|rename|revoke|rollback|savepoint|select|truncate|update|with"
;const C=/@@?|!|[a-z]+(?![\w$#])/iy;const q=/set\s+(transaction|role|constraints?)\b/iy;const L=`'(?:[^']|'')*'|"[^"]*"`;const T=new RegExp(`${L}|;|[^\\s;]+`,"g");const A=/\s-[ \t\r]*\n/g
;const I=`(?:@|(?:${O}|exec|execute)\\b)`;const M=new RegExp(`;\\s*${I}`,"i");const R=new RegExp(`\\n[ \\t]*${I}`,"i");function byAbbreviation(e){const t=new Map;for(const n of Object.keys(e)){
for(const s of e[n].split(" ")){const[e="",i=""]=s.split("|");for(let s=0;s<=i.length;s++)t.set(e+i.slice(0,s),n)}}return t}const P=byAbbreviation(v);const N=byAbbreviation(S);function commandAt(e,t){
const n=search(C,e,t)?.[0]??"";const s=P.get(n.toLowerCase());if(s===undefined||search(q,e,t))return undefined;const i=s==="remark"?lineEnd(e,t):continuedLineEnd(e,t)
;const r=e.slice(t+n.length,i).replace(A," \n");const o=r.match(T)??[];const a=o.findIndex(e=>e===";"||e.startsWith("--"));return{command:{kind:s,name:n,rest:r,words:a<0?o:o.slice(0,a)},end:i}}
function continuedLineEnd(e,t){let[n,s]=[t,lineEnd(e,t)];while(s<e.length&&/\s-$/.test(e.slice(n,s).trimEnd()))[n,s]=[s+1,lineEnd(e,s+1)];return s}function settingsOf({kind:e,words:t}){
if(e!=="set")return[];return t.slice(0,-1).flatMap((e,n)=>{const s=N.get(e.toLowerCase());return s?[[s,unquoted(t[n+1])]]:[]})}function unquoted(e){const[,t,n]=/^(['"])(.*)\1$/s.exec(e)??[]
;return t===undefined?e:n.replaceAll(t+t,t)}function hidesStatement({kind:e,rest:t}){if(e==="remark"||e==="execute")return false;const n=R.exec(t)?.[0]
;if(n&&(n.endsWith("@")||t.trimEnd().endsWith(";")))return true;return e!=="prompt"&&M.test(t.replace(new RegExp(`${L}|--.*`,"g"),""))}function refusalOf({kind:e,name:t},n,s){const i=E[e]
;if(i===undefined)return undefined;const r=/^load$/i.test(t)?"SQLcl":"SQL*Plus";return clientCommand(r,t,n,s,i)}function commandProblem(e,t,n){return{kind:"problem",severity:e,
code:"sql-client-command",message:t,suggestion:n}}const B={kind:"statement",text:"ROLLBACK",words:"ROLLBACK",role:"rollback"}
;const U=commandProblem("warning","The script ends at an EXIT before this line, so nothing from here on runs.","Remove the EXIT, or what follows it.")
;const _=commandProblem("error","The script ends at a DISCONNECT before this line, so nothing from here on can run.","Give the statements of each user an sql module of their own.");class ClientState{
afterEnd;#a=false;#c=true;follow(e){const t=e.words.join(" ");if(e.kind==="exit")return this.#l(t);if(e.kind==="disconnect")this.afterEnd=_;if(e.kind!=="whenever")return this.#d(e)
;if(!/^sqlerror continue\b/i.test(t))return undefined
;return commandProblem("warning","WHENEVER SQLERROR CONTINUE has no effect: the script stops at its first error.","Catch the expected error in a PL/SQL block.")}problemWith({role:e}){
if(e!=="rollback"||!this.#a)return undefined;return commandProblem("error","This ROLLBACK would take back rows that SET AUTOCOMMIT commits in SQL*Plus.","Remove one of the two.")}#d(e){
for(const[t,n]of settingsOf(e)){const e=!/^(off|0)$/i.test(n);if(t==="autocommit")this.#a=e;if(t==="exitcommit")this.#c=e
;const s=t==="sqlcase"&&!/^mix/i.test(n)||t==="sqlterminator"&&!/^(on|off|;)$/i.test(n);if(s){
return commandProblem("error",`SET ${t.toUpperCase()} changes how SQL*Plus reads the statements, and ear-deploy does not follow it.`,"Remove it, and write the statements as they are to be sent.")}}
return undefined}#l(e){this.afterEnd??=U;const t=/\bcommit$/i.test(e)||this.#c&&!/\brollback$/i.test(e);if(!t&&!this.#a)return B;if(!/^(failure|warning|[1-9]\d*)\b/i.test(e))return undefined
;return commandProblem("warning","The status of EXIT has no effect: the script counts as applied.","To fail a script, call RAISE_APPLICATION_ERROR in a PL/SQL block.")}}
const D="create (?:or replace )?(?:(?:non)?editionable )?";const j=/^create [^;(]*\bwrapped\b/i;const Q=new RegExp(`^${D}(?:type (?!body )|library )`,"i")
;const W=new RegExp(`^${D}(?:package|type body) `,"i");const F=/^create [^;]*\bcompound trigger\b/i;const z="\\b(?:procedure|function)\\b"
;const G="(?<external> language (?:java|c)| external (?:name|library|language)| mle (?:module|language))";const V=`${z}(?:(?!${z})[^;])*?\\b(?:is|as)${G}?`
;const K="(?<=(?:;|\\bis|\\bas) ?)end(?! (?:if|loop|case)\\b(?![$#]))";const H=new RegExp(`(?<![\\w$#."])(?:${V}|declare|begin|${K})(?![\\w$#])`,"gi")
;const X=/; ?(create |alter (?!type)|drop |grant |revoke |truncate table |comment on )/i;const J=/\bend( [^\s;]+)?[ ;]*$/i;function runsOn(e){if(j.test(e))return false
;if(Q.test(e))return/; ?(?!alter type )[^\s;]/i.test(e);const t=/\$if\b/i.test(e)?undefined:outermostEnd(e);if(t!==undefined)return/; ?[^ ;]/.test(e.slice(t))
;const n=/\bend\b/i.test(e.slice(0,e.lastIndexOf(";")+1));return X.test(e)||n&&!J.test(e)}function javaRunsOn(e){const t=/\}([^}]*)$/.exec(e)?.[1]??""
;return/\w/.test(t.replace(/\/\*[^]*?\*\/|\/\/.*|--.*/g,""))}function outermostEnd(e){const t=[];if(W.test(e))t.push("declarations");if(F.test(e))t.push("statements")
;for(const{0:n,groups:s,index:i}of e.matchAll(H)){if(/^begin$/i.test(n)){if(t.at(-1)==="declarations")t.pop();t.push("statements")
}else if(/^end$/i.test(n))t.pop();else if(s?.external===undefined)t.push("declarations");if(t.length===0)return i+n.length}return undefined}const Y=`(?<![\\w$#])n?q'\\S|['"]|--|/\\*`
;const Z=new RegExp(Y,"gi");const ee=/\n[ \t]*\/[ \t\r]*(?=\n|$)/g;const te=`\\n[ \\t]*\\.[ \\t\\r]*(?=\\n|$)(?:\\s*?${ee.source})?`;const ne=new RegExp(`;|${ee.source}|${te}|${Y}`,"gi")
;const se=/^--#ear-deploy line (\d+) of (.+)/;const ie=/[^\s;]/g;const re={"[":"]","(":")","{":"}","<":">"};const oe=new RegExp(`(?:${O}|set)(?![\\w$#])|\\(|<<|\\$\\{|_`,"iy")
;const ae=/^(declare\b|begin\b|<<|create (or replace )?((non)?editionable )?(function|procedure|package|trigger|type|library)\b)/i;const ce=/(^|[ (])with (function|procedure) (?!as\b)[\w"]/i
;const le=/create\s+(or\s+replace\s+)?(and\s+(compile|resolve)\s+)?(noforce\s+)?java\s+source\b/iy;const de=/create\s+(or\s+replace\s+)?mle\s+module\s[^;]{0,400}?\sas\s/iy
;const ue=/^commit( work)?( comment ?'')?( write( (wait|nowait|immediate|batch))*)?( exit| quit)?$/i
;const fe=[["commit",/^commit\b(?!( work)? force)/i],["rollback",/^rollback\b(?!( work)? to )/i],["session",/^(alter session|set)\b/i],["rows",/^(insert|update|delete|merge|select|with|lock|savepoint|rollback)\b/i],["call",/^((declare|begin|call)\b|<<)/i]]
;function originComment(e,t){return`--#ear-deploy line ${t} of ${e.replace(/[\r\n]/g," ")}`}class OracleLexer{#u=new ClientState;#f=false;cut(e,t,n){const{afterEnd:s}=this.#u;const i=this.#h(e,t,n)
;if(!i||!s||i.kind==="nothing")return i;const{start:r,end:o}=i;if(this.#f)return{kind:"nothing",start:r,end:o};this.#f=true;return{...s,start:r,end:o}}nextSpan(e,t){const n=search(Z,e,t)
;return n?spanAt(e,n.index,n[0]):undefined}#h(e,t,n){const s=search(ie,e,t)?.index;if(s===undefined)return{kind:"nothing",start:t,end:e.length}
;if(e.startsWith("--",s)||e.startsWith("/*",s))return comment(e,s,n);if(e[s]==="/"||e[s]===".")return{kind:"nothing",start:s,end:s+1};const i=commandAt(e,s)
;if(i)return n||i.end<e.length?this.#s(i.command,s,i.end):undefined;if(search(le,e,s)??search(de,e,s))return foreignSource(e,s,n);const r=this.#i(e,s,n);if(r?.kind!=="statement")return r
;const o=search(oe,e,s)?this.#u.problemWith(r):notSql();return o?{...o,start:s,end:r.end}:r}#s(e,t,n){if(hidesStatement(e)){
const s=`A statement stands in this ${e.name} command, where it would never run.`;const i="Start it on a line of its own, and end the line before it without a hyphen.";return{
...commandProblem("error",s,i),start:t,end:n}}const s=refusalOf(e,t,n);if(s)return{...s,command:e};const i=e.kind==="execute"?this.#m(e.rest.trim()):this.#u.follow(e);return{...i??{kind:"nothing"},
start:t,end:n,command:e,ignoresQuotes:true}}#m(e){const t=`BEGIN ${e}${wordsOf(this,e).endsWith(";")?"":"\n;"}\nEND;`;return{kind:"statement",text:t,words:wordsOf(this,t),role:"call"}}#i(e,t,n){let s
;for(let i=t,r;r=search(ne,e,i);){const{0:o,index:a}=r;i=a+o.length;if(o.trim()===".")return n||e.slice(i).trim()?neverRun(i,o):undefined;if(o.startsWith("\n"))return this.#o(e.slice(t,a),t,i)
;if(o===";"){const n=e.slice(t,a);s??=plainInsert(n)===undefined&&holdsCode(wordsOf(this,n));if(!s)return this.#o(n,t,i)}else{const t=spanAt(e,a,o);if(t.end<0)return n?unclosedSpan(e,t):undefined
;i=t.end}}return n?this.#o(e.slice(t),t,e.length):undefined}#o(e,t,n){const s=plainInsert(e)??wordsOf(this,e);const[i,r]=[roleIn(fe,s),ae.test(s)];if(r&&runsOn(s))return{...he,start:t,end:n}
;if(i==="commit"&&!ue.test(s))return{...runningOn("COMMIT","a semicolon"),start:t,end:n};const o=r?e.trimEnd():e.trimEnd().replace(/;$/,"");return{kind:"statement",start:t,end:n,text:o,words:s,role:i}
}}function spanAt(e,t,n){if(n==="'"||n==='"')return quotedSpan(n==='"'?"name":"string",e,t);if(n==="--")return lineComment(e,t);if(n==="/*")return spanUntil("comment",e,t,n,"*/");const s=n.slice(-1)
;return spanUntil("body",e,t,n,`${re[s]??s}'`)}function comment(e,t,n){const s=spanAt(e,t,e.slice(t,t+2));if(s.end<0)return n?unclosedSpan(e,s):undefined;const[,i,r]=se.exec(e.slice(t,s.end))??[]
;const o=r===undefined?undefined:{file:r,line:Number(i)};return{kind:"nothing",start:t,end:s.end,origin:o}}function holdsCode(e){return ae.test(e)||ce.test(e)}function foreignSource(e,t,n){
const s=search(ee,e,t);if(!s&&!n)return undefined;const i=e.slice(t,s?.index).trimEnd();const r=s?s.index+s[0].length:e.length;if(search(le,i,0)&&javaRunsOn(i))return{...he,start:t,end:r}
;const o=i.slice(0,200).replace(/\s+/g," ").replace(/ as .*/i,"");return{kind:"statement",start:t,end:r,text:i,words:o,role:"schema",ignoresQuotes:true}}function runningOn(e,t){return{kind:"problem",
severity:"error",code:"sql-unclosed",message:`The ${e} that starts here runs on into the statements after it.`,suggestion:`End it with ${t}.`}}
const he=runningOn("unit","a line that holds only a slash");function neverRun(e,t){const n="A lone dot ends the statement above it, but does not run it.";const s=e-t.length+t.indexOf(".");return{
...commandProblem("error",n,"Put a slash in its place."),start:s,end:e}}function notSql(){
return commandProblem("error","What starts here is no SQL statement, and no command of SQL*Plus that ear-deploy follows.","Look for a semicolon too many above it. Run a command of SQLcl in a step of its own.")
}const me='"[^"]+"|[\\p{L}\\w$#]+';const pe="(?:if (?:not )?exists )?"
;const be=new RegExp("^create (?:or replace )?(?:and (?:compile|resolve) )?(?:(?:no ?)?force )?(?:(?:non)?edition(?:able|ing) )*"+`((?:package|type) body|function|procedure|package|trigger|type|view|java source) ${pe}(?:named )?`+`(?:(${me}) ?\\. ?)?(${me})`,"iu")
;const ge=/'[^\w\s']?\s*(create\s[^']{0,300})/gi;const we=new RegExp(`^alter session set .*?\\bcurrent_schema ?= ?(${me})`,"iu")
;const ye="table|view|index|sequence|synonym|function|procedure|package|type|body|trigger"
;const $e=new RegExp(`^(?:(?:create|alter|drop|truncate) (?:\\w+ ){0,5}?(?:${ye}) ${pe}|(?:insert|merge) into |update |delete (?:from )?)(${me})\\.`,"iu")
;const xe=/^create [^;(]*\b(java source|mle module|wrapped)\b/i;function analyseOracle(e){let t;return{see(n){const{role:s,words:i,file:r,line:o,column:a}=n;(0,y.Xc)(e,n);t=stored(we.exec(i)?.[1])??t
;const c=unitsCreatedBy(n,t);e.units.push(...c);const l=[t,stored($e.exec(i)?.[1]),...c.map(({owner:e})=>e)];for(const t of l)if(t!==undefined)e.schemas.add(t);const d=variableIn(n);if(d){
const t=`${d} is a variable of SQL*Plus.`;const n="Set substitute, and give its value in vars or secrets.";(0,y.F3)(e,{...commandProblem("error",t,n),file:r,line:o,column:a})}
if(!["rows","schema","call"].includes(s)||(0,y.Pf)(i))return;const u="has no undo script, and none is derived on Oracle";e.irreversible??={file:r,line:o,column:a,reason:u,certain:true}}}}
function unitsCreatedBy({role:e,words:t,text:n},s){const i=e==="call"?[...n.matchAll(ge)].map(e=>e[1]):[t];return i.flatMap(e=>{const[,t,n,i]=be.exec(e.slice(0,400).replace(/\s+/g," "))??[];return t?{
owner:stored(n)??s,type:t.toUpperCase(),name:stored(i)}:[]})}function variableIn({text:e,words:t}){if(!e.includes("&")||xe.test(t))return undefined
;return/&&?\w+/.exec(wordsOf(new OracleLexer,e).replace(/"[^"]*"/g,""))?.[0]}function stored(e){return e?.startsWith('"')?e.slice(1,-1):e?.toUpperCase()}var ke=n(76760);var ve=n(44834);var Se=n(59956)
;var Ee=n(99362);const Oe="\0";const Ce="\uffff";const qe=/^\s*(\w+)\s*=\s*('(?:[^']|'')*'|"[^"]*"|[^\s;]+)/;class SubstitutionVariables{given;#p="&";#b=".";#g;#w=true;#y=new Map;constructor(e){
this.given=e}follow(e){const{kind:t,words:n}=e;for(const[t,n]of settingsOf(e)){if(t==="define")this.#p=characterSetBy(n,"&",this.#p);if(t==="concat")this.#b=characterSetBy(n,".",this.#b)
;if(t==="escape")this.#g=characterSetBy(n,"\\",this.#g);if(t==="scan")this.#w=!/^off$/i.test(n)}if(t==="undefine")for(const e of n)this.#y.delete(e.toUpperCase())
;const s=t==="column"?wordAfter(/^(new|old)_v/i,n.slice(1)):undefined;if(s!==undefined&&this.given)this.#$(unquoted(s))}declare({kind:e,rest:t,words:n}){if(e==="accept"){const[e="",...t]=n
;const s=t.findIndex(e=>/^prompt$/i.test(e));const i=s<0?t:t.toSpliced(s,2);if(!/^\w+$/.test(e))return false;this.#$(e,wordAfter(/^def(a|au|aul|ault)?$/i,i));return true}const[,s,i]=qe.exec(t)??[]
;if(s!==undefined)this.#x(s,i);return s!==undefined||/^\w*$/.test(n.join(" "))}pass(e){const t=e.map(e=>this.fillIn(unquoted(e),"code"));t.forEach((e,t)=>this.#y.set(String(t+1),e))}fillIn(e,t){
const n=this.given&&this.#w?this.#p:undefined;const s=`(?:${patternOf(n)}){1,2}(\\w+)(?:${patternOf(this.#b)})?`;const i=new RegExp(`${patternOf(this.#g)}([^])|${s}`,"g")
;return e.replace(i,(s,i,r,o)=>{if(i!==undefined)return i;const[a,c]=[e.charAt(o-1),e.charAt(o+s.length)];const l=s[1]!==n&&(/[\p{L}\d]/u.test(a)||c==="=");const d=t==="quotes"?this.#k(r,l):this.#v(r)
;return d===undefined?s:(a==="$"?Ce:"")+d})}#x(e,t){this.#y.set(e.toUpperCase(),this.fillIn(unquoted(t),"code"))}#v(e){return this.#y.get(e.toUpperCase())??this.#S(e)??`\${${inputName(e)}}`}#k(e,t){
if(t)return this.#y.get(e.toUpperCase());return this.#y.size>0?this.#v(e):this.#S(e)}#$(e,t){const n=this.#S(e)
;if(n===undefined&&t!==undefined)this.#x(e,t);else this.#y.set(e.toUpperCase(),n??`\${${inputName(e)}}`)}#S(e){const t=[e,e.toUpperCase(),e.toLowerCase()].map(inputName)
;const n=t.find(e=>this.given?.expand(`\${${e}:-${Oe}}`,"")!==Oe);return n&&`\${${n}}`}}function inputName(e){return e.replace(/\W/g,"_").replace(/^(?=\d|$)/,"_")}function wordAfter(e,t){
const n=t.findIndex(t=>e.test(t));return n<0?undefined:t[n+1]}function characterSetBy(e,t,n){if(/^off$/i.test(e))return undefined;if(/^on$/i.test(e))return t;return/^[^\sa-z\d]$/i.test(e)?e:n}
function patternOf(e){return e===undefined?"(?!)":e.replace(/\W/,"\\$&")}const Le=20;const Te="--\0";const Ae={sign:/^[ \t]*(@|sta(rt?)?[ \t]+(?!with\b)\S|set[ \t]([^=\n]*[ \t])?esc(a|ape?)?[ \t])/im,
run:(e,t)=>new ScriptExpansion(e,t).run()};class ScriptExpansion{script;sources;#E;#O=[];#C="sql";#q=0;constructor(e,t){this.script=e;this.sources=t;this.#E=new SubstitutionVariables(t.variables)}
async run(){return{text:await this.#L(this.script,0),includes:this.#O}}async#L(e,t){const n=await this.sources.read(e);(0,ve.kb)(ve.b1.fileInMemory,this.#q+=n.length,this.script.displayPath)
;const i=new OracleLexer;const r=[];let[o,a]=["",1];for(let c=0;c<n.length;){const l=i.cut(n,c,true);const[d,u]=[n.slice(c,l.start),n.slice(l.start,l.end)];const refuse=(t,i,r="sql-client-command")=>{
const o={file:e.displayPath,...(0,Se.t)(n,l.start)};return new s.dz(r,t,{suggestion:i,location:o})};if(t>0&&l.kind==="problem"&&l.code==="sql-unclosed")throw refuse(l.message,l.suggestion,l.code)
;a+=lineBreaksOf(d+u).length;if(l.command?.kind==="include"&&startsLine(n,l.start)){const n=await this.#T(l.command,e,t+1,refuse);r.push(n+originComment(e.displayPath,a+1));o+=d+lineBreaksOf(u)+Te
}else if(l.kind==="statement")o+=d+this.#i(l,u,refuse);else o+=d+(l.command?this.#s(l.command,u,refuse):u);c=l.end}return this.#A(o,e).replaceAll(Te,e=>r.shift()??e)}#A(e,{displayPath:t}){
const{variables:n}=this.sources;if(!n)return e;return(0,Ee.V)(e,t,n,new OracleLexer).replaceAll(`$${Ce}`,()=>"$")}#s(e,t,n){this.#E.follow(e);for(const[t,n]of settingsOf(e))if(t==="suffix")this.#C=n
;if(!this.sources.variables||!["define","accept"].includes(e.kind))return t;if(this.#E.declare(e))return lineBreaksOf(t)
;throw n(`SQL*Plus takes no ${e.name} of this form.`,"Write DEFINE name = 'value', or ACCEPT name.")}#i(e,t,n){const s=e.ignoresQuotes&&e.kind==="statement"&&e.role==="schema"
;const i=s?this.#E.fillIn(t,"quotes"):filledIn(t,this.#E);const{variables:r,isStored:o}=this.sources;const a=o?[...i.matchAll(/\$\{([\w.-]+)/g)]:[]
;const c=a.find(([e,n])=>r?.isSecret?.(n)&&!t.includes(e));if(!c)return i
;throw n(`The secret ${c[1]} would stand in the ledger, which stores undo scripts and repeatable scripts in clear.`,"Move the statement to a script that runs once.","sql-unsafe-value")}
async#T(e,t,n,s){const i=e.words.slice(1);if(n>Le)throw s(`Includes are nested more than ${Le} deep.`,"Look for a file that includes itself.")
;if(i.length>0&&!this.sources.variables)throw s("The arguments of this include would not be filled in.","Set substitute.");const r=this.#I(e,t,s);this.#E.pass(i);this.#O.push(r)
;return`${originComment(r.displayPath,1)}\n${await this.#L(r,n)}\n/\n`}#I({name:e,words:[t=""]},n,s){const i=this.#E.fillIn(unquoted(t),"code").replaceAll("\\","/");if(i.includes("${")){
throw s(`The name ${t} depends on vars or secrets, so the script would have no fixed checksum.`,"Name the file itself, or by a DEFINE or an argument.")}
const r=e==="@@"?[ke.posix.dirname(n.path)]:[ke.posix.dirname(this.script.path),"."]
;const o=r.map(e=>ke.posix.join(e,ke.posix.extname(i)===""?`${i}.${this.#C}`:i)).filter(e=>!ke.posix.isAbsolute(i)&&!e.startsWith("../")).map(e=>this.sources.files.find(e)).find(Boolean);if(o)return o
;throw s(`The included file ${i} is not in EXT-INF.`,"Put it there, and name it by a relative path in the same letter case.")}}function startsLine(e,t){
return/^[ \t]*$/.test(e.slice(e.lastIndexOf("\n",t)+1,t))}function lineBreaksOf(e){return e.replace(/[^\n]+/g,"")}function filledIn(e,t){const n=new OracleLexer;let[s,i]=["",0]
;for(let r;r=n.nextSpan(e,i);){const n=r.end<0?e.length:r.end;const o=e.slice(r.start,n);s+=t.fillIn(e.slice(i,r.start),"code");s+=r.kind==="comment"&&o[2]!=="+"?o:t.fillIn(o,"quotes");i=n}
return s+t.fillIn(e.slice(i),"code")}var Ie=n(74540);const Me="A-Za-z_\\u0080-\\uffff";const Re=`['"]|--|/\\*|(?<![${Me}\\d$])\\$(?:[${Me}][${Me}\\d]*)?\\$`;const Pe=new RegExp(Re,"g")
;const Ne=new RegExp(`[;()\\\\]|${Re}`,"g");const Be=new RegExp(`${Ne.source}|(?<![${Me}\\d$.])(?:begin|case|end)(?![${Me}\\d$])`,"gi");const Ue=new RegExp(`(?<=(?<![${Me}\\d$])[eE])'`,"y")
;const _e=/[^ \t\n\r\f\v;]/g;const De=/create\b/iy;const je=/\/\*|\*\//g;const Qe=/(?<=\n|^)\\\.[ \t]*\r?(?:\n|$)/g;const We=/^create (or replace )?(function|procedure) /i
;const Fe=[["begin",/^(begin|start transaction)\b/i],["commit",/^(commit|end)\b(?! prepared)/i],["rollback",/^(rollback|abort)\b(?!( work| transaction)? to | prepared)/i],["session",/^(set|reset|show|discard|deallocate|prepare)\b|^select pg_catalog\.set_config\([^()]*\)$/i],["copy",/^copy [^(]*(\([^()]*\) ?)?\bfrom stdin\b/i],["rows",/^(insert|update|delete|merge|select|with|values|copy)\b/i],["call",/^(do|call|execute)\b/i],["lone",/^((create( unique)?|drop) index concurrently|vacuum|alter system)\b/i],["lone",/^((create|drop) (database|tablespace)|alter database \S+ set tablespace)\b/i],["lone",/^reindex ?(\([^()]*\) ?)?(schema|database|system)\b|^reindex\b.*\bconcurrently\b/i],["lone",/^cluster( verbose)?$|^alter table (?=.* concurrently$).* detach partition /i]]
;class PostgresLexer{#M=false;#R=true;cut(e,t,n){if(this.#M)return this.#P(e,t);const s=search(_e,e,t)?.index;if(s===undefined)return{kind:"nothing",start:t,end:e.length}
;if(e[s]==="\\")return backslashCommand(e,s);if(!e.startsWith("--",s)&&!e.startsWith("/*",s))return this.#i(e,s,n);const i=this.#r(e,s,e.slice(s,s+2));if(i.end>=0)return{kind:"nothing",start:s,
end:i.end};return n?unclosedSpan(e,i):undefined}nextSpan(e,t){const n=search(Pe,e,t);return n?this.#r(e,n.index,n[0]):undefined}#r(e,t,n){if(n==="'"){const n=!this.#R||search(Ue,e,t)!==null
;return quotedSpan("string",e,t,n)}if(n==='"')return quotedSpan("name",e,t);if(n==="--")return lineComment(e,t);return n==="/*"?nestedComment(e,t):spanUntil("body",e,t,n,n)}#i(e,t,n){
const s=search(De,e,t)?Be:Ne;let[i,r,o]=[0,t,0];let a;for(let c=t,l;l=search(s,e,c);){const{0:d,index:u}=l;c=u+d.length;if(d===";"){if(i===0&&o===0)return this.#o(e,t,u)}else if(d==="("){
if(i++===0&&o===0)r=u}else if(d===")")i=Math.max(i-1,0);else if(d==="\\")return refusedCommand(e,u);else if(s===Ne||!/^[a-z]/i.test(d)){const t=this.#r(e,u,d)
;if(t.end<0)return n?unclosedSpan(e,t):undefined;c=t.end}else if(i===0&&(a??=We.test(wordsOf(this,e.slice(t,c))))){const e=d.toLowerCase();if(e==="begin"&&o===0)r=u
;if(e==="end")o=Math.max(o-1,0);else if(e==="begin"?o===0:o>0)o++}}if(!n)return undefined;if(o>0)return unclosed(e,r,"block","END");return i>0?unclosed(e,r,"parenthesis",")"):this.#o(e,t,e.length)}
#o(e,t,n){const s=e.slice(t,n);const i=Math.min(n+1,e.length);const r=plainInsert(s);if(r!==undefined)return{kind:"statement",start:t,end:i,text:s,words:r,role:"rows"};const o=wordsOf(this,s)
;if(/^set (session |local )?(client_encoding|names)\b/i.test(o))return{kind:"nothing",start:t,end:i};if(/^(set|reset) (session |local )?(standard_conforming_strings|all)\b/i.test(o)){
this.#R=!/\b(off|false|no|0)\b/i.test(s)}const a={kind:"statement",start:t,end:i,text:s,words:o,role:roleIn(Fe,o)};if(a.role!=="copy")return a;this.#M=true;const c=Math.min(lineEnd(e,n)+1,e.length)
;if(wordsOf(this,e.slice(i,c))==="")return{...a,end:c};return{kind:"problem",severity:"error",code:"sql-unsupported-statement",message:"More SQL follows COPY FROM stdin on its line.",
suggestion:"Move it below the \\. that ends the data.",start:i,end:c}}#P(e,t){const n=search(Qe,e,t);this.#M=n===null;const s=n?n.index+n[0].length:e.length;return{kind:"data",start:t,end:s,
text:e.slice(t,n?.index)}}}function nestedComment(e,t){let[n,s]=[1,t+2];for(let t;n>0&&(t=search(je,e,s));s=t.index+2){n+=t[0]==="/*"?1:-1}return{kind:"comment",start:t,end:n>0?-1:s,closer:"*/"}}
function backslashCommand(e,t){const n=lineEnd(e,t);const s=/^\\(un)?restrict\b/.test(e.slice(t,n));return s?{kind:"nothing",start:t,end:n}:refusedCommand(e,t)}function refusedCommand(e,t){
const n=lineEnd(e,t);return clientCommand("psql",/^\S+/.exec(e.slice(t,n))[0],t,n)}var ze=n(87784);var Ge=n(3081);const Ve=[{name:"postgresql",drivers:/^org\.postgresql\./,parseUrl:Ge.q,
createLexer:()=>new PostgresLexer,createAnalyser:ze.Jm,derivesUndo:true,load:()=>Promise.all([n.e(3849),n.e(498)]).then(n.bind(n,20498))},{name:"mysql",drivers:/^(com\.mysql|org\.mariadb)\./,
sign:/[`#]|\\['"]|\\[GgN]\b|\/\*M?!|\b(delimiter|auto_increment|engine ?=|start transaction)/i,parseUrl:k.L,createLexer:()=>new MysqlLexer,createAnalyser:analyseMysql,derivesUndo:true,
load:()=>Promise.all([n.e(1748),n.e(909),n.e(9310)]).then(n.bind(n,49310))},{name:"oracle",drivers:/^oracle\.jdbc\./,
sign:/^[ \t]*(\/[ \t]*$|@@?[\w./-]+\.sql\b|(rem(ark)?|prompt|declare|define|accept)\b)|\bq'|\b(varchar2|number ?\(|execute immediate)/im,parseUrl:Ie.x,createLexer:()=>new OracleLexer,
createAnalyser:analyseOracle,expander:Ae,derivesUndo:false,load:()=>Promise.all([n.e(6364),n.e(8492)]).then(n.bind(n,98492))}];function dialectOf(e){const t=Ve.find(({name:t})=>t===(0,i.zJ)(e))
;if(t)return t;const n=/^jdbc:[\w+-]+:/i.exec(e)?.[0];if(n===undefined){throw new s.dz("bad-jdbc-url","The dbUrl is not a JDBC URL.",{suggestion:"Write it like jdbc:postgresql://host:5432/database."})
}throw new s.dz("unsupported-database",`Scripts cannot be run on a ${n} database.`,{
suggestion:"The sql module supports PostgreSQL, MySQL, MariaDB and Oracle. Run these scripts in a step of their own."})}},72634:function(e,t,n){n.d(t,{L:function(){return parseMysqlUrl}})
;var s=n(52565);const i="jdbc:mysql://host:3306/database"
;const r=/^(socketFactory|localSocket|pipe|clientCertificateKeyStoreUrl|keyStore|credentialType|socksProxyHost|propertiesTransform|useConfigs)$/
;const o=/^(cache|prepStmt|useServerPrepStmts|rewriteBatched|useBulk|useUnicode|character(Encoding|SetResults)|autoReconnect|failOver|maxReconnects|tcp|zeroDateTime|tinyInt1isBit|yearIsDateType|(server|connection)Time[zZ]one|useLegacyDatetime|useJDBCCompliant|allowMultiQueries|allowPublicKeyRetrieval|useLocal|elideSet|maintainTime|useCursorFetch|defaultFetchSize|useCompression|pinGlobalTx|nullCatalog|permitMysqlScheme|log|profileSQL)/
;const a={disabled:"disable",disable:"disable",preferred:"prefer",required:"require",trust:"require",verify_ca:"verify-ca","verify-ca":"verify-ca",verify_identity:"verify-full",
"verify-full":"verify-full"};function parseMysqlUrl(e){
const t=/^jdbc:(mysql|mariadb):(?:(?:loadbalance|replication|sequential|failover):)?\/\/(?:([^:@/?]*)(?::([^@/?]*))?@)?([^/?]*)(?:\/([^/?]*))?(?:\?(.*))?$/is.exec(e);if(!t)throw(0,
s.BG)("is malformed",i);const[,n="",a,c,l="",d="",u=""]=t;const f=n.toLowerCase()==="mariadb";const decode=e=>f?e:(0,s.US)(e,i);const h=(0,
s.Mh)(l.replace(/(?:address=)?(?:\([^()]*\))+/gi,plainAddress),3306,i);const m=decode(d);if(m==="")throw(0,s.BG)("names no database, and the ledger needs one",i);const p=new s.H$(u,i,decode)
;const[b,g]=[p.take("sessionVariables"),p.take("initSql")];return{label:`${h.map(s.M0).join()}/${m}`,addresses:h,database:m,sslMode:sslModeOf(p,f),
setUp:[b&&`SET ${b.replace(/('[^']*')|;/g,(e,t)=>t??",")}`,g].flatMap(e=>e||[]),connectTimeoutMs:p.count("connectTimeout")||undefined,user:p.take("user")??(a&&decode(a)),
password:p.take("password")??(c&&decode(c)),ignored:p.rest({essential:r,tuning:o})}}function plainAddress(e){const t=[...e.matchAll(/[(,]\s*(\w+)\s*=\s*([^,()]*)/g)]
;const n=new Map(t.map(([,e="",t=""])=>[e.toLowerCase(),t.trim()]));const i=[...n.keys()].find(e=>!["host","port","type","protocol"].includes(e));if(i!==undefined)throw(0,s.Dq)(`${i} inside a host`)
;const r=(n.get("host")??"").replace(/^\[|\]$/g,"");return`${r.includes(":")?`[${r}]`:r}:${n.get("port")??3306}`}function sslModeOf(e,t){const n=e.choice("sslMode",Object.keys(a))
;const[s,i,r,o,c,l]=["useSSL","useSsl","requireSSL","verifyServerCertificate","trustServerCertificate","disableSslHostnameVerification"].map(t=>e.flag(t));if(n!==undefined)return a[n]
;if(!(s??i??!t))return"disable";if(t)return c?"require":l?"verify-ca":"verify-full";return o?"verify-ca":r?"require":"prefer"}},74540:function(e,t,n){n.d(t,{x:function(){return parseOracleUrl}})
;var s=n(52565);const i="jdbc:oracle:thin:@//host:1521/service";const r=/wallet|^tns_admin$|keyStore|^oracle\.net\.(encryption|crypto|authentication)|^token_|^https_proxy/i
;const o=/^(oracle\.jdbc\.(implicitStatementCacheSize|fanEnabled|defaultLobPrefetchSize)|defaultRowPrefetch|defaultBatchValue)$/i
;const a=/^((transport_)?connect_timeout|retry_count|retry_delay|expire_time|failover|load_balance|sdu)$/i;const c=/^ssl_server_(dn_match|cert_dn)$/i
;const l=/^(?:(?<protocol>tcps?):)?(?:\/\/)?(?<hosts>[^/]+?)(?:(?<=:\d+):(?<sid>[\w$#.-]+)|\/(?<service>[\w$#.-]*)(?::(?<server>\w+))?(?:\/(?<instance>[\w$#.-]+))?)?$/i;function parseOracleUrl(e){
const t=/^jdbc:oracle:(?:thin|oci8?):(?:([^/@]+)\/(?:"([^"]*)"|([^@]*)))?@([^?]+)(?:\?(.*))?$/is.exec(e);if(!t)throw(0,s.BG)("is malformed",i);const[,n,a,c,l="",d=""]=t;const u=l.trim()
;const f=new s.H$(d,i,e=>e);return{...u.startsWith("(")?fromDescriptor(u):fromAddress(u,f),user:f.take("user")??n,password:f.take("password")??a??c,ignored:f.rest({essential:r,tuning:o})}}
function fromDescriptor(e){const values=t=>[...e.matchAll(new RegExp(`\\(\\s*(?:${t})\\s*=([^()]*)\\)`,"gi"))].map(e=>e[1].trim());const[t,n]=[values("host"),values("port")]
;if(e.split("(").length!==e.split(")").length||t.length===0){throw(0,s.BG)("has a descriptor with unbalanced parentheses or no HOST",i)}
if(values("(?:my_)?wallet_(?:directory|location)").length>0)throw(0,s.Dq)("wallet");const r=t.map((e,t)=>({host:e,port:Number(n[t]??1521)}));return{label:labelOf(r,values("service_name|sid")[0]),
connectString:e}}function fromAddress(e,t){if(/^ldaps?:/i.test(e))throw(0,s.Dq)("directory lookup");if(/^[\w.-]+$/.test(e))throw(0,s.Dq)("TNS alias")
;const{protocol:n="TCP",hosts:r,sid:o,service:d,server:u,instance:f}=l.exec(e)?.groups??{};if(r===undefined)throw(0,s.BG)("is malformed",i);const h=(0,s.Mh)(r,0,i).map(({host:e},t,n)=>({host:e,
port:n.slice(t).find(({port:e})=>e>0)?.port??1521}));const taken=e=>nodes(t.takeAll(e,/^([\w.]+|"[^"()]*")$/));const m=nodes({DESCRIPTION:[taken(a),...h.map(({host:e,port:t})=>nodes({ADDRESS:nodes({
PROTOCOL:n.toUpperCase(),HOST:e,PORT:`${t}`})})),nodes({CONNECT_DATA:nodes({SID:o,SERVICE_NAME:d,SERVER:u,INSTANCE_NAME:f})||"(SERVICE_NAME=)"}),nodes({SECURITY:taken(c)})].join("")});return{
label:labelOf(h,o??d),connectString:m}}function nodes(e){return Object.entries(e).map(([e,t])=>t?`(${e.toUpperCase()}=${t})`:"").join("")}function labelOf(e,t=""){return`${e.map(s.M0).join()}/${t}`}},
87784:function(e,t,n){n.d(t,{Bt:function(){return chains},Jm:function(){return analysePostgres},rT:function(){return isSetTransaction}});var s=n(72267)
;const i=/\bisolation level (serializable|repeatable read|read committed)\b/i;const r=/^set (local|constraints)\b|\bon commit (drop|delete)\b/i
;const o=/^create (role|user(?! mapping)|group|database|tablespace)\b|^alter system\b/i;const a=/^(alter|drop) (role|user(?! mapping)|group|database|tablespace) (?!if exists)/i
;function analysePostgres(e){let t;let n=false;let c;function followTransactions(o){const{role:a,words:l,line:d,column:u}=o;if(c){
const t="goes on after a COMMIT that ends a SET LOCAL, SET CONSTRAINTS or ON COMMIT";e.stepwise??={line:c.line,column:c.column,reason:t}}
if(a==="begin"||isSetTransaction(o))e.isolation??=i.exec(l)?.[1];if(a==="begin")t??=o;else if(a==="commit"||a==="rollback"){if(a==="commit"&&n)c??=o;[t,n]=[t&&chains(o)?o:undefined,false]
}else if(a==="lone"){e.stepwise??={line:d,column:u,reason:`has a statement that cannot run in a transaction (${(0,s.YG)(o)})`};if(t)refuse(o,`${(0,
s.YG)(o)} cannot run between BEGIN and COMMIT.`,"Move it below the COMMIT.")}else if(t&&a!=="rows")n||=r.test(l);if(a!=="rows"&&/^(prepare transaction|(commit|rollback) prepared) ''/i.test(l)){
refuse(o,"A script cannot take part in a two-phase commit.","Use COMMIT.")}}function refuse({line:t,column:n},i,r){(0,s.F3)(e,{kind:"problem",severity:"error",code:"sql-unsupported-statement",
message:i,suggestion:r,line:t,column:n})}function judgeUndo(n){const{role:i,words:r,line:c,column:l}=n;if(e.irreversible?.certain||i==="rows")return;const d=o.test(r);if(!d&&!a.test(r))return
;const u=d&&!t;if(!u&&e.irreversible)return;e.irreversible={line:c,column:l,reason:`has no undo script for "${(0,s.YG)(n)}"`,certain:u}}return{see(e){followTransactions(e);judgeUndo(e)},end:()=>t&&(0,
s.S$)(e,t)}}function isSetTransaction({role:e,words:t}){return e==="session"&&/^set transaction (?!snapshot)/i.test(t)}function chains({words:e}){return/\band chain$/i.test(e)}},3081:function(e,t,n){
n.d(t,{R:function(){return settingsIn},q:function(){return parsePostgresUrl}});var s=n(52565);const i="jdbc:postgresql://host:5432/database"
;const r=["disable","allow","prefer","require","verify-ca","verify-full"];const o=/^(sslcert|sslkey|sslhostnameverifier|socketFactory|authenticationPluginClassName|replication|service|requireAuth)$/
;const a=/^(prepare|defaultRowFetchSize|adaptiveFetch|binaryTransfer|reWriteBatched|stringtype|logg?|tcp|.*BufferSize|databaseMetadata|loadBalanceHosts|hostRecheck|assumeMin|autosave|cleanupSavepoints|preferQueryMode|escapeSyntax|unknownLength|readOnlyMode|charSet|cancelSignal|maxResultBuffer|disableColumnSanitiser)/
;function parsePostgresUrl(e){const t=/^jdbc:postgresql:(?:\/\/([^/?]*)\/?|\/)?([^/?]*)(?:\?(.*))?$/is.exec(e);if(!t)throw(0,s.BG)("is malformed",i);const n=(0,s.Mh)(t[1]??"",5432,i);const r=(0,
s.US)(t[2]??"",i)||undefined;const c=new s.H$(t[3]??"",i);for(const e of["gssEncMode","channelBinding"]){if(c.take(e)==="require")throw(0,s.Dq)(`${e}=require`)}
if(/^(secondary|slave)$/i.test(c.take("targetServerType")??"")){throw(0,s.Dq)("targetServerType, which rules out the primary,")}const[l,d]=[c.take("options"),c.take("currentSchema")]
;const u=[l,d&&`-c search_path=${d.replace(/[\\\s]/g,"\\$&")}`];return{label:`${n.map(s.M0).join()}/${r??""}`,addresses:n,database:r,schema:firstSchema(d||/\bsearch_path=(\S+)/.exec(l??"")?.[1]),
sslMode:sslModeOf(c),directTls:c.choice("sslNegotiation",["postgres","direct"])==="direct",options:u.filter(Boolean).join(" ")||undefined,applicationName:c.take("ApplicationName"),
connectTimeoutSeconds:[c.count("connectTimeout"),c.count("loginTimeout")].find(Boolean),user:c.take("user"),password:c.take("password"),ignored:c.rest({essential:o,tuning:a})}}
function settingsIn(e=""){return[...e.matchAll(/(?:-c\s*|--)([\w.-]+)=((?:\\.|\S)*)/g)].map(([,e,t])=>[e.replaceAll("-","_"),t.replace(/\\(.)/g,"$1")])}function sslModeOf(e){const t=e.flag("ssl")
;const n=e.choice("sslmode",r)??(t?"verify-full":"prefer");const i=e.take("sslfactory");if(i===undefined||/^org\.postgresql\.ssl\.(DefaultJavaSSL|(jdbc4\.)?LibPQ)Factory$/.test(i))return n
;if(i!=="org.postgresql.ssl.NonValidatingFactory")throw(0,s.Dq)("sslfactory");return n.startsWith("verify")?"require":n}function firstSchema(e){const t=e?.split(",")[0]?.trim()
;const n=t?.startsWith('"')?t.slice(1,-1):t?.toLowerCase();return n==="public"||n===""?undefined:n}},72267:function(e,t,n){n.d(t,{F3:function(){return addProblem},O3:function(){return analysisOf},
Pf:function(){return isPlainQuery},Xc:function(){return noteSelfCommits},YG:function(){return summaryOf},S$:function(){return unclosedTransaction}});var s=n(44831);const i=100
;const r=/^(update|merge|replace)\b|^insert\b.*\b(do update|on duplicate key update)\b/i;const o=/^(delete|truncate)\b/i;const a="(?:^alter table (?:if exists )?(?:only )?\\S+ |, ?)"
;const c="(?!(?:constraint|index|key|primary|foreign|check|partition|system|period)\\b)";const l="(?:column )?(?:if exists )?([^\\s(),]+)";const d=new RegExp(`${a}drop ${c}${l}`,"gi")
;const u=new RegExp(`${a}(?:(?:modify|change) ${l}|alter ${l} (?:set data )?type\\b)`,"gi");class DataLosses{found=[];#N=new Set;see(e){const{words:t,line:n}=e;if(/^insert into \S+$/i.test(t))return
;const r=new Set((0,s.Z6)(e).map(s.Xy));for(const e of r){if(/^create (\w+ )?table (?!if not exists)/i.test(t))this.#N.add(e);if(this.#N.has(e))continue;for(const s of dataLostIn(e,t)){
const e=this.found.length<i&&this.found.every(e=>e.data!==s);if(e)this.found.push({line:n,data:s})}}}}function dataLostIn(e,t){if(r.test(t))return[`the rows that it changes in ${e}`]
;if(o.test(t))return[`the rows that it deletes from ${e}`];if(/^drop table /i.test(t))return[`the table ${e}`];if(!/^alter table /i.test(t))return[]
;const columns=n=>[...t.matchAll(n)].map(t=>`${e}.${(0,s.yZ)(t[1]??t[2])}`);return[...columns(d).map(e=>`the column ${e}`),...columns(u).map(e=>`the old values of ${e}`)]}const f=20
;async function analysisOf(e,t){const n=new DataLosses;const s={statements:0,problems:[],copies:false,rollsBack:false,units:[],schemas:new Set,losses:n.found};const i=t.createAnalyser(s)
;for await(const t of e){for(const e of t){if(e.kind==="problem")addProblem(s,e);if(e.kind!=="statement")continue;s.statements++;s.copies||=e.role==="copy";s.rollsBack||=e.role==="rollback"
;if(e.text.includes("\0"))addProblem(s,nulProblem(e));n.see(e);i.see(e)}}if(s.problems.length===0)i.end?.();return s}function addProblem({problems:e},t){
const n=e.filter(({severity:e})=>e===t.severity);if(n.length<f)e.push(t)}function unclosedTransaction(e,{line:t,column:n}){addProblem(e,{kind:"problem",severity:"error",code:"sql-unclosed",
message:"The transaction that starts here is never closed.",suggestion:"End it with COMMIT, or remove this statement.",line:t,column:n})}function nulProblem({file:e,line:t,column:n}){return{
kind:"problem",severity:"error",code:"sql-unsupported-statement",message:"The statement holds a NUL character.",suggestion:"Save the file as UTF-8, and write binary values in hexadecimal.",file:e,
line:t,column:n}}function summaryOf({words:e}){const t=e.replace(/ ?\(.*| identified .*/i,"")||e;return t.length>70?`${t.slice(0,70)}\u2026`:t}function isPlainQuery(e){
return/^select [^(]*$/i.test(e)&&!/ into /i.test(e)}function noteSelfCommits(e,t){const{role:n,file:s,line:i,column:r}=t;if(n!=="schema"&&n!=="lock")return;e.commitsItself??={file:s,line:i,column:r,
reason:`has a statement that commits by itself (${summaryOf(t)})`}}},44831:function(e,t,n){n.d(t,{Xy:function(){return objectOf},Z6:function(){return subjectsOf},yZ:function(){return bareName}})
;const s="[^\\s(),;]+";const i="(?:if (?:not )?exists )?"
;const r=new RegExp("^(?:create|drop|alter)\\b[^(]{0,200}?(?:\\(\\))? "+"(table|view|index|sequence|function|procedure|package|trigger|event|type|domain|schema|database|synonym|extension|role|user) "+`(?:body |concurrently )?${i}(?:only )?(${s}(?: ?, ?${s})*)(.*)`,"i")
;const o=new RegExp(`^(?:(?:insert|replace|merge|update|delete|truncate|copy)(?: ignore| low_priority| delayed| into| from| table| only)*) (${s})`,"i")
;const a=new RegExp(`(?:^ |, ?)(?:add|drop|modify|alter|change|rename) ?\\(?(?:column |constraint |(?:unique |foreign )?(?:index|key) )?${i}(${s})`,"gi");function bareName(e){
return e.slice(e.lastIndexOf(".")+1).replace(/["`]/g,"").trim().toLowerCase()}function subjectsOf({words:e}){const t=o.exec(e)?.[1];if(t!==undefined)return[`${bareName(t)}/rows`]
;const[,n="",s="",i=""]=r.exec(e)??[];if(n==="")return[];if(!/^alter /i.test(e))return s.split(",").map(bareName);const c=[...i.matchAll(a)].map(e=>bareName(e[1]))
;return(c.length>0?c:["*"]).map(e=>`${bareName(s)}/${e}`)}function objectOf(e){return e.split("/",1)[0]}},99362:function(e,t,n){n.d(t,{V:function(){return substitute}});var s=n(87700);var i=n(59956)
;const r=/\$\$\{|\$\{[^{}\r\n]*\}/g;const o=/^[\p{L}\p{N}_.]*$/u;const a={"\\":"\\\\","\t":"\\t","\n":"\\n","\r":"\\r"};function substitute(e,t,n,o){const a=[];const c=e.replace(r,(e,t)=>{
if(e!=="$${")a.push(t);return"_".repeat(e.length)});const l=escapesAt(c,a,o);return n.expand(e,t,(n,r)=>{const o=n.includes("\0")?undefined:l.get(r)?.(n);if(o!==undefined)return o
;const a=/^\$\{[\w.-]*/.exec(e.slice(r,r+200))?.[0];throw new s.dz("sql-unsafe-value",`The value of ${a}} would change the SQL around it.`,{location:{file:t,...(0,i.t)(e,r)},
suggestion:"Put the placeholder in single quotes, and give dollar quotes around them a tag, such as $body$."})})}function escapesAt(e,t,n){const s=new Map;let i;for(let r=0,o=0;o<t.length;){
const[a,c]=[o,r];const l=n.cut(e,r,true);while(o<t.length&&t[o]<l.end)o++;const d=t.slice(a,o).map(e=>e-c);const u=l.kind==="data"?d.map(()=>forCopyData(i)):inCode(e.slice(r,l.end),d,n)
;u.forEach((e,n)=>s.set(t[a+n],l.ignoresQuotes?onOneLine(e):e));[i,r]=[l,l.end]}return s}function inCode(e,t,n){const s=[];let i=t.length>0?n.nextSpan(e,0):undefined;while(s.length<t.length){
const r=t[s.length];while(i&&i.end>=0&&i.end<=r)i=n.nextSpan(e,i.end)
;if(!i||i.start>r)s.push(bare(e[r-1]));else if(i.kind!=="body"||!i.closer.startsWith("$")||i.closer.endsWith("'"))s.push(inSpan(i));else{const{closer:o}=i
;const[a,c]=[i.start+o.length,i.end<0?e.length:i.end-o.length];const l=t.slice(s.length).filter(e=>e<c||e===r);for(const t of inCode(e.slice(a,c),l.map(e=>e-a),n)){
s.push(e=>e.includes("$")&&`$${e}$`.includes(o)?undefined:t(e))}}}return s}function bare(e){return t=>o.test(t)||e!=="-"&&/^-[\d.]+$/.test(t)?t:undefined}function onOneLine(e){
return t=>/[\r\n]|(^|\s)-\s*$/.test(t)?undefined:e(t)}function inSpan({kind:e,closer:t,backslashes:n}){if(e==="comment")return e=>e.replace(/[\r\n*/]/g," ")
;if(e==="body")return e=>[...t].some(t=>e.includes(t))?undefined:e;return e=>(n?e.replaceAll("\\","\\\\"):e).split(t).join(t+t)}function forCopyData(e){
const t=e?.kind==="statement"&&/stdin$/i.test(e.words);if(!t)return e=>o.test(e)?e:undefined;return e=>e.replace(/[\\\t\n\r]/g,e=>a[e])}},65206:function(e,t,n){n.d(t,{K:function(){
return autocommitSetBy},h:function(){return SelfCommittingRun}});var s=n(87700);const i=/^set\b.*(?<![\w@])(?:@@)?autocommit ?:?= ?(0|off|false)?/i;const r=/^set @[^@]/i;const o=/^drop [^(]*,/i
;function autocommitSetBy({role:e,words:t}){const n=e==="session"?i.exec(t):null;return n?n[1]===undefined:undefined}class SelfCommittingRun{runner;run;onProgress;#B=[];#U=0;#_=0;#D=false;#j=false;#a
;#Q=0;#W=false;#F=0;constructor(e,t,n){this.runner=e;this.run=t;this.onProgress=n;this.#a=e.autocommits}async runAll(){for await(const{role:e}of this.#z())this.#B.push(e);await this.#G()
;for await(const e of this.#z()){const t=this.run.adapt?this.run.adapt(e):e;if(t)await this.#V({...t,role:await(this.runner.roleOf?.(t))??t.role});if(e.number===this.#Q)await this.#K()
;if(e.number%100===0)this.onProgress(`${this.run.text.file}: ${e.number} of ${this.#B.length} statements`)}await this.run.record("finished");await this.runner.query("COMMIT")}async*#z(){
for await(const e of this.run.text.pieces())yield*e.filter(e=>e.kind==="statement")}get#H(){return this.#j||!this.#a}async#V(e){const{role:t,number:n}=e;if(n<=this.#Q)return this.#X(e);switch(t){
case"session":return this.#J(e);case"rows":return this.#Y(e);case"lock":await this.#Z(n,(e,t)=>t==="unlock"||e==="begin");this.#W=true;return this.#X(e);case"begin":case"unlock":
if(t==="begin"&&this.#D)await this.#G();await this.#X(e);this.#j||=t==="begin";return;case"commit":case"rollback":if(t==="rollback"&&this.#H)await this.#X(e);this.#U=n;await this.#G()
;return/\band chain$/i.test(e.words)?this.#V({...e,role:"begin",text:"BEGIN"}):undefined;default:return t==="call"&&this.#H?this.#ee(e):this.#te(e)}}async#J(e){const t=autocommitSetBy(e)
;const n=!this.#H&&!r.test(e.words);if(this.#D&&(n||t&&!this.#a))await this.#G();await this.#X(e);this.#a=t??this.#a}async#Y(e){const t=await this.runner.canRollBack(e);if(this.#H){
if(!t)this.#F=e.number}else if(!t||this.run.transaction===false){await this.#Z(e.number,e=>e!=="rows");return this.#X(e)}else if(!this.#D)await this.runner.query("BEGIN");this.#D=true;await this.#X(e)
;if(this.run.transaction===false&&!this.runner.autocommits)await this.#G()}async#te(e){await this.#G(e.number);await this.#X(e);await this.#G()}async#ee(e){await this.run.record({done:this.#U,
reached:e.number});this.#D=true;await this.#X(e);if(this.run.transaction===false&&!this.runner.autocommits)await this.#G()}async#Z(e,t){let n=e;while(n<this.#B.length&&!t(this.#B[n],this.#B[n-1]))n++
;await this.#G(n);this.#Q=n}async#K(){if(this.#W)await this.runner.query("UNLOCK TABLES");this.#W=false;await this.#G()}async#G(e=this.#U){await this.run.record({done:this.#U,reached:e})
;await this.runner.query("COMMIT");[this.#_,this.#D,this.#j]=[this.#U,false,false]}async#X(e){try{await this.runner.execute(this.run.text.file,e,this.run.forgivesMissing?.(e)??false);this.#U=e.number
}catch(t){if((0,s.$N)(t)!=="database-connection-lost")await this.#ne(e).catch(()=>undefined);throw t}}async#ne(e){await this.runner.query("ROLLBACK")
;if(this.#W)await this.runner.query("UNLOCK TABLES");const t=await this.#se(e);if(!t)return;await this.run.record(t);await this.runner.query("COMMIT")}async#se(e){const{role:t,number:n,words:s}=e
;if(n<=this.#Q){if(!this.#a)return{done:this.#_,reached:n};const s=t!=="call"&&(t!=="rows"||await this.runner.canRollBack(e));return{done:this.#U,reached:s?this.#U:n}}
if(t==="schema"&&!o.test(s))return{done:this.#_,reached:this.#_};return this.#F>this.#_?{done:this.#_,reached:this.#F}:undefined}}}};