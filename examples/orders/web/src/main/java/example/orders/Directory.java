package example.orders;

import java.util.Hashtable;
import java.util.Map;
import javax.naming.Context;
import javax.naming.NamingException;
import javax.naming.directory.DirContext;
import javax.naming.directory.InitialDirContext;

final class Directory {
    private Directory() {}

    static String currency(String url) throws NamingException {
        DirContext directory = new InitialDirContext(new Hashtable<>(Map.of(
                Context.INITIAL_CONTEXT_FACTORY, "com.sun.jndi.ldap.LdapCtxFactory",
                Context.PROVIDER_URL, url)));
        try {
            return (String) directory.getAttributes("cn=currency,ou=orders,dc=example,dc=org")
                    .get("description").get();
        } finally {
            directory.close();
        }
    }
}
