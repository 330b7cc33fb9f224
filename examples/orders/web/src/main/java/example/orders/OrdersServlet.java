package example.orders;

import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import javax.naming.NamingException;

@WebServlet({"/health", "/orders", "/shipments"})
public class OrdersServlet extends HttpServlet {
    private record Reply(int status, List<String> lines) {}

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        Reply reply;
        try {
            reply = switch (request.getMethod() + " " + request.getServletPath()) {
                case "GET /health" -> health();
                case "GET /orders" -> new Reply(200, new OrderStore().list());
                case "POST /orders" -> place(request);
                case "POST /shipments" -> ship();
                default -> new Reply(405, List.of("Method not allowed."));
            };
        } catch (NamingException | SQLException cause) {
            throw new ServletException(cause);
        }
        response.setStatus(reply.status());
        response.setContentType("text/plain;charset=UTF-8");
        reply.lines().forEach(response.getWriter()::println);
    }

    /** Fails unless the database, the queue and the directory are all there. */
    private Reply health() throws NamingException, SQLException {
        new OrderQueue();
        return new Reply(200, List.of(
                "release " + release(),
                "currency " + currency(new OrderStore()),
                "started " + getServletContext().getAttribute("started")));
    }

    private Reply place(HttpServletRequest request) throws NamingException, SQLException {
        String item = request.getParameter("item");
        String quantity = request.getParameter("quantity");
        if (item == null || quantity == null || !quantity.matches("[1-9][0-9]{0,5}")) {
            return new Reply(400, List.of("An order needs an item and a quantity."));
        }

        OrderStore store = new OrderStore();
        OrderQueue queue = new OrderQueue();
        String currency = currency(store);
        String id = store.add(item, Integer.parseInt(quantity), currency);
        queue.send(id);
        if (release() >= 2) {
            store.addNote(id, request.getParameter("note"));
            queue.announce(id);
        }
        return new Reply(201, List.of("order " + id, "currency " + currency, "release " + release()));
    }

    private Reply ship() throws NamingException, SQLException {
        OrderStore store = new OrderStore();
        List<String> ids = new OrderQueue().drain();
        for (String id : ids) {
            store.markShipped(id);
        }
        return new Reply(200, ids);
    }

    private String currency(OrderStore store) throws NamingException, SQLException {
        return Directory.currency(store.setting("directory"));
    }

    private int release() {
        return Integer.parseInt(getServletContext().getInitParameter("release"));
    }
}
