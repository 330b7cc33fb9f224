import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import javax.management.ObjectName;

/** Registers an MBean with an attribute of each sort, and waits. */
public class Tunable {
  public interface SettingsMXBean {
    String getGreeting();
    void setGreeting(String value);
    String getApiToken();
    void setApiToken(String value);
    long getLimit();
    void setLimit(long value);
    int getPoolSize();
    void setPoolSize(int value);
    float getRatio();
    void setRatio(float value);
    TimeUnit getUnit();
    void setUnit(TimeUnit value);
    String[] getHosts();
    void setHosts(String[] value);
  }

  public static class Settings implements SettingsMXBean {
    private volatile String greeting = null;
    private volatile String apiToken = "old-token-Rk20";
    private volatile long limit = Long.MAX_VALUE;
    private volatile int poolSize = 10;
    private volatile float ratio = 0.75f;
    private volatile TimeUnit unit = TimeUnit.SECONDS;
    private volatile String[] hosts = {"a,b", "c"};

    public String getGreeting() { return greeting; }
    public void setGreeting(String value) { greeting = value; }
    public String getApiToken() { return apiToken; }
    public void setApiToken(String value) { apiToken = value; }
    public long getLimit() { return limit; }
    public void setLimit(long value) { limit = value; }
    public int getPoolSize() { return poolSize; }
    public void setPoolSize(int value) {
      if (value < 1) throw new IllegalArgumentException("The pool needs a connection");
      poolSize = Math.min(value, 100);
    }
    public float getRatio() { return ratio; }
    public void setRatio(float value) { ratio = value; }
    public TimeUnit getUnit() { return unit; }
    public void setUnit(TimeUnit value) { unit = value; }
    public String[] getHosts() { return hosts; }
    public void setHosts(String[] value) { hosts = value; }
  }

  public static void main(String[] arguments) throws Exception {
    ObjectName name = new ObjectName("shop:type=Settings,name=\"jdbc/orders!\"");
    ManagementFactory.getPlatformMBeanServer().registerMBean(new Settings(), name);
    System.out.println("ready");
    Thread.sleep(Long.MAX_VALUE);
  }
}
