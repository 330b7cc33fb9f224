import type { Assessment, Leftover } from './change.js';
import type { Archive, RuleFiles } from './files.js';
import type { ModuleKind } from './module.js';
import type { Session } from './session.js';
export interface DatasourceSpec {
    /** As the rule has it, such as `jdbc/orders`. A lookup of this very name must work. */
    jndiName: string;
    xa: boolean;
    dbUrl: string;
    user: string;
    password: string;
    /** The rule's class name: a `java.sql.Driver` or a `DataSource`. */
    driver: string;
    /** A path in `EXT-INF`, to install if the server lacks the driver. */
    driverJar?: string;
    minPoolSize?: number;
    maxPoolSize?: number;
}
export interface JmsSpec {
    name: string;
    jndiName: string;
    /** The JMS server and the JMS module, for vendors that have them. */
    serverName?: string;
    resName?: string;
}
export interface DestinationSpec extends JmsSpec {
    type: 'queue' | 'topic';
}
export interface PropertySpec {
    name: string;
    value: string;
}
export interface ApplicationSpec {
    name: string;
    /** Free text. */
    version: string;
    /** Of the EAR. */
    sha256: string;
}
export interface LiveApplication {
    /** Absent when something else deployed it. */
    version?: string;
}
/** The files of the release that is being deployed. */
export interface Content {
    readonly ear: Archive;
    readonly files: RuleFiles;
}
/**
 * One sort of resource on a server. `Live` is the vendor's own snapshot as plain JSON: it is
 * journalled, and comes back to `restore` or `remove`, perhaps in a later release of ear-deploy.
 */
export interface Resources<Spec, Live = unknown> {
    /** Reads the resource that the spec names; undefined if there is none. */
    inspect(spec: Spec): Promise<Live | undefined>;
    /**
     * Compares, and changes nothing. For a live resource, no differences means that it is left alone.
     * Throws if the server cannot do what the spec asks. For a datasource, `previous` is its spec in
     * the live release: the only source of an old password that the server does not give back.
     */
    assess(spec: Spec, live: Live | undefined, content: Content, previous?: Spec): Promise<Assessment> | Assessment;
    /**
     * Called before the undo record is journalled, and never by `plan`. Saves what `restore` will
     * need, such as the old EAR, and resolves to the snapshot to record.
     */
    preserve?(spec: Spec, live: Live, previous?: Spec): Promise<Live>;
    /** Resolves once the resource works, not merely once the server has accepted it. */
    create(spec: Spec, content: Content): Promise<void>;
    update(spec: Spec, live: Live, content: Content): Promise<void>;
    /** Undoes `update`, from any state that it can leave, or after later updates. Safe to repeat. */
    restore(spec: Spec, before: Live): Promise<Leftover[]>;
    /** Undoes `create`, even a half-done one. Safe to repeat. Destroys messages only with `purge`. */
    remove(spec: Spec, options: {
        purge: boolean;
    }): Promise<Leftover[]>;
}
export interface DatabaseLogin {
    dbUrl: string;
    user?: string;
    /** Absent where the server does not give it back. */
    password?: string;
}
export interface Drivers {
    /** Whether the server can load the spec's driver. */
    has(spec: DatasourceSpec): Promise<boolean>;
    /** Installs the spec's `driverJar`. */
    install(spec: DatasourceSpec, content: Content): Promise<void>;
    /** Undoes `install`, even a half-done one. Safe to repeat. Keeps a driver that is in use. */
    remove(spec: DatasourceSpec): Promise<Leftover[]>;
}
/** A logged-in connection to one server's management API. */
export interface Server {
    /** Absent where drivers cannot be listed and installed apart from their datasource. */
    readonly drivers?: Drivers;
    readonly datasources: Resources<DatasourceSpec>;
    readonly connectionFactories: Resources<JmsSpec>;
    readonly destinations: Resources<DestinationSpec>;
    /** Absent where system properties cannot be set remotely. */
    readonly properties?: Resources<PropertySpec>;
    readonly applications: Resources<ApplicationSpec, LiveApplication>;
    /** How the server's datasource of this name connects; undefined if there is none. */
    databaseLogin(jndiName: string): Promise<DatabaseLogin | undefined>;
    /** Throws, with the cause, unless the server runs the application now. */
    assertRunning(applicationName: string): Promise<void>;
    /** Waits until no earlier request is still being carried out. Called before an undo. */
    settle(): Promise<void>;
    /** Called when the session ends. Its signal may have aborted. */
    close?(): Promise<void>;
}
export interface Endpoint {
    /** As the user wrote it, such as `t3://host:7001`. */
    url: string;
    username?: string;
    password?: string;
    /** The option `tls-server-name`. */
    serverName?: string;
    /** The option `provider-options`. */
    options: Readonly<Record<string, string>>;
}
/** The default export of a provider module. */
export interface Provider {
    readonly name: string;
    /** Logs in and changes nothing. Throws on a wrong login, or on an option that it does not know. */
    connect(endpoint: Endpoint, session: Session): Promise<Server>;
    /** Further module kinds that rules may use with this provider. */
    readonly moduleKinds?: readonly ModuleKind[];
}
