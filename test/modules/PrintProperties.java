import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Prints a line for each file: what java.util.Properties reads in it, as a JSON object, or null if it refuses. */
public class PrintProperties {
  public static void main(String[] files) throws Exception {
    for (String file : files) {
      Properties properties = new Properties();
      try (Reader reader = Files.newBufferedReader(Path.of(file))) {
        properties.load(reader);
        System.out.println(
            new TreeMap<>(properties).entrySet().stream()
                .map(entry -> quoted(entry.getKey()) + ":" + quoted(entry.getValue()))
                .collect(Collectors.joining(",", "{", "}")));
      } catch (IllegalArgumentException malformed) {
        System.out.println("null");
      }
    }
  }

  private static String quoted(Object text) {
    return text.toString().chars()
        .mapToObj(unit -> String.format("\\u%04x", unit))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
