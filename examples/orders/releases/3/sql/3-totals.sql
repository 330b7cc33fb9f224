CREATE VIEW order_totals AS
  SELECT item, sum(quantity) AS quantity FROM orders GROUP BY item;
