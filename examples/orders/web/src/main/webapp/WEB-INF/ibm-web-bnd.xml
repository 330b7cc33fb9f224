<?xml version="1.0" encoding="UTF-8"?>
<web-bnd xmlns="http://websphere.ibm.com/xml/ns/javaee" version="1.0">
  <resource-ref name="jdbc/orders" binding-name="jdbc/orders"/>
</web-bnd>
