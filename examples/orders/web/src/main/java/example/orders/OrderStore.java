package example.orders;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;

final class OrderStore {
    private final DataSource database;

    OrderStore() throws NamingException {
        database = InitialContext.doLookup("java:comp/env/jdbc/orders");
    }

    String add(String item, int quantity, String currency) throws SQLException {
        return query("INSERT INTO orders (item, quantity, currency) VALUES (?, ?, ?) RETURNING id",
                item, quantity, currency).get(0);
    }

    void addNote(String id, String note) throws SQLException {
        query("UPDATE orders SET note = ? WHERE id = ? RETURNING id", note, Long.valueOf(id));
    }

    void markShipped(String id) throws SQLException {
        query("UPDATE orders SET status = 'shipped' WHERE id = ? RETURNING id", Long.valueOf(id));
    }

    List<String> list() throws SQLException {
        return query("SELECT concat_ws(' ', id, status, quantity, currency, item) FROM orders ORDER BY id");
    }

    String setting(String name) throws SQLException {
        return query("SELECT value FROM settings WHERE name = ?", name).get(0);
    }

    private List<String> query(String sql, Object... values) throws SQLException {
        try (Connection connection = database.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int index = 0; index < values.length; index++) {
                statement.setObject(index + 1, values[index]);
            }
            List<String> column = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    column.add(rows.getString(1));
                }
            }
            return column;
        }
    }
}
