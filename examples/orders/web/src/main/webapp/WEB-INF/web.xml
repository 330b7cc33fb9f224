<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_0.xsd"
         version="6.0">
  <context-param>
    <param-name>release</param-name>
    <param-value>${release}</param-value>
  </context-param>

  <listener>
    <listener-class>example.orders.Startup</listener-class>
  </listener>

  <!-- Payara binds this to the datasource of the same name; the descriptors beside this file do so elsewhere. -->
  <resource-ref>
    <res-ref-name>jdbc/orders</res-ref-name>
    <res-type>javax.sql.DataSource</res-type>
    <res-auth>Container</res-auth>
  </resource-ref>

  <request-character-encoding>UTF-8</request-character-encoding>
</web-app>
