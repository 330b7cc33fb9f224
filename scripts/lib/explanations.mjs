// For docs/troubleshooting.md: a code's cause and perhaps its way out, in Markdown. A code needs a line here if its
// message has several forms, or cannot be read without the values that are filled in at run time.
export const EXPLANATIONS = {
  'admin-only': ['WildFly runs in admin-only mode.'],
  'ambiguous-datasource': [
    'Several WebLogic datasources have this JNDI name.',
    'Set the provider option `targets` to the targets of one of them.',
  ],
  'ambiguous-mail-session': [
    'Several WebLogic mail sessions have this JNDI name.',
    'Set the provider option `targets` to the targets of one of them.',
  ],
  'ambiguous-remark': ["A cell in a plan's column of remarks may be a field that has slipped there."],
  'ambiguous-separator': [
    'A JDBC URL has bare semicolons, in a plan whose fields are separated by semicolons.',
  ],
  'answer-too-large': ["A server's answer was larger than ear-deploy reads."],
  'application-before-resource': [
    'A module that binds a JNDI name comes after the application. This is an error if a descriptor asks for that name, and a warning otherwise.',
    'Move the `application` module below that module.',
  ],
  'application-failed': [
    'The server refused the deployment, or the application failed to start.',
    "Read the server's cause in the message. The server's log has the stack trace.",
  ],
  'application-not-restarted': [
    'WildFly replaced a resource, and the archives of these applications do not name it.',
    'If one gets the name from elsewhere, such as a system property, restart it. Do so after a rollback too.',
  ],
  'application-not-running': [
    'ear-deploy asked the server about the application, and it is not running.',
    "Find the cause in the server's log, mend it, and deploy again.",
  ],
  'artifact-digest-mismatch': ['The downloaded artifact differs from the one that was uploaded.'],
  'artifact-download-failed': [
    'The artifact could not be downloaded. The message has the cause.',
    'For another run, give the job `actions: read`. Otherwise run the job again.',
  ],
  'artifact-exists': [
    'This run already has an artifact of the name in `report-artifact`.',
    'Give each step and matrix job a name of its own.',
  ],
  'artifact-not-found': [
    'The run has no artifact of that name.',
    'Check `artifact` and `run-id`, and that the artifact has not expired.',
  ],
  'artifact-unsupported': [
    'The input `artifact` does not work on GitHub Enterprise Server.',
    'Download the artifact in an earlier step, and give its path as `ear`.',
  ],
  'artifact-without-digest': [
    'The artifact has no digest, so its download was not checked.',
    'Upload it with a current `actions/upload-artifact`, or set `sha256`.',
  ],
  'bad-basedn': ['`basedn` is not a distinguished name.'],
  'bad-config': [
    '`ear-deploy.yml` cannot be read, or has a wrong key or value.',
    'Mend the line that the message names. If the file is missing, check `config` and check out the repository.',
  ],
  'bad-encoding': [
    "A byte does not fit the file's encoding.",
    'Save the file as UTF-8, or [name its encoding](rule.md#encodings).',
  ],
  'bad-health-url': ['`healthUrl` is not an http or https URL, or it holds a login.'],
  'bad-host': ['The `host` of an `ldap` module is not a host name or an address.'],
  'bad-id': ["A module's id has characters that the name of a step output cannot have."],
  'bad-input': ['The input has several faults.', 'Mend each one that the report lists.'],
  'bad-jdbc-url': [
    '`dbUrl` is not a JDBC URL, or a part of it is malformed or missing.',
    'Write it like `jdbc:postgresql://host:5432/database`. The message shows the form for your database.',
  ],
  'bad-object-name': ['`objectName` is not the name of one MBean.'],
  'bad-option': [
    'An option has a wrong value, or does not go with the command or with another option.',
    'Correct the option that the message names. [Options](options.md) describes each one.',
  ],
  'bad-placeholder': [
    'A `${` starts neither `${NAME}` nor `${NAME:-default}`.',
    'Complete the placeholder, or write `$${` for a literal `${`.',
  ],
  'bad-pool-size': [
    "The pool's minimum would be above its maximum. If the module gives only one of them, the server's value counts for the other.",
    'Give both `minPoolSize` and `maxPoolSize`.',
  ],
  'bad-provider': [
    "The custom provider's file is missing, fails to load, or exports no provider.",
    'Check the path, and that the repository is checked out. [Your own provider](providers/custom.md) shows what to export.',
  ],
  'bad-provider-option': [
    'A provider option has a value that the provider does not know.',
    'Use one of the values that the message lists.',
  ],
  'bad-proxy': [
    '`https_proxy` or `http_proxy` is not the URL of an http or https proxy.',
    'Write it as `http://user:password@host:port`, with the login percent-encoded, or add the host to `no_proxy`.',
  ],
  'bad-quote': ['A quoted field of the plan is not closed, or goes on after its quote.'],
  'bad-reference': [
    'A `reference` attribute, as XStream writes them, points at no earlier element of its kind.',
  ],
  'bad-setting': [
    'A setting has no vendor in front, has a value of the wrong type, or is in the wrong module.',
    'Correct it as the message says. [Server settings](server-settings.md) shows the form.',
  ],
  'bad-url': [
    '`url`, `targetUrl`, `jolokiaUrl` or a `destination` is not a usable URL, or it holds a login.',
    'Write it like `https://host:port`, and give the login in its own options or fields.',
  ],
  'bad-usage': [
    'The command line has an unknown flag, a flag without its value, a secret as a flag, or more than one file.',
    'See `ear-deploy <command> --help`. Give a secret as a variable, and put quotes around a glob.',
  ],
  'bad-value': [
    "A field's value is not one of its choices, not a number in range, or a damaged `enc:` value.",
    'Use a value that [the rule](rule.md#modules) allows. Generate a damaged `enc:` value again.',
  ],
  'bean-not-receiving': [
    'On Liberty, a message-driven bean has no activation spec, so it receives nothing.',
    'See [the Liberty page](providers/liberty.md) for how a bean is tied to its queue.',
  ],
  cancelled: [
    'The run got a signal, or the job was cancelled.',
    "Read the run's status. If it is `incomplete`, run `recover`.",
  ],
  'cannot-undo': [
    '`require-undo` is set, and a change cannot be undone.',
    'For a script, write an [undo script](sql.md#undo-scripts). Or run once without `require-undo`.',
  ],
  'check-failed': [
    "A module kind's own check stopped with an error.",
    'Mend what the message names. For a custom kind, tell its author.',
  ],
  'config-too-large': [
    '`ear-deploy.yml` is too large, perhaps only once its aliases are written out.',
    'Split it into several files, and name one in `config`.',
  ],
  'configuration-not-applied': [
    'Liberty did not take up a configuration file.',
    'Look in `messages.log`. An error in another file can block every update.',
  ],
  'configured-elsewhere': [
    "The resource is defined in a part of the server's configuration that ear-deploy does not change.",
    'Make the rule match that definition, or change it by hand where the message says.',
  ],
  'connection-failed': ['A request failed on the network. The message has the cause.'],
  'connection-lost': [
    'The connection ended before the answer was complete, or the proxy got no answer.',
    'Look in the logs of the server and of any proxy. Check whether the port expects http or https.',
  ],
  'connection-refused': ['The connection was refused.'],
  'damaged-archive': ['The EAR is cut short, fails a CRC check, or contradicts itself.'],
  'database-connection-lost': ['The connection to the database was lost.'],
  'database-error': [
    "The database refused one of ear-deploy's own statements, or a setting of the JDBC URL.",
    "Read the database's cause in the message. Correct the URL's `sessionVariables` or `initSql` if it names them.",
  ],
  'database-locked': ['Another run kept working on the database for longer than `lock-timeout`.'],
  'database-login-failed': [
    'The database refused the login.',
    'Check `user` and `passWord`. ear-deploy takes a password that an older generator scrambled as plain text, so override it with `set`: `<id>.passWord=${NAME}`.',
  ],
  'database-unavailable': [
    "The runner cannot connect to the database, or none of the URL's hosts takes writes.",
    "Check the URL's host, port, database and TLS mode, and that the primary is running.",
  ],
  'database-unproven': [
    'The support for Oracle has never met a live server.',
    'Try it on a test database first, with the [conformance suite](oracle.md#try-it-on-your-own-database).',
  ],
  'datasource-failed': [
    'The application server cannot connect through the datasource.',
    'Check `dbUrl`, `user`, `passWord` and `driver`, and that the server can reach the database.',
  ],
  'datasource-untested': [
    "Only Payara's admin server can test a pool, and a `${name}` in this one has another value on the instances.",
    'Set `healthUrl` to a page that uses the datasource.',
  ],
  'descriptors-not-searched': [
    'The EAR is so large that only a part of it was searched for JNDI names.',
    'Set `strict` to search everything, or store WARs and JARs in the EAR without compressing them.',
  ],
  'destination-out-of-reach': [
    'On WebLogic, some targets of the application could not look up the queue or topic.',
  ],
  'destination-type': [
    "WebLogic's JMS module has a destination of this name and of another type.",
    'Choose another `destName`, since replacing a destination would lose its messages.',
  ],
  'doctype-not-allowed': [
    'The rule has a DOCTYPE, or `application.xml` declares entities. Entities could read files or exhaust memory.',
  ],
  'download-damaged': [
    'ear-deploy copied the running application for a rollback, and the copy differs from what WildFly runs.',
  ],
  'drain-failed': [
    'The `drain` command failed, or took longer than `timeout`.',
    'Its output is in the log. Run it by hand with `EAR_DEPLOY_TARGET` set, and mend it.',
  ],
  'driver-mismatch': ['`driver` is for another database than `dbUrl`.', 'Correct one of the two.'],
  'duplicate-entry': ['Two files in the archive have one path.'],
  'duplicate-id': ['Two modules have one id. Letter case does not count.'],
  'duplicate-jndi-name': ['Two different resources on one server have one JNDI name.'],
  'duplicate-resource': [
    'Two modules define one queue, factory, destination file or MBean attribute differently.',
    'Make them agree, or remove one.',
  ],
  'earlier-ear-missing': [
    "A rollback on WebLogic needs the earlier EAR. The history does not hold it, and the server's own copy did not deploy.",
    'Put the EAR at the path in the message, and run `recover`. Or run `recover --abandon`, and deploy that EAR.',
  ],
  'edit-lock-held': [
    'Someone else has an edit session open in WebLogic.',
    'Have it activated or released in the console, and run again. Give ear-deploy an account that nobody else uses.',
  ],
  'ee-namespace-mismatch': [
    'The application uses `javax.*` and the server has only `jakarta.*`, or the reverse.',
    "Build it for the server's packages, or choose another server.",
  ],
  'element-case': [
    'An element is in the wrong letter case. ear-deploy reads it, but XStream and the XSD refuse it.',
    'Spell it as the message does.',
  ],
  'empty-rule': [
    'The rule or the plan has no modules.',
    'Add one, such as [`application`](rule.md#application).',
  ],
  'empty-secret': ['A secret is empty. That is how GitHub passes one that is not set.'],
  'encrypted-entry': ['An entry of the archive is encrypted.'],
  'escaping-path': ['The path of an entry in the archive is absolute, or holds `..`.'],
  'expired-certificate': ["The server's certificate has expired, or is not valid yet."],
  'file-case-mismatch': [
    'A path in the rule differs from its file in letter case.',
    'Correct the path, or rename the file.',
  ],
  'file-not-found': [
    'A path in the rule names nothing, or a folder where a file is needed.',
    'Add the file to `EXT-INF`, or correct the path.',
  ],
  'file-outside-ext-inf': ['A path or a link leads out of `EXT-INF`.'],
  'flyway-history': [
    "The module does not fit [Flyway's rules](flyway.md), as when a version occurs twice. Or a script has a placeholder, and `substitute` is not given.",
    'Rename the script or change the field, as the message says.',
  ],
  'foreign-jms-name': ['On WebLogic, a foreign server maps this JNDI name to another JMS provider.'],
  'foreign-pending-changes': [
    "WebLogic's edit session holds changes that this run did not make. ear-deploy has left them alone.",
    'Log in to the console as the user in the message, activate or discard the changes, and run again.',
  ],
  'health-check-failed': ['`healthUrl` did not answer with a 2xx status in time.'],
  'hidden-database-url': ['An `sql` module relies on a datasource whose URL the server does not show.'],
  'history-not-written': [
    'The run did its work, and could not add its line to the history.',
    'Mend the state store, and run `recover`.',
  ],
  'host-unreachable': ['The host cannot be reached, or does not answer.'],
  'https-required': [
    'The management endpoint answered with a redirect.',
    'Set `url` to its `https://` address.',
  ],
  'ignored-jdbc-parameter': [
    'A parameter of the JDBC URL has no effect on the connection that runs the scripts.',
  ],
  'instance-not-running': [
    'No instance of the Payara target is running, so nothing would show whether the application starts.',
    'Start at least one.',
  ],
  'instance-stopped': [
    "An instance of the Payara target does not answer the admin server. It gets the run's changes when it next starts.",
    'If it runs and was only cut off, restart it.',
  ],
  'irreversible-change': [
    '`require-undo` is set, and the directory has changed since the plan, so that a record can no longer be undone.',
  ],
  'jms-module-elsewhere': [
    "On WebLogic, the JMS module that `resName` names is not on all of the application's targets.",
  ],
  'jndi-name-defined-twice': [
    'A descriptor, such as a `-ds.xml`, defines a JNDI name that a module binds too.',
  ],
  'jndi-name-not-provided': ['A descriptor asks for a JNDI name that no module binds.'],
  'jndi-name-taken': [
    'On the server, another resource or an application already has this JNDI name.',
    'Make the rule match that resource, choose another JNDI name, or remove the resource.',
  ],
  'kind-unsupported': [
    'The provider cannot manage this kind of resource, deploy a bare WAR, or list resources for `import`.',
    'Create the resource on the server and leave its module out, put the WAR into an EAR, or write the rule by hand.',
  ],
  'last-target-serving': [
    'Every other target is drained, so ear-deploy did not drain this one. A deploy stops there, and a rollback goes on.',
    'Mend the other targets, and run `recover`.',
  ],
  'ldap-increment-assumed': [
    'The state has no history. ear-deploy took an `increment` as done, because the rest of the file is in place.',
    'Check the value. Keep `state` between deploys.',
  ],
  'ldap-login-missing': ['The directory needs a login, and none is given.'],
  'ldap-login-refused': [
    'The directory refused the login. The message explains its code.',
    'Check `ldap-bind-dn` and `ldap-password` before you try again, since failed logins can lock the account.',
  ],
  'ldap-name-taken': ['An entry cannot be renamed, because another entry has the new name.'],
  'ldap-no-number': ['An `increment` names an attribute that holds no number.'],
  'ldap-no-parent': [
    "An entry's parent does not exist, or the entry would move below itself.",
    "Add the parent in an earlier record, or correct the DN or `newsuperior`. Check the module's `host` and `basedn`.",
  ],
  'ldap-no-such-entry': ['A record changes an entry that does not exist.'],
  'ldap-not-a-leaf': ['A record deletes an entry that has entries below it.'],
  'ldap-read-failed': [
    'The directory did not return an entry that the file needs.',
    'Give the account [the rights](ldap.md) to read it.',
  ],
  'ldap-referral': [
    'The entry lives on another server, and ear-deploy follows no referral.',
    'Point the module at the server that holds it.',
  ],
  'ldap-starttls-refused': ['The directory refused StartTLS.'],
  'ldap-subtree-unreadable': [
    'A record deletes a subtree that ear-deploy cannot read in full, so a rollback could not restore it.',
  ],
  'ldap-undo-missing': ['The state no longer holds the old entries that the rollback needs.'],
  'ldap-undo-refused': [
    'The directory refused a step of the undo.',
    'Mend the cause that it gives, and run `recover`.',
  ],
  'ldap-write-refused': [
    'The directory refused a record. The message explains its code.',
    'Mend the record, or give the account [the rights](ldap.md) for it.',
  ],
  'ldif-bad-dn': [
    "A record's DN is malformed or empty.",
    'Correct the DN. If it has a `${NAME}`, set `substitute` on the module.',
  ],
  'ldif-empty': ['An LDIF file holds no records.'],
  'ldif-export-incomplete': [
    'The file is the output of a search that failed, such as at a size limit, so entries may be missing.',
  ],
  'ldif-external-value': ['A `:<` value names something that is not a file in `EXT-INF`.'],
  'ldif-outside-basedn': [
    "A record lies outside the module's `basedn`.",
    'Correct the DN or `basedn`. For the `DC=X` of an ldifde file, write `${DOMAIN}` and set `substitute`.',
  ],
  'ldif-partial-values': [
    'An export holds only some ranges of an attribute, such as `member;range=0-1499`.',
    'Export the entry with a tool that reads every range. If these values are all that you want, remove the `;range=` part.',
  ],
  'ldif-syntax': [
    'The file is not valid LDIF.',
    'Mend the line that the message names. It says what was expected there.',
  ],
  'ldif-trailing-space': ['A value ends in a space, which the directory will store.'],
  'ledger-not-writable': [
    'The database user may not create or write [the ledger](sql.md#the-ledger).',
    "Have the database's owner grant the rights that the message lists.",
  ],
  'ledger-too-new': ['A newer ear-deploy wrote a row of the ledger.'],
  'left-drained': [
    'The target is out of the pool, since no version on it is known to work.',
    'Deploy or roll back to a working release, with `resume` set.',
  ],
  'limit-exceeded': [
    'A file is past one of the [limits](limits.md), or a name is too long for the ledger.',
    'Split or shrink the file, or shorten the name.',
  ],
  locked: ['Another run held the [lock](state.md#the-lock) for longer than `lock-timeout`.'],
  'login-failed': [
    'The application server refused the login, or none was given.',
    "Check `username` and `password`. On WildFly, use a management user. With `was`, check wsadmin's `soap.client.props` too.",
  ],
  'malformed-xml': [
    'The rule or `application.xml` is not well-formed XML.',
    'Mend the line that the message names. In a value, write `&` as `&amp;` and `<` as `&lt;`.',
  ],
  'markdown-not-written': ['The Markdown report could not be written.', 'Set `markdown` to a writable file.'],
  'mbean-bad-attribute': [
    'The MBean has no such attribute, or it is read-only.',
    'Choose one of the attributes that the message lists.',
  ],
  'mbean-bad-value': [
    "The value does not fit the attribute's type.",
    'Write it in the form that the message shows.',
  ],
  'mbean-login-refused': ['The Jolokia agent refused the login.'],
  'mbean-no-agent': ['`jolokiaUrl` answers, but not as a Jolokia agent.'],
  'mbean-not-found': [
    'The server has no MBean of that name.',
    'Check `objectName`. If the application registers the MBean, put the module after it.',
  ],
  'mbean-not-set': ['The MBean accepted the value, but now holds another.'],
  'mbean-refused': [
    'The Jolokia agent refused to read or set the attribute.',
    "Read its cause in the message. If access is denied, allow it in the agent's `jolokia-access.xml`.",
  ],
  'mbean-unsupported-type': [
    'The attribute holds a structure, which a rollback could not restore.',
    'Set it in another way. An `mbean` module sets text, numbers, booleans, enums and arrays of these.',
  ],
  'messaging-server-missing': [
    'WildFly has no messaging server of that name.',
    'Set the provider option `messaging-server` to one that the message lists.',
  ],
  'missing-application-module': ['`application.xml` lists a module that the EAR lacks.'],
  'missing-database-login': [
    'An `sql` module has no user or no password, and the server does not give them out.',
    'Give the module a `user` and a `passWord`, such as `${DB_PASSWORD}`.',
  ],
  'missing-driver': [
    'The server does not have the JDBC driver.',
    "Install it on the server, or put its jar in `EXT-INF` and name it in `driverJar`. Your [provider's page](providers/README.md) says which of the two works.",
  ],
  'missing-element': [
    'A required field is missing or empty.',
    'Add the field that the message names. For `targetUrl`, you can set the option `url` instead.',
  ],
  'missing-feature': [
    'Liberty runs without a feature that the rule needs.',
    'Add the `<feature>` lines of the message to `server.xml`.',
  ],
  'missing-library': [
    'The application refers to a shared library that is not on all of its WebLogic targets.',
    'Have the library deployed to those targets.',
  ],
  'missing-option': [
    'The command or another option needs an option that is not set.',
    'Set the option that the message names.',
  ],
  'missing-provider': [
    'The rule needs an application server, and `provider` is not set.',
    'Set `provider` to one of [the providers](providers/README.md).',
  ],
  'missing-rule': [
    'The EAR has no `EXT-INF/rule.xml`, or the folder has neither `rule.xml` nor `plan.txt`.',
    '[Add the rule to the EAR](building.md). Letter case counts in these names.',
  ],
  'missing-targets': [
    'The WebLogic domain has several servers or clusters.',
    'Name those to deploy to in the provider option `targets`.',
  ],
  'missing-write-access': [
    'Liberty does not allow remote writes to its configuration folder.',
    'Add the `<remoteFileAccess>` element of the message to `server.xml`.',
  ],
  'mixed-profiles': [
    'The chosen WildFly server groups have different profiles.',
    'List one target for each profile in `ear-deploy.yml`.',
  ],
  'module-failed': [
    "A module failed with a server's or a custom provider's own error.",
    "Read the message and the server's log. Run again with `RUNNER_DEBUG=1` to see the stack.",
  ],
  'name-service-down': ['The name server did not answer for the host name.'],
  'needed-by-other-application': [
    'The rollback would break another application that [shares a resource](rollback.md#resources-that-applications-share).',
    'Roll that application back first, or deploy the earlier EAR with settings that suit both.',
  ],
  'needed-by-unfinished-run': [
    "Another application's run has not ended, and it counts on a resource that the rollback would change.",
    'Wait for that run, or run `recover` for that application.',
  ],
  'needed-resource-gone': [
    'The earlier release uses a resource that has been removed or moved since.',
    "Deploy that release's EAR in place of the rollback.",
  ],
  'no-application': [
    'The command does not know which application you mean.',
    'Set `application` to its name, or give its EAR.',
  ],
  'no-ear': [
    'No EAR is given, or no file matches `ear`.',
    'Set `ear` or `artifact`, and check that the build has run.',
  ],
  'no-history': [
    'The state has no live release of this application in this environment.',
    'Set `state`, `application` and `environment` as the deploy had them. On a runner that is new for each job, keep the [state in PostgreSQL](state.md).',
  ],
  'no-management-api': [
    "`url` answers, but not as the vendor's management API.",
    "Set `url` to the management port. Your [provider's page](providers/README.md) says what the server needs to have switched on.",
  ],
  'no-previous-release': [
    'The live release is the first, so there is none to go back to.',
    'To remove the application, run `undeploy`.',
  ],
  'no-running-server': ['No server of the WildFly server group is running.'],
  'no-temporary-space': ['The temporary folder has no room for a copy of a large LDIF file.'],
  'node-unreachable': ['A WebSphere node agent is not running.'],
  'not-a-domain': ['WildFly is a standalone server, and the provider options are for a domain.'],
  'not-a-plan': ['The plan file is a workbook or an archive, not text.'],
  'not-an-archive': [
    'The EAR is empty, a Git LFS pointer, or no zip.',
    'Give the built file. With Git LFS, check out with `lfs: true`.',
  ],
  'not-http': ['The port answers, but not with HTTP.'],
  'not-imported': [
    '`import` found something that it cannot write into a rule.',
    'It stays as it is on this server. On a new server, set it up by hand.',
  ],
  'not-ldap': ['The port answers, but not with LDAP.'],
  'not-restored': [
    '`rehearse` found that the rollback did not bring everything back.',
    'Mend the undo script or the change, and put this target right by hand. Check that nothing else wrote to it meanwhile.',
  ],
  'not-undone': [
    'The post step could not undo the deploy, so the release is still in place.',
    'Mend the cause, and run the command that the message gives.',
  ],
  'nothing-rehearsed': [
    'The target has this release already, so `rehearse` changed nothing.',
    'Keep the rehearsal target on the release before.',
  ],
  'old-versions-kept': [
    'Older versions of the application could not be removed from the server.',
    'Nothing is needed. The next upgrade removes them.',
  ],
  'other-server': [
    '`url` names another server than the one that the history is about.',
    'Check `url`, and give each server its own `environment`. If the server has moved, set `moved-from` to its old URL.',
  ],
  'own-resources-unbound': [
    'The application has a `glassfish-resources.xml`, but no name of its resources was found in the archive. Payara does not bind them.',
    'If the application uses one, write its whole `java:app/` or `java:module/` name in a descriptor or an annotation.',
  ],
  'password-replaced': [
    '`generate` or `package` replaced a literal password of the plan with a `${NAME}`.',
    'Give that name in `secrets` when you deploy.',
  ],
  'permission-denied': ['WebLogic accepted the login, and refused the request.'],
  'plain-text-password': [
    'A field, a URL, a default or a properties file holds a password that anyone with the EAR can read.',
    'Write `${NAME}` in its place, and give the value in `secrets`. For a properties file, also set `substitute`.',
  ],
  'plan-ignored': ['The folder has both `rule.xml` and `plan.txt`, and they differ. Only the rule is used.'],
  'previous-release-down': ['The rollback ran, and the earlier release does not work.'],
  'properties-bad-escape': [
    'In a properties file, a `\\u` is not followed by four hexadecimal digits.',
    'Write a backslash, as in a Windows path, as `\\\\`.',
  ],
  'properties-empty': ['A properties file sets nothing.'],
  'properties-encoding-assumed': [
    'A properties file is not UTF-8, so it is read as ISO-8859-1, as Java would.',
  ],
  'properties-lone-backslash': ['Java would drop or reinterpret a single backslash in a value.'],
  'properties-no-name': ['A line of a properties file has a value and no name.'],
  'properties-quoted': ['A value is in quotes, which Java keeps.'],
  'properties-repeated': ['A properties file sets one name twice. The last value wins.'],
  'properties-trailing-space': ['A value ends in a space, which Java keeps.'],
  'properties-xml': ['A properties file is XML, not lines of `name=value`.'],
  'provider-unproven': [
    'This provider has met no live server.',
    'Try it on a test server first, with the [conformance suite](providers/README.md#the-conformance-suite).',
  ],
  'proxy-refused': ['The HTTP proxy refused the request.'],
  'queue-failed': ["Liberty's messaging engine did not start a queue."],
  recovered: [
    'An interrupted run was rolled back before this one began.',
    'Nothing is needed, unless the message lists something that was left.',
  ],
  'reload-required': [
    'A change needs a reload of the server, which restarts every application on it.',
    'Set `allow-reload`, or reload the server yourself.',
  ],
  'repeated-element': [
    'The rule gives an element twice.',
    'Keep one. For a second value, add a second module.',
  ],
  'repeated-field': ['A line of the plan gives a field twice.'],
  'reserved-property': ['WildFly reserves the name of this system property.'],
  'resource-disabled': [
    'On Payara, the resource exists but is not enabled on the target.',
    'Enable it there, as with `asadmin create-resource-ref`, or delete it.',
  ],
  'resource-gone': [
    'Someone has deleted a WebLogic datasource that ear-deploy was about to change or restore.',
  ],
  'resource-not-allowed': [
    'The `destination` of a `resource` module lies outside `resource-roots`.',
    'Add its folder to `resource-roots`, or choose another destination.',
  ],
  'resource-not-stored': ['The web server accepted the file, but gives back other content.'],
  'resource-refused': ['The web server refused a request of a `resource` module.'],
  'resource-unsafe-value': ['A substituted value cannot be escaped for its place in the file.'],
  'resource-unwritable': ['A `resource` module cannot read or write its destination.'],
  'restart-needed': [
    'A system property changed, and Liberty reads them only when it starts.',
    'Restart Liberty.',
  ],
  'restart-required': ['WildFly or WebLogic reports that a server needs a restart.'],
  'resume-failed': [
    'The `resume` command failed, or took longer than `timeout`.',
    'Its output is in the log. Run it by hand with `EAR_DEPLOY_TARGET` set, and mend it.',
  ],
  'rollout-stopped': [
    'The canary failed, or more targets than `failure-budget` allows.',
    "Mend the cause in the failed targets' errors, and deploy again.",
  ],
  'sarif-not-written': ['The SARIF report could not be written.', 'Set `sarif` to a writable file.'],
  'scanner-file-left': [
    "The release took over a deployment from WildFly's deployment scanner.",
    "Delete the old file from the scanner's folder once you will not roll back to it.",
  ],
  'scanner-file-needed': [
    "A rollback gave a deployment back to WildFly's deployment scanner.",
    "Make sure that its file is still in the scanner's folder.",
  ],
  'script-changed': [
    'A script has changed since it ran on this database.',
    'Restore it, and put the change in a new script. Or set `repeatable` if it is safe to run again. With `history`, `flyway repair` accepts the change.',
  ],
  'script-half-applied': [
    'A script failed or was interrupted, and a part of it is still in force.',
    'Run `recover` if that run was interrupted. Otherwise remove what is left by hand, and run the `DELETE` or the `flyway repair` that the message asks for.',
  ],
  'secret-gone': [
    'The post step cannot undo anything, because a secret of the main step is empty by now.',
    'Run the command that the error `not-undone` gives. In the workflow, take the secret straight from `secrets.*`.',
  ],
  'security-domain-needed': [
    'The application names a security domain, which ear-deploy does not manage.',
    'Have an administrator set it up on each server.',
  ],
  'server-error': [
    'The application server refused a request, or failed at it.',
    "Read the server's cause in the message, and then its log.",
  ],
  'server-groups-needed': [
    'WildFly runs as a domain, and no server group is chosen.',
    'Set the provider option `server-groups`. The message lists the groups.',
  ],
  'server-not-current': [
    'WildFly was waiting for a reload or a restart before the run.',
    'Reload it, or set `allow-reload`.',
  ],
  'server-warning': [
    'The server did what was asked, with a warning.',
    "Read the message, and the server's log.",
  ],
  'setting-passed-over': [
    'A setting was ignored. Its name starts with no known vendor, or Liberty does not know the connection property.',
    'Correct its name, with the vendor in front, such as `wildfly.`.',
  ],
  'several-ears': ['More than one file matches `ear`.', 'Narrow the glob to one of them.'],
  'sha256-mismatch': ['The EAR does not have the checksum in `sha256`.'],
  'shared-resource-changed': [
    'The deploy changes a resource that another application uses with other settings.',
    'Deploy that application with the same settings, or give each its own resource.',
  ],
  'shared-resource-restarted': [
    'A WebLogic pool or mail session restarted, and other applications on its targets may use it.',
    'Restart those that do.',
  ],
  'sql-before-datasource': [
    'An `sql` module comes before its datasource.',
    'Move the `datasource` module above it.',
  ],
  'sql-client-command': [
    'A line is a command of psql, mysql or SQL\\*Plus that ear-deploy does not run.',
    'Remove the line, or replace it as the message says. A folder of scripts can stand in for includes, and `substitute` for variables.',
  ],
  'sql-compiled-with-errors': ['On Oracle, the scripts leave stored code that does not compile.'],
  'sql-empty': ['A script holds no statement.', 'Fill it, or remove it.'],
  'sql-failed': [
    'The database refused a statement. The message has its line.',
    'Mend the script, and deploy again.',
  ],
  'sql-file-skipped': [
    'A file in the folder is not run, or the folder holds no script.',
    "Check the file's name. Scripts end in `.sql`, and with `history` they need [Flyway's names](flyway.md#names).",
  ],
  'sql-irreversible': [
    'A script has no undo script, and ear-deploy cannot derive its undo.',
    'Write an [undo script](sql.md#undo-scripts), or accept that a rollback leaves this script applied.',
  ],
  'sql-lock-timeout': [
    'A statement waited for a lock for longer than `lock-timeout`.',
    'End the transaction that holds the lock, or raise `lock-timeout`.',
  ],
  'sql-lock-wait-unseen': [
    'On Oracle, a statement has run for longer than `lock-timeout`, and the user may not see whether it waits for a lock.',
    'Ask for [the grant](oracle.md#locks) that the message names. Until then, only `timeout` ends such a wait.',
  ],
  'sql-loopback-database': [
    "The datasource's URL says `localhost`, which on the runner is another machine.",
    'Give the `sql` module a `dbUrl` of its own.',
  ],
  'sql-not-compared': [
    'On Oracle, `rehearse` cannot compare [all the values](oracle.md#rehearsals) of some columns.',
    'If the scripts change those columns, check them yourself after the rehearsal.',
  ],
  'sql-not-transactional': [
    'A script cannot run as [one transaction](sql.md#transactions).',
    'Give the statement that the message names a script of its own, in a module with `transaction` set to `false`.',
  ],
  'sql-unclosed': [
    'A quote, a comment, a block or a transaction is never closed.',
    'Close it. The fault may lie above the line that the message names.',
  ],
  'sql-unsafe-value': [
    'A substituted value would change the SQL around it. Or, on Oracle, an `&name` would put a secret into a script that the ledger stores.',
    'Put the placeholder in single quotes, and give any dollar quotes around them a tag, such as `$body$`. Keep secrets out of undo scripts and repeatable scripts.',
  ],
  'sql-unsupported-statement': [
    'A statement cannot run as it is written, such as a two-phase commit.',
    'Move or rewrite it, as the message says.',
  ],
  'state-damaged': [
    'A record or a stored EAR of the state is missing or cannot be read.',
    'Restore the state from a backup. Or set `state` to an empty place, since a deploy needs no history.',
  ],
  'state-not-tidied': [
    'The run ended, and old records or kept data could not be deleted.',
    'Mend the cause. The next deploy tries again.',
  ],
  'state-too-new': ['A newer ear-deploy wrote the state.'],
  'state-unavailable': [
    'The state folder or the state database cannot be read or written.',
    'For a folder, check its permissions and free space. For PostgreSQL, check the URL and login, and its [TLS settings](state.md).',
  ],
  'subsystem-missing': [
    'WildFly runs without a subsystem that the rule needs, such as messaging.',
    'Start it with `-c standalone-full.xml`. In a domain, choose server groups whose profile has the subsystem.',
  ],
  'target-down': ['No server of a WebLogic target is running.'],
  'target-not-running': ['No server of the WebSphere target is running.'],
  'targets-failed': [
    'Some targets failed within `failure-budget`, and are on the earlier release.',
    'Mend them, and deploy again with `target`.',
  ],
  timeout: ['A module took longer than `timeout`.', 'Find out what holds the target up, or raise `timeout`.'],
  'tls-failed': ['No TLS connection could be made.'],
  'too-many-problems': ['There are more problems than a report shows.'],
  'unclear-replacement': [
    'The release might replace a deployment that someone else made, and ear-deploy cannot tell which, or cannot take it over.',
    'Name that deployment in the field `replaces`, or undeploy it.',
  ],
  'undo-failed': [
    'A change could not be undone, so it is still in force.',
    'Mend the cause, and run `recover`. To give up on it, add `abandon`.',
  ],
  'undo-out-of-turn': [
    "The undo of a later script failed, and this script's undo has to wait for it.",
    'Mend that undo, and run `recover`.',
  ],
  'unexpected-answer': [
    "The server's answer does not have the form that its API promises.",
    "Check the URL, and that no proxy answers in its place. Then look in the server's log.",
  ],
  'unexpected-error': [
    'ear-deploy met an error that it has no advice for.',
    'Run it again with `RUNNER_DEBUG=1` to see the stack, and report it.',
  ],
  'unexpected-text': ['The rule has text between its elements.', 'Put it in a field, or in an XML comment.'],
  'unfinished-run': [
    'An earlier run has not ended. It may still be running, or it could not be undone.',
    'If it is no longer running, mend the cause and run `recover`. To give up on its undo, run `recover --abandon`.',
  ],
  'unknown-attribute': ["An element has an attribute that is neither `id` nor one of XStream's."],
  'unknown-bus': [
    'The WebSphere cell does not have exactly one bus.',
    'Set the provider option `bus` to one that the message lists.',
  ],
  'unknown-command': ['ear-deploy has no such command.', 'Use one of [the commands](options.md#commands).'],
  'unknown-datasource': [
    'The `jndiName` of an `sql` module names no earlier `datasource` module. The server lacks it too, or was not asked.',
    'Correct `jndiName`, put a `datasource` module before it, or give it a `dbUrl`.',
  ],
  'unknown-element': [
    'An element of the rule is misspelt or out of place.',
    'Use a name that the message lists. [The rule](rule.md) shows where each element goes.',
  ],
  'unknown-encoding': ['ear-deploy does not know the encoding that is named.'],
  'unknown-environment': [
    '`environment` is not set, or `ear-deploy.yml` does not have it.',
    'Set it to one that the message lists.',
  ],
  'unknown-field': [
    'A `name=value` in the plan names no field of that module.',
    'Use a field that the message lists. Put quotes around a value that holds a separator.',
  ],
  'unknown-host': ['The host name is not known.'],
  'unknown-keyword': [
    'A line of the plan starts with no keyword.',
    "Start it with a [module's keyword](rule.md#modules), or with `#` for a comment.",
  ],
  'unknown-module-kind': [
    'The stored release has a module of a kind that a custom provider defines.',
    "Set `provider` to that provider's file.",
  ],
  'unknown-override': [
    'A line of `set` is not of the form `id.field=value`, or names no module or no field.',
    'Use an id and a field that the message lists.',
  ],
  'unknown-provider': [
    '`provider` names no vendor.',
    'Use one of [the providers](providers/README.md), or a path such as `./provider.mjs`.',
  ],
  'unknown-provider-option': ['The provider has no such option.', 'Use one that the message lists.'],
  'unknown-release': [
    'The history does not have the release that `to` names.',
    "Pick one that `history` lists, or deploy that release's EAR.",
  ],
  'unknown-server-group': [
    'The WildFly domain has no such server group.',
    'Set the provider option `server-groups` to groups that the message lists.',
  ],
  'unknown-setting': [
    'The server has no such setting for this kind of resource, or the name starts with no known vendor.',
    'Correct the name or remove the setting. The message lists the names that exist.',
  ],
  'unknown-target': [
    '`ear-deploy.yml` has no such target, or the server has no such cluster or server to deploy to.',
    'Correct `target`, or the provider option that the message names.',
  ],
  'unknown-xa-class': [
    'An XA datasource names a driver whose XA class ear-deploy does not know.',
    "Set `driver` to the driver's `javax.sql.XADataSource` class.",
  ],
  'unreadable-descriptor': [
    'A descriptor or a nested archive could not be read, so its JNDI names were not checked.',
    'Mend the file that the message names.',
  ],
  'unreadable-input': ['The file or folder is missing, or cannot be read.'],
  'unreadable-server-log': [
    "ear-deploy cannot read the server's log, where some failures to start are all that shows.",
    'On Liberty, give its path in the provider option `log-file`, and allow reading as the message shows. On Payara, set `healthUrl` to catch such failures.',
  ],
  'unset-variable': [
    'A `${NAME}` has no value.',
    'Give it in `vars` or `secrets`. ear-deploy does not read environment variables for this.',
  ],
  'unsupported-compression': [
    'An entry of the archive is neither stored nor deflated, so Java cannot read it.',
  ],
  'unsupported-database': ['An `sql` module names a database that ear-deploy cannot run scripts on.'],
  'unsupported-datasource': [
    'The JNDI name belongs to a WebLogic multi data source, and the rule matches none of its members.',
  ],
  'unsupported-deployment': ['The WebLogic deployment has settings of its own, which an upgrade would lose.'],
  'unsupported-jdbc-parameter': [
    'The connection that runs the scripts cannot honour a parameter of the JDBC URL.',
  ],
  'unsupported-value': [
    'This server cannot take a value of the rule, such as a JNDI name, a URL or a setting.',
    "Write the value as the message says. Your [provider's page](providers/README.md) lists what its server refuses.",
  ],
  'untrusted-certificate': ["The server's certificate is not trusted."],
  'unwritable-output': [
    '`output` cannot be written, would replace an input or an existing rule, or lies in `ext-dir`.',
    'Set `output` to another place.',
  ],
  'updates-disabled': [
    'Liberty is set to ignore changes to its configuration.',
    'Put `<config updateTrigger="mbean"/>` into `server.xml`, and restart Liberty.',
  ],
  'upload-changed': ['A file changed size while it was being uploaded.'],
  'wrong-field-count': [
    'A line of the plan has too few or too many fields.',
    'Write the fields in the order that the message shows. Put quotes around a value that holds a separator.',
  ],
  'wrong-host-name': ["The server's certificate is made out to another host."],
  'wrong-secret-key': [
    '`secret-key` does not open the state or an `enc:` value.',
    'Give the key that the earlier runs had, or that the rule was generated with.',
  ],
  'wrong-server': [
    'wsadmin has connected to another host than the one in `url`.',
    'Make `url` and the provider option `wsadmin` name the same host.',
  ],
  'wsadmin-asks': ['wsadmin asks a question that ear-deploy cannot answer.'],
  'wsadmin-ended': ['wsadmin ended before it had answered.'],
  'wsadmin-not-connected': ['wsadmin could not connect to the cell.'],
};
