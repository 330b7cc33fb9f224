import com.unboundid.ldap.listener.InMemoryDirectoryServer;
import com.unboundid.ldap.listener.InMemoryDirectoryServerConfig;
import com.unboundid.ldap.listener.InMemoryListenerConfig;
import com.unboundid.ldap.sdk.OperationType;
import java.net.InetAddress;

/** UnboundID's in-memory directory on loopback. Its own launcher would listen on every address. */
public class Directory {
    public static void main(String[] args) throws Exception {
        var config = new InMemoryDirectoryServerConfig(args[2]);
        config.setListenerConfigs(InMemoryListenerConfig.createLDAPConfig(
                "ldap", InetAddress.getByName(args[0]), Integer.parseInt(args[1]), null));
        config.addAdditionalBindCredentials(args[3], args[4]);
        config.setAuthenticationRequiredOperationTypes(
                OperationType.ADD, OperationType.DELETE, OperationType.MODIFY, OperationType.MODIFY_DN);

        var server = new InMemoryDirectoryServer(config);
        server.add(args[5].split("\n"));
        server.startListening();
    }
}
