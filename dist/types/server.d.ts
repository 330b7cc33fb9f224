import type { Leftover } from './change.js';
import type { Content, ResourceAdapter, Resources } from './resources.js';
import type { ApplicationSpec, DatasourceSpec, DestinationSpec, JmsSpec, PropertySpec, SpecsByKind } from './specs.js';
export interface LiveApplication {
    /** Absent when something else deployed it. */
    version?: string;
    /** Its name on the server, which stands in for a version that is not known. */
    deployment?: string;
}
/** An application on the server, whoever deployed it. */
export interface Deployed {
    name: string;
    /** The name of its archive, such as `shop-1.0.war`, where the server keeps that apart from `name`. */
    archive?: string;
    enabled: boolean;
    /** Such as `/shop`. On another virtual host than the default one, `host/shop`. */
    contextRoots: string[];
    /** The name in its `java:global` names, if the server tells. */
    applicationName?: string;
    /** The `appName` under which ear-deploy deployed it, or would find it. */
    owner?: string;
    /** The JNDI names of the server's resources that it depends on, if asked for and the server tells. */
    uses?: string[];
    /** With `uses`: what the server's configuration gives it that a rule cannot say, a sentence each. */
    unexpressed?: string[];
}
export interface DatabaseLogin {
    dbUrl: string;
    user?: string;
    /** Absent where the server does not give it back. */
    password?: string;
}
/** A jar that one of the server's datasources takes its driver from. */
export interface DriverJar {
    /** Where an administrator finds it, such as `/opt/jdbc/postgresql-42.7.8.jar`. */
    location: string;
    /** Absent where the server does not hand it over. */
    read?(): Promise<Uint8Array>;
}
export interface Drivers {
    /** Whether the server can load the spec's driver. */
    has(spec: DatasourceSpec): Promise<boolean>;
    /** Installs the spec's `driverJar`. */
    install(spec: DatasourceSpec, content: Content): Promise<void>;
    /** Undoes `install`, even a half-done one. Safe to repeat. Keeps a driver that is in use. */
    remove(spec: DatasourceSpec): Promise<Leftover[]>;
    /**
     * For `import`: the jars that may hold the driver of the server's datasource of this name. None
     * if that driver comes with the server, and undefined if the server does not tell. Changes nothing.
     */
    jarsOf?(jndiName: string): Promise<DriverJar[] | undefined>;
}
/** A logged-in connection to one server's management API. */
export interface ServerConnection {
    /** Absent where drivers cannot be listed and installed apart from their datasource. */
    readonly drivers?: Drivers;
    /** How the server's datasource of this name connects; undefined if there is none. */
    databaseLogin(jndiName: string): Promise<DatabaseLogin | undefined>;
    /** Throws, with the cause, unless the server runs the application, or the deployment of this name. */
    assertRunning(applicationName: string): Promise<void>;
    /** Waits until no earlier request is still being carried out. Called before an undo. */
    settle(): Promise<void>;
    /** Called when the session ends. Its signal may have aborted. */
    close?(): Promise<void>;
}
/** A server that offers its resources by kind. */
export interface ServerByKind extends ServerConnection {
    /** What a key of `settings` has in front when it is meant for this server. */
    readonly vendor: string;
    /** A rule that needs another kind is refused before any change. */
    readonly kinds: {
        readonly [Kind in keyof SpecsByKind]?: ResourceAdapter<SpecsByKind[Kind], any>;
    };
    /** Whether it can run a bare WAR. */
    readonly deploysWars?: boolean;
    /**
     * Its applications, with `appName` as the owner of those that `inspect` finds under that name.
     * Without it, a release takes nothing over.
     */
    deployments?(appName: string, options?: {
        withUses?: boolean;
    }): Promise<Deployed[]>;
    /** For `import`: the names that only stand for a resource, with that resource's JNDI name. */
    aliases?(): Promise<ReadonlyMap<string, string>>;
    /** The packages of the EE APIs that it has; undefined if applications may use either. */
    eeNamespace?(): Promise<'javax' | 'jakarta' | undefined> | 'javax' | 'jakarta' | undefined;
}
/** A server with a fixed slot for each of five kinds. It gets no settings and no takeover. */
export interface Server extends ServerConnection {
    readonly datasources: Resources<DatasourceSpec>;
    readonly connectionFactories: Resources<JmsSpec>;
    readonly destinations: Resources<DestinationSpec>;
    /** Absent where system properties cannot be set remotely. */
    readonly properties?: Resources<PropertySpec>;
    readonly applications: Resources<ApplicationSpec, LiveApplication>;
}
