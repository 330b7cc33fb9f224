<?xml version="1.0" encoding="UTF-8"?>
<jboss-web>
  <resource-ref>
    <res-ref-name>jdbc/orders</res-ref-name>
    <jndi-name>java:/jdbc/orders</jndi-name>
  </resource-ref>
</jboss-web>
