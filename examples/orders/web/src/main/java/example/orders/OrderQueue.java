package example.orders;

import jakarta.jms.ConnectionFactory;
import jakarta.jms.Destination;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import java.util.ArrayList;
import java.util.List;
import javax.naming.InitialContext;
import javax.naming.NamingException;

final class OrderQueue {
    private static final long PATIENCE_MILLIS = 1000;

    private final ConnectionFactory factory;
    private final Destination queue;

    OrderQueue() throws NamingException {
        factory = InitialContext.doLookup("jms/ordersFactory");
        queue = InitialContext.doLookup("jms/ordersQueue");
    }

    void send(String id) {
        send(queue, id);
    }

    void announce(String id) throws NamingException {
        send(InitialContext.doLookup("jms/ordersTopic"), id);
    }

    List<String> drain() {
        List<String> ids = new ArrayList<>();
        try (JMSContext context = factory.createContext();
                JMSConsumer consumer = context.createConsumer(queue)) {
            for (String id; (id = consumer.receiveBody(String.class, PATIENCE_MILLIS)) != null; ) {
                ids.add(id);
            }
        }
        return ids;
    }

    private void send(Destination destination, String id) {
        try (JMSContext context = factory.createContext()) {
            context.createProducer().send(destination, id);
        }
    }
}
