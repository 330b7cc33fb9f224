exports.id=6364;exports.ids=[6364];exports.modules={56364:function(e,t,s){e.exports=s(68194)},76792:function(e,t,s){"use strict";const{Buffer:i}=s(20181);const n=s(61581);const r=s(77529)
;class AqDeqOptions{get condition(){return this._impl.getCondition()}set condition(e){r.assertPropValue(typeof e==="string","condition");this._impl.setCondition(e)}get consumerName(){
return this._impl.getConsumerName()}set consumerName(e){r.assertPropLength(e,"string",128,"consumerName");this._impl.setConsumerName(e)}get correlation(){return this._impl.getCorrelation()}
set correlation(e){r.assertPropLength(e,"string",128,"correlation");this._impl.setCorrelation(e)}get deliveryMode(){return null}set deliveryMode(e){
r.assertPropValue(e===n.AQ_MSG_DELIV_MODE_PERSISTENT||e===n.AQ_MSG_DELIV_MODE_BUFFERED||e===n.AQ_MSG_DELIV_MODE_PERSISTENT_OR_BUFFERED,"deliveryMode");this._impl.setDeliveryMode(e)}get mode(){
return this._impl.getMode()}set mode(e){r.assertPropValue(e===n.AQ_DEQ_MODE_BROWSE||e===n.AQ_DEQ_MODE_LOCKED||e===n.AQ_DEQ_MODE_REMOVE||e===n.AQ_DEQ_MODE_REMOVE_NO_DATA,"mode");this._impl.setMode(e)}
get msgId(){return this._impl.getMsgId()}set msgId(e){r.assertPropValue(i.isBuffer(e),"msgId");this._impl.setMsgId(e)}get navigation(){return this._impl.getNavigation()}set navigation(e){
r.assertPropValue(e===n.AQ_DEQ_NAV_FIRST_MSG||e===n.AQ_DEQ_NAV_NEXT_TRANSACTION||e===n.AQ_DEQ_NAV_NEXT_MSG,"navigation");this._impl.setNavigation(e)}get transformation(){
return this._impl.getTransformation()}set transformation(e){r.assertPropLength(e,"string",128,"transformation");this._impl.setTransformation(e)}get visibility(){return this._impl.getVisibility()}
set visibility(e){r.assertPropValue(e===n.AQ_VISIBILITY_IMMEDIATE||e===n.AQ_VISIBILITY_ON_COMMIT,"visibility");this._impl.setVisibility(e)}get wait(){return this._impl.getWait()}set wait(e){
r.assertPropValue(Number.isInteger(e)&&e>=0,"wait");this._impl.setWait(e)}}e.exports=AqDeqOptions},39332:function(e,t,s){"use strict";const i=s(61581);const n=s(77529);class AqEnqOptions{
get deliveryMode(){return this._impl.getDeliveryMode()}set deliveryMode(e){
n.assertPropValue(e===i.AQ_MSG_DELIV_MODE_PERSISTENT||e===i.AQ_MSG_DELIV_MODE_BUFFERED||e===i.AQ_MSG_DELIV_MODE_PERSISTENT_OR_BUFFERED,"deliveryMode");this._impl.setDeliveryMode(e)}
get transformation(){return this._impl.getTransformation()}set transformation(e){n.assertPropLength(e,"string",128,"transformation");this._impl.setTransformation(e)}get visibility(){
return this._impl.getVisibility()}set visibility(e){n.assertPropValue(e===i.AQ_VISIBILITY_IMMEDIATE||e===i.AQ_VISIBILITY_ON_COMMIT,"visibility");this._impl.setVisibility(e)}}e.exports=AqEnqOptions},
5617:function(e,t,s){"use strict";const i=s(842);class AqMessage{get correlation(){return this._impl.getCorrelation()}get delay(){return this._impl.getDelay()}get enqTime(){
return this._impl.getEnqTime()}get deliveryMode(){return this._impl.getDeliveryMode()}get exceptionQueue(){return this._impl.getExceptionQueue()}get expiration(){return this._impl.getExpiration()}
get msgId(){return this._impl.getMsgId()}get numAttempts(){return this._impl.getNumAttempts()}get originalMsgId(){return this._impl.getOriginalMsgId()}get payload(){const e=this._impl.getPayload()
;if(e instanceof i){const t=Object.create(this._payloadTypeClass.prototype);t._impl=e;return t}return e}get priority(){return this._impl.getPriority()}get state(){return this._impl.getState()}}
e.exports=AqMessage},50585:function(e,t,s){"use strict";const{Buffer:i}=s(20181);const n=s(77529);const r=s(90402);const o=s(76792);const _=s(39332);const a=s(5617);const T=s(20751);const c=s(63271)
;const l=s(92573);class AqQueue{_isPayload(e){return typeof e==="string"||i.isBuffer(e)||e instanceof T}_makeMessage(e){const t=new a;t._impl=e;t._payloadTypeClass=this._payloadTypeClass;return t}
_verifyMessage(e){let t;if(this._isPayload(e)){t=e;e={}}else{e={...e};if(this._isJson||this._isPayload(e.payload)){t=e.payload}else if(this._payloadTypeClass){t=new this._payloadTypeClass(e.payload)
}else{n.throwErr(n.ERR_INVALID_AQ_MESSAGE)}}if(this._isJson){e.payload=c.transformJsonValue(t)}else if(typeof t==="string"||i.isBuffer(t)){e.payload=i.from(t)
}else if(this._payloadType==l.DB_TYPE_OBJECT){if(!(t instanceof T)||this._payloadTypeName!==t._impl._objType.name)n.throwErr(n.ERR_PAYLOAD_CANNOT_BE_ENQUEUED);e.payload=t._impl}else{
n.throwErr(n.ERR_PAYLOAD_CANNOT_BE_ENQUEUED)}if(e.correlation!==undefined){n.assertPropLength(e.correlation,"string",128,"correlation")}if(e.delay!==undefined){
n.assertParamPropValue(Number.isInteger(e.delay),1,"delay")}if(e.exceptionQueue!==undefined){n.assertPropLength(e.exceptionQueue,"string",128,"exceptionQueue")}if(e.expiration!==undefined){
n.assertParamPropValue(Number.isInteger(e.expiration),1,"expiration")}if(e.priority!==undefined){n.assertParamPropValue(Number.isInteger(e.priority),1,"priority")}if(e.recipients!==undefined){
n.assertPropLength(e.recipients,"array",1024,"recipients");e.recipients.forEach((e,t)=>{n.assertPropLength(e,"string",128,`recipient at index ${t}`)})}return e}async create(e,t,s){
if(s.payloadType===l.DB_TYPE_JSON){this._isJson=true;this._payloadType=l.DB_TYPE_JSON;this._payloadTypeName="JSON"}else if(s.payloadType===undefined||s.payloadType===l.DB_TYPE_RAW){
this._payloadType=l.DB_TYPE_RAW;this._payloadTypeName="RAW"}else{if(typeof s.payloadType==="string"){const t=await e._getDbObjectClassForName(s.payloadType);this._payloadTypeClass=t;s.payloadType=t
}else{n.assertParamPropValue(r.isObject(s.payloadType)&&s.payloadType.prototype instanceof T,2,"payloadType");this._payloadTypeClass=s.payloadType}this._payloadType=l.DB_TYPE_OBJECT
;this._payloadTypeName=this._payloadTypeClass.prototype.name}this._name=t;this._impl=await e._impl.getQueue(t,this._payloadTypeClass,this._payloadType)}async deqMany(e){n.assertArgCount(arguments,1,1)
;n.assertParamValue(Number.isInteger(e)&&e>0,1);const t=await this._impl.deq(e);return t.map(e=>this._makeMessage(e))}async deqOne(){n.assertArgCount(arguments,0,0);const e=await this._impl.deq(1)
;if(e.length>0)return this._makeMessage(e[0])}get deqOptions(){if(!this._deqOptions){const e=new o;e._impl=this._impl.deqOptions;this._deqOptions=e}return this._deqOptions}async enqMany(e){
n.assertArgCount(arguments,1,1);n.assertParamValue(Array.isArray(e)&&e.length>0,1);const t=new Array(e.length);for(let s=0;s<e.length;s++){t[s]=this._verifyMessage(e[s])}
const s=await this._impl.enq(t);return s.map(e=>this._makeMessage(e))}async enqOne(e){n.assertArgCount(arguments,1,1);e=this._verifyMessage(e);const t=await this._impl.enq([e])
;return this._makeMessage(t[0])}get enqOptions(){if(!this._enqOptions){const e=new _;e._impl=this._impl.enqOptions;this._enqOptions=e}return this._enqOptions}get name(){return this._name}
get payloadType(){return this._payloadType}get payloadTypeName(){return this._payloadTypeName}get payloadTypeClass(){return this._payloadTypeClass}}
r.wrapFns(AqQueue.prototype,"deqOne","deqMany","enqOne","enqMany");e.exports=AqQueue},54594:function(e,t,s){"use strict";const i=s(50585);const n=s(20751);const{Buffer:r}=s(20181);const o=s(53021)
;const _=s(38547);const a=s(77734);const T=s(24434);const c=s(21144);const l=s(77529);const E=s(90402);const h=s(49363);const S=s(932);const N=s(39023);const u=s(61581);const A=s(48023)
;const p=s(63271);const f=s(92573);const P=s(52666);const d=s(58577);const R=s(25213);const I=128;const m=4*1e3;const D=new Map;function _removeSubscription(e,t){if(D.get(e)===t){D.delete(e)}}
const defaultNumberConverter=e=>e===null?null:parseFloat(e);function _determineDbObjTypeConverter(e,t){delete e.converter;if(t.dbObjectTypeHandler){const s=t.dbObjectTypeHandler(e);if(s!==undefined){
l.assert(typeof s==="object",l.ERR_DB_FETCH_TYPE_HANDLER_RETURN_VALUE);if(s.converter!==undefined){l.assert(typeof s.converter==="function",l.ERR_DB_FETCH_TYPE_HANDLER_CONVERTER)}
if([f.DB_TYPE_CLOB,f.DB_TYPE_NCLOB,f.DB_TYPE_BLOB,f.DB_TYPE_BFILE].includes(e.type)){return l.throwNotImplemented("DbObjConverter for LOBs")}e.converter=s.converter}}
if(e.type===f.DB_TYPE_NUMBER&&!e.converter){e.converter=defaultNumberConverter}}class Connection extends T{constructor(){super();this._dbObjectClasses=new Map;this._closing=false}
_addDefaultsToExecOpts(e){e.connection=this;if(e.keepInStmtCache===undefined)e.keepInStmtCache=true;if(e.suspendOnSuccess===undefined)e.suspendOnSuccess=false
;A.addToOptions(e,"autoCommit","dbObjectAsPojo","fetchArraySize","fetchTypeHandler","maxRows","outFormat","prefetchRows")}_buildDbObjectClass(e){const DbObject=function(t){
this._impl=new h.DbObjectImpl(e);if(this.isCollection){const e=new Proxy(this,n._collectionProxyHandler);if(t!==undefined){for(let e=0;e<t.length;e++){this.append(t[e])}}return e
}else if(t!==undefined){for(const s of e.attributes){const e=t[s.name];if(e!==undefined){this._setAttrValue(s,e)}}}};DbObject.prototype=Object.create(n.prototype)
;DbObject.prototype.constructor=DbObject;DbObject.prototype._objType=e;if(e.elementTypeClass){const t=this._getDbObjectClass(e.elementTypeClass);e.elementTypeClass=t}const t={
dbObjectTypeHandler:A.dbObjectTypeHandler};if(e.isCollection){E.addTypeProperties(e,"elementType");e.elementTypeInfo.type=e.elementType;_determineDbObjTypeConverter(e.elementTypeInfo,t)}
if(e.attributes){const s={};for(const i of e.attributes){if(i.typeClass){i.typeClass=this._getDbObjectClass(i.typeClass)}E.addTypeProperties(i,"type");const e={get(){return this._getAttrValue(i)},
set(e){this._setAttrValue(i,e)}};s[i.name]=e;_determineDbObjTypeConverter(i,t)}Object.defineProperties(DbObject.prototype,s)}DbObject.toString=function(){return"DbObjectClass ["+e.fqn+"]"}
;return DbObject}_getDbObjectClass(e){if(e.prototype instanceof n)return e;let t=this._dbObjectClasses.get(e);if(!t){t=this._buildDbObjectClass(e);t._connection=this;t._objType=e
;e._connection=this._impl;this._dbObjectClasses.set(e,t)}return t}async _getDbObjectClassForName(e){let t=this._dbObjectClasses.get(e);if(!t){const s=await this._impl.getDbObjectClass(e)
;t=this._getDbObjectClass(s);this._dbObjectClasses.set(e,t)}return t}_isBindDir(e){return e===u.BIND_IN||e===u.BIND_OUT||e===u.BIND_INOUT}_isBindValue(e){
return e===null||e===undefined||typeof e==="number"||typeof e==="string"||typeof e==="boolean"||typeof e==="bigint"||Array.isArray(e)||E.isVectorValue(e)||r.isBuffer(e)||N.types.isDate(e)||e instanceof o||e instanceof _||e instanceof n
}async _processBindUnit(e,t,s){let i=false;if(t.dir===undefined){e.dir=u.BIND_IN}else{l.assert(this._isBindDir(t.dir),l.ERR_INVALID_BIND_DIRECTION);e.dir=t.dir;i=true}if(t.type!==undefined){
if(typeof t.type==="string"){if(this._impl.pipelineMode){l.throwErr(l.ERR_PIPELINE_DBOBJECTS_NOT_SUPPORTED)}e.type=f.DB_TYPE_OBJECT;e.typeClass=await this._getDbObjectClassForName(t.type)
;e.objType=e.typeClass._objType}else if(t.type.prototype instanceof n){e.type=f.DB_TYPE_OBJECT;e.typeClass=t.type;e.objType=e.typeClass._objType}else{
l.assert(t.type instanceof f.DbType,l.ERR_INVALID_BIND_DATA_TYPE,2);e.type=t.type}i=true}else if(s){if(e.name)l.throwErr(l.ERR_MISSING_TYPE_BY_NAME,e.name);l.throwErr(l.ERR_MISSING_TYPE_BY_POS,e.pos)}
if(e.dir!==u.BIND_IN||s){if(t.maxSize!==undefined){l.assertParamPropValue(Number.isInteger(t.maxSize)&&t.maxSize>0,2,"maxSize");e.maxSize=t.maxSize;e.checkSize=true;i=true}else if(s){
if(e.type===f.DB_TYPE_VARCHAR||e.type===f.DB_TYPE_RAW){if(e.name)l.throwErr(l.ERR_MISSING_MAX_SIZE_BY_NAME,e.name);l.throwErr(l.ERR_MISSING_MAX_SIZE_BY_POS,e.pos)}}else{
e.maxSize=u.DEFAULT_MAX_SIZE_FOR_OUT_BINDS}}e.isArray=false;if(!s){if(t.maxArraySize!==undefined){l.assertParamPropValue(Number.isInteger(t.maxArraySize)&&t.maxArraySize>0,2,"maxArraySize")
;e.maxArraySize=t.maxArraySize;e.isArray=true}}if(!s&&t.val!==undefined){return t.val}if(!i)l.throwErr(l.ERR_INVALID_BIND_UNIT)}async _processBindValue(e,t,s){const i=p.transformValueIn(e,t,s)
;if(e.isArray){e.values=i.concat(e.values.slice(i.length))}else{e.values[s.pos]=i}if(e.type===f.DB_TYPE_OBJECT&&e.typeClass===undefined){
if(this._impl.pipelineMode)l.throwErr(l.ERR_PIPELINE_DBOBJECTS_NOT_SUPPORTED);e.typeClass=await this._getDbObjectClass(t._objType);e.objType=e.typeClass._objType}}async _processExecuteBind(e,t){
e.isArray=false;let s;if(this._isBindValue(t)){e.dir=u.BIND_IN;s=t}else{s=await this._processBindUnit(e,t,false)}if(e.dir!==u.BIND_OUT){const t={pos:0,allowArray:true}
;await this._processBindValue(e,s,t)}if(e.type===undefined){e.type=f.DB_TYPE_VARCHAR;if(e.maxSize===undefined)e.maxSize=1}
if(e.isArray&&e.type!==f.DB_TYPE_VARCHAR&&e.type!==f.DB_TYPE_NVARCHAR&&e.type!==f.DB_TYPE_CHAR&&e.type!==f.DB_TYPE_NCHAR&&e.type!==f.DB_TYPE_NUMBER&&e.type!==f.DB_TYPE_BINARY_FLOAT&&e.type!==f.DB_TYPE_BINARY_DOUBLE&&e.type!==f.DB_TYPE_DATE&&e.type!==f.DB_TYPE_TIMESTAMP&&e.type!==f.DB_TYPE_TIMESTAMP_LTZ&&e.type!==f.DB_TYPE_TIMESTAMP_TZ&&e.type!==f.DB_TYPE_RAW&&e.type!==f.DB_TYPE_INTERVAL_YM&&e.type!==f.DB_TYPE_INTERVAL_DS){
l.throwErr(l.ERR_INVALID_TYPE_FOR_ARRAY_BIND)}}async _processExecuteBinds(e){const t=[];if(Array.isArray(e)){for(let s=0;s<e.length;s++){const i=t[s]={pos:s+1,values:[]}
;await this._processExecuteBind(i,e[s])}}else{l.assertParamValue(E.isObject(e),2);const s=Object.getOwnPropertyNames(e);for(let i=0;i<s.length;i++){const n=t[i]={name:s[i],values:[]}
;await this._processExecuteBind(n,e[s[i]])}}return t}async _processExecuteManyBinds(e,t){const s=[];let i;if(t!==undefined){if(Array.isArray(t)){i=true;for(let e=0;e<t.length;e++){const i=s[e]={
pos:e+1,values:[]};await this._processBindUnit(i,t[e],true)}}else{i=false;const e=Object.getOwnPropertyNames(t);for(let i=0;i<e.length;i++){const n=s[i]={name:e[i],values:[]}
;await this._processBindUnit(n,t[e[i]],true)}}}else{const t=e[0];l.assertParamValue(E.isObjectOrArray(t),2);if(Array.isArray(t)){i=true;for(let e=0;e<t.length;e++){s[e]={pos:e+1}}}else{i=false
;const e=Object.getOwnPropertyNames(t);for(let t=0;t<e.length;t++){s[t]={name:e[t]}}}for(let e=0;e<s.length;e++){s[e].dir=u.BIND_IN;s[e].isArray=false;s[e].values=[]}}for(let t=0;t<e.length;t++){
const n=e[t];const r={pos:t,allowArray:false};l.assert(i&&Array.isArray(n)||!i&&E.isObject(n),l.ERR_MIXED_BIND);for(let e=0;e<s.length;e++){const t=s[e];const o=i?n[e]:n[t.name]
;await this._processBindValue(t,o,r)}}for(let e=0;e<s.length;e++){const t=s[e];if(t.type===undefined){t.type=f.DB_TYPE_VARCHAR;t.maxSize=1}}return s}_transformOutBind(e,t){let s=e
;if(Array.isArray(e)){s=[];for(let i=0;i<e.length;i++)s.push(this._transformOutBind(e[i],t))}else if(e instanceof h.ResultSetImpl){s=new _;s._setup(this,e)}else if(e instanceof h.LobImpl){s=new o
;s._setup(e,true)}else if(e instanceof h.DbObjectImpl){const i=this._dbObjectClasses.get(e._objType);s=Object.create(i.prototype);s._impl=e;if(t.dbObjectAsPojo){s=s._toPojo()}else if(s.isCollection){
s=new Proxy(s,n._collectionProxyHandler)}}return s}_verifyExecOpts(e,t){const s={};l.assertParamValue(E.isObject(e),3);if(e.autoCommit!==undefined){
l.assertParamPropValue(typeof e.autoCommit==="boolean",3,"autoCommit");s.autoCommit=e.autoCommit}if(e.dbObjectAsPojo!==undefined){
l.assertParamPropValue(typeof e.dbObjectAsPojo==="boolean",3,"dbObjectAsPojo");s.dbObjectAsPojo=e.dbObjectAsPojo}if(e.keepInStmtCache!==undefined){
l.assertParamPropValue(typeof e.keepInStmtCache==="boolean",3,"keepInStmtCache");s.keepInStmtCache=e.keepInStmtCache}if(e.suspendOnSuccess!==undefined){l.assertParamPropBool(e,2,"suspendOnSucess")
;s.suspendOnSuccess=e.suspendOnSuccess}if(t){if(e.bindDefs!==undefined){l.assertParamPropValue(E.isObjectOrArray(e.bindDefs),3,"bindDefs");s.bindDefs=e.bindDefs}if(e.batchErrors!==undefined){
l.assertParamPropValue(typeof e.batchErrors==="boolean",3,"batchErrors");s.batchErrors=e.batchErrors}if(e.dmlRowCounts!==undefined){
l.assertParamPropValue(typeof e.dmlRowCounts==="boolean",3,"dmlRowCounts");s.dmlRowCounts=e.dmlRowCounts}}else{l.assertParamPropUnsignedIntNonZero(e,3,"fetchArraySize")
;s.fetchArraySize=e.fetchArraySize;if(e.fetchInfo!==undefined){l.assertParamPropValue(E.isObject(e.fetchInfo),3,"fetchInfo");const t=Object.getOwnPropertyNames(e.fetchInfo)
;const i=new Map(A.fetchTypeMap);for(const s of t){const t=e.fetchInfo[s];if(t.type===undefined)l.throwErr(l.ERR_NO_TYPE_FOR_CONVERSION)
;if(t.type!==u.DEFAULT&&t.type!==f.DB_TYPE_VARCHAR&&t.type!==f.DB_TYPE_RAW){l.throwErr(l.ERR_INVALID_TYPE_FOR_CONVERSION)}i.set(s,t.type)}s.fetchTypeMap=i}if(e.fetchTypeHandler!==undefined){
const t=typeof e.fetchTypeHandler;l.assertParamPropValue(t==="function",3,"fetchTypeHandler");s.fetchTypeHandler=e.fetchTypeHandler}if(e.maxRows!==undefined){
l.assertParamPropValue(Number.isInteger(e.maxRows)&&e.maxRows>=0,3,"maxRows");s.maxRows=e.maxRows}if(e.outFormat!==undefined){
l.assertParamPropValue(e.outFormat===u.OUT_FORMAT_ARRAY||e.outFormat===u.OUT_FORMAT_OBJECT,3,"outFormat");s.outFormat=e.outFormat}if(e.prefetchRows!==undefined){
l.assertParamPropValue(Number.isInteger(e.prefetchRows)&&e.prefetchRows>=0,3,"prefetchRows");s.prefetchRows=e.prefetchRows}if(e.resultSet!==undefined){
l.assertParamPropValue(typeof e.resultSet==="boolean",3,"resultSet");s.resultSet=e.resultSet}}return s}get action(){return null}set action(e){l.assertPropValue(typeof e==="string","action")
;l.assert(this._impl,l.ERR_INVALID_CONNECTION);this._impl.setAction(e)}async beginSessionlessTransaction(e={}){l.assertArgCount(arguments,0,1);l.assertParamValue(E.isObject(e),1)
;if(e.transactionId!==undefined)l.assertParamPropValue(E.isTransactionId(e.transactionId),1,"transactionId");l.assertParamPropUnsignedIntNonZero(e,1,"timeout")
;l.assertParamPropBool(e,1,"deferRoundTrip");const t=E.normalizeTransactionId(e.transactionId);const{timeout:s=60,deferRoundTrip:i=false}=e
;await this._impl.startSessionlessTransaction(t,s,u.TPC_BEGIN_NEW,i);return t}async breakExecution(){l.assertArgCount(arguments,0,0);l.assert(this._impl,l.ERR_INVALID_CONNECTION)
;await this._impl.breakExecution()}get callTimeout(){if(this._impl)return this._impl.getCallTimeout();return undefined}set callTimeout(e){l.assertPropValue(Number.isInteger(e)&&e>=0,"callTimeout")
;l.assert(this._impl,l.ERR_INVALID_CONNECTION);this._impl.setCallTimeout(e)}async changePassword(e,t,s){l.assertArgCount(arguments,3,3);l.assertParamValue(typeof e==="string",1)
;l.assertParamValue(typeof t==="string",2);l.assertParamValue(typeof s==="string",3);l.assert(this._impl,l.ERR_INVALID_CONNECTION);await this._impl.changePassword(e,t,s)}get clientId(){return null}
set clientId(e){l.assertPropValue(typeof e==="string","clientId");l.assert(this._impl,l.ERR_INVALID_CONNECTION);this._impl.setClientId(e)}get clientInfo(){return null}set clientInfo(e){
l.assertPropValue(typeof e==="string","clientInfo");l.assert(this._impl,l.ERR_INVALID_CONNECTION);this._impl.setClientInfo(e)}async close(e){let t={};l.assertArgCount(arguments,0,1)
;if(arguments.length==1){l.assertParamValue(E.isObject(e),1);t=e;l.assertParamPropBool(t,1,"drop")}l.assert(this._impl&&!this._closing,l.ERR_INVALID_CONNECTION);this._closing=true;try{if(this._pool){
await this._pool._release(this._impl,t);d.getTraceInstance()?.onPoolRelease(this._pool)}else{await this._impl.close(t)}}finally{this._closing=false}delete this._impl;if(!this.thin){
for(const e of this._dbObjectClasses.values()){e._objType.refCleanup()}}this._dbObjectClasses.clear()}async _commit(){l.assertArgCount(arguments,0,0);l.assert(this._impl,l.ERR_INVALID_CONNECTION)
;await this._impl.commit()}async commit(){await this._commit.apply(this,arguments)}async createLob(e){l.assertArgCount(arguments,1,1)
;l.assertParamValue(e===f.DB_TYPE_CLOB||e===f.DB_TYPE_BLOB||e===f.DB_TYPE_NCLOB,1);l.assert(this._impl,l.ERR_INVALID_CONNECTION);const t=new o;t._setup(await this._impl.createLob(e),false);return t}
get currentSchema(){if(this._impl)return this._impl.getCurrentSchema();return undefined}set currentSchema(e){l.assertPropValue(typeof e==="string","currentSchema")
;l.assert(this._impl,l.ERR_INVALID_CONNECTION);this._impl.setCurrentSchema(e)}get databaseOpenTelemetryTracing(){if(this._impl)return this._impl.getDatabaseOpenTelemetryTracing();return undefined}
set databaseOpenTelemetryTracing(e){l.assertPropValue(typeof e==="boolean","databaseOpenTelemetryTracing");l.assert(this._impl,l.ERR_INVALID_CONNECTION);this._impl.setDatabaseOpenTelemetryTracing(e)}
get dbOp(){return null}set dbOp(e){l.assertPropValue(typeof e==="string","dbOp");l.assert(this._impl,l.ERR_INVALID_CONNECTION);this._impl.setDbOp(e)}get thin(){return A.thin}get ecid(){return null}
set ecid(e){l.assertPropValue(typeof e==="string","ecid");l.assert(this._impl,l.ERR_INVALID_CONNECTION);this._impl.setECID(e)}decodeOSON(e){l.assertArgCount(arguments,1,1)
;l.assertParamValue(r.isBuffer(e),1);const t=new P.OsonDecoder(e);return t.decode()}setEndUserSecurityContext(e){l.assertArgCount(arguments,1,1);l.assert(this._impl,l.ERR_INVALID_CONNECTION)
;if(typeof this.protocol!=="string"||this.protocol!=="TCPS"){l.throwErr(l.ERR_END_USER_SECURITY_CONTEXT_REQUIRES_TCPS)}l.assertParamValue(e instanceof R,1);this._impl.setEndUserSecurityContext(e)}
clearEndUserSecurityContext(){l.assertArgCount(arguments,0,0);l.assert(this._impl,l.ERR_INVALID_CONNECTION);this._impl.clearEndUserSecurityContext()}encodeOSON(e){const t=new P.OsonEncoder
;return t.encode(p.transformJsonValue(e),this._impl._osonMaxFieldNameSize)}async _processExecuteArgs(e,t,s){const i=1;let n=[];let r={};l.assert(this._impl,l.ERR_INVALID_CONNECTION)
;if(E.isObject(e)&&typeof e.statement==="string"){l.assertArgCount(arguments,1,2);if(e.values){if(this._impl._callLevelTraceData){this._impl._callLevelTraceData.values=e.values}
n=await this._processExecuteBinds(e.values)}e=e.statement;if(arguments.length==2){r=this._verifyExecOpts(t,false)}}else{l.assertArgCount(arguments,1,3);l.assertParamValue(typeof e==="string",1)
;if(arguments.length>=2){if(this._impl._callLevelTraceData){this._impl._callLevelTraceData.values=t}n=await this._processExecuteBinds(t)}if(arguments.length==3){r=this._verifyExecOpts(s,false)}}
this._addDefaultsToExecOpts(r);return{sql:e,numIters:i,binds:n,options:r,executeManyFlag:false}}async _execute(){
const{sql:e,numIters:t,binds:s,options:i,executeManyFlag:n}=await this._processExecuteArgs.apply(this,arguments);let r;try{if(this._impl._callLevelTraceData){this._impl._callLevelTraceData.statement=e
}r=await this._impl.execute(e,t,s,i,n)}catch(e){if(e.errorNum===1406)l.throwErr(l.ERR_INSUFFICIENT_BUFFER_FOR_BINDS);throw e}return await this._transformExecuteResult(r,i)}async execute(){
return await this._execute.apply(this,arguments)}async _handleFetchForExecuteInPipeline(e,t){if(e.warning){e.warning=l.transformErr(e.warning)}if(e.resultSet!==undefined){await e.resultSet.close()
;delete e.resultSet}this._processOutBinds(e,t);await this._processImplicitResults(e,t)}async _handleFetchInPipeline(e,t,s){let i=false;try{if(s.opType==="fetchOne"){const s=await t._getRow()
;e.rows=s?[s]:[];i=true}else if(s.opType==="fetchMany"){if(s.numRows===0)e.rows=[];else{const i=t._impl.maxRows;const n=i>0?Math.min(s.numRows,i):s.numRows;e.rows=await t._doGetRows(n)}i=true
}else e.rows=await t._getAllRows()}finally{if(i)await t._close();delete e.resultSet}}_processOutBinds(e,t){if(e.outBinds!==undefined){for(const[s,i]of Object.entries(e.outBinds)){
const n=this._transformOutBind(i,t);e.outBinds[s]=n}}}async _processImplicitResults(e,t,s){if(e.implicitResults){if(s){delete e.implicitResults;return}
for(const[s,i]of Object.entries(e.implicitResults)){const n=new _;n._setup(this,i);if(t.resultSet){e.implicitResults[s]=n}else{e.implicitResults[s]=await n._getAllRows()}}}}
async _transformExecuteResult(e,t,s){if(e.warning){e.warning=l.transformErr(e.warning)}if(e.resultSet!==undefined){const i=new _;i._setup(this,e.resultSet);e.metaData=i._impl.metaData;if(!s){
if(t.resultSet){e.resultSet=i}else{e.rows=await i._getAllRows();delete e.resultSet}}else{await this._handleFetchInPipeline(e,i,s)}}this._processOutBinds(e,t);await this._processImplicitResults(e,t,s)
;return e}async _processExecuteManyArgs(e,t,s){let i={};let n=[];let r;l.assertArgCount(arguments,2,3);l.assertParamValue(typeof e==="string",1);if(arguments.length==3){i=this._verifyExecOpts(s,true)}
this._addDefaultsToExecOpts(i);if(typeof t==="number"){l.assertParamValue(Number.isInteger(t)&&t>0,2);r=t;if(i.bindDefs!==undefined){n=await this._processExecuteManyBinds([],i.bindDefs)}}else{
l.assertParamValue(Array.isArray(t)&&t.length>0,2);r=t.length;n=await this._processExecuteManyBinds(t,i.bindDefs)}l.assert(this._impl,l.ERR_INVALID_CONNECTION);if(this._impl._callLevelTraceData){
this._impl._callLevelTraceData.statement=e}return{sql:e,numIters:r,binds:n,options:i,executeManyFlag:true}}async _executeMany(){
const{sql:e,numIters:t,binds:s,options:i,executeManyFlag:n}=await this._processExecuteManyArgs.apply(this,arguments);const r=await this._impl.execute(e,t,s,i,n)
;return this._transformExecuteManyResult(r,i)}_transformExecuteManyResult(e,t){if(e.warning){e.warning=l.transformErr(e.warning)}if(e.outBinds!==undefined){for(let s=0;s<e.outBinds.length;s++){
const i=e.outBinds[s];for(const[e,s]of Object.entries(i)){i[e]=this._transformOutBind(s,t)}}}return e}async executeMany(){return await this._executeMany.apply(this,arguments)}get externalName(){
if(this._impl)return this._impl.getExternalName();return undefined}set externalName(e){l.assertPropValue(typeof e==="string","externalName");l.assert(this._impl,l.ERR_INVALID_CONNECTION)
;this._impl.setExternalName(e)}get dbDomain(){return this._impl&&this._impl.getDbDomain()}get dbName(){return this._impl&&this._impl.getDbName()}get pdbName(){
return this._impl&&this._impl.getPdbName()}get dbUniqueName(){return this._impl&&this._impl.getDbUniqueName()}get hostName(){return this._impl&&this._impl.getHostName()}get port(){
return this._impl&&this._impl.getPort()}get protocol(){return this._impl&&this._impl.getProtocol()}get connectString(){return this._impl&&this._impl._connectString}get user(){
if(this.currentSchema.length){return this.currentSchema}return this._impl&&this._impl._user}get connectTraceConfig(){return this._impl&&this._impl._getConnectTraceConfig()}async getDbObjectClass(e){
l.assertArgCount(arguments,1,1);l.assertParamValue(typeof e==="string",1);l.assert(this._impl,l.ERR_INVALID_CONNECTION);return await this._getDbObjectClassForName(e)}async getQueue(e,t){let s={}
;l.assertArgCount(arguments,1,2);l.assertParamValue(typeof e==="string",1);if(arguments.length==2){l.assertParamValue(E.isObject(t),2);s={...t}}l.assert(this._impl,l.ERR_INVALID_CONNECTION)
;const n=new i;await n.create(this,e,s);return n}getSodaDatabase(){l.assertArgCount(arguments,0,0);l.assert(this._impl,l.ERR_INVALID_CONNECTION);const e=new a;e._impl=this._impl.getSodaDatabase()
;return e}async getStatementInfo(e){l.assertArgCount(arguments,1,1);l.assertParamValue(typeof e==="string",1);l.assert(this._impl,l.ERR_INVALID_CONNECTION)
;const t=await this._impl.getStatementInfo(e,{connection:this});if(t.metaData){for(let e=0;e<t.metaData.length;e++){const s=t.metaData[e];E.addTypeProperties(s,"dbType")
;s.fetchType=f.DB_TYPE_FETCH_TYPE_MAP.get(s.dbType)}}return t}get instanceName(){if(this._impl)return this._impl.getInstanceName();return undefined}get internalName(){
if(this._impl)return this._impl.getInternalName();return undefined}set internalName(e){l.assertPropValue(typeof e==="string","internalName");l.assert(this._impl,l.ERR_INVALID_CONNECTION)
;this._impl.setInternalName(e)}get ltxid(){if(this._impl)return this._impl.getLTXID();return undefined}isHealthy(){return this._impl!==undefined&&!this._closing&&this._impl.isHealthy()}
isCompressionEnabled(){return this._impl&&this._impl.isCompressionEnabled()}get maxIdentifierLength(){return this._impl&&this._impl.getMaxIdentifierLength()}get maxOpenCursors(){
return this._impl&&this._impl.getMaxOpenCursors()}get warning(){let e=this._impl.getWarning();if(e){e=l.transformErr(e)}return this._impl&&e}get module(){return null}set module(e){
l.assertPropValue(typeof e==="string","module");l.assert(this._impl,l.ERR_INVALID_CONNECTION);this._impl.setModule(e)}get oracleServerVersion(){if(this._impl)return this._impl.getOracleServerVersion()
;return undefined}get oracleServerVersionString(){if(this._impl)return this._impl.getOracleServerVersionString();return undefined}get serviceName(){return this._impl&&this._impl.getServiceName()}
get transactionInProgress(){return this._impl&&this._impl.getTransactionInProgress()}get txnPriority(){return this._impl&&this._impl.getTxnPriority()}set txnPriority(e){
l.assert(this._impl,l.ERR_INVALID_CONNECTION);l.assertTxnPriority(e);this._impl.setTxnPriority(e)}async ping(){l.assertArgCount(arguments,0,0);l.assert(this._impl,l.ERR_INVALID_CONNECTION)
;await this._impl.ping()}queryStream(e,t,s){l.assertArgCount(arguments,1,3);l.assertParamValue(typeof e==="string",1);if(arguments.length==3){l.assertParamValue(E.isObject(s),3);s={...s}}else{s={}}
l.assertParamPropUnsignedIntNonZero(s,3,"rowsPerDataEvent");const i=s.rowsPerDataEvent;s.resultSet=true;const n=new c(undefined,i);S.nextTick(async()=>{try{const i=await this.execute(e,t||[],s)
;if(!i.resultSet)l.throwErr(l.ERR_NOT_A_QUERY);n._open(i.resultSet)}catch(e){n.destroy(e);return}});return n}async resumeSessionlessTransaction(e,t={}){l.assertArgCount(arguments,1,2)
;l.assertParamValue(E.isTransactionId(e),1);l.assertParamValue(E.isObject(t),2);l.assertParamPropUnsignedInt(t,2,"timeout");l.assertParamPropBool(t,2,"deferRoundTrip")
;const s=E.normalizeTransactionId(e);const{timeout:i=60,deferRoundTrip:n=false}=t;await this._impl.startSessionlessTransaction(s,i,u.TPC_BEGIN_RESUME,n);return s}async rollback(){
l.assertArgCount(arguments,0,0);l.assert(this._impl,l.ERR_INVALID_CONNECTION);await this._impl.rollback()}async shutdown(e){let t=u.SHUTDOWN_MODE_DEFAULT;l.assertArgCount(arguments,0,1)
;if(e!==undefined){l.assertParamValue(typeof t==="number",1);t=e}l.assert(this._impl,l.ERR_INVALID_CONNECTION);await this._impl.shutdown(t)}async startup(e){let t={};l.assertArgCount(arguments,0,1)
;if(arguments.length==1){l.assertParamValue(typeof t==="object",1);t=e;l.assertParamPropBool(t,1,"force");l.assertParamPropBool(t,1,"restrict");l.assertParamPropString(t,1,"pfile")}
l.assert(this._impl,l.ERR_INVALID_CONNECTION);await this._impl.startup(t)}get stmtCacheSize(){if(this._impl)return this._impl.getStmtCacheSize();return undefined}set stmtCacheSize(e){
l.assertPropValue(Number.isInteger(e)&&e>=0,"stmtCacheSize");l.assert(this._impl,l.ERR_INVALID_CONNECTION);this._impl.setStmtCacheSize(e)}async subscribe(e,t){l.assertArgCount(arguments,2,2)
;l.assertParamValue(typeof e==="string",1);l.assertParamValue(E.isObject(t),2);t={name:e,...t};l.assertParamPropUnsignedInt(t,2,"namespace")
;if(t.namespace===undefined)t.namespace=u.SUBSCR_NAMESPACE_DBCHANGE;l.assertParamPropString(t,2,"ipAddress");l.assertParamPropUnsignedInt(t,2,"port");l.assertParamPropUnsignedInt(t,2,"timeout")
;l.assertParamPropUnsignedInt(t,2,"operations");l.assertParamPropUnsignedInt(t,2,"qos");l.assertParamPropUnsignedInt(t,2,"groupingClass");l.assertParamPropUnsignedInt(t,2,"groupingValue")
;l.assertParamPropUnsignedInt(t,2,"groupingType");l.assertParamPropBool(t,2,"clientInitiated");l.assertParamPropFunction(t,2,"callback");l.assert(t.callback,l.ERR_MISSING_SUBSCR_CALLBACK)
;if(t.namespace===u.SUBSCR_NAMESPACE_DBCHANGE){l.assertParamPropString(t,2,"sql");l.assert(t.sql&&t.sql.length>0,l.ERR_MISSING_SUBSCR_SQL);if(t.binds!==undefined){
t.binds=await this._processExecuteBinds(t.binds)}}l.assert(this._impl,l.ERR_INVALID_CONNECTION);const s=D.get(e);if(this.thin){t._onRetire=t=>_removeSubscription(e,t)}
const i=await this._impl.subscribe(s,t);let n;if(t.namespace===u.SUBSCR_NAMESPACE_DBCHANGE){n=i.subscription;delete i.subscription;i.regId=Number(i.regId)}else{n=i}if(!this.thin||n._registered){
D.set(e,n)}return i}async suspendSessionlessTransaction(){l.assertArgCount(arguments,0,0);l.assert(this._impl,l.ERR_INVALID_CONNECTION);await this._impl.suspendSessionlessTransaction()}get tag(){
if(this._impl)return this._impl.getTag();return undefined}set tag(e){l.assertPropValue(typeof e==="string","tag");l.assert(this._impl,l.ERR_INVALID_CONNECTION);this._impl.setTag(e)}
async tpcBegin(e,t,s){l.assertArgCount(arguments,1,3);l.assertParamValue(E.isXid(e),1);const i=E.normalizeXid(e);if(arguments.length<3){s=60}else{l.assertParamValue(typeof s==="number",3)}
if(arguments.length<2){t=u.TPC_BEGIN_NEW}else{l.assertParamValue(typeof t==="number",2);const e=[u.TPC_BEGIN_NEW,u.TPC_BEGIN_JOIN,u.TPC_BEGIN_RESUME,u.TPC_BEGIN_PROMOTE];if(e.indexOf(t)<0){
l.throwErr(l.ERR_INVALID_TPC_BEGIN_FLAGS)}}l.assert(this._impl,l.ERR_INVALID_CONNECTION);await this._impl.tpcBegin(i,t,s)}async tpcCommit(e,t){l.assertArgCount(arguments,0,2);if(arguments.length<2){
t=false}else{l.assertParamValue(typeof t==="boolean",2)}let s;if(arguments.length>=1){l.assertParamValue(E.isXid(e),1);s=E.normalizeXid(e)}l.assert(this._impl,l.ERR_INVALID_CONNECTION)
;await this._impl.tpcCommit(s,t)}async tpcEnd(e,t){l.assertArgCount(arguments,0,2);if(arguments.length<2){t=u.TPC_END_NORMAL}else{l.assertParamValue(typeof t==="number",2)
;const e=[u.TPC_END_NORMAL,u.TPC_END_SUSPEND];if(!e.includes(t)){l.throwErr(l.ERR_INVALID_TPC_END_FLAGS)}}let s;if(arguments.length>=1){l.assertParamValue(E.isXid(e),1);s=E.normalizeXid(e)}
l.assert(this._impl,l.ERR_INVALID_CONNECTION);await this._impl.tpcEnd(s,t)}async tpcForget(e){l.assertArgCount(arguments,1,1);l.assertParamValue(E.isXid(e),1);const t=E.normalizeXid(e)
;l.assert(this._impl,l.ERR_INVALID_CONNECTION);await this._impl.tpcForget(t)}async tpcPrepare(e){l.assertArgCount(arguments,0,1);let t;if(arguments.length>=1){l.assertParamValue(E.isXid(e),1)
;t=E.normalizeXid(e)}l.assert(this._impl,l.ERR_INVALID_CONNECTION);return await this._impl.tpcPrepare(t)}async tpcRecover(e){l.assertArgCount(arguments,0,1);if(arguments.length==1){
l.assertParamValue(typeof e==="boolean",1)}else{e=true}
const t=`\n      SELECT\n          formatid as "formatId",\n          UTL_RAW.CAST_TO_VARCHAR2(globalid) as "globalTransactionId",\n          UTL_RAW.CAST_TO_VARCHAR2(branchid) as "branchQualifier"\n      FROM DBA_PENDING_TRANSACTIONS`
;const s=`\n      SELECT\n          formatid as "formatId",\n          globalid as "globalTransactionId",\n          branchid as "branchQualifier"\n      FROM DBA_PENDING_TRANSACTIONS`;const i={
outFormat:u.OUT_FORMAT_OBJECT,resultSet:false};const n=await this.execute(e?t:s,{},i);return n.rows}async tpcRollback(e){l.assertArgCount(arguments,0,1);let t;if(arguments.length==1){
l.assertParamValue(E.isXid(e),1);t=E.normalizeXid(e)}l.assert(this._impl,l.ERR_INVALID_CONNECTION);await this._impl.tpcRollback(t)}async directPathLoad(e,t,s,i){l.assertArgCount(arguments,4,5)
;l.assertParamValue(typeof e==="string",1);l.assertParamValue(typeof t==="string",2);l.assertParamValue(Array.isArray(s)&&s.length,3)
;if(!Array.isArray(i)||!i.every(Array.isArray))l.throwErr(l.ERR_DPL_INVALID_ROW_DATA);l.assert(this._impl,l.ERR_INVALID_CONNECTION);return await this._impl.directPathLoad(e,t,s,i)}
_createFetchTypeHandler(e){if(e){return undefined}return e=>{switch(e.dbType){case f.DB_TYPE_CLOB:case f.DB_TYPE_NCLOB:return{type:f.DB_TYPE_VARCHAR};case f.DB_TYPE_BLOB:return{type:f.DB_TYPE_RAW}
;default:return undefined}}}async _runPipelineOpWithoutPipelining(e){const t=e.op;const s=t.opType;let i={};if(s==="commit"){i=await this._commit()}else if(s==="execute"){
i=await this._execute(t.statement,t.parameters,t.options);if(i.rows){i.rows=undefined}
}else if(s==="executeMany")i=await this._executeMany(t.statement,t.parameters,t.options);else if(["fetchOne","fetchMany","fetchAll"].includes(s)){const e={...t.options,resultSet:true,
fetchTypeHandler:this._createFetchTypeHandler(t.fetchLobs)};let n=false;try{i=await this._execute(t.statement,t.parameters,e);if(s==="fetchOne"){const e=await i.resultSet._getRow();i.rows=e?[e]:[]
;n=true}else if(s==="fetchMany"){if(t.numRows===0){i.rows=[]}else{const e=i.resultSet._impl.maxRows;const s=e>0?Math.min(t.numRows,e):t.numRows;i.rows=await i.resultSet._doGetRows(s)}n=true
}else if(s==="fetchAll"){i.rows=await i.resultSet._getAllRows()}}finally{if(n)await i.resultSet._close();delete i.resultSet}}else l.throwErr(l.ERR_PIPELINE_OPERATION_NOT_SUPPORTED,s);e.result=i}
async _runPipelineWithoutPipelining(e,t){const s=this.callTimeout;try{if(s>0)this.callTimeout=0;for(const s of e){try{await this._runPipelineOpWithoutPipelining(s)}catch(e){if(!t)throw e;s.error=e}}
return this._buildPipelineResults(e)}finally{if(s>0)this.callTimeout=s}}_buildPipelineResults(e){const t=[];for(let s=0;s<e.length;s++){t[s]=e[s].result;if(e[s].error){if(!t[s])t[s]={}
;t[s].error=e[s].error}}return t}async runPipeline(e,t=false){l.assertArgCount(arguments,1,2);l.assertParamValue(typeof t==="boolean",2);l.assertParamValue(e?.constructor?.name==="Pipeline",1)
;l.assert(this._impl,l.ERR_INVALID_CONNECTION);const s=[];for(const t of e.operations){s.push({op:t,result:{}})}
if(this._impl.supportsPipelining()&&e.operations.length>1)return await this._impl.runPipelineWithPipelining(this,s,t);else return await this._runPipelineWithoutPipelining(s,t)}async unsubscribe(e){
l.assertArgCount(arguments,1,1);l.assertParamValue(typeof e==="string",1);l.assert(this._impl,l.ERR_INVALID_CONNECTION);l.assert(D.has(e),l.ERR_INVALID_SUBSCR);const t=D.get(e)
;await this._impl.unsubscribe(t);if(this.thin){_removeSubscription(e,t);return}setTimeout(()=>{_removeSubscription(e,t)},0)}appContext(e,t){l.assertArgCount([e,t],2,2)
;l.assertParamValue(typeof e==="string",1);if(e.length===0){l.throwErr(l.ERR_APP_CONTEXT_EMPTY_NAMESPACE)}l.assertParamValue(Array.isArray(t),2);for(const e of t){
l.assertParamValue(E.isObject(e)&&!Array.isArray(e),2);const t=Object.entries(e);const[s,i]=t[0]??[]
;l.assert(t.length===1&&typeof s==="string"&&typeof i==="string",l.ERR_APP_CONTEXT_INVALID_KEY_VALUE,typeof s,typeof i);const n=r.byteLength(s);l.assert(n<=I,l.ERR_APP_CONTEXT_KEY_TOO_LONG,n,I)
;const o=r.byteLength(i);l.assert(o<=m,l.ERR_APP_CONTEXT_VALUE_TOO_LONG,o,m)}this._impl.appContext(e,t)}clearAppContext(e){l.assertArgCount([e],1,1);l.assertParamValue(typeof e==="string",1)
;this._impl.clearAppContext(e)}async[Symbol.asyncDispose](){await this.close()}}Connection.prototype.break=E.callbackify(E.wrapFn(Connection.prototype.breakExecution))
;Connection.prototype.tpcRecover=E.callbackify(E.wrapFn(Connection.prototype.tpcRecover))
;E.wrapFns(Connection.prototype,"beginSessionlessTransaction","changePassword","close","commit","createLob","directPathLoad","execute","executeMany","getDbObjectClass","getQueue","getStatementInfo","ping","runPipeline","resumeSessionlessTransaction","rollback","shutdown","startup","subscribe","suspendSessionlessTransaction","tpcBegin","tpcCommit","tpcEnd","tpcForget","tpcPrepare","tpcRollback","unsubscribe")
;Connection.prototype.release=Connection.prototype.close;e.exports=Connection},61581:function(e,t,s){"use strict";const i=s(30116)
;const n=i.VERSION_MAJOR+"."+i.VERSION_MINOR+"."+i.VERSION_PATCH+i.VERSION_SUFFIX;e.exports={VERSION_MAJOR:i.VERSION_MAJOR,VERSION_MINOR:i.VERSION_MINOR,VERSION_PATCH:i.VERSION_PATCH,
VERSION_SUFFIX:i.VERSION_SUFFIX,VERSION_STRING:n,DEFAULT_DRIVER_NAME:"node-oracledb : "+n,DEFAULT_ERROR_URL:"https://node-oracledb.readthedocs.io/en/latest/user_guide/installation.html",
DEFAULT_MAX_SIZE_FOR_OUT_BINDS:200,CSFRM_IMPLICIT:1,CSFRM_NCHAR:2,CQN_OPCODE_ALL_OPS:0,CQN_OPCODE_ALL_ROWS:1,CQN_OPCODE_ALTER:16,CQN_OPCODE_DELETE:8,CQN_OPCODE_DROP:32,CQN_OPCODE_INSERT:2,
CQN_OPCODE_UPDATE:4,DEFAULT:0,STMT_TYPE_UNKNOWN:0,STMT_TYPE_SELECT:1,STMT_TYPE_UPDATE:2,STMT_TYPE_DELETE:3,STMT_TYPE_INSERT:4,STMT_TYPE_CREATE:5,STMT_TYPE_DROP:6,STMT_TYPE_ALTER:7,STMT_TYPE_BEGIN:8,
STMT_TYPE_DECLARE:9,STMT_TYPE_CALL:10,STMT_TYPE_EXPLAIN_PLAN:15,STMT_TYPE_MERGE:16,STMT_TYPE_ROLLBACK:17,STMT_TYPE_COMMIT:21,SHUTDOWN_MODE_DEFAULT:0,SHUTDOWN_MODE_TRANSACTIONAL:1,
SHUTDOWN_MODE_TRANSACTIONAL_LOCAL:2,SHUTDOWN_MODE_IMMEDIATE:3,SHUTDOWN_MODE_ABORT:4,SHUTDOWN_MODE_FINAL:5,STARTUP_MODE_DEFAULT:0,STARTUP_MODE_FORCE:1,STARTUP_MODE_RESTRICT:2,
SUBSCR_EVENT_TYPE_SHUTDOWN:2,SUBSCR_EVENT_TYPE_SHUTDOWN_ANY:3,SUBSCR_EVENT_TYPE_STARTUP:1,SUBSCR_EVENT_TYPE_DEREG:5,SUBSCR_EVENT_TYPE_OBJ_CHANGE:6,SUBSCR_EVENT_TYPE_QUERY_CHANGE:7,
SUBSCR_EVENT_TYPE_AQ:100,SUBSCR_GROUPING_CLASS_TIME:1,SUBSCR_GROUPING_TYPE_SUMMARY:1,SUBSCR_GROUPING_TYPE_LAST:2,SUBSCR_NAMESPACE_AQ:1,SUBSCR_NAMESPACE_DBCHANGE:2,SUBSCR_QOS_BEST_EFFORT:16,
SUBSCR_QOS_DEREG_NFY:2,SUBSCR_QOS_QUERY:8,SUBSCR_QOS_RELIABLE:1,SUBSCR_QOS_ROWIDS:4,SYSASM:32768,SYSBACKUP:131072,SYSDBA:2,SYSDG:262144,SYSKM:524288,SYSOPER:4,SYSPRELIM:8,SYSRAC:1048576,BIND_IN:3001,
BIND_INOUT:3002,BIND_OUT:3003,OUT_FORMAT_ARRAY:4001,OUT_FORMAT_OBJECT:4002,SODA_COLL_MAP_MODE:5001,POOL_STATUS_OPEN:6e3,POOL_STATUS_DRAINING:6001,POOL_STATUS_CLOSED:6002,
POOL_STATUS_RECONFIGURING:6003,PURITY_DEFAULT:0,PURITY_NEW:1,PURITY_SELF:2,AQ_DEQ_NO_WAIT:0,AQ_DEQ_WAIT_FOREVER:4294967295,AQ_DEQ_MODE_BROWSE:1,AQ_DEQ_MODE_LOCKED:2,AQ_DEQ_MODE_REMOVE:3,
AQ_DEQ_MODE_REMOVE_NO_DATA:4,AQ_DEQ_NAV_FIRST_MSG:1,AQ_DEQ_NAV_NEXT_TRANSACTION:2,AQ_DEQ_NAV_NEXT_MSG:3,AQ_MSG_DELIV_MODE_PERSISTENT:1,AQ_MSG_DELIV_MODE_BUFFERED:2,
AQ_MSG_DELIV_MODE_PERSISTENT_OR_BUFFERED:3,AQ_MSG_STATE_READY:0,AQ_MSG_STATE_WAITING:1,AQ_MSG_STATE_PROCESSED:2,AQ_MSG_STATE_EXPIRED:3,AQ_VISIBILITY_IMMEDIATE:1,AQ_VISIBILITY_ON_COMMIT:2,
TPC_BEGIN_JOIN:2,TPC_BEGIN_NEW:1,TPC_BEGIN_PROMOTE:8,TPC_BEGIN_RESUME:4,TPC_END_NORMAL:0,TPC_END_SUSPEND:1048576,VECTOR_FORMAT_FLOAT32:2,VECTOR_FORMAT_FLOAT64:3,VECTOR_FORMAT_INT8:4,
VECTOR_FORMAT_BINARY:5,TXN_PRIORITY_HIGH:"HIGH",TXN_PRIORITY_MEDIUM:"MEDIUM",TXN_PRIORITY_LOW:"LOW",TXN_PRIORITY_DEFAULT:""}},20751:function(e,t,s){"use strict";const i=s(53021);const n=s(49363)
;const r=s(77529);const o=s(92573);const _=s(39023);function validatePropertyValue(e,t,s,i){let n,_=false;if(s){switch(t.type){case o.DB_TYPE_VARCHAR:case o.DB_TYPE_NVARCHAR:case o.DB_TYPE_NCHAR:
case o.DB_TYPE_CHAR:n=Buffer.byteLength(s);if(n>t.maxSize){_=true}break;case o.DB_TYPE_RAW:n=s.length;if(n>t.maxSize){_=true}break;default:break}if(_){if(i!==undefined){
r.throwErr(r.ERR_WRONG_LENGTH_FOR_DBOBJECT_ELEM,i,e.fqn,n,t.maxSize)}else{r.throwErr(r.ERR_WRONG_LENGTH_FOR_DBOBJECT_ATTR,t.name,e.fqn,n,t.maxSize)}}}}class BaseDbObject{_ensureCollection(){
if(!this.isCollection){r.throwErr(r.ERR_OBJECT_IS_NOT_A_COLLECTION,this.name)}}_getAttrValue(e){const t=this._impl.getAttrValue(e);return this._transformValueOut(t,e.typeClass,e)}_setAttrValue(e,t){
const s={fqn:this._objType.fqn,attrName:e.name,type:e.type,typeClass:e.typeClass};const i={allowArray:false};t=a.transformValueIn(s,t,i);validatePropertyValue(this._objType,e,t)
;this._impl.setAttrValue(e,t)}_toPojo(){if(this.isCollection){const e=this.getValues();if(this.elementType===o.DB_TYPE_OBJECT){for(let t=0;t<e.length;t++){e[t]=e[t]._toPojo()}}return e}const e={}
;for(const t in this.attributes){let s=this[t];if(s instanceof BaseDbObject){s=s._toPojo()}e[t]=s}return e}_transformValueOut(e,t,s){let r=e;if(e instanceof n.LobImpl){r=new i;r._setup(e,true)}else{
if(e instanceof n.DbObjectImpl){r=Object.create(t.prototype);r._impl=e;if(r.isCollection){r=new Proxy(r,BaseDbObject._collectionProxyHandler)}}if(s.converter){r=s.converter(r)}}return r}append(e){
r.assertArgCount(arguments,1,1);this._ensureCollection();const t={fqn:this._objType.fqn,type:this._objType.elementType,typeClass:this._objType.elementTypeClass};const s={allowArray:false}
;e=a.transformValueIn(t,e,s);let i=this._impl.getLastIndex();if(i){i=i+1}else{i=0}validatePropertyValue(this._objType,this._objType.elementTypeInfo,e,i);this._impl.append(e)}get attributes(){
if(!this._attributes){const e=this._objType.attributes||[];const t={};for(let s=0;s<e.length;s++){const i=e[s];const n={type:i.type,typeName:i.typeName};if(i.typeClass){n.typeClass=i.typeClass}
if(i.precision!=null){n.precision=i.precision}if(i.scale!=null){n.scale=i.scale}if(i.maxSize!=null){n.maxSize=i.maxSize}t[i.name]=n}this._attributes=t}return this._attributes}copy(){
r.assertArgCount(arguments,0,0);const e=Object.create(this);e._impl=this._impl.copy();if(this.isCollection)return new Proxy(e,BaseDbObject._collectionProxyHandler);return e}deleteElement(e){
r.assertArgCount(arguments,1,1);this._ensureCollection();r.assertParamValue(Number.isInteger(e),1);return this._impl.deleteElement(e)}get elementType(){return this._objType.elementType}
get elementTypeClass(){return this._objType.elementTypeClass}get elementTypeName(){return this._objType.elementTypeName}get fqn(){return this._objType.fqn}get length(){
if(this.isCollection)return this._impl.getLength();return undefined}getElement(e){r.assertArgCount(arguments,1,1);this._ensureCollection();r.assertParamValue(Number.isInteger(e),1)
;const t=this._impl.getElement(e);return this._transformValueOut(t,this.elementTypeClass,this._objType.elementTypeInfo)}getKeys(){r.assertArgCount(arguments,0,0);this._ensureCollection()
;return this._impl.getKeys()}getFirstIndex(){r.assertArgCount(arguments,0,0);this._ensureCollection();return this._impl.getFirstIndex()}getLastIndex(){r.assertArgCount(arguments,0,0)
;this._ensureCollection();return this._impl.getLastIndex()}getNextIndex(e){r.assertArgCount(arguments,1,1);this._ensureCollection();r.assertParamValue(Number.isInteger(e),1)
;return this._impl.getNextIndex(e)}getPrevIndex(e){r.assertArgCount(arguments,1,1);this._ensureCollection();r.assertParamValue(Number.isInteger(e),1);return this._impl.getPrevIndex(e)}getValues(){
r.assertArgCount(arguments,0,0);this._ensureCollection();const e=this._impl.getValues();for(let t=0;t<e.length;t++){
e[t]=this._transformValueOut(e[t],this.elementTypeClass,this._objType.elementTypeInfo)}return e}hasElement(e){r.assertArgCount(arguments,1,1);this._ensureCollection()
;r.assertParamValue(Number.isInteger(e),1);return this._impl.hasElement(e)}get isCollection(){return this._objType.isCollection}get name(){return this._objType.name}get schema(){
return this._objType.schema}get packageName(){return this._objType.packageName}setElement(e,t){r.assertArgCount(arguments,2,2);this._ensureCollection();r.assertParamValue(Number.isInteger(e),1)
;const s={fqn:this._objType.fqn,type:this._objType.elementType,typeClass:this._objType.elementTypeClass};const i={allowArray:false};t=a.transformValueIn(s,t,i)
;validatePropertyValue(this._objType,this._objType.elementTypeInfo,t,e);this._impl.setElement(e,t)}trim(e){r.assertArgCount(arguments,1,1);this._ensureCollection()
;r.assertParamValue(Number.isInteger(e)&&e>=0,1);this._impl.trim(e)}[_.inspect.custom](e,t){return"["+this.fqn+"] "+_.inspect(this._toPojo(),t)}[Symbol.iterator](){if(this.isCollection){
const e=this.getValues();return e[Symbol.iterator]()}throw TypeError("obj is not iterable")}[Symbol.toPrimitive](e){switch(e){case"number":return NaN;default:
return"["+this.fqn+"] "+_.inspect(this._toPojo(),{})}}get[Symbol.toStringTag](){return this.fqn}toJSON(){return this._toPojo()}toMap(){r.assertArgCount(arguments,0,0);this._ensureCollection()
;const e=new Map;this.getKeys().forEach(t=>{e.set(t,this.getElement(t))});return e}}function transformErr(e){return function(){try{return e.apply(this,arguments)}catch(e){
throw r.transformErr(e,r.transformErr)}}}function wrapFns(e){for(let t=1;t<arguments.length;t++){const s=arguments[t];e[s]=transformErr(e[s])}}
wrapFns(BaseDbObject.prototype,"_getAttrValue","_setAttrValue","append","copy","deleteElement","getElement","getKeys","getFirstIndex","getLastIndex","getNextIndex","getPrevIndex","getValues","toMap","hasElement","setElement","trim")
;BaseDbObject._collectionProxyHandler={deleteProperty(e,t){if(typeof t==="string"){const s=+t;if(!isNaN(s)){return e.deleteElement(s)}}return delete e[t]},get(e,t){if(typeof t==="string"){const s=+t
;if(!isNaN(s)){return e.getElement(s)}}const s=e[t];if(typeof s==="function"){return s.bind(e)}return s},set(e,t,s){if(typeof t==="string"){const i=+t;if(!isNaN(i)){e.setElement(i,s);return true}}
e[t]=s;return true}};e.exports=BaseDbObject;const a=s(63271)},25213:function(e,t,s){"use strict";const{Buffer:i}=s(20181);const n=s(77529);const r=s(52666);const{ObfuscatedValue:o}=s(3811)
;const _=s(63271);const a=65535;const T=65535;function hasNonEmptyText(e){return typeof e==="string"&&e.trim().length>0}class EndUserSecurityContext{constructor(e){n.assertArgCount(arguments,1,1)
;n.assertParamValue(typeof e==="object"&&e!==null&&!Array.isArray(e),1);const{databaseAccessToken:t,endUserToken:s,endUserName:i,key:r,dataRoles:_,attributes:a}=e;const T=s!==undefined&&s!==null
;const c=i!==undefined&&i!==null;const l=r!==undefined&&r!==null;n.assertParamValue(hasNonEmptyText(t),1);n.assertParamValue(T&&!c&&!l||!T&&c||!T&&!c&&!l,1);if(T){
n.assertParamValue(hasNonEmptyText(s),1)}if(c){n.assertParamValue(hasNonEmptyText(i),1)}if(l){n.assertParamValue(c,1);n.assertParamValue(hasNonEmptyText(r),1)}const E={ver:"1.0",
database_access_token:t};if(s!=null){E.end_user_token=s}if(i!=null){E.end_user_name=i}if(r!=null){E.end_user_contextid=r}if(_!=null){n.assertParamValue(Array.isArray(_)&&_.every(hasNonEmptyText),1)
;E.data_roles=Array.from(_)}if(a!=null){n.assertParamValue(typeof a==="object"&&!Array.isArray(a),1);E.attributes=Object.entries(a).map(([e,t])=>({name:e,values:t??null}))}this._payloadStore=new o
;this._encodeAndStorePayload(E)}_encodePayload(e){const t=new r.OsonEncoder;return t.encode(_.transformJsonValue(e,{rejectUnsupportedTypes:true}),a)}_encodeAndStorePayload(e){
const t=this._encodePayload(e);this.setEncodedPayload(t)}setEncodedPayload(e){n.assertParamValue(i.isBuffer(e),1);const t=e.length;if(t>T){e.fill(0)
;n.throwErr(n.ERR_INVALID_END_USER_SECURITY_CONTEXT_LENGTH,t)}this._payloadStore.set(e,{returnBuffer:true});e.fill(0)}getDeobfuscatedValue(){return this._payloadStore.get({returnBuffer:true})}}
e.exports=EndUserSecurityContext},77529:function(e,t,s){"use strict";const i=s(39023);const n=s(61581);const r="NJS";const o=[1,1400,1438,2290,2291,2292,21525,40479];const _=2;const a=3;const T=4
;const c=5;const l=7;const E=9;const h=10;const S=11;const N=12;const u=13;const A=15;const p=16;const f=17;const P=18;const d=19;const R=21;const I=22;const m=23;const D=24;const C=34;const O=35
;const g=36;const y=37;const w=40;const L=41;const B=42;const U=43;const Y=44;const M=45;const b=46;const V=47;const F=52;const k=55;const x=56;const v=57;const G=58;const H=59;const K=60;const q=61
;const W=62;const X=63;const Q=64;const z=65;const j=66;const J=67;const Z=68;const $=69;const ee=70;const te=75;const se=76;const ie=78;const ne=80;const re=81;const oe=82;const _e=83;const ae=84
;const Te=85;const ce=86;const le=87;const Ee=89;const he=90;const Se=91;const Ne=92;const ue=95;const Ae=97;const pe=98;const fe=99;const Pe=100;const de=101;const Re=102;const Ie=103;const me=104
;const De=105;const Ce=106;const Oe=107;const ge=109;const ye=110;const we=111;const Le=112;const Be=113;const Ue=114;const Ye=115;const Me=116;const be=118;const Ve=119;const Fe=120;const ke=121
;const xe=122;const ve=123;const Ge=125;const He=126;const Ke=127;const qe=128;const We=129;const Xe=130;const Qe=131;const ze=132;const je=133;const Je=134;const Ze=135;const $e=136;const et=137
;const tt=138;const st=139;const it=140;const nt=141;const rt=142;const ot=143;const _t=144;const at=145;const Tt=146;const ct=147;const lt=149;const Et=150;const ht=151;const St=152;const Nt=153
;const ut=154;const At=155;const pt=156;const ft=157;const Pt=158;const dt=159;const Rt=160;const It=161;const mt=162;const Dt=163;const Ct=164;const Ot=165;const gt=166;const yt=167;const wt=168
;const Lt=169;const Bt=170;const Ut=171;const Yt=172;const Mt=173;const bt=174;const Vt=175;const Ft=176;const kt=177;const xt=178;const vt=179;const Gt=180;const Ht=181;const Kt=182;const qt=183
;const Wt=184;const Xt=185;const Qt=186;const zt=187;const jt=188;const Jt=189;const Zt=190;const $t=191;const es=192;const ts=193;const ss=194;const is=195;const ns=196;const rs=197;const os=198
;const _s=199;const as=200;const Ts=201;const cs=202;const ls=500;const Es=501;const hs=503;const Ss=504;const Ns=505;const us=506;const As=507;const ps=508;const fs=509;const Ps=510;const ds=511
;const Rs=512;const Is=513;const ms=514;const Ds=515;const Cs=516;const Os=517;const gs=518;const ys=519;const ws=520;const Ls=521;const Bs=522;const Us=523;const Ys=524;const Ms=529;const bs=530
;const Vs=531;const Fs=532;const ks=533;const xs=534;const Gs=535;const Hs=536;const Ks=537;const qs=538;const Ws=700;const Xs=new Map;Xs.set("DPI-1010",a)
;Xs.set("DPI-1024",[ze,"at index ([0-9]+) does"]);Xs.set("DPI-1044",Ye);Xs.set("DPI-1055",De);Xs.set("DPI-1063",ue);Xs.set("DPI-1067",[ve,"call timeout of ([0-9]+) ms"]);Xs.set("DPI-1080",ls)
;Xs.set("DPI-1087",d);Xs.set("OCI-22303",[We,'type "([^"]*"."[^"]*)"']);Xs.set("OCI-22164",je);Xs.set("OCI-22165",[Qe,/index \[([0-9]+)\] must be in the range of \[([0-9]+)\] to \[([0-9]+)\]/])
;Xs.set("ORA-00022",ls);Xs.set("ORA-00028",ls);Xs.set("ORA-00031",ls);Xs.set("ORA-00045",ls);Xs.set("ORA-00378",ls);Xs.set("ORA-00600",ls);Xs.set("ORA-00602",ls);Xs.set("ORA-00603",ls)
;Xs.set("ORA-00609",ls);Xs.set("ORA-01012",ls);Xs.set("ORA-01041",ls);Xs.set("ORA-01043",ls);Xs.set("ORA-01089",ls);Xs.set("ORA-01092",ls);Xs.set("ORA-02396",ls);Xs.set("ORA-03113",ls)
;Xs.set("ORA-03114",ls);Xs.set("ORA-03122",ls);Xs.set("ORA-03135",ls);Xs.set("ORA-12153",ls);Xs.set("ORA-12537",ls);Xs.set("ORA-12547",ls);Xs.set("ORA-12570",ls);Xs.set("ORA-12583",ls)
;Xs.set("ORA-27146",ls);Xs.set("ORA-28511",ls);Xs.set("ORA-29970",q);Xs.set("ORA-56600",ls);Xs.set("ORA-24315",Wt);Xs.set("ORA-24338",Oe);Xs.set("ORA-25708",le);Xs.set("ORA-24344",Ws)
;Xs.set("ORA-26202",Yt);Xs.set("ORA-26211",Bt);Xs.set("ORA-26216",Ut);Xs.set("ORA-24562",Ks);Xs.set("DPI-1071",bt);const Qs=new Map;Qs.set(_,"invalid pool");Qs.set(a,"invalid or closed connection")
;Qs.set(T,'invalid value for property "%s"');Qs.set(c,"invalid value for parameter %d");Qs.set(l,'invalid value for "%s" in parameter %d')
;Qs.set(E,"invalid number of function parameters: %d provided but expected between %d and %d");Qs.set(h,"unsupported data type %d in column %d");Qs.set(S,"encountered bind value and type mismatch")
;Qs.set(N,"encountered invalid bind data type in parameter %d");Qs.set(u,"invalid bind direction");Qs.set(A,"type was not specified for conversion");Qs.set(p,"buffer is too small for OUT binds")
;Qs.set(f,"concurrent operations on ResultSet are not allowed");Qs.set(P,"invalid ResultSet");Qs.set(d,"ResultSet cannot be returned for non-query statements")
;Qs.set(R,"invalid type for conversion specified");Qs.set(I,"invalid Lob");Qs.set(m,"concurrent operations on a Lob are not allowed");Qs.set(D,"memory allocation failed")
;Qs.set(C,"data type is unsupported for array bind");Qs.set(O,"maxArraySize is required for IN OUT array bind");Qs.set(g,'length of given array is greater than "maxArraySize"')
;Qs.set(y,'invalid data type at array index %d for bind ":%s"');Qs.set(w,'connection request timeout. Request exceeded "queueTimeout" of %d')
;Qs.set(L,"cannot convert ResultSet to QueryStream after invoking methods");Qs.set(B,"cannot invoke ResultSet methods after converting to QueryStream")
;Qs.set(U,"ResultSet already converted to QueryStream");Qs.set(Y,'bind object must contain one of the following attributes: "dir", "type", "maxSize", or "val"')
;Qs.set(M,"cannot load a node-oracledb Thick mode binary for Node.js. Please try using Thin mode. %s");Qs.set(b,'pool alias "%s" already exists in the connection pool cache')
;Qs.set(V,'pool alias "%s" not found in connection pool cache');Qs.set(F,"invalid data type at array index %d for bind position %d");Qs.set(k,"binding by position and name cannot be mixed")
;Qs.set(x,"maxSize for bind position %d must be specified and be greater than zero");Qs.set(v,'maxSize for bind "%s" must be specified and greater than zero')
;Qs.set(G,"maxSize of %d is too small for value of length %d in row %d");Qs.set(H,"type must be specified for bind position %d");Qs.set(K,'type must be specified for bind "%s"')
;Qs.set(q,"invalid subscription");Qs.set(W,"subscription notification callback missing");Qs.set(X,"subscription notification SQL missing");Qs.set(Q,"connection pool is closing")
;Qs.set(z,"connection pool was closed");Qs.set(j,"invalid SODA document cursor");Qs.set(J,"a pre-built node-oracledb Thick mode binary was not found for %s")
;Qs.set(Z,"invalid error number %d supplied");Qs.set($,"node-oracledb %s requires Node.js %s or later")
;Qs.set(ee,"message must be a string, buffer, database object or an object containing a payload property which itself is a string, buffer or database object")
;Qs.set(te,'only one of "connectString" and "connectionString" can be used');Qs.set(se,'connection request rejected. Pool queue length "queueMax" %d reached')
;Qs.set(ie,"unsupported data type %d in JSON value");Qs.set(ne,'only one of "user" and "username" can be used');Qs.set(re,"concurrent operations on a connection are disabled")
;Qs.set(oe,"connection pool is being reconfigured");Qs.set(_e,"pool statistics are not enabled");Qs.set(ae,"invalid access token")
;Qs.set(Te,'invalid connection pool configuration with token-based authentication. The "homogeneous" and "externalAuth" attributes must be set to true')
;Qs.set(ce,'invalid standalone configuration with token-based authentication. The "externalAuth" attribute must be set to true');Qs.set(le,"access token has expired")
;Qs.set(Ee,"%s is not supported by node-oracledb in %s mode");Qs.set(he,"initOracleClient() was already called with different arguments");Qs.set(Se,"file %s is missing")
;Qs.set(Ne,'"poolMax" %d must be greater than or equal to "poolMin" %d');Qs.set(ue,'setting "batchErrors" or "dmlRowCounts" to true is only permitted for DML statements')
;Qs.set(Ae,'no bind placeholder named ":%s" was found in the statement text');Qs.set(pe,"%d bind placeholders were used in the SQL statement but %d bind values were provided")
;Qs.set(fe,"internal error: buffer of length %d insufficient to hold %d bytes");Qs.set(Pe,"national character set id %d is not supported by node-oracledb in Thin mode")
;Qs.set(de,"no credentials specified");Qs.set(Re,"unexpected end of data: want %d bytes but only %d bytes are available");Qs.set(Ie,"unexpected message type %d received at position %d of packet %d")
;Qs.set(me,"connection pool cannot be closed because connections are busy");Qs.set(De,"value is not a number (NaN) and cannot be used in Oracle Database numbers");Qs.set(Ce,"internal error: %s")
;Qs.set(Oe,"invalid cursor");Qs.set(ge,"invalid type number %d");Qs.set(ye,"invalid Oracle type number %d [csfrm: %d]")
;Qs.set(we,"internal error: read a negative integer when expecting a positive integer at position %d of packet %d")
;Qs.set(Le,"internal error: read integer of length %d when expecting integer of no more than length %d at position %d of packet %d");Qs.set(Be,"unexpected data received: %s")
;Qs.set(Ue,"OSON field names may not exceed %d UTF-8 encoded bytes");Qs.set(Ye,"value cannot be represented as an Oracle Database number")
;Qs.set(Me,"password verifier type 0x%s is not supported by node-oracledb in Thin mode");Qs.set(be,"node-oracledb Thick mode cannot be enabled because a Thin mode connection has already been created")
;Qs.set(Ve,"conversion from type %s to type %s is not supported");Qs.set(Fe,"fetchTypeHandler return value must be an object")
;Qs.set(ke,'fetchTypeHandler return value attribute "type" must be a valid database type');Qs.set(xe,'fetchTypeHandler return value attribute "converter" must be a function')
;Qs.set(ve,"call timeout of %d ms exceeded");Qs.set(Ge,'"connectString" cannot be empty or undefined. Bequeath connections are not supported in Thin mode')
;Qs.set(He,"OSON version %s is not supported");Qs.set(Ke,"internal error: unknown server side piggyback opcode %s");Qs.set(qe,'internal error: unknown column type name "%s"')
;Qs.set(We,'invalid object type name: "%s"');Qs.set(Xe,"Oracle TDS data type %d is not supported");Qs.set(Qe,"given index [%d] must be in the range of [%d] to [%d]")
;Qs.set(ze,"element at index %d does not exist");Qs.set(je,"cannot delete elements of a VARRAY");Qs.set(Je,"value is of wrong type for attribute %s of object %s")
;Qs.set(Ze,"value is of wrong type for an element of object %s");Qs.set($e,"user name and password cannot be set when using external authentication")
;Qs.set(et,'a bind variable replacement value for placeholder ":%s" was not provided');Qs.set(tt,"connections to this database server version are not supported by node-oracledb in Thin mode")
;Qs.set(st,"unexpected XML type with flag %d");Qs.set(it,"user name must be enclosed in [] when using external authentication with a proxy user")
;Qs.set(nt,"the number of batch errors from executemany() exceeds 65535");Qs.set(rt,"value too large for attribute %s of object %s (actual: %d, maximum: %d)")
;Qs.set(ot,"value too large for element %d of object %s (actual: %d, maximum: %d)");Qs.set(_t,"VECTOR format %d is not supported");Qs.set(at,"VECTOR version %d is not supported")
;Qs.set(Tt,"object %s is not a collection");Qs.set(ct,"cursor has been closed by the database")
;Qs.set(lt,'the bind variable placeholder "%s" cannot be used both before and after the RETURNING clause in a DML RETURNING statement');Qs.set(Et,"invalid flags for tpcBegin() in Two Phase Commit")
;Qs.set(ht,"invalid flags for tpcEnd() in Two Phase Commit");Qs.set(St,"internal error: unknown transaction state {state} in Two Phase Commit")
;Qs.set(Nt,"size of the transaction ID must be non-zero and must not exceed 64. Its current size is %d.");Qs.set(ut,"size of the branch ID is %d and cannot exceed 64")
;Qs.set(At,"operation is not supported on BFILE LOBs");Qs.set(pt,"operation is only supported on BFILE LOBs");Qs.set(ft,"executeMany() cannot be used with SELECT statement or WITH SQL clause")
;Qs.set(Pt,"SPARSE VECTOR indices must be of type Uint32Array or a regular JavaScript array");Qs.set(dt,"SPARSE VECTOR values is not an array")
;Qs.set(Rt,"SPARSE VECTOR dimensions must be a positive integer value");Qs.set(It,"SPARSE VECTOR indices and values must be of same length");Qs.set(mt,"SPARSE VECTOR string data is not valid JSON")
;Qs.set(Dt,"SPARSE VECTOR string data array should have exactly 3 elements");Qs.set(Ct,"SPARSE VECTOR: Invalid input data");Qs.set(Ot,"SPARSE VECTOR indices element at index %d is not valid")
;Qs.set(gt,'DBFetchTypeHandler return value attribute "converter" must be a function');Qs.set(yt,"DBFetchTypeHandler return value must be an object");Qs.set(wt,"access token function failed.")
;Qs.set(Lt,"External function call failed.");Qs.set(Bt,"Different ways to start or suspend sessionless transactions are being used(server procedures and client APIs)")
;Qs.set(Ut,"Suspend, commit or rollback the currently active sessionless transaction before beginning or resuming another one.");Qs.set(Yt,"No sessionless transaction is active")
;Qs.set(Mt,"Invalid server response to connection request");Qs.set(bt,"Payload cannot be enqueued since it does not match the payload type supported by the queue")
;Qs.set(Vt,"Value for column %s may not be null on row %d");Qs.set(Ft,"The maximum size of a Direct Path load has been exceeded")
;Qs.set(kt,"The row data provided for Direct Path load is Invalid. Expected a 2D array (Array of Arrays) representing rows and columns.");Qs.set(xt,"Unsupported pipeline operation type: %s")
;Qs.set(vt,"Pipeline internal error: token number %d does not match expected token number %d");Qs.set(Gt,"Oracle Database Object types are not supported in pipeline mode")
;Qs.set(Ht,"PL/SQL blocks with string/bytes object size greater than 32k are not supported in pipeline mode");Qs.set(Kt,`Execute option '%s' is not supported in pipeline mode`)
;Qs.set(qt,"invalid SQL name: embedded double quotes are not allowed");Qs.set(Wt,"The namespace can not be empty for Application Context")
;Qs.set(Xt,"Invalid Application Context entry: both key and value must be strings. Got key=%s, value=%s");Qs.set(Qt,"Application Context key length (%d bytes) exceeds the maximum allowed (%d bytes)")
;Qs.set(zt,"Application Context value length (%d bytes) exceeds the maximum allowed (%d bytes)");Qs.set(jt,"Unsupported encryption key length %d")
;Qs.set(Jt,"Specified End User Context exceeds the maximum supported size %d");Qs.set(Zt,"End User Context requires use of the tcps protocol")
;Qs.set($t,"database version does not support the Oracle Deep Data Security feature");Qs.set(es,"Character set id %d is not supported by node-oracledb in Thin mode")
;Qs.set(ts,"The length of the parameter %s exceeds the maximum allowed length of %d");Qs.set(ss,'Unsupported JavaScript type "%s" in JSON value')
;Qs.set(is,"Non-finite numbers are not supported in JSON value");Qs.set(ns,'Unsupported JSON field name "%s"')
;Qs.set(rs,"The current database version does not support Oracle Database OpenTelemetry tracing");Qs.set(os,"end user security context provider failed")
;Qs.set(_s,"runWithContext() expects a non-null metadata object");Qs.set(as,"runWithContext() expects a function callback")
;Qs.set(Ts,"TIMESTAMP WITH LOCAL TIME ZONE is not supported in Thin mode when DBTIMEZONE is a region: %s. Use a fixed-offset DBTIMEZONE, such as +00:00, to use this type in Thin mode.")
;Qs.set(cs,"runWithContext() metadata cannot combine endUserToken with endUserName or key");Qs.set(ls,"connection to Oracle Database was closed or broken")
;Qs.set(Es,"connection to host %s port %d terminated unexpectedly. (CONNECTION_ID=%s)\n%s");Qs.set(hs,"connection to host %s port %d could not be established. (CONNECTION_ID=%s)\n%s")
;Qs.set(Ss,"connection establishment through a web proxy at host %s port %d failed. (CONNECTION_ID=%s)\n%s")
;Qs.set(Ns,"unable to initiate TLS connection. Please check if wallet credentials are valid\n%s");Qs.set(us,"connection to host %s port %d encountered TLS handshake failure. (CONNECTION_ID=%s)\n%s")
;Qs.set(As,"TLS detected an invalid certificate. Server DN in certificate does not match the specified DN");Qs.set(ps,"TLS detected an invalid certificate. %s not present in certificate")
;Qs.set(fs,"internal error: invalid packet type or malformed packet received");Qs.set(Ps,'connection to host %s port %d timed out. Request exceeded "%s" of %d seconds. (CONNECTION_ID=%s)')
;Qs.set(ds,"connection to listener at host %s port %d was refused. (CONNECTION_ID=%s)\nCause: %s");Qs.set(Rs,"invalid connection string parameters.\n%s")
;Qs.set(Is,"error received through in-band notification: %s");Qs.set(ms,"syntax error in connection string");Qs.set(Ds,"error in Easy Connect connection string: %s: %s")
;Qs.set(Cs,"no configuration directory set or available to search for tnsnames.ora");Qs.set(Os,'cannot connect to Oracle Database. Unable to find "%s" in "%s"')
;Qs.set(gs,'cannot connect to Oracle Database. Service "%s" is not registered with the listener at host %s port %s. (CONNECTION_ID=%s)')
;Qs.set(ys,'cannot connect to Oracle Database. SID "%s" is not registered with the listener at host %s port %s. (CONNECTION_ID=%s)')
;Qs.set(ws,"cannot connect to Oracle Database. File tnsnames.ora not found in %s");Qs.set(Ls,"connection to host %s port %d received end-of-file on communication channel. (CONNECTION_ID=%s)")
;Qs.set(Bs,"connection string exceeds supported descriptor %s limit of %d");Qs.set(Us,"Failed to retrieve configuration from Centralized Configuration Provider:\n %s")
;Qs.set(Ys,"%s Configuration provider plugin not registered. Please register the hook function for the same");Qs.set(Ms,"Invalid wallet content format. Supported format is PEM")
;Qs.set(bs,"The host addresses or URLs provided by the connect string are incorrect or unresolvable in your network.");Qs.set(Vs,"Error in Advanced Networking Option packet received from the server")
;Qs.set(Fs,"%s service recieved status failure")
;Qs.set(ks,"Advanced Networking Option service negotiation failed. Native Network Encryption and DataIntegrity only supported in node-oracledb thick mode.\nCause: ORA-%s")
;Qs.set(xs,"Error during data compression/decompression: %s\n");Qs.set(Gs,"Parameter does not have a valid type: %s\n");Qs.set(Hs,"Too many connect redirects (limit: %d)")
;Qs.set(Ks,"Server does not support changing the transaction priority.");Qs.set(qs,"Invalid value for parameter txnPriority.");Qs.set(Ws,"creation succeeded with compilation errors")
;function assert(e){if(!e){const e=Array.prototype.slice.call(arguments,1);throwErr(...e)}}function assertArgCount(e,t,s){assert(e.length>=t&&e.length<=s,E,e.length,t,s)}
function assertParamPropBool(e,t,s){if(e[s]!==undefined){assertParamPropValue(typeof e[s]==="boolean",t,s)}}function assertParamPropFunction(e,t,s){if(e[s]!==undefined){
assertParamPropValue(typeof e[s]==="function",t,s)}}function assertParamPropInt(e,t,s){if(e[s]!==undefined){assertParamPropValue(Number.isInteger(e[s]),t,s)}}
function assertParamPropUnsignedInt(e,t,s){if(e[s]!==undefined){assertParamPropValue(Number.isInteger(e[s])&&e[s]>=0,t,s)}}function assertParamPropUnsignedIntNonZero(e,t,s){if(e[s]!==undefined){
assertParamPropValue(Number.isInteger(e[s])&&e[s]>0,t,s)}}function assertParamPropString(e,t,s){if(e[s]!==undefined){assertParamPropValue(typeof e[s]==="string",t,s)}}
function assertParamPropValue(e,t,s){assert(e,l,s,t)}function assertParamValue(e,t){assert(e,c,t)}function assertPropLength(e,t,s,i){
if(t!=="array")assertPropValue(typeof e===t,i);else assertPropValue(Array.isArray(e),i);assert(e.length<=s,ts,i,s)}function assertPropValue(e,t){assert(e,T,t)}function assertTxnPriority(e){
assert(typeof e==="string",qs);const t=e.toUpperCase();assert(t===n.TXN_PRIORITY_HIGH||t===n.TXN_PRIORITY_MEDIUM||t===n.TXN_PRIORITY_LOW||t===n.TXN_PRIORITY_DEFAULT,qs)}function getErr(e){
let t=Qs.get(e);let s=[...arguments];if(!t){s=[undefined,e];e=Z;t=Qs.get(e)}if(e===fs&&s.length>1){t+=". Cause: %s"}const n=e.toString().padStart(3,"0");const o=`${r}-${n}`;s[0]=`${o}: ${t}`
;const _=new Error(i.format(...s));_.code=o;_.isRecoverable=e===ls;Error.captureStackTrace(_,getErr);return _}function throwErr(){throw getErr(...arguments)}function throwErrWithORAError(){
const e=getErr(...arguments);const t=e.message.indexOf("ORA-");const s=e.message.substring(t+4,t+9);e.message=e.message+"\nHelp: https://docs.oracle.com/error-help/db/ora-"+s;throw e}
function throwNotImplemented(e){const t=s(48023);throwErr(Ee,e,t.thin?"Thin":"Thick")}function transformErr(e,t){if(!e.code){const t=e.message.indexOf(":");if(t>0){e.code=e.message.substr(0,t)
;const i=s(48023);if(e.errorNum&&i.thin){e.message+="\n"+"Help: https://docs.oracle.com/error-help/db/ora-"+`${e.errorNum.toString().padStart(5,"0")}/`}if(Xs.has(e.code)){let t=[];let s
;const i=Xs.get(e.code);if(typeof i==="number"){s=i}else{s=i[0];const n=i[1];const r=e.message.match(n);if(r){t=r.slice(1)}}const n=getErr(s,...t);e.code=n.code;e.message=n.message+"\n"+e.message}}}
if(e.requiresStackCapture){delete e.requiresStackCapture;Error.captureStackTrace(e,t)}return e}function throwWrapErr(e,t){const s=getErr(t);s.stack=e.stack;throw s}e.exports={
ERR_TOO_MANY_REDIRECTS:Hs,ERR_INTEGRITY_ERROR_CODES:o,ERR_INVALID_POOL:_,ERR_INVALID_CONNECTION:a,ERR_INVALID_PROPERTY_VALUE:T,ERR_INVALID_PARAMETER_VALUE:c,ERR_INVALID_PROPERTY_VALUE_IN_PARAM:l,
ERR_INVALID_NUMBER_OF_PARAMETERS:E,ERR_UNSUPPORTED_DATA_TYPE:h,ERR_BIND_VALUE_AND_TYPE_MISMATCH:S,ERR_INVALID_BIND_DATA_TYPE:N,ERR_INVALID_BIND_DIRECTION:u,ERR_NO_TYPE_FOR_CONVERSION:A,
ERR_INSUFFICIENT_BUFFER_FOR_BINDS:p,ERR_BUSY_RS:f,ERR_INVALID_RS:P,ERR_NOT_A_QUERY:d,ERR_INVALID_TYPE_FOR_CONVERSION:R,ERR_INVALID_LOB:I,ERR_BUSY_LOB:m,ERR_INSUFFICIENT_MEMORY:D,
ERR_INVALID_TYPE_FOR_ARRAY_BIND:C,ERR_REQUIRED_MAX_ARRAY_SIZE:O,ERR_INVALID_ARRAY_SIZE:g,ERR_INCOMPATIBLE_TYPE_ARRAY_BIND:y,ERR_CONN_REQUEST_TIMEOUT:w,ERR_CANNOT_CONVERT_RS_TO_STREAM:L,
ERR_CANNOT_INVOKE_RS_METHODS:B,ERR_RS_ALREADY_CONVERTED:U,ERR_INVALID_BIND_UNIT:Y,ERR_CANNOT_LOAD_BINARY:M,ERR_POOL_WITH_ALIAS_ALREADY_EXISTS:b,ERR_POOL_WITH_ALIAS_NOT_FOUND:V,
ERR_INCOMPATIBLE_TYPE_ARRAY_INDEX_BIND:F,ERR_MIXED_BIND:k,ERR_MISSING_MAX_SIZE_BY_POS:x,ERR_MISSING_MAX_SIZE_BY_NAME:v,ERR_MAX_SIZE_TOO_SMALL:G,ERR_MISSING_TYPE_BY_POS:H,ERR_MISSING_TYPE_BY_NAME:K,
ERR_INVALID_SUBSCR:q,ERR_MISSING_SUBSCR_CALLBACK:W,ERR_MISSING_SUBSCR_SQL:X,ERR_POOL_CLOSING:Q,ERR_POOL_CLOSED:z,ERR_INVALID_SODA_DOC_CURSOR:j,ERR_NO_BINARY_AVAILABLE:J,ERR_INVALID_ERR_NUM:Z,
ERR_NODE_TOO_OLD:$,ERR_INVALID_AQ_MESSAGE:ee,ERR_DBL_CONNECT_STRING:te,ERR_QUEUE_MAX_EXCEEDED:se,ERR_UNSUPPORTED_DATA_TYPE_IN_JSON:ie,ERR_DBL_USER:ne,ERR_CONCURRENT_OPS:re,ERR_POOL_RECONFIGURING:oe,
ERR_POOL_STATISTICS_DISABLED:_e,ERR_TOKEN_BASED_AUTH:ae,ERR_POOL_TOKEN_BASED_AUTH:Te,ERR_CONN_TOKEN_BASED_AUTH:ce,ERR_TOKEN_HAS_EXPIRED:le,ERR_NOT_IMPLEMENTED:Ee,ERR_INIT_ORACLE_CLIENT_ARGS:he,
ERR_MISSING_FILE:Se,ERR_INVALID_NUMBER_OF_CONNECTIONS:Ne,ERR_EXEC_MODE_ONLY_FOR_DML:ue,ERR_CONNECTION_CLOSED:ls,ERR_CONNECTION_LOSTCONTACT:Es,ERR_CONNECTION_INCOMPLETE:hs,
ERR_PROXY_CONNECTION_FAILURE:Ss,ERR_TLS_INIT_FAILURE:Ns,ERR_TLS_AUTH_FAILURE:us,ERR_TLS_DNMATCH_FAILURE:As,ERR_TLS_HOSTMATCH_FAILURE:ps,ERR_INVALID_PACKET:fs,ERR_CONNECTION_TIMEDOUT:Ps,
ERR_CONNECTION_REFUSED:ds,ERR_INVALID_CONNECT_STRING_PARAMETERS:Rs,ERR_CONNECTION_INBAND:Is,ERR_INVALID_CONNECT_STRING_SYNTAX:ms,ERR_INVALID_EZCONNECT_SYNTAX:Ds,ERR_NO_CONFIG_DIR:Cs,
ERR_TNS_ENTRY_NOT_FOUND:Os,ERR_CONNECTION_EOF:Ls,ERR_CONNECT_DESCRIPTOR_LIMIT_EXCEEDED:Bs,ERR_CONFIG_PROVIDER_FAILED_TO_RETRIEVE_CONFIG:Us,ERR_CONFIG_PROVIDER_PARAM_TYPE:Gs,
ERR_REGISTER_HOOKFN_CONFIGPROVIDER:Ys,ERR_DATA_COMPRESSION:xs,ERR_WALLET_TYPE_NOT_SUPPORTED:Ms,ERR_HOST_NOT_FOUND:bs,ERR_ANO_PACKET:Vs,ERR_ANO_STATUS:Fs,ERR_ANO_NEGOTIATION:ks,
ERR_INVALID_BIND_NAME:Ae,ERR_WRONG_NUMBER_OF_BINDS:pe,ERR_BUFFER_LENGTH_INSUFFICIENT:fe,ERR_NCHAR_CS_NOT_SUPPORTED:Pe,ERR_MISSING_CREDENTIALS:de,ERR_UNEXPECTED_END_OF_DATA:Re,
ERR_UNEXPECTED_MESSAGE_TYPE:Ie,ERR_POOL_HAS_BUSY_CONNECTIONS:me,ERR_INTERNAL:Ce,ERR_INVALID_REF_CURSOR:Oe,ERR_UNSUPPORTED_VERIFIER_TYPE:Me,ERR_NAN_VALUE:De,ERR_ORACLE_NUMBER_NO_REPR:Ye,
ERR_INVALID_SERVICE_NAME:gs,ERR_INVALID_SID:ys,ERR_TNS_NAMES_FILE_MISSING:ws,ERR_INVALID_TYPE_NUM:ge,ERR_INVALID_ORACLE_TYPE_NUM:ye,ERR_UNEXPECTED_NEGATIVE_INTEGER:we,ERR_INTEGER_TOO_LARGE:Le,
ERR_UNEXPECTED_DATA:Be,ERR_OSON_FIELD_NAME_LIMITATION:Ue,ERR_OSON_VERSION_NOT_SUPPORTED:He,ERR_THIN_CONNECTION_ALREADY_CREATED:be,ERR_UNSUPPORTED_CONVERSION:Ve,ERR_FETCH_TYPE_HANDLER_RETURN_VALUE:Fe,
ERR_FETCH_TYPE_HANDLER_TYPE:ke,ERR_FETCH_TYPE_HANDLER_CONVERTER:xe,ERR_CALL_TIMEOUT_EXCEEDED:ve,ERR_EMPTY_CONNECT_STRING:Ge,ERR_UNKOWN_SERVER_SIDE_PIGGYBACK:Ke,ERR_UNKNOWN_COLUMN_TYPE_NAME:qe,
ERR_INVALID_OBJECT_TYPE_NAME:We,ERR_TDS_TYPE_NOT_SUPPORTED:Xe,ERR_INVALID_COLL_INDEX_SET:Qe,ERR_INVALID_COLL_INDEX_GET:ze,ERR_DELETE_ELEMENTS_OF_VARRAY:je,ERR_WRONG_VALUE_FOR_DBOBJECT_ATTR:Je,
ERR_WRONG_VALUE_FOR_DBOBJECT_ELEM:Ze,ERR_WRONG_CRED_FOR_EXTAUTH:$e,ERR_MISSING_BIND_VALUE:et,ERR_SERVER_VERSION_NOT_SUPPORTED:tt,ERR_UNEXPECTED_XML_TYPE:st,ERR_WRONG_USER_FORMAT_EXTAUTH_PROXY:it,
ERR_TOO_MANY_BATCH_ERRORS:nt,ERR_WRONG_LENGTH_FOR_DBOBJECT_ATTR:rt,ERR_WRONG_LENGTH_FOR_DBOBJECT_ELEM:ot,ERR_VECTOR_FORMAT_NOT_SUPPORTED:_t,ERR_VECTOR_VERSION_NOT_SUPPORTED:at,
ERR_OBJECT_IS_NOT_A_COLLECTION:Tt,ERR_CURSOR_HAS_BEEN_CLOSED:ct,ERR_DML_RETURNING_DUP_BINDS:lt,ERR_INVALID_TPC_BEGIN_FLAGS:Et,ERR_INVALID_TPC_END_FLAGS:ht,ERR_UNKNOWN_TRANSACTION_STATE:St,
ERR_INVALID_TRANSACTION_SIZE:Nt,ERR_INVALID_BRANCH_SIZE:ut,ERR_SESSIONLESS_DIFFERING_METHODS:Bt,ERR_SESSIONLESS_ALREADY_ACTIVE:Ut,ERR_SESSIONLESS_INACTIVE:Yt,ERR_INVALID_SERVER_RESPONSE:Mt,
ERR_PAYLOAD_CANNOT_BE_ENQUEUED:bt,ERR_NULLS_NOT_ALLOWED:Vt,ERR_DPL_TOO_MUCH_DATA:Ft,ERR_DPL_INVALID_ROW_DATA:kt,ERR_APP_CONTEXT_INVALID_KEY_VALUE:Xt,ERR_APP_CONTEXT_KEY_TOO_LONG:Qt,
ERR_APP_CONTEXT_VALUE_TOO_LONG:zt,ERR_UNSUPPORTED_KEY_LENGTH:jt,ERR_APP_CONTEXT_EMPTY_NAMESPACE:Wt,ERR_INVALID_END_USER_SECURITY_CONTEXT_LENGTH:Jt,ERR_END_USER_SECURITY_CONTEXT_REQUIRES_TCPS:Zt,
ERR_UNSUPPORTED_DEEP_DATA_SECURITY_FEATURE:$t,ERR_CONNECTION_CLOSED_CODE:`${r}-${ls}`,ERR_OPERATION_NOT_SUPPORTED_ON_BFILE:At,ERR_OPERATION_ONLY_SUPPORTED_ON_BFILE:pt,
ERR_EXECMANY_NOT_ALLOWED_ON_QUERIES:ft,ERR_VECTOR_SPARSE_INDICES_IS_NOT_ARRAY:Pt,ERR_VECTOR_SPARSE_VALUES_IS_NOT_ARRAY:dt,ERR_VECTOR_SPARSE_DIMS_IS_NOT_INTEGER:Rt,
ERR_VECTOR_SPARSE_INDICES_VALUES_NOT_EQUAL:It,ERR_VECTOR_SPARSE_INVALID_JSON:mt,ERR_VECTOR_SPARSE_INVALID_STRING:Dt,ERR_VECTOR_SPARSE_INVALID_INPUT:Ct,ERR_VECTOR_SPARSE_INDICES_ELEM_IS_NOT_VALID:Ot,
ERR_DB_FETCH_TYPE_HANDLER_CONVERTER:gt,ERR_DB_FETCH_TYPE_HANDLER_RETURN_VALUE:yt,ERR_ACCESS_TOKEN:wt,ERR_CALLOUT_FN:Lt,ERR_PIPELINE_OPERATION_NOT_SUPPORTED:xt,ERR_PIPELINE_MISMATCHED_TOKEN:vt,
ERR_PIPELINE_DBOBJECTS_NOT_SUPPORTED:Gt,ERR_PIPELINE_LARGE_BUFFERS_NOT_SUPPORTED:Ht,ERR_PIPELINE_EXEC_OPTION_NOT_SUPPORTED:Kt,ERR_INVALID_SQL_NAME:qt,ERR_CHAR_CS_NOT_SUPPORTED:es,
ERR_UNSUPPORTED_JSON_VALUE_TYPE:ss,ERR_NON_FINITE_JSON_NUMBER:is,ERR_UNSUPPORTED_JSON_FIELD_NAME:ns,ERR_UNSUPPORTED_DB_OTEL_FEATURE:rs,ERR_TXN_PRIORITY_NOT_SUPPORTED:Ks,ERR_INVALID_TXN_PRIORITY:qs,
ERR_END_USER_SECURITY_CONTEXT_PROVIDER:os,ERR_INVALID_SECURITY_CONTEXT_METADATA:_s,ERR_INVALID_SECURITY_CONTEXT_CALLBACK:as,ERR_TIMESTAMP_LTZ_REGION_NOT_SUPPORTED:Ts,
ERR_CONFLICTING_SECURITY_CONTEXT_IDENTITIES:cs,WRN_COMPILATION_CREATE:Ws,assert:assert,assertArgCount:assertArgCount,assertParamPropBool:assertParamPropBool,
assertParamPropFunction:assertParamPropFunction,assertParamPropInt:assertParamPropInt,assertParamPropString:assertParamPropString,assertParamPropUnsignedInt:assertParamPropUnsignedInt,
assertParamPropUnsignedIntNonZero:assertParamPropUnsignedIntNonZero,assertParamPropValue:assertParamPropValue,assertParamValue:assertParamValue,assertPropLength:assertPropLength,
assertPropValue:assertPropValue,assertTxnPriority:assertTxnPriority,getErr:getErr,throwErr:throwErr,throwErrWithORAError:throwErrWithORAError,throwNotImplemented:throwNotImplemented,
transformErr:transformErr,throwWrapErr:throwWrapErr}},66449:function(e,t,s){"use strict";const i=s(77529);class Future{constructor(){this._featureFlags={};this._featureFlags.oldJsonColumnAsObj=false}
get oldJsonColumnAsObj(){return this._featureFlags.oldJsonColumnAsObj}set oldJsonColumnAsObj(e){i.assertPropValue(typeof e==="boolean","oldJsonColumnAsObj");this._featureFlags.oldJsonColumnAsObj=e}}
e.exports=new Future},56961:function(e,t,s){"use strict";const i=s(77529);class AqDeqOptionsImpl{getCondition(){i.throwNotImplemented("getting condition (dequeue options)")}getConsumerName(){
i.throwNotImplemented("getting consumer name (dequeue options)")}getCorrelation(){i.throwNotImplemented("getting correlation (dequeue options)")}getMode(){
i.throwNotImplemented("getting mode (dequeue options)")}getMsgId(){i.throwNotImplemented("getting message id (dequeue options)")}getNavigation(){
i.throwNotImplemented("getting navigation (dequeue options)")}getTransformation(){i.throwNotImplemented("getting transformation (dequeue options)")}getVisibility(){
i.throwNotImplemented("getting visibility (dequeue options)")}getWait(){i.throwNotImplemented("getting wait (dequeue options)")}setCondition(){
i.throwNotImplemented("setting condition (dequeue options)")}setConsumerName(){i.throwNotImplemented("setting consumer name (dequeue options)")}setCorrelation(){
i.throwNotImplemented("setting correlation (dequeue options)")}setDeliveryMode(){i.throwNotImplemented("setting deliveryMode (dequeue options)")}setMode(){
i.throwNotImplemented("setting mode (dequeue options)")}setMsgId(){i.throwNotImplemented("setting message id (dequeue options)")}setNavigation(){
i.throwNotImplemented("setting navigation (dequeue options)")}setTransformation(){i.throwNotImplemented("setting transformation (dequeue options)")}setVisibility(){
i.throwNotImplemented("setting visibility (dequeue options)")}setWait(){i.throwNotImplemented("setting wait (dequeue options)")}}e.exports=AqDeqOptionsImpl},7797:function(e,t,s){"use strict"
;const i=s(77529);class AqEnqOptionsImpl{getDeliveryMode(){i.throwNotImplemented("getting delivery mode (enqueue options)")}getTransformation(){
i.throwNotImplemented("getting transformation (enqueue options)")}getVisibility(){i.throwNotImplemented("getting visibility (enqueue options)")}setDeliveryMode(){
i.throwNotImplemented("setting delivery mode (enqueue options)")}setTransformation(){i.throwNotImplemented("setting transformation (enqueue options)")}setVisibility(){
i.throwNotImplemented("setting visibility (enqueue options)")}}e.exports=AqEnqOptionsImpl},10670:function(e,t,s){"use strict";const i=s(77529);class AqMessageImpl{getCorrelation(){
i.throwNotImplemented("getting correlation (message)")}getDelay(){i.throwNotImplemented("getting delay (message)")}getDeliveryMode(){i.throwNotImplemented("getting delivery mode (message)")}
getExceptionQueue(){i.throwNotImplemented("getting exception queue (message)")}getExpiration(){i.throwNotImplemented("getting expiration (message)")}getMsgId(){
i.throwNotImplemented("getting message id (message)")}getNumAttempts(){i.throwNotImplemented("getting number of attempts (message)")}getOriginalMsgId(){
i.throwNotImplemented("getting original message id (message)")}getPayload(){i.throwNotImplemented("getting payload (message)")}getPriority(){i.throwNotImplemented("getting priority (message)")}
getState(){i.throwNotImplemented("getting state (message)")}}e.exports=AqMessageImpl},60690:function(e,t,s){"use strict";const i=s(77529);const n=s(23694);class AqQueueImpl extends n{_getConnImpl(){
return this._connection}deqMany(){i.throwNotImplemented("dequeuing multiple items from a queue")}deqOne(){i.throwNotImplemented("dequeuing a single item from a queue")}enqMany(){
i.throwNotImplemented("enqueuing multiple items from a queue")}enqOne(){i.throwNotImplemented("enqueuing a single item from a queue")}}e.exports=AqQueueImpl},23694:function(e){"use strict"
;class BaseImpl{_getConnectTraceConfig(){const e=this._getConnImpl();if(e){return e._getConnectTraceConfig()}}}e.exports=BaseImpl},9407:function(e,t,s){"use strict";const i=s(48023);const n=s(77529)
;const r=s(39023);class ConnectionImpl{constructor(){this._inProgress=false;this._dbObjectTypes=new Map;this._requestQueue=[];this._osonMaxFieldNameSize=255}async _acquireLock(){if(this._inProgress){
if(i.errorOnConcurrentExecute){n.throwErr(n.ERR_CONCURRENT_OPS)}await new Promise((e,t)=>{const s={resolve:e,reject:t};this._requestQueue.push(s)})}this._inProgress=true}_getConnImpl(){return this}
_getConnectTraceConfig(){let e;if(this._pool){e=this._pool._getConnectTraceConfig()}else{e={connectString:this._connectString,user:this._user}}e.serviceName=this.getServiceName()
;e.instanceName=this.getInstanceName();e.pdbName=this.getPdbName();e.dbName=this.getDbName();e.domainName=this.getDbDomain();if(i.thin){e.hostName=this.getHostName();e.port=this.getPort()
;e.protocol=this.getProtocol();e.dbUniqueName=this.getDbUniqueName()}return e}_getDbObjectType(e,t,s,i){let n;if(i){n=this._dbObjectTypes.get(i);if(n)return n}const r=s?`${e}.${s}.${t}`:`${e}.${t}`
;n=this._dbObjectTypes.get(r);if(!n){n={oid:i,fqn:r,schema:e,name:t,packageName:s,partial:true,isXmlType:e==="SYS"&&t==="XMLTYPE"};this._dbObjectTypes.set(r,n)}if(i&&!n.oid){n.oid=i
;this._dbObjectTypes.set(i,n)}return n}_isDate(e){return r.types.isDate(e)}_releaseLock(){if(this._requestQueue.length>0){const e=this._requestQueue.shift();e.resolve()}else{this._inProgress=false}}
breakExecution(){n.throwNotImplemented("getting Oracle Server version number")}changePassword(){n.throwNotImplemented("changing the password")}close(){n.throwNotImplemented("closing the connection")}
commit(){n.throwNotImplemented("committing the transaction")}createLob(){n.throwNotImplemented("creating a temporary LOB")}execute(){n.throwNotImplemented("executing a SQL statement")}executeMany(){
n.throwNotImplemented("executing a SQL statement multiple times")}getCallTimeout(){n.throwNotImplemented("getting call timeout")}getCurrentSchema(){n.throwNotImplemented("getting current schema")}
getDatabaseOpenTelemetryTracing(){n.throwNotImplemented("getting database OpenTelemetry trace propagation")}getDbDomain(){n.throwNotImplemented("getting db domain")}getDbName(){
n.throwNotImplemented("getting db name")}getPdbName(){n.throwNotImplemented("getting pdb name")}getDbUniqueName(){n.throwNotImplemented("getting db unique name")}getDbObjectClass(){
n.throwNotImplemented("getting a database object class")}getExternalName(){n.throwNotImplemented("getting the external name")}getInstanceName(){
n.throwNotImplemented("getting the Oracle Database instance name.")}getInternalName(){n.throwNotImplemented("getting the internal name")}getLTXID(){
n.throwNotImplemented("getting the logical transaction id")}getMaxIdentifierLength(){n.throwNotImplemented("getting the maximum identifier length")}getMaxOpenCursors(){
n.throwNotImplemented("getting max open cursors")}getOracleServerVersion(){n.throwNotImplemented("getting Oracle Server version number")}getOracleServerVersionString(){
n.throwNotImplemented("getting Oracle Server version as a string")}getQueue(){n.throwNotImplemented("getting a queue")}getServiceName(){n.throwNotImplemented("getting service name")}getSodaDatabase(){
n.throwNotImplemented("getting a SODA database")}getStatementInfo(){n.throwNotImplemented("getting information about a statement")}getStmtCacheSize(){
n.throwNotImplemented("getting the statement cache size")}getTag(){n.throwNotImplemented("getting the tag for the connection")}getTransactionInProgress(){
n.throwNotImplemented("getting the status of an active transaction"+" on the connection")}getWarning(){n.throwNotImplemented("getting information about warning")}getTxnPriority(){
n.throwNotImplemented("getting transaction priority")}isHealthy(){n.throwNotImplemented("getting the health of the connection")}isCompressionEnabled(){
n.throwNotImplemented("getting the data compression status on the connection")}ping(){n.throwNotImplemented("sending a ping to the database")}rollback(){
n.throwNotImplemented("rolling back a transaction")}setAction(){n.throwNotImplemented("setting end-to-end attribute 'action'")}setCallTimeout(){n.throwNotImplemented("setting call timeout")}
setClientId(){n.throwNotImplemented("setting end-to-end attribute 'clientId'")}setClientInfo(){n.throwNotImplemented("setting end-to-end attribute 'clientInfo'")}setCurrentSchema(){
n.throwNotImplemented("setting the current schema")}setDbOp(){n.throwNotImplemented("setting end-to-end attribute 'dbOp'")}setDatabaseOpenTelemetryTracing(){
n.throwNotImplemented("setting database OpenTelemetry trace propagation")}setECID(){n.throwNotImplemented("setting end-to-end attribute 'ecid'")}setExternalName(){
n.throwNotImplemented("setting the external name")}setInternalName(){n.throwNotImplemented("setting the internal name")}setStmtCacheSize(){
n.throwNotImplemented("setting the size of the statement cache")}setModule(){n.throwNotImplemented("setting end-to-end attribute 'module'")}setEndUserSecurityContext(){
n.throwNotImplemented("setting End User Security Context")}clearEndUserSecurityContext(){n.throwNotImplemented("clearing End User Security Context")}setTag(){
n.throwNotImplemented("setting the tag for the connection")}setTxnPriority(){n.throwNotImplemented("setting transaction priority")}shutdown(){
n.throwNotImplemented("shutting down the database instance")}startup(){n.throwNotImplemented("starting up the database instance")}subscribe(){
n.throwNotImplemented("subscribing to events in the database")}tpcBegin(){n.throwNotImplemented("starting a two-phase transaction")}tpcCommit(){
n.throwNotImplemented("committing a two-phase transaction")}tpcEnd(){n.throwNotImplemented("ending a two-phase transaction")}tpcForget(){n.throwNotImplemented("forgetting a two-phase transaction")}
tpcPrepare(){n.throwNotImplemented("preparing a two-phase transaction")}tpcRollback(){n.throwNotImplemented("rolling back a two-phase transaction")}unsubscribe(){
n.throwNotImplemented("unsubscribing from events")}supportsPipelining(){return false}getHostName(){n.throwNotImplemented("getting HostName")}getPort(){n.throwNotImplemented("getting Port")}
getProtocol(){n.throwNotImplemented("getting Protocol")}directPathLoad(){n.throwNotImplemented("direct path load")}appContext(){n.throwNotImplemented("setting app context")}clearAppContext(){
n.throwNotImplemented("clear app context")}}e.exports=ConnectionImpl},27687:function(e,t,s){"use strict";const{Buffer:i}=s(20181);const n=s(52364);const r=s(77529);const o=s(92573);const _=s(90402)
;class BaseBuffer{constructor(e,t){if(typeof e==="number"){this.buf=i.alloc(e);this.size=0;this.maxSize=e}else if(e){this.buf=e;this.size=this.maxSize=e.length}this.pos=0;this.caps=t}_grow(e){
r.throwErr(r.ERR_BUFFER_LENGTH_INSUFFICIENT,this.numBytesLeft(),e)}_readBytesWithLength(e){return this.readBytes(e)}_readInteger(e,t,s,i=false){let n=false;let o=this.readUInt8();if(o===0){
return i?0n:0}else if(o&128){if(!t){r.throwErr(r.ERR_UNEXPECTED_NEGATIVE_INTEGER,this.pos,this.packetNum)}n=true;o=o&127}if(o>e){r.throwErr(r.ERR_INTEGER_TOO_LARGE,o,e,this.pos,this.packetNum)}if(s){
this.skipBytes(o);return}const _=this.readBytes(o);let a;if(i){a=0n;for(const e of _){a=a<<8n|BigInt(e)}}else{a=_.readUIntBE(0,o)}return n?-a:a}numBytesLeft(){return this.size-this.pos}
parseBinaryDouble(e){e=i.from(e);if(e[0]&128){e[0]&=127}else{e[0]^=255;e[1]^=255;e[2]^=255;e[3]^=255;e[4]^=255;e[5]^=255;e[6]^=255;e[7]^=255}return e.readDoubleBE()}parseBinaryFloat(e){e=i.from(e)
;if(e[0]&128){e[0]&=127}else{e[0]^=255;e[1]^=255;e[2]^=255;e[3]^=255}return e.readFloatBE()}parseOracleDate(e,t=true,s=false){let i=0;if(e.length>=11){i=Math.floor(e.readUInt32BE(7)/(1e3*1e3))}
const n=(e[0]-100)*100+e[1]-100;if(s&&this.caps?.dbTzRegion){r.throwErr(r.ERR_TIMESTAMP_LTZ_REGION_NOT_SUPPORTED,this.caps.dbTzRegion)}const o=s?this.caps?.dbTzOffset??0:0
;return _.makeDate(t,n,e[2],e[3],e[4]-1,e[5]-1,e[6]-1,i,o)}parseOracleIntervalYM(e){const t=e.readUInt32BE()-n.TNS_DURATION_MID;const s=e[4]-n.TNS_DURATION_OFFSET;return new o.IntervalYM({years:t,
months:s})}parseOracleIntervalDS(e){const t=e.readUInt32BE()-n.TNS_DURATION_MID;const s=e.readUInt32BE(7)-n.TNS_DURATION_MID;const i=e[4]-n.TNS_DURATION_OFFSET;const r=e[5]-n.TNS_DURATION_OFFSET
;const _=e[6]-n.TNS_DURATION_OFFSET;return new o.IntervalDS({days:t,hours:i,minutes:r,seconds:_,fseconds:s})}parseOracleNumber(e){let t=e[0];const s=Boolean(t&128);if(!s){t=t^255}t-=193;let i=t*2+2
;if(e.length===1){if(s){return"0"}return"-1e126"}let n=e.length;if(!s&&e[e.length-1]===102){n-=1}let r;const o=[];for(let t=1;t<n;t++){if(s){r=e[t]-1}else{r=101-e[t]}let _=Math.floor(r/10)
;if(_===0&&t===1){i-=1}else if(_===10){o.push("1");o.push("0");i+=1}else if(_!==0||t>1){o.push(_.toString())}_=r%10;if(_!==0||t<n-1){o.push(_.toString())}}const _=[];if(!s){_.push("-")}if(i<=0){
_.push(".");if(i<0)_.push("0".repeat(-i))}for(let e=0;e<o.length;e++){if(e>0&&e===i){_.push(".")}_.push(o[e])}if(i>o.length){for(let e=o.length;e<i;e++){_.push("0")}}return _.join("")}
readBinaryDouble(){const e=this.readBytesWithLength();if(!e){return null}return this.parseBinaryDouble(e)}readBinaryFloat(){const e=this.readBytesWithLength();if(!e){return null}
return this.parseBinaryFloat(e)}readBinaryInteger(){const e=this.readBytesWithLength();if(!e){return 0}if(e.length>4){r.throwErr(r.ERR_INTEGER_TOO_LARGE,e.length,4,this.pos,this.packetNum)}
return e.readIntBE(0,e.length)}readBool(e){const t=this.readBytesWithLength();if(!t){return null}if(e){return t[t.length-1]===1}else{return t[0]===1}}readBytes(e){const t=this.numBytesLeft();if(e>t){
r.throwErr(r.ERR_UNEXPECTED_END_OF_DATA,e,t)}const s=this.buf.subarray(this.pos,this.pos+e);this.pos+=e;return s}readBytesAndLength(){const e=this.readUB4();if(e>0)return this.readBytesWithLength()}
readBytesWithLength(){const e=this.readUInt8();if(e===0||e===n.TNS_NULL_LENGTH_INDICATOR)return null;return this._readBytesWithLength(e)}readDbObject(){const e={};let t=this.readUB4()
;if(t>0)e.toid=i.from(this.readBytesWithLength());t=this.readUB4();if(t>0)e.oid=i.from(this.readBytesWithLength());t=this.readUB4();if(t>0)e.snapshot=i.from(this.readBytesWithLength());this.skipUB2()
;t=this.readUB4();this.skipUB2();if(t>0)e.packedData=i.from(this.readBytesWithLength());return e}readInt8(){const e=this.readBytes(1);return e.readInt8()}readOracleDate(e,t=false){
const s=this.readBytesWithLength();if(!s){return null}return this.parseOracleDate(s,e,t)}readOracleIntervalYM(){const e=this.readBytesWithLength();if(!e){return null}
return this.parseOracleIntervalYM(e)}readOracleIntervalDS(){const e=this.readBytesWithLength();if(!e){return null}return this.parseOracleIntervalDS(e)}readOracleNumber(){
const e=this.readBytesWithLength();if(!e){return null}return this.parseOracleNumber(e)}readSB2(){return this._readInteger(2,true,false)}readSB4(){return this._readInteger(4,true,false)}readSB8(){
return this._readInteger(8,true,false)}readStr(e){const t=this.readBytesWithLength();if(!t){return null}if(e===n.CSFRM_IMPLICIT)return t.toString();return i.from(t).swap16().toString("utf16le")}
readStrAndLength(){const e=this.readBytesAndLength();return e?e.toString():null}readUB2(){return this._readInteger(2,false,false)}readUB4(){return this._readInteger(4,false,false)}readUB8(){
return this._readInteger(8,false,false)}readUB8BigInt(){return this._readInteger(8,false,false,true)}readUInt8(){const e=this.readBytes(1);return e[0]}readUInt16BE(){const e=this.readBytes(2)
;return e.readUInt16BE()}readUInt16LE(){const e=this.readBytes(2);return e.readUInt16LE()}readUInt32BE(){const e=this.readBytes(4);return e.readUInt32BE()}reserveBytes(e){if(e>this.numBytesLeft()){
this._grow(this.pos+e)}const t=this.pos;this.pos+=e;return t}skipBytes(e){if(e>this.numBytesLeft())r.throwErr(r.ERR_UNEXPECTED_END_OF_DATA);this.pos+=e}skipSB4(){return this._readInteger(4,true,true)}
skipUB1(){this.skipBytes(1)}skipUB2(){return this._readInteger(2,false,true)}skipUB4(){return this._readInteger(4,false,true)}skipUB8(){return this._readInteger(8,false,true)}writeBinaryDouble(e,t){
if(!t){t=this.reserveBytes(8)}this.buf.writeDoubleBE(e,t);if((this.buf[t]&128)===0){this.buf[t]|=128}else{this.buf[t]^=255;this.buf[t+1]^=255;this.buf[t+2]^=255;this.buf[t+3]^=255;this.buf[t+4]^=255
;this.buf[t+5]^=255;this.buf[t+6]^=255;this.buf[t+7]^=255}}writeBinaryFloat(e,t){if(!t){t=this.reserveBytes(4)}this.buf.writeFloatBE(e,t);if((this.buf[t]&128)===0){this.buf[t]|=128}else{
this.buf[t]^=255;this.buf[t+1]^=255;this.buf[t+2]^=255;this.buf[t+3]^=255}}writeBytes(e){let t=0;let s=e.length;while(s>0){const i=this.numBytesLeft();if(i===0){this._grow(this.pos+s)}
const n=Math.min(i,s);e.copy(this.buf,this.pos,t,t+n);this.pos+=n;t+=n;s-=n}}_writeRawBytesAndLength(e,t){if(t<=n.TNS_MAX_SHORT_LENGTH){this.writeUInt8(t);if(t>0){this.writeBytes(e)}}else{let s=0
;this.writeUInt8(n.TNS_LONG_LENGTH_INDICATOR);while(t>0){const i=Math.min(t,n.BUFFER_CHUNK_SIZE);this.writeUB4(i);this.writeBytes(e.subarray(s,s+i));t-=i;s+=i}this.writeUB4(0)}}
writeBytesWithLength(e){const t=e.length;this._writeRawBytesAndLength(e,t)}writeDbObject(e){this.writeUB4(e.toid.length);this.writeBytesWithLength(e.toid);if(e.oid){this.writeUB4(e.oid.length)
;this.writeBytesWithLength(e.oid)}else{this.writeUB4(0)}this.writeUB4(0);this.writeUB4(0);const t=e._getPackedData();this.writeUB4(t.length);this.writeUB4(e.flags);this.writeBytesWithLength(t)}
writeOracleDate(e,t,s=true){let i;let _=t._bufferSizeFactor;if(t===o.DB_TYPE_TIMESTAMP_LTZ){if(this.caps?.dbTzRegion){r.throwErr(r.ERR_TIMESTAMP_LTZ_REGION_NOT_SUPPORTED,this.caps.dbTzRegion)}
const t=this.caps?.dbTzOffset;if(t!==null&&t!==undefined){e=new Date(e.getTime()+t*6e4)}}if(_>7){i=e.getUTCMilliseconds()*1e3*1e3;if(i===0&&_<=11)_=7}if(s){this.writeUInt8(_)}
const a=this.reserveBytes(_);if(t===o.DB_TYPE_DATE||t==o.DB_TYPE_TIMESTAMP){const t=e.getFullYear();this.buf[a]=Math.trunc(t/100)+100;this.buf[a+1]=t%100+100;this.buf[a+2]=e.getMonth()+1
;this.buf[a+3]=e.getDate();this.buf[a+4]=e.getHours()+1;this.buf[a+5]=e.getMinutes()+1;this.buf[a+6]=e.getSeconds()+1}else{const t=e.getUTCFullYear();this.buf[a]=Math.trunc(t/100)+100
;this.buf[a+1]=t%100+100;this.buf[a+2]=e.getUTCMonth()+1;this.buf[a+3]=e.getUTCDate();this.buf[a+4]=e.getUTCHours()+1;this.buf[a+5]=e.getUTCMinutes()+1;this.buf[a+6]=e.getUTCSeconds()+1}if(_>7){
this.buf.writeInt32BE(i,a+7);if(_>11){this.buf[a+11]=n.TZ_HOUR_OFFSET;this.buf[a+12]=n.TZ_MINUTE_OFFSET}}}writeOracleIntervalYM(e,t=true){if(t){this.writeUInt8(5)}
this.writeUInt32BE(e.years+n.TNS_DURATION_MID);this.writeUInt8(e.months+n.TNS_DURATION_OFFSET)}writeOracleIntervalDS(e,t=true){if(t){this.writeUInt8(11)}this.writeUInt32BE(e.days+n.TNS_DURATION_MID)
;this.writeUInt8(e.hours+n.TNS_DURATION_OFFSET);this.writeUInt8(e.minutes+n.TNS_DURATION_OFFSET);this.writeUInt8(e.seconds+n.TNS_DURATION_OFFSET);this.writeUInt32BE(e.fseconds+n.TNS_DURATION_MID)}
writeOracleNumber(e,t=true){let s=false;if(e[0]==="-"){s=true;e=e.substring(1)}let i=0;const o=e.indexOf("e");if(o>0){i=Number(e.substring(o+1));e=e.substring(0,o)}const _=e.indexOf(".");if(_>0){
i-=e.length-_-1;e=e.substring(0,_)+e.substring(_+1)}if(e[0]==="0"){e=e.replace(/^0+/,"")}if(e.length>0&&e[e.length-1]==="0"){const t=e.replace(/0+$/,"");i+=e.length-t.length;e=t}
if(e.length>n.NUMBER_MAX_DIGITS||i>=126||i<=-131){r.throwErr(r.ERR_ORACLE_NUMBER_NO_REPR)}if(i>0&&i%2===1||i<0&&i%2===-1){i--;e+="0"}if(e.length%2===1){e="0"+e}const a=s&&e.length<n.NUMBER_MAX_DIGITS
;const T=e.length/2;let c=(i+e.length)/2+192;if(s){c=c^255}else if(e.length===0&&i===0){c=128}let l=this.reserveBytes(T+1+t+a);if(t){this.buf[l++]=T+1+a}this.buf[l++]=c;for(let t=0;t<e.length;t+=2){
const i=Number(e.substring(t,t+2));if(s){this.buf[l++]=101-i}else{this.buf[l++]=i+1}}if(a){this.buf[l]=102}}writeStr(e){this.writeBytes(i.from(e))}writeInt32BE(e){const t=this.reserveBytes(4)
;this.buf.writeInt32BE(e,t)}writeSB4(e){let t=0;if(e<0){e=-e;t=128}if(e===0){this.writeUInt8(0)}else if(e<=255){this.writeUInt8(1|t);this.writeUInt8(e)}else if(e<=65535){this.writeUInt8(2|t)
;this.writeUInt16BE(e)}else{this.writeUInt8(4|t);this.writeUInt32BE(e)}}writeUB4(e){if(e===0){this.writeUInt8(0)}else if(e<=255){this.writeUInt8(1);this.writeUInt8(e)}else if(e<=65535){
this.writeUInt8(2);this.writeUInt16BE(e)}else{this.writeUInt8(4);this.writeUInt32BE(e)}}writeUB2(e){if(e===0){this.writeUInt8(0)}else if(e<=255){this.writeUInt8(1);this.writeUInt8(e)}else{
this.writeUInt8(2);this.writeUInt16BE(e)}}writeUB8(e){if(e===0){this.writeUInt8(0)}else if(e<=255){this.writeUInt8(1);this.writeUInt8(e)}else if(e<=65535){this.writeUInt8(2);this.writeUInt16BE(e)
}else if(e<=4294967295){this.writeUInt8(4);this.writeUInt32BE(e)}else{this.writeUInt8(8);this.writeUInt64BE(e)}}writeUB8BigInt(e){if(e===0n){this.writeUInt8(0)}else if(e<=0xffn){this.writeUInt8(1)
;this.writeUInt8(Number(e))}else if(e<=0xffffn){this.writeUInt8(2);this.writeUInt16BE(Number(e))}else if(e<=0xffffffffn){this.writeUInt8(4);this.writeUInt32BE(Number(e))}else{this.writeUInt8(8)
;this.writeBigUInt64BE(e)}}writeUInt8(e){const t=this.reserveBytes(1);this.buf[t]=e}writeSB1(e){const t=this.reserveBytes(1);this.buf[t]=e}writeUInt16BE(e){const t=this.reserveBytes(2)
;this.buf.writeUInt16BE(e,t)}writeUInt32BE(e){const t=this.reserveBytes(4);this.buf.writeUInt32BE(e,t)}writeUInt64BE(e){const t=this.reserveBytes(8);this.buf.writeUInt32BE(0,t)
;this.buf.writeUInt32BE(e,t+4)}writeBigUInt64BE(e){const t=this.reserveBytes(8);this.buf.writeBigUInt64BE(e,t)}writeUInt16LE(e){const t=this.reserveBytes(2);this.buf.writeUInt16LE(e,t)}}
class GrowableBuffer extends BaseBuffer{constructor(e,t){if(e){super(e,t)}else{super(n.BUFFER_CHUNK_SIZE,t);this.size=this.maxSize}}_grow(e){const t=e%n.BUFFER_CHUNK_SIZE;if(t>0){
e+=n.BUFFER_CHUNK_SIZE-t}const s=i.allocUnsafe(e);this.buf.copy(s);this.buf=s;this.maxSize=this.size=e}}e.exports={BaseBuffer:BaseBuffer,GrowableBuffer:GrowableBuffer}},52364:function(e,t,s){
"use strict";const i=s(61581);e.exports={TNS_VECTOR_MAGIC_BYTE:219,TNS_VECTOR_VERSION_BASE:0,TNS_VECTOR_VERSION_WITH_BINARY:1,TNS_VECTOR_VERSION_WITH_SPARSE:2,TNS_VECTOR_FLAG_NORMSRC:16,
TNS_VECTOR_FLAG_NORM:2,TNS_VECTOR_FLAG_SPARSE:32,TNS_JSON_MAGIC_BYTE_1:255,TNS_JSON_MAGIC_BYTE_2:74,TNS_JSON_MAGIC_BYTE_3:90,TNS_JSON_VERSION_MAX_FNAME_255:1,TNS_JSON_VERSION_MAX_FNAME_65535:3,
TNS_JSON_FLAG_HASH_ID_UINT8:256,TNS_JSON_FLAG_HASH_ID_UINT16:512,TNS_JSON_FLAG_NUM_FNAMES_UINT16:1024,TNS_JSON_FLAG_FNAMES_SEG_UINT32:2048,TNS_JSON_FLAG_TINY_NODES_STAT:8192,
TNS_JSON_FLAG_TREE_SEG_UINT32:4096,TNS_JSON_FLAG_REL_OFFSET_MODE:1,TNS_JSON_FLAG_INLINE_LEAF:2,TNS_JSON_FLAG_LEN_IN_PCODE:4,TNS_JSON_FLAG_NUM_FNAMES_UINT32:8,TNS_JSON_FLAG_IS_SCALAR:16,
TNS_JSON_FLAG_SEC_FNAMES_SEG_UINT16:256,TNS_JSON_TYPE_NULL:48,TNS_JSON_TYPE_TRUE:49,TNS_JSON_TYPE_FALSE:50,TNS_JSON_TYPE_STRING_LENGTH_UINT8:51,TNS_JSON_TYPE_NUMBER_LENGTH_UINT8:52,
TNS_JSON_TYPE_BINARY_DOUBLE:54,TNS_JSON_TYPE_STRING_LENGTH_UINT16:55,TNS_JSON_TYPE_STRING_LENGTH_UINT32:56,TNS_JSON_TYPE_TIMESTAMP:57,TNS_JSON_TYPE_BINARY_LENGTH_UINT16:58,
TNS_JSON_TYPE_BINARY_LENGTH_UINT32:59,TNS_JSON_TYPE_DATE:60,TNS_JSON_TYPE_INTERVAL_YM:61,TNS_JSON_TYPE_INTERVAL_DS:62,TNS_JSON_TYPE_TIMESTAMP_TZ:124,TNS_JSON_TYPE_TIMESTAMP7:125,
TNS_JSON_TYPE_BINARY_FLOAT:127,TNS_JSON_TYPE_OBJECT:132,TNS_JSON_TYPE_ARRAY:192,TNS_JSON_TYPE_EXTENDED:123,TNS_JSON_TYPE_VECTOR:1,TNS_JSON_TYPE_ID:126,TZ_HOUR_OFFSET:20,TZ_MINUTE_OFFSET:60,
TNS_MAX_SHORT_LENGTH:252,TNS_DURATION_MID:2147483648,TNS_DURATION_OFFSET:60,TNS_CHUNK_SIZE:32767,TNS_HAS_REGION_ID:128,NUMBER_MAX_DIGITS:40,BUFFER_CHUNK_SIZE:65536,CSFRM_IMPLICIT:i.CSFRM_IMPLICIT,
VECTOR_FORMAT_FLOAT32:i.VECTOR_FORMAT_FLOAT32,VECTOR_FORMAT_FLOAT64:i.VECTOR_FORMAT_FLOAT64,VECTOR_FORMAT_INT8:i.VECTOR_FORMAT_INT8,VECTOR_FORMAT_BINARY:i.VECTOR_FORMAT_BINARY,
TNS_NULL_LENGTH_INDICATOR:255,TNS_LONG_LENGTH_INDICATOR:254}},52666:function(e,t,s){"use strict";const{BaseBuffer:i,GrowableBuffer:n}=s(27687);const{Buffer:r}=s(20181);const o=s(52364)
;const _=s(77529);const a=s(92573);const T=s(39023);const c=s(80166);const l=s(90402);class OsonDecoder extends i{_decodeContainerNode(e){let t,s,i;const n=this.pos-this.treeSegPos-1
;let r=this._getNumChildren(e);const o=(e&64)===0;if(r===undefined){const n=this._getOffset(e);s=this.pos;this.pos=this.treeSegPos+n;const _=this.readUInt8();r=this._getNumChildren(_)
;t=o?{}:new Array(r);i=this.pos}else if(o){t={};i=this.pos;s=this.pos+this.fieldIdLength*r}else{t=new Array(r);s=this.pos}for(let _=0;_<r;_++){let r;if(o){let e;if(this.fieldIdLength===1){
e=this.buf[i]}else if(this.fieldIdLength==2){e=this.buf.readUInt16BE(i)}else{e=this.buf.readUInt32BE(i)}r=this.fieldNames[e-1];i+=this.fieldIdLength}this.pos=s;let a=this._getOffset(e)
;if(this.relativeOffsets){a+=n}s=this.pos;this.pos=this.treeSegPos+a;if(o){t[r]=this._decodeNode()}else{t[_]=this._decodeNode()}}return t}_decodeNode(){let e=this.readUInt8();if(e&128){
return this._decodeContainerNode(e)}if(e===o.TNS_JSON_TYPE_NULL){return null}else if(e===o.TNS_JSON_TYPE_TRUE){return true}else if(e===o.TNS_JSON_TYPE_FALSE){return false
}else if(e===o.TNS_JSON_TYPE_DATE||e===o.TNS_JSON_TYPE_TIMESTAMP7){return this.parseOracleDate(this.readBytes(7))}else if(e===o.TNS_JSON_TYPE_TIMESTAMP){return this.parseOracleDate(this.readBytes(11))
}else if(e===o.TNS_JSON_TYPE_TIMESTAMP_TZ){return this.parseOracleDate(this.readBytes(13))}else if(e===o.TNS_JSON_TYPE_BINARY_FLOAT){return this.parseBinaryFloat(this.readBytes(4))
}else if(e===o.TNS_JSON_TYPE_BINARY_DOUBLE){return this.parseBinaryDouble(this.readBytes(8))}else if(e===o.TNS_JSON_TYPE_INTERVAL_YM){return this.parseOracleIntervalYM(this.readBytes(5))
}else if(e===o.TNS_JSON_TYPE_INTERVAL_DS){return this.parseOracleIntervalDS(this.readBytes(11))}else if(e===o.TNS_JSON_TYPE_STRING_LENGTH_UINT8){return this.readBytes(this.readUInt8()).toString()
}else if(e===o.TNS_JSON_TYPE_STRING_LENGTH_UINT16){return this.readBytes(this.readUInt16BE()).toString()}else if(e===o.TNS_JSON_TYPE_STRING_LENGTH_UINT32){
return this.readBytes(this.readUInt32BE()).toString()}else if(e===o.TNS_JSON_TYPE_NUMBER_LENGTH_UINT8){return parseFloat(this.readOracleNumber())}else if(e===o.TNS_JSON_TYPE_ID){
const e=this.readBytes(this.readUInt8());const t=new a.JsonId(e.length);e.copy(t);return t}else if(e===o.TNS_JSON_TYPE_BINARY_LENGTH_UINT16){return r.from(this.readBytes(this.readUInt16BE()))
}else if(e===o.TNS_JSON_TYPE_BINARY_LENGTH_UINT32){return r.from(this.readBytes(this.readUInt32BE()))}else if(e===o.TNS_JSON_TYPE_EXTENDED){e=this.readUInt8();if(e===o.TNS_JSON_TYPE_VECTOR){
const e=this.readBytes(this.readUInt32BE());const t=new c.VectorDecoder(e);return t.decode()}}const t=e&240;if(t===32||t===96){const t=e&15
;return parseFloat(this.parseOracleNumber(this.readBytes(t+1)))}else if(t===64||t===80){const t=e&15;return parseFloat(this.parseOracleNumber(this.readBytes(t)))}else if((e&224)==0){if(e===0)return""
;return this.readBytes(e).toString()}_.throwErr(_.ERR_UNSUPPORTED_DATA_TYPE_IN_JSON,e)}_getNumChildren(e){const t=e&24;if(t===0){return this.readUInt8()}else if(t===8){return this.readUInt16BE()
}else if(t===16){return this.readUInt32BE()}}_getOffset(e){if(e&32){return this.readUInt32BE()}else{return this.readUInt16BE()}}_getFieldNames(e,t,s,i,n){this.skipBytes(t*n);const r=this.pos
;this.skipBytes(t*s);const o=this.readBytes(i);const _=this.pos;this.pos=r;let a;for(let i=e;i<e+t;i++){if(s===2){a=this.readUInt16BE()}else{a=this.readUInt32BE()}let e;if(n===1){e=o.readUInt8(a)
}else{e=o.readUInt16BE(a)}this.fieldNames[i]=o.subarray(a+n,a+e+n).toString()}this.pos=_}decode(){const e=this.readBytes(3)
;if(e[0]!==o.TNS_JSON_MAGIC_BYTE_1||e[1]!==o.TNS_JSON_MAGIC_BYTE_2||e[2]!==o.TNS_JSON_MAGIC_BYTE_3){_.throwErr(_.ERR_UNEXPECTED_DATA,e.toString("hex"))}const t=this.readUInt8()
;if(t!==o.TNS_JSON_VERSION_MAX_FNAME_255&&t!==o.TNS_JSON_VERSION_MAX_FNAME_65535){_.throwErr(_.ERR_OSON_VERSION_NOT_SUPPORTED,t)}const s=this.readUInt16BE()
;this.relativeOffsets=s&o.TNS_JSON_FLAG_REL_OFFSET_MODE;if(s&o.TNS_JSON_FLAG_IS_SCALAR){if(s&o.TNS_JSON_FLAG_TREE_SEG_UINT32){this.skipBytes(4)}else{this.skipBytes(2)}return this._decodeNode()}let i
;if(s&o.TNS_JSON_FLAG_NUM_FNAMES_UINT32){i=this.readUInt32BE();this.fieldIdLength=4}else if(s&o.TNS_JSON_FLAG_NUM_FNAMES_UINT16){i=this.readUInt16BE();this.fieldIdLength=2}else{i=this.readUInt8()
;this.fieldIdLength=1}let n,r;if(s&o.TNS_JSON_FLAG_FNAMES_SEG_UINT32){n=4;r=this.readUInt32BE()}else{n=2;r=this.readUInt16BE()}let a,T;let c=0;if(t===o.TNS_JSON_VERSION_MAX_FNAME_65535){
const e=this.readUInt16BE();if(e&o.TNS_JSON_FLAG_SEC_FNAMES_SEG_UINT16){a=2}else{a=4}c=this.readUInt32BE();T=this.readUInt32BE()}if(s&o.TNS_JSON_FLAG_TREE_SEG_UINT32){this.skipBytes(4)}else{
this.skipBytes(2)}this.skipBytes(2);this.fieldNames=new Array(i+c);if(i>0){this._getFieldNames(0,i,n,r,1)}if(c>0){this._getFieldNames(i,c,a,T,2)}this.treeSegPos=this.pos;return this._decodeNode()}}
class OsonFieldName{constructor(e,t){this.name=e;this.nameBytes=r.from(e);if(this.nameBytes.length>t){_.throwErr(_.ERR_OSON_FIELD_NAME_LIMITATION,t)}const s=0x811C9DC5n;const i=16777619n
;const n=0xffffffffn;this.hashId=s;for(let e=0;e<this.nameBytes.length;e++){const t=BigInt(this.nameBytes[e]);this.hashId=(this.hashId^t)*i&n}this.hashId=Number(this.hashId)&255}}
class OsonFieldNamesSegment extends n{constructor(){super();this.fieldNames=[]}addName(e){e.offset=this.pos;if(e.nameBytes.length<=255){this.writeUInt8(e.nameBytes.length)}else{
this.writeUInt16BE(e.nameBytes.length)}this.writeBytes(e.nameBytes);this.fieldNames.push(e)}_processFieldNames(e){this.fieldNames.sort((e,t)=>{if(e.hashId<t.hashId)return-1
;if(e.hashId>t.hashId)return 1;if(e.nameBytes.length<t.nameBytes.length)return-1;if(e.nameBytes.length>t.nameBytes.length)return 1;if(e.name<t.name)return-1;if(e.name>t.name)return 1;return 0})
;for(let t=0;t<this.fieldNames.length;t++){this.fieldNames[t].fieldId=e+t+1}if(this.fieldNames.length<256){this.fieldIdSize=1}else if(this.fieldNames.length<65536){this.fieldIdSize=2}else{
this.fieldIdSize=4}}}class OsonTreeSegment extends n{_encodeArray(e,t){this._encodeContainer(o.TNS_JSON_TYPE_ARRAY,e.length);const s=e.length*4;const i=this.reserveBytes(s);let n=i;for(const s of e){
this.buf.writeUInt32BE(this.pos,n);n+=4;this.encodeNode(s,t)}}_encodeContainer(e,t){e|=32;if(t>65535){e|=16}else if(t>255){e|=8}this.writeUInt8(e);if(t<256){this.writeUInt8(t)}else if(t<65536){
this.writeUInt16BE(t)}else{this.writeUInt32BE(t)}}_encodeObject(e,t){const s=e.values.length;this._encodeContainer(o.TNS_JSON_TYPE_OBJECT,s);let i=this.pos;let n=this.pos+s*t.fieldIdSize;const r=n+s*4
;this.reserveBytes(r-this.pos);for(let s=0;s<e.fields.length;s++){const r=t.fieldNamesMap.get(e.fields[s]);if(t.fieldIdSize==1){this.buf[i]=r.fieldId}else if(t.fieldIdSize==2){
this.buf.writeUInt16BE(r.fieldId,i)}else{this.buf.writeUInt32BE(r.fieldId,i)}this.buf.writeUInt32BE(this.pos,n);i+=t.fieldIdSize;n+=4;this.encodeNode(e.values[s],t)}}encodeNode(e,t){
if(e===undefined||e===null){this.writeUInt8(o.TNS_JSON_TYPE_NULL)}else if(typeof e==="boolean"){if(e){this.writeUInt8(o.TNS_JSON_TYPE_TRUE)}else{this.writeUInt8(o.TNS_JSON_TYPE_FALSE)}
}else if(typeof e==="number"){if(Number.isNaN(e)){this.writeUInt8(o.TNS_JSON_TYPE_BINARY_DOUBLE);this.writeBinaryDouble(e)}else{this.writeUInt8(o.TNS_JSON_TYPE_NUMBER_LENGTH_UINT8)
;this.writeOracleNumber(e.toString())}}else if(typeof e==="string"){const t=r.from(e);if(t.length<256){this.writeUInt8(o.TNS_JSON_TYPE_STRING_LENGTH_UINT8);this.writeUInt8(t.length)
}else if(t.length<65536){this.writeUInt8(o.TNS_JSON_TYPE_STRING_LENGTH_UINT16);this.writeUInt16BE(t.length)}else{this.writeUInt8(o.TNS_JSON_TYPE_STRING_LENGTH_UINT32);this.writeUInt32BE(t.length)}
if(t.length>0){this.writeBytes(t)}}else if(T.types.isDate(e)){if(e.getUTCMilliseconds()===0){this.writeUInt8(o.TNS_JSON_TYPE_TIMESTAMP7);this.writeOracleDate(e,a.DB_TYPE_DATE,false)}else{
this.writeUInt8(o.TNS_JSON_TYPE_TIMESTAMP);this.writeOracleDate(e,a.DB_TYPE_TIMESTAMP,false)}}else if(e instanceof a.IntervalYM){this.writeUInt8(o.TNS_JSON_TYPE_INTERVAL_YM)
;this.writeOracleIntervalYM(e,false)}else if(e instanceof a.IntervalDS){this.writeUInt8(o.TNS_JSON_TYPE_INTERVAL_DS);this.writeOracleIntervalDS(e,false)}else if(r.isBuffer(e)){if(e.length<65536){
this.writeUInt8(o.TNS_JSON_TYPE_BINARY_LENGTH_UINT16);this.writeUInt16BE(e.length)}else{this.writeUInt8(o.TNS_JSON_TYPE_BINARY_LENGTH_UINT32);this.writeUInt32BE(e.length)}this.writeBytes(e)
}else if(Array.isArray(e)){this._encodeArray(e,t)}else if(l.isVectorValue(e)){this.writeUInt8(o.TNS_JSON_TYPE_EXTENDED);this.writeUInt8(o.TNS_JSON_TYPE_VECTOR);const t=new c.VectorEncoder
;const s=t.encode(e);this.writeUInt32BE(s.length);this.writeBytes(s)}else if(e instanceof a.JsonId){this.writeUInt8(o.TNS_JSON_TYPE_ID);this.writeUInt8(e.length);this.writeBytes(r.from(e.buffer))
}else{this._encodeObject(e,t)}}}class OsonEncoder extends n{_addFieldName(e){const t=new OsonFieldName(e,this.maxFieldNameSize);this.fieldNamesMap.set(e,t);if(t.nameBytes.length<=255){
this.shortFieldNamesSeg.addName(t)}else{if(!this.longFieldNamesSeg){this.longFieldNamesSeg=new OsonFieldNamesSegment}this.longFieldNamesSeg.addName(t)}}_examineNode(e){if(Array.isArray(e)){
for(const t of e){this._examineNode(t)}}else if(e&&Array.isArray(e.fields)){for(let t=0;t<e.fields.length;t++){const s=e.fields[t];const i=e.values[t];if(!this.fieldNamesMap.has(s)){
this._addFieldName(s)}this._examineNode(i)}}}_writeExtendedHeader(){if(this.fieldIdSize===1){this.writeUInt8(this.shortFieldNamesSeg.fieldNames.length)}else if(this.fieldIdSize===2){
this.writeUInt16BE(this.shortFieldNamesSeg.fieldNames.length)}else{this.writeUInt32BE(this.shortFieldNamesSeg.fieldNames.length)}if(this.shortFieldNamesSeg.pos<65536){
this.writeUInt16BE(this.shortFieldNamesSeg.pos)}else{this.writeUInt32BE(this.shortFieldNamesSeg.pos)}if(this.longFieldNamesSeg){let e=0;if(this.longFieldNamesSeg.pos<65536){
e=o.TNS_JSON_FLAG_SEC_FNAMES_SEG_UINT16}this.writeUInt16BE(e);this.writeUInt32BE(this.longFieldNamesSeg.fieldNames.length);this.writeUInt32BE(this.longFieldNamesSeg.pos)}}_writeFieldNamesSeg(e){
for(const t of e.fieldNames){if(t.nameBytes.length<=255){this.writeUInt8(t.hashId)}else{this.writeUInt16BE(t.hashId)}}for(const t of e.fieldNames){if(e.pos<65536){this.writeUInt16BE(t.offset)}else{
this.writeUInt32BE(t.offset)}}if(e.pos>0){this.writeBytes(e.buf.subarray(0,e.pos))}}encode(e,t){this.maxFieldNameSize=t;let s=o.TNS_JSON_FLAG_INLINE_LEAF|o.TNS_JSON_FLAG_LEN_IN_PCODE
;if(Array.isArray(e)||e&&Array.isArray(e.fields)){this.fieldNamesMap=new Map;this.shortFieldNamesSeg=new OsonFieldNamesSegment;this._examineNode(e);let t=0;if(this.shortFieldNamesSeg){
this.shortFieldNamesSeg._processFieldNames(0);t+=this.shortFieldNamesSeg.fieldNames.length}if(this.longFieldNamesSeg){this.longFieldNamesSeg._processFieldNames(t)
;t+=this.longFieldNamesSeg.fieldNames.length}s|=o.TNS_JSON_FLAG_HASH_ID_UINT8|o.TNS_JSON_FLAG_TINY_NODES_STAT;if(t>65535){s|=o.TNS_JSON_FLAG_NUM_FNAMES_UINT32;this.fieldIdSize=4}else if(t>255){
s|=o.TNS_JSON_FLAG_NUM_FNAMES_UINT16;this.fieldIdSize=2}else{this.fieldIdSize=1}if(this.shortFieldNamesSeg.pos>65535){s|=o.TNS_JSON_FLAG_FNAMES_SEG_UINT32}}else{s|=o.TNS_JSON_FLAG_IS_SCALAR}
const i=new OsonTreeSegment;i.encodeNode(e,this);if(i.pos>65535){s|=o.TNS_JSON_FLAG_TREE_SEG_UINT32}this.writeUInt8(o.TNS_JSON_MAGIC_BYTE_1);this.writeUInt8(o.TNS_JSON_MAGIC_BYTE_2)
;this.writeUInt8(o.TNS_JSON_MAGIC_BYTE_3);if(this.longFieldNamesSeg){this.writeUInt8(o.TNS_JSON_VERSION_MAX_FNAME_65535)}else{this.writeUInt8(o.TNS_JSON_VERSION_MAX_FNAME_255)}this.writeUInt16BE(s)
;if(this.shortFieldNamesSeg){this._writeExtendedHeader()}if(i.pos<65536){this.writeUInt16BE(i.pos)}else{this.writeUInt32BE(i.pos)}if(this.shortFieldNamesSeg){this.writeUInt16BE(0)
;this._writeFieldNamesSeg(this.shortFieldNamesSeg);if(this.longFieldNamesSeg){this._writeFieldNamesSeg(this.longFieldNamesSeg)}}this.writeBytes(i.buf.subarray(0,i.pos))
;return this.buf.subarray(0,this.pos)}}e.exports={OsonDecoder:OsonDecoder,OsonEncoder:OsonEncoder}},80166:function(e,t,s){"use strict";const{BaseBuffer:i,GrowableBuffer:n}=s(27687)
;const{Buffer:r}=s(20181);const o=s(52364);const _=s(77529);const a=s(92573);class VectorDecoder extends i{_verifyVectorDataSize(e,t){const s=e*t;const i=this.numBytesLeft();if(s>i){
_.throwErr(_.ERR_UNEXPECTED_END_OF_DATA,s,i)}}decode(){const e=this.readUInt8();if(e!=o.TNS_VECTOR_MAGIC_BYTE)_.throwErr(_.ERR_UNEXPECTED_DATA,r.from([e]).toString("hex"));const t=this.readUInt8()
;if(t>o.TNS_VECTOR_VERSION_WITH_SPARSE)_.throwErr(_.ERR_VECTOR_VERSION_NOT_SUPPORTED,t);const s=this.readUInt16BE();const i=this.readUInt8();let n=this.readUInt32BE();let T,c,l
;if(i===o.VECTOR_FORMAT_BINARY||s&o.TNS_VECTOR_FLAG_NORM)this.skipBytes(8);let E;if(s&o.TNS_VECTOR_FLAG_SPARSE){E=true;l={};l.numDimensions=n;n=this.readUInt16BE();this._verifyVectorDataSize(n,4)
;l.indices=new Uint32Array(n);for(let e=0;e<n;e++){l.indices[e]=this.readUInt32BE()}}if(i===o.VECTOR_FORMAT_FLOAT32){T=Float32Array;c=4}else if(i===o.VECTOR_FORMAT_FLOAT64){T=Float64Array;c=8
}else if(i===o.VECTOR_FORMAT_INT8){T=Int8Array;c=1}else if(i===o.VECTOR_FORMAT_BINARY){T=Uint8Array;c=1;if(n%8!==0)_.throwErr(_.ERR_UNEXPECTED_DATA,n);n=n/8}else{
_.throwErr(_.ERR_VECTOR_FORMAT_NOT_SUPPORTED,i)}this._verifyVectorDataSize(n,c);const h=new T(n);if(E){l.values=h}let S;for(let e=0;e<n;e++){const t=this.readBytes(c);if(i===o.VECTOR_FORMAT_FLOAT32){
S=this.parseBinaryFloat(t)}else if(i===o.VECTOR_FORMAT_FLOAT64){S=this.parseBinaryDouble(t)}else{S=t[0]}h[e]=S}return E?a.SparseVector.create(l):h}}class VectorEncoder extends n{
_updateVectorHeader(e,t){let s=o.TNS_VECTOR_FLAG_NORMSRC|o.TNS_VECTOR_FLAG_NORM;let i=e.length;let n=o.TNS_VECTOR_VERSION_BASE;let r=o.VECTOR_FORMAT_FLOAT32;let _=this.writeBinaryFloat.bind(this)
;if(Array.isArray(e)||e instanceof Float64Array){r=o.VECTOR_FORMAT_FLOAT64;_=this.writeBinaryDouble.bind(this)}else if(e instanceof Int8Array){r=o.VECTOR_FORMAT_INT8;_=this.writeSB1.bind(this)
}else if(e.constructor.name==="Uint8Array"){r=o.VECTOR_FORMAT_BINARY;i=i*8;n=o.TNS_VECTOR_VERSION_WITH_BINARY;s=o.TNS_VECTOR_FLAG_NORMSRC;_=this.writeUInt8.bind(this)}
if(t&&t instanceof a.SparseVector){n=o.TNS_VECTOR_VERSION_WITH_SPARSE;i=t.numDimensions;s|=o.TNS_VECTOR_FLAG_SPARSE}this.writeUInt8(o.TNS_VECTOR_MAGIC_BYTE);this.writeUInt8(n);this.writeUInt16BE(s)
;this.writeUInt8(r);this.writeUInt32BE(i);this.reserveBytes(8);return _}encode(e){let t;if(e instanceof a.SparseVector){t=this._updateVectorHeader(e.values,e);const s=e.indices.length
;this.writeUInt16BE(s);e.indices.forEach(e=>{this.writeUInt32BE(e)});e=e.values}else{t=this._updateVectorHeader(e)}e.forEach(e=>{t(e)});return this.buf.subarray(0,this.pos)}}e.exports={
VectorDecoder:VectorDecoder,VectorEncoder:VectorEncoder}},842:function(e,t,s){"use strict";const i=s(77529);class DbObjectImpl{constructor(e){this._objType=e}append(){
i.throwNotImplemented("appending element to collection")}copy(){i.throwNotImplemented("copying an object")}deleteElement(){i.throwNotImplemented("deleting an element from a collection")}getElement(){
i.throwNotImplemented("getting an element from a collection")}getFirstIndex(){i.throwNotImplemented("getting the first index in a collection")}getKeys(){
i.throwNotImplemented("returning the keys of a collection")}getLastIndex(){i.throwNotImplemented("getting the last index in a collection")}getNextIndex(){
i.throwNotImplemented("getting the next index in a collection")}getPrevIndex(){i.throwNotImplemented("getting the previous index in a collection")}getValues(){
i.throwNotImplemented("getting the values in a collection")}hasElement(){i.throwNotImplemented("getting if value exists in a collection")}setElement(){
i.throwNotImplemented("setting an element in a collection")}trim(){i.throwNotImplemented("trimming elements from a collection")}}e.exports=DbObjectImpl},49363:function(e,t,s){"use strict"
;const i=s(56961);const n=s(7797);const r=s(10670);const o=s(60690);const _=s(842);const a=s(9407);const T=s(77258);const c=s(41969);const l=s(6820);const E=s(29126);const h=s(58531);const S=s(65592)
;const N=s(15415);const u=s(50509);e.exports={AqDeqOptionsImpl:i,AqEnqOptionsImpl:n,AqMessageImpl:r,AqQueueImpl:o,DbObjectImpl:_,ConnectionImpl:a,LobImpl:T,PoolImpl:c,ResultSetImpl:l,
SodaCollectionImpl:E,SodaDatabaseImpl:h,SodaDocCursorImpl:S,SodaDocumentImpl:N,SodaOperationImpl:u}},77258:function(e,t,s){"use strict";const i=s(9407);const n=s(77529);const r=s(23694)
;class LobImpl extends r{_getConnImpl(){let e=this._parentObj;while(!(e instanceof i))e=e._parentObj;return e}close(){n.throwNotImplemented("closing a LOB")}fileExists(){
n.throwNotImplemented("check if BFILE exists")}getData(){n.throwNotImplemented("getting all of the data from a LOB")}getDirFileName(){
n.throwNotImplemented("getting directory and filename of LOB(BFILE)")}trim(){n.throwNotImplemented("trimming LOBs")}read(){n.throwNotImplemented("reading from a LOB")}setDirFileName(){
n.throwNotImplemented("setting directory and filename of LOB(BFILE)")}write(){n.throwNotImplemented("writing to a LOB")}}e.exports=LobImpl},38983:function(e,t,s){"use strict"
;const{createNVPair:i}=s(9458);const n=s(3029);const{NLParamParser:r,tnsnamesFilePath:o}=s(7698);const _=s(77529);const a=s(932);const T="njs.";const c=2
;const l=new Set(["poolIncrement","poolMax","poolMin","poolTimeout","queueTimeout","maxLifetimeSession","poolMaxPerShard","poolPingInterval","poolPingTimeout","stmtCacheSize","mode","getMode"])
;const E=new Set(["events","externalAuth","homogeneous","useTcpFastOpen","disableOob","sodaMetaDataCache"]);const h=new Set(["driverName","edition","machine","osUser","program","terminal"])
;const S=new r;const N=new WeakMap;function formatBooleanTrueFalse(e){return e?"true":"false"}const u=[{opt:"sdu",section:["DESCRIPTION","SDU"],fmt:String},{opt:"failover",
section:["DESCRIPTION","FAILOVER"]},{opt:"loadBalance",section:["DESCRIPTION","LOAD_BALANCE"]},{opt:"retryCount",section:["DESCRIPTION","RETRY_COUNT"],fmt:String},{opt:"retryDelay",
section:["DESCRIPTION","RETRY_DELAY"],fmt:String},{opt:"sourceRoute",section:["DESCRIPTION","SOURCE_ROUTE"]},{opt:"transportConnectTimeout",section:["DESCRIPTION","TRANSPORT_CONNECT_TIMEOUT"],
fmt:String},{opt:"useSNI",section:["DESCRIPTION","USE_SNI"],fmt:formatBooleanTrueFalse},{opt:"poolBoundary",section:["DESCRIPTION","CONNECT_DATA","POOL_BOUNDARY"]},{opt:"poolConnectionClass",
section:["DESCRIPTION","CONNECT_DATA","POOL_CONNECTION_CLASS"]},{opt:"poolName",section:["DESCRIPTION","CONNECT_DATA","POOL_NAME"]},{opt:"poolPurity",
section:["DESCRIPTION","CONNECT_DATA","POOL_PURITY"]},{opt:"expireTime",section:["DESCRIPTION","CONNECT_DATA","EXPIRE_TIME"],fmt:String},{opt:"walletLocation",
section:["DESCRIPTION","SECURITY","MY_WALLET_DIRECTORY"]},{opt:"sslServerCertDN",section:["DESCRIPTION","SECURITY","SSL_SERVER_CERT_DN"]},{opt:"sslServerDNMatch",
section:["DESCRIPTION","SECURITY","SSL_SERVER_DN_MATCH"]},{opt:"httpsProxy",section:["DESCRIPTION","ADDRESS","HTTPS_PROXY"],perAddress:true},{opt:"httpsProxyPort",
section:["DESCRIPTION","ADDRESS","HTTPS_PROXY_PORT"],perAddress:true,fmt:String}];function getUpperName(e){if(!e||typeof e.name!=="string"){return undefined}return e.name.toUpperCase()}
function invalidateChildLookup(e){if(e){N.delete(e)}}function getChildLookup(e){if(!e||!Array.isArray(e.list)||e.list.length===0){return null}let t=N.get(e);if(!t){t=Object.create(null)
;for(const s of e.list){const e=getUpperName(s);if(!e){continue}if(t[e]){t[e].push(s)}else{t[e]=[s]}}N.set(e,t)}return t}function findFirstChild(e,t){if(typeof t!=="string"){return undefined}
const s=getChildLookup(e);if(!s){return undefined}const i=t.toUpperCase();const n=s[i];return n?n[0]:undefined}function collectDescriptions(e){if(!e||typeof e.name!=="string"){return[]}const t=[e]
;const s=[];while(t.length){const e=t.pop();if(!e||typeof e.name!=="string"){continue}const i=e.name.toUpperCase();if(i==="DESCRIPTION"&&e.rhsType===c){s.push(e);continue}
if(i==="DESCRIPTION_LIST"&&e.list){for(let s=0;s<e.list.length;s++){t.push(e.list[s])}}}return s}function ensureNode(e,t){const s=t.toUpperCase();if(e.rhsType===c&&Array.isArray(e.list)){
const t=findFirstChild(e,s);if(t){return t}}const i=new e.constructor(s);e.addListElement(i);invalidateChildLookup(e);return i}function findChildren(e,t){if(typeof t!=="string"){return[]}
const s=getChildLookup(e);if(!s){return[]}const i=t.toUpperCase();const n=s[i];if(!n||n.length===0){return[]}return n.slice()}function placeDescriptionParam(e,t){const s=e.list;const i=s.indexOf(t)
;if(i>-1){s.splice(i,1)}let n=0;while(n<s.length){const e=getUpperName(s[n]);if(e==="ADDRESS"||e==="ADDRESS_LIST"||e==="CONNECT_DATA"){break}n++}s.splice(n,0,t);invalidateChildLookup(e)}
async function applyConnectStringOverrides(e){const t=e.connectString;const s=t.trim();let n;if(s.startsWith("(")){n=i(s)}else{const t=e.configDir||a.env.TNS_ADMIN||""
;const r=await resolveConnectStr(s,t);n=typeof r==="string"?i(r):r}const r=collectDescriptions(n);if(!r.length)return;const o=[];for(const t of u){const s=e[t.opt];if(s===undefined){continue}
if(t.opt==="walletLocation"&&typeof s==="string"&&s.trim().toUpperCase()==="SYSTEM"){continue}const i=t.fmt||(e=>e);const n=i(s);o.push({def:t,value:n})}if(!o.length)return;for(const e of r){
for(const t of o){const s=t.def;const i=t.value;const{section:n,perAddress:r}=s;if(r){const t=findChildren(e,n[1]);if(!t.length)continue;for(const e of t){const t=findFirstChild(e,n[2]);if(!t){
ensureNode(e,n[2]).setAtom=i}}continue}let o=e;let _=false;for(let e=1;e<n.length;e++){const t=findFirstChild(o,n[e]);if(!t)break;o=t;if(e===n.length-1)_=true}if(!_){for(let e=1;e<n.length;e++){
o=ensureNode(o,n[e])}o.setAtom=i;if(n.length===c&&n[0]==="DESCRIPTION"){placeDescriptionParam(e,o)}}}}e.connectString=n.toString()}function mergeExtendedParams(e,t){
for(const[s,i]of t.connectionProps.entries()){let t=s;if(t.startsWith(T)){t=t.slice(T.length)}else{continue}let n=i;if(l.has(t)){n=Number(i);if(isNaN(n)||!Number.isInteger(n))continue
}else if(E.has(t)){const e=i.toLowerCase();n=e==="true"||e==="on"||e==="yes"}else if(h.has(t)){n=i}else{continue}e[t]=n}return e}function getConnectDescriptorFromEZConnect(e){
if(e&&(e.indexOf(")")==-1||e.indexOf("(")!=0)){if(e.indexOf(":")!==-1||e.indexOf("/")!==-1){const t=new n(e);return{connectString:t.getResolvedUrl(),resolver:t}}}return{connectString:e,resolver:null}}
async function resolveConnectStr(e,t){const s=e.trim();let i=s;if(s.indexOf(")")===-1||s.indexOf("(")!=0){if(s.indexOf(":")!=-1||s.indexOf("/")!=-1){const e=new n(s);i=e.getResolvedUrl();return i
}else{const e=o(t);const r=await S.initializeNlpa(e);i=r.get(s.toUpperCase());if(!i)_.throwErr(_.ERR_TNS_ENTRY_NOT_FOUND,s,t?t+"/tnsnames.ora":a.env.TNS_ADMIN+"/tnsnames.ora");if(i.rhsType==1){
const e=i.atom;if(e.indexOf(":")!=-1||e.indexOf("/")!=-1){return new n(e).getResolvedUrl()}}i=i.getListElement(0)}}return i}e.exports={applyConnectStringOverrides:applyConnectStringOverrides,
mergeExtendedParams:mergeExtendedParams,getConnectDescriptorFromEZConnect:getConnectDescriptorFromEZConnect,resolveConnectStr:resolveConnectStr}},41969:function(e,t,s){"use strict";const i=s(77529)
;const n=s(90402);class PoolImpl{async _accessTokenHandler(e,t,s,r){let o;try{let t=e(s,r);if(t instanceof Promise){t=await t}if(!n.isTokenValid(t)){i.throwErr(i.ERR_TOKEN_HAS_EXPIRED)}
if(typeof t==="object"&&t.privateKey!==undefined){t.privateKey=n.denormalizePrivateKey(t.privateKey)}o=t}finally{this.returnAccessToken(t,o)}}close(){i.throwNotImplemented("closing the pool")}
create(){i.throwNotImplemented("creating the pool")}getConnection(){i.throwNotImplemented("getting a connection from the pool")}getConnectionsInUse(){
i.throwNotImplemented("getting num connection in use")}getConnectionsOpen(){i.throwNotImplemented("getting num connection open")}getPoolIncrement(){i.throwNotImplemented("getting the pool increment")}
getPoolMax(){i.throwNotImplemented("getting the pool max")}getPoolMaxPerShard(){i.throwNotImplemented("getting the pool max per shard")}getPoolMin(){i.throwNotImplemented("getting the pool min")}
getPoolPingInterval(){i.throwNotImplemented("getting the pool ping interval")}getPoolPingTimeout(){i.throwNotImplemented("getting the pool ping Timeout")}getPoolTimeout(){
i.throwNotImplemented("getting the pool timeout")}getMaxLifetimeSession(){i.throwNotImplemented("getting the pool max lifetime")}getStmtCacheSize(){
i.throwNotImplemented("getting the pool statement cache size")}_getConnectTraceConfig(){return{connectString:this._connectString,user:this._user,poolMin:this.getPoolMin(),poolMax:this.getPoolMax(),
poolIncrement:this.getPoolIncrement()}}getSodaMetaDataCache(){i.throwNotImplemented("getting the SODA metadata cache flag")}reconfigure(){i.throwNotImplemented("reconfiguring the pool")}
setAccessToken(){i.throwNotImplemented("sets the access token")}}e.exports=PoolImpl},6820:function(e,t,s){"use strict";const i=s(61581);const n=s(77529);const r=s(90402);const o=s(48023)
;const _=s(66449);const a=s(92573);const T=s(53021);const c=s(52666);const l=s(23694);class ResultSetImpl extends l{_determineFetchType(e,t,s){delete e.fetchType;delete e.converter
;if(t.fetchTypeHandler){const i=t.fetchTypeHandler(e,s);if(i!==undefined){n.assert(typeof i==="object",n.ERR_FETCH_TYPE_HANDLER_RETURN_VALUE);if(i.type!==undefined){
n.assert(i.type instanceof a.DbType,n.ERR_FETCH_TYPE_HANDLER_TYPE)}if(i.converter!==undefined){n.assert(typeof i.converter==="function",n.ERR_FETCH_TYPE_HANDLER_CONVERTER)}e.fetchType=i.type
;e.converter=i.converter}}if(!e.fetchType){if(t.fetchTypeMap&&t.fetchTypeMap.has(e.name)){e.fetchType=t.fetchTypeMap.get(e.name);if(e.fetchType===i.DEFAULT){
e.fetchType=a.DB_TYPE_FETCH_TYPE_MAP.get(e.dbType)}}else{e.fetchType=o.fetchTypeMap.get(e.dbType)}}if(e.fetchType!==e.dbType){const t=a.DB_TYPE_CONVERSION_MAP.get(e.dbType)
;const s=t&&t.get(e.fetchType);if(!s){n.throwErr(n.ERR_UNSUPPORTED_CONVERSION,e.dbType.name,e.fetchType.name)}e.fetchType=s}let r;const l=e.converter
;if(e.dbType!==a.DB_TYPE_JSON&&_.oldJsonColumnAsObj&&l===undefined){let t;if(e.isOson){t=async function(e){if(!e){return e}let t=e;if(e instanceof T){t=await e.getData()}const s=new c.OsonDecoder(t)
;return s.decode()};r=t}else if(e.isJson){t=async function(e){if(!e){return e}let t=e;if(e instanceof T){t=await e.getData()}if(t instanceof Buffer){t=t.toString()}t=JSON.parse(t);return t};r=t}}
if(o.thin){if(e.dbType===a.DB_TYPE_NUMBER&&e.fetchType===a.DB_TYPE_NUMBER){r=e=>e===null?null:parseFloat(e)}else if(e.fetchType===a.DB_TYPE_VARCHAR){
if(e.dbType===a.DB_TYPE_BINARY_DOUBLE||e.dbType===a.DB_TYPE_BINARY_FLOAT||e.dbType===a.DB_TYPE_DATE||e.dbType===a.DB_TYPE_TIMESTAMP||e.dbType===a.DB_TYPE_TIMESTAMP_LTZ||e.dbType===a.DB_TYPE_TIMESTAMP_TZ){
r=e=>e===null?null:e.toString()}else if(e.dbType===a.DB_TYPE_RAW){r=e=>e===null?null:e.toString("hex").toUpperCase()}}else if(e.dbType===a.DB_TYPE_XMLTYPE){const xmlConverter=async function(e){if(!e){
return e}if(typeof e==="string"){return e}return await e.getData()};r=xmlConverter}if(l&&r){const e=r;r=t=>l(e(t))}}if(r){e.converter=r}}_getConnImpl(){return this._parentObj}
_getDbObjectType(e,t,s,i){return this._getConnImpl()._getDbObjectType(e,t,s,i)}_setup(e,t){this._parentObj=e.connection._impl;this.metaData=[];this.lobIndices=[];this.dbObjectIndices=[]
;this.nestedCursorIndices=[];this.converterIndices=[];this.outFormat=e.outFormat;this.fetchArraySize=e.fetchArraySize;this.dbObjectAsPojo=e.dbObjectAsPojo;this.maxRows=e.maxRows;const s=new Map
;for(let e=0;e<t.length;e++){const i=t[e].name;if(!s.has(i)){s.set(i,e)}}for(let i=0;i<t.length;i++){const n=t[i];if(n.dbTypeClass){const t=e.connection._getDbObjectClass(n.dbTypeClass)
;n.dbTypeClass=t}r.addTypeProperties(n,"dbType");const o={...n};this.metaData.push(o);this._determineFetchType(o,e,t);n.fetchType=o.fetchType;n.converter=o.converter
;if(o.fetchType===a.DB_TYPE_CURSOR){this.nestedCursorIndices.push(i)}else if(o.fetchType===a.DB_TYPE_CLOB||o.fetchType===a.DB_TYPE_NCLOB||o.fetchType===a.DB_TYPE_BLOB||o.fetchType===a.DB_TYPE_BFILE){
this.lobIndices.push(i)}else if(o.fetchType===a.DB_TYPE_OBJECT){this.dbObjectIndices.push(i)}if(o.converter){this.converterIndices.push(i)}let _=o.name;if(s.get(_)!==i){let e=0;while(s.has(_)){e=e+1
;_=`${o.name}_${e}`}s.set(_,i);o.name=_}}}close(){n.throwNotImplemented("closing a result set")}getRows(){n.throwNotImplemented("getting rows")}async _getAllRows(){const e=100;let t=[];while(true){
const s=await this.getRows(e,{});if(s)t=t.concat(s);if(s.length<e){break}}return t}}e.exports=ResultSetImpl},29126:function(e,t,s){"use strict";const i=s(77529);const n=s(23694)
;class SodaCollectionImpl extends n{_getConnImpl(){return this._database._connection}createIndex(){i.throwNotImplemented("creating an index on a SODA collection")}drop(){
i.throwNotImplemented("dropping a SODA collection")}dropIndex(){i.throwNotImplemented("dropping an index on a SODA collection")}find(){i.throwNotImplemented("creating a SODA operation")}
getDataGuide(){i.throwNotImplemented("getting the data guide for the collection")}getMetaData(){i.throwNotImplemented("getting the metadata for the collection")}getName(){
i.throwNotImplemented("getting the name of the collection")}insertMany(){i.throwNotImplemented("inserting multiple docs into a collection")}insertManyAndGet(){
i.throwNotImplemented("insert/return many docs in a collection")}insertOne(){i.throwNotImplemented("inserting a single doc into a collection")}insertOneAndGet(){
i.throwNotImplemented("insert/return a single doc in a collection")}save(){i.throwNotImplemented("saving a single doc in a collection")}saveAndGet(){
i.throwNotImplemented("saving a single doc in a collection")}truncate(){i.throwNotImplemented("removing all docs from a collection")}}e.exports=SodaCollectionImpl},58531:function(e,t,s){"use strict"
;const i=s(77529);const n=s(23694);class SodaDatabaseImpl extends n{_getConnImpl(){return this._connection}createCollection(){i.throwNotImplemented("creating a SODA collection")}createDocument(){
i.throwNotImplemented("creating a SODA document")}getCollectionNames(){i.throwNotImplemented("getting a list of SODA collection names")}openCollection(){
i.throwNotImplemented("getting a list of SODA collection names")}}e.exports=SodaDatabaseImpl},65592:function(e,t,s){"use strict";const i=s(77529);const n=s(23694);class SodaDocCursorImpl extends n{
_getConnImpl(){return this._operation._getConnImpl()}close(){i.throwNotImplemented("closing a SODA document cursor")}getNext(){i.throwNotImplemented("getting a document from a SODA doc cursor")}}
e.exports=SodaDocCursorImpl},15415:function(e,t,s){"use strict";const i=s(77529);class SodaDocumentImpl{getContent(){i.throwNotImplemented("getting doc content")}getCreatedOn(){
i.throwNotImplemented("getting the created date of a document")}getKey(){i.throwNotImplemented("getting the key of a document")}getLastModified(){
i.throwNotImplemented("getting the last modified date of a doc")}getMediaType(){i.throwNotImplemented("getting the media type of a document")}getVersion(){
i.throwNotImplemented("getting the version of a document")}}e.exports=SodaDocumentImpl},50509:function(e,t,s){"use strict";const i=s(77529);const n=s(23694);class SodaOperationImpl extends n{
_getConnImpl(){return this._collection._database._connection}count(){i.throwNotImplemented("getting a count of documents")}getCursor(){i.throwNotImplemented("getting a cursor for documents")}
getDocuments(){i.throwNotImplemented("getting a cursor for documents")}getOne(){i.throwNotImplemented("getting a single document")}remove(){
i.throwNotImplemented("removing documents from a collection")}replaceOne(){i.throwNotImplemented("replacing a single document")}replaceOneAndGet(){
i.throwNotImplemented("replacing/returning a single document")}}e.exports=SodaOperationImpl},53021:function(e,t,s){"use strict";const{Buffer:i}=s(20181);const{Duplex:n}=s(2203);const r=s(61581)
;const o=s(77529);const _=s(90402);const a=s(92573);class Lob extends n{constructor(){super({decodeStrings:false});this.offset=1;this._isActive=false;this.once("finish",function(){
if(this._autoCloseLob){this.destroy()}})}_checkIsBfile(){if(this.type!==a.DB_TYPE_BFILE){o.throwErr(o.ERR_OPERATION_ONLY_SUPPORTED_ON_BFILE)}}_checkNotBfile(){if(this.type===a.DB_TYPE_BFILE){
o.throwErr(o.ERR_OPERATION_NOT_SUPPORTED_ON_BFILE)}}async _destroy(e,t){if(e&&e.message.startsWith("NJS-003:"))delete this._impl;if(this._impl){const e=this._impl;delete this._impl;try{await e.close()
}catch(e){t(e);return}}t(e)}async _read(){try{const e=await this._serializedRead(this.offset);if(e){this.offset+=e.length;this.push(e)}else{this.push(null);if(this._autoCloseLob){this.destroy()}}
}catch(e){if(this._autoCloseLob)this.destroy(e);throw e}}async _readData(e){o.assert(this._impl,o.ERR_INVALID_LOB);try{return await this._impl.read(e)}catch(e){throw o.transformErr(e,this._readData)}}
_setup(e,t){this._impl=e;this._type=e.getType();if(typeof this._type==="number"){this._type=a.getTypeByNum(this._type)}this._autoCloseLob=t}async _write(e,t,s){
if(this.type==r.DB_TYPE_BLOB&&!i.isBuffer(e)){e=i.from(e)}else if(this.type==r.DB_TYPE_CLOB&&i.isBuffer(e)){e=e.toString()}try{await this._serializedWrite(this.offset,e)}catch(e){
if(this._autoCloseLob)this.destroy(e);s(e);return}this.offset+=e.length;s(null)}async _writeData(e,t){o.assert(this._impl,o.ERR_INVALID_LOB);try{await this._impl.write(e,t)}catch(e){
throw o.transformErr(e,this._writeData)}}get chunkSize(){this._checkNotBfile();return this._impl?.getChunkSize()}async close(){o.assertArgCount(arguments,0,0);if(this._impl){const e=this._impl
;delete this._impl;try{await e.close();this.emit("close")}catch(e){this.destroy(e)}}}async getData(e,t){o.assertArgCount(arguments,0,2);if(e===undefined){e=1}else{
o.assertParamValue(Number.isSafeInteger(e)&&e>0,1)}if(t===undefined){t=0}else{o.assertParamValue(Number.isSafeInteger(t)&&t>0,2)}o.assert(this._impl,o.ERR_INVALID_LOB)
;return await this._impl.getData(e,t)}getDirFileName(){this._checkIsBfile();return this._impl.getDirFileName()}setDirFileName(e){this._checkIsBfile();o.assertArgCount(arguments,1,1)
;o.assertParamValue(_.isObject(e),1);o.assertParamValue(Object.hasOwn(e,"dirName"),1);o.assertParamValue(Object.hasOwn(e,"fileName"),1);o.assertPropValue(e.dirName!=""&&e.dirName!=null,"dirName")
;o.assertPropValue(e.fileName!=""&&e.fileName!=null,"fileName");this._impl.setDirFileName(e)}async trim(e){this._checkNotBfile();o.assertArgCount(arguments,0,1);if(e===undefined){e=0}else{
o.assertParamValue(Number.isInteger(e)&&e>=0&&e<2**32,1)}await this._impl.trim(e)}async fileExists(){this._checkIsBfile();return await this._impl.fileExists()}get length(){
return this._impl?.getLength()}get pieceSize(){return this._impl?.getPieceSize()}set pieceSize(e){o.assertPropValue(Number.isSafeInteger(e)&&e>=0,"pieceSize");o.assert(this._impl,o.ERR_INVALID_LOB)
;this._impl.setPieceSize(e)}get type(){return this._type}}_.wrapFns(Lob.prototype,o.ERR_BUSY_LOB,"close","fileExists","getData","trim")
;Lob.prototype._serializedRead=_.wrapFn(Lob.prototype._readData,true);Lob.prototype._serializedWrite=_.wrapFn(Lob.prototype._writeData,true);e.exports=Lob},3811:function(e,t,s){"use strict"
;const{Buffer:i}=s(20181);const n=s(76982);class ObfuscatedValue{constructor(e,t={}){this._valueBuffer=null;this._maskBuffer=null
;this._defaultReturnBuffer=t.returnBuffer??(e!==undefined&&e!==null&&i.isBuffer(e));if(e!==undefined&&e!==null){this.set(e,t)}}set(e,t={}){if(e===undefined||e===null){this.clear();return}
const s=t.returnBuffer??(i.isBuffer(e)||this._defaultReturnBuffer===true);const r=i.isBuffer(e)?i.from(e):i.from(String(e));const o=n.randomBytes(r.length);for(let e=0;e<r.length;e++){r[e]=r[e]^o[e]}
this.clear();this._valueBuffer=r;this._maskBuffer=o;this._defaultReturnBuffer=s}get(e={}){if(!this._valueBuffer||!this._maskBuffer){return null}const t=e.returnBuffer??this._defaultReturnBuffer===true
;const s=i.allocUnsafe(this._valueBuffer.length);for(let e=0;e<this._valueBuffer.length;e++){s[e]=this._valueBuffer[e]^this._maskBuffer[e]}if(t){return s}const n=s.toString();s.fill(0);return n}
clear(){if(this._valueBuffer){this._valueBuffer.fill(0);this._valueBuffer=null}if(this._maskBuffer){this._maskBuffer.fill(0);this._maskBuffer=null}}}e.exports={ObfuscatedValue:ObfuscatedValue}},
68194:function(module,__unused_webpack_exports,__webpack_require__){"use strict";const constants=__webpack_require__(61581);const nodbUtil=__webpack_require__(90402)
;const{ObfuscatedValue:ObfuscatedValue}=__webpack_require__(3811);const errors=__webpack_require__(77529);const types=__webpack_require__(92573);const impl=__webpack_require__(49363)
;const process=__webpack_require__(932);const util=__webpack_require__(39023);const parser=__webpack_require__(42461);const parserHelpers=__webpack_require__(38983)
;const vs=process.version.substring(1).split(".").map(Number);errors.assert(vs[0]>14||vs[0]===14&&vs[1]>=17,errors.ERR_NODE_TOO_OLD,nodbUtil.PACKAGE_JSON_VERSION,"14.17")
;const AqDeqOptions=__webpack_require__(76792);const AqEnqOptions=__webpack_require__(39332);const AqMessage=__webpack_require__(5617);const AqQueue=__webpack_require__(50585)
;const future=__webpack_require__(66449);const traceHandler=__webpack_require__(58577);const BaseDbObject=__webpack_require__(20751);const Connection=__webpack_require__(54594)
;const Lob=__webpack_require__(53021);const Pool=__webpack_require__(9496);const PoolStatistics=__webpack_require__(17151);const ResultSet=__webpack_require__(38547)
;const Pipeline=__webpack_require__(50480);const settings=__webpack_require__(48023);const SodaDatabase=__webpack_require__(77734);const SodaCollection=__webpack_require__(63083)
;const SodaDocCursor=__webpack_require__(71771);const SodaDocument=__webpack_require__(3050);const SodaOperation=__webpack_require__(6306)
;const securityContextProviderModule=__webpack_require__(62956);const EndUserSecurityContext=__webpack_require__(25213);const poolCache={};const tempUsedPoolAliases={};const defaultPoolAlias="default"
;const registeredHooks=[];const registeredConfigProviderHooks=new Map;let configProviderCache;let _initOracleClientArgs;function _initCLib(options){
const nodeVer=typeof process!=="undefined"&&process.versions?.node;const requireBinary=nodeVer?true?eval("require"):0:undefined
;const binaryLocations=["../"+nodbUtil.RELEASE_DIR+"/"+nodbUtil.BINARY_FILE,"../"+nodbUtil.RELEASE_DIR+"/"+nodbUtil.BUILD_FILE,"../build/Debug/"+nodbUtil.BUILD_FILE,"./node_modules/oracledb/"+nodbUtil.RELEASE_DIR+"/"+nodbUtil.BINARY_FILE,"./node_modules/oracledb/"+nodbUtil.RELEASE_DIR+"/"+nodbUtil.BUILD_FILE]
;if(options.binaryDir!==undefined){binaryLocations.splice(0,0,options.binaryDir+"/"+nodbUtil.BINARY_FILE,options.binaryDir+"/"+nodbUtil.BUILD_FILE)}let oracledbCLib
;for(let e=0;e<binaryLocations.length;e++){try{oracledbCLib=requireBinary(binaryLocations[e]);break}catch(t){if(t.code!=="MODULE_NOT_FOUND"||e==binaryLocations.length-1){let e
;if(t.code==="MODULE_NOT_FOUND"){e=`\n  Looked for ${binaryLocations.map(e=>__webpack_require__(16928).resolve(__dirname,e)).join(", ")}\n  ${nodbUtil.getInstallURL()}\n`}else{
e=`\n  Node.js require('oracledb') error was:\n  ${t.message}\n  ${nodbUtil.getInstallHelp()}\n`}errors.throwErr(errors.ERR_CANNOT_LOAD_BINARY,e)}}}return oracledbCLib}
function _initializeThinDriver(){__webpack_require__(93734)}function _validateExternalAuthCredentials(e,t,s=false){if(!e.externalAuth){return}if(e.password!==undefined){
errors.throwErr(s?errors.ERR_TOKEN_BASED_AUTH:errors.ERR_WRONG_CRED_FOR_EXTAUTH)}if(e.user){if(t&&!settings.thin){errors.throwErr(errors.ERR_WRONG_CRED_FOR_EXTAUTH)
}else if(e.user[0]!=="["||e.user.slice(-1)!=="]"){errors.throwErr(errors.ERR_WRONG_USER_FORMAT_EXTAUTH_PROXY)}}}async function _verifyOptions(e,t){const s={};e=await _checkConfigProvider(e)
;if(e.user!==undefined){errors.assertParamPropValue(typeof e.user==="string",1,"user");s.user=e.user}if(e.username!==undefined){errors.assert(s.user===undefined,errors.ERR_DBL_USER)
;errors.assertParamPropValue(typeof e.username==="string",1,"username");s.user=e.username}if(e.password!==undefined){errors.assertParamPropValue(typeof e.password==="string",1,"password")
;s.password=e.password}if(e.connectString!==undefined){errors.assertParamPropValue(typeof e.connectString==="string",1,"connectString");s.connectString=e.connectString}
if(e.connectionString!==undefined){errors.assert(s.connectString===undefined,errors.ERR_DBL_CONNECT_STRING);errors.assertParamPropValue(typeof e.connectionString==="string",1,"connectionString")
;s.connectString=e.connectionString}if(e.walletPassword!==undefined){errors.assertParamPropValue(typeof e.walletPassword==="string",1,"walletPassword");s.walletPassword=e.walletPassword}
if(e.walletLocation!==undefined){errors.assertParamPropValue(typeof e.walletLocation==="string",1,"walletLocation");s.walletLocation=e.walletLocation}if(e.networkCompression!==undefined){
errors.assertParamPropValue(typeof e.networkCompression==="boolean",1,"networkCompression");s.networkCompression=e.networkCompression;s.networkCompressionLevels=[]
;s.networkCompressionLevels.push("high")}if(e.networkCompressionThreshold!==undefined){errors.assertParamPropValue(Number.isInteger(e.networkCompressionThreshold),1,"networkCompressionThreshold")
;s.networkCompressionThreshold=e.networkCompressionThreshold}if(e.walletContent!==undefined){errors.assertParamPropValue(typeof e.walletContent==="string",1,"walletContent")
;s.walletContent=e.walletContent}if(e.edition!==undefined){errors.assertParamPropValue(typeof e.edition==="string",1,"edition");s.edition=e.edition}if(e.stmtCacheSize!==undefined){
errors.assertParamPropValue(Number.isInteger(e.stmtCacheSize)&&e.stmtCacheSize>=0,1,"stmtCacheSize");s.stmtCacheSize=e.stmtCacheSize}s.externalAuth=settings.externalAuth
;if(e.externalAuth!==undefined){errors.assertParamPropValue(typeof e.externalAuth==="boolean",1,"externalAuth");s.externalAuth=e.externalAuth}if(e.events!==undefined){
errors.assertParamPropValue(typeof e.events==="boolean",1,"events");s.events=e.events}if(e.poolAlias!==undefined){
errors.assertParamPropValue(typeof e.poolAlias==="string"&&e.poolAlias.length>0,1,"poolAlias");s.poolAlias=e.poolAlias}if(e.configDir!==undefined){
errors.assertParamPropValue(typeof e.configDir==="string",1,"configDir");s.configDir=e.configDir}if(e.sslServerCertDN!==undefined){
errors.assertParamPropValue(typeof e.sslServerCertDN==="string",1,"sslServerCertDN");s.sslServerCertDN=e.sslServerCertDN}if(e.sslServerDNMatch!==undefined){
errors.assertParamPropValue(typeof e.sslServerDNMatch==="boolean",1,"sslServerDNMatch");s.sslServerDNMatch=e.sslServerDNMatch}if(e.sslAllowWeakDNMatch!==undefined){
errors.assertParamPropValue(typeof e.sslAllowWeakDNMatch==="boolean",1,"sslAllowWeakDNMatch");s.sslAllowWeakDNMatch=e.sslAllowWeakDNMatch}if(e.httpsProxy!==undefined){
errors.assertParamPropValue(typeof e.httpsProxy==="string",1,"httpsProxy");s.httpsProxy=e.httpsProxy}if(e.httpsProxyPort!==undefined){
errors.assertParamPropValue(Number.isInteger(e.httpsProxyPort)&&e.httpsProxyPort>=0,1,"httpsProxyPort");s.httpsProxyPort=e.httpsProxyPort}if(e.retryCount!==undefined){
errors.assertParamPropValue(Number.isInteger(e.retryCount)&&e.retryCount>=0,1,"retryCount");s.retryCount=e.retryCount}if(e.retryDelay!==undefined){
errors.assertParamPropValue(Number.isInteger(e.retryDelay)&&e.retryDelay>=0,1,"retryDelay");s.retryDelay=e.retryDelay}if(e.connectTimeout!==undefined){
errors.assertParamPropValue(Number.isInteger(e.connectTimeout)&&e.connectTimeout>=0,1,"connectTimeout");s.connectTimeout=e.connectTimeout}if(e.transportConnectTimeout!==undefined){
errors.assertParamPropValue(Number.isInteger(e.transportConnectTimeout)&&e.transportConnectTimeout>=0,1,"transportConnectTimeout");s.transportConnectTimeout=e.transportConnectTimeout}
if(e.expireTime!==undefined){errors.assertParamPropValue(Number.isInteger(e.expireTime)&&e.expireTime>=0,1,"expireTime");s.expireTime=e.expireTime}if(e.sdu!==undefined){
errors.assertParamPropValue(Number.isInteger(e.sdu)&&e.sdu>0,1,"sdu");s.sdu=e.sdu}if(e.connectionIdPrefix!==undefined){
errors.assertParamPropValue(typeof e.connectionIdPrefix==="string",1,"connectionIdPrefix");s.connectionIdPrefix=e.connectionIdPrefix}if(e.privilege!==undefined){
errors.assertParamPropValue(nodbUtil.isPrivilege(e.privilege),1,"privilege");s.privilege=e.privilege}if(e.machine!==undefined){nodbUtil.assertParamPropNetworkName(e,1,"machine");s.machine=e.machine}
if(e.osUser!==undefined){nodbUtil.assertParamPropNetworkName(e,1,"osUser");s.osUser=e.osUser}if(e.driverName!==undefined){errors.assertParamPropValue(typeof e.driverName==="string",1,"driverName")
;s.driverName=e.driverName}if(e.program!==undefined){nodbUtil.assertParamPropNetworkName(e,1,"program");s.program=e.program}if(e.terminal!==undefined){
errors.assertParamPropValue(typeof e.terminal==="string",1,"terminal");s.terminal=e.terminal}if(e.useSNI!==undefined){errors.assertParamPropValue(typeof e.useSNI==="boolean",1,"useSNI")
;s.useSNI=e.useSNI}if(e.appContext!==undefined){const t=e.appContext;errors.assertParamPropValue(nodbUtil.isAppContext(t),1,"appContext");s.appContext=e.appContext}if(e.txnPriority!==undefined){
errors.assertTxnPriority(e.txnPriority);s.txnPriority=e.txnPriority}if(t){if(e.poolMax!==undefined){errors.assertParamPropValue(Number.isInteger(e.poolMax)&&e.poolMax>0,1,"poolMax")
;s.poolMax=e.poolMax}if(e.poolMaxPerShard!==undefined){errors.assertParamPropValue(Number.isInteger(e.poolMaxPerShard)&&e.poolMaxPerShard>=0,1,"poolMaxPerShard");s.poolMaxPerShard=e.poolMaxPerShard}
if(e.poolMin!==undefined){errors.assertParamPropValue(Number.isInteger(e.poolMin)&&e.poolMin>=0,1,"poolMin");s.poolMin=e.poolMin}if(e.poolIncrement!==undefined){
errors.assertParamPropValue(Number.isInteger(e.poolIncrement)&&e.poolIncrement>=0,1,"poolIncrement");s.poolIncrement=e.poolIncrement}if(e.poolTimeout!==undefined){
errors.assertParamPropValue(Number.isInteger(e.poolTimeout)&&e.poolTimeout>=0,1,"poolTimeout");s.poolTimeout=e.poolTimeout}if(e.poolPingInterval!==undefined){
errors.assertParamPropValue(Number.isInteger(e.poolPingInterval)&&e.poolPingInterval>=-2147483648&&e.poolPingInterval<=2147483647,1,"poolPingInterval");s.poolPingInterval=e.poolPingInterval}
if(e.poolPingTimeout!==undefined){errors.assertParamPropValue(Number.isInteger(e.poolPingTimeout)&&e.poolPingTimeout>=0,1,"poolPingTimeout");s.poolPingTimeout=e.poolPingTimeout}
if(e.maxLifetimeSession!==undefined){errors.assertParamPropValue(Number.isInteger(e.maxLifetimeSession)&&e.maxLifetimeSession>=0,1,"maxLifetimeSession");s.maxLifetimeSession=e.maxLifetimeSession}
s.homogeneous=true;if(e.homogeneous!==undefined){errors.assertParamPropValue(typeof e.homogeneous==="boolean",1,"homogeneous");s.homogeneous=e.homogeneous}if(e.queueTimeout!==undefined){
errors.assertParamPropValue(Number.isInteger(e.queueTimeout)&&e.queueTimeout>=0,1,"queueTimeout");s.queueTimeout=e.queueTimeout}if(e.queueMax!==undefined){
errors.assertParamPropValue(Number.isInteger(e.queueMax),1,"queueMax");s.queueMax=e.queueMax}s.sodaMetaDataCache=false;if(e.sodaMetaDataCache!==undefined){
errors.assertParamPropValue(typeof e.sodaMetaDataCache==="boolean",1,"sodaMetaDataCache");s.sodaMetaDataCache=e.sodaMetaDataCache}if(e.sessionCallback!==undefined){
errors.assertParamPropValue(typeof e.sessionCallback==="string"||typeof e.sessionCallback==="function",1,"sessionCallback");s.sessionCallback=e.sessionCallback}s.enableStatistics=false
;if(e.enableStatistics!==undefined){errors.assertParamPropValue(typeof e.enableStatistics==="boolean",1,"enableStatistics");s.enableStatistics=e.enableStatistics}
if(!s.enableStatistics&&e._enableStats!==undefined){errors.assertParamPropValue(typeof e._enableStats==="boolean",1,"_enableStats");s.enableStatistics=e._enableStats}}else{
if(e.newPassword!==undefined){errors.assertParamPropValue(typeof e.newPassword==="string",1,"newPassword");s.newPassword=e.newPassword}if(e.shardingKey!==undefined){const t=e.shardingKey
;errors.assertParamPropValue(nodbUtil.isShardingKey(t),1,"shardingKey");s.shardingKey=e.shardingKey}if(e.superShardingKey!==undefined){const t=e.superShardingKey
;errors.assertParamPropValue(nodbUtil.isShardingKey(t),1,"superShardingKey");s.superShardingKey=e.superShardingKey}}if(e.accessToken!==undefined){_validateExternalAuthCredentials(s,t,true);if(t){
errors.assert(s.homogeneous&&s.externalAuth,errors.ERR_POOL_TOKEN_BASED_AUTH)}else{errors.assert(s.externalAuth,errors.ERR_CONN_TOKEN_BASED_AUTH)}let i;if(typeof e.accessToken==="function"){
s.accessTokenFn=e.accessToken;s.accessTokenConfig=e.accessTokenConfig;try{i=await e.accessToken(false,s.accessTokenConfig);if(!nodbUtil.isTokenValid(i)){i=await e.accessToken(true,s.accessTokenConfig)
}}catch(e){errors.throwWrapErr(e,errors.ERR_ACCESS_TOKEN)}}else{i=e.accessToken}errors.assert(nodbUtil.isTokenValid(i),errors.ERR_TOKEN_HAS_EXPIRED);if(i.privateKey!==undefined){
errors.assert(typeof i.privateKey==="string",errors.ERR_TOKEN_BASED_AUTH);i.privateKey=nodbUtil.denormalizePrivateKey(i.privateKey)}if(typeof i==="string"){s.token=i}else{s.token=i.token
;s.privateKey=i.privateKey}}if(s.token===undefined&&s.externalAuth){_validateExternalAuthCredentials(s,t)}return s}async function createPool(e){let t;errors.assertArgCount(arguments,1,1)
;errors.assertParamValue(nodbUtil.isObject(e),1);for(const t of registeredHooks){try{await t(e)}catch(e){errors.throwWrapErr(e,errors.ERR_CALLOUT_FN)}}const s=e._securityContextProvider
;delete e._securityContextProvider;e=await _updateUserOptionsFromConnectString(e,true);const i=e.sessionCallback;if(typeof i==="function")delete e.sessionCallback;if(e.poolAlias!==undefined){
t=e.poolAlias}else if(e.poolAlias===undefined&&!poolCache[defaultPoolAlias]&&!tempUsedPoolAliases[defaultPoolAlias]){t=defaultPoolAlias}if(poolCache[t]||tempUsedPoolAliases[t]){
errors.throwErr(errors.ERR_POOL_WITH_ALIAS_ALREADY_EXISTS,t)}
settings.addToOptions(e,"connectionClass","driverName","edition","events","externalAuth","machine","osUser","stmtCacheSize","poolMax","poolMaxPerShard","poolMin","poolIncrement","poolTimeout","poolPingInterval","poolPingTimeout","program","terminal","queueMax","queueTimeout")
;if(e.poolMin>e.poolMax){errors.throwErr(errors.ERR_INVALID_NUMBER_OF_CONNECTIONS,e.poolMax,e.poolMin)}if(_initOracleClientArgs===undefined&&!settings.thinDriverInitialized){_initializeThinDriver()}
if(t){tempUsedPoolAliases[t]=true}const n=new Pool;n._impl._connectString=e.connectString;n._impl._user=e.user;try{e.poolEventReg=(e,...t)=>{if(traceHandler.isEnabled()){
traceHandler.getTraceInstance()?.[e](n,...t)}};await n._impl.create(e)}finally{if(t){delete tempUsedPoolAliases[t]}}if(t){poolCache[t]=n}n._setup(e,t);n._securityContextProvider=s;n._sessionCallback=i
;n.on("_afterPoolClose",()=>{if(n.poolAlias){delete poolCache[n.poolAlias]}});if(_initOracleClientArgs===undefined){settings.thinDriverInitialized=true}return n}
async function getNetworkServiceNames(e){const{NLParamParser:t,tnsnamesFilePath:s}=__webpack_require__(7698);const i=new t;const n=s(e);const r=await i.initializeNlpa(n);const o=[...r.keys()];return o
}async function getConnection(e){let t={};let s;errors.assertArgCount(arguments,0,1);if(arguments.length==0){s=defaultPoolAlias}else if(typeof e==="string"){s=e}else{t=e
;errors.assertParamValue(nodbUtil.isObject(t),1);s=t.poolAlias}if(s){const e=poolCache[s];errors.assert(e,errors.ERR_POOL_WITH_ALIAS_NOT_FOUND,s);return await e.getConnection(t)}
for(const e of registeredHooks){try{await e(t)}catch(e){errors.throwWrapErr(e,errors.ERR_CALLOUT_FN)}}const i=t._securityContextProvider;delete t._securityContextProvider
;t=await _updateUserOptionsFromConnectString(t,false);settings.addToOptions(t,"connectionClass","driverName","edition","events","externalAuth","machine","osUser","program","stmtCacheSize","terminal")
;if(_initOracleClientArgs===undefined&&!settings.thinDriverInitialized){_initializeThinDriver()}const n=new Connection;n._impl=new impl.ConnectionImpl;n._impl._securityContextProvider=i
;n._impl._connectString=t.connectString;n._impl._user=t.user;await n._impl.connect(t);if(_initOracleClientArgs===undefined){settings.thinDriverInitialized=true}return n}function getPool(e){
errors.assertArgCount(arguments,0,1);if(e){errors.assertParamValue(typeof e==="string"||typeof e==="number",1)}e=e||defaultPoolAlias;const t=poolCache[e];if(!t){
errors.throwErr(errors.ERR_POOL_WITH_ALIAS_NOT_FOUND,e)}return t}function initOracleClient(e){let t={};errors.assertArgCount(arguments,0,1);if(e!==undefined){
errors.assertParamValue(nodbUtil.isObject(e),1);t={...e};errors.assertParamPropString(t,1,"libDir");errors.assertParamPropString(t,1,"configDir");errors.assertParamPropString(t,1,"errorUrl")
;errors.assertParamPropString(t,1,"driverName");errors.assertParamPropString(t,1,"binaryDir")}if(settings.thinDriverInitialized){errors.throwErr(errors.ERR_THIN_CONNECTION_ALREADY_CREATED)}
if(_initOracleClientArgs===undefined){const s=_initCLib(t);if(t.driverName===undefined)t.driverName=constants.DEFAULT_DRIVER_NAME+" thk"
;if(t.errorUrl===undefined)t.errorUrl=constants.DEFAULT_ERROR_URL;try{s.initOracleClient(t,impl,settings)}catch(e){const t=errors.transformErr(e);if(t.code==="DPI-1047"){
t.message+="\n"+nodbUtil.getInstallHelp()}throw t}_initOracleClientArgs=e||{}}else if(!util.isDeepStrictEqual(_initOracleClientArgs,t)){errors.throwErr(errors.ERR_INIT_ORACLE_CLIENT_ARGS)}
settings.thin=false}async function shutdown(e,t){let s={};let i=constants.SHUTDOWN_MODE_DEFAULT;errors.assertArgCount(arguments,0,2);if(arguments.length==2){
errors.assertParamValue(typeof e==="object",1);errors.assertParamValue(typeof t==="number",2);s=e;i=t}else if(arguments.length==1){errors.assertParamValue(typeof e==="object",1);s=e}const n={
user:s.user,password:s.password,connectString:s.connectString,connectionString:s.connectionString,externalAuth:s.externalAuth,privilege:constants.SYSOPER};const r=await this.getConnection(n)
;await r.shutdown(i);if(i!=this.SHUTDOWN_MODE_ABORT){await r.execute("ALTER DATABASE CLOSE");await r.execute("ALTER DATABASE DISMOUNT");await r.shutdown(this.SHUTDOWN_MODE_FINAL)}await r.close()}
async function _setConfigParameters(e,t,s){const i="njs";const n=e[i];const r=n?{...n}:{};r.connectString=e.connect_descriptor;r.configTTL=e.config_time_to_live
;if(!r.connectString)errors.throwErr(errors.ERR_CONFIG_PROVIDER_FAILED_TO_RETRIEVE_CONFIG,"connect_descriptor must be set");r.user=e.user;if(e.password){
r.password=await _retrieveParamValueFromVault(e["password"],t,s)}if(e.wallet_location){r.walletContent=await _retrieveParamValueFromVault(e["wallet_location"],t,s)
;if(!nodbUtil.isPemFile(r.walletContent))errors.throwErr(errors.ERR_WALLET_TYPE_NOT_SUPPORTED)}return r}async function _retrieveParamValueFromVault(e,t,s){const i=new Map;const n=e.authentication
;if(n){for(const e in n){if(e=="method")i.set("authentication",n[e]);const t=n[e];i.set(e.toLowerCase(),t)}}const r={};if(e.type=="base64"){
console.log("WARNING: Base64 Encoding in a JSON Password should only be used in development environments");return Buffer.from(e.value,"base64").toString("utf-8")}else if(e.type=="text"){
if(s=="azurevault"||s=="ocivault"||s=="awssecretsmanager"){console.log("WARNING: Plain Text in a JSON Password should only be used in development environments");return e.value
}else errors.throwErr(errors.ERR_CONFIG_PROVIDER_PARAM_TYPE,"password type text is only allowed in ocivault, azurevault and awssecretsmanager")}else if(e.type=="azurevault"){
i.set("azuresecreturl",e.value);if(!(s=="azure"||s=="azurevault"))t=null;const n=registeredConfigProviderHooks["azurevault"]
;if(n==undefined)errors.throwErr(errors.ERR_REGISTER_HOOKFN_CONFIGPROVIDER,"azurevault");r.credential=t;r.paramMap=i;const o=await n(r);const _=o[0];return _}else if(e.type=="ocivault"){
i.set("ocidvault",e.value);if(!(s=="ociobject"||s=="ocivault"))t=null;const n=registeredConfigProviderHooks["ocivault"]
;if(n==undefined)errors.throwErr(errors.ERR_REGISTER_HOOKFN_CONFIGPROVIDER,"ocivault");const r={};r.credential=t;r.paramMap=i;const o=await n(r);return o[0]}else{
errors.throwErr(errors.ERR_CONFIG_PROVIDER_PARAM_TYPE,"password/wallet_location")}}async function _checkConfigProvider(e){let t=settings.configProviderCacheTimeout*1e3;let s,i
;const n=e.connectString||e.connectionString;if(!n)return e;if(configProviderCache&&(i=configProviderCache.get(n))){const e=i.cacheOpts;if(e.configTTL)t=e.configTTL*1e3;if(Date.now()-i.timeAdded<t){
s={...e};if(s.password instanceof ObfuscatedValue){s.password=s.password.get()}if(s.walletContent instanceof ObfuscatedValue){s.walletContent=s.walletContent.get()}}}if(!s){let e=n;let t
;const i=new RegExp("^config-(?<provider>[A-Za-z0-9]+)(://)(?<provider_arg>[^?]+)");if(n.indexOf("?")!=-1){e=n.substring(0,n.indexOf("?"));t=n.substring(n.indexOf("?"),n.length)}const r=e.match(i)
;if(r){const e=r.groups.provider;const i=r.groups.provider_arg;const o=registeredConfigProviderHooks[e];if(o==undefined)errors.throwErr(errors.ERR_REGISTER_HOOKFN_CONFIGPROVIDER,e);const _={}
;_.provider_arg=i;_.urlExtendedPart=t;try{const t=await o(_);s=t[0];if(!configProviderCache){configProviderCache=new Map}if(!s){
errors.throwErr(errors.ERR_CONFIG_PROVIDER_FAILED_TO_RETRIEVE_CONFIG,"no configuration found in "+e)}if(e!="azure")s=await _setConfigParameters(s,t[1],e);const i={...s}
;if(s.password)i.password=new ObfuscatedValue(s.password);if(s.walletContent)i.walletContent=new ObfuscatedValue(s.walletContent);configProviderCache.set(n,{cacheOpts:i,timeAdded:Date.now()})
}catch(e){errors.throwErr(errors.ERR_CONFIG_PROVIDER_FAILED_TO_RETRIEVE_CONFIG,e.message)}}}if(s){e=modifyOptionsPrecedence(s,e)}return e}function modifyOptionsPrecedence(e,t){t={...t}
;if(!t.user)t.user=e.user;if(!t.password)t.password=e.password;if(e.connectString){t.connectString=e.connectString;t.connectionString=undefined}if(e.walletContent)t.walletContent=e.walletContent
;if(e.poolMin)t.poolMin=e.poolMin;if(e.poolMax)t.poolMax=e.poolMax;if(e.poolIncrement)t.poolIncrement=e.poolIncrement;if(e.poolTimeout)t.poolTimeout=e.poolTimeout
;if(e.poolPingInterval)t.poolPingInterval=e.poolPingInterval;if(e.poolPingTimeout)t.poolPingTimeout=e.poolPingTimeout;if(e.stmtCacheSize)t.stmtCacheSize=e.stmtCacheSize
;if(e.prefetchRows)t.prefetchRows=e.prefetchRows;if(e.lobPrefetch)t.lobPrefetch=e.lobPrefetch;return t}async function _updateUserOptionsFromConnectString(e,t){let s
;const i=e.connectString||e.connectionString;if(!settings.thickModeDSNPassthrough&&i){s=Object.create(Object.getPrototypeOf(e));Object.defineProperties(s,Object.getOwnPropertyDescriptors(e))
;const{connectString:t,resolver:i}=parserHelpers.getConnectDescriptorFromEZConnect(s.connectString||s.connectionString);if(s.connectString!==undefined){s.connectString=t
}else if(s.connectionString!=undefined){s.connectionString=t}if(i)parserHelpers.mergeExtendedParams(s,i)}else{s=e}e=await _verifyOptions(s,t);if(!settings.thickModeDSNPassthrough&&e.connectString){
await parserHelpers.applyConnectStringOverrides(e)}return e}async function startup(e,t){let s={};let i={};errors.assertArgCount(arguments,0,2);if(arguments.length==2){
errors.assertParamValue(typeof e==="object",1);errors.assertParamValue(typeof t==="object",2);s=e;i=t}else if(arguments.length==1){errors.assertParamValue(typeof e==="object",1);s=e}const n={
user:s.user,password:s.password,connectString:s.connectString,connectionString:s.connectionString,externalAuth:s.externalAuth,privilege:this.SYSOPER|this.SYSPRELIM};let r=await this.getConnection(n)
;await r.startup(i);await r.close();n.privilege=this.SYSOPER;r=await this.getConnection(n);await r.execute("ALTER DATABASE MOUNT");await r.execute("ALTER DATABASE OPEN");await r.close()}
function registerProcessConfigurationHook(e){errors.assertArgCount(arguments,1,1);errors.assertParamValue(typeof e==="function",1);registeredHooks.push(e)}
function registerConfigurationProviderHook(e,t){errors.assertArgCount(arguments,2,2);errors.assertParamValue(typeof t==="function",1);errors.assertParamValue(typeof e==="string",1)
;registeredConfigProviderHooks[e]=t}function getSecurityContextProvider(){return securityContextProviderModule}function enquoteLiteral(e){errors.assertArgCount(arguments,1,1)
;errors.assertParamValue(typeof e==="string",1);return parser.enquoteLiteral(e)}function enquoteName(e,t=true){errors.assertArgCount(arguments,1,2);errors.assertParamValue(typeof e==="string",1)
;if(arguments.length>1)errors.assertParamValue(typeof t==="boolean",2);if(e.includes('"')){errors.throwErr(errors.ERR_INVALID_SQL_NAME)}return`"${t?e.toUpperCase():e}"`}function isQualifiedSqlName(e){
errors.assertArgCount(arguments,1,1);errors.assertParamValue(typeof e==="string",1);const t=e.trim();return parser.parseQualifiedSqlName(t,0)===t.length}function isSimpleSqlName(e){
errors.assertArgCount(arguments,1,1);errors.assertParamValue(typeof e==="string",1);const t=e.trim();return parser.parseSimpleSqlName(t,0)===t.length}module.exports={AqDeqOptions:AqDeqOptions,
AqEnqOptions:AqEnqOptions,AqMessage:AqMessage,AqQueue:AqQueue,BaseDbObject:BaseDbObject,Connection:Connection,JsonId:types.JsonId,Lob:Lob,Pool:Pool,Pipeline:Pipeline,PoolStatistics:PoolStatistics,
ResultSet:ResultSet,SodaDatabase:SodaDatabase,SodaCollection:SodaCollection,SodaDocCursor:SodaDocCursor,SodaDocument:SodaDocument,SodaOperation:SodaOperation,SparseVector:types.SparseVector,
IntervalYM:types.IntervalYM,IntervalDS:types.IntervalDS,EndUserSecurityContext:EndUserSecurityContext,enquoteLiteral:enquoteLiteral,enquoteName:enquoteName,
getConnection:nodbUtil.callbackify(nodbUtil.wrapFn(getConnection)),createPool:nodbUtil.callbackify(nodbUtil.wrapFn(createPool)),
getNetworkServiceNames:nodbUtil.callbackify(nodbUtil.wrapFn(getNetworkServiceNames)),getPool:getPool,getSecurityContextProvider:getSecurityContextProvider,initOracleClient:initOracleClient,
isQualifiedSqlName:isQualifiedSqlName,isSimpleSqlName:isSimpleSqlName,registerProcessConfigurationHook:registerProcessConfigurationHook,
registerConfigurationProviderHook:registerConfigurationProviderHook,shutdown:nodbUtil.callbackify(nodbUtil.wrapFn(shutdown)),startup:nodbUtil.callbackify(nodbUtil.wrapFn(startup)),
CQN_OPCODE_ALL_OPS:constants.CQN_OPCODE_ALL_OPS,CQN_OPCODE_ALL_ROWS:constants.CQN_OPCODE_ALL_ROWS,CQN_OPCODE_ALTER:constants.CQN_OPCODE_ALTER,CQN_OPCODE_DELETE:constants.CQN_OPCODE_DELETE,
CQN_OPCODE_DROP:constants.CQN_OPCODE_DROP,CQN_OPCODE_INSERT:constants.CQN_OPCODE_INSERT,CQN_OPCODE_UPDATE:constants.CQN_OPCODE_UPDATE,DB_TYPE_BFILE:types.DB_TYPE_BFILE,
DB_TYPE_BINARY_DOUBLE:types.DB_TYPE_BINARY_DOUBLE,DB_TYPE_BINARY_FLOAT:types.DB_TYPE_BINARY_FLOAT,DB_TYPE_BINARY_INTEGER:types.DB_TYPE_BINARY_INTEGER,DB_TYPE_BLOB:types.DB_TYPE_BLOB,
DB_TYPE_BOOLEAN:types.DB_TYPE_BOOLEAN,DB_TYPE_CHAR:types.DB_TYPE_CHAR,DB_TYPE_CLOB:types.DB_TYPE_CLOB,DB_TYPE_CURSOR:types.DB_TYPE_CURSOR,DB_TYPE_DATE:types.DB_TYPE_DATE,
DB_TYPE_INTERVAL_DS:types.DB_TYPE_INTERVAL_DS,DB_TYPE_INTERVAL_YM:types.DB_TYPE_INTERVAL_YM,DB_TYPE_JSON:types.DB_TYPE_JSON,DB_TYPE_LONG:types.DB_TYPE_LONG,
DB_TYPE_LONG_NVARCHAR:types.DB_TYPE_LONG_NVARCHAR,DB_TYPE_LONG_RAW:types.DB_TYPE_LONG_RAW,DB_TYPE_NCHAR:types.DB_TYPE_NCHAR,DB_TYPE_NCLOB:types.DB_TYPE_NCLOB,DB_TYPE_NUMBER:types.DB_TYPE_NUMBER,
DB_TYPE_NVARCHAR:types.DB_TYPE_NVARCHAR,DB_TYPE_OBJECT:types.DB_TYPE_OBJECT,DB_TYPE_RAW:types.DB_TYPE_RAW,DB_TYPE_ROWID:types.DB_TYPE_ROWID,DB_TYPE_TIMESTAMP:types.DB_TYPE_TIMESTAMP,
DB_TYPE_TIMESTAMP_LTZ:types.DB_TYPE_TIMESTAMP_LTZ,DB_TYPE_TIMESTAMP_TZ:types.DB_TYPE_TIMESTAMP_TZ,DB_TYPE_VARCHAR:types.DB_TYPE_VARCHAR,DB_TYPE_XMLTYPE:types.DB_TYPE_XMLTYPE,
DB_TYPE_VECTOR:types.DB_TYPE_VECTOR,DEFAULT:constants.DEFAULT,STMT_TYPE_UNKNOWN:constants.STMT_TYPE_UNKNOWN,STMT_TYPE_SELECT:constants.STMT_TYPE_SELECT,STMT_TYPE_UPDATE:constants.STMT_TYPE_UPDATE,
STMT_TYPE_DELETE:constants.STMT_TYPE_DELETE,STMT_TYPE_INSERT:constants.STMT_TYPE_INSERT,STMT_TYPE_CREATE:constants.STMT_TYPE_CREATE,STMT_TYPE_DROP:constants.STMT_TYPE_DROP,
STMT_TYPE_ALTER:constants.STMT_TYPE_ALTER,STMT_TYPE_BEGIN:constants.STMT_TYPE_BEGIN,STMT_TYPE_DECLARE:constants.STMT_TYPE_DECLARE,STMT_TYPE_CALL:constants.STMT_TYPE_CALL,
STMT_TYPE_EXPLAIN_PLAN:constants.STMT_TYPE_EXPLAIN_PLAN,STMT_TYPE_MERGE:constants.STMT_TYPE_MERGE,STMT_TYPE_ROLLBACK:constants.STMT_TYPE_ROLLBACK,STMT_TYPE_COMMIT:constants.STMT_TYPE_COMMIT,
SHUTDOWN_MODE_DEFAULT:constants.SHUTDOWN_MODE_DEFAULT,SHUTDOWN_MODE_TRANSACTIONAL:constants.SHUTDOWN_MODE_TRANSACTIONAL,SHUTDOWN_MODE_TRANSACTIONAL_LOCAL:constants.SHUTDOWN_MODE_TRANSACTIONAL_LOCAL,
SHUTDOWN_MODE_IMMEDIATE:constants.SHUTDOWN_MODE_IMMEDIATE,SHUTDOWN_MODE_ABORT:constants.SHUTDOWN_MODE_ABORT,SHUTDOWN_MODE_FINAL:constants.SHUTDOWN_MODE_FINAL,
STARTUP_MODE_DEFAULT:constants.STARTUP_MODE_DEFAULT,STARTUP_MODE_FORCE:constants.STARTUP_MODE_FORCE,STARTUP_MODE_RESTRICT:constants.STARTUP_MODE_RESTRICT,
SUBSCR_EVENT_TYPE_SHUTDOWN:constants.SUBSCR_EVENT_TYPE_SHUTDOWN,SUBSCR_EVENT_TYPE_SHUTDOWN_ANY:constants.SUBSCR_EVENT_TYPE_SHUTDOWN_ANY,SUBSCR_EVENT_TYPE_STARTUP:constants.SUBSCR_EVENT_TYPE_STARTUP,
SUBSCR_EVENT_TYPE_DEREG:constants.SUBSCR_EVENT_TYPE_DEREG,SUBSCR_EVENT_TYPE_OBJ_CHANGE:constants.SUBSCR_EVENT_TYPE_OBJ_CHANGE,SUBSCR_EVENT_TYPE_QUERY_CHANGE:constants.SUBSCR_EVENT_TYPE_QUERY_CHANGE,
SUBSCR_EVENT_TYPE_AQ:constants.SUBSCR_EVENT_TYPE_AQ,SUBSCR_GROUPING_CLASS_TIME:constants.SUBSCR_GROUPING_CLASS_TIME,SUBSCR_GROUPING_TYPE_SUMMARY:constants.SUBSCR_GROUPING_TYPE_SUMMARY,
SUBSCR_GROUPING_TYPE_LAST:constants.SUBSCR_GROUPING_TYPE_LAST,SUBSCR_NAMESPACE_AQ:constants.SUBSCR_NAMESPACE_AQ,SUBSCR_NAMESPACE_DBCHANGE:constants.SUBSCR_NAMESPACE_DBCHANGE,
SUBSCR_QOS_BEST_EFFORT:constants.SUBSCR_QOS_BEST_EFFORT,SUBSCR_QOS_DEREG_NFY:constants.SUBSCR_QOS_DEREG_NFY,SUBSCR_QOS_QUERY:constants.SUBSCR_QOS_QUERY,
SUBSCR_QOS_RELIABLE:constants.SUBSCR_QOS_RELIABLE,SUBSCR_QOS_ROWIDS:constants.SUBSCR_QOS_ROWIDS,SYSASM:constants.SYSASM,SYSBACKUP:constants.SYSBACKUP,SYSDBA:constants.SYSDBA,SYSDG:constants.SYSDG,
SYSKM:constants.SYSKM,SYSOPER:constants.SYSOPER,SYSPRELIM:constants.SYSPRELIM,SYSRAC:constants.SYSRAC,BIND_IN:constants.BIND_IN,BIND_INOUT:constants.BIND_INOUT,BIND_OUT:constants.BIND_OUT,
OUT_FORMAT_ARRAY:constants.OUT_FORMAT_ARRAY,OUT_FORMAT_OBJECT:constants.OUT_FORMAT_OBJECT,SODA_COLL_MAP_MODE:constants.SODA_COLL_MAP_MODE,POOL_STATUS_OPEN:constants.POOL_STATUS_OPEN,
POOL_STATUS_DRAINING:constants.POOL_STATUS_DRAINING,POOL_STATUS_CLOSED:constants.POOL_STATUS_CLOSED,POOL_STATUS_RECONFIGURING:constants.POOL_STATUS_RECONFIGURING,
AQ_DEQ_NO_WAIT:constants.AQ_DEQ_NO_WAIT,AQ_DEQ_WAIT_FOREVER:constants.AQ_DEQ_WAIT_FOREVER,AQ_DEQ_MODE_BROWSE:constants.AQ_DEQ_MODE_BROWSE,AQ_DEQ_MODE_LOCKED:constants.AQ_DEQ_MODE_LOCKED,
AQ_DEQ_MODE_REMOVE:constants.AQ_DEQ_MODE_REMOVE,AQ_DEQ_MODE_REMOVE_NO_DATA:constants.AQ_DEQ_MODE_REMOVE_NO_DATA,AQ_DEQ_NAV_FIRST_MSG:constants.AQ_DEQ_NAV_FIRST_MSG,
AQ_DEQ_NAV_NEXT_TRANSACTION:constants.AQ_DEQ_NAV_NEXT_TRANSACTION,AQ_DEQ_NAV_NEXT_MSG:constants.AQ_DEQ_NAV_NEXT_MSG,AQ_MSG_DELIV_MODE_PERSISTENT:constants.AQ_MSG_DELIV_MODE_PERSISTENT,
AQ_MSG_DELIV_MODE_BUFFERED:constants.AQ_MSG_DELIV_MODE_BUFFERED,AQ_MSG_DELIV_MODE_PERSISTENT_OR_BUFFERED:constants.AQ_MSG_DELIV_MODE_PERSISTENT_OR_BUFFERED,
AQ_MSG_STATE_READY:constants.AQ_MSG_STATE_READY,AQ_MSG_STATE_WAITING:constants.AQ_MSG_STATE_WAITING,AQ_MSG_STATE_PROCESSED:constants.AQ_MSG_STATE_PROCESSED,
AQ_MSG_STATE_EXPIRED:constants.AQ_MSG_STATE_EXPIRED,AQ_VISIBILITY_IMMEDIATE:constants.AQ_VISIBILITY_IMMEDIATE,AQ_VISIBILITY_ON_COMMIT:constants.AQ_VISIBILITY_ON_COMMIT,
TPC_BEGIN_JOIN:constants.TPC_BEGIN_JOIN,TPC_BEGIN_NEW:constants.TPC_BEGIN_NEW,TPC_BEGIN_PROMOTE:constants.TPC_BEGIN_PROMOTE,TPC_BEGIN_RESUME:constants.TPC_BEGIN_RESUME,
TPC_END_NORMAL:constants.TPC_END_NORMAL,TPC_END_SUSPEND:constants.TPC_END_SUSPEND,VECTOR_FORMAT_FLOAT32:constants.VECTOR_FORMAT_FLOAT32,VECTOR_FORMAT_FLOAT64:constants.VECTOR_FORMAT_FLOAT64,
VECTOR_FORMAT_INT8:constants.VECTOR_FORMAT_INT8,VECTOR_FORMAT_BINARY:constants.VECTOR_FORMAT_BINARY,BLOB:types.DB_TYPE_BLOB,BUFFER:types.DB_TYPE_RAW,CLOB:types.DB_TYPE_CLOB,
CURSOR:types.DB_TYPE_CURSOR,DATE:types.DB_TYPE_TIMESTAMP,NCLOB:types.DB_TYPE_NCLOB,NUMBER:types.DB_TYPE_NUMBER,STRING:types.DB_TYPE_VARCHAR,ARRAY:constants.OUT_FORMAT_ARRAY,
OBJECT:constants.OUT_FORMAT_OBJECT,TXN_PRIORITY_HIGH:constants.TXN_PRIORITY_HIGH,TXN_PRIORITY_MEDIUM:constants.TXN_PRIORITY_MEDIUM,TXN_PRIORITY_LOW:constants.TXN_PRIORITY_LOW,
TXN_PRIORITY_DEFAULT:constants.TXN_PRIORITY_DEFAULT,traceHandler:traceHandler,future:future,get autoCommit(){return settings.autoCommit},get connectionClass(){return settings.connectionClass},
get dbObjectAsPojo(){return settings.dbObjectAsPojo},get edition(){return settings.edition},get errorOnConcurrentExecute(){return settings.errorOnConcurrentExecute},get events(){return settings.events
},get externalAuth(){return settings.externalAuth},get fetchArraySize(){return settings.fetchArraySize},get fetchAsBuffer(){return settings.fetchAsBuffer},get fetchAsString(){
return settings.fetchAsString},get fetchTypeHandler(){return settings.fetchTypeHandler},get dbObjectTypeHandler(){return settings.dbObjectTypeHandler},get lobPrefetchSize(){
return settings.lobPrefetchSize},get maxRows(){return settings.maxRows},get oracleClientVersion(){return settings.oracleClientVersion},get oracleClientVersionString(){
return settings.oracleClientVersionString},get outFormat(){return settings.outFormat},get poolIncrement(){return settings.poolIncrement},get poolMax(){return settings.poolMax},get poolMaxPerShard(){
return settings.poolMaxPerShard},get poolMin(){return settings.poolMin},get poolPingInterval(){return settings.poolPingInterval},get poolPingTimeout(){return settings.poolPingTimeout},
get poolTimeout(){return settings.poolTimeout},get prefetchRows(){return settings.prefetchRows},get stmtCacheSize(){return settings.stmtCacheSize},get configProviderCacheTimeout(){
return settings.configProviderCacheTimeout},get thin(){return settings.thin},get version(){return constants.VERSION_MAJOR*1e4+constants.VERSION_MINOR*100+constants.VERSION_PATCH},get versionString(){
return constants.VERSION_STRING},get versionSuffix(){return constants.VERSION_SUFFIX},set autoCommit(e){errors.assertPropValue(typeof e==="boolean","autoCommit");settings.autoCommit=e},
set connectionClass(e){errors.assertPropValue(typeof e==="string","connectionClass");settings.connectionClass=e},set dbObjectAsPojo(e){errors.assertPropValue(typeof e==="boolean","dbObjectAsPojo")
;settings.dbObjectAsPojo=e},set driverName(e){errors.assertPropValue(typeof e==="string","driverName");settings.driverName=e},set edition(e){errors.assertPropValue(typeof e==="string","edition")
;settings.edition=e},set errorOnConcurrentExecute(e){errors.assertPropValue(typeof e==="boolean","errorOnConcurrentExecute");settings.errorOnConcurrentExecute=e},set events(e){
errors.assertPropValue(typeof e==="boolean","events");settings.events=e},set externalAuth(e){errors.assertPropValue(typeof e==="boolean","externalAuth");settings.externalAuth=e},set fetchArraySize(e){
errors.assertPropValue(Number.isInteger(e)&&e>0,"fetchArraySize");settings.fetchArraySize=e},set fetchAsBuffer(e){errors.assertPropValue(Array.isArray(e),"fetchAsBuffer")
;settings.createFetchTypeMap(settings.fetchAsString,e);settings.fetchAsBuffer=e},set fetchAsString(e){errors.assertPropValue(Array.isArray(e),"fetchAsString")
;settings.createFetchTypeMap(e,settings.fetchAsBuffer);settings.fetchAsString=e},set fetchTypeHandler(e){if(e!==undefined){errors.assertPropValue(typeof e==="function","fetchTypeHandler")}
settings.fetchTypeHandler=e},set dbObjectTypeHandler(e){if(e!==undefined){errors.assertPropValue(typeof e==="function","dbObjectTypeHandler")}settings.dbObjectTypeHandler=e},set lobPrefetchSize(e){
errors.assertPropValue(Number.isInteger(e)&&e>=0,"lobPrefetchSize");settings.lobPrefetchSize=e},set machine(e){errors.assertPropValue(typeof e==="string","machine");const t=nodbUtil.sanitize(e)
;errors.assertPropValue(e==t,"machine");settings.machine=e},set maxRows(e){errors.assertPropValue(Number.isInteger(e)&&e>=0,"maxRows");settings.maxRows=e},set osUser(e){
errors.assertPropValue(typeof e==="string","osUser");const t=nodbUtil.sanitize(e);errors.assertPropValue(e==t,"osUser");settings.osUser=e},set outFormat(e){
if(e!==constants.OUT_FORMAT_ARRAY&&e!==constants.OUT_FORMAT_OBJECT){errors.throwErr(errors.ERR_INVALID_PROPERTY_VALUE,"outFormat")}settings.outFormat=e},set poolIncrement(e){
errors.assertPropValue(Number.isInteger(e)&&e>=0,"poolIncrement");settings.poolIncrement=e},set poolMax(e){errors.assertPropValue(Number.isInteger(e)&&e>=0,"poolMax");settings.poolMax=e},
set poolMaxPerShard(e){errors.assertPropValue(Number.isInteger(e)&&e>=0,"poolMaxPerShard");settings.poolMaxPerShard=e},set poolMin(e){errors.assertPropValue(Number.isInteger(e)&&e>=0,"poolMin")
;settings.poolMin=e},set poolPingInterval(e){errors.assertPropValue(Number.isInteger(e)&&e<2**31&&e>=(-2)**31,"poolPingInterval");settings.poolPingInterval=e},set poolPingTimeout(e){
errors.assertPropValue(Number.isInteger(e)&&e>=0,"poolPingTimeout");settings.poolPingTimeout=e},set poolTimeout(e){errors.assertPropValue(Number.isInteger(e)&&e>=0,"poolTimeout")
;settings.poolTimeout=e},set prefetchRows(e){errors.assertPropValue(Number.isInteger(e)&&e>=0,"prefetchRows");settings.prefetchRows=e},set program(e){
errors.assertPropValue(typeof e==="string","program");const t=nodbUtil.sanitize(e);errors.assertPropValue(e==t,"program");settings.program=e},set stmtCacheSize(e){
errors.assertPropValue(Number.isInteger(e)&&e>=0,"stmtCacheSize");settings.stmtCacheSize=e},set terminal(e){errors.assertPropValue(typeof e==="string","terminal");settings.terminal=e},
set configProviderCacheTimeout(e){errors.assertPropValue(Number.isInteger(e)&&e>=0,"configProviderCacheTimeout");settings.configProviderCacheTimeout=e},get thickModeDSNPassthrough(){
return settings.thickModeDSNPassthrough},set thickModeDSNPassthrough(e){errors.assertPropValue(typeof e==="boolean","thickModeDSNPassthrough");settings.thickModeDSNPassthrough=e}}},42461:function(e){
"use strict";function isUnicodeLetter(e){return/^\p{L}$/u.test(e)}function isUnicodeDigit(e){return/^\p{Nd}$/u.test(e)}function isUnicodeMark(e){return/^\p{M}$/u.test(e)}function isWhitespace(e){
return/^\s$/u.test(e)}function isUnquotedIdentifierChar(e){return isUnicodeLetter(e)||isUnicodeMark(e)||isUnicodeDigit(e)||e==="_"||e==="$"||e==="#"}function enquoteLiteral(e){
return`'${e.replace(/'/g,"''")}'`}function readChar(e,t){if(t>=e.length){return}const s=e.codePointAt(t);const i=String.fromCodePoint(s);return{ch:i,size:i.length}}function skipSpaces(e,t){
while(t<e.length){const s=readChar(e,t);if(!isWhitespace(s.ch)){break}t+=s.size}return t}function parseQuotedSimpleSqlName(e,t){t+=1;let s=false;while(t<e.length){const i=readChar(e,t);if(i.ch==='"'){
return s?t+i.size:undefined}if(i.ch==="\0"){return}s=true;t+=i.size}}function parseUnquotedSimpleSqlName(e,t){const s=readChar(e,t);if(!s||!isUnicodeLetter(s.ch)){return}t+=s.size;while(t<e.length){
const s=readChar(e,t);if(!isUnquotedIdentifierChar(s.ch)){break}t+=s.size}return t}function parseSimpleSqlName(e,t){const s=readChar(e,t);if(!s){return}
return s.ch==='"'?parseQuotedSimpleSqlName(e,t):parseUnquotedSimpleSqlName(e,t)}function parseQualifiedSqlName(e,t){let s=false;while(true){const i=parseSimpleSqlName(e,t);if(i===undefined){return}
t=skipSpaces(e,i);if(t===e.length){return t}const n=readChar(e,t);t=skipSpaces(e,t+n.size);if(!s&&n.ch==="@"){s=true}else if(n.ch!=="."){return}}}e.exports={enquoteLiteral:enquoteLiteral,
parseQualifiedSqlName:parseQualifiedSqlName,parseSimpleSqlName:parseSimpleSqlName}},50480:function(e,t,s){"use strict";const i=s(77529);const n=s(90402);const r=s(48023);class Pipeline{constructor(){
this.operations=[]}_validExecOptions=["autoCommit","fetchArraySize","maxRows","outFormat","prefetchRows"];_validExecManyOptions=[...this._validExecOptions,"bindDefs"];_checkOptions(e,t){
if(e&&typeof e==="object"){for(const[s]of Object.entries(e)){if(!t.includes(s))i.throwErr(i.ERR_PIPELINE_EXEC_OPTION_NOT_SUPPORTED,s)}}}_addOperation(e,t={}){
if(["execute","fetchOne","fetchMany","fetchAll"].includes(e))this._checkOptions(t.options,this._validExecOptions);else if(e==="executeMany")this._checkOptions(t.options,this._validExecManyOptions)
;this.operations.push({opType:e,...t})}addExecute(e,t=[],s={}){i.assertParamValue(n.isObject(s),3);this._addOperation("execute",{statement:e,parameters:t,options:s})}addExecuteMany(e,t,s={}){
i.assertParamValue(n.isObject(s),3);this._addOperation("executeMany",{statement:e,parameters:t,options:s})}addFetchOne(e,t=[],s={},r=true){i.assertParamValue(n.isObject(s),3)
;s.prefetchRows=s.prefetchRows??1;s.fetchArraySize=s.fetchArraySize??1;i.assertParamValue(typeof r==="boolean",4);this._addOperation("fetchOne",{statement:e,parameters:t,options:s,fetchLobs:r})}
addFetchMany(e,t=[],s={},o=r.fetchArraySize,_=true){i.assertParamValue(n.isObject(s),3);s.prefetchRows=s.prefetchRows??o;if(o>0)s.fetchArraySize=s.fetchArraySize??o
;i.assertParamValue(Number.isInteger(o)&&o>=0,4);i.assertParamValue(typeof _==="boolean",5);this._addOperation("fetchMany",{statement:e,parameters:t,options:s,numRows:o,fetchLobs:_})}
addFetchAll(e,t=[],s={},o,_){i.assertParamValue(n.isObject(s),3);o=o??s.fetchArraySize??r.fetchArraySize;s.prefetchRows=s.prefetchRows??o;s.fetchArraySize=o;_=_??true
;i.assertParamValue(Number.isInteger(o)&&o>0,4);i.assertParamValue(typeof _==="boolean",5);this._addOperation("fetchAll",{statement:e,parameters:t,options:s,fetchArraySize:o,fetchLobs:_})}addCommit(){
this._addOperation("commit",{})}}e.exports=Pipeline},9496:function(e,t,s){"use strict";const i=s(54594);const n=s(24434);const r=s(61581);const o=s(77529);const _=s(48023);const a=s(90402)
;const T=s(49363);const c=s(17151);const l=s(58577);class Pool extends n{constructor(){super();this._impl=new T.PoolImpl;this._queueMax=0;this._queueTimeout=0;this._enableStatistics=false
;this._timeOfReset=this._createdDate=Date.now();this._sessionCallback=undefined;this._pendingRequestQueue=new Set;this._connectionClass=_.connectionClass;this._bgRequestWaiter=null;this._bgRequestId=0
;this._processing=0;this._ensureNoPendingRequests=null}_checkPoolOpen(e){if(this.status===r.POOL_STATUS_DRAINING){o.throwErr(o.ERR_POOL_CLOSING)}else if(this.status===r.POOL_STATUS_CLOSED){
o.throwErr(o.ERR_POOL_CLOSED)}else if(!e){if(this.status===r.POOL_STATUS_RECONFIGURING){o.throwErr(o.ERR_POOL_RECONFIGURING)}}}get _enableStats(){return this._enableStatistics}_resetStatistics(){
this._timeOfReset=Date.now();this._totalConnectionRequests=0;this._totalRequestsEnqueued=0;this._totalRequestsDequeued=0;this._totalFailedRequests=0;this._totalRequestsRejected=0
;this._totalRequestTimeouts=0;this._maximumQueueLength=this._pendingRequestQueue.size;this._totalTimeInQueue=0;this._minTimeInQueue=0;this._maxTimeInQueue=0}_setup(e,t){
this._queueTimeout=e.queueTimeout;this._queueMax=e.queueMax;this._enableStatistics=e.enableStatistics;this._edition=e.edition;this._eventsFlag=e.events;this._externalAuth=e.externalAuth
;this._homogeneous=e.homogeneous;this._user=e.user;this._connectString=e.connectString;this._status=r.POOL_STATUS_OPEN;this._connectionsOut=0;this._poolAlias=t;this._bgRequestHandler()
;this._resetStatistics()}_updateWaitStatistics(e){const t=Date.now()-e.enqueuedTime;this._totalTimeInQueue+=t;if(this._minTimeInQueue===0){this._minTimeInQueue=t}else{
this._minTimeInQueue=Math.min(this._minTimeInQueue,t)}this._maxTimeInQueue=Math.max(this._maxTimeInQueue,t)}_verifyGetConnectionOptions(e){const t={};if(e.user!==undefined){
o.assertParamPropValue(typeof e.user==="string",1,"user");t.user=e.user}if(e.username!==undefined){o.assert(t.user===undefined,o.ERR_DBL_USER)
;o.assertParamPropValue(typeof e.username==="string",1,"username");t.user=e.username}if(this.externalAuth&&t.user&&(t.user[0]!=="["||t.user.slice(-1)!=="]")){
o.throwErr(o.ERR_WRONG_USER_FORMAT_EXTAUTH_PROXY)}if(e.password!==undefined){o.assertParamPropValue(typeof e.password==="string",1,"password");if(this.externalAuth){
o.throwErr(o.ERR_WRONG_CRED_FOR_EXTAUTH)}t.password=e.password}if(e.tag!==undefined){o.assertParamPropValue(typeof e.tag==="string",1,"tag");t.tag=e.tag}if(e.matchAnyTag!==undefined){
o.assertParamPropValue(typeof e.matchAnyTag==="boolean",1,"matchAnyTag");t.matchAnyTag=e.matchAnyTag}if(e.shardingKey!==undefined){const s=e.shardingKey
;o.assertParamPropValue(a.isShardingKey(s),1,"shardingKey");t.shardingKey=e.shardingKey}if(e.superShardingKey!==undefined){const s=e.superShardingKey
;o.assertParamPropValue(a.isShardingKey(s),1,"superShardingKey");t.superShardingKey=e.superShardingKey}if(e.privilege!==undefined){o.assertParamPropValue(a.isPrivilege(e.privilege),1,"privilege")
;t.privilege=e.privilege}return t}async close(e){let t=0;let s=false;o.assertArgCount(arguments,0,1);if(arguments.length==1){o.assertParamValue(typeof e==="number",1);if(e<0||isNaN(e)||e>2**31){
o.throwErr(o.ERR_INVALID_PARAMETER_VALUE,1)}s=true;if(this._connectionsOut>0){t=e*1e3}}this._checkPoolOpen(false);if(s)this._status=r.POOL_STATUS_DRAINING;if(t>0){await new Promise(e=>{
const s=setTimeout(()=>{this.removeAllListeners("_allCheckedIn");e()},t);this.once("_allCheckedIn",()=>{clearTimeout(s);e()})})}if(!s&&this._connectionsOut>0){
o.throwErr(o.ERR_POOL_HAS_BUSY_CONNECTIONS)}if(this._processing!=0)await new Promise(e=>this._ensureNoPendingRequests=e);await this._impl.close();this._status=r.POOL_STATUS_CLOSED
;if(this._bgRequestWaiter)this._bgRequestWaiter();this.emit("_afterPoolClose");l.getTraceInstance()?.onPoolClose(this)}get connectionsInUse(){return this._impl.getConnectionsInUse()}
get connectionsOpen(){return this._impl.getConnectionsOpen()}get connectString(){return this._connectString}get thin(){return _.thin}get edition(){return this._edition}get enableStatistics(){
return this._enableStatistics}get events(){return this._eventsFlag}get externalAuth(){return this._externalAuth}async getConnection(e){let t={};o.assertArgCount(arguments,0,1);if(arguments.length==1){
o.assertParamValue(a.isObject(e),1);t=this._verifyGetConnectionOptions(e)}t.connectionClass=this._connectionClass;this._checkPoolOpen(true);if(this._enableStatistics){this._totalConnectionRequests+=1}
if(this._bgRequestId==Number.MAX_SAFE_INTEGER)this._bgRequestId=0;const s={id:this._bgRequestId++,options:t,conn:null,isWaiting:true,error:null,timeoutHandle:null,enqueuedTime:Date.now(),
wasQueued:false};const i=new Promise((e,t)=>{s.resolve=e;s.reject=t;if(this._connectionsOut<this.poolMax){this._processRequest(s)}else{if(this._pendingRequestQueue.size==this._queueMax){
if(this._enableStatistics)this._totalRequestsRejected+=1;return t(o.getErr(o.ERR_QUEUE_MAX_EXCEEDED,this._queueMax))}s.wasQueued=true;this._pendingRequestQueue.add(s)
;l.getTraceInstance()?.onPoolWait(this);if(this._enableStatistics){this._totalRequestsEnqueued+=1;this._maximumQueueLength=Math.max(this._maximumQueueLength,this._pendingRequestQueue.size)}}})
;const n=new Promise((e,t)=>{if(this._queueTimeout>0)s.timeoutHandle=setTimeout(()=>{s.isWaiting=false;this._pendingRequestQueue.delete(s);if(this.enableStatistics)this._totalRequestTimeouts+=1
;l.getTraceInstance()?.onPoolRequestTimeout(this);t(o.getErr(o.ERR_CONN_REQUEST_TIMEOUT,this._queueTimeout))},this._queueTimeout)});try{await Promise.race([i,n])}catch(e){s.error=e}
clearTimeout(s.timeoutHandle);if(this._enableStatistics&&s.wasQueued)this._updateWaitStatistics(s);if(s.error)throw s.error;l.getTraceInstance()?.onPoolAcquire(this);return s.conn}
async _bgRequestHandler(){while(this.status!=r.POOL_STATUS_DRAINING||this.status!=r.POOL_STATUS_CLOSED){const e=this._pendingRequestQueue.values().next().value
;if(e&&this._connectionsOut<this.poolMax){this._processRequest(e)}else{await new Promise(e=>{this._bgRequestWaiter=e});this._bgRequestWaiter=null}}
for(const e of this._pendingRequestQueue)e.reject(o.throwErr(o.ERR_POOL_CLOSED))}async _processRequest(e){const t=new i;try{this._processing+=1;this._connectionsOut+=1
;this._pendingRequestQueue.delete(e);t._impl=await this._impl.getConnection(e.options);t._impl._securityContextProvider=this._securityContextProvider;t._pool=this;await this._tagFixup(t,e.options.tag)
;if(e.isWaiting)e.conn=t;else await t.close({});e.resolve()}catch(s){if(e.isWaiting){if(this._enableStatistics)this._totalFailedRequests+=1;e.reject(s)}this._release(t._impl,e.options)}finally{
this._processing-=1;if(this.status==r.POOL_STATUS_DRAINING&&this._processing==0&&this._ensureNoPendingRequests)this._ensureNoPendingRequests()}}async _tagFixup(e,t){const s=t||""
;if(typeof this.sessionCallback==="function"&&(e._impl._newSession||e.tag!=s)){try{await new Promise((t,i)=>{this.sessionCallback(e,s,function(e){if(e){i(e)}else{t()}})})}catch(t){await e.close({
drop:true});throw t}}}async _release(e,t){try{if(e)await e.close(t)}finally{this._connectionsOut-=1;if(this._connectionsOut==0)this.emit("_allCheckedIn");setImmediate(()=>{
if(this._pendingRequestQueue.size>0&&this._bgRequestWaiter)this._bgRequestWaiter()})}}getStatistics(){this._checkPoolOpen(false);if(this._enableStatistics!==true){return null}return new c(this)}
get homogeneous(){return this._homogeneous}logStatistics(){const e=this.getStatistics();if(e===null){o.throwErr(o.ERR_POOL_STATISTICS_DISABLED)}e.logStatistics()}get poolAlias(){return this._poolAlias
}get poolIncrement(){return this._impl.getPoolIncrement()}get poolMax(){return this._impl.getPoolMax()}get poolMaxPerShard(){return this._impl.getPoolMaxPerShard()}get poolMin(){
return this._impl.getPoolMin()}get poolPingInterval(){return this._impl.getPoolPingInterval()}get poolPingTimeout(){return this._impl.getPoolPingTimeout()}get poolTimeout(){
return this._impl.getPoolTimeout()}get maxLifetimeSession(){return this._impl.getMaxLifetimeSession()}get queueMax(){return this._queueMax}get queueTimeout(){return this._queueTimeout}
async reconfigure(e){o.assertArgCount(arguments,1,1);o.assertParamValue(a.isObject(e));o.assertParamPropUnsignedInt(e,1,"queueMax");o.assertParamPropUnsignedInt(e,1,"queueTimeout")
;o.assertParamPropBool(e,1,"enableStatistics");o.assertParamPropBool(e,1,"resetStatistics");o.assertParamPropUnsignedInt(e,1,"poolMin");o.assertParamPropUnsignedIntNonZero(e,1,"poolMax")
;o.assertParamPropUnsignedInt(e,1,"poolMaxPerShard");o.assertParamPropUnsignedInt(e,1,"poolIncrement");o.assertParamPropInt(e,1,"poolPingInterval");o.assertParamPropUnsignedInt(e,1,"poolTimeout")
;o.assertParamPropUnsignedInt(e,1,"maxLifetimeSession");o.assertParamPropUnsignedInt(e,1,"stmtCacheSize");o.assertParamPropBool(e,1,"sodaMetaDataCache");if(e.poolMin>e.poolMax){
o.throwErr(o.ERR_INVALID_NUMBER_OF_CONNECTIONS,e.poolMax,e.poolMin)}this._checkPoolOpen(false);this._status=r.POOL_STATUS_RECONFIGURING;try{await this._impl.reconfigure(e)
;if(e.resetStatistics==true||e.enableStatistics==true&&this._enableStatistics==false){this._resetStatistics()}if(e.queueMax!==undefined){this._queueMax=e.queueMax}if(e.queueTimeout!==undefined){
this._queueTimeout=e.queueTimeout}if(e.enableStatistics!==undefined){this._enableStatistics=e.enableStatistics}}finally{this._status=r.POOL_STATUS_OPEN}}get sessionCallback(){
return this._sessionCallback}async setAccessToken(e){o.assertArgCount(arguments,1,1);o.assertParamValue(a.isObject(e),1);o.assertParamPropString(e,1,"token");o.assertParamPropString(e,1,"privateKey")
;await this._impl.setAccessToken(e)}get sodaMetaDataCache(){return this._impl.getSodaMetaDataCache()}get status(){return this._status}get stmtCacheSize(){return this._impl.getStmtCacheSize()}
get user(){return this._user}get connectTraceConfig(){return this._impl&&this._impl._getConnectTraceConfig()}async[Symbol.asyncDispose](){await this.close()}}
a.wrapFns(Pool.prototype,false,"close","getConnection","reconfigure","setAccessToken");Pool.prototype.terminate=Pool.prototype.close;Pool.prototype._logStats=Pool.prototype.logStatistics
;e.exports=Pool},17151:function(e,t,s){"use strict";const i=s(932);const n=s(48023);class PoolStatistics{constructor(e){let t=0;if(e._totalRequestsEnqueued!==0){
t=Math.round(e._totalTimeInQueue/e._totalRequestsEnqueued)}this.gatheredDate=Date.now();this.upTime=this.gatheredDate-e._createdDate;this.upTimeSinceReset=this.gatheredDate-e._timeOfReset
;this.connectionRequests=e._totalConnectionRequests;this.requestsEnqueued=e._totalRequestsEnqueued;this.requestsDequeued=e._totalRequestsDequeued;this.failedRequests=e._totalFailedRequests
;this.rejectedRequests=e._totalRequestsRejected;this.requestTimeouts=e._totalRequestTimeouts;this.maximumQueueLength=e._maximumQueueLength;this.currentQueueLength=e._pendingRequestQueue.size
;this.timeInQueue=e._totalTimeInQueue;this.minimumTimeInQueue=e._minTimeInQueue;this.maximumTimeInQueue=e._maxTimeInQueue;this.averageTimeInQueue=t;this.connectionsInUse=e.connectionsInUse
;this.connectionsOpen=e.connectionsOpen;this.connectString=e.connectString;this.edition=e.edition;this.events=e.events;this.externalAuth=e.externalAuth;this.homogeneous=e.homogeneous
;this.poolAlias=e.poolAlias;this.poolIncrement=e.poolIncrement;this.poolMax=e.poolMax;this.poolMaxPerShard=e.poolMaxPerShard;this.poolMin=e.poolMin;this.poolPingInterval=e.poolPingInterval
;this.poolPingTimeout=e.poolPingTimeout;this.poolTimeout=e.poolTimeout;this.maxLifetimeSession=e.maxLifetimeSession;this.queueMax=e.queueMax;this.queueTimeout=e.queueTimeout
;this.sodaMetaDataCache=e.sodaMetaDataCache;this.stmtCacheSize=e.stmtCacheSize;this.user=e.user;this.threadPoolSize=i.env.UV_THREADPOOL_SIZE;this.thin=n.thin}logStatistics(){console.log("\nDriver:")
;console.log("...thin mode:",this.thin);console.log("Pool statistics:");console.log("...gathered at:",new Date(this.gatheredDate).toISOString());console.log("...up time (milliseconds):",this.upTime)
;console.log("...up time from last reset (milliseconds)",this.upTimeSinceReset);console.log("...connection requests:",this.connectionRequests)
;console.log("...requests enqueued:",this.requestsEnqueued);console.log("...requests dequeued:",this.requestsDequeued);console.log("...requests failed:",this.failedRequests)
;console.log("...requests exceeding queueMax:",this.rejectedRequests);console.log("...requests exceeding queueTimeout:",this.requestTimeouts)
;console.log("...current queue length:",this.currentQueueLength);console.log("...maximum queue length:",this.maximumQueueLength);console.log("...sum of time in queue (milliseconds):",this.timeInQueue)
;console.log("...minimum time in queue (milliseconds):",this.minimumTimeInQueue);console.log("...maximum time in queue (milliseconds):",this.maximumTimeInQueue)
;console.log("...average time in queue (milliseconds):",this.averageTimeInQueue);console.log("...pool connections in use:",this.connectionsInUse)
;console.log("...pool connections open:",this.connectionsOpen);console.log("Pool attributes:");console.log("...connectString:",this.connectString);console.log("...edition:",this.edition)
;console.log("...events:",this.events);console.log("...externalAuth:",this.externalAuth);console.log("...homogeneous:",this.homogeneous);console.log("...poolAlias:",this.poolAlias)
;console.log("...poolIncrement:",this.poolIncrement);console.log("...poolMax:",this.poolMax);console.log("...poolMaxPerShard:",this.poolMaxPerShard);console.log("...poolMin:",this.poolMin)
;console.log("...poolPingInterval (seconds):",this.poolPingInterval);console.log("...poolPingTimeout (milliseconds):",this.poolPingTimeout);console.log("...poolTimeout (seconds):",this.poolTimeout)
;console.log("...maxLifetimeSession (seconds):",this.maxLifetimeSession);console.log("...queueMax:",this.queueMax);console.log("...queueTimeout (milliseconds):",this.queueTimeout)
;console.log("...sessionCallback:",this.sessionCallback);console.log("...sodaMetaDataCache:",this.sodaMetaDataCache);console.log("...stmtCacheSize:",this.stmtCacheSize)
;console.log("...user:",this.user);console.log("Related environment variables:");console.log("...UV_THREADPOOL_SIZE:",this.threadPoolSize)}}e.exports=PoolStatistics},21144:function(e,t,s){"use strict"
;const i=s(932);const{Readable:n}=s(2203);class QueryStream extends n{constructor(e,t=1){super({objectMode:true});this._fetching=false;this._numRows=0;this._rowsPerDataEvent=t;if(e){i.nextTick(()=>{
this._open(e)})}}async _destroy(e,t){if(this._resultSet){const e=this._resultSet;this._resultSet=null;if(this._fetching){await new Promise(e=>this.once("_doneFetching",e))}try{await e._impl.close()
}catch(e){t(e);return}}t(e)}_open(e){this._resultSet=e;this.emit("open");this.emit("metadata",e.metaData)}async _read(){if(!this._resultSet){this.once("open",this._read);return}try{this._fetching=true
;const e=[];this._resultSet._allowGetRowCall=true;for(let t=0;t<this._rowsPerDataEvent;t++){const t=await this._resultSet.getRow();if(!t)break;e.push(t);this._resultSet._allowGetRowCall=true}
if(e.length>0){this.push(this._rowsPerDataEvent===1?e[0]:e)}else{this.push(null)}}catch(e){this.destroy(e)}finally{this._fetching=false;if(this._resultSet){this._resultSet._allowGetRowCall=false}else{
this.emit("_doneFetching")}}}}e.exports=QueryStream},38547:function(e,t,s){"use strict";const i=s(21144);const n=s(20751);const r=s(90402);const o=s(61581);const _=s(53021);const a=s(77529)
;class ResultSet{constructor(){this._rowCache=[];this._processingStarted=false;this._convertedToStream=false;this._allowGetRowCall=false;this._isActive=false}async _getAllRows(){try{
let e=this._impl.maxRows;let t=this._impl.fetchArraySize;let s=[];while(true){if(e>0&&t>=e){t=e}const i=await this._getRows(t);if(i){await this._processRows(i,true);s=s.concat(i)}
if(i.length==e||i.length<t){break}if(e>0){e-=i.length}}return s}finally{await this._impl.close();delete this._impl}}async _getRows(e){let t={};if(this._impl.nestedCursorIndices.length>0){t={
connection:this._connection,outFormat:this._impl.outFormat,fetchArraySize:this._impl.fetchArraySize,dbObjectAsPojo:this._impl.dbObjectAsPojo,maxRows:this._impl.maxRows,
fetchTypeMap:this._impl.fetchTypeMap}}return await this._impl.getRows(e,t)}async _processRows(e,t){for(const s of this._impl.nestedCursorIndices){for(let i=0;i<e.length;i++){const n=e[i][s];if(n){
const r=new ResultSet;r._setup(this._connection,n);this._impl.metaData[s].metaData=n.metaData;if(t){e[i][s]=await r._getAllRows()}else{e[i][s]=r}}}}for(const t of this._impl.lobIndices){
for(let s=0;s<e.length;s++){const i=e[s][t];if(i){const n=e[s][t]=new _;n._setup(i,true)}}}for(const t of this._impl.dbObjectIndices){const s=this._impl.metaData[t].dbTypeClass
;for(let i=0;i<e.length;i++){const r=e[i][t];if(r){const o=e[i][t]=Object.create(s.prototype);o._impl=r;if(this._impl.dbObjectAsPojo){e[i][t]=o._toPojo()}else if(o.isCollection){
e[i][t]=new Proxy(o,n._collectionProxyHandler)}}}}for(const t of this._impl.converterIndices){const s=this._impl.metaData[t].converter;this._connection._impl._inProgress=false;try{
for(let i=0;i<e.length;i++){let n=s(e[i][t]);if(n instanceof Promise){n=await n}e[i][t]=n}}finally{this._connection._impl._inProgress=true}}if(this._impl.outFormat===o.OUT_FORMAT_OBJECT){
for(let t=0;t<e.length;t++){const s=e[t];const i=e[t]={};const n=this._impl.metaData;for(let e=0;e<n.length;e++){i[n[e].name]=s[e]}}}}_setup(e,t){this._connection=e;this._impl=t}async _close(){
a.assertArgCount(arguments,0,0);a.assert(this._impl&&this._connection._impl,a.ERR_INVALID_RS);if(this._convertedToStream){a.throwErr(a.ERR_CANNOT_INVOKE_RS_METHODS)}this._processingStarted=true
;const e=this._impl;delete this._impl;await e.close()}async close(){await this._close.apply(this,arguments)}async _getRow(){a.assertArgCount(arguments,0,0)
;a.assert(this._impl&&this._connection._impl,a.ERR_INVALID_RS);if(this._convertedToStream&&!this._allowGetRowCall){a.throwErr(a.ERR_CANNOT_INVOKE_RS_METHODS)}this._allowGetRowCall=false
;this._processingStarted=true;if(this._rowCache.length==0){const e=await this._getRows(this._impl.fetchArraySize);await this._processRows(e,false);this._rowCache=e}return this._rowCache.shift()}
async getRow(){return await this._getRow.apply(this,arguments)}async _doGetRows(e){let t;a.assertArgCount(arguments,0,1);a.assert(this._impl&&this._connection._impl,a.ERR_INVALID_RS)
;if(arguments.length==0){e=0}else{a.assertParamValue(Number.isInteger(e)&&e>=0,1)}if(this._convertedToStream){a.throwErr(a.ERR_CANNOT_INVOKE_RS_METHODS)}this._processingStarted=true;let s;if(e==0){
s=this._rowCache;const e=this._impl.fetchArraySize;while(true){const t=await this._getRows(e);if(t){await this._processRows(t,false);s=s.concat(t)}if(t.length<e)break}return s}
if(this._rowCache.length===0){s=await this._getRows(e);await this._processRows(s,false)}else{t=e-this._rowCache.length;if(t<=0){s=this._rowCache.splice(0,e)}else{const e=await this._getRows(t)
;await this._processRows(e,false);s=this._rowCache.concat(e);this._rowCache=[]}}return s}async getRows(){return await this._doGetRows.apply(this,arguments)}get metaData(){if(this._impl){
return this._impl.metaData}return undefined}toQueryStream(e){a.assertArgCount(arguments,0,1);if(arguments.length==1){a.assertParamValue(r.isObject(e),1);e={...e}}else{e={}}
a.assertParamPropUnsignedIntNonZero(e,1,"rowsPerDataEvent");if(this._processingStarted){a.throwErr(a.ERR_CANNOT_CONVERT_RS_TO_STREAM)}if(this._convertedToStream){a.throwErr(a.ERR_RS_ALREADY_CONVERTED)
}this._convertedToStream=true;return new i(this,e.rowsPerDataEvent)}[Symbol.asyncIterator](){const e=this;return{async next(){const t=await e.getRow();return{value:t,done:t===undefined}},return(){
return{done:true}}}}async[Symbol.asyncDispose](){await this.close()}}r.wrapFns(ResultSet.prototype,a.ERR_BUSY_RS,"close","getRow","getRows");e.exports=ResultSet},62956:function(e,t,s){"use strict"
;const{AsyncLocalStorage:i}=s(90290);const n=s(77529);const r=new i;let o=null;function getInvocationHook(){return o}function setInvocationHook(e){o=e}function _getProvider(e){
return e?._securityContextProvider}function _clearConnection(e){e.clearEndUserSecurityContext()}function getCurrentContext(){return r.getStore()?.metadata??null}function _getScopedValue(e){
return r.getStore()?.values.get(e)}function _setScopedValue(e,t){const s=r.getStore();if(s){s.values.set(e,t)}}async function applyForOperation(e){const t=_getProvider(e);if(!t){return}
const s=t._contextResolution==="operation";if(!s&&e._securityContextInitialized){return}let i;try{i=await t()}catch(e){const t=n.getErr(n.ERR_END_USER_SECURITY_CONTEXT_PROVIDER);t.cause=e;throw t}
if(i){e.setEndUserSecurityContext(i)}if(!s){e._securityContextInitialized=true}else if(i){return{connection:e}}}function _validateContext(e){if(e===null||typeof e!=="object"||Array.isArray(e)){
n.throwErr(n.ERR_INVALID_SECURITY_CONTEXT_METADATA)}const t=e.endUserToken!==undefined&&e.endUserToken!==null;const s=e.endUserName!==undefined&&e.endUserName!==null
;const i=e.key!==undefined&&e.key!==null;if(t&&(s||i)){n.throwErr(n.ERR_CONFLICTING_SECURITY_CONTEXT_IDENTITIES)}}function runWithContext(e,t,...s){_validateContext(e);if(typeof t!=="function"){
n.throwErr(n.ERR_INVALID_SECURITY_CONTEXT_CALLBACK)}return r.run({metadata:e,values:new Map},()=>t(...s))}function createInvocationHook(){return{before:async({connection:e})=>{if(!e){return undefined}
return await applyForOperation(e)},after:e=>{if(e?.connection){_clearConnection(e.connection)}}}}e.exports={applyForOperation:applyForOperation,runWithContext:runWithContext,
getCurrentContext:getCurrentContext,_getScopedValue:_getScopedValue,_setScopedValue:_setScopedValue,getInvocationHook:getInvocationHook,setInvocationHook:setInvocationHook,
createInvocationHook:createInvocationHook}},48023:function(e,t,s){"use strict";const i=s(61581);const n=s(77529);const r=s(92573);const o=s(90402);const _=s(80166);class Settings{constructor(){
this.autoCommit=false;this.connectionClass="";this.dbObjectAsPojo=false;this.edition="";this.errorOnConcurrentExecute=false;this.events=false;this.externalAuth=false;this.fetchArraySize=100
;this.fetchAsBuffer=[];this.fetchAsString=[];this.lobPrefetchSize=16384;this.maxRows=0;this.outFormat=i.OUT_FORMAT_ARRAY;this.poolIncrement=1;this.poolMax=4;this.poolMaxPerShard=0;this.poolMin=0
;this.poolPingInterval=60;this.poolPingTimeout=5e3;this.poolTimeout=60;this.prefetchRows=2;this.queueTimeout=6e4;this.queueMax=500;this.stmtCacheSize=30;this.configProviderCacheTimeout=86400
;this.thin=true;this.thinDriverInitialized=false;this.thickModeDSNPassthrough=true;this.createFetchTypeMap(this.fetchAsString,this.fetchAsBuffer);this.fetchTypeHandler=undefined
;this.dbObjectTypeHandler=undefined;this._JsonId=r.JsonId;this._SparseVector=r.SparseVector;this._IntervalYM=r.IntervalYM;this._IntervalDS=r.IntervalDS}_getDateComponents(e,t){if(e){
return[t.getFullYear(),t.getMonth()+1,t.getDate(),t.getHours(),t.getMinutes(),t.getSeconds(),t.getMilliseconds()*1e3*1e3]}else{
return[t.getUTCFullYear(),t.getUTCMonth()+1,t.getUTCDate(),t.getUTCHours(),t.getUTCMinutes(),t.getUTCSeconds(),t.getUTCMilliseconds()*1e3*1e3]}}_makeDate(e,t,s,i,n,r,_,a,T){
return o.makeDate(e,t,s,i,n,r,_,a,T)}_decodeVector(e){const t=new _.VectorDecoder(e);return t.decode()}_encodeVector(e){const t=new _.VectorEncoder;return t.encode(e)}addToOptions(e){
for(let t=1;t<arguments.length;t++){const s=arguments[t];if(e[s]===undefined)e[s]=this[s]}}createFetchTypeMap(e,t){const s=new Map(r.DB_TYPE_FETCH_TYPE_MAP);for(const t of e){switch(t){
case r.DB_TYPE_NUMBER:s.set(r.DB_TYPE_BINARY_DOUBLE,r.DB_TYPE_VARCHAR);s.set(r.DB_TYPE_BINARY_FLOAT,r.DB_TYPE_VARCHAR);s.set(r.DB_TYPE_BINARY_INTEGER,r.DB_TYPE_VARCHAR)
;s.set(r.DB_TYPE_NUMBER,r.DB_TYPE_VARCHAR);break;case r.DB_TYPE_TIMESTAMP:s.set(r.DB_TYPE_DATE,r.DB_TYPE_VARCHAR);s.set(r.DB_TYPE_TIMESTAMP,r.DB_TYPE_VARCHAR)
;s.set(r.DB_TYPE_TIMESTAMP_TZ,r.DB_TYPE_VARCHAR);s.set(r.DB_TYPE_TIMESTAMP_LTZ,r.DB_TYPE_VARCHAR);break;case r.DB_TYPE_CLOB:case r.DB_TYPE_NCLOB:s.set(r.DB_TYPE_CLOB,r.DB_TYPE_LONG)
;s.set(r.DB_TYPE_NCLOB,r.DB_TYPE_LONG_NVARCHAR);break;case r.DB_TYPE_VECTOR:s.set(r.DB_TYPE_VECTOR,r.DB_TYPE_LONG);break;case r.DB_TYPE_RAW:s.set(r.DB_TYPE_RAW,r.DB_TYPE_VARCHAR);break
;case r.DB_TYPE_JSON:s.set(r.DB_TYPE_JSON,r.DB_TYPE_VARCHAR);break;default:n.throwErr(n.ERR_INVALID_TYPE_FOR_CONVERSION)}}for(const e of t){switch(e){case r.DB_TYPE_BLOB:
s.set(r.DB_TYPE_BLOB,r.DB_TYPE_LONG_RAW);break;default:n.throwErr(n.ERR_INVALID_TYPE_FOR_CONVERSION)}}this.fetchTypeMap=s}}e.exports=new Settings},63083:function(e,t,s){"use strict";const i=s(3050)
;const n=s(6306);const r=s(77529);const o=s(90402);const _=s(48023);class SodaCollection{constructor(e){this._sodaDb=e}async createIndex(e){r.assertArgCount(arguments,1,1)
;r.assertParamValue(o.isObject(e),1);const t={autoCommit:_.autoCommit};return await this._impl.createIndex(JSON.stringify(e),t)}async drop(){r.assertArgCount(arguments,0,0);const e={
autoCommit:_.autoCommit};return await this._impl.drop(e)}async dropIndex(e,t){const s={autoCommit:_.autoCommit};r.assertArgCount(arguments,1,2);r.assertParamValue(typeof e==="string",1)
;if(arguments.length==2){r.assertParamValue(typeof t==="object",2);if(t.force!==undefined){r.assertParamPropValue(typeof t.force==="boolean",2,"force");s.force=t.force}}
return await this._impl.dropIndex(e,s)}find(){r.assertArgCount(arguments,0,0);const e=new n(this._sodaDb);e._impl=this._impl.find();return e}async getDataGuide(){r.assertArgCount(arguments,0,0)
;const e=new i;e._impl=await this._impl.getDataGuide();return e}async insertMany(e){r.assertArgCount(arguments,1,1);r.assertParamValue(Array.isArray(e)&&e.length>0,1);const t=Array(e.length)
;for(let s=0;s<e.length;s++){t[s]=this._sodaDb._verifySodaDoc(e[s])}const s={autoCommit:_.autoCommit};await this._impl.insertMany(t,s)}async insertManyAndGet(e,t){const s={autoCommit:_.autoCommit}
;r.assertArgCount(arguments,1,2);r.assertParamValue(Array.isArray(e)&&e.length>0,1);if(arguments.length==2){r.assertParamValue(o.isObject(t),2);if(t.hint!==undefined){
r.assertParamPropValue(typeof t.hint==="string",2,"hint");s.hint=t.hint}}const n=Array(e.length);for(let t=0;t<e.length;t++){n[t]=this._sodaDb._verifySodaDoc(e[t])}
const a=await this._impl.insertManyAndGet(n,s);for(let t=0;t<e.length;t++){const e=n[t]=new i;e._impl=a[t]}return n}async insertOne(e){r.assertArgCount(arguments,1,1);e=this._sodaDb._verifySodaDoc(e)
;const t={autoCommit:_.autoCommit};await this._impl.insertOne(e,t)}async insertOneAndGet(e,t){const s={autoCommit:_.autoCommit};r.assertArgCount(arguments,1,2);e=this._sodaDb._verifySodaDoc(e)
;if(arguments.length==2){r.assertParamValue(o.isObject(t),2);if(t.hint!==undefined){r.assertParamPropValue(typeof t.hint==="string",2,"hint");s.hint=t.hint}}const n=new i
;n._impl=await this._impl.insertOneAndGet(e,s);return n}async listIndexes(){const e=await this._impl.listIndexes();return e.map(e=>JSON.parse(e))}get metaData(){
return JSON.parse(this._impl.getMetaData())}get name(){return this._impl.getName()}async save(e){r.assertArgCount(arguments,1,1);e=this._sodaDb._verifySodaDoc(e);const t={autoCommit:_.autoCommit}
;await this._impl.save(e,t)}async saveAndGet(e,t){r.assertArgCount(arguments,1,2);e=this._sodaDb._verifySodaDoc(e);const s={autoCommit:_.autoCommit};if(arguments.length==2){
r.assertParamValue(o.isObject(t),2);if(t.hint!==undefined){r.assertParamPropValue(typeof t.hint==="string",2,"hint");s.hint=t.hint}}const n=new i;n._impl=await this._impl.saveAndGet(e,s);return n}
async truncate(){r.assertArgCount(arguments,0,0);await this._impl.truncate()}}
o.wrapFns(SodaCollection.prototype,"createIndex","drop","dropIndex","getDataGuide","insertMany","insertManyAndGet","insertOne","insertOneAndGet","listIndexes","save","saveAndGet","truncate")
;e.exports=SodaCollection},77734:function(e,t,s){"use strict";const{Buffer:i}=s(20181);const n=s(63083);const r=s(3050);const o=s(77529);const _=s(90402);const a=s(48023);const T=s(63271)
;class SodaDatabase{_getConnection(){return this._connection}async createCollection(e,t){const s={autoCommit:a.autoCommit};o.assertArgCount(arguments,1,2);o.assertParamValue(typeof e==="string",1)
;if(arguments.length==2){o.assertParamValue(_.isObject(t),2);if(t.mode!==undefined){o.assertParamPropValue(Number.isInteger(t.mode)&&t.mode>0,2,"mode");s.mode=t.mode}if(t.metaData!==undefined){
o.assertParamPropValue(_.isObject(t.metaData),2,"metaData");s.metaData=JSON.stringify(t.metaData)}}const i=new n(this);i._impl=await this._impl.createCollection(e,s);return i}createDocument(e,t){
let s={};let n;o.assertArgCount(arguments,1,2);o.assertParamValue(i.isBuffer(e)||typeof e==="string"||_.isObject(e),1);if(arguments.length>1){o.assertParamValue(_.isObject(t),2);s=t
;o.assertParamPropString(s,2,"key");o.assertParamPropString(s,2,"mediaType")}if(this._impl.supportsJson&&(!s.mediaType||s.mediaType==="application/json")){n=T.transformJsonValue(e)
}else if(i.isBuffer(e)){n=e}else if(typeof e==="string"){n=i.from(e)}else{n=i.from(JSON.stringify(e))}const a=new r;a._impl=this._impl.createDocument(n,s);return a}async getCollectionNames(e){let t={}
;o.assertArgCount(arguments,0,1);if(arguments.length==1){o.assertParamValue(_.isObject(e),1);t=e;if(t.startsWith!==undefined){o.assertParamPropValue(typeof t.startsWith==="string",1,"startsWith")}
if(t.limit!==undefined){o.assertParamPropValue(Number.isInteger(t.limit),1,"limit")}}return await this._impl.getCollectionNames(t)}async openCollection(e){o.assertArgCount(arguments,1,1)
;o.assertParamValue(typeof e==="string",1);const t={autoCommit:a.autoCommit};const s=await this._impl.openCollection(e,t);if(s){const e=new n(this);e._impl=s;return e}}_verifySodaDoc(e){
if(e!=null&&e._sodaDocumentMarker)return e._impl;o.assertParamValue(_.isObject(e),1);if(this._impl._supportsJson)return T.transformJsonValue(e);return i.from(JSON.stringify(e))}}
_.wrapFns(SodaDatabase.prototype,"createCollection","getCollectionNames","openCollection");e.exports=SodaDatabase},71771:function(e,t,s){"use strict";const i=s(77529);const n=s(90402);const r=s(3050)
;class SodaDocCursor{async close(){i.assertArgCount(arguments,0,0);i.assert(this._impl,i.ERR_INVALID_SODA_DOC_CURSOR);await this._impl.close();delete this._impl}async getNext(){
i.assertArgCount(arguments,0,0);i.assert(this._impl,i.ERR_INVALID_SODA_DOC_CURSOR);const e=await this._impl.getNext();if(e){const t=new r;t._impl=e;return t}}[Symbol.asyncIterator](){const e=this
;return{async next(){const t=await e.getNext();return{value:t,done:t===undefined}},return(){return{done:true}}}}}n.wrapFns(SodaDocCursor.prototype,"close","getNext");e.exports=SodaDocCursor},
3050:function(e){"use strict";class SodaDocument{get createdOn(){return this._impl.getCreatedOn()}getContent(){const e=this._impl.getContent()
;if(typeof e==="string"&&this.mediaType==="application/json")return JSON.parse(e);return e}getContentAsBuffer(){const e=this._impl.getContent()
;if(Buffer.isBuffer(e))return e;else if(typeof e=="string")return Buffer.from(e);return Buffer.from(JSON.stringify(e))}getContentAsString(){const e=this._impl.getContent()
;if(typeof e==="string")return e;else if(Buffer.isBuffer(e))return e.toString();return JSON.stringify(e)}get key(){return this._impl.getKey()}get lastModified(){return this._impl.getLastModified()}
get mediaType(){return this._impl.getMediaType()}get version(){return this._impl.getVersion()}}SodaDocument.prototype._sodaDocumentMarker=true;e.exports=SodaDocument},6306:function(e,t,s){"use strict"
;const i=s(71771);const n=s(3050);const r=s(77529);const o=s(90402);const _=s(48023);class SodaOperation{constructor(e){this._options={autoCommit:_.autoCommit,fetchArraySize:_.fetchArraySize}
;this._sodaDb=e}async count(){r.assertArgCount(arguments,0,0);return await this._impl.count(this._options)}async getCursor(){r.assertArgCount(arguments,0,0);const e=new i
;e._impl=await this._impl.getCursor(this._options);return e}async getDocuments(){r.assertArgCount(arguments,0,0);const e=await this._impl.getDocuments(this._options);const t=new Array(e.length)
;for(let s=0;s<e.length;s++){t[s]=new n;t[s]._impl=e[s]}return t}async getOne(){r.assertArgCount(arguments,0,0);const e=await this._impl.getOne(this._options);if(e){const t=new n;t._impl=e;return t}}
lock(){r.assertArgCount(arguments,0,0);this._options.lock=true;return this}async replaceOne(e){r.assertArgCount(arguments,1,1);e=this._sodaDb._verifySodaDoc(e)
;return await this._impl.replaceOne(this._options,e)}async replaceOneAndGet(e){r.assertArgCount(arguments,1,1);e=this._sodaDb._verifySodaDoc(e)
;const t=await this._impl.replaceOneAndGet(this._options,e);if(t){const e=new n;e._impl=t;return e}}async remove(){r.assertArgCount(arguments,0,0);return await this._impl.remove(this._options)}
fetchArraySize(e){r.assertArgCount(arguments,1,1);r.assertParamValue(Number.isInteger(e)&&e>=0,1);this._options.fetchArraySize=e;return this}filter(e){r.assertArgCount(arguments,1,1)
;r.assertParamValue(o.isObject(e),1);this._options.filter=JSON.stringify(e);return this}hint(e){r.assertArgCount(arguments,1,1);r.assertParamValue(typeof e==="string",1);this._options.hint=e
;return this}key(e){r.assertArgCount(arguments,1,1);r.assertParamValue(typeof e==="string",1);this._options.key=e;this._options.keys=undefined;return this}keys(e){r.assertArgCount(arguments,1,1)
;r.assertParamValue(Array.isArray(e),1);for(let t=0;t<e.length;t++){r.assertParamValue(typeof e[t]==="string",1)}this._options.keys=e;this._options.key=undefined;return this}limit(e){
r.assertArgCount(arguments,1,1);r.assertParamValue(Number.isInteger(e)&&e>0,1);this._options.limit=e;return this}skip(e){r.assertArgCount(arguments,1,1);r.assertParamValue(Number.isInteger(e)&&e>=0,1)
;this._options.skip=e;return this}version(e){r.assertArgCount(arguments,1,1);r.assertParamValue(typeof e==="string",1);this._options.version=e;return this}}
o.wrapFns(SodaOperation.prototype,"count","getCursor","getDocuments","getOne","remove","replaceOne","replaceOneAndGet");e.exports=SodaOperation},87978:function(e,t,s){"use strict";const i=s(72480)
;const n=s(82988);const r=s(51691);const o=s(48754);const _=s(77529);const a=s(92573);const{AQ_VISIBILITY_IMMEDIATE:T}=s(61581);class ThinQueueImpl{constructor(e,t,s,i){this._connImpl=e;this.name=t
;this.payloadTypeClass=s;this.isJson=i===a.DB_TYPE_JSON;this.payloadType=i;this.deqOptions=new ThinDeqOptionsImpl;this.enqOptions=new ThinEnqOptionsImpl;if(this.isJson){
this.payloadToid=Buffer.alloc(16,0);this.payloadToid[15]=71}else if(this.payloadTypeClass){this.payloadToid=this.payloadTypeClass._objType.oid}else{this.payloadToid=Buffer.alloc(16,0)
;this.payloadToid[15]=23}}_createArrayDeqMessage(e){const t=new r(this._connImpl);t.numIters=e;t.propsImpls=Array.from({length:e},()=>new ThinMsgPropsImpl);t.queueImpl=this
;t.deqOptionsImpl=this.deqOptions;t.operation=o.TNS_AQ_ARRAY_DEQ;return t}_createArrayEnqMessage(e){const t=new r(this._connImpl);t.queueImpl=this;t.enqOptionsImpl=this.enqOptions;t.propsImpls=e
;t.operation=o.TNS_AQ_ARRAY_ENQ;t.numIters=e.length;return t}_createDeqMessage(){const e=new ThinMsgPropsImpl;const t=new n(this._connImpl);t.queueImpl=this;t.deqOptionsImpl=this.deqOptions
;t.propsImpl=e;return t}_createEnqMessage(e){const t=new i(this._connImpl);t.queueImpl=this;t.enqOptionsImpl=this.enqOptions;t.propsImpl=e;return t}async deq(e){let t;if(e>1){t=await this.deqMany(e)
}else if(e==1){t=await this.deqOne()}else{_.throwErr(_.ERR_INVALID_MAX_MESSAGES)}return t}async deqMany(e){if(this.enqOptions.visibility===T)_.throwNotImplemented("immediate visibility with deqMany")
;const t=this._createArrayDeqMessage(e);await this._connImpl._protocol._processMessage(t);if(t.noMsgFound){return[]}return t.propsImpls.slice(0,t.numIters)}async deqOne(){
const e=this._createDeqMessage();await this._connImpl._protocol._processMessage(e);if(e.noMsgFound){return[]}return[e.propsImpl]}async enq(e){const t=e.map(e=>{const t=new ThinMsgPropsImpl;t._init(e)
;return t});if(e.length==1)return await this.enqOne(t[0]);return await this.enqMany(t)}async enqMany(e){if(this.enqOptions.visibility===T)_.throwNotImplemented("immediate visibility with enqMany")
;const t=this._createArrayEnqMessage(e);await this._connImpl._protocol._processMessage(t);return e}async enqOne(e){const t=this._createEnqMessage(e);await this._connImpl._protocol._processMessage(t)
;return[e]}_getConnImpl(){return this._connImpl}}class ThinDeqOptionsImpl{constructor(){this.condition=null;this.consumerName=null;this.correlation=null;this.deliveryMode=o.TNS_AQ_MSG_PERSISTENT
;this.mode=o.TNS_AQ_DEQ_REMOVE;this.msgId=null;this.navigation=o.TNS_AQ_DEQ_NEXT_MSG;this.transformation=null;this.visibility=o.TNS_AQ_DEQ_ON_COMMIT;this.wait=o.TNS_AQ_DEQ_WAIT_FOREVER}getCondition(){
return this.condition}getConsumerName(){return this.consumerName}getCorrelation(){return this.correlation}getMsgId(){return this.msgId}getMode(){return this.mode}getNavigation(){return this.navigation
}getTransformation(){return this.transformation}getVisibility(){return this.visibility}getWait(){return this.wait}setCondition(e){this.condition=e}setConsumerName(e){this.consumerName=e}
setCorrelation(e){this.correlation=e}setDeliveryMode(e){this.deliveryMode=e}setMode(e){this.mode=e}setMsgId(e){this.msgId=e}setNavigation(e){this.navigation=e}setTransformation(e){
this.transformation=e}setVisibility(e){this.visibility=e}setWait(e){this.wait=e}}class ThinEnqOptionsImpl{constructor(){this.transformation=null;this.visibility=o.TNS_AQ_ENQ_ON_COMMIT
;this.deliveryMode=o.TNS_AQ_MSG_PERSISTENT}getDeliveryMode(){return this.deliveryMode}getTransformation(){_.throwNotImplemented("transformation")}getVisibility(){return this.visibility}
setDeliveryMode(e){this.deliveryMode=e}setTransformation(e){_.throwNotImplemented("transformation")}setVisibility(e){this.visibility=e}}class ThinMsgPropsImpl{constructor(){
this.delay=o.TNS_AQ_MSG_NO_DELAY;this.correlation=null;this.exceptionq=null;this.expiration=o.TNS_AQ_MSG_NO_EXPIRATION;this.priority=0;this.recipients=[];this.numAttempts=0;this.deliveryMode=0
;this.msgId=null;this.state=0;this.payload=null;this.enqTxnId=null;this.senderAgentName=null;this.senderAgentAddress=null;this.senderAgentProtocol=0;this.originalMsgId=null}_init(e){
this.payload=e.payload;if(e.correlation!==undefined)this.correlation=e.correlation;if(e.delay!==undefined)this.delay=e.delay;if(e.exceptionQueue!==undefined)this.exceptionQueue=e.exceptionQueue
;if(e.expiration!==undefined)this.expiration=e.expiration;if(e.priority!==undefined)this.priority=e.priority;if(e.recipients!==undefined)this.recipients=e.recipients}getNumAttempts(){
return this.numAttempts}getCorrelation(){return this.correlation}getDelay(){return this.delay}getDeliveryMode(){return this.deliveryMode}getEnqTime(){return this.enqTime}getExceptionQueue(){
return this.exceptionq}getExpiration(){return this.expiration}getMsgId(){return this.msgId}getOriginalMsgId(){return this.originalMsgId}getPayload(){return this.payload}getPriority(){
return this.priority}getState(){return this.state}setCorrelation(e){this.correlation=e}setDelay(e){this.delay=e}setExceptionQueue(e){this.exceptionq=e}setExpiration(e){this.expiration=e}
setPayloadBytes(e){this.payload=e}setPayloadObject(e){this.payload=e}setPayloadJson(e){this.payload=e}setPriority(e){this.priority=e}setRecipients(e){this.recipients=e}}e.exports={
ThinQueueImpl:ThinQueueImpl,ThinMsgPropsImpl:ThinMsgPropsImpl}},93276:function(e,t,s){"use strict";const{Buffer:i}=s(20181);const n=s(9407);const r=s(37057);const o=s(62727);const _=s(69383)
;const{BaseBuffer:a}=s(27687);const{NetworkSession:T}=s(40448);const{Statement:c}=s(75595);const l=s(2680);const E=s(9489);const h=s(48754);const S=s(932);const N=s(92573);const u=s(61581)
;const A=s(77529);const p=s(42104);const f=s(84057);const P=s(50146);const{ThinQueueImpl:d}=s(87978);const R=s(38983);const{createNVPair:I,findNVPair:m}=s(9458);const{ObfuscatedValue:D}=s(3811)
;const C=new Set(["UTC","GMT","UNIVERSAL","ZULU"]);const O=new global.FinalizationRegistry(e=>{e.disconnect()});class TDSBuffer extends a{}class ThinConnectionImpl extends n{
static _createNamespace(e){return{nameSpaceName:e,keyValues:[],pendingClear:false}}static _mergeKeyValues(e,t){const s=e.keyValues.slice();for(const e of t){const t=Object.keys(e)[0]
;const i=s.findIndex(e=>Object.prototype.hasOwnProperty.call(e,t));if(i!==-1){s.splice(i,1)}s.push(e)}e.keyValues=s;e.pendingClear=false}async close(){try{this.clearEndUserSecurityContext()
;this._clearDatabaseOpenTelemetryTracing();if(this._protocol.txnInProgress){if(this.tpcContext){const e=this.createTpcRollbackMessage();await this._protocol._processMessage(e)}else{
await this.rollback()}this.tpcContext=null}if(this._drcpEnabled){await this._sessRelease();this._drcpEstablishSession=true}if(this._pool&&!this._dropSess){await this._pool.release(this)}else{
if(!this._drcpEnabled){const e=new p.LogOffMessage(this);await this._protocol._processMessage(e)}this.nscon.disconnect()}}catch{this.nscon.disconnect(E.NSFIMM)
;if(this._pool)await this._pool.release(this)}}async _sessRelease(){const e=new p.SessionReleaseMessage(this);if(!this.isPooled()){e.sessReleaseMode=h.DRCP_DEAUTHENTICATE}
await this._protocol._processMessage(e)}async _getElementTypeObj(e){const t=[{name:"owner",type:N.DB_TYPE_VARCHAR,dir:h.BIND_IN,maxSize:128,values:[e.schema]},{name:"name",type:N.DB_TYPE_VARCHAR,
dir:h.BIND_IN,maxSize:128,values:[e.name]},{name:"package_name",type:N.DB_TYPE_VARCHAR,dir:h.BIND_IN,maxSize:128,values:[e.packageName]}];let s;if(e.packageName){
s=`\n        select\n            elem_type_owner,\n            elem_type_name,\n            elem_type_package\n        from all_plsql_coll_types\n        where owner = :owner\n          and type_name = :name\n          and package_name = :package_name`
}else{t.pop();s=`\n        select\n            elem_type_owner,\n            elem_type_name\n        from all_coll_types\n        where owner = :owner\n          and type_name = :name`}const i={
connection:{_impl:this},prefetchRows:2};const n=await this.execute(s,1,t,i,false);const r=await n.resultSet.getRows(1,i);await n.resultSet.close();const o=r[0]
;e.elementTypeClass=this._getDbObjectType(o[0],o[1],o[2]);if(e.elementTypeClass.partial){this._partialDbObjectTypes.push(e.elementTypeClass)}}async _getExecuteMessage(e,t,s,i,n,r=[]){if(n&&e.isQuery){
A.throwErr(A.ERR_EXECMANY_NOT_ALLOWED_ON_QUERIES)}const o=e.bindInfoList.length;const _=s.length;if(o!==_){if(!s[0]?.name){A.throwErr(A.ERR_WRONG_NUMBER_OF_BINDS,o,_)}const t=e.bindInfoDict.size
;if(t!==_)A.throwErr(A.ERR_WRONG_NUMBER_OF_BINDS,o,_)}for(let t=0;t<s.length;t++){await this._bind(e,s[t],t+1,r)}if(e.isPlSql&&(i.batchErrors||i.dmlRowCounts)){A.throwErr(A.ERR_EXEC_MODE_ONLY_FOR_DML)
}const a=new p.ExecuteMessage(this,e,i);a.numExecs=t;a.arrayDmlRowCounts=i.dmlRowCounts;a.batchErrors=i.batchErrors;return a}async _execute(e,t,s,i,n,r=[]){
const o=await this._getExecuteMessage(e,t,s,i,n,r);if(e.isPlSql&&(e.cursorId===0||e.requiresFullExecute)){o.numExecs=1;o.noImplicitRelease=t>1;await this._protocol._processMessage(o)
;e.requiresFullExecute=false;o.numExecs=t-1;o.offset=1;o.noImplicitRelease=false}if(o.numExecs>0){await this._protocol._processMessage(o);e.requiresFullExecute=false}await this._handleDefines(e,o)
;return this._processExecuteResult(e,t,i,n,o)}async _sendMessagesForPipeline(e,t){for(const s of e){if(s.pipelineResultImpl.error)continue;const e=s.message;const i=s.pipelineResultImpl.op.opType;try{
if(["execute","executeMany","fetchOne","fetchMany","fetchAll"].includes(i)){const t=s.statement;if(t.isPlSql&&(t.cursorId===0||t.requiresFullExecute)){e.numExecs=1
;await this._protocol._encodeMessage(e);e.requiresSingleExecute=true}else if(e.numExecs>0){await this._protocol._encodeMessage(e)}}else if(i==="commit")await this._protocol._encodeMessage(e)}catch(e){
this._returnStatement(s.statement);if(!t){throw e}s.pipelineResultImpl.error=e}}}async _createMessagesForPipelineOp(e,t){const s=t.opType;if(s==="commit"){A.assert(e._impl,A.ERR_INVALID_CONNECTION)
;return{message:new p.CommitMessage(this)}}let i;switch(s){case"execute":i=await e._processExecuteArgs(t.statement,t.parameters,t.options);break;case"executeMany":
i=await e._processExecuteManyArgs(t.statement,t.parameters,t.options);break;case"fetchOne":case"fetchMany":case"fetchAll":{const s={...t.options,fetchTypeHandler:e._createFetchTypeHandler(t.fetchLobs)
};i=await e._processExecuteArgs(t.statement,t.parameters,s);break}default:A.throwErr(A.ERR_PIPELINE_OPERATION_NOT_SUPPORTED,s)}const{sql:n,numIters:r,binds:o,options:_,executeManyFlag:a}=i
;return await this._prepareForExecute(n,r,o,_,a)}async _createMessagesForPipeline(e,t,s){const i=[];let n=1;for(const r of t){let t;try{t=await this._createMessagesForPipelineOp(e,r.op)}catch(e){
if(!s)throw e;r.error=e;continue}t.message.pipelineMessage=true;t.pipelineResultImpl=r;t.message.tokenNum=n;n++;i.push(t)}return i}_processExecuteResult(e,t,s,i,n){const r={};if(n.warning){
r.warning=n.warning}if(e.numQueryVars>0){r.resultSet=n.resultSet}else{e.bufferRowIndex=0;const n=l.getOutBinds(e,t,i);if(n){r.outBinds=n}if(i){if(!e.isPlSql){r.rowsAffected=e.rowCount
;delete e.rowCount}if(s.dmlRowCounts){r.dmlRowCounts=s.dmlRowCounts}if(s.batchErrors){r.batchErrors=s.batchErrors}}else{if(e.isPlSql&&s.implicitResultSet){r.implicitResults=s.implicitResultSet}
if(e.lastRowid){r.lastRowid=e.lastRowid;delete e.lastRowid}if(e.isPlSql){if(e.rowCount){r.rowsAffected=e.rowCount}}else{r.rowsAffected=e.rowCount||0}if(e.rowCount){delete e.rowCount}}
this._returnStatement(e)}return r}async _completePipelineOp(e,t){const s=e.message;const i=e.pipelineResultImpl.op.opType;await s.postProcess();await this._protocol._processCallStatus(s)
;if(i==="commit")return;if(["execute","executeMany","fetchOne","fetchMany","fetchAll"].includes(i)){const n=e.statement;const r=e.numIters;const o=e.options;const _=e.executeManyFlag;try{
if(s.requiresSingleExecute){n.requiresFullExecute=false;s.numExecs=r-1;s.offset=1;s.noImplicitRelease=false;if(s.numExecs>0){await this._protocol._processMessage(s);n.requiresFullExecute=false}
s.requiresSingleExecute=false}else{n.requiresFullExecute=false}await this._handleDefines(n,s);e.resultTemp=this._processExecuteResult(n,r,o,_,s)}catch(t){this._returnStatement(e.statement);throw t
}finally{for(const t of e.internalTempLobs){this._tempLobsToClose.push(t._locator);this._tempLobsTotalSize+=t._locator.length}}
if(i==="executeMany")await t._transformExecuteManyResult(e.resultTemp,e.options);else if(i==="execute"){await t._handleFetchForExecuteInPipeline(e.resultTemp,e.options)}
if(["fetchOne","fetchMany","fetchAll"].includes(i)){await t._transformExecuteResult(e.resultTemp,e.options,e.pipelineResultImpl.op)}}}async _completePipelineOps(e,t,s){for(const i of e){
const e=i.pipelineResultImpl;if(e.error)continue;try{await this._completePipelineOp(i,t);if(!i.pipelineResultImpl.error){i.pipelineResultImpl.result=i.resultTemp}}catch(e){
this._returnStatement(i.statement);if(!s){throw e}i.pipelineResultImpl.error=e}}}supportsPipelining(){return this.nscon.pipeliningSupport}async runPipelineWithPipelining(e,t,s){
this.pipelineMode=s?h.TNS_PIPELINE_MODE_CONTINUE_ON_ERROR:h.TNS_PIPELINE_MODE_ABORT_ON_ERROR;this.nscon.pipelineEnabled=true;const i=await this._createMessagesForPipeline(e,t,s);try{
this._protocol.readBuf.resetPackets();await this._sendMessagesForPipeline(i,s);const n=new p.EndPipelineMessage(this);await this._protocol.endPipeline(i,n,this,s)
;await this._completePipelineOps(i,e,s);return e._buildPipelineResults(t)}finally{this.pipelineMode=0;this.nscon.pipelineEnabled=false}}async runPipelineWithoutPipelining(e,t,s){
return await e._runPipelineWithoutPipelining(t,s)}_parseTDSAttr(e,t){let s,i,n;for(;;){n=e.readUInt8();if(n===h.TNS_OBJ_TDS_TYPE_EMBED_ADT_INFO){e.skipBytes(1)
}else if(n!==h.TNS_OBJ_TDS_TYPE_SUBTYPE_MARKER){break}}let r,o;switch(n){case h.TNS_OBJ_TDS_TYPE_NUMBER:r=e.readInt8();o=e.readInt8();if(r||o){t.precision=r;t.scale=o}return N.DB_TYPE_NUMBER
;case h.TNS_OBJ_TDS_TYPE_FLOAT:r=e.readInt8();if(r)t.precision=r;return N.DB_TYPE_NUMBER;case h.TNS_OBJ_TDS_TYPE_VARCHAR:case h.TNS_OBJ_TDS_TYPE_CHAR:t.maxSize=e.readUInt16BE()
;s=n===h.TNS_OBJ_TDS_TYPE_VARCHAR?h.TNS_DATA_TYPE_VARCHAR:h.TNS_DATA_TYPE_CHAR;i=e.readUInt8();i=i&127;e.skipBytes(2);return N.getTypeByOraTypeNum(s,i);case h.TNS_OBJ_TDS_TYPE_RAW:
t.maxSize=e.readUInt16BE();return N.DB_TYPE_RAW;case h.TNS_OBJ_TDS_TYPE_BINARY_FLOAT:return N.DB_TYPE_BINARY_FLOAT;case h.TNS_OBJ_TDS_TYPE_BINARY_DOUBLE:return N.DB_TYPE_BINARY_DOUBLE
;case h.TNS_OBJ_TDS_TYPE_DATE:return N.DB_TYPE_DATE;case h.TNS_OBJ_TDS_TYPE_TIMESTAMP:t.scale=e.readInt8();if(t.scale!==null&&t.scale!==undefined)t.precision=0;return N.DB_TYPE_TIMESTAMP
;case h.TNS_OBJ_TDS_TYPE_TIMESTAMP_LTZ:t.scale=e.readInt8();if(t.scale!==null&&t.scale!==undefined)t.precision=0;return N.DB_TYPE_TIMESTAMP_LTZ;case h.TNS_OBJ_TDS_TYPE_TIMESTAMP_TZ:
t.scale=e.readInt8();if(t.scale!==null&&t.scale!==undefined)t.precision=0;return N.DB_TYPE_TIMESTAMP_TZ;case h.TNS_OBJ_TDS_TYPE_BOOLEAN:return N.DB_TYPE_BOOLEAN;case h.TNS_OBJ_TDS_TYPE_CLOB:
return N.DB_TYPE_CLOB;case h.TNS_OBJ_TDS_TYPE_BLOB:return N.DB_TYPE_BLOB;case h.TNS_OBJ_TDS_TYPE_OBJ:e.skipBytes(5);return N.DB_TYPE_OBJECT;case h.TNS_OBJ_TDS_TYPE_START_EMBED_ADT:
while(this._parseTDSAttr(e,{})!==0){continue}return N.DB_TYPE_OBJECT;case h.TNS_OBJ_TDS_TYPE_END_EMBED_ADT:return 0;default:A.throwErr(A.ERR_TDS_TYPE_NOT_SUPPORTED,n)}}async _parseTDS(e,t){
const s=new TDSBuffer(e);s.skipBytes(4);s.skipBytes(2);s.skipBytes(2);const i=s.readUInt16BE();s.skipBytes(1);s.skipBytes(1);s.skipBytes(2);s.skipBytes(4);t.isCollection=false;if(i===1){const e=s.pos
;const i=s.readUInt8();if(i===h.TNS_OBJ_TDS_TYPE_COLL){t.isCollection=true}else{s.pos=e}}if(t.isCollection){const e=s.readUInt32BE();t.maxNumElements=s.readUInt32BE();t.collectionType=s.readUInt8()
;if(t.collectionType===h.TNS_OBJ_PLSQL_INDEX_TABLE){t.collectionFlags=h.TNS_OBJ_HAS_INDEXES}s.pos=e;t.elementTypeInfo={};t.elementType=this._parseTDSAttr(s,t.elementTypeInfo)
;if(t.elementType===N.DB_TYPE_OBJECT){await this._getElementTypeObj(t);if(t.elementTypeClass.isXmlType){t.elementType=N.DB_TYPE_XMLTYPE}}}else{if(t.attributes){for(const e of t.attributes){
this._parseTDSAttr(s,e)}}}}async _populateRowTypeInfo(e,t,s){
const i=`\n      SELECT\n        column_name,\n        data_type,\n        data_type_owner,\n        case\n          when data_type in\n            ('CHAR', 'NCHAR', 'VARCHAR2', 'NVARCHAR2', 'RAW')\n            then data_length\n          else 0\n        end,\n        case\n          when data_precision is null and data_scale is null\n            then 0\n          when data_precision is null and data_type = 'NUMBER'\n            then 38\n          when data_precision is null and data_type != 'NUMBER'\n            then 0\n          else data_precision\n        end,\n        case\n          when data_precision is null and data_scale is null\n              and data_type = 'NUMBER'\n            then -127\n          when data_scale is null\n            then 0\n          else data_scale\n        end\n      from all_tab_cols\n      where owner = :owner\n        and table_name = :name\n        and hidden_column != 'YES'\n      order by column_id`
;const n=[{name:"owner",type:N.DB_TYPE_VARCHAR,maxSize:128,dir:h.BIND_IN,values:[s.outBinds.schema]},{name:"name",type:N.DB_TYPE_VARCHAR,maxSize:128,dir:h.BIND_IN,
values:[e.name.substring(0,e.name.length-8)]}];const r=await this.execute(i,1,n,t,false);try{const t=await r.resultSet._getAllRows();e.attributes=[];for(const s of t){const t={name:s[0],dataType:s[1],
dataTypeOwner:s[2],maxSize:s[3],dataPrecision:s[4],dataScale:s[5]};if(!t.dataTypeOwner){const e=s[1].indexOf("(");const i=s[1].indexOf(")");if(i>e){
t.dataType=t.dataType.substring(0,e)+t.dataType.substring(i+1,t.dataType.length)}}this._addAttr(e.attributes,t)}}finally{r.resultSet.close()}}async _populateDbObjectTypeInfo(e){
const t=`\n      declare\n          t_Instantiable              varchar2(3);\n          t_SuperTypeOwner            varchar2(128);\n          t_SuperTypeName             varchar2(128);\n          t_SubTypeRefCursor          sys_refcursor;\n          t_Pos                       pls_integer;\n      begin\n          :ret_val := dbms_pickler.get_type_shape(:full_name, :oid,\n              :version, :tds, t_Instantiable, t_SuperTypeOwner,\n              t_SuperTypeName, :attrs_rc, t_SubTypeRefCursor);\n          :package_name := null;\n          if substr(:full_name, length(:full_name) - 7) = '%ROWTYPE' then\n              t_Pos := instr(:full_name, '.');\n              :schema := substr(:full_name, 1, t_Pos - 1);\n              :name := substr(:full_name, t_Pos + 1);\n          else\n              begin\n                  select owner, type_name\n                  into :schema, :name\n                  from all_types\n                  where type_oid = :oid;\n              exception\n              when no_data_found then\n                  begin\n                      select owner, package_name, type_name\n                      into :schema, :package_name, :name\n                      from all_plsql_types\n                      where type_oid = :oid;\n                  exception\n                  when no_data_found then\n                      null;\n                  end;\n              end;\n          end if;\n      end;`
;const s=[{name:"full_name",type:N.DB_TYPE_VARCHAR,dir:h.BIND_INOUT,maxSize:500,values:[e]},{name:"ret_val",type:N.DB_TYPE_BINARY_INTEGER,dir:h.BIND_OUT,values:[]},{name:"oid",type:N.DB_TYPE_RAW,
maxSize:16,dir:h.BIND_OUT,values:[]},{name:"version",type:N.DB_TYPE_BINARY_INTEGER,dir:h.BIND_OUT,values:[]},{name:"tds",type:N.DB_TYPE_RAW,maxSize:2e3,dir:h.BIND_OUT,values:[]},{name:"attrs_rc",
type:N.DB_TYPE_CURSOR,dir:h.BIND_OUT,values:[]},{name:"package_name",type:N.DB_TYPE_VARCHAR,maxSize:128,dir:h.BIND_OUT,values:[]},{name:"schema",type:N.DB_TYPE_VARCHAR,maxSize:128,dir:h.BIND_OUT,
values:[]},{name:"name",type:N.DB_TYPE_VARCHAR,maxSize:128,dir:h.BIND_OUT,values:[]}];const i={connection:{_impl:this},nullifyInvalidCursor:true};const n=await this.execute(t,1,s,i,false)
;if(n.outBinds.ret_val!==0){A.throwErr(A.ERR_INVALID_OBJECT_TYPE_NAME,e)}try{const e=this._getDbObjectType(n.outBinds.schema,n.outBinds.name,n.outBinds.package_name,n.outBinds.oid);if(!e.partial){
return e}if(e.name.endsWith("%ROWTYPE")){await this._populateRowTypeInfo(e,i,n)}else{e.version=n.outBinds.version;const t=await n.outBinds.attrs_rc._getAllRows();if(t.length>0){e.attributes=[]
;for(const s of t){const t={name:s[1],dataType:s[3],dataTypeOwner:s[4],packageName:s[5],oid:s[6]};this._addAttr(e.attributes,t)}}await this._parseTDS(n.outBinds.tds,e)}e.partial=false;return e
}finally{n.outBinds.attrs_rc.close()}}_addAttr(e,t){const s={name:t.name};if(t.dataTypeOwner){s.type=N.DB_TYPE_OBJECT;s.typeClass=this._getDbObjectType(t.dataTypeOwner,t.dataType,t.packageName,t.oid)
;if(s.typeClass.isXmlType){s.type=N.DB_TYPE_XMLTYPE}if(s.typeClass.partial){this._partialDbObjectTypes.push(s.typeClass)}}else{if(t.dataType==="INTEGER"||t.dataType==="SMALLINT"){
s.type=N.DB_TYPE_NUMBER;s.precision=38;s.scale=0}else if(t.dataType==="REAL"){s.type=N.DB_TYPE_NUMBER;s.precision=63;s.scale=-127}else if(t.dataType==="DOUBLE PRECISION"||t.dataType==="FLOAT"){
s.type=N.DB_TYPE_NUMBER;if(t.dataPrecision!=null||t.dataPrecision!=undefined)s.precision=Number(t.dataPrecision);else s.precision=126;s.scale=-127}else{s.type=N.getTypeByColumnTypeName(t.dataType)
;if(t.maxSize!=null||t.maxSize!=undefined){const e=Number(t.maxSize);if(e)s.maxSize=e}
if(s.type===N.DB_TYPE_NUMBER||s.type===N.DB_TYPE_TIMESTAMP||s.type===N.DB_TYPE_TIMESTAMP_TZ||s.type===N.DB_TYPE_TIMESTAMP_LTZ){s.precision=Number(t.dataPrecision??0);s.scale=Number(t.dataScale??0)}}}
e.push(s)}async _populatePartialDbObjectTypes(){while(this._partialDbObjectTypes.length>0){const e=this._partialDbObjectTypes.pop();let t="%ROWTYPE";let s=e.name;if(s.endsWith(t)){
s=s.substring(0,s.length-t.length)}else{t=""}let i;if(e.packageName){i=`"${e.schema}"."${e.packageName}"."${s}"${t}`}else{i=`"${e.schema}"."${s}"${t}`}await this._populateDbObjectTypeInfo(i)}}
async commit(){const e=new p.CommitMessage(this);await this._protocol._processMessage(e)}async breakExecution(){await this._protocol.breakMessage()}isCompressionEnabled(){
return this.nscon.compressionEnabled}isHealthy(){try{if(this.nscon.recvInbandNotif()===0)return true;return false}catch{return false}}isPooled(){return this._pool?true:false}_postConnect(e){let t
;let s;let i;let n;this.dbDomain=e.sessionData["AUTH_SC_DB_DOMAIN"];this.dbName=e.sessionData["AUTH_SC_DBUNIQUE_NAME"];this.dbUniqueName=e.sessionData["AUTH_SC_REAL_DBUNIQUE_NAME"]
;this.maxOpenCursors=Number(e.sessionData["AUTH_MAX_OPEN_CURSORS"]||0);this.serviceName=e.sessionData["AUTH_SC_SERVICE_NAME"];this.instanceName=e.sessionData["AUTH_INSTANCENAME"]
;this.maxIdentifierLength=Number(e.sessionData["AUTH_MAX_IDEN_LENGTH"]||30);const r=Number(e.sessionData["AUTH_VERSION_NO"]);const o=r>>24&255;this.warning=e.warning
;if(this._protocol.caps.ttcFieldVersion>=h.TNS_CCAP_FIELD_VERSION_18_1_EXT_1){t=r>>16&255;s=r>>12&15;i=r>>4&255;n=r&15}else{t=r>>20&15;s=r>>12&255;i=r>>8&15;n=r&255}
this.serverVersionString=o+"."+t+"."+s+"."+i+"."+n;this.serverVersion=o*1e8+t*1e6+s*1e4+i*100+n*1;if(this.serverVersion>=1202e6){this.pdbName=e.sessionData.AUTH_DBNAME}}async connect(e){
if(!e.connectString){A.throwErr(A.ERR_EMPTY_CONNECT_STRING)}l.checkCredentials(e);this.sessionID=0;this.serialNum=0;this.autoCommit=false;this.serverVersion="";this.statementCache=null
;this.currentSchema="";this.invokeSessionCallback=true;this.statementCacheSize=e.stmtCacheSize;this._currentSchemaModified=false;this._tempLobsToClose=[];this._tempLobsTotalSize=0
;this._drcpEstablishSession=false;this._cclass=null;this._clientIdentifier="";this._clientIdentifierModified=false;this._action="";this._actionModified=false;this._ecid="";this._ecidModified=false
;this._dbOp="";this._dbOpModified=false;this._clientInfo="";this._clientInfoModified=false;this._module="";this._moduleModified=false;this.databaseOpenTelemetryTracing=false;this._otelModified=false
;this._drcpEnabled=false;this.serviceName="";this.remoteAddress="";this.comboKey=null;this.tpcContext=null;this._sessionlessData=null;this._nameSpaceMap=new Map;this._txnPriority=""
;this._pendingTxnPriority=undefined;this._txnPriorityModified=false;if(!this._isNotificationConnection){this._setNotificationConnectParams(e)}this.nscon=new T;O.register(this,this.nscon)
;await this.nscon.connect(e);try{let t;if(this.isPooled()){t=e._connInfo[0];this.serviceName=e._connInfo[2];this.purity=e._connInfo[3]|h.PURITY_DEFAULT;this.sid=e._connInfo[4]}else{
t=this.nscon.getOption(E.SERVERTYPE);this.serviceName=this.nscon.getOption(E.SVCNAME);this.sid=this.nscon.getOption(E.SID);this.purity=this.nscon.getOption(E.PURITY)|h.PURITY_DEFAULT}if(t){
this._drcpEnabled=t.toLowerCase()==="pooled"}this.remoteAddress=this.nscon.getOption(E.REMOTEADDR);this.connectionClass=e.connectionClass;if(this.purity===h.PURITY_DEFAULT&&this._drcpEnabled){
if(this.isPooled()){this.purity=h.PURITY_SELF}else{this.purity=h.PURITY_NEW}}this._protocol=new _(this);if(this._protocol.caps.protocolVersion<h.TNS_VERSION_MIN_ACCEPTED){
A.throwErr(A.ERR_SERVER_VERSION_NOT_SUPPORTED)}const s=new p.ProtocolMessage(this);const i=new p.DataTypeMessage(this);const n=new p.AuthMessage(this,e);if(this.nscon.supportsFastAuth){
const e=new p.FastAuthMessage(this);e.protocolMessage=s;e.dataTypeMessage=i;e.authMessage=n;await this._protocol._processMessage(e);if(e.reNegotiate){await this._protocol._processMessage(i)
;await this._protocol._processMessage(n)}}else{const e=this.nscon.endOfRequestSupport;this.nscon.endOfRequestSupport=false;await this._protocol._processMessage(s)
;await this._protocol._processMessage(i);this.nscon.endOfRequestSupport=e;await this._protocol._processMessage(n)}if(!e.externalAuth){await this._protocol._processMessage(n)}this._postConnect(n)
;if(e.txnPriority===""){this.setTxnPriority("")}this.statementCache=new f(this.statementCacheSize);this._partialDbObjectTypes=[];if(this._requiresDbTimeZoneInitialization()){
await this._initializeDbTimeZone()}}catch(e){this.nscon.disconnect();throw e}if(e.debugJDWP){this.jdwpData=i.from(e.debugJDWP)}else if(S.env.ORA_DEBUG_JDWP){this.jdwpData=i.from(S.env.ORA_DEBUG_JDWP)}
this._protocol.connInProgress=false}_requiresDbTimeZoneInitialization(){return!this._isNotificationConnection&&this._protocol.caps.dbTzOffset===null}async _initializeDbTimeZone(){const e={connection:{
_impl:this},keepInStmtCache:false};const t=await this.execute("SELECT DBTIMEZONE FROM DUAL",1,[],e,false);let s;try{s=await t.resultSet.getRows(1,e)}finally{await t.resultSet.close()}const i=s[0][0]
;const n=/^([+-])(\d{2}):(\d{2})$/.exec(i);if(n||C.has(i.toUpperCase())){let e=0;if(n){e=Number(n[2])*60+Number(n[3]);if(n[1]==="-"){e=-e}}this._protocol.caps.dbTzOffset=e
;this._protocol.caps.dbTzRegion=null}else{this._protocol.caps.dbTzOffset=null;this._protocol.caps.dbTzRegion=i}}_returnStatement(e){this.statementCache.returnStatement(e)}_syncQueryVars(e,t){
if(!e.isQuery||e.queryVars.length===0){return}const s=e.queryVars.some((e,s)=>{const i=e.fetchInfo.dbType
;const n=i===N.DB_TYPE_CLOB||i===N.DB_TYPE_NCLOB||i===N.DB_TYPE_BLOB||i===N.DB_TYPE_JSON||i===N.DB_TYPE_VECTOR;return n&&t[s]!==e.fetchInfo.fetchType});if(s&&e.cursorId!==0){
this.statementCache._addCursorToClose(e);e._clearState()}}_prepare(e,t){const s=Boolean(t.fetchTypeMap);const i=this._getStatement(e,t.keepInStmtCache,s);i._registrationId=t._subscriptionRegId||0n
;i.bufferRowIndex=0;i.bufferRowCount=0;i.lastRowIndex=0;i.moreRowsToFetch=true;return i}async _buildNotificationConnectString(e,t){if(!e){return e}const s=await R.resolveConnectStr(e,t)
;const i=typeof s==="string"?s:s.toString();let n;try{n=I(i)}catch{return e}const r=[n];while(r.length>0){const e=r.pop();if(!e){continue}if(String(e.name).toUpperCase()==="DESCRIPTION"){
let t=m(e,"CONNECT_DATA");if(!t){t=new e.constructor("CONNECT_DATA");e.addListElement(t)}let s=m(t,"SERVER");if(!s){s=new t.constructor("SERVER");t.addListElement(s)}s.setAtom="EMON"}
for(let t=0;t<e.getListSize();t++){r.push(e.getListElement(t))}}return n.toString()}_setNotificationConnectParams(e){this._connectParams={...e};delete this._connectParams._connInfo
;this._password=new D;this._walletPassword=new D;this._walletContent=new D;this._token=new D;this._privateKey=new D;if(e.password!==undefined){this._password.set(e.password)
;this._connectParams.password=null}if(e.walletPassword!==undefined){this._walletPassword.set(e.walletPassword);this._connectParams.walletPassword=null}if(e.walletContent!==undefined){
this._walletContent.set(e.walletContent);this._connectParams.walletContent=null}if(e.token!==undefined){this._token.set(e.token);this._connectParams.token=null}if(e.privateKey!==undefined){
this._privateKey.set(e.privateKey);this._connectParams.privateKey=null}}async _getNotificationConnectParams(){const e={...this._connectParams};if(e.password===null)e.password=this._password.get()
;if(e.walletPassword===null)e.walletPassword=this._walletPassword.get();if(e.walletContent===null)e.walletContent=this._walletContent.get();if(e.token===null)e.token=this._token.get()
;if(e.privateKey===null)e.privateKey=this._privateKey.get();e.connectString=await this._buildNotificationConnectString(this._connectParams.connectString,this._connectParams.configDir);return e}
async _bind(e,t,s=0,i=[]){const n=e.bindInfoDict;const r=e.bindInfoList;if(e.isPlSql&&t.maxSize>32767){if(this.pipelineMode)A.throwErr(A.ERR_PIPELINE_LARGE_BUFFERS_NOT_SUPPORTED)
;if(t.type===N.DB_TYPE_RAW||t.type===N.DB_TYPE_LONG_RAW){t.type=N.DB_TYPE_BLOB}else if(t.type._csfrm===h.CSFRM_NCHAR){t.type=N.DB_TYPE_NCLOB}else{t.type=N.DB_TYPE_CLOB}const e=t.maxSize
;delete t.maxSize;t.outConverter=async function(t){if(t===null){return null}const s=await t.getData();const i=t._length;if(s&&i>e){A.throwErr(A.ERR_INSUFFICIENT_BUFFER_FOR_BINDS)}return s}}
if(t.type===N.DB_TYPE_CLOB||t.type===N.DB_TYPE_NCLOB||t.type===N.DB_TYPE_BLOB){for(const[e,s]of t.values.entries()){if(!(s instanceof o)){if(s&&s.length>0){const n=new o;await n.create(this,t.type)
;i.push(n);await n.write(1,s);t.values[e]=n}else{t.values[e]=null}}}}if(t.name){let s;if(t.name.startsWith('"')&&t.name.endsWith('"')){s=t.name.substring(1,t.name.length-1)}else{s=t.name.toUpperCase()
}if(s.startsWith(":")){s=t.name.substring(1)}if(!n.has(s)){A.throwErr(A.ERR_INVALID_BIND_NAME,s)}n.get(s).forEach(s=>{e._setVariable(s,t)})}else{const i=r[s-1];e._setVariable(i,t)}}
_createResultSet(e,t){const s=new r;if(!t){t=new c}s._resultSetNew(this,t,e);if(t.queryVars.length>0){const i=t.queryVars.map(e=>e.type);const n=l.getMetadataMany(t.queryVars);s._setup(e,n)
;this._syncQueryVars(t,i)}return s}async getDbObjectClass(e){const t=await this._populateDbObjectTypeInfo(e);await this._populatePartialDbObjectTypes();return t}async getStatementInfo(e,t){const s={}
;const i=this._prepare(e,t);try{if(!i.isDdl){const e=new p.ExecuteMessage(this,i,t);e.parseOnly=true;await this._protocol._processMessage(e);if(e.resultSet){s.metaData=e.resultSet.metaData}}
s.bindNames=Array.from(i.bindInfoDict.keys());s.statementType=i.statementType;return s}finally{this._returnStatement(i)}}async subscribe(e,t){if(!t.clientInitiated){
A.throwNotImplemented("server initiated subscription")}let s=e;if(s?._listenerStopped){try{await s.unsubscribe(this)}catch(e){if(e.code!==A.getErr(A.ERR_INVALID_SUBSCR).code){throw e}}s=null}if(!s){
s=new P(this,t);await s.subscribe(t)}else{if(!(s instanceof P)){A.throwErr(A.ERR_INVALID_SUBSCR)}if(s.namespace!==t.namespace){A.throwErr(A.ERR_INVALID_SUBSCR)}
if(t.namespace===u.SUBSCR_NAMESPACE_DBCHANGE){await s.registerQuery(t)}}if(t.namespace===u.SUBSCR_NAMESPACE_DBCHANGE){return{regId:s.regId,subscription:s}}return s}async unsubscribe(e){
if(!e||!(e instanceof P)){A.throwErr(A.ERR_INVALID_SUBSCR)}await e.unsubscribe(this)}async _handleDefines(e,t){if(e.requiresDefine&&e.sql){e.requiresFullExecute=true
;await this._protocol._processMessage(t);e.requiresDefine=false;e.requiresFullExecute=false}}async execute(e,t,s,i,n){const r=this._prepare(e,i);const o=[];try{return await this._execute(r,t,s,i,n,o)
}catch(e){this._returnStatement(r);throw e}finally{for(const e of o){this._tempLobsToClose.push(e._locator);this._tempLobsTotalSize+=e._locator.length}}}async _prepareForExecute(e,t,s,i,n){
const r=this._prepare(e,i);const o=[];const _=await this._getExecuteMessage(r,t,s,i,n,o);return{statement:r,numIters:t,options:i,executeManyFlag:n,internalTempLobs:o,message:_}}
_getStatement(e,t=false,s=false){return this.statementCache.getStatement(e,t,s||this._drcpEstablishSession)}async ping(){const e=new p.PingMessage(this);await this._protocol._processMessage(e)}
async rollback(){const e=new p.RollbackMessage(this);await this._protocol._processMessage(e)}getOracleServerVersion(){return this.serverVersion}getOracleServerVersionString(){
return this.serverVersionString}setCurrentSchema(e){this._currentSchemaModified=true;this.currentSchema=e}getCurrentSchema(){return this.currentSchema}getDatabaseOpenTelemetryTracing(){
if(!this._protocol.caps.supportsServerOtelTracing){A.throwErr(A.ERR_UNSUPPORTED_DB_OTEL_FEATURE)}return this.databaseOpenTelemetryTracing}setClientId(e){this._clientIdentifierModified=true
;this._clientIdentifier=e}setDbOp(e){this._dbOpModified=true;this._dbOp=e}setDatabaseOpenTelemetryTracing(e){if(!this._protocol.caps.supportsServerOtelTracing){
A.throwErr(A.ERR_UNSUPPORTED_DB_OTEL_FEATURE)}this._otelModified=true;this.databaseOpenTelemetryTracing=e}_clearDatabaseOpenTelemetryTracing(){if(this.databaseOpenTelemetryTracing){
this.databaseOpenTelemetryTracing=false;this._otelModified=true}}setECID(e){this._ecidModified=true;this._ecid=e}setExternalName(e){this.externalName=e}setInternalName(e){this.internalName=e}
setClientInfo(e){this._clientInfoModified=true;this._clientInfo=e}setModule(e){this._moduleModified=true;this._module=e;this._actionModified=true}setAction(e){this._actionModified=true;this._action=e}
setTxnPriority(e){this._protocol.caps.assertTxnPrioritySupported();this._pendingTxnPriority=e;this._txnPriorityModified=true}getTxnPriority(){this._protocol.caps.assertTxnPrioritySupported()
;return this._txnPriority}async changePassword(e,t,s){const i={user:e,newPassword:s,password:t,changePassword:true};const n=new p.AuthMessage(this,i);await this._protocol._processMessage(n)}
async createLob(e){const t=new o;await t.create(this,e);return t}checkTpcCommitState(e,t){
if(t&&e!==h.TNS_TPC_TXN_STATE_READ_ONLY&&e!==h.TNS_TPC_TXN_STATE_COMMITTED||!t&&e!==h.TNS_TPC_TXN_STATE_FORGOTTEN){A.throwErr(A.ERR_UNKNOWN_TRANSACTION_STATE,e)}}createTpcCommitMessage(e,t){
const s=new p.TransactionChangeStateMessage(this);s.operation=h.TNS_TPC_TXN_COMMIT;s.state=t==0?h.TNS_TPC_TXN_STATE_COMMITTED:h.TNS_TPC_TXN_STATE_READ_ONLY;s.xid=e;s.context=this.tpcContext;return s}
createTpcRollbackMessage(e=null){const t=new p.TransactionChangeStateMessage(this);t.operation=h.TNS_TPC_TXN_ABORT;t.state=h.TNS_TPC_TXN_STATE_ABORTED;t.xid=e;t.context=this.tpcContext;return t}
async tpcBegin(e,t,s){const i=new p.TransactionSwitchMessage(this);i.operation=h.TNS_TPC_TXN_START;i.xid=e;i.flags=t;i.timeout=s;await this._protocol._processMessage(i);this.tpcContext=i.context}
async tpcCommit(e,t){const s=this.createTpcCommitMessage(e,t);await this._protocol._processMessage(s);this.checkTpcCommitState(s.state,t)}async tpcEnd(e,t){const s=new p.TransactionSwitchMessage(this)
;s.operation=h.TNS_TPC_TXN_DETACH;s.xid=e;s.context=this.tpcContext;s.flags=t;await this._protocol._processMessage(s);this.tpcContext=null}async tpcPrepare(e){
const t=new p.TransactionChangeStateMessage(this);t.operation=h.TNS_TPC_TXN_PREPARE;t.xid=e;t.context=this.tpcContext;await this._protocol._processMessage(t)
;if(t.state===h.TNS_TPC_TXN_STATE_REQUIRES_COMMIT){return true}else if(t.state===h.TNS_TPC_TXN_STATE_READ_ONLY){return false}A.throwErr(A.ERR_UNKNOWN_TRANSACTION_STATE,t.state)}async tpcRollback(e){
const t=this.createTpcRollbackMessage(e);await this._protocol._processMessage(t);if(t.state!==h.TNS_TPC_TXN_STATE_ABORTED){A.throwErr(A.ERR_UNKNOWN_TRANSACTION_STATE,t.state)}}
_validateSessionlessState(){if(this._sessionlessData?.startedOnServer){A.throwErr(A.ERR_SESSIONLESS_DIFFERING_METHODS)}}async startSessionlessTransaction(e,t,s,i){this._validateSessionlessState()
;if(this._sessionlessData)A.throwErr(A.ERR_SESSIONLESS_ALREADY_ACTIVE);const n=new p.TransactionSwitchMessage(this);n.xid={globalTransactionId:e,branchQualifier:"",
formatId:h.TNS_TPC_TRANS_SESSIONLESS_FORMAT};n.timeout=t;n.operation=h.TNS_TPC_TXN_START;n.flags=h.TNS_TPC_TRANS_SESSIONLESS|s;if(i){n.messageType=h.TNS_MSG_TYPE_PIGGYBACK;this._sessionlessData={
piggyback:n,pending:true}}else{await this._protocol._processMessage(n)}}async suspendSessionlessTransaction(){this._validateSessionlessState()
;if(!this._sessionlessData)A.throwErr(A.ERR_SESSIONLESS_INACTIVE);const e=new p.TransactionSwitchMessage(this);e.operation=h.TNS_TPC_TXN_DETACH;e.flags=h.TNS_TPC_TRANS_SESSIONLESS
;await this._protocol._processMessage(e)}getStmtCacheSize(){return this.statementCache._maxSize}setCallTimeout(e){this._protocol.callTimeout=e}getCallTimeout(){return this._protocol.callTimeout}
getTag(){return""}getExternalName(){return this.externalName}getInstanceName(){return this.instanceName}getInternalName(){return this.internalName}getLTXID(){return this._ltxid}getDbDomain(){
return this.dbDomain}getHostName(){return this.nscon.ntAdapter.hostName}getPort(){return this.nscon.ntAdapter.port}getProtocol(){return this.nscon.ntAdapter.secure?"TCPS":"TCP"}getDbName(){
return this.dbName}getPdbName(){return this.pdbName}getDbUniqueName(){return this.dbUniqueName}getMaxOpenCursors(){return this.maxOpenCursors}getMaxIdentifierLength(){return this.maxIdentifierLength}
getServiceName(){return this.serviceName}getTransactionInProgress(){return this._protocol.txnInProgress}getWarning(){return this.warning}getQueue(e,t,s){return new d(this,e,t,s)}appContext(e,t){
const s=this._nameSpaceMap.get(e);if(!s||s.pendingClear){const i=s||ThinConnectionImpl._createNamespace(e);i.pendingClear=false;i.keyValues=t;this._nameSpaceMap.set(e,i);return}
ThinConnectionImpl._mergeKeyValues(s,t)}clearAppContext(e){const t=ThinConnectionImpl._createNamespace(e);t.pendingClear=true;this._nameSpaceMap.set(e,t)}async directPathLoad(e,t,s,i){
const n=new p.DirectPathPrepareMessage(this);n.schemaName=e;n.tableName=t;n.columnNames=s;await this._protocol._processMessage(n);const r=new p.DirectPathOpMessage(this)
;r.prepare(n.cursorId,h.TNS_DP_OP_ABORT);try{const e=new p.DirectPathLoadStreamMessage(this);e.prepare(n.cursorId,i,n.columnMetadata);await this._protocol._processMessage(e)
;r.opCode=h.TNS_DP_OP_FINISH}finally{await this._protocol._processMessage(r)}}setEndUserSecurityContext(e){if(!this._protocol.caps.supportsEndUserSecurityContext){
A.throwErr(A.ERR_UNSUPPORTED_DEEP_DATA_SECURITY_FEATURE)}this.securityContext=e}clearEndUserSecurityContext(){if(this._securityContextInitialized){this._securityContextInitialized=false}
this.securityContext=null}}e.exports=ThinConnectionImpl},32369:function(e,t,s){"use strict";const{Buffer:i}=s(20181);const n=s(48754);const r=s(77529);const o=s(92573);const _=s(842)
;const{GrowableBuffer:a}=s(27687);const T=s(62727);class DbObjectPickleBuffer extends a{_readBytesWithLength(e){if(e===n.TNS_LONG_LENGTH_INDICATOR){e=this.readUInt32BE()}return this.readBytes(e)}
getIsAtomicNull(e){const t=this.readUInt8();if(t===n.TNS_OBJ_ATOMIC_NULL||e&&t===n.TNS_NULL_LENGTH_INDICATOR){return true}this.pos-=1;return false}readHeader(e){e.imageFlags=this.readUInt8()
;e.imageVersion=this.readUInt8();this.readLength();if(e.imageFlags&n.TNS_OBJ_IS_DEGENERATE){r.throwNotImplemented("DbObject attributes stored as a locator")}
if((e.imageFlags&n.TNS_OBJ_NO_PREFIX_SEG)===0){const e=this.readLength();this.skipBytes(e)}}readLength(){const e=this.readUInt8();if(e!==n.TNS_LONG_LENGTH_INDICATOR){return e}
return this.readUInt32BE()}writeHeader(e){this.writeUInt8(e.imageFlags);this.writeUInt8(e.imageVersion);this.writeUInt8(n.TNS_LONG_LENGTH_INDICATOR);this.writeUInt32BE(0);if(e._objType.isCollection){
this.writeUInt8(1);this.writeUInt8(1)}}writeLength(e){if(e<=n.TNS_OBJ_MAX_SHORT_LENGTH){this.writeUInt8(e)}else{this.writeUInt8(n.TNS_LONG_LENGTH_INDICATOR);this.writeUInt32BE(e)}}
_writeRawBytesAndLength(e,t){this.writeLength(t);this.writeBytes(e)}}class ThinDbObjectImpl extends _{constructor(e,t){if(typeof e==="function"){e=e.prototype._objType}super(e);this.packedData=t
;this.unpackedAttrs=new Map;if(t){this.unpackedAssocArray=new Map;this.unpackedAssocKeys=undefined}else if(e){const t=i.from([0,34,n.TNS_OBJ_NON_NULL_OID,n.TNS_OBJ_HAS_EXTENT_OID])
;this.toid=i.concat([t,e.oid,n.TNS_EXTENT_OID]);this.flags=n.TNS_OBJ_TOP_LEVEL;this.imageFlags=n.TNS_OBJ_IS_VERSION_81;this.imageVersion=n.TNS_OBJ_IMAGE_VERSION;if(e.isCollection){
this.imageFlags|=n.TNS_OBJ_IS_COLLECTION;if(e.collectionType===n.TNS_OBJ_PLSQL_INDEX_TABLE){this.unpackedAssocArray=new Map}else{this.unpackedArray=[]}}else{this.imageFlags|=n.TNS_OBJ_NO_PREFIX_SEG}}}
_ensureAssocKeys(){if(!this.unpackedAssocKeys){this.unpackedAssocKeys=[...this.unpackedAssocArray.keys()].sort((e,t)=>e-t)}}_ensureUnpacked(){if(this.packedData){this._unpackData()}}_getPackedData(){
if(this.packedData)return this.packedData;const e=this._objType._connection._protocol.caps;const t=new DbObjectPickleBuffer(undefined,e);t.writeHeader(this);this._packData(t);const s=t.pos;t.pos=3
;t.writeUInt32BE(s);return t.buf.subarray(0,s)}_packData(e){const t=this._objType;if(t.isCollection){e.writeUInt8(t.collectionFlags);if(t.collectionType===n.TNS_OBJ_PLSQL_INDEX_TABLE){
this._ensureAssocKeys();e.writeLength(this.unpackedAssocKeys.length);for(const s of this.unpackedAssocKeys){e.writeInt32BE(s)
;this._packValue(e,t.elementType,t.elementTypeClass,this.unpackedAssocArray.get(s))}}else{e.writeLength(this.unpackedArray.length);for(const s of this.unpackedArray){
this._packValue(e,t.elementType,t.elementTypeClass,s)}}}else{for(const s of t.attributes){this._packValue(e,s.type,s.typeClass,this.unpackedAttrs.get(s.name))}}}_packValue(e,t,s,_){
if(_===null||_===undefined){if(s&&!s.prototype.isCollection){e.writeUInt8(n.TNS_OBJ_ATOMIC_NULL)}else{e.writeUInt8(n.TNS_NULL_LENGTH_INDICATOR)}}else{switch(t){case o.DB_TYPE_CHAR:
case o.DB_TYPE_VARCHAR:e.writeBytesWithLength(i.from(_));break;case o.DB_TYPE_NCHAR:case o.DB_TYPE_NVARCHAR:e.writeBytesWithLength(i.from(_,"utf16le").swap16());break;case o.DB_TYPE_NUMBER:
e.writeOracleNumber(_.toString());break;case o.DB_TYPE_BINARY_INTEGER:case o.DB_TYPE_BOOLEAN:e.writeUInt8(4);e.writeUInt32BE(_);break;case o.DB_TYPE_RAW:e.writeBytesWithLength(_);break
;case o.DB_TYPE_BINARY_DOUBLE:e.writeUInt8(8);e.writeBinaryDouble(_);break;case o.DB_TYPE_BINARY_FLOAT:e.writeUInt8(4);e.writeBinaryFloat(_);break;case o.DB_TYPE_DATE:case o.DB_TYPE_TIMESTAMP:
case o.DB_TYPE_TIMESTAMP_LTZ:case o.DB_TYPE_TIMESTAMP_TZ:e.writeOracleDate(_,t);break;case o.DB_TYPE_OBJECT:if(this._objType.isCollection||_._objType.isCollection){
e.writeBytesWithLength(_._getPackedData())}else{_._packData(e)}break;default:r.throwNotImplemented(t)}}}_unpackData(){const e=this._objType._connection._protocol.caps
;const t=new DbObjectPickleBuffer(this.packedData,e);t.readHeader(this);this._unpackDataFromBuf(t);this.packedData=undefined}_unpackDataFromBuf(e){let t,s,i,r;const o=this._objType;if(o.isCollection){
if(o.collectionType===n.TNS_OBJ_PLSQL_INDEX_TABLE){s=new Map}else{t=[]}this.collectionFlags=e.readUInt8();const r=e.readLength();for(let _=0;_<r;_++){
if(o.collectionType===n.TNS_OBJ_PLSQL_INDEX_TABLE){i=e.readUInt32BE()}const r=this._unpackValue(e,o.elementType,o.elementTypeClass);if(o.collectionType===n.TNS_OBJ_PLSQL_INDEX_TABLE){s.set(i,r)}else{
t.push(r)}}}else{r=new Map;for(const t of o.attributes){const s=this._unpackValue(e,t.type,t.typeClass);r.set(t.name,s)}}this.unpackedAttrs=r;this.unpackedArray=t;this.unpackedAssocArray=s}
_unpackValue(e,t,s){let _,a,T;const c=this._objType._connection._protocol.caps;switch(t){case o.DB_TYPE_NUMBER:return e.readOracleNumber();case o.DB_TYPE_BINARY_INTEGER:return e.readBinaryInteger()
;case o.DB_TYPE_VARCHAR:case o.DB_TYPE_CHAR:c.checkCharsetId();return e.readStr(n.CSFRM_IMPLICIT);case o.DB_TYPE_NVARCHAR:case o.DB_TYPE_NCHAR:c.checkNCharsetId();return e.readStr(n.CSFRM_NCHAR)
;case o.DB_TYPE_RAW:T=e.readBytesWithLength();if(T!==null)T=i.from(T);return T;case o.DB_TYPE_BINARY_DOUBLE:return e.readBinaryDouble();case o.DB_TYPE_BINARY_FLOAT:return e.readBinaryFloat()
;case o.DB_TYPE_DATE:case o.DB_TYPE_TIMESTAMP:return e.readOracleDate(true);case o.DB_TYPE_TIMESTAMP_LTZ:return e.readOracleDate(false,true);case o.DB_TYPE_TIMESTAMP_TZ:return e.readOracleDate(false)
;case o.DB_TYPE_BOOLEAN:return e.readBool(true);case o.DB_TYPE_OBJECT:case o.DB_TYPE_XMLTYPE:a=new ThinDbObjectImpl(s);if(a._objType.isXmlType){const t=e.readBytesWithLength();if(!t)return null
;return readXML(a._objType._connection,t)}_=a._objType.isCollection||this._objType.isCollection;if(e.getIsAtomicNull(_))return null;if(_){a.packedData=i.from(e.readBytesWithLength())}else{
a._unpackDataFromBuf(e)}return a;default:r.throwNotImplemented(t)}}append(e){this._ensureUnpacked();if(this.unpackedArray){const t=this._objType
;if(t.maxNumElements>0&&this.unpackedArray.length>=t.maxNumElements){r.throwErr(r.ERR_INVALID_COLL_INDEX_SET,this.unpackedArray.length,0,t.maxNumElements-1)}this.unpackedArray.push(e)}else{
this._ensureAssocKeys();let t;if(this.unpackedAssocKeys.length===0){t=0}else{const e=this.unpackedAssocKeys.length-1;t=this.unpackedAssocKeys[e]+1}this.unpackedAssocArray.set(t,e)
;this.unpackedAssocKeys.push(t)}}copy(){const e=new ThinDbObjectImpl(this._objType,this._getPackedData());e.toid=this.toid;e.flags=this.flags;e.imageFlags=this.imageFlags
;e.imageVersion=this.imageVersion;return e}deleteElement(e){this._ensureUnpacked();if(this.unpackedArray){if(this._objType.collectionType==n.TNS_OBJ_VARRAY){r.throwErr(r.ERR_DELETE_ELEMENTS_OF_VARRAY)
}this.unpackedArray.splice(e,1)}else{this.unpackedAssocKeys=undefined;this.unpackedAssocArray.delete(e)}}getAttrValue(e){this._ensureUnpacked();const t=this.unpackedAttrs.get(e.name)
;if(t===undefined)return null;return t}getElement(e){let t;this._ensureUnpacked();if(this.unpackedArray){t=this.unpackedArray[e]}else{t=this.unpackedAssocArray.get(e)}if(t===undefined){
r.throwErr(r.ERR_INVALID_COLL_INDEX_GET,e)}return t}getFirstIndex(){this._ensureUnpacked();if(this.unpackedArray){return 0}else if(this.unpackedAssocArray){this._ensureAssocKeys()
;return this.unpackedAssocKeys[0]}}getKeys(){this._ensureUnpacked();if(this.unpackedArray){return Array.from(this.unpackedArray.keys())}else if(this.unpackedAssocArray){this._ensureAssocKeys()
;return Array.from(this.unpackedAssocKeys)}return[]}getLastIndex(){this._ensureUnpacked();if(this.unpackedArray){if(this.unpackedArray.length>0)return this.unpackedArray.length-1
}else if(this.unpackedAssocArray){this._ensureAssocKeys();return this.unpackedAssocKeys[this.unpackedAssocKeys.length-1]}}getNextIndex(e){this._ensureUnpacked();if(this.unpackedArray){
if(e+1<this.unpackedArray.length){return e+1}}else if(this.unpackedAssocArray){this._ensureAssocKeys();for(const t of this.unpackedAssocKeys){if(t>e)return t}}}getPrevIndex(e){this._ensureUnpacked()
;if(this.unpackedArray){if(e>0){return e-1}}else if(this.unpackedAssocArray){this._ensureAssocKeys();let t;for(const s of this.unpackedAssocKeys){if(s>=e)return t;t=s}}}getValues(){const e=[]
;this._ensureUnpacked();if(this.unpackedArray){return Array.from(this.unpackedArray)}else if(this.unpackedAssocArray){this._ensureAssocKeys();for(const t of this.unpackedAssocKeys){
e.push(this.unpackedAssocArray.get(t))}}return e}getLength(){this._ensureUnpacked();if(this.unpackedArray)return this.unpackedArray.length
;if(this.unpackedAssocArray)return this.unpackedAssocArray.size}hasElement(e){this._ensureUnpacked();if(this.unpackedArray){return e>=0&&e<this.unpackedArray.length}
return this.unpackedAssocArray.has(e)}setAttrValue(e,t){this._ensureUnpacked();this.unpackedAttrs.set(e.name,t)}setElement(e,t){this._ensureUnpacked();if(this.unpackedArray){
const s=Math.max(this.unpackedArray.length-1,0);if(e>s){r.throwErr(r.ERR_INVALID_COLL_INDEX_SET,e,0,s)}this.unpackedArray[e]=t}else{if(!this.unpackedAssocArray.has(e))this.unpackedAssocKeys=undefined
;this.unpackedAssocArray.set(e,t)}}trim(e){this._ensureUnpacked();if(e>0){this.unpackedArray=this.unpackedArray.slice(0,this.unpackedArray.length-e)}}}function readXML(e,t){let s
;const _=new DbObjectPickleBuffer(t);const a={};_.readHeader(a);_.skipBytes(1);const c=_.readUInt32BE();if(c&n.TNS_XML_TYPE_FLAG_SKIP_NEXT_4){_.skipBytes(4)}const l=_.numBytesLeft()
;const E=_.readBytes(l);if(c&n.TNS_XML_TYPE_STRING){s=E.toString()}else if(c&n.TNS_XML_TYPE_LOB){const t=new T;const n=i.from(E);t.init(e,n,o.DB_TYPE_CLOB,0,0);s=t}else{
r.throwErr(r.ERR_UNEXPECTED_XML_TYPE,c)}return s}e.exports={ThinDbObjectImpl:ThinDbObjectImpl,readXML:readXML}},93734:function(e,t,s){"use strict";const i=s(93276);const n=s(37057);const r=s(27886)
;const o=s(62727);const{ThinDbObjectImpl:_}=s(32369);const a=s(49363);a.ConnectionImpl=i;a.ResultSetImpl=n;a.PoolImpl=r;a.LobImpl=o;a.DbObjectImpl=_},62727:function(e,t,s){"use strict"
;const{Buffer:i}=s(20181);const n=s(77258);const r=s(48754);const o=s(83014);const _=s(77529);const a=s(92573);class ThinLobImpl extends n{_getConnImpl(){return this.conn}async _sendMessage(e){
const t=new o(this.conn,e);await this.conn._protocol._processMessage(t);if(e.operation===r.TNS_LOB_OP_READ){return t.data?t.data:null
}else if(e.operation===r.TNS_LOB_OP_FILE_EXISTS||e.operation===r.TNS_LOB_OP_FILE_ISOPEN){return t.boolFlag}else{return t.amount}}getChunkSize(){return this._chunkSize}async _getChunkSizeAsync(){
this.checkConn();const e={operation:r.TNS_LOB_OP_GET_CHUNK_SIZE,sourceLobImpl:this,sendAmount:true};this._chunkSize=this._pieceSize=await this._sendMessage(e)}getLength(){return this._length}
getPieceSize(){return this._pieceSize}setPieceSize(e){this._pieceSize=e}getType(){return this.dbType}async getData(e=1,t=this._length){let s=false;if(!t){t=this._length}
if(this.dbType===a.DB_TYPE_BFILE){if(!await this.isFileOpen()){s=true;await this.openFile()}}let i;try{i=await this.read(e,t)}finally{if(s){await this.closeFile()}}return i}async read(e,t){
this.checkConn();const s={operation:r.TNS_LOB_OP_READ,sourceLobImpl:this,sourceOffset:e,sendAmount:true,amount:t||this._pieceSize};return await this._sendMessage(s)}async trim(e){this.checkConn()
;const t={operation:r.TNS_LOB_OP_TRIM,sourceLobImpl:this,sendAmount:true,amount:e};await this._sendMessage(t);this._length=e}async write(e,t){this.checkConn();const s={operation:r.TNS_LOB_OP_WRITE,
sourceLobImpl:this,sourceOffset:e,data:t};await this._sendMessage(s);this._length=Math.max(this._length,e-1+t.length)}getCsfrm(){if(this.dbType._csfrm!==r.CSFRM_NCHAR){
if(this._locator[r.TNS_LOB_LOC_OFFSET_FLAG_3]&r.TNS_LOB_LOC_FLAGS_VAR_LENGTH_CHARSET){return r.CSFRM_NCHAR}}return this.dbType._csfrm}async create(e,t){this.dirtyLength=false;this.conn=e;this.dbType=t
;this._locator=i.alloc(40);this._isTempLob=true;this._length=0;const s={operation:r.TNS_LOB_OP_CREATE_TEMP,sourceLobImpl:this,destOffset:t._oraTypeNum,sourceOffset:t._csfrm,
destLength:r.TNS_DURATION_SESSION};await this._sendMessage(s);await this._getChunkSizeAsync()}async fileExists(){this.checkConn();const e={operation:r.TNS_LOB_OP_FILE_EXISTS,sourceLobImpl:this}
;return await this._sendMessage(e)}getDirFileName(){const e=r.TNS_LOB_LOC_FIXED_OFFSET+2;const t=this._locator.readUInt16BE(r.TNS_LOB_LOC_FIXED_OFFSET);const s=r.TNS_LOB_LOC_FIXED_OFFSET+t+4
;const i=this._locator.readUInt16BE(e+t);const n=this._locator.slice(e,e+t).toString();const o=this._locator.slice(s,s+i).toString();return{dirName:n,fileName:o}}checkConn(){
if(!this.conn.nscon.connected)_.throwErr(_.ERR_INVALID_CONNECTION)}close(){this.checkConn();if(this._isTempLob){this.conn._tempLobsToClose.push(this._locator)
;this.conn._tempLobsTotalSize+=this._locator.length}}async closeFile(){this.checkConn();const e={operation:r.TNS_LOB_OP_FILE_CLOSE,sourceLobImpl:this};await this._sendMessage(e)}init(e,t,s,i,n){
this.dirtyLength=false;this.conn=e;this._locator=t;this._isTempLob=false
;if(this._locator[r.TNS_LOB_LOC_OFFSET_FLAG_4]&r.TNS_LOB_LOC_FLAGS_TEMP===r.TNS_LOB_LOC_FLAGS_TEMP||this._locator[r.TNS_LOB_LOC_OFFSET_FLAG_1]&r.TNS_LOB_LOC_FLAGS_ABSTRACT===r.TNS_LOB_LOC_FLAGS_ABSTRACT){
this._isTempLob=true}this.dbType=s;this._length=i;this._chunkSize=n;this._pieceSize=n}async isFileOpen(){const e={operation:r.TNS_LOB_OP_FILE_ISOPEN,sourceLobImpl:this};await this._sendMessage(e)}
async openFile(){this.checkConn();const e={operation:r.TNS_LOB_OP_FILE_OPEN,sourceLobImpl:this,amount:r.TNS_LOB_OPEN_READ_ONLY,sendAmount:true};return await this._sendMessage(e)}setDirFileName(e){
const t=i.byteLength(e.dirName);const s=r.TNS_LOB_LOC_FIXED_OFFSET+2;const n=s+t+2;const o=i.byteLength(e.fileName);const _=n+o;const a=i.allocUnsafe(_)
;this._locator.copy(a,0,0,r.TNS_LOB_LOC_FIXED_OFFSET+1);a.writeUInt16BE(t,r.TNS_LOB_LOC_FIXED_OFFSET);a.write(e.dirName,s);a.writeInt16BE(o,s+t);a.write(e.fileName,n);this._locator=a}}
e.exports=ThinLobImpl},27886:function(e,t,s){"use strict";const i=s(41969);const n=s(93276);const r=s(77529);const o=s(48023);const _=s(90402);const{ObfuscatedValue:a}=s(3811);const T=s(2680)
;const{getConnectionInfo:c}=s(40448);const l=s(76982);const E=s(53557);class ThinPoolImpl extends i{_init(e){if(!e.homogeneous){r.throwNotImplemented("Heterogeneous Pooling")}if(!e.connectString){
r.throwErr(r.ERR_EMPTY_CONNECT_STRING)}T.checkCredentials(e);this._availableObjects=[];this._name="node-thin";this._poolMin=e.poolMin;this._poolMax=e.poolMax;this._poolIncrement=e.poolIncrement
;this._poolTimeout=e.poolTimeout;this._poolPingInterval=e.poolPingInterval;this._poolPingTimeout=e.poolPingTimeout;this._maxLifetimeSession=e.maxLifetimeSession||0;this._stmtCacheSize=e.stmtCacheSize
;this._userConfig=e;this._freeConnectionList=[];this._usedConnectionList=new Set;this._password=new a;this._walletPassword=new a;this._walletContent=new a;this._token=new a;this._privateKey=new a
;this._schedulerJob=null;this._poolCloseWaiter=null;this._pendingRequests=[];this._connsToDrop=[];this._bgCleaner=null;this._poolCloseCleaner=null;if(e.password!==undefined){
this._password.set(e.password);this._userConfig.password=null}if(e.walletPassword!==undefined){this._walletPassword.set(e.walletPassword);this._userConfig.walletPassword=null}
if(e.walletContent!==undefined){this._walletContent.set(e.walletContent);this._userConfig.walletContent=null}if(e.token!==undefined){this._token.set(e.token);this._userConfig.token=null}
if(e.privateKey!==undefined){this._privateKey.set(e.privateKey);this._userConfig.privateKey=null}this._accessTokenFn=e.accessTokenFn;this._accessTokenConfig=e.accessTokenConfig
;this._isDRCPEnabled=false;this._implicitPool=null}async create(e){this._init(e);this._eventCallback=e.poolEventReg;this._userConfig._connInfo=await c(e)
;this._isDRCPEnabled=String(this._userConfig._connInfo[0]).toLowerCase()==="pooled";if(this._isDRCPEnabled&&o.connectionClass===""){this._generateConnectionClass()}this.bgThreadFunc()
;this._bgConnCleaner()}setAccessToken(e){if(e.token){this._token.set(e.token);this._userConfig.token=null}if(e.privateKey){this._privateKey.set(e.privateKey);this._userConfig.privateKey=null}}
async _getConnAttrs(){let e;const t=Object.assign({},this._userConfig);if(t.password===null){t.password=this._password.get()}if(t.walletPassword===null){t.walletPassword=this._walletPassword.get()}
if(t.walletContent===null){t.walletContent=this._walletContent.get()}if(t.token===null){t.token=this._token.get();if(_.isTokenExpired(t.token)){if(typeof this._accessTokenFn==="function"){try{
e=await this._accessTokenFn(true,this._accessTokenConfig)}catch(e){r.throwWrapErr(e,r.ERR_ACCESS_TOKEN)}if(typeof e==="string"){t.token=e;if(_.isTokenExpired(t.token)){
r.throwErr(r.ERR_TOKEN_HAS_EXPIRED)}else{this._token.set(t.token)}}else if(typeof e==="object"){t.token=e.token;t.privateKey=_.denormalizePrivateKey(e.privateKey);if(_.isTokenExpired(t.token)){
r.throwErr(r.ERR_TOKEN_HAS_EXPIRED)}else{this._token.set(t.token);this._privateKey.set(t.privateKey)}}}else{r.throwErr(r.ERR_TOKEN_HAS_EXPIRED)}}}if(t.privateKey===null){
t.privateKey=this._privateKey.get()}return t}async getConnection(){return await this.acquire()}async _destroy(e){try{if(e.nscon.ntAdapter.connected){e._dropSess=true;await e.close()
;this._eventCallback("onPoolShrink")}}catch{return}}async close(){await new Promise(e=>{this._poolCloseWaiter=e;if(this.bgWaiter){this.bgWaiter()}});if(this._schedulerJob){
clearTimeout(this._schedulerJob);this._schedulerJob=null}for(const e of this._freeConnectionList){await this._destroy(e)}for(const e of this._usedConnectionList){await this._destroy(e)}
await new Promise(e=>{this._poolCloseCleaner=e;if(this._bgCleaner)this._bgCleaner()});this._eventCallback=null}getPoolMax(){return this._poolMax}getPoolMin(){return this._poolMin}
getConnectionsInUse(){return this._usedConnectionList.size}getConnectionsOpen(){return this._freeConnectionList.length+this._usedConnectionList.size}getPoolIncrement(){return this._poolIncrement}
getPoolMaxPerShard(){return}getPoolPingInterval(){return this._poolPingInterval}getPoolPingTimeout(){return this._poolPingTimeout}getPoolTimeout(){return this._poolTimeout}getMaxLifetimeSession(){
return this._maxLifetimeSession}getSodaMetaDataCache(){return}getStmtCacheSize(){return this._stmtCacheSize}_setScheduler(){
if(!this._schedulerJob&&this._poolTimeout>0&&this._freeConnectionList.length>0&&this._freeConnectionList.length+this._usedConnectionList.size>this._poolMin){this._schedulerJob=setTimeout(()=>{
this._scanIdleConnection()},this._poolTimeout*1e3)}}_scanIdleConnection(){while(this._usedConnectionList.size+this._freeConnectionList.length>this._poolMin&&this._freeConnectionList.length>0){
const e=this._freeConnectionList[0];if(Date.now()-e._lastTimeUsed<this._poolTimeout*1e3){break}this._connsToDrop.push(e);this._freeConnectionList.shift()}if(this._bgCleaner)this._bgCleaner()
;this._schedulerJob=null;this._setScheduler()}_getNumConnsToCreate(){const e=this._freeConnectionList.length+this._usedConnectionList.size;if(e<this._poolMin){return this._poolMin-e
}else if(this._pendingRequests.length>0){return Math.min(this._poolIncrement,this._poolMax-e)}else{return 0}}async bgThreadFunc(){while(!this._poolCloseWaiter){let e=this._getNumConnsToCreate()
;for(let t=0;t<e;t++){try{const e=await this._getConnAttrs();const t=new n;t._pool=this;await t.connect(e);t._newSession=true;t._dropSess=false;t._creationTime=Date.now();t._lastTimeUsed=Date.now()
;this._freeConnectionList.push(t);this._eventCallback("onPoolExpand")}catch(e){this._bgErr=e}if(this._poolIncrement>1&&this._poolMax-this._usedConnectionList.size-this._freeConnectionList.length>1){
this._setScheduler()}if(this._pendingRequests.length>0){const e=this._pendingRequests.shift();e.resolve()}await new Promise(e=>E.setImmediate(e));if(this._poolCloseWaiter){break}}
if(this._poolCloseWaiter){break}e=this._getNumConnsToCreate();if((e<=0||this._bgErr)&&this.getConnectionsOpen()>=this._poolMin){await new Promise(e=>{this.bgWaiter=e});this.bgWaiter=null}}
this._poolCloseWaiter()}async _bgConnCleaner(){while(!this._poolCloseCleaner){if(this._connsToDrop.length==0)await new Promise(e=>this._bgCleaner=e)
;while(this._connsToDrop.length)await this._destroy(this._connsToDrop.pop())}this._poolCloseCleaner()}async acquire(){while(this._freeConnectionList.length>0){const e=this._freeConnectionList.pop()
;if(!this._shouldRetainInPool(e)){this._invokeBgCleaner(e);continue}let t=false;if(this._poolPingInterval===0){t=true}else if(this._poolPingInterval>0){const s=Date.now()-e._lastTimeUsed
;if(s>this._poolPingInterval*1e3)t=true}if(t){let t;try{if(this._poolPingTimeout){t=setTimeout(()=>{e.nscon.forceDisconnect()},this._poolPingTimeout)}await e.ping()}catch{e.nscon.forceDisconnect()
;continue}finally{clearTimeout(t)}}this._usedConnectionList.add(e);this._eventCallback("onPoolConnectionHit");return e}await new Promise(e=>{this._pendingRequests.push({resolve:e});if(this.bgWaiter){
this.bgWaiter()}});if(this._bgErr){const e=this._bgErr;this._bgErr=null;if(this._pendingRequests.length>0&&this.bgWaiter){this.bgWaiter()}throw e}const e=this._freeConnectionList.pop()
;this._eventCallback("onPoolConnectionMiss");this._usedConnectionList.add(e);return e}release(e){e.warning=undefined;this._usedConnectionList.delete(e);if(e.nscon.connected){e._lastTimeUsed=Date.now()
;e._newSession=false;if(this.getConnectionsOpen()<this._poolMax&&this._shouldRetainInPool(e)){this._freeConnectionList.push(e)}else{this._invokeBgCleaner(e)}}this._setScheduler()}
_generateConnectionClass(){this._userConfig.connectionClass=l.randomBytes(16).toString("base64");this._userConfig.connectionClass="NJS:"+this._userConfig.connectionClass}reconfigure(e){
if(e.poolIncrement!==undefined){this._poolIncrement=e.poolIncrement}if(e.poolTimeout!==undefined&&this._poolTimeout!==e.poolTimeout){this._poolTimeout=e.poolTimeout;if(this._schedulerJob){
clearTimeout(this._schedulerJob);this._schedulerJob=null}}if(e.poolPingInterval!==undefined){this._poolPingInterval=e.poolPingInterval}if(e.stmtCacheSize!==undefined){
this._stmtCacheSize=e.stmtCacheSize}if(e.poolMax!==undefined){this._poolMax=e.poolMax}if(e.poolMin!==undefined){this._poolMin=e.poolMin}if(e.maxLifetimeSession!==undefined){
this._maxLifetimeSession=e.maxLifetimeSession}let t=this.getConnectionsOpen()-this._poolMax;while(this._freeConnectionList.length&&t>0){const e=this._freeConnectionList.pop();this._connsToDrop.push(e)
;t--}if(this._bgCleaner)this._bgCleaner()}_invokeBgCleaner(e){this._connsToDrop.push(e);if(this._bgCleaner)this._bgCleaner();if(this.getConnectionsOpen()<this._poolMin&&this.bgWaiter)this.bgWaiter()}
_shouldRetainInPool(e){if(!e.isHealthy())return false;if(this._maxLifetimeSession!==0){if(Date.now()-e._creationTime>this._maxLifetimeSession*1e3)return false}return true}}e.exports=ThinPoolImpl},
94717:function(e,t,s){"use strict";const{Buffer:i}=s(20181);const n=s(48754);const r=s(77529);class Capabilities{constructor(e){this.protocolVersion=e.sAtts.version
;this.ttcFieldVersion=n.TNS_CCAP_FIELD_VERSION_MAX;this.supports12cLogon=true;this.supportsOob=false;this.nCharsetId=n.TNS_CHARSET_UTF16;this.charsetId=n.TNS_CHARSET_UTF8
;this.compileCaps=i.alloc(n.TNS_CCAP_MAX);this.runtimeCaps=i.alloc(n.TNS_RCAP_MAX);this.dbTzOffset=null;this.dbTzRegion=null;this.initCompileCaps(e);this.initRuntimeCaps();this.maxStringSize=0
;this.supportsEndUserSecurityContext=false;this.supportsServerOtelTracing=false;this.supportsTxnPriority=false}adjustForServerCompileCaps(e,t){if(e[n.TNS_CCAP_FIELD_VERSION]<this.ttcFieldVersion){
this.ttcFieldVersion=e[n.TNS_CCAP_FIELD_VERSION];this.compileCaps[n.TNS_CCAP_FIELD_VERSION]=this.ttcFieldVersion}if(this.ttcFieldVersion<n.TNS_CCAP_FIELD_VERSION_23_4&&t.endOfRequestSupport){
this.compileCaps[n.TNS_CCAP_TTC4]^=n.TNS_CCAP_END_OF_REQUEST;t.endOfRequestSupport=false}const s=n.TNS_CCAP_FEATURE_BACKPORT2;if(s<e.length){if(e[s]&n.TNS_CCAP_END_USER_SEC_CTX_PIGGYBACK){
this.supportsEndUserSecurityContext=true}if(e[s]&n.TNS_CCAP_TXN_PRIORITY_ALTSESS){this.supportsTxnPriority=true}}}adjustForServerRuntimeCaps(e){
if(e.length<=n.TNS_RCAP_TZ||!(e[n.TNS_RCAP_TZ]&n.TNS_RCAP_TZ_EX)){this.runtimeCaps[n.TNS_RCAP_TZ]=0}if(e[n.TNS_RCAP_TTC]&n.TNS_RCAP_TTC_32K){this.maxStringSize=32767}else{this.maxStringSize=4e3}
this.supportsServerOtelTracing=n.TNS_RCAP_OTEL<e.length&&(e[n.TNS_RCAP_OTEL]&n.TNS_RCAP_OTEL_SUPPORTED)!==0}initCompileCaps(e){this.compileCaps[n.TNS_CCAP_SQL_VERSION]=n.TNS_CCAP_SQL_VERSION_MAX
;this.compileCaps[n.TNS_CCAP_LOGON_TYPES]=n.TNS_CCAP_O5LOGON|n.TNS_CCAP_O5LOGON_NP|n.TNS_CCAP_O7LOGON|n.TNS_CCAP_O8LOGON_LONG_IDENTIFIER|n.TNS_CCAP_O9LOGON_LONG_PASSWORD
;this.compileCaps[n.TNS_CCAP_FIELD_VERSION]=this.ttcFieldVersion;this.compileCaps[n.TNS_CCAP_SERVER_DEFINE_CONV]=1;this.compileCaps[n.TNS_CCAP_DEQUEUE_WITH_SELECTOR]=1
;this.compileCaps[n.TNS_CCAP_TTC1]=n.TNS_CCAP_FAST_BVEC|n.TNS_CCAP_END_OF_CALL_STATUS|n.TNS_CCAP_IND_RCD
;this.compileCaps[n.TNS_CCAP_OCI1]=n.TNS_CCAP_FAST_SESSION_PROPAGATE|n.TNS_CCAP_APP_CTX_PIGGYBACK;this.compileCaps[n.TNS_CCAP_TDS_VERSION]=n.TNS_CCAP_TDS_VERSION_MAX
;this.compileCaps[n.TNS_CCAP_RPC_VERSION]=n.TNS_CCAP_RPC_VERSION_MAX;this.compileCaps[n.TNS_CCAP_RPC_SIG]=n.TNS_CCAP_RPC_SIG_VALUE;this.compileCaps[n.TNS_CCAP_DBF_VERSION]=n.TNS_CCAP_DBF_VERSION_MAX
;this.compileCaps[n.TNS_CCAP_LOB]=n.TNS_CCAP_LOB_UB8_SIZE|n.TNS_CCAP_LOB_ENCS|n.TNS_CCAP_LOB_PREFETCH|n.TNS_CCAP_LOB_TEMP_SIZE|n.TNS_CCAP_LOB_12C|n.TNS_CCAP_LOB_PREFETCH_DATA
;this.compileCaps[n.TNS_CCAP_UB2_DTY]=1;this.compileCaps[n.TNS_CCAP_LOB2]=n.TNS_CCAP_LOB2_QUASI|n.TNS_CCAP_LOB2_2GB_PREFETCH
;this.compileCaps[n.TNS_CCAP_TTC3]=n.TNS_CCAP_IMPLICIT_RESULTS|n.TNS_CCAP_BIG_CHUNK_CLR|n.TNS_CCAP_KEEP_OUT_ORDER|n.TNS_CCAP_LTXID;this.compileCaps[n.TNS_CCAP_OCI3]=n.TNS_CCAP_OCI3_OCSSYNC
;this.compileCaps[n.TNS_CCAP_TTC2]=n.TNS_CCAP_ZLNP;this.compileCaps[n.TNS_CCAP_OCI2]=n.TNS_CCAP_DRCP;this.compileCaps[n.TNS_CCAP_CLIENT_FN]=n.TNS_CCAP_CLIENT_FN_MAX
;this.compileCaps[n.TNS_CCAP_SESS_SIGNATURE_VERSION]=n.TNS_CCAP_FIELD_VERSION_12_2;this.compileCaps[n.TNS_CCAP_TTC4]=n.TNS_CCAP_INBAND_NOTIFICATION;if(e.endOfRequestSupport){
this.compileCaps[n.TNS_CCAP_TTC4]|=n.TNS_CCAP_END_OF_REQUEST}this.compileCaps[n.TNS_CCAP_CTB_FEATURE_BACKPORT]=n.TNS_CCAP_CTB_IMPLICIT_POOL|n.TNS_CCAP_CTB_OAUTH_MSG_ON_ERR
;this.compileCaps[n.TNS_CCAP_TTC5]=n.TNS_CCAP_VECTOR_SUPPORT|n.TNS_CCAP_TOKEN_SUPPORTED|n.TNS_CCAP_PIPELINING_SUPPORT|n.TNS_CCAP_PIPELINING_BREAK|n.TNS_CCAP_TTC5_SESSIONLESS_TXNS
;this.compileCaps[n.TNS_CCAP_FEATURE_BACKPORT2]=n.TNS_CCAP_TXN_PRIORITY_ALTSESS|n.TNS_CCAP_END_USER_SEC_CTX_PIGGYBACK
;this.compileCaps[n.TNS_CCAP_VECTOR_FEATURES]=n.TNS_CCAP_VECTOR_FEATURE_BINARY|n.TNS_CCAP_VECTOR_FEATURE_SPARSE}initRuntimeCaps(){this.runtimeCaps[n.TNS_RCAP_COMPAT]=n.TNS_RCAP_COMPAT_81
;this.runtimeCaps[n.TNS_RCAP_TZ]=n.TNS_RCAP_TZ_EX;this.runtimeCaps[n.TNS_RCAP_TTC]=n.TNS_RCAP_TTC_ZERO_COPY|n.TNS_RCAP_TTC_32K}checkNCharsetId(){
if(this.nCharsetId!==n.TNS_CHARSET_UTF16)r.throwErr(r.ERR_NCHAR_CS_NOT_SUPPORTED,this.nCharsetId)}checkCharsetId(){
if(this.charsetId!==n.TNS_CHARSET_UTF8)r.throwErr(r.ERR_CHAR_CS_NOT_SUPPORTED,this.charsetId)}assertTxnPrioritySupported(){if(!this.supportsTxnPriority){r.throwErr(r.ERR_TXN_PRIORITY_NOT_SUPPORTED)}}}
e.exports=Capabilities},48754:function(e,t,s){"use strict";const{Buffer:i}=s(20181);const n=s(61581);const r=s(52364);e.exports={BIND_IN:n.BIND_IN,BIND_INOUT:n.BIND_INOUT,BIND_OUT:n.BIND_OUT,
CLIENT_VERSION:n.VERSION_MAJOR<<24|n.VERSION_MINOR<<20|n.VERSION_PATCH<<12,CSFRM_IMPLICIT:n.CSFRM_IMPLICIT,CSFRM_NCHAR:n.CSFRM_NCHAR,DRIVER_NAME:n.DEFAULT_DRIVER_NAME+" thn",
PURITY_DEFAULT:n.PURITY_DEFAULT,PURITY_NEW:n.PURITY_NEW,PURITY_SELF:n.PURITY_SELF,SYSASM:n.SYSASM,SYSBKP:n.SYSBACKUP,SYSDBA:n.SYSDBA,SYSDG:n.SYSDG,SYSKM:n.SYSKM,SYSOPER:n.SYSOPER,SYSRAC:n.SYSRAC,
AUTH_MODE_DEFAULT:0,AUTH_MODE_PRELIM:8,AUTH_MODE_SYSASM:32768,AUTH_MODE_SYSBKP:131072,AUTH_MODE_SYSDBA:2,AUTH_MODE_SYSDGD:262144,AUTH_MODE_SYSKMT:524288,AUTH_MODE_SYSOPER:4,AUTH_MODE_SYSRAC:1048576,
TNS_AUTH_MODE_LOGON:1,TNS_AUTH_MODE_CHANGE_PASSWORD:2,TNS_AUTH_MODE_SYSDBA:32,TNS_AUTH_MODE_SYSOPER:64,TNS_AUTH_MODE_PRELIM:128,TNS_AUTH_MODE_WITH_PASSWORD:256,TNS_AUTH_MODE_SYSASM:4194304,
TNS_AUTH_MODE_SYSBKP:16777216,TNS_AUTH_MODE_SYSDGD:33554432,TNS_AUTH_MODE_SYSKMT:67108864,TNS_AUTH_MODE_SYSRAC:134217728,TNS_AUTH_MODE_IAM_TOKEN:536870912,TNS_PACKET_TYPE_CONNECT:1,
TNS_PACKET_TYPE_ACCEPT:2,TNS_PACKET_TYPE_REFUSE:4,TNS_PACKET_TYPE_REDIRECT:5,TNS_PACKET_TYPE_DATA:6,TNS_PACKET_TYPE_RESEND:11,TNS_PACKET_TYPE_MARKER:12,TNS_PACKET_TYPE_CONTROL:14,
TNS_DATA_TYPE_DEFAULT:0,TNS_DATA_TYPE_VARCHAR:1,TNS_DATA_TYPE_NUMBER:2,TNS_DATA_TYPE_BINARY_INTEGER:3,TNS_DATA_TYPE_FLOAT:4,TNS_DATA_TYPE_STR:5,TNS_DATA_TYPE_VNU:6,TNS_DATA_TYPE_PDN:7,
TNS_DATA_TYPE_LONG:8,TNS_DATA_TYPE_VCS:9,TNS_DATA_TYPE_TIDDEF:10,TNS_DATA_TYPE_ROWID:11,TNS_DATA_TYPE_DATE:12,TNS_DATA_TYPE_VBI:15,TNS_DATA_TYPE_RAW:23,TNS_DATA_TYPE_LONG_RAW:24,TNS_DATA_TYPE_UB2:25,
TNS_DATA_TYPE_UB4:26,TNS_DATA_TYPE_SB1:27,TNS_DATA_TYPE_SB2:28,TNS_DATA_TYPE_SB4:29,TNS_DATA_TYPE_SWORD:30,TNS_DATA_TYPE_UWORD:31,TNS_DATA_TYPE_PTRB:32,TNS_DATA_TYPE_PTRW:33,TNS_DATA_TYPE_OER8:34+256,
TNS_DATA_TYPE_FUN:35+256,TNS_DATA_TYPE_AUA:36+256,TNS_DATA_TYPE_RXH7:37+256,TNS_DATA_TYPE_NA6:38+256,TNS_DATA_TYPE_OAC9:39,TNS_DATA_TYPE_AMS:40,TNS_DATA_TYPE_BRN:41,TNS_DATA_TYPE_BRP:42+256,
TNS_DATA_TYPE_BRV:43+256,TNS_DATA_TYPE_KVA:44+256,TNS_DATA_TYPE_CLS:45+256,TNS_DATA_TYPE_CUI:46+256,TNS_DATA_TYPE_DFN:47+256,TNS_DATA_TYPE_DQR:48+256,TNS_DATA_TYPE_DSC:49+256,TNS_DATA_TYPE_EXE:50+256,
TNS_DATA_TYPE_FCH:51+256,TNS_DATA_TYPE_GBV:52+256,TNS_DATA_TYPE_GEM:53+256,TNS_DATA_TYPE_GIV:54+256,TNS_DATA_TYPE_OKG:55+256,TNS_DATA_TYPE_HMI:56+256,TNS_DATA_TYPE_INO:57+256,TNS_DATA_TYPE_LNF:59+256,
TNS_DATA_TYPE_ONT:60+256,TNS_DATA_TYPE_OPE:61+256,TNS_DATA_TYPE_OSQ:62+256,TNS_DATA_TYPE_SFE:63+256,TNS_DATA_TYPE_SPF:64+256,TNS_DATA_TYPE_VSN:65+256,TNS_DATA_TYPE_UD7:66+256,TNS_DATA_TYPE_DSA:67+256,
TNS_DATA_TYPE_UIN:68,TNS_DATA_TYPE_PIN:71+256,TNS_DATA_TYPE_PFN:72+256,TNS_DATA_TYPE_PPT:73+256,TNS_DATA_TYPE_STO:75+256,TNS_DATA_TYPE_ARC:77+256,TNS_DATA_TYPE_MRS:78+256,TNS_DATA_TYPE_MRT:79+256,
TNS_DATA_TYPE_MRG:80+256,TNS_DATA_TYPE_MRR:81+256,TNS_DATA_TYPE_MRC:82+256,TNS_DATA_TYPE_VER:83+256,TNS_DATA_TYPE_LON2:84+256,TNS_DATA_TYPE_INO2:85+256,TNS_DATA_TYPE_ALL:86+256,
TNS_DATA_TYPE_UDB:87+256,TNS_DATA_TYPE_AQI:88+256,TNS_DATA_TYPE_ULB:89+256,TNS_DATA_TYPE_ULD:90+256,TNS_DATA_TYPE_SLS:91,TNS_DATA_TYPE_SID:92+256,TNS_DATA_TYPE_NA7:93+256,TNS_DATA_TYPE_LVC:94,
TNS_DATA_TYPE_LVB:95,TNS_DATA_TYPE_CHAR:96,TNS_DATA_TYPE_AVC:97,TNS_DATA_TYPE_AL7:98+256,TNS_DATA_TYPE_K2RPC:99+256,TNS_DATA_TYPE_BINARY_FLOAT:100,TNS_DATA_TYPE_BINARY_DOUBLE:101,
TNS_DATA_TYPE_CURSOR:102,TNS_DATA_TYPE_RDD:104,TNS_DATA_TYPE_XDP:103+256,TNS_DATA_TYPE_OSL:106,TNS_DATA_TYPE_OKO8:107+256,TNS_DATA_TYPE_EXT_NAMED:108,TNS_DATA_TYPE_INT_NAMED:109,
TNS_DATA_TYPE_EXT_REF:110,TNS_DATA_TYPE_INT_REF:111,TNS_DATA_TYPE_CLOB:112,TNS_DATA_TYPE_BLOB:113,TNS_DATA_TYPE_BFILE:114,TNS_DATA_TYPE_CFILE:115,TNS_DATA_TYPE_RSET:116,TNS_DATA_TYPE_CWD:117,
TNS_DATA_TYPE_JSON:119,TNS_DATA_TYPE_OAC122:120,TNS_DATA_TYPE_UD12:124+256,TNS_DATA_TYPE_AL8:125+256,TNS_DATA_TYPE_LFOP:126+256,TNS_DATA_TYPE_VECTOR:127,TNS_DATA_TYPE_FCRT:127+256,
TNS_DATA_TYPE_DNY:128+256,TNS_DATA_TYPE_OPR:129+256,TNS_DATA_TYPE_PLS:130+256,TNS_DATA_TYPE_XID:131+256,TNS_DATA_TYPE_TXN:132+256,TNS_DATA_TYPE_DCB:133+256,TNS_DATA_TYPE_CCA:134+256,
TNS_DATA_TYPE_WRN:135+256,TNS_DATA_TYPE_TLH:137+256,TNS_DATA_TYPE_TOH:138+256,TNS_DATA_TYPE_FOI:139+256,TNS_DATA_TYPE_SID2:140+256,TNS_DATA_TYPE_TCH:141+256,TNS_DATA_TYPE_PII:142+256,
TNS_DATA_TYPE_PFI:143+256,TNS_DATA_TYPE_PPU:144+256,TNS_DATA_TYPE_PTE:145+256,TNS_DATA_TYPE_CLV:146,TNS_DATA_TYPE_RXH8:148+256,TNS_DATA_TYPE_N12:149+256,TNS_DATA_TYPE_AUTH:150+256,
TNS_DATA_TYPE_KVAL:151+256,TNS_DATA_TYPE_DTR:152,TNS_DATA_TYPE_DUN:153,TNS_DATA_TYPE_DOP:154,TNS_DATA_TYPE_VST:155,TNS_DATA_TYPE_ODT:156,TNS_DATA_TYPE_FGI:157+256,TNS_DATA_TYPE_DSY:158+256,
TNS_DATA_TYPE_DSYR8:159+256,TNS_DATA_TYPE_DSYH8:160+256,TNS_DATA_TYPE_DSYL:161+256,TNS_DATA_TYPE_DSYT8:162+256,TNS_DATA_TYPE_DSYV8:163+256,TNS_DATA_TYPE_DSYP:164+256,TNS_DATA_TYPE_DSYF:165+256,
TNS_DATA_TYPE_DSYK:166+256,TNS_DATA_TYPE_DSYY:167+256,TNS_DATA_TYPE_DSYQ:168+256,TNS_DATA_TYPE_DSYC:169+256,TNS_DATA_TYPE_DSYA:170+256,TNS_DATA_TYPE_OT8:171+256,TNS_DATA_TYPE_DOL:172,
TNS_DATA_TYPE_DSYTY:173+256,TNS_DATA_TYPE_AQE:174+256,TNS_DATA_TYPE_KV:175+256,TNS_DATA_TYPE_AQD:176+256,TNS_DATA_TYPE_AQ8:177+256,TNS_DATA_TYPE_TIME:178,TNS_DATA_TYPE_TIME_TZ:179,
TNS_DATA_TYPE_TIMESTAMP:180,TNS_DATA_TYPE_TIMESTAMP_TZ:181,TNS_DATA_TYPE_INTERVAL_YM:182,TNS_DATA_TYPE_INTERVAL_DS:183,TNS_DATA_TYPE_EDATE:184,TNS_DATA_TYPE_ETIME:185,TNS_DATA_TYPE_ETTZ:186,
TNS_DATA_TYPE_ESTAMP:187,TNS_DATA_TYPE_ESTZ:188,TNS_DATA_TYPE_EIYM:189,TNS_DATA_TYPE_EIDS:190,TNS_DATA_TYPE_RFS:193+256,TNS_DATA_TYPE_RXH10:194+256,TNS_DATA_TYPE_DCLOB:195,TNS_DATA_TYPE_DBLOB:196,
TNS_DATA_TYPE_DBFILE:197,TNS_DATA_TYPE_DJSON:198,TNS_DATA_TYPE_KPN:198+256,TNS_DATA_TYPE_KPDNR:199+256,TNS_DATA_TYPE_DSYD:200+256,TNS_DATA_TYPE_DSYS:201+256,TNS_DATA_TYPE_DSYR:202+256,
TNS_DATA_TYPE_DSYH:203+256,TNS_DATA_TYPE_DSYT:204+256,TNS_DATA_TYPE_DSYV:205+256,TNS_DATA_TYPE_AQM:206+256,TNS_DATA_TYPE_OER11:207+256,TNS_DATA_TYPE_UROWID:208,TNS_DATA_TYPE_AQL:210+256,
TNS_DATA_TYPE_OTC:211+256,TNS_DATA_TYPE_KFNO:212+256,TNS_DATA_TYPE_KFNP:213+256,TNS_DATA_TYPE_KGT8:214+256,TNS_DATA_TYPE_RASB4:215+256,TNS_DATA_TYPE_RAUB2:216+256,TNS_DATA_TYPE_RAUB1:217+256,
TNS_DATA_TYPE_RATXT:218+256,TNS_DATA_TYPE_RSSB4:219+256,TNS_DATA_TYPE_RSUB2:220+256,TNS_DATA_TYPE_RSUB1:221+256,TNS_DATA_TYPE_RSTXT:222+256,TNS_DATA_TYPE_RIDL:223+256,TNS_DATA_TYPE_GLRDD:224+256,
TNS_DATA_TYPE_GLRDG:225+256,TNS_DATA_TYPE_GLRDC:226+256,TNS_DATA_TYPE_OKO:227+256,TNS_DATA_TYPE_DPP:228+256,TNS_DATA_TYPE_DPLS:229+256,TNS_DATA_TYPE_DPMOP:230+256,TNS_DATA_TYPE_TIMESTAMP_LTZ:231,
TNS_DATA_TYPE_ESITZ:232,TNS_DATA_TYPE_UB8:233,TNS_DATA_TYPE_STAT:234+256,TNS_DATA_TYPE_RFX:235+256,TNS_DATA_TYPE_FAL:236+256,TNS_DATA_TYPE_CKV:237+256,TNS_DATA_TYPE_DRCX:238+256,
TNS_DATA_TYPE_KGH:239+256,TNS_DATA_TYPE_AQO:240+256,TNS_DATA_TYPE_PNTY:241,TNS_DATA_TYPE_OKGT:242+256,TNS_DATA_TYPE_KPFC:243+256,TNS_DATA_TYPE_FE2:244+256,TNS_DATA_TYPE_SPFP:245+256,
TNS_DATA_TYPE_DPULS:246+256,TNS_DATA_TYPE_BOOLEAN:252,TNS_DATA_TYPE_AQA:253+256,TNS_DATA_TYPE_KPBF:254+256,TNS_DATA_TYPE_TSM:513,TNS_DATA_TYPE_MSS:514,TNS_DATA_TYPE_KPC:516,TNS_DATA_TYPE_CRS:517,
TNS_DATA_TYPE_KKS:518,TNS_DATA_TYPE_KSP:519,TNS_DATA_TYPE_KSPTOP:520,TNS_DATA_TYPE_KSPVAL:521,TNS_DATA_TYPE_PSS:522,TNS_DATA_TYPE_NLS:523,TNS_DATA_TYPE_ALS:524,TNS_DATA_TYPE_KSDEVTVAL:525,
TNS_DATA_TYPE_KSDEVTTOP:526,TNS_DATA_TYPE_KPSPP:527,TNS_DATA_TYPE_KOL:528,TNS_DATA_TYPE_LST:529,TNS_DATA_TYPE_ACX:530,TNS_DATA_TYPE_SCS:531,TNS_DATA_TYPE_RXH:532,TNS_DATA_TYPE_KPDNS:533,
TNS_DATA_TYPE_KPDCN:534,TNS_DATA_TYPE_KPNNS:535,TNS_DATA_TYPE_KPNCN:536,TNS_DATA_TYPE_KPS:537,TNS_DATA_TYPE_APINF:538,TNS_DATA_TYPE_TEN:539,TNS_DATA_TYPE_XSSCS:540,TNS_DATA_TYPE_XSSSO:541,
TNS_DATA_TYPE_XSSAO:542,TNS_DATA_TYPE_KSRPC:543,TNS_DATA_TYPE_KVL:560,TNS_DATA_TYPE_SESSGET:563,TNS_DATA_TYPE_SESSREL:564,TNS_DATA_TYPE_XSSDEF:565,TNS_DATA_TYPE_PDQCINV:572,TNS_DATA_TYPE_PDQIDC:573,
TNS_DATA_TYPE_KPDQCSTA:574,TNS_DATA_TYPE_KPRS:575,TNS_DATA_TYPE_KPDQIDC:576,TNS_DATA_TYPE_RTSTRM:578,TNS_DATA_TYPE_SESSRET:579,TNS_DATA_TYPE_SCN6:580,TNS_DATA_TYPE_KECPA:581,TNS_DATA_TYPE_KECPP:582,
TNS_DATA_TYPE_SXA:583,TNS_DATA_TYPE_KVARR:584,TNS_DATA_TYPE_KPNGN:585,TNS_DATA_TYPE_XSNSOP:590,TNS_DATA_TYPE_XSATTR:591,TNS_DATA_TYPE_XSNS:592,TNS_DATA_TYPE_TXT:593,TNS_DATA_TYPE_XSSESSNS:594,
TNS_DATA_TYPE_XSATTOP:595,TNS_DATA_TYPE_XSCREOP:596,TNS_DATA_TYPE_XSDETOP:597,TNS_DATA_TYPE_XSDESOP:598,TNS_DATA_TYPE_XSSETSP:599,TNS_DATA_TYPE_XSSIDP:600,TNS_DATA_TYPE_XSPRIN:601,
TNS_DATA_TYPE_XSKVL:602,TNS_DATA_TYPE_XSSSDEF2:603,TNS_DATA_TYPE_XSNSOP2:604,TNS_DATA_TYPE_XSNS2:605,TNS_DATA_TYPE_IMPLRES:611,TNS_DATA_TYPE_OER19:612,TNS_DATA_TYPE_UB1ARRAY:613,
TNS_DATA_TYPE_SESSSTATE:614,TNS_DATA_TYPE_AC_REPLAY:615,TNS_DATA_TYPE_AC_CONT:616,TNS_DATA_TYPE_KPDNREQ:622,TNS_DATA_TYPE_KPDNRNF:623,TNS_DATA_TYPE_KPNGNC:624,TNS_DATA_TYPE_KPNRI:625,
TNS_DATA_TYPE_AQENQ:626,TNS_DATA_TYPE_AQDEQ:627,TNS_DATA_TYPE_AQJMS:628,TNS_DATA_TYPE_KPDNRPAY:629,TNS_DATA_TYPE_KPDNRACK:630,TNS_DATA_TYPE_KPDNRMP:631,TNS_DATA_TYPE_KPDNRDQ:632,
TNS_DATA_TYPE_CHUNKINFO:636,TNS_DATA_TYPE_SCN:637,TNS_DATA_TYPE_SCN8:638,TNS_DATA_TYPE_UD21:639,TNS_DATA_TYPE_TNP:640,TNS_DATA_TYPE_OAC:646,TNS_DATA_TYPE_SESSSIGN:647,TNS_DATA_TYPE_OER:652,
TNS_DATA_TYPE_PLEND:660,TNS_DATA_TYPE_PLBGN:661,TNS_DATA_TYPE_UDS:663,TNS_DATA_TYPE_PLOP:665,TNS_DATA_TYPE_ALTSESS:668,TNS_DATA_TYPE_KVE:669,TNS_DATA_TYPE_EUSC:670,TNS_TYPE_REP_NATIVE:0,
TNS_TYPE_REP_UNIVERSAL:1,TNS_TYPE_REP_ORACLE:10,TNS_MSG_TYPE_PROTOCOL:1,TNS_MSG_TYPE_DATA_TYPES:2,TNS_MSG_TYPE_FUNCTION:3,TNS_MSG_TYPE_ERROR:4,TNS_MSG_TYPE_ROW_HEADER:6,TNS_MSG_TYPE_ROW_DATA:7,
TNS_MSG_TYPE_PARAMETER:8,TNS_MSG_TYPE_STATUS:9,TNS_MSG_TYPE_IO_VECTOR:11,TNS_MSG_TYPE_OAC:13,TNS_MSG_TYPE_LOB_DATA:14,TNS_MSG_TYPE_WARNING:15,TNS_MSG_TYPE_DESCRIBE_INFO:16,TNS_MSG_TYPE_PIGGYBACK:17,
TNS_MSG_TYPE_FLUSH_OUT_BINDS:19,TNS_MSG_TYPE_BIT_VECTOR:21,TNS_MSG_TYPE_SERVER_SIDE_PIGGYBACK:23,TNS_MSG_TYPE_ONEWAY_FN:26,TNS_MSG_TYPE_IMPLICIT_RESULTSET:27,TNS_MSG_TYPE_RENEGOTIATE:28,
TNS_MSG_TYPE_END_OF_REQUEST:29,TNS_MSG_TYPE_TOKEN:33,TNS_MSG_TYPE_FAST_AUTH:34,TNS_KEYWORD_NUM_CURRENT_SCHEMA:168,TNS_KEYWORD_NUM_EDITION:172,TNS_KEYWORD_NUM_TRANSACTION_ID:201,
TNS_KEYWORD_PDBNAME:197,TNS_KEYWORD_DBNAME:179,TNS_KEYWORD_MODULE:184,TNS_KEYWORD_ACTION:185,TNS_KEYWORD_CLIENT_INFO:186,TNS_KEYWORD_CLIENT_ID:198,TNS_KEYWORD_NUM_TXN_PRIORITY:204,
TNS_KVAL_FLAG_TXN_PRIORITY_DEFAULT:1,TNS_BIND_USE_INDICATORS:1,TNS_BIND_USE_LENGTH:2,TNS_BIND_ARRAY:64,TNS_BIND_DIR_OUTPUT:16,TNS_BIND_DIR_INPUT:32,TNS_BIND_DIR_INPUT_OUTPUT:48,
TNS_EXEC_OPTION_PARSE:1,TNS_EXEC_OPTION_BIND:8,TNS_EXEC_OPTION_DEFINE:16,TNS_EXEC_OPTION_EXECUTE:32,TNS_EXEC_OPTION_FETCH:64,TNS_EXEC_OPTION_COMMIT:256,TNS_EXEC_OPTION_COMMIT_REEXECUTE:1,
TNS_EXEC_OPTION_PLSQL_BIND:1024,TNS_EXEC_OPTION_DML_ROWCOUNTS:16384,TNS_EXEC_OPTION_NOT_PLSQL:32768,TNS_EXEC_OPTION_IMPLICIT_RESULTSET:32768,TNS_EXEC_OPTION_DESCRIBE:131072,
TNS_EXEC_OPTION_NO_COMPRESSED_FETCH:262144,TNS_EXEC_OPTION_BATCH_ERRORS:524288,TNS_EXEC_OPTION_NO_IMPL_REL:2097152,TNS_SERVER_PIGGYBACK_QUERY_CACHE_INVALIDATION:1,TNS_SERVER_PIGGYBACK_OS_PID_MTS:2,
TNS_SERVER_PIGGYBACK_TRACE_EVENT:3,TNS_SERVER_PIGGYBACK_SESS_RET:4,TNS_SERVER_PIGGYBACK_SYNC:5,TNS_SERVER_PIGGYBACK_LTXID:7,TNS_SERVER_PIGGYBACK_AC_REPLAY_CONTEXT:8,TNS_SERVER_PIGGYBACK_EXT_SYNC:9,
TNS_SERVER_PIGGYBACK_SESS_SIGNATURE:10,TNS_SESSGET_SESSION_CHANGED:4,TNS_LOB_OP_GET_LENGTH:1,TNS_LOB_OP_READ:2,TNS_LOB_OP_TRIM:32,TNS_LOB_OP_WRITE:64,TNS_LOB_OP_GET_CHUNK_SIZE:16384,
TNS_LOB_OP_CREATE_TEMP:272,TNS_LOB_OP_FREE_TEMP:273,TNS_LOB_OP_OPEN:32768,TNS_LOB_OP_CLOSE:65536,TNS_LOB_OP_IS_OPEN:69632,TNS_LOB_OP_ARRAY:524288,TNS_LOB_OP_FILE_OPEN:256,TNS_LOB_OP_FILE_CLOSE:512,
TNS_LOB_OP_FILE_ISOPEN:1024,TNS_LOB_OP_FILE_EXISTS:2048,TNS_LOB_LOC_OFFSET_FLAG_1:4,TNS_LOB_LOC_OFFSET_FLAG_3:6,TNS_LOB_LOC_OFFSET_FLAG_4:7,TNS_LOB_QLOCATOR_VERSION:4,TNS_LOB_LOC_FIXED_OFFSET:16,
TNS_LOB_LOC_FLAGS_BLOB:1,TNS_LOB_LOC_FLAGS_VALUE_BASED:32,TNS_LOB_LOC_FLAGS_ABSTRACT:64,TNS_LOB_LOC_FLAGS_INIT:8,TNS_LOB_LOC_FLAGS_TEMP:1,TNS_LOB_LOC_FLAGS_VAR_LENGTH_CHARSET:128,
TNS_LOB_OPEN_READ_WRITE:2,TNS_LOB_OPEN_READ_ONLY:11,TNS_LOB_PREFETCH_FLAG:33554432,TNS_JSON_MAX_LENGTH:32*1024*1024,TNS_END_TO_END_ACTION:16,TNS_END_TO_END_CLIENT_IDENTIFIER:1,TNS_END_TO_END_ECID:32,
TNS_END_TO_END_CLIENT_INFO:256,TNS_END_TO_END_DBOP:512,TNS_END_TO_END_MODULE:8,TNS_END_TO_END_OTEL_RESET:1024,TNS_END_TO_END_OTEL_TRACE:2147483648,TNS_VERSION_MIN_ACCEPTED:315,
TNS_VERSION_MIN_LARGE_SDU:315,TNS_FUNC_AUTH_PHASE_ONE:118,TNS_FUNC_AUTH_PHASE_TWO:115,TNS_FUNC_APP_CONTEXT:154,TNS_FUNC_CLOSE_CURSORS:105,TNS_FUNC_COMMIT:14,TNS_FUNC_DIRECT_PATH_LOAD_STREAM:129,
TNS_FUNC_DIRECT_PATH_OP:130,TNS_FUNC_DIRECT_PATH_PREPARE:128,TNS_FUNC_END_USER_SECURITY_CTX:205,TNS_FUNC_EXECUTE:94,TNS_FUNC_FETCH:5,TNS_FUNC_LOB_OP:96,TNS_FUNC_LOGOFF:9,TNS_FUNC_NOTIFY:187,
TNS_FUNC_PING:147,TNS_FUNC_PIPELINE_BEGIN:199,TNS_FUNC_PIPELINE_END:200,TNS_FUNC_ROLLBACK:15,TNS_FUNC_SET_END_TO_END_ATTR:135,TNS_FUNC_REEXECUTE:4,TNS_FUNC_REEXECUTE_AND_FETCH:78,
TNS_FUNC_SET_SCHEMA:152,TNS_FUNC_SUBSCRIBE:125,TNS_FUNC_SESSION_GET:162,TNS_FUNC_SESSION_RELEASE:163,TNS_FUNC_SESSION_STATE:176,TNS_FUNC_CANCEL_CURSORS:120,TNS_FUNC_TPC_TXN_SWITCH:103,
TNS_FUNC_TPC_TXN_CHANGE_STATE:104,TNS_FUNC_AQ_ENQ:121,TNS_FUNC_AQ_DEQ:122,TNS_FUNC_ARRAY_AQ:145,TNS_FUNC_ALTSESS:204,TNS_CHARSET_UTF8:873,TNS_CHARSET_UTF16:2e3,TNS_ENCODING_UTF8:"UTF-8",
TNS_ENCODING_UTF16:"UTF-16LE",TNS_ENCODING_MULTI_BYTE:1,TNS_ENCODING_CONV_LENGTH:2,TNS_CCAP_SQL_VERSION:0,TNS_CCAP_LOGON_TYPES:4,TNS_CCAP_CTB_FEATURE_BACKPORT:5,TNS_CCAP_FIELD_VERSION:7,
TNS_CCAP_SERVER_DEFINE_CONV:8,TNS_CCAP_DEQUEUE_WITH_SELECTOR:9,TNS_CCAP_TTC1:15,TNS_CCAP_OCI1:16,TNS_CCAP_TDS_VERSION:17,TNS_CCAP_RPC_VERSION:18,TNS_CCAP_RPC_SIG:19,TNS_CCAP_DBF_VERSION:21,
TNS_CCAP_LOB:23,TNS_CCAP_TTC2:26,TNS_CCAP_UB2_DTY:27,TNS_CCAP_OCI2:31,TNS_CCAP_CLIENT_FN:34,TNS_CCAP_OCI3:35,TNS_CCAP_TTC3:37,TNS_CCAP_SESS_SIGNATURE_VERSION:39,TNS_CCAP_TTC4:40,TNS_CCAP_LOB2:42,
TNS_CCAP_TTC5:44,TNS_CCAP_FEATURE_BACKPORT2:45,TNS_CCAP_VECTOR_FEATURES:52,TNS_CCAP_MAX:53,TNS_CCAP_SQL_VERSION_MAX:6,TNS_CCAP_FIELD_VERSION_11_2:6,TNS_CCAP_FIELD_VERSION_12_1:7,
TNS_CCAP_FIELD_VERSION_12_2:8,TNS_CCAP_FIELD_VERSION_12_2_EXT1:9,TNS_CCAP_FIELD_VERSION_18_1:10,TNS_CCAP_FIELD_VERSION_18_1_EXT_1:11,TNS_CCAP_FIELD_VERSION_19_1:12,
TNS_CCAP_FIELD_VERSION_19_1_EXT_1:13,TNS_CCAP_FIELD_VERSION_20_1:14,TNS_CCAP_FIELD_VERSION_20_1_EXT_1:15,TNS_CCAP_FIELD_VERSION_21_1:16,TNS_CCAP_FIELD_VERSION_23_1:17,
TNS_CCAP_FIELD_VERSION_23_1_EXT_1:18,TNS_CCAP_FIELD_VERSION_23_1_EXT_2:19,TNS_CCAP_FIELD_VERSION_23_1_EXT_3:20,TNS_CCAP_FIELD_VERSION_23_1_EXT_4:21,TNS_CCAP_FIELD_VERSION_23_1_EXT_5:22,
TNS_CCAP_FIELD_VERSION_23_1_EXT_6:23,TNS_CCAP_FIELD_VERSION_23_4:24,TNS_CCAP_FIELD_VERSION_MAX:24,TNS_CCAP_O5LOGON:8,TNS_CCAP_O5LOGON_NP:2,TNS_CCAP_O7LOGON:32,TNS_CCAP_O8LOGON_LONG_IDENTIFIER:64,
TNS_CCAP_O9LOGON_LONG_PASSWORD:128,TNS_CCAP_END_OF_CALL_STATUS:1,TNS_CCAP_IND_RCD:8,TNS_CCAP_FAST_BVEC:32,TNS_CCAP_FAST_SESSION_PROPAGATE:16,TNS_CCAP_APP_CTX_PIGGYBACK:128,TNS_CCAP_TDS_VERSION_MAX:3,
TNS_CCAP_RPC_VERSION_MAX:7,TNS_CCAP_RPC_SIG_VALUE:3,TNS_CCAP_DBF_VERSION_MAX:1,TNS_CCAP_LTXID:8,TNS_CCAP_IMPLICIT_RESULTS:16,TNS_CCAP_BIG_CHUNK_CLR:32,TNS_CCAP_KEEP_OUT_ORDER:128,
TNS_CCAP_LOB_UB8_SIZE:1,TNS_CCAP_LOB_ENCS:2,TNS_CCAP_LOB_PREFETCH_DATA:4,TNS_CCAP_LOB_TEMP_SIZE:8,TNS_CCAP_LOB_PREFETCH:64,TNS_CCAP_LOB_12C:128,TNS_CCAP_DRCP:16,TNS_CCAP_ZLNP:4,
TNS_CCAP_INBAND_NOTIFICATION:4,TNS_CCAP_END_OF_REQUEST:32,TNS_CCAP_CLIENT_FN_MAX:12,TNS_CCAP_LOB2_QUASI:1,TNS_CCAP_LOB2_2GB_PREFETCH:4,TNS_CCAP_CTB_IMPLICIT_POOL:8,TNS_CCAP_CTB_OAUTH_MSG_ON_ERR:16,
TNS_CCAP_VECTOR_SUPPORT:8,TNS_CCAP_TOKEN_SUPPORTED:2,TNS_CCAP_PIPELINING_SUPPORT:4,TNS_CCAP_PIPELINING_BREAK:16,TNS_CCAP_VECTOR_FEATURE_BINARY:1,TNS_CCAP_VECTOR_FEATURE_SPARSE:2,
TNS_CCAP_TTC5_SESSIONLESS_TXNS:32,TNS_CCAP_OCI3_OCSSYNC:32,TNS_CCAP_TXN_PRIORITY_ALTSESS:1,TNS_CCAP_END_USER_SEC_CTX_PIGGYBACK:2,TNS_RCAP_COMPAT:0,TNS_RCAP_TZ:1,TNS_RCAP_TTC:6,TNS_RCAP_OTEL:12,
TNS_RCAP_MAX:7,TNS_RCAP_COMPAT_81:2,TNS_RCAP_TZ_EX:1,TNS_RCAP_TTC_ZERO_COPY:1,TNS_RCAP_TTC_32K:4,TNS_RCAP_OTEL_SUPPORTED:1,TNS_VERIFIER_TYPE_11G_1:45394,TNS_VERIFIER_TYPE_11G_2:6949,
TNS_VERIFIER_TYPE_12C:18453,TNS_UDS_FLAGS_IS_JSON:256,TNS_UDS_FLAGS_IS_OSON:2048,TNS_EOCS_FLAGS_TXN_IN_PROGRESS:2,TNS_EOCS_FLAGS_SESS_RELEASE:32768,TNS_TPC_TXN_START:1,TNS_TPC_TXN_DETACH:2,
TNS_TPC_TXN_POST_DETACH:4,TNS_TPC_TXN_COMMIT:1,TNS_TPC_TXN_ABORT:2,TNS_TPC_TXN_PREPARE:3,TNS_TPC_TXN_FORGET:4,TNS_TPC_TXN_STATE_PREPARE:0,TNS_TPC_TXN_STATE_REQUIRES_COMMIT:1,
TNS_TPC_TXN_STATE_COMMITTED:2,TNS_TPC_TXN_STATE_ABORTED:3,TNS_TPC_TXN_STATE_READ_ONLY:4,TNS_TPC_TXN_STATE_FORGOTTEN:5,TNS_TPC_TRANS_SESSIONLESS:16,TNS_TPC_TRANS_SESSIONLESS_FORMAT:5135422,
TNS_TPC_TRANS_TRANSACTION_ID_SYNC_VERSION_1:1,TNS_TPC_TRANS_TRANSACTION_ID_SYNC_SET:64,TNS_TPC_TRANS_TRANSACTION_ID_SYNC_UNSET:128,TNS_TPC_TRANS_TRANSACTION_ID_SYNC_SERVER:1,
TNS_TPC_TRANS_TRANSACTION_ID_SYNC_CLIENT:2,TNS_TPC_TRANS_TRANSACTION_ID_SYNC_TXEND_XA:3,TNS_AQ_MSG_PERSISTENT:n.AQ_MSG_DELIV_MODE_PERSISTENT,TNS_AQ_MSG_BUFFERED:n.AQ_MSG_DELIV_MODE_BUFFERED,
TNS_AQ_MSG_PERSISTENT_OR_BUFFERED:n.AQ_MSG_DELIV_MODE_PERSISTENT_OR_BUFFERED,TNS_AQ_DEQ_BROWSE:1,TNS_AQ_DEQ_LOCKED:2,TNS_AQ_DEQ_REMOVE:3,TNS_AQ_DEQ_REMOVE_NODATA:4,TNS_AQ_DEQ_FIRST_MSG:1,
TNS_AQ_DEQ_NEXT_MSG:3,TNS_AQ_DEQ_NEXT_TRANSACTION:2,TNS_AQ_DEQ_IMMEDIATE:1,TNS_AQ_DEQ_ON_COMMIT:2,TNS_AQ_DEQ_NO_WAIT:0,TNS_AQ_DEQ_WAIT_FOREVER:4294967295,TNS_AQ_ENQ_IMMEDIATE:1,TNS_AQ_ENQ_ON_COMMIT:2,
TNS_AQ_MSG_EXPIRED:3,TNS_AQ_MSG_PROCESSED:2,TNS_AQ_MSG_READY:0,TNS_AQ_MSG_WAITING:1,TNS_AQ_MSG_NO_DELAY:0,TNS_AQ_MSG_NO_EXPIRATION:-1,TNS_AQ_ARRAY_ENQ:1,TNS_AQ_ARRAY_DEQ:2,
TNS_AQ_ARRAY_FLAGS_RETURN_MESSAGE_ID:1,TNS_TTC_ENQ_STREAMING_ENABLED:1,TNS_TTC_ENQ_STREAMING_DISABLED:0,TNS_KPD_AQ_BUFMSG:2,TNS_KPD_AQ_EITHER:16,TNS_SUBSCR_OP_REGISTER:1,TNS_SUBSCR_OP_UNREGISTER:2,
TNS_INIT_KPNDRREQ:1,TNS_SUBSCR_MODE_CLIENT_INITIATED:4,TNS_SUBSCR_CLIENT_ID_LEN:29,TNS_SUBSCR_STOP_NOTIF:4,TNS_SUBSCR_QOS_RELIABLE:1,TNS_SUBSCR_QOS_PAYLOAD:2,TNS_SUBSCR_QOS_REPLICATE:4,
TNS_SUBSCR_QOS_SECURE:8,TNS_SUBSCR_QOS_PURGE_ON_NTFN:16,TNS_SUBSCR_QOS_MULTICBK:32,TNS_SUBSCR_QOS_ASYNC_DEQ:512,TNS_SUBSCR_QOS_AUTO_ACK:1024,TNS_SUBSCR_QOS_TX_ACK:2048,
TNS_SUBSCR_FLAGS_INCLUDE_ROWIDS:16,TNS_SUBSCR_FLAGS_QUERY:32,TNS_AQ_MESSAGE_ID_LENGTH:16,TNS_AQ_MESSAGE_VERSION:1,TNS_AQ_EXT_KEYWORD_AGENT_NAME:64,TNS_AQ_EXT_KEYWORD_AGENT_ADDRESS:65,
TNS_AQ_EXT_KEYWORD_AGENT_PROTOCOL:66,TNS_AQ_EXT_KEYWORD_ORIGINAL_MSGID:69,TNS_DP_INTERFACE_VERSION:400,TNS_DP_STREAM_VERSION:400,TNS_DPP_OP_CODE_LOAD:1,TNS_DPP_OP_CODE_UNLOAD:2,
TNS_DPP_OP_CODE_CONVERT:3,TNS_DPP_IN_INDEX_INTERFACE_VERSION:0,TNS_DPP_IN_INDEX_STREAM_VERSION:1,TNS_DPP_IN_INDEX_LOCK_WAIT:14,TNS_DPP_IN_MAX_PARAMS:36,TNS_DPP_KW_INDEX_OBJECT_NAME:1,
TNS_DPP_KW_INDEX_SUBOBJECT_NAME:2,TNS_DPP_KW_INDEX_SCHEMA_NAME:3,TNS_DPP_KW_INDEX_COLUMN_NAME:4,TNS_DPP_KW_INDEX_VARRAY_TABLE:15,TNS_DPP_KW_INDEX_NFOBJ_OID_POS:11,TNS_DPP_KW_INDEX_NFOBJ_SID_POS:16,
TNS_DPP_KW_INDEX_NFOBJ_VARRAY_INDEX:17,TNS_DPP_OUT_INDEX_CURSOR:3,TNS_DPP_OUT_MAX_PARAMS:14,TNS_DPLS_ROW_HEADER_FAST_PIECE:16,TNS_DPLS_ROW_HEADER_FAST_ROW:32,TNS_DPLS_ROW_HEADER_FIRST:8,
TNS_DPLS_ROW_HEADER_LAST:4,TNS_DPLS_ROW_HEADER_SPLIT_WITH_PREV:2,TNS_DPLS_ROW_HEADER_SPLIT_WITH_NEXT:1,TNS_DPLS_MAX_BUFFER_SIZE_FACTOR:22,TNS_DPLS_MAX_SHORT_LENGTH:250,
TNS_DPLS_MAX_MESSAGE_SIZE:1073728895,TNS_DPLS_MAX_PIECE_SIZE:65520,TNS_DPLS_FAST_HEADER_SIZE:4,TNS_DPLS_SLOW_HEADER_SIZE:2,TNS_DP_OP_ABORT:1,TNS_DP_OP_FINISH:2,TNS_OSON_SEC_CTX_MAX_FNAME_SIZE:255,
TNS_SECURITY_CONTEXT_ATTACH_FLAG:1,TNS_ESCAPE_CHAR:253,TNS_LONG_LENGTH_INDICATOR:r.TNS_LONG_LENGTH_INDICATOR,TNS_NULL_LENGTH_INDICATOR:r.TNS_NULL_LENGTH_INDICATOR,TNS_MAX_ROWID_LENGTH:18,
TNS_DURATION_SESSION:10,TNS_MAX_LONG_LENGTH:2147483647,TNS_SDU:8192,TNS_TDU:65535,TNS_MAX_CONNECT_DATA:230,TNS_MAX_UROWID_LENGTH:3950,TNS_SERVER_CONVERTS_CHARS:1,DRCP_DEAUTHENTICATE:2,
TNS_OBJ_IS_VERSION_81:128,TNS_OBJ_IS_DEGENERATE:16,TNS_OBJ_IS_COLLECTION:8,TNS_OBJ_NO_PREFIX_SEG:4,TNS_OBJ_IMAGE_VERSION:1,TNS_OBJ_MAX_SHORT_LENGTH:245,TNS_OBJ_ATOMIC_NULL:253,TNS_OBJ_NON_NULL_OID:2,
TNS_OBJ_HAS_EXTENT_OID:8,TNS_OBJ_TOP_LEVEL:1,TNS_OBJ_HAS_INDEXES:16,TNS_OBJ_PLSQL_INDEX_TABLE:1,TNS_OBJ_NESTED_TABLE:2,TNS_OBJ_VARRAY:3,TNS_OBJ_TDS_TYPE_CHAR:1,TNS_OBJ_TDS_TYPE_DATE:2,
TNS_OBJ_TDS_TYPE_FLOAT:5,TNS_OBJ_TDS_TYPE_NUMBER:6,TNS_OBJ_TDS_TYPE_VARCHAR:7,TNS_OBJ_TDS_TYPE_BOOLEAN:8,TNS_OBJ_TDS_TYPE_RAW:19,TNS_OBJ_TDS_TYPE_TIMESTAMP:21,TNS_OBJ_TDS_TYPE_TIMESTAMP_TZ:23,
TNS_OBJ_TDS_TYPE_OBJ:27,TNS_OBJ_TDS_TYPE_COLL:28,TNS_OBJ_TDS_TYPE_CLOB:29,TNS_OBJ_TDS_TYPE_BLOB:30,TNS_OBJ_TDS_TYPE_TIMESTAMP_LTZ:33,TNS_OBJ_TDS_TYPE_BINARY_FLOAT:37,
TNS_OBJ_TDS_TYPE_START_EMBED_ADT:39,TNS_OBJ_TDS_TYPE_END_EMBED_ADT:40,TNS_OBJ_TDS_TYPE_SUBTYPE_MARKER:43,TNS_OBJ_TDS_TYPE_EMBED_ADT_INFO:44,TNS_OBJ_TDS_TYPE_BINARY_DOUBLE:45,TNS_XML_TYPE_LOB:1,
TNS_XML_TYPE_STRING:4,TNS_XML_TYPE_FLAG_SKIP_NEXT_4:1048576,TNS_ERR_INCONSISTENT_DATA_TYPES:932,TNS_ERR_VAR_NOT_IN_SELECT_LIST:1007,TNS_ERR_INBAND_MESSAGE:12573,TNS_ERR_INVALID_SERVICE_NAME:12514,
TNS_ERR_INVALID_SID:12505,TNS_ERR_NO_DATA_FOUND:1403,TNS_ERR_SESSION_SHUTDOWN:12572,TNS_ERR_NO_MESSAGES_FOUND:25228,TNS_WARN_COMPILATION_CREATE:32,TNS_VECTOR_MAX_LENGTH:1048576,VECTOR_FORMAT_FLEX:0,
VECTOR_META_FLAG_FLEXIBLE_DIM:1,VECTOR_META_FLAG_SPARSE:2,PACKET_HEADER_SIZE:8,NUMBER_AS_TEXT_CHARS:172,CHUNKED_BYTES_CHUNK_SIZE:65536,TNS_DATA_FLAGS_BEGIN_PIPELINE:4096,
TNS_DATA_FLAGS_END_OF_REQUEST:2048,TNS_DATA_FLAGS_END_OF_RESPONSE:8192,TNS_DATA_FLAGS_OFFSET:8,TNS_PIPELINE_MODE_CONTINUE_ON_ERROR:1,TNS_PIPELINE_MODE_ABORT_ON_ERROR:2,
TNS_BASE64_ALPHABET_ARRAY:i.from("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"),TNS_EXTENT_OID:i.from("00000000000000000000000000010001","hex")}},40037:function(e,t,s){
"use strict";const{Buffer:i}=s(20181);const n=s(76982);const r=s(77529);const o=1e5;function getPBKDF2Iterations(e,t){const s=Number(e[t]);if(!Number.isInteger(s)||s<1||s>o){
r.throwErr(r.ERR_INVALID_SERVER_RESPONSE)}return s}function resolveCipherKey(e){if(!i.isBuffer(e)){r.throwErr(r.ERR_INTERNAL,"Encryption key must be a Buffer")}let t;switch(e.length){case 16:
t="aes-128-cbc";break;case 24:t="aes-192-cbc";break;case 32:t="aes-256-cbc";break;default:r.throwErr(r.ERR_UNSUPPORTED_KEY_LENGTH,e.length)}return t}const _=i.from([0,1]);class EncryptDecrypt{
decrypt(e,t){const s=i.alloc(16,0);const r=resolveCipherKey(e);const o=n.createDecipheriv(r,e,s);o.setAutoPadding(false);let _=o.update(t);_=i.concat([_,o.final()]);return _}_encrypt(e,t,s){const r=16
;const o=i.alloc(r,0);const _=r-t.length%r;const a=i.alloc(_,_);if(_>0){if(s){t+=i.alloc(_)}else{t=i.concat([t,a])}}const T=resolveCipherKey(e);const c=n.createCipheriv(T,e,o);let l=c.update(t)
;l=i.concat([l,c.final()]);if(!s){l=l.slice(0,t.length)}t.fill(0);return l}_setEncryptedPasswordBuffers(e,t,s,r){const o=i.alloc(16);n.randomFillSync(o,0,16);const _=i.concat([o,e])
;r.encodedPassword=this._encrypt(s,_);_.fill(0);r.encodedPassword=r.encodedPassword.slice().toString("hex").toUpperCase();if(t){const e=i.concat([o,t]);r.encodedNewPassword=this._encrypt(s,e)
;e.fill(0);r.encodedNewPassword=r.encodedNewPassword.slice().toString("hex").toUpperCase()}e.fill(0);if(t){t.fill(0)}}updateVerifierData(e,t,s,r,o){let _=32;let a="sha512"
;const T=i.from(e["AUTH_VFR_DATA"],"hex");const c=i.from(e["AUTH_SESSKEY"],"hex");const l=i.from(t,"utf8");let E;let h;if(r){_=24;a="sha1";const e=n.createHash(a);e.update(l);e.update(T)
;const t=e.digest();E=i.alloc(t.length+4);t.copy(E,0,0,t.length)}else{const t=i.from("AUTH_PBKDF2_SPEEDY_KEY","utf8");const s=i.concat([T,t]);const r=getPBKDF2Iterations(e,"AUTH_PBKDF2_VGEN_COUNT")
;h=n.pbkdf2Sync(l,s,r,64,"sha512");const o=n.createHash(a);o.update(h);o.update(T);E=o.digest().slice(0,_)}let S;if(s){S=i.from(s,"utf8")}const N=this.decrypt(E,c);const u=i.alloc(N.length)
;n.randomFillSync(u);const A=this._encrypt(E,u);if(N.length===48){o.sessionKey=A.slice().toString("hex").toUpperCase().slice(0,96);const e=i.alloc(24);for(let t=16;t<=40;t++){e[t-16]=N[t]^u[t]}
const t=n.createHash("md5").update(e.subarray(0,16)).digest();const s=n.createHash("md5").update(e.subarray(16)).digest();o.comboKey=i.concat([t,s]).slice(0,_)}else{
o.sessionKey=A.slice().toString("hex").toUpperCase().slice(0,64);const t=i.from(e["AUTH_PBKDF2_CSK_SALT"],"hex");const s=getPBKDF2Iterations(e,"AUTH_PBKDF2_SDER_COUNT")
;const r=i.concat([u.slice(0,_),N.slice(0,_)]);const a=r.toString("hex").toUpperCase();const T=i.from(a,"utf8");o.comboKey=n.pbkdf2Sync(T,t,s,_,"sha512")}const p=i.alloc(16);if(!r){
n.randomFillSync(p,0,16);const e=i.concat([p,h]);o.speedyKey=this._encrypt(o.comboKey,e);o.speedyKey=o.speedyKey.slice(0,80).toString("hex").toUpperCase()}
this._setEncryptedPasswordBuffers(l,S,o.comboKey,o)}getEncryptedJSWPData(e,t){let s=this._encrypt(e,t,true);s=s.slice().toString("hex").toUpperCase();s=i.concat([s,_]);return s}
updatePasswordsWithComboKey(e,t,s,n){const r=i.from(e,"utf8");let o;if(t){o=i.from(t,"utf8")}this._setEncryptedPasswordBuffers(r,o,s,n)}}const a=new EncryptDecrypt;e.exports=a},51691:function(e,t,s){
"use strict";const i=s(20157);const n=s(48754);const r=s(77529);class AqArrayMessage extends i{constructor(e){super(e);this.functionCode=n.TNS_FUNC_ARRAY_AQ;this.numIters=0;this.propsImpls=[]
;this.noMsgFound=false}processReturnParameter(e){const t=e.readUB4();for(let s=0;s<t;s++){const t=this.propsImpls[s];let i=e.readUB2();if(i>0){e.skipUB1();this._processMsgProps(e,t)}
t.recipients=this._processRecipients(e);i=e.readUB2();if(i>0){t.payload=this._processPayload(e)}const o=e.readBytesAndLength();if(this.operation===n.TNS_AQ_ARRAY_ENQ){
for(let e=0;e<this.propsImpls.length;e++){this.propsImpls[e].msgId=Buffer.from(o.slice(e*16,(e+1)*16))}}else{t.msgId=Buffer.from(o)}i=e.readUB2();if(i>0){r.throwNotImplemented("AQ extensions")}
e.skipUB2()}if(this.operation===n.TNS_AQ_ARRAY_ENQ){this.numIters=e.readUB4()}else{this.numIters=t}}_writeArrayDeq(e){let t=null;let s=null;let i=null;const r=Buffer.from(this.queueImpl.name)
;const o=this.deqOptionsImpl.deliveryMode;let _=0;if(o===n.TNS_AQ_MSG_BUFFERED){_|=n.TNS_KPD_AQ_BUFMSG}else if(o===n.TNS_AQ_MSG_PERSISTENT_OR_BUFFERED){_|=n.TNS_KPD_AQ_EITHER}
if(this.deqOptionsImpl.consumerName){t=Buffer.from(this.deqOptionsImpl.consumerName,"utf-8")}if(this.deqOptionsImpl.condition){i=Buffer.from(this.deqOptionsImpl.condition,"utf-8")}
if(this.deqOptionsImpl.correlation){s=Buffer.from(this.deqOptionsImpl.correlation,"utf-8")}for(const o of this.propsImpls){e.writeUB4(r.length);e.writeBytesWithLength(r);this._writeMsgProps(e,o)
;e.writeUB4(0);this._writeValueWithLength(e,t);e.writeSB4(this.deqOptionsImpl.mode);e.writeSB4(this.deqOptionsImpl.navigation);e.writeSB4(this.deqOptionsImpl.visibility)
;e.writeSB4(this.deqOptionsImpl.wait);this._writeValueWithLength(e,this.deqOptionsImpl.msgid);this._writeValueWithLength(e,s);this._writeValueWithLength(e,i);e.writeUB4(0);e.writeUB4(0);e.writeSB4(0)
;e.writeUB4(16);e.writeBytesWithLength(this.queueImpl.payloadToid);e.writeUB2(n.TNS_AQ_MESSAGE_VERSION);e.writeUB4(0);e.writeUB4(0);e.writeUB4(0);e.writeUB4(_);e.writeUB4(0);e.writeUB4(0)}}
_writeArrayEnq(e){const t=Buffer.from(this.queueImpl.name);const s=this.enqOptionsImpl.deliveryMode;let i=0;if(s===n.TNS_AQ_MSG_BUFFERED){i|=n.TNS_KPD_AQ_BUFMSG
}else if(s===n.TNS_AQ_MSG_PERSISTENT_OR_BUFFERED){i|=n.TNS_KPD_AQ_EITHER}e.writeUB4(0);e.writeUInt8(n.TNS_MSG_TYPE_ROW_HEADER);e.writeUB4(t.length);e.writeBytesWithLength(t)
;e.writeBytes(this.queueImpl.payloadToid);e.writeUB2(n.TNS_AQ_MESSAGE_VERSION);e.writeUB4(i);for(const t of this.propsImpls){e.writeUInt8(n.TNS_MSG_TYPE_ROW_DATA);e.writeUB4(i)
;this._writeMsgProps(e,t);if(t.recipients===null||t.recipients.length===0){e.writeUB4(0)}else{e.writeUB4(3*t.recipients.length);this._writeRecipients(e,t)}e.writeSB4(this.enqOptionsImpl.visibility)
;e.writeUB4(0);e.writeSB4(0);if(!this.queueImpl.payloadTypeClass&&!this.queueImpl.isJson){e.writeUB4(t.payload.length)}this._writePayload(e,t)}e.writeUInt8(n.TNS_MSG_TYPE_STATUS)}encode(e){
this.writeFunctionHeader(e);if(this.operation===n.TNS_AQ_ARRAY_ENQ){e.writeUInt8(0);e.writeUB4(0)}else{e.writeUInt8(1);e.writeUB4(this.numIters)}e.writeUB4(n.TNS_AQ_ARRAY_FLAGS_RETURN_MESSAGE_ID)
;if(this.operation===n.TNS_AQ_ARRAY_ENQ){e.writeUInt8(1);e.writeUInt8(0)}else{e.writeUInt8(1);e.writeUInt8(1)}e.writeSB4(this.operation);if(this.operation===n.TNS_AQ_ARRAY_ENQ){e.writeUInt8(1)}else{
e.writeUInt8(0)}if(e.caps.ttcFieldVersion>=n.TNS_CCAP_FIELD_VERSION_21_1){e.writeUB4(65535)}if(this.operation===n.TNS_AQ_ARRAY_ENQ){e.writeUB4(this.numIters)}if(this.operation===n.TNS_AQ_ARRAY_ENQ){
this._writeArrayEnq(e)}else{this._writeArrayDeq(e)}}}e.exports=AqArrayMessage},20157:function(e,t,s){"use strict";const i=s(48754);const n=s(77529);const r=s(8023);const{ThinDbObjectImpl:o}=s(32369)
;const _=s(52666);class AqBaseMessage extends r{constructor(e){super(e);this.queueImpl=null;this.deqOptionsImpl=null;this.enqOptionsImpl=null;this.noMsgFound=false}_processDate(e){const t=e.readUB4()
;if(t>0)return e.readOracleDate(true)}processErrorInfo(e){super.processErrorInfo(e);if(this.errorInfo.num===i.TNS_ERR_NO_MESSAGES_FOUND){this.errorInfo.num=0;this.errorOccurred=false
;this.noMsgFound=true}}_processExtensions(e,t){const s=e.readUB4();if(s>0){e.skipUB1();for(let n=0;n<s;n++){const s=e.readBytesAndLength();const n=e.readBytesAndLength();const r=s||n
;const o=e.readUB2();if(r){if(o===i.TNS_AQ_EXT_KEYWORD_AGENT_NAME){t.senderAgentName=r}else if(o===i.TNS_AQ_EXT_KEYWORD_AGENT_ADDRESS){t.senderAgentAddress=r
}else if(o===i.TNS_AQ_EXT_KEYWORD_AGENT_PROTOCOL){t.senderAgentProtocol=r[0]}else if(o===i.TNS_AQ_EXT_KEYWORD_ORIGINAL_MSGID){t.originalMsgId=r}}}}}_processMsgId(e){
return Buffer.from(e.readBytes(i.TNS_AQ_MESSAGE_ID_LENGTH))}_processMsgProps(e,t){t.priority=e.readSB4();t.delay=e.readSB4();t.expiration=e.readSB4();t.correlation=e.readStrAndLength()
;t.numAttempts=e.readSB4();t.exceptionQueue=e.readStrAndLength();t.state=e.readSB4();t.enqTime=this._processDate(e);t.enqTxnId=e.readBytesAndLength();this._processExtensions(e,t);const s=e.readUB4()
;if(s>0){n.throwNotImplemented("AQ User Properties")}e.skipUB4();e.skipUB4();const r=e.readUB4();if(r===i.TNS_KPD_AQ_BUFMSG){t.deliveryMode=i.TNS_AQ_MSG_BUFFERED}else{
t.deliveryMode=i.TNS_AQ_MSG_PERSISTENT}if(e.caps.ttcFieldVersion>=i.TNS_CCAP_FIELD_VERSION_21_1){e.skipUB4()}}_processPayload(e){const t=e.readDbObject();if(this.queueImpl.payloadTypeClass){
const e=new this.queueImpl.payloadTypeClass;const s=new o(this.queueImpl.payloadTypeClass,t.packedData);if(t){s.toid=t.toid;s.oid=t.oid}e._impl=s;return e}else{if(t.packedData){
const e=Buffer.from(t.packedData.slice(4));if(this.queueImpl.isJson){const t=new _.OsonDecoder(e);return t.decode()}return e}else if(!this.queueImpl.isJson){return Buffer.alloc(0)}}}
_processRecipients(e){const t=e.readUB4();if(t>0)n.throwNotImplemented("aq recipients");return[]}_writeMsgProps(e,t){e.writeSB4(t.priority);e.writeSB4(t.delay);e.writeSB4(t.expiration)
;this._writeValueWithLength(e,t.correlation);e.writeUB4(0);this._writeValueWithLength(e,t.exceptionQueue);e.writeUB4(t.state);e.writeUB4(0);this._writeValueWithLength(e,t.enqTxnId);e.writeUB4(4)
;e.writeUInt8(14);this._writeKeywordValuePair(e,null,null,i.TNS_AQ_EXT_KEYWORD_AGENT_NAME);this._writeKeywordValuePair(e,null,null,i.TNS_AQ_EXT_KEYWORD_AGENT_ADDRESS)
;this._writeKeywordValuePair(e,null,Buffer.from([0]),i.TNS_AQ_EXT_KEYWORD_AGENT_PROTOCOL);this._writeKeywordValuePair(e,null,null,i.TNS_AQ_EXT_KEYWORD_ORIGINAL_MSGID);e.writeUB4(0);e.writeUB4(0)
;e.writeUB4(0);e.writeUB4(0);if(e.caps.ttcFieldVersion>=i.TNS_CCAP_FIELD_VERSION_21_1){e.writeUB4(4294967295)}}_writePayload(e,t){if(this.queueImpl.isJson){
e.writeOson(t.payload,this.connection._osonMaxFieldNameSize,false)}else if(this.queueImpl.payloadTypeClass){e.writeDbObject(t.payload)}else{e.writeBytes(t.payload)}}_writeRecipients(e,t){let s=0
;for(const i of t.recipients){this._writeKeywordValuePair(e,i,null,s);this._writeKeywordValuePair(e,null,null,s+1);this._writeKeywordValuePair(e,null,Buffer.from([0]),s+2);s+=3}}
_writeValueWithLength(e,t){if(!t){e.writeUB4(0)}else{const s=Buffer.isBuffer(t)?t:Buffer.from(t,"utf-8");e.writeUB4(s.length);e.writeBytesWithLength(s)}}_writeKeywordValuePair(e,t,s,i){let n;if(!t){
e.writeUB4(0)}else{n=Buffer.from(t);e.writeUB4(n.length);e.writeBytesWithLength(n)}if(!s){e.writeUB4(0)}else{e.writeUB4(s.length);e.writeBytesWithLength(s)}e.writeUB2(i)}}e.exports=AqBaseMessage},
82988:function(e,t,s){"use strict";const i=s(20157);const n=s(48754);class AqDeqMessage extends i{constructor(e){super(e);this.functionCode=n.TNS_FUNC_AQ_DEQ;this.propsImpl=null}
processReturnParameter(e){const t=e.readUB4();if(t>0){this._processMsgProps(e,this.propsImpl);this.propsImpl.recipients=this._processRecipients(e);this.propsImpl.payload=this._processPayload(e)
;this.propsImpl.msgId=this._processMsgId(e)}}encode(e){const t=Buffer.from(this.queueImpl.name,"utf-8")
;const s=this.deqOptionsImpl.consumerName?Buffer.from(this.deqOptionsImpl.consumerName,"utf-8"):null;const i=this.deqOptionsImpl.correlation?Buffer.from(this.deqOptionsImpl.correlation,"utf-8"):null
;const r=this.deqOptionsImpl.condition?Buffer.from(this.deqOptionsImpl.condition,"utf-8"):null;let o=this.deqOptionsImpl.msgId?this.deqOptionsImpl.msgId.slice(0,16):null
;const _=this.deqOptionsImpl.deliveryMode;let a=0;if(o&&o.length<16){o=Buffer.concat([o,Buffer.alloc(16-o.length)])}if(_===n.TNS_AQ_MSG_BUFFERED){a|=n.TNS_KPD_AQ_BUFMSG
}else if(_===n.TNS_AQ_MSG_PERSISTENT_OR_BUFFERED){a|=n.TNS_KPD_AQ_EITHER}this.writeFunctionHeader(e);e.writeUInt8(1);e.writeUB4(t.length);e.writeUInt8(1);e.writeUInt8(1);e.writeUInt8(1)
;e.writeUInt8(1);if(s){e.writeUInt8(1);e.writeUB4(s.length)}else{e.writeUInt8(0);e.writeUB4(0)}e.writeSB4(this.deqOptionsImpl.mode);e.writeSB4(this.deqOptionsImpl.navigation)
;e.writeSB4(this.deqOptionsImpl.visibility);e.writeSB4(this.deqOptionsImpl.wait);if(o){e.writeUInt8(1);e.writeUB4(n.TNS_AQ_MESSAGE_ID_LENGTH)}else{e.writeUInt8(0);e.writeUB4(0)}if(i){e.writeUInt8(1)
;e.writeUB4(i.length)}else{e.writeUInt8(0);e.writeUB4(0)}e.writeUInt8(1);e.writeUB4(16);e.writeUB2(n.TNS_AQ_MESSAGE_VERSION);e.writeUInt8(1);e.writeUInt8(1);e.writeUB4(n.TNS_AQ_MESSAGE_ID_LENGTH)
;e.writeUB4(a);if(r){e.writeUInt8(1);e.writeUB4(r.length)}else{e.writeUInt8(0);e.writeUB4(0)}e.writeUInt8(0);e.writeUB4(0);if(e.caps.ttcFieldVersion>=n.TNS_CCAP_FIELD_VERSION_20_1){e.writeUInt8(0)}
if(e.caps.ttcFieldVersion>=n.TNS_CCAP_FIELD_VERSION_21_1){e.writeUB4(4294967295)}e.writeBytesWithLength(t);if(s){e.writeBytesWithLength(s)}if(o){e.writeBytes(o)}if(i){e.writeBytesWithLength(i)}
e.writeBytes(this.queueImpl.payloadToid);if(r){e.writeBytesWithLength(r)}}}e.exports=AqDeqMessage},72480:function(e,t,s){"use strict";const i=s(20157);const n=s(48754);class AqEnqMessage extends i{
constructor(e){super(e);this.functionCode=n.TNS_FUNC_AQ_ENQ;this.propsImpl=null}processReturnParameter(e){this.propsImpl.msgId=this._processMsgId(e);e.skipUB2()}encode(e){
const t=Buffer.from(this.queueImpl.name,"utf-8");let s=0;if(this.enqOptionsImpl.deliveryMode===n.TNS_AQ_MSG_BUFFERED){s|=n.TNS_KPD_AQ_BUFMSG}this.writeFunctionHeader(e);e.writeUInt8(1)
;e.writeUB4(t.length);this._writeMsgProps(e,this.propsImpl);if(!this.propsImpl.recipients){e.writeUInt8(0);e.writeUB4(0)}else{e.writeUInt8(1);e.writeUB4(3*this.propsImpl.recipients.length)}
e.writeUB4(this.enqOptionsImpl.visibility);e.writeUInt8(0);e.writeUB4(0);e.writeUB4(0);e.writeUInt8(1);e.writeUB4(16);e.writeUB2(n.TNS_AQ_MESSAGE_VERSION);if(this.queueImpl.isJson){e.writeUInt8(0)
;e.writeUInt8(0);e.writeUB4(0)}else if(this.queueImpl.payloadTypeClass){e.writeUInt8(1);e.writeUInt8(0);e.writeUB4(0)}else{e.writeUInt8(0);e.writeUInt8(1);e.writeUB4(this.propsImpl.payload.length)}
e.writeUInt8(1);e.writeUB4(n.TNS_AQ_MESSAGE_ID_LENGTH);e.writeUB4(s);e.writeUInt8(0);e.writeUB4(0);e.writeUInt8(0);e.writeUB4(0);e.writeUInt8(0);e.writeUB4(0);e.writeUInt8(0);e.writeUB4(0)
;e.writeUInt8(0);e.writeUInt8(0);e.writeUB4(0);e.writeUInt8(0);e.writeUB4(0);e.writeUInt8(0);e.writeUB4(0);e.writeUInt8(0);e.writeUInt8(0);if(e.caps.ttcFieldVersion>=n.TNS_CCAP_FIELD_VERSION_20_1){
e.writeUInt8(this.queueImpl.isJson?1:0)}e.writeBytesWithLength(t);if(this.propsImpl.recipients){this._writeRecipients(e,this.propsImpl)}e.writeBytes(this.queueImpl.payloadToid)
;this._writePayload(e,this.propsImpl)}}e.exports=AqEnqMessage},24692:function(e,t,s){"use strict";const{Buffer:i}=s(20181);const n=s(48754);const r=s(77529);const o=s(42461);const _=s(932)
;const a=s(40037);const T=s(8023);const c=s(2680);const l=c.CLIENT_INFO;const E=s(76982);class AuthMessage extends T{constructor(e,t){super(e);this.functionCode=n.TNS_FUNC_AUTH_PHASE_ONE
;this.messageType=n.TNS_MSG_TYPE_FUNCTION;this.sessionData={};this.conn=e;this.sessionKey="";this.encodedPassword="";this.changePassword=false;Object.defineProperty(this,"password",{enumerable:false,
value:t.password});this.username=t.user;if(this.username===undefined){this.username=""}else{this.username=this.username.trim()}this.schemaUser="";this.proxyUser="";this.proxyStatus=-1
;if(this.username.length!==0){this.proxyStatusObj=c.checkProxyUserValidity(this.username);if(this.proxyStatusObj.status===0){this.proxyStatus=0;this.proxyUser=this.proxyStatusObj.proxyUser
;this.schemaUser=this.proxyStatusObj.schemaUser;this.username=this.proxyUser}}this.newPassword=t.newPassword;if(t.changePassword){this.changePassword=true;this.functionCode=n.TNS_FUNC_AUTH_PHASE_TWO}
if(this.username){this.userByteLen=i.byteLength(this.username)}else{this.userByteLen=0}this.token=t.token;if(t.externalAuth){this.functionCode=n.TNS_FUNC_AUTH_PHASE_TWO;this.externalAuth=true}
this.privateKey=t.privateKey;if(this.privateKey){this.privateKey=c.normalizePrivateKey(this.privateKey)}this.serviceName=this.conn.serviceName;this.remoteAddress=this.conn.remoteAddress
;this.driverName=t.driverName;this.machine=t.machine;this.osUser=t.osUser;this.program=t.program;this.terminal=t.terminal;if(t.edition){this.edition=t.edition}else if(_.env.ORA_EDITION){
this.edition=_.env.ORA_EDITION}this.appContext=t.appContext;this.setAuthMode(t);this.txnPriority=t.txnPriority}setAuthMode(e){if(!this.newPassword){this.authMode=n.TNS_AUTH_MODE_LOGON}
if(e.privilege&n.SYSDBA){this.authMode|=n.TNS_AUTH_MODE_SYSDBA}if(e.privilege&n.SYSOPER){this.authMode|=n.TNS_AUTH_MODE_SYSOPER}if(e.privilege&n.SYSASM){this.authMode|=n.TNS_AUTH_MODE_SYSASM}
if(e.privilege&n.SYSBKP){this.authMode|=n.TNS_AUTH_MODE_SYSBKP}if(e.privilege&n.SYSDG){this.authMode|=n.TNS_AUTH_MODE_SYSDGD}if(e.privilege&n.SYSKM){this.authMode|=n.TNS_AUTH_MODE_SYSKMT}
if(e.privilege&n.SYSRAC){this.authMode|=n.TNS_AUTH_MODE_SYSRAC}if(this.privateKey){this.authMode|=n.TNS_AUTH_MODE_IAM_TOKEN}if(this.newPassword){this.authMode|=n.TNS_AUTH_MODE_CHANGE_PASSWORD}
if(!e.externalAuth){this.authMode|=n.TNS_AUTH_MODE_WITH_PASSWORD}}getAlterSessionStatement(){let e,t,s;if(_.env.ORA_SDTZ){s=_.env.ORA_SDTZ;if(["LOCAL","DBTIMEZONE"].includes(s.toUpperCase())){
t=`ALTER SESSION SET TIME_ZONE =${s}`}}else{const t=new Date;const i=t.getTimezoneOffset();let n=Math.trunc(i/60);const r=Math.abs((i-n*60)%60);if(n<0){e="+";n=-n}else{e="-"}
n=n.toLocaleString("en-US",{minimumIntegerDigits:2});s=`${e}${n}:${r}`}if(t===undefined){t=`ALTER SESSION SET TIME_ZONE =${o.enquoteLiteral(s)}`}if(this.txnPriority){
this.conn._protocol.caps.assertTxnPrioritySupported();t+=` TXN_PRIORITY = ${o.enquoteLiteral(this.txnPriority)}`}return`${t}\0`}encode(e){let t=false;this.writeFunctionHeader(e)
;if(this.userByteLen>0){e.writeUInt8(1)}else{e.writeUInt8(0)}e.writeUB4(this.userByteLen);e.writeUB4(this.authMode);if(this.functionCode===n.TNS_FUNC_AUTH_PHASE_ONE){e.writeUInt8(1);e.writeUB4(5)
;e.writeUInt8(0);e.writeUInt8(1);if(this.userByteLen>0){e.writeBytesWithLength(i.from(this.username))}e.writeKeyValue("AUTH_TERMINAL",this.terminal??l.terminal)
;e.writeKeyValue("AUTH_PROGRAM_NM",this.program??l.program);e.writeKeyValue("AUTH_MACHINE",this.machine??l.hostName);e.writeKeyValue("AUTH_PID",l.pid)
;e.writeKeyValue("AUTH_SID",this.osUser??l.userName)}else{let s=0;if(this.changePassword){a.updatePasswordsWithComboKey(this.password,this.newPassword,this.conn.comboKey,this);s=2}else{s=4
;if(this.externalAuth){s+=5;if(this.token)s+=1}else{s+=2;if(this.verifierType===n.TNS_VERIFIER_TYPE_11G_1||this.verifierType===n.TNS_VERIFIER_TYPE_11G_2){t=true
}else if(this.verifierType!==n.TNS_VERIFIER_TYPE_12C){r.throwErr(r.ERR_UNSUPPORTED_VERIFIER_TYPE,this.verifierType.toString(16))}else{s+=1}
a.updateVerifierData(this.sessionData,this.password,this.newPassword,t,this);this.conn.comboKey=this.comboKey;if(this.newPassword){s+=1}}if(this.privateKey){s+=2}if(this.conn.connectionClass){s+=1}
if(this.conn.purity){s+=1}if(this.conn.jdwpData){this.encryptedJDWPData=a.getEncryptedJSWPData(this.sessionKey,this.conn.jdwpData);s+=1}if(this.edition){s+=1}if(this.appContext){
s+=this.appContext.length*3}if(this.schemaUser.length!==0){s+=1}}e.writeUInt8(1);e.writeUB4(s);e.writeUInt8(1);e.writeUInt8(1);if(this.userByteLen>0)e.writeBytesWithLength(i.from(this.username))
;if(this.externalAuth){e.writeKeyValue("AUTH_TERMINAL",this.terminal??l.terminal);e.writeKeyValue("AUTH_PROGRAM_NM",this.program??l.program);e.writeKeyValue("AUTH_MACHINE",this.machine??l.hostName)
;e.writeKeyValue("AUTH_PID",l.pid);e.writeKeyValue("AUTH_SID",this.osUser??l.userName)}if(this.token){e.writeKeyValue("AUTH_TOKEN",this.token)}else{if(!this.changePassword&&!this.externalAuth){
e.writeKeyValue("AUTH_SESSKEY",this.sessionKey,1);if(!t){e.writeKeyValue("AUTH_PBKDF2_SPEEDY_KEY",this.speedyKey)}}}if(!this.changePassword){e.writeKeyValue("SESSION_CLIENT_CHARSET","873")
;e.writeKeyValue("SESSION_CLIENT_DRIVER_NAME",this.driverName??n.DRIVER_NAME);e.writeKeyValue("SESSION_CLIENT_VERSION",n.CLIENT_VERSION.toString())
;e.writeKeyValue("AUTH_ALTER_SESSION",this.getAlterSessionStatement(),1)}if(this.encodedPassword){e.writeKeyValue("AUTH_PASSWORD",this.encodedPassword)}if(this.proxyStatus===0){
e.writeKeyValue("PROXY_CLIENT_NAME",this.schemaUser)}if(this.encodedNewPassword){e.writeKeyValue("AUTH_NEWPASSWORD",this.encodedNewPassword)}if(this.conn.connectionClass){
e.writeKeyValue("AUTH_KPPL_CONN_CLASS",this.conn.connectionClass)}if(this.conn.purity){e.writeKeyValue("AUTH_KPPL_PURITY",""+this.conn.purity)}if(this.privateKey){const t=new Date
;const s=t.toGMTString();const i="date: "+s+"\n"+"(request-target): "+this.serviceName+"\n"+"host: "+this.remoteAddress;const n=E.createSign("RSA-SHA256").update(i).sign(this.privateKey,"base64")
;e.writeKeyValue("AUTH_HEADER",i);e.writeKeyValue("AUTH_SIGNATURE",n)}if(this.conn.jdwpData){e.writeKeyValue("AUTH_ORA_DEBUG_JDWP",this.encryptedJDWPData)}if(this.edition){
e.writeKeyValue("AUTH_ORA_EDITION",this.edition)}if(this.appContext){for(const t of this.appContext){e.writeKeyValue("AUTH_APPCTX_NSPACE\0",t[0]);e.writeKeyValue("AUTH_APPCTX_ATTR\0",t[1])
;e.writeKeyValue("AUTH_APPCTX_VALUE\0",t[2])}}}}processReturnParameter(e){const t=e.readUB2();for(let s=0;s<t;s++){e.skipUB4();const t=e.readStr(n.CSFRM_IMPLICIT);let s="";const i=e.readUB4();if(i>0){
s=e.readStr(n.CSFRM_IMPLICIT)}const r=e.readUB4();if(t==="AUTH_VFR_DATA"){this.verifierType=r}this.sessionData[t]=s}if(this.functionCode===n.TNS_FUNC_AUTH_PHASE_ONE){
this.functionCode=n.TNS_FUNC_AUTH_PHASE_TWO}else if(!this.changePassword&&this.comboKey){const e=this.sessionData.AUTH_SVR_RESPONSE;let t;if(e){const s=i.from(e,"hex");t=a.decrypt(this.comboKey,s)}
if(!t||!t.subarray(16,32).equals(i.from("SERVER_TO_CLIENT"))){r.throwErr(r.ERR_INVALID_SERVER_RESPONSE)}}}}e.exports=AuthMessage},8023:function(e,t,s){"use strict";const{Buffer:i}=s(20181)
;const n=s(48754);const r=s(77529);const o=s(92573);const _=new Set([28,31,376,603,1012,1033,1034,1089,1090,1092,1115,2396,3113,3114,3135,12153,12514,12537,12547,12570,12571,12583,12757,16456])
;const a=1;const T=2;class Message{constructor(e){this.errorInfo={};this.connection=e;this.messageType=n.TNS_MSG_TYPE_FUNCTION;this.functionCode=0;this.callStatus=0;this.flushOutBinds=false
;this.endOfResponse=false;this.endToEndSeqNum=0;this.errorOccurred=false;this.warning=undefined;this.tokenNum=0;this.isPipeline=e.pipelineMode!==0}preProcess(){}async postProcess(){}
writeFunctionHeader(e){this.writePiggybacks(e);e.writeUInt8(this.messageType);e.writeUInt8(this.functionCode);e.writeSeqNum();if(e.caps.ttcFieldVersion>=n.TNS_CCAP_FIELD_VERSION_23_1_EXT_1){
e.writeUB8(this.tokenNum)}}processColumnInfo(e,t){const s=e.readUInt8();e.skipUB1();const r=e.readInt8();const _=e.readInt8();const a=e.readUB4();e.skipUB4();e.skipUB8();let T;let c=e.readUB4()
;if(c>0){T=i.from(e.readBytesWithLength())}e.skipUB2();e.skipUB2();const l=e.readUInt8();let E=e.readUB4();if(s===n.TNS_DATA_TYPE_RAW){E=a}if(e.caps.ttcFieldVersion>=n.TNS_CCAP_FIELD_VERSION_12_2){
e.skipUB4()}const h=Boolean(e.readUInt8());e.skipUB1();let S;c=e.readUB4();if(c>0){S=e.readStr(n.CSFRM_IMPLICIT)}let N;c=e.readUB4();if(c>0){N=e.readStr(n.CSFRM_IMPLICIT)}c=e.readUB4();let u;if(c>0){
u=e.readStr(n.CSFRM_IMPLICIT)}e.skipUB2();const A=e.readUB4();const p={name:S,dbColumnName:S,nullable:h};try{p.dbType=o.getTypeByOraTypeNum(s,l)}catch{p.dbType=o.getTypeByOraTypeNum(s,0)}
p.isJson=Boolean(A&n.TNS_UDS_FLAGS_IS_JSON);p.isOson=Boolean(A&n.TNS_UDS_FLAGS_IS_OSON);if(e.caps.ttcFieldVersion>=n.TNS_CCAP_FIELD_VERSION_23_1){c=e.readUB4();if(c>0){
p.domainSchema=e.readStr(n.CSFRM_IMPLICIT)}c=e.readUB4();if(c>0){p.domainName=e.readStr(n.CSFRM_IMPLICIT)}}if(e.caps.ttcFieldVersion>=n.TNS_CCAP_FIELD_VERSION_23_1_EXT_3){if(e.readUB4()>0){
p.annotations={};e.skipUB1();const t=e.readUB4();e.skipUB1();let s,i;for(let r=0;r<t;r++){e.skipUB4();i="";s=e.readStr(n.CSFRM_IMPLICIT);c=e.readUB4();if(c>0){i=e.readStr(n.CSFRM_IMPLICIT)}
p.annotations[s]=i;e.skipUB4()}e.skipUB4()}}if(e.caps.ttcFieldVersion>=n.TNS_CCAP_FIELD_VERSION_23_4){const t=e.readUB4();const s=e.readUInt8();const i=e.readUInt8();if(p.dbType===o.DB_TYPE_VECTOR){
if(!(i&n.VECTOR_META_FLAG_FLEXIBLE_DIM)){p.vectorDimensions=t}p.isSparseVector=Boolean(i&n.VECTOR_META_FLAG_SPARSE);if(s!==n.VECTOR_FORMAT_FLEX){p.vectorFormat=s}}}switch(p.dbType){
case o.DB_TYPE_VARCHAR:case o.DB_TYPE_NVARCHAR:case o.DB_TYPE_CHAR:case o.DB_TYPE_NCHAR:case o.DB_TYPE_RAW:p.byteSize=E;break;case o.DB_TYPE_NUMBER:p.precision=r;break;case o.DB_TYPE_TIMESTAMP:
case o.DB_TYPE_TIMESTAMP_TZ:case o.DB_TYPE_TIMESTAMP_LTZ:p.precision=_;break;case o.DB_TYPE_OBJECT:p.dbTypeClass=this.connection._getDbObjectType(N,u,undefined,T);if(p.dbTypeClass.partial){
this.connection._partialDbObjectTypes.push(p.dbTypeClass)}if(p.dbTypeClass.isXmlType){p.dbType=o.DB_TYPE_XMLTYPE}break;default:break}if(p.dbType===o.DB_TYPE_NUMBER){p.scale=_}const f={fetchInfo:p,
type:p.dbType,maxSize:a,columnNum:t,values:new Array(this.options?.fetchArraySize)};return f}processErrorInfo(e){this.callStatus=e.readUB4();e.skipUB2();e.skipUB4();e.skipUB2();e.skipUB2();e.skipUB2()
;this.errorInfo.cursorId=e.readUB2();const t=e.readSB2();e.skipUB1();e.skipUB1();e.skipUB1();e.skipUB1();e.skipUB1();const s=e.readUInt8();if(s&n.TNS_WARN_COMPILATION_CREATE){
this.warning=r.getErr(r.WRN_COMPILATION_CREATE)}this.errorInfo.rowID=e.readRowID();e.skipUB4();e.skipUB1();e.skipUB1();e.skipUB2();e.skipUB4();const i=e.readUB4();if(i>0){e.skipBytesChunked()}
const o=e.readUB2();if(o>0){this.errorInfo.batchErrors=[];const t=e.readUInt8();for(let s=0;s<o;s++){if(t===n.TNS_LONG_LENGTH_INDICATOR){e.skipUB4()}const s=e.readUB2()
;this.errorInfo.batchErrors.push(new Error(s))}if(t===n.TNS_LONG_LENGTH_INDICATOR){e.skipBytes(1)}}const a=e.readUB4();if(a>0){if(a>65535){r.throwErr(r.ERR_TOO_MANY_BATCH_ERRORS)}const t=e.readUInt8()
;let s;for(let i=0;i<a;i++){if(t===n.TNS_LONG_LENGTH_INDICATOR){e.skipUB4()}s=e.readUB4();if(i<o){this.errorInfo.batchErrors[i].offset=s}}if(t===n.TNS_LONG_LENGTH_INDICATOR){e.skipBytes(1)}}
const T=e.readUB2();if(T>0){e.skipBytes(1);for(let t=0;t<T;t++){e.skipUB2();this.errorInfo.batchErrors[t].message=e.readStr(n.CSFRM_IMPLICIT);e.skipBytes(2)}}this.errorInfo.num=e.readUB4()
;this.errorInfo.rowCount=e.readUB8();if(e.caps.ttcFieldVersion>=n.TNS_CCAP_FIELD_VERSION_20_1){e.skipUB4();e.skipUB4()}if(this.errorInfo.num!==0){this.errorOccurred=true;if(t>=0){this.errorInfo.pos=t}
this.errorInfo.message=e.readStr(n.CSFRM_IMPLICIT);this.errorInfo.message=this.errorInfo.message.trim()}this.errorInfo.isRecoverable=_.has(this.errorInfo.num)
;this.endOfResponse=!this.connection.nscon.endOfRequestSupport}processReturnParameter(){}processWarningInfo(e){const t=e.readUB2();const s=e.readUB2();e.skipUB2();if(t!=0&&s>0){
const s=e.readStr(n.CSFRM_IMPLICIT).trim();this.warning=new Error(s);this.warning.errorNum=t}}decode(e){this.process(e)}process(e){this.endOfResponse=false;this.flushOutBinds=false;do{
this.savePoint(e);const t=e.readUInt8();this.processMessage(e,t)}while(!this.endOfResponse)}savePoint(e){e.savePoint()}processMessage(e,t){if(t===n.TNS_MSG_TYPE_ERROR){this.processErrorInfo(e)
}else if(t===n.TNS_MSG_TYPE_WARNING){this.processWarningInfo(e)}else if(t===n.TNS_MSG_TYPE_STATUS){this.callStatus=e.readUB4();this.endToEndSeqNum=e.readUB2()
;this.endOfResponse=!this.connection.nscon.endOfRequestSupport}else if(t===n.TNS_MSG_TYPE_PARAMETER){this.processReturnParameter(e)}else if(t===n.TNS_MSG_TYPE_SERVER_SIDE_PIGGYBACK){
this.processServerSidePiggyBack(e)}else if(t===n.TNS_MSG_TYPE_END_OF_REQUEST){this.endOfResponse=true}else if(t===n.TNS_MSG_TYPE_TOKEN){const t=e.readUB8();if(t!==this.tokenNum){
r.throwErr(r.ERR_PIPELINE_MISMATCHED_TOKEN,t,this.tokenNum)}}else{r.throwErr(r.ERR_UNEXPECTED_MESSAGE_TYPE,t,e.pos,e.packetNum)}}processServerSidePiggyBack(e){const t=e.readUInt8()
;if(t===n.TNS_SERVER_PIGGYBACK_LTXID){const t=e.readUB4();if(t>0){this.connection._ltxid=i.from(e.readBytesWithLength())}
}else if(t===n.TNS_SERVER_PIGGYBACK_QUERY_CACHE_INVALIDATION||t===n.TNS_SERVER_PIGGYBACK_TRACE_EVENT){}else if(t===n.TNS_SERVER_PIGGYBACK_OS_PID_MTS){const t=e.readUB2();e.skipUB1();e.skipBytes(t)
}else if(t===n.TNS_SERVER_PIGGYBACK_SYNC){e.skipUB2();e.skipUB1();const t=e.readUB4();e.skipBytes(1);for(let s=0;s<t;s++){let t=e.readUB2();let s,i;if(t>0){s=e.readStr(n.CSFRM_IMPLICIT)}t=e.readUB2()
;if(t>0)i=e.readBytesWithLength();const r=e.readUB2();if(r==n.TNS_KEYWORD_NUM_TRANSACTION_ID){this._updateSessionlessTxnState(i)}else if(r===n.TNS_KEYWORD_NUM_CURRENT_SCHEMA){
this.connection.currentSchema=s}else if(r===n.TNS_KEYWORD_NUM_EDITION){this.connection._edition=s}else if(r===n.TNS_KEYWORD_DBNAME){this.connection.dbName=s}else if(r===n.TNS_KEYWORD_PDBNAME){
this.connection.pdbName=s}else if(r===n.TNS_KEYWORD_ACTION){this.connection._action=s}else if(r===n.TNS_KEYWORD_CLIENT_INFO){this.connection._clientInfo=s}else if(r===n.TNS_KEYWORD_MODULE){
this.connection._module=s}else if(r===n.TNS_KEYWORD_CLIENT_ID){this.connection._clientIdentifier=s}else if(r===n.TNS_KEYWORD_NUM_TXN_PRIORITY){this.connection._txnPriority=s}}e.skipUB4()
}else if(t===n.TNS_SERVER_PIGGYBACK_EXT_SYNC){e.skipUB2();e.skipUB1()}else if(t===n.TNS_SERVER_PIGGYBACK_AC_REPLAY_CONTEXT){e.skipUB2();e.skipUB1();e.skipUB4();e.skipUB4();e.skipUB1()
;const t=e.readUB4();if(t>0){e.skipBytesChunked()}}else if(t===n.TNS_SERVER_PIGGYBACK_SESS_RET){e.skipUB2();e.skipUB1();const t=e.readUB2();if(t>0){e.skipUB1();for(let s=0;s<t;++s){let t=e.readUB2()
;if(t>0){e.skipBytesChunked()}t=e.readUB2();if(t>0){e.skipBytesChunked()}e.skipUB2()}}const s=e.readUB4();if(s&n.TNS_SESSGET_SESSION_CHANGED){if(this.connection._drcpEstablishSession){
this.connection.statementCache.clearCursors()}}this.connection._drcpEstablishSession=false;e.skipUB4();e.skipUB2()}else if(t===n.TNS_SERVER_PIGGYBACK_SESS_SIGNATURE){e.skipUB2();e.skipUB1()
;e.skipUB8();e.skipUB8();e.skipUB8()}else{r.throwErr(r.ERR_UNKOWN_SERVER_SIDE_PIGGYBACK,t)}}_writeBeginPipelinePiggyback(e){e._dataFlags|=n.TNS_DATA_FLAGS_BEGIN_PIPELINE
;this.writePiggybackHeader(e,n.TNS_FUNC_PIPELINE_BEGIN);e.writeUB2(0);e.writeUInt8(0);e.writeUInt8(this.connection.pipelineMode)}writePiggybacks(e){if(this.connection._protocol.connInProgress)return
;if(this.connection.securityContext){this._writeEndUserSecurityContextPiggyback(e)}if(this.connection.pipelineMode){this._writeBeginPipelinePiggyback(e);this.connection.pipelineMode=0}
if(this.connection._currentSchemaModified){this._writeCurrentSchemaPiggyback(e)}this._writeApplicationContextPiggyback(e);if(!this.connection._drcpEstablishSession){
if(this.connection.statementCache._cursorsToClose.size>0){this.writeCursorsPiggyBack(e,n.TNS_FUNC_CLOSE_CURSORS,this.connection.statementCache._cursorsToClose)}
if(this.connection.statementCache._cursorsToCancel.size>0){this.writeCursorsPiggyBack(e,n.TNS_FUNC_CANCEL_CURSORS,this.connection.statementCache._cursorsToCancel)}}
if(this.connection._actionModified||this.connection._clientIdentifierModified||this.connection._ecidModified||this.connection._dbOpModified||this.connection._clientInfoModified||this.connection._moduleModified||this.connection._otelModified){
this._writeEndToEndPiggybacks(e)}if(this.connection._tempLobsTotalSize>0){this.writeCloseTempLobsPiggyback(e)}if(this.connection._sessionlessData?.pending){
this.connection._sessionlessData.pending=false;this.connection._sessionlessData.piggyback.encode(e);this.connection._sessionlessData.piggyback=null}if(this.connection._txnPriorityModified){
this.connection._protocol.caps.assertTxnPrioritySupported();this._writeAltSessPiggyback(e)}}writePiggybackHeader(e,t){e.writeUInt8(n.TNS_MSG_TYPE_PIGGYBACK);e.writeUInt8(t);e.writeSeqNum()
;if(e.caps.ttcFieldVersion>=n.TNS_CCAP_FIELD_VERSION_23_1_EXT_1){e.writeUB8(e.tokenNum)}}writeCursorsPiggyBack(e,t,s){this.writePiggybackHeader(e,t);e.writeUInt8(1)
;this.connection.statementCache.writeCursors(e,s)}writeCloseTempLobsPiggyback(e){const t=this.connection._tempLobsToClose;const s=n.TNS_LOB_OP_FREE_TEMP|n.TNS_LOB_OP_ARRAY
;this.writePiggybackHeader(e,n.TNS_FUNC_LOB_OP);e.writeUInt8(1);e.writeUB4(this.connection._tempLobsTotalSize);e.writeUInt8(0);e.writeUB4(0);e.writeUB4(0);e.writeUB4(0);e.writeUInt8(0);e.writeUInt8(0)
;e.writeUInt8(0);e.writeUB4(s);e.writeUInt8(0);e.writeUB4(0);e.writeUB8(0);e.writeUB8(0);e.writeUInt8(0);e.writeUInt8(0);e.writeUB4(0);e.writeUInt8(0);e.writeUB4(0);e.writeUInt8(0);e.writeUB4(0)
;for(const s of t){e.writeBytes(s)}this.connection._tempLobsToClose=[];this.connection._tempLobsTotalSize=0}_writeCurrentSchemaPiggyback(e){this.writePiggybackHeader(e,n.TNS_FUNC_SET_SCHEMA)
;e.writeUInt8(1);const t=i.byteLength(this.connection.currentSchema);e.writeUB4(t);e.writeBytesWithLength(i.from(this.connection.currentSchema))}_writeEndUserSecurityContextPiggyback(e){
const t=this.connection.securityContext.getDeobfuscatedValue();this.writePiggybackHeader(e,n.TNS_FUNC_END_USER_SECURITY_CTX);e.writeUB4(n.TNS_SECURITY_CONTEXT_ATTACH_FLAG);e.writeUInt8(1)
;e.writeUB4(1);e.writeStrKeywordValuePair("ORCL_XS_AUTHZ_CONTEXT",t);t.fill(0)}_writeEndToEndPiggybacks(e){let t=0;if(this.connection._actionModified){t|=n.TNS_END_TO_END_ACTION}
if(this.connection._clientIdentifierModified){t|=n.TNS_END_TO_END_CLIENT_IDENTIFIER}if(this.connection._ecidModified){t|=n.TNS_END_TO_END_ECID}if(this.connection._clientInfoModified){
t|=n.TNS_END_TO_END_CLIENT_INFO}if(this.connection._moduleModified){t|=n.TNS_END_TO_END_MODULE}if(this.connection._dbOpModified){t|=n.TNS_END_TO_END_DBOP}if(this.connection._otelModified){
t|=n.TNS_END_TO_END_OTEL_RESET;t|=this._getOtelFlags()}this.writePiggybackHeader(e,n.TNS_FUNC_SET_END_TO_END_ATTR);e.writeUInt8(0);e.writeUInt8(0);e.writeUB4(t>>>0)
;const s=this.writeEndEndTraceValue(e,this.connection._clientIdentifier,this.connection._clientIdentifierModified)
;const i=this.writeEndEndTraceValue(e,this.connection._module,this.connection._moduleModified);const r=this.writeEndEndTraceValue(e,this.connection._action,this.connection._actionModified)
;const o=this.writeEndEndTraceValue(e,this.connection._ecid,this.connection._ecidModified);e.writeUInt8(0);e.writeUB4(0)
;const _=this.writeEndEndTraceValue(e,this.connection._clientInfo,this.connection._clientInfoModified);e.writeUInt8(0);e.writeUB4(0);e.writeUInt8(0);e.writeUB4(0)
;const a=this.writeEndEndTraceValue(e,this.connection._dbOp,this.connection._dbOpModified);if(this.connection._clientIdentifierModified&&this.connection._clientIdentifier){e.writeBytesWithLength(s)}
if(this.connection._moduleModified&&this.connection._module){e.writeBytesWithLength(i)}if(this.connection._actionModified&&this.connection._action){e.writeBytesWithLength(r)}
if(this.connection._ecidModified&&this.connection._ecid){e.writeBytesWithLength(o)}if(this.connection._clientInfoModified&&this.connection._clientInfo){e.writeBytesWithLength(_)}
if(this.connection._dbOpModified&&this.connection._dbOp){e.writeBytesWithLength(a)}this.connection._actionModified=false;this.connection._ecidModified=false
;this.connection._clientIdentifierModified=false;this.connection._clientInfoModified=false;this.connection._dbOpModified=false;this.connection._moduleModified=false;this.connection._otelModified=false
}_getOtelFlags(){let e=0;if(this.connection.databaseOpenTelemetryTracing){e|=n.TNS_END_TO_END_OTEL_TRACE}return e>>>0}writeEndEndTraceValue(e,t,s){let n;if(s){e.writeUInt8(1);if(t){n=i.from(t)
;e.writeUB4(n.length)}else{e.writeUB4(0)}}else{e.writeUInt8(0);e.writeUB4(0)}return n}_writeApplicationContextPiggyback(e){const t=this.connection._nameSpaceMap;if(!t){return}for(const[s,r]of t){
this.writePiggybackHeader(e,n.TNS_FUNC_APP_CONTEXT);const o=i.from(r.nameSpaceName);if(o.length>0){e.writeUInt8(1);e.writeUB4(o.length)}else{e.writeUInt8(0)}const _=r.keyValues;if(_.length>0){
e.writeUInt8(1)}else{e.writeUInt8(0)}e.writeUB4(_.length);let c=0;if(_.length>0)c=a;if(r.pendingClear)c|=T;e.writeUB2(c);e.writeUInt8(0);e.writeBytesWithLength(o);for(const t of _){
const[s,i]=Object.entries(t)[0];e.writeKeyValue(s,i)}t.delete(s)}}_writeAltSessPiggyback(e){const t=this.connection._pendingTxnPriority??"";const s=t===""?n.TNS_KVAL_FLAG_TXN_PRIORITY_DEFAULT:0
;this.writePiggybackHeader(e,n.TNS_FUNC_ALTSESS);e.writeUB4(0);e.writeUInt8(1);e.writeUB4(1);e.writeKeyValue("TXN_PRIORITY",t,s);this.connection._pendingTxnPriority=undefined
;this.connection._txnPriorityModified=false}saveDeferredErr(){if(!this.deferredErr){this.deferredErr=r.getErr(...arguments)}}_updateSessionlessTxnState(e){const t=e.length;const s=e.readUInt8(t-2)
;const i=e.readUInt8(t-1);let o;if(i==n.TNS_TPC_TRANS_TRANSACTION_ID_SYNC_VERSION_1){if(s&n.TNS_TPC_TRANS_TRANSACTION_ID_SYNC_UNSET){this.connection._sessionlessData=null
;this.connection._protocol.txnInProgress=false}else if(s&n.TNS_TPC_TRANS_TRANSACTION_ID_SYNC_SET){
if(s&n.TNS_TPC_TRANS_TRANSACTION_ID_SYNC_SERVER)o=true;else if(s&n.TNS_TPC_TRANS_TRANSACTION_ID_SYNC_CLIENT)o=false;this.connection._sessionlessData={startedOnServer:o}
;this.connection._protocol.txnInProgress=true}}else r.throwErr(r.ERR_INTERNAL,"Unexpected TransactionId sync "+"version in session sync piggyback.")}}e.exports=Message},2043:function(e,t,s){
"use strict";const i=s(8023);const n=s(48754);class CommitMessage extends i{constructor(e){super(e);this.functionCode=n.TNS_FUNC_COMMIT}encode(e){this.writeFunctionHeader(e)}}e.exports=CommitMessage},
82118:function(e,t,s){"use strict";const{Buffer:i}=s(20181);const n=s(48754);const r=s(52364);const o=s(8023);const _=i.from([128,0,0,0,0]);const a=120;class DataTypeMessage extends o{
processMessage(e,t){if(t===n.TNS_MSG_TYPE_DATA_TYPES){if(e.caps.runtimeCaps[n.TNS_RCAP_TZ]===n.TNS_RCAP_TZ_EX){const t=e.readBytes(11);if(t[4]<=a){
e.caps.dbTzOffset=(t[4]-r.TNS_DURATION_OFFSET)*60+t[5]-r.TNS_DURATION_OFFSET}}while(true){const t=e.readUInt16BE();if(t===0)break;const s=e.readUInt16BE();if(s!==0)e.skipBytes(4)}
this.endOfResponse=!this.connection.nscon.endOfRequestSupport}else{super.processMessage(e,t)}}encode(e){e.writeUInt8(n.TNS_MSG_TYPE_DATA_TYPES);e.writeUInt16LE(n.TNS_CHARSET_UTF8)
;e.writeUInt16LE(n.TNS_CHARSET_UTF8);e.writeUInt8(n.TNS_ENCODING_MULTI_BYTE|n.TNS_ENCODING_CONV_LENGTH);e.writeBytesWithLength(e.caps.compileCaps);e.writeBytesWithLength(e.caps.runtimeCaps)
;if(e.caps.runtimeCaps[n.TNS_RCAP_TZ]===n.TNS_RCAP_TZ_EX){const t=-(new Date).getTimezoneOffset();const s=i.alloc(11);s.writeUInt32BE(r.TNS_DURATION_MID,0);s[4]=Math.trunc(t/60)+r.TNS_DURATION_OFFSET
;s[5]=t%60+r.TNS_DURATION_OFFSET;_.copy(s,6);e.writeBytes(s)}for(const t of T){e.writeUInt16BE(t[0]);e.writeUInt16BE(t[1]);e.writeUInt16BE(t[2]);e.writeUInt16BE(0)}e.writeUInt16BE(0)}}
const T=[[n.TNS_DATA_TYPE_VARCHAR,n.TNS_DATA_TYPE_VARCHAR,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_NUMBER,n.TNS_DATA_TYPE_NUMBER,n.TNS_TYPE_REP_ORACLE],[n.TNS_DATA_TYPE_LONG,n.TNS_DATA_TYPE_LONG,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DATE,n.TNS_DATA_TYPE_DATE,n.TNS_TYPE_REP_ORACLE],[n.TNS_DATA_TYPE_RAW,n.TNS_DATA_TYPE_RAW,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_LONG_RAW,n.TNS_DATA_TYPE_LONG_RAW,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_UB2,n.TNS_DATA_TYPE_UB2,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_UB4,n.TNS_DATA_TYPE_UB4,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_SB1,n.TNS_DATA_TYPE_SB1,n.TNS_TYPE_REP_ORACLE],[n.TNS_DATA_TYPE_SB2,n.TNS_DATA_TYPE_SB2,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_SB4,n.TNS_DATA_TYPE_SB4,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_SWORD,n.TNS_DATA_TYPE_SWORD,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_UWORD,n.TNS_DATA_TYPE_UWORD,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_PTRB,n.TNS_DATA_TYPE_PTRB,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_PTRW,n.TNS_DATA_TYPE_PTRW,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_TIDDEF,n.TNS_DATA_TYPE_TIDDEF,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_ROWID,n.TNS_DATA_TYPE_ROWID,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_AMS,n.TNS_DATA_TYPE_AMS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_BRN,n.TNS_DATA_TYPE_BRN,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_CWD,n.TNS_DATA_TYPE_CWD,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_OAC122,n.TNS_DATA_TYPE_OAC122,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_OER8,n.TNS_DATA_TYPE_OER8,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_FUN,n.TNS_DATA_TYPE_FUN,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_AUA,n.TNS_DATA_TYPE_AUA,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_RXH7,n.TNS_DATA_TYPE_RXH7,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_NA6,n.TNS_DATA_TYPE_NA6,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_BRP,n.TNS_DATA_TYPE_BRP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_BRV,n.TNS_DATA_TYPE_BRV,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KVA,n.TNS_DATA_TYPE_KVA,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_CLS,n.TNS_DATA_TYPE_CLS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_CUI,n.TNS_DATA_TYPE_CUI,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DFN,n.TNS_DATA_TYPE_DFN,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DQR,n.TNS_DATA_TYPE_DQR,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSC,n.TNS_DATA_TYPE_DSC,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_EXE,n.TNS_DATA_TYPE_EXE,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_FCH,n.TNS_DATA_TYPE_FCH,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_GBV,n.TNS_DATA_TYPE_GBV,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_GEM,n.TNS_DATA_TYPE_GEM,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_GIV,n.TNS_DATA_TYPE_GIV,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_OKG,n.TNS_DATA_TYPE_OKG,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_HMI,n.TNS_DATA_TYPE_HMI,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_INO,n.TNS_DATA_TYPE_INO,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_LNF,n.TNS_DATA_TYPE_LNF,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_ONT,n.TNS_DATA_TYPE_ONT,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_OPE,n.TNS_DATA_TYPE_OPE,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_OSQ,n.TNS_DATA_TYPE_OSQ,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_SFE,n.TNS_DATA_TYPE_SFE,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_SPF,n.TNS_DATA_TYPE_SPF,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_VSN,n.TNS_DATA_TYPE_VSN,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_UD7,n.TNS_DATA_TYPE_UD7,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSA,n.TNS_DATA_TYPE_DSA,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_PIN,n.TNS_DATA_TYPE_PIN,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_PFN,n.TNS_DATA_TYPE_PFN,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_PPT,n.TNS_DATA_TYPE_PPT,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_STO,n.TNS_DATA_TYPE_STO,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_ARC,n.TNS_DATA_TYPE_ARC,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_MRS,n.TNS_DATA_TYPE_MRS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_MRT,n.TNS_DATA_TYPE_MRT,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_MRG,n.TNS_DATA_TYPE_MRG,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_MRR,n.TNS_DATA_TYPE_MRR,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_MRC,n.TNS_DATA_TYPE_MRC,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_VER,n.TNS_DATA_TYPE_VER,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_LON2,n.TNS_DATA_TYPE_LON2,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_INO2,n.TNS_DATA_TYPE_INO2,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_ALL,n.TNS_DATA_TYPE_ALL,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_UDB,n.TNS_DATA_TYPE_UDB,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_AQI,n.TNS_DATA_TYPE_AQI,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_ULB,n.TNS_DATA_TYPE_ULB,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_ULD,n.TNS_DATA_TYPE_ULD,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_SID,n.TNS_DATA_TYPE_SID,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_NA7,n.TNS_DATA_TYPE_NA7,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_AL7,n.TNS_DATA_TYPE_AL7,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_K2RPC,n.TNS_DATA_TYPE_K2RPC,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XDP,n.TNS_DATA_TYPE_XDP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_OKO8,n.TNS_DATA_TYPE_OKO8,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_UD12,n.TNS_DATA_TYPE_UD12,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_AL8,n.TNS_DATA_TYPE_AL8,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_LFOP,n.TNS_DATA_TYPE_LFOP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_FCRT,n.TNS_DATA_TYPE_FCRT,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DNY,n.TNS_DATA_TYPE_DNY,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_OPR,n.TNS_DATA_TYPE_OPR,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_PLS,n.TNS_DATA_TYPE_PLS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XID,n.TNS_DATA_TYPE_XID,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_TXN,n.TNS_DATA_TYPE_TXN,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DCB,n.TNS_DATA_TYPE_DCB,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_CCA,n.TNS_DATA_TYPE_CCA,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_WRN,n.TNS_DATA_TYPE_WRN,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_TLH,n.TNS_DATA_TYPE_TLH,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_TOH,n.TNS_DATA_TYPE_TOH,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_FOI,n.TNS_DATA_TYPE_FOI,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_SID2,n.TNS_DATA_TYPE_SID2,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_TCH,n.TNS_DATA_TYPE_TCH,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_PII,n.TNS_DATA_TYPE_PII,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_PFI,n.TNS_DATA_TYPE_PFI,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_PPU,n.TNS_DATA_TYPE_PPU,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_PTE,n.TNS_DATA_TYPE_PTE,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_RXH8,n.TNS_DATA_TYPE_RXH8,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_N12,n.TNS_DATA_TYPE_N12,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_AUTH,n.TNS_DATA_TYPE_AUTH,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KVAL,n.TNS_DATA_TYPE_KVAL,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_FGI,n.TNS_DATA_TYPE_FGI,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSY,n.TNS_DATA_TYPE_DSY,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSYR8,n.TNS_DATA_TYPE_DSYR8,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSYH8,n.TNS_DATA_TYPE_DSYH8,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSYL,n.TNS_DATA_TYPE_DSYL,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSYT8,n.TNS_DATA_TYPE_DSYT8,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSYV8,n.TNS_DATA_TYPE_DSYV8,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSYP,n.TNS_DATA_TYPE_DSYP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSYF,n.TNS_DATA_TYPE_DSYF,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSYK,n.TNS_DATA_TYPE_DSYK,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSYY,n.TNS_DATA_TYPE_DSYY,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSYQ,n.TNS_DATA_TYPE_DSYQ,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSYC,n.TNS_DATA_TYPE_DSYC,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSYA,n.TNS_DATA_TYPE_DSYA,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_OT8,n.TNS_DATA_TYPE_OT8,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSYTY,n.TNS_DATA_TYPE_DSYTY,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_AQE,n.TNS_DATA_TYPE_AQE,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KV,n.TNS_DATA_TYPE_KV,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_AQD,n.TNS_DATA_TYPE_AQD,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_AQ8,n.TNS_DATA_TYPE_AQ8,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_RFS,n.TNS_DATA_TYPE_RFS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_RXH10,n.TNS_DATA_TYPE_RXH10,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPN,n.TNS_DATA_TYPE_KPN,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPDNR,n.TNS_DATA_TYPE_KPDNR,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSYD,n.TNS_DATA_TYPE_DSYD,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSYS,n.TNS_DATA_TYPE_DSYS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSYR,n.TNS_DATA_TYPE_DSYR,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSYH,n.TNS_DATA_TYPE_DSYH,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSYT,n.TNS_DATA_TYPE_DSYT,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DSYV,n.TNS_DATA_TYPE_DSYV,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_AQM,n.TNS_DATA_TYPE_AQM,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_OER11,n.TNS_DATA_TYPE_OER11,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_AQL,n.TNS_DATA_TYPE_AQL,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_OTC,n.TNS_DATA_TYPE_OTC,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KFNO,n.TNS_DATA_TYPE_KFNO,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KFNP,n.TNS_DATA_TYPE_KFNP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KGT8,n.TNS_DATA_TYPE_KGT8,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_RASB4,n.TNS_DATA_TYPE_RASB4,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_RAUB2,n.TNS_DATA_TYPE_RAUB2,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_RAUB1,n.TNS_DATA_TYPE_RAUB1,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_RATXT,n.TNS_DATA_TYPE_RATXT,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_RSSB4,n.TNS_DATA_TYPE_RSSB4,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_RSUB2,n.TNS_DATA_TYPE_RSUB2,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_RSUB1,n.TNS_DATA_TYPE_RSUB1,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_RSTXT,n.TNS_DATA_TYPE_RSTXT,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_RIDL,n.TNS_DATA_TYPE_RIDL,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_GLRDD,n.TNS_DATA_TYPE_GLRDD,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_GLRDG,n.TNS_DATA_TYPE_GLRDG,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_GLRDC,n.TNS_DATA_TYPE_GLRDC,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_OKO,n.TNS_DATA_TYPE_OKO,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DPP,n.TNS_DATA_TYPE_DPP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DPLS,n.TNS_DATA_TYPE_DPLS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DPMOP,n.TNS_DATA_TYPE_DPMOP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_STAT,n.TNS_DATA_TYPE_STAT,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_RFX,n.TNS_DATA_TYPE_RFX,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_FAL,n.TNS_DATA_TYPE_FAL,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_CKV,n.TNS_DATA_TYPE_CKV,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DRCX,n.TNS_DATA_TYPE_DRCX,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KGH,n.TNS_DATA_TYPE_KGH,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_AQO,n.TNS_DATA_TYPE_AQO,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_OKGT,n.TNS_DATA_TYPE_OKGT,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPFC,n.TNS_DATA_TYPE_KPFC,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_FE2,n.TNS_DATA_TYPE_FE2,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_SPFP,n.TNS_DATA_TYPE_SPFP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DPULS,n.TNS_DATA_TYPE_DPULS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_AQA,n.TNS_DATA_TYPE_AQA,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPBF,n.TNS_DATA_TYPE_KPBF,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_TSM,n.TNS_DATA_TYPE_TSM,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_MSS,n.TNS_DATA_TYPE_MSS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPC,n.TNS_DATA_TYPE_KPC,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_CRS,n.TNS_DATA_TYPE_CRS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KKS,n.TNS_DATA_TYPE_KKS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KSP,n.TNS_DATA_TYPE_KSP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KSPTOP,n.TNS_DATA_TYPE_KSPTOP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KSPVAL,n.TNS_DATA_TYPE_KSPVAL,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_PSS,n.TNS_DATA_TYPE_PSS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_NLS,n.TNS_DATA_TYPE_NLS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_ALS,n.TNS_DATA_TYPE_ALS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KSDEVTVAL,n.TNS_DATA_TYPE_KSDEVTVAL,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KSDEVTTOP,n.TNS_DATA_TYPE_KSDEVTTOP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPSPP,n.TNS_DATA_TYPE_KPSPP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KOL,n.TNS_DATA_TYPE_KOL,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_LST,n.TNS_DATA_TYPE_LST,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_ACX,n.TNS_DATA_TYPE_ACX,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_SCS,n.TNS_DATA_TYPE_SCS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_RXH,n.TNS_DATA_TYPE_RXH,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPDNS,n.TNS_DATA_TYPE_KPDNS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPDCN,n.TNS_DATA_TYPE_KPDCN,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPNNS,n.TNS_DATA_TYPE_KPNNS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPNCN,n.TNS_DATA_TYPE_KPNCN,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPS,n.TNS_DATA_TYPE_KPS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_APINF,n.TNS_DATA_TYPE_APINF,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_TEN,n.TNS_DATA_TYPE_TEN,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XSSCS,n.TNS_DATA_TYPE_XSSCS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XSSSO,n.TNS_DATA_TYPE_XSSSO,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XSSAO,n.TNS_DATA_TYPE_XSSAO,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KSRPC,n.TNS_DATA_TYPE_KSRPC,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KVL,n.TNS_DATA_TYPE_KVL,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XSSDEF,n.TNS_DATA_TYPE_XSSDEF,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_PDQCINV,n.TNS_DATA_TYPE_PDQCINV,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_PDQIDC,n.TNS_DATA_TYPE_PDQIDC,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPDQCSTA,n.TNS_DATA_TYPE_KPDQCSTA,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPRS,n.TNS_DATA_TYPE_KPRS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPDQIDC,n.TNS_DATA_TYPE_KPDQIDC,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_RTSTRM,n.TNS_DATA_TYPE_RTSTRM,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_SESSGET,n.TNS_DATA_TYPE_SESSGET,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_SESSREL,n.TNS_DATA_TYPE_SESSREL,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_SESSRET,n.TNS_DATA_TYPE_SESSRET,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_SCN6,n.TNS_DATA_TYPE_SCN6,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KECPA,n.TNS_DATA_TYPE_KECPA,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KECPP,n.TNS_DATA_TYPE_KECPP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_SXA,n.TNS_DATA_TYPE_SXA,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KVARR,n.TNS_DATA_TYPE_KVARR,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPNGN,n.TNS_DATA_TYPE_KPNGN,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_BINARY_INTEGER,n.TNS_DATA_TYPE_NUMBER,n.TNS_TYPE_REP_ORACLE],[n.TNS_DATA_TYPE_FLOAT,n.TNS_DATA_TYPE_NUMBER,n.TNS_TYPE_REP_ORACLE],[n.TNS_DATA_TYPE_STR,n.TNS_DATA_TYPE_VARCHAR,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_VNU,n.TNS_DATA_TYPE_NUMBER,n.TNS_TYPE_REP_ORACLE],[n.TNS_DATA_TYPE_PDN,n.TNS_DATA_TYPE_NUMBER,n.TNS_TYPE_REP_ORACLE],[n.TNS_DATA_TYPE_VCS,n.TNS_DATA_TYPE_VARCHAR,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_VBI,n.TNS_DATA_TYPE_VARCHAR,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_OAC9,n.TNS_DATA_TYPE_OAC9,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_UIN,n.TNS_DATA_TYPE_NUMBER,n.TNS_TYPE_REP_ORACLE],[n.TNS_DATA_TYPE_SLS,n.TNS_DATA_TYPE_NUMBER,n.TNS_TYPE_REP_ORACLE],[n.TNS_DATA_TYPE_LVC,n.TNS_DATA_TYPE_VARCHAR,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_LVB,n.TNS_DATA_TYPE_RAW,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_CHAR,n.TNS_DATA_TYPE_CHAR,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_AVC,n.TNS_DATA_TYPE_CHAR,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_BINARY_FLOAT,n.TNS_DATA_TYPE_BINARY_FLOAT,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_BINARY_DOUBLE,n.TNS_DATA_TYPE_BINARY_DOUBLE,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_CURSOR,n.TNS_DATA_TYPE_CURSOR,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_RDD,n.TNS_DATA_TYPE_ROWID,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_OSL,n.TNS_DATA_TYPE_OSL,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_EXT_NAMED,n.TNS_DATA_TYPE_INT_NAMED,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_INT_NAMED,n.TNS_DATA_TYPE_INT_NAMED,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_EXT_REF,n.TNS_DATA_TYPE_INT_REF,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_INT_REF,n.TNS_DATA_TYPE_INT_REF,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_CLOB,n.TNS_DATA_TYPE_CLOB,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_BLOB,n.TNS_DATA_TYPE_BLOB,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_BFILE,n.TNS_DATA_TYPE_BFILE,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_CFILE,n.TNS_DATA_TYPE_CFILE,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_RSET,n.TNS_DATA_TYPE_CURSOR,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_JSON,n.TNS_DATA_TYPE_JSON,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DJSON,n.TNS_DATA_TYPE_DJSON,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_CLV,n.TNS_DATA_TYPE_CLV,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DTR,n.TNS_DATA_TYPE_NUMBER,n.TNS_TYPE_REP_ORACLE],[n.TNS_DATA_TYPE_DUN,n.TNS_DATA_TYPE_NUMBER,n.TNS_TYPE_REP_ORACLE],[n.TNS_DATA_TYPE_DOP,n.TNS_DATA_TYPE_NUMBER,n.TNS_TYPE_REP_ORACLE],[n.TNS_DATA_TYPE_VST,n.TNS_DATA_TYPE_VARCHAR,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_ODT,n.TNS_DATA_TYPE_DATE,n.TNS_TYPE_REP_ORACLE],[n.TNS_DATA_TYPE_DOL,n.TNS_DATA_TYPE_NUMBER,n.TNS_TYPE_REP_ORACLE],[n.TNS_DATA_TYPE_TIME,n.TNS_DATA_TYPE_TIME,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_TIME_TZ,n.TNS_DATA_TYPE_TIME_TZ,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_TIMESTAMP,n.TNS_DATA_TYPE_TIMESTAMP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_TIMESTAMP_TZ,n.TNS_DATA_TYPE_TIMESTAMP_TZ,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_INTERVAL_YM,n.TNS_DATA_TYPE_INTERVAL_YM,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_INTERVAL_DS,n.TNS_DATA_TYPE_INTERVAL_DS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_EDATE,n.TNS_DATA_TYPE_DATE,n.TNS_TYPE_REP_ORACLE],[n.TNS_DATA_TYPE_ETIME,n.TNS_DATA_TYPE_ETIME,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_ETTZ,n.TNS_DATA_TYPE_ETTZ,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_ESTAMP,n.TNS_DATA_TYPE_ESTAMP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_ESTZ,n.TNS_DATA_TYPE_ESTZ,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_EIYM,n.TNS_DATA_TYPE_EIYM,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_EIDS,n.TNS_DATA_TYPE_EIDS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DCLOB,n.TNS_DATA_TYPE_CLOB,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DBLOB,n.TNS_DATA_TYPE_BLOB,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_DBFILE,n.TNS_DATA_TYPE_BFILE,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_UROWID,n.TNS_DATA_TYPE_UROWID,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_TIMESTAMP_LTZ,n.TNS_DATA_TYPE_TIMESTAMP_LTZ,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_ESITZ,n.TNS_DATA_TYPE_TIMESTAMP_LTZ,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_UB8,n.TNS_DATA_TYPE_UB8,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_PNTY,n.TNS_DATA_TYPE_INT_NAMED,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_BOOLEAN,n.TNS_DATA_TYPE_BOOLEAN,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XSNSOP,n.TNS_DATA_TYPE_XSNSOP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XSATTR,n.TNS_DATA_TYPE_XSATTR,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XSNS,n.TNS_DATA_TYPE_XSNS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_UB1ARRAY,n.TNS_DATA_TYPE_UB1ARRAY,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_SESSSTATE,n.TNS_DATA_TYPE_SESSSTATE,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_AC_REPLAY,n.TNS_DATA_TYPE_AC_REPLAY,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_AC_CONT,n.TNS_DATA_TYPE_AC_CONT,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_IMPLRES,n.TNS_DATA_TYPE_IMPLRES,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_OER19,n.TNS_DATA_TYPE_OER19,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_TXT,n.TNS_DATA_TYPE_TXT,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XSSESSNS,n.TNS_DATA_TYPE_XSSESSNS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XSATTOP,n.TNS_DATA_TYPE_XSATTOP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XSCREOP,n.TNS_DATA_TYPE_XSCREOP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XSDETOP,n.TNS_DATA_TYPE_XSDETOP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XSDESOP,n.TNS_DATA_TYPE_XSDESOP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XSSETSP,n.TNS_DATA_TYPE_XSSETSP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XSSIDP,n.TNS_DATA_TYPE_XSSIDP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XSPRIN,n.TNS_DATA_TYPE_XSPRIN,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XSKVL,n.TNS_DATA_TYPE_XSKVL,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XSSSDEF2,n.TNS_DATA_TYPE_XSSSDEF2,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XSNSOP2,n.TNS_DATA_TYPE_XSNSOP2,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_XSNS2,n.TNS_DATA_TYPE_XSNS2,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPDNREQ,n.TNS_DATA_TYPE_KPDNREQ,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPDNRNF,n.TNS_DATA_TYPE_KPDNRNF,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPNGNC,n.TNS_DATA_TYPE_KPNGNC,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPNRI,n.TNS_DATA_TYPE_KPNRI,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_AQENQ,n.TNS_DATA_TYPE_AQENQ,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_AQDEQ,n.TNS_DATA_TYPE_AQDEQ,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_AQJMS,n.TNS_DATA_TYPE_AQJMS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPDNRPAY,n.TNS_DATA_TYPE_KPDNRPAY,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPDNRACK,n.TNS_DATA_TYPE_KPDNRACK,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPDNRMP,n.TNS_DATA_TYPE_KPDNRMP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KPDNRDQ,n.TNS_DATA_TYPE_KPDNRDQ,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_SCN,n.TNS_DATA_TYPE_SCN,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_SCN8,n.TNS_DATA_TYPE_SCN8,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_CHUNKINFO,n.TNS_DATA_TYPE_CHUNKINFO,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_UD21,n.TNS_DATA_TYPE_UD21,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_UDS,n.TNS_DATA_TYPE_UDS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_TNP,n.TNS_DATA_TYPE_TNP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_OER,n.TNS_DATA_TYPE_OER,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_OAC,n.TNS_DATA_TYPE_OAC,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_SESSSIGN,n.TNS_DATA_TYPE_SESSSIGN,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_VECTOR,n.TNS_DATA_TYPE_VECTOR,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_PLEND,n.TNS_DATA_TYPE_PLEND,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_PLBGN,n.TNS_DATA_TYPE_PLBGN,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_PLOP,n.TNS_DATA_TYPE_PLOP,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_ALTSESS,n.TNS_DATA_TYPE_ALTSESS,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_KVE,n.TNS_DATA_TYPE_KVE,n.TNS_TYPE_REP_UNIVERSAL],[n.TNS_DATA_TYPE_EUSC,n.TNS_DATA_TYPE_EUSC,n.TNS_TYPE_REP_UNIVERSAL]]
;e.exports=DataTypeMessage},39744:function(e,t,s){"use strict";const i=s(8023);const n=s(48754);const r=s(77529);const{Buffer:o}=s(20181);const _=s(92573);const{BaseBuffer:a}=s(27687);const T=s(80166)
;const c=s(52666);const l=s(63271);class DirectPathPiece{constructor(){this.isFast=false;this.isFirst=false;this.isLast=false;this.isSplitWithPrev=false;this.isSplitWithNext=false;this.flags=0
;this.numSegments=0;this.length=0;this.data=null}finalize(e){this.length=e.pos;this.data=o.from(e.buf.slice(0,e.pos));e.pos=0;if(this.isFirst){this.flags|=n.TNS_DPLS_ROW_HEADER_FIRST
}else if(this.isSplitWithPrev){this.flags|=n.TNS_DPLS_ROW_HEADER_SPLIT_WITH_PREV}if(this.isLast){this.flags|=n.TNS_DPLS_ROW_HEADER_LAST}else if(this.isSplitWithNext){
this.flags|=n.TNS_DPLS_ROW_HEADER_SPLIT_WITH_NEXT}if(this.isFastRow()){this.flags|=n.TNS_DPLS_ROW_HEADER_FAST_ROW;this.flags|=n.TNS_DPLS_ROW_HEADER_FAST_PIECE}}headerLength(){let e=2
;if(this.isFastRow()){e+=2}return e}isFastRow(){return this.isFirst&&this.isLast&&this.isFast}writeToMessage(e){e.writeUInt8(this.flags);if(this.isFastRow()){
e.writeUInt16BE(this.length+this.headerLength())}e.writeUInt8(this.numSegments);e.writeBytes(this.data)}}class PieceBuffer extends a{constructor(e){const t=e._protocol.caps
;super(o.alloc(n.TNS_DPLS_MAX_PIECE_SIZE),t);this.connection=e;this.currentPiece=null;this.totalPieceLength=0;this.pieces=[];this._encodingTempBuf=new a(o.alloc(n.TNS_DPLS_MAX_BUFFER_SIZE_FACTOR),t)}
_writeMoreData(){this._finalizePiece();this.currentPiece=new DirectPathPiece}_finalizePiece(){this.currentPiece.finalize(this);this.pieces.push(this.currentPiece)
;const e=this.totalPieceLength+this.currentPiece.length+this.currentPiece.headerLength();if(e>n.TNS_DPLS_MAX_MESSAGE_SIZE)r.throwErr(r.ERR_DPL_TOO_MUCH_DATA);this.totalPieceLength=e}
_writeRawBytesAndLength(e,t){let s=this.maxSize-this.pos;if(t<=n.TNS_DPLS_MAX_SHORT_LENGTH){if(t+1>s){this._finalizePiece();this.currentPiece=new DirectPathPiece}this.writeUInt8(t);if(t>0){
this.writeBytes(e)}this.currentPiece.numSegments+=1}else{let i=0;while(t+3>s){const r=s-3;this.writeUInt8(n.TNS_LONG_LENGTH_INDICATOR);this.writeUInt16BE(r);this.writeBytes(e.subarray(i,i+r));i+=r
;t-=r;s=this.maxSize;this.currentPiece.isSplitWithNext=true;this.currentPiece.numSegments+=1;this._finalizePiece();this.currentPiece=new DirectPathPiece;this.currentPiece.isSplitWithPrev=t>0}if(t>0){
this.currentPiece.numSegments+=1;this.writeUInt8(n.TNS_LONG_LENGTH_INDICATOR);this.writeUInt16BE(t);this.writeBytes(e.subarray(i))}}}addColumnValue(e,t,s){if(this.currentPiece.numSegments===255){
this._finalizePiece();this.currentPiece=new DirectPathPiece}if(!e.type.isFast){this.currentPiece.isFast=false}if(t===null){
if(!e.fetchInfo.nullable)r.throwErr(r.ERR_NULLS_NOT_ALLOWED,e.fetchInfo.dbColumnName,e.rowNum);this.writeUInt8(n.TNS_NULL_LENGTH_INDICATOR);this.currentPiece.numSegments+=1;return}
this._encodingTempBuf.pos=0;const i=e.type;let a;t=l.transformValueIn({type:i,maxSize:e.maxSize,checkSize:true},t,{allowArray:false,pos:e.rowNum+1})
;if([_.DB_TYPE_CHAR,_.DB_TYPE_VARCHAR,_.DB_TYPE_NCHAR,_.DB_TYPE_NVARCHAR,_.DB_TYPE_LONG,_.DB_TYPE_LONG_NVARCHAR].includes(i)){if(i._csfrm===n.CSFRM_NCHAR){s.checkNCharsetId()
;a=o.from(t,n.TNS_ENCODING_UTF16).swap16()}else{s.checkCharsetId();a=o.from(t)}}else if([_.DB_TYPE_RAW,_.DB_TYPE_LONG_RAW].includes(i)){a=o.from(t)}else if(i===_.DB_TYPE_NUMBER){
this._encodingTempBuf.writeOracleNumber(t.toString(),false)}else if(i===_.DB_TYPE_BINARY_DOUBLE){this._encodingTempBuf.writeBinaryDouble(t)}else if(i===_.DB_TYPE_BINARY_FLOAT){
this._encodingTempBuf.writeBinaryFloat(t)}else if([_.DB_TYPE_DATE,_.DB_TYPE_TIMESTAMP,_.DB_TYPE_TIMESTAMP_LTZ,_.DB_TYPE_TIMESTAMP_TZ].includes(i)){this._encodingTempBuf.writeOracleDate(t,i,false)
}else if(i===_.DB_TYPE_INTERVAL_DS){this._encodingTempBuf.writeOracleIntervalDS(t,false)}else if(i===_.DB_TYPE_INTERVAL_YM){this._encodingTempBuf.writeOracleIntervalYM(t,false)
}else if(i===_.DB_TYPE_BOOLEAN){if(t){this._encodingTempBuf.writeUInt8(1)}else{this._encodingTempBuf.writeUInt8(0)}}else if(i===_.DB_TYPE_JSON){const e=new c.OsonEncoder
;a=e.encode(t,this.connection._osonMaxFieldSize)}else if(i===_.DB_TYPE_VECTOR){const e=new T.VectorEncoder;a=e.encode(t)}else{r.throwErr(r.ERR_UNSUPPORTED_DATA_TYPE,i.oraTypeNum,e.columnNum)}
if(!a)a=this._encodingTempBuf.buf.slice(0,this._encodingTempBuf.pos);this._writeRawBytesAndLength(a,a.length)}finishRow(){this.currentPiece.isLast=true;this._finalizePiece();this.currentPiece=null}
startRow(){this.currentPiece=new DirectPathPiece;this.currentPiece.isFirst=true;this.currentPiece.isFast=true}}class DirectPathLoadStreamMessage extends i{constructor(e){super(e)
;this.caps=e._protocol.caps;this.totalPieceLength=0;this.cursorId=0;this.rowPieces=[];this.functionCode=n.TNS_FUNC_DIRECT_PATH_LOAD_STREAM}_calculatePieces(e,t){const s=e.length
;const i=new PieceBuffer(this.connection);for(let n=0;n<s;n++){const s=e[n];if(s.length!==t.length){r.throwErr(r.ERR_WRONG_NUMBER_OF_BINDS,t.length,s.length)}i.startRow();for(let e=0;e<t.length;e++){
const r=t[e];r.rowNum=n;const o=s[e];i.addColumnValue(r,o,this.caps)}i.finishRow()}this.totalPieceLength=i.totalPieceLength;this.rowPieces=i.pieces}processErrorInfo(e){super.processErrorInfo(e)
;if(this.errorInfo.num===n.TNS_ERR_NO_DATA_FOUND){this.errorInfo.num=0;this.errorOccurred=false}}processReturnParameter(e){const t=e.readUB2();for(let s=0;s<t;s++){e.skipBytes(4)}}encode(e){
this.writeFunctionHeader(e);e.writeUB2(this.cursorId);e.writeUInt8(1);e.writeUB4(this.totalPieceLength);e.writeUB4(n.TNS_DP_STREAM_VERSION);e.writeUInt8(0);e.writeUB4(0);e.writeUInt8(1)
;e.writeUInt8(1);for(const t of this.rowPieces){t.writeToMessage(e)}}prepare(e,t,s){this.cursorId=e;this._calculatePieces(t,s)}}e.exports=DirectPathLoadStreamMessage},81899:function(e,t,s){
"use strict";const i=s(8023);const n=s(48754);class DirectPathOpMessage extends i{constructor(e){super(e);this.cursorId=0;this.opCode=0;this.functionCode=n.TNS_FUNC_DIRECT_PATH_OP}
processReturnParameter(e){const t=e.readUB2();for(let s=0;s<t;s++){e.skipUB4()}}encode(e){this.writeFunctionHeader(e);e.writeUB4(this.opCode);e.writeUB2(this.cursorId);e.writeUInt8(0);e.writeUB4(0)
;e.writeUInt8(1);e.writeUInt8(1)}prepare(e,t){this.cursorId=e;this.opCode=t}}e.exports=DirectPathOpMessage},16697:function(e,t,s){"use strict";const i=s(8023);const n=s(48754);const r=s(77529)
;const o=s(92573);class DirectPathPrepareMessage extends i{constructor(e){super(e);this.schemaName=null;this.tableName=null;this.columnNames=[];this.columnMetadata=[];this.cursorId=0
;this.inValues=new Array(n.TNS_DPP_IN_MAX_PARAMS).fill(0);this.inValuesLength=0;this.outValues=null;this.outValuesLength=0;this.functionCode=n.TNS_FUNC_DIRECT_PATH_PREPARE}_setInValue(e,t){
this.inValues[e]=t;this.inValuesLength=Math.max(this.inValuesLength,e+1)}_writeKeywordParam(e,t,s){const i=Buffer.from(s,"utf-8");e.writeUB2(0);e.writeUB2(i.length);e.writeBytesWithLength(i)
;e.writeUB2(t)}encode(e){this._setInValue(n.TNS_DPP_IN_INDEX_INTERFACE_VERSION,n.TNS_DP_INTERFACE_VERSION);this._setInValue(n.TNS_DPP_IN_INDEX_STREAM_VERSION,n.TNS_DP_STREAM_VERSION)
;this._setInValue(n.TNS_DPP_IN_INDEX_LOCK_WAIT,1);this._setInValue(n.TNS_DPP_KW_INDEX_NFOBJ_OID_POS,65535);this._setInValue(n.TNS_DPP_KW_INDEX_NFOBJ_SID_POS,65535)
;this._setInValue(n.TNS_DPP_KW_INDEX_NFOBJ_VARRAY_INDEX,65535);this.writeFunctionHeader(e);const t=this.columnNames.length+2;e.writeUB4(n.TNS_DPP_OP_CODE_LOAD);e.writeUInt8(1);e.writeUB4(t)
;e.writeUInt8(1);e.writeUB2(this.inValuesLength);e.writeUInt8(1);e.writeUInt8(1);e.writeUInt8(1);e.writeUInt8(1);e.writeUInt8(1);e.writeUInt8(1)
;this._writeKeywordParam(e,n.TNS_DPP_KW_INDEX_SCHEMA_NAME,this.schemaName);this._writeKeywordParam(e,n.TNS_DPP_KW_INDEX_OBJECT_NAME,this.tableName);for(const t of this.columnNames){
this._writeKeywordParam(e,n.TNS_DPP_KW_INDEX_COLUMN_NAME,t)}for(let t=0;t<this.inValuesLength;t++){e.writeUB4(this.inValues[t])}}processColumnInfo(e,t){const s=super.processColumnInfo(e,t)
;if(s.type===o.DB_TYPE_CLOB){let e=s.type._csfrm;if(e===n.CSFRM_IMPLICIT){const t=this.connection._protocol.caps;if(t.charsetId>=800)e=n.CSFRM_NCHAR}
s.type=o.getTypeByOraTypeNum(o.DB_TYPE_LONG._oraTypeNum,e)}else if(s.type===o.DB_TYPE_BLOB){s.type=o.DB_TYPE_LONG_RAW}return s}processReturnParameter(e){const t=e.readUB4();this.columnMetadata=[]
;for(let s=0;s<t;s++){this.columnMetadata.push(this.processColumnInfo(e,s))}const s=e.readUB2();if(s>0){r.throwErr(r.ERR_UNEXPECTED_DATA,"directPathLoad numParams")}this.outValuesLength=e.readUB2()
;this.outValues=[];for(let t=0;t<this.outValuesLength;t++){this.outValues.push(e.readUB4())}this.cursorId=this.outValues[n.TNS_DPP_OUT_INDEX_CURSOR]}}e.exports=DirectPathPrepareMessage},
79267:function(e,t,s){"use strict";const i=s(8023);const n=s(48754);class EndPipelineMessage extends i{constructor(e){super(e);this.functionCode=n.TNS_FUNC_PIPELINE_END}encode(e){
this.writeFunctionHeader(e);e.writeUB4(0)}}e.exports=EndPipelineMessage},90991:function(e,t,s){"use strict";const i=s(5818);const n=s(48754);const r=s(77529);const o=s(32432)
;class ExecuteMessage extends i{constructor(e,t,s,i){super(e,t,s);if(!i&&t.isQuery){i=e._createResultSet(s,t)}this.resultSet=i;this.functionCode=n.TNS_FUNC_EXECUTE;this.bindParams=undefined
;this.currentRow=0}writeExecuteMessage(e){let t=0;let s=0;let i=0;let o=1;let _=0;let a=0;const T=this.statement;const c=T.bindInfoList;if(this.noImplicitRelease){s|=n.TNS_EXEC_OPTION_NO_IMPL_REL}
if(!T.requiresDefine&&!this.parseOnly&&c){i=c.length}if(T.requiresDefine){t|=n.TNS_EXEC_OPTION_DEFINE}else if(!this.parseOnly&&T.sql){s|=n.TNS_EXEC_OPTION_IMPLICIT_RESULTSET
;t|=n.TNS_EXEC_OPTION_EXECUTE}if(T.cursorId===0||T.isDdl){t|=n.TNS_EXEC_OPTION_PARSE}if(T.isQuery){if(this.parseOnly){t|=n.TNS_EXEC_OPTION_DESCRIBE}else{if(T.cursorId===0||T.requiresDefine){
o=this.options.prefetchRows}else{o=this.options.fetchArraySize}if(o>0&&!T.noPrefetch){t|=n.TNS_EXEC_OPTION_FETCH}}}if(!T.isPlSql&&!this.parseOnly){t|=n.TNS_EXEC_OPTION_NOT_PLSQL
}else if(T.isPlSql&&i>0){t|=n.TNS_EXEC_OPTION_PLSQL_BIND}if(i>0){t|=n.TNS_EXEC_OPTION_BIND}if(this.batchErrors){t|=n.TNS_EXEC_OPTION_BATCH_ERRORS}if(this.arrayDmlRowCounts){
s|=n.TNS_EXEC_OPTION_DML_ROWCOUNTS}if(this.options.autoCommit){t|=n.TNS_EXEC_OPTION_COMMIT}if(this.options.suspendOnSuccess){this._handleSuspendSessionless()}
_=Number(this.statement._registrationId>>32n&0xffffffffn);a=Number(this.statement._registrationId&0xffffffffn);this.writeFunctionHeader(e);e.writeUB4(t);e.writeUB4(T.cursorId)
;if(T.cursorId===0||T.isDdl){e.writeUInt8(1);e.writeUB4(T.sqlLength)}else{e.writeUInt8(0);e.writeUB4(0)}e.writeUInt8(1);e.writeUB4(13);e.writeUInt8(0);e.writeUInt8(0);e.writeUInt8(0);e.writeUB4(o)
;e.writeUB4(n.TNS_MAX_LONG_LENGTH);if(i===0){e.writeUInt8(0);e.writeUB4(0)}else{e.writeUInt8(1);e.writeUB4(i)}e.writeUInt8(0);e.writeUInt8(0);e.writeUInt8(0);e.writeUInt8(0);e.writeUInt8(0)
;if(T.requiresDefine){e.writeUInt8(1);e.writeUB4(this.statement.queryVars.length)}else{e.writeUInt8(0);e.writeUB4(0)}e.writeUB4(a);e.writeUInt8(0);e.writeUInt8(1);e.writeUInt8(0);e.writeUB4(0)
;e.writeUInt8(0);e.writeUB4(0);e.writeUB4(_);if(this.arrayDmlRowCounts){e.writeUInt8(1);e.writeUB4(this.numExecs);e.writeUInt8(1)}else{e.writeUInt8(0);e.writeUB4(0);e.writeUInt8(0)}
if(e.caps.ttcFieldVersion>=n.TNS_CCAP_FIELD_VERSION_12_2){e.writeUInt8(0);e.writeUB4(0);e.writeUInt8(0);e.writeUB4(0);e.writeUInt8(0);if(e.caps.ttcFieldVersion>=n.TNS_CCAP_FIELD_VERSION_12_2_EXT1){
e.writeUInt8(0);e.writeUB4(0)}}if(T.cursorId===0||T.isDdl){if(T.sql){e.writeBytesWithLength(T.sqlBytes);e.writeUB4(1)}else{r.throwErr(r.ERR_INVALID_REF_CURSOR)}}else{e.writeUB4(0)}if(T.isQuery){
if(T.cursorId===0){e.writeUB4(0)}else{e.writeUB4(o)}}else{e.writeUB4(this.numExecs)}e.writeUB4(0);e.writeUB4(0);e.writeUB4(0);e.writeUB4(0);e.writeUB4(0);e.writeUB4(T.isQuery?1:0);e.writeUB4(0)
;e.writeUB4(s);e.writeUB4(0);e.writeUB4(0);e.writeUB4(0);if(T.requiresDefine){this.writeColumnMetadata(e,this.statement.queryVars)}else if(i>0){return this.processBindParams(e,c)}}
writeReExecuteMessage(e){const t=this.statement;let s=t.bindInfoList;let i=0,r=0,o;if(s!==undefined){if(!t.isQuery){this.outVariables=[];s.forEach(e=>{if(e.bindDir!==n.TNS_BIND_DIR_INPUT){
this.outVariables.push(e.bindVar)}})}const e=[];s.forEach(t=>{if(t.bindDir!==n.TNS_BIND_DIR_OUTPUT&&!t.isReturnBind){e.push(t)}});s=e}if(this.functionCode===n.TNS_FUNC_REEXECUTE_AND_FETCH){
i|=n.TNS_EXEC_OPTION_EXECUTE;o=this.options.prefetchRows}else{if(this.options.autoCommit){r|=n.TNS_EXEC_OPTION_COMMIT_REEXECUTE}o=this.numExecs}if(this.options.suspendOnSuccess){
this._handleSuspendSessionless()}this.writeFunctionHeader(e);e.writeUB4(t.cursorId);e.writeUB4(o);e.writeUB4(i);e.writeUB4(r);return s}_handleSuspendSessionless(){
const e=this.connection._sessionlessData;this.connection._validateSessionlessState();if(!e)r.throwErr(r.ERR_SESSIONLESS_INACTIVE);if(e.piggyback){e.piggyback.operation|=n.TNS_TPC_TXN_POST_DETACH}else{
const t=new o(this.connection);t.operation=n.TNS_TPC_TXN_POST_DETACH;t.flags=n.TNS_TPC_TRANS_SESSIONLESS;t.messageType=n.TNS_MSG_TYPE_PIGGYBACK;e.piggyback=t;e.pending=true}}encode(e){
if(this.currentRow===0){const t=this.statement;if(t.cursorId!==0&&!t.requiresFullExecute&&!this.parseOnly&&!t.requiresDefine&&!t.noPrefetch&&!t.isDdl&&!this.batchErrors&&t._registrationId===0n){
if(t.isQuery&&this.options.prefetchRows>0){this.functionCode=n.TNS_FUNC_REEXECUTE_AND_FETCH}else{this.functionCode=n.TNS_FUNC_REEXECUTE}this.bindParams=this.writeReExecuteMessage(e)}else{
this.functionCode=n.TNS_FUNC_EXECUTE;this.bindParams=this.writeExecuteMessage(e)}}if(this.bindParams&&this.bindParams.length>0){const t=e.nsi.ntAdapter;while(this.currentRow<this.numExecs){
e.writeUInt8(n.TNS_MSG_TYPE_ROW_DATA);this.writeBindParamsRow(e,this.bindParams,this.currentRow);this.currentRow++;if(this.currentRow<this.numExecs&&t.shouldPauseWrite())return true}}this.currentRow=0
;this.bindParams=undefined}}e.exports=ExecuteMessage},42042:function(e,t,s){"use strict";const i=s(48754);const n=s(8023);class FastAuthMessage extends n{encode(e){
e.writeUInt8(i.TNS_MSG_TYPE_FAST_AUTH);e.writeUInt8(1);e.writeUInt8(i.TNS_SERVER_CONVERTS_CHARS);e.writeUInt8(0);this.protocolMessage.encode(e);e.writeUInt16BE(0);e.writeUInt8(0);e.writeUInt16BE(0)
;e.caps.ttcFieldVersion=i.TNS_CCAP_FIELD_VERSION_19_1_EXT_1;e.writeUInt8(e.caps.ttcFieldVersion);this.dataTypeMessage.encode(e);this.authMessage.encode(e)
;e.caps.ttcFieldVersion=i.TNS_CCAP_FIELD_VERSION_MAX}processMessage(e,t){if(t===i.TNS_MSG_TYPE_RENEGOTIATE){this.reNegotiate=true}else if(t===i.TNS_MSG_TYPE_PROTOCOL){
this.protocolMessage.processMessage(e,t)}else if(t===i.TNS_MSG_TYPE_DATA_TYPES){this.dataTypeMessage.processMessage(e,t)}else{this.authMessage.processMessage(e,t)
;this.endOfResponse=this.authMessage.endOfResponse;if(this.authMessage.errorOccurred){this.errorOccurred=this.authMessage.errorOccurred;this.errorInfo=this.authMessage.errorInfo}}}}
e.exports=FastAuthMessage},47456:function(e,t,s){"use strict";const i=s(48754);const n=s(5818);const r=s(77529);class FetchMessage extends n{constructor(e,t,s,n){super(e,t,s);this.resultSet=n
;this.functionCode=i.TNS_FUNC_FETCH}encode(e){this.writeFunctionHeader(e);if(this.statement.cursorId===0){r.throwErr(r.ERR_CURSOR_HAS_BEEN_CLOSED)}e.writeUB4(this.statement.cursorId)
;e.writeUB4(this.options.fetchArraySize)}}e.exports=FetchMessage},42104:function(e,t,s){"use strict";const i=s(24692);const n=s(2043);const r=s(82118);const o=s(16697);const _=s(39744)
;const a=s(81899);const T=s(90991);const c=s(79267);const l=s(47456);const E=s(83014);const h=s(62809);const S=s(10266);const N=s(71558);const u=s(44958);const A=s(32963);const p=s(34728)
;const f=s(81921);const P=s(42042);const d=s(82055);const R=s(32432);e.exports={AuthMessage:i,CommitMessage:n,FastAuthMessage:P,DataTypeMessage:r,DirectPathPrepareMessage:o,
DirectPathLoadStreamMessage:_,DirectPathOpMessage:a,ExecuteMessage:T,EndPipelineMessage:c,FetchMessage:l,LobOpMessage:E,LogOffMessage:h,PingMessage:S,ProtocolMessage:N,RollbackMessage:u,
SessionReleaseMessage:A,SubscrMessage:p,NotifyMessage:f,TransactionChangeStateMessage:d,TransactionSwitchMessage:R}},83014:function(e,t,s){"use strict";const{Buffer:i}=s(20181);const n=s(48754)
;const r=s(8023);class LobOpMessage extends r{constructor(e,t){super(e);this.sourceLobImpl=t.sourceLobImpl||null;this.operation=t.operation;this.sourceOffset=t.sourceOffset||0
;this.destOffset=t.destOffset||0;this.boolFlag=false;if(t.data){this.data=t.data}this.functionCode=n.TNS_FUNC_LOB_OP;this.sendAmount=t.sendAmount;this.amount=t.amount||0
;this.destLength=t.destLength||0}encode(e){this.writeFunctionHeader(e);if(this.sourceLobImpl===null){e.writeUInt8(0);e.writeUB4(0)}else{e.writeUInt8(1);e.writeUB4(this.sourceLobImpl._locator.length)}
e.writeUInt8(0);e.writeUB4(this.destLength);e.writeUB4(0);e.writeUB4(0);if(this.operation===n.TNS_LOB_OP_CREATE_TEMP){e.writeUInt8(1)}else{e.writeUInt8(0)}e.writeUInt8(0)
;const t=[n.TNS_LOB_OP_CREATE_TEMP,n.TNS_LOB_OP_IS_OPEN,n.TNS_LOB_OP_FILE_EXISTS,n.TNS_LOB_OP_FILE_ISOPEN];if(t.includes(this.operation)){e.writeUInt8(1)}else{e.writeUInt8(0)}
e.writeUB4(this.operation);e.writeUInt8(0);e.writeUInt8(0);e.writeUB8(this.sourceOffset);e.writeUB8(this.destOffset);if(this.sendAmount){e.writeUInt8(1)}else{e.writeUInt8(0)}for(let t=0;t<3;t++){
e.writeUInt16BE(0)}if(this.sourceLobImpl){e.writeBytes(this.sourceLobImpl._locator)}if(this.operation===n.TNS_LOB_OP_CREATE_TEMP){if(this.sourceLobImpl.dbType._csfrm===n.CSFRM_NCHAR){
e.caps.checkNCharsetId();e.writeUB4(n.TNS_CHARSET_UTF16)}else{e.writeUB4(n.TNS_CHARSET_UTF8)}}if(this.data){let t;e.writeUInt8(n.TNS_MSG_TYPE_LOB_DATA)
;if(this.sourceLobImpl.dbType._oraTypeNum===n.TNS_DATA_TYPE_BLOB){t=this.data}else if(this.sourceLobImpl.getCsfrm()===n.CSFRM_NCHAR){t=this.data;if(i.isBuffer(this.data)){t=t.toString()}
t=i.from(t,n.TNS_ENCODING_UTF16).swap16()}else{t=i.from(this.data)}e.writeBytesWithLength(t)}if(this.sendAmount){e.writeUB8(this.amount)}}processMessage(e,t){if(t===n.TNS_MSG_TYPE_LOB_DATA){
const t=this.sourceLobImpl.dbType._oraTypeNum;let s=e.readBytesWithLength();if(s!==null){if(t===n.TNS_DATA_TYPE_BLOB||t===n.TNS_DATA_TYPE_BFILE){s=i.from(s)
}else if(this.sourceLobImpl.getCsfrm()===n.CSFRM_NCHAR){s=i.from(s).swap16().toString("utf16le")}else{s=s.toString()}}this.data=s}else{super.processMessage(e,t)}}processReturnParameter(e){let t;let s
;let i;let r;if(this.sourceLobImpl!==null){r=this.sourceLobImpl._locator.length;t=e.readBytes(r);s=t.slice(0,r);s.copy(this.sourceLobImpl._locator)}if(this.operation===n.TNS_LOB_OP_CREATE_TEMP){
e.skipUB2();e.skipUB1()}else if(this.sendAmount){this.amount=e.readSB8()}
if(this.operation===n.TNS_LOB_OP_IS_OPEN||this.operation===n.TNS_LOB_OP_FILE_EXISTS||this.operation===n.TNS_LOB_OP_FILE_ISOPEN){i=e.readUInt8();this.boolFlag=i>0}}}e.exports=LobOpMessage},
62809:function(e,t,s){"use strict";const i=s(8023);const n=s(48754);class LogOffMessage extends i{constructor(e){super(e);this.functionCode=n.TNS_FUNC_LOGOFF}encode(e){this.writeFunctionHeader(e)}}
e.exports=LogOffMessage},81921:function(e,t,s){"use strict";const i=s(48754);const n=s(77529);const r=s(61581);const o=s(20157);const{BaseBuffer:_}=s(27687);const{ThinMsgPropsImpl:a}=s(87978)
;class NotifyMessage extends o{constructor(e,t){super(e);this.functionCode=i.TNS_FUNC_NOTIFY;this.subscr=t;this.clientId=null;this.namespace=t.namespace;this._processingOac=false}decode(e){
if(this._processingOac){this._processOacRecords(e)}else{super.decode(e)}}_processOacRecords(e){while(!this.endOfResponse){this._processOac(e)}this._processingOac=false}processMessage(e,t){
if(t===i.TNS_MSG_TYPE_OAC){this._processingOac=true;this._processOacRecords(e)}else{n.throwErr(n.ERR_UNEXPECTED_MESSAGE_TYPE,t,e.pos,e.packetNum)}}_processOac(e){e.savePoint();const t={
regId:BigInt(this.subscr.regId||0),registered:true};const s=e.readUB4();if(s===i.TNS_SUBSCR_STOP_NOTIF){t.type=r.SUBSCR_EVENT_TYPE_DEREG;t.registered=false;this.subscr._retire()
;this.endOfResponse=true;this.subscr._invokeCallback(t);return}e.skipUB4();e.skipUB4();const n=e.readStrAndLength();if(n){t.queueName=n}const o=e.readStrAndLength();if(o){t.consumerName=o}
const _=e.readBytesAndLength();if(_){t.msgId=Buffer.from(_)}this._processAqMsgProps(e,t);e.readBytesAndLength();let a=null;if(this.namespace!==r.SUBSCR_NAMESPACE_AQ){e.skipUB4();e.skipUB4()
;e.skipUB4();a=e.readBytesAndLength();e.readBytesAndLength()}this._processNotificationPayload(a,t);this.subscr._invokeCallback(t)}_processAqMsgProps(e,t){const s=e.readUB4();if(s>0){const s=new a
;e.skipUB1();this._processMsgProps(e,s);if(s.originalMsgId){t.originalMsgId=Buffer.from(s.originalMsgId)}if(s.senderAgentName){t.senderAgentName=s.senderAgentName.toString()}if(s.senderAgentAddress){
t.senderAgentAddress=s.senderAgentAddress.toString()}t.senderAgentProtocol=s.senderAgentProtocol}}_processNotificationPayload(e,t){if(this.namespace===r.SUBSCR_NAMESPACE_AQ){
t.type=r.SUBSCR_EVENT_TYPE_AQ;return}if(e==null){t.type=r.SUBSCR_EVENT_TYPE_DEREG;t.registered=false;this.subscr._retire();this.endOfResponse=true;return}if(this.subscr.qos&r.SUBSCR_QOS_DEREG_NFY){
t.registered=false;this.subscr._retire();this.endOfResponse=true}const s=new _(e);s.readUInt16BE();s.readUInt32BE();t.type=s.readUInt32BE();const i=s.readUInt16BE();if(i>0){
t.dbName=s.readBytes(i).toString()}t.txId=Buffer.from(s.readBytes(8));s.skipBytes(6);if(t.type===r.SUBSCR_EVENT_TYPE_OBJ_CHANGE){t.tables=[];this._processTables(s,t.tables)
}else if(t.type===r.SUBSCR_EVENT_TYPE_QUERY_CHANGE){t.queries=[];this._processQueries(s,t.queries)}}_processQueries(e,t){const s=e.readUInt16BE();for(let i=0;i<s;i++){
const s=e.readBytes(8).readBigUInt64BE(0);const i=e.readUInt32BE();const n={id:s,operation:i,tables:[]};this._processTables(e,n.tables);t.push(n)}}_processRows(e,t){const s=e.readUInt16BE()
;for(let i=0;i<s;i++){const s=e.readUInt32BE();const i=e.readUInt16BE();const n=e.readBytes(i).toString();t.push({operation:s,rowid:n})}}_processTables(e,t){const s=e.readUInt16BE()
;for(let i=0;i<s;i++){const s=e.readUInt32BE();const i=e.readUInt16BE();const n=e.readBytes(i).toString();e.readUInt32BE();const o={operation:s,name:n,rows:[]};if((s&r.CQN_OPCODE_ALL_ROWS)===0){
this._processRows(e,o.rows)}t.push(o)}}encode(e){e._dataFlags=i.TNS_DATA_FLAGS_END_OF_REQUEST;this.writeFunctionHeader(e);e.writeUB4(this.clientId.length);e.writeBytesWithLength(this.clientId)
;e.writeUInt8(i.TNS_INIT_KPNDRREQ);e.writeUB4(0)}}e.exports=NotifyMessage},10266:function(e,t,s){"use strict";const i=s(8023);const n=s(48754);class PingMessage extends i{constructor(e){super(e)
;this.functionCode=n.TNS_FUNC_PING}encode(e){this.writeFunctionHeader(e)}}e.exports=PingMessage},71558:function(e,t,s){"use strict";const i=s(48754);const n=s(8023);class ProtocolMessage extends n{
encode(e){e.writeUInt8(i.TNS_MSG_TYPE_PROTOCOL);e.writeUInt8(6);e.writeUInt8(0);e.writeStr("node-oracledb");e.writeUInt8(0)}processMessage(e,t){if(t===i.TNS_MSG_TYPE_PROTOCOL){
this.processProtocolInfo(e);this.endOfResponse=!this.connection.nscon.endOfRequestSupport}else{super.processMessage(e,t)}}processProtocolInfo(e){this.serverVersion=e.readUInt8();e.skipUB1()
;this.serverBanner=e.readNullTerminatedBytes(48);e.caps.charsetId=e.readUInt16LE();this.serverFlags=e.readUInt8();const t=e.readUInt16LE();if(t>0){e.skipBytes(t*5)}const s=e.readUInt16BE()
;const n=e.readBytes(s);const r=6+n[5]+n[6];e.caps.nCharsetId=(n[r+3]<<8)+n[r+4];const o=e.readBytesWithLength();if(o){this.serverCompileCaps=Buffer.from(o)
;e.caps.adjustForServerCompileCaps(this.serverCompileCaps,this.connection.nscon);if(e.caps.ttcFieldVersion>=i.TNS_CCAP_FIELD_VERSION_23_1){this.connection._osonMaxFieldNameSize=65535}else{
this.connection._osonMaxFieldNameSize=255}}const _=e.readBytesWithLength();if(_){this.serverRunTimeCaps=Buffer.from(_);e.caps.adjustForServerRuntimeCaps(this.serverRunTimeCaps)}}}
e.exports=ProtocolMessage},44958:function(e,t,s){"use strict";const i=s(8023);const n=s(48754);class RollbackMessage extends i{constructor(e){super(e);this.functionCode=n.TNS_FUNC_ROLLBACK}encode(e){
this.writeFunctionHeader(e)}}e.exports=RollbackMessage},32963:function(e,t,s){"use strict";const i=s(8023);const n=s(48754);class SessionReleaseMessage extends i{constructor(e){super(e)
;this.functionCode=n.TNS_FUNC_SESSION_RELEASE;this.messageType=n.TNS_MSG_TYPE_ONEWAY_FN;this.sessReleaseMode=0}encode(e){this.writeFunctionHeader(e);e.writeUInt8(0);e.writeUInt8(0)
;e.writeUB4(this.sessReleaseMode)}decode(){}}e.exports=SessionReleaseMessage},34728:function(e,t,s){"use strict";const i=s(48754);const n=s(8023);const r=s(61581);class SubscrMessage extends n{
constructor(e,t){super(e);this.functionCode=i.TNS_FUNC_SUBSCRIBE;this.subscr=t;this.registrationId=0n;this.clientId=null;this.opCode=i.TNS_SUBSCR_OP_REGISTER}processReturnParameter(e){
let t=e.readUB4();for(let s=0;s<t;s++){e.skipUB4()}for(let s=0;s<t;s++){e.skipUB4()}t=e.readUB4();for(let s=0;s<t;s++){this.registrationId=e.readUB8BigInt()
;if(e.caps.ttcFieldVersion>=i.TNS_CCAP_FIELD_VERSION_12_1){e.readBytesAndLength()}}if(e.caps.ttcFieldVersion>=i.TNS_CCAP_FIELD_VERSION_12_1){t=e.readUB4();for(let s=0;s<t;s++){e.readBytesAndLength()}
t=e.readUB4();for(let s=0;s<t;s++){e.readBytesAndLength()}const s=e.readBytesAndLength();this.clientId=s?Buffer.from(s):null}}encode(e){let t;let s;let n=i.TNS_SUBSCR_QOS_SECURE
;let o=this.subscr.operations;if(this.subscr.qos&r.SUBSCR_QOS_RELIABLE){n|=i.TNS_SUBSCR_QOS_RELIABLE}if(this.subscr.qos&r.SUBSCR_QOS_DEREG_NFY){n|=i.TNS_SUBSCR_QOS_PURGE_ON_NTFN}
if(this.subscr.qos&r.SUBSCR_QOS_QUERY){o|=i.TNS_SUBSCR_FLAGS_QUERY}if(this.subscr.qos&r.SUBSCR_QOS_ROWIDS){o|=i.TNS_SUBSCR_FLAGS_INCLUDE_ROWIDS}if(this.subscr.groupingClass===0){t=0}else{
t=this.subscr.groupingType}this.writeFunctionHeader(e);e.writeUInt8(this.opCode);e.writeUB4(i.TNS_SUBSCR_MODE_CLIENT_INITIATED);if(this.connection._user){s=Buffer.from(this.connection._user)
;e.writeUInt8(1);e.writeUB4(s.length)}else{e.writeUInt8(0);e.writeUB4(0)}if(this.clientId){e.writeUInt8(1);e.writeUB4(this.clientId.length)}else{e.writeUInt8(0);e.writeUB4(0)}e.writeUInt8(1)
;e.writeUB4(1);e.writeUB2(1);e.writeUB2(6);e.writeUInt8(0);e.writeUInt8(1);e.writeUInt8(0);e.writeUInt8(1);if(e.caps.ttcFieldVersion>=i.TNS_CCAP_FIELD_VERSION_12_1){e.writeUInt8(1);e.writeUInt8(1)
;e.writeUInt8(1);e.writeUInt8(1);e.writeUInt8(1);e.writeUB4(i.TNS_SUBSCR_CLIENT_ID_LEN);e.writeUInt8(1)}if(s){e.writeBytesWithLength(s)}if(this.clientId){e.writeBytesWithLength(this.clientId)}
e.writeUB4(this.subscr.namespace);if(this.subscr.name){const t=Buffer.from(this.subscr.name);e.writeUB4(t.length);e.writeBytesWithLength(t)}else{e.writeUB4(0)}e.writeUB4(0);e.writeUB4(0);e.writeUB4(n)
;e.writeUB4(0);e.writeUB4(this.subscr.timeout);e.writeUB4(0);e.writeUB4(o);e.writeUB4(0);e.writeUB4(0);e.writeUInt8(this.subscr.groupingClass);e.writeUB4(this.subscr.groupingValue);e.writeUInt8(t)
;e.writeUB4(0);e.writeSB4(0);e.writeUB8BigInt(this.registrationId)}}e.exports=SubscrMessage},82055:function(e,t,s){"use strict";const i=s(8023);const n=s(48754)
;class TransactionChangeStateMessage extends i{constructor(e){super(e);this.functionCode=n.TNS_FUNC_TPC_TXN_CHANGE_STATE}processReturnParameter(e){this.state=e.readUB4()}encode(e){let t;if(this.xid){
t=Buffer.alloc(128);this.xid.globalTransactionId.copy(t);this.xid.branchQualifier.copy(t,this.xid.globalTransactionId.length)}this.writeFunctionHeader(e);e.writeUB4(this.operation);if(this.context){
e.writeUInt8(1);e.writeUB4(this.context.length)}else{e.writeUInt8(0);e.writeUB4(0)}if(this.xid){e.writeUB4(this.xid.formatId);e.writeUB4(this.xid.globalTransactionId.length)
;e.writeUB4(this.xid.branchQualifier.length);e.writeUInt8(1);e.writeUB4(t.length)}else{e.writeUB4(0);e.writeUB4(0);e.writeUB4(0);e.writeUInt8(0);e.writeUB4(0)}e.writeUB4(0);e.writeUB4(this.state)
;e.writeUInt8(1);e.writeUB4(this.flags);if(this.context){e.writeBytes(this.context)}if(this.xid){e.writeBytes(t)}}}e.exports=TransactionChangeStateMessage},32432:function(e,t,s){"use strict"
;const i=s(8023);const n=s(48754);const r=s(77529);class TransactionSwitchMessage extends i{constructor(e){super(e);this.functionCode=n.TNS_FUNC_TPC_TXN_SWITCH;this.applicationValue=0
;this.internalName=e.internalName;if(this.internalName){this.internalName=Buffer.from(this.internalName)}this.externalName=e.externalName;if(this.externalName){
this.externalName=Buffer.from(this.externalName)}}processReturnParameter(e){this.applicationValue=e.readUB4();this.contextLen=e.readUB2();if(this.contextLen>0){
this.context=Buffer.from(e.readBytes(this.contextLen))}}encode(e){if(this.connection._sessionlessData?.pending)r.throwErr(r.ERR_SESSIONLESS_ALREADY_ACTIVE);let t;if(this.xid){t=Buffer.alloc(128)
;this.xid.globalTransactionId.copy(t);if(this.xid.branchQualifier)this.xid.branchQualifier.copy(t,this.xid.globalTransactionId.length)}this.writeFunctionHeader(e);e.writeUB4(this.operation)
;if(this.context){e.writeUInt8(1);e.writeUB4(this.context.length)}else{e.writeUInt8(0);e.writeUB4(0)}if(this.xid){e.writeUB4(this.xid.formatId);e.writeUB4(this.xid.globalTransactionId.length)
;e.writeUB4(this.xid.branchQualifier.length);e.writeUInt8(1);e.writeUB4(t.length)}else{e.writeUB4(0);e.writeUB4(0);e.writeUB4(0);e.writeUInt8(0);e.writeUB4(0)}e.writeUB4(this.flags)
;e.writeUB4(this.timeout?this.timeout:0);e.writeUInt8(1);e.writeUInt8(1);e.writeUInt8(1);if(this.internalName){e.writeUInt8(1);e.writeUB4(this.internalName.length)}else{e.writeUInt8(0);e.writeUB4(0)}
if(this.externalName){e.writeUInt8(1);e.writeUB4(this.externalName.length)}else{e.writeUInt8(0);e.writeUB4(0)}if(this.context){e.writeBytes(this.context)}if(this.xid){e.writeBytes(t)}
e.writeUB4(this.applicationValue);if(this.internalName){e.writeBytes(this.internalName)}if(this.externalName){e.writeBytes(this.externalName)}}}e.exports=TransactionSwitchMessage},
5818:function(e,t,s){"use strict";const{Buffer:i}=s(20181);const n=s(14474);const r=s(48754);const o=s(8023);const{ThinDbObjectImpl:_,readXML:a}=s(32369);const T=s(62727);const c=s(77529)
;const l=s(92573);class MessageWithData extends o{constructor(e,t=null,s=null){super(e);this.statement=t;this.options=s;this.offset=0;this.numExecs=1;this.arrayDmlRowCounts=false
;this.requiresDefine=false;this.rowIndex=t.bufferRowCount||0;this.dmlRowCounts=[];this.batchErrors=false;this.outVariables=[];this.inFetch=false;this.parseOnly=false;this.resultSetsToSetup=[]
;this.deferredErr=null;this.postProcessDone=false}processMessage(e,t){if(t===r.TNS_MSG_TYPE_DESCRIBE_INFO){e.skipBytesChunked();const t=this.statement.queryVars;this.statement.numQueryVars=0
;this.statement.bufferRowCount=0;this.statement.bufferRowIndex=0;this.processDescribeInfo(e,this.resultSet,t);this.outVariables=this.statement.queryVars}else if(t===r.TNS_MSG_TYPE_ROW_HEADER){
this.processRowHeader(e)}else if(t===r.TNS_MSG_TYPE_ROW_DATA){this.processRowData(e)}else if(t===r.TNS_MSG_TYPE_IMPLICIT_RESULTSET){this.processImplicitResultSet(e)
}else if(t===r.TNS_MSG_TYPE_BIT_VECTOR){this.processBitVector(e)}else if(t===r.TNS_MSG_TYPE_IO_VECTOR){this.processIOVector(e)}else if(t===r.TNS_MSG_TYPE_FLUSH_OUT_BINDS){this.flushOutBinds=true
;this.endOfResponse=true}else if(t===r.TNS_MSG_TYPE_ERROR){this.processErrorInfo(e)}else{super.processMessage(e,t)}}processErrorInfo(e){super.processErrorInfo(e);if(this.errorInfo.cursorId!==0){
this.statement.cursorId=this.errorInfo.cursorId}if(!this.statement.isPlSql){this.statement.rowCount=this.errorInfo.rowCount}if(this.errorInfo.rowCount>0){
this.statement.lastRowid=n.encodeRowID(this.errorInfo.rowID)}this.options.batchErrors=this.errorInfo.batchErrors;if(this.batchErrors&&this.options.batchErrors===null){this.options.batchErrors=[]}
if(this.errorInfo.num===r.TNS_ERR_NO_DATA_FOUND&&this.statement.isQuery){this.errorInfo.num=0;this.errorOccurred=false;this.statement.moreRowsToFetch=false}else if(this.retry){this.retry=false
}else if(this.statement.isQuery&&(this.errorInfo.num===r.TNS_ERR_VAR_NOT_IN_SELECT_LIST||this.errorInfo.num===r.TNS_ERR_INCONSISTENT_DATA_TYPES)){this.retry=true
;this.connection.statementCache.clearCursor(this.statement)}else if(this.errorInfo.num!==0&&this.errorInfo.cursorId!==0){if(!c.ERR_INTEGRITY_ERROR_CODES.includes(this.errorInfo.num)){
this.connection.statementCache.clearCursor(this.statement);this.statement.returnToCache=false}}if(this.errorInfo.batchErrors){this.errorOccurred=false}}_adjustFetchType(e,t){
if(t.fetchInfo.dbType._oraTypeNum===r.TNS_DATA_TYPE_CLOB&&e.fetchInfo.fetchType._oraTypeNum===r.TNS_DATA_TYPE_LONG||t.fetchInfo.dbType._oraTypeNum===r.TNS_DATA_TYPE_BLOB&&e.fetchInfo.fetchType._oraTypeNum===r.TNS_DATA_TYPE_LONG_RAW||t.fetchInfo.dbType._oraTypeNum===r.TNS_DATA_TYPE_JSON&&e.fetchInfo.fetchType._oraTypeNum===r.TNS_DATA_TYPE_VARCHAR||t.fetchInfo.dbType._oraTypeNum===r.TNS_DATA_TYPE_VECTOR&&e.fetchInfo.fetchType._oraTypeNum===r.TNS_DATA_TYPE_LONG){
t.type=e.fetchInfo.fetchType;t.maxSize=e.maxSize}}processDescribeInfo(e,t,s){const i=t.statement;e.skipUB4();i.numQueryVars=e.readUB4();if(i.numQueryVars>0){e.skipUB1()}const n=[];const r=[]
;for(let t=0;t<i.numQueryVars;t++){const i=this.processColumnInfo(e,t+1);if(s&&t<s.length){this._adjustFetchType(s[t],i)}r.push(i);n.push(i.fetchInfo)}let o=e.readUB4();if(o>0){e.skipBytesChunked()}
e.skipUB4();e.skipUB4();e.skipUB4();e.skipUB4();o=e.readUB4();if(o>0){e.skipBytesChunked()}t.metaData=n;i.queryVars=r;this.resultSetsToSetup.push(t)}processRowHeader(e){e.skipUB1();e.skipUB2()
;e.skipUB4();e.skipUB4();e.skipUB2();let t=e.readUB4();if(t>0){this.bitVector=i.from(e.readBytesWithLength())}t=e.readUB4();if(t>0){e.skipBytesChunked()}}isDuplicateData(e){if(!this.bitVector){
return false}const t=Math.floor(e/8);const s=e%8;return(this.bitVector[t]&1<<s)===0}processRowData(e){let t;for(const[s,i]of this.outVariables.entries()){if(i.isArray){i.numElementsInArray=e.readUB4()
;const s=new Array(i.numElementsInArray).fill(null);for(let n=0;n<i.numElementsInArray;n++){t=this.processColumnData(e,i,n);s[n]=t}i.values[this.rowIndex]=s}else if(this.statement.isReturning){
const t=e.readUB4();const s=Array(t).fill(null);for(let n=0;n<t;n++){s[n]=this.processColumnData(e,i,n)}i.values[this.rowIndex]=s}else if(this.isDuplicateData(s)){
if(this.rowIndex===0&&i.outConverter){t=i.lastRawValue}else{t=i.values[this.statement.lastRowIndex]}i.values[this.rowIndex]=t}else{t=this.processColumnData(e,i,this.rowIndex);i.values[this.rowIndex]=t
}}this.rowIndex++;if(this.inFetch){this.statement.lastRowIndex=this.rowIndex-1;this.statement.bufferRowCount++;this.bitVector=null}}processIOVector(e){let t;e.skipUB1();const s=e.readUB2()
;const i=e.readUB4();const n=i*256+s;e.skipUB4();e.skipUB2();t=e.readUB2();if(t>0){e.skipBytes(t)}t=e.readUB2();if(t>0){e.skipBytes(t)}this.outVariables=[];for(let t=0;t<n;t++){
const s=this.statement.bindInfoList[t];s.bindDir=e.readUInt8();if(s.bindDir===r.TNS_BIND_DIR_INPUT){continue}this.outVariables.push(s.bindVar)}}processColumnData(e,t){const s=t.type
;const o=s._oraTypeNum;const E=s._csfrm;const h=t.maxSize;let S=null;if(h===0&&o!==r.TNS_DATA_TYPE_LONG&&o!==r.TNS_DATA_TYPE_LONG_RAW&&o!==r.TNS_DATA_TYPE_UROWID){S=null
}else if(o===r.TNS_DATA_TYPE_VARCHAR||o===r.TNS_DATA_TYPE_CHAR||o===r.TNS_DATA_TYPE_LONG){if(E===r.CSFRM_NCHAR){e.caps.checkNCharsetId()}S=e.readStr(E)
}else if(o===r.TNS_DATA_TYPE_RAW||o===r.TNS_DATA_TYPE_LONG_RAW){S=e.readBytesWithLength();if(S!==null){S=i.from(S)}}else if(o===r.TNS_DATA_TYPE_NUMBER){S=e.readOracleNumber()
;if(!this.inFetch&&S!==null)S=parseFloat(S)}else if(o===r.TNS_DATA_TYPE_DATE||o===r.TNS_DATA_TYPE_TIMESTAMP||o===r.TNS_DATA_TYPE_TIMESTAMP_LTZ||o===r.TNS_DATA_TYPE_TIMESTAMP_TZ){
const t=o===r.TNS_DATA_TYPE_DATE||o===r.TNS_DATA_TYPE_TIMESTAMP;const s=o===r.TNS_DATA_TYPE_TIMESTAMP_LTZ;S=e.readOracleDate(t,s)}else if(o===r.TNS_DATA_TYPE_ROWID){if(!this.inFetch){
S=e.readStr(r.CSFRM_IMPLICIT)}else{const t=e.readUInt8();if(isNullLength(t)){S=null}else{const t=e.readRowID();S=n.encodeRowID(t)}}}else if(o===r.TNS_DATA_TYPE_UROWID){if(!this.inFetch){
S=e.readStr(r.CSFRM_IMPLICIT)}else{S=e.readURowID()}}else if(o===r.TNS_DATA_TYPE_BINARY_DOUBLE){S=e.readBinaryDouble()}else if(o===r.TNS_DATA_TYPE_BINARY_FLOAT){S=e.readBinaryFloat()
}else if(o===r.TNS_DATA_TYPE_BINARY_INTEGER){S=e.readOracleNumber();if(S!==null)S=parseFloat(S)}else if(o===r.TNS_DATA_TYPE_CURSOR){const s=e.readUInt8();if(isNullLength(s)){S=null}else{
S=this.createCursorFromDescribe(e);S.statement.cursorId=e.readUB2();if(S.statement.cursorId===0&&t.dir!==r.BIND_IN){if(this.options.nullifyInvalidCursor){S=null}else{
c.throwErr(c.ERR_INVALID_REF_CURSOR)}}}}else if(o===r.TNS_DATA_TYPE_BOOLEAN){S=e.readBool()}else if(o===r.TNS_DATA_TYPE_INTERVAL_YM){S=e.readOracleIntervalYM()
}else if(o===r.TNS_DATA_TYPE_INTERVAL_DS){S=e.readOracleIntervalDS()}else if(o===r.TNS_DATA_TYPE_CLOB||o===r.TNS_DATA_TYPE_BLOB||o===r.TNS_DATA_TYPE_BFILE){let t=0;let n=0;const _=e.readUB4();if(_>0){
S=new T;if(o!==r.TNS_DATA_TYPE_BFILE){t=e.readUB8();n=e.readUB4()}const _=i.from(e.readBytesWithLength());S.init(this.connection,_,s,t,n)}}else if(o===r.TNS_DATA_TYPE_JSON){S=e.readOson()
}else if(o===r.TNS_DATA_TYPE_VECTOR){S=e.readVector()}else if(o===r.TNS_DATA_TYPE_INT_NAMED){const s=e.readDbObject();if(s.packedData){const e=t.fetchInfo?t.fetchInfo.dbTypeClass:t.typeClass
;if(t.type===l.DB_TYPE_XMLTYPE){S=a(this.connection,s.packedData)}else{S=new _(e,s.packedData);S.toid=s.toid;S.oid=s.oid}}}else{c.throwErr(c.ERR_UNSUPPORTED_DATA_TYPE,s.num,t.columnNum)}
if(!this.inFetch){const t=e.readSB4();if(t<0&&o===r.TNS_DATA_TYPE_BOOLEAN){S=null}else if(t!==0&&S!==null&&o!==r.TNS_DATA_TYPE_INT_NAMED){this.saveDeferredErr(c.ERR_INSUFFICIENT_BUFFER_FOR_BINDS)}
}else if(o===r.TNS_DATA_TYPE_LONG||o===r.TNS_DATA_TYPE_LONG_RAW||t.maxSize>e.caps.maxStringSize){e.skipSB4();e.skipUB4()}return S}processReturnParameter(e){let t;let s=e.readUB2()
;for(let t=0;t<s;t++){e.skipUB4()}let i=e.readUB2();if(i>0){e.skipBytes(i)}s=e.readUB2();for(let n=0;n<s;n++){i=e.readUB2();if(i>0){t=e.readStr(r.CSFRM_IMPLICIT)}i=e.readUB2();if(i>0){
e.skipBytesChunked()}const s=e.readUB2();if(s===r.TNS_KEYWORD_NUM_CURRENT_SCHEMA){this.connection.currentSchema=t}else if(s===r.TNS_KEYWORD_NUM_EDITION){this.connection._edition=t
}else if(s===r.TNS_KEYWORD_NUM_TXN_PRIORITY){this.connection._txnPriority=t}}i=e.readUB2();if(i>0){e.skipBytes(i)}if(this.arrayDmlRowCounts){const t=e.readUB4();const s=this.options.dmlRowCounts=[]
;for(let i=0;i<t;i++){const t=e.readUB8();s.push(t)}}}async postProcess(){if(this.postProcessDone){return}if(this.deferredErr){throw this.deferredErr}this.postProcessDone=true;if(this.outVariables){
for(const e of this.outVariables){if(e.isArray){if(e.outConverter){for(let t=0;t<e.numElementsInArray;t++){e.values[0][t]=await e.outConverter(e.values[0][t])}}}else{if(e.outConverter){
e.values[0]=await e.outConverter(e.values[0])}}}}await this.connection._populatePartialDbObjectTypes();for(const e of this.resultSetsToSetup){e._setup(this.options,e.metaData)
;for(const t of e.statement.queryVars){const s=t.fetchInfo.dbType;if(s===l.DB_TYPE_CLOB||s===l.DB_TYPE_NCLOB||s===l.DB_TYPE_BLOB||s===l.DB_TYPE_JSON||s===l.DB_TYPE_VECTOR){
if(t.type!==t.fetchInfo.fetchType){t.type=t.fetchInfo.fetchType}if(s!==t.fetchInfo.fetchType){t.maxSize=r.TNS_MAX_LONG_LENGTH}if(!e.statement.noPrefetch){e.statement.requiresDefine=true
;e.statement.noPrefetch=true}}}}}preProcess(){if(this.statement.isReturning&&!this.parseOnly){this.outVariables=[];for(const e of this.statement.bindInfoList){if(e.isReturnBind){
this.outVariables.push(e.bindVar)}}}if(this.statement.isQuery){this.inFetch=true;if(this.statement.queryVars){this.outVariables=[];for(let e=0;e<this.statement.queryVars.length;e++){
this.outVariables.push(this.statement.queryVars[e])}}}}processBitVector(e){this.numColumnsSent=e.readUB2();let t=Math.floor(this.statement.numQueryVars/8);if(this.statement.numQueryVars%8>0){t+=1}
this.bitVector=i.from(e.readBytes(t))}processBindParams(e,t){const s=[];const i=[];for(const e of t){if(!e.isReturnBind){i.push(e)}s.push(e.bindVar)}this.writeColumnMetadata(e,s);return i}
writeColumnMetadata(e,t){for(const s of t){let t=s.type._oraTypeNum;let i=s.maxSize||s.type._bufferSizeFactor;let n=0;if(s.type._csfrm===r.CSFRM_NCHAR){
i=Math.min(i*s.type._bufferSizeFactor,r.TNS_MAX_LONG_LENGTH)}if([r.TNS_DATA_TYPE_ROWID,r.TNS_DATA_TYPE_UROWID].includes(t)){t=r.TNS_DATA_TYPE_VARCHAR;i=r.TNS_MAX_UROWID_LENGTH}
let o=r.TNS_BIND_USE_INDICATORS;if(s.isArray){o|=r.TNS_BIND_ARRAY}let _=0;if(s.type===l.DB_TYPE_BLOB||s.type===l.DB_TYPE_CLOB||s.type===l.DB_TYPE_NCLOB){_=r.TNS_LOB_PREFETCH_FLAG
}else if(s.type===l.DB_TYPE_JSON){_=r.TNS_LOB_PREFETCH_FLAG;i=n=r.TNS_JSON_MAX_LENGTH}else if(s.type===l.DB_TYPE_VECTOR){_=r.TNS_LOB_PREFETCH_FLAG;i=n=r.TNS_VECTOR_MAX_LENGTH}e.writeUInt8(t)
;e.writeUInt8(o);e.writeUInt8(0);e.writeUInt8(0);e.writeUB4(i);if(s.isArray){e.writeUB4(s.maxArraySize)}else{e.writeUB4(0)}e.writeUB4(_);if(s.objType){const t=s.objType;e.writeUB4(t.oid.length)
;e.writeBytesWithLength(t.oid);e.writeUB2(t.version)}else{e.writeUB4(0);e.writeUB2(0)}if(s.type._csfrm!==0){e.writeUB2(r.TNS_CHARSET_UTF8)}else{e.writeUB2(0)}e.writeUInt8(s.type._csfrm);e.writeUB4(n)
;if(e.caps.ttcFieldVersion>=r.TNS_CCAP_FIELD_VERSION_12_2){e.writeUB4(0)}}}writeBindParamsRow(e,t,s){const i=this.offset;let n=false;for(const r of t){if(r.isReturnBind)continue;const t=r.bindVar
;if(t.isArray){const s=t.values.length;e.writeUB4(s);for(let i=0;i<s;i++){this.writeBindParamsColumn(e,t,t.values[i])}}else{if(!this.statement.isPlSql&&t.maxSize>e.caps.maxStringSize){n=true}else{
this.writeBindParamsColumn(e,t,t.values[s+i])}}}if(n){for(const n of t){if(n.isReturnBind)continue;const t=n.bindVar;if(t.maxSize>e.caps.maxStringSize){this.writeBindParamsColumn(e,t,t.values[s+i])}}}
}writeBindParamsColumn(e,t,s){const n=t.type._oraTypeNum;let o;if((s===undefined||s===null)&&n!==r.TNS_DATA_TYPE_CURSOR&&n!==r.TNS_DATA_TYPE_JSON){if(n===r.TNS_DATA_TYPE_BOOLEAN){
e.writeUInt8(r.TNS_ESCAPE_CHAR);e.writeUInt8(1)}else if(n===r.TNS_DATA_TYPE_INT_NAMED){e.writeUB4(0);e.writeUB4(0);e.writeUB4(0);e.writeUB4(0);e.writeUB4(0);e.writeUB4(r.TNS_OBJ_TOP_LEVEL)}else{
e.writeUInt8(0)}}else if(n===r.TNS_DATA_TYPE_NUMBER||n===r.TNS_DATA_TYPE_BINARY_INTEGER){if(typeof s==="boolean"){o=s?"1":"0"}else{o=s.toString()}e.writeOracleNumber(o)
}else if(n===r.TNS_DATA_TYPE_VARCHAR||n===r.TNS_DATA_TYPE_CHAR||n===r.TNS_DATA_TYPE_LONG||n===r.TNS_DATA_TYPE_RAW||n===r.TNS_DATA_TYPE_LONG_RAW){if(t.type._csfrm===r.CSFRM_NCHAR){
e.caps.checkNCharsetId();s=i.from(s,r.TNS_ENCODING_UTF16).swap16()}else{s=i.from(s)}e.writeBytesWithLength(s)
}else if(n===r.TNS_DATA_TYPE_DATE||n===r.TNS_DATA_TYPE_TIMESTAMP||n===r.TNS_DATA_TYPE_TIMESTAMP_TZ||n===r.TNS_DATA_TYPE_TIMESTAMP_LTZ){e.writeOracleDate(s,t.type)
}else if(n===r.TNS_DATA_TYPE_BINARY_DOUBLE){e.writeUInt8(8);e.writeBinaryDouble(s)}else if(n===r.TNS_DATA_TYPE_BINARY_FLOAT){e.writeUInt8(4);e.writeBinaryFloat(s)}else if(n===r.TNS_DATA_TYPE_CURSOR){
let t=s;if(!s){t=this.connection._createResultSet()}if(t.statement.cursorId===0){e.writeUInt8(1);e.writeUInt8(0)}else{e.writeUB4(1);e.writeUB4(t.statement.cursorId)}
}else if(n===r.TNS_DATA_TYPE_BOOLEAN){if(s){e.writeUInt8(2);e.writeUInt16BE(257)}else{e.writeUInt16BE(256)}}else if(n===r.TNS_DATA_TYPE_INTERVAL_YM){e.writeOracleIntervalYM(s)
}else if(n===r.TNS_DATA_TYPE_INTERVAL_DS){e.writeOracleIntervalDS(s)}else if(n===r.TNS_DATA_TYPE_CLOB||n===r.TNS_DATA_TYPE_BLOB||n===r.TNS_DATA_TYPE_BFILE){e.writeUB4(s._locator.length)
;e.writeBytesWithLength(s._locator)}else if([r.TNS_DATA_TYPE_ROWID,r.TNS_DATA_TYPE_UROWID].includes(n)){e.writeBytesWithLength(i.from(s))}else if(n===r.TNS_DATA_TYPE_JSON){
e.writeOson(s,this.connection._osonMaxFieldNameSize)}else if(n===r.TNS_DATA_TYPE_VECTOR){e.writeVector(s)}else if(n===r.TNS_DATA_TYPE_INT_NAMED){e.writeDbObject(s)}else{
const e=`Binding data of type ${t.type}`;c.throwNotImplemented(e)}}createCursorFromDescribe(e){const t=this.connection._createResultSet(this.options);t.options.moreRowsToFetch=true
;t.statement.isQuery=true;t.statement.requiresFullExecute=true;this.processDescribeInfo(e,t);return t}processImplicitResultSet(e){this.options.implicitResultSet=[];const t=e.readUB4()
;for(let s=0;s<t;s++){const t=e.readUInt8();e.skipBytes(t);const s=this.createCursorFromDescribe(e);s.statement.cursorId=e.readUB2();this.options.implicitResultSet.push(s)}}}
const isNullLength=e=>e===0||e===r.TNS_NULL_LENGTH_INDICATOR;e.exports=MessageWithData},33843:function(e,t,s){"use strict";const{BaseBuffer:i}=s(27687);const{Buffer:n}=s(20181);const r=s(48754)
;const o=s(52666);const _=s(14474);const a=s(80166);const T=s(77529);const c=n.from("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/","utf8");const l=11;class BytesChunk{
constructor(e){this.allocLen=e;const t=e%r.CHUNKED_BYTES_CHUNK_SIZE;if(t>0){this.allocLen+=r.CHUNKED_BYTES_CHUNK_SIZE-t}this.buf=n.allocUnsafe(this.allocLen);this.actualLen=0}}
class ChunkedBytesBuffer{constructor(){this.chunks=[]}endChunkedRead(){if(this.chunks.length>1){let e=0;for(const t of this.chunks){e+=t.actualLen}let t=0;const s=new BytesChunk(e)
;for(const e of this.chunks){e.buf.copy(s.buf,t,0,e.actualLen);t+=e.actualLen}s.actualLen=e;this.chunks=[s]}const e=this.chunks[0];return e.buf.subarray(0,e.actualLen)}getBuf(e){let t
;if(this.chunks.length>0){t=this.chunks[this.chunks.length-1];if(t.allocLen-t.actualLen<e){t=undefined}}if(!t){t=new BytesChunk(e);this.chunks.push(t)}const s=t.buf.subarray(t.actualLen,t.actualLen+e)
;t.actualLen+=e;return s}startChunkedRead(){if(this.chunks.length>0){this.chunks=this.chunks.splice(0,1);this.chunks[0].actualLen=0}}}class ReadPacket extends i{constructor(e,t){super(undefined,t)
;this.nsi=e;this.chunkedBytesBuf=new ChunkedBytesBuffer}_readBytesWithLength(e){if(e!==r.TNS_LONG_LENGTH_INDICATOR){return this.readBytes(e)}this.chunkedBytesBuf.startChunkedRead();while(true){
const e=this.readUB4();if(e===0){break}this.readBytes(e,true)}return this.chunkedBytesBuf.endChunkedRead()}skipBytes(e){if(this.pos===this.size){this.receivePacket()}const t=this.numBytesLeft()
;if(e<=t){this.pos+=e;return}e-=t;while(e>0){this.receivePacket();const t=Math.min(e,this.size-this.pos);this.pos+=t;e-=t}}readBytes(e,t=false){if(this.pos===this.size){this.receivePacket()}
const s=this.numBytesLeft();if(e<=s){let s;if(t){s=this.chunkedBytesBuf.getBuf(e);this.buf.copy(s,0,this.pos,this.pos+e)}else{s=this.buf.subarray(this.pos,this.pos+e)}this.pos+=e;return s}let i;if(t){
i=this.chunkedBytesBuf.getBuf(e)}else{i=n.allocUnsafe(e)}let r=0;this.buf.copy(i,r,this.pos,this.pos+s);r+=s;e-=s;while(e>0){this.receivePacket();const t=Math.min(e,this.size-this.pos)
;this.buf.copy(i,r,this.pos,this.pos+t);this.pos+=t;r+=t;e-=t}return i}receivePacket(){if(this.savedPacketPos===this.savedPackets.length){const e=this.nsi.syncRecvPacket()
;if(!e||this.nsi.isBreak)throw new _.OutOfPacketsError;this.savedPackets.push(e)}this.startPacket(this.savedPackets[this.savedPacketPos++])}restorePoint(){this.savedPacketPos=0
;this.startPacket(this.savedPackets[this.savedPacketPos++]);this.pos=this.savedPos}savePoint(){if(this.savedPackets){this.savedPackets=this.savedPackets.splice(this.savedPacketPos-1)}else{
this.savedPackets=[this.packet]}this.savedPacketPos=1;this.savedPos=this.pos}startPacket(e){this.packet=e;this.buf=e.buf;this.pos=10;this.size=e.buf.length;this.packetNum=e.num}resetPackets(){
this.savedPackets=[];this.savedPacketPos=0;this.savedPos=0}async discardPipelineResponses(e){while(e>0){await this.waitForPackets(true);e--}this.resetPackets()}_isEndOfResponse(e){
if(e.type!==r.TNS_PACKET_TYPE_DATA){return!this.nsi.pipelineEnabled}if(e.buf.readUInt16BE(8)&r.TNS_DATA_FLAGS_END_OF_RESPONSE){return true}
return e.buf.length===l&&e.buf[l-1]===r.TNS_MSG_TYPE_END_OF_REQUEST}async waitForPackets(e=false){let t=await this.nsi.recvPacket();if(!this.savedPackets){this.savedPackets=[t];this.savedPacketPos=0
}else{this.savedPackets.push(t)}if(e&&this.nsi.endOfRequestSupport){while(!this._isEndOfResponse(t)){if(t.type!==r.TNS_PACKET_TYPE_DATA&&this.nsi.isBreak){await this.nsi.reset();this.resetPackets()}
t=await this.nsi.recvPacket();if(!this.nsi.isBreak){this.savedPackets.push(t)}}}this.startPacket(this.savedPackets[this.savedPacketPos++])}readOson(){const e=this.readUB4();if(e===0){return null}
this.skipUB8();this.skipUB4();const t=new o.OsonDecoder(this.readBytesWithLength());this.skipBytesChunked();return t.decode()}readURowID(){let e=0,t=1;let s=this.readBytesWithLength()
;if(s===null)return null;s=this.readBytesWithLength();let i=s.length;if(s&&s[0]===1){const e=s.readUInt32BE(1);const t=s.readUInt16BE(5);const i=s.readUInt32BE(7);const n=s.readUInt16BE(11)
;return _.encodeRowID({rba:e,partitionID:t,blockNum:i,slotNum:n})}let r=Math.floor(i/3)*4;const o=i%3;if(o===1){r+=1}else if(o===2){r+=3}const a=n.allocUnsafe(r);i-=1;a[0]=42;e+=1;while(i>0){
let n=s[t]>>2;a[e]=c[n];e+=1;n=(s[t]&3)<<4;if(i==1){a[e]=c[n];break}t+=1;n|=(s[t]&240)>>4;a[e]=c[n];e+=1;n=(s[t]&15)<<2;if(i==2){a[e]=c[n];break}t+=1;n|=(s[t]&192)>>6;a[e]=c[n];e+=1;n=s[t]&63
;a[e]=c[n];e+=1;t+=1;i-=3}return a.toString("utf-8")}readRowID(){const e=this.readUB4();const t=this.readUB2();this.skipUB1();const s=this.readUB4();const i=this.readUB2();return{rba:e,partitionID:t,
blockNum:s,slotNum:i}}readVector(){const e=this.readUB4();if(e===0){return null}this.skipUB8();this.skipUB4();const t=new a.VectorDecoder(this.readBytesWithLength());this.skipBytesChunked()
;return t.decode()}skipBytesChunked(){const e=this.readUInt8();if(e===0||e===r.TNS_NULL_LENGTH_INDICATOR){return}if(e!==r.TNS_LONG_LENGTH_INDICATOR){this.skipBytes(e)}else{while(true){
const e=this.readUB4();if(e===0)break;this.skipBytes(e)}}}readNullTerminatedBytes(e=50){let t=0;const s=n.allocUnsafe(e);while(t<e){s[t]=this.readUInt8();if(s[t]===0){break}t=t+1}if(t===e){
const t=`Byte Arrray Exceeded MaxSize ${e}`;T.throwErr(T.ERR_INTERNAL,t)}return s.subarray(0,t+1)}}class WritePacket extends i{constructor(e,t,s){super(e.sAtts.sdu,t);this.size=this.maxSize
;this.isLargeSDU=e.sAtts.version>=r.TNS_VERSION_MIN_LARGE_SDU;this.protocol=s;this.packetType=r.TNS_PACKET_TYPE_DATA;this.nsi=e;this._dataFlags=0;this.tokenNum=0}_asBuffer(e){if(n.isBuffer(e)){
return e}if(typeof e==="string"){return n.from(e)}T.throwErr(T.ERR_INTERNAL,"Expected Buffer or string")}_writeBytesWithTwoLengths(e){if(e==null){this.writeUB4(0);return}const t=this._asBuffer(e)
;const s=t.length;this.writeUB4(s);if(s>0){this.writeBytesWithLength(t)}}_grow(){this._sendPacket()}_sendPacket(e=false){const t=this.pos;this.pos=0;if(this.isLargeSDU){this.writeUInt32BE(t)}else{
this.writeUInt16BE(t);this.writeUInt16BE(0)}this.writeUInt8(this.packetType);this.writeUInt8(0);this.writeUInt16BE(0);let s=this._dataFlags;let i=this.buf.subarray(0,t);if(!e){i=n.from(i)
;this.startPacket()}else{if(this.nsi.pipelineEnabled){i=n.from(i)}s|=r.TNS_DATA_FLAGS_END_OF_REQUEST}if(!this.nsi.ntAdapter){T.throwErr(T.ERR_INVALID_CONNECTION)}
if(this.packetType===r.TNS_PACKET_TYPE_DATA){i.writeUInt16BE(s,r.TNS_DATA_FLAGS_OFFSET)}this.nsi.sendPacket(i)}startPacket(){this.pos=r.PACKET_HEADER_SIZE;if(this.packetType===r.TNS_PACKET_TYPE_DATA){
this.writeUInt16BE(this._dataFlags)}}startRequest(e){this.packetType=e;this._dataFlags=0;this.startPacket()}endRequest(){if(this.pos>r.PACKET_HEADER_SIZE){this._sendPacket(true)}}
writeKeyValue(e,t,s=0){const i=n.byteLength(e);const r=n.byteLength(t);this.writeUB4(i);this.writeBytesWithLength(n.from(e));this.writeUB4(r);if(r>0){this.writeBytesWithLength(n.from(t))}
this.writeUB4(s)}writeStrKeywordValuePair(e,t,s=0,i){this.writeUB4(s);this._writeBytesWithTwoLengths(e);this._writeBytesWithTwoLengths(i);this._writeBytesWithTwoLengths(t)}writeOson(e,t,s=true){
const i=new o.OsonEncoder;const n=i.encode(e,t);this.writeQLocator(n.length,s);this.writeBytesWithLength(n)}writeSeqNum(){this.writeUInt8(this.protocol.sequenceId)
;this.protocol.sequenceId=(this.protocol.sequenceId+1)%256}writeVector(e){const t=new a.VectorEncoder;const s=t.encode(e);this.writeQLocator(s.length);this.writeBytesWithLength(s)}
writeQLocator(e,t=true){this.writeUB4(40);if(t)this.writeUInt8(40);this.writeUInt16BE(38);this.writeUInt16BE(r.TNS_LOB_QLOCATOR_VERSION)
;this.writeUInt8(r.TNS_LOB_LOC_FLAGS_VALUE_BASED|r.TNS_LOB_LOC_FLAGS_BLOB|r.TNS_LOB_LOC_FLAGS_ABSTRACT);this.writeUInt8(r.TNS_LOB_LOC_FLAGS_INIT);this.writeUInt16BE(0);this.writeUInt16BE(1)
;this.writeUInt64BE(e);this.writeUInt16BE(0);this.writeUInt16BE(0);this.writeUInt16BE(0);this.writeUInt64BE(0);this.writeUInt64BE(0)}}e.exports={ReadPacket:ReadPacket,WritePacket:WritePacket}},
69383:function(e,t,s){"use strict";const i=s(48754);const n=s(94717);const{WritePacket:r,ReadPacket:o}=s(33843);const _=s(77529);const a=s(14474);const T=s(58577);class Protocol{constructor(e){
this._breakInProgress=false;this.txnInProgress=false;this.connInProgress=true;this.nsi=e.nscon;this.sequenceId=1;this.caps=new n(e.nscon);this.writeBuf=new r(e.nscon,this.caps,this)
;this.readBuf=new o(e.nscon,this.caps);this.callTimeout=0}async _decodeMessage(e){e.preProcess();await this.readBuf.waitForPackets(true);while(true){if(this.nsi.isBreak){await this.resetMessage()
;delete this.readBuf.savedPackets;await this.readBuf.waitForPackets()}try{e.decode(this.readBuf);break}catch(e){if(e instanceof a.OutOfPacketsError){if(!this.nsi.isBreak){
await this.readBuf.waitForPackets();this.readBuf.restorePoint()}continue}throw e}}}async _processPipelineMessage(e,t,s){let i=false;const{message:n}=e;await this.readBuf.waitForPackets(true);try{
n.preProcess();n.decode(this.readBuf);i=true;this._checkAndRaiseException(n)}catch(n){if(!i&&!this.connInProgress&&n.code!==_.ERR_CONNECTION_CLOSED_CODE){this.readBuf.resetPackets()}
if(e.statement)t._returnStatement(e.statement);if(!s){n.opProcessed=i;throw n}e.pipelineResultImpl.error=n}return i}async _encodeMessage(e){const t=this.nsi.ntAdapter
;this.writeBuf.startRequest(i.TNS_PACKET_TYPE_DATA);while(e.encode(this.writeBuf)){await t.pauseWrite()}this.writeBuf.endRequest()}_raiseException(e){let t=new Error(e.errorInfo.message)
;t.offset=e.errorInfo.pos;t.errorNum=e.errorInfo.num;t.isRecoverable=e.errorInfo.isRecoverable;t=_.transformErr(t);if(t.code===_.ERR_CONNECTION_CLOSED_CODE){this.nsi.disconnect()}throw t}
_checkAndRaiseException(e){if(e.errorOccurred){this._raiseException(e)}}async endPipeline(e,t,s,i){await this._encodeMessage(t);let n=e.length+1;try{for(const t of e){
const e=await this._processPipelineMessage(t,s,i);if(e)n--}await this.readBuf.waitForPackets(true);t.process(this.readBuf);this._checkAndRaiseException(t);n=0}catch(e){if(e.opProcessed)n--
;await this.readBuf.discardPipelineResponses(n);throw e}}async _recoverFromError(e,t){try{if(t.isPipeline){this.readBuf.resetPackets()}else{this.breakMessage();this._breakInProgress=false
;await this.resetMessage();await this.readBuf.waitForPackets();t.decode(this.readBuf)}}catch(t){this.nsi.disconnect();const s=_.getErr(_.ERR_CONNECTION_CLOSED)
;e.message=s.message+"\nError recovery failed: "+t.message+"\nOriginal error: "+e.message;throw e}}async _processCallStatus(e){if(e.flushOutBinds){await this.flushOutBindMessage(e)}
this.txnInProgress=Boolean(e.callStatus&i.TNS_EOCS_FLAGS_TXN_IN_PROGRESS);if(e.callStatus&i.TNS_EOCS_FLAGS_SESS_RELEASE){e.connection.statementCache.clearCursors()}}async _processMessage(e){let t
;let s=false;let n,r;const o=T.isEnabled();if(o){r={additionalConfig:{}};n=T.getTraceInstance()}try{if(this.callTimeout>0){t=setTimeout(()=>{s=true;this.breakMessage()},this.callTimeout)}if(o){
r.operation=`oracledb.${e.constructor.name}`;n.onBeginRoundTrip(r);const{traceParent:t,traceState:s}=r.userContext??{};if(t){const i=s?`tracestate: ${s}\r\n`:""
;e.connection.appContext("CLIENTCONTEXT",[{ora$opentelem$tracectx:`traceparent: ${t}\r\n${i}`}])}}await this._encodeMessage(e);if(e.messageType!==i.TNS_MSG_TYPE_ONEWAY_FN){await this._decodeMessage(e)
}}catch(t){if(!this.connInProgress&&t.code!==_.ERR_CONNECTION_CLOSED_CODE){await this._recoverFromError(t,e)}if(o){r.error=t}throw t}finally{clearTimeout(t);if(o){
r.callLevelConfig=e.connection._callLevelTraceData;r.connectLevelConfig=e.connection._getConnectTraceConfig();if(e.callStatus&i.TNS_EOCS_FLAGS_SESS_RELEASE){r.additionalConfig.implicitRelease=true}
n.onEndRoundTrip(r)}}await this._processCallStatus(e);if(e.errorOccurred){if(s){_.throwErr(_.ERR_CALL_TIMEOUT_EXCEEDED,this.callTimeout)}if(e.retry){e.errorOccurred=false
;return await this._processMessage(e)}this._raiseException(e)}await e.postProcess()}async flushOutBindMessage(e){this.writeBuf.startRequest(i.TNS_PACKET_TYPE_DATA)
;this.writeBuf.writeUInt8(i.TNS_MSG_TYPE_FLUSH_OUT_BINDS);this.writeBuf.endRequest();await this._decodeMessage(e)}breakMessage(){this._breakInProgress=true;this.nsi.sendBreak()}async resetMessage(){
await this.nsi.reset()}}e.exports=Protocol},14474:function(e,t,s){"use strict";const{Buffer:i}=s(20181);const n=s(48754);class OutOfPacketsError extends Error{}function _convertBase64(e,t,s,i){
for(let r=0;r<s;r++){e[i+s-r-1]=n.TNS_BASE64_ALPHABET_ARRAY[t&63];t=t>>6}return i+s}function encodeRowID(e){let t=0;if(e.rba!==0||e.partitionID!==0||e.blockNum!==0||e.slotNum!=0){
const s=i.allocUnsafe(n.TNS_MAX_ROWID_LENGTH);t=_convertBase64(s,e.rba,6,t);t=_convertBase64(s,e.partitionID,3,t);t=_convertBase64(s,e.blockNum,6,t);_convertBase64(s,e.slotNum,3,t)
;return s.toString("utf8")}}e.exports={encodeRowID:encodeRowID,OutOfPacketsError:OutOfPacketsError}},37057:function(e,t,s){"use strict";const i=s(6820);const n=s(90991);const r=s(47456)
;class ThinResultSetImpl extends i{async _fetchMoreRows(e){e.prefetchRows=this.options.prefetchRows;const t=this.statement.requiresFullExecute?n:r;const s=new t(this.connection,this.statement,e,this)
;await this.connection._protocol._processMessage(s);this.statement.requiresFullExecute=false}_resultSetNew(e,t,s){this.connection=e;this.statement=t;this._nestedCursorIndices=[];this.options=s
;this.prefetchRowsProcessed=false;this.statement.bufferRowIndex=0}_processRows(e){const t=[];const s=this.statement.bufferRowIndex;for(let i=s;i<s+e;i++){const e=[]
;for(let t=0;t<this.statement.numQueryVars;t++){e.push(this.statement.queryVars[t].values[i])}t.push(e)}this.statement.bufferRowIndex+=e
;if(this.statement.bufferRowIndex===this.statement.bufferRowCount){this.statement.bufferRowCount=0;this.statement.bufferRowIndex=0}return t}close(){this.connection._returnStatement(this.statement)}
async getRows(e,t){const s=e||this.options.fetchArraySize;const i=this.statement.bufferRowCount-this.statement.bufferRowIndex;if(i>=s)return this._processRows(s);if(this.statement.moreRowsToFetch){
t.fetchArraySize=s-i;await this._fetchMoreRows(t)}const n=this.statement.bufferRowCount-this.statement.bufferRowIndex;return this._processRows(n)}}e.exports=ThinResultSetImpl},19372:function(e,t,s){
"use strict";const i=s(77529);const n=s(9489);const r=1;const o=2;const _=3;const a=4;const T=3735928559;const c=0;const l=31;const E=64255;const h=64511;const S=4+2+4+2+1;const N=2+2+4;const u=4+2+4
;const A=4;const p=4;const f=393216e3;const P=0;const d=1;const R=2;const I=3;const m=5;const D=6;const C=8;const O=57569;const g=64767;const y=2;const w="tcps";const L=[-1,0,1,2,3]
;class NetworkService{constructor(e){this.flags=n.NSINAWANTED;this.sAtts=e}getDataSize(){return N+A+p+A}sendHeader(e,t){t=e.writeUInt16BE(this.service,t);t=e.writeUInt16BE(this.numSubPackets,t)
;t=e.writeUInt32BE(0,t);return t}sendVersion(e,t){t=e.writeUInt16BE(4,t);t=e.writeUInt16BE(m,t);t=e.writeUInt32BE(f,t);return t}sendRaw(e,t,s,i){i=e.writeUInt16BE(s,i);i=e.writeUInt16BE(d,i)
;i+=t.copy(e,i,0,s);return i}sendArray(e,t,s){s=e.writeUInt16BE(u+t.length*2,s);s=e.writeUInt16BE(d,s);s=e.writeUInt32BE(T,s);s=e.writeUInt16BE(I,s);s=e.writeUInt32BE(t.length,s)
;for(let i=0;i<t.length;i++){s=e.writeUInt16BE(t[i],s)}return s}sendStatus(e,t,s){s=e.writeUInt16BE(2,s);s=e.writeUInt16BE(D,s);s=e.writeUInt16BE(t,s);return s}sendString(e,t,s){
s=e.writeUInt16BE(t.length,s);s=e.writeUInt16BE(P,s);s+=e.write(t,s);return s}sendUB1(e,t,s){s=e.writeUInt16BE(1,s);s=e.writeUInt16BE(R,s);s=e.writeUInt8(t,s);return s}sendUB2(e,t,s){
s=e.writeUInt16BE(2,s);s=e.writeUInt16BE(I,s);s=e.writeUInt16BE(t,s);return s}static receiveHeader(e,t,s){t[0]=e.readUInt16BE(s);s+=2;t[1]=e.readUInt16BE(s);s+=2;t[2]=e.readUInt32BE(s);s+=4;return s}
receiveType(e,t,s,n){const r=e.readUInt16BE(n);n+=2;const o=e.readUInt16BE(n);n+=2;if(o!=t){i.throwErr(i.ERR_ANO_PACKET)}let _,a;switch(t){case m:_=e.readUInt32BE(n);n+=4;s[0]=_;return n;case D:
a=e.readUInt16BE(n);n+=2;s[0]=a;return n;case d:s[0]=r;return n;case P:s[0]=r;return n}}receiveUB2Array(e,t,s){const n=[];s=this.receiveType(e,d,n,s);if(e.readUInt32BE(s)!=T){
i.throwErr(i.ERR_ANO_PACKET)}s+=4;const r=e.readUInt16BE(s);s+=2;if(r!=I){i.throwErr(i.ERR_ANO_PACKET)}const o=e.readUInt32BE(s);s+=4;for(let i=0;i<o;i++){t[i]=e.readUInt16BE(s);s+=2}return s}
receiveString(e,t,s){const i=[];s=this.receiveType(e,P,i,s);const n=e.toString("utf8",s,s+i[0]);s+=i[0];t[0]=n;return s}receiveServiceData(e,t,s){const i=[];i[0]=e.readUInt16BE(s);s+=2
;i[1]=e.readUInt16BE(s);s+=2;i[2]=e.readUInt32BE(s);s+=4;i[3]=e.readUInt16BE(s);s+=2;i[4]=e.readUInt16BE(s);s+=2;i[5]=e.readUInt8(s);s+=1;return s}}class SupervisorService extends NetworkService{
constructor(e){super(e);this.service=a;this.serviceList=[r,o,_,a];this.numSubPackets=3}getDataSize(){return N+A+p+A+C+A+u+this.serviceList.length*2}sendServiceData(e,t){t=this.sendHeader(e,t)
;t=this.sendVersion(e,t);t=this.sendRaw(e,Buffer.from(this.sAtts.uuid,"base64"),8,t);t=this.sendArray(e,this.serviceList,t);return t}receiveServiceData(e,t,s){const n=[],r=[],o=[]
;s=this.receiveType(e,m,r,s);s=this.receiveType(e,D,o,s);if(o[0]!=l){i.throwErr(i.ERR_ANO_STATUS,"Supervisor")}s=this.receiveUB2Array(e,n,s);return s}}
class AuthenticationService extends NetworkService{constructor(e){super(e);this.service=r;this.status=g;this.numSubPackets=3+1*2;this.serviceList=[w];this.authActivated=false}getDataSize(){
let e=N+A+p+A+2+A+2;for(let t=0;t<this.serviceList.length;t++){e+=A+1;e+=A+this.serviceList[t].length}return e}sendServiceData(e,t){t=this.sendHeader(e,t);t=this.sendVersion(e,t);t=this.sendUB2(e,O,t)
;t=this.sendStatus(e,this.status,t);t=this.sendUB1(e,y,t);t=this.sendString(e,w,t);return t}receiveServiceData(e,t,s){const n=[],r=[],o=[];s=this.receiveType(e,m,n,s);s=this.receiveType(e,D,r,s)
;if(r[0]==E&&t>2){s+=5;s=this.receiveString(e,o,s);this.authActivated=true}else if(r[0]==h){this.authActivated=false}else{i.throwErr(i.ERR_ANO_STATUS,"Authentication")}return s}}
class EncryptionService extends NetworkService{constructor(e){super(e);this.service=o;this.numSubPackets=2}getDataSize(){return N+A+p+A+1}sendServiceData(e,t){t=this.sendHeader(e,t)
;t=this.sendVersion(e,t);const s=Buffer.from([0]);t=this.sendRaw(e,s,1,t);return t}}class DataIntegrityService extends NetworkService{constructor(e){super(e);this.service=_;this.numSubPackets=2}
getDataSize(){return N+A+p+A+1}sendServiceData(e,t){t=this.sendHeader(e,t);t=this.sendVersion(e,t);const s=Buffer.from([0]);t=this.sendRaw(e,s,1,t);return t}}class ANO{constructor(e){
this.serviceList=[new AuthenticationService(e),new EncryptionService(e),new DataIntegrityService(e),new SupervisorService(e)]}sendPacket(){let e=S;for(let t=0;t<this.serviceList.length;t++){
e+=this.serviceList[t].getDataSize()}const t=Buffer.allocUnsafe(e).fill(0);let s=t.writeUInt32BE(T);s=t.writeUInt16BE(e,s);s=t.writeUInt32BE(f,s);s=t.writeUInt16BE(this.serviceList.length,s)
;s=t.writeUInt8(0,s);s=this.serviceList[3].sendServiceData(t,s);s=this.serviceList[0].sendServiceData(t,s);s=this.serviceList[1].sendServiceData(t,s);this.serviceList[2].sendServiceData(t,s);return t}
processPacket(e){let t=10;if(e.readUInt32BE(t)!=T){i.throwErr(i.ERR_ANO_PACKET)}t+=4;t+=2;t+=4;const s=e.readUInt16BE(t);t+=2;t+=1;const n=[];for(let r=0;r<s;r++){t=NetworkService.receiveHeader(e,n,t)
;if(n[2]!=c){i.throwErrWithORAError(i.ERR_ANO_NEGOTIATION,n[2])}const s=L[n[0]];t=this.serviceList[s].receiveServiceData(e,n[1],t)}}}function getFlags(e,t){
if(e.toUpperCase()=="TCPS"&&t.externalAuth&&!t.token)return n.NSINAWANTED;else return n.NSINANOSERVICES}e.exports={ANO:ANO,getFlags:getFlags}},35825:function(e,t,s){"use strict"
;const{NavAddress:i,NavAddressList:n,NavDescription:r,NavDescriptionList:o}=s(45936);const{createNVPair:_}=s(9458);const a=s(77529);const T=s(9489);class ConnectDescription{constructor(){
this.cOpts=new Array}addConnectOption(e){this.cOpts.push(e)}getConnectOptions(){return this.cOpts}}class ConnStrategy{constructor(){this.reset();this.retryCount=0;this.currentDescription=null
;this.descriptionList=new Array;this.sBuf=new Array}reset(){this.nextOptToTry=0;this.lastRetryCounter=0;this.lastRetryConnectDescription=0;this.reorderDescriptionList=0}hasMoreOptions(){let e=0
;for(let t=0;t<this.descriptionList.length;++t){e+=this.descriptionList[t].getConnectOptions().length}return this.nextOptToTry<e}newConnectionDescription(){
this.currentDescription=new ConnectDescription;return this.currentDescription}getcurrentDescription(){return this.currentDescription}closeDescription(){
this.descriptionList.push(this.currentDescription);this.currentDescription=null}async execute(e){if(e!=null){if(this.retryCount==0&&e.retryCount>0){this.retryCount=e.retryCount}}
if(!this.reorderDescriptionList){this.descriptionList=c.reorderDescriptionList(this.descriptionList);this.reorderDescriptionList=true}
for(let t=this.lastRetryConnectDescription;t<this.descriptionList.length;t++){const s=this.descriptionList[t];let i=new Array;i=s.getConnectOptions();let n=s.delayInMillis;if(e!=null){
if((n==0||n==undefined)&&e.retryDelay>0){n=e.retryDelay*1e3}else if(!n){n=T.DEFAULT_RETRY_DELAY}}for(let e=this.lastRetryCounter;e<=this.retryCount;++e){if(this.nextOptToTry==0){
i=c.reorderAddresses(i)}while(this.nextOptToTry<i.length){const s=i[this.nextOptToTry];this.lastRetryCounter=e;this.lastRetryConnectDescription=t;this.nextOptToTry++;return s}this.nextOptToTry=0
;if(n>0&&e<this.retryCount){await sleep(n)}}this.lastRetryCounter=0}this.nextOptToTry=1e3;this.lastRetryCounter=1e3;throw new Error("All options tried")}}function sleep(e){
return new Promise(t=>setTimeout(t,e))}async function createNode(e,t){let s;if(typeof e==="string")s=_(e);else s=e;const T=s.name.toUpperCase();let c=null;switch(T){case"ADDRESS":c=new i;break
;case"ADDRESS_LIST":c=new n;break;case"DESCRIPTION":c=new r;break;case"DESCRIPTION_LIST":c=new o;break;default:a.throwErr(a.ERR_INVALID_CONNECT_STRING_PARAMETERS,`unknown top element ${T}`)}
c.initFromNVPair(s);const l=new ConnStrategy;l.driverName=t.driverName;l.machine=t.machine;l.terminal=t.terminal;l.osUser=t.osUser;l.program=t.program;l.httpsProxy=t.httpsProxy;await c.navigate(l)
;return l}class DownHostsCache{constructor(){this.DOWN_HOSTS_TIMEOUT=600;this.MIN_TIME_BETWEEN_REFRESH=60;this.downHostsCacheMap=new Map;this.lastRefreshTime=0}markDownHost(e){
return this.downHostsCacheMap.set(e,Date.now())}refreshCache(){if(Date.now()-this.MIN_TIME_BETWEEN_REFRESH*1e3>this.lastRefreshTime){this.downHostsCacheMap.forEach((e,t)=>{const s=e
;if(s!=null&&Date.now()-this.DOWN_HOSTS_TIMEOUT*1e3>s){this.downHostsCacheMap.delete(t)}});this.lastRefreshTime=Date.now()}}reorderAddresses(e){this.refreshCache();let t=0,s=e.length-1;while(t<s){
while(t<=s&&!this.isDownHostsCached(e[t]))t++;while(s>=t&&this.isDownHostsCached(e[s]))s--;if(t<s)[e[t],e[s]]=[e[s],e[t]]}return e}isDownDescCached(e){const t=e.getConnectOptions()
;for(let e=0;e<t.length;e++){if(!this.isDownHostsCached(t[e]))return false}return true}reorderDescriptionList(e){this.refreshCache();let t=0,s=e.length-1;while(t<s){
while(t<=s&&!this.isDownDescCached(e[t]))t++;while(s>=t&&this.isDownDescCached(e[s]))s--;if(t<s){[e[t],e[s]]=[e[s],e[t]]}}return e}isDownHostsCached(e){return this.downHostsCacheMap.has(e.host)}}
const c=new DownHostsCache;e.exports={createNode:createNode,SOLE_INST_DHCACHE:c}},9489:function(e){e.exports={NSPTCN:1,NSPTAC:2,NSPTAK:3,NSPTRF:4,NSPTRD:5,NSPTDA:6,NSPTNL:7,NSPTAB:9,NSPTRS:11,
NSPTMK:12,NSPTAT:13,NSPTCNL:14,NSPTDD:15,NSPTHI:19,NSPHDLEN:0,NSPHDPSM:2,NSPHDTYP:4,NSPHDFLGS:5,NSPHDHSM:6,NSPSIZHD:8,NSPFSID:1,NSPFRDS:2,NSPFRDR:4,NSPFLSD:32,NO_HEADER_FLAGS:0,NSPFSRN:8,NSPCNVSN:8,
NSPCNLOV:10,NSPCNOPT:12,NSPCNSDU:14,NSPCNTDU:16,NSPCNNTC:18,NSPCNTNA:20,NSPCNONE:22,NSPCNLEN:24,NSPCNOFF:26,NSPCNMXC:28,NSPCNFL0:32,NSPCNFL1:33,NSPCNTMO:50,NSPCNTCK:52,NSPCNADL:54,NSPCNAOF:56,
NSPCNLSD:58,NSPCNLTD:62,NSPCNCFL:66,NSPCNCFL2:70,NSPCNDAT:74,NSPMXCDATA:230,NSINAWANTED:1,NSINAINTCHG:2,NSINADISABLEDFORCONNECTION:4,NSINANOSERVICES:8,NSINAREQUIRED:16,NSINAAUTHWANTED:32,
NSISUPSECRENEG:128,NSGDONTCARE:1,NSGHDX:2,NSGFDX:4,NSGHDRCHKSUM:8,NSGPAKCHKSUM:16,NSGBROKEN:32,NSGUSEVIO:64,NSGOSAUTHOK:128,NSGSENDATTN:512,NSGRECVATTN:1024,NSGNOATTNPR:2048,NSGRAW:4096,
TNS_VERSION_DESIRED:319,TNS_VERSION_MINIMUM:300,TNS_VERSION_MIN_DATA_FLAGS:318,TNS_VERSION_MIN_END_OF_RESPONSE:319,TNS_UUID_OFFSET:45,NSPACVSN:8,NSPACOPT:10,NSPACSDU:12,NSPACTDU:14,NSPACONE:16,
NSPACLEN:18,NSPACOFF:20,NSPACFL0:22,NSPACFL1:23,NSPACTMO:24,NSPACTCK:26,NSPACADL:28,NSPACAOF:30,NSPACLSD:32,NSPACLTD:36,NSPACCFL:40,NSPACFL2:41,NSPACV310DAT:32,NSPACV315DAT:41,NSPRFURS:8,NSPRFSRS:9,
NSPRFLEN:10,NSPRFDAT:12,NSPACCFON:128,NSPACCFAT:64,NSPACCFNT:2,NSPACOOB:1,NSGPCHKSCMD:16777216,TNS_ACCEPT_FLAG_HAS_END_OF_REQUEST:33554432,TNS_ACCEPT_FLAG_FAST_AUTH:268435456,NSPRDLEN:8,NSPRDDAT:10,
NSPDAFLG:8,NSPDADAT:10,NSPDAFEOF:64,NSPDAFCMP:1024,NSPMKTYP:8,NSPMKODT:9,NSPMKDAT:10,NSPMKTD0:0,NSPMKTD1:1,NSPMKTAT:2,NIQBMARK:1,NIQRMARK:2,NIQIMARK:3,NSPCTLCMD:8,NSPCTLDAT:10,NSPCTL_SERR:8,
NSPCTL_CLRATTN:9,NSPDFSDULN:8192,NSPABSSDULN:2097152,NSPMXSDULN:65535,NSPMNSDULN:512,NSPDFTDULN:2097152,NSPMXTDULN:2097152,NSPMNTDULN:255,NSFIMM:64,DISABLE_OOB_STR:"DISABLE_OOB",
EXPIRE_TIME:"EXPIRE_TIME",PEM_WALLET_FILE_NAME:"ewallet.pem",DEFAULT_TRANSPORT_CONNECT_TIMEOUT:2e4,DEFAULT_RETRY_DELAY:1e3,NT_MOREDATA:1,NS_MOREDATA:2,SVCNAME:3,SERVERTYPE:4,REMOTEADDR:5,
HEALTHCHECK:6,CONNCLASS:7,PURITY:8,SID:9,NETWORK_COMPRESSION_ZLIB:2,NSNOBLOCK:1}},3029:function(e,t,s){"use strict";const i=s(77529)
;const n=new RegExp("((?=(?<hostnames>(((\\[[A-z0-9:]+\\])|([A-z0-9][A-z0-9._-]+))[,]?)+)))\\k<hostnames>(:(?<port>\\d+)?)?","g")
;const r=new RegExp("^(((?<protocol>[A-z0-9]+):)?//)?"+"(?<hostinfo>("+n.source+"(?=([,]|[;]|[/]|[:]|$))([,]|[;])?)+)"+"(/(?<servicename>[A-z0-9][A-z0-9,-.]+)?)"+"?(:(?<servermode>dedicated|shared|pooled))"+"?(/(?<instance>[A-z0-9][A-z0-9]+))?$","ig")
;const o='"';const _="=";const a="&"
;const T=["ENABLE","FAILOVER","LOAD_BALANCE","RECV_BUF_SIZE","SEND_BUF_SIZE","SDU","SOURCE_ROUTE","RETRY_COUNT","RETRY_DELAY","CONNECT_TIMEOUT","TRANSPORT_CONNECT_TIMEOUT","RECV_TIMEOUT","USE_SNI","COMPRESSION"]
;class EZConnectResolver{constructor(e){this.URL_PROPS_ALIAS=this.initializeUrlAlias();this.url=e;this.resolvedUrl="";this.connectionProps=new Map;this.urlProps=new Map;this.lb=false}getResolvedUrl(){
this.parse();return this.resolvedUrl}parse(){let e=this.parseExtendedSettings(this.url);if(this.connectionProps.size===0&&this.urlProps.size===0){e=this.url}
this.resolvedUrl=this.resolveToLongURLFormat(e)}resolveToLongURLFormat(e){const t=e.replace(/\s/g,"");let s=0;let n=null,o=null,_=null,a=null,T=null;for(const e of t.matchAll(r)){s=1
;n=e.groups.protocol;o=e.groups.hostinfo;_=e.groups.servicename;a=e.groups.servermode;T=e.groups.instance}if(!s){i.throwErr(i.ERR_INVALID_EZCONNECT_SYNTAX,"input string not in easy connect format",t)}
if(n==null){if(!e.includes("//"))n="TCP"}else if(n.toLowerCase()!="tcp"&&n.toLowerCase()!="tcps"){i.throwErr(i.ERR_INVALID_EZCONNECT_SYNTAX,"Unsupported protocol in thin mode",n)}
const c=this.urlProps.get("HTTPS_PROXY");const l=this.urlProps.get("HTTPS_PROXY_PORT");const E=this.buildAddressList(o,n,c,l);const h=this.urlProps.get("CONNECTION_ID_PREFIX");const S=[]
;if(this.lb)S.push("(LOAD_BALANCE=ON)");S.push(this.buildDescriptionParams());S.push(E);S.push(this.buildConnectData(_,a,T,h));S.push(this.buildSecurityInfo(n));return`(DESCRIPTION=${S.join("")})`}
buildConnectData(e,t,s,i){const n=this.urlProps.get("POOL_CONNECTION_CLASS");const r=this.urlProps.get("POOL_PURITY");const o=this.urlProps.get("SERVICE_TAG")
;const _=this.urlProps.get("POOL_BOUNDARY");const a=[];if(e)a.push(`(SERVICE_NAME=${e})`);else a.push("(SERVICE_NAME=)");if(t)a.push(`(SERVER=${t})`);if(s)a.push(`(INSTANCE_NAME=${s})`)
;if(n)a.push(`(POOL_CONNECTION_CLASS=${n})`);if(r)a.push(`(POOL_PURITY=${r})`);if(o)a.push(`(SERVICE_TAG=${o})`);if(i)a.push(`(CONNECTION_ID_PREFIX=${i})`);if(_)a.push(`(POOL_BOUNDARY=${_})`)
;return`(CONNECT_DATA=${a.join("")})`}buildAddressList(e,t,s,i){const r=new Array;let o="";if(s!=null){if(i!=null){o=`(HTTPS_PROXY=${s})(HTTPS_PROXY_PORT=${i})`}else{o=`(HTTPS_PROXY=${s})`}}
if(t==null)t="TCP";let _=0;const a=e.split(";");for(const e of a){let s=0;const i=new Array;for(const r of e.matchAll(n)){const e=r.groups.hostnames.split(",");let n=r.groups.port;if(n==null){n="1521"
}for(const r of e){i.push(this.getAddrStr(r,n,t,o));s++}}_+=s;const T=[];if(a.length>1&&s>1)T.push("(LOAD_BALANCE=ON)");T.push(i.join(""))
;if(a.length>1)r.push(`(ADDRESS_LIST=${T.join("")})`);else r.push(T.join(""))}if(a.length<2&&_>1){this.lb=true}return r.join("")}getAddrStr(e,t,s,i){let n=e.trim()
;if(n.startsWith("[")&&n.endsWith("]"))n=n.substring(1,n.length-1);return`(ADDRESS=(PROTOCOL=${s})(HOST=${n})(PORT=${t})${i})`}buildDescriptionParams(){if(this.urlProps.size===0)return""
;const e=new Array;this.urlProps.forEach(function(t,s){if(T.includes(s))e.push(`(${s}=${t})`)});return e.join("")}buildSecurityInfo(e){const t=new Array;if(e!=null&&e.toLowerCase()=="tcps"){
const e=this.urlProps.get("SSL_SERVER_DN_MATCH");const s=this.urlProps.get("SSL_SERVER_CERT_DN");const i=this.urlProps.get("SSL_ALLOW_WEAK_DN_MATCH");const n=this.urlProps.get("MY_WALLET_DIRECTORY")
;if(e!=null)t.push(`(SSL_SERVER_DN_MATCH=${e})`);if(s!=null)t.push(`(SSL_SERVER_CERT_DN=${s})`);if(i!=null)t.push(`(SSL_ALLOW_WEAK_DN_MATCH=${i})`)
;if(n!=null&&n.toUpperCase()!=="SYSTEM")t.push(`(MY_WALLET_DIRECTORY=${n})`)}if(t.length===0)return"";return`(SECURITY=${t.join("")})`}parseExtendedSettings(e){const t=Array.from(e.trim())
;const s=this.findExtendedSettingPosition(t);if(s==-1){return e}this.parseExtendedProperties(t,s+1);return e.substring(0,s)}parseExtendedProperties(e,t){let s=null;let n=null
;const r=new Array(e.length);let T=0;let c="";for(let l=t;l<e.length;l++){if(e[l].trim()==""){continue}switch(e[l]){case o:c=this.parseQuotedString(l,e,T,r);T=c[1];l=c[0];break;case _:if(s!=null){
i.throwErr(i.ERR_INVALID_EZCONNECT_SYNTAX,"unable to parse, invalid syntax",this.url)}s=r.join("").substring(0,T).trim();T=0;break;case a:if(s==null){
i.throwErr(i.ERR_INVALID_EZCONNECT_SYNTAX,"unable to parse, invalid syntax",this.url)}n=r.join("").substring(0,T).trim();this.addParam(s,n);s=null;n=null;T=0;break;default:r[T++]=e[l]}}if(s!=null){
n=r.join("").substring(0,T).trim();this.addParam(s,n)}}parseQuotedString(e,t,s,i){let n=e+1;while(n<t.length){const e=t[n];if(e==o){return[n,s]}else{i[s++]=e}n++}}addParam(e,t){const s=e.toLowerCase()
;const i=this.URL_PROPS_ALIAS.get(s);if(i!=null){this.urlProps.set(i,t)}else{this.connectionProps.set(e,t)}}findExtendedSettingPosition(e){let t=0;for(let s=0;s<e.length;s++){
if(e[s]=="(")t++;else if(e[s]==")")t--;else if(e[s]=="?"&&t==0)return s}return-1}initializeUrlAlias(){const e=new Map;e.set("enable","ENABLE");e.set("compression","COMPRESSION")
;e.set("failover","FAILOVER");e.set("load_balance","LOAD_BALANCE");e.set("recv_buf_size","RECV_BUF_SIZE");e.set("send_buf_size","SEND_BUF_SIZE");e.set("sdu","SDU");e.set("source_route","SOURCE_ROUTE")
;e.set("retry_count","RETRY_COUNT");e.set("retry_delay","RETRY_DELAY");e.set("https_proxy","HTTPS_PROXY");e.set("https_proxy_port","HTTPS_PROXY_PORT");e.set("connect_timeout","CONNECT_TIMEOUT")
;e.set("transport_connect_timeout","TRANSPORT_CONNECT_TIMEOUT");e.set("recv_timeout","RECV_TIMEOUT");e.set("ssl_server_cert_dn","SSL_SERVER_CERT_DN");e.set("ssl_server_dn_match","SSL_SERVER_DN_MATCH")
;e.set("tls_server_cert_dn","SSL_SERVER_CERT_DN");e.set("tls_server_dn_match","SSL_SERVER_DN_MATCH");e.set("ssl_allow_weak_dn_match","SSL_ALLOW_WEAK_DN_MATCH")
;e.set("tls_allow_weak_dn_match","SSL_ALLOW_WEAK_DN_MATCH");e.set("wallet_location","MY_WALLET_DIRECTORY");e.set("pool_connection_class","POOL_CONNECTION_CLASS");e.set("pool_purity","POOL_PURITY")
;e.set("service_tag","SERVICE_TAG");e.set("connection_id_prefix","CONNECTION_ID_PREFIX");e.set("pool_boundary","POOL_BOUNDARY");e.set("use_sni","USE_SNI");return e}}e.exports=EZConnectResolver},
45936:function(e,t,s){"use strict";const{findNVPairRecurse:i,createNVPair:n}=s(9458);const r=s(77529);const o=s(70857);const _=s(69278);const a=s(72250);const T=a.promises;const c=s(2680).CLIENT_INFO
;const l={ADDR:0,ADDR_LIST:1,DESC:2,DESC_LIST:3};class Address{isS(){return l.ADDR}initFromString(e){const t=n(e);this.initFromNVPair(t)}initFromNVPair(e){
if(e==null||!(e.name.toUpperCase()=="ADDRESS"))r.throwErr(r.ERR_INVALID_CONNECT_STRING_SYNTAX);const t=i(e,"protocol");const s=i(e,"port");const n=i(e,"host");const o=i(e,"https_proxy")
;const _=i(e,"https_proxy_port");if(s)this.port=Number(s.atom);if(n)this.host=n.atom;if(t)this.prot=t.atom;if(o)this.httpsProxy=o.atom;if(_)this.httpsProxyPort=Number(_.atom);this.addr=e.toString()}
toString(){return this.addr}}class AddressList{constructor(){this.children=new Array;this.sourceRoute=false;this.loadBalance=false;this.failover=true}isS(){return l.ADDR_LIST}initFromString(e){
const t=n(e);this.initFromNVPair(t)}initFromNVPair(e){this.children=[];let t,s;const i=e.getListSize();if(i==0)r.throwErr(r.ERR_INVALID_CONNECT_STRING_SYNTAX);for(let n=0;n<i;n++){
t=e.getListElement(n);if(t.name.toUpperCase()=="SOURCE_ROUTE"){this.sourceRoute=t.atom.toLowerCase()=="yes"||t.atom.toLowerCase()=="on"||t.atom.toLowerCase()=="true"
}else if(t.name.toUpperCase()=="LOAD_BALANCE"){this.loadBalance=t.atom.toLowerCase()=="yes"||t.atom.toLowerCase()=="on"||t.atom.toLowerCase()=="true"}else if(t.name.toUpperCase()=="FAILOVER"){
this.failover=t.atom.toLowerCase()=="yes"||t.atom.toLowerCase()=="on"||t.atom.toLowerCase()=="true"}else if(t.name.toUpperCase()=="ADDRESS"){s=new NavAddress;s.initFromNVPair(t);this.children.push(s)
}else if(t.name.toUpperCase()=="ADDRESS_LIST"){s=new NavAddressList;s.initFromNVPair(t);this.children.push(s)}else r.throwErr(r.ERR_INVALID_CONNECT_STRING_SYNTAX)}
if(this.children.length==0)r.throwErr(r.ERR_INVALID_CONNECT_STRING_SYNTAX)}toString(){let e=new String("");if(this.children.size()<1)return e;e+="(ADDRESS_LIST="
;for(let t=0;t<this.children.size();t++)e+=this.children[t].toString();if(this.sourceRoute)e+="(SOURCE_ROUTE=yes)"+E.HC;if(this.loadBalance)e+="(LOAD_BALANCE=yes)"
;if(!this.failover)e+="(FAILOVER=false)";e+=")";return e}}class Description{constructor(){this.children=new Array;this.sourceRoute=false;this.loadBalance=false;this.failover=true;this.delayInMillis=-1
;this.params={}}isS(){return l.DESC}initFromString(e){const t=n(e);this.initFromNVPair(t)}initFromNVPair(e){const t=e.getListSize();let s,i;if(t==0)r.throwErr(r.ERR_INVALID_CONNECT_STRING_SYNTAX)
;for(let n=0;n<t;n++){s=e.getListElement(n);if(s.name.toUpperCase()=="SOURCE_ROUTE"){this.sourceRoute=s.atom.toLowerCase()=="yes"||s.atom.toLowerCase()=="on"||s.atom.toLowerCase()=="true"
}else if(s.name.toUpperCase()=="LOAD_BALANCE"){this.loadBalance=s.atom.toLowerCase()=="yes"||s.atom.toLowerCase()=="on"||s.atom.toLowerCase()=="true"}else if(s.name.toUpperCase()=="FAILOVER"){
this.failover=s.atom.toLowerCase()=="yes"||s.atom.toLowerCase()=="on"||s.atom.toLowerCase()=="true"}else if(s.name.toUpperCase()=="USE_SNI"){
this.params.useSNI=s.atom.toLowerCase()=="yes"||s.atom.toLowerCase()=="on"||s.atom.toLowerCase()=="true"}else if(s.name.toUpperCase()=="ADDRESS_LIST"){i=new NavAddressList;i.initFromNVPair(s)
;this.children.push(i)}else if(s.name.toUpperCase()=="ADDRESS"){i=new NavAddress;i.initFromNVPair(s);this.children.push(i)}else if(s.name.toUpperCase()=="CONNECT_DATA"){let e;const t=s.getListSize()
;for(let i=0;i<t;i++){e=s.getListElement(i);if(e.name.toUpperCase()=="CONNECTION_ID_PREFIX"){this.params.connectionIdPrefix=e.atom;s.removeListElement(i);break}}this.connectData=s.valueToString()
}else if(s.name.toUpperCase()=="RETRY_DELAY"){if(s.atom>0)this.delayInMillis=s.atom*1e3}else if(s.name.toUpperCase()=="RETRY_COUNT"){this.retryCount=s.atom
}else if(s.name.toUpperCase()=="CONNECTION_ID_PREFIX"){this.conidPrefix=s.atom}else if(s.name.toUpperCase()=="CONNECT_TIMEOUT"){if(s.atom>0)this.params.connectTimeout=s.atom
}else if(s.name.toUpperCase()=="TRANSPORT_CONNECT_TIMEOUT"){if(s.atom>0)this.params.transportConnectTimeout=s.atom}else if(s.name.toUpperCase()=="ENABLE"){this.params.enable=s.atom
}else if(s.name.toUpperCase()=="RECV_TIMEOUT"){if(s.atom>0){this.params.recvTimeout=s.atom}}else if(s.name.toUpperCase()=="SDU"){this.params.sdu=s.atom}else if(s.name.toUpperCase()=="COMPRESSION"){
this.params.networkCompression=s.atom.toLowerCase()=="yes"||s.atom.toLowerCase()=="on"||s.atom.toLowerCase()=="true";this.params.networkCompressionLevels=[]
}else if(s.name.toUpperCase()=="COMPRESSION_LEVELS"){const e=s.getListSize();for(let t=0;t<e;t++){const e=s.getListElement(t);if(e.name.toUpperCase()=="LEVEL"){
this.params.networkCompressionLevels.push(e.atom.toLowerCase())}}}else if(s.name.toUpperCase()=="EXPIRE_TIME"){if(s.atom>0)this.params.expireTime=s.atom}else if(s.name.toUpperCase()=="SECURITY"){
const e=s.getListSize();let t;for(let i=0;i<e;i++){t=s.getListElement(i);if(t.name.toUpperCase()=="SSL_SERVER_CERT_DN"||t.name.toUpperCase()=="TLS_SERVER_CERT_DN"){
this.params.sslServerCertDN=t.valueToString()}else if(t.name.toUpperCase()=="SSL_SERVER_DN_MATCH"||t.name.toUpperCase()=="TLS_SERVER_DN_MATCH"){
this.params.sslServerDNMatch=t.atom.toLowerCase()=="yes"||t.atom.toLowerCase()=="on"||t.atom.toLowerCase()=="true"
}else if(t.name.toUpperCase()=="SSL_ALLOW_WEAK_DN_MATCH"||t.name.toUpperCase()=="TLS_ALLOW_WEAK_DN_MATCH"){
this.params.sslAllowWeakDNMatch=t.atom.toLowerCase()=="yes"||t.atom.toLowerCase()=="on"||t.atom.toLowerCase()=="true"
}else if(t.name.toUpperCase()=="WALLET_LOCATION"||t.name.toUpperCase()=="MY_WALLET_DIRECTORY"){if(!(typeof t.atom==="string"&&t.atom.trim().toUpperCase()==="SYSTEM")){this.params.walletLocation=t.atom
}}}}}}toString(){let e=new String(""),t;t=new String("");for(let s=0;s<this.children.size();s++){t=this.children[s].toString();if(!t=="")e+=t}if(!e==""&&this.sourceRoute)e+="(SOURCE_ROUTE=yes)"
;if(!e==""&&this.loadBalance)e+="(LOAD_BALANCE=yes)";if(!e==""&&!this.failover)e+="(FAILOVER=false)";if(!e.equals(""))e="(DESCRIPTION="+e+")";return e}}class DescriptionList{constructor(){
this.children=new Array;this.sourceRoute=false;this.loadBalance=true;this.failover=true}isS(){return l.ADDR_LIST}initFromString(e){const t=n(e);this.initFromNVPair(t)}initFromNVPair(e){
const t=e.getListSize();let s,i;if(t==0)r.throwErr(r.ERR_INVALID_CONNECT_STRING_SYNTAX);for(let n=0;n<t;n++){i=e.getListElement(n);if(i.name.toUpperCase()=="SOURCE_ROUTE"){
this.sourceRoute=i.atom.toLowerCase()=="yes"||i.atom.toLowerCase()=="on"||i.atom.toLowerCase=="true"}else if(i.name.toUpperCase()=="LOAD_BALANCE"){
this.loadBalance=i.atom.toLowerCase()=="yes"||i.atom.toLowerCase()=="on"||i.atom.toLowerCase()=="true"}else if(i.name.toUpperCase()=="FAILOVER"){
this.failover=i.atom.toLowerCase()=="yes"||i.atom.toLowerCase()=="on"||i.atom.toLowerCase()=="true"}else if(i.name.toUpperCase()=="DESCRIPTION"){s=new NavDescription;s.initFromNVPair(i)
;this.children.push(s)}else r.throwErr(r.ERR_INVALID_CONNECT_STRING_SYNTAX)}if(this.children.length==0)r.throwErr(r.ERR_INVALID_CONNECT_STRING_SYNTAX)}toString(){let e=new String("")
;if(this.children.size()<1)return e;let t=new String("");for(let s=0;s<this.children.size();s++){t=this.children[s].toString();if(!t.equals(""))e+=t}
if(e.equals("")&&this.sourceRoute)e+="(SOURCE_ROUTE=yes)";if(e.equals("")&&!this.loadBalance)e+="(LOAD_BALANCE=no)";if(e.equals("")&&!this.failover)e+="(FAILOVER=false)"
;if(!e.equals(""))e="(DESCRIPTION_LIST="+e+")";return e}}class ConnOption{constructor(){this.CNdata=new Array}}const E={DEBUG:false,SR:"(SOURCE_ROUTE=yes)",HC:"(HOP_COUNT=0)",LB:"(LOAD_BALANCE=yes)",
NFO:"(FAILOVER=false)",CD:"(CONNECT_DATA=",CONID:"(CONNECTION_ID="};const h={all:true};class NavAddress extends Address{constructor(){super()}async navigate(e){let t;let s=false;let i=false
;if(!this.host){s=true;this.host=o.hostname();try{await T.lookup(this.host,h)}catch{this.host="localhost"}}if(e.getcurrentDescription()==null){e.newConnectionDescription();i=true}
if(!_.isIP(this.host)&&!(e.httpsProxy||this.httpsProxy)){try{t=await T.lookup(this.host,h);for(const i of t){const t=new ConnOption;t.hostname=this.host;t.port=this.port;t.protocol=this.prot
;t.httpsProxy=this.httpsProxy;t.httpsProxyPort=this.httpsProxyPort;t.desc=e.getcurrentDescription();t.CNdata.push(e.sBuf.join(""))
;if(s)t.CNdata.push("(address=(protocol="+this.prot+")(host="+this.host+")(port="+this.port+"))");else t.CNdata.push(this.toString());t.host=i.address;t.addr=this.addr
;e.getcurrentDescription().addConnectOption(t)}}catch{}}else{const t=new ConnOption;t.hostname=this.host;t.port=this.port;t.protocol=this.prot;t.httpsProxy=this.httpsProxy
;t.httpsProxyPort=this.httpsProxyPort;t.desc=e.getcurrentDescription();t.CNdata.push(e.sBuf.join(""));t.CNdata.push(this.toString());t.host=this.host;t.addr=this.addr
;e.getcurrentDescription().addConnectOption(t)}if(i){e.closeDescription()}}addToString(e){const t=this.toString();let s=new Array;s=e.getcurrentDescription().getConnectOptions()
;for(let e=0;e<s.length;e++){if(s[e].done){continue}s[e].CNdata.push(t)}}}class NavAddressList extends AddressList{constructor(){super();this.activeChildren=new Array;this.sBuflength=0}
async navigate(e){await this.navigate2(e,0)}async navigate2(e,t){t++;this.sBuflength=e.sBuf.length;e.sBuf.push("(ADDRESS_LIST=");if(this.sourceRoute){this.activeChildren=this.children
;await this.activeChildren[0].navigate(e);for(let t=1;t<this.activeChildren.length;t++){this.activeChildren[t].addToString(e)}}else{
this.activeChildren=NavDescriptionList.setActiveChildren(this.children,this.failover,this.loadBalance);for(let s=0;s<this.activeChildren.length;s++){if(this.getChildrenType(s)==1){
await this.activeChildren[s].navigate2(e,t)}else{await this.activeChildren[s].navigate(e)}}}this.closeNVPair(e);e.sBuf.length=this.sBuflength}addToString(e){const t=this.toString();let s=new Array
;s=e.getcurrentDescription().getConnectOptions();for(let e=0;e<s.length;e++){if(s[e].done){continue}s[e].CNdata.push(t)}}getChildrenSize(){let e=0;for(let t=0;t<this.activeChildren.length;t++){
if(this.getChildrenType(t)==1){e+=this.activeChildren[t].getChildrenSize()}else{e++}if(this.sourceRoute)return e}return e}getChildrenType(e){return this.activeChildren[e].isS()}getChild(e){
return this.children[e]}closeNVPair(e){let t=new Array;const s=this.getChildrenSize();if(e.getcurrentDescription()!=null){t=e.getcurrentDescription().getConnectOptions();let i=0;let n=null;let r=null
;for(let e=t.length-1;e>=0&&!t[e].done;e--){if(t[e].hostname!=n||t[e].port!=r)i++;n=t[e].hostname;r=t[e].port;if(i>s){break}if(this.sourceRoute){t[e].CNdata.push(E.SR);t[e].CNdata.push(E.HC)
;t[e].done=true}t[e].CNdata.push(")")}}}}class NavDescription extends Description{constructor(){super();this.activeChildren=new Array;this.descProcessed=0}async navigate(e){e.sBuf.length=0
;e.sBuf.push("(DESCRIPTION=");const t=e.newConnectionDescription();if(this.retryCount!=null){e.retryCount=this.getIntValue(this.retryCount,e.retryCount);t.retryCount=e.retryCount}
if(this.delayInMillis!=-1){t.delayInMillis=this.delayInMillis}t.params=this.params;if("connectTimeout"in this.params){e.sBuf.push("(CONNECT_TIMEOUT="+this.params.connectTimeout+")")}
if("transportConnectTimeout"in this.params){e.sBuf.push("(TRANSPORT_CONNECT_TIMEOUT="+this.params.transportConnectTimeout+")")}if("recvTimeout"in this.params){
e.sBuf.push("(RECV_TIMEOUT="+this.params.recvTimeout+")")}if("sdu"in this.params){e.sBuf.push("(SDU="+this.params.sdu+")")}if("expireTime"in this.params){
e.sBuf.push("(EXPIRE_TIME="+this.params.expireTime+")")}if("enable"in this.params){e.sBuf.push("(ENABLE="+this.params.enable+")")}if("useSNI"in this.params){
e.sBuf.push("(USE_SNI="+this.params.useSNI+")")}if("sslServerCertDN"in this.params||"sslServerDNMatch"in this.params||"walletLocation"in this.params||"sslAllowWeakDNMatch"in this.params){
e.sBuf.push("(SECURITY=");if("sslServerCertDN"in this.params){e.sBuf.push("(SSL_SERVER_CERT_DN="+this.params.sslServerCertDN+")")}if("sslServerDNMatch"in this.params){
e.sBuf.push("(SSL_SERVER_DN_MATCH="+this.params.sslServerDNMatch+")")}if("sslAllowWeakDNMatch"in this.params){e.sBuf.push("(SSL_ALLOW_WEAK_DN_MATCH="+this.params.sslAllowWeakDNMatch+")")}
if("walletLocation"in this.params){e.sBuf.push("(WALLET_LOCATION="+this.params.walletLocation+")")}e.sBuf.push(")")}if("httpsProxyPort"in this.params){
e.sBuf.push("(HTTPS_PROXY_PORT="+this.params.httpsProxyPort+")")}if("httpsProxy"in this.params){e.sBuf.push("(HTTPS_PROXY="+this.params.httpsProxy+")")}if(!this.failover){e.sBuf.push(E.NFO)}
if(!this.sourceRoute){this.activeChildren=NavDescriptionList.setActiveChildren(this.children,this.failover,this.loadBalance);for(let t=0;t<this.activeChildren.length;t++){
await this.activeChildren[t].navigate(e)}this.closeNVPair(e)}else{this.activeChildren=this.children;await this.activeChildren[0].navigate(e);for(let t=1;t<this.activeChildren.length;t++){
this.activeChildren[t].addToString(e)}this.closeNVPair(e)}e.closeDescription()}closeNVPair(e){if(e.getcurrentDescription()==null)return;let t=new Array;t=e.getcurrentDescription().getConnectOptions()
;for(let s=0;s<t.length;++s){if(this.sourceRoute){t[s].CNdata.push(E.SR)}if(this.connectData==null){this.connectData="(SERVICE_NAME=)"}let i=c.program;if(e.program){i=e.program}let n=c.hostName
;if(e.machine){n=e.machine}let r=c.userName;if(e.osUser){r=e.osUser}const o=`(CID=(PROGRAM=${i})(HOST=${n})(USER=${r}))`;t[s].CNdata.push(E.CD);t[s].CNdata.push(this.connectData);t[s].CNdata.push(o)
;t[s].CNdata.push(")");if(this.SID!=null){t[s].sid=this.SID}if(this.serviceName!=null){t[s].service_name=this.serviceName}if(this.instanceName!=null){t[s].instance_name=this.instanceName}
t[s].CNdata.push(")");t[s].done=true}}getIntValue(e,t){if(/^\d+$/.test(e))return parseInt(e);return t}}class NavDescriptionList extends DescriptionList{constructor(e=new Array,t=0,s=0){super()
;this.activeChildren=e;this.descProcessed=t;this.done=s}async navigate(e){e.sBuf.push("(DESCRIPTION_LIST=")
;this.activeChildren=NavDescriptionList.setActiveChildren(this.children,this.failover,this.loadBalance);while(this.descProcessed<this.activeChildren.length){
await this.activeChildren[this.descProcessed].navigate(e);this.descProcessed++}}static setActiveChildren(e,t,s){let i;const n=e.length;let r=new Array;const o=Math.floor(Math.random()*10)
;const _=new Array(n).fill(false);if(t){if(s){for(let t=0;t<n;t++){do{i=Math.abs(Math.floor(Math.random()*10))%n}while(_[i]);_[i]=true;r.push(e[i])}}else{r=e}}else{if(s){i=Math.abs(o)%n;r.push(e[i])
}else{r.push(e[0])}}return r}}e.exports={NavAddress:NavAddress,NavAddressList:NavAddressList,NavDescription:NavDescription,NavDescriptionList:NavDescriptionList}},40448:function(e,t,s){"use strict"
;const i=s(43106);const n=s(64982);const r=s(25729);const o=s(57156);const _=s(9489);const{createNode:a}=s(35825);const T=s(77529);const{findNVPairRecurse:c,createNVPair:l,findValue:E}=s(9458)
;const{Buffer:h}=s(20181);const S=s(35825).SOLE_INST_DHCACHE;const{ANO:N}=s(19372);const{resolveConnectStr:u}=s(38983);const A=2
;const p=new Set(["sslServerDNMatch","sslAllowWeakDNMatch","sslServerCertDN","walletLocation","walletPassword","walletContent"]);function getRedirectParams(e){
return Object.fromEntries(Object.entries(e).filter(([e])=>!p.has(e)))}async function getConnectionInfo(e){const t=await u(e.connectString,e.configDir);const s=await a(t,e);let i
;if(typeof t==="string")i=l(t);else i=t;const n=E(i,["DESCRIPTION","CONNECT_DATA","SERVER"]);const r=E(i,["DESCRIPTION","CONNECT_DATA","POOL_CONNECTION_CLASS"])
;const o=E(i,["DESCRIPTION","CONNECT_DATA","SERVICE_NAME"]);const _=E(i,["DESCRIPTION","CONNECT_DATA","SID"]);const T=E(i,["DESCRIPTION","CONNECT_DATA","POOL_PURITY"]);return[n,r,o,T,_,s]}
async function resolveAddress(e,t){const s=await u(e,t.configDir);return a(s,t)}function timeout(e,t,s,i,n){let r;const o=new Promise((e,o)=>{if(t>2147483647)t=2147483647
;r=setTimeout(()=>o(T.getErr(T.ERR_CONNECTION_TIMEDOUT,i.host,i.port,s,t/1e3,n)),t)});return Promise.race([e,o]).then(e=>{clearTimeout(r);return e}).catch(e=>{clearTimeout(r);throw e})}
class NetworkSession{constructor(){this.connected=false;this.isBreak=false;this.isReset=false;this.breakPosted=false;this.compressionEnabled=false}async getAddress(e,t){const s=await e.execute(t)
;const i=this.sAtts?this.sAtts.uuid:null;this.sAtts=new o(i);this.sAtts.setFrom(t);this.sAtts.setFrom(s.desc.params);await this.sAtts.prepare(s.protocol,t);const n=l(s.CNdata.join(""))
;const r=c(n,"CONNECT_DATA");const _=`(CONNECTION_ID=${this.sAtts.connectionId})`;const a=l(_);r.addListElement(a);this.cData=h.from(n.toString(),"ascii");this.cDataNVPair=n
;this.sAtts.nt.cDataNVPair=n;return s}async transportConnect(e){const t=e?.protocol?e.protocol.toUpperCase():undefined;const s=e?.httpsProxy||this.sAtts?.nt?.httpsProxy;if(t==="TCP"&&s){
T.throwErr(T.ERR_INVALID_CONNECT_STRING_PARAMETERS,"https proxy requires protocol as","tcps ")}if(t==="TCP"||t==="TCPS"){this.ntAdapter=new r(this.sAtts.nt)}else{
T.throwErr(T.ERR_INVALID_CONNECT_STRING_PARAMETERS,e.protocol+" protocol not supported")}await this.ntAdapter.connect(e);this.ntAdapter.startRead();this.sAtts.ntCha=this.ntAdapter.cha
;this.sndDatapkt=new n.DataPacket(this.sAtts.largeSDU);this.rcvDatapkt=new n.DataPacket(this.sAtts.largeSDU)}_sendConnect(e){this.sendPacket(e.buf);if(e.overflow){
this._send(e.connectData,0,e.connectDataLen);this.flush()}}async connect2(e,t){if(this.sAtts.sdu){if(this.sAtts.sdu>_.NSPABSSDULN){this.sAtts.sdu=_.NSPABSSDULN}else if(this.sAtts.sdu<_.NSPMNSDULN){
this.sAtts.sdu=_.NSPMNSDULN}}else{this.sAtts.sdu=_.NSPDFSDULN}if(this.sAtts.transportConnectTimeout){const t=this.transportConnect(e)
;await timeout(t,this.sAtts.transportConnectTimeout,"transportConnectTimeout",e,this.sAtts.connectionId)}else{await this.transportConnect(e)}let s=new n.ConnectPacket(this.cData,this.sAtts)
;this._sendConnect(s);let i=0;while(true){const r=await this._recvPacket();if(r.type===_.NSPTAC)break;if(r.type===_.NSPTRF){if(this.refusePkt.overflow){await this._recvPacket()
;this.refusePkt.dataBuf=this.rcvDatapkt.buf.subarray(this.rcvDatapkt.offset,this.rcvDatapkt.len).toString()}const t=l(this.refusePkt.dataBuf);this.refusePkt=null;const s=E(t,["DESCRIPTION","ERR"])
;if(s=="12514"){T.throwErr(T.ERR_INVALID_SERVICE_NAME,this.getOption(_.SVCNAME),e.host,e.port,this.sAtts.connectionId)}else if(s=="12505"){
T.throwErr(T.ERR_INVALID_SID,this.getOption(_.SID),e.host,e.port,this.sAtts.connectionId)}else if(s){T.throwErr(T.ERR_CONNECTION_REFUSED,e.host,e.port,this.sAtts.connectionId,"ORA-"+s)}else{
T.throwErr(T.ERR_CONNECTION_REFUSED,e.host,e.port,this.sAtts.connectionId,"refused")}}else if(r.type===_.NSPTRS){if((r.flags&_.NSPFSRN)==_.NSPFSRN){await this.ntAdapter.renegTLS()
;this.ntAdapter.startRead()}this._sendConnect(s)}else if(r.type===_.NSPTRD){if(i>=A){T.throwErr(T.ERR_TOO_MANY_REDIRECTS,A)}i++;let r,o,a;if(this.redirectPkt.overflow){await this._recvPacket()
;this.redirectPkt.dataBuf=this.rcvDatapkt.buf.subarray(this.rcvDatapkt.offset,this.rcvDatapkt.len)}if(this.redirectPkt.flags&_.NSPFRDS){r=this.redirectPkt.dataBuf.indexOf("\0",0,"ascii")
;o=this.redirectPkt.dataBuf.toString("ascii",0,r);a=this.redirectPkt.dataBuf.subarray(r+1,this.redirectPkt.dataLen)}else{o=this.redirectPkt.dataBuf.toString("ascii");a=this.cData}
const c=await resolveAddress(o,t);const l=e.hostname;e=await c.execute();if(e.desc?.params){this.sAtts.setFrom(getRedirectParams(e.desc.params))}e.originHost=l;this.redirectPkt=null
;this.ntAdapter.disconnect(_.NSFIMM);if(this.sAtts.transportConnectTimeout){const t=this.transportConnect(e)
;await timeout(t,this.sAtts.transportConnectTimeout,"transportConnectTimeout",e,this.sAtts.connectionId)}else{await this.transportConnect(e)}s=new n.ConnectPacket(a,this.sAtts,_.NSPFRDR)
;this.sndDatapkt=new n.DataPacket(this.sAtts.largeSDU);this._sendConnect(s)}}this.cData=null;this.sndDatapkt=new n.DataPacket(this.sAtts.largeSDU)
;this.markerPkt=new n.MarkerPacket(this.sAtts.largeSDU);this.controlPkt=new n.ControlPacket;this.ntAdapter.largeSDU=this.sAtts.largeSDU;this.sAtts.clearWallet();this.sAtts.nt.walletPassword=null
;if(!this.sAtts.noNA){const e=new N(this.sAtts);const t=e.sendPacket();this._send(t,0,t.length);this.flush();const s=await this._recvPacket();e.processPacket(s.buf)}
this.sndDatapkt.createPacket(_.NSPDADAT);this.sndDatapkt.offset=this.sndDatapkt.dataPtr;this.sndDatapkt.len=this.sndDatapkt.bufLen;this.connected=true;return true}async connect1(e,t,s){let i,n;do{try{
if(this.sAtts.connectTimeout){const t=this.connect2(e,s);i=await timeout(t,this.sAtts.connectTimeout,"connectTimeout",e,this.sAtts.connectionId)}else{i=await this.connect2(e,s)}}catch(r){
if(r.message.startsWith("NJS-510")&&!this.ntAdapter.connected){S.markDownHost(e.host,Date.now());this.ntAdapter.connected=true}if(this.ntAdapter){this.ntAdapter.disconnect(_.NSFIMM)
;this.ntAdapter=null}this.sAtts.clearWallet();i=false;n=r;try{e=await this.getAddress(t,s)}catch{break}}}while(!i);if(i){return}else{throw n}}_processPacket(e){switch(e.type){case _.NSPTDA:{
const t=e.buf.length;const s=e.buf.readUInt16BE(_.NSPDAFLG);if((s&_.NSPDAFCMP)!=0){if(!this.sAtts.networkCompressionEnabled){
T.throwErr(T.ERR_INVALID_PACKET,"Compressed packet received without negotiation")}const s=e.buf.subarray(0,_.NSPDADAT);const n=e.buf.subarray(_.NSPDADAT,t);let r
;const o=this.sAtts.largeSDU?Math.min(this.sAtts.sdu,_.NSPABSSDULN):Math.min(this.sAtts.sdu,_.NSPMXSDULN);const a={finishFlush:i.constants.Z_SYNC_FLUSH,maxOutputLength:o};try{
if(this.sAtts.firstRecvCompressedPacket){r=i.inflateSync(n,a);this.sAtts.firstRecvCompressedPacket=0}else{r=i.inflateRawSync(n,a)}}catch(e){if(e.code=="ERR_BUFFER_TOO_LARGE"){
T.throwErr(T.ERR_INVALID_PACKET,`Decompressed packet exceeds SDU ${o}`)}T.throwErr(T.ERR_DATA_COMPRESSION,e.message)}const c=r.length;if(c>o){
T.throwErr(T.ERR_INVALID_PACKET,`Decompressed size ${c} exceeds SDU ${o}`)}e.buf=h.concat([s,r]);const l=c+_.NSPDADAT;if(this.sAtts.largeSDU){e.buf.writeUInt32BE(l,_.NSPHDLEN)}else{
e.buf.writeUInt16BE(l,_.NSPHDLEN)}}this.rcvDatapkt.fromPacket(e);break}case _.NSPTMK:this.markerPkt.fromPacket(e,this);break;case _.NSPTCNL:this.controlPkt.fromPacket(e);break;case _.NSPTAC:
n.AcceptPacket(e,this.sAtts);if(this.sAtts.version>=_.TNS_VERSION_MIN_END_OF_RESPONSE&&e.flags&_.TNS_ACCEPT_FLAG_HAS_END_OF_REQUEST){this.endOfRequestSupport=true;this.pipeliningSupport=true}
if(e.flags&_.TNS_ACCEPT_FLAG_FAST_AUTH){this.supportsFastAuth=true}break;case _.NSPTRF:this.refusePkt=new n.RefusePacket(e);break;case _.NSPTRS:break;case _.NSPTRD:
this.redirectPkt=new n.RedirectPacket(e);break;default:T.throwErr(T.ERR_CONNECTION_INVALID_PACKET)}}async _recvPacket(){while(true){const e=await this.ntAdapter.receive();if(!e)break
;this._processPacket(e);if(e.type!==_.NSPTCNL){return e}}}sendPacket(e){const t=e.readUInt8(_.NSPHDTYP);if(t==_.NSPTDA){const t=e.length;let s=e.readUInt16BE(_.NSPDAFLG)
;if(this.sAtts.networkCompressionEnabled&&t>this.sAtts.networkCompressionThreshold){this.compressionEnabled=true;const n=e.subarray(_.NSPDADAT,t);const r=e.subarray(0,_.NSPDADAT);let o;try{
if(this.sAtts.firstSendCompressedPacket){o=i.deflateSync(n,{finishFlush:i.constants.Z_SYNC_FLUSH});this.sAtts.firstSendCompressedPacket=0}else{o=i.deflateRawSync(n,{
finishFlush:i.constants.Z_SYNC_FLUSH})}}catch(e){T.throwErr(T.ERR_DATA_COMPRESSION,e.message)}const a=o.length;if(a<t-_.NSPDADAT){s|=_.NSPDAFCMP;e=h.concat([r,o]);e.writeUInt16BE(s,_.NSPDAFLG)
;const t=a+_.NSPDADAT;if(this.sAtts.largeSDU){e.writeUInt32BE(t,_.NSPHDLEN)}else{e.writeUInt16BE(t,_.NSPHDLEN)}}}}this.ntAdapter.send(e)}sendBreak(){if(this.isBreak)return;if(!this.connected){
this.isBreak=true;this.breakPosted=true;return}this.isBreak=true;this.markerPkt.prepare(_.NSPMKTD1,_.NIQIMARK);this.sendPacket(this.markerPkt.buf);if(this.pipelineEnabled){this.isBreak=false}}
async reset(){if(this.breakPosted){this.markerPkt.prepare(_.NSPMKTD1,_.NIQBMARK);this.sendPacket(this.markerPkt.buf);this.breakPosted=false}if(this.pipelineEnabled){this.isBreak=this.isReset=false
;return}this.markerPkt.prepare(_.NSPMKTD1,_.NIQRMARK);this.sendPacket(this.markerPkt.buf);while(!this.isReset){await this._recvPacket()}this.sndDatapkt.dataPtr=this.sndDatapkt.dataLen=_.NSPDADAT
;this.sndDatapkt.offset=this.sndDatapkt.dataPtr;this.sndDatapkt.len=this.sndDatapkt.bufLen;this.isBreak=this.isReset=false}async recvPacket(){return await this._recvPacket()}syncRecvPacket(){
while(this.ntAdapter.packets.length>0){const e=this.ntAdapter.syncReceive();if(!e)break;this._processPacket(e);if(e.type!==_.NSPTCNL)return e}}_send(e,t,s){if(this.isBreak){return}let i
;this.sndDatapkt.dataLen=this.sndDatapkt.offset;if(this.sndDatapkt.dataLen<this.sndDatapkt.bufLen||!this.sndDatapkt.bufLen){i=this.sndDatapkt.fillBuf(e,t,s);s-=i;t+=i
;this.sndDatapkt.offset=this.sndDatapkt.dataLen}while(s){this.sendPacket(this.sndDatapkt.dataBuf);if(this.isBreak){return}this.sndDatapkt.dataLen=this.sndDatapkt.dataPtr
;this.sndDatapkt.offset=this.sndDatapkt.dataPtr;i=this.sndDatapkt.fillBuf(e,t,s);s-=i;t+=i;this.sndDatapkt.offset=this.sndDatapkt.dataLen}}flush(){if(this.isBreak){return}
this.sndDatapkt.dataLen=this.sndDatapkt.offset;this.sndDatapkt.prepare2Send();this.sendPacket(h.from(this.sndDatapkt.dataBuf));this.sndDatapkt.dataLen=this.sndDatapkt.dataPtr
;this.sndDatapkt.offset=this.sndDatapkt.dataPtr}async connect(e){const t=e.connectString?e.connectString:e.connectionString;let s;if(e._connInfo){s=e._connInfo[5];s.reset()}else{
s=await resolveAddress(t,e)}let i;try{i=await this.getAddress(s,e)}catch(e){
if(e.message=="All options tried")T.throwErr(T.ERR_HOST_NOT_FOUND);else T.throwErr(T.ERR_INVALID_CONNECT_STRING_PARAMETERS,e.message)}await this.connect1(i,s,e)}forceDisconnect(e){if(!this.connected){
return}this.ntAdapter.stream.destroy(e);this.connected=false}disconnect(e){if(!this.connected){return}if(e!=_.NSFIMM&&!this.ntAdapter.err){this.sndDatapkt.dataLen=this.sndDatapkt.offset
;this.sndDatapkt.prepare2Send(_.NSPDAFEOF);this.sendPacket(this.sndDatapkt.dataBuf)}this.ntAdapter.disconnect(e);this.ntAdapter=null;this.connected=false}getOption(e){switch(e){case _.NS_MOREDATA:
return this.ntAdapter.packets.length>0;case _.SVCNAME:return E(this.cDataNVPair,["DESCRIPTION","CONNECT_DATA","SERVICE_NAME"]);case _.SID:
return E(this.cDataNVPair,["DESCRIPTION","CONNECT_DATA","SID"]);case _.SERVERTYPE:return E(this.cDataNVPair,["DESCRIPTION","CONNECT_DATA","SERVER"]);case _.REMOTEADDR:if(this.ntAdapter){
return this.ntAdapter.getOption(e)}else{return null}case _.CONNCLASS:return E(this.cDataNVPair,["DESCRIPTION","CONNECT_DATA","POOL_CONNECTION_CLASS"]);case _.PURITY:
return E(this.cDataNVPair,["DESCRIPTION","CONNECT_DATA","POOL_PURITY"]);case _.HEALTHCHECK:return this.connected&&this.ntAdapter.connected&&!this.ntAdapter.err;default:
T.throwErr(T.ERR_INTERNAL,"getOption not supported for opcode "+e)}}recvInbandNotif(){if(this.controlPkt.errno){return this.controlPkt.errno}else if(!this.getOption(_.HEALTHCHECK)){
return T.ERR_CONNECTION_CLOSED}else{if(this.getOption(_.NS_MOREDATA)){const e=this.ntAdapter.syncReceive();if(e.type==_.NSPTCNL){this.controlPkt.fromPacket(e);return this.controlPkt.errno}else{
this.ntAdapter.packets.unshift(e);return 0}}else return 0}}}e.exports={NetworkSession:NetworkSession,resolveAddress:resolveAddress,getConnectionInfo:getConnectionInfo}},25729:function(e,t,s){
"use strict";const{Buffer:i}=s(20181);const n=s(69278);const r=s(932);const o=s(64756);const _=s(58611);const a=s(53557);const T=s(9489);const c=s(77529);const{findValue:l,findNVPair:E}=s(9458)
;const h=8;const S=1521;const N=80;const u=1<<1|1<<2|1<<3|1<<8|1<<9|1<<12
;const A=["SERVICE_NAME","INSTANCE_NAME","SERVER","COLOCATION_TAG","CONNECTION_ID","POOL_BOUNDARY","POOL_PURITY","POOL_CONNECTION_CLASS","POOL_NAME","SERVICE_TAG","CID"]
;const p=["SERVICE_NAME","INSTANCE_NAME","SERVER","COLOCATION_TAG"];const f=["S","I","T","C"];const P=256;let d=1;class NTTCP{constructor(e){this.atts=e;this.cha=u;this.connected=false;this.err=false
;this.needsDrain=false;this.numPacketsSinceLastWait=0;this.secure=false;this.largeSDU=false;this.streamNum=d++;this.packetNum=1;this.proxyReq=null;this.doDNMatch=true}dnMatch(e,t){
if(this.atts.sslServerDNMatch&&this.doDNMatch){const toObject=e=>e.split(",").map(e=>e.split("=").map(e=>e.trim())).reduce((e,t)=>{e[t[0]]=t[1];return e},{});if(this.atts.sslServerCertDN){
const e=toObject(this.atts.sslServerCertDN);if(Object.keys(e).length==Object.keys(t.subject).length){for(const s in e){if(e[s]!=t.subject[s]){return c.getErr(c.ERR_TLS_DNMATCH_FAILURE)}}}else{
return c.getErr(c.ERR_TLS_DNMATCH_FAILURE)}}else{if(o.checkServerIdentity(this.hostName,t)&&(!this.originHost||o.checkServerIdentity(this.originHost,t))){if(this.atts.sslAllowWeakDNMatch){
const e=l(this.atts.cDataNVPair,["DESCRIPTION","CONNECT_DATA","SERVICE_NAME"]);if(e!=t.subject.CN){return c.getErr(c.ERR_TLS_DNMATCH_FAILURE)}}else{
const e=this.hostName+" "+(this.originHost?"or "+this.originHost:"");return c.getErr(c.ERR_TLS_HOSTMATCH_FAILURE,e)}}}}}async tlsConnect(e,t){this.stream.removeAllListeners();let s,i=null
;if(this.atts.useSNI)i=this.generateSNI();const n={host:this.host,socket:t,servername:i,rejectUnauthorized:true,secureContext:e,enableTrace:false,checkServerIdentity:this.dnMatch.bind(this)}
;await new Promise(e=>{this.stream=o.connect(n,()=>{if(!this.stream.authorized){s="server certificate unauthorized"}e()}).on("error",t=>{s=t.message;e()})})
;if(s)c.throwErr(c.ERR_TLS_AUTH_FAILURE,this.host,this.port,this.atts.connectionId,s);this.connStream=t}async ntConnect(e){if(!e.port){e.port=S}let t,s;const i=e.httpsProxy||this.atts.httpsProxy
;let r=e.httpsProxyPort||this.atts.httpsProxyPort;await new Promise(o=>{if(i){if(!r){r=N}this.proxyReq=_.request({host:i,port:r,method:"CONNECT",path:e.host+":"+e.port})
;this.proxyReq.once("connect",(e,t)=>{if(e.statusCode==200){this.connected=true;this.stream=t}else{s=e.statusCode}o()});this.proxyReq.once("error",e=>{s=e.message;o()});this.proxyReq.end()}else{
this.stream=n.connect(e.port,e.host,()=>{this.connected=true;o()});this.stream.once("error",e=>{t=e.message;o()})}});if(this.proxyReq){this.proxyReq.removeAllListeners();this.proxyReq=null}
if(!this.connected){if(s){c.throwErr(c.ERR_PROXY_CONNECTION_FAILURE,i,r,this.atts.connectionId,s)}else{c.throwErr(c.ERR_CONNECTION_INCOMPLETE,this.host,this.port,this.atts.connectionId,t)}}}
async connect(e){this.originHost=e.originHost;this.host=e.host;this.hostName=e.hostname;this.port=e.port;try{await this.ntConnect(e);if(this.atts.expireTime||this.atts.enableDCD){
if(this.atts.expireTime){this.stream.setKeepAlive(true,this.atts.expireTime)}else{this.stream.setKeepAlive(true)}}if(this.atts.tcpNoDelay){this.stream.setNoDelay(true)}
if(e.protocol.toUpperCase()=="TCPS"){let e;this.secure=true;if(this.atts.sslAllowWeakDNMatch)this.doDNMatch=false;try{e=o.createSecureContext({cert:this.atts.wallet,key:this.atts.wallet,
passphrase:this.atts.walletPassword,ca:this.atts.wallet})}catch(e){c.throwErr(c.ERR_TLS_INIT_FAILURE,e.message)}await this.tlsConnect(e,this.stream)}}finally{if(this.stream){this.setupEventHandlers()}
}}disconnect(e){if(this.stream){if(e==T.NSFIMM)this.stream.destroy();else this.stream.end()}if(this.proxyReq){this.proxyReq.removeAllListeners();this.proxyReq.once("error",()=>{})
;this.proxyReq.destroy();this.proxyReq=null}this.stream=null;this.connected=false;this.err=this.err||e==T.NSFIMM;this._notifyWaiters();this.drainWaiter=null;this.readWaiter=null}getPacketDump(e){
const t=[];for(let s=0;s<e.length;s+=8){const i=s.toString().padStart(4,"0");const n=e.slice(s,s+8);const r=[];const o=[];for(const e of n){r.push(e.toString(16).toUpperCase().padStart(2,"0"))
;if(e>32&&e<127){o.push(String.fromCharCode(e))}else{o.push(".")}}while(r.length<8){r.push("  ");o.push(" ")}const _=r.join(" ");const a=o.join("");t.push(`${i} : ${_} |${a}|`)}return t.join("\n")}
printPacket(e,t){const s=new Date
;const i=`${s.getFullYear()}-${s.getMonth().toString().padStart(2,"0")}-`+`${s.getDay().toString().padStart(2,"0")} `+`${s.getHours().toString().padStart(2,"0")}:`+`${s.getMinutes().toString().padStart(2,"0")}:`+`${s.getSeconds().toString().padStart(2,"0")}.`+`${s.getMilliseconds().toString().padStart(3,"0")}`
;const n=this.getPacketDump(t);console.log(`${i} ${e}:\n${n}\n`)}checkErr(){if(!this.connected||this.err){let e;if(this.savedErr){
e=c.getErr(c.ERR_CONNECTION_LOSTCONTACT,this.host,this.port,this.atts.connectionId,this.savedErr.message)}else{e=c.getErr(c.ERR_CONNECTION_EOF,this.host,this.port,this.atts.connectionId)}
const t=c.getErr(c.ERR_CONNECTION_CLOSED);t.message=t.message+"\n"+e.message;throw t}}send(e){this.checkErr()
;if(r.env.NODE_ORACLEDB_DEBUG_PACKETS)this.printPacket(`Sending packet ${this.packetNum} on stream ${this.streamNum}`,e);const t=this.stream.write(e,e=>{if(e){this.savedErr=e;this.err=true
;this._notifyWaiters()}});if(!t){this.needsDrain=true}this.numPacketsSinceLastWait++;this.packetNum++}shouldPauseWrite(){return this.needsDrain||this.numPacketsSinceLastWait>=100}async pauseWrite(){
this.checkErr();if(this.needsDrain){await new Promise(e=>{this.drainWaiter=e});this.checkErr()}else{await new Promise(e=>a.setImmediate(e))}this.numPacketsSinceLastWait=0}rejectInvalidPacket(e){
this.savedErr=new Error(e);this.err=true;this.stream.destroy();this._notifyWaiters();return null}startRead(){let e;this.packets=[];this.stream.on("data",t=>{if(e){e=i.concat([e,t])}else{e=t}
while(e.length>=h){let t;if(this.largeSDU){t=e.readUInt32BE()}else{t=e.readUInt16BE()}if(t<h){e=this.rejectInvalidPacket(`Invalid packet length: ${t} (must be at least ${h})`);break}
const s=this.largeSDU?T.NSPABSSDULN:T.NSPMXSDULN;if(t>s){e=this.rejectInvalidPacket(`Invalid packet length: ${t} (exceeds maximum ${s})`);break}if(t>e.length)break;const i={buf:e.subarray(0,t),
type:e[4],flags:e[5],num:this.packetNum++};this.packets.push(i);if(this.readWaiter){this.readWaiter();this.readWaiter=null}
if(r.env.NODE_ORACLEDB_DEBUG_PACKETS)this.printPacket(`Receiving packet ${i.num} on stream ${this.streamNum}`,i.buf);if(t===e.length){e=null;break}else{e=e.subarray(t)}}})}syncReceive(){
return this.packets.shift()}async receive(){if(this.packets.length===0){this.checkErr();await new Promise(e=>{this.readWaiter=e;this.numPacketsSinceLastWait=0});this.checkErr()}
return this.packets.shift()}async renegTLS(){let e=false;this.checkErr();try{this.doDNMatch=true;const t=o.createSecureContext({cert:this.atts.wallet,key:this.atts.wallet,
passphrase:this.atts.walletPassword,ca:this.atts.wallet});e=true;await this.tlsConnect(t,this.connStream)}catch(t){if(!e)c.throwErr(c.ERR_TLS_INIT_FAILURE,t.message);else throw t}finally{
this.setupEventHandlers()}}setupEventHandlers(){this.stream.removeAllListeners();this.stream.on("error",e=>{this.savedErr=e;this.err=true;this._notifyWaiters()});this.stream.on("end",()=>{
this.err=true;this._notifyWaiters()});this.stream.on("close",()=>{this.connected=false;this._notifyWaiters()});this.stream.on("drain",()=>{this.needsDrain=false;if(this.drainWaiter){this.drainWaiter()
;this.drainWaiter=null}})}getOption(e){this.checkErr();switch(e){case T.NT_MOREDATA:return this.packets.length>0;case T.REMOTEADDR:{const e=this.secure?this.connStream:this.stream
;return e.remoteAddress+":"+e.remotePort}default:c.throwErr(c.ERR_INTERNAL,"getOption not supported for opcode "+e)}}_notifyWaiters(){if(this.drainWaiter){this.drainWaiter();this.drainWaiter=null}
if(this.readWaiter){this.readWaiter();this.readWaiter=null}}generateSNI(){
if(l(this.atts.cDataNVPair,["DESCRIPTION","SOURCE_ROUTE"])=="yes"||l(this.atts.cDataNVPair,["DESCRIPTION","ADDRESS_LIST","SOURCE_ROUTE"])=="yes")return null
;const e=E(this.atts.cDataNVPair,"CONNECT_DATA");for(let t=0;t<e.getListSize();t++){const s=e.getListElement(t);if(!A.includes(s.name.toUpperCase()))return null}let t,s="";for(let e=0;e<p.length;e++){
if(t=l(this.atts.cDataNVPair,["DESCRIPTION","CONNECT_DATA",p[e]])){if(p[e]=="SERVER")s+=f[e]+"1"+"."+t[0]+".";else s+=f[e]+t.length+"."+t+"."}}s+="V3."+T.TNS_VERSION_DESIRED
;const i=new RegExp("^[A-Za-z0-9._-]+$");if(!s.match(i))return null;if(s.length>P)return null;return s}}e.exports=NTTCP},9458:function(e,t,s){"use strict";const i=s(77529);const n=512*8;const r=64
;function checkLength(e,t){if(Buffer.byteLength(e,"utf8")>t){i.throwErr(i.ERR_CONNECT_DESCRIPTOR_LIMIT_EXCEEDED,"byte length",t)}}function checkDepth(e,t){if(e>t){
i.throwErr(i.ERR_CONNECT_DESCRIPTOR_LIMIT_EXCEEDED,"nesting depth",t)}}const o=0;const _=1;const a=2;const T=3;const c=4;class NVPair{constructor(e){this.name=e;this.listType=T;this.rhsType=o}
set setAtom(e){if(this._containsComment(e)){i.throwErr(i.ERR_INVALID_CONNECT_STRING_SYNTAX)}this.rhsType=_;this.list=null;this.atom=e}_containsComment(e){for(let t=0;t<e.length;t++){
if(e.charAt(t)=="#"){if(t!=0){if(e.charAt(t-1)=="\\")continue;else return true}else{return true}}}return false}getListSize(){if(this.list==null)return 0;else return this.list.length}getListElement(e){
if(this.list==null)return null;else return this.list[e]}addListElement(e){if(this.list==null){this.rhsType=a;this.list=new Array;this.atom=null}this.list.push(e);e.parent=this}removeListElement(e){
if(this.list!=null){this.list.splice(e,1);if(this.getListSize==0){this.list=null;this.rhsType=o}}}_space(e){var t="";for(let s=0;s<e;s++){t+=" "}return t}valueToString(){let e="";if(this.rhsType==_){
e=e+this.atom}else if(this.rhsType==a){if(this.listType==T){for(let t=0;t<this.getListSize();t++){e=e+this.getListElement(t).toString()}}else if(this.listType==c){
for(let t=0;t<this.getListSize();t++){const s=this.getListElement(t);e=e+s.name;if(t!=this.getListSize()-1)e=e+", "}}}return e}toString(){let e="("+this.name+"=";if(this.rhsType==_){e=e+this.atom
}else if(this.rhsType==a){if(this.listType==T){for(let t=0;t<this.getListSize();t++){e=e+this.getListElement(t).toString()}}else if(this.listType==c){e=e+" (";for(let t=0;t<this.getListSize();t++){
const s=this.getListElement(t);e=e+s.name;if(t!=this.getListSize()-1)e=e+", "}e=e+")"}}e=e+")";return e}}const l=0;const E=1;const h=2;const S=3;const N=4;const u=8;const A=9;const p="(";const f=")"
;const P=",";const d="=";const R="\\";const I='"';const m="'";const D="%";const C=" ";const O="\t";const g="\n";const y="\r";class NVTokens{constructor(){this.tkType=null;this.tkValue=null
;this.numTokens=0;this.tkPos=0}_isWhiteSpace(e){if(e==C||e==O||e==g||e==y){return true}return false}_trimWhiteSpace(e){const t=e.length;let s=0;let i=t;while(s<t&&this._isWhiteSpace(e.charAt(s))){s++}
while(s<i&&this._isWhiteSpace(e.charAt(i-1))){i--}return e.substring(s,i)}parseTokens(e){this.numTokens=0;this.tkPos=0;this.tkType=new Array;this.tkValue=new Array;const t=e.length;let s=false
;let i=new Array;i=Array.from(e);let n=0;while(n<t){while(n<t&&this._isWhiteSpace(i[n])){n++}if(n<t){switch(i[n]){case p:s=false;this._addToken(E,p);n++;break;case d:s=true;this._addToken(N,d);n++
;break;case f:s=false;this._addToken(h,f);n++;break;case P:s=false;this._addToken(S,P);n++;break;default:{let r=n;let o=-1;let _=false;let a=I;if(i[n]==m||i[n]==I){_=true;a=i[n];n++;r=n}while(n<t){
if(i[n]==R){n+=2;continue}if(_){if(i[n]==a){n++;o=n-1;break}}else{if(i[n]==p||i[n]==f||i[n]==P&&!s||i[n]==d&&!s){o=n;break}}n++}if(o==-1){o=n}this._addToken(u,e.substring(r,o).trim());break}}}}
this._addToken(A,D);return true}getToken(){if(this.tkType==null){i.throwErr(i.ERR_INVALID_CONNECT_STRING_SYNTAX)}if(this.tkPos<this.numTokens){return Number(this.tkType[this.tkPos])}else{
i.throwErr(i.ERR_INVALID_CONNECT_STRING_SYNTAX)}}popToken(){let e=l;if(this.tkType==null){i.throwErr(i.ERR_INVALID_CONNECT_STRING_SYNTAX)}if(this.tkPos<this.numTokens){
e=Number(this.tkType[this.tkPos++])}else{i.throwErr(i.ERR_INVALID_CONNECT_STRING_SYNTAX)}return e}getLiteral(){let e=null;if(this.tkValue==null){i.throwErr(i.ERR_INVALID_CONNECT_STRING_SYNTAX)}
if(this.tkPos<this.numTokens){e=String(this.tkValue[this.tkPos])}else{i.throwErr(i.ERR_INVALID_CONNECT_STRING_SYNTAX)}return e}popLiteral(){let e=null;if(this.tkValue==null){
i.throwErr(i.ERR_INVALID_CONNECT_STRING_SYNTAX)}if(this.tkPos<this.numTokens){e=String(this.tkValue[this.tkPos++])}else{i.throwErr(i.ERR_INVALID_CONNECT_STRING_SYNTAX)}return e}eatToken(){
if(this.tkPos<this.numTokens){this.tkPos++}}toString(){if(this.tkType==null){return"*NO TOKENS*"}let e="Tokens";for(let t=0;t<this.numTokens;t++){e=e+" : "+this.tkValue[t]}return e}_addToken(e,t){
this.tkType.push(Number(e));this.tkValue.push(String(t));this.numTokens++}}function createNVPair(e,t={}){const s=t.maxLength??n;const i=t.maxDepth??r;checkLength(e,s);const o=new NVTokens
;o.parseTokens(e);return readTopLevelNVPair(o,1,i)}function readTopLevelNVPair(e,t,s){checkDepth(t,s);let n=e.getToken();e.eatToken();if(n!=E){i.throwErr(i.ERR_INVALID_CONNECT_STRING_SYNTAX)}
let r=readNVLiteral(e);const o=new NVPair(r);if((n=e.getToken())==S){while(n==u||n==S){r+=e.popLiteral();n=e.getToken()}o.name=r;return readRightHandSide(o,e,t,s)}return readRightHandSide(o,e,t,s)}
function readNVPair(e,t,s){checkDepth(t,s);const n=e.getToken();e.eatToken();if(!(n==E||n==S)){i.throwErr(i.ERR_INVALID_CONNECT_STRING_SYNTAX)}const r=readNVLiteral(e);const o=new NVPair(r)
;return readRightHandSide(o,e,t,s)}function readRightHandSide(e,t,s,n){let r=t.getToken();switch(r){case N:t.eatToken();r=t.getToken();if(r==u){const s=readNVLiteral(t);e.setAtom=s}else{
readNVList(t,e,s,n)}break;case S:case h:e.setAtom=e.name;break;default:i.throwErr(i.ERR_INVALID_CONNECT_STRING_SYNTAX)}r=t.getToken();if(r==h){t.eatToken()}else if(r!=S){
i.throwErr(i.ERR_INVALID_CONNECT_STRING_SYNTAX)}return e}function readNVLiteral(e){const t=e.getToken();if(t!=u){i.throwErr(i.ERR_INVALID_CONNECT_STRING_SYNTAX)}return e.popLiteral()}
function readNVList(e,t,s,i){while(true){const n=e.getToken();if(!(n==E||n==S)){return}const r=readNVPair(e,s+1,i);t.addListElement(r);if(n==S||r.name==r.atom){if(t.getListType!=c)t.setListType=c}}}
function findNVPairRecurse(e,t){if(!e){return null}if(t.toUpperCase()==e.name.toUpperCase())return e;if(e.getRHSType==_)return null;for(let s=0;s<e.getListSize();s++){
const i=findNVPairRecurse(e.getListElement(s),t);if(i!==null)return i}return null}function findNVPair(e,t){if(!e){return null}if(e.getRHSType==_)return null;for(let s=0;s<e.getListSize();s++){
const i=e.getListElement(s);if(t.toUpperCase()==i.name.toUpperCase())return i}return null}function findValue(e,t){if(!e){return null}if(t[0].toUpperCase()!=e.name.toUpperCase())return null;let s=e
;const i=t.length;for(let e=1;e<i;e++){s=findNVPair(s,t[e]);if(!s)return null}if(s.atom==null){if(s.list==null)return null;else return s.list.toString()}else{return s.atom.toString()}}e.exports={
findNVPairRecurse:findNVPairRecurse,createNVPair:createNVPair,findNVPair:findNVPair,findValue:findValue}},64982:function(e,t,s){"use strict";const i=s(20181).Buffer;const n=s(9489);const r=s(77529)
;const o=230;const _=74;function validateAcceptDataUnits(e,t,s){const i=s?n.NSPABSSDULN:n.NSPMXSDULN;if(e<n.NSPMNSDULN||e>i){
const t=`Negotiated SDU ${e} is outside the valid range `+`${n.NSPMNSDULN} to ${i}`;r.throwErr(r.ERR_INVALID_PACKET,t)}if(t<n.NSPMNTDULN||t>n.NSPMXTDULN){
const e=`Negotiated TDU ${t} is outside the valid range `+`${n.NSPMNTDULN} to ${n.NSPMXTDULN}`;r.throwErr(r.ERR_INVALID_PACKET,e)}}function ConnectPacket(e,t,s=0){this.connectData=e
;this.connectDataLen=e.length;this.overflow=false;let r;if(this.connectDataLen<=o){r=_+this.connectDataLen}else{r=_;this.overflow=true}this.buf=i.allocUnsafe(r).fill(0)
;this.buf.writeUInt16BE(r,n.NSPHDLEN);this.buf.writeUInt8(s,n.NSPHDFLGS);this.buf.writeUInt8(n.NSPTCN,n.NSPHDTYP);this.buf.writeUInt16BE(n.TNS_VERSION_DESIRED,n.NSPCNVSN)
;this.buf.writeUInt16BE(n.TNS_VERSION_MINIMUM,n.NSPCNLOV);const a=n.NSGDONTCARE;this.buf.writeUInt16BE(a,n.NSPCNOPT);if(t.sdu>n.NSPMXSDULN){this.buf.writeUInt16BE(n.NSPMXSDULN,n.NSPCNSDU)}else{
this.buf.writeUInt16BE(t.sdu,n.NSPCNSDU)}if(t.tdu>n.NSPMXSDULN){this.buf.writeUInt16BE(n.NSPMXSDULN,n.NSPCNTDU)}else{this.buf.writeUInt16BE(t.tdu,n.NSPCNTDU)}this.buf.writeUInt16BE(t.ntCha,n.NSPCNNTC)
;this.buf.writeUInt16BE(1,n.NSPCNONE);this.buf.writeUInt16BE(this.connectDataLen,n.NSPCNLEN);this.buf.writeUInt16BE(n.NSPCNDAT,n.NSPCNOFF);this.buf.writeUInt8(t.NAFlags,n.NSPCNFL0)
;this.buf.writeUInt8(t.NAFlags,n.NSPCNFL1);this.buf.writeUInt16BE(0,n.NSPCNTMO);this.buf.writeUInt16BE(0,n.NSPCNTCK);this.buf.writeUInt16BE(0,n.NSPCNADL);this.buf.writeUInt16BE(0,n.NSPCNAOF)
;this.buf.writeUInt32BE(t.sdu,n.NSPCNLSD);this.buf.writeUInt32BE(t.tdu,n.NSPCNLTD);let T=0;if(t.networkCompression){T=n.NSPACCFON<<8;const e=10
;if(t.networkCompressionLevels.includes("high"))T|=n.NETWORK_COMPRESSION_ZLIB<<e}this.buf.writeUInt16BE(T,n.NSPCNCFL);this.buf.writeUInt32BE(0,n.NSPCNCFL2);if(!this.overflow&&this.connectDataLen){
this.buf.write(e.toString("ascii"),n.NSPCNDAT,this.connectDataLen,"ascii")}}function DataPacket(e){this.dataPtr=0;this.dataLen=0;this.offset=0;this.len=0;this.bufLen=0;this.createPacket=function(e){
this.dataPtr=n.NSPDADAT;this.dataLen=n.NSPDADAT;this.buf=i.allocUnsafe(e).fill(0);this.buf.writeUInt8(0,n.NSPHDFLGS);this.buf.writeUInt8(n.NSPTDA,n.NSPHDTYP);this.bufLen=e}
;this.fillBuf=function(e,t,s,i=0){let r;if(!this.buf){this.createPacket(s+n.NSPDADAT)}if(s>this.bufLen-this.dataLen){r=this.bufLen-this.dataLen}else{r=s}if(r){e.copy(this.buf,this.dataLen,t,t+r)}
this.dataLen+=r;this.prepare2Send(i);return r};this.prepare2Send=function(t=0){if(e){this.buf.writeUInt32BE(this.dataLen,n.NSPHDLEN)}else{this.buf.writeUInt16BE(this.dataLen,n.NSPHDLEN)}
this.buf.writeUInt16BE(t,n.NSPDAFLG);this.dataBuf=this.buf.subarray(0,this.dataLen)};this.fromPacket=function(e){this.buf=e.buf;this.dataLen=e.buf.length;this.dataPtr=n.NSPDADAT
;this.offset=this.dataPtr;this.len=this.dataLen;e.dataOffset=this.dataPtr}}function AcceptPacket(e,t){this.buf=e.buf;this.len=e.buf.length;t.version=e.buf.readUInt16BE(n.NSPACVSN)
;t.options=e.buf.readUInt16BE(n.NSPACOPT);let s=e.buf.readUInt16BE(n.NSPACSDU);let i=e.buf.readUInt16BE(n.NSPACTDU);t.largeSDU=false;if(t.version>=315){s=e.buf.readUInt32BE(n.NSPACLSD)
;i=e.buf.readUInt32BE(n.NSPACLTD);t.largeSDU=true;this.cflag=e.buf.readUInt8(n.NSPACCFL);if((this.cflag&n.NSPACCFON)!=0){t.negotiatedNetworkCompressionScheme=(this.cflag&60)>>2
;t.networkCompressionEnabled=true;t.firstRecvCompressedPacket=true;t.firstSendCompressedPacket=true}else{t.networkCompressionEnabled=false}}validateAcceptDataUnits(s,i,t.largeSDU);t.sdu=s;t.tdu=i
;this.flag0=e.buf.readUInt8(n.NSPACFL0);this.flag1=e.buf.readUInt8(n.NSPACFL1);t.noNA=(this.flag1&n.NSINANOSERVICES)==n.NSINANOSERVICES
;if(!t.noNA)t.noNA=(this.flag0&n.NSINADISABLEDFORCONNECTION)==n.NSINADISABLEDFORCONNECTION;if(t.version>=n.TNS_VERSION_MIN_DATA_FLAGS){e.flags=e.buf.readUInt32BE(n.NSPACFL2)}}function RefusePacket(e){
this.buf=e.buf;this.len=e.buf.length;this.userReason=e.buf.readUInt8(n.NSPRFURS);this.systemReason=e.buf.readUInt8(n.NSPRFURS);this.dataLen=e.buf.readUInt16BE(n.NSPRFLEN);this.dataOff=n.NSPRFDAT
;if(this.len>this.dataOff){this.dataBuf=this.buf.toString("ascii",this.dataOff,this.len);this.overflow=false}else{this.overflow=true}}function RedirectPacket(e){this.buf=e.buf;this.len=e.buf.length
;this.flags=e.flags;this.dataLen=e.buf.readUInt16BE(n.NSPRDLEN);this.dataOff=n.NSPRDDAT;if(this.len>this.dataOff){this.dataBuf=this.buf.subarray(this.dataOff,this.len);this.overflow=false}else{
this.overflow=true}}function MarkerPacket(e){this.len=n.NSPMKDAT+1;this.buf=i.allocUnsafe(n.NSPMKDAT+1).fill(0);if(e){this.buf.writeUInt32BE(this.len,n.NSPHDLEN)}else{
this.buf.writeUInt16BE(this.len,n.NSPHDLEN)}this.buf.writeUInt8(0,n.NSPHDFLGS);this.buf.writeUInt8(n.NSPTMK,n.NSPHDTYP);this.prepare=function(e,t){this.buf.writeUInt8(e,n.NSPMKTYP)
;this.buf.writeUInt8(t,n.NSPMKDAT)};this.fromPacket=function(e,t){this.type=e.buf.readUInt8(n.NSPMKTYP);let s=n.NIQRMARK;switch(this.type){case n.NSPMKTD0:t.isBreak=true;break;case n.NSPMKTD1:
this.data=e.buf.readUInt8(n.NSPMKDAT);t.isBreak=true;if(t.pipelineEnabled){s=n.NIQBMARK}if(this.data==s){t.isReset=true}break;default:r.throwErr(r.ERR_INVALID_PACKET)}}}function ControlPacket(){
this.clear=function(){this.errno=0;this.notif=null;this.notifLen=0;this.cmd=0};this.fromPacket=function(e){const t=12572;const s=12573;const o=22;let _;let a;let T;if(e.buf.length<n.NSPCTLCMD+2){
r.throwErr(r.ERR_INVALID_PACKET)}this.cmd=e.buf.readUInt16BE(n.NSPCTLCMD);switch(this.cmd){case n.NSPCTL_SERR:if(e.buf.length<n.NSPCTLDAT+12){r.throwErr(r.ERR_INVALID_PACKET)}
_=e.buf.readUInt32BE(n.NSPCTLDAT);a=e.buf.readUInt32BE(n.NSPCTLDAT+4);T=e.buf.readUInt32BE(n.NSPCTLDAT+8);if(a==t){this.errno=a}else if(a==s){this.errno=a;this.notifLen=T;const t=n.NSPCTLDAT+12
;const s=e.buf.length-t;const o=this.sAtts&&this.sAtts.largeSDU?n.NSPABSSDULN:n.NSPMXSDULN;if(T<0||T>s||T>o){r.throwErr(r.ERR_INVALID_PACKET,`Invalid notification length ${T}`)}
this.notif=i.allocUnsafe(T+1).fill(0);e.buf.copy(this.notif,0,t,t+T)}else{this.errno=a;if(_==o){r.throwErr(r.ERR_CONNECTION_INBAND,"ORA"+"-"+a)}else{r.throwErr(r.ERR_CONNECTION_INBAND,"TNS"+"-"+a)}}
break;default:r.throwErr(r.ERR_INVALID_PACKET)}}}e.exports={ConnectPacket:ConnectPacket,DataPacket:DataPacket,AcceptPacket:AcceptPacket,RefusePacket:RefusePacket,RedirectPacket:RedirectPacket,
MarkerPacket:MarkerPacket,ControlPacket:ControlPacket}},7698:function(e,t,s){"use strict";const{createNVPair:i}=s(9458);const n=s(79896);const r=s(932);const o=s(23785);const _=s(77529);const a=4
;function tnsnamesFilePath(e){let t=null;const s=r.env.TNS_ADMIN;if(e){t=e+"/tnsnames.ora";if(n.existsSync(t)){return t}else{_.throwErr(_.ERR_TNS_NAMES_FILE_MISSING,e)}}else{if(!s){
_.throwErr(_.ERR_NO_CONFIG_DIR)}else{t=s;t+="/tnsnames.ora";if(!n.existsSync(t)){_.throwErr(_.ERR_TNS_NAMES_FILE_MISSING,s)}}return t}}class tnsnamesElement{constructor(){this.readInProgress=false
;this.waiters=[];this.aliasht=new Map;this.modTime=new Map}}class NLParamParser{constructor(){this.tnsnamesHT=new Map}async initializeNlpa(e){let t
;if(this.tnsnamesHT.has(e))t=this.tnsnamesHT.get(e);else t=new tnsnamesElement;if(t.readInProgress){await new Promise(e=>{t.waiters.push(e)})}if(!this.checkModfTime(t)){return t.aliasht}
t.readInProgress=true;try{await this.start(e,0,t);this.tnsnamesHT.set(e,t)}finally{t.readInProgress=false;let e;while(e=t.waiters.pop()){e()}}return t.aliasht}async start(e,t,s){if(t>a)return
;const i=n.statSync(e);s.modTime.set(e,i.mtime);const _=o.createInterface({input:n.createReadStream(e),output:r.stdout,terminal:false});let T="";for await(let e of _){if(e.length==0){continue
}else if(e[0]=="#"){continue}else if(e[0]==" "||e[0]=="\t"||e[0]==")"||e[0]=="("){e=e.replace(/\s+/g,"");e=this.checkNLPforComments(e);if(e.length==0)continue;else{T=T+e}}else{if(T.length==0){
e=this.checkNLPforComments(e);T=T+e}else if(T.length!=0){await this.addNLPListElement(T,t,s);T="";e=this.checkNLPforComments(e);T=T+e}}}if(T.length!=0){await this.addNLPListElement(T,t,s);T=""}}
checkNLPforComments(e){const t=new Array(e.length);for(let s=0;s<e.length;s++){const i=e[s];if(i=="#"){if(s!=0){break}else{return""}}else t.push(i)}return t.join("")}checkModfTime(e){
if(e.modTime.size!=0){for(const[t,s]of e.modTime){if(n.existsSync(t)){const e=n.statSync(t);if(e.mtime-s>0){return true}}else return true}}else{return true}return false}async addNLPListElement(e,t,s){
const n=e.split(/\r?\n/).filter(e=>e);for(let e=0;e<n.length;e++){if(n[e].charAt(0)!="("){n[e]="("+n[e]+")"}const r=i(n[e]);const o=r.name;const _=o.toUpperCase();r.name=_;if(_=="IFILE"){
await this.start(r.atom,t+1,s)}else{const e=_.split(",");for(let t=0;t<e.length;t++){s.aliasht.set(e[t],r)}}}}}e.exports={NLParamParser:NLParamParser,tnsnamesFilePath:tnsnamesFilePath}},
57156:function(e,t,s){"use strict";const i=s(76982);const n=s(16928);const r=s(9489);const o=s(79896);const{getFlags:_}=s(19372);async function genuuid(){return await new Promise((e,t)=>{
i.randomBytes(16,(s,i)=>{if(s){t(s)}else{e(i)}})})}class SessionAtts{constructor(e){this.largeSDU=false;this.tdu=r.NSPDFTDULN;this.nt={};this.nt.tcpNoDelay=true;this.uuid=e
;this.nt.sslServerDNMatch=true;this.nt.sslAllowWeakDNMatch=false;this.nt.useSNI=false;this.networkCompressionThreshold=1024}setFrom(e){if(e){if(e.sdu>0){this.sdu=parseInt(e.sdu)}
if(typeof e.networkCompression=="boolean"){this.networkCompression=e.networkCompression;this.networkCompressionLevels=[];if(e.networkCompressionLevels){
if(e.networkCompressionLevels.includes("high"))this.networkCompressionLevels.push("high");if(e.networkCompressionLevels.length==0)this.networkCompressionLevels.push("high")}}
if(e.networkCompressionThreshold>=200){this.networkCompressionThreshold=parseInt(e.networkCompressionThreshold)}
if(typeof e.walletLocation==="string"&&e.walletLocation.trim().toUpperCase()!=="SYSTEM"){this.nt.walletFile=n.join(e.walletLocation,r.PEM_WALLET_FILE_NAME)}if(typeof e.walletPassword==="string"){
this.nt.walletPassword=e.walletPassword}if(typeof e.walletContent==="string"){this.nt.wallet=e.walletContent}if(e.expireTime>0){this.nt.expireTime=e.expireTime*1e3*60}if(e.connectTimeout>0){
this.connectTimeout=e.connectTimeout*1e3}if(e.transportConnectTimeout>0){this.transportConnectTimeout=e.transportConnectTimeout*1e3}if(e.recvTimeout>0){this.recvTimeout=e.recvTimeout*1e3}
if(e.sendTimeout>0){this.sendTimeout=e.sendTimeout*1e3}if(typeof e.connectionIdPrefix==="string"){this.connectionIdPrefix=e.connectionIdPrefix}if(typeof e.tcpNoDelay==="boolean"){
this.nt.tcpNoDelay=e.tcpNoDelay}if(typeof e.sslServerDNMatch==="boolean"){this.nt.sslServerDNMatch=e.sslServerDNMatch}if(typeof e.sslAllowWeakDNMatch==="boolean"){
this.nt.sslAllowWeakDNMatch=e.sslAllowWeakDNMatch}if(typeof e.sslServerCertDN==="string"){this.nt.sslServerCertDN=e.sslServerCertDN}if(typeof e.enable==="string"&&e.enable.toUpperCase()=="BROKEN"){
this.nt.enabledDCD=true}if(typeof e.httpsProxy==="string"){this.nt.httpsProxy=e.httpsProxy}if(e.httpsProxyPort>=0){this.nt.httpsProxyPort=parseInt(e.httpsProxyPort)}if(typeof e.useSNI==="boolean"){
this.nt.useSNI=e.useSNI}}}readWalletFile(){return new Promise((e,t)=>{o.readFile(this.nt.walletFile,(s,i)=>{if(s){t(s)}else{e(i)}})})}clearWallet(){
if(this.nt.wallet&&Buffer.isBuffer(this.nt.wallet))this.nt.wallet.fill(0);this.nt.wallet=null}async prepare(e,t){if(!this.uuid){this.uuid=await genuuid();this.uuid=this.uuid.toString("base64")}
if(this.connectionIdPrefix){this.connectionId=this.connectionIdPrefix+this.uuid}else{this.connectionId=this.uuid}this.nt.connectionId=this.connectionId
;if(e&&(e.toUpperCase()=="TCPS"&&!this.nt.wallet&&this.nt.walletFile)){this.nt.wallet=await this.readWalletFile()}
if(!this.connectTimeout&&!this.transportConnectTimeout)this.transportConnectTimeout=r.DEFAULT_TRANSPORT_CONNECT_TIMEOUT;this.NAFlags=_(e,t)}}e.exports=SessionAtts},75595:function(e,t,s){"use strict"
;const{Buffer:i}=s(20181);const n=s(61581);const r=s(77529);const o=s(48754);class BindInfo{constructor(e,t=false){this.bindName=e;this.isReturnBind=t;this.maxSize=0;this.numElements=0
;this.maxArraySize=0;this.type=null;this.isArray=false;this.dir=n.BIND_IN;this.bindVar=null}}e.exports.BindInfo=BindInfo;class Parser{constructor(){this.returningKeywordFound=false;this.pos=0
;this.maxPos=0;this.sqlData=""}_parseBindName(e){let t=false;let s=false;let i=false;let n=0;let r=this.pos+1;let o;let _;while(r<=this.maxPos){_=this.sqlData[r];if(!s){if(/\p{space}/u.test(_)){r+=1
;continue}else if(_==='"'){t=true}else if(/\p{N}/u.test(_)){i=true}else if(!/\p{Alpha}/u.test(_)){break}s=true;n=r}else if(i&&!/\p{N}/u.test(_)){this.pos=r-1;break}else if(t&&_==='"'){this.pos=r;break
}else if(!i&&!t&&!/[\p{L}\p{N}]/u.test(_)&&!["$","_","#"].includes(_)){this.pos=r-1;break}r+=1}if(s){if(t){o=e.sql.substring(n+1,r)}else if(i){o=e.sql.substring(n,r)}else{
o=e.sql.substring(n,r).toUpperCase()}e._addBind(o)}}_parseMultiLineComment(){let e=false;let t=false;let s=this.pos+1;let i;while(s<=this.maxPos){i=this.sqlData[s];if(!e){if(i!=="*"){break}e=true
}else if(i==="*"){t=true}else if(t){if(i==="/"){this.pos=s;break}t=false}s+=1}}_parseQstring(){let e=false;let t=false;let s;let i;this.pos+=1;while(this.pos<=this.maxPos){i=this.sqlData[this.pos]
;if(!t){if(i==="["){s="]"}else if(i==="{"){s="}"}else if(i==="("){s=")"}else if(i==="<"){s=">"}else{s=i}t=true}else if(!e&&i===s){e=true}else if(e){if(i==="'"){break}else if(i!==s){e=false}}
this.pos+=1}}_parseQuotedString(e){let t;this.pos+=1;while(this.pos<=this.maxPos){t=this.sqlData[this.pos];if(t===e){break}this.pos+=1}}_parseSingleLineComment(){let e=false;let t=this.pos+1;let s
;while(t<=this.maxPos){s=this.sqlData[t];if(!e){if(s!=="-"){return}e=true}else if(s==="\n"){break}t+=1}this.pos=t}parse(e){let t=false;let s=false;let i,n="",r="";let o=0,_;let a,T=false;let c
;this.pos=0;this.maxPos=e.sql.length-1;this.sqlData=e.sql;while(this.pos<=this.maxPos){i=this.sqlData[this.pos];a=/\p{L}/u.test(i);if(a&&!T){o=this.pos;r=i}else if(!a&&T){_=this.pos-o;if(!t){
c=e.sql.substring(o,this.pos).toUpperCase();e._determineStatementType(c);t=true;if(e.isDdl){break}}else if(e.isDml&&!this.returningKeywordFound&&(_===9||_===6)&&["r","R"].includes(r)){
c=e.sql.substring(o,this.pos).toUpperCase();if(["RETURNING","RETURN"].includes(c)){this.returningKeywordFound=true}}else if(this.returningKeywordFound&&_===4&&["i","I"].includes(r)){
c=e.sql.substring(o,this.pos).toUpperCase();if(c==="INTO"){e.isReturning=true}}}if(i==="'"){s=true;if(["q","Q"].includes(n)){this._parseQstring()}else{this._parseQuotedString(i)}
}else if(!/\p{space}/u.test(i)){if(i==="-"){this._parseSingleLineComment()}else if(i==="/"){this._parseMultiLineComment()}else if(i==='"'){this._parseQuotedString(i)}else if(i===":"&&!s){
this._parseBindName(e)}s=false}this.pos+=1;T=a;n=i}if(!t){e._determineStatementType(e.sql.toUpperCase())}}}class Statement{constructor(){this.sql="";this.sqlBytes=[];this.sqlLength=0;this.cursorId=0
;this.requiresDefine=false;this.isQuery=false;this.isPlSql=false;this.isDml=false;this.isDdl=false;this.isReturning=false;this.bindInfoList=[];this.queryVars=[];this.bindInfoDict=new Map
;this.requiresFullExecute=false;this.noPrefetch=false;this.returnToCache=false;this.numColumns=0;this.lastRowIndex;this.lastRowid;this.moreRowsToFetch=true;this.inUse=false;this.bufferRowIndex=0
;this.bufferRowCount=0;this.pendingClear=false;this.statementType=n.STMT_TYPE_UNKNOWN;this._registrationId=0n}_copy(){const e=new Statement;e.sql=this.sql;e.sqlBytes=this.sqlBytes
;e.sqlLength=this.sqlLength;e.isQuery=this.isQuery;e.isPlSql=this.isPlSql;e.isDml=this.isDml;e.isDdl=this.isDdl;e.isReturning=this.isReturning;e.bindInfoList=[];for(const t of this.bindInfoList){
const s=new BindInfo(t.bindName,t.isReturnBind);e.bindInfoList.push(s)}const t=e.bindInfoDict=new Map;for(const s of e.bindInfoList){if(t.has(s.bindName)){t.get(s.bindName).push(s)}else{
t.set(s.bindName,[s])}}e.returnToCache=false;e._registrationId=this._registrationId;return e}_determineStatementType(e){switch(e){case"DECLARE":this.isPlSql=true;this.statementType=n.STMT_TYPE_DECLARE
;break;case"CALL":this.isPlSql=true;this.statementType=n.STMT_TYPE_CALL;break;case"BEGIN":this.isPlSql=true;this.statementType=n.STMT_TYPE_BEGIN;break;case"SELECT":this.isQuery=true
;this.statementType=n.STMT_TYPE_SELECT;break;case"WITH":this.isQuery=true;break;case"INSERT":this.isDml=true;this.statementType=n.STMT_TYPE_INSERT;break;case"UPDATE":this.isDml=true
;this.statementType=n.STMT_TYPE_UPDATE;break;case"DELETE":this.isDml=true;this.statementType=n.STMT_TYPE_DELETE;break;case"MERGE":this.isDml=true;this.statementType=n.STMT_TYPE_MERGE;break
;case"ALTER":this.isDdl=true;this.statementType=n.STMT_TYPE_ALTER;break;case"CREATE":this.isDdl=true;this.statementType=n.STMT_TYPE_CREATE;break;case"DROP":this.isDdl=true
;this.statementType=n.STMT_TYPE_DROP;break;case"ANALYZE":case"AUDIT":case"COMMENT":case"GRANT":case"REVOKE":case"TRUNCATE":this.isDdl=true;break;case"COMMIT":this.statementType=n.STMT_TYPE_COMMIT
;break;case"ROLLBACK":this.statementType=n.STMT_TYPE_ROLLBACK;break;default:this.statementType=n.STMT_TYPE_UNKNOWN;break}}_prepare(e){this.sql=e;this.sqlBytes=i.from(this.sql,"utf8")
;this.sqlLength=this.sqlBytes.length;const t=new Parser;t.parse(this)}_addBind(e){if(!this.isPlSql||!this.bindInfoDict.has(e)){const t=new BindInfo(e,this.isReturning);this.bindInfoList.push(t)
;if(this.bindInfoDict.has(t.bindName)){if(this.isReturning){const s=this.bindInfoDict.get(t.bindName)[0];if(!s.isReturnBind){r.throwErr(r.ERR_DML_RETURNING_DUP_BINDS,e)}}
this.bindInfoDict.get(t.bindName).push(t)}else{this.bindInfoDict.set(t.bindName,[t])}}}_setVariable(e,t){if(t.type._oraTypeNum===o.TNS_DATA_TYPE_CURSOR){this.requiresFullExecute=true}
if(t.maxSize!==e.maxSize||t.dir!==e.dir||t.isArray!==e.isArray||t.values.length>e.numElements||t.type!=e.type||t.maxArraySize!=e.maxArraySize){e.isArray=t.isArray;e.numElements=t.values.length
;e.maxSize=t.maxSize;e.type=t.type;e.dir=t.dir;e.maxArraySize=t.maxArraySize;this.requiresFullExecute=true}e.bindVar=t}_clearAllState(){this.cursorId=0;this.requiresDefine=false;this.noPrefetch=false
;this.requiresFullExecute=false;this.queryVars=[];this.numQueryVars=0;this.bufferRowCount=0;this.bufferRowIndex=0;this._registrationId=0n}_clearState(){this.cursorId=0;this.requiresDefine=false
;this.noPrefetch=false;this.requiresFullExecute=false}}e.exports.Statement=Statement},84057:function(e,t,s){const i=s(77529);const{Statement:n}=s(75595);class StatementCache{constructor(e){
this._cachedStatements=new Map;this._maxSize=e;this._cursorsToCancel=new Set;this._cursorsToClose=new Set;this._openCursors=new Set}_addCursorToCancel(e){const t=e.cursorId
;if(t<=0||!e.isQuery||!e.moreRowsToFetch){return}if(this._cursorsToClose.has(t)){return}this._cursorsToCancel.add(t);e.moreRowsToFetch=false}_addCursorToClose(e){
if(this._cursorsToClose.has(e.cursorId)){const t=`attempt to close cursor ${e.cursorId} twice`;i.throwErr(i.ERR_INTERNAL,t)}if(e.cursorId!=0){this._cursorsToClose.add(e.cursorId)}
this._cursorsToCancel.delete(e.cursorId);this._openCursors.delete(e)}_adjustCache(){while(this._cachedStatements.size>this._maxSize){const e=this._cachedStatements.keys().next().value
;const t=this._cachedStatements.get(e);this._cachedStatements.delete(e);if(t.inUse){t.returnToCache=false}else if(t.cursorId!==0){this._addCursorToClose(t)}}}clearCursors(){const e=new Set
;for(const t of this._openCursors){if(t.inUse||t.returnToCache){t.pendingClear=true;e.add(t)}t._clearState()}this._openCursors=e;this._cursorsToCancel.clear();this._cursorsToClose.clear()}
clearPendingStatus(){for(const e of this._openCursors){if(e.pendingClear&&!e.inUse){e._clearAllState();e.pendingClear=false}}}getStatement(e,t=false,s=false){let i=null;if(e){
i=this._cachedStatements.get(e)}if(!i){i=new n;if(e){i._prepare(e)}if(t&&!i.isDdl&&this._maxSize>0){i.returnToCache=true;this._cachedStatements.set(e,i);this._adjustCache()}}else if(s||i.inUse){
if(!t){this._addCursorToClose(i);this._cachedStatements.delete(e)}i=i._copy()}else if(!t){this._cachedStatements.delete(e);i.returnToCache=false}else{this._cachedStatements.delete(e)
;this._cachedStatements.set(e,i)}this._openCursors.add(i);i.inUse=true;return i}clearCursor(e){this._addCursorToClose(e);e.cursorId=0}returnStatement(e){if(e.bindInfoList){e.bindInfoList.forEach(e=>{
e.bindVar=null})}if(e.queryVars){e.queryVars.forEach(e=>{e.values.fill(null)})}if(e.returnToCache){this._addCursorToCancel(e);e.inUse=false}else{this._addCursorToClose(e)}this.clearPendingStatus()}
writeCursors(e,t){e.writeUB4(t.size);for(const s of t){e.writeUB4(s)}t.clear()}}e.exports=StatementCache},50146:function(e,t,s){"use strict";const i=s(77529);const n=s(61581);const r=s(14474)
;const o=s(48754);const _=s(42104);class ThinSubscrImpl{constructor(e,t){this._connImpl=e;this.callback=t.callback;this.namespace=t.namespace;this.name=t.name;this.timeout=t.timeout||0
;this.operations=t.operations||0;this.qos=t.qos||0;this.groupingClass=t.groupingClass||0;this.groupingValue=t.groupingValue||0;this.groupingType=t.groupingType||0;this.regId=0n;this.clientId=null
;this._notifyConnImpl=null;this._notifyLoopPromise=null;this._unsubscribing=false;this._notifyLoopActive=false;this._listenerStopped=false;this._registered=false;this._onRetire=t._onRetire}
_invokeCallback(e){if(typeof this.callback!=="function"){return}try{this.callback(e)}catch{}}_retire(){this._registered=false;this._notifyLoopActive=false;this._listenerStopped=false
;if(this._onRetire){this._onRetire(this);this._onRetire=null}}_closeNotifyConnection(){const e=this._notifyConnImpl;this._notifyConnImpl=null;if(e?.nscon){e.nscon.forceDisconnect()}}async _register(){
const e=new _.SubscrMessage(this._connImpl,this);await this._connImpl._protocol._processMessage(e);this.regId=e.registrationId;this.clientId=e.clientId;this._registered=true
;this._listenerStopped=false}_stopListener(){this._notifyLoopActive=false;this._listenerStopped=true}async _registerQuery(e,t){const s={_subscriptionRegId:this.regId,keepInStmtCache:false,
autoCommit:false,resultSet:true,fetchArraySize:1,prefetchRows:1};s.connection={_impl:this._connImpl,_getDbObjectClass:e=>e};const n=this._connImpl._prepare(e,s);const r=[];let o=false;try{
if(!n.isQuery){i.throwErr(i.ERR_NOT_A_QUERY)}const e=await this._connImpl._execute(n,1,t||[],s,false,r);if(e?.resultSet){await e.resultSet.close();o=true}}finally{if(!o){
this._connImpl._returnStatement(n)}for(const e of r){this._connImpl._tempLobsToClose.push(e._locator);this._connImpl._tempLobsTotalSize+=e._locator.length}}}async _startNotifyLoop(){
const e=await this._connImpl._getNotificationConnectParams();const t=this._connImpl.constructor;const s=new t;s._isNotificationConnection=true;s._connectString=this._connImpl._connectString
;s._user=this._connImpl._user;this._notifyConnImpl=s;try{await s.connect(e);const t=new _.NotifyMessage(s,this);t.clientId=this.clientId;await s._protocol._encodeMessage(t);this._notifyLoopActive=true
;this._notifyLoopPromise=this._runNotifyLoop(s,t);this._notifyLoopPromise.catch(()=>{})}catch(e){if(this._notifyConnImpl===s){this._closeNotifyConnection()}throw e}}async _runNotifyLoop(e,t){
const s=e._protocol;const i=s.readBuf;try{t.preProcess();await i.waitForPackets();while(this._notifyLoopActive){try{t.decode(i)}catch(e){if(e instanceof r.OutOfPacketsError){await i.waitForPackets()
;i.restorePoint();continue}if(!this._unsubscribing){throw e}return}}}catch(e){if(!this._unsubscribing){this._stopListener()}throw e}finally{if(this._notifyConnImpl===e){this._notifyLoopActive=false
;this._closeNotifyConnection()}}}async subscribe(e){if(this.namespace===n.SUBSCR_NAMESPACE_AQ&&!this.qos){this.qos=n.SUBSCR_QOS_QUERY}await this._register();try{await this._startNotifyLoop()
;if(this.namespace===n.SUBSCR_NAMESPACE_DBCHANGE){await this._registerQuery(e.sql,e.binds)}}catch(e){try{await this.unsubscribe(this._connImpl)}catch{}throw e}}async registerQuery(e){
if(this.namespace===n.SUBSCR_NAMESPACE_AQ){i.throwErr(i.ERR_NOT_IMPLEMENTED,"registering a query on AQ subscriptions")}if(!this._registered||this._listenerStopped){i.throwErr(i.ERR_INVALID_SUBSCR)}
await this._registerQuery(e.sql,e.binds)}async unsubscribe(e){if(!this.regId){i.throwErr(i.ERR_INVALID_SUBSCR)}this._unsubscribing=true;let t;let s=false;try{if(this._registered){
const t=new _.SubscrMessage(e,this);t.opCode=o.TNS_SUBSCR_OP_UNREGISTER;t.registrationId=this.regId;t.clientId=this.clientId;await e._protocol._processMessage(t)}s=true}catch(e){t=e
;if(e.code===i.getErr(i.ERR_INVALID_SUBSCR).code){s=true}}finally{this._notifyLoopActive=false;if(s){this._retire();this.regId=0n;this.clientId=null}else{this._stopListener()}
this._closeNotifyConnection();if(this._notifyLoopPromise){try{await this._notifyLoopPromise}catch{}this._notifyLoopPromise=null}if(!s){this._unsubscribing=false}}if(t){throw t}}}
e.exports=ThinSubscrImpl},2680:function(e,t,s){"use strict";const i=s(61581);const n=s(77529);const r=s(70857);const o=s(90402);function populateClientInfo(){this.program=o.sanitize(process.argv0)
;this.terminal="unknown";this.pid=process.pid.toString();try{this.userName=o.sanitize(r.userInfo().username)}catch{this.userName="unknown"}this.hostName=o.sanitize(r.hostname())}
const _=new populateClientInfo;function getMetadataMany(e){const t=[];for(const s of e){t.push(s.fetchInfo)}return t}function getOutBindValues(e,t){const s=e[0].name===undefined;const i=s?[]:{}
;for(let n=0;n<e.length;n++){if(s){i.push(e[n].values[t])}else{i[e[n].name]=e[n].values[t]}}return i}function getOutBinds(e,t,s){const n=e.bindInfoList.map(e=>e.bindVar)
;const r=n.filter(e=>e.dir!==i.BIND_IN);if(r.length>0){if(s){const e=new Array(t);for(let s=0;s<t;s++){e[s]=getOutBindValues(r,s)}return e}return getOutBindValues(r,0)}}
function checkProxyUserValidity(e){let t="",s="";let i=false,n=false;let r=0;const o={status:-1,proxyUser:"",schemaUser:""};const _=e.length;let a=0,T,c;while(a<_){if(e.charAt(a)==='"'){i=!i;r=a}
if(e.charAt(a)==="["&&!i){n=true;if(r!=0){for(T=r+1;T<a;T++){if(e.charAt(T)!==" "){return o}}for(T=0;T<=r;T++){s+=e.charAt(T)}}else{for(T=0;T<a;T++){if(e.charAt(T)!==" "){s+=e.charAt(T)}else{break}}}
break}a++}if(s.length!=0){o.proxyUser=s}a=a+1;i=false;const l=a;r=0;while(a<_){if(e.charAt(a)==='"'){i=!i;r=a}if(e.charAt(a)==="["&&!i&&n){return o}if(e.charAt(a)==="]"&&!i){if(r!=l&&r!=0){
for(T=l;T<=r;T++){t+=e.charAt(T)}for(T=r+1;T<a;T++){if(e.charAt(T)!=" "){return o}}}else{for(T=l;T<a;T++){if(e.charAt(T)!=" "){break}}if(T==a){return o}for(c=T;c<a;c++){t+=e[c]}}for(T=a+1;T<_;T++){
if(e[T]!=" "){return o}}}a++}if(t.length===0){return o}else{o.schemaUser=t}o.status=0;return o}function checkCredentials(e){if(e.externalAuth===false){if(e.password===undefined){
n.throwErr(n.ERR_MISSING_CREDENTIALS)}}}function normalizePrivateKey(e){return"-----BEGIN PRIVATE KEY-----\n"+e+"\n"+"-----END PRIVATE KEY-----"}e.exports={getMetadataMany:getMetadataMany,
CLIENT_INFO:_,getOutBinds:getOutBinds,checkProxyUserValidity:checkProxyUserValidity,checkCredentials:checkCredentials,normalizePrivateKey:normalizePrivateKey}},58577:function(e){"use strict"
;class TraceHandlerBase{constructor(){this._config={}}isEnabled(){return this._config.enable}enable(){this._config.enable=true}disable(){this._config.enable=false}onEnterFn(){}onExitFn(){}
onBeginRoundTrip(){}onEndRoundTrip(){}onPoolExpand(){}onPoolShrink(){}onPoolAcquire(){}onPoolRelease(){}onPoolWait(){}onPoolRequestTimeout(){}onPoolConnectionHit(){}onPoolConnectionMiss(){}
onPoolClose(){}}let t;function setTraceInstance(e){t=e}function getTraceInstance(){return t}function isEnabled(){return t?.isEnabled()}e.exports={TraceHandlerBase:TraceHandlerBase,
setTraceInstance:setTraceInstance,getTraceInstance:getTraceInstance,isEnabled:isEnabled}},63271:function(e,t,s){"use strict";const i=s(20751);const{Buffer:n}=s(20181);const r=s(53021);const o=s(38547)
;const _=s(61581);const a=s(77529);const T=s(39023);const c=s(92573);const l=s(90402);const E=new Set(["__proto__","constructor","prototype"]);function checkType(e,t){
if(e.type===undefined&&arguments.length>2){e.type=arguments[2]}else{let s=false;for(let t=2;t<arguments.length;t++){if(e.type===arguments[t]){s=true;break}}if(!s){if(e.attrName){
a.throwErr(a.ERR_WRONG_VALUE_FOR_DBOBJECT_ATTR,e.attrName,e.fqn)}else if(e.fqn){a.throwErr(a.ERR_WRONG_VALUE_FOR_DBOBJECT_ELEM,e.fqn)}else if(e.isArray&&e.name){
a.throwErr(a.ERR_INCOMPATIBLE_TYPE_ARRAY_BIND,t.pos,e.name)}else if(e.isArray){a.throwErr(a.ERR_INCOMPATIBLE_TYPE_ARRAY_INDEX_BIND,t.pos,e.pos)}else{a.throwErr(a.ERR_BIND_VALUE_AND_TYPE_MISMATCH)}}}}
function transformJsonValue(e,t={},s){if(typeof e==="bigint"){a.throwErr(a.ERR_UNSUPPORTED_JSON_VALUE_TYPE,typeof e)}if(t.rejectUnsupportedTypes&&(typeof e==="symbol"||typeof e==="function")){
a.throwErr(a.ERR_UNSUPPORTED_JSON_VALUE_TYPE,typeof e)}if(t.rejectUnsupportedTypes&&typeof e==="number"&&!Number.isFinite(e)){a.throwErr(a.ERR_NON_FINITE_JSON_NUMBER)}
if(e===undefined||e===null||typeof e==="number"||typeof e==="string"||typeof e==="boolean"||n.isBuffer(e)||T.types.isDate(e)||l.isVectorValue(e)||e instanceof c.IntervalYM||e instanceof c.IntervalDS)return e
;if(e instanceof i)return{fields:[],values:[]};if(e instanceof c.JsonId){return e}if(t.rejectUnsupportedTypes){if(!s)s=new Set;if(s.has(e))a.throwErr(a.ERR_INVALID_PARAMETER_VALUE,1);s.add(e)}
if(Array.isArray(e)){const i=new Array(e.length);for(let n=0;n<e.length;n++){i[n]=transformJsonValue(e[n],t,s)}if(s)s.delete(e);return i}const r={};r.fields=Object.keys(e)
;r.values=new Array(r.fields.length);for(let i=0;i<r.fields.length;i++){if(t.rejectUnsupportedTypes&&E.has(r.fields[i])){a.throwErr(a.ERR_UNSUPPORTED_JSON_FIELD_NAME,r.fields[i])}
r.values[i]=transformJsonValue(e[r.fields[i]],t,s)}if(s)s.delete(e);return r}function transformValueIn(e,t,s){if(t===undefined||t===null)return undefined;if(e.type===c.DB_TYPE_OBJECT){let s=t
;if(!(t instanceof i)){s=new e.typeClass(t)}return s._impl}else if(e.type===c.DB_TYPE_JSON){return transformJsonValue(t)}else if(typeof t==="string"){
checkType(e,s,c.DB_TYPE_VARCHAR,c.DB_TYPE_NVARCHAR,c.DB_TYPE_CHAR,c.DB_TYPE_NCHAR,c.DB_TYPE_CLOB,c.DB_TYPE_NCLOB,c.DB_TYPE_LONG,c.DB_TYPE_LONG_NVARCHAR)
;if(e.type!==c.DB_TYPE_CLOB&&e.type!==c.DB_TYPE_NCLOB&&e.type!==c.DB_TYPE_LONG&&e.type!==c.DB_TYPE_LONG_NVARCHAR){const i=n.byteLength(t);if(e.maxSize===undefined||i>e.maxSize){if(e.checkSize){
a.throwErr(a.ERR_MAX_SIZE_TOO_SMALL,e.maxSize,i,s.pos)}e.maxSize=i}}return t}else if(typeof t==="number"||typeof t==="bigint"){
checkType(e,s,c.DB_TYPE_NUMBER,c.DB_TYPE_BINARY_INTEGER,c.DB_TYPE_BINARY_FLOAT,c.DB_TYPE_BINARY_DOUBLE);if(Number.isNaN(t)&&e.type===c.DB_TYPE_NUMBER){a.throwErr(a.ERR_NAN_VALUE)}return t
}else if(typeof t==="boolean"){checkType(e,s,c.DB_TYPE_BOOLEAN);return t}else if(T.types.isDate(t)){checkType(e,s,c.DB_TYPE_TIMESTAMP,c.DB_TYPE_TIMESTAMP_TZ,c.DB_TYPE_TIMESTAMP_LTZ,c.DB_TYPE_DATE)
;return t}else if(t instanceof c.IntervalYM){checkType(e,s,c.DB_TYPE_INTERVAL_YM);return t}else if(t instanceof c.IntervalDS){checkType(e,s,c.DB_TYPE_INTERVAL_DS);return t}else if(n.isBuffer(t)){
checkType(e,s,c.DB_TYPE_RAW,c.DB_TYPE_BLOB,c.DB_TYPE_LONG_RAW);if(e.type===c.DB_TYPE_RAW&&(e.maxSize===undefined||t.length>e.maxSize)){if(e.checkSize){
a.throwErr(a.ERR_MAX_SIZE_TOO_SMALL,e.maxSize,t.length,s.pos)}e.maxSize=t.length}return t}else if(t instanceof o){checkType(e,s,c.DB_TYPE_CURSOR);return t._impl}else if(t instanceof r){
checkType(e,s,t.type);return t._impl}else if(t instanceof i){checkType(e,s,c.DB_TYPE_OBJECT);return t._impl}else if(l.isVectorValue(t)){checkType(e,s,c.DB_TYPE_VECTOR);return t
}else if(e.type===c.DB_TYPE_VECTOR&&Array.isArray(t)){return new Float64Array(t)}else if(s.allowArray&&Array.isArray(t)){e.isArray=true;if(e.dir===_.BIND_IN){e.maxArraySize=t.length||1
}else if(e.maxArraySize===undefined){a.throwErr(a.ERR_REQUIRED_MAX_ARRAY_SIZE)}else if(t.length>e.maxArraySize){a.throwErr(a.ERR_INVALID_ARRAY_SIZE)}s.allowArray=false;const i=new Array(t.length)
;for(let n=0;n<t.length;n++){s.pos=n;i[n]=transformValueIn(e,t[n],s)}return i}if(e.type===undefined)a.throwErr(a.ERR_INVALID_BIND_DATA_TYPE,2);checkType(e,s)}e.exports={
transformJsonValue:transformJsonValue,transformValueIn:transformValueIn}},92573:function(e,t,s){"use strict";const i=s(61581);const n=s(77529);const r=s(39023);const o=new Map;const _=new Map
;const a=new Map;const T=Math.pow(2,32)-1;class DbType{constructor(e,t,s,n){this.num=e;this.name=t;this.columnTypeName=s;this._bufferSizeFactor=n.bufferSizeFactor||0;this._oraTypeNum=n.oraTypeNum||0
;this._csfrm=n.csfrm||0;this._is_fast=n.is_fast||true;o.set(e,this);const r=this._csfrm*256+this._oraTypeNum;_.set(r,this);if(this._oraTypeNum===8&&this._csfrm===i.CSFRM_IMPLICIT){
_.set(this._oraTypeNum,this)}a.set(s,this)}[Symbol.toPrimitive](e){switch(e){case"number":return this.num;default:return this.toString()}}[r.inspect.custom](){return this.toString()}toString(){
return`[DbType ${this.name}]`}}function getTypeByColumnTypeName(e){const t=a.get(e);if(!t)n.throwErr(n.ERR_UNKNOWN_COLUMN_TYPE_NAME,e);return t}function getTypeByNum(e){const t=o.get(e)
;if(!t)n.throwErr(n.ERR_INVALID_TYPE_NUM,e);return t}function getTypeByOraTypeNum(e,t){const s=(t||0)*256+e;const i=_.get(s);if(!i)n.throwErr(n.ERR_INVALID_ORACLE_TYPE_NUM,e,t);return i}
const c=new DbType(2020,"DB_TYPE_BFILE","BFILE",{oraTypeNum:114,bufferSizeFactor:4e3,is_fast:false});const l=new DbType(2008,"DB_TYPE_BINARY_DOUBLE","BINARY_DOUBLE",{oraTypeNum:101,bufferSizeFactor:8
});const E=new DbType(2007,"DB_TYPE_BINARY_FLOAT","BINARY_FLOAT",{oraTypeNum:100,bufferSizeFactor:4});const h=new DbType(2009,"DB_TYPE_BINARY_INTEGER","BINARY_INTEGER",{oraTypeNum:3,
bufferSizeFactor:22});const S=new DbType(2019,"DB_TYPE_BLOB","BLOB",{oraTypeNum:113,bufferSizeFactor:112,is_fast:false});const N=new DbType(2022,"DB_TYPE_BOOLEAN","BOOLEAN",{oraTypeNum:252,
bufferSizeFactor:4});const u=new DbType(2003,"DB_TYPE_CHAR","CHAR",{oraTypeNum:96,csfrm:i.CSFRM_IMPLICIT,bufferSizeFactor:4});const A=new DbType(2017,"DB_TYPE_CLOB","CLOB",{oraTypeNum:112,
csfrm:i.CSFRM_IMPLICIT,bufferSizeFactor:112,is_fast:false});const p=new DbType(2021,"DB_TYPE_CURSOR","CURSOR",{oraTypeNum:102,bufferSizeFactor:4,is_fast:false})
;const f=new DbType(2011,"DB_TYPE_DATE","DATE",{oraTypeNum:12,bufferSizeFactor:7});const P=new DbType(2015,"DB_TYPE_INTERVAL_DS","INTERVAL DAY TO SECOND",{oraTypeNum:183,bufferSizeFactor:11})
;const d=new DbType(2016,"DB_TYPE_INTERVAL_YM","INTERVAL YEAR TO MONTH",{oraTypeNum:182,bufferSizeFactor:5});const R=new DbType(2027,"DB_TYPE_JSON","JSON",{oraTypeNum:119,is_fast:false})
;const I=new DbType(2024,"DB_TYPE_LONG","LONG",{oraTypeNum:8,csfrm:i.CSFRM_IMPLICIT,bufferSizeFactor:2**31-1,is_fast:false});const m=new DbType(2031,"DB_TYPE_LONG_NVARCHAR","LONG",{oraTypeNum:8,
csfrm:i.CSFRM_NCHAR,bufferSizeFactor:2**31-1,is_fast:false});const D=new DbType(2025,"DB_TYPE_LONG_RAW","LONG RAW",{oraTypeNum:24,bufferSizeFactor:2**31-1,is_fast:false})
;const C=new DbType(2004,"DB_TYPE_NCHAR","NCHAR",{oraTypeNum:96,csfrm:i.CSFRM_NCHAR,bufferSizeFactor:4});const O=new DbType(2018,"DB_TYPE_NCLOB","NCLOB",{oraTypeNum:112,csfrm:i.CSFRM_NCHAR,
bufferSizeFactor:112,is_fast:false});const g=new DbType(2010,"DB_TYPE_NUMBER","NUMBER",{oraTypeNum:2,bufferSizeFactor:22});const y=new DbType(2002,"DB_TYPE_NVARCHAR","NVARCHAR2",{oraTypeNum:1,
csfrm:i.CSFRM_NCHAR,bufferSizeFactor:4});const w=new DbType(2023,"DB_TYPE_OBJECT","OBJECT",{oraTypeNum:109});const L=new DbType(2006,"DB_TYPE_RAW","RAW",{oraTypeNum:23,bufferSizeFactor:1})
;const B=new DbType(2005,"DB_TYPE_ROWID","ROWID",{oraTypeNum:11,bufferSizeFactor:18,is_fast:false});const U=new DbType(2012,"DB_TYPE_TIMESTAMP","TIMESTAMP",{oraTypeNum:180,bufferSizeFactor:11})
;const Y=new DbType(2014,"DB_TYPE_TIMESTAMP_LTZ","TIMESTAMP WITH LOCAL TIME ZONE",{oraTypeNum:231,bufferSizeFactor:11});const M=new DbType(2013,"DB_TYPE_TIMESTAMP_TZ","TIMESTAMP WITH TIME ZONE",{
oraTypeNum:181,bufferSizeFactor:13,is_fast:false});const b=new DbType(2030,"DB_TYPE_UROWID","UROWID",{oraTypeNum:208,is_fast:false});const V=new DbType(2001,"DB_TYPE_VARCHAR","VARCHAR2",{oraTypeNum:1,
csfrm:i.CSFRM_IMPLICIT,bufferSizeFactor:4});const F=new DbType(2032,"DB_TYPE_XMLTYPE","XMLTYPE",{oraTypeNum:109,csfrm:i.CSFRM_IMPLICIT,bufferSizeFactor:2147483647,is_fast:false})
;const k=new DbType(2033,"DB_TYPE_VECTOR","VECTOR",{oraTypeNum:127,is_fast:false})
;const x=new Map([[l,new Map([[V,V]])],[E,new Map([[V,V]])],[S,new Map([[L,D],[D,D]])],[u,new Map([[V,V]])],[A,new Map([[V,I],[I,I]])],[f,new Map([[V,V],[Y,Y]])],[R,new Map([[V,V]])],[I,new Map([[V,I]])],[D,new Map([[L,D]])],[C,new Map([[u,C],[V,y],[y,y]])],[O,new Map([[V,m],[y,m],[I,m],[m,m]])],[g,new Map([[V,V]])],[y,new Map([[u,C],[C,C],[V,y]])],[L,new Map([[V,V]])],[B,new Map([[V,B]])],[U,new Map([[V,V],[Y,Y]])],[Y,new Map([[V,V],[M,M]])],[M,new Map([[V,V],[Y,Y]])],[b,new Map([[V,B]])],[k,new Map([[V,I],[I,I],[A,A]])]])
;const v=new Map([[c,c],[l,l],[E,E],[h,h],[S,S],[N,N],[u,u],[A,A],[p,p],[f,f],[P,P],[d,d],[R,R],[I,I],[m,m],[D,D],[C,C],[O,O],[g,g],[y,y],[w,w],[L,L],[B,B],[U,U],[Y,M],[M,M],[b,b],[V,V],[F,F],[k,k]])
;a.set("PL/SQL BOOLEAN",N);a.set("PL/SQL BINARY INTEGER",h);a.set("PL/SQL PLS INTEGER",h);a.set("TIMESTAMP WITH LOCAL TZ",Y);a.set("TIMESTAMP WITH TZ",M);class JsonId extends Uint8Array{toJSON(){
return Buffer.from(this.buffer).toString("hex")}}class SparseVector{constructor(e){this._indices=new Uint32Array(0);this._values=new Float64Array(0);this._numDimensions=0;if(!e){return}
if(typeof e==="object"&&"numDimensions"in e&&"indices"in e&&"values"in e){this._fromObject(e)}else if(typeof e==="string"){this._fromString(e)}else if(this._validDenseArray(e)){this._fromDense(e)
}else{n.throwErr(n.ERR_VECTOR_SPARSE_INVALID_INPUT)}}_validDenseArray(e){
return e instanceof Float32Array||e instanceof Float64Array||e instanceof Int8Array||Object.getPrototypeOf(e)===Uint8Array.prototype||Array.isArray(e)}static _validateLengths(e,t){
if(e.length!==t.length){if(!(t instanceof Uint8Array)){n.throwErr(n.ERR_VECTOR_SPARSE_INDICES_VALUES_NOT_EQUAL)}}}_updateProperties(e,t,s){if(!this._validDenseArray(s)){
n.throwErr(n.ERR_VECTOR_SPARSE_VALUES_IS_NOT_ARRAY)}if(!(t instanceof Uint32Array)&&!Array.isArray(t)){n.throwErr(n.ERR_VECTOR_SPARSE_INDICES_IS_NOT_ARRAY)}SparseVector._validateLengths(t,s)
;if(!(typeof e==="number"&&Number.isInteger(e)&&e>0)){n.throwErr(n.ERR_VECTOR_SPARSE_DIMS_IS_NOT_INTEGER)}this._numDimensions=e;this._indices=t;this._values=s;this._convertToTypedArrays()}
_fromObject(e){this._updateProperties(e.numDimensions,e.indices,e.values)}_convertToTypedArrays(){if(!(this._indices instanceof Uint32Array)){const e=new Uint32Array(this._indices.map((e,t)=>{
if(typeof e!=="number"||!Number.isInteger(e)){n.throwErr(n.ERR_VECTOR_SPARSE_INDICES_ELEM_IS_NOT_VALID,t)}if(e<0||e>T||e>this.numDimensions-1){
n.throwErr(n.ERR_VECTOR_SPARSE_INDICES_ELEM_IS_NOT_VALID,t)}return e}));this._indices=e}this._values=Array.isArray(this._values)?new Float64Array(this._values):this._values}_fromDense(e){
this._indices=[];this._values=[];for(let t=0;t<e.length;t++){if(e[t]!==0){this._indices.push(t);this._values.push(e[t])}}this._numDimensions=e.length;this._convertToTypedArrays()}_fromString(e){let t
;try{t=JSON.parse(e)}catch{n.throwErr(n.ERR_VECTOR_SPARSE_INVALID_JSON)}if(!Array.isArray(t)||t.length!==3){n.throwErr(n.ERR_VECTOR_SPARSE_INVALID_STRING)}const[s,i,r]=t;this._updateProperties(s,i,r)}
static create(e){SparseVector._validateLengths(e.indices,e.values);const t=Object.create(this.prototype);t._numDimensions=e.numDimensions;t._indices=e.indices;t._values=e.values;return t}
get indices(){return this._indices}get values(){return this._values}get numDimensions(){return this._numDimensions}toJSON(){return{numDimensions:this._numDimensions,indices:this._indices,
values:this._values}}_createEmptyArray(e,t){if(Array.isArray(e)){return new Float64Array(t)}else{return new e.constructor(t)}}dense(){if(this._numDimensions===0){return null}
const e=this._createEmptyArray(this._values,this._numDimensions);this._indices.forEach((t,s)=>{e[t]=this._values[s]});return e}}class IntervalYM{constructor(e){if(e){n.assertParamPropInt(e,1,"years")
;n.assertParamPropInt(e,1,"months")}this.months=(e?.months||0)%12;this.years=(e?.years||0)+Math.trunc((e?.months||0)/12)}}class IntervalDS{constructor(e){if(e){n.assertParamPropInt(e,1,"days")
;n.assertParamPropInt(e,1,"hours");n.assertParamPropInt(e,1,"minutes");n.assertParamPropInt(e,1,"seconds");n.assertParamPropInt(e,1,"fseconds")}this.fseconds=e?.fseconds||0
;this.seconds=(e?.seconds||0)%60;const t=(e?.minutes||0)+Math.trunc((e?.seconds||0)/60);this.minutes=t%60;const s=(e?.hours||0)+Math.trunc(t/60);this.hours=s%24;this.days=(e?.days||0)+Math.trunc(s/24)
}}e.exports={DbType:DbType,DB_TYPE_BFILE:c,DB_TYPE_BINARY_DOUBLE:l,DB_TYPE_BINARY_FLOAT:E,DB_TYPE_BINARY_INTEGER:h,DB_TYPE_BLOB:S,DB_TYPE_BOOLEAN:N,DB_TYPE_CHAR:u,DB_TYPE_CLOB:A,DB_TYPE_CURSOR:p,
DB_TYPE_DATE:f,DB_TYPE_INTERVAL_DS:P,DB_TYPE_INTERVAL_YM:d,DB_TYPE_JSON:R,DB_TYPE_LONG:I,DB_TYPE_LONG_NVARCHAR:m,DB_TYPE_LONG_RAW:D,DB_TYPE_NCHAR:C,DB_TYPE_NCLOB:O,DB_TYPE_NUMBER:g,DB_TYPE_NVARCHAR:y,
DB_TYPE_OBJECT:w,DB_TYPE_RAW:L,DB_TYPE_ROWID:B,DB_TYPE_TIMESTAMP:U,DB_TYPE_TIMESTAMP_LTZ:Y,DB_TYPE_TIMESTAMP_TZ:M,DB_TYPE_UROWID:b,DB_TYPE_VARCHAR:V,DB_TYPE_VECTOR:k,DB_TYPE_CONVERSION_MAP:x,
DB_TYPE_FETCH_TYPE_MAP:v,DB_TYPE_XMLTYPE:F,getTypeByColumnTypeName:getTypeByColumnTypeName,getTypeByNum:getTypeByNum,getTypeByOraTypeNum:getTypeByOraTypeNum,JsonId:JsonId,SparseVector:SparseVector,
IntervalYM:IntervalYM,IntervalDS:IntervalDS}},90402:function(e,t,s){"use strict";const{Buffer:i}=s(20181);const n=s(77529);const r=s(932);const o=s(39023);const _=s(92573);const a=s(61581)
;const T=s(58577);const c=s(62956);const l=s(76982)
;const E=["-----BEGIN CERTIFICATE-----","-----BEGIN PUBLIC KEY-----","-----BEGIN PRIVATE KEY-----","-----BEGIN RSA PRIVATE KEY-----","-----BEGIN DSA PRIVATE KEY-----","-----BEGIN EC PRIVATE KEY-----","-----BEGIN ENCRYPTED PRIVATE KEY-----"]
;const h=["-----END CERTIFICATE-----","-----END PUBLIC KEY-----","-----END PRIVATE KEY-----","-----END RSA PRIVATE KEY-----","-----END DSA PRIVATE KEY-----","-----END EC PRIVATE KEY-----","-----END ENCRYPTED PRIVATE KEY-----"]
;const S=new Set(["A","B","C","D","E","F","G","H","I","J","K","L","M","N","O","P","Q","R","S","T","U","V","W","X","Y","Z","a","b","c","d","e","f","g","h","i","j","k","l","m","n","o","p","q","r","s","t","u","v","w","x","y","z","0","1","2","3","4","5","6","7","8","9","<",">","/","\\",",",".",":",";","'",'"',"-","_","$","+","*","#","&","!","%","?","@"])
;let N;try{N=s(54558)}catch{n.throwErr(n.ERR_MISSING_FILE,"package.json")}const u=N.version;const A="build/Release";const p="oracledb-"+u+"-"+r.platform+"-"+r.arch+".node";const f="oracledb.node"
;const P="package/Staging";function assertParamPropNetworkName(e,t,s){n.assertParamPropString(e,t,s);const i=sanitize(e[s]);n.assertParamPropValue(e[s]===i,t,s)}function getInstallURL(){
return"Node-oracledb installation instructions: https://node-oracledb.readthedocs.io/en/latest/user_guide/installation.html"}function isPemFile(e){e=e.trim()
;return E.some(t=>e.includes(t))&&h.some(t=>e.endsWith(t))}function getInstallHelp(){let e,t;let s=getInstallURL()+"\n";if(r.platform==="linux"){if(r.arch==="x64"){
t="https://www.oracle.com/database/technologies/instant-client/linux-x86-64-downloads.html\n";e="64-bit"}else if(r.arch==="x32"){
t="https://www.oracle.com/database/technologies/instant-client/linux-x86-32-downloads.html\n";e="32-bit"}else{t="https://www.oracle.com/database/technologies/instant-client.html\n";e=r.arch}
s+="You must have Linux "+e+" Oracle Client libraries configured with ldconfig, or in LD_LIBRARY_PATH.\n"
;s+="If you do not have Oracle Database on this computer, then install the Instant Client Basic or Basic Light package from \n";s+=t}else if(r.platform==="darwin"){if(r.arch==="x64"){
t="https://www.oracle.com/database/technologies/instant-client/macos-intel-x86-downloads.html\n";e="64-bit"}else{t="https://www.oracle.com/database/technologies/instant-client.html\n";e=r.arch}
s+="You must have macOS "+e+" Oracle Instant Client Basic or Basic Light package libraries in\n"
;s+='/usr/local/lib or set by calling oracledb.initOracleClient({libDir: "/my/instant_client_directory"}).\n';s+="Oracle Instant Client can be downloaded from "+t}else if(r.platform==="win32"){
if(r.arch==="x64"){t="https://www.oracle.com/database/technologies/instant-client/winx64-64-downloads.html\n";e="64-bit"}else if(r.arch==="x32"){
t="https://www.oracle.com/database/technologies/instant-client/microsoft-windows-32-downloads.html\n";e="32-bit"}else{t="https://www.oracle.com/database/technologies/instant-client.html\n";e=r.arch}
s+="You must have Windows "+e+" Oracle Client libraries in your PATH environment variable.\n"
;s+="If you do not have Oracle Database on this computer, then install the Instant Client Basic or Basic Light package from\n";s+=t
;s+="A Microsoft Visual Studio Redistributable suitable for your Oracle client library version must be available.\n"}else{t="https://www.oracle.com/database/technologies/instant-client.html\n"
;s+="You must have "+r.arch+" Oracle Client libraries in your operating system library search path.\n"
;s+="If you do not have Oracle Database on this computer, then install an Instant Client Basic or Basic Light package from: \n";s+=t}return s}function getOperationName(e){
const t=this.constructor.name==="Object"?"oracledb":`oracledb.${this.constructor.name}`;return`${t}.${e}`}function traceEnterFn(e){if(!T.isEnabled()){return}if(this._impl){
this._impl._callLevelTraceData={}}e.additionalConfig={};e.additionalConfig.self=this;e.additionalConfig.args=e.args;e.operation=getOperationName.call(this,e.fn.name)
;e.connectLevelConfig=this._impl?._getConnectTraceConfig();T.getTraceInstance().onEnterFn(e)}function traceExitFn(e,t,s){const i=T.isEnabled();if(!i){return}e.error=s;e.additionalConfig.result=t
;if(this._impl){e.callLevelConfig=this._impl._callLevelTraceData}if(["oracledb.getConnection","oracledb.createPool"].includes(e.operation)){if(s){if(e.args&&e.args.length>=1){const t={}
;const s=e.args[0];t.user=s.user||s.username;t.connectString=s.connectString||s.connectionString;e.connectLevelConfig=t}}else{e.connectLevelConfig=t._impl._getConnectTraceConfig()}
}else if(e.operation==="oracledb.Pool.getConnection"){if(!s){e.connectLevelConfig=t._impl._getConnectTraceConfig()}}T.getTraceInstance().onExitFn(e);if(this._impl){
this._impl._callLevelTraceData=undefined}}function callbackify(e){const wrapper=function(){if(typeof arguments[arguments.length-1]!=="function"){return e.apply(this,arguments)}
const t=Array.prototype.slice.call(arguments,0,arguments.length-1);const s=arguments[arguments.length-1];e.apply(this,t).then(function(e){s(null,e)},s)};if(e.name){
Object.defineProperty(wrapper,"name",{value:e.name})}return wrapper}function wrapFn(e,t,s){const i=async function wrapper(){let i;const r=T.isEnabled();const o={fn:e,args:arguments}
;const _=c.getInvocationHook();let a;if(s){if(this._isActive)n.throwErr(s);this._isActive=true}if(t&&this._impl){i=this._impl._getConnImpl();await i._acquireLock()}let l,E;try{if(r){
traceEnterFn.call(this,o)}if(_?.before){const e={target:this,connection:i};a=await _.before(e)}l=await o.fn.apply(this,arguments)}catch(e){E=n.transformErr(e,wrapper)}finally{if(_?.after&&a){try{
await _.after(a)}catch(e){if(!E){E=n.transformErr(e,wrapper)}}}if(i)i._releaseLock();if(s){this._isActive=false}if(r){traceExitFn.call(this,o,l,E)}}if(E){throw E}return l};if(e.name){
Object.defineProperty(i,"name",{value:e.name})}return i}function wrapFns(e){let t=1;let s=true;let i;if(typeof arguments[1]==="number"){t++;i=arguments[1]}else if(typeof arguments[1]==="boolean"){t++
;s=arguments[1]}for(let n=t;n<arguments.length;n++){const t=arguments[n];const r=e[t];e[t]=callbackify(wrapFn(r,s,i))}}function isArrayOfStrings(e){if(!Array.isArray(e))return false
;for(let t=0;t<e.length;t++){if(typeof e[t]!=="string")return false}return true}function isObject(e){return e!==null&&typeof e==="object"}function isObjectOrArray(e){
return e!==null&&typeof e==="object"||Array.isArray(e)}function isPrivilege(e){if(e&a.SYSPRELIM){e=e^a.SYSPRELIM}
return e===a.SYSASM||e===a.SYSBACKUP||e===a.SYSDBA||e===a.SYSDG||e===a.SYSKM||e===a.SYSOPER||e===a.SYSRAC}function isShardingKey(e){if(!Array.isArray(e)||e.length>255)return false
;for(let t=0;t<e.length;t++){const s=e[t];const n=typeof s==="string"||typeof s==="number"||i.isBuffer(s)||o.types.isDate(s);if(!n)return false}return true}function isAppContext(e){
if(!Array.isArray(e))return false;for(let t=0;t<e.length;t++){const s=e[t];if(!Array.isArray(s)||s.length!==3)return false;for(let e=0;e<3;e++){if(typeof s[e]!=="string")return false}}return true}
function isXid(e){
return isObject(e)&&Number.isInteger(e.formatId)&&(i.isBuffer(e.globalTransactionId)||typeof e.globalTransactionId==="string")&&(i.isBuffer(e.branchQualifier)||typeof e.branchQualifier==="string")}
function normalizeXid(e){let t;if(i.isBuffer(e.globalTransactionId)&&i.isBuffer(e.branchQualifier)){t=e}else{t={formatId:e.formatId,globalTransactionId:e.globalTransactionId,
branchQualifier:e.branchQualifier};if(typeof e.globalTransactionId==="string"){t.globalTransactionId=i.from(e.globalTransactionId)}if(typeof e.branchQualifier==="string"){
t.branchQualifier=i.from(e.branchQualifier)}}if(t.globalTransactionId.length>64){n.throwErr(n.ERR_INVALID_TRANSACTION_SIZE,t.globalTransactionId.length)}if(t.branchQualifier.length>64){
n.throwErr(n.ERR_INVALID_BRANCH_SIZE,t.branchQualifier.length)}return t}function isTransactionId(e){return i.isBuffer(e)||typeof e==="string"}function normalizeTransactionId(e){let t=e
;if(t===undefined)t=l.randomUUID();if(typeof t==="string"){t=i.from(t)}const s=t.length;if(s===0||s>64)n.throwErr(n.ERR_INVALID_TRANSACTION_SIZE,s);return t}function isTokenExpired(e){
n.assert(typeof e==="string",n.ERR_TOKEN_BASED_AUTH);if(e.split(".")[1]===undefined){n.throwErr(n.ERR_TOKEN_BASED_AUTH)}const t=e.split(".")[1];const s=t.replace(/-/g,"+").replace(/_/g,"/")
;const r=i.from(s,"base64");const o=r.toString("ascii");let _=JSON.parse(o).exp;n.assert(_!=undefined,n.ERR_TOKEN_BASED_AUTH);_=_*1e3;return(new Date).getTime()>_}function isTokenValid(e){
switch(typeof e){case"string":if(e===""){n.throwErr(n.ERR_TOKEN_BASED_AUTH)}return!isTokenExpired(e);case"object":if(e.token===undefined||e.token===""||e.privateKey===undefined||e.privateKey===""){
n.throwErr(n.ERR_TOKEN_BASED_AUTH)}return!isTokenExpired(e.token);default:n.throwErr(n.ERR_TOKEN_BASED_AUTH)}}function denormalizePrivateKey(e){e=e.replace(/\n/g,"")
;e=e.replace("-----BEGIN PRIVATE KEY-----","");e=e.replace("-----END PRIVATE KEY-----","");return e}function addTypeProperties(e,t){const s=t+"Class";const i=t+"Name";const n=e[s];let r=e[t]
;if(typeof r==="number"){r=e[t]=_.getTypeByNum(r)}if(n){e[i]=n.prototype.fqn}else if(r){e[i]=r.columnTypeName}}function isVectorValue(e){
return e instanceof Float32Array||e instanceof Float64Array||e instanceof Int8Array||Object.getPrototypeOf(e)===Uint8Array.prototype||e instanceof _.SparseVector}function makeDate(e,t,s,i,n,r,o,_,a){
if(e){return new Date(t,s-1,i,n,r,o,_)}return new Date(makeUTCDate(t,s,i,n,r,o,_).getTime()-a*6e4)}function makeUTCDate(e,t,s,i,n,r,o=0){const _=new Date(0);_.setUTCFullYear(e,t-1,s)
;_.setUTCHours(i,n,r,o);return _}function sanitize(e){let t=e.split("");if(t[0]==="'"||t[0]==='"'){t=t.splice(1)}if(t[t.length-1]==="'"||t[t.length-1]==='"'){t.pop()}for(let e=0;e<t.length;e++){
if(!S.has(t[e])){t[e]="?"}}if(t[t.length-1]==="\\"){t[t.length-1]="?"}return t.join("")}e.exports={BINARY_FILE:p,BUILD_FILE:f,PACKAGE_JSON_VERSION:u,RELEASE_DIR:A,STAGING_DIR:P,
addTypeProperties:addTypeProperties,assertParamPropNetworkName:assertParamPropNetworkName,callbackify:callbackify,denormalizePrivateKey:denormalizePrivateKey,getInstallURL:getInstallURL,
getInstallHelp:getInstallHelp,isArrayOfStrings:isArrayOfStrings,isObject:isObject,isObjectOrArray:isObjectOrArray,isPrivilege:isPrivilege,isShardingKey:isShardingKey,isAppContext:isAppContext,
isTokenExpired:isTokenExpired,isTokenValid:isTokenValid,isTransactionId:isTransactionId,isVectorValue:isVectorValue,isXid:isXid,normalizeTransactionId:normalizeTransactionId,normalizeXid:normalizeXid,
makeDate:makeDate,sanitize:sanitize,wrapFn:wrapFn,wrapFns:wrapFns,isPemFile:isPemFile}},30116:function(e){e.exports={VERSION_MAJOR:26,VERSION_MINOR:0,VERSION_PATCH:0,VERSION_SUFFIX:""}},
54558:function(e){"use strict"
;e.exports=JSON.parse('{"name":"oracledb","version":"26.0.0","description":"A Node.js module for Oracle Database access from JavaScript and TypeScript","license":"(Apache-2.0 OR UPL-1.0)","homepage":"http://oracle.github.io/node-oracledb/","keywords":["Oracle","Database","official","DB","SQL","JSON","PL/SQL","SODA","OCI","API","client","library","driver","add-on","extension","binding","interface","adapter","module"],"repository":{"type":"git","url":"git://github.com/oracle/node-oracledb.git"},"scripts":{"install":"node package/install.js","prune":"node package/prunebinaries.js"},"engines":{"node":">=14.17"},"maintainers":[{"name":"Oracle Corp."}],"bugs":{"url":"https://github.com/oracle/node-oracledb/issues"},"main":"./index.js"}')
}};