import com.thoughtworks.xstream.XStream;
import com.thoughtworks.xstream.io.json.JsonHierarchicalStreamDriver;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Vector;

/** `write FOLDER` saves one rule in each of XStream's styles; `read RULE JSON` saves what XStream reads. */
public class Rules {
  static class Rule { List<Object> modules; }
  static class DataSource { String targetUrl, xaType, jndiName, user, passWord, dbUrl, driver; }
  static class Sql { String targetUrl, jndiName, sqlStatement; }
  static class Jms { String targetUrl, destType, serverName, resName, connFactory, facJndiName, destName, destJndiName; }
  static class Ldap { String host; int port; String basedn, ldif; }
  static class Application { String targetUrl, appName; Object version; }

  static XStream aliased(XStream xstream) {
    Map<String, Class<?>> aliases = Map.of("rule", Rule.class, "datasource", DataSource.class, "sql", Sql.class,
        "jms", Jms.class, "ldap", Ldap.class, "application", Application.class);
    aliases.forEach(xstream::alias);
    xstream.allowTypes(aliases.values().toArray(new Class<?>[0]));
    return xstream;
  }

  static Rule sample(List<Object> modules) {
    DataSource datasource = new DataSource();
    datasource.xaType = "XA";
    datasource.jndiName = "jdbc/shop";
    datasource.user = "007";
    datasource.passWord = "${DB_PASSWORD}";
    datasource.dbUrl = "jdbc:postgresql://localhost/shop?ssl=true&options='a'";
    datasource.driver = "org.postgresql.Driver";
    Sql sql = new Sql();
    sql.jndiName = "jdbc/shop";
    sql.sqlStatement = "sql/shop.sql";
    Jms first = jms("first");
    Jms second = jms("second");
    Ldap ldap = new Ldap();
    ldap.host = "localhost";
    ldap.port = 389;
    ldap.basedn = "ou=shop,dc=example";
    ldap.ldif = "ldif/shop.ldif";
    Application application = new Application();
    application.appName = "Shop";
    application.version = "1.10 <\"Gr\u00f6\u00dfe\">\r\nfinal";

    modules.addAll(List.of(datasource, sql, first, second, ldap, second, datasource, sql, ldap, application));
    Rule rule = new Rule();
    rule.modules = modules;
    return rule;
  }

  static Jms jms(String name) {
    Jms jms = new Jms();
    jms.destType = "PTP";
    jms.connFactory = "factory";
    jms.facJndiName = "jms/factory";
    jms.destName = name;
    jms.destJndiName = "jms/" + name;
    return jms;
  }

  static void write(Path file, int mode, List<Object> modules) throws Exception {
    XStream xstream = aliased(new XStream());
    xstream.setMode(mode);
    Files.writeString(file, xstream.toXML(sample(modules)));
  }

  public static void main(String[] args) throws Exception {
    if (args[0].equals("write")) {
      Path folder = Path.of(args[1]);
      write(folder.resolve("copies.xml"), XStream.NO_REFERENCES, new ArrayList<>());
      write(folder.resolve("relative.xml"), XStream.XPATH_RELATIVE_REFERENCES, new LinkedList<>());
      write(folder.resolve("absolute.xml"), XStream.XPATH_ABSOLUTE_REFERENCES, new Vector<>());
      write(folder.resolve("single-node.xml"), XStream.SINGLE_NODE_XPATH_ABSOLUTE_REFERENCES, new ArrayList<>());
      write(folder.resolve("ids.xml"), XStream.ID_REFERENCES, new LinkedList<>());
    } else {
      XStream reader = aliased(new XStream());
      XStream writer = aliased(new XStream(new JsonHierarchicalStreamDriver()));
      for (XStream xstream : List.of(reader, writer)) xstream.addDefaultImplementation(String.class, Object.class);
      Files.writeString(Path.of(args[2]), writer.toXML(reader.fromXML(new File(args[1]))));
    }
  }
}
