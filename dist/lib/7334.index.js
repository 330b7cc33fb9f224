"use strict";exports.id=7334;exports.ids=[7334];exports.modules={52945:function(e,t,n){n.d(t,{Uv:function(){return xaDataSourceClassOf},YD:function(){return isDataSourceClass},eI:function(){
return driverClassesOf}});const a=[{driver:"org.postgresql.Driver",dataSource:"org.postgresql.ds.PGSimpleDataSource",pooledDataSource:"org.postgresql.ds.PGConnectionPoolDataSource",
xaDataSource:"org.postgresql.xa.PGXADataSource"},{driver:"oracle.jdbc.OracleDriver",aliases:["oracle.jdbc.driver.OracleDriver"],dataSource:"oracle.jdbc.pool.OracleDataSource",
pooledDataSource:"oracle.jdbc.pool.OracleConnectionPoolDataSource",xaDataSource:"oracle.jdbc.xa.client.OracleXADataSource"},{driver:"com.mysql.cj.jdbc.Driver",aliases:["com.mysql.jdbc.Driver"],
dataSource:"com.mysql.cj.jdbc.MysqlDataSource",pooledDataSource:"com.mysql.cj.jdbc.MysqlConnectionPoolDataSource",xaDataSource:"com.mysql.cj.jdbc.MysqlXADataSource"},{driver:"org.mariadb.jdbc.Driver",
dataSource:"org.mariadb.jdbc.MariaDbDataSource",pooledDataSource:"org.mariadb.jdbc.MariaDbDataSource",xaDataSource:"org.mariadb.jdbc.MariaDbDataSource"},{
driver:"com.microsoft.sqlserver.jdbc.SQLServerDriver",dataSource:"com.microsoft.sqlserver.jdbc.SQLServerDataSource",pooledDataSource:"com.microsoft.sqlserver.jdbc.SQLServerConnectionPoolDataSource",
xaDataSource:"com.microsoft.sqlserver.jdbc.SQLServerXADataSource"},{driver:"com.ibm.db2.jcc.DB2Driver",dataSource:"com.ibm.db2.jcc.DB2SimpleDataSource",
pooledDataSource:"com.ibm.db2.jcc.DB2ConnectionPoolDataSource",xaDataSource:"com.ibm.db2.jcc.DB2XADataSource",lacksUrlProperty:true},{driver:"org.h2.Driver",dataSource:"org.h2.jdbcx.JdbcDataSource",
pooledDataSource:"org.h2.jdbcx.JdbcDataSource",xaDataSource:"org.h2.jdbcx.JdbcDataSource"}];function driverClassesOf(e){
return a.find(({driver:t,dataSource:n,pooledDataSource:a,xaDataSource:s,aliases:i=[]})=>[t,n,a,s,...i].includes(e))}function isDataSourceClass(e){return/DataSource\w*$/i.test(e)}
function xaDataSourceClassOf(e){return driverClassesOf(e)?.xaDataSource??(isDataSourceClass(e)?e:undefined)}},57617:function(e,t,n){n.d(t,{B8:function(){return isApplicationFailure},Bi:function(){
return applicationNotRunning},HG:function(){return earlierEarMissing},PK:function(){return noManagementApi},Qh:function(){return assertKnownOptions},Tk:function(){return loginFailed},dq:function(){
return unsupportedValue},fO:function(){return i},lt:function(){return r},nN:function(){return datasourceFailed},ow:function(){return unknownXaClass},p0:function(){return hiddenDatabaseUrl},
uC:function(){return jndiNameTaken},wH:function(){return asBadInput}});var a=n(87700);var s=n(89281);function loginFailed(e,t,n){const s=t===undefined?"asks for a login":`refused the login of ${t}`
;return new a.sH("login-failed",`${e} ${s}.`,{suggestion:n})}function noManagementApi(e,t){return new a.sH("no-management-api",e,{suggestion:t})}const i="server-error"
;function assertKnownOptions(e,t,n){const i=Object.keys(t).find(e=>!n.includes(e));if(i===undefined)return;throw new a.dz("unknown-provider-option",`${e} has no provider option "${i}".`,{
suggestion:(0,s.a)(i,n)??`Its options: ${n.join(", ")||"none"}.`})}function unsupportedValue(e,t){return new a.sH("unsupported-value",e,{suggestion:t})}
function jndiNameTaken(e,t,n,s="Make the rule match it, choose another JNDI name, or remove that resource."){const i=`On ${e}, the JNDI name ${t} already belongs to ${n}.`
;return new a.sH("jndi-name-taken",i,{suggestion:s})}function datasourceFailed(e,t,n){return new a.sH("datasource-failed",`The datasource ${t} cannot connect from ${e}: ${n}`,{
suggestion:"Check dbUrl, user, passWord and driver, and that the server can reach the database. A password scrambled by an older generator is taken as plain text: override it with set."})}
function hiddenDatabaseUrl(e,t){return new a.sH("hidden-database-url",`${e} does not show the URL of the datasource ${t}.`,{suggestion:"Give the sql module its own dbUrl, user and passWord."})}
function unknownXaClass(e){return new a.sH("unknown-xa-class",`The XA class of the driver ${e} is not known.`,{suggestion:"Set driver to the driver's javax.sql.XADataSource class."})}
const r="application-failed";function isApplicationFailure(e){return e instanceof a.sH&&e.code===r}function applicationNotRunning(e,t="The server's log"){return new a.sH("application-not-running",e,{
suggestion:`${t} has the cause.`})}function earlierEarMissing(e,t="its earlier version"){
const n=`${e} cannot go back to ${t}: its EAR is neither on the server nor in the state. Deploy that EAR again.`;return{message:n,harmless:false}}
function asBadInput({code:e,formerCode:t,message:n,suggestion:s}){const i=new a.dz(e,n,{suggestion:s});return t?i.formerly(t):i}},49386:function(e,t,n){n.d(t,{J_:function(){return driverNameOf},
Zs:function(){return connectionSourceOf},ci:function(){return addressOf},rs:function(){return urlOf},zO:function(){return isJarOf}});var a=n(52945);var s=n(57617);const i={
"org.postgresql.Driver":/^postgresql(-?\d|-?\*|\.jar)/i,"oracle.jdbc.OracleDriver":/^ojdbc/i,"com.mysql.cj.jdbc.Driver":/^mysql-connector/i,"org.mariadb.jdbc.Driver":/^mariadb-java-client/i,
"com.microsoft.sqlserver.jdbc.SQLServerDriver":/^(mssql-jdbc|sqljdbc)/i,"com.ibm.db2.jcc.DB2Driver":/^(db2jcc|jcc-)/i,"org.h2.Driver":/^h2(-\d|-?\*|\.jar)/i};function driverNameOf(e){return(0,
a.eI)(e)?.driver??e}function isJarOf(e,t){return i[driverNameOf(e)]?.test(t)??false}function addressOf(e){const[,t,n,a]=/^jdbc:\w+:\/\/([\w.-]+)(?::(\d+))?\/([\w.-]+)$/.exec(e)??[];return t&&a?{
serverName:t,portNumber:n,databaseName:a}:undefined}function urlOf(e,t){const{serverName:n="localhost",portNumber:a,databaseName:s}=t
;const i=/postgresql|mysql|mariadb|db2|sqlserver/i.exec(e)?.[0].toLowerCase();if(i===undefined||s===undefined)return undefined;const r=`jdbc:${i}://${n}${a?`:${a}`:""}`
;return i==="sqlserver"?`${r};databaseName=${s}`:`${r}/${s}`}function connectionSourceOf({driver:e,xa:t,dbUrl:n}){const i=(0,a.eI)(e);const r={URL:n};if(!t){if(i)return{type:"java.sql.Driver",
className:i.driver,address:r};return{type:(0,a.YD)(e)?"javax.sql.DataSource":"java.sql.Driver",className:e,address:r}}const o="javax.sql.XADataSource";const c=(0,a.Uv)(e);if(c===undefined){throw(0,
s.ow)(e)}if(!i?.lacksUrlProperty)return{type:o,className:c,address:r};const l=addressOf(n);if(l?.portNumber===undefined){throw(0,
s.dq)(`${c} takes a host, a port and a database, not a URL.`,"Write dbUrl as jdbc:db2://host:port/database, with nothing after it.")}return{type:o,className:c,address:{...l,portNumber:l.portNumber,
driverType:"4"}}}},65792:function(e,t,n){n.d(t,{BC:function(){return shortHash},MH:function(){return plainName},tv:function(){return hashedName}});var a=n(77598);var s=n.n(a);const i=60
;function shortHash(e,t=8){return(0,a.createHash)("sha256").update(e).digest("hex").slice(0,t)}function hashedName(e){return`${e.replace(/[^A-Za-z0-9]+/g,"_").slice(0,i)}_${shortHash(e)}`}
function plainName(e,t){if(t.test(e)&&e.length<=2*i)return e;return hashedName(e).replace(/^(?![A-Za-z])/,"x")}},67334:function(e,t,n){n.r(t);n.d(t,{default:function(){return X}});var a=n(87700)
;var s=n(57617);var i=n(5807);var r=n(87030);function pairsOf(e){return Object.entries(e).flatMap(([e,t])=>t===undefined?[]:[[e,t]])}function optionsOf(e){
return Object.entries(e).flatMap(([e,t])=>[`-${e}`,t])}function folderOf(e){return/\((cells\/[^|(]*)\|[^|]*$/.exec(e)?.[1]??""}class Configuration{wsadmin;constructor(e){this.wsadmin=e}list(e,t){
return this.wsadmin.list("AdminConfig","list",e,...t===undefined?[]:[t])}get(e,t){return this.wsadmin.call("AdminConfig","showAttribute",e,t)}async having(e,t,n){
const a=await Promise.all(e.map(e=>this.get(e,t)));return e.filter((e,t)=>a[t]===n)}async named(e,t,n){return(await this.having(await this.list(e,n),"name",t))[0]}create(e,t,n,a){
const s=a===undefined?[]:[a];return this.wsadmin.call("AdminConfig","create",e,t,pairsOf(n),...s)}async modify(e,t){const n=pairsOf(t);if(n.length>0)await this.wsadmin.call("AdminConfig","modify",e,n)
}async remove(e){await this.wsadmin.call("AdminConfig","remove",e)}async part(e,t,n,a={}){return await this.get(e,t)||this.create(n,e,a)}}function labelOf({node:e,server:t}){return`${e}/${t}`}
async function findTarget(e,t){const n=[];for(const t of await e.list("ServerCluster")){n.push({id:t,label:await e.get(t,"name")})}
const a=await e.having(await e.list("Server"),"serverType","APPLICATION_SERVER");const s=(await e.having(a,"clusterName","")).map(e=>({id:e,label:labelOf(memberOf(e))}));const i=choose([...n,...s],t)
;const r=n.includes(i);const o=r?await e.having(a,"clusterName",i.label):[i.id]
;const c=[...await e.list("Node"),...await e.list("Cell")].filter(e=>o.some(t=>folderOf(t).startsWith(`${folderOf(e)}/`)));return{...i,name:r?i.label:memberOf(i.id).server,options:r?{cluster:i.label
}:{...memberOf(i.id)},members:o.map(memberOf),scopes:[...new Set([i.id,...o,...c])]}}function memberOf(e){const[,,,t="",,n=""]=folderOf(e).split("/");return{node:t,server:n}}function choose(e,t){
const[n,...s]=e.filter(({label:e})=>t===undefined||e===t);if(n&&s.length===0)return n
;const i=t===undefined?"The cell does not have exactly one cluster or server to deploy to.":`The cell has no cluster, and no server outside a cluster, called ${t}.`;throw new a.dz("unknown-target",i,{
suggestion:`Set target in provider-options to one of: ${e.map(({label:e})=>e).join(", ")}.`})}const o=/wsadmin>$/;const c=/Username: *$/;const l=/Password:/;const d=/\(\p{L}+\/\p{L}+\) *$/u
;const u=/\bWASX7246E\b/;const f=/\bWASX7213I\b/;async function logIn(e,{username:t,password:n},i){const refusal=()=>(0,
s.Tk)("WebSphere",t,"Check username and password, or the login in wsadmin's soap.client.props.");const waitFor=async t=>{const n=await nextQuestion(e,[t,o,d],i);return t.test(n)};const answer=t=>{
e.closeLine();e.type(t)};if(await waitFor(c)){if(!t||!n||/[\r\n]/.test(t+n))throw refusal();answer(t);if(await waitFor(l))answer(n);if(await waitFor(c))throw refusal()}const{output:r,openLine:h}=e
;if(u.test(r))throw refusal();if(d.test(h)){throw new a.sH("wsadmin-asks",`wsadmin asks a question: ${r}`,{
suggestion:"Run its command once by hand. If it asks to trust the cell's signer, check that and say yes."})}if(f.test(r)){throw new a.sH("wsadmin-not-connected",`wsadmin could not connect: ${r}`,{
suggestion:"Check that the deployment manager or the base server runs, and the host and port that wsadmin uses."})}}async function nextQuestion(e,t,{signal:n,log:a}){const look=()=>{
const{openLine:n,hasEnded:s,output:i}=e;a.progress(`Waiting for wsadmin. ${i.split("\n").at(-1)}`.trim());return Promise.resolve(s||t.some(e=>e.test(n))?n:undefined)};return await(0,r.w)(look,{
signal:n,longestPauseMs:25})??""}const h="@ear-deploy@";const m=["save","invoke"];const w=19e4;const p=String.raw`
import sys, binascii, thread
from java.io import File
from java.lang import System, Thread
from java.net import URLDecoder, URLEncoder

class EarDeployFiles:
    def __init__(self):
        self.folder = None

    def path(self, name):
        if self.folder is None:
            folder = File.createTempFile('ear-deploy', '')
            if not (folder.delete() and folder.mkdir()):
                raise IOError('Cannot make the folder ' + folder.getPath())
            folder.setExecutable(0, 0)
            folder.setExecutable(1, 1)
            self.folder = folder
        return File(self.folder, name).getPath().replace(File.separator, '/')

    def append(self, name, data):
        stream = open(self.path(name), 'ab')
        try:
            stream.write(binascii.a2b_base64(str(data)))
        finally:
            stream.close()

    def read(self, name, offset, length):
        stream = open(self.path(name), 'rb')
        try:
            stream.seek(long(offset))
            data = stream.read(int(length))
        finally:
            stream.close()
        # Jython 2.1 encodes no more than 57 bytes at a time.
        lines = []
        for start in range(0, len(data), 57):
            lines.append(binascii.b2a_base64(data[start:start + 57]).strip())
        return ''.join(lines)

    def clear(self):
        if self.folder is not None:
            for each in self.folder.listFiles():
                each.delete()
            self.folder.delete()
            self.folder = None

    def countCallsUnderWay(self):
        count = 0
        for each in File(System.getProperty('java.io.tmpdir')).listFiles():
            if each.getName().startswith('ear-deploy') and each.getName().endswith('.call'):
                if System.currentTimeMillis() - each.lastModified() < ${w}:
                    count = count + 1
                else:
                    each.delete()
        return count

def earDeployKeepFresh(markers):
    while markers:
        for marker in markers[:]:
            marker.setLastModified(System.currentTimeMillis())
        Thread.sleep(500)

# A file marks a lasting call, so that the undo in a later session can wait for it.
def earDeployMarked(function, args):
    markers = [File.createTempFile('ear-deploy', '.call')]
    thread.start_new_thread(earDeployKeepFresh, (markers,))
    try:
        value = apply(function, args)
    except:
        marker = markers.pop()
        if (u'%s' % (sys.exc_info()[1],)).find('SocketTimeoutException') < 0:
            marker.delete()
        raise
    markers.pop().delete()
    return value

def earDeployParse(line):
    lists = [[]]
    for word in line.strip().split(' '):
        if word == '[':
            lists.append([])
        elif word == ']':
            finished = lists.pop()
            lists[-1].append(finished)
        elif word.find('%') < 0:
            lists[-1].append(word[1:])
        else:
            lists[-1].append(URLDecoder.decode(word[1:], 'UTF-8'))
    return lists[0]

def earDeployReply(outcome, value):
    if value is None:
        value = ''
    sys.stdout.write('\n${h} %s %s\n' % (outcome, URLEncoder.encode(u'%s' % (value,), 'UTF-8')))
    sys.stdout.flush()

def earDeployServe():
    files = EarDeployFiles()
    objects = {'AdminConfig': AdminConfig, 'AdminTask': AdminTask, 'AdminApp': AdminApp,
               'AdminControl': AdminControl, 'files': files}
    earDeployReply('ok', 'ready')
    try:
        while 1:
            line = sys.stdin.readline()
            if not line:
                break
            try:
                call = earDeployParse(line)
                function = getattr(objects[call[0]], str(call[1]))
                if call[1] in ${JSON.stringify(m)}:
                    value = earDeployMarked(function, tuple(call[2:]))
                else:
                    value = apply(function, tuple(call[2:]))
            except:
                earDeployReply('failed', sys.exc_info()[1])
            else:
                earDeployReply('ok', value)
    finally:
        files.clear()
        AdminConfig.reset()

earDeployServe()
`;var g=n(31421);var y=n(78474);var v=n(80481);const b=16;const S=500;const O=1e3;class Terminal{take;ended;hasEnded=false;openLine="";endsInputAt;child;lines=[];constructor(e,t,n){this.take=n
;this.child=(0,g.spawn)(e,{shell:true,env:t,detached:process.platform!=="win32"});this.child.stdin.on("error",()=>{});this.child.stdout.setEncoding("utf8").on("data",e=>this.receive(e));(0,
v.createInterface)(this.child.stderr).on("line",e=>this.keep(e));this.ended=this.waitForEnd()}get output(){return[...this.lines,this.openLine].join("\n").trim()}closeLine(){this.receive("\n")}type(e){
this.child.stdin.write(`${e}\n`)}async close(e){this.child.stdin.end();const t=setTimeout(()=>this.kill(),e);await this.ended;clearTimeout(t)}async waitForEnd(){const{child:e}=this
;const t=new AbortController;e.on("exit",()=>setTimeout(()=>t.abort(),O).unref());e.on("error",e=>this.keep(e.message));await(0,y.once)(e,"close",{signal:t.signal}).catch(()=>{})
;for(const t of[e.stdin,e.stdout,e.stderr])t.destroy();this.hasEnded=true}kill(){try{process.kill(-Number(this.child.pid),"SIGKILL")}catch{this.child.kill("SIGKILL")}}receive(e){
const[t="",...n]=e.split("\n");this.openLine+=t;for(const e of n){const t=this.openLine.trimEnd();this.openLine=e;if(!this.take(t))this.keep(t)}
if(this.endsInputAt?.test(this.openLine))this.child.stdin.end()}keep(e){if(e.trim()!=="")this.lines.push(e.trim().slice(0,S));if(this.lines.length>b)this.lines.shift()}}const $=3e3
;const A=`exec ${JSON.stringify(p)}`;const D={outcome:"ended",text:""};class Refusal extends a.sH{}class Wsadmin{session;terminal;pending=[];constructor(e,t,n){this.session=n
;this.terminal=new Terminal(`${e} -lang jython`,t,e=>this.takeReply(e));void this.terminal.ended.then(()=>{for(const e of this.pending.splice(0))e.answer(D)})}async start(e){
await logIn(this.terminal,e,this.session);this.terminal.closeLine();this.terminal.endsInputAt=o;await this.exchange("script","start",A)}call(e,t,...n){
return this.exchange(e,t,[e,t,...n].map(encode).join(" "))}async list(e,t,...n){return(await this.call(e,t,...n)).split(/\r?\n/).filter(Boolean)}mbeans(e){
return this.list("AdminControl","queryNames",`${e},*`)}async settle(){await(0,r.w)(async()=>{this.session.log.progress("Waiting for an earlier request to WebSphere to end.")
;const e=await this.call("files","countCallsUnderWay");await this.call("AdminConfig","reset");return e==="0"||undefined},this.session)}close(){const e=this.pending.some(({method:e})=>m.includes(e))
;return this.terminal.close(e?w:$)}async exchange(e,t,n){const i=`${e}.${t}`;const{outcome:r,text:o}=await this.send(t,n);if(r==="ok")return o;if(r==="failed"){
throw new Refusal(s.fO,`${i} failed: ${o.trim()}`,{suggestion:"wsadmin.traceout and the server's SystemOut.log have more."})}if(r==="echoed"){
throw new a.dz("wsadmin-has-terminal","wsadmin runs on a terminal, which would cut long lines.",{suggestion:"Start it without one: with ssh -T, or docker exec -i."})}
throw new a.sH("wsadmin-ended",`wsadmin ended during ${i}: ${this.terminal.output}`,{suggestion:"Check that the command of the provider option wsadmin leads to a prompt, and stays connected."})}
async send(e,t){const{signal:n}=this.session;n.throwIfAborted();if(this.terminal.hasEnded)return D;const a=await new Promise(a=>{const abort=()=>a(D);n.addEventListener("abort",abort,{once:true})
;const answer=e=>{n.removeEventListener("abort",abort);a(e)};this.pending.push({method:e,answer:answer});this.terminal.type(t)});n.throwIfAborted();return a}takeReply(e){const t=replyIn(e)
;if(t)this.pending.shift()?.answer(t);return t!==undefined}}function replyIn(e){if(e.startsWith(A.slice(0,40)))return{outcome:"echoed",text:""};const[t,n="",a=""]=e.split(" ")
;if(t!==h)return undefined;return{outcome:n,text:new URLSearchParams(`text=${a}`).get("text")??""}}function encode(e){if(Array.isArray(e))return["[",...e.map(encode),"]"].join(" ")
;return`'${/^[\w+/=]*$/.test(e)?e:encodeURIComponent(e)}`}class ApplicationStates{cell;constructor(e){this.cell=e}async stoppedOn(e){const t=await this.cell.runningMembers()
;const n=await Promise.all(t.map(t=>this.runsOn(t,e)));return t.filter((e,t)=>!n[t]).map(labelOf)}async faultOf(e){if((await this.cell.runningMembers()).length===0){
return`no server of ${this.cell.target.name} is running`}const[t]=await this.stoppedOn(e);return t&&`${t} has not started it`}async start(e,t=[]){const{wsadmin:n,session:a}=this.cell
;if((await this.cell.runningMembers()).length===0)return;await(0,r.w)(async()=>{a.log.progress(`Waiting for the nodes to unpack ${e}.`)
;return await n.call("AdminApp","isAppReady",e)==="true"||undefined},a);for(const n of await this.cell.runningMembers()){await this.bringTo(t.includes(labelOf(n))?"stop":"start",e,n)}}async stop(e){
for(const t of await this.cell.runningMembers())await this.bringTo("stop",e,t)}async bringTo(e,t,n){const isDone=async()=>await this.runsOn(n,t)===(e==="start");if(await isDone())return
;const i=await this.cell.mbeanOn(n,"type=ApplicationManager")??"";const r=await this.cell.wsadmin.call("AdminControl","invoke",i,`${e}Application`,t).catch(e=>{if(e instanceof Refusal)return e.message
;throw e});if(await isDone())return;const o=`${t} did not ${e} on ${labelOf(n)}. ${r}`;throw new a.sH(s.lt,o.trim(),{suggestion:"That server's SystemOut.log has the cause."})}async runsOn(e,t){
return await this.cell.mbeanOn(e,`type=Application,name=${t}`)!==undefined}}const N="ear-deploy.release";class Deployment{cell;name;id;constructor(e,t,n){this.cell=e;this.name=t;this.id=n}
static async find(e,t){const n=await e.wsadmin.call("AdminConfig","getid",`/Deployment:${t}/`);return n?new Deployment(e,t,n):undefined}get installation(){return/#(\w+)\)"?$/.exec(this.id)?.[1]??""}
async release(){const e=await this.releaseProperty();const t=e?await this.cell.config.get(e,"value"):"";const[n,a,s=""]=t.split(":");return a&&n===this.installation?{sha256:a,
version:decodeURIComponent(s)}:{}}async noteRelease({version:e="",sha256:t}){const{config:n}=this.cell;const a=await this.releaseProperty();if(a)await n.remove(a);if(t===undefined)return
;const s=[this.installation,t,encodeURIComponent(e)].join(":");const i=await n.get(this.id,"deployedObject");await n.create("Property",i,{name:N,value:s},"properties")}async assertOnTarget(){
const{target:e}=this.cell;const t=await this.places();if(t.join()===e.label)return;throw(0,
s.dq)(`${this.name} is installed on ${t.join(" and ")||"no server"}, and this run manages ${e.label} alone.`,"Set target in provider-options to where it is installed, or choose another appName.")}
async places(){const{config:e}=this.cell;const t=await e.list("ClusteredTarget",this.id);const n=await Promise.all(t.map(t=>e.get(t,"name")))
;const a=await e.having(await e.list("Server"),"serverType","WEB_SERVER");for(const t of await e.list("ServerTarget",this.id)){const s=await e.get(t,"name")
;if((await e.having(a,"name",s)).length>0)continue;n.push(`${await e.get(t,"nodeName")}/${s}`)}return n}releaseProperty(){return this.cell.config.named("Property",N,this.id)}}
function refuseOddName(e,t){if(/^[A-Za-z0-9][\w.-]*$/.test(t))return;throw(0,s.dq)(`On WebSphere, "${t}" cannot be the name of ${e}.`,"Start with a letter or a digit, and use only those and . _ -")}
function refuseVariable(e,t){if(!/\$[{(]/.test(t))return;throw(0,s.dq)(`WebSphere would take part of ${e} for one of its variables.`,`Write ${e} without \${ and $(.`)}var j=n(73024);var C=n(57075)
;const k="export.ear";const x=256*1024;async function emptyPath(e,t){await e.call("files","clear");return e.call("files","path",t)}async function sendFile(e,t,n){const a=await emptyPath(e,t)
;for await(const a of n()){await e.call("files","append",t,a.toString("base64"))}return a}function sendEar(e,{path:t}){return sendFile(e,"application.ear",()=>(0,j.createReadStream)(t,{highWaterMark:x
}))}async function keepExport(e,t,n){await e.call("AdminApp","export",t,await emptyPath(e,k));return n.keep(C.Readable.from(chunksOf(e)))}async function*chunksOf(e){for(let t=0;;){
const n=await e.call("files","read",k,String(t),String(x));if(n==="")return;const a=Buffer.from(n,"base64");t+=a.length;yield a}}class Applications{cell;states;constructor(e){this.cell=e
;this.states=new ApplicationStates(e)}async inspect({name:e}){refuseOddName("an application",e);const t=await((await this.find(e))?.release());return t&&{format:1,deployment:e,...t,
stoppedOn:await this.states.stoppedOn(e)}}async assess({spec:e,live:t}){const n=(0,i.F)(t&&valuesOf(t),valuesOf(e));const s=t!==undefined&&await this.states.faultOf(e.name)===undefined
;if(s&&n.length===0)return{differences:[]};await this.cell.assertReachable();await((await this.find(e.name))?.assertOnTarget());if((await this.cell.runningMembers()).length===0){
throw new a.sH("target-not-running",`No server of ${this.cell.target.name} is running.`,{suggestion:"Start it first."})}const r=t&&!s?[{field:"state",from:"not running",to:"running"}]:[]
;const o=s?["The application is down until the new version has started."]:[];return{differences:[...n,...r],notes:o}}async preserve({name:e},t){
const n=await keepExport(this.cell.wsadmin,e,this.cell.session.archives);return{...t,exported:{sha256:n,installation:(await this.find(e))?.installation}}}async create(e,{ear:t}){
await this.cell.change(async()=>{await this.put(e.name,t,["-usedefaultbindings"]);await((await this.find(e.name))?.assertOnTarget());await this.noteAndStop(e.name,e)});await this.states.start(e.name)}
async update(e,t,n){if(t.sha256!==e.sha256)return this.create(e,n);await this.cell.change(()=>this.renote(e.name,e));await this.states.start(e.name)}async restore({name:e},t){
const n=await this.find(e);let work=()=>this.renote(e,t);if(!n||!await hasEarOf(n,t)){const a=t.exported&&await this.cell.session.archives.find(t.exported.sha256);if(!a)return[(0,s.HG)(e,t.version)]
;work=async()=>{await this.put(e,a,n?["-update.ignore.old"]:[]);await this.noteAndStop(e,t)}}const a=await this.cell.undo(work);await this.states.start(e,t.stoppedOn);return a}remove({name:e}){
return this.cell.undo(async()=>{if(!await this.find(e))return;await this.states.stop(e);await this.cell.wsadmin.call("AdminApp","uninstall",e)})}async assertRunning(e){
refuseOddName("an application",e);const t=await this.states.faultOf(e);if(t)throw(0,s.Bi)(`${e} is not running: ${t}.`,"SystemOut.log")}find(e){return Deployment.find(this.cell,e)}async put(e,t,n){
const{wsadmin:a,target:s}=this.cell;const i=await sendEar(a,t);if(await this.find(e)){const t=optionsOf({operation:"update",contents:i});await a.call("AdminApp","update",e,"app",[...t,...n])}else{
const t=optionsOf({appname:e,...s.options});await a.call("AdminApp","install",i,[...t,...n])}}async renote(e,t){const n=await((await this.find(e))?.release())
;if(n?.version!==t.version)await this.noteAndStop(e,t)}async noteAndStop(e,t){await((await this.find(e))?.noteRelease(t));await this.states.stop(e)}}function valuesOf({version:e,sha256:t}){return{
version:e,sha256:t}}async function hasEarOf(e,{sha256:t,exported:n}){if((await e.release()).sha256!==t)return false;return t!==undefined||n===undefined||n.installation===e.installation}const T=12e4
;const R=["DataSource","J2CConnectionFactory","J2CAdminObject","J2CActivationSpec","MailSession","MQConnectionFactory","MQQueueConnectionFactory","MQTopicConnectionFactory","MQQueue","MQTopic"]
;class Cell{wsadmin;config;target;hasManager;session;constructor(e,t,n,a,s){this.wsadmin=e;this.config=t;this.target=n;this.hasManager=a;this.session=s}get nodes(){
return[...new Set(this.target.members.map(({node:e})=>e))]}async mbeanOn({node:e,server:t},n){return(await this.wsadmin.mbeans(`${n},node=${e},process=${t}`))[0]}async runningMembers(){
const{members:e}=this.target;const t=await Promise.all(e.map(e=>this.mbeanOn(e,"type=Server")));return e.filter((e,n)=>t[n]!==undefined)}async visible(e){const t=this.target.scopes.map(folderOf)
;return(await this.config.list(e)).filter(e=>t.includes(folderOf(e)))}onlyOne(e,t){if(e.length<=1)return e[0];throw(0,
s.dq)(`${t} is defined more than once for ${this.target.name}: in ${e.map(folderOf).join(" and ")}.`,"Keep one definition, or leave its module out of the rule.")}async assertUnbound(e){
for(const t of R){const[n]=await this.config.having(await this.visible(t),"jndiName",e);if(n)throw(0,s.uC)("WebSphere",e,n)}}async assertReachable(){const[e]=await this.unreachableNodes()
;if(e===undefined)return;throw new a.sH("node-unreachable",`The node agent of ${e} is not running.`,{suggestion:"Start it with startNode. Without it, the node gets no change."})}async change(e){
await this.assertReachable();await this.save(e);await this.assertReachable()}async undo(e){await this.save(e);return(await this.unreachableNodes()).map(e=>({
message:`The undo has not reached the node ${e}, since its agent is not running. Start it with startNode.`,harmless:false,mendable:true}))}async save(e){await this.wsadmin.call("AdminConfig","reset")
;try{await e();await this.wsadmin.call("AdminConfig","save")}catch(e){await this.wsadmin.call("AdminConfig","reset").catch(()=>{});throw e}for(const e of this.nodes)await this.synchronise(e)}
async synchronise(e){const{wsadmin:t,session:n}=this;const i=await this.agentOf(e);if(i===undefined)return;const o=await(0,
r.w)(async()=>await t.call("AdminControl","invoke",i,"sync")==="true"||undefined,{signal:n.signal,timeoutMs:T});if(o)return;throw new a.sH(s.fO,`The node ${e} did not synchronise.`,{
suggestion:"Its node agent's SystemOut.log has the cause."})}async unreachableNodes(){if(!this.hasManager)return[];const e=await Promise.all(this.nodes.map(e=>this.agentOf(e)))
;return this.nodes.filter((t,n)=>e[n]===undefined)}async agentOf(e){return(await this.wsadmin.mbeans(`type=NodeSync,node=${e}`))[0]}}var M=n(49386);var P=n(65792);var I=n(52945)
;const E=/^(url|serverName|portNumber|databaseName|driverType)$/i;const q=/^(portNumber|driverType)$/i;function addressOf(e){return(0,I.eI)(e.driver)?(0,M.Zs)({...e,xa:true}).address:{URL:e.dbUrl}}
function dbUrlOf({address:e,className:t}){return e.URL||e.url||(0,M.rs)(t,e)}function addressOver(e,t){return{...Object.fromEntries(Object.keys(e).map(e=>[e,""])),...addressOf(t)}}
async function readAddress(e,t){const n={};for(const[a,s]of await propertiesOf(e,t)){n[a]=await e.get(s,"value")}return n}async function writeAddress(e,t,n){const a=await propertiesOf(e,t)
;for(const[t,s]of a){await(t in n?e.modify(s,{value:n[t]}):e.remove(s))}for(const[s,i]of Object.entries(n)){if(a.has(s))continue;const n=await e.part(t,"propertySet","J2EEResourcePropertySet")
;const r=q.test(s)?"java.lang.Integer":"java.lang.String";await e.create("J2EEResourceProperty",n,{name:s,type:r,value:i})}}async function propertiesOf(e,t){const n=new Map
;for(const a of await e.list("J2EEResourceProperty",t)){const t=await e.get(a,"name");if(E.test(t))n.set(t,a)}return n}var U=n(77598);const F=95;class Aliases{cell;constructor(e){this.cell=e}
async userOf(e){const{config:t}=this.cell;const[n]=await t.having(await t.list("JAASAuthData"),"alias",e);return n&&t.get(n,"userId")}async create({jndiName:e,user:t,password:n}){
const{config:a,session:s}=this.cell;const i=this.prefixFor(e)+(0,U.randomBytes)(4).toString("hex");const r=Buffer.from(Buffer.from(n).map(e=>e^F)).toString("base64");if(r)s.mask(r)
;const[o=""]=await a.list("Security");await a.create("JAASAuthData",o,{alias:i,userId:t,password:`{xor}${r}`});return i}async removeUnused(e,t){const{config:n}=this.cell
;for(const a of await n.list("JAASAuthData")){const s=await n.get(a,"alias");if(!s.startsWith(this.prefixFor(e))||(t??s)!==s)continue
;const i=[...await n.list("DataSource"),...await n.list("MappingModule")];if((await n.having(i,"authDataAlias",s)).length===0)await n.remove(a)}}async refresh(){
const{wsadmin:e,target:t,nodes:n}=this.cell;const a=n.map(e=>({node:e,server:"nodeagent"}));const s=[...a,...t.members].map(({node:e,server:t})=>`node=${e},process=${t}`)
;for(const t of["process=dmgr",...s]){for(const n of await e.mbeans(`type=SecurityAdmin,${t}`)){await e.call("AdminControl","invoke",n,"updateAuthDataCfg","null")}}}prefixFor(e){
return`ear-deploy/${(0,P.tv)(`${e} ${this.cell.target.label}`)}/`}}async function readValues(e,t){const n=await e.get(t,"mapping");const a=await e.get(t,"connectionPool");return{
address:await readAddress(e,t),componentAlias:await e.get(t,"authDataAlias"),containerAlias:n?await e.get(n,"authDataAlias"):null,minConnections:a&&await e.get(a,"minConnections")||"1",
maxConnections:a&&await e.get(a,"maxConnections")||"10"}}async function writeValues(e,t,n){const{address:a,componentAlias:s,containerAlias:i,minConnections:r,maxConnections:o}=n;await e.modify(t,{
authDataAlias:s});const c=await e.part(t,"connectionPool","ConnectionPool");await e.modify(c,{minConnections:r,maxConnections:o});if(i!==undefined)await writeMapping(e,t,i)
;if(a)await writeAddress(e,t,a)}async function writeMapping(e,t,n){const a={mappingConfigAlias:"DefaultPrincipalMapping"};const s=await e.part(t,"mapping","MappingModule",a)
;await(n===null?e.remove(s):e.modify(s,{authDataAlias:n}))}const L="ear-deploy ";const B={"oracle.jdbc.OracleDriver":"Oracle11gDataStoreHelper",
"com.ibm.db2.jcc.DB2Driver":"DB2UniversalDataStoreHelper","com.microsoft.sqlserver.jdbc.SQLServerDriver":"MicrosoftSQLServerDataStoreHelper"};function helperClassOf({driver:e}){
return`com.ibm.websphere.rsadapter.${B[(0,M.J_)(e)]??"GenericDataStoreHelper"}`}function implementationOf({driver:e,xa:t}){const n=(0,I.eI)(e);if(n)return t?n.xaDataSource:n.pooledDataSource;if((0,
I.YD)(e))return e;throw(0,s.dq)(`WebSphere cannot use ${e}.`,"Set driver to the driver's ConnectionPoolDataSource or XADataSource class.")}async function providersOf(e,t){const n=(0,
M.J_)(implementationOf(t));const a=await e.visible("JDBCProvider");const s=await Promise.all(a.map(t=>e.config.get(t,"implementationClassName")));return a.filter((e,t)=>(0,M.J_)(s[t]??"")===n)}
async function ownProviderFor(e,t,n){const{config:a,target:s}=e;const i=implementationOf(t);const r=L+i+(t.xa?" XA":"");return await a.named("JDBCProvider",r,s.id)??a.create("JDBCProvider",s.id,{
name:r,implementationClassName:i,classpath:n??await sharedClassPath(e,t),xa:String(t.xa)})}async function sharedClassPath(e,t){
const n=await Promise.all((await providersOf(e,t)).map(t=>e.config.get(t,"classpath")));return n.find(e=>e!==""&&e!=="[]")}async function removeIfOwnAndEmpty({config:e},t){
const n=(await e.get(t,"name")).startsWith(L);if(n&&(await e.list("DataSource",t)).length===0)await e.remove(t)}const J="WebSphere reads a changed resource only when a server starts."
;const W=/Connect\w*Exception|SOAPException/;async function withRunningServers(e,t){return{...t,runningServers:(await e.runningMembers()).map(labelOf)}}async function restartServers(e){
const{wsadmin:t,session:n}=e;for(const a of await e.runningMembers()){n.log.info(`Restarting ${labelOf(a)}.`);const s=await e.mbeanOn(a,"type=Server")??""
;const i=await t.call("AdminControl","getAttribute",s,"pid");await t.call("AdminControl","invoke",s,"restart").catch(e=>{if(!(e instanceof Refusal&&W.test(e.message)))throw e});await(0,r.w)(async()=>{
n.log.progress(`Waiting for ${labelOf(a)} to start.`);return await hasRestarted(e,a,i)||undefined},n)}}async function restartAfterRestore(e,t,{runningServers:n=[]}){const notInForce=e=>({message:e,
harmless:false,mendable:true});if(!e.session.settings.allowReload)return[notInForce(awaitsRestart(e,t,"restored"))];const a=await waitForServers(e,n);await restartServers(e)
;return a.map(e=>notInForce(`${t} is restored in the configuration, but ${e} ran before the change and does not answer now. Start it, or restart it if it is still starting.`))}
async function restartAfterRemoval(e,t){if(!e.session.settings.allowReload){return[{message:awaitsRestart(e,t,"removed"),harmless:true}]}await restartServers(e);return[]}
function awaitsRestart({target:e},t,n){return`${t} is ${n} in the configuration, but running servers keep it as it was. Restart ${e.name}, or set allow-reload.`}async function waitForServers(e,t){
const{session:n,target:a}=e;let s=a.members.map(labelOf).filter(e=>t.includes(e));await(0,r.w)(async()=>{const t=(await e.runningMembers()).map(labelOf);s=s.filter(e=>!t.includes(e))
;if(s.length===0)return true;n.log.progress(`Waiting for ${s.join(" and ")} to start.`);return undefined},{signal:n.signal,timeoutMs:n.settings.timeoutSeconds*1e3/2});return s}
async function hasRestarted(e,t,n){try{const a=await e.mbeanOn(t,"type=Server");if(a===undefined)return false;const get=t=>e.wsadmin.call("AdminControl","getAttribute",a,t)
;return await get("pid")!==n&&await get("state")==="STARTED"}catch(t){if(!(t instanceof Refusal))throw t;if(!e.hasManager)await e.wsadmin.call("AdminControl","reconnect").catch(()=>{});return false}}
class Datasources{cell;aliases;constructor(e){this.cell=e;this.aliases=new Aliases(e)}async inspect({jndiName:e}){const{config:t}=this.cell;const n=await this.find(e);if(!n)return undefined
;const a=await t.get(n,"provider");const s=await t.get(a,"implementationClassName");const i=await readValues(t,n);return{format:1,className:s,xa:/XADataSource/.test(s)||await t.get(a,"xa")==="true",
user:await this.aliases.userOf(aliasOf(i)),...i}}async read(e,t,n){const a=e.keepsPassword||(!n||n.keepsPassword||n.password===e.password)&&await this.connectionFault(e)===undefined;return{xa:t.xa,
dbUrl:dbUrlOf(t),user:t.user,password:a?e.password:undefined,driver:(0,M.J_)(t.className)===(0,M.J_)(e.driver)?e.driver:t.className,minPoolSize:Number(t.minConnections),
maxPoolSize:Number(t.maxConnections)}}async assess({spec:e,live:t,differences:n}){if(t&&n.length===0)return{differences:n};for(const t of["jndiName","dbUrl","user"])refuseVariable(t,e[t]);addressOf(e)
;await this.cell.assertReachable();if(t){refuseImpossibleUpdate(e,n);return{differences:n,reload:J,notes:await this.notesOnSharing(e)}}await this.cell.assertUnbound(e.jndiName)
;const a=await this.lingers(e)?"a server still runs a removed datasource of this name.":undefined;return{differences:n,reload:a}}async create(e){const t=await this.lingers(e)
;await this.cell.change(async()=>{const t=await this.cell.config.create("DataSource",await ownProviderFor(this.cell,e),{name:(0,P.tv)(e.jndiName),jndiName:e.jndiName,
datasourceHelperClassname:helperClassOf(e)});await writeValues(this.cell.config,t,{address:addressOf(e),...await this.newLogin(e),...poolOf(e)})});await this.assertConnects(e)
;if(t)await restartServers(this.cell)}preserve(e,t){return withRunningServers(this.cell,t)}async update(e,t,n,a){const differs=(...e)=>a.some(({field:t})=>e.includes(t))
;await this.cell.change(async()=>{await writeValues(this.cell.config,await this.find(e.jndiName)??"",{...differs("dbUrl")&&{address:addressOver(t.address,e)},
...differs("user","password")&&await this.newLogin(e),...poolOf(e)})});await this.assertConnects(e);await restartServers(this.cell)}async restore({jndiName:e},t){const n=await this.find(e)
;const a=aliasOf(t);const s=t.user!==undefined&&await this.aliases.userOf(a)===undefined;if(!n||s){const t=n?`its authentication alias ${a}`:"it"
;const s=`The datasource ${e} cannot be restored, since someone has deleted ${t}. Create that again.`;return[{message:s,harmless:false,mendable:true}]}const{config:i}=this.cell
;const r=await this.cell.undo(async()=>{const a=await i.get(n,"authDataAlias");await writeValues(i,n,t);await this.aliases.removeUnused(e,a)})
;return[...r,...await restartAfterRestore(this.cell,`The datasource ${e}`,t)]}async remove(e){const{config:t}=this.cell;const n=await this.cell.undo(async()=>{const n=await this.find(e.jndiName)
;if(!n)return;const a=await t.get(n,"provider");await t.remove(n);await removeIfOwnAndEmpty(this.cell,a);await this.aliases.removeUnused(e.jndiName)});if(!await this.lingers(e))return n
;return[...n,...await restartAfterRemoval(this.cell,`The datasource ${e.jndiName}`)]}async login(e){const t=await this.inspect({jndiName:e});if(!t)return undefined;const n=dbUrlOf(t)
;if(n===undefined)throw(0,s.p0)("WebSphere",e);return{dbUrl:n,user:t.user}}async find(e){const{cell:t}=this;return t.onlyOne(await t.config.having(await t.visible("DataSource"),"jndiName",e),e)}
async lingers({jndiName:e}){const t=`type=DataSource,name=${(0,P.tv)(e)}`;const{members:n}=this.cell.target;return(await Promise.all(n.map(e=>this.cell.mbeanOn(e,t)))).some(Boolean)}async newLogin(e){
const t=await this.aliases.create(e);return{componentAlias:t,containerAlias:t}}async notesOnSharing({jndiName:e}){const t=folderOf(await this.find(e)??"")
;if(!this.cell.hasManager||/\/(clusters|servers)\//.test(t))return[];return[`It is defined in ${t}. Other servers that use it get the change at their next restart.`]}
async connectionFault({jndiName:e}){try{await this.cell.wsadmin.call("AdminControl","testConnection",await this.find(e)??"");return undefined}catch(e){if(e instanceof Refusal)return e.message;throw e}
}async assertConnects(e){await this.aliases.refresh();const t=await this.connectionFault(e);if(t!==undefined)throw(0,s.nN)("WebSphere",e.jndiName,t)}}
function aliasOf({containerAlias:e,componentAlias:t}){return e||t}function poolOf({minPoolSize:e,maxPoolSize:t}){return{minConnections:e?.toString(),maxConnections:t?.toString()}}
function refuseImpossibleUpdate(e,t){for(const{field:n}of t){if(n==="xaType"||n==="driver"){throw(0,
s.dq)(`On WebSphere, the ${n} of ${e.jndiName} belongs to its JDBC provider, and cannot change.`,"Make the rule match it, or choose another JNDI name.")}if(n==="user"&&e.keepsPassword){throw(0,
s.dq)(`A new user for ${e.jndiName} needs a password.`,"Give the module a passWord.")}}}class DriverJars{cell;constructor(e){this.cell=e}async has(e){return(await providersOf(this.cell,e)).length>0}
async install(e,{files:t}){const{wsadmin:n}=this.cell;const a=t.get(e.driverJar??"");const s=(0,U.createHash)("sha256");for await(const e of a.stream())s.update(e)
;const i=`${await this.folder()}/${s.digest("hex")}.jar`;await this.cell.change(async()=>{if(!/^(1|true)$/i.test(await n.call("AdminConfig","existsDocument",i))){
const e=await sendFile(n,"driver.jar",()=>a.stream());await n.call("AdminConfig","createDocument",i,e)}await ownProviderFor(this.cell,e,`\${USER_INSTALL_ROOT}/config/${i}`)})}async remove(e){
const t=await this.cell.undo(async()=>{for(const t of await providersOf(this.cell,e))await removeIfOwnAndEmpty(this.cell,t)})
;const n=`The jar of ${e.driver} stays in the configuration's folder ${await this.folder()}, since servers may have it open.`;return[...t,{message:n,harmless:true}]}async folder(){
return`cells/${await this.cell.wsadmin.call("AdminControl","getCell")}/ear-deploy`}}const _=6e4;class BusQueue{cell;bus;name;constructor(e,t,n){this.cell=e;this.bus=t;this.name=n}
static async findOwn(e,t){const{config:n}=e;const a=await n.having(await n.list("SIBQueue"),"identifier",t);const[s]=await n.having(a,"description",ownerMark(e))
;return s?new BusQueue(e,folderOf(s).replace(/^.*\/buses\//,""),t):undefined}async exists(){const{wsadmin:e,config:t}=this.cell;const n=await e.list("AdminTask","listSIBDestinations",optionsOf({
bus:this.bus}));return(await t.having(n,"identifier",this.name)).length>0}async create(){const{cell:e,bus:t,name:n}=this;const a={bus:t,name:n,type:"Queue",description:ownerMark(e),...e.target.options
};await e.wsadmin.call("AdminTask","createSIBDestination",optionsOf(a))}async waitUntilServed(){const{cell:e,bus:t,name:n}=this;if((await e.runningMembers()).length===0)return
;const isServed=async()=>(await this.points()).length>0||undefined;if(await(0,r.w)(isServed,{signal:e.session.signal,timeoutMs:_}))return
;throw new a.sH(s.fO,`No messaging engine of the bus ${t} has taken up the queue ${n}.`,{suggestion:"Check that the engine has started, and that configuration reload is enabled on the bus."})}
async delete(){const{cell:e,bus:t,name:n}=this;await e.wsadmin.call("AdminTask","deleteSIBDestination",optionsOf({bus:t,name:n}))}async depth(){const e=await this.points()
;const t=(await busesOfEngines(this.cell)).filter(e=>e===this.bus);if(e.length<Math.max(t.length,1))return undefined
;const n=await Promise.all(e.map(e=>this.cell.wsadmin.call("AdminControl","getAttribute",e,"depth")));return n.reduce((e,t)=>e+Number(t),0)}async isNamed(){const{config:e}=this.cell
;for(const t of await e.list("J2CAdminObject")){const valueOf=async n=>{const a=await e.named("J2EEResourceProperty",n,t);return a&&e.get(a,"value")};if(await valueOf("QueueName")!==this.name)continue
;if((await valueOf("BusName")||this.bus)===this.bus)return true}return false}points(){return this.cell.wsadmin.mbeans(`type=SIBQueuePoint,SIBus=${this.bus},name=${this.name}`)}}
async function findBus(e,t){const{label:n}=e.target;const s=[...new Set(await busesOfEngines(e))];const[i,...r]=s.filter(e=>t===undefined||e===t);if(i!==undefined&&r.length===0)return i
;const o=t===undefined?"exactly one bus":`the bus ${t}`;throw new a.dz("unknown-bus",`${n} is not a member of ${o}.`,{
suggestion:s.length>0?`Set bus in provider-options to one of: ${s.join(", ")}.`:`Add ${n} to a service integration bus as a member.`})}async function busesOfEngines({config:e,target:t}){
const n=await e.list("SIBMessagingEngine",t.id);return Promise.all(n.map(t=>e.get(t,"busName")))}function ownerMark({target:e}){return`Made by ear-deploy for ${e.label}`}const H={factory:{
label:"connection factory",one:"ConnectionFactory",many:"ConnectionFactories"},queue:{label:"queue",one:"Queue",many:"Queues"},topic:{label:"topic",one:"Topic",many:"Topics"}};function sortOf(e){
return H["type"in e?e.type:"factory"]}class JmsResources{cell;busName;constructor(e,t){this.cell=e;this.busName=t}async inspect(e){const t=await this.find(e);return t?{format:1,
jndiName:await this.cell.config.get(t,"jndiName")}:undefined}read(e,{jndiName:t}){return{jndiName:t}}async assess({spec:e,live:t,differences:n}){if(t&&n.length===0)return{differences:n}
;refuseVariable("a JNDI name",e.jndiName);await this.cell.assertReachable();await this.cell.assertUnbound(e.jndiName);if(t)return{differences:n,reload:J};refuseOddName(`a ${sortOf(e).label}`,e.name)
;const a=this.busQueueFor(e,await findBus(this.cell,this.busName));if(!await(a?.exists()))return{differences:n};return{differences:n,
notes:[`It stands for the queue ${e.name} that the bus already has.`]}}async create(e){const{name:t,jndiName:n}=e;const a=sortOf(e);const s=await findBus(this.cell,this.busName)
;const i=this.busQueueFor(e,s);const r=optionsOf({name:t,jndiName:n,busName:s,...a===H.queue&&{queueName:t},...a===H.topic&&{topicName:t,topicSpace:"Default.Topic.Space"}})
;const o=await(i?.exists())?undefined:i;await this.cell.change(async()=>{await(o?.create());await this.cell.wsadmin.call("AdminTask",`createSIBJMS${a.one}`,this.cell.target.id,r)})
;await(o?.waitUntilServed())}preserve(e,t){return withRunningServers(this.cell,t)}async update(e){await this.cell.change(()=>this.rebind(e,e.jndiName));await restartServers(this.cell)}
async restore(e,t){if(!await this.find(e)){const t=`${titleOf(e)} cannot be restored, since someone has deleted it. Create it again.`;return[{message:t,harmless:false,mendable:true}]}
const n=await this.cell.undo(()=>this.rebind(e,t.jndiName));return[...n,...await restartAfterRestore(this.cell,titleOf(e),t)]}async foresee(e,{purge:t}){const n=t?undefined:await this.ownBusQueue(e)
;const a=n?await n.depth():0;if(a===0)return[];const s=a===undefined?"a messaging engine that is down may hold messages":`it holds ${a} message(s)`;return[{
message:`${titleOf(e)} stays: ${s}. Set purge to delete it.`,harmless:true}]}async remove(e,t){const n=await this.foresee(e,t);if(n.length>0)return n;const a=await this.find(e)
;const s=await this.cell.undo(async()=>{if(!a)return;await this.cell.wsadmin.call("AdminTask",`deleteSIBJMS${sortOf(e).one}`,a);const t=await this.ownBusQueue(e)
;if(t&&!await t.isNamed())await t.delete()});return a?[...s,...await restartAfterRemoval(this.cell,titleOf(e))]:s}busQueueFor(e,t){return sortOf(e)===H.queue?new BusQueue(this.cell,t,e.name):undefined
}async ownBusQueue(e){return sortOf(e)===H.queue?BusQueue.findOwn(this.cell,e.name):undefined}async rebind(e,t){const n=await this.find(e)??""
;await this.cell.wsadmin.call("AdminTask",`modifySIBJMS${sortOf(e).one}`,n,optionsOf({jndiName:t}))}async find(e){const{wsadmin:t,config:n,target:a}=this.cell;const s=sortOf(e)
;const i=s===H.factory?[optionsOf({type:"all"})]:[];const r=await Promise.all(a.scopes.map(e=>t.list("AdminTask",`listSIBJMS${s.many}`,e,...i)))
;return this.cell.onlyOne(await n.having([...new Set(r.flat())],"name",e.name),e.name)}}function titleOf(e){return`The ${sortOf(e).label} ${e.name}`}const Q="8879"
;const z=/^(INPUT_|STATE_|EAR_DEPLOY_|ACTIONS_)/;function provider_addressOf(e){const[,t,n]=/^\w+:\/\/([a-z0-9][\w.-]*)(?::(\d+))?\/?$/i.exec(e)??[];if(t!==undefined)return{host:t,port:n}
;throw new a.dz("bad-url","The URL is not that of a WebSphere cell.",{suggestion:`Set url to the host and the SOAP port of the deployment manager, such as soap://dmgr:${Q}.`})}
function launch({url:e,serverName:t,options:n},i){(0,s.Qh)("WebSphere",n,["wsadmin","target","bus"]);if(!n.wsadmin){
throw new a.dz("missing-provider-option","Traditional WebSphere needs a command that starts wsadmin.",{
suggestion:"Set it in provider-options, such as wsadmin=ssh was@dmgr /opt/IBM/WebSphere/AppServer/bin/wsadmin.sh"})}if(t!==undefined){
throw new a.dz("unsupported-option","tls-server-name has no effect on wsadmin.",{suggestion:"Leave it out. wsadmin checks certificates as its ssl.client.props says."})}
const{host:r,port:o=Q}=provider_addressOf(e);const c={...Object.fromEntries(Object.entries(process.env).filter(([e])=>!z.test(e))),WSADMIN_HOST:r,WSADMIN_PORT:o};return new Wsadmin(n.wsadmin,c,i)}
async function assertSameCell(e,t){const shortName=e=>e.toLowerCase().replace(/^([a-z][^.]*)\..*/,"$1");const n=provider_addressOf(t);const s=await e.call("AdminControl","getHost")
;const i=await e.call("AdminControl","getPort");const r=["localhost","127.0.0.1",shortName(n.host)].includes(shortName(s));if(r&&(n.port??i)===i)return
;throw new a.dz("wrong-server",`wsadmin has connected to ${s}:${i}, and not to ${t}.`,{suggestion:"Make url and the provider option wsadmin name the same host and port."})}
async function reachesManager(e){const sees=async t=>(await e.mbeans(`type=Server,processType=${t}`)).length>0;if(await sees("DeploymentManager"))return true
;if(!await sees("NodeAgent")&&!await sees("ManagedProcess"))return false;throw new a.dz("wrong-server","wsadmin has connected to a node, which has only a copy of the configuration.",{
suggestion:"Connect it to the cell's deployment manager."})}async function provider_open(e,t,n){try{await e.start(t);await assertSameCell(e,t.url);const a=await reachesManager(e)
;const s=new Configuration(e);return new Cell(e,s,await findTarget(s,t.options.target),a,n)}catch(t){await e.close();throw t}}async function connect(e,t){
t.log.warn("provider-unproven","The was provider has never met a live server: it is tested against a stand-in written from IBM's documentation. Try it on a test cell first.");const n=launch(e,t)
;const a=await provider_open(n,e,t);const s=new Applications(a);const i=new Datasources(a);const r=new JmsResources(a,e.options.bus);return{vendor:"was",kinds:{application:s,datasource:i,
connectionFactory:r,destination:r},drivers:new DriverJars(a),eeNamespace:()=>"javax",databaseLogin:e=>i.login(e),assertRunning:e=>s.assertRunning(e),settle:()=>n.settle(),close:()=>n.close()}}var X={
name:"was",connect:connect}}};